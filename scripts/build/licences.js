import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const PACKAGE_FOLDER = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/;

function noticeOf(folder) {
  const { name, version, license, author } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
  const terms = file
    ? readFileSync(join(folder, file), 'utf8').trim()
    : `By ${author?.name ?? author}. It comes without a licence file. The terms: https://spdx.org/licenses/${license}.html`;
  return `${name} ${version} (${license})\n\n${terms}\n`;
}

/** The licence of each package that one of these source files belongs to. */
export function licencesOf(files) {
  const folders = new Set(files.flatMap((file) => PACKAGE_FOLDER.exec(file.replace(/^\0/, '')) ?? []));
  const notices = [...folders].map(noticeOf).sort();
  return ['The files in this folder contain these libraries.\n', ...notices].join(`\n${'-'.repeat(80)}\n`);
}
