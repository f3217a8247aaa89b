import { text } from '../../../kernel/text.ts';
import { toKmh, toSeconds } from '../../../kernel/units.ts';
import { whereIs } from '../../../operations/railway.ts';
import { WORTH_SUPERVISING } from '../../../signalling/cbtc/authority.ts';
import type { Train } from '../../../signalling/train.ts';
import type { Defect, Diagnosis } from '../../../world/condition.ts';
import type { Next, Situation, Task } from '../../engine/procedure.ts';
import type { Rule } from '../../engine/rule.ts';
import { did } from '../acting.ts';
import { agreed, onSending, reporting, said, tell, whenFree } from '../speaking.ts';
import { planOrder } from './proceed-plan.ts';

/** The tasks that the procedures for failed trains have in common. Each procedure gives them its own step ids. */
export type Failed = Situation<Defect>;

/** A driver who asks for an assisting train has thereby said that the train cannot be moved. */
export function resultIs(failure: Situation, result: Diagnosis): boolean {
  const [reported, asked] = [said(failure, 'fault-result'), agreed(failure, 'help-wanted')];
  if (asked && asked.id > (reported?.id ?? 0)) return result === 'immovable';
  return reported?.state === 'confirmed' && reported.content.result === result;
}

export const hasAskedForHelp = (failure: Failed): boolean =>
  (agreed(failure, 'needs-assistance') ?? agreed(failure, 'help-details')) !== undefined;

export function isDealtWith(failure: Failed): boolean {
  const { train, cause, railway } = failure;
  const { defect } = train.vehicle.condition;
  if (defect !== cause && (defect !== undefined || !said(failure, 'fault'))) return true;
  if (resultIs(failure, 'immovable')) return hasAskedForHelp(failure);
  if (agreed(failure, 'cancelled')) return true;
  const canRun =
    resultIs(failure, 'fixed') ||
    resultIs(failure, 'restricted') ||
    (cause.part !== 'train' && cause.part !== 'display' && train.mode === 'isolated');
  return canRun && !train.failed && !((train.reports || train.ici) && railway.orders.holding(train));
}

export const reportFault: Task<Defect> = {
  ...reporting<Defect>(
    text('Meld fejlen og den forventede tid.', 'Report the fault and the time it is expected to take.'),
    'fault',
    ({ train, cause }) =>
      train.vehicle.standsStill && {
        kind: 'fault',
        ...whereIs(train),
        part: cause.part,
        minutes: Math.ceil(toSeconds(cause.takes) / 60),
      },
  ),
  missedIfPassedOver: true,
};

export const markAsFailed: Task<Defect> = {
  label: text('Marker toget som fejlramt med den forventede tid.', 'Mark the train as failed, with the expected time.'),
  // There is no point in marking a train that is already moving again, or has reported that it can.
  appliesWhen: (failure) =>
    agreed(failure, 'fault') &&
    failure.train.vehicle.standsStill &&
    !resultIs(failure, 'fixed') &&
    !resultIs(failure, 'restricted'),
  fulfilledBy: (failure) => did(failure, 'train.mark-failed'),
  next: (failure) => ({
    do: 'train.mark-failed',
    train: failure.train.number,
    minutes: agreed(failure, 'fault')?.content.minutes,
  }),
  missedIfPassedOver: true,
};

export const findFault: Task<Defect> = {
  label: text('Undersøg toget.', 'Examine the train.'),
  appliesWhen: (failure) => said(failure, 'fault') && failure.train.vehicle.standsStill,
  fulfilledBy: ({ train }) => {
    const { diagnosis, examinedUntil } = train.vehicle.condition;
    const canGoOnWithBrakeOff = diagnosis === 'release-brake' && !train.ordered;
    return examinedUntil !== undefined || (diagnosis !== undefined && !canGoOnWithBrakeOff);
  },
  next: (failure) => {
    const awaitsAnswer =
      failure.train.vehicle.condition.diagnosis === 'release-brake' && !resultIs(failure, 'release-brake');
    return !awaitsAnswer && { do: 'train.investigate', train: failure.train.number };
  },
};

export const reportResult: Task<Defect> = reporting(
  text('Meld resultatet af undersøgelsen.', 'Report what the examination showed.'),
  'fault-result',
  (failure) => {
    const { diagnosis, speedCap } = failure.train.vehicle.condition;
    return (
      said(failure, 'fault') &&
      diagnosis && { kind: 'fault-result', result: diagnosis, maxSpeed: speedCap && toKmh(speedCap) }
    );
  },
  (failure) => {
    const { diagnosis } = failure.train.vehicle.condition;
    return (
      said(failure, 'fault-result')?.content.result === diagnosis ||
      (diagnosis === 'immovable' && said(failure, 'help-wanted'))
    );
  },
);

/** A driver may always decide that a train is not to be moved, but not call it fitter than it has been found. */
export const truthfulResult = (isThisFault: (defect: Defect, train: Train) => unknown): Rule['checks'] =>
  onSending('fault-result', ({ result, maxSpeed = Infinity }, { train }) => {
    const { defect, diagnosis, speedCap } = train.vehicle.condition;
    if (!defect || !isThisFault(defect, train) || (result !== 'fixed' && result !== 'restricted')) return false;
    if (result !== diagnosis)
      return text(
        'Undersøgelsen havde ikke vist det, føreren meldte.',
        'The examination had not shown what the driver reported.',
      );
    return (
      speedCap !== undefined &&
      maxSpeed > toKmh(speedCap) &&
      text(
        `Begrænsningen til ${toKmh(speedCap)} km/t blev ikke meldt.`,
        `The limit of ${toKmh(speedCap)} km/h was not reported.`,
      )
    );
  });

export const unmarkWhen = (result: Diagnosis): Task<Defect> => ({
  label: text('Fjern markeringen af fejlramt tog.', 'Remove the failed-train marking.'),
  appliesWhen: (failure) => resultIs(failure, result) && did(failure, 'train.mark-failed'),
  fulfilledBy: ({ train }) => !train.failed,
  next: ({ train }) => ({ do: 'train.unmark-failed', train: train.number }),
});

/** The signaller's first step of ORS:PS.588. */
export const callForAssistance: Task<Defect> = {
  label: text(
    'Bed koordinationsgruppen om hjælp til toget.',
    'Ask the coordination group for assistance for the train.',
  ),
  appliesWhen: (failure) => resultIs(failure, 'immovable'),
  fulfilledBy: (failure) => said(failure, 'needs-assistance') ?? said(failure, 'help-details'),
  alsoServedBy: (command) => command.do === 'radio.tell' && command.message.kind === 'help-details',
  next: (failure) => tell(failure, { kind: 'needs-assistance', ...whereIs(failure.train) }),
};

/** A Proceed that only lifts a Hold. An ICI vehicle's goes no further than the next marker, and then its panel leads. */
function orderToGoOn({ railway, train }: Situation): Next {
  if (!train.ici) return planOrder(railway, train)?.order;
  const here = whereIs(train);
  const to = train.ici.next?.marker.id;
  return (
    to !== undefined && {
      do: 'order.dictate',
      train: train.number,
      form: 'proceed',
      ...here,
      from: String(here.km),
      to,
    }
  );
}

/**
 * Only a Proceed ends a Hold (ORS:Def.59). It waits for the train's authority: given without one it would pass an end
 * of authority, which is a matter for ORS:PS.386.
 */
export const liftHoldWhen = (result: Diagnosis): Task<unknown> => ({
  label: text('Afløs Bliv holdende med Skriftlig ordre – Fortsæt.', 'Replace the Hold with the written order Proceed.'),
  appliesWhen: (failure) =>
    resultIs(failure, result) &&
    failure.railway.orders.holding(failure.train) &&
    failure.train.room > WORTH_SUPERVISING,
  fulfilledBy: ({ railway, train }) => !railway.orders.holding(train),
  next: (failure) => whenFree(failure, orderToGoOn(failure)),
});

export const dictateHold = (failure: Situation): Next =>
  whenFree(failure, { do: 'order.dictate', train: failure.train.number, form: 'hold', ...whereIs(failure.train) });

export const defectWhere = (isThisFault: (defect: Defect, train: Train) => boolean) => (train: Train) => {
  const { defect } = train.vehicle.condition;
  return defect && isThisFault(defect, train) && defect;
};
