// What several commands refuse with.
import { done, refuse, type Outcome, type Refusal } from '../kernel/refusal.ts';
import { legsOf, type Point } from '../network/network.ts';
import { mustStandStill } from '../signalling/cbtc/onboard.ts';
import type { Train } from '../signalling/train.ts';
import type { World } from '../world/world.ts';

export const noEtcs = refuse('Toget har ikke ETCS.', 'The train has no ETCS.');

export const noSuchPossession = (id: string): Refusal =>
  refuse(`Der er ingen sporspærring ${id}.`, `There is no possession ${id}.`);

export const alreadyActive = refuse('Sporspærringen er allerede aktiveret.', 'The possession is already active.');

export const noStretch = (from: string, to: string): Refusal =>
  refuse(
    `${from} og ${to} afgrænser ikke et stykke af ét spor.`,
    `${from} and ${to} do not bound a stretch of one track.`,
  );

export const noTechnicianAt = (element: string): Refusal =>
  refuse(`Ingen tekniker står klar ved ${element}.`, `No technician is ready at ${element}.`);

/** For a point that is thrown or cranked by hand, where no interlocking looks. */
export const ifOccupied = (world: World, point: Point): Outcome =>
  legsOf(point).some((leg) => world.on(leg).length > 0)
    ? refuse(`Sporskifte ${point.id} er besat.`, `Point ${point.id} is occupied.`)
    : undefined;

/** Does something that needs a standstill, and cannot be refused otherwise. */
export const atAStand = ({ vehicle }: Train, act: () => unknown): Outcome =>
  vehicle.standsStill ? done(act) : mustStandStill();
