import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** The folders of dist/, and what fills each. */
const PARTS = {
  cli: async () => (await import('./program.js')).buildProgram(),
  web: async () => (await import('vite')).build(),
  types: async () => (await import('./declarations.js')).writeDeclarations(),
};

const filesIn = (folder) => readdirSync(folder, { recursive: true }).map((name) => join(folder, name));

/** Changes whenever something that a build reads does. */
function fingerprint() {
  const sources = ['package.json', 'package-lock.json', 'tsconfig.json', 'vite.config.js'];
  const hash = createHash('sha256');
  for (const file of [...sources, ...filesIn('scripts/build'), ...filesIn('src')].sort()) {
    const { size, mtimeMs } = statSync(file, { throwIfNoEntry: false }) ?? {};
    hash.update(`${file} ${size} ${mtimeMs}\n`);
  }
  return hash.digest('hex');
}

const stampOf = (part) => `dist/${part}.stamp`;

export async function build(parts) {
  const stamp = fingerprint();
  for (const part of parts) {
    for (const old of [stampOf(part), `dist/${part}`]) rmSync(old, { recursive: true, force: true });
    await PARTS[part]();
    writeFileSync(stampOf(part), stamp);
  }
}

export function outOfDate(parts) {
  const stamp = fingerprint();
  const isBuilt = (part) => existsSync(`dist/${part}`) && existsSync(stampOf(part));
  return parts.filter((part) => !isBuilt(part) || readFileSync(stampOf(part), 'utf8') !== stamp);
}
