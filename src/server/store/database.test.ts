import { writeFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { scratchFolder } from '../../../test/support/server.ts';
import { databaseIn, openDatabase } from './database.ts';
import { MIGRATIONS } from './migrations.ts';

function folderWithOnePerson() {
  const folder = scratchFolder();
  openDatabase(folder).exec("INSERT INTO people (id, name) VALUES ('1', 'Kept')").close();
  return folder;
}

it('applies the migrations that a database lacks, and keeps what is in it', () => {
  const db = openDatabase(folderWithOnePerson(), [...MIGRATIONS, "ALTER TABLE people ADD depot TEXT DEFAULT 'none'"]);
  expect(db.prepare('SELECT name, depot FROM people').all()).toEqual([{ name: 'Kept', depot: 'none' }]);
  expect(db.pragma('user_version', { simple: true })).toBe(MIGRATIONS.length + 1);
  db.close();
});

it('leaves the old version whole when a migration fails', () => {
  const folder = folderWithOnePerson();
  expect(() => openDatabase(folder, [...MIGRATIONS, 'DELETE FROM people', 'NONSENSE'])).toThrow();
  const db = openDatabase(folder);
  expect(db.prepare('SELECT name FROM people').pluck().all()).toEqual(['Kept']);
  db.close();
});

it('refuses a database from a newer release, and a file that is none, by name', () => {
  const folder = scratchFolder();
  openDatabase(folder, [...MIGRATIONS, 'SELECT 1']).close();
  expect(() => openDatabase(folder)).toThrow(/sporklar\.db: a newer Sporklar wrote this database/);
  writeFileSync(databaseIn(folder), 'Some text that is long enough to be taken for a header. '.repeat(20));
  expect(() => openDatabase(folder)).toThrow(/sporklar\.db: this is not a Sporklar database/);
});
