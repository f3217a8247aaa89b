import { networkOf } from '../exercise/set-up.ts';
import { readNetwork } from '../formats/scenario-reader.ts';
import { parseLocalTime } from '../kernel/clock.ts';
import { rejectAt } from '../kernel/input-error.ts';
import { text, type Language } from '../kernel/text.ts';
import { listInForce, type Listing } from '../rules/in-force/listing.ts';
import { asJson, section } from './print.ts';

export interface InForceOptions {
  readonly network: string;
  readonly date: string;
  readonly overlay?: readonly string[];
  readonly json?: boolean;
  readonly lang: Language;
}

const WORDS = {
  overlays: text('Tillæg, der gælder', 'Overlays in force'),
  switchedOff: text('Kan slås til med --overlay', 'Can be switched on with --overlay'),
  procedures: text('Procedurer', 'Procedures'),
  changedDuties: text('Ændrede pligter', 'Changed duties'),
  waived: text('Dispenseret fra', 'Waived'),
  practice: text('antaget praksis', 'assumed practice'),
  practiceFrom: text('praksis antaget efter', 'the practice assumed from'),
  add: text('tilføjer den', 'adds it'),
  tighten: text('skærper', 'tightens'),
  replace: text('erstatter', 'replaces'),
  waive: text('dispenserer fra', 'waives'),
};

function printed(listing: Listing, lang: Language): string {
  const documentLine = ({ id, title }: Listing['overlays'][number]) => `${id.padEnd(18)} ${title}`;
  const targetName = (target = '') =>
    /^OR[SF]:/.test(target) && !target.startsWith(listing.rulebook) ? `${WORDS.practiceFrom[lang]} ${target}` : target;
  const ruleLine = ({ id, title, document, changes }: Listing['procedures'][number]) => {
    const history = changes.map((each) =>
      each.does === 'add'
        ? `${each.document} ${WORDS.add[lang]}`
        : `${each.document} ${WORDS[each.does][lang]} ${targetName(each.target)}`,
    );
    return `${(id || '–').padEnd(18)} ${title} (${history.join('; ') || document || WORDS.practice[lang]})`;
  };
  return [
    `${listing.network}, ${listing.date}: ${listing.rulebook}`,
    ...(['overlays', 'switchedOff'] as const).flatMap((name) =>
      section(WORDS[name][lang], listing[name].map(documentLine)),
    ),
    ...(['procedures', 'changedDuties', 'waived'] as const).flatMap((name) =>
      section(WORDS[name][lang], listing[name].map(ruleLine)),
    ),
  ].join('\n\n');
}

export function showInForce({ network, date, overlay, json, lang }: InForceOptions): void {
  if (!/^\d{4}-\d\d-\d\d$/.test(date) || parseLocalTime(date) === undefined)
    rejectAt('--date', `"${date}" is not a date such as 2023-08-23`);
  const listing = listInForce({ network: networkOf(readNetwork(network)), date, switchedOn: overlay }, lang);
  console.log(json ? asJson(listing) : printed(listing, lang));
}
