import { text } from '../../kernel/text.ts';
import type { Answer, DeskRequest, ServerMessage } from '../../server/protocol.ts';

type WithoutId<T> = T extends unknown ? Omit<T, 'id'> : never;
export type Request = WithoutId<DeskRequest>;

export type LinkEvent =
  Exclude<ServerMessage, { type: 'result' }> | { readonly type: 'closed'; readonly forGood: boolean };

const RETRY_MS = 1000;
const MET_A_BUG = 4500;
const NOT_CONNECTED: Answer = {
  refusal: {
    reason: text('Der er ingen forbindelse, så det blev ikke sendt.', 'There is no connection, so that was not sent.'),
  },
};

/** The server's own close codes are 4000 plus an HTTP status. */
const isForGood = (code: number): boolean => code >= 4000 && code < 4500;

/** A socket to an exercise that comes back when it is lost, and sends again whatever had not been answered. */
export class Link {
  private socket: WebSocket;
  private retry: number | undefined;
  private readonly unanswered = new Map<DeskRequest['id'], { sent: DeskRequest; resolve: (answer: Answer) => void }>();
  /** `randomUUID` is missing on a classroom's plain HTTP. */
  private readonly prefix = crypto.getRandomValues(new Uint32Array(3)).join('.');
  private count = 0;

  constructor(
    private readonly exercise: string,
    private readonly hear: (event: LinkEvent) => void,
  ) {
    this.socket = this.connect();
  }

  request(request: Request): Promise<Answer> {
    if (this.socket.readyState !== WebSocket.OPEN) return Promise.resolve(NOT_CONNECTED);
    const sent = { ...request, id: `${this.prefix}-${++this.count}` };
    this.socket.send(JSON.stringify(sent));
    return new Promise((resolve) => this.unanswered.set(sent.id, { sent, resolve }));
  }

  close(): void {
    clearTimeout(this.retry);
    this.socket.onclose = null;
    this.socket.close();
  }

  private connect(): WebSocket {
    const address = new URL(`api/exercises/${this.exercise}/socket?patches`, location.href);
    address.protocol = address.protocol.replace('http', 'ws');
    const socket = new WebSocket(address);
    socket.onopen = () => this.unanswered.forEach(({ sent }) => socket.send(JSON.stringify(sent)));
    socket.onmessage = ({ data }: MessageEvent<string>) => {
      const message = JSON.parse(data) as ServerMessage;
      if (message.type === 'result') {
        this.unanswered.get(message.id)?.resolve(message);
        this.unanswered.delete(message.id);
      } else this.hear(message);
    };
    socket.onclose = ({ code }) => {
      this.hear({ type: 'closed', forGood: isForGood(code) });
      // An exercise comes back paused, and an old wish for speed must not start it. Nor is a bug to be met again.
      for (const [id, { sent, resolve }] of this.unanswered) {
        if (sent.type !== 'pace' && code !== MET_A_BUG) continue;
        resolve(NOT_CONNECTED);
        this.unanswered.delete(id);
      }
      if (!isForGood(code)) this.retry = window.setTimeout(() => (this.socket = this.connect()), RETRY_MS);
    };
    return socket;
  }
}
