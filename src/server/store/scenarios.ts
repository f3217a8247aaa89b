import { randomUUID } from 'node:crypto';
import { gunzipSync, gzipSync } from 'node:zlib';
import type { Database } from 'better-sqlite3';
import type { Scenario } from '../../exercise/scenario.ts';
import type { ExerciseSummary } from '../../formats/catalogue.ts';
import { hashOfText, scenarioText, unpackScenario, type PackedScenario } from '../../formats/scenario-writer.ts';
import { present } from '../../kernel/invariant.ts';

/** Scenario files, each kept once however many exercises use it, and the ones that instructors have saved. */
export class Scenarios {
  constructor(private readonly db: Database) {}

  /** Returns the file's hash. */
  keep(scenario: Scenario): string {
    const written = scenarioText(scenario);
    const hash = hashOfText(written);
    const isKept = this.db.prepare('SELECT 1 FROM scenario_files WHERE hash = ?').get(hash) !== undefined;
    return isKept ? hash : this.keepPacked({ hash, body: gzipSync(written) });
  }

  keepPacked({ hash, body }: PackedScenario): string {
    this.db.prepare('INSERT OR IGNORE INTO scenario_files VALUES (?, ?)').run(hash, body);
    return hash;
  }

  packed(hash: string): PackedScenario {
    const body = this.db.prepare<[string], Buffer>('SELECT body FROM scenario_files WHERE hash = ?').pluck().get(hash);
    return { hash, body: present(body, 'scenario file') };
  }

  text(hash: string): string {
    return gunzipSync(this.packed(hash).body).toString();
  }

  read(hash: string): Scenario {
    return unpackScenario(this.packed(hash).body);
  }

  save(scenario: Scenario, summary: Omit<ExerciseSummary, 'name'>): string {
    const name = `saved-${randomUUID()}`;
    this.db.transaction(() => {
      this.db
        .prepare('INSERT INTO saved_scenarios VALUES (?, ?, ?)')
        .run(name, this.keep(scenario), JSON.stringify({ ...summary, name }));
    })();
    return name;
  }

  saved(): ExerciseSummary[] {
    const summaries = this.db
      .prepare<[], string>('SELECT summary FROM saved_scenarios ORDER BY rowid DESC')
      .pluck()
      .all();
    return summaries.map((summary) => JSON.parse(summary) as ExerciseSummary);
  }

  fileOfSaved(name: string): string | undefined {
    return this.db.prepare<[string], string>('SELECT file FROM saved_scenarios WHERE id = ?').pluck().get(name);
  }

  removeSaved(name: string): boolean {
    return this.db.prepare('DELETE FROM saved_scenarios WHERE id = ?').run(name).changes > 0;
  }

  removeUnused(): void {
    this.db.exec(
      `DELETE FROM scenario_files WHERE hash NOT IN
       (SELECT file FROM exercises UNION SELECT file FROM saved_scenarios UNION SELECT scenario FROM uploads)`,
    );
  }
}
