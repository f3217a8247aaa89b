// The library's declarations stand alone, so that a user needs neither zod nor any @types package.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import ts from 'typescript';
import { BUNDLE } from './program.js';
import { typeOf } from './type-of.js';

/** These state every type that they export, so each can be declared without checking the rest of the source. */
const DECLARED = ['sdk/index', 'sdk/types', 'kernel/input-error'];

function write(name, text) {
  const file = `dist/types/${name}.d.ts`;
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
}

function declare(name) {
  const fileName = `src/${name}.ts`;
  const { outputText, diagnostics } = ts.transpileDeclaration(readFileSync(fileName, 'utf8'), {
    fileName,
    compilerOptions: { strict: true },
  });
  const [problem] = diagnostics;
  if (problem) throw new Error(`${fileName}: ${ts.flattenDiagnosticMessageText(problem.messageText, '\n')}`);
  write(name, outputText.replaceAll(".ts';", ".js';"));
}

/** In the source these types are inferred from the schemas. Here they are spelled out from the same schemas. */
async function declareInputs() {
  const outfile = resolve('dist/types/inputs.js');
  await build({ ...BUNDLE, entryPoints: ['src/sdk/inputs.ts'], outfile });
  const { jsonSchemas } = await import(pathToFileURL(outfile));
  rmSync(outfile);
  const types = Object.entries(jsonSchemas()).map(([name, schema]) => `export type ${name} = ${typeOf(schema)};\n`);
  write('sdk/inputs', types.join('\n'));
}

export async function writeDeclarations() {
  DECLARED.forEach(declare);
  await declareInputs();
}
