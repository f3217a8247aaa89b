import { text } from '../../../../kernel/text.ts';
import { isSameStretch, postsOf } from '../../../../network/limits.ts';
import { stretchFrom } from '../../../../operations/asked-track.ts';
import type { Target } from '../../../../operations/commands/handler.ts';
import { areaPlannedBy } from '../../../../operations/commands/shunting-areas.ts';
import { sameName } from '../../../../operations/orders/course.ts';
import type { ContentOf } from '../../../../operations/radio/content.ts';
import type { Railway } from '../../../../operations/railway.ts';
import { sectionsWithin, type AreaPlan, type ShuntingArea } from '../../../../operations/shunting/areas.ts';
import type { Train } from '../../../../signalling/train.ts';
import { matter, step, type Matter, type Next, type Task } from '../../../engine/procedure.ts';
import type { Breaches } from '../../../engine/rule.ts';
import { aboutArea } from '../../../orf/shunting/movement.ts';
import { doing, OPTIONAL, until } from '../../../ors/acting.ts';
import { onSendingAny, tell } from '../../../ors/speaking.ts';

export type InHand = Matter<ShuntingArea>;
export type AreaTask = Task<ShuntingArea, Train | undefined>;

const asHeard = (time: string) => time.replace(/\D/g, '').padStart(4, '0');

const isSamePeriod = (a: Omit<AreaPlan, 'stretch'>, b: AreaPlan): boolean =>
  asHeard(a.time) === asHeard(b.time) && a.minutes === b.minutes;

/** Whether the signalling has the limits that were agreed. */
export const isAsAgreed = ({ agreed: plan, entered }: ShuntingArea): boolean =>
  !plan || isSameStretch(plan.stretch, entered.stretch);

/** Checks on a command or a message that names a temporary shunting area. */
export const onTheArea =
  <C extends { area: string }>(judge: (area: ShuntingArea, railway: Railway, said: C) => Breaches) =>
  (said: C, { railway }: Target<object>): Breaches => {
    const area = railway.shuntingAreas.named(said.area);
    return area
      ? judge(area, railway, said)
      : text(`Der er ikke et rangerområde ${said.area}.`, `There is no shunting area ${said.area}.`);
  };

const unchecked = ({ isChecked }: ShuntingArea): Breaches =>
  !isChecked &&
  text(
    'Ingen anden med trafiklederkompetence havde kontrolleret planlægningen.',
    'No other signaller had checked the plan.',
  );

const inTheWay = ({ railway, cause }: InHand) =>
  cause.agreed && railway.shuntingAreas.takenBy(sectionsWithin(railway.network, cause.agreed.stretch), cause);

/** The command that enters what was agreed. */
export function entering({ railway, cause }: InHand): Next {
  if (!cause.agreed) return undefined;
  const { stretch, time, minutes } = cause.agreed;
  const { fromMarker: from, toMarker: to } = postsOf(railway.network, stretch);
  return { do: 'shunting-area.plan', from, to, time, minutes, ...(cause.state === 'planned' && { area: cause.id }) };
}

export const checkingThePlan = (when: (held: InHand) => unknown): AreaTask =>
  doing(
    'shunting-area.check',
    (held) =>
      held.cause.state === 'planned' &&
      !held.cause.isChecked &&
      isAsAgreed(held.cause) &&
      Boolean(when(held)) && { area: held.cause.id },
    {
      ...OPTIONAL,
      role: ({ railway, cause }) =>
        railway.control.signallers.find((desk) => desk !== cause.planned?.by) ?? 'signaller',
    },
  );

/** The signaller's word that the area is planned as it now stands. */
export const wordOfThePlan = ({ radio }: Railway, { id, planned }: ShuntingArea) =>
  radio.latest(undefined, 'area-planned', planned?.at, ({ content }) => sameName(content.area, id));

export const tellingThePlan = (when: (held: InHand) => unknown, more: Partial<AreaTask> = {}): AreaTask =>
  until(
    text('Oplys områdets id og tidsrum.', "Give the area's id and its period."),
    (held) => {
      const { railway, cause } = held;
      const { time, minutes } = cause.entered;
      return (
        cause.state === 'planned' &&
        cause.isChecked &&
        isAsAgreed(cause) &&
        Boolean(when(held)) &&
        !wordOfThePlan(railway, cause) &&
        tell(held, { kind: 'area-planned', area: cause.id, time, minutes })
      );
    },
    more,
  );

const checksWhenTold = onSendingAny('area-planned', onTheArea(unchecked));

/** Row 3 says what the equipment does. */
export const planningAnArea = matter<ShuntingArea>('SSB-118-2021:6.4', {
  title: text('Planlægning af et midlertidigt rangerområde', 'Planning a temporary shunting area'),
  arises: ({ shuntingAreas, now }) => shuntingAreas.all.filter(({ state, from }) => state === 'needed' && from <= now),
  about: aboutArea,
  endsWhen: ({ railway, cause }) =>
    cause.state !== 'needed' && (cause.state !== 'planned' || wordOfThePlan(railway, cause)?.state === 'confirmed'),
  steps: [
    step('SSB-118-2021:6.4#1', 'shunting-area-manager', {
      summary: text(
        'Rangerområdelederen beder trafiklederen om området og oplyser stedet, de stopmærker, der afgrænser det, og tidsrummet.',
        'The area manager asks the signaller for the area, giving the place, the stop markers that bound it, and the period.',
      ),
      tasks: [
        until(text('Anmod om et midlertidigt rangerområde.', 'Ask for a temporary shunting area.'), (held) => {
          const { stretch, time, minutes } = held.cause.wanted;
          return (
            held.cause.state === 'needed' &&
            !held.cause.agreed &&
            tell(held, { kind: 'area-wanted', ...postsOf(held.railway.network, stretch), time, minutes })
          );
        }),
      ],
      checks: onSendingAny(
        'area-wanted',
        ({ fromMarker, toMarker, track }, { railway }) =>
          !sameName(stretchFrom(railway.network, fromMarker, toMarker)?.track, track) &&
          text(
            'De nævnte stopmærker afgrænser ikke et stykke af det spor.',
            'The stop markers that were named do not bound a stretch of that track.',
          ),
      ),
    }),
    step('SSB-118-2021:6.4#2', 'signaller', {
      summary: text(
        'Trafiklederen planlægger området efter anmodningen og får en anden med trafiklederkompetence til at kontrollere det. Kan det ikke lade sig gøre, får lederen besked.',
        'The signaller plans the area as requested, and has another qualified signaller check it. If that cannot be done, the manager is told.',
      ),
      tasks: [
        until(
          text(
            'Planlæg området, eller meld, at det ikke kan lade sig gøre.',
            'Plan the area, or say that it cannot be done.',
          ),
          (held) => {
            const { state } = held.cause;
            const other = state === 'needed' ? inTheWay(held) : undefined;
            if (other) return tell(held, { kind: 'area-cannot-be-planned', reason: `det overlapper ${other.id}` });
            return (state === 'needed' || (state === 'planned' && !isAsAgreed(held.cause))) && entering(held);
          },
        ),
        checkingThePlan(() => true),
      ],
      checks: {
        'shunting-area.plan': (command, { railway }) => {
          const plan = areaPlannedBy(railway, command)?.agreed;
          const stretch = stretchFrom(railway.network, command.from, command.to);
          // The period can be one that they have agreed instead, and the manager is told it.
          return (
            plan &&
            stretch &&
            !isSameStretch(plan.stretch, stretch) &&
            text(
              'Området blev planlagt med en anden afgrænsning end anmodet.',
              'The area was planned with other limits than were asked for.',
            )
          );
        },
        'shunting-area.check': onTheArea(
          (area) =>
            !isAsAgreed(area) &&
            text(
              'En planlægning, der afviger fra anmodningen, blev godkendt.',
              'A plan that differs from the request was approved.',
            ),
        ),
        'shunting-area.approve': onTheArea(unchecked),
        ...checksWhenTold,
      },
      lapse: ({ railway, intended }) => {
        const area = intended?.do === 'shunting-area.check' ? railway.shuntingAreas.named(intended.area) : undefined;
        return (
          area && {
            do: 'radio.tell',
            message: { kind: 'area-planned', area: area.id, time: area.entered.time, minutes: area.entered.minutes },
          }
        );
      },
    }),
    step('SSB-118-2021:6.4#4', 'signaller', {
      summary: text(
        'Når området er planlagt, får rangerområdelederen dets ID og tidsrum.',
        'Once the area is planned, its manager is given its id and its period.',
      ),
      tasks: [tellingThePlan(() => true)],
      checks: onSendingAny(
        'area-planned',
        onTheArea(
          (area, _, told: ContentOf<'area-planned'>) =>
            !isSamePeriod(told, area.entered) &&
            text('Det meldte tidsrum er ikke det planlagte.', 'The period that was given is not the planned one.'),
        ),
      ),
    }),
  ],
});
