import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { schemaText } from '../formats/json-schema/json-schema.ts';
import { DOCUMENT_KINDS, KIND_NAMES, type DocumentKind } from '../formats/kinds.ts';
import { writing } from './writing.ts';

export interface SchemaFlags {
  readonly out?: string;
}

function write(kind: DocumentKind, folder: string): void {
  const file = join(folder, `${kind}.schema.json`);
  const text = schemaText(kind);
  writing(file, () => {
    mkdirSync(folder, { recursive: true });
    writeFileSync(file, text);
  });
  console.log(file);
}

export function printSchema(kind: DocumentKind | undefined, { out }: SchemaFlags): void {
  if (out !== undefined) for (const each of kind ? [kind] : DOCUMENT_KINDS) write(each, out);
  else if (kind) process.stdout.write(schemaText(kind));
  else console.log(DOCUMENT_KINDS.map((each) => `${each.padEnd(12)}a ${KIND_NAMES[each]}`).join('\n'));
}
