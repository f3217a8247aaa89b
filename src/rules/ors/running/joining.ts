import { text } from '../../../kernel/text.ts';
import { upcoming, type ActivityOf } from '../../../signalling/agenda.ts';
import { procedure, step } from '../../engine/procedure.ts';
import { doing } from '../acting.ts';
import { CM_WITHIN, confirmingCm, coupling, standsInItsRoute } from './coupling.ts';
import { beginsPreparing, hasBegunPreparing } from './safe-and-ready.ts';

export const plannedJoining = procedure<ActivityOf<'join'>>('ORS:PS.66', {
  title: text('Planlagt sammenkobling', 'Planned joining'),
  startsWhen: (train, railway) =>
    train.agenda.length > 0 && standsInItsRoute(railway, train) && upcoming(train, 'join'),
  endsWhen: ({ train, cause }) => upcoming(train, 'join') !== cause && hasBegunPreparing(train),
  steps: [
    step('ORS:PS.70', 'driver', {
      summary: text(
        'Ved DMI-teksten "planlagt sammenkobling" kan S-baneføreren vælge CM, når farten er under 25 km/t, og køre til kobling uden at spørge trafiklederen.',
        'When the DMI announces a planned coupling, the driver may accept CM below 25 km/h and draw up to couple without asking the signaller.',
      ),
      allows: true,
      tasks: [confirmingCm()],
    }),
    step('ORS:PS.71', 'signaller', {
      summary: text(
        'Får det ankommende tog ingen rute automatisk, kan trafiklederen selv sende CM, som S-baneføreren bekræfter inden fremkørslen.',
        'If no route is set automatically for the arriving train, the signaller can send CM by hand for the driver to accept.',
      ),
      allows: true,
      tasks: [
        doing(
          'train.offer-cm',
          ({ train, cause }) =>
            cause.timetabled === false &&
            upcoming(train, 'join') === cause &&
            train.supervised &&
            !train.cmOffered &&
            train.authority?.limit === 'vehicle' &&
            train.room < CM_WITHIN &&
            {},
        ),
      ],
    }),
    step('ORS:PS.73', 'driver', {
      summary: text(
        'Fremkørsel og kobling udfører S-baneføreren efter sin virksomheds forskrift.',
        'The driver approaches and couples in the way the railway undertaking prescribes.',
      ),
      tasks: [coupling()],
    }),
    step('ORS:PS.74', 'driver', {
      summary: text(
        'Det sammenkoblede tog skal på ny gøres sikkert og klar af S-baneføreren.',
        'Once coupled, the train must be made safe and ready again by the driver.',
      ),
      tasks: [beginsPreparing('joining')],
    }),
  ],
});
