// Plays two hours of the S-bane's rush hour with faults and commands, and rewinds through it from the end.
import { isDeepStrictEqual } from 'node:util';
import { addRushHour } from './server/rush-hour.js';
import { withServer } from './server/server.js';
import { anyFault, chooser, nextCommand } from './server/work.js';
import { median } from './timing.js';

/** Simulated seconds between faults, and between the rewinds' targets. No round interval divides the latter. */
const FAULT_EVERY = 600;
const STRIDE = 277;

/** The computer is the signaller, and sees each fault through. A person keeps a log, and another drives. */
async function play(server, exercise, lead, until) {
  const pick = chooser(1);
  const [driver, coordinator] = [await server.joinAs(exercise, 'Driver'), await server.joinAs(exercise, 'Coordinator')];
  await coordinator.ask('seat', { seat: 'maintenance-coordinator' });
  let given = 0;
  for (let nextFault = 0; lead.state.now < until; await lead.next('patch')) {
    if (lead.state.now >= nextFault) {
      nextFault += FAULT_EVERY;
      await lead.give(anyFault(lead, pick));
    }
    if (driver.state.desk === 'lobby')
      await driver.ask('seat', { seat: `driver:${pick(lead.state.truth.trains).number}` });
    for (const desk of [driver, coordinator])
      if (desk.state.seat && !(await desk.give(nextCommand(desk, pick))).refusal) given++;
    if (lead.state.pace < 60) await lead.ask('pace', { pace: 60 });
  }
  await lead.ask('pace', { pace: 0 });
  return given;
}

const railwayAt = ({ state: { now, truth, indications, faults, findings, moments, openTasks } }) => ({
  now,
  truth,
  indications,
  faults,
  findings,
  moments,
  openTasks,
});

export default function measure({ quick }) {
  return withServer(async (server) => {
    const length = quick ? 1200 : 7200;
    const exercise = await server.call('exercises', { scenario: await addRushHour(server), class: true });
    let lead = await server.attend(exercise);
    const given = await play(server, exercise, lead, length);

    const times = [];
    const rewindThrough = async (from, end) => {
      for (let to = from; to > end; to -= STRIDE) {
        const { refusal, took } = await lead.ask('rewind', { to });
        if (refusal || lead.state.now !== to) throw new Error(`The rewind to second ${to} failed`);
        times.push(took);
      }
    };
    await rewindThrough(length - 1, length / 2);

    // A server that starts anew has only the journal, and replays it from the start.
    const rewound = railwayAt(lead);
    await server.stop();
    await server.start();
    const began = performance.now();
    lead = await server.attend(exercise);
    const resuming = performance.now() - began;
    if (!isDeepStrictEqual(railwayAt(lead), rewound)) throw new Error('A rewind and a replay from the start differ');
    await rewindThrough(rewound.now - STRIDE, 0);

    const what = `Rewinding in ${length / 60} minutes with ${given} commands`;
    return [
      { what: `${what}, median of ${times.length}`, value: median(times), unit: 'ms' },
      { what: `${what}, slowest`, value: Math.max(...times), unit: 'ms', atMost: 1000 },
      { what: `Resuming at minute ${Math.round(rewound.now / 60)} after a restart`, value: resuming, unit: 'ms' },
    ];
  });
}
