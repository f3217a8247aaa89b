import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { BRANCH, FEED, HEAD, LESSON, SHUTTLE, STATIONS, zipOf } from '../../../test/support/own-files.ts';
import { Client, instructorOn, PASSWORD, scratchFolder, startServer } from '../../../test/support/server.ts';
import { readUpload } from '../../formats/upload-reader.ts';
import { UPLOAD_LIMITS } from '../../formats/upload/limits.ts';
import { readingOf } from '../../formats/upload/read.ts';

async function preview(client, file, body, query = {}) {
  const response = await fetch(`${client.address}/api/uploads/preview?${new URLSearchParams({ file, ...query })}`, {
    method: 'POST',
    headers: { cookie: client.cookie, 'content-type': 'application/octet-stream', connection: 'close' },
    body,
  });
  return { status: response.status, ...(await response.json()) };
}
const upload = async (client, ...file) => client.post('uploads', { draft: (await preview(client, ...file)).draft });

function jobFor(file, content, more = {}) {
  const path = join(scratchFolder(), 'upload');
  writeFileSync(path, content);
  return { path, file, today: '2026-03-02', shelf: [], ...more };
}
/** Reads in this thread, which is quicker than starting one. */
const read = (...job) => readingOf(jobFor(...job));
const shelved = (file, { accepted }) => ({ ...accepted, id: file, file });

describe('reading an upload', () => {
  it('gives a network a train to try it with', async () => {
    const { kind, name, preview } = (await read('net.yaml', BRANCH)).accepted;
    expect([kind, name, preview.counts]).toEqual([
      'network',
      'branch',
      { stations: 2, tracks: 2, points: 1, markers: 4 },
    ]);
    expect(preview.trains.first).toMatchObject([{ track: '1', to: 'Næsby' }]);
  });

  it.each([
    ['line.csv', STATIONS, 3, 98],
    ['feed.zip', zipOf(FEED), 2, 2],
  ])(
    'makes a network with traffic from %s, and keeps that network as a file',
    async (file, content, stations, trips) => {
      const { preview, source, isDay } = (await read(file, content, { rulebook: 'ORF' })).accepted;
      expect(preview).toMatchObject({ rulebook: 'ORF', counts: { stations }, trips: { count: trips } });
      expect(isDay).toBe(true);
      expect((await read(source.file, source.bytes)).accepted.preview.map).toEqual(preview.map);
    },
  );

  it("reads one day of a feed, and says which days it has without naming the server's folders", async () => {
    const shelf = [shelved('branch.yaml', await read('branch.yaml', BRANCH))];
    const day = (date) => read('feed.zip', zipOf(FEED), { network: 'Branch', date, shelf });
    expect((await day('2026-03-04')).accepted.preview).toMatchObject({
      start: '2026-03-04T07:59:00',
      lines: { first: [{ line: 'L', trips: 2, first: '08:00', last: '08:10' }] },
      notes: [{ da: expect.stringContaining('Tognumrene er opdigtede') }],
    });
    expect((await day('2027-01-01')).faults).toMatchObject([
      { message: 'feed.zip: 2027-01-01 is outside the feed, which covers 2026-03-02 to 2026-03-31' },
    ]);
  });

  it('never takes a name for a path', async () => {
    const folder = scratchFolder();
    writeFileSync(join(folder, 'branch.yaml'), BRANCH);
    writeFileSync(join(folder, 'shuttle.yaml'), SHUTTLE.replaceAll('Åby', 'Vestby').replaceAll('Næsby', 'Østby'));
    const readings = [
      await read('a.yaml', HEAD.replace('practice-line', join(folder, 'branch.yaml'))),
      await read('a.yaml', HEAD.replace('practice-line', 'content/networks/practice-line.yaml')),
      await read('a.yaml', HEAD.replace('practice-line', './upload')),
      await read('a.yaml', `${HEAD}timetable: ${join(folder, 'shuttle.yaml')}`),
      await read('a.yaml', SHUTTLE, { network: join(folder, 'branch.yaml') }),
    ];
    for (const { faults } of readings)
      expect(faults).toMatchObject([{ cause: expect.stringContaining('nor one of your uploads') }]);
  });

  it.each([
    ['this is a network, and no exercise', BRANCH, { kind: 'exercise' }],
    ['a timetable needs a network', SHUTTLE, {}],
    ['the file is empty', '', {}],
    ['larger than the limit of 5 MB', HEAD + ' '.repeat(UPLOAD_LIMITS.textBytes), {}],
    [
      '501 script lines in one second',
      `${HEAD}script: [&a { at: 1, by: signaller, do: log.write, text: x }${', *a'.repeat(500)}]`,
      {},
    ],
  ])('refuses: %s', async (cause, content, more) =>
    expect((await read('a.yaml', content, more)).faults).toMatchObject([
      { file: 'a.yaml', cause: expect.stringContaining(cause) },
    ]),
  );

  it.each([
    [{ seconds: 0, memoryBytes: Infinity }, 'could not be read in 0 s'],
    [{ seconds: 60, memoryBytes: -Infinity }, 'too much memory'],
    [{ ...UPLOAD_LIMITS, signal: AbortSignal.abort() }, 'was stopped'],
  ])('stops its thread at a limit (%#)', async (limits, cause) =>
    expect((await readUpload(jobFor('a.yaml', BRANCH), limits)).faults[0].cause).toContain(cause),
  );
});

describe('uploads on a server', () => {
  /** Puts what has been read into the store, without a thread for each. */
  async function keep({ store }, { me }, file, content, more) {
    const { accepted } = await read(file, content, { shelf: store.uploads.shelfOf(me.id), ...more });
    return store.uploads.keep(me.id, accepted.name, file, accepted);
  }

  it('keeps nothing before it is saved, and gives the file back as it came', async () => {
    const instructor = await instructorOn(await startServer());
    const { draft } = await preview(instructor, 'min "gren"\n.yaml', BRANCH);
    expect((await instructor.get('uploads')).uploads).toEqual([]);
    expect((await instructor.call('POST', 'uploads', { draft, name: 'S-bane' })).status).toBe(409);
    const { id } = await instructor.post('uploads', { draft });
    const { text, headers } = await instructor.call('GET', `uploads/${id}/file`);
    expect([text, headers.get('content-disposition')]).toEqual([BRANCH, 'attachment; filename="min-gren-.yaml"']);
    expect((await instructor.get(`uploads/${id}/file?as=scenario`)).network.name).toBe('branch');
  });

  it('lists the faults of a bad file, and reads one file of an instructor at a time', async () => {
    const instructor = await instructorOn(await startServer());
    const answers = await Promise.all([1, 2].map(() => preview(instructor, 'a.yaml', `${HEAD}focus: Midby`)));
    expect(answers.sort((a, b) => a.status - b.status)).toMatchObject([
      { status: 400, faults: [{ line: 5, text: { da: 'stationen "Midby" findes ikke; mente du "Midtby"?' } }] },
      { status: 409 },
    ]);
  });

  it('shows an upload to nobody but its owner, and limits their number', async () => {
    const server = await startServer();
    const [owner, other] = [await instructorOn(server), new Client(server)];
    other.me = await other.post('invitations/accept', {
      token: server.store.people.invite(),
      name: 'Other',
      password: PASSWORD,
    });
    const { id } = await keep(server, owner, 'exam.yaml', HEAD);
    expect((await owner.get('scenarios')).filter((each) => each.upload)).toMatchObject([{ title: { en: 'exam' } }]);
    expect((await other.get('scenarios')).filter((each) => each.upload)).toEqual([]);
    for (const [method, path, body] of [
      ['GET', `uploads/${id}`],
      ['GET', `uploads/${id}/file`],
      ['DELETE', `uploads/${id}`],
      ['POST', 'exercises', { scenario: `upload-${id}`, class: true }],
    ])
      expect((await other.call(method, path, body)).status).toBe(404);

    const { accepted } = await read('a.yaml', HEAD);
    server.store.atomically(() => {
      for (let n = 1; n < UPLOAD_LIMITS.uploads; n++)
        server.store.uploads.keep(owner.me.id, `n${n}`, 'a.yaml', accepted);
    });
    const { draft } = await preview(owner, 'more.yaml', HEAD);
    expect((await other.call('POST', 'uploads', { draft })).status).toBe(404);
    expect((await owner.post('uploads', { draft })).message).toContain('50 uploads already');
    expect(await owner.post('uploads', { draft, name: 'EXAM' })).toMatchObject({ id, file: 'more.yaml' });
  });

  it('starts a class on a part of a timetable', async () => {
    const server = await startServer();
    const instructor = await instructorOn(server);
    await keep(server, instructor, 'branch.yaml', BRANCH);
    const { id } = await keep(server, instructor, 'shuttle.yaml', SHUTTLE, { network: 'branch' });
    const exercise = await instructor.post('exercises', { scenario: `upload-${id}@08:21+10`, class: true });
    expect(exercise.title.en).toBe('shuttle, 08:21');
    const scenario = server.store.scenarios.read(server.store.exercises.find(exercise.id).file);
    expect(scenario).toMatchObject({
      start: '2026-03-02T08:21:00',
      duration: 600,
      timetable: { trips: { length: 8 } },
    });
    const late = await instructor.post('exercises', { scenario: `upload-${id}@11:05+10`, class: true });
    expect(server.store.scenarios.read(server.store.exercises.find(late.id).file).timetable.trips).toMatchObject([
      { number: '108' },
    ]);
  });

  it('resumes a class after a restart, to the same end, when its uploads have been replaced and deleted', async () => {
    const data = scratchFolder();
    const first = await startServer(data);
    const instructor = await instructorOn(first);
    await keep(first, instructor, 'branch.yaml', BRANCH);
    await keep(first, instructor, 'shuttle.yaml', SHUTTLE, { network: 'branch' });
    const { scenario } = await upload(instructor, 'lesson.yaml', LESSON);
    const start = () => instructor.post('exercises', { scenario, class: true });
    async function digestOf(client, { id }) {
      await (await client.attend(id)).end();
      return (await client.get(`exercises/${id}/debrief`)).digest;
    }
    const classes = [await start(), await start()];
    // Both stand at the same moment, after the fault.
    await first.stop();
    const second = await startServer(data);
    for (const { id } of classes) second.store.exercises.append(id, { clock: 200_000, fingerprint: null });
    const back = new Client(second, instructor.cookie);
    const before = await digestOf(back, classes[0]);

    await keep(second, instructor, 'branch.yaml', BRANCH.replace('speed: 80', 'speed: 30'));
    const { uploads } = await back.get('uploads');
    expect(Object.fromEntries(uploads.map(({ name, outdated }) => [name, outdated]))).toEqual({
      branch: false,
      shuttle: true,
      lesson: true,
    });
    for (const { id } of uploads) await back.call('DELETE', `uploads/${id}`);
    expect(second.db.prepare('SELECT count(*) FROM scenario_files').pluck().get()).toBe(1);
    await second.stop();

    const last = new Client(await startServer(data), instructor.cookie);
    expect(await digestOf(last, classes[1])).toBe(before);
    expect((await last.get(`exercises/${classes[1].id}/debrief`)).timeline).toContainEqual(
      expect.objectContaining({ kind: 'fault', at: 60 }),
    );
  });
});
