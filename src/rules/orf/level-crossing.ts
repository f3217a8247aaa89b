import { text } from '../../kernel/text.ts';
import { metres } from '../../kernel/units.ts';
import type { LevelCrossing } from '../../network/network.ts';
import { boxesInReach } from '../../operations/commands/main-line.ts';
import { memory } from '../../operations/memory.ts';
import { sameName } from '../../operations/orders/course.ts';
import { EFFECT_OF } from '../../operations/orders/forms.ts';
import type { Copy } from '../../operations/orders/orders.ts';
import type { Railway } from '../../operations/railway.ts';
import type { Train } from '../../signalling/train.ts';
import { isOver } from '../../world/lineside.ts';
import { procedure, step, type Situation } from '../engine/procedure.ts';
import { doing, OPTIONAL } from '../ors/acting.ts';
import { telling } from '../ors/speaking.ts';
import { onIdentifying } from './instructions.ts';
import { isSafeToSend, requestOf } from './passing.ts';
import { isStranded, planFor } from './stranded.ts';

interface Passage {
  readonly crossing: LevelCrossing;
}

const crossingsOn = ({ signalling }: Railway, train: Train, { course, fields }: Copy): LevelCrossing[] =>
  course && EFFECT_OF[fields.form] === 'proceed'
    ? signalling.crossings.ahead(course.path, train.vehicle).map(({ crossing }) => crossing)
    : [];

const passages = memory<object, Passage>();

/** One passage for each request that a driver makes before a crossing, or each instruction that nobody asked for. */
function passageOf(train: Train, railway: Railway): Passage | undefined {
  if (railway.network.levelCrossings.size === 0) return undefined;
  const order = railway.orders.proceeding(train);
  const asked = requestOf({ railway, train, since: -Infinity });
  const previous = railway.orders.all.findLast(
    (each) => each.train === train && each.form === 'proceed' && each !== order,
  );
  // A signaller need not wait to be asked.
  const request = asked && asked.at >= (previous?.at ?? -Infinity) ? asked : order;
  const course =
    order?.given.course ?? (request && isStranded(train, railway) ? planFor(railway, train)?.course : undefined);
  const [first] = course ? railway.signalling.crossings.ahead(course.path, train.vehicle) : [];
  if (!request || !first) return undefined;
  if (!passages(railway).has(request)) passages(railway).set(request, { crossing: first.crossing });
  return passages(railway).get(request);
}

function isPast({ railway, train: { vehicle }, cause }: Situation<Passage>): boolean {
  const ahead = railway.signalling.crossings.ahead(railway.world.pathAhead(vehicle, metres(20_000)), vehicle);
  return !isOver(cause.crossing, vehicle) && !ahead.some(({ crossing }) => crossing === cause.crossing);
}

/** Its instruction takes it over the crossing, and nothing else will keep that closed. */
function isYetToPass(railway: Railway, train: Train, id: string): boolean {
  const order = railway.orders.proceeding(train);
  const crossing = order && crossingsOn(railway, train, order.given).find((each) => each.id === id);
  return (
    crossing !== undefined &&
    !order?.given.fields.unprotectedCrossing &&
    !railway.radio.hasAgreedToStay(train) &&
    railway.signalling.crossings.byHand.has(crossing)
  );
}

const isLeftOn = (situation: Situation<Passage>): boolean =>
  isPast(situation) && situation.railway.signalling.crossings.byHand.get(situation.cause.crossing)?.kept === true;

export const passingACrossing = procedure<Passage>('ORF:2775', {
  title: text('Passage af en overkørsel uden en kørtilladelse', 'Passing a level crossing without an authority'),
  startsWhen: passageOf,
  endsWhen: (situation) => isPast(situation) && !isLeftOn(situation),
  steps: [
    step('ORF:2780', 'signaller', {
      summary: text(
        'Trafiklederen får overkørslen tændt med en rute hen over den, manuelt eller ved at bede lokomotivføreren bruge betjeningskassen.',
        'The signaller activates the level crossing by setting a route over it, manually, or by asking the driver to use the control box.',
      ),
      tasks: [
        doing(
          'crossing.switch',
          (situation) => {
            const { railway, cause } = situation;
            return (
              isSafeToSend({ ...situation, since: -Infinity }) &&
              !isPast(situation) &&
              !railway.signalling.crossings.onSince.has(cause.crossing) && {
                crossing: cause.crossing.id,
                on: true,
                keep: true,
              }
            );
          },
          { label: text('Tænd overkørslen.', 'Switch the crossing on.') },
        ),
        telling(
          'use-control-box',
          (situation) => {
            const { railway, train, cause } = situation;
            const hasFailed =
              railway.world.brokenCrossings.has(cause.crossing) &&
              railway.signalling.crossings.onSince.has(cause.crossing);
            return (
              hasFailed &&
              isStranded(train, railway) &&
              boxesInReach(railway, train).includes(cause.crossing) && { crossing: cause.crossing.id }
            );
          },
          OPTIONAL,
        ),
      ],
      checks: onIdentifying((copy, train, railway) =>
        crossingsOn(railway, train, copy)
          .filter((crossing) => !railway.signalling.crossings.onSince.has(crossing))
          .map(({ id }) => text(`Overkørsel ${id} var ikke tændt.`, `Crossing ${id} had not been switched on.`)),
      ),
    }),

    step('ORF:2781', 'signaller', {
      summary: text(
        'Trafiklederen ser på skærmen, om den tændte overkørsel er sikret. Hvis ikke, skrives det under "Supplerende instruktion" på driftsinstruks 1, 2 eller 7.',
        'The signaller checks on screen that the activated level crossing is protected. If not, this goes under "Supplerende instruktion" on operational instruction 1, 2 or 7.',
      ),
      checks: onIdentifying((copy, train, railway) => {
        const stated = copy.fields.unprotectedCrossing;
        return crossingsOn(railway, train, copy)
          .filter(
            (crossing) =>
              !railway.world.closedCrossings.has(crossing) &&
              stated !== true &&
              !sameName(stated || undefined, crossing.id),
          )
          .map(({ id }) =>
            text(
              `Driftsinstruksen nævner ikke, at overkørsel ${id} ikke er sikret.`,
              `The instruction does not say that crossing ${id} is not protected.`,
            ),
          );
      }),
      lapse: ({ intended }) =>
        intended?.do === 'order.dictate' &&
        intended.unprotectedCrossing !== undefined && { ...intended, unprotectedCrossing: undefined },
    }),

    step('ORF:2786', 'signaller', {
      summary: text(
        'Trafiklederen sørger for, at overkørslen slukker, når også togets bagende er forbi.',
        'The signaller makes sure the level crossing is deactivated once the whole train is past.',
      ),
      tasks: [
        doing(
          'crossing.switch',
          (situation) => isLeftOn(situation) && { crossing: situation.cause.crossing.id, on: false },
          { label: text('Sluk overkørslen.', 'Switch the crossing off.') },
        ),
      ],
      checks: {
        'crossing.switch': ({ crossing: id, on }, { railway }) =>
          !on &&
          railway.signalling.trains.flatMap((train) =>
            isYetToPass(railway, train, id)
              ? text(
                  `Overkørslen blev slukket, før tog ${train.number} var forbi.`,
                  `The crossing was switched off before train ${train.number} had passed.`,
                )
              : [],
          ),
      },
    }),
  ],
});
