import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import cookie from '@fastify/cookie';
import staticFiles from '@fastify/static';
import swagger from '@fastify/swagger';
import websocket from '@fastify/websocket';
import Fastify, { type FastifyInstance } from 'fastify';
import { SOCKET_LIMITS } from './desk-socket.ts';
import { Rooms } from './rooms.ts';
import { addRoutes } from './routes.ts';

/** The built program lies as deep in the package as this file does. */
const PAGES = fileURLToPath(new URL('../../dist/web', import.meta.url));

const HEADERS = {
  'content-security-policy': "default-src 'self'; img-src 'self' data:; frame-ancestors 'none'; base-uri 'none'",
  'x-content-type-options': 'nosniff',
};

export async function buildApp(dataFolder: string): Promise<FastifyInstance> {
  const app = Fastify({
    bodyLimit: SOCKET_LIMITS.messageBytes,
    forceCloseConnections: true,
    logger: { level: 'error' },
  });
  const rooms = new Rooms(dataFolder, (error) => app.log.error(error));
  app.addHook('preClose', (done) => {
    rooms.close();
    done();
  });

  await app.register(cookie);
  await app.register(swagger, { openapi: { info: { title: 'Sporklar', version: '1' } } });
  await app.register(websocket, { options: { maxPayload: SOCKET_LIMITS.messageBytes } });
  if (existsSync(PAGES)) await app.register(staticFiles, { root: PAGES });

  app.addHook('onRequest', async ({ headers: { origin, host } }, reply) => {
    reply.headers(HEADERS);
    // Browsers name the page's origin. Scripts name none, and carry no one else's cookie.
    if (origin !== undefined && !(URL.canParse(origin) && new URL(origin).host === host))
      return reply.code(403).send({ message: 'Requests from another site are refused.' });
    return undefined;
  });
  addRoutes(app, rooms);
  return app;
}
