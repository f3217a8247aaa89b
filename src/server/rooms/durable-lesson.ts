import { Bookmarks } from '../../exercise/lesson/bookmarks.ts';
import type { Deed, Entry } from '../../exercise/lesson/journal.ts';
import { Lesson } from '../../exercise/lesson/lesson.ts';
import { seatAt, type Stint } from '../../exercise/lesson/seating.ts';
import { recordingOf } from '../../exercise/recording.ts';
import { reviewing } from '../../exercise/review/review.ts';
import type { Scenario } from '../../exercise/scenario.ts';
import { scenarioText } from '../../formats/scenario-writer.ts';
import { Digest } from '../../kernel/digest.ts';
import type { Outcome } from '../../kernel/refusal.ts';
import type { Ms } from '../../kernel/units.ts';
import type { Post } from '../../players/players.ts';
import { Problem } from '../problem.ts';
import type { Checkpoint, StoredExercise } from '../store/exercises.ts';
import type { Store } from '../store/store.ts';
import { inSlices, nextTurn } from './in-slices.ts';

const MOST_ENTRIES = 100_000;

/** No command moves a vehicle in the instant that it is given, so the hash holds on both sides of one. */
function checkpointOf({ exercise: { now, railway } }: Lesson): Checkpoint {
  const digest = new Digest();
  for (const { id, odometer, speed } of railway.world.vehicles) digest.add(`${id}:${odometer}:${speed},`);
  return { clock: now, fingerprint: digest.toString() };
}

/** The changes of seat that put people where they were before a rewind. */
function movesBackTo(held: readonly Stint[], { exercise, seating }: Lesson): Deed[] {
  const { trains } = exercise.railway.signalling;
  const then = (post: Post) =>
    typeof post === 'string' ? post : trains.find(({ vehicle }) => vehicle.id === post.vehicle.id);
  const wanted = held.map(({ person: holder, post }) => ({ holder, post: then(post) }));
  return [
    ...seating.current
      .filter((stint) => !wanted.some(({ holder, post }) => holder === stint.person && post === stint.post))
      .map((stint) => ({ holder: stint.person, seat: null })),
    ...wanted.flatMap(({ holder, post }) => (post ? { holder, seat: seatAt(post), keep: true } : [])),
  ].map((move) => ({ kind: 'seat', ...move }));
}

/** A lesson in which nothing is done before it is written down. Resuming and rewinding both replay the journal. */
export class DurableLesson {
  readonly lesson: Lesson;
  /** It was begun under a release that simulated differently, and the replay did not end where that one was. */
  hasDrifted = false;
  /** The lesson is on its way to another moment, and is not to be shown or saved. */
  isRewinding = false;
  readonly bookmarks: Bookmarks;
  private savedAt: Ms = 0;

  private constructor(
    private readonly store: Store,
    private readonly id: string,
    private readonly journal: Entry[],
    scenario: Scenario,
  ) {
    this.lesson = new Lesson(scenario);
    this.bookmarks = new Bookmarks(this.lesson);
  }

  static async resume(
    store: Store,
    { id, clock, fingerprint }: StoredExercise,
    scenario: Scenario,
  ): Promise<DurableLesson> {
    // Reading the scenario and setting the railway up each take a moment.
    await nextTurn();
    const durable = new DurableLesson(store, id, store.exercises.journal(id), scenario);
    await inSlices(durable.bookmarks.goTo(durable.journal, clock));
    durable.savedAt = durable.lesson.exercise.now;
    durable.hasDrifted = fingerprint !== null && fingerprint !== checkpointOf(durable.lesson).fingerprint;
    return durable;
  }

  /** What came of a request, if it has been here before. */
  earlier(person: string, request: string): { refusal: Outcome } | undefined {
    const entry = this.journal.findLast((each) => each.request === request && each.person === person);
    return entry && { refusal: this.lesson.applied.get(entry) };
  }

  do(person: string, request: string, deed: Exclude<Deed, { kind: 'rewind' }>): Outcome {
    const entry = { at: this.lesson.exercise.now, person, request, deed };
    this.write([entry]);
    try {
      return this.lesson.apply(entry);
    } catch (error) {
      // Left in the journal, it would meet the same bug at every resumption.
      this.store.exercises.withdraw(this.id, entry);
      throw error;
    }
  }

  /** People keep the seats that they have now, where those existed then. */
  async rewind(person: string, request: string, to: Ms): Promise<void> {
    const { exercise, seating } = this.lesson;
    const rewind: Entry = { at: exercise.now, person, request, deed: { kind: 'rewind', to } };
    // The seat that a person works from is taken last.
    const held = [...new Set(seating.current.map((stint) => stint.person))].flatMap((holder) =>
      seating.allOf(holder).reverse(),
    );
    this.isRewinding = true;
    try {
      await inSlices(this.bookmarks.goTo([...this.journal, rewind], to));
      const moves = movesBackTo(held, this.lesson).map((deed, index): Entry => ({
        at: to,
        person,
        request: `${request}\n${index}`,
        deed,
      }));
      this.write([rewind, ...moves]);
      for (const move of moves) this.lesson.apply(move);
    } catch (error) {
      // What is not on the disk has not happened.
      await inSlices(this.bookmarks.goTo(this.journal, rewind.at));
      throw error;
    } finally {
      this.isRewinding = false;
    }
  }

  /** Notes how far the clock has got. */
  checkpoint(): void {
    if (!this.isRewinding && this.lesson.exercise.now !== this.savedAt) this.write([]);
  }

  async finish(): Promise<void> {
    this.checkpoint();
    const { scenario, now } = this.lesson.exercise;
    const { lesson, review, replay } = await inSlices(reviewing(scenario, this.journal, now));
    await this.store.reviews.keep(this.id, review, replay, scenarioText(recordingOf(lesson.exercise)));
  }

  private write(entries: readonly Entry[]): void {
    if (this.journal.length >= MOST_ENTRIES && entries.some(({ deed }) => deed.kind !== 'end'))
      throw new Problem(
        409,
        `En øvelse rummer højst ${MOST_ENTRIES} handlinger. Afslut den.`,
        `An exercise holds at most ${MOST_ENTRIES} actions. End it.`,
      );
    this.store.exercises.append(this.id, checkpointOf(this.lesson), entries);
    this.journal.push(...entries);
    this.savedAt = this.lesson.exercise.now;
  }
}
