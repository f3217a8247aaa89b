import type { WordList } from './words.ts';

/** The debrief. */
export const DEBRIEF_WORDS = {
  clean: ['Efter bogen: ingen regelbrud', 'By the book: no findings'],
  unfinished: ['Ingen regelbrud, men arbejdet var ikke færdigt', 'No findings, but the work was not finished'],
  nothingHappened: [
    'Øvelsen sluttede, før der var noget at bedømme',
    'The exercise ended before there was anything to judge',
  ],
  notClean: ['Reglerne blev ikke overholdt', 'The rules were not kept'],
  findings: ['Regelbrud', 'Findings'],
  hazards: ['Farer', 'Hazards'],
  trainsLate: ['Forsinkede tog', 'Trains delayed'],
  totalDelay: ['Samlet forsinkelse (min)', 'Total delay (min)'],
  ruleSays: ['Reglen', 'The rule'],
  whatWasDone: ['Hvad der blev gjort', 'What was done'],
  time: ['Tid', 'Time'],
  step: ['Trin', 'Step'],
  who: ['Hvem', 'Who'],
  rule: ['Regel', 'Rule'],
  took: ['Varede', 'Took'],
  delay: ['Forsinkelse', 'Delay'],
  delayMethod: [
    'Hvert togs største forsinkelse i øvelsen, for tog der var mindst et minut forsinket.',
    "Each train's worst lateness during the exercise, for trains that were at least a minute late.",
  ],
  moreTrains: ['og {{count}} tog mere', 'and {{count}} more'],
  transcript: ['Radioudskrift', 'Radio transcript'],
  tryAgain: ['Prøv igen', 'Try again'],
  download: ['Hent optagelsen', 'Download the recording'],
} as const satisfies WordList;
