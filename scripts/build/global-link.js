// `npm install -g GIT_URL` prepares its temporary clone with a second `npm install`, which inherits -g. That one
// replaces the folder that is being installed with a link to the clone, and the clone is then deleted.
// See https://github.com/npm/cli/issues/3692.
import { copyFileSync, existsSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';

/** npm sets this only while it prepares a temporary clone. */
export const inTemporaryClone = '_PACOTE_NO_PREPARE_' in process.env;

/** Where that has happened, puts a folder back in the link's place, and gives its path. */
export function undoGlobalLink() {
  const { npm_config_global_prefix: prefix, npm_package_name: name } = process.env;
  if (!inTemporaryClone || !prefix || !name) return undefined;
  const folder = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', name);
  if (!existsSync(folder) || realpathSync(folder) !== process.cwd()) return undefined;
  unlinkSync(folder);
  mkdirSync(folder, { recursive: true });
  // The dependencies that the first npm had unpacked there are lost, and are installed again from these.
  for (const file of ['package.json', 'package-lock.json']) copyFileSync(file, join(folder, file));
  return folder;
}
