import { z } from 'zod';
import { Guesses } from '../access/guesses.ts';
import { hashPassword, passwordMatches } from '../access/passwords.ts';
import { Problem } from '../problem.ts';
import { COOKIE, nameField, personSchema, type Api } from './api.ts';

const token = z.string().max(100);
const password = z.string().max(200);
const SHORTEST_PASSWORD = 10;

const spentLink = () =>
  new Problem(
    404,
    'Linket er brugt eller udløbet. Bed om et nyt.',
    'The link has been used or has expired. Ask for a new one.',
  );

export function addAccountRoutes(api: Api): void {
  const { store, rooms } = api;
  const { people } = store;
  const [passwordGuesses, linkGuesses] = [new Guesses(), new Guesses()];

  async function invitation(address: string, written: string) {
    const found = await linkGuesses.attempt(address, () => people.invitation(written));
    if (!found) throw spentLink();
    return found;
  }

  api.route(
    'GET',
    '/api/me',
    { summary: 'Says who is signed in', access: 'anyone', output: z.object({ person: personSchema.nullable() }) },
    ({ person }) => ({
      person: person ?? null,
    }),
  );

  api.route(
    'POST',
    '/api/sign-in',
    {
      summary: 'Signs an instructor in',
      access: 'anyone',
      input: z.strictObject({ name: nameField, password }),
      output: personSchema,
    },
    async ({ input, request, reply }) => {
      const person = await passwordGuesses.attempt(request.ip, async () => {
        const found = people.instructorNamed(input.name);
        return (await passwordMatches(input.password, found?.password)) ? found?.person : undefined;
      });
      if (!person) throw new Problem(401, 'Navn eller adgangskode er forkert.', 'The name or the password is wrong.');
      return api.signIn(person, reply);
    },
  );

  api.route(
    'POST',
    '/api/sign-out',
    { summary: 'Ends this sign-in', access: 'signed-in', status: 204 },
    ({ person, request, reply }) => {
      people.signOut(request.cookies[COOKIE] ?? '');
      reply.clearCookie(COOKIE, { path: '/' });
      rooms.recheck(person.id);
    },
  );

  api.route(
    'POST',
    '/api/invitations',
    {
      summary: 'Makes a one-time token for a new instructor, or for a trainee on another device',
      access: 'instructor',
      input: z.strictObject({ trainee: z.string().max(60).optional() }),
      status: 201,
      output: z.object({ token }),
    },
    ({ input }) => ({
      token: people.invite(input.trainee === undefined ? undefined : traineeWith(api, input.trainee)),
    }),
  );

  api.route(
    'POST',
    '/api/invitations/inspect',
    {
      summary: 'Says whom a one-time token lets in, without using it',
      access: 'anyone',
      input: z.strictObject({ token }),
      output: z.object({ name: z.string().nullable(), needsPassword: z.boolean() }),
    },
    async ({ input, request }) => {
      const { person } = await invitation(request.ip, input.token);
      return { name: person?.name ?? null, needsPassword: person?.instructor ?? true };
    },
  );

  api.route(
    'POST',
    '/api/invitations/accept',
    {
      summary: 'Uses a one-time token, and signs in. An instructor chooses a name and a password',
      access: 'anyone',
      input: z.strictObject({ token, name: nameField.optional(), password: password.optional() }),
      output: personSchema,
    },
    async ({ input, person: caller, request, reply }) => {
      const { person: invited } = await invitation(request.ip, input.token);
      if (invited && !invited.instructor) {
        if (!people.useInvitation(input.token)) throw spentLink();
        return api.signIn(invited, reply);
      }
      const { name, password: chosen = '' } = input;
      if (name === undefined || chosen.length < SHORTEST_PASSWORD)
        throw new Problem(
          400,
          `Vælg et navn og en adgangskode på mindst ${SHORTEST_PASSWORD} tegn.`,
          `Choose a name, and a password of at least ${SHORTEST_PASSWORD} characters.`,
        );
      const hash = await hashPassword(chosen);
      const instructor = store.atomically(() => {
        if (!people.useInvitation(input.token)) throw spentLink();
        const namesake = people.instructorNamed(name)?.person;
        if (namesake && namesake.id !== invited?.id)
          throw new Problem(409, 'En anden instruktør har det navn.', 'Another instructor has that name.');
        // Someone who has tried an exercise as a nameless guest keeps it.
        const { id } = invited ?? (caller?.name === null ? caller : people.add(name));
        people.setLogin(id, name, hash);
        return api.signIn({ id, name, instructor: true }, reply);
      });
      rooms.recheck(instructor.id);
      return instructor;
    },
  );
}

export function traineeWith({ store }: Api, id: string) {
  const person = store.people.find(id);
  if (!person || person.instructor) throw new Problem(404, 'Den elev findes ikke.', 'There is no such trainee.');
  return person;
}
