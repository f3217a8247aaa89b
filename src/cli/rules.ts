import { readCatalogue, readExercises } from '../formats/catalogue.ts';
import type { Language } from '../kernel/text.ts';
import { asJson } from './print.ts';

export interface RulesOptions {
  readonly json?: boolean;
  readonly lang: Language;
}

export function listRules({ json, lang }: RulesOptions): void {
  const rules = readCatalogue();
  if (json) return console.log(asJson(rules));
  const counts = new Map<string, number>();
  for (const { status } of rules) counts.set(status, (counts.get(status) ?? 0) + 1);
  console.log(
    rules.map(({ id, status, summary }) => `${id.padEnd(20)} ${status.padEnd(10)} ${summary[lang]}`).join('\n'),
  );
  console.log(`\n${rules.length}: ${[...counts].map(([status, count]) => `${count} ${status}`).join(', ')}`);
}

export function listExercises({ lang }: RulesOptions): void {
  for (const { name, title } of readExercises()) console.log(`${name.padEnd(28)} ${title[lang]}`);
}
