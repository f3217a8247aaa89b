import { joinTexts, text, type Text } from '../../kernel/text.ts';
import { EFFECT_OF, FORM_NAMES, isInstruction, type Form } from '../orders/forms.ts';
import { aboutMessage, type Content } from './content.ts';
import { KILOMETRE, PARTICULARS, type Particular, type Particulars } from './particulars.ts';

/** How figures and names come out in Danish: spoken on the radio, or written in the log. */
export interface Voice {
  readonly id: (value: string) => string;
  readonly km: (value: string) => string;
  readonly speed: (value: string) => string;
  readonly place: (value: string) => string;
  readonly time: (value: string) => string;
}

/** What a message says, apart from its particulars. */
function mainPoint(content: Content): Text {
  if (content.kind !== 'order') return aboutMessage(content.kind).says(content);
  const { da, en } = FORM_NAMES[content.form];
  return text(`${da}.`, `${en}.`);
}

function particular(name: Particular, value: string, content: Content, voice: Voice): Text {
  const { kind } = content;
  const instructed =
    content.kind === 'order' && isInstruction(content.form) && inAnInstruction(name, value, content.form, voice);
  if (instructed) return instructed;
  switch (name) {
    case 'train':
      return text(`Tog ${voice.id(value)}.`, `Train ${value}.`);
    case 'other':
      return text(`Det er tog ${voice.id(value)}.`, `It is train ${value}.`);
    case 'possession':
      return text(`Sporspærring ${voice.id(value)}.`, `Possession ${value}.`);
    case 'area':
      return text(`Område ${voice.id(value)}.`, `Area ${value}.`);
    case 'managerId':
      return text(`Mit id er ${voice.id(value)}.`, `My id is ${value}.`);
    case 'restriction':
      return text(`Hastighedsnedsættelse ${voice.id(value)}.`, `Speed restriction ${value}.`);
    case 'segment':
      return text(`Kørestrømssegment ${voice.id(value)}.`, `Power segment ${value}.`);
    case 'name':
      return text(`Sporspærringsleder: ${value}.`, `Possession manager: ${value}.`);
    case 'signaller':
      return text(`Trafikleder: ${value}.`, `Signaller: ${value}.`);
    case 'crossing':
      return text(`Overkørsel ${voice.id(value)}.`, `Level crossing ${value}.`);
    case 'until':
      return text(`Planlagt slut klokken ${voice.time(value)}.`, `Planned to end at ${value}.`);
    case 'slowFrom':
      return text(`Den gælder fra ${voice.km(value)}.`, `It holds from km ${value}.`);
    case 'slowTo':
      return text(`Den gælder til ${voice.km(value)}.`, `It holds to km ${value}.`);
    case 'closeDesk':
      return text('Afslut førerbordet.', 'Close the desk.');
    case 'fromMarker':
      return text(`Fra afsnitsmærke ${voice.id(value)}.`, `From marker ${value}.`);
    case 'toMarker':
      return text(`Til afsnitsmærke ${voice.id(value)}.`, `To marker ${value}.`);
    case 'bufferStop':
      return text(`Til sporstopper i ${voice.km(value)}.`, `To the buffer stop at km ${value}.`);
    case 'standsAt':
      return text(`Jeg står ved ${voice.id(value)}.`, `I am standing at ${value}.`);
    case 'atMarker':
      return text(`Ved afsnitsmærke ${voice.id(value)}.`, `At marker ${value}.`);
    case 'time':
      return text(`Klokken ${voice.time(value)}.`, `At ${value}.`);
    case 'element':
      return text(`Det gælder ${voice.id(value)}.`, `It concerns ${value}.`);
    case 'persons':
      return text(`Cirka ${voice.id(value)} personer i toget.`, `About ${value} people aboard.`);
    case 'exit':
      return text(`Flugtvej ${voice.place(value)}.`, `Exit ${value}.`);
    case 'toKm':
      return text(`Til ${voice.km(value)}.`, `To km ${value}.`);
    case 'toTrack':
      return text(`Til spor ${voice.id(value)}.`, `To track ${value}.`);
    case 'length':
      return text(`Længde ${voice.id(value)} meter.`, `Length ${value} m.`);
    case 'weight':
      return text(`Vægt ${voice.id(value)} tons.`, `Weight ${value} t.`);
    case 'brakeWeight':
      return text(`Bremsevægt ${voice.id(value)} tons.`, `Brake weight ${value} t.`);
    case 'brakePercent':
      return text(`Bremseprocent ${voice.id(value)}.`, `Brake percentage ${value}.`);
    case 'un':
      return text(`Farligt gods, UN-nummer ${voice.id(value)}.`, `Dangerous goods, UN number ${value}.`);
    case 'rid':
      return text(`RID-klasse ${voice.id(value)}.`, `RID class ${value}.`);
    case 'wagon':
      return text(`I vogn ${voice.id(value)}.`, `In wagon ${value}.`);
    case 'transport':
      return text(`Usædvanlig transport nummer ${voice.id(value)}.`, `Exceptional load number ${value}.`);
    case 'channel':
      return text(`Kanal ${voice.id(value)}.`, `Channel ${value}.`);
    case 'phone':
      return text(`Mobilnummer ${voice.id(value)}.`, `Mobile number ${value}.`);
    case 'revokes':
      return text(`Driftsinstruks ${voice.id(value)} tilbagekaldes.`, `Instruction ${value} is revoked.`);
    case 'trail':
      return text(`Sporskifte ${voice.id(value)} må driftsopskæres.`, `Point ${value} may be run through.`);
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

/** The boxes that mean something else on the main line's forms. */
function inAnInstruction(name: Particular, value: string, form: Form, voice: Voice): Text | undefined {
  if (name === 'unprotectedCrossing')
    return value === 'true'
      ? text('En overkørsel er ikke sikret.', 'A level crossing is not protected.')
      : text(`Overkørsel ${voice.id(value)} er ikke sikret.`, `Level crossing ${value} is not protected.`);
  if (EFFECT_OF[form] !== 'slow' && EFFECT_OF[form] !== 'plan') return undefined;
  const [da, en] = KILOMETRE.test(value)
    ? [voice.km(value), `km ${value.replace(',', '.')}`]
    : [voice.place(value), value];
  if (name === 'from') return text(`Fra ${da}.`, `From ${en}.`);
  return name === 'to' ? text(`Til ${da}.`, `To ${en}.`) : undefined;
}

function remarksOn(form: Form, remarks: string): Text {
  const said = /[.!?]$/.test(remarks) ? remarks : `${remarks}.`;
  return isInstruction(form)
    ? text(`Supplerende instruktion: ${said}`, `Additional instruction: ${said}`)
    : text(`Øvrige oplysninger: ${remarks}`, `Other information: ${remarks}`);
}

const STAY = text('Toget skal blive holdende på den nuværende position.', 'The train must stay where it is.');

export function wording(content: Content, particulars: Particulars, voice: Voice, opening = mainPoint(content)): Text {
  const phrase = content.kind !== 'order' && aboutMessage(content.kind).phrase;
  if (phrase) return phrase(particulars, voice);
  const details = PARTICULARS.flatMap((name) =>
    particulars[name] === undefined || particulars[name] === false
      ? []
      : particular(name, String(particulars[name]), content, voice),
  );
  const remarks = content.kind === 'order' && content.remarks ? [remarksOn(content.form, content.remarks)] : [];
  const stay = content.kind === 'order' && content.form === 'hold' ? [STAY] : [];
  return joinTexts([opening, ...details, ...stay, ...remarks]);
}

const WRITTEN: Voice = {
  id: (value) => value,
  km: (value) => `km ${value.replace('.', ',')}`,
  speed: (value) => `${value} km/t`,
  place: (value) => value,
  time: (value) => value,
};

/** A message as it stands in the log. */
export const inWriting = (content: Content, particulars: Particulars): Text => wording(content, particulars, WRITTEN);
