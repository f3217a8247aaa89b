import { text } from '../../../kernel/text.ts';
import { metres } from '../../../kernel/units.ts';
import type { Stretch } from '../../../network/network.ts';
import { stretchFrom } from '../../../operations/asked-track.ts';
import { overlapping, type Possession } from '../../../operations/possessions.ts';
import type { Railway } from '../../../operations/railway.ts';
import { stopBoardOn } from '../../../world/lineside.ts';
import { duty, type Rule } from '../../engine/rule.ts';
import { drivesOn } from '../acting.ts';
import { onPossession } from './facts.ts';

function overlapsAnother(railway: Railway, stretch: Stretch | undefined, own?: Possession) {
  const other = stretch && overlapping(railway, stretch, own);
  return other && text(`Sporspærringen overlapper ${other.id}.`, `The possession overlaps ${other.id}.`);
}

/** The second half of ORS:Def.96. */
export const refusingOverlaps: NonNullable<Rule['checks']> = {
  'possession.plan': ({ from, to }, { railway }) => overlapsAnother(railway, stretchFrom(railway.network, from, to)),
  'possession.make-available': onPossession((possession, railway) =>
    overlapsAnother(railway, possession.stretch, possession),
  ),
};

const LOGBOOK = ['ORS:PS.2520', 'ORS:PS.2489', 'ORS:PS.2474'] as const;

export const possessionDuties = [
  duty('ORS:Def.192', 'driver', {
    summary: text(
      'S-baneføreren standser foran stopmærket og kører først videre, når sporspærringslederen har fået det fjernet, og passage er tilladt.',
      'The driver stops short of the stop sign and continues only when the possession manager has had it removed and passing is permitted.',
    ),
    watches: ({ vehicle }, { world }) => {
      // It is watched once a second, so it has come no further than this since the last look.
      const at = stopBoardOn(world, vehicle.body, vehicle.direction, vehicle.odometer - vehicle.speed - metres(1));
      return (
        at !== undefined &&
        at < vehicle.odometer &&
        text('Et dobbeltrettet stopmærke blev passeret.', 'A stop board was passed.')
      );
    },
    lapse: drivesOn(
      ({ vehicle }, { world }) =>
        vehicle.stock.ici &&
        stopBoardOn(world, world.pathAhead(vehicle, metres(60)), vehicle.direction, vehicle.odometer) !== undefined,
      25,
      100,
    ),
  }),
  duty('ORS:STW.39', 'possession-manager', {
    summary: text(
      'I spærringen rangeres med højst 25 km/t inden for stopmærkerne, koordineret af sporspærringslederen. Indkørsel kræver sporspærringslederens tilladelse, udkørsel trafiklederens.',
      "Movement in a possession is shunting at up to 25 km/h within the stop signs, coordinated by the possession manager. Entry needs the possession manager's permission, exit the signaller's.",
    ),
    restates: ['ORS:PS.2173', 'ORS:PS.1047'],
  }),

  duty('ORS:Def.131', 'possession-manager', {
    summary: text(
      'Sporspærringsleder og jernbanearbejdsleder fører hver især logbog over det, deres opgave kræver.',
      'Possession manager and work leader each record in the logbook what their task requires.',
    ),
    restates: LOGBOOK,
  }),
];
