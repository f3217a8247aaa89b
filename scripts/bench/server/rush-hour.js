import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import Sqlite from 'better-sqlite3';

/** Gives the server two hours of the S-bane from 07:00, with a second signaller north of the city. */
export async function addRushHour(server) {
  await server.call('exercises', { scenario: 'data-radio-at-noerreport', class: true });
  const db = new Sqlite(join(server.data, 'sporklar.db'));
  const s = JSON.parse(gunzipSync(db.prepare('SELECT body FROM scenario_files').pluck().get()));
  const t = JSON.stringify({ ...s, start: '2026-03-02T07:00:00', duration: 7260, script: [], signallers: [{ id: 'north', covers: NORTH }] });
  const hash = createHash('sha256').update(t).digest('hex');
  db.prepare('INSERT INTO scenario_files VALUES (?, ?)').run(hash, gzipSync(t));
  db.prepare('INSERT INTO saved_scenarios VALUES (?, ?, ?)').run('saved-x', hash, JSON.stringify({ name: 'saved-x', title: s.title, network: 's-bane', minutes: 120, covers: [] }));
  db.close();
  return 'saved-x';
}

const NORTH = ['1', '2'].map((track) => ({ track, fromKm: 44, toKm: 75.82 }));
