import { EntryList, type Spot } from '../../kernel/entries.ts';
import { text } from '../../kernel/text.ts';

/** One stop of a trip. Times are seconds after the midnight that starts the service day, and may pass 24 hours. */
export interface Call {
  /** The station's name in the network. */
  readonly station: string;
  readonly arrival: number;
  readonly departure: number;
}

/** One journey under one train number (ORS:Def.289). */
export interface Trip {
  readonly number: string;
  readonly line: string;
  /** At least two, in running order. */
  readonly calls: readonly Call[];
}

const TRIPS = new EntryList('timetable.trips', text('tur', 'trip'), 'turen');

/** Where a trip stands in a scenario, for errors. */
export const tripAt = (number: string): Spot => TRIPS.named(number, { number });
