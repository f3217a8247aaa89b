import { text, type Text } from '../../../kernel/text.ts';
import { minutes } from '../../../kernel/units.ts';
import type { Target } from '../../../operations/commands/handler.ts';
import { measureIn } from '../../../operations/commands/test-line.ts';
import { aboutMessage, type ContentOf, type Spoken } from '../../../operations/radio/content.ts';
import { spokenName } from '../../../operations/radio/particulars.ts';
import type { Railway } from '../../../operations/railway.ts';
import { ROLE_NAMES, roleOf, type DeskRole, type Party, type Role } from '../../../operations/seats.ts';
import type { Measure } from '../../../operations/test-line/measures.ts';
import { PARTICIPANTS, type TestLine, type Word } from '../../../operations/test-line/test-line.ts';
import type { Train } from '../../../signalling/train.ts';
import type { Matter, Next, Task } from '../../engine/procedure.ts';
import type { Breaches, Rule } from '../../engine/rule.ts';
import { until } from '../../ors/acting.ts';
import { tell } from '../../ors/speaking.ts';

export type Testing = Matter<TestLine>;
export type TestTask = Task<TestLine, Train | undefined>;

export const COORDINATOR = 'test-coordinator';

/** Our limit for "straks", where a message must be put together first. */
export const PROMPTLY = { within: minutes(1) } as const;

/** A procedure that is worked once for the test line. */
export const onceWhen = (isDue: (line: TestLine) => boolean) => ({
  arises: ({ testLine }: Railway) => (testLine && isDue(testLine) ? [testLine] : []),
  about: () => ({}),
});

/** The command that sends a message, if it can be sent now. A signaller is found by the area. */
export const say = ({ railway }: TestLine, from: Role, to: Party, message: Spoken, train?: Train): Next =>
  tell({ railway, train }, message, from, to === 'signaller' ? undefined : to);

/** The task of giving one party the word that marks a stage. */
export function passingOn(
  kind: Word,
  [from, to]: readonly [Role, DeskRole],
  when: (line: TestLine) => boolean | { readonly limits: string | undefined },
  more: Partial<TestTask> = {},
): TestTask {
  const [{ name }, receiver] = [aboutMessage(kind), ROLE_NAMES[to]];
  return until(
    text(`${receiver.da}: »${name.da}«`, `${receiver.en}: “${name.en}”`),
    ({ cause: line }) => {
      const due = !line.hasHeard(kind, to) && when(line);
      return due && say(line, from, to, { kind, ...(due !== true && due) });
    },
    {
      // Speaking to one party makes the others wait, which is not having told them.
      fulfilledBy: ({ railway, cause: line }) =>
        line.hasHeard(kind, to) ||
        railway.radio.open.some((message) => message.content.kind === kind && roleOf(message.to) === to),
      ...more,
    },
  );
}

type Judges = {
  readonly [K in Spoken['kind']]?: (line: TestLine, content: ContentOf<K>, train: Train | undefined) => Breaches;
};

/** Checks on messages, judged as each is sent. */
export function onWords(judges: Judges): NonNullable<Rule['checks']> {
  const check = ({ message }: { message: Spoken }, { railway: { testLine }, train }: Target<object>) =>
    // TypeScript cannot see that an entry and a message picked by the same kind belong together.
    testLine && judges[message.kind]?.(testLine, message as never, train);
  return { 'radio.tell': check, 'radio.advise': check };
}

export const onMeasure = (
  judge: (line: TestLine, measure: Measure, on: boolean) => Breaches,
): NonNullable<Rule['checks']> => ({
  'test.measure': (command, { railway: { testLine } }) => {
    const measure = testLine && measureIn(testLine, command);
    return measure && judge(testLine, measure, command.on);
  },
});

export const ordering = (measure: Measure | undefined, on: boolean): Next =>
  measure && {
    do: 'test.measure',
    measure: measure.kind,
    ...(measure.subject !== undefined && { subject: measure.subject }),
    on,
  };

/** Any measure but a restriction, which stays in ERTMS as long as the track needs it. */
export const isFieldWork = ({ kind }: Measure): boolean => kind !== 'restriction';

export const inWords = (limits: readonly string[]) => ({ limits: limits.join(', ').slice(0, 300) || undefined });

/** Any words will do, if each limit's id is among them. */
export const leftOut = (limits: readonly string[], said = ''): Text[] =>
  limits
    .filter((id) => !spokenName(said).includes(spokenName(id)))
    .map((id) => text(`Begrænsningen ${id} blev ikke nævnt.`, `The limit ${id} was not mentioned.`));

export const untold = (line: TestLine, kind: Word): Text[] =>
  PARTICIPANTS.filter((role) => !line.hasHeard(kind, role)).map((role) =>
    text(`${ROLE_NAMES[role].da} er ikke underrettet.`, `${ROLE_NAMES[role].en} has not been told.`),
  );
