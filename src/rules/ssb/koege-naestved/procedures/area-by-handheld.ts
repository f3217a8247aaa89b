import { text } from '../../../../kernel/text.ts';
import type { ShuntingArea } from '../../../../operations/shunting/areas.ts';
import { matter, step } from '../../../engine/procedure.ts';
import { aboutArea } from '../../../orf/shunting/movement.ts';
import {
  areasToEstablish,
  entryOfArea,
  loggingTheArea,
  requesting,
  signallersPart,
  takingCharge,
} from './establishing.ts';
import { isInTheLog } from './handheld.ts';

const { assessing, checking, rejecting } = signallersPart(true);

/** Rows 2 and 6 say what the equipment does. */
export const establishingAnAreaByHandheld = matter<ShuntingArea>('SSB-118-2021:6.5', {
  title: text(
    'Etablere et midlertidigt rangerområde med håndholdt terminal',
    'Establishing a temporary shunting area with the handheld',
  ),
  arises: areasToEstablish(true),
  about: aboutArea,
  endsWhen: (held) => held.cause.state !== 'planned' && isInTheLog(held.railway, entryOfArea(true)(held)),
  steps: [
    step('SSB-118-2021:6.5#1', 'shunting-area-manager', {
      summary: text(
        'Rangerområdelederen anmoder om det planlagte område på terminalen.',
        'The area manager requests the planned area on the handheld.',
      ),
      tasks: requesting(
        text('Anmod om området på terminalen.', 'Request the area on the handheld.'),
        true,
        ({ cause }) => ({ do: 'shunting-area.request', area: cause.id }),
      ),
    }),
    step('SSB-118-2021:6.5#3', 'signaller', assessing),
    step('SSB-118-2021:6.5#4', 'signaller', checking),
    step('SSB-118-2021:6.5#5', 'signaller', rejecting),
    step('SSB-118-2021:6.5#7', 'signaller', {
      summary: text(
        'Trafiklederen logger, at området er etableret.',
        'The signaller logs that the area is established.',
      ),
      tasks: [loggingTheArea(true)],
    }),
    step('SSB-118-2021:6.5#8', 'shunting-area-manager', {
      summary: text(
        'Rangerområdelederen overtager ansvaret, når terminalen viser området etableret.',
        'The area manager takes charge once the handheld shows the area established.',
      ),
      ...takingCharge(true),
    }),
  ],
});
