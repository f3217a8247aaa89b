import type { RuleId } from '../../../kernel/refusal.ts';
import { text, type Text } from '../../../kernel/text.ts';
import type { Marker, Section } from '../../../network/network.ts';
import { memory } from '../../../operations/memory.ts';
import { aheadOf } from '../../../operations/passages.ts';
import type { Railway } from '../../../operations/railway.ts';
import { hasExplosives } from '../../../planning/passage-tunnels.ts';
import { routesBeyond, type Route } from '../../../signalling/interlocking/routes.ts';
import type { Train } from '../../../signalling/train.ts';
import { procedure, type Procedure, type Situation } from '../../engine/procedure.ts';
import { NO_RULE, practice } from '../../engine/uncited.ts';
import { doing, OPTIONAL } from '../../ors/acting.ts';
import { asStationMasterKnows } from './facts.ts';
import { firstAhead, gateOf, signalsOf, waitsAt } from './gates.ts';
import { trackOf, type Restraint } from './restraint.ts';
import { isIn, MAIN_TRACKS, othersIn, otherTrack, REACHES, type Reach } from './separation.ts';

const isExplosive = (railway: Railway, train: Train): boolean => hasExplosives(asStationMasterKnows(railway, train));

/** The route into a track from each of its ends. */
const waysInto = (railway: Railway, { gates }: Reach, track: string) =>
  gates
    .flatMap((gate) => signalsOf(railway, gate))
    .flatMap(routesBeyond)
    .filter((route) => trackOf(route) === track);

/**
 * A section to block at each end from which a signal could still be cleared into the track, were `lifted` taken away.
 * At Sydhavnsgade the instruction demands a block. Under Øresund a signal that is worked by hand and left at stop does.
 */
function openEnds(railway: Railway, where: Reach, track: string, lifted?: Section | Marker): Section[] {
  const { protection, interlocking } = railway.signalling;
  const isKeptAtStop = (route: Route) =>
    where === REACHES.oeresund &&
    route.from !== undefined &&
    route.from !== lifted &&
    protection.workedByHand.has(route.from) &&
    !interlocking.waiting.has(route);
  const isBlocked = ({ edges }: Route) =>
    edges.some(({ section }) => section !== lifted && protection.keepsOut(section, undefined));
  return waysInto(railway, where, track).flatMap((route) =>
    isBlocked(route) || isKeptAtStop(route) ? [] : (route.edges[0]?.section ?? []),
  );
}

/** The track on which a train with explosives has been let into the tunnel and has not yet left it. */
function trackTaken(railway: Railway, where: Reach, train: Train): string | undefined {
  const [stretch] = railway.network.structures.get(where.structure)?.stretches ?? [];
  const isThrough =
    stretch && Math.max(aheadOf(train, stretch.from), aheadOf(train, stretch.to)) < -train.vehicle.stock.length;
  return isThrough || !isExplosive(railway, train) ? undefined : MAIN_TRACKS.find((track) => isIn(where, track, train));
}

/** No signal may be cleared into the other track until a train with explosives has passed. */
export function barringOtherTrack(id: RuleId, summary: Text, where: Reach): Restraint {
  const toBlock = ({ railway, train }: Situation<object>) => {
    const signal = waitsAt(train);
    const own = signal && gateOf(where.gates, signal) && isExplosive(railway, train) ? signal.beyond.track : undefined;
    const isClear =
      own !== undefined && MAIN_TRACKS.every((track) => othersIn(where, track, { railway, train }).length === 0);
    const [section] = isClear ? openEnds(railway, where, otherTrack(own)) : [];
    return section && { section: section.id };
  };
  const reopening = (railway: Railway, lifted: Section | Marker | undefined) =>
    railway.signalling.trains.some((train) => {
      const own = trackTaken(railway, where, train);
      return (
        own !== undefined &&
        openEnds(railway, where, otherTrack(own), lifted).length > openEnds(railway, where, otherTrack(own)).length
      );
    }) &&
    text(
      'Nabosporet blev åbnet, før toget med eksplosiver var igennem.',
      'The other track was opened before the train with explosives was through.',
    );
  return {
    id,
    summary,
    gates: where.gates,
    judged: 'passing',
    automatic: 'hands-over',
    against: ({ railway, train, route }) =>
      isExplosive(railway, train) &&
      openEnds(railway, where, otherTrack(trackOf(route))).length > 0 &&
      text(
        `Nabosporet til tog ${train.number} er ikke spærret fra begge ender.`,
        `The track beside train ${train.number} is not blocked from both ends.`,
      ),
    tasks: [
      doing('section.block', toBlock, {
        ...OPTIONAL,
        pressing: true,
        label: text('Spær nabosporet fra begge ender.', 'Block the other track from both ends.'),
      }),
    ],
    checks: {
      'section.unblock': ({ section }, { railway }) => reopening(railway, railway.network.sections.get(section)),
      'signal.automatic': ({ marker, on }, { railway }) =>
        on && reopening(railway, railway.network.markers.get(marker)),
    },
  };
}

/** A train with explosives at one tunnel, and what was blocked for other reasons when it came to the gate. */
interface Passing {
  readonly where: Reach;
  readonly blockedBefore: ReadonlySet<Section>;
}

const passings = memory<Train, Passing>();

function passingOf(train: Train, railway: Railway): Passing | undefined {
  const where = [REACHES.sydhavnsgade, REACHES.oeresund].find(({ gates }) => gateOf(gates, waitsAt(train)));
  if (where && passings(railway).get(train)?.where !== where && isExplosive(railway, train))
    passings(railway).set(train, { where, blockedBefore: new Set(railway.signalling.protection.blocked) });
  return passings(railway).get(train);
}

const isThrough = ({ railway, train, cause: { where } }: Situation<Passing>): boolean =>
  !firstAhead(railway, train, where.gates) &&
  railway.signalling.trains.every((each) => trackTaken(railway, where, each) === undefined);

const leftBlocked = ({ railway, cause: { where, blockedBefore } }: Situation<Passing>): Section | undefined =>
  MAIN_TRACKS.flatMap((track) => waysInto(railway, where, track))
    .flatMap(({ edges }) => edges[0]?.section ?? [])
    .find((section) => railway.signalling.protection.blocked.has(section) && !blockedBefore.has(section));

export const reopeningOtherTrack: Procedure = procedure<Passing>(NO_RULE, {
  title: text('Nabosporet åbnes igen', 'Opening the other track again'),
  routine: true,
  everyday: true,
  startsWhen: passingOf,
  endsWhen: (situation) => isThrough(situation) && !leftBlocked(situation),
  steps: [
    practice('signaller', {
      summary: text(
        'Når toget med eksplosiver er igennem, må spærringen ophæves.',
        'Once the train with explosives is through, the block may be lifted.',
      ),
      tasks: [
        doing('section.unblock', (situation) => {
          const section = isThrough(situation) && leftBlocked(situation);
          return section && { section: section.id };
        }),
      ],
    }),
  ],
});
