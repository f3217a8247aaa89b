import { joinTexts, text, type Text } from '../kernel/text.ts';
import type { Command, CommandOf } from '../operations/commands/command.ts';
import type { Content } from '../operations/radio/content.ts';
import { DANGER_NAMES } from '../operations/radio/emergency-calls.ts';
import { BRAKE_CAUSE } from '../operations/radio/wording.ts';

/** What people call commands, their fields and their choices. Forms and the timeline are both made of these. */
export const COMMAND_NAMES: Record<Command['do'], Text> = {
  'fault.start': text('Indsæt fejl', 'Start a fault'),
  'fault.end': text('Fjern fejl', 'End the fault'),
  'route.set': text('Sæt rute', 'Set route'),
  'route.release': text('Frigiv rute', 'Release route'),
  'train.route': text('Sæt rute for tog', 'Set route for train'),
  'train.release-routes': text('Frigiv togets ruter', "Release the train's routes"),
  'train.automatic': text('Automatisk ruteindstilling', 'Automatic route setting'),
  'point.move': text('Omstil sporskifte', 'Move point'),
  'point.move-occupied': text('Omstil besat sporskifte', 'Move occupied point'),
  'point.walk-to': text('Gå til sporskifte', 'Walk to point'),
  'point.clamp': text('Pålæg låsebolt', 'Fit the clamp'),
  'train.return': text('Gå tilbage til toget', 'Walk back to the train'),
  'section.examine': text('Undersøg afsnit', 'Examine section'),
  'section.reset': text('Nulstil akseltællerafsnit', 'Reset axle counter section'),
  'point.lock': text('Lokalaflås sporskifte', 'Lock point'),
  'point.unlock': text('Lås sporskifte op', 'Unlock point'),
  'section.block': text('Spær afsnit', 'Block section'),
  'section.unblock': text('Ophæv spærring', 'Lift block'),
  'power.block-electric': text('Spær mod el-tog', 'Block for electric trains'),
  'power.unblock-electric': text('Ophæv spærring mod el-tog', 'Lift the block on electric trains'),
  'train.stop': text('Send stopordre', 'Send stop order'),
  'train.lift-stop': text('Tilbagekald stopordre', 'Lift stop order'),
  'train.mark-failed': text('Marker som fejlramt', 'Mark as failed'),
  'train.unmark-failed': text('Fjern markering som fejlramt', 'Remove failed marking'),
  'train.renumber': text('Omnummerer tog', 'Renumber train'),
  'train.offer-cm': text('Tilbyd CM', 'Offer CM'),
  'brake.examine': text('Undersøg nødbremsning', 'Look up the cause of braking'),
  'brake.release': text('Løs nødbremse', 'Release emergency brake'),
  'timetable.amend': text('Ret køreplan', 'Amend timetable'),
  'order.dictate': text('Dikter skriftlig ordre', 'Dictate written order'),
  'order.authorise': text('Giv autorisationsnummer', 'Give authorisation number'),
  'log.write': text('Skriv i loggen', 'Write in the log'),
  'train.drive': text('Kør', 'Drive'),
  'train.mode': text('Skift mode', 'Change mode'),
  'train.investigate': text('Undersøg toget', 'Examine the train'),
  'train.isolate': text('Udkobl anlægget', 'Isolate the equipment'),
  'step.attest': text('Bekræft kontrol', 'Confirm a check'),
  'radio.tell': text('Giv melding', 'Send a message'),
  'radio.report': text('Meld til trafiklederen', 'Report to the signaller'),
  'radio.advise': text('Melding til trafiklederen', 'Message to the signaller'),
  'radio.read-back': text('Gentag meldingen', 'Read back'),
  'radio.confirm': text('Svar på gentagelsen', 'Answer the read-back'),
  'radio.say-again': text('Bed om gentagelse', 'Ask to say again'),
  'radio.abort': text('Afbryd meldingen', 'Abort the message'),
  'radio.emergency': text('Nødopkald', 'Emergency call'),
  'radio.group-call': text('Gruppeopkald', 'Group call'),
  'radio.all-clear': text('Afslut nødopkald', 'End the emergency call'),
};

export const FIELD_NAMES: Partial<Record<string, Text>> = {
  train: text('Tog', 'Train'),
  other: text('Det andet tog', 'The other train'),
  point: text('Sporskifte', 'Point'),
  section: text('Afsnit', 'Section'),
  segment: text('Segment', 'Segment'),
  crossing: text('Personaleovergang', 'Staff crossing'),
  marker: text('Afsnitsmærke', 'Marker'),
  from: text('Fra', 'From'),
  to: text('Til', 'To'),
  km: text('I km', 'At km'),
  toKm: text('Til km', 'To km'),
  track: text('På spor', 'On track'),
  position: text('Stilling', 'Position'),
  number: text('Nummer', 'Number'),
  on: text('Slået til', 'On'),
  minutes: text('Minutter', 'Minutes'),
  speed: text('km/t', 'km/h'),
  maxSpeed: text('Højeste hastighed', 'Top speed'),
  distance: text('Meter', 'Metres'),

  mode: text('Mode', 'Mode'),
  rule: text('Regel', 'Rule'),
  fault: text('Fejl', 'Fault'),
  clearsAfter: text('Går over efter meter', 'Clears after metres'),
  turnsOut: text('Udfald', 'Outcome'),
  field: text('Hører forkert', 'Mishears'),
  value: text('Som', 'As'),
  kind: text('Melding', 'Message'),
  cause: text('Årsag', 'Cause'),
  part: text('Fejl i', 'Fault in'),
  result: text('Resultat', 'Result'),
  danger: text('Fare', 'Danger'),
  words: text('Ordlyd på dansk', 'Words, in Danish'),
  text: text('Notat', 'Entry'),
  occupied: text('Besat spor', 'Occupied track'),
  unprotectedCrossing: text('Fejl på personaleovergang', 'Faulty staff crossing'),
};

const FAULT_NAMES: Record<CommandOf<'fault.start'>['fault'], Text> = {
  'axle-counter': text('Akseltællerfejl', 'Axle counter fault'),
  'low-adhesion': text('Glatte skinner', 'Slippery rails'),
  'point-detection': text('Manglende kontrol', 'No detection'),
  'point-thrown': text('Efterladt i den anden stilling', 'Left lying the other way'),
  'staff-crossing': text('Fejl på personaleovergang', 'Faulty staff crossing'),
  timetable: text('Mistet køreplan', 'Lost timetable'),
  'data-radio': text('Dataradio', 'Data radio'),
  onboard: text('Mobilt togkontrolanlæg', 'Onboard equipment'),
  train: text('Trækkraft', 'Traction'),
  mishear: text('Hører forkert i næste ordre', 'Mishears the next order'),
};

const MESSAGE_NAMES: Record<Content['kind'], Text> = {
  'no-authority': text('Jeg har ingen kørtilladelse', 'I have no movement authority'),
  'emergency-brake': text('Nødbremsen er aktiveret', 'The emergency brake is applied'),
  'brake-cause': text('Årsagen til nødbremsningen', 'The cause of the emergency braking'),
  fault: text('Toget er fejlramt', 'The train has failed'),
  'fault-result': text('Resultatet af fejlsøgningen', 'The result of the fault-finding'),
  'request-proceed': text('Anmoder om at fortsætte', 'Requesting permission to proceed'),
  'point-position': text('Sporskiftets stilling', "The point's position"),
  'point-clamped': text('Låsebolten er pålagt', 'The clamp is on'),
  'check-point': text('Kontroller et sporskiftes stilling', "Check a point's position"),
  'clamp-point': text('Pålæg låsebolt', 'Clamp a point'),
  'release-brake': text('Du må løse nødbremsen', 'You may release the emergency brake'),
  'may-isolate': text('Du må udkoble anlægget', 'You may isolate the equipment'),
  'train-approaching': text('Et tog nærmer sig', 'A train will approach'),
  stay: text('Stands, og bliv hvor du er', 'Stop, and stay where you are'),
  resume: text('Du må genoptage kørslen', 'You may move off again'),
  'needs-assistance': text(
    'Til koordinationsgruppen: toget skal have hjælp',
    'To the coordination group: the train needs help',
  ),
  emergency: text('Til koordinationsgruppen: nødsituation', 'To the coordination group: an emergency'),
  'help-expected': text('Der er hjælp på vej', 'Help is on its way'),
  order: text('Skriftlig ordre', 'Written order'),
};

const DIAGNOSIS_NAMES = {
  fixed: text('Rettet', 'Put right'),
  restricted: text('Kan køre med begrænsninger', 'Can run with restrictions'),
  immovable: text('Kan ikke flyttes', 'Cannot be moved'),
  'release-brake': text('Bremsen skal løses', 'The brake must be released'),
  isolate: text('Anlægget skal udkobles', 'The equipment must be isolated'),
};

const CHOICES: Partial<Record<string, Partial<Record<string, Text>>>> = {
  fault: FAULT_NAMES,
  part: FAULT_NAMES,
  kind: MESSAGE_NAMES,
  turnsOut: DIAGNOSIS_NAMES,
  result: DIAGNOSIS_NAMES,
  cause: BRAKE_CAUSE,
  danger: DANGER_NAMES,
  field: FIELD_NAMES,
  position: { straight: text('Lige', 'Straight'), diverging: text('Afvigende', 'Diverging') },
  on: { true: text('ja', 'yes'), false: text('nej', 'no') },
};

/** A field's value in words. Names and figures stand as they are. */
export function valueName(field: string, value: string | number | boolean): Text {
  const written = String(value);
  return CHOICES[field]?.[written] ?? text(typeof value === 'number' ? written.replace('.', ',') : written, written);
}

/** A command with its fields, in one line. What is said on the radio has its own words instead. */
export function describe(command: Command): Text {
  if (command.do === 'train.drive' && command.effort !== undefined) {
    const { speed, effort } = command;
    if (effort === 0) return text('Hold farten', 'Hold the speed');
    return speed > 0 ? text(`Træk ${effort} %`, `Power ${effort} %`) : text(`Brems ${effort} %`, `Brake ${effort} %`);
  }
  const { do: name, ...fields } = command;
  const details = Object.entries(fields).flatMap(([field, value]: [string, unknown]) => {
    const label = FIELD_NAMES[field];
    const isPlain = typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean';
    return label && isPlain ? joinTexts([label, valueName(field, value)], ': ') : [];
  });
  return joinTexts([COMMAND_NAMES[name], ...details], ' · ');
}
