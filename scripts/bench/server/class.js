import { setTimeout as sleep } from 'node:timers/promises';
import { anyFault, chooser, nextCommand } from './work.js';

/** `driver` is a train that is running. */
export const SEATS = ['signaller', 'signaller:north', 'driver', 'driver', 'maintenance-coordinator'];
/** The mean time between one trainee's commands, and between the instructor's faults. */
const COMMAND_EVERY_MS = 3000;
const FAULT_EVERY_MS = 240_000;

/** A guided class with an instructor and five trainees, each on a socket of their own. */
export class Class {
  trainees = [];

  static async open(server, scenario, seed) {
    const opened = Object.assign(new Class(), { pick: chooser(seed) });
    opened.exercise = await server.call('exercises', { scenario, class: true });
    opened.lead = await server.attend(opened.exercise);
    for (const [index, seat] of SEATS.entries()) {
      const desk = await server.joinAs(opened.exercise, `Trainee ${index + 1}`);
      await opened.seat(desk, seat);
      opened.trainees.push(desk);
    }
    return opened;
  }

  async seat(desk, wanted) {
    const { truth, people } = this.lead.state;
    const cabs = truth.trains.flatMap(({ number, speed }) => (speed > 0 ? `driver:${number}` : []));
    const free = cabs.filter((cab) => !people.some(({ seat }) => seat === cab));
    const { refusal } = await desk.ask('seat', { seat: wanted === 'driver' ? this.pick(free) : wanted });
    if (refusal) throw new Error(`${wanted}: ${refusal.reason.en}`);
  }

  /** Works in real time until the signal, and tells `hear` each command's result. Nobody waits for an answer. */
  async work(signal, hear) {
    const { lead, pick } = this;
    const keepGiving = async (every, act) => {
      const given = [];
      while (await sleep(2 * every * pick.share(), true, { signal }).catch(() => false))
        given.push(act().then(hear, (error) => error));
      const failure = (await Promise.all(given)).find((each) => each instanceof Error);
      if (failure) throw failure;
    };
    await lead.give(anyFault(lead, pick));
    await lead.ask('pace', { pace: 1 });
    await Promise.all([
      keepGiving(FAULT_EVERY_MS, () => lead.give(anyFault(lead, pick))),
      ...this.trainees.map((desk) =>
        keepGiving(COMMAND_EVERY_MS, async () => {
          // A driver whose train has left service takes another.
          if (desk.state.desk === 'lobby') await this.seat(desk, 'driver');
          return desk.give(nextCommand(desk, pick));
        }),
      ),
    ]);
  }
}
