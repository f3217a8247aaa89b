import type { Trip } from '../../signalling/timetable/trip.ts';
import type { NewNetworkOptions } from '../new-network.ts';
import type { PackedScenario } from '../scenario-writer.ts';
import type { FileFault } from '../validate/findings.ts';
import type { Preview } from './preview.ts';

export const UPLOAD_KINDS = ['exercise', 'network', 'timetable'] as const;
export type UploadKind = (typeof UPLOAD_KINDS)[number];

/** An earlier upload, which a new one may name. */
export interface Shelved {
  readonly id: string;
  readonly kind: UploadKind;
  readonly name: string;
  readonly file: string;
  readonly scenario: PackedScenario;
  readonly isDay: boolean;
}

/** Its `rulebook`, `routes` and `agencies` are for a network that is made from stations or a feed. */
export interface UploadJob extends Pick<NewNetworkOptions, 'rulebook' | 'routes' | 'agencies'> {
  /** Where the server has put the bytes. It is the only file that is read, but for the built-in ones. */
  readonly path: string;
  /** What its sender calls it. */
  readonly file: string;
  readonly kind?: UploadKind | undefined;
  /** The name of the network that a timetable is to run on. */
  readonly network?: string | undefined;
  /** The day of a timetable. By default it is a feed's busiest, and for a pattern today. */
  readonly date?: string | undefined;
  readonly today: string;
  readonly shelf: readonly Shelved[];
}

/** An upload that another was read with, and the hash that it had then. */
export interface Use {
  readonly id: string;
  readonly hash: string;
}

/** An upload that is ready to be kept. */
export interface Accepted {
  readonly kind: UploadKind;
  /** The name that it gets unless it is given another. */
  readonly name: string;
  /** Whatever its kind, it is kept as a scenario that stands on its own, so that a class needs nothing else. */
  readonly scenario: PackedScenario;
  readonly uses: readonly Use[];
  /** What it takes to read its source again, if that is kept. */
  readonly readWith: Pick<UploadJob, 'network' | 'date'> | undefined;
  /** Its scenario is a timetable's whole day, of which a class takes a part. */
  readonly isDay: boolean;
  readonly preview: Preview;
  /** What a download gives: the file as it came, or the network that was made from it. A large feed has none. */
  readonly source: { readonly file: string; readonly bytes: Uint8Array } | undefined;
}

export type Reading =
  | { readonly accepted: Accepted }
  | { readonly accepted?: undefined; readonly faults: readonly FileFault[]; readonly hasMore: boolean };

/** Names are the same whatever their case. */
export const uploadKey = (name: string): string => name.normalize('NFKC').trim().toLowerCase();

/** `branch` of `nets/branch.yaml`. */
export const stemOf = (path: string): string =>
  path
    .replace(/[/\\]+$/, '')
    .replace(/^.*[/\\]/s, '')
    .replace(/(\.(ya?ml|json|zip|csv|tsv))?(\.txt)?$/i, '');

/** Whether a trip is under way at some time between these seconds. */
export const runsBetween = ({ calls }: Trip, from: number, to: number): boolean =>
  (calls.at(-1)?.arrival ?? 0) >= from && (calls[0]?.departure ?? 0) <= to;
