import { readFileSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { licencesOf } from './licences.js';

const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));

/** zod reaches all its translations from `z`, which no bundler can then leave out. We word our own messages. */
const zodInEnglish = {
  name: 'zod-in-english',
  setup: ({ onLoad }) =>
    onLoad({ filter: /zod.v4.locales.index\.js$/ }, () => ({ contents: "export { default as en } from './en.js';" })),
};

/**
 * Only `dependencies` are loaded at run time. zod and yaml are bundled instead, and so are `devDependencies`:
 * finding and reading their many small files would take longer than all the rest of a planning check.
 */
export const BUNDLE = {
  bundle: true,
  external: Object.keys(dependencies),
  // Its ES modules, of which only the parser is kept.
  alias: { yaml: './node_modules/yaml/browser/index.js' },
  plugins: [zodInEnglish],
  format: 'esm',
  platform: 'node',
  target: 'node20',
  logLevel: 'warning',
};

export async function buildProgram() {
  const { metafile } = await build({
    ...BUNDLE,
    entryPoints: {
      main: 'src/cli/main.ts',
      index: 'src/sdk/index.ts',
      worker: 'src/workers/worker.ts',
      'rulebook-worker': 'src/formats/rulebook/worker.ts',
      'upload-worker': 'src/formats/upload/worker.ts',
    },
    outdir: 'dist/cli',
    splitting: true,
    // Names stay, so that a stack trace or a profile can be read. The rest would only take time to parse.
    minifyWhitespace: true,
    minifySyntax: true,
    lineLimit: 200,
    metafile: true,
  });
  writeFileSync('dist/cli/licences.txt', licencesOf(Object.keys(metafile.inputs)));
}
