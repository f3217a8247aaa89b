import { fieldOf } from '../kernel/entries.ts';
import { rejectAt, type EntryPath } from '../kernel/input-error.ts';
import { text } from '../kernel/text.ts';
import { kilometres, metres } from '../kernel/units.ts';
import { stretchOf } from '../network/build/place-areas.ts';
import { IN_NETWORK } from '../network/lists.ts';
import { anyClash, spansOf } from '../network/path.ts';
import { placeAt } from '../network/place.ts';
import type { Railway } from '../operations/railway.ts';
import { upcoming } from '../signalling/agenda.ts';
import { startAfresh } from '../signalling/formation.ts';
import { cutOutAtc } from '../signalling/lineside/onboard.ts';
import type { Train } from '../signalling/train.ts';
import { consistOf, needsSlowBrakes, stockOf } from '../world/consist.ts';
import { IN_SCENARIO, rejectKm } from './lists.ts';
import { readyForTheLine } from './local-trains.ts';
import type { Scenario } from './scenario.ts';
import { inAnyCase, stockNamed } from './set-up.ts';

type Entry = Scenario['trains'][number];

/** Puts the scenario's own trains on the track, at time 0. */
export function placeTrains(scenario: Scenario, railway: Railway): void {
  const { signalling, world, network } = railway;
  for (const entry of scenario.trains) {
    const { id, track, km, heading } = entry;
    const place = IN_SCENARIO.trains.at(entry);
    if (signalling.train(id))
      rejectAt(place, text('et andet tog har samme nummer', 'another train has the same number'));
    const front = placeAt(network.tracks, track, kilometres(km), heading) ?? rejectKm(place, 'km', km, track);
    const unit = stockNamed(scenario, entry.stock, place);
    if (entry.wagons && !unit.ici && network.rulebook !== 'SR')
      rejectAt(place, text('kun et ICI-køretøj kan trække vogne', 'only an ICI vehicle can haul wagons'));
    const consist = consistOf(unit, entry.units, entry.wagons);
    const isInG = unit.ici && entry.prepared !== false && needsSlowBrakes(consist);
    const stock = stockOf(isInG ? { ...consist, brake: 'G' } : consist);
    if (unit.etcs && (entry.then?.some((each) => each.do !== 'shunt') || entry.prepared === false))
      rejectAt(
        place,
        text(
          'then og prepared simuleres ikke under ETCS, bortset fra "do: shunt"',
          'then and prepared are not simulated under ETCS, but for "do: shunt"',
        ),
      );
    if (
      network.rulebook === 'SR' &&
      (entry.then?.some((each) => each.do !== 'shunt' && each.do !== 'run') || entry.prepared === false)
    )
      rejectAt(
        place,
        text(
          'under SR kan then kun have shunt og run, og prepared simuleres ikke',
          'under SR, then takes only shunt and run, and prepared is not simulated',
        ),
      );
    if (unit.etcs && (unit.maxSpeed > 200 || stock.length > metres(900)))
      rejectAt(
        place,
        text(
          'bremsemodellen for ETCS dækker tog på op til 200 km/t og 900 m',
          'the ETCS braking model covers trains of up to 200 km/h and 900 m',
        ),
      );
    const vehicle =
      world.build(stock, front) ??
      rejectAt(place, text('bagenden ville stå bag sporstopperen', 'its tail would be beyond the buffer stop'));
    const inTheWay = signalling.trains.find(({ vehicle: other, path, authority }) =>
      anyClash(vehicle.spans, [
        ...other.spans,
        ...spansOf(path, other.direction, other.odometer, authority?.end ?? other.odometer),
      ]),
    );
    if (inTheWay)
      rejectAt(
        place,
        text(
          `tog ${inTheWay.number} holder der eller har kørtilladelse dertil`,
          `train ${inTheWay.number} is there, or has an authority to go there`,
        ),
      );
    equip(signalling.add(id, vehicle), entry, scenario, railway);
  }
}

function equip(train: Train, entry: Entry, { trains }: Scenario, railway: Railway): void {
  const { signalling, network } = railway;
  const { vehicle, ici } = train;
  const { to, load, prepared = true, then = [] } = entry;
  const place = IN_SCENARIO.trains.at(entry);
  const stationNamed = (name: string, ...within: EntryPath) =>
    inAnyCase([...network.stations.values()], (station) => station.name, name) ??
    IN_NETWORK.stations.rejectUnknown(name, fieldOf(place, ...within, 'to'));

  for (const activity of then) {
    if (activity.do === 'shunt' && !placeAt(network.tracks, activity.track, kilometres(activity.km), 'east'))
      rejectAt(
        fieldOf(place, 'then', activity),
        text(
          `der er ingen km ${activity.km} på spor "${activity.track}" at rangere til`,
          `there is no km ${activity.km} on track "${activity.track}" to shunt to`,
        ),
      );
    if (activity.do === 'join' && !trains.some(({ id }) => id === activity.train))
      rejectAt(
        IN_SCENARIO.trains.lacking(activity.train, fieldOf(place, 'then', activity)),
        text(
          `der er intet tog "${activity.train}" at koble sammen med`,
          `there is no train "${activity.train}" to join`,
        ),
      );
    if (activity.do === 'join' && activity.train === entry.id)
      rejectAt(place, text('et tog kan ikke kobles sammen med sig selv', 'a train cannot join itself'));
    if (activity.do === 'plough' && !ici)
      rejectAt(place, text('kun et ICI-køretøj kan rydde sne', 'only an ICI vehicle can clear snow'));
    train.agenda.push(
      'to' in activity && activity.to !== undefined
        ? { ...activity, to: stationNamed(activity.to, 'then', activity).name }
        : activity,
    );
  }
  vehicle.passengers = entry.passengers ?? 0;
  if (entry.atc === false) {
    if (!train.signals)
      rejectAt(
        place,
        text(
          'kun et tog mellem ydre signaler kan begynde med ATC udkoblet',
          'only a train among lineside signals can start with its ATC cut out',
        ),
      );
    cutOutAtc(signalling, train);
  }
  if (network.rulebook === 'ORF' && train.signals && then.length > 0)
    rejectAt(
      place,
      text(
        'rangering simuleres ikke mellem de ydre signaler på et net under ORF',
        'shunting is not simulated among the lineside signals of a network under ORF',
      ),
    );
  if (train.etcs && to === undefined && upcoming(train, 'shunt')) train.mode = 'SB';
  vehicle.ploughs = then.some((activity) => activity.do === 'plough');
  vehicle.load = load && { number: load.number, avoid: load.avoid.map(stretchOf) };
  railway.eventful ||= ici !== undefined || !prepared || then.length > 0;

  // Route setting knows nothing of what an exceptional load must avoid.
  if (load && (load.avoid.length > 0 || train.etcs)) train.automatic = false;
  if (!prepared) startAfresh(train, 'start');
  // An ICI vehicle that is not prepared has no forms either, and so no id on the screen and no timetable.
  if (ici && !prepared) {
    ici.tagged = train.automatic = false;
    if (to !== undefined) train.agenda.unshift({ do: 'run', to: stationNamed(to).name });
  } else if (to !== undefined) {
    const refusal = signalling.sendTo(train, stationNamed(to));
    if (refusal) rejectAt(place, refusal.reason);
  }
  if (network.rulebook === 'SR') readyForTheLine(train, entry, railway);
}
