import { createHash, randomBytes, randomUUID } from 'node:crypto';
import type { Database } from 'better-sqlite3';
import { DAY } from '../../kernel/clock.ts';

export const SIGNED_IN_DAYS = { instructor: 30, other: 365 } as const;
export const INVITATION_DAYS = 7;

/** Someone who practises alone has no name until they join a class. */
export interface Person {
  readonly id: string;
  readonly name: string | null;
  readonly instructor: boolean;
}

interface Row {
  id: string;
  name: string | null;
  password: string | null;
}

export const personFrom = ({ id, name, password }: Row): Person => ({ id, name, instructor: password !== null });

/** Names are the same whatever their case. */
export const nameKey = (name: string): string => name.normalize('NFKC').toLowerCase().replaceAll(/\s+/g, ' ');

/** Only a token's hash is stored, so a backup signs nobody in. */
const hashOf = (token: string): string => createHash('sha256').update(token).digest('hex');

export class People {
  constructor(private readonly db: Database) {}

  add(name: string | null): Person {
    const id = randomUUID();
    this.db.prepare('INSERT INTO people (id, name) VALUES (?, ?)').run(id, name);
    return { id, name, instructor: false };
  }

  find(id: string): Person | undefined {
    const row = this.db.prepare<[string], Row>('SELECT * FROM people WHERE id = ?').get(id);
    return row && personFrom(row);
  }

  rename(id: string, name: string): void {
    this.db.prepare('UPDATE people SET name = ? WHERE id = ?').run(name, id);
  }

  instructorNamed(name: string): { person: Person; password: string } | undefined {
    const row = this.db.prepare<[string], Row>('SELECT * FROM people WHERE login = ?').get(nameKey(name));
    return row?.password ? { person: personFrom(row), password: row.password } : undefined;
  }

  get hasInstructor(): boolean {
    return this.db.prepare('SELECT 1 FROM people WHERE login IS NOT NULL').get() !== undefined;
  }

  /** Makes a person an instructor, or gives one a new password. Their earlier sign-ins end. */
  setLogin(id: string, name: string, password: string): void {
    this.db
      .prepare('UPDATE people SET name = ?, login = ?, password = ? WHERE id = ?')
      .run(name, nameKey(name), password, id);
    this.db.prepare('DELETE FROM sign_ins WHERE person = ?').run(id);
  }

  signIn({ id, instructor }: Person): string {
    return this.issue('sign_ins', id, SIGNED_IN_DAYS[instructor ? 'instructor' : 'other']);
  }

  signedInWith(token: string): Person | undefined {
    const row = this.db
      .prepare<[string, number], Row>(
        'SELECT people.* FROM sign_ins JOIN people ON id = person WHERE token_hash = ? AND expires > ?',
      )
      .get(hashOf(token), Date.now());
    return row && personFrom(row);
  }

  signOut(token: string): void {
    this.db.prepare('DELETE FROM sign_ins WHERE token_hash = ?').run(hashOf(token));
  }

  /** A one-time token that lets in this person or, without one, a new instructor. */
  invite(person?: Person): string {
    return this.issue('invitations', person?.id ?? null, INVITATION_DAYS);
  }

  /** The link that was printed at an earlier start stops working. */
  inviteFirstInstructor(): string {
    this.db.exec('DELETE FROM invitations WHERE person IS NULL');
    return this.invite();
  }

  invitation(token: string): { person: Person | undefined } | undefined {
    const row = this.db
      .prepare<[string, number], { person: string | null }>(
        'SELECT person FROM invitations WHERE token_hash = ? AND expires > ?',
      )
      .get(hashOf(token), Date.now());
    return row && { person: row.person === null ? undefined : this.find(row.person) };
  }

  /** Returns whether it was still unused. */
  useInvitation(token: string): boolean {
    return this.db.prepare('DELETE FROM invitations WHERE token_hash = ?').run(hashOf(token)).changes > 0;
  }

  /** With them go their sign-ins, their results and the exercises that they played alone. */
  remove(id: string): void {
    this.db.prepare('DELETE FROM people WHERE id = ?').run(id);
  }

  private issue(table: 'sign_ins' | 'invitations', person: string | null, days: number): string {
    const token = randomBytes(24).toString('base64url');
    this.db.prepare(`DELETE FROM ${table} WHERE expires <= ?`).run(Date.now());
    this.db
      .prepare(`INSERT INTO ${table} (token_hash, person, expires) VALUES (?, ?, ?)`)
      .run(hashOf(token), person, Date.now() + days * DAY);
    return token;
  }
}
