import { debriefOf, findingRecord } from '../exercise/debrief.ts';
import { Exercise } from '../exercise/exercise.ts';
import type { Scenario } from '../exercise/scenario.ts';
import { mapOf } from '../exercise/views/map.ts';
import { signallerView } from '../exercise/views/signaller.ts';
import { refuse } from '../kernel/refusal.ts';
import { text } from '../kernel/text.ts';
import { STEP, type Ms } from '../kernel/units.ts';
import type { Command } from '../operations/commands/command.ts';
import { Feed, type Listener } from './feed.ts';
import type { CommandResult, DeskSetting, DeskState } from './protocol.ts';

/** One exercise being played from the signaller's desk. It decides only how fast the steps come, never what they do. */
export class Room {
  readonly exercise: Exercise;
  readonly setting: DeskSetting;
  private pace = 0;
  /** Simulated time that has passed on the wall clock, but is less than a step. */
  private owed: Ms = 0;
  private readonly feeds = new Set<Feed>();
  private debriefed = false;

  constructor(
    name: string,
    scenario: Scenario,
    guided: boolean,
    private readonly onOver: (room: Room) => void,
  ) {
    this.exercise = new Exercise(scenario, { people: ['signaller'] });
    const { network, start } = this.exercise.railway;
    const { title = network.title, briefing, focus, duration } = scenario;
    this.setting = { scenario: name, title, briefing, focus, guided, start, duration, map: mapOf(network) };
  }

  get attended(): boolean {
    return this.feeds.size > 0;
  }

  /** Returns the way to leave again. An exercise that nobody attends is paused. */
  join(listener: Listener): () => void {
    const feed = new Feed(listener);
    this.feeds.add(feed);
    listener.send({ type: 'setting', setting: this.setting });
    this.publish();
    if (this.debriefed) listener.send({ type: 'debrief', debrief: debriefOf(this.exercise) });
    return () => {
      this.feeds.delete(feed);
      if (!this.attended) this.pace = 0;
    };
  }

  give(command: Command, anyway = false): CommandResult {
    const { exercise } = this;
    if (exercise.over) return { refusal: refuse('Øvelsen er slut.', 'The exercise is over.') };
    const warnings = this.setting.guided && !anyway ? exercise.foresee('signaller', command) : [];
    if (warnings.length > 0) return { warnings: warnings.map(findingRecord) };
    const refusal = exercise.give('signaller', command);
    this.publish();
    return { refusal };
  }

  setPace(pace: number): void {
    this.pace = this.exercise.over ? 0 : pace;
    this.publish();
  }

  end(): void {
    this.exercise.stop();
    this.publish();
  }

  /** Lets `elapsed` of wall-clock time pass. A call that needs an answer brings a fast exercise back to real time. */
  advance(elapsed: Ms): void {
    if (this.pace === 0) return;
    const { exercise } = this;
    const { radio, signalling } = exercise.railway;
    const calls = () =>
      radio.open.filter(({ from, to, state }) => (state === 'sent' ? to : from) === 'signaller').length +
      signalling.trains.filter(({ emergencyBrake }) => emergencyBrake?.cause === 'overrun').length;
    for (this.owed += elapsed * this.pace; this.owed >= STEP && !exercise.over; this.owed -= STEP) {
      const before = calls();
      exercise.runFor(STEP);
      if (this.pace > 1 && calls() > before) [this.pace, this.owed] = [1, STEP];
    }
    this.publish();
  }

  /** Stops an exercise that has met a bug, so that it cannot disturb the others. */
  fail(): void {
    this.pace = 0;
    const message = text(
      'Øvelsen er standset på grund af en fejl i Sporklar.',
      'The exercise has stopped because of a fault in Sporklar.',
    );
    for (const feed of this.feeds) feed.listener.send({ type: 'error', message });
  }

  private publish(): void {
    const { exercise } = this;
    if (exercise.over) this.pace = 0;
    const state: DeskState = { ...signallerView(exercise, this.setting.guided), pace: this.pace };
    for (const feed of this.feeds) feed.update(state, exercise.railway);
    if (!exercise.over || this.debriefed) return;
    this.debriefed = true;
    this.onOver(this);
    for (const feed of this.feeds) feed.listener.send({ type: 'debrief', debrief: debriefOf(exercise) });
  }
}
