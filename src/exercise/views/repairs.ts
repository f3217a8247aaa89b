import type { Text } from '../../kernel/text.ts';
import { toKm, toSeconds } from '../../kernel/units.ts';
import { isSamePlace } from '../../network/surroundings.ts';
import { valueName } from '../../operations/commands/value-names.ts';
import { isInTheTrack, type Failure } from '../../operations/maintenance.ts';
import type { Railway } from '../../operations/railway.ts';
import { proposalsOf } from './track-work/proposals.ts';
import { coordinatorsRestrictions, techniciansBoards, techniciansPapers } from './track-work/restrictions.ts';

const FAILURE_NAMES: Record<Failure['kind'], Text> = {
  'axle-counter': valueName('fault', 'axle-counter'),
  point: valueName('fault', 'point-detection'),
  'trailed-point': valueName('fault', 'point-trailed'),
  'staff-crossing': valueName('fault', 'staff-crossing'),
  track: valueName('fault', 'track-defect'),
  marker: valueName('fault', 'marker-missing'),
};

const failureRecord = ({ element, kind, edge, km, point }: Failure) => ({
  element,
  name: FAILURE_NAMES[kind],
  track: edge.track,
  km: Math.round(km * 100) / 100,
  isPoint: point !== undefined,
});

/** The speed that a technician has given with the report of a defect. */
const assessedSpeed = ({ world, network }: Railway, { kind, edge: { track }, km }: Failure): number | undefined =>
  [...world.trackDefects].find(
    (defect) =>
      kind === 'track' && defect.track === track && isSamePlace(network, { track, km }, { track, km: toKm(defect.km) }),
  )?.speed;

/** The maintenance coordinator has the infrastructure's alarms. How a repair goes is known from the technician alone. */
export function coordinatorsWork(railway: Railway) {
  const { maintenance, signalling, radio, world } = railway;
  const { slips, protection, interlocking } = signalling;
  return {
    role: 'maintenance-coordinator' as const,
    failures: [...maintenance.failures.values()].map((failure) => ({
      ...failureRecord(failure),
      isDefect: failure.kind === 'track',
      assessed: assessedSpeed(railway, failure),
      attended: failure.stage !== 'reported',
      result: radio.confirmed(
        undefined,
        'repair-done',
        failure.since,
        ({ content }) => content.element === failure.element,
      )?.content.result,
      registered: failure.point !== undefined && interlocking.points.outOfUse.has(failure.point),
    })),
    adhesion: [...new Set([...slips.keys(), ...protection.adhesion.keys()])].map((section) => ({
      section: section.id,
      slips: slips.has(section),
      level: protection.adhesion.get(section) ?? 0,
    })),
    proposals: proposalsOf(railway),
    restrictions: coordinatorsRestrictions(railway),
    /** The gauge, in m/s. */
    wind: world.wind,
  };
}

/** The faults that a technician has been sent to. A point's state is seen only on site. */
export function techniciansWork(railway: Railway) {
  const { maintenance, world, radio, areas } = railway;
  const { failures, prospects } = maintenance;
  const sentTo = radio
    .about(undefined)
    .flatMap(({ content, state }) => (content.kind === 'attend-fault' && state === 'confirmed' ? content.element : []));
  return {
    role: 'technician' as const,
    jobs: [...failures.values()]
      .filter(({ stage }) => stage !== 'reported')
      .map((failure) => {
        const { element, kind, stage, until, point } = failure;
        const blades = point && stage !== 'travelling' ? world.blades.of(point) : undefined;
        const result = prospects.get(element)?.turnsOut ?? (kind === 'trailed-point' ? 'restricted' : 'fixed');
        return {
          ...failureRecord(failure),
          stage,
          until: Number.isFinite(until) ? toSeconds(until) : undefined,
          inTheTrack: isInTheTrack(failure),
          permitted: areas.live.some(
            (area) => area.purpose === 'repair' && area.element === element && area.state === 'granted',
          ),
          blades: blades && { position: blades.position, clamped: blades.clamped, stuck: blades.stuck },
          result: stage === 'examined' ? result : undefined,
        };
      }),
    papers: techniciansPapers(railway),
    boards: techniciansBoards(railway),
    mended: [...new Set(sentTo)].filter((element) => !failures.has(element)),
  };
}
