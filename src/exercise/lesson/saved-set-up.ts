import type { Text } from '../../kernel/text.ts';
import { toSeconds } from '../../kernel/units.ts';
import { recordingOf } from '../recording.ts';
import type { Scenario } from '../scenario.ts';
import type { Lesson } from './lesson.ts';

export interface SetUp {
  readonly title: Text;
  readonly briefing: Text | undefined;
  /** `now` begins with the railway as it is. `start` begins again, with the faults and lapses at the same times. */
  readonly from: 'start' | 'now';
}

/** A new exercise made from a lesson. */
export function scenarioFrom({ exercise, applied }: Lesson, { title, briefing, from }: SetUp): Scenario {
  const { scenario, outcomes, players } = exercise;
  const named = { ...scenario, title, briefing, covers: undefined };
  if (from === 'now') {
    const now = toSeconds(exercise.now);
    return {
      ...named,
      scriptedUntil: now,
      script: [...recordingOf(exercise).script, ...scenario.script.filter((_, index) => !outcomes.has(index))],
      lapses: [
        ...players.lapses.active.map(({ rule, train }) => ({ at: now, rule: rule.id, train: train?.number })),
        ...(scenario.lapses ?? []).filter(({ at }) => at >= now),
      ],
    };
  }
  const done = [...applied].flatMap(([{ at, deed }, refusal]) => (refusal ? [] : { at: toSeconds(at), deed }));
  return {
    ...named,
    script: [
      ...scenario.script,
      ...done.flatMap(({ at, deed }) =>
        deed.kind === 'command' && deed.seat === 'instructor' ? { at, by: deed.seat, ...deed.command } : [],
      ),
    ],
    lapses: [
      ...(scenario.lapses ?? []),
      ...done.flatMap(({ at, deed }) =>
        deed.kind === 'lapse' ? { at, rule: deed.rule, train: deed.train, on: deed.on } : [],
      ),
    ],
  };
}
