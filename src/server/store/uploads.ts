import { randomUUID } from 'node:crypto';
import type { Database } from 'better-sqlite3';
import type { ExerciseSummary } from '../../formats/catalogue.ts';
import type { Preview } from '../../formats/upload/preview.ts';
import { uploadKey, type Accepted, type Shelved, type UploadKind, type Use } from '../../formats/upload/upload.ts';
import { present } from '../../kernel/invariant.ts';
import type { Scenarios } from './scenarios.ts';

interface About {
  readonly summary: ExerciseSummary;
  /** Its scenario's start. A timetable's is a minute before its first departure. */
  readonly start: string;
  readonly uses: readonly Use[];
  readonly isDay: boolean;
  readonly readWith?: Accepted['readWith'];
}

export interface StoredUpload extends About {
  readonly id: string;
  readonly kind: UploadKind;
  readonly name: string;
  /** What the file was called. */
  readonly file: string;
  readonly added: number;
  /** The hash of the scenario that a class on it runs. */
  readonly scenario: string;
}

/** The networks, timetables and exercises that instructors have uploaded. Each is reached only through its owner. */
export class Uploads {
  constructor(
    private readonly db: Database,
    private readonly scenarios: Scenarios,
  ) {}

  /** The latest first. */
  of(owner: string): StoredUpload[] {
    return this.db
      .prepare<[string], Omit<StoredUpload, keyof About> & { about: string }>(
        'SELECT id, kind, name, file, added, scenario, about FROM uploads WHERE owner = ? ORDER BY added DESC, rowid DESC',
      )
      .all(owner)
      .map(({ about, ...row }) => ({ ...row, ...(JSON.parse(about) as About) }));
  }

  find(owner: string, id: string): StoredUpload | undefined {
    return this.of(owner).find((each) => each.id === id);
  }

  named(owner: string, kind: UploadKind, name: string): StoredUpload | undefined {
    return this.of(owner).find((each) => each.kind === kind && uploadKey(each.name) === uploadKey(name));
  }

  /** What a new upload may name. */
  shelfOf(owner: string): Shelved[] {
    return this.of(owner)
      .filter(({ kind }) => kind !== 'exercise')
      .map(({ id, kind, name, file, isDay, scenario }) => ({
        id,
        kind,
        name,
        file,
        isDay,
        scenario: this.scenarios.packed(scenario),
      }));
  }

  /** One of the same kind and name is replaced, and its id lives on. */
  keep(
    owner: string,
    name: string,
    file: string,
    { kind, scenario, uses, readWith, isDay, preview, source }: Accepted,
  ): StoredUpload {
    const id = this.named(owner, kind, name)?.id ?? randomUUID();
    const about: About = { summary: preview.summary, start: preview.start, uses, readWith, isDay };
    this.db
      .prepare('REPLACE INTO uploads VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)')
      .run(
        id,
        owner,
        kind,
        name,
        file,
        Date.now(),
        this.scenarios.keepPacked(scenario),
        JSON.stringify(about),
        JSON.stringify(preview),
        source?.file ?? null,
        source?.bytes ?? null,
      );
    return present(this.find(owner, id), 'new upload');
  }

  preview({ id }: StoredUpload): Preview {
    const written = this.db.prepare<[string], string>('SELECT preview FROM uploads WHERE id = ?').pluck().get(id);
    return JSON.parse(present(written, 'preview')) as Preview;
  }

  source({ id }: StoredUpload): { file: string; bytes: Buffer } | undefined {
    return this.db
      .prepare<[string], { file: string; bytes: Buffer }>(
        'SELECT source_file AS file, source AS bytes FROM uploads WHERE id = ? AND source IS NOT NULL',
      )
      .get(id);
  }

  remove({ id }: StoredUpload): void {
    this.db.prepare('DELETE FROM uploads WHERE id = ?').run(id);
  }
}
