import { text } from '../../../kernel/text.ts';
import { sameName } from '../../../operations/orders/course.ts';
import type { Preparation } from '../../../signalling/preparation.ts';
import type { Train } from '../../../signalling/train.ts';
import { dangerousGoodsIn } from '../../../world/consist.ts';
import { procedure, step } from '../../engine/procedure.ts';
import type { Breaches } from '../../engine/rule.ts';
import { misstating, onSending } from '../speaking.ts';
import { hasWagons, isDocumented, issuingTheSheet } from './brake-sheet.ts';
import { consistIn } from './make-up.ts';

export const dangerousGoods = procedure<Preparation>('ORS:PS.2265', {
  title: text('Transport af farligt gods', 'Carrying dangerous goods'),
  startsWhen: (train) => hasWagons(train) && dangerousGoodsIn(consistIn(train)) && train.preparation,
  endsWhen: isDocumented,
  steps: [
    step('ORS:PS.2268', 'train-preparer', {
      summary: text(
        "Virksomheden sørger for, at S-baneføreren får papirer med det farlige gods' placering, RID-klasse og hver vogns UN-nummer.",
        "The undertaking sees that the driver gets papers showing where the dangerous goods are, their RID class and each wagon's UN number.",
      ),
      allows: true,
      tasks: [issuingTheSheet],
    }),
    step('ORS:PS.2270', 'driver', {
      summary: text(
        'S-baneføreren har ansvaret for, at farligt gods står opført på blanket A.',
        'The driver is responsible for dangerous goods being entered on form A.',
      ),
      checks: onSending('ici-request', (form, { train }) => omitsGoods(form, train)),
      lapse: misstating('ici-request', ({ un }) => un !== undefined && { un: undefined }),
    }),
  ],
});

/** What is wrong with an account of a train that has dangerous goods. */
export function omitsGoods(
  account: Partial<Record<'un' | 'rid', string>> & { wagon?: number | undefined },
  train: Train,
): Breaches {
  const { wagons } = consistIn(train);
  const wagon = wagons[(account.wagon ?? 0) - 1];
  const isRight =
    wagon?.un !== undefined &&
    sameName(account.un, wagon.un) &&
    (wagon.rid === undefined || sameName(account.rid, wagon.rid));
  return (
    dangerousGoodsIn(consistIn(train)) &&
    !isRight &&
    text(
      'Det farlige gods blev ikke oplyst med RID-klasse, UN-nummer og placering.',
      'The dangerous goods were not given with RID class, UN number and place.',
    )
  );
}
