import { copyFileSync, readdirSync } from 'node:fs';
import { expect, it } from 'vitest';
import { databaseIn } from '../src/server/store/database.ts';
import { MIGRATIONS } from '../src/server/store/migrations.ts';
import { Client, PASSWORD, scratchFolder, startServer, instructorOn } from './support/server.ts';

it('keeps a stored database of every schema version', () => {
  expect(readdirSync('test/stored').sort()).toEqual(MIGRATIONS.map((_, index) => `schema-${index + 1}.db`).sort());
});

// The file holds a finished class, a scenario saved from it, and a class of that scenario which has been rewound.
it('opens all that was stored with schema 1', async () => {
  const data = scratchFolder();
  copyFileSync('test/stored/schema-1.db', databaseIn(data));
  const instructor = new Client(await startServer(data));
  await instructor.post('sign-in', { name: 'Instructor', password: PASSWORD });
  const [running, finished] = await instructor.get('exercises');

  expect(await instructor.get(`exercises/${finished.id}/debrief`)).toMatchObject({
    digest: 'f9ca4c03b3bf7803',
    duration: 15,
    findings: [{ rule: 'ORS:Def.49' }],
    timeline: { length: 4 },
  });
  expect((await instructor.get(`exercises/${finished.id}/replay`)).frames).toHaveLength(16);
  expect((await instructor.get('trainees')).trainees).toMatchObject([
    { name: 'Trainee 1', classes: 2, rules: [{ broken: 1 }] },
  ]);
  expect((await instructor.get('scenarios')).at(-1)).toMatchObject({ name: running.scenario, title: { en: 'Saved' } });

  const desk = await instructor.attend(running.id);
  expect(desk.state).toMatchObject({
    now: 35,
    indications: { points: { P4: { lock: 'local' } } },
    lapses: [{ rule: 'ORS:CS.39' }],
    people: [{ seat: null }, { seat: 'signaller' }],
  });
  expect(desk.log.at(-1).words).toBe('Æbleskiver');
  await desk.end();
});

// The file holds two editions of a made-up extract of ORS.
it('opens all that was stored with schema 2', async () => {
  const data = scratchFolder();
  copyFileSync('test/stored/schema-2.db', databaseIn(data));
  const instructor = await instructorOn(await startServer(data));
  expect(await instructor.get('rulebooks')).toMatchObject([
    { id: 2, edition: 'ORS-91-1', shown: true },
    { id: 1, shown: false },
  ]);
  expect((await instructor.get('rulebooks/2')).changes.reworded).toMatchObject([{ id: 'ORS:PS.390' }]);
  expect((await instructor.get('rules/ORS:PS.390')).official.rule).toMatchObject({
    who: 'Trafikleder',
    text: expect.stringContaining('tre gange'),
  });
});

// The file holds a network, a timetable and an exercise that names both, and a class on it that has run for 90 s.
it('opens all that was stored with schema 3', async () => {
  const data = scratchFolder();
  copyFileSync('test/stored/schema-3.db', databaseIn(data));
  const instructor = new Client(await startServer(data));
  await instructor.post('sign-in', { name: 'Instructor', password: PASSWORD });
  const [lesson, shuttle, branch] = (await instructor.get('uploads')).uploads;
  expect([lesson, shuttle, branch]).toMatchObject([
    { kind: 'exercise', title: { en: 'A fault on the branch' } },
    { kind: 'timetable', isDay: true, readWith: { network: 'branch' } },
    { kind: 'network', name: 'branch' },
  ]);
  expect((await instructor.get(`uploads/${shuttle.id}`)).preview.trips.count).toBe(8);
  expect((await instructor.call('GET', `uploads/${branch.id}/file`)).text).toContain('name: Næsby');
  const [running] = await instructor.get('exercises');
  expect((await instructor.attend(running.id)).state.now).toBe(90);
  expect((await instructor.call('POST', 'exercises', { scenario: `${shuttle.scenario}@08:05+10` })).status).toBe(201);
});
