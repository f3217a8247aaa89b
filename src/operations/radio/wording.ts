import { joinTexts, text, type Text } from '../../kernel/text.ts';
import type { BrakeCause } from '../../signalling/train.ts';
import type { Defect, Diagnosis } from '../../world/condition.ts';
import { PARTICULARS, type Content, type Particular, type Particulars } from './content.ts';

import { DANGER_NAMES } from './emergency-calls.ts';

/** How figures and names come out in Danish: spoken on the radio, or written in the log. */
export interface Voice {
  id(value: string): string;
  km(value: string): string;
  speed(value: string): string;
  place(value: string): string;
}

export const BRAKE_CAUSE: Record<BrakeCause, Text> = {
  overspeed: text('for høj hastighed', 'overspeed'),
  'end-of-authority': text('for høj hastighed mod endepunktet', 'too fast towards the end of authority'),
  overrun: text('endepunktet er passeret', 'end of authority passed'),
  'authority-shortened': text('kørtilladelsen er forkortet', 'movement authority shortened'),
  'stop-order': text('stopordre', 'stop order'),
  'data-radio': text('tab af dataradio', 'data radio lost'),
  onboard: text('fejl i det mobile togkontrolanlæg', 'fault in the onboard equipment'),
  'isolation-nearby': text('udkobling på et andet tog', 'isolation on another train'),
};

const FAULT: Record<Defect['part'], Text> = {
  'data-radio': text('Toget er fejlramt: ingen dataradio.', 'The train has failed: no data radio.'),
  onboard: text(
    'Toget er fejlramt: fejl i det mobile togkontrolanlæg.',
    'The train has failed: a fault in the onboard equipment.',
  ),
  train: text('Toget er fejlramt: ingen trækkraft.', 'The train has failed: no traction.'),
};

const RESULT: Record<Diagnosis, Text> = {
  fixed: text(
    'Fejlen er rettet uden begrænsninger. Anmoder om ny kørtilladelse.',
    'The fault is put right, with no restrictions. Requesting a new movement authority.',
  ),
  restricted: text('Toget kan fortsætte med begrænsninger.', 'The train can go on, with restrictions.'),
  immovable: text('Toget kan ikke flyttes.', 'The train cannot be moved.'),
  'release-brake': text(
    'Bremsen skal løses, for at fejlen kan rettes.',
    'The brake must be released for the fault to be put right.',
  ),
  isolate: text(
    'Anmoder om tilladelse til at udkoble det mobile togkontrolanlæg.',
    'Requesting permission to isolate the onboard equipment.',
  ),
};

const LIES = {
  straight: text('Sporskiftet ligger til det lige spor.', 'The point lies straight.'),
  diverging: text('Sporskiftet ligger til det afvigende spor.', 'The point lies diverging.'),
};

/** What a message says, apart from its particulars. */
export function mainPoint(content: Content): Text {
  switch (content.kind) {
    case 'no-authority':
      return content.to
        ? text('Jeg har ingen køreplan.', 'I have no timetable.')
        : text(
            'Det er afgangstid, og jeg har ingen kørtilladelse.',
            'It is departure time, and I have no movement authority.',
          );
    case 'emergency-brake':
      return text(
        `Nødbremsen er aktiveret, og toget holder stille. DMI viser: ${BRAKE_CAUSE[content.cause].da}.`,
        `The emergency brake is applied and the train is at a standstill. The DMI shows: ${BRAKE_CAUSE[content.cause].en}.`,
      );
    case 'brake-cause':
      return text(
        `Årsagen til nødbremsningen er ${BRAKE_CAUSE[content.cause].da}. Anmoder om tilladelse til at fortsætte.`,
        `The cause of the emergency braking: ${BRAKE_CAUSE[content.cause].en}. Requesting permission to go on.`,
      );
    case 'fault':
      return FAULT[content.part];
    case 'fault-result':
      return RESULT[content.result];
    case 'request-proceed':
      return text(
        'Toget holder stille uden kørtilladelse. Anmoder om tilladelse til at fortsætte.',
        'The train is at a standstill without an authority. Requesting permission to proceed.',
      );
    case 'release-brake':
      return text('Du må bekræfte, at nødbremsen løses.', 'You may acknowledge the release of the emergency brake.');
    case 'may-isolate':
      return text('Du må udkoble det mobile togkontrolanlæg.', 'You may isolate the onboard equipment.');
    case 'train-approaching':
      return text('Et andet tog nærmer sig på sigt.', 'Another train will approach on sight.');
    case 'stay':
      return text('Stands toget, og genoptag ikke kørslen.', 'Stop the train, and do not move off again.');
    case 'resume':
      return text('Du må genoptage kørslen på kørtilladelse.', 'You may move off again on a movement authority.');
    case 'needs-assistance':
      return text('Toget kan ikke flyttes og skal have hjælp.', 'The train cannot be moved and needs assistance.');
    case 'emergency':
      return text(
        `Nødsituation: ${DANGER_NAMES[content.danger].da}.`,
        `An emergency: ${DANGER_NAMES[content.danger].en}.`,
      );
    case 'check-point':
      return text('Kontroller sporskiftets stilling.', "Check the point's position.");
    case 'clamp-point':
      return text('Pålæg låsebolt på sporskiftet.', 'Clamp the point.');
    case 'point-position':
      return LIES[content.position];
    case 'point-clamped':
      return joinTexts([text('Låsebolten er pålagt.', 'The clamp is on.'), LIES[content.position]]);
    case 'help-expected':
      return text('Der er hjælp på vej til toget.', 'Help is on its way to the train.');
    case 'order':
      return content.form === 'proceed'
        ? text('Skriftlig ordre Fortsæt.', 'Written order Proceed.')
        : text('Skriftlig ordre Bliv holdende.', 'Written order Hold.');
  }
}

function particular(name: Particular, value: string, { kind }: Content, voice: Voice): Text {
  switch (name) {
    case 'train':
      return text(`Tog ${voice.id(value)}.`, `Train ${value}.`);
    case 'other':
      return text(`Det er tog ${voice.id(value)}.`, `It is train ${value}.`);
    case 'km':
      return text(`I ${voice.km(value)}.`, `At km ${value}.`);
    case 'track':
      return text(`På spor ${voice.id(value)}.`, `On track ${value}.`);
    case 'marker':
      return text(`Foran afsnitsmærke ${voice.id(value)}.`, `In sight of marker ${value}.`);
    case 'point':
      return text(`Sporskifte ${voice.id(value)}.`, `Point ${value}.`);
    case 'from':
      return text(
        `Toget har tilladelse til at fortsætte fra ${voice.place(value)}.`,
        `The train may proceed from ${value}.`,
      );
    case 'to':
      return kind === 'order'
        ? text(`Toget skal være standset senest ved ${voice.place(value)}.`, `The train must have stopped by ${value}.`)
        : text(`Toget skal til ${value}.`, `The train is bound for ${value}.`);
    case 'maxSpeed':
      return text(`Højst tilladte hastighed ${voice.speed(value)}.`, `Top speed ${value} km/h.`);
    case 'minutes':
      return text(`Forventet tid i minutter: ${voice.id(value)}.`, `Expected time: ${value} min.`);
    case 'occupied':
      return text('Sporet kan være besat.', 'The track may be occupied.');
    case 'unprotectedCrossing':
      return value === 'true'
        ? text('Fejl på personaleovergang.', 'A staff crossing is faulty.')
        : text(`Fejl på personaleovergang ${voice.id(value)}.`, `Staff crossing ${value} is faulty.`);
  }
}

const STAY = text('Toget skal blive holdende på den nuværende position.', 'The train must stay where it is.');

export function wording(content: Content, particulars: Particulars, voice: Voice, opening = mainPoint(content)): Text {
  const details = PARTICULARS.flatMap((name) =>
    particulars[name] === undefined || particulars[name] === false
      ? []
      : particular(name, String(particulars[name]), content, voice),
  );
  const remarks =
    content.kind === 'order' && content.remarks
      ? [text(`Øvrige oplysninger: ${content.remarks}`, `Other information: ${content.remarks}`)]
      : [];
  const stay = content.kind === 'order' && content.form === 'hold' ? [STAY] : [];
  return joinTexts([opening, ...details, ...stay, ...remarks]);
}

const WRITTEN: Voice = {
  id: (value) => value,
  km: (value) => `km ${value.replace('.', ',')}`,
  speed: (value) => `${value} km/t`,
  place: (value) => value,
};

/** A message as it stands in the log. */
export const inWriting = (content: Content, particulars: Particulars): Text => wording(content, particulars, WRITTEN);
