import { promisify } from 'node:util';
import { gunzipSync, gzip } from 'node:zlib';
import type { Database } from 'better-sqlite3';
import type { RuleResult } from '../../exercise/review/results.ts';
import type { Replay, Review } from '../../exercise/review/review.ts';
import { present } from '../../kernel/invariant.ts';

const pack = promisify(gzip);

interface Trainee {
  readonly id: string;
  readonly name: string;
  /** The classes that they have joined, and their results summed over the finished ones. */
  readonly classes: number;
  readonly rules: readonly RuleResult[];
}

/** What finished exercises leave behind. It is data, and does not depend on how Sporklar simulates. */
export class Reviews {
  constructor(private readonly db: Database) {}

  async keep(id: string, review: Review, replay: Replay, recording: string): Promise<void> {
    const packed = await Promise.all([pack(JSON.stringify(review)), pack(JSON.stringify(replay)), pack(recording)]);
    const { db } = this;
    db.transaction(() => {
      if (db.prepare('UPDATE exercises SET code = NULL WHERE id = ?').run(id).changes === 0) return;
      db.prepare('INSERT INTO reviews VALUES (?, ?, ?, ?)').run(id, ...packed);
      const insert = db.prepare('INSERT INTO results SELECT ?, id, ?, ?, ? FROM people WHERE id = ?');
      for (const { person, rules } of review.results)
        for (const { rule, met, broken } of rules) insert.run(id, rule, met, broken, person);
    })();
  }

  /** As gzipped JSON. */
  packed(id: string, part: 'review' | 'replay' | 'recording'): Buffer {
    return present(
      this.db.prepare<[string], Buffer>(`SELECT ${part} FROM reviews WHERE exercise = ?`).pluck().get(id),
      part,
    );
  }

  review(id: string): Review {
    return JSON.parse(gunzipSync(this.packed(id, 'review')).toString()) as Review;
  }

  /** Everyone who has joined a class. What they practised alone is their own affair. */
  trainees(): Trainee[] {
    const rules = this.db.prepare<[string], RuleResult>(
      `SELECT rule, sum(met) AS met, sum(broken) AS broken FROM results JOIN exercises ON id = exercise
       WHERE person = ? AND is_class GROUP BY rule`,
    );
    return this.db
      .prepare<[], Omit<Trainee, 'rules'>>(
        `SELECT id, name, (SELECT count(*) FROM members JOIN exercises ON exercises.id = exercise WHERE person = people.id AND is_class) AS classes
         FROM people WHERE name IS NOT NULL AND login IS NULL`,
      )
      .all()
      .map((trainee) => ({ ...trainee, rules: rules.all(trainee.id) }))
      .sort((a, b) => a.name.localeCompare(b.name, 'da'));
  }
}
