import { createReadStream } from 'node:fs';
import { readDocument } from '../formats/document.ts';
import { besideATable, PLAN_TABLES, type BesideATable } from '../formats/plan-tables.ts';
import { InputError } from '../kernel/input-error.ts';
import type { Language } from '../kernel/text.ts';
import { answerIn, NOT_CHECKED, VERDICTS } from '../planning/answer.ts';
import { PLANNING_CHECKS, type CheckKind } from '../planning/checks.ts';
import { readPlan } from '../planning/faults.ts';
import { asJson } from './print.ts';

export interface CheckOptions extends BesideATable {
  readonly json?: boolean;
  readonly lang: Language;
}

const TABLE = /\.(csv|tsv)(\.txt)?$/i;

async function planIn(file: string, kind: CheckKind, options: BesideATable): Promise<unknown> {
  const schema = PLANNING_CHECKS[kind].plan;
  const added = besideATable(options);
  const [option] = Object.keys(added);
  if (option && !(kind === 'passage' && TABLE.test(file)))
    throw new InputError('it goes only with a wagon list for passage', { place: `--${option}` });
  if (!TABLE.test(file)) return readDocument(file, schema);
  const readTable = PLAN_TABLES[kind];
  if (!readTable) throw new InputError(`a plan for ${kind} must be in YAML or JSON`, { file });
  const table = await readTable({ file, chunks: createReadStream(file) });
  const { plan, faults: [fault] = [] } = readPlan(schema, { ...table, ...added });
  if (fault?.field === 'line' || fault?.field === 'wind')
    throw new InputError(fault.text.en, { place: `--${fault.field}` });
  if (fault) throw new InputError(fault.text.en, { file, place: fault.field });
  return plan;
}

export async function runCheck(kind: CheckKind, file: string, options: CheckOptions): Promise<void> {
  const { json, lang } = options;
  const { run, title } = PLANNING_CHECKS[kind];
  const answer = answerIn(run(await planIn(file, kind, options)), lang);
  const width = Math.max(12, ...[...answer.working, ...answer.unchecked].map(({ rule }) => rule.length));
  const row = (mark: string, { rule, text }: { rule: string; text: string }) =>
    `  ${mark} ${rule.padEnd(width)} ${text}`;
  const lines = [
    `${title[lang]}: ${VERDICTS[answer.verdict][lang]}`,
    ...answer.working.map((each) => row(each.holds ? '✓' : '✗', each)),
    ...(answer.unchecked.length > 0 ? [`${NOT_CHECKED[lang]}:`] : []),
    ...answer.unchecked.map((each) => row('?', each)),
  ];
  console.log(json ? asJson(answer) : lines.join('\n'));
  process.exitCode = answer.verdict === 'permitted' ? 0 : 1;
}
