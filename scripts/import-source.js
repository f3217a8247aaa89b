// Lets a script use parts of the TypeScript source that the package does not export.
import { rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const inCheckout = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

/** Everything that these files export. They are named from `src/`. */
export async function importSource(...files) {
  // At this depth the source finds `content/` as the built program does.
  const bundle = new URL(`../dist/scripts/${crypto.randomUUID()}.js`, import.meta.url);
  await build({
    stdin: { contents: files.map((file) => `export * from './${file}';`).join('\n'), resolveDir: inCheckout('src') },
    outfile: fileURLToPath(bundle),
    bundle: true,
    packages: 'external',
    format: 'esm',
    platform: 'node',
    target: 'node20',
  });
  try {
    return await import(bundle);
  } finally {
    rmSync(bundle);
  }
}
