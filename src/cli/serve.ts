import { InputError } from '../kernel/input-error.ts';
import { buildApp } from '../server/app.ts';

export interface ServeOptions {
  readonly port: number;
  readonly host: string;
  readonly data: string;
}

export async function serve({ port, host, data }: ServeOptions): Promise<void> {
  const app = await buildApp(data);
  try {
    console.log(`Sporklar is running at ${await app.listen({ port, host })}`);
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
}
