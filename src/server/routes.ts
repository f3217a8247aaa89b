import { randomUUID } from 'node:crypto';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { z } from 'zod';
import { recordingOf } from '../exercise/recording.ts';
import { readExercises } from '../formats/catalogue.ts';
import { readScenario } from '../formats/scenario-reader.ts';
import { scenarioText } from '../formats/scenario-writer.ts';
import { textField } from '../kernel/fields.ts';
import { attendDesk } from './desk-socket.ts';
import { MOST_ROOMS, type Rooms } from './rooms.ts';

const COOKIE = 'sporklar';
/** A WebSocket close code of our own. */
const NO_SUCH_EXERCISE = 4404;

const json = (schema: z.ZodType) => z.toJSONSchema(schema, { target: 'draft-7', io: 'input' });
const problem = json(z.object({ message: z.string() }));
const byId = json(z.object({ id: z.string() }));
const ownExercise = z.object({ id: z.string(), scenario: z.string(), title: textField, over: z.boolean() });
export type OwnExercise = z.output<typeof ownExercise>;

/** Starting an exercise signs a browser in as a guest, who can reach only their own exercises. */
export function addRoutes(app: FastifyInstance, rooms: Rooms): void {
  const scenarios = readExercises();
  const start = z.strictObject({
    scenario: z.enum(scenarios.map(({ name }) => name)),
    guided: z.boolean().default(true),
  });
  const guest = ({ cookies }: FastifyRequest): string | undefined =>
    rooms.of(cookies[COOKIE]).length > 0 ? cookies[COOKIE] : undefined;

  app.get(
    '/api/health',
    {
      schema: { summary: 'Says that the server is up', response: { 200: json(z.object({ status: z.literal('ok') })) } },
    },
    () => ({ status: 'ok' }),
  );
  app.get('/api/openapi.json', { schema: { summary: 'This description' } }, () => app.swagger());
  app.get('/api/scenarios', { schema: { summary: 'Lists the built-in exercises' } }, () => scenarios);

  app.get(
    '/api/exercises',
    {
      schema: { summary: "Lists the caller's exercises", response: { 200: json(z.array(ownExercise)), 401: problem } },
    },
    (request, reply) => {
      if (!guest(request))
        return reply
          .code(401)
          .send({ message: 'You are not signed in. Starting an exercise signs you in as a guest.' });
      return rooms.of(guest(request)).map(({ id, room: { setting, exercise } }): OwnExercise => ({
        id,
        scenario: setting.scenario,
        title: setting.title,
        over: exercise.over,
      }));
    },
  );

  app.post(
    '/api/exercises',
    {
      schema: {
        summary: 'Starts a built-in exercise, paused',
        body: json(start),
        response: { 201: byId, 503: problem },
      },
    },
    async (request, reply) => {
      const { scenario: name, guided } = start.parse(request.body);
      const owner = guest(request) ?? randomUUID();
      const id = rooms.open(owner, name, (await readScenario(name)).scenario, guided);
      if (!id) return reply.code(503).send({ message: `The server already runs ${MOST_ROOMS} exercises.` });
      return reply.setCookie(COOKIE, owner, { path: '/', httpOnly: true, sameSite: 'strict' }).code(201).send({ id });
    },
  );

  app.get<{ Params: { id: string } }>(
    '/api/exercises/:id/recording',
    { schema: { summary: 'A scenario that replays a finished exercise', params: byId } },
    (request, reply) => {
      if (!guest(request)) return reply.code(401).send({ message: 'You are not signed in.' });
      const room = rooms.find(guest(request), request.params.id);
      if (!room) return reply.code(404).send({ message: 'You have no such exercise.' });
      if (!room.exercise.over) return reply.code(409).send({ message: 'The exercise is not over.' });
      return reply
        .type('application/json')
        .header('content-disposition', `attachment; filename="${room.setting.scenario}.json"`)
        .send(scenarioText(recordingOf(room.exercise)));
    },
  );

  app.get<{ Params: { id: string } }>(
    '/api/exercises/:id/socket',
    { websocket: true, schema: { summary: "The signaller's desk, as a WebSocket", params: byId } },
    (socket, request) => {
      const room = rooms.find(guest(request), request.params.id);
      if (room) attendDesk(socket, room, rooms);
      else socket.close(NO_SUCH_EXERCISE, 'You have no such exercise.');
    },
  );
}
