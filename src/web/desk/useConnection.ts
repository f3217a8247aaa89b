import { useEffect, useReducer, useRef } from 'react';
import { present } from '../../kernel/invariant.ts';
import { patched } from '../../kernel/patch.ts';
import type { Text } from '../../kernel/text.ts';
import type { Utterance } from '../../operations/radio/transcript.ts';
import type { LogEntry } from '../../operations/railway.ts';
import type { Answer, DeskSetting, DeskState } from '../../server/protocol.ts';
import { Link, type LinkEvent, type Request } from './link.ts';

interface Received {
  readonly link: 'up' | 'down' | 'gone' | 'over';
  readonly setting?: DeskSetting;
  readonly state?: DeskState;
  readonly radio: readonly Utterance[];
  readonly log: readonly LogEntry[];
  readonly error?: Text | undefined;
}

export interface Connection extends Received {
  readonly request: (request: Request) => Promise<Answer>;
}

function receive(before: Received, event: LinkEvent): Received {
  if (before.link === 'over') return before;
  switch (event.type) {
    case 'setting':
      return { ...before, setting: event.setting };
    case 'state':
      return { ...before, link: 'up', state: event.changes as DeskState, radio: event.radio, log: event.log };
    case 'patch': {
      const { patch, radio, log } = event;
      return {
        ...before,
        state: patched(before.state, patch) as DeskState,
        radio: radio.length > 0 ? [...before.radio, ...radio] : before.radio,
        log: log.length > 0 ? [...before.log, ...log] : before.log,
        error: patch.pace ? undefined : before.error,
      };
    }
    case 'over':
      return { ...before, link: 'over' };
    case 'error':
      return { ...before, error: event.message };
    case 'closed':
      return { ...before, link: event.forGood ? 'gone' : 'down' };
  }
}

/** What has come from an exercise, and the way to ask things of it. */
export function useConnection(id: string): Connection {
  const [received, dispatch] = useReducer(receive, { link: 'down', radio: [], log: [] });
  const link = useRef<Link>(undefined);
  useEffect(() => {
    const opened = (link.current = new Link(id, dispatch));
    return () => opened.close();
  }, [id]);
  return { ...received, request: (request) => present(link.current, 'link').request(request) };
}
