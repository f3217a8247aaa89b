import { EntryList, fieldOf, spotAt, type Spot } from '../kernel/entries.ts';
import { rejectAt } from '../kernel/input-error.ts';
import { text, type Text } from '../kernel/text.ts';
import type { ScriptLine } from './scenario.ts';

/** The lists of a scenario, as errors speak of them. */
export const IN_SCENARIO = {
  trains: new EntryList('trains', text('tog', 'train'), 'toget'),
  stock: new EntryList('stock', text('materiel', 'stock'), 'materiellet'),
  restrictions: new EntryList('restrictions', text('hastighedsnedsættelse', 'restriction'), 'hastighedsnedsættelsen'),
  possessions: new EntryList('possessions', text('sporspærring', 'possession'), 'sporspærringen'),
  shuntingAreas: new EntryList('shuntingAreas', text('rangerområde', 'shunting area'), 'rangerområdet'),
  gangs: new EntryList('gangs', text('arbejdshold', 'gang'), 'arbejdsholdet'),
  jobs: new EntryList('jobs', text('arbejde', 'job'), 'arbejdet'),
  signallers: new EntryList('signallers', text('trafikleder', 'signaller'), 'trafiklederen'),
} as const;

export const scriptLineAt = (line: ScriptLine, index: number): Spot => ({
  ...spotAt('script', index),
  place: `script[${index}] (${line.do})`,
});

export const notJudged = (rule: string): Text =>
  text(`"${rule}" er ikke en regel, der bedømmes eller attesteres`, `"${rule}" is not a judged or attested rule`);

export function rejectKm(spot: Spot, field: string, km: number, track: string): never {
  rejectAt(
    fieldOf(spot, field),
    text(`der er ingen km ${km} på spor "${track}"`, `there is no km ${km} on track "${track}"`),
  );
}
