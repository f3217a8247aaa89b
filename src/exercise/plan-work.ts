import type { z } from 'zod';
import { fieldOf, partOf, spotAt, type Spot } from '../kernel/entries.ts';
import { rejectAt } from '../kernel/input-error.ts';
import { text } from '../kernel/text.ts';
import { kilometres, kmh, minutes, seconds, type Ms } from '../kernel/units.ts';
import { stretchOf } from '../network/build/place-areas.ts';
import { contains, limitsAround, overlap, type Limit } from '../network/limits.ts';
import { IN_NETWORK, notRising } from '../network/lists.ts';
import type { StretchEntry } from '../network/network-file.ts';
import type { Network, Stretch } from '../network/network.ts';
import { placeAt } from '../network/place.ts';
import { USUAL_WIRE_WORK } from '../operations/isolations.ts';
import { markWorksite } from '../operations/possession-work.ts';
import { Possession, possessionNamed, type Job } from '../operations/possessions.ts';
import type { Railway } from '../operations/railway.ts';
import { speedRestriction } from '../operations/restrictions.ts';
import { setActive } from '../operations/taking-possession.ts';
import { IN_SCENARIO, rejectKm } from './lists.ts';
import type { Scenario } from './scenario.ts';
import type { possessionEntry, restrictionEntry } from './work-entries.ts';

const momentOf = (second: number | undefined): Ms | undefined => (second === undefined ? undefined : seconds(second));

export function stretchOn(network: Network, entry: StretchEntry, place: Spot): Stretch {
  if (entry.toKm <= entry.fromKm) rejectAt(place, notRising(entry.fromKm, entry.toKm));
  for (const end of ['fromKm', 'toKm'] as const)
    if (!placeAt(network.tracks, entry.track, kilometres(entry[end]), 'east'))
      rejectKm(place, end, entry[end], entry.track);
  return stretchOf(entry);
}

/** The markers or buffer stops that have a scenario's stretch between them. */
export const limitsFor = (network: Network, entry: StretchEntry, place: Spot): readonly [Limit, Limit] =>
  limitsAround(network, stretchOn(network, entry, place)) ??
  rejectAt(
    place,
    text(
      'der skal stå et mærke eller en sporstopper i sporet ved eller uden for hver ende',
      'it needs a marker or a buffer stop on its track at or beyond each end',
    ),
  );

function addRestriction(entry: z.output<typeof restrictionEntry>, { network, restrictions }: Railway): void {
  const { id, track, state, reason, windAbove, papers = {} } = entry;
  const place = IN_SCENARIO.restrictions.at(entry);
  if (restrictions.named(id))
    rejectAt(place, text('en anden hastighedsnedsættelse har samme id', 'another restriction has the same id'));
  if (entry.at !== undefined && (entry.until ?? Infinity) < entry.at)
    rejectAt(
      place,
      text(
        `until (${entry.until}) må ikke komme før at (${entry.at})`,
        `until (${entry.until}) must not come before at (${entry.at})`,
      ),
    );
  if (windAbove !== undefined && (entry.at ?? entry.until) !== undefined)
    rejectAt(
      place,
      text(
        'med windAbove følger den vinden og kan hverken have at eller until',
        'one with windAbove follows the wind, so it takes neither at nor until',
      ),
    );
  const onPaper = { track, fromKm: papers.fromKm ?? entry.fromKm, toKm: papers.toKm ?? entry.toKm };
  restrictions.add(
    speedRestriction(
      { ...stretchOn(network, entry, place), id, speed: kmh(entry.speed), state, reason },
      {
        papers: { ...stretchOn(network, onPaper, partOf(place, 'papers')), speed: kmh(papers.speed ?? entry.speed) },
        wantedFrom: momentOf(entry.at),
        wantedUntil: momentOf(entry.until),
        windAbove,
      },
    ),
  );
}

function jobOf(entry: z.output<typeof possessionEntry>, { network, restrictions }: Railway, place: Spot): Job {
  const site = stretchOn(network, entry, place);
  const [needs, leaves] = (['needs', 'leaves'] as const).map((field) => {
    const id = entry[field];
    return id === undefined
      ? undefined
      : (restrictions.named(id) ?? IN_SCENARIO.restrictions.rejectUnknown(id, fieldOf(place, field)));
  });
  for (const restriction of [needs, leaves])
    if (restriction?.windAbove !== undefined)
      rejectAt(
        place,
        text(
          `hastighedsnedsættelsen "${restriction.id}" gælder vind, ikke arbejde`,
          `restriction "${restriction.id}" is for the wind, not for work`,
        ),
      );
  if ((entry.until ?? Infinity) <= (entry.at ?? 0))
    rejectAt(
      place,
      text(
        `until (${entry.until}) skal komme efter at (${entry.at ?? 0})`,
        `until (${entry.until}) must come after at (${entry.at ?? 0})`,
      ),
    );
  const shrinks = entry.shrinks && {
    at: seconds(entry.shrinks.at),
    site: stretchOn(network, { ...entry.shrinks, track: entry.track }, partOf(place, 'shrinks')),
  };
  if (shrinks && !contains(site, shrinks.site))
    rejectAt(place, text('shrinks skal ligge mellem fromKm og toKm', 'shrinks must lie between fromKm and toKm'));
  const from = seconds(entry.at ?? 0);
  if (needs) needs.wantedFrom ??= from;
  return {
    from,
    until: momentOf(entry.until),
    left: entry.work === undefined ? Infinity : minutes(entry.work),
    site,
    shrinks,
    reliefAt: momentOf(entry.reliefAt),
    crossesAt: momentOf(entry.crossesAt),
    locks: new Map(
      entry.locks?.map(({ point, position }) => [
        network.points.get(point) ?? IN_NETWORK.points.rejectUnknown(point, fieldOf(place, 'locks', { point })),
        position,
      ]),
    ),
    needs,
    leaves,
    hasHandheld: network.rulebook !== 'SR' && (entry.handheld ?? true),
    begun: entry.state === 'established',
  };
}

function addPossession(entry: z.output<typeof possessionEntry>, railway: Railway): void {
  const { network, possessions, restrictions, world } = railway;
  const { id, state } = entry;
  const place = IN_SCENARIO.possessions.at(entry);
  if (possessionNamed(railway, id) ?? restrictions.named(id))
    rejectAt(
      place,
      text(
        'en anden sporspærring eller hastighedsnedsættelse har samme id',
        'another possession or restriction has the same id',
      ),
    );
  const job = jobOf(entry, railway, place);
  const limits = limitsFor(network, entry, place);
  const possession = new Possession(id, state, limits, job, network);
  const { siteToMark } = possession;
  if (siteToMark.to <= siteToMark.from)
    rejectAt(
      place,
      text(
        'den giver ikke plads til et arbejdssted 15 m inden for mærkerne',
        'it leaves no room for a worksite 15 m inside its markers',
      ),
    );
  if (entry.shown) {
    if (state !== 'planned' && state !== 'available')
      rejectAt(
        place,
        text(
          'kun en, der er planned eller available, kan have shown',
          'only one that is planned or available takes shown',
        ),
      );
    possession.onPaper = possession.stretch;
    possession.setLimits(limitsFor(network, { ...entry.shown, track: entry.track }, partOf(place, 'shown')));
  }
  if (state === 'available' || state === 'established')
    for (const [point, position] of job.locks) possession.locks.set(point, position);
  const other = possessions.find((each) => each.isActive && overlap(each.stretch, possession.stretch));
  possessions.push(possession);
  if (state !== 'established') return;
  if (other) rejectAt(place, text(`den overlapper sporspærring ${other.id}`, `it overlaps possession ${other.id}`));
  setActive(railway, possession, true);
  markWorksite(railway, possession, siteToMark);
  world.people.add(possession.workers);
}

/** Enters a scenario's restrictions, possessions and isolations. */
export function planWork({ restrictions, possessions = [], isolations = [] }: Scenario, railway: Railway): void {
  for (const entry of restrictions) addRestriction(entry, railway);
  for (const entry of possessions) addPossession(entry, railway);
  isolations
    .map((entry, index) => ({ ...entry, place: spotAt('isolations', index) }))
    .sort((a, b) => (a.at ?? 0) - (b.at ?? 0))
    .forEach(({ segment, notice, at = 0, work, place }) =>
      railway.isolations.add(
        railway.network.powerSegments.get(segment) ??
          IN_NETWORK.powerSegments.rejectUnknown(segment, fieldOf(place, 'segment')),
        'work',
        {
          notice,
          from: seconds(at),
          hasGang: true,
          left: work === undefined ? USUAL_WIRE_WORK : minutes(work),
        },
      ),
    );
  railway.eventful ||=
    possessions.length + isolations.length > 0 ||
    restrictions.some(({ state, at, until }) => state === 'proposed' || (at ?? until) !== undefined);
}
