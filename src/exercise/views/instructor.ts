import { toSeconds } from '../../kernel/units.ts';
import { seatOf } from '../../operations/seats.ts';
import { partyFor } from '../../rules/engine/casebook.ts';
import type { Lesson } from '../lesson/lesson.ts';
import { latestMomentsOf } from '../review/timeline.ts';
import { faultsOf, otherFaultsOf } from './faults.ts';
import { indicationsOf } from './indications.ts';
import { truthOf } from './truth.ts';

const LATEST_MOMENTS = 200;

/** The instructor sees the truth, what the signaller is shown, and the judge's findings as they fall. */
export function instructorView(lesson: Lesson, indications = indicationsOf(lesson.exercise.railway)) {
  const { railway, judge, players } = lesson.exercise;
  const moments = latestMomentsOf(lesson, LATEST_MOMENTS);
  return {
    desk: 'instructor' as const,
    truth: truthOf(railway),
    indications,
    faults: faultsOf(railway),
    otherFaults: otherFaultsOf(railway),
    wind: railway.world.wind,
    /** The possessions whose handheld can be made to fail. */
    handhelds: railway.possessions
      .filter(({ job, state }) => job.hasHandheld && state !== 'given-up' && state !== 'rejected')
      .map(({ id }) => id),
    lapses: players.lapses.active.map(({ rule, train }) => ({ rule: rule.id, train: train?.number })),
    findings: moments.filter(({ kind }) => kind === 'finding' || kind === 'hazard'),
    moments: moments.slice(-LATEST_MOMENTS),
    /** What someone has to do now, and since when. */
    openTasks: judge.casebook.open.flatMap(({ train, tasks }) =>
      tasks.flatMap((progress) => {
        const { step, task, openSince, overdue } = progress;
        if (openSince === undefined) return [];
        return {
          rule: step.id,
          label: task.label,
          seat: seatOf(partyFor(progress), train),
          train: train?.number,
          since: toSeconds(openSince),
          overdue,
        };
      }),
    ),
  };
}
