import type { WebSocket } from '@fastify/websocket';
import { refuse } from '../kernel/refusal.ts';
import { text } from '../kernel/text.ts';
import type { Listener } from './feed.ts';
import { deskMessage } from './protocol.ts';
import type { Room } from './room.ts';
import type { Rooms } from './rooms.ts';

export const SOCKET_LIMITS = { messageBytes: 16 * 1024, messagesASecond: 50, backlogBytes: 1024 * 1024 } as const;
const POLICY_VIOLATION = 1008;

/** Seats a socket at a room's signaller desk. */
export function attendDesk(socket: WebSocket, room: Room, rooms: Rooms): void {
  const listener: Listener = {
    send: (message) => socket.send(JSON.stringify(message)),
    get behind() {
      return socket.bufferedAmount > SOCKET_LIMITS.backlogBytes;
    },
  };
  socket.on('close', room.join(listener));

  let second = { began: 0, messages: 0 };
  socket.on('message', (data: Buffer) => {
    if (performance.now() - second.began > 1000) second = { began: performance.now(), messages: 0 };
    if (++second.messages > SOCKET_LIMITS.messagesASecond)
      return socket.close(POLICY_VIOLATION, `More than ${SOCKET_LIMITS.messagesASecond} messages a second`);
    rooms.guarded(room, () => receive(data.toString(), room, listener));
  });
}

function receive(data: string, room: Room, listener: Listener): void {
  let sent: unknown;
  try {
    sent = JSON.parse(data);
  } catch {
    return listener.send({ type: 'error', message: text('Beskeden er ikke JSON.', 'The message is not JSON.') });
  }
  const { data: message, error } = deskMessage.safeParse(sent);
  if (!message) {
    const problem = error.issues.map(({ path, message: cause }) => `${path.join('.')}: ${cause}`).join('; ');
    const refusal = refuse(`Ugyldigt indhold (${problem}).`, `Invalid input (${problem}).`);
    const id = typeof sent === 'object' && sent !== null && 'id' in sent ? sent.id : undefined;
    return listener.send(
      typeof id === 'number' ? { type: 'result', id, refusal } : { type: 'error', message: refusal.reason },
    );
  }
  if (message.type === 'pace') room.setPace(message.pace);
  else if (message.type === 'end') room.end();
  else listener.send({ type: 'result', id: message.id, ...room.give(message.command, message.anyway) });
}
