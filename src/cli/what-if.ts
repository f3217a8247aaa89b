import { writeFileSync } from 'node:fs';
import { enquiriesAmong, enquiryNamed } from '../analysis/what-if/enquiry.ts';
import { barrierName } from '../analysis/what-if/table.ts';
import { Exercise } from '../exercise/exercise.ts';
import { HAZARD_NAMES } from '../exercise/names.ts';
import { readExercises } from '../formats/catalogue.ts';
import { readScenario } from '../formats/scenario-reader.ts';
import { barrierCsv } from '../formats/what-if-csv.ts';
import { InputError, rejectAt } from '../kernel/input-error.ts';
import type { Language } from '../kernel/text.ts';
import { basesFor } from '../workers/bases.ts';
import { MOST_VARIANTS, USUAL_VARIANTS, whatIf, type WhatIf } from '../workers/what-if.ts';
import { keep, onThreads, type LongRunOptions } from './long-run.ts';
import { asJson, columns } from './print.ts';
import { writing } from './writing.ts';

export interface WhatIfFlags extends LongRunOptions {
  readonly variants?: number;
  readonly seed: number;
  readonly pairs: boolean;
  readonly scenario?: string;
  readonly csv?: string;
  readonly lang: Language;
}

const WORDS = {
  en: {
    head: ['left out', 'runs', 'hazard', 'which', 'otherwise caught by'],
    from: 'variants of',
    stopped: 'Stopped before the end.',
    never: 'did not come up',
    pairs: 'other pairs came up, and did no harm that one of their steps did not do alone.',
  },
  da: {
    head: ['udeladt', 'kørsler', 'fare', 'hvilken', 'ellers stoppet af'],
    from: 'varianter af',
    stopped: 'Stoppet før tid.',
    never: 'kom ikke i brug',
    pairs: 'andre par kom i brug og gjorde ikke skade, som ét af deres trin ikke gjorde alene.',
  },
};

export async function runWhatIf(name: string, flags: WhatIfFlags): Promise<void> {
  const { variants = USUAL_VARIANTS, seed, pairs, csv, lang } = flags;
  const enquiry = enquiryNamed(name, enquiriesAmong(readExercises()));
  if (!enquiry)
    throw new InputError(
      `"${name}" is not a simulated procedure, or a step of one; try ORS:PS.386. "sporklar rules" lists the ids`,
    );
  if (variants < 1 || variants > MOST_VARIANTS) rejectAt('--variants', `expected 1 to ${MOST_VARIANTS}`);
  const own = flags.scenario === undefined ? undefined : await readScenario(flags.scenario);
  own?.placing(() => new Exercise(own.scenario));
  const bases = own ? new Map([[own.file, own.scenario]]) : await basesFor(enquiry);
  if (csv) writing(csv, () => writeFileSync(csv, '', { flag: 'a' }));

  const result = await onThreads(flags, (pool, onProgress) =>
    whatIf(enquiry, bases, { variants, seed, pairs }, pool.run, onProgress),
  );
  const rows = result.rows.map(({ scenario, ...row }) => ({
    ...row,
    file: scenario && keep(flags, row.steps.map(({ id }) => id).join('-and-'), scenario),
  }));
  if (csv) writing(csv, () => writeFileSync(csv, barrierCsv(rows, lang)));
  console.log(flags.json ? asJson({ ...result, rows }) : printed(result, lang));
  if (!flags.json) for (const { file } of rows) if (file) console.log(`sporklar run ${file}`);
}

function printed({ procedure, title, variants, exercises, rows, note, stopped }: WhatIf, language: Language): string {
  const words = WORDS[language];
  const shown = rows.filter(({ steps, onlyTogether }) => steps.length === 1 || onlyTogether > 0);
  const table = shown.map(({ steps, runs, harmful, hazards, barriers }) => [
    steps.map(({ id }) => id).join(' + '),
    runs,
    harmful,
    hazards.map((each) => `${HAZARD_NAMES[each.kind][language]} ${each.runs}`).join(', '),
    runs === 0 ? words.never : barriers.map((each) => `${barrierName(each.barrier)[language]} ${each.runs}`).join(', '),
  ]);
  return [
    `${procedure} ${title[language]}\n${variants} ${words.from} ${exercises.join(', ')}`,
    stopped && words.stopped,
    columns([words.head, ...table]),
    rows.length > shown.length && `${rows.length - shown.length} ${words.pairs}`,
    note[language],
  ]
    .filter(Boolean)
    .join('\n\n');
}
