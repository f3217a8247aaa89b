import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import { seatField } from '../../exercise/scenario.ts';
import { seatsOf } from '../../exercise/views/seats.ts';
import { textField } from '../../kernel/fields.ts';
import { covers } from '../../operations/seats.ts';
import { Guesses } from '../access/guesses.ts';
import { forInstructors, Problem } from '../problem.ts';
import { attendDesk } from '../rooms/desk-socket.ts';
import type { StoredExercise } from '../store/exercises.ts';
import { nameKey, type Person } from '../store/people.ts';
import { nameField, type Api } from './api.ts';
import type { FindScenario } from './scenarios.ts';

const MOST_MEMBERS = 100;

const listed = z.object({
  id: z.string(),
  scenario: z.string(),
  title: textField,
  created: z.iso.datetime(),
  class: z.boolean(),
  code: z.string().optional(),
  guided: z.boolean(),
  over: z.boolean(),
  /** Whether the caller leads it, and so may delete it. */
  leads: z.boolean(),
});
export type ListedExercise = z.output<typeof listed>;

const listing = (
  { id, scenario, title, created, isClass, code, guided, over }: StoredExercise,
  { instructor }: Person,
): ListedExercise => ({
  id,
  scenario,
  title,
  created: new Date(created).toISOString(),
  class: isClass,
  code: (instructor && code) || undefined,
  guided,
  over,
  leads: instructor || !isClass,
});

export function addExerciseRoutes(api: Api, findScenario: FindScenario): void {
  const { app, store, rooms } = api;
  const { exercises, people } = store;
  const codeGuesses = new Guesses();

  api.route(
    'GET',
    '/api/exercises',
    { summary: 'Lists the exercises that are open to the caller', access: 'signed-in', output: z.array(listed) },
    ({ person }) => exercises.allOpenTo(person).map((each) => listing(each, person)),
  );

  api.route(
    'GET',
    '/api/exercises/:id',
    { summary: 'Describes one exercise', access: 'member', output: listed },
    ({ exercise, person }) => listing(exercise, person),
  );

  api.route(
    'POST',
    '/api/exercises',
    {
      summary:
        'Starts an exercise, paused. Anyone may practise alone, and is then signed in as a guest; a class takes an instructor',
      access: 'anyone',
      input: z.strictObject({
        scenario: z.string().max(100),
        guided: z.boolean().default(true),
        class: z.boolean().default(false),
        seat: seatField
          .default('signaller')
          .describe('When practising alone. `driver` is the cab that the exercise is about.'),
      }),
      status: 201,
      output: listed,
      limit: 60,
    },
    async ({ person: caller, input: { scenario, guided, class: isClass, seat }, reply }) => {
      if (isClass && !caller?.instructor) throw forInstructors();
      const { title, file } = await findScenario(scenario, caller);
      const [person, exercise] = store.atomically(() => {
        const owner = caller ?? api.signIn(people.add(null), reply);
        return [owner, exercises.add({ owner: owner.id, scenario, file: file(), title, isClass, guided })] as const;
      });
      if (!isClass) {
        const room = await rooms.open(exercise);
        const offers = seatsOf(room.durable.lesson).filter((each) => covers(seat, each.seat));
        const offer = offers.find((each) => each.seat === seat) ?? offers.find(({ featured }) => featured);
        if (offer) await room.request(person, { type: 'seat', id: randomUUID(), seat: offer.seat });
      }
      return listing(exercise, person);
    },
  );

  api.route(
    'POST',
    '/api/join',
    {
      summary: 'Joins a class by its code, and signs in as a trainee',
      access: 'anyone',
      input: z.strictObject({ code: z.string().max(20), name: nameField }),
      output: listed,
    },
    async ({ person: caller, input: { code, name }, request, reply }) => {
      const exercise = await codeGuesses.attempt(request.ip, () =>
        exercises.withCode(code.toUpperCase().replaceAll(/[\s-]/g, '')),
      );
      if (!exercise) throw new Problem(404, 'Ingen øvelse i gang har den kode.', 'No running exercise has that code.');
      // Another name on a shared computer is another trainee.
      const known =
        caller && (caller.instructor || nameKey(caller.name ?? name) === nameKey(name)) ? caller : undefined;
      const members = exercises.members(exercise.id);
      if (members.length >= MOST_MEMBERS && !members.some(({ id }) => id === known?.id))
        throw new Problem(
          409,
          `En øvelse rummer højst ${MOST_MEMBERS} deltagere.`,
          `An exercise holds at most ${MOST_MEMBERS} people.`,
        );
      return store.atomically(() => {
        const person = known ?? api.signIn(people.add(name), reply);
        if (person.name === null) people.rename(person.id, name);
        exercises.addMember(exercise.id, person.id);
        return listing(exercise, person);
      });
    },
  );

  api.route(
    'DELETE',
    '/api/exercises/:id',
    { summary: 'Deletes an exercise with its results. For whoever leads it', access: 'member', status: 204 },
    ({ person, exercise }) => {
      if (!listing(exercise, person).leads) throw forInstructors();
      store.erase(() => exercises.remove(exercise.id));
      rooms.inMemory(exercise.id)?.close(404);
    },
  );

  app.route<{ Params: { id: string }; Querystring: { patches?: string } }>({
    method: 'GET',
    url: '/api/exercises/:id/socket',
    schema: {
      summary: 'A desk in the exercise, as a WebSocket',
      description: 'With `?patches`, changes of state come as patches.\n\nAccess: member.',
      security: [{ cookie: [] }],
      response: { 101: { type: 'null', description: 'The socket is open' } },
    },
    handler: () => {
      throw new Problem(426, 'Adressen skal åbnes som WebSocket.', 'Open this address as a WebSocket.');
    },
    wsHandler: (socket, request) =>
      attendDesk(
        socket,
        request.query.patches !== undefined,
        async () => {
          const { person, exercise } = api.admit('member', request, request.params.id);
          return exercise.over ? undefined : { person, room: await rooms.open(exercise) };
        },
        (error) => app.log.error(error),
      ),
  });
}
