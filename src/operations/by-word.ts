import { done, refuse, type Outcome } from '../kernel/refusal.ts';
import { text } from '../kernel/text.ts';
import { isSameStretch } from '../network/limits.ts';
import { stretchFrom } from './asked-track.ts';
import { sameName } from './orders/course.ts';
import { possessionNamed, type Possession, type Request } from './possessions.ts';
import type { Railway } from './railway.ts';
import { alreadyActive, noStretch, noSuchPossession } from './refusals.ts';
import { roleOf } from './seats.ts';
import { cannotActivate, establish, faultyIn, giveUp } from './taking-possession.ts';

/** It lies where the signalling has no say (ORF:3875). */
export const isOutside = ({ sections }: Possession): boolean =>
  sections.every(({ zone }) => zone?.kind === 'shunting-area');

/** The manager has told the signaller, and has the agreement of whoever is in charge of the shunting area. */
export function isAgreedOutside({ radio }: Railway, possession: Possession): boolean {
  const names = ({ content }: { content: { possession: string } }) => sameName(content.possession, possession.id);
  return Boolean(
    isOutside(possession) &&
    radio.confirmed(undefined, 'possession-in-area-agreed', undefined, names) &&
    radio.confirmed(
      undefined,
      'possession-in-area',
      undefined,
      (message) => names(message) && roleOf(message.to) === 'signaller',
    ),
  );
}

/** What the signalling's check finds in a possession that is to end (ORF:2278). */
const faultyElementsIn = (railway: Railway, possession: Possession): string[] => {
  const { sections, points } = faultyIn(railway, possession);
  return [...sections, ...points].map(({ id }) => id);
};

/** On the main line, the signaller's approval is what establishes a possession by word, or ends it (ORF:3724). */
export function carryThrough(railway: Railway, request: Request): void {
  request.answer = { approved: true, at: railway.now };
  (request.purpose === 'establish' ? establish : giveUp)(railway, request.possession);
}

/** The signaller keys a manager's request into the signalling (ORF:2210, ORF:2277). */
export function enter(railway: Railway, possession: Possession): Outcome {
  const { request, id } = possession;
  if (!request || request.byHandheld || request.answer)
    return refuse('Der er ingen mundtlig anmodning at indtaste.', 'There is no spoken request to enter.');
  const refusal = request.purpose === 'establish' ? cannotActivate(railway, possession) : undefined;
  if (refusal) return refusal;
  const faults = request.purpose === 'give-up' ? faultyElementsIn(railway, possession) : [];
  request.entered = { faults };
  if (faults.length > 0)
    railway.note(
      text(
        `Systemtjek af ${id}: fejl i ${faults.join(', ')}.`,
        `System check of ${id}: faults in ${faults.join(', ')}.`,
      ),
    );
  else if (request.purpose === 'give-up') carryThrough(railway, request);
  return undefined;
}

/** Gives the signalling other track for a possession than its plan has (ORF:3726). */
export function holdAs(railway: Railway, id: string, from: string, to: string): Outcome {
  const possession = possessionNamed(railway, id);
  const stretch = stretchFrom(railway.network, from, to);
  if (!possession) return noSuchPossession(id);
  if (!stretch) return noStretch(from, to);
  if (possession.isActive) return alreadyActive;
  return done(() => (possession.misentered = isSameStretch(stretch, possession.stretch) ? undefined : stretch));
}
