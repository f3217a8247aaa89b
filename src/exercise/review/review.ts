import { Changes } from '../../kernel/changes.ts';
import type { ClockChange } from '../../kernel/clock.ts';
import type { RuleId } from '../../kernel/refusal.ts';
import type { Text } from '../../kernel/text.ts';
import { seconds, toSeconds, type Ms } from '../../kernel/units.ts';
import type { Network } from '../../network/network.ts';
import type { Railway } from '../../operations/railway.ts';
import { debriefOf, type Debrief, type FindingRecord, type ProcedureRecord } from '../debrief.ts';
import type { Entry } from '../lesson/journal.ts';
import { replaying, type Lesson } from '../lesson/lesson.ts';
import type { Scenario } from '../scenario.ts';
import { aboutCase } from '../views/about.ts';
import { indicationsOf } from '../views/indications.ts';
import { mapOf, type TrackMap } from '../views/map.ts';
import { trueOverlays } from '../views/overlays.ts';
import { idsOf, type Picture } from '../views/picture.ts';
import { wireOverlays } from '../views/track-work/overlays.ts';
import { drawnTruly } from '../views/truth.ts';
import { graphOf, Tracer, type Graph } from './graph.ts';
import { resultsOf, whatItAsks, type PersonResult } from './results.ts';
import { timelineOf, type Moment } from './timeline.ts';

/** A replay has a picture a second, or as many as this if the exercise is longer. */
const MOST_FRAMES = 600;

/** People's names by their ids. A review itself holds none, so that a person can be deleted. */
export type Names = Readonly<Partial<Record<string, string | null>>>;

/** A finished lesson in words and figures. It is stored, and is never worked out again. */
export interface Review extends Omit<Debrief, 'findings' | 'procedures'> {
  readonly format: 1;
  /** The wall clock at time 0, and the seconds that were played. */
  readonly start: number;
  readonly clockChange?: ClockChange | undefined;
  readonly duration: number;
  readonly digest: string;
  /** Older reviews have none, and are of the S-bane. */
  readonly rulebook?: Network['rulebook'];
  readonly findings: readonly (FindingRecord & { readonly person: string | undefined })[];
  /** Older reviews have no `about`. */
  readonly procedures: readonly (ProcedureRecord & { readonly about?: Text | undefined })[];
  readonly timeline: readonly Moment[];
  readonly results: readonly PersonResult[];
  /** What each rule in the results asks for. */
  readonly rules: Readonly<Partial<Record<RuleId, Text>>>;
}

/** The same lesson in pictures. A frame holds the parts of the picture that differ from the frame before. */
export interface Replay {
  readonly format: 1;
  readonly map: TrackMap;
  readonly focus: string | undefined;
  readonly frames: readonly { readonly at: number; readonly changes: Partial<Picture> }[];
  readonly graph: Graph;
}

/** Plays a finished lesson again to gather its review. It yields between steps. */
export function* reviewing(
  scenario: Scenario,
  journal: readonly Entry[],
  end: Ms,
): Generator<unknown, { lesson: Lesson; review: Review; replay: Replay }> {
  const interval = seconds(Math.ceil(toSeconds(end) / MOST_FRAMES) || 1);
  const film = new Film();
  let tracer: Tracer | undefined;
  const look = ({ exercise: { railway } }: Lesson) => {
    film.shoot(railway);
    (tracer ??= new Tracer(railway)).look();
    return tracer;
  };
  const run = replaying(scenario, journal, end);
  let next = run.next();
  for (; !next.done; next = run.next()) {
    const { now } = next.value.exercise;
    if (now >= 0 && now % interval === 0) look(next.value);
    yield;
  }
  const lesson = next.value;
  const { railway } = lesson.exercise;
  const actual = look(lesson);
  const plan = scenario.timetable ? undefined : yield* undisturbed(scenario, end, interval);
  yield;
  const graph = graphOf(railway, actual, plan);
  yield;
  const replay = { format: 1, map: mapOf(railway.network), focus: scenario.focus, frames: film.frames, graph } as const;
  return { lesson, review: reviewOf(lesson, plan && actual.lagsBehind(plan)), replay };
}

function* undisturbed(scenario: Scenario, end: Ms, interval: Ms): Generator<unknown, Tracer | undefined> {
  let tracer: Tracer | undefined;
  for (const { exercise } of replaying(
    { ...scenario, script: [], scripted: [], scriptedUntil: 0, lapses: [] },
    [],
    end,
  )) {
    if (exercise.now % interval === 0) (tracer ??= new Tracer(exercise.railway)).look();
    yield;
  }
  return tracer;
}

/** `lags` are the delays of trains that have no timetable to be late by. */
function reviewOf(lesson: Lesson, lags: ReadonlyMap<string, number> | undefined): Review {
  const { exercise, personOf } = lesson;
  const { railway, history, judge } = exercise;
  const debrief = debriefOf(exercise, lags);
  const results = resultsOf(lesson);
  const people = judge.findings.map((finding) => personOf.get(finding));
  return {
    format: 1,
    start: railway.start,
    clockChange: railway.clockChange,
    duration: toSeconds(exercise.now),
    digest: history.digestWith(railway.signalling.trains),
    rulebook: railway.network.rulebook,
    ...debrief,
    findings: debrief.findings.map((finding, index) => ({ ...finding, person: people[index] })),
    procedures: debrief.procedures.map((record) => {
      const worked = judge.casebook.all.find(({ id }) => id === record.id);
      return { ...record, about: worked && aboutCase(worked) };
    }),
    timeline: timelineOf(lesson),
    results,
    rules: Object.fromEntries(
      results.flatMap(({ rules }) => rules.map(({ rule }) => [rule, whatItAsks(rule, results)])),
    ),
  };
}

/** Pictures of the trains where they really were, on the track as the signalling showed it. */
class Film {
  readonly frames: Replay['frames'][number][] = [];
  private readonly changes = new Changes<Picture>();

  shoot(railway: Railway): void {
    const indications = indicationsOf(railway);
    const picture: Picture = {
      ...indications,
      overlays: [
        // The wire and the people are drawn as they were, and not as the signaller took them to be.
        ...indications.overlays.filter(({ kind }) => kind !== 'dead' && kind !== 'passengers'),
        ...wireOverlays(railway),
        ...trueOverlays(railway),
      ],
      trains: railway.signalling.trains.map((train) => drawnTruly(railway, train)),
      slippery: idsOf(railway.world.slippery),
    };
    this.frames.push({ at: toSeconds(railway.now), changes: this.changes.since(picture) });
  }
}
