import { UPLOAD_WORDS } from '../uploads/words.ts';
import { WHAT_IF_WORDS } from '../what-if/words.ts';
import { CAB_WORDS } from './cab-words.ts';
import { CLASS_WORDS } from './class-words.ts';
import { DEBRIEF_WORDS } from './debrief-words.ts';
import { GROUND_WORDS } from './ground-words.ts';
import { HANDHELD_WORDS } from './handheld-words.ts';
import { LIBRARY_WORDS } from './library-words.ts';
import { LINESIDE_WORDS } from './lineside-words.ts';
import { LOCAL_WORK_WORDS } from './local-work-words.ts';
import { MAIN_LINE_WORDS } from './main-line-words.ts';
import { PASSAGE_WORDS } from './passage-words.ts';
import { RADIO_WORDS } from './radio-words.ts';
import { SHUNTING_WORDS } from './shunting-words.ts';
import { SIGNALLER_WORDS } from './signaller-words.ts';
import { TEST_LINE_WORDS } from './test-line-words.ts';
import { TUNNEL_WORDS } from './tunnel-words.ts';
import { WORK_WORDS } from './work-words.ts';

export type WordList = Record<string, readonly [da: string, en: string]>;

/** Every word on the screens, in Danish and English. */
export const WORDS = {
  ...CAB_WORDS,
  ...UPLOAD_WORDS,
  ...PASSAGE_WORDS,
  ...GROUND_WORDS,
  ...CLASS_WORDS,
  ...WORK_WORDS,
  ...LOCAL_WORK_WORDS,
  ...HANDHELD_WORDS,
  ...MAIN_LINE_WORDS,
  ...SHUNTING_WORDS,
  ...LINESIDE_WORDS,
  ...WHAT_IF_WORDS,
  ...LIBRARY_WORDS,
  ...TUNNEL_WORDS,
  ...TEST_LINE_WORDS,
  ...DEBRIEF_WORDS,
  ...RADIO_WORDS,
  ...SIGNALLER_WORDS,
  tagline: ['Jernbanens operationelle regler, sat i drift', "The Danish railway's operating rules, made to run"],
  intro: [
    'Tag plads som trafikleder, fører, rangerleder eller i en anden rolle på S-banen eller fjernbanen, alene eller på et hold. Computeren spiller de andre roller, og alt, hvad du gør, bedømmes efter Banedanmarks regelbøger, regel for regel.',
    "Take the seat of a signaller, a driver, a shunter or another role on the S-bane or the main line, alone or in a class. The computer plays the other roles, and everything you do is judged against Banedanmark's rulebooks, rule by rule.",
  ],
  disclaimer: [
    'Sporklar er til uddannelse og analyse. Det er ikke et certificeret sikkerhedssystem, styrer aldrig en rigtig jernbane og er ikke et Banedanmark-produkt.',
    'Sporklar is for training and analysis. It is not a certified safety system, never controls a real railway, and is not a Banedanmark product.',
  ],
  language: ['Sprog', 'Language'],
  startHere: ['Begynd her', 'Start here'],
  moreExercises: ['Flere øvelser', 'More exercises'],
  findExercise: ['Søg på ord eller regel', 'Search by word or rule'],
  role: ['Rolle', 'Role'],
  anyRole: ['Alle roller', 'Any role'],
  exerciseCount: ['{{shown}} af {{all}}', '{{shown}} of {{all}}'],
  'chapter.running': ['Togkørsel', 'Running trains'],
  'chapter.ici': ['ICI-kørsel', 'ICI running'],
  'chapter.shunting': ['Rangering', 'Shunting'],
  'chapter.trains': ['Fejl på tog og radio', 'Failures of trains and radio'],
  'chapter.infrastructure': ['Fejl i infrastrukturen', 'Faults in the infrastructure'],
  'chapter.incidents': ['Hændelser og nødsituationer', 'Incidents and emergencies'],
  'chapter.restrictions': ['Hastighedsnedsættelser', 'Speed restrictions'],
  'chapter.power': ['Kørestrøm', 'Traction power'],
  'chapter.possessions': ['Sporspærringer og arbejde i sporet', 'Possessions and work on the track'],
  'chapter.other': ['Overlevering og andre pligter', 'Handover and other duties'],
  yourExercises: ['Dine øvelser', 'Your exercises'],
  startGuided: ['Start med vejledning', 'Start guided'],
  startUnguided: ['Uden vejledning', 'Unguided'],
  starting: ['Sætter togene i drift…', 'Putting the trains into service…'],
  upTo: ['højst {{minutes}} min', 'up to {{minutes}} min'],
  resume: ['Fortsæt', 'Resume'],
  debrief: ['Evaluering', 'Debrief'],
  allExercises: ['Alle øvelser', 'All exercises'],

  connecting: ['Forbinder…', 'Connecting…'],
  disconnected: [
    'Forbindelsen er tabt. Skærmen er ikke opdateret. Prøver igen…',
    'The connection is lost, and this screen is out of date. Trying again…',
  ],
  gone: ['Du har ikke længere adgang til øvelsen.', 'This exercise is no longer open to you.'],

  briefing: ['Oplæg', 'Briefing'],
  'howTo.driver': [
    'Du er S-banefører. Start AM, hvis toget har det, eller kør selv med kørekontrollen: pil op giver træk, pil ned bremser, N holder farten, og B bremser fuldt. Meldinger og ordrer går over radioen.',
    'You are the driver. Start AM if the train has it, or drive with the lever: the up arrow gives power, down brakes, N holds the speed and B brakes fully. Reports and orders go by radio.',
  ],
  'howTo.general': [
    'Dit eget arbejde står øverst. Meldinger sendes og besvares i radiopanelet.',
    'Your own work is at the top. Messages are sent and answered in the radio panel.',
  ],
  'howTo.instructor': [
    'Giv holdet koden, og vælg et tempo for at sætte i gang. Klik på sporplanen for at indsætte fejl.',
    'Give the class its code, and choose a speed to begin. Click the diagram to inject faults.',
  ],
  'howTo.lobby': ['Vælg en plads for at komme i gang.', 'Choose a seat to get started.'],
  'howTo.signaller': [
    'Klik på et tog, mærke, sporskifte eller afsnit for at betjene det. En rute sættes ved at klikke på to mærker efter hinanden.',
    'Click a train, marker, point or section to work it. Set a route by clicking two markers in turn.',
  ],
  begin: ['Sæt i gang', 'Begin'],
  close: ['Luk', 'Close'],
  cancel: ['Fortryd', 'Cancel'],
  pause: ['Pause', 'Pause'],
  paused: ['På pause', 'Paused'],
  pace: ['Tempo', 'Speed'],
  endsAt: ['slutter {{time}}', 'ends {{time}}'],
  endExercise: ['Afslut og evaluer', 'End and debrief'],
  endQuestion: ['Afslut øvelsen nu?', 'End the exercise now?'],
  endOpen: [
    'Den kan ikke genoptages. Det, der ikke er gjort færdigt, vises i evalueringen.',
    'It cannot be resumed. Anything unfinished shows in the debrief.',
  ],
  settled: [
    'Situationen er klaret. Kør videre, eller afslut og evaluer.',
    'The situation is dealt with. Run on, or end and debrief.',
  ],
  refused: ['Afvist', 'Refused'],
  warning: ['Det vil være et regelbrud', 'This would break a rule'],
  goBack: ['Gå tilbage', 'Go back'],
  doItAnyway: ['Gør det alligevel', 'Do it anyway'],
} as const satisfies WordList;

export type Word = keyof typeof WORDS;
