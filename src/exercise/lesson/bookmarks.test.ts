import fc from 'fast-check';
import { expect, it } from 'vitest';
import { anyFault } from '../../analysis/faults.ts';
import { readScenario } from '../../formats/scenario-reader.ts';
import { Random } from '../../kernel/random.ts';
import { seconds } from '../../kernel/units.ts';
import { reportOf } from '../report.ts';
import { resultsOf } from '../review/results.ts';
import { timelineOf } from '../review/timeline.ts';
import { instructorView } from '../views/instructor.ts';
import { seatsOf } from '../views/seats.ts';
import { Bookmarks } from './bookmarks.ts';
import { Lesson, playing } from './lesson.ts';

const allOf = (lesson) => [
  reportOf(lesson.exercise),
  timelineOf(lesson),
  resultsOf(lesson),
  instructorView(lesson),
  lesson.exercise.railway.log,
];

const DEEDS = {
  fault: ({ exercise }, random) => {
    const [train] = exercise.railway.signalling.trains;
    return { kind: 'command', seat: 'instructor', command: anyFault(random, exercise.railway, train) };
  },
  sit: (lesson, random) => {
    const seats = seatsOf(lesson);
    return { kind: 'seat', holder: 'a', seat: seats[random.between(0, seats.length - 1)].seat };
  },
  leave: () => ({ kind: 'seat', holder: 'a', seat: null }),
  wait: () => undefined,
};

/** Each is a moment to go on or back to, and something to do there. */
const anyVisits = fc.array(
  fc.tuple(fc.integer({ min: 0, max: 200 }), fc.constantFrom(...Object.keys(DEEDS)), fc.nat()),
  { minLength: 6, maxLength: 8 },
);

it.each(['data-radio-on-the-line', 'etcs-derailment', 'test-line-preparing', 'test-train-from-naestved'])(
  'leaves %s as a replay from the start does, wherever it is rewound',
  async (name) => {
    const { scenario } = await readScenario(name);
    fc.assert(
      fc.property(anyVisits, (visits) => {
        const [lesson, journal] = [new Lesson(scenario), []];
        const bookmarks = new Bookmarks(lesson, seconds(30));
        const write = (deed) => journal[journal.push({ at: lesson.exercise.now, person: 'a', deed }) - 1];
        for (const [second, what, seed] of [[200, 'wait', 0], ...visits]) {
          if (seconds(second) < lesson.exercise.now) write({ kind: 'rewind', to: seconds(second) });
          Array.from(bookmarks.goTo(journal, seconds(second)));
          const deed = DEEDS[what](lesson, new Random(seed));
          if (deed) lesson.apply(write(deed));
        }
        Array.from(playing(lesson, journal, seconds(300)));
        const replayed = new Lesson(scenario);
        Array.from(playing(replayed, journal, seconds(300)));
        expect(allOf(lesson)).toEqual(allOf(replayed));
      }),
      { numRuns: Number(process.env.RUNS ?? 1) },
    );
  },
);
