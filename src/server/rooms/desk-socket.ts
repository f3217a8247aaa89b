import type { WebSocket } from '@fastify/websocket';
import { text } from '../../kernel/text.ts';
import { Problem, problemIn } from '../problem.ts';
import { deskRequest, type DeskRequest, type ServerMessage } from '../protocol.ts';
import type { Person } from '../store/people.ts';
import { valid } from '../valid.ts';
import type { Listener } from './feed.ts';
import type { Room } from './room.ts';

export const SOCKET_LIMITS = { messageBytes: 16 * 1024, messagesASecond: 50, backlogBytes: 1024 * 1024 } as const;
const POLICY_VIOLATION = 1008;
/** A close code of our own is this plus an HTTP status. */
const OWN_CODES = 4000;
/** A socket that has not answered one ping by the time of the next is cut. */
const PING_MS = 20_000;

const CANNOT_OPEN = text(
  'Øvelsen kan ikke åbnes på grund af en fejl i Sporklar.',
  'The exercise cannot be opened because of a fault in Sporklar.',
);

/** Connects a socket to a room. `enter` gives nothing for an exercise that is over. */
export function attendDesk(
  socket: WebSocket,
  takesPatches: boolean,
  enter: () => Promise<{ room: Room; person: Person } | undefined>,
  report: (error: unknown) => void,
): void {
  const listener: Listener = {
    send: (message) => socket.send(JSON.stringify(message)),
    close: (status) => socket.close(OWN_CODES + status),
    takesPatches,
    get behind() {
      return socket.bufferedAmount > SOCKET_LIMITS.backlogBytes;
    },
  };
  const entered = enter()
    .then((seated) => {
      if (!seated) {
        listener.send({ type: 'over' });
        listener.close(200);
      } else if (socket.readyState === socket.OPEN) socket.on('close', seated.room.join(seated.person, listener));
      return seated;
    })
    .catch((error: unknown) => {
      const problem = problemIn(error);
      if (problem !== error) report(error);
      listener.send({ type: 'error', message: problem?.text ?? CANNOT_OPEN });
      // Trying again would only meet the same bug.
      listener.close(problem?.status ?? 422);
      return undefined;
    });

  keepAlive(socket);
  let second = { began: 0, messages: 0 };
  socket.on('message', (data: Buffer) => {
    if (socket.readyState !== socket.OPEN) return;
    if (performance.now() - second.began > 1000) second = { began: performance.now(), messages: 0 };
    if (++second.messages > SOCKET_LIMITS.messagesASecond)
      socket.close(POLICY_VIOLATION, `More than ${SOCKET_LIMITS.messagesASecond} messages a second`);
    else
      void entered.then(async (seated) => {
        const reply = seated && (await replyTo(data.toString(), seated.room, seated.person));
        if (reply) listener.send(reply);
      });
  });
}

function keepAlive(socket: WebSocket): void {
  let answered = true;
  const timer = setInterval(() => {
    if (answered) socket.ping();
    else socket.terminate();
    answered = false;
  }, PING_MS).unref();
  socket.on('pong', () => (answered = true)).on('close', () => clearInterval(timer));
}

async function replyTo(data: string, room: Room, person: Person): Promise<ServerMessage | undefined> {
  let sent: unknown;
  try {
    sent = JSON.parse(data);
  } catch {
    return { type: 'error', message: text('Beskeden er ikke JSON.', 'The message is not JSON.') };
  }
  let request: DeskRequest;
  try {
    request = valid(deskRequest, sent);
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    const id = typeof sent === 'object' && sent !== null && 'id' in sent ? sent.id : undefined;
    return typeof id === 'number' || typeof id === 'string'
      ? { type: 'result', id, refusal: { reason: error.text } }
      : { type: 'error', message: error.text };
  }
  const answer = await room.request(person, request);
  return answer && { type: 'result', id: request.id, ...answer };
}
