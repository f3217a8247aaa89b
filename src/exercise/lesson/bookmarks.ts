import { perObject } from '../../kernel/once.ts';
import { reachableFrom, Snapshots } from '../../kernel/snapshots.ts';
import { minutes, seconds, type Ms } from '../../kernel/units.ts';
import { OVERLAYS } from '../../rules/in-force/overlays.ts';
import { ALL_BOOKS } from '../../rules/rulebooks.ts';
import { Itinerary } from '../../signalling/route-setting/itinerary.ts';
import { neverChanges } from '../set-up.ts';
import type { Entry } from './journal.ts';
import { playing, type Lesson } from './lesson.ts';

const USUAL_INTERVAL: Ms = minutes(6);
/** In a longer lesson they lie further apart. */
const MOST_BOOKMARKS = 60;

/** All that something is made of. Lessons share their rules and networks, so each is gone through only once. */
const partsOf = perObject((whole: object) => reachableFrom(whole));

const RULES = [ALL_BOOKS, OVERLAYS];

/** A command, a journal entry or a line of the log stays as it is, and an itinerary only remembers what it has worked out. */
const isSettled = (object: object): boolean =>
  object instanceof Itinerary ||
  'deed' in object ||
  ('by' in object && 'command' in object) ||
  ('role' in object && 'words' in object);

/** The moments that a lesson can be put back to, so that a rewind need only replay from the nearest. */
export class Bookmarks {
  private readonly times: Ms[] = [];
  private readonly snapshots: Snapshots;

  constructor(
    private readonly lesson: Lesson,
    private readonly interval = Math.max(USUAL_INTERVAL, seconds(lesson.exercise.scenario.duration) / MOST_BOOKMARKS),
  ) {
    const { scenario, railway } = lesson.exercise;
    const rules = partsOf(RULES);
    const network = neverChanges(scenario.network) ? partsOf(railway.network) : new Set();
    const plans = new Set<object>([scenario, ...railway.service.workings.map(({ stops }) => stops)]);
    this.snapshots = new Snapshots(
      lesson,
      (object) => network.has(object) || rules.has(object) || plans.has(object) || isSettled(object),
    );
  }

  get isDue(): boolean {
    const { now, begins } = this.lesson.exercise;
    return now >= begins && now >= (this.times.at(-1) ?? -Infinity) + this.interval;
  }

  /** Sets a bookmark here, if one is due. */
  keepUp(): void {
    if (!this.isDue) return;
    this.snapshots.take();
    this.times.push(this.lesson.exercise.now);
  }

  /**
   * Brings the lesson to where a replay of the journal up to that moment would be, and yields between steps. What the
   * lesson has done until then must be in the journal.
   */
  *goTo(journal: readonly Entry[], moment: Ms): Generator<unknown, void> {
    const nearest = this.times.findLastIndex((time, index) => time <= moment || index === 0);
    if (nearest >= 0) {
      this.times.length = nearest + 1;
      this.snapshots.restore(nearest);
    }
    for (const lesson of playing(this.lesson, journal, moment)) {
      this.keepUp();
      yield lesson;
    }
    this.keepUp();
  }
}
