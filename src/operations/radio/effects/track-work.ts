import { kilometres, kmh } from '../../../kernel/units.ts';
import { repairOn, stretchSaid } from '../../asked-track.ts';
import type { Isolation } from '../../isolations.ts';
import { sameName } from '../../orders/course.ts';
import { overlapping, possessionNamed, type Possession, type Request } from '../../possessions.ts';
import type { Railway } from '../../railway.ts';
import { ask, establish, turnDown } from '../../taking-possession.ts';
import type { ContentOf } from '../content.ts';
import type { Effects, Said } from './effect.ts';

export const onPossessionSaid =
  <C extends { possession: string }>(act: (possession: Possession, content: C, railway: Railway) => unknown) =>
  (content: C, { railway }: Said) => {
    const possession = possessionNamed(railway, content.possession);
    if (possession) act(possession, content, railway);
  };

export const asksByWord = (purpose: Request['purpose'], state: Possession['state']) =>
  onPossessionSaid(
    (possession, _, railway) =>
      possession.state === state && ask(railway, possession, { purpose, byHandheld: false, marker: undefined }),
  );

const newManager = onPossessionSaid<{ possession: string; name: string; phone: string }>(
  (possession, { name, phone }) => (possession.manager = { name, phone }),
);

/** The prescribed phrase has no id in it, so it goes to the possession that is asked for there, or else to the one that waits. */
export function beingEstablished(
  { possessions }: Railway,
  { fromMarker, toMarker = '' }: ContentOf<'possession-established'>,
): Possession | undefined {
  const waiting = possessions.filter(({ request }) => request?.purpose === 'establish' && !request.byHandheld);
  // Neighbours share a limit, and of two with the same limits only one can be active.
  const fit = (each: Possession) =>
    2 * [fromMarker, toMarker].filter((name) => each.endsAt(name)).length +
    Number(each.isActive) +
    (toMarker === '' && each.limits.some(({ posts }) => posts[0]?.kind !== 'marker') ? 2 : 0);
  return waiting.toSorted((a, b) => fit(b) - fit(a))[0];
}

const isolationsFor = ({ railway }: Said, segment: string, ...reasons: Isolation['reason'][]) =>
  railway.isolations.in(segment).filter(({ reason }) => reasons.includes(reason));

export const trackWorkEffects: Effects = {
  'repair-possession-wanted': (said, { railway, message }) => {
    const stretch = stretchSaid(railway.network, said);
    const km = kilometres(said.km);
    const possession =
      stretch &&
      repairOn(
        railway,
        stretch,
        ({ askedFor, job: { site, from } }) => !askedFor && from <= message.at && site.from <= km && km <= site.to,
      );
    if (!possession) return;
    possession.spokenOf.add(said);
    possession.askedFor = stretch;
    possession.job.from = Math.min(possession.job.from, message.at);
  },
  'cannot-be-planned': (_, { railway }) => {
    const asked = railway.possessions.filter(({ state, askedFor }) => state === 'needed' && askedFor);
    const refused = asked.find((each) => overlapping(railway, each.askedFor ?? each.stretch)) ?? asked[0];
    if (refused) refused.state = 'rejected';
  },
  'availability-request': newManager,
  'possession-handed-over': newManager,
  'possession-refused': onPossessionSaid((possession, _, railway) => turnDown(railway, possession)),
  'establish-request': asksByWord('establish', 'available'),
  'give-up-request': asksByWord('give-up', 'established'),
  'possession-established': (said, { railway }) => {
    const possession = beingEstablished(railway, said);
    possession?.spokenOf.add(said);
    if (possession) establish(railway, possession);
  },
  'handback-limit': ({ restriction: id }, { railway }) => {
    const restriction = railway.restrictions.named(id);
    if (restriction) restriction.wantedFrom = Math.min(restriction.wantedFrom ?? Infinity, railway.now);
  },

  // The technician's word is what makes the track fit again.
  'removal-request': ({ restriction: id }, { railway: { restrictions, now } }) => {
    const restriction = restrictions.named(id);
    if (restriction?.state === 'active') restriction.wantedUntil = Math.min(restriction.wantedUntil ?? now, now);
  },
  'see-to-boards': ({ restriction: id }, { railway: { restrictions } }) => {
    const restriction = restrictions.named(id);
    if (restriction) restrictions.sendTechnician(restriction);
  },
  'board-missing': ({ atMarker, maxSpeed }, { railway, train }) => {
    const marker = railway.network.markers.get(atMarker);
    if (marker) train?.ici?.toldSpeeds.set(marker, kmh(maxSpeed));
  },

  'isolation-wanted': ({ segment: id }, { railway: { isolations, network }, message }) => {
    const segment = network.powerSegments.get(id);
    const isolation = isolations.forWork(id) ?? (segment && isolations.add(segment, 'work', { hasGang: true }));
    if (isolation) isolation.from = Math.min(isolation.from, message.at);
  },
  'isolation-refused': ({ segment }, said) => {
    const request = isolationsFor(said, segment, 'work')[0]?.requests.at(-1);
    if (!request || request.isolation.permittedAt !== undefined) return;
    request.accepted = false;
    request.isolation.withdrawn = !request.isolation.hasGang;
  },
  // The signaller may have heard of a danger that the controller has not.
  'isolate-now': ({ segment: id }, { railway: { isolations, network } }) => {
    const segment = network.powerSegments.get(id);
    const isFound = isolations.finds.some((find) => find.segment === segment && !find.isolation);
    if (segment && (isFound || isolations.emergenciesIn(id).length === 0)) isolations.add(segment, 'reported');
  },
  'emergency-isolation': ({ segment }, said) => {
    for (const isolation of isolationsFor(said, segment, 'tripped', 'reported'))
      said.railway.isolations.protect(isolation, { purpose: 'danger', asker: said.message.from });
  },
  'services-need-isolation': ({ segment: id }, said) => {
    const { isolations, network } = said.railway;
    const segment = network.powerSegments.get(id);
    if (segment && isolationsFor(said, id, 'services').length === 0) isolations.add(segment, 'services');
    for (const isolation of isolationsFor(said, id, 'services'))
      isolations.protect(isolation, { purpose: 'services', asker: said.message.from });
  },
  // They go to the wire when they are told that it is dead, true or not.
  'stopped-and-isolated': ({ segment }, said) => {
    for (const isolation of isolationsFor(said, segment, 'services').filter(({ from }) => from <= said.message.at)) {
      if (isolation.area?.state === 'asked') isolation.area.state = 'granted';
      if (isolation.left > 0) said.railway.world.wire.rescuers.add(isolation);
    }
  },
  // A new emergency that has come since keeps its own area.
  'power-restored': ({ segment }, { railway: { isolations } }) => {
    for (const {
      segment: { id },
      area,
      onAt,
    } of isolations.all)
      if (area && onAt !== undefined && sameName(segment, id)) area.state = 'released';
  },
};
