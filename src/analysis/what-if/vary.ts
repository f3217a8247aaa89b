import { Exercise } from '../../exercise/exercise.ts';
import type { Scenario, ScriptLine } from '../../exercise/scenario.ts';
import { networkOf } from '../../exercise/set-up.ts';
import { Random } from '../../kernel/random.ts';
import type { RuleId } from '../../kernel/refusal.ts';
import { metres, seconds, type Mm } from '../../kernel/units.ts';
import { lineFor } from '../disturb.ts';
import { anyFault, pointsAhead } from '../faults.ts';
import { oneIn, pick } from '../pick.ts';
import { unlessInvalid } from '../shrink.ts';
import { trafficBeside } from '../traffic.ts';

/** The script is put off by up to this many seconds. */
const LATEST = 45;
const POINTS_WITHIN: Mm = metres(1200);

/** What could go wrong at moments when the procedure is being worked, found by running the scenario by the book. */
function disturbances(scenario: Scenario, procedure: RuleId, random: Random) {
  const exercise = new Exercise(scenario);
  const { railway, judge } = exercise;
  const faults: ScriptLine[] = [];
  const throws: ScriptLine[] = [];
  while (!exercise.runFor(seconds(10)).over) {
    const worked = judge.casebook.open.find((each) => each.procedure.id === procedure);
    const train = worked && (worked.train ?? railway.signalling.trains.find(({ working }) => working));
    if (!train) continue;
    faults.push(lineFor(exercise.now, anyFault(random, railway, train)));
    // As a route for another train would. The interlocking refuses it if the point is locked.
    for (const { id, opens } of pointsAhead(railway, train, POINTS_WITHIN)) {
      const line = lineFor(exercise.now, { do: 'fault.start', fault: 'point-thrown', point: id });
      // A facing point only diverts a train, so one that it could run through is drawn more often.
      throws.push(...Array<ScriptLine>(opens === train.vehicle.direction ? 1 : 5).fill(line));
    }
  }
  return { faults, throws };
}

/** An exercise with other timing, and perhaps with more trains and one more fault. Variant 0 is the exercise itself. */
export function variantOf(base: Scenario, procedure: RuleId, seed: number): Scenario {
  if (seed === 0) return base;
  const random = new Random(seed);
  const delay = random.between(0, LATEST);
  const script = base.script.map((line) => ({ ...line, at: line.at + delay }));
  const timed = { ...base, seed, script, duration: base.duration + delay };

  const busier = {
    ...timed,
    trains: [...timed.trains, ...(base.timetable ? [] : trafficBeside(networkOf(base.network), base.trains, random))],
  };
  const traffic = oneIn(random, 2) && unlessInvalid(() => new Exercise(busier)) ? busier : timed;

  if (oneIn(random, 5)) return traffic;
  const { faults, throws } = disturbances(traffic, procedure, random);
  const lines = throws.length > 0 && !oneIn(random, 3) ? throws : faults;
  const extra = lines.length > 0 ? [pick(random, lines)] : [];
  return { ...traffic, script: [...script, ...extra].sort((a, b) => a.at - b.at) };
}
