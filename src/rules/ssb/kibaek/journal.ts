import { text, type Text } from '../../../kernel/text.ts';
import type { Ms } from '../../../kernel/units.ts';
import { memory } from '../../../operations/memory.ts';
import { spokenName } from '../../../operations/radio/particulars.ts';
import type { Train } from '../../../signalling/train.ts';
import type { Situation, Task } from '../../engine/procedure.ts';
import { tellsTheTime } from '../../ors/noting.ts';
import { mayLeaveStudsgaard } from './conditions.ts';
import { hasArrived, isOnTheLine, TO_KIBAEK, wordsOf, type Way } from './progress.ts';

export type Run = Situation<Train>;

/** When the train of each case left Studsgård, or arrived there. */
const atStudsgaard = memory<Run, Ms>();

/** Only the casebook's own review may call this, so that a look at a checklist changes nothing. */
export function clockTheTrain(run: Run, way: Way): void {
  const { railway, train } = run;
  const isNow =
    way === TO_KIBAEK
      ? isOnTheLine(railway, train) || (!train.vehicle.standsStill && mayLeaveStudsgaard(railway, train))
      : hasArrived(railway, train, way);
  if (isNow && !atStudsgaard(railway).has(run)) atStudsgaard(railway).set(run, railway.now);
}

/** Any entry made since will do, in any words, if it has the train's number and the time. */
const isEntered = ({ railway, train }: Run, moment: Ms): boolean =>
  railway.log.some(
    ({ role, at, words }) =>
      role === 'signaller' &&
      at >= moment &&
      typeof words === 'string' &&
      spokenName(words).includes(spokenName(train.number)) &&
      tellsTheTime(railway, words, moment),
  );

/** One thing that the journal must hold. `word` is what the computer calls it. */
interface Item {
  readonly name: Text;
  readonly word: string;
  readonly momentOf: (run: Run) => Ms | undefined;
}

export function itemsFor(way: Way): Item[] {
  const isOut = way === TO_KIBAEK;
  return [
    {
      name: text('afmeldingen', 'the announcement'),
      word: `afmeldt ${isOut ? 'til' : 'fra'} Kibæk`,
      momentOf: ({ railway, train }) => {
        const { announced, accepted } = wordsOf(railway, train, way);
        return accepted === undefined ? undefined : announced;
      },
    },
    {
      name: isOut ? text('afgang eller passage', 'the departure or passage') : text('ankomsten', 'the arrival'),
      word: isOut ? 'afgået fra Studsgård' : 'ankommet til Studsgård',
      momentOf: (run) => atStudsgaard(run.railway).get(run),
    },
    {
      name: text('tilbagemeldingen', 'the report back'),
      word: 'tilbagemeldt',
      momentOf: ({ railway, train }) => wordsOf(railway, train, way).reportedBack,
    },
  ];
}

/** The train journal of SSB-2023-508:2 is kept in the signaller's log. */
export function journalFor(way: Way) {
  const items = itemsFor(way);
  const lacking = (run: Run, among: readonly Item[]): string[] =>
    among.flatMap(({ word, momentOf }) => {
      const moment = momentOf(run);
      return moment === undefined || isEntered(run, moment) ? [] : `${word} kl. ${run.railway.clockAt(moment)}`;
    });
  const tasks = items.map((item): Task<Train> => ({
    label: text(
      `Skriv ${item.name.da} i togjournalen med tognummer og klokkeslæt.`,
      `Enter ${item.name.en} in the train journal, with the train's number and the time.`,
    ),
    appliesWhen: (run) => item.momentOf(run) !== undefined,
    fulfilledBy: (run) => lacking(run, [item]).length === 0,
    // One entry can count for several items, so it says all that is due.
    next: (run) => ({
      do: 'log.write',
      text: `Togjournal: tog ${run.train.number} ${lacking(run, items).join(', ')}.`,
    }),
  }));
  return { tasks, isKept: (run: Run) => lacking(run, items).length === 0 };
}
