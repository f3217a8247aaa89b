import { closeSync, fsync, openSync } from 'node:fs';
import { promisify } from 'node:util';
import type { Database } from 'better-sqlite3';

/**
 * Commits that do not hold the server up while the disk works. Such a commit outlives a crash of the server at once,
 * and a power cut once the log has been synced, which one sync does for all that came before it.
 */
export class WriteAheadLog {
  /** The last sync that was asked for, and whether it has yet to begin. */
  private latest = Promise.resolve();
  private isWaiting = false;

  constructor(private readonly db: Database) {}

  /** Resolves when all that has been committed so far is on the disk. */
  get synced(): Promise<void> {
    return this.latest;
  }

  commit(work: () => void): void {
    const { db } = this;
    db.exec('PRAGMA synchronous = NORMAL');
    try {
      db.transaction(work)();
    } finally {
      db.exec('PRAGMA synchronous = FULL');
    }
    if (this.isWaiting) return;
    this.isWaiting = true;
    const sync = () => this.sync();
    this.latest = this.latest.then(sync, sync);
    // A failure is for those to hear who wait for it.
    this.latest.catch(() => undefined);
  }

  private async sync(): Promise<void> {
    this.isWaiting = false;
    // Closing the database has synced it, and removed the log.
    if (!this.db.open) return;
    const file = openSync(`${this.db.name}-wal`, 'r+');
    await promisify(fsync)(file).finally(() => closeSync(file));
  }
}
