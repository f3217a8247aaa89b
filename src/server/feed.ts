import type { Railway } from '../operations/railway.ts';
import type { DeskState, ServerMessage } from './protocol.ts';

export interface Listener {
  send(message: ServerMessage): void;
  /** It has yet to take in what it was last sent. */
  readonly behind: boolean;
}

/** Remembers what one desk has been sent, so that it gets only what has changed since. */
export class Feed {
  private readonly sent = new Map<string, string>();
  private radio = 0;
  private log = 0;

  constructor(readonly listener: Listener) {}

  update(state: DeskState, { radio: { transcript }, log }: Railway): void {
    if (this.listener.behind) return;
    const changed = Object.entries(state).filter(([field, value]) => {
      const written = JSON.stringify(value);
      return this.sent.get(field) !== written && this.sent.set(field, written);
    });
    const sinceStart = <T extends { at: number }>(lines: readonly T[], from: number) =>
      lines.slice(from).filter(({ at }) => at >= 0);
    this.listener.send({
      type: 'state',
      changes: Object.fromEntries(changed),
      radio: sinceStart(transcript, this.radio),
      log: sinceStart(log, this.log),
    });
    this.radio = transcript.length;
    this.log = log.length;
  }
}
