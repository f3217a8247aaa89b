import { text, type Text } from '../../kernel/text.ts';
import { toKmh, toSeconds } from '../../kernel/units.ts';
import { areOutside } from '../../operations/commands/cab.ts';
import { boxesInReach } from '../../operations/commands/main-line.ts';
import { valueName } from '../../operations/commands/value-names.ts';
import { BRAKE_CAUSE, EQUIPMENT_NAMES } from '../../operations/radio/messages/trains.ts';
import type { Railway } from '../../operations/railway.ts';
import { breakerSymbol } from '../../operations/wire-ahead.ts';
import { trailedByMistake } from '../../rules/ors/fit-to-run.ts';
import { CHECKS } from '../../signalling/preparation.ts';
import type { Train } from '../../signalling/train.ts';
import { withinReach } from '../../world/coupling.ts';
import { mainLineNotes } from './at-the-wire.ts';

export interface CabMessage {
  readonly urgent: boolean;
  readonly text: Text;
}

/** The cab's switches, and what its equipment can do just now. */
export function equipmentOf(railway: Railway, train: Train) {
  const { vehicle, preparation, ici } = train;
  const { standsStill, lamps, parkingBrake, sanding, propelling, stock } = vehicle;
  const running = preparation?.running;
  return {
    lamps,
    parkingBrake,
    sanding,
    propelling,
    /** The level crossings whose control box the driver can walk to. */
    boxes: train.etcs ? boxesInReach(railway, train).map(({ id }) => id) : [],
    /** The voltmeter reads the wire through the pantographs. */
    power: stock.electric
      ? {
          pantographsUp: vehicle.pantographsUp,
          breakerOpen: vehicle.breakerOpen,
          hasBreakerToWork: vehicle.breakerOpen || breakerSymbol(railway, train) !== undefined,
          voltage: railway.world.wire.powers(vehicle),
        }
      : null,
    braked: train.emergencyBrake !== undefined,
    canCouple: standsStill && withinReach(railway.world, vehicle) !== undefined,
    canSplit: stock.consist.units.length > 1 && stock.consist.wagons.length === 0,
    reliefWaits: railway.relievedDrivers.has(train),
    onThePhone: railway.radio.reach.phoneCalls.has(train),
    // A cab that entered the exercise ready has passed everything.
    tests: CHECKS.filter((check) => !ici || check !== 'self-test').map((check) => ({
      check,
      result: preparation ? preparation.results.get(check) : ('passed' as const),
      until: running?.check === check ? toSeconds(running.until) : undefined,
    })),
    driverId: preparation ? preparation.driverId : train.number,
    radioNumber: preparation ? preparation.radioNumber : train.number,
  };
}

/** Why the driver is not in the cab, where that is not a walk to a point. */
export function absenceOf({ world }: Railway, { vehicle }: Train) {
  const outside = [...world.people].find(({ who, beside }) => who === 'driver' && beside === vehicle);
  if (outside) return { why: 'inspecting' as const, until: toSeconds(outside.until ?? 0) };
  return vehicle.attended ? null : { why: 'left' as const };
}

/** What the driver knows of the train's condition, with or without a display to read it on. */
export function notesOf(railway: Railway, train: Train): CabMessage[] {
  const { vehicle, emergencyBrake } = train;
  const { defect, diagnosis, examinedUntil, speedCap, flaws } = vehicle.condition;
  const notes: CabMessage[] = [];
  const note = (urgent: boolean, da: string, en: string) => notes.push({ urgent, text: text(da, en) });

  if (vehicle.wreck) note(true, 'Toget er forulykket.', 'The train has been in an accident.');
  if (emergencyBrake) {
    const { da, en } = BRAKE_CAUSE[emergencyBrake.cause];
    note(true, `Nødbremse: ${da}.`, `Emergency brake: ${en}.`);
  }
  if (defect) {
    const { da, en } = valueName('part', defect.part);
    note(true, `Fejl: ${da}.`, `Fault: ${en}.`);
    const minutes = Math.ceil(toSeconds(examinedUntil === undefined ? defect.takes : examinedUntil - railway.now) / 60);
    if (examinedUntil !== undefined)
      note(false, `Fejlsøgning i gang, ${minutes} min tilbage.`, `Fault-finding under way, ${minutes} min to go.`);
    else if (!diagnosis)
      note(false, `Fejlsøgning tager ca. ${minutes} min.`, `Fault-finding takes about ${minutes} min.`);
  }
  if (diagnosis) {
    const { da, en } = valueName('result', diagnosis);
    note(false, `Fejlsøgning: ${da.toLowerCase()}.`, `Fault-finding: ${en.toLowerCase()}.`);
  }
  const point = trailedByMistake(railway, train);
  if (point) note(true, `Toget har skåret sporskifte ${point.id} op.`, `The train has run through point ${point.id}.`);
  if (speedCap) note(false, `Højst ${toKmh(speedCap)} km/t.`, `${toKmh(speedCap)} km/h at most.`);
  for (const { equipment, noticed } of flaws.values()) {
    const { da, en } = EQUIPMENT_NAMES[equipment];
    if (noticed) note(true, `Virker ikke: ${da.toLowerCase()}.`, `Out of order: ${en.toLowerCase()}.`);
  }
  if (areOutside(railway, train, 'passengers'))
    note(true, 'Passagererne er i sporet.', 'The passengers are on the track.');
  if (vehicle.parkingBrake) note(false, 'Parkeringsbremsen er fast.', 'The parking brake is on.');
  if (railway.relievedDrivers.has(train)) note(false, 'Din afløser står klar.', 'Your relief is waiting.');
  return train.etcs ? [...notes, ...mainLineNotes(railway, train)] : notes;
}
