import { joinTexts, text, type Text } from '../../kernel/text.ts';
import { toKm, type Mm } from '../../kernel/units.ts';
import { placeAt } from '../../network/place.ts';
import { valueName } from '../../operations/commands/value-names.ts';
import { EQUIPMENT_NAMES } from '../../operations/radio/messages/trains.ts';
import type { Railway } from '../../operations/railway.ts';
import type { Fittings } from '../../world/fittings.ts';
import { flawOf } from './indications.ts';
import { idsOf } from './picture.ts';
import type { Subject } from './subject.ts';

export interface ActiveFault {
  readonly subject: Subject;
  readonly name: Text;
  /** Whether `fault.end` puts it right. The others pass through the trainees' own work. */
  readonly canEnd: boolean;
}

const AT_WIRE = { tripped: 'power-trip', reported: 'wire-down', services: 'services-at-wire' } as const;

const faultsIn = ({ faults, missing, unbrakedFrom, badAxle, failsToRegister }: Fittings): string[] =>
  Object.entries({
    fitting: faults.length,
    'equipment-missing': missing.size,
    'brake-pipe': unbrakedFrom,
    axle: badAxle,
    'radio-network': failsToRegister,
  }).flatMap(([name, isOn]) => (isOn ? name : []));

export function faultsOf({ world, network, signalling, radio, relievedDrivers }: Railway): ActiveFault[] {
  const fault = (kind: Subject['kind'], id: string, name: string | Text, canEnd = true): ActiveFault => ({
    subject: { kind, id },
    name: typeof name === 'string' ? valueName('fault', name) : name,
    canEnd,
  });
  /** What lies on the track is mended with its section. */
  const onTrack = ({ track, km }: { track: string; km: Mm }, name: Text) => {
    const section = placeAt(network.tracks, track, km, 'east')?.edge.section;
    return section ? fault('section', section.id, joinTexts([name, valueName('km', toKm(km))], ', km ')) : [];
  };
  return [
    ...signalling.trains.flatMap((train) => {
      const { number, vehicle, working } = train;
      return [
        vehicle.condition.defect && fault('train', number, vehicle.condition.defect.part),
        ...[...vehicle.condition.flaws.keys()].map((equipment) => fault('train', number, EQUIPMENT_NAMES[equipment])),
        ...faultsIn(vehicle.fittings).map((name) => fault('train', number, name)),
        ...(world.tunnels.troubles.get(vehicle) ?? []).map(({ kind }) =>
          fault('train', number, valueName('incident', kind)),
        ),
        relievedDrivers.has(train) && fault('train', number, 'driver-relief', false),
        working?.lost && fault('train', number, 'timetable', false),
        radio.mishearing.has(train) && fault('train', number, 'mishear', false),
      ].filter((each) => typeof each === 'object');
    }),
    ...idsOf(world.miscounting).map((id) => fault('section', id, 'axle-counter')),
    ...idsOf(world.slippery).map((id) => fault('section', id, 'low-adhesion')),
    ...idsOf(world.radioHoles.keys()).map((id) => fault('section', id, 'radio-hole')),
    ...[...network.points.values()]
      .filter((point) => signalling.interlocking.points.faulty(point))
      .map((point) => fault('point', point.id, `point-${flawOf(world.blades.of(point)) ?? 'detection'}`)),
    ...idsOf(world.missingMarkers).map((id) => fault('marker', id, 'marker-missing')),
    ...[...world.obstructions].flatMap((thing) => onTrack(thing, valueName('what', thing.kind))),
    ...[...world.trackDefects].flatMap((thing) => onTrack(thing, valueName('fault', 'track-defect'))),
    ...idsOf(world.faultyCrossings).map((id) => fault('crossing', id, 'staff-crossing')),
    ...idsOf(world.brokenCrossings).map((id) => fault('crossing', id, 'level-crossing')),
  ];
}

/** The faults that belong to nothing on the diagram. Each passes through the trainees' work, or stays. */
export const otherFaultsOf = ({ isolations, possessions, passages, network, now }: Railway): Text[] => [
  ...[...passages.failedDetectors.keys()].map(({ id }) =>
    joinTexts([text(id, id), valueName('fault', 'detector')], ': '),
  ),
  ...(passages.gaugeFailure ? [valueName('fault', 'wind-gauge')] : []),
  ...(passages.scadaAlarm ? [valueName('fault', 'scada-alarm')] : []),
  ...isolations.all
    .filter(({ from, left, onAt }) => from <= now && left > 0 && onAt === undefined)
    .flatMap(({ reason, segment: { id } }) =>
      reason === 'work'
        ? []
        : joinTexts([text(`Segment ${id}`, `Segment ${id}`), valueName('fault', AT_WIRE[reason])], ': '),
    ),
  ...possessions
    .filter(({ job, state }) => network.rulebook !== 'SR' && !job.hasHandheld && state !== 'given-up')
    .map(({ id }) => joinTexts([text(`Sporspærring ${id}`, `Possession ${id}`), valueName('fault', 'handheld')], ': ')),
];
