import { text } from '../../../kernel/text.ts';
import { upcoming, type ActivityOf } from '../../../signalling/agenda.ts';
import { procedure, step } from '../../engine/procedure.ts';
import { givingAnOrder } from '../irregularities/giving-an-order.ts';
import { confirmingCm, standsInItsRoute } from './coupling.ts';

export const sharingAPlatform = procedure<ActivityOf<'share'>>('ORS:PS.110', {
  title: text('Kørsel til besat spor uden at koble sammen', 'Running into an occupied track without coupling'),
  startsWhen: (train, railway) =>
    train.agenda.length > 0 && standsInItsRoute(railway, train) && upcoming(train, 'share'),
  endsWhen: ({ train, cause }) => upcoming(train, 'share') !== cause,
  steps: [
    step('ORS:PS.2200', 'driver', {
      summary: text(
        'Viser DMI\'et "Parkering", kan S-baneføreren vælge CM og parkere ved det holdende tog uden at spørge trafiklederen.',
        'When the DMI shows "Parkering", the driver may accept CM and park by the stationary train without asking the signaller.',
      ),
      allows: true,
      tasks: [confirmingCm()],
    }),
    step('ORS:PS.113', 'signaller', {
      summary: text(
        'Kan systemet ikke stille ruten, stiller trafiklederen den manuelt til mærket, som dækker det holdende tog. Resten køres efter proceduren for passage af endepunkt.',
        'If the system cannot set the route, the signaller sets it by hand to the marker protecting the stationary train, then uses the procedure for passing an end of authority.',
      ),
      tasks: [givingAnOrder()],
    }),
  ],
});
