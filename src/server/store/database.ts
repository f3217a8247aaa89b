import { existsSync, mkdirSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite, { type Database } from 'better-sqlite3';
import { InputError } from '../../kernel/input-error.ts';
import { MIGRATIONS } from './migrations.ts';

export const databaseIn = (folder: string): string => join(folder, 'sporklar.db');

const CAUSES: Partial<Record<string, string>> = {
  SQLITE_NOTADB: 'this is not a Sporklar database; restore it from a backup',
  SQLITE_CORRUPT: 'the database is damaged; restore it from a backup',
  SQLITE_FULL: 'the disk is full',
  ENOSPC: 'the disk is full',
  EEXIST: 'there is a file where the folder should be',
  ENOTDIR: 'there is a file where the folder should be',
};

function explained(error: unknown, file: string): unknown {
  if (!(error instanceof Error && 'code' in error)) return error;
  const code = String(error.code);
  return new InputError(CAUSES[code] ?? `it cannot be read or written (${code})`, { file });
}

/** Opens the database of a data folder, making it or bringing it up to date as needed. */
export function openDatabase(folder: string, migrations = MIGRATIONS): Database {
  const file = databaseIn(folder);
  let db: Database | undefined;
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    db = new Sqlite(file);
    // A commit returns only once it is on the disk, and what is deleted is overwritten.
    for (const setting of ['journal_mode = WAL', 'synchronous = FULL', 'foreign_keys = ON', 'secure_delete = ON'])
      db.pragma(setting);
    migrate(db, file, migrations);
    return db;
  } catch (error) {
    db?.close();
    throw explained(error, file);
  }
}

/** All the steps are one transaction, so a failed upgrade leaves the old version whole. */
function migrate(db: Database, file: string, migrations: readonly string[]): void {
  const version = db.pragma('user_version', { simple: true }) as number;
  if (version > migrations.length)
    throw new InputError(
      `a newer Sporklar wrote this database (schema ${version}; this one knows ${migrations.length}); upgrade Sporklar`,
      { file },
    );
  if (version === migrations.length) return;
  db.transaction(() => {
    for (const migration of migrations.slice(version)) db.exec(migration);
    db.pragma(`user_version = ${migrations.length}`);
  })();
}

/** Keeps a second server out of a data folder. The system frees the lock however the process ends. */
export function lockFolder(folder: string): () => void {
  const file = join(folder, 'server.lock');
  let lock: Database | undefined;
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    lock = new Sqlite(file, { timeout: 0 });
    lock.exec('PRAGMA journal_mode = MEMORY; BEGIN EXCLUSIVE');
    return () => lock?.close();
  } catch (error) {
    lock?.close();
    if (error instanceof Sqlite.SqliteError && error.code === 'SQLITE_BUSY')
      throw new InputError('another Sporklar server is using this data folder', { file: folder });
    throw explained(error, folder);
  }
}

export function mustHoldData(folder: string): void {
  if (!existsSync(databaseIn(folder)))
    throw new InputError('there is no Sporklar database here; name its folder with --data', { file: folder });
}

/** Copies the database as it is at one moment, also while a server writes to it. It overwrites nothing. */
export function backUp(folder: string, target: string): void {
  mustHoldData(folder);
  if (existsSync(target)) throw new InputError('the file exists already; choose another name', { file: target });
  const unfinished = `${target}.${process.pid}.part`;
  let [db, at]: [Database | undefined, string] = [undefined, databaseIn(folder)];
  try {
    db = new Sqlite(at, { fileMustExist: true });
    db.pragma('user_version');
    at = target;
    db.prepare('VACUUM INTO ?').run(unfinished);
    renameSync(unfinished, target);
  } catch (error) {
    if (existsSync(unfinished)) rmSync(unfinished);
    throw explained(error, at);
  } finally {
    db?.close();
  }
}
