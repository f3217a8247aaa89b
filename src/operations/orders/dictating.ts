import { kilometres, metres } from '../../kernel/units.ts';
import type { Train } from '../../signalling/train.ts';
import type { OrderContent, OrderFields } from '../radio/content.ts';
import type { Message } from '../radio/message.ts';
import { whereIs, type Railway } from '../railway.ts';
import { sameName } from './course.ts';
import { EFFECT_OF, isInstruction } from './forms.ts';
import { SAME_PLACE } from './orders.ts';

/** The form as it is read out. Boxes that it does not have are left out, and the position is the train's unless given. */
export function dictated({ today, network }: Railway, train: Train, fields: OrderFields): OrderContent {
  const here = whereIs(train);
  const { form, km = here.km, track = here.track, remarks, revokes, closeDesk } = fields;
  const { from, to, maxSpeed, slowFrom, slowTo, occupied, unprotectedCrossing, trail } = fields;
  const effect = EFFECT_OF[form];
  const heading = {
    kind: 'order',
    date: today,
    form,
    km,
    track,
    remarks,
    ...(revokes !== undefined && { revokes }),
  } as const;
  if (effect === 'hold' || effect === 'revoke')
    return { ...heading, ...(closeDesk && form === 'instruction-3' && { closeDesk }) };
  if (effect === 'plan') return { ...heading, to, maxSpeed };
  const content = { ...heading, from, to, maxSpeed, occupied, unprotectedCrossing, trail };
  if (effect !== 'proceed' || !isInstruction(form)) return content;
  // A position is needed only where it is a kilometre (ORF:OR.DEF.233), so a stop marker can stand for it (ORF:CO.197).
  const isAtMarker =
    [...network.markers.keys()].some((id) => sameName(from, id)) &&
    sameName(track, here.track) &&
    Math.abs(kilometres(km - here.km)) <= SAME_PLACE;
  return { ...content, ...(maxSpeed !== undefined && { slowFrom, slowTo }), ...(isAtMarker && { byMarker: true }) };
}

/** The fault that an instruction was to get a train past has gone while it was being read back. */
export const isOvertaken = ({ network }: Railway, { content, train }: Message): boolean =>
  content.kind === 'order' &&
  network.markers.has(content.from ?? '') &&
  content.form === 'instruction-1' &&
  train?.supervised === true &&
  train.authority?.limit === 'route' &&
  train.room > metres(100);
