import { fieldOf, spotAt } from '../kernel/entries.ts';
import { rejectAt } from '../kernel/input-error.ts';
import { text } from '../kernel/text.ts';
import { kilometres, kmh } from '../kernel/units.ts';
import { IN_NETWORK } from '../network/lists.ts';
import type { Network } from '../network/network.ts';
import { sameName } from '../operations/orders/course.ts';
import { isApproved, isAtPlatform, kmOfStation, type Programme } from '../operations/test-line/programme.ts';
import type { Restriction } from '../signalling/protection.ts';
import { IN_SCENARIO } from './lists.ts';
import { stretchOn } from './plan-work.ts';
import type { Scenario } from './scenario.ts';

/** A scenario's test programme, with its names looked up. */
export function programmeOf({ testProgramme: entry, trains }: Scenario, network: Network): Programme | undefined {
  if (!entry) return undefined;
  const standsAt = new Map(trains.map(({ id, km }) => [id, kilometres(km)]));
  const runs = entry.runs.map(({ train, to: name }, index) => {
    const place = spotAt('testProgramme', 'runs', index);
    const from = standsAt.get(train) ?? IN_SCENARIO.trains.rejectUnknown(train, fieldOf(place, 'train'));
    const to = network.stations.get(name) ?? IN_NETWORK.stations.rejectUnknown(name, fieldOf(place, 'to'));
    if (trains.some(({ id, to: own }) => id === train && own !== undefined))
      rejectAt(
        place,
        text(
          `tog ${train} sendes af testkoordinatoren og kan ikke have sit eget "to"`,
          `train ${train} is sent by the test coordinator, so it takes no "to" of its own`,
        ),
      );
    if (isAtPlatform(to, from))
      rejectAt(place, text(`tog ${train} er allerede i ${name}`, `train ${train} is already at ${name}`));
    standsAt.set(train, kmOfStation(to));
    return { train, from, to };
  });
  const bolts = (entry.bolts ?? []).map(
    ({ point, position }, index) =>
      [
        network.points.get(point) ??
          IN_NETWORK.points.rejectUnknown(point, fieldOf(spotAt('testProgramme', 'bolts', index), 'point')),
        position,
      ] as const,
  );
  const notices = (entry.notices ?? []).map(({ id, speed, ...stretch }, index, all): Restriction => {
    const place = spotAt('testProgramme', 'notices', index);
    if (all.findIndex((other) => sameName(other.id, id)) < index)
      rejectAt(place, text('en anden meddelelse har samme id', 'another notice has the same id'));
    return { ...stretchOn(network, stretch, place), id, speed: kmh(speed), state: 'active' };
  });
  const { prepared = false, approvedBy = ['stock-owner', 'infrastructure-manager'] } = entry;
  const programme = { runs, prepared, approvedBy, bolts: new Map(bolts), notices };
  if (prepared && !isApproved(programme))
    rejectAt(
      spotAt('testProgramme', 'approvedBy'),
      text(
        'et forberedt program kræver stock-owner og én anden godkender',
        'a prepared programme needs stock-owner and one other approver',
      ),
    );
  return programme;
}
