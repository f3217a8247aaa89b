import { randomInt, randomUUID } from 'node:crypto';
import type { Database } from 'better-sqlite3';
import { deedSchema, type Entry } from '../../exercise/lesson/journal.ts';
import { present } from '../../kernel/invariant.ts';
import { once } from '../../kernel/once.ts';
import type { Text } from '../../kernel/text.ts';
import type { Ms } from '../../kernel/units.ts';
import { personFrom, type Person } from './people.ts';
import { WriteAheadLog } from './write-ahead-log.ts';

/** No two of these look alike, and without vowels they spell nothing. */
const CODE_LETTERS = 'BCDFGHJKMNPQRTVWXZ346789';
const CODE_LENGTH = 6;

/** How far an exercise has got, with a hash of where its trains were then. */
export interface Checkpoint {
  readonly clock: Ms;
  readonly fingerprint: string | null;
}

export interface StoredExercise extends Checkpoint {
  readonly id: string;
  readonly owner: string;
  /** The name that it was started by, and the hash of the scenario that it runs. */
  readonly scenario: string;
  readonly file: string;
  readonly title: Text;
  readonly created: number;
  /** A class has an instructor's desk and, until it is over, a join code. Any other is its owner's alone. */
  readonly isClass: boolean;
  readonly code: string | null;
  readonly guided: boolean;
  /** Its review is stored. */
  readonly over: boolean;
}

type Row = Omit<StoredExercise, 'title' | 'isClass' | 'guided' | 'over'> & {
  title: string;
  is_class: number;
  guided: number;
  over: number;
};

const SELECT = 'SELECT *, id IN (SELECT exercise FROM reviews) AS over FROM exercises';
const IS_OPEN_TO = '(is_class AND @instructor OR id IN (SELECT exercise FROM members WHERE person = @person))';
const openTo = ({ id, instructor }: Person) => ({ person: id, instructor: Number(instructor) });

const exerciseFrom = ({ title, is_class: isClass, guided, over, ...rest }: Row): StoredExercise => ({
  ...rest,
  title: JSON.parse(title) as Text,
  isClass: isClass === 1,
  guided: guided === 1,
  over: over === 1,
});

export class Exercises {
  private readonly log: WriteAheadLog;
  /** These two run for every command, and so are prepared only once. */
  private readonly setClock = once(() =>
    this.db.prepare('UPDATE exercises SET clock = ?, fingerprint = ? WHERE id = ?'),
  );
  private readonly addEntry = once(() =>
    this.db.prepare('INSERT INTO journal (exercise, at, person, request, deed) VALUES (?, ?, ?, ?, ?)'),
  );

  constructor(private readonly db: Database) {
    this.log = new WriteAheadLog(db);
  }

  add({
    owner,
    scenario,
    file,
    title,
    isClass,
    guided,
  }: Pick<StoredExercise, 'owner' | 'scenario' | 'file' | 'title' | 'isClass' | 'guided'>): StoredExercise {
    const id = randomUUID();
    this.db
      .prepare(
        'INSERT INTO exercises (id, owner, scenario, file, title, created, is_class, code, guided) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)',
      )
      .run(
        id,
        owner,
        scenario,
        file,
        JSON.stringify(title),
        Date.now(),
        Number(isClass),
        isClass ? this.freshCode() : null,
        Number(guided),
      );
    this.addMember(id, owner);
    return present(this.find(id), 'new exercise');
  }

  find(id: string): StoredExercise | undefined {
    return this.where('id = @id', { id })[0];
  }

  withCode(code: string): StoredExercise | undefined {
    return this.where('code = @code', { code })[0];
  }

  /** A person reaches the exercises that they started or joined. An instructor reaches every class too. */
  allOpenTo(person: Person): StoredExercise[] {
    return this.where(`${IS_OPEN_TO} ORDER BY created DESC, rowid DESC`, openTo(person));
  }

  ifOpenTo(person: Person, id: string): StoredExercise | undefined {
    return this.where(`id = @id AND ${IS_OPEN_TO}`, { id, ...openTo(person) })[0];
  }

  addMember(id: string, person: string): void {
    this.db.prepare('INSERT OR IGNORE INTO members VALUES (?, ?)').run(id, person);
  }

  members(id: string): Person[] {
    return this.db
      .prepare<[string], Parameters<typeof personFrom>[0]>(
        'SELECT people.* FROM members JOIN people ON id = person WHERE exercise = ? ORDER BY members.rowid',
      )
      .all(id)
      .map(personFrom);
  }

  setGuided(id: string, guided: boolean): void {
    this.db.prepare('UPDATE exercises SET guided = ? WHERE id = ?').run(Number(guided), id);
  }

  journal(id: string): Entry[] {
    return this.db
      .prepare<[string], Omit<Entry, 'deed'> & { deed: string }>(
        'SELECT at, person, request, deed FROM journal WHERE exercise = ? ORDER BY line',
      )
      .all(id)
      .map((row) => ({ ...row, deed: deedSchema.parse(JSON.parse(row.deed)) }));
  }

  /** Moves the checkpoint and adds the entries, all or nothing. They are safe from a power cut once `synced`. */
  append(id: string, { clock, fingerprint }: Checkpoint, entries: readonly Entry[] = []): void {
    this.log.commit(() => {
      this.setClock().run(clock, fingerprint, id);
      for (const { at, person, request, deed } of entries)
        this.addEntry().run(id, at, person, request, JSON.stringify(deed));
    });
  }

  get synced(): Promise<void> {
    return this.log.synced;
  }

  /** Takes back an entry that was never acknowledged. */
  withdraw(id: string, { person, request }: Entry): void {
    this.db.prepare('DELETE FROM journal WHERE exercise = ? AND person = ? AND request = ?').run(id, person, request);
  }

  remove(id: string): void {
    this.db.prepare('DELETE FROM exercises WHERE id = ?').run(id);
  }

  private where(condition: string, values: Record<string, string | number>): StoredExercise[] {
    return this.db.prepare<[typeof values], Row>(`${SELECT} WHERE ${condition}`).all(values).map(exerciseFrom);
  }

  private freshCode(): string {
    const code = Array.from({ length: CODE_LENGTH }, () => CODE_LETTERS.charAt(randomInt(CODE_LETTERS.length))).join(
      '',
    );
    return this.withCode(code) ? this.freshCode() : code;
  }
}
