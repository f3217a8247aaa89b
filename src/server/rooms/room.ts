import { randomUUID } from 'node:crypto';
import { Playback } from '../../exercise/lesson/playback.ts';
import type { Whereabouts } from '../../exercise/views/view.ts';
import type { Text } from '../../kernel/text.ts';
import { STEP, type Ms } from '../../kernel/units.ts';
import { Problem, problemIn, tryAgain } from '../problem.ts';
import type { Answer, DeskRequest } from '../protocol.ts';
import type { StoredExercise } from '../store/exercises.ts';
import type { Person } from '../store/people.ts';
import type { Store } from '../store/store.ts';
import type { DurableLesson } from './durable-lesson.ts';
import { Feed, type Listener } from './feed.ts';
import { inWords } from './in-words.ts';
import { BUG, DRIFTED } from './notices.ts';
import { publish, type Audience } from './publish.ts';
import { answer } from './requests.ts';
import { settingFor } from './state.ts';
import type { Thrift } from './thrift.ts';

const MOST_DESKS_A_PERSON = 5;
/** A crash costs at most this much running, and no command. */
const CHECKPOINT_MS = 2000;

/** An exercise that is in memory, and the desks that attend it. */
export class Room {
  readonly playback = new Playback();
  readonly feeds = new Set<Feed>();
  members: readonly Person[];
  guided: boolean;
  notice: Text | null;
  /** When someone was last here, on the wall clock. */
  lastAttended = performance.now();
  closed = false;
  private queue: Promise<unknown> = Promise.resolve();
  private finishing = false;
  private sinceCheckpoint = 0;
  private sinceAllWereShown = 0;

  constructor(
    private readonly store: Store,
    readonly stored: StoredExercise,
    readonly durable: DurableLesson,
    private readonly report: (error: unknown) => void,
  ) {
    this.members = store.exercises.members(stored.id);
    this.guided = stored.guided;
    this.notice = durable.hasDrifted ? DRIFTED : null;
  }

  get idle(): boolean {
    return this.feeds.size === 0 && !this.finishing;
  }

  isInstructor({ instructor }: Person): boolean {
    return this.stored.isClass && instructor;
  }

  isLedBy(person: Person): boolean {
    return this.stored.isClass ? person.instructor : person.id === this.stored.owner;
  }

  placeOf(person: Person): Whereabouts {
    return this.durable.lesson.seating.of(person.id)?.post ?? (this.isInstructor(person) ? 'instructor' : 'lobby');
  }

  /** Returns the way to leave again. An exercise that nobody attends is paused. */
  join(person: Person, listener: Listener): () => void {
    if ([...this.feeds].filter((feed) => feed.person.id === person.id).length >= MOST_DESKS_A_PERSON)
      throw new Problem(
        429,
        'Du har øvelsen åben i for mange vinduer.',
        'You have the exercise open in too many windows.',
      );
    if (!this.members.some(({ id }) => id === person.id)) this.store.exercises.addMember(this.stored.id, person.id);
    this.members = this.store.exercises.members(this.stored.id);
    const feed = new Feed(person, listener);
    this.feeds.add(feed);
    this.guarded(() => {
      listener.send({ type: 'setting', setting: settingFor(this, person) });
      this.publish();
    });
    return () => {
      this.feeds.delete(feed);
      this.lastAttended = performance.now();
      this.guarded(() => (this.feeds.size === 0 ? this.setPace(0) : this.publish()));
    };
  }

  /** Requests are taken one at a time, in order, as a rewind takes a while. Nothing is answered after a bug. */
  request(person: Person, request: DeskRequest): Promise<Answer | undefined> {
    const answered = this.queue.then(async () => {
      if (this.closed) return undefined;
      let result: Answer;
      try {
        result = await answer(this, person, request);
        if (this.notice !== DRIFTED && !result.refusal && !result.warnings) this.notice = null;
      } catch (error) {
        const problem = this.meet(error);
        result = { refusal: { reason: problem?.text ?? BUG } };
      }
      // Commands come often, and concern others no sooner than the clock's next step does.
      const isHurried = request.type === 'command' && this.playback.pace > 0;
      this.guarded(() => this.publish(isHurried ? person : 'all'));
      return result.refusal ? { refusal: inWords(result.refusal) } : result;
    });
    this.queue = answered;
    return answered.then((result) => this.onceSynced(result));
  }

  /** Waits for the requests that have come so far, of which a rewind may be under way. */
  async whenAtRest(): Promise<this> {
    await this.queue;
    if (this.closed) throw tryAgain();
    return this;
  }

  setPace(pace: number): void {
    this.playback.pace = 0;
    this.durable.checkpoint();
    this.playback.pace = pace;
  }

  setGuided(guided: boolean): void {
    this.store.exercises.setGuided(this.stored.id, guided);
    this.guided = guided;
  }

  /** Lets `elapsed` of wall-clock time pass. */
  advance(elapsed: Ms, thrift: Thrift): void {
    this.guarded(() => {
      if (this.playback.pace === 0 && ![...this.feeds].some(({ stale }) => stale)) return;
      if (this.durable.isRewinding) return;
      this.playback.advance(this.durable.lesson, elapsed);
      if (this.durable.bookmarks.isDue && thrift.allowsAChore()) this.durable.bookmarks.keepUp();
      if ((this.sinceCheckpoint += elapsed) >= CHECKPOINT_MS) {
        this.sinceCheckpoint = 0;
        this.durable.checkpoint();
      }
      const { all, vehicles } = thrift.strides;
      const isForAll = (this.sinceAllWereShown += elapsed) >= all * STEP;
      const isForCabs = this.sinceAllWereShown % (vehicles * STEP) === 0;
      if (isForAll) this.sinceAllWereShown = 0;
      this.publish(isForAll ? 'all' : isForCabs ? 'vehicles' : 'nobody');
    });
  }

  /** Shows a person out, and gives their seat to the computer. */
  async dismiss(person: Person): Promise<void> {
    if (this.durable.lesson.seating.of(person.id))
      await this.request(person, { type: 'seat', id: randomUUID(), seat: null });
    for (const feed of this.feeds) if (feed.person.id === person.id) feed.listener.close(401);
    this.members = this.members.filter(({ id }) => id !== person.id);
    this.guarded(() => this.publish());
  }

  /** Desks that are told a status of 500 or more come back, and the exercise is then resumed from the disk. */
  close(status: number): void {
    this.closed = true;
    this.playback.pace = 0;
    for (const { listener } of this.feeds) listener.close(status);
  }

  private async onceSynced(result: Answer | undefined): Promise<Answer | undefined> {
    try {
      await this.store.exercises.synced;
      return result;
    } catch (error) {
      // Whether it reached the disk cannot be known, so it is neither acknowledged nor refused.
      this.report(error);
      this.close(507);
      return undefined;
    }
  }

  private publish(audience: Audience = 'all'): void {
    const { lesson, isRewinding } = this.durable;
    if (isRewinding) return;
    publish(this, audience);
    if (lesson.exercise.over && !this.finishing) void this.finish();
  }

  /** If the debrief cannot be stored, the next desk to come tries again. */
  private async finish(): Promise<void> {
    this.finishing = true;
    this.playback.pace = 0;
    try {
      await this.durable.finish();
      for (const { listener } of this.feeds) listener.send({ type: 'over' });
      this.close(200);
    } catch (error) {
      if (this.closed) return;
      const problem = this.meet(error);
      if (problem) for (const { listener } of this.feeds) listener.send({ type: 'error', message: problem.text });
      this.finishing = false;
    }
  }

  private guarded(work: () => void): void {
    if (this.closed) return;
    try {
      work();
    } catch (error) {
      if (this.meet(error)) this.guarded(() => this.publish());
    }
  }

  /** Trouble with the disk pauses the exercise. A bug closes its room, so that it cannot disturb the others. */
  private meet(error: unknown): Problem | undefined {
    const problem = problemIn(error);
    if (problem === error) return problem;
    this.report(error);
    this.playback.pace = 0;
    if (problem) this.notice = problem.text;
    else {
      for (const { listener } of this.feeds) listener.send({ type: 'error', message: BUG });
      this.close(500);
    }
    return problem;
  }
}
