import { formatLocalTime } from '../kernel/clock.ts';
import type { Language } from '../kernel/text.ts';
import { toKm, toKmh, toMetres, toSeconds } from '../kernel/units.ts';
import { kmOf } from '../network/place.ts';
import { isRestricted } from '../signalling/cbtc/modes.ts';
import { lastArrival } from '../signalling/timetable/plan-workings.ts';
import type { Train } from '../signalling/train.ts';
import { debriefOf, type FindingRecord } from './debrief.ts';
import type { Exercise } from './exercise.ts';

/** The result of a run, as `sporklar run --json` prints it. `docs/reports.md` explains each field. */
export function reportOf(exercise: Exercise, language: Language = 'en') {
  const { scenario, railway, history, outcomes } = exercise;
  const { trains } = railway.signalling;
  const { findings, hazards, procedures, delay } = debriefOf(exercise);
  return {
    format: 1 as const,
    script: scenario.script.map(({ at, do: name }, index) => {
      const refusal = outcomes.get(index);
      const outcome = refusal ? 'refused' : outcomes.has(index) ? 'accepted' : 'not-reached';
      return { at, do: name, outcome, rule: refusal?.rule, reason: refusal?.reason[language] } as const;
    }),
    findings: findings.map((finding) => findingIn(finding, language)),
    hazards,
    events: history.notable,
    trains: Object.fromEntries(trains.map((train) => [train.number, trainReport(train)])),
    restrictions: railway.restrictions.all.map(({ id, track, from, to, speed, state }) => ({
      id,
      track,
      fromKm: toKm(from),
      toKm: toKm(to),
      speed: toKmh(speed),
      state,
    })),
    possessions: Object.fromEntries(railway.possessions.map(({ id, state }) => [id, { state }])),
    power: Object.fromEntries(
      [...railway.world.wire.dead].map((segment) => [
        segment.id,
        railway.world.wire.earthed.has(segment) ? 'earthed' : 'off',
      ]),
    ),
    procedures: procedures.map(({ rule, title, train, from, to, tasks }) => ({
      rule,
      title: title[language],
      train,
      from,
      to,
      tasks: tasks.map(({ rule: step, role, state, at, label }) => ({
        rule: step,
        role,
        state,
        at,
        text: label[language],
      })),
    })),
    timetable: scenario.timetable && timetableReport(exercise),
    delay,
    start: formatLocalTime(railway.start),
    clockChange: railway.clockChange,
    duration: toSeconds(exercise.now),
    digest: history.digestWith(trains),
  };
}

export type Report = ReturnType<typeof reportOf>;

export const findingIn = ({ rule, by, at, train, text }: FindingRecord, language: Language) => ({
  rule,
  by,
  at,
  train,
  text: text[language],
});

const trainReport = ({ vehicle, mode }: Train) => ({
  track: vehicle.head.edge.track,
  km: toKm(kmOf(vehicle.front)),
  heading: vehicle.direction,
  length: toMetres(vehicle.stock.length),
  speed: toKmh(vehicle.speed),
  topSpeed: toKmh(vehicle.topSpeed),
  mode: isRestricted(mode) ? 'RM' : mode,
  exactMode: mode,
});

/** Counts the trips that were due to end within the run. */
function timetableReport({ railway, history: { departures }, now }: Exercise) {
  const due = railway.service.workings.filter((working) => lastArrival(working) >= 0 && lastArrival(working) <= now);
  return {
    trips: due.length,
    completed: due.filter((working) => working.completed).length,
    departures: departures.all,
    departuresWithin3Min:
      departures.all === 0 ? 1 : Math.floor((departures.punctual / departures.all) * 10_000) / 10_000,
  };
}
