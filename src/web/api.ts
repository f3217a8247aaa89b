import { useEffect, useState } from 'react';
import { text, type Text } from '../kernel/text.ts';
import type { ListedExercise } from '../server/routes/exercises.ts';
import type { Person } from '../server/store/people.ts';

const NO_ANSWER = text('Serveren svarer ikke.', 'The server does not answer.');

export class Refused extends Error {
  /** `answer` is all that the server sent. */
  constructor(
    readonly text: Text,
    readonly answer?: unknown,
  ) {
    super(text.en);
  }
}

export const reasonFor = (error: unknown): Text => (error instanceof Refused ? error.text : NO_ANSWER);

export async function call<T>(method: 'GET' | 'POST' | 'DELETE', path: string, body?: object): Promise<T> {
  const sent =
    body instanceof File
      ? { headers: { 'content-type': 'application/octet-stream' }, body }
      : body && { headers: { 'content-type': 'application/json' }, body: JSON.stringify(body) };
  const response = await fetch(`api/${path}`, { method, ...sent });
  const answer: unknown = response.status === 204 ? undefined : await response.json();
  if (!response.ok) throw new Refused((answer as { text?: Text }).text ?? NO_ANSWER, answer);
  return answer as T;
}

interface Fetched<T> {
  readonly data?: T;
  readonly problem?: Text;
}

/** What a path gives, fetched when the page opens and again on `reload`. With a body it is posted. */
export function useFetched<T>(path: string, body?: object): Fetched<T> & { reload: () => void } {
  const [fetched, setFetched] = useState<Fetched<T> & { path?: string }>({});
  const [round, setRound] = useState(0);
  const written = body && JSON.stringify(body);
  useEffect(() => {
    let wanted = true;
    call<T>(written ? 'POST' : 'GET', path, written ? (JSON.parse(written) as object) : undefined).then(
      (data) => wanted && setFetched({ path, data }),
      (error: unknown) => wanted && setFetched({ path, problem: reasonFor(error) }),
    );
    return () => void (wanted = false);
  }, [path, written, round]);
  return { ...(fetched.path === path && fetched), reload: () => setRound(round + 1) };
}

export const useMe = () => useFetched<{ person: Person | null }>('me');

/** Runs one thing at a time that the user has asked for, and keeps the reason if it fails. */
export function useAction(): {
  run: (action: () => Promise<unknown>) => void;
  busy: boolean;
  problem: Text | undefined;
} {
  const [{ busy, problem }, set] = useState<{ busy: boolean; problem?: Text }>({ busy: false });
  function run(action: () => Promise<unknown>): void {
    set({ busy: true });
    action().then(
      () => set({ busy: false }),
      (error: unknown) => set({ busy: false, problem: reasonFor(error) }),
    );
  }
  return { run, busy, problem };
}

export const open = ({ id }: ListedExercise): void => location.assign(`#/exercises/${id}`);

export const startExercise = async (options: {
  scenario: string;
  guided: boolean;
  class?: boolean;
  seat?: string;
}): Promise<void> => open(await call('POST', 'exercises', options));

/** An address on this server, to hand to someone else. */
export const linkTo = (path: string): string => new URL(`#/${path}`, location.href).href;
