import type { Database } from 'better-sqlite3';
import { Exercises } from './exercises.ts';
import { People } from './people.ts';
import { Reviews } from './reviews.ts';
import { RulebookCopies } from './rulebooks.ts';
import { Scenarios } from './scenarios.ts';
import { Uploads } from './uploads.ts';

/** Everything that the server keeps. No SQL stands outside this folder. */
export class Store {
  readonly people: People;
  readonly scenarios: Scenarios;
  readonly exercises: Exercises;
  readonly reviews: Reviews;
  readonly rulebooks: RulebookCopies;
  readonly uploads: Uploads;

  constructor(private readonly db: Database) {
    this.people = new People(db);
    this.scenarios = new Scenarios(db);
    this.exercises = new Exercises(db);
    this.reviews = new Reviews(db);
    this.rulebooks = new RulebookCopies(db);
    this.uploads = new Uploads(db, this.scenarios);
  }

  atomically<T>(work: () => T): T {
    return this.db.transaction(work)();
  }

  /** Makes a deletion, and leaves no copy of what was deleted in the write-ahead log. */
  erase<T>(deletion: () => T): T {
    const result = this.atomically(() => {
      const deleted = deletion();
      this.scenarios.removeUnused();
      return deleted;
    });
    this.db.pragma('wal_checkpoint(TRUNCATE)');
    return result;
  }
}
