import { text } from '../../../kernel/text.ts';
import { kilometres } from '../../../kernel/units.ts';
import { placeAt } from '../../../network/place.ts';
import { isLocated } from '../../../operations/commands/shunting-routes.ts';
import type { Message } from '../../../operations/radio/message.ts';
import { whereIs, type Railway } from '../../../operations/railway.ts';
import { enclosureOver, mayShuntHere } from '../../../operations/shunting/enclosures.ts';
import { etcsModeAfter } from '../../../signalling/etcs/modes.ts';
import type { Train } from '../../../signalling/train.ts';
import { procedure, step, type Situation } from '../../engine/procedure.ts';
import type { Breaches } from '../../engine/rule.ts';
import { practice } from '../../engine/uncited.ts';
import { doing, playedBy, until } from '../../ors/acting.ts';
import { agreed, onSending, said, tell, telling } from '../../ors/speaking.ts';
import { allOf } from '../shared.ts';

type Told = Situation<Message>;

/** "SH afvist" has come up since the driver was told. */
const isRefused = ({ train, cause }: Told): boolean => (train.etcs?.shuntingRefusedAt ?? -Infinity) >= cause.at;

/** Its last request for SH was refused. */
const wasRefused = ({ etcs }: Train): boolean =>
  (etcs?.shuntingRefusedAt ?? -Infinity) > (etcs?.shunting?.since ?? -Infinity);

const isReported = (told: Told) => agreed(told, 'sh-refused', 'shunter');

const isAnswered = (told: Told) => said(told, 'press-shunting-again') ?? said(told, 'no-shunting-here');

/** Where the shunter has told the signaller that the train stands, for this movement. */
function positionTold({ radio, moves }: Railway, train: Train): { track: string; km: number } | undefined {
  return radio.confirmed(train, 'train-stands-at', moves.last(train)?.since)?.content;
}

/** Whether the train may shunt where it is, as far as the signaller can know. Undefined until that is established. */
function standsRight(railway: Railway, train: Train): boolean | undefined {
  if (isLocated(train)) return mayShuntHere(railway, train);
  const told = positionTold(railway, train);
  if (!told) return undefined;
  const section = placeAt(railway.network.tracks, told.track, kilometres(told.km), 'east')?.edge.section;
  return (
    railway.shuntingRoutes.isSetFor(train) || (section !== undefined && enclosureOver(railway, section) !== undefined)
  );
}

const isUnknown = (railway: Railway, train: Train): Breaches =>
  standsRight(railway, train) === undefined &&
  text(
    'Det var ikke fastslået med rangerlederen, hvor toget holder.',
    'Where the train stands had not been established with the shunter.',
  );

const isToAnswer = (told: Told, right: boolean): boolean =>
  isReported(told) !== undefined && !isAnswered(told) && standsRight(told.railway, told.train) === right;

const NOT_THERE = text(
  'Toget holdt hverken i et rangerområde, i en sporspærring eller på en rangerrute.',
  'The train stood in no shunting area or possession, and on no shunting route.',
);

const needsTheFunction = (train: Train): boolean => !isLocated(train) && train.etcs?.shuntingAllowed === false;

export const startingToShunt = procedure<Message>('ORF:3382', {
  title: text('Start rangering fra SB-mode', 'Starting to shunt from SB'),
  startsWhen: (train, { radio }) =>
    train.mode !== 'SH' && radio.confirmed(train, 'select-sh', train.etcs?.shunting?.until),
  endsWhen: (told) =>
    told.train.mode === 'SH' ||
    told.railway.radio.latest(told.train, 'select-sh') !== told.cause ||
    agreed(told, 'no-shunting-here'),
  steps: [
    step('ORF:3385', 'driver', {
      summary: text(
        'Lokomotivføreren beder om SH-mode med DMI-knappen "Rangering".',
        'The driver requests SH mode with the DMI button "Rangering".',
      ),
      tasks: [
        doing(
          'etcs.press',
          (told) => !isRefused(told) && etcsModeAfter(told.train.mode, 'shunting') && { button: 'shunting' as const },
          { label: text('Tryk på »Rangering«.', 'Press “Shunting”.') },
        ),
      ],
    }),
    step('ORF:3708', 'driver', {
      summary: text(
        'Lokomotivføreren giver rangerlederen besked, når DMI\'et melder "SH afvist".',
        'The driver tells the shunter when the DMI shows "SH afvist".',
      ),
      tasks: [telling('sh-refused', (told) => isRefused(told) && {}, { from: 'driver' })],
    }),
    step('ORF:3709', 'shunter', {
      summary: text(
        'Rangerlederen tager et afslag på SH-mode op med trafiklederen.',
        'The shunter takes a refusal of SH mode to the signaller.',
      ),
      tasks: [telling('sh-refused', (told) => agreed(told, 'sh-refused', 'driver') && {}, { from: 'shunter' })],
    }),
    step('ORF:3387', 'signaller', {
      summary: text(
        'Trafiklederen undersøger, om afslaget skyldes en ikke valideret position, og finder i så fald togets placering sammen med rangerlederen.',
        'The signaller finds out whether an unvalidated position caused the refusal and, if so, locates the train together with the shunter.',
      ),
      tasks: [
        telling(
          'where-is-the-train',
          (told) => isReported(told) && !isAnswered(told) && standsRight(told.railway, told.train) === undefined && {},
        ),
        telling(
          'train-stands-at',
          (told) => said(told, 'where-is-the-train') && whereIs(told.train),
          playedBy('shunter'),
        ),
      ],
      checks: {
        'train.allow-shunting': (_, { railway, train }) => isUnknown(railway, train),
        ...onSending('no-shunting-here', (_, { railway, train }) => wasRefused(train) && isUnknown(railway, train)),
      },
      lapse: ({ intended }) =>
        intended?.do === 'radio.tell' &&
        intended.message.kind === 'where-is-the-train' &&
        intended.train !== undefined && { do: 'train.allow-shunting', train: intended.train },
    }),
    step('ORF:3388', 'signaller', {
      summary: text(
        'Står toget i aktivt rangerområde, i sporspærring eller på rangerrute, åbner trafiklederen for næste SH-anmodning og beder om nyt tryk på "Rangering". Ellers meldes rangering forbudt dér.',
        'If the train is in an active shunting area, possession or shunting route, the signaller enables its next SH request and asks for "Rangering" again. Otherwise the shunter is told shunting is barred there.',
      ),
      tasks: [
        doing('train.allow-shunting', (told) => isToAnswer(told, true) && needsTheFunction(told.train) && {}),
        telling('press-shunting-again', (told) => isToAnswer(told, true) && !needsTheFunction(told.train) && {}),
        telling('no-shunting-here', (told) => isToAnswer(told, false) && {}),
      ],
      checks: allOf(
        { 'train.allow-shunting': (_, { railway, train }) => standsRight(railway, train) === false && NOT_THERE },
        onSending('press-shunting-again', (_, { railway, train }) => {
          if (train.mode === 'SH') return undefined;
          if (standsRight(railway, train) === false) return NOT_THERE;
          return (
            needsTheFunction(train) &&
            text('Den særlige funktion var ikke aktiveret.', 'The special function had not been activated.')
          );
        }),
        onSending(
          'no-shunting-here',
          (_, { railway, train }) =>
            wasRefused(train) &&
            standsRight(railway, train) &&
            text('Toget holdt et sted, hvor rangering er tilladt.', 'The train stood where shunting is allowed.'),
        ),
      ),
    }),
    practice('shunter', {
      summary: text(
        'Rangerlederen giver beskeden videre til føreren.',
        'The shunter passes the word on to the driver.',
      ),
      tasks: [
        until(
          text('Bed føreren vælge SH-mode igen.', 'Tell the driver to select SH again.'),
          (told) =>
            agreed(told, 'press-shunting-again') && told.train.mode !== 'SH' && tell(told, { kind: 'select-sh' }),
        ),
      ],
    }),
  ],
});
