import { setTimeout } from 'node:timers/promises';
import { describe, expect, it, vi } from 'vitest';
import { classOn, Client, PASSWORD, startServer, traineeIn, why } from '../../test/support/server.ts';
import { commandsOf, PLAIN_COMMANDS } from '../operations/commands/command.ts';
import { FAULTS } from '../operations/commands/schemas/faults.ts';
import { roleOf } from '../operations/seats.ts';
import { CHECK_KINDS } from '../planning/checks.ts';
import { shapeOf } from '../web/forms/shape.ts';
import { deskRequest } from './protocol.ts';

describe('every route', () => {
  const REFUSED = {
    anyone: {},
    'signed-in': { nobody: 401 },
    member: { nobody: 401, outsider: 404 },
    instructor: { nobody: 401, outsider: 403, trainee: 403 },
  };
  const ROUTES = {
    'GET /api/what-if': 'anyone',
    'POST /api/what-if': 'anyone',
    'GET /api/what-if/{id}': 'signed-in',
    'POST /api/what-if/{id}/stop': 'signed-in',
    'GET /api/what-if/{id}/table.csv': 'signed-in',
    'GET /api/what-if/{id}/scenario': 'signed-in',
    'POST /api/what-if/{id}/replay': 'signed-in',
    'GET /api/health': 'anyone',
    'GET /api/openapi.json': 'anyone',
    'GET /api/socket-requests.json': 'anyone',
    'GET /api/me': 'anyone',
    'POST /api/sign-in': 'anyone',
    'POST /api/invitations/inspect': 'anyone',
    'POST /api/invitations/accept': 'anyone',
    'GET /api/scenarios': 'anyone',
    'GET /api/networks': 'anyone',
    'GET /api/schemas': 'anyone',
    'GET /api/schemas/{id}': 'anyone',
    'GET /api/in-force': 'anyone',
    'GET /api/rules': 'anyone',
    'GET /api/rules/{id}': 'anyone',
    'GET /api/coverage': 'anyone',
    'GET /api/wording': 'anyone',
    'POST /api/exercises': 'anyone',
    'POST /api/join': 'anyone',
    ...Object.fromEntries(CHECK_KINDS.map((kind) => [`POST /api/checks/${kind}`, 'anyone'])),
    'POST /api/sign-out': 'signed-in',
    'DELETE /api/me': 'signed-in',
    'GET /api/exercises': 'signed-in',
    'GET /api/exercises/{id}': 'member',
    'GET /api/exercises/{id}/socket': 'member',
    'GET /api/exercises/{id}/debrief': 'member',
    'GET /api/exercises/{id}/debrief.csv': 'member',
    'GET /api/exercises/{id}/replay': 'member',
    'GET /api/exercises/{id}/recording': 'member',
    'DELETE /api/exercises/{id}': 'member',
    'POST /api/exercises/{id}/scenario': 'member',
    'POST /api/invitations': 'instructor',
    'POST /api/rulebooks': 'instructor',
    'GET /api/rulebooks': 'instructor',
    'GET /api/rulebooks/{id}': 'instructor',
    'DELETE /api/rulebooks/{id}': 'instructor',
    'POST /api/uploads/preview': 'instructor',
    'POST /api/uploads': 'instructor',
    'GET /api/uploads': 'instructor',
    'GET /api/uploads/{id}': 'instructor',
    'GET /api/uploads/{id}/file': 'instructor',
    'DELETE /api/uploads/{id}': 'instructor',
    'GET /api/trainees': 'instructor',
    'DELETE /api/trainees/{id}': 'instructor',
    'GET /api/scenarios/{id}/file': 'instructor',
    'DELETE /api/scenarios/{id}': 'instructor',
  };

  it('is in the OpenAPI description, with who may call it', async () => {
    const { paths, openapi } = await new Client(await startServer()).get('openapi.json');
    const described = Object.entries(paths).flatMap(([path, methods]) =>
      Object.entries(methods).map(([method, { description }]) => [
        `${method.toUpperCase()} ${path}`,
        /Access: (.*)\./.exec(description)[1],
      ]),
    );
    expect(Object.fromEntries(described)).toEqual(ROUTES);
    expect(openapi).toBe('3.1.0');
    expect(paths['/api/join'].post.requestBody.content['application/json'].schema.required).toEqual(['code', 'name']);
  });

  it('refuses the wrong caller', async () => {
    const server = await startServer();
    const { id, lead, trainees } = await classOn(server, ['signaller']);
    const callers = {
      nobody: new Client(server, 'sporklar=made-up'),
      outsider: new Client(server),
      trainee: trainees[0],
    };
    await callers.outsider.post('exercises', { scenario: 'overrun' });

    const setUp = { title: 'Mine', from: 'now' };
    expect((await callers.trainee.call('POST', `exercises/${id}/scenario`, setUp)).status).toBe(403);
    expect((await callers.trainee.call('DELETE', `exercises/${id}`)).status).toBe(403);
    expect((await callers.trainee.call('POST', 'exercises', { scenario: 'overrun', class: true })).status).toBe(403);
    for (const part of ['debrief', 'debrief.csv', 'replay', 'recording'])
      expect((await callers.trainee.call('GET', `exercises/${id}/${part}`)).status).toBe(409);
    await lead.end();

    for (const [route, access] of Object.entries(ROUTES))
      for (const [caller, status] of Object.entries(REFUSED[access])) {
        const [method, path] = route.replace('/api/', '').replace('{id}', id).split(' ');
        const got = path.endsWith('socket')
          ? (await callers[caller].attend(id)).closed - 4000
          : (await callers[caller].call(method, path, method === 'POST' ? {} : undefined)).status;
        expect(`${caller} ${route} ${got}`).toBe(`${caller} ${route} ${status}`);
      }
  });

  it("keeps even an instructor out of someone's own practice, and trainees from saved scenarios", async () => {
    const server = await startServer();
    const { id, instructor, trainees } = await classOn(server, ['signaller']);
    const own = await trainees[0].post('exercises', { scenario: 'overrun' });
    expect((await instructor.attend(own.id)).closed).toBe(4404);
    const { name } = await instructor.post(`exercises/${id}/scenario`, { title: 'Exam', from: 'start' });
    expect((await trainees[0].get('scenarios')).map((each) => each.name)).not.toContain(name);
    expect((await trainees[0].call('POST', 'exercises', { scenario: name })).status).toBe(404);
    expect((await trainees[0].get(`exercises/${id}`)).code).toBeUndefined();
  });
});

describe('every command', () => {
  const [S, D, C, I] = ['signaller', 'driver:10101', 'coordination-group', 'instructor'];
  const [M, T, R, P, W] = ['maintenance-coordinator', 'technician', 'shunter', 'train-preparer', 'possession-manager'];
  const ADVISERS = [C, M, T, R, P, W, 'test-manager', 'station-master', 'investigator', 'test-coordinator'];
  const ALLOWED = [
    [/^fault\./, [I]],
    [/^train\.(drive|mode|investigate|isolate|return|emergency-brake|horn|sand|check|sign-on|radio-number)$/, [D]],
    [/^train\.(lamps|couple|uncouple|change-ends|parking-brake|attend|evacuate)$/, [D]],
    [/^point\.(walk-to|clamp)$|^ici\.(switch|acknowledge|set-brake)$|^radio\.report$|^(step|cab|track)\./, [D]],
    [/^(brake\.release|phone\.call|services\.call)$/, [S, D]],
    [/^shunt\.|^point\.throw$/, [R]],
    [/^wagon\.connect$/, [R, P]],
    [/^wagon\./, [P]],
    [/^wagon-list\.supply$/, [C, 'railway-undertaking']],
    [/^train\.(dip-lights|register-radio|inspect-axles)$/, [D]],
    [/^train\.(air-intake|screw-brake|set-down)$|^coach\./, [D, 'train-crew']],
    [/^train\.(tunnel-check|equip)$/, [D, P]],
    [/^repair\.|^point\.(crank|fit-clamp)$/, [T]],
    [/^(adhesion|conditions|plan)\.|^(restriction\.remove|board\.plan)$/, [M]],
    [/^restriction\.(plan|activate)$/, [S, M]],
    [/^board\.set$/, [T]],
    [/^shunting-area\.move-point$/, ['shunting-area-manager']],
    [/^(workers|worksite|job)\.|^possession\.(inspect|request|scan|hand-over|move-point)/, [W]],
    [/^power\.(request|switch)$/, ['power-controller']],
    [/^power\.(earth|inspect-earthing)$/, ['team-leader']],
    [/^route\.|^signal\.automatic$/, [S, 'station-master']],
    [/^train\.pantographs$/, [D, 'railway-undertaking']],
    [/^etcs\./, [D]],
    [/^(crossing\.box|train\.main-breaker)$/, [D]],
    [/^(gang|box)\./, [W]],
    [/^glass\./, ['tunnel-control']],
    [/^tunnel\.lights$/, [S, 'tunnel-control']],
    [/^tunnel\.(ventilate|green-man|stop-road)$/, ['tunnel-control']],
    [/^crew\.(take-posts|find-alarm)$/, ['train-crew']],
    [/^crew\./, [D, 'train-crew']],
    [/^atc\.shunting$/, [D]],
    [/^point\.work-locally$/, [R]],
    [/^test\.possess$/, [S, 'station-master']],
    [/^test\.measure$/, ['test-coordinator']],
    [/^radio\.advise$/, ADVISERS],
    [/^log\.write$/, [S, ...ADVISERS]],
    [/^radio\.(read-back|confirm|say-again|abort|emergency|group-call)$/, [S, D, ...ADVISERS]],
    [/./, [S]],
  ];
  const mayGive = (seat, command) => ALLOWED.find(([names]) => names.test(command.do))[1].includes(seat);
  const sample = ({ oneOf, properties, required = [], type, ...shape }, name) => {
    if (oneOf) return sample(oneOf[0]);
    if (type === 'object')
      return Object.fromEntries(required.map((field) => [field, sample(properties[field], field)]));
    return (
      shape.const ??
      shape.enum?.[0] ??
      { number: 1, integer: 1, boolean: true }[type] ??
      { train: '10101', time: '08:00' }[name] ??
      'x'
    );
  };
  const commands = [...FAULTS, ...PLAIN_COMMANDS].map((schema) => sample(shapeOf(schema)));

  /** Why each command is refused. A socket takes only fifty messages a second, so this uses several, and waits. */
  async function reasonsFor(given, desk, person, id) {
    const [sockets, reasons] = [[desk], []];
    while (sockets.length < 5) sockets.push(await person.attend(id));
    for (const [index, command] of given.entries()) {
      if (index > 0 && index % (sockets.length * 45) === 0) await setTimeout(1100);
      reasons.push([command.do, why(await sockets[index % sockets.length].ask('command', { command, anyway: true }))]);
    }
    return reasons;
  }

  it('belongs to the roles that this table gives it to, and no others', () => {
    for (const seat of [S, D, I, ...ADVISERS])
      expect(new Set(commandsOf(roleOf(seat))), seat).toEqual(
        new Set(commands.filter((command) => mayGive(seat, command)).map((command) => command.do)),
      );
  });

  it.each([S, D, I, ...ADVISERS, 'lobby'])(
    'is refused from %s unless it belongs there, and leaves no trace',
    async (seat) => {
      const server = await startServer();
      const { id, lead, desks, instructor, trainees } = await classOn(
        server,
        seat === I ? [] : [seat === 'lobby' ? null : seat],
      );
      const journal = server.store.exercises.journal(id);
      const wrong = commands.filter((command) => !mayGive(seat, command));
      expect(wrong.length).toBeGreaterThan(15);
      for (const [does, reason] of await reasonsFor(wrong, desks[0] ?? lead, trainees[0] ?? instructor, id))
        expect(reason, does).toMatch(/cannot give|Take a seat first/);
      expect(server.store.exercises.journal(id)).toEqual(journal);
    },
  );

  it("is refused for another driver's train", async () => {
    const { id, desks, trainees } = await classOn(await startServer(), ['driver:10101'], 'emergency-call');
    const others = commands.filter((each) => mayGive(D, each)).map((command) => ({ ...command, train: '10102' }));
    for (const [does, reason] of await reasonsFor(others, desks[0], trainees[0], id))
      expect(reason, does).toMatch(/only their own train/);
  });

  it("that carries another role's message is refused", async () => {
    const { desks } = await classOn(await startServer(), [T]);
    expect(why(await desks[0].give('radio.advise', { message: { kind: 'safe-to-resume', element: 'P1' } }))).toBe(
      'Your role does not send that message.',
    );
  });

  it('that runs the class is refused from a trainee', async () => {
    const { desks, trainees, lead } = await classOn(await startServer(), ['signaller', 'driver:10101']);
    const requests = {
      pace: { pace: 5 },
      guided: { guided: true },
      lapse: { rule: 'ORS:CS.39' },
      rewind: { to: 0 },
      end: {},
      seat: { seat: null, person: trainees[1].me.id },
    };
    expect(['command', ...Object.keys(requests)].sort()).toEqual(
      deskRequest.options.map(({ shape }) => shape.type.value).sort(),
    );
    for (const [type, fields] of Object.entries(requests))
      expect(why(await desks[0].ask(type, fields))).toBe('Only an instructor can do that.');
    expect(why(await desks[0].ask('seat', { seat: 'driver:10101' }))).toBe('That seat is taken.');
    expect(why(await desks[0].ask('seat', { seat: 'instructor' }))).toBe('The exercise has no such seat now.');
    expect(lead.state).toMatchObject({ pace: 0, guided: false, lapses: [] });
  });

  it('gives someone who practises alone the clock, but not the truth or the faults', async () => {
    const guest = new Client(await startServer());
    const desk = await guest.attend((await guest.post('exercises', { scenario: 'overrun' })).id);
    expect(why(await desk.ask('pace', { pace: 1 }))).toBeUndefined();
    expect(why(await desk.ask('lapse', { rule: 'ORS:CS.39' }))).toMatch(/Only an instructor/);
    await desk.ask('seat', { seat: null });
    expect(desk.state.desk).toBe('lobby');
  });
});

describe('signing in', () => {
  it('takes a link once, and a password from then on, of which only a scrypt hash is kept', async () => {
    const server = await startServer();
    const accept = (password) =>
      new Client(server).call('POST', 'invitations/accept', { token: server.invitation, name: 'Første', password });
    expect([(await accept('short')).status, (await accept(PASSWORD)).status, (await accept(PASSWORD)).status]).toEqual([
      400, 200, 404,
    ]);
    expect(server.db.prepare('SELECT password FROM people').pluck().all()).toEqual([
      expect.stringMatching(/^scrypt\$32768\$8\$3\$[\w-]+\$[\w-]+$/),
    ]);

    const client = new Client(server);
    expect((await client.call('POST', 'sign-in', { name: 'Første', password: 'another password' })).status).toBe(401);
    const { headers } = await client.call('POST', 'sign-in', { name: ' FØRSTE ', password: PASSWORD });
    expect(headers.get('set-cookie')).toMatch(/HttpOnly; SameSite=Strict/);
    expect((await client.get('me')).person).toMatchObject({ name: 'Første', instructor: true });
  });

  it('ends for the cookie and its sockets on signing out', async () => {
    const server = await startServer();
    const { instructor, lead, id } = await classOn(server);
    const copy = new Client(server, instructor.cookie);
    await instructor.call('POST', 'sign-out');
    await lead.until(() => lead.closed);
    expect((await copy.attend(id)).closed).toBe(4401);
  });

  it('gives a trainee their own seat back on another device', async () => {
    const server = await startServer();
    const { instructor, trainees, id } = await classOn(server, ['signaller']);
    const elsewhere = new Client(server);
    await elsewhere.post('invitations/accept', await instructor.post('invitations', { trainee: trainees[0].me.id }));
    expect((await elsewhere.attend(id)).state.seat).toBe('signaller');
    expect((await elsewhere.get('me')).person.instructor).toBe(false);
  });

  it('reads a join code as people type it, and takes another name on the same computer for another trainee', async () => {
    const server = await startServer();
    const { exercise } = await classOn(server);
    const shared = await traineeIn(server, { code: exercise.code.toLowerCase().replace(/.../, '$& ') }, 'One');
    const ids = [];
    for (const name of ['one', 'Two'])
      ids.push(
        await shared.post('join', { code: exercise.code, name }).then(async () => (await shared.get('me')).person.id),
      );
    expect(ids.map((id) => id === shared.me.id)).toEqual([true, false]);
  });
});

describe('limits', () => {
  it('stops guesses at a join code after ten, for a minute, but not a class that has it right', async () => {
    const server = await startServer();
    const { code } = (await classOn(server)).exercise;
    const join = async (guess) =>
      (await new Client(server).call('POST', 'join', { code: guess, name: 'Trainee' })).status;
    for (let count = 0; count < 15; count++) expect(await join(code)).toBe(200);
    for (let count = 0; count < 10; count++) expect(await join('AAAAAA')).toBe(404);
    expect(await join(code)).toBe(429);
    const later = vi.spyOn(Date, 'now').mockReturnValue(Date.now() + 61_000);
    expect(await join(code).finally(() => later.mockRestore())).toBe(200);
  });

  it('stops guesses at a password, also when they come all at once', async () => {
    const server = await startServer();
    const guesses = Array.from({ length: 14 }, () =>
      new Client(server).call('POST', 'sign-in', { name: 'Nobody', password: 'guess' }),
    );
    expect((await Promise.all(guesses)).filter(({ status }) => status === 429)).toHaveLength(4);
  });

  it('limits how fast exercises are started', async () => {
    const client = new Client(await startServer());
    const statuses = [];
    for (let count = 0; count < 61; count++)
      statuses.push((await client.call('POST', 'exercises', { scenario: 'content/exercises/overrun.yaml' })).status);
    expect(statuses.slice(-2)).toEqual([404, 429]);
  });

  it('refuses a large request, and closes a socket that sends too much or too fast', async () => {
    const { instructor, id, lead } = await classOn(await startServer());
    expect((await instructor.call('POST', 'join', { name: 'x'.repeat(20_000) })).body.message).toMatch(
      /16384 bytes at most/,
    );
    lead.socket.send('{');
    expect(why(await lead.give('fault.start', { fault: 'data-radio' }))).toMatch(/command\.train/);
    expect(lead.errors).toEqual(['The message is not JSON.']);
    const hasty = await instructor.attend(id);
    lead.socket.send('x'.repeat(20_000));
    for (let count = 0; count < 120; count++) hasty.socket.send('{}');
    await lead.until(() => lead.closed && hasty.closed);
    expect([lead.closed, hasty.closed]).toEqual([1009, 1008]);
  });

  it('answers only its own pages, under its own names, and sets a content security policy', async () => {
    const server = await startServer(undefined, { publicUrl: new URL('https://school.example') });
    const { instructor, id } = await classOn(server);
    const statusWith = async (headers) => (await server.app.inject({ url: '/api/health', headers })).statusCode;
    const own = [{}, { host: 'school.example' }, { origin: 'https://school.example' }, { host: '[::1]:80' }];
    const foreign = [
      { origin: 'https://elsewhere.example' },
      { origin: 'null' },
      { host: 'elsewhere.example', origin: 'http://elsewhere.example' },
    ];
    expect(await Promise.all([...own, ...foreign].map(statusWith))).toEqual([200, 200, 200, 200, 403, 403, 403]);
    expect((await instructor.attend(id, { origin: 'https://elsewhere.example' })).errors).toEqual([
      expect.stringContaining('403'),
    ]);
    expect((await instructor.call('GET', 'health')).headers.get('content-security-policy')).toContain(
      "default-src 'self'",
    );
  });
});
