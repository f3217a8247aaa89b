import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, expect } from 'vitest';
import { validateFile } from '../../src/formats/validate/validate.ts';

/** Writes and checks files in a folder that lasts for one test file. */
export function validating() {
  const folder = mkdtempSync(join(tmpdir(), 'sporklar-'));
  afterAll(() => rmSync(folder, { recursive: true }));

  function file(name: string, content: string | Uint8Array): string {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
    return join(folder, name);
  }

  /** Each fault as `line: cause`. */
  const faultsIn = async (content: string, options = {}) =>
    (await validateFile(file('a.txt', content), options)).faults.map(({ line, cause }) => `${line}: ${cause}`);
  return { file, faultsIn };
}

export const like = (...starts: string[]) => starts.map((start) => expect.stringContaining(start));
