import { InputError } from '../../kernel/input-error.ts';
import { idCell } from '../csv/cells.ts';
import type { Feed } from './feed.ts';

export interface Agency {
  readonly id: string;
  readonly name: string;
  readonly timeZone: string;
}

/** None if agency.txt is missing or unreadable: the trips can be run without it. */
export async function readAgencies(feed: Feed): Promise<Agency[]> {
  const agencies: Agency[] = [];
  try {
    await feed.read('agency', { required: ['agency_name'], optional: ['agency_id', 'agency_timezone'] }, (row) => {
      const id = row.optional('agency_id', idCell) ?? '';
      agencies.push({ id, name: row.text('agency_name'), timeZone: row.text('agency_timezone') });
    });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return [];
  }
  return agencies;
}
