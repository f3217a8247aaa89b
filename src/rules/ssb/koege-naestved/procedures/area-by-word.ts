import { text } from '../../../../kernel/text.ts';
import { kilometres, metres, toKm } from '../../../../kernel/units.ts';
import { contains, isSameStretch, postsOf } from '../../../../network/limits.ts';
import { stretchFrom } from '../../../../operations/asked-track.ts';
import { sameName } from '../../../../operations/orders/course.ts';
import type { ContentOf } from '../../../../operations/radio/content.ts';
import { sectionsWithin, type ShuntingArea } from '../../../../operations/shunting/areas.ts';
import { matter, step } from '../../../engine/procedure.ts';
import { aboutArea } from '../../../orf/shunting/movement.ts';
import { agreed, onSendingAny, tell, telling } from '../../../ors/speaking.ts';
import {
  areasToEstablish,
  entryOfArea,
  isByHandheld,
  loggingTheArea,
  requesting,
  signallersPart,
  takingCharge,
} from './establishing.ts';
import { isInTheLog, MANAGER_IDS } from './handheld.ts';
import { onTheArea, type InHand } from './planning-an-area.ts';

const { assessing, checking, rejecting } = signallersPart(false);

/** No subscriber has such a number. */
const PHONE = '00003001';

const isToBeTold = ({ cause }: InHand): boolean => cause.state === 'established' && !isByHandheld(cause);

/** Row 2 says what the equipment does. */
export const establishingAnAreaByWord = matter<ShuntingArea>('SSB-118-2021:6.6', {
  title: text(
    'Etablere et midlertidigt rangerområde uden håndholdt terminal',
    'Establishing a temporary shunting area without the handheld',
  ),
  arises: areasToEstablish(false),
  about: aboutArea,
  endsWhen: (held) =>
    held.cause.state !== 'planned' &&
    isInTheLog(held.railway, entryOfArea(false)(held)) &&
    (!isToBeTold(held) || agreed(held, 'area-established')),
  steps: [
    step('SSB-118-2021:6.6#1', 'shunting-area-manager', {
      summary: text(
        'Rangerområdelederen beder trafiklederen etablere området og oplyser dets ID, stedet, eget ID og radio-ID eller mobilnummer.',
        'The area manager asks the signaller to establish the area, giving its id, the place, their own id, and a radio id or mobile number.',
      ),
      tasks: requesting(
        text('Anmod om etablering af området.', 'Ask for the area to be established.'),
        false,
        (held) => {
          const { track, from, to } = (held.cause.agreed ?? held.cause.wanted).stretch;
          const km = Math.round(toKm((from + to) / 2) * 100) / 100;
          return tell(held, {
            kind: 'area-establish-request',
            area: held.cause.id,
            track,
            km,
            managerId: MANAGER_IDS.area,
            phone: PHONE,
          });
        },
      ),
      checks: onSendingAny(
        'area-establish-request',
        onTheArea(({ agreed: plan, entered }, { network }, { track, km }: ContentOf<'area-establish-request'>) => {
          const { stretch } = plan ?? entered;
          const isOnATrackOfIt = sectionsWithin(network, stretch).some(({ edges }) =>
            edges.some((edge) => sameName(track, edge.track)),
          );
          const spot = { track: stretch.track, from: kilometres(km), to: kilometres(km) };
          return (
            !(isOnATrackOfIt && contains(stretch, spot, -metres(100))) &&
            text('Det meldte sted ligger ikke i området.', 'The place that was given is not in the area.')
          );
        }),
      ),
    }),
    step('SSB-118-2021:6.6#3', 'signaller', assessing),
    step('SSB-118-2021:6.6#4', 'signaller', checking),
    step('SSB-118-2021:6.6#5', 'signaller', rejecting),
    step('SSB-118-2021:6.6#6', 'signaller', {
      summary: text(
        'Trafiklederen melder området etableret med dets afgrænsning og noterer det i loggen.',
        'The signaller reports the area established, giving its limits, and notes it in the log.',
      ),
      tasks: [
        telling(
          'area-established',
          (held) =>
            isToBeTold(held) && { area: held.cause.id, ...postsOf(held.railway.network, held.cause.entered.stretch) },
        ),
        loggingTheArea(false),
      ],
      checks: onSendingAny(
        'area-established',
        onTheArea(({ state, entered }, { network }, { fromMarker, toMarker }: ContentOf<'area-established'>) => {
          const stretch = stretchFrom(network, fromMarker, toMarker);
          return [
            state !== 'established' && text('Området var ikke etableret.', 'The area was not established.'),
            !(stretch && isSameStretch(stretch, entered.stretch)) &&
              text('Den meldte afgrænsning er ikke områdets.', "The limits that were given are not the area's."),
          ];
        }),
      ),
    }),
    step('SSB-118-2021:6.6#7', 'shunting-area-manager', {
      summary: text(
        'Rangerområdelederen overtager ansvaret, når trafiklederen melder området etableret.',
        'The area manager takes charge once the signaller reports the area established.',
      ),
      ...takingCharge(false),
    }),
  ],
});
