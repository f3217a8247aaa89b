import { text } from '../../../kernel/text.ts';
import { sameName } from '../../../operations/orders/course.ts';
import { partBOf } from '../../../operations/radio/effects/ici.ts';
import { due, upcoming, type ActivityOf } from '../../../signalling/agenda.ts';
import type { Train } from '../../../signalling/train.ts';
import { procedure, step, type Situation, type Task } from '../../engine/procedure.ts';
import { doing, OPTIONAL } from '../acting.ts';
import { isTested } from '../fit-to-run.ts';
import { agreed, misstating, onSending, said, telling } from '../speaking.ts';
import { noticeToAnswer, unacknowledged, yetToHear } from './other-signallers.ts';
import { askingToBeShunted, faultsInPartA, faultsInPartB, requestingARun, takenDown } from './request-form.ts';

type Planning = Situation<ActivityOf<'run'>>;
const request = (planning: Planning) => agreed(planning, 'ici-request')?.content;
const isRoutedByHand = ({ vehicle }: Train): boolean => (vehicle.load?.avoid.length ?? 0) > 0;

const awaitsItsForms = (train: Train): boolean =>
  due(train, 'run') !== undefined || train.ici?.formsExchanged === false;

/** An answer counts only if it came after the latest form, as a form that is sent again replaces the last. */
const sinceLatest = (planning: Planning, form: 'ici-request' | 'ici-plan', answer: 'ici-plan' | 'ready-to-depart') =>
  said({ ...planning, since: said(planning, form)?.at ?? planning.since }, answer);

const tagging = (when: (train: Train) => boolean): Task<ActivityOf<'run'>> =>
  doing(
    'ici.tag',
    (planning) => request(planning) && planning.train.ici?.tagged === false && when(planning.train) && {},
  );

export const planningAnIciRun = procedure<ActivityOf<'run'>>('ORS:PS.1005', {
  title: text('Planlægning af køreplan for ICI-køretøj', "Planning an ICI vehicle's run"),
  startsWhen: (train) => train.ici && isTested(train) && due(train, 'run'),
  endsWhen: (planning) =>
    !planning.train.agenda.includes(planning.cause) && unacknowledged(planning.railway, planning.train).length === 0,
  steps: [
    step('ORS:PS.1008', 'driver', {
      summary: text(
        'S-baneføreren udfylder anmodningens del A og giver den til trafiklederen. Behov for omløb eller rangering i teknisk sikret område skal med.',
        'The driver completes part A of the request and passes it to the signaller, including any need to run round or shunt in the interlocked area.',
      ),
      tasks: [askingToBeShunted(), requestingARun()].map((task) => ({ ...task, ...OPTIONAL })),
      checks: onSending('ici-request', (form, { train }) => faultsInPartA(form, train)),
      lapse: misstating('ici-request', ({ length }) => ({ length: length + 100 })),
    }),
    step('ORS:Def.478', 'driver', {
      summary: text(
        'S-baneføreren sørger for, at en usædvanlig transport står på ICI-kørslens blanket A.',
        'The driver makes sure an exceptional transport is recorded on form A for the ICI run.',
      ),
      checks: onSending(
        'ici-request',
        ({ transport }, { train: { vehicle } }) =>
          vehicle.load &&
          !sameName(transport, vehicle.load.number) &&
          text('Del A nævner ikke den usædvanlige transport.', 'Part A does not give the exceptional load.'),
      ),
      lapse: misstating('ici-request', ({ transport }) => transport !== undefined && { transport: undefined }),
    }),
    step('ORS:PS.1009', 'signaller', {
      summary: text(
        'Trafiklederen skriver anmodningens del A ned efter S-baneførerens diktat.',
        "The signaller writes down part A of the request at the driver's dictation.",
      ),
      ...takenDown('ici-request'),
    }),
    step('ORS:PS.1010', 'signaller', {
      summary: text(
        'Går kørslen ind i en anden trafikleders område, aftales den med vedkommende.',
        "A movement that enters another signaller's area is agreed with that signaller.",
      ),
      tasks: [
        telling(
          'ici-run',
          (planning) => request(planning) && yetToHear(planning, 'ici-run') && { to: planning.cause.to },
          { to: (planning) => yetToHear(planning, 'ici-run'), missedIfPassedOver: true },
        ),
      ],
    }),
    step('ORS:PS.2185', 'signaller', {
      summary: text(
        'Kan en køreplan styre kørslen, opstiller trafiklederen den, afprøver den og retter den til.',
        'Where a timetable can drive the movement, the signaller drafts it, tests it and adjusts it.',
      ),
      tasks: [
        doing(
          'timetable.amend',
          (planning) =>
            planning.train.working?.finished !== false &&
            upcoming(planning.train, 'run') === planning.cause &&
            request(planning) && { to: planning.cause.to },
        ),
      ],
      checks: onSending(
        'ici-plan',
        (_, { train }) =>
          train.working?.finished !== false &&
          !isRoutedByHand(train) &&
          text(
            'Del B blev dikteret, før kørslen var lagt i køreplanen.',
            'Part B was dictated before the run was in the timetable.',
          ),
      ),
    }),
    step('ORS:PS.1012', 'signaller', {
      summary: text(
        'Ved manuel styring knytter trafiklederen køretøjets faste ICI-id til den sporindikering, der viser dets position.',
        "For a manually handled movement, the signaller attaches the vehicle's fixed ICI id to the track indication showing its position.",
      ),
      tasks: [tagging(isRoutedByHand)],
    }),
    step('ORS:Def.359', 'signaller', {
      summary: text(
        "Trafiklederen sørger for, at ICI-id'et hele tiden står på det sporafsnit, køretøjet er i.",
        'The signaller keeps the ICI ID attached to the track section the vehicle is in.',
      ),
      tasks: [tagging(() => true)],
      watches: (train, { moves }) =>
        train.ici?.tagged === false &&
        train.ici.underWay &&
        !train.vehicle.standsStill &&
        !moves.of(train) &&
        text('ICI-køretøjet kørte uden sit id på skærmen.', 'The ICI vehicle ran without its id on the screen.'),
    }),
    step('ORS:PS.1013', 'signaller', {
      summary: text(
        'Trafiklederen lægger køreplanen, skriver den i del B sammen med mulighederne for omløb og rangering og dikterer det hele til S-baneføreren.',
        'The signaller plans the timetable, enters it in part B with any scope for running round or shunting, and dictates it to the driver.',
      ),
      tasks: [
        telling(
          'ici-plan',
          (planning) => {
            const form = request(planning);
            const isPlanned =
              planning.train.working?.finished === false &&
              planning.train.ici?.tagged &&
              !yetToHear(planning, 'ici-run');
            return form && isPlanned && { to: form.to, maxSpeed: form.maxSpeed, shunting: form.shunting };
          },
          {
            label: text('Udfyld del B, og dikter den til føreren.', 'Fill in part B, and dictate it to the driver.'),
            fulfilledBy: (planning) => sinceLatest(planning, 'ici-request', 'ici-plan'),
          },
        ),
      ],
      checks: onSending('ici-plan', (form, { railway, train }) => faultsInPartB(form, railway, train)),
    }),
    step('ORS:PS.1014', 'driver', {
      summary: text(
        'S-baneføreren skriver anmodningens del B ned efter trafiklederens diktat.',
        "The driver writes down part B of the request at the signaller's dictation.",
      ),
      ...takenDown('ici-plan'),
    }),
    step('ORS:PS.2186', 'driver', {
      summary: text(
        'Med del B på plads melder S-baneføreren køretøjet afgangsklart til trafiklederen.',
        'With part B complete, the driver reports the vehicle ready to depart.',
      ),
      tasks: [
        telling('ready-to-depart', ({ railway, train }) => partBOf(railway, train) && {}, {
          fulfilledBy: (planning) => sinceLatest(planning, 'ici-plan', 'ready-to-depart'),
        }),
      ],
      checks: onSending(
        'ready-to-depart',
        (_, { railway, train }) =>
          awaitsItsForms(train) &&
          !partBOf(railway, train) &&
          text(
            'Køretøjet blev meldt klar til afgang uden del B.',
            'The vehicle was reported ready to depart without part B.',
          ),
      ),
    }),
    step('ORS:PS.2463', 'signaller', {
      summary: text(
        'Medføres UT, sørger trafiklederen for melding til samtlige trafikledere undervejs med transportnummer, ICI-id samt transportens start- og slutsted.',
        'For an exceptional transport (UT), the signaller has every signaller along the way told its transport number, the ICI id, and where it starts and ends.',
      ),
      tasks: [
        telling(
          'exceptional-load',
          (planning) => {
            const form = request(planning);
            return (
              form?.transport !== undefined &&
              yetToHear(planning, 'exceptional-load') && {
                transport: form.transport,
                km: form.km,
                track: form.track,
                to: form.to,
              }
            );
          },
          { to: (planning) => yetToHear(planning, 'exceptional-load') },
        ),
      ],
      checks: onSending('exceptional-load', ({ transport, to }, { railway, train }) => {
        const form = railway.radio.confirmed(train, 'ici-request')?.content;
        return [
          (transport === undefined || (form?.transport !== undefined && !sameName(transport, form.transport))) &&
            text('UT-meldingen mangler det rigtige transportnummer.', 'The notice lacks the right transport number.'),
          form &&
            !sameName(to, form.to) &&
            text('UT-meldingen angiver et andet mål end del A.', 'The notice gives another destination than part A.'),
        ];
      }),
    }),
    step('ORS:PS.2464', 'signaller', {
      summary: text(
        'Den trafikleder, der får en UT-melding, kvitterer over for afsenderen.',
        'A signaller who gets an exceptional transport (UT) notice acknowledges it to the sender.',
      ),
      tasks: [
        telling(
          'load-acknowledged',
          (planning) => {
            const notice = noticeToAnswer(planning);
            return notice && { transport: notice.content.transport ?? '–' };
          },
          {
            role: (planning) => noticeToAnswer(planning)?.to ?? 'signaller',
            to: (planning) => noticeToAnswer(planning)?.from,
            fulfilledBy: (planning) => !noticeToAnswer(planning),
          },
        ),
      ],
    }),
  ],
});
