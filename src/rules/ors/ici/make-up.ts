import { perObject } from '../../../kernel/once.ts';
import type { RuleId } from '../../../kernel/refusal.ts';
import { text } from '../../../kernel/text.ts';
import type { Command } from '../../../operations/commands/command.ts';
import type { Line } from '../../../planning/answer.ts';
import { checkBrakes } from '../../../planning/brakes.ts';
import type { Train } from '../../../signalling/train.ts';
import {
  BRAKE_SETTINGS,
  brakeWeightOf,
  needsSlowBrakes,
  type BrakeSetting,
  type Consist,
} from '../../../world/consist.ts';
import type { Shortfall } from '../irregularities/securing.ts';

export const consistIn = ({ vehicle }: Train): Consist => vehicle.stock.consist;
export const inSetting = ({ wagons }: Consist, setting: BrakeSetting) =>
  wagons.filter(({ brake }) => brake === setting);

/** ORS:Def.466 and ORS:Def.470: the quickest setting among the wagons names the kind of running. */
export const runningIn = (consist: Consist): BrakeSetting =>
  BRAKE_SETTINGS.find((setting) => inSetting(consist, setting).length > 0) ?? consist.brake;

/** The planner's check on the train as it stands, with the traction's brake set as the driver is to set it. */
const failedChecks = perObject((consist: Consist): readonly Line[] => {
  const brake = needsSlowBrakes(consist) ? 'G' : runningIn(consist);
  const vehicles = [
    ...consist.units.map(({ weight, length }) => ({ weight, length, brakeWeight: weight, brake, traction: true })),
    ...consist.wagons.map((wagon) => ({ ...wagon, brakeWeight: brakeWeightOf([wagon]) })),
  ];
  return checkBrakes({ vehicles }).working.filter(({ holds }) => !holds);
});

const fault =
  (rule: RuleId, remedy: (consist: Consist, train: string) => Command) =>
  (consist: Consist, train: string): Shortfall | false => {
    const line = failedChecks(consist).find((each) => each.rule === rule);
    return line !== undefined && { text: line.text, remedy: remedy(consist, train) };
  };

function weakest({ wagons }: Consist): number {
  const shares = wagons.map(({ brakeWeight, weight }) => brakeWeight / weight);
  return shares.indexOf(Math.min(...shares)) + 1;
}

/** What a train preparer must find in order, with what puts each right. */
export const MAKE_UP_FAULTS = {
  // A train that is too long only for R is set to P before anything is taken out of it.
  'ORS:PS.2255': fault('ORS:PS.2255', (consist, train) =>
    runningIn(consist) === 'R'
      ? { do: 'wagon.set-brake', train, brake: 'P' }
      : { do: 'wagon.detach', train, wagon: consist.wagons.length },
  ),
  'ORS:Def.473': fault('ORS:Def.473', ({ wagons }, train) => ({
    do: 'wagon.set-brake',
    train,
    wagon: wagons.findIndex(({ brake, fitted }) => fitted === 'R' && brake !== 'R') + 1,
    brake: 'R',
  })),
  'ORS:Def.472': fault('ORS:Def.472', (_, train) => ({ do: 'wagon.set-brake', train, brake: 'P' })),
  'ORS:Def.468': fault('ORS:Def.468', (_, train) => ({ do: 'wagon.set-brake', train, brake: 'G' })),
  'ORS:Def.463': fault('ORS:Def.462', (consist, train) =>
    hasLooseWagons(consist) ? { do: 'wagon.connect', train } : { do: 'wagon.detach', train, wagon: weakest(consist) },
  ),
};

export const tooLittleBrake = (percent: number) =>
  text(
    `Bremseprocenten er ${percent}, og skal være mindst 50.`,
    `The brake percentage is ${percent}, and must be at least 50.`,
  );

export const hasLooseWagons = ({ wagons }: Consist): boolean => wagons.some(({ cutOut }) => cutOut);

export const firstFault = (train: Train) =>
  Object.entries(MAKE_UP_FAULTS).find(([, fault]) => fault(consistIn(train), train.number))?.[0];

/** The wagons are in order, so that a brake test is worth making. */
export const isMadeUp = (train: Train): boolean =>
  consistIn(train).wagons.length === 0 || (!firstFault(train) && !hasLooseWagons(consistIn(train)));
