import { networkInterfaces } from 'node:os';
import { setFlagsFromString } from 'node:v8';
import { InputError } from '../kernel/input-error.ts';
import { buildApp } from '../server/app.ts';
import { lockFolder, openDatabase } from '../server/store/database.ts';
import { Store } from '../server/store/store.ts';

export interface ServeOptions {
  readonly port: number;
  readonly host: string;
  readonly data: string;
  readonly publicUrl?: URL;
}

export async function serve({ port, host, data, publicUrl }: ServeOptions): Promise<void> {
  // Left to itself, V8 lets the heap grow to four times what is in use before it collects.
  setFlagsFromString('--heap-growing-percent=60');
  // It would also take the lines of every update for long-lived, since the same code draws those that are kept.
  setFlagsFromString('--no-allocation-site-pretenuring');
  const unlock = lockFolder(data);
  const db = openDatabase(data);
  const store = new Store(db);
  const app = await buildApp(store, { publicUrl });
  app.addHook('onClose', () => {
    db.close();
    unlock();
  });

  let address: string;
  try {
    address = await app.listen({ port, host });
  } catch (error) {
    await app.close();
    const { code } = error as NodeJS.ErrnoException;
    const problem =
      code === 'EADDRINUSE'
        ? 'the port is in use; choose another with --port'
        : `cannot listen there (${code ?? 'unknown cause'})`;
    throw new InputError(problem, { place: `${host}:${port}` });
  }
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => void app.close());

  const shown = publicUrl?.href.replace(/\/$/, '') ?? address;
  const lines = [`Sporklar is running at ${shown}`, ...(publicUrl ? [] : reach(host, new URL(address).port))];
  if (!store.people.hasInstructor)
    lines.push(
      `To become its first instructor, open this one-time link: ${shown}/#/invitation/${store.people.inviteFirstInstructor()}`,
    );
  console.log(lines.join('\n'));
}

function reach(host: string, port: string): string[] {
  if (/^(127\.|::1$|localhost$)/.test(host))
    return ['Only this computer can reach it. For a class, start it with --host 0.0.0.0.'];
  if (host !== '0.0.0.0' && host !== '::') return [];
  return Object.values(networkInterfaces())
    .flatMap((addresses) => addresses ?? [])
    .filter(({ internal, family }) => !internal && family === 'IPv4')
    .map(({ address }) => `Others on the network reach it at http://${address}:${port}`);
}
