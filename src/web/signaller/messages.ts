import type { Subject } from '../../exercise/views/subject.ts';
import type { StateAt } from '../desk/context.ts';
import type { Spot } from '../language/useWords.ts';
import type { Composing } from '../radio/MessageForm.tsx';

/** Where a train is, as far as the signaller knows. A moving train's kilometre would be stale before it was said. */
export function positionOf(state: StateAt<'signaller'>, number: string | undefined): Partial<Spot> {
  const reported = state.trains.find((train) => train.number === number)?.reported;
  if (!reported) return state.positions[number ?? ''] ?? {};
  return { track: reported.track, ...(reported.speed === 0 && { km: reported.km }) };
}

const ANSWERS: readonly string[] = ['ici-plan', 'ici-run', 'exceptional-load', 'shunt-permit', 'may-move'];
const GRANTS: readonly string[] = [
  'area-protected',
  'protection-refused',
  'test-permit',
  'may-move',
  'repair-permit',
  'danger-alongside',
];

/** A message starts from what is selected, and an answer to a request from what was asked for. */
export function messagesAt(state: StateAt<'signaller'>, selected: Subject | undefined): Composing {
  const element = selected?.kind === 'train' ? undefined : selected?.id;
  const { possessions, restrictions, segments } = state.trackWork;
  const inHand = (all: readonly { id: string; awaits: readonly unknown[] }[]) =>
    all.find(({ awaits }) => awaits.length > 0);
  return {
    trains: state.trains.map(({ number }) => number).sort(),
    train: selected?.kind === 'train' ? selected.id : undefined,
    known: (kind, train) => {
      const area = GRANTS.includes(kind) && state.areas.findLast((each) => !each.granted && each.train === train);
      return {
        ...positionOf(state, train),
        element,
        point: selected?.kind === 'point' ? element : undefined,
        to: state.trains.find(({ number }) => number === train)?.destination,
        possession: (inHand(possessions) ?? possessions.find((each) => each.state === 'established'))?.id,
        restriction: inHand(restrictions)?.id,
        segment: (inHand(segments) ?? segments[0])?.id,
        ...(ANSWERS.includes(kind) && state.requests[train ?? '']),
        ...(area && { track: area.track, km: area.km, toKm: area.toKm, element: area.element }),
      };
    },
  };
}
