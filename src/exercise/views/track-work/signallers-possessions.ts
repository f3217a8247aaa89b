import { text, type Text } from '../../../kernel/text.ts';
import { overlap, postsOf } from '../../../network/limits.ts';
import { sectionsOn } from '../../../network/surroundings.ts';
import { stretchSaid } from '../../../operations/asked-track.ts';
import { sameName } from '../../../operations/orders/course.ts';
import type { Possession, Request } from '../../../operations/possessions.ts';
import type { Railway } from '../../../operations/railway.ts';
import type { Desk } from '../../../operations/seats.ts';
import { faultsIn } from '../../../operations/taking-possession.ts';
import { limitsOf } from '../../../rules/ors/possessions/facts.ts';
import { isEntered, locksOf, periodOf, placeOf, possessionRecord, speedOf } from './records.ts';
import { lastOf, saidAt, saidOf, stands, type Said } from './said.ts';

const REQUESTS: Record<Request['purpose'], Text> = {
  establish: text('anmodning om etablering', 'request to establish'),
  split: text('anmodning om opdeling', 'request to split'),
  'give-up': text('anmodning om ophævelse', 'request to give up'),
};

/** Each point that the manager has asked to have locked, and how far that has got. */
function locksAsked({ locks }: Possession, said: readonly Said[]) {
  const points = said.flatMap(({ content }) => (content.kind === 'lock-wanted' ? content.point : []));
  return [...new Set(points)].flatMap((point) => {
    const own = said.filter(({ content }) => 'point' in content && sameName(content.point, point));
    const isOpen = stands(own, 'lock-wanted', 'lock-agreed', 'lock-refused');
    const terms = lastOf(own, isOpen ? 'lock-wanted' : 'lock-agreed');
    if (!terms || stands(own, 'lock-refused', 'lock-wanted', 'lock-agreed')) return [];
    const { position } = terms;
    const isEnteredSo = locksOf(locks).some((lock) => lock.point === point && lock.position === position);
    return isOpen || !isEnteredSo ? { point, position, isOpen, isReportedWrong: !!lastOf(own, 'lock-wrong') } : [];
  });
}

function awaited(possession: Possession, said: readonly Said[]): Text[] {
  const { state, request } = possession;
  const isByWord = request?.answer && !request.byHandheld;
  const hasHadItsWord =
    request?.purpose === 'establish'
      ? stands(said, 'limits-confirmed', 'establish-request')
      : stands(said, 'possession-given-up', 'give-up-request');
  return [
    state === 'planned' &&
      stands(said, 'availability-request', 'possession-refused') &&
      text('ønskes gjort tilgængelig', 'asked to be made available'),
    request && !request.answer && REQUESTS[request.purpose],
    isByWord && hasHadItsWord && text('lederen venter på dig', 'its manager is waiting for you'),
    ...locksAsked(possession, said)
      .filter(({ isOpen, isReportedWrong }) => state !== 'given-up' && (isOpen || isReportedWrong))
      .map(({ point }) => text(`${point} ønskes aflåst`, `${point} is wanted locked`)),
  ].filter((each) => typeof each === 'object');
}

/** Where a request by word stands under ORF, until its manager has been told the outcome. */
function byWordOf(railway: Railway, possession: Possession, said: readonly Said[]) {
  const { requests, misentered, stretch, job } = possession;
  const last = requests.at(-1);
  if (railway.network.rulebook !== 'ORF' || !last || last.byHandheld) return undefined;
  const { purpose, entered, doneAt } = last;
  if (doneAt !== undefined && lastOf(said, purpose === 'establish' ? 'established-at' : 'given-up-at'))
    return undefined;
  return {
    isEntered: entered !== undefined,
    shown: entered && purpose === 'establish' ? placeOf(misentered ?? stretch) : undefined,
    faults: doneAt === undefined ? (entered?.faults ?? []) : [],
    done: doneAt === undefined ? undefined : { purpose, time: railway.clockAt(doneAt) },
    until: job.until === undefined ? undefined : railway.clockAt(job.until),
  };
}

/** The possessions that the signalling has. The gang, its work and its worksite are no part of that. */
export const possessionsAt = (desk: Desk, railway: Railway) =>
  railway.possessions
    .filter((each) => isEntered(each) && (!railway.localWork.offered.has(each) || each.requests.length > 0))
    .map((possession) => {
      const { id, request, manager, isActive, isRepair, locks, sections, stretch } = possession;
      const said = saidOf('signaller', railway, 'possession', id);
      return {
        ...possessionRecord(possession),
        period: isRepair ? undefined : periodOf(possession),
        limits: limitsOf(possession),
        onPaper: possession.onPaper && postsOf(railway.network, possession.onPaper),
        faults:
          railway.network.rulebook === 'ORF' && request?.purpose === 'give-up' ? faultsIn(railway, possession) : [],
        manager,
        isActive,
        locks: locksOf(locks),
        locksAsked: locksAsked(possession, said),
        byWord: byWordOf(railway, possession, said),
        request: request && {
          purpose: request.purpose,
          byHandheld: request.byHandheld,
          marker: request.marker?.id,
          approved: request.answer !== undefined,
        },
        restrictions: railway.signalling.protection.activeRestrictions
          .filter((restriction) => overlap(restriction, stretch))
          .flatMap((restriction) =>
            sectionsOn(railway.network, [restriction])
              .filter((section) => sections.includes(section))
              .map((section) => ({ element: section.id, maxSpeed: speedOf(restriction.speed) })),
          ),
        said,
        awaits: railway.control.signallerFor(sections[0]) === desk ? awaited(possession, said) : [],
        isRepair,
      };
    });

/** A request to plan a possession for a repair, until it has been planned or refused. */
export function repairWantedAt(desk: Desk, railway: Railway) {
  const { possessions, network, radio } = railway;
  const said = saidAt('signaller', railway, ({ kind }) =>
    ['repair-possession-wanted', 'possession-planned', 'cannot-be-planned'].includes(kind),
  );
  const request = radio.confirmed(undefined, 'repair-possession-wanted');
  if (request?.to !== desk || !stands(said, 'repair-possession-wanted', 'possession-planned', 'cannot-be-planned'))
    return null;
  const stretch = stretchSaid(network, request.content);
  const isPlanned = possessions.some(
    (each) => each.isRepair && each.state === 'planned' && stretch && overlap(each.stretch, stretch),
  );
  return isPlanned ? null : request.content;
}
