import { useEffect, useReducer, useRef } from 'react';
import type { Debrief } from '../../exercise/debrief.ts';
import type { Text } from '../../kernel/text.ts';
import type { Command } from '../../operations/commands/command.ts';
import type { Utterance } from '../../operations/radio/radio.ts';
import type { LogEntry } from '../../operations/railway.ts';
import type { CommandResult, DeskMessage, DeskSetting, DeskState, ServerMessage } from '../../server/protocol.ts';
import { WORDS } from '../language/words.ts';

const NO_SUCH_EXERCISE = 4404;
const RETRY_MS = 1500;
const NOT_CONNECTED: CommandResult = { refusal: { reason: { da: WORDS.disconnected[0], en: WORDS.disconnected[1] } } };

export interface Received {
  readonly link: 'up' | 'down' | 'gone';
  readonly setting?: DeskSetting;
  readonly state?: DeskState;
  readonly radio: readonly Utterance[];
  readonly log: readonly LogEntry[];
  readonly debrief?: Debrief;
  readonly error?: Text;
}

export interface Connection extends Received {
  readonly send: (message: DeskMessage) => void;
  readonly command: (command: Command, anyway: boolean) => Promise<CommandResult>;
}

const appended = <T>(lines: readonly T[], more: readonly T[]) => (more.length > 0 ? [...lines, ...more] : lines);

function receive(before: Received, message: ServerMessage | { type: 'closed'; code: number }): Received {
  switch (message.type) {
    case 'setting':
      return { ...before, link: 'up', setting: message.setting, radio: [], log: [] };
    case 'state': {
      const state = { ...before.state, ...message.changes } as DeskState;
      return { ...before, state, radio: appended(before.radio, message.radio), log: appended(before.log, message.log) };
    }
    case 'debrief':
      return { ...before, debrief: message.debrief };
    case 'error':
      return { ...before, error: message.message };
    case 'closed':
      return { ...before, link: message.code === NO_SUCH_EXERCISE ? 'gone' : 'down' };
    case 'result':
      return before;
  }
}

/** Keeps a socket open to an exercise, and what has come over it. */
export function useConnection(id: string): Connection {
  const [received, dispatch] = useReducer(receive, { link: 'down', radio: [], log: [] });
  const socket = useRef<WebSocket>(undefined);
  const awaited = useRef(new Map<number, (result: CommandResult) => void>());
  const sent = useRef(0);

  useEffect(() => {
    const answers = awaited.current;
    let retry: number | undefined;
    function connect(): void {
      const address = new URL(`api/exercises/${id}/socket`, location.href);
      address.protocol = address.protocol.replace('http', 'ws');
      const opened = (socket.current = new WebSocket(address));
      opened.onmessage = ({ data }: MessageEvent<string>) => {
        const message = JSON.parse(data) as ServerMessage;
        if (message.type !== 'result') return dispatch(message);
        answers.get(message.id)?.(message);
        answers.delete(message.id);
      };
      opened.onclose = ({ code }) => {
        dispatch({ type: 'closed', code });
        for (const answer of answers.values()) answer(NOT_CONNECTED);
        answers.clear();
        if (code !== NO_SUCH_EXERCISE) retry = window.setTimeout(connect, RETRY_MS);
      };
    }
    connect();
    return () => {
      clearTimeout(retry);
      if (socket.current) socket.current.onclose = null;
      socket.current?.close();
    };
  }, [id]);

  function send(message: DeskMessage): boolean {
    if (socket.current?.readyState !== WebSocket.OPEN) return false;
    socket.current.send(JSON.stringify(message));
    return true;
  }

  const command = (given: Command, anyway: boolean) =>
    new Promise<CommandResult>((resolve) => {
      if (send({ type: 'command', id: ++sent.current, command: given, anyway }))
        awaited.current.set(sent.current, resolve);
      else resolve(NOT_CONNECTED);
    });

  return { ...received, send, command };
}
