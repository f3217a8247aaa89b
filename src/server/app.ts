import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import cookie from '@fastify/cookie';
import rateLimit from '@fastify/rate-limit';
import staticFiles from '@fastify/static';
import swagger from '@fastify/swagger';
import websocket from '@fastify/websocket';
import Fastify, { type FastifyError, type FastifyInstance } from 'fastify';
import { z } from 'zod';
import { readExercises } from '../formats/catalogue.ts';
import { Library } from '../library/library.ts';
import { checkSite, SECURITY_HEADERS } from './access/site.ts';
import { onceAsync } from './aside.ts';
import { Problem, problemIn } from './problem.ts';
import { deskRequest } from './protocol.ts';
import { SOCKET_LIMITS } from './rooms/desk-socket.ts';
import { Rooms } from './rooms/rooms.ts';
import { addAccountRoutes } from './routes/accounts.ts';
import { Api, COOKIE, jsonSchema } from './routes/api.ts';
import { checkRoutes } from './routes/checks.ts';
import { addDebriefRoutes } from './routes/debriefs.ts';
import { addExerciseRoutes } from './routes/exercises.ts';
import { addInForceRoutes } from './routes/in-force.ts';
import { addLibraryRoutes } from './routes/library.ts';
import { addRulebookRoutes } from './routes/rulebooks.ts';
import { addScenarioRoutes } from './routes/scenarios.ts';
import { addSchemaRoutes } from './routes/schemas.ts';
import { addTraineeRoutes } from './routes/trainees.ts';
import { addUploadRoutes } from './routes/uploads.ts';
import { addWhatIfRoutes } from './routes/what-if.ts';
import type { Store } from './store/store.ts';

/** The built program lies as deep in the package as this file does. */
const PAGES = fileURLToPath(new URL('../../dist/web', import.meta.url));

/** From one address, which a whole class may share. */
const REQUESTS_A_MINUTE = 1200;

interface AppOptions {
  /** The address that people use, where a proxy or a name of its own stands in front of the server. */
  readonly publicUrl?: URL | undefined;
  readonly quiet?: boolean;
}

export async function buildApp(store: Store, { publicUrl, quiet }: AppOptions = {}): Promise<FastifyInstance> {
  const app = Fastify({
    bodyLimit: SOCKET_LIMITS.messageBytes,
    forceCloseConnections: true,
    requestTimeout: 30_000,
    // Only a proxy on this machine may say whose request it passes on.
    trustProxy: publicUrl ? 'loopback' : false,
    logger: !quiet && { level: 'error' },
  });
  const rooms = new Rooms(store, (error) => app.log.error(error));
  app.addHook('preClose', (done) => {
    rooms.close();
    done();
  });
  // Routes validate with zod. Their JSON schemas are for the description only.
  app.setValidatorCompiler(() => () => true);
  app.setSerializerCompiler(() => (data) => JSON.stringify(data));
  app.setErrorHandler((error: FastifyError, _, reply) => {
    const { status, text: words } = problemIn(error) ?? fromFramework(error);
    if (status >= 500) app.log.error(error);
    return reply.code(status).type('application/json').send({ message: words.en, text: words });
  });

  await app.register(cookie);
  await app.register(rateLimit, { max: REQUESTS_A_MINUTE, timeWindow: '1 minute' });
  await app.register(swagger, {
    openapi: {
      openapi: '3.1.0',
      info: { title: 'Sporklar', version: '1' },
      components: { securitySchemes: { cookie: { type: 'apiKey', in: 'cookie', name: COOKIE } } },
    },
  });
  await app.register(websocket, { options: { maxPayload: SOCKET_LIMITS.messageBytes } });
  app.addHook('onRequest', (request, reply, done) => {
    reply.headers(SECURITY_HEADERS);
    checkSite(request, publicUrl);
    done();
  });
  if (existsSync(PAGES)) await app.register(staticFiles, { root: PAGES });

  const api = new Api(app, store, rooms, publicUrl?.protocol === 'https:');
  api.route(
    'GET',
    '/api/health',
    { summary: 'Says that the server is up', access: 'anyone', output: z.object({ status: z.literal('ok') }) },
    () => ({ status: 'ok' }),
  );
  api.route('GET', '/api/openapi.json', { summary: 'This description', access: 'anyone' }, () => app.swagger());
  api.route(
    'GET',
    '/api/socket-requests.json',
    { summary: 'The JSON Schema of what a socket may be sent', access: 'anyone' },
    () => jsonSchema(deskRequest),
  );
  addAccountRoutes(api);
  const builtIn = readExercises();
  const library = onceAsync(async () => new Library(await api.aside.do('librarySources', builtIn)));
  addExerciseRoutes(api, addScenarioRoutes(api, builtIn));
  addDebriefRoutes(api);
  addWhatIfRoutes(api);
  addTraineeRoutes(api);
  addInForceRoutes(api);
  addSchemaRoutes(api);
  addLibraryRoutes(api, library);
  await addRulebookRoutes(api, library);
  await addUploadRoutes(api);
  await app.register(checkRoutes);
  return app;
}

function fromFramework({ statusCode = 500, message }: FastifyError): Problem {
  if (statusCode === 429)
    return new Problem(429, 'For mange kald. Vent et minut.', 'Too many requests. Wait a minute.');
  if (statusCode === 413)
    return new Problem(
      413,
      `Et kald må højst fylde ${SOCKET_LIMITS.messageBytes} byte.`,
      `A request may be ${SOCKET_LIMITS.messageBytes} bytes at most.`,
    );
  return statusCode < 500
    ? new Problem(statusCode, `Ugyldigt kald (${message}).`, `Invalid request (${message}).`)
    : new Problem(500, 'Der skete en fejl i Sporklar.', 'Sporklar met a fault of its own.');
}
