import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { z } from 'zod';
import { DAY } from '../../kernel/clock.ts';
import { textField } from '../../kernel/fields.ts';
import { Aside } from '../aside.ts';
import { forInstructors, noSuchExercise, notSignedIn } from '../problem.ts';
import type { Rooms } from '../rooms/rooms.ts';
import type { StoredExercise } from '../store/exercises.ts';
import { SIGNED_IN_DAYS, type Person } from '../store/people.ts';
import type { Store } from '../store/store.ts';
import { valid } from '../valid.ts';

export const COOKIE = 'sporklar';

/** Who may call a route, and what its handler then knows. No route can be added without saying which. */
interface Callers {
  anyone: { person: Person | undefined };
  'signed-in': { person: Person };
  instructor: { person: Person };
  /** Someone to whom the exercise in the path is open. To anyone else it does not exist. */
  member: { person: Person; exercise: StoredExercise };
}

interface Route<Access, Input> {
  readonly summary: string;
  readonly access: Access;
  /** The body, or for a GET the query. */
  readonly input?: z.ZodType<Input>;
  readonly status?: 200 | 201 | 204;
  readonly output?: z.ZodType;
  /** Requests a minute from one address, where that is lower than the general limit. */
  readonly limit?: number;
}

type Call<Access extends keyof Callers, Input> = Callers[Access] & {
  readonly input: Input;
  /** The `:id` of the path. */
  readonly id: string;
  readonly request: FastifyRequest;
  readonly reply: FastifyReply;
};

export const jsonSchema = (schema: z.ZodType) => z.toJSONSchema(schema, { target: 'draft-7', io: 'input' });
const problem = {
  ...jsonSchema(z.object({ message: z.string(), text: textField })),
  description: 'Why it was refused',
};

/** Adds routes. One declaration gives a route its access check, its validation and its OpenAPI description. */
export class Api {
  readonly aside = new Aside(() => this.rooms.anyRunning);

  constructor(
    readonly app: FastifyInstance,
    readonly store: Store,
    readonly rooms: Rooms,
    private readonly isHttps: boolean,
  ) {}

  route<Access extends keyof Callers, Input = undefined>(
    method: 'GET' | 'POST' | 'DELETE',
    url: string,
    { summary, access, input, status = 200, output, limit }: Route<Access, Input>,
    handle: (call: Call<Access, Input>) => unknown,
  ): void {
    const success = { ...(status === 204 ? { type: 'null' } : output && jsonSchema(output)), description: 'Done' };
    this.app.route<{ Params: { id?: string } }>({
      method,
      url,
      config: limit ? { rateLimit: { max: limit } } : {},
      schema: {
        summary,
        description: `Access: ${access}.`,
        security: access === 'anyone' ? [] : [{ cookie: [] }],
        ...(input && { [method === 'GET' ? 'querystring' : 'body']: jsonSchema(input) }),
        response: { [status]: success, default: problem },
      },
      handler: async (request, reply) => {
        const { id = '' } = request.params;
        const caller = this.admit(access, request, id);
        const given = input && valid(input, method === 'GET' ? request.query : request.body);
        reply.code(status).header('cache-control', 'no-store');
        return reply.send(await handle({ ...caller, input: given as Input, id, request, reply }));
      },
    });
  }

  admit<Access extends keyof Callers>(access: Access, { cookies }: FastifyRequest, id: string): Callers[Access] {
    const token = cookies[COOKIE];
    const person = token === undefined ? undefined : this.store.people.signedInWith(token);
    if (access !== 'anyone' && !person) throw notSignedIn();
    if (access === 'instructor' && !person?.instructor) throw forInstructors();
    const exercise = access === 'member' && person ? this.store.exercises.ifOpenTo(person, id) : undefined;
    if (access === 'member' && !exercise) throw noSuchExercise();
    return { person, exercise } as Callers[Access];
  }

  signIn(person: Person, reply: FastifyReply): Person {
    const maxAge = (SIGNED_IN_DAYS[person.instructor ? 'instructor' : 'other'] * DAY) / 1000;
    const token = this.store.people.signIn(person);
    reply.setCookie(COOKIE, token, { path: '/', httpOnly: true, sameSite: 'strict', secure: this.isHttps, maxAge });
    return person;
  }
}

/** `name` is ours and never a user's, so it is safe in a header. */
export const asDownload = (reply: FastifyReply, name: string, type: string): FastifyReply =>
  reply.type(`${type}; charset=utf-8`).header('content-disposition', `attachment; filename="${name}"`);

export const nameField = z
  .string()
  .trim()
  .min(1)
  .max(60)
  .regex(/^[^\p{Cc}\u202A-\u202E\u2066-\u2069]*$/u, 'expected a name without control characters')
  .meta({ pattern: undefined });

export const personSchema = z.object({ id: z.string(), name: z.string().nullable(), instructor: z.boolean() });
