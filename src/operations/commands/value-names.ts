import { text, type Text } from '../../kernel/text.ts';
import { FORM_NAMES } from '../orders/forms.ts';
import { MESSAGES } from '../radio/content.ts';
import { DANGER_NAMES } from '../radio/emergency-calls.ts';
import { SEEN_NAMES } from '../radio/messages/incidents.ts';
import { DAMAGE_NAMES } from '../radio/messages/local-work.ts';
import { AXLE_ALARM_NAMES, FITTING_NAMES, SLOW_PLACE_NAMES } from '../radio/messages/passages.ts';
import { TROUBLE_NAMES } from '../radio/messages/test-line.ts';
import { BRAKE_CAUSE, EQUIPMENT_NAMES } from '../radio/messages/trains.ts';
import { MEASURE_NAMES } from '../test-line/measures.ts';
import type { CommandOf } from './command.ts';
import { EMERGENCY_CHOICES } from './emergency-names.ts';
import { FIELD_NAMES } from './field-names.ts';
import { CALL_NAMES } from './shunting.ts';

const FAULT_NAMES: Record<CommandOf<'fault.start'>['fault'], Text> = {
  'axle-counter': text('Akseltællerfejl', 'Axle counter fault'),
  'low-adhesion': text('Glatte skinner', 'Slippery rails'),
  'point-detection': text('Manglende kontrol', 'No detection'),
  'point-thrown': text('Efterladt i den anden stilling', 'Left lying the other way'),
  'staff-crossing': text('Fejl på personaleovergang', 'Faulty staff crossing'),
  timetable: text('Mistet køreplan', 'Lost timetable'),
  fitting: text('Fejl på nødudstyr', 'Faulty emergency equipment'),
  'equipment-missing': text('Nødudstyr mangler', 'Emergency equipment is missing'),
  'brake-pipe': text('Vogne efter slutbremsen', 'Wagons behind the last working brake'),
  axle: text('Varmt leje eller hjul', 'A hot bearing or wheel'),
  'radio-network': text('Radioen skifter ikke netværk', 'The radio will not change network'),
  detector: text('Vognkontrolanlæg ude af drift', 'A detector is out of service'),
  'wind-gauge': text('Vindmålingen svigter', 'The wind gauge fails'),
  'scada-alarm': text('SCADA-alarm, der kræver tunnelafstand', 'A SCADA alarm that calls for tunnel separation'),
  'data-radio': text('Dataradio', 'Data radio'),
  onboard: text('Mobilt togkontrolanlæg', 'Onboard equipment'),
  train: text('Trækkraft', 'Traction'),
  mishear: text('Hører forkert i næste ordre', 'Mishears the next order'),
  'point-stuck': text('Kan ikke omstilles', 'Cannot be moved'),
  'point-trailed': text('Opskåret', 'Run through'),
  'radio-hole': text('Dataradiohul', 'Data radio hole'),
  'level-crossing': text('Overkørslen kan ikke sikres', 'The level crossing will not protect'),
  'marker-missing': text('Mærket mangler', 'The marker is missing'),
  'track-defect': text('Fejl i sporet', 'Track defect'),
  obstruction: text('Noget i sporet', 'Something on the track'),
  display: text('DMI', 'DMI'),
  'passenger-alarm': text('Passagernødbremse', 'Passenger alarm'),
  impact: text('Påkørsel', 'Impact'),
  fire: text('Brand', 'Fire'),
  derailment: text('Afsporing', 'Derailment'),
  equipment: text('Andet udstyr', 'Other equipment'),
  wind: text('Vind', 'Wind'),
  glass: text('Glasbrud i gangbroen', 'Broken glass in the footbridge'),
  'power-trip': text('Kørestrømmen falder ud', 'The power trips'),
  'wire-down': text('Nedfalden køreledning', 'Fallen wire'),
  'services-at-wire': text('Beredskaberne ved køreledningen', 'Emergency services at the wire'),
  'train-at-earthing': text('Eltog i et jordet område', 'Electric unit in an earthed area'),
  position: text('Positionen kan ikke valideres', 'Its position cannot be validated'),
  handheld: text('Den håndholdte terminal svigter', 'The handheld fails'),
  illness: text('Akut sygdom', 'Acute illness'),
  intruder: text('Indtrængen i tunnel', 'Intruder in a tunnel'),
  'escape-route': text('En flugtvej kan ikke benyttes', 'An escape route cannot be used'),
  'works-run': text('Et arbejdskøretøj skal ud at køre', 'A works vehicle has a run to make'),
  'wire-defect': text('Synlig fejl på køreledningen', 'A visible fault in the wire'),
  'possession-data': text('Forkerte sporspærringsdata', 'Wrong possession data'),
  'driver-relief': text('Føreren afløses', 'The driver is relieved'),
};

const MESSAGE_NAMES = Object.fromEntries(MESSAGES.map(({ kind, name }) => [kind, name]));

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
  equipment: EQUIPMENT_NAMES,
  ...EMERGENCY_CHOICES,
  air: {
    east: text('Stigende km', 'Rising km'),
    west: text('Faldende km', 'Falling km'),
    off: text('Standset', 'Off'),
  },
  call: CALL_NAMES,
  measure: MEASURE_NAMES,
  trouble: TROUBLE_NAMES,
  fitting: FITTING_NAMES,
  lacks: FITTING_NAMES,
  alarm: AXLE_ALARM_NAMES,
  through: SLOW_PLACE_NAMES,
  size: { large: text('Stort', 'Large'), small: text('Lille', 'Small') },
  damage: DAMAGE_NAMES,
  above: {
    'main-line': text('Fjernbanen', 'The main line'),
    's-bane': text('S-banen', 'The S-bane'),
    motorway: text('Motorvejen', 'The motorway'),
  },
  form: FORM_NAMES,
  button: {
    start: text('Start', 'Start'),
    acknowledge: text('Kvitter', 'Acknowledge'),
    override: text('Passer stop', 'Override'),
    shunting: text('Rangering', 'Shunting'),
    'exit-shunting': text('Forlad rangering', 'Exit shunting'),
    'close-desk': text('Luk førerbordet', 'Close the desk'),
  },
  what: { ...SEEN_NAMES, snow: text('Snedrive', 'A snowdrift') },
  side: { east: text('Øst', 'East'), west: text('Vest', 'West') },
  reportedBy: { driver: text('S-banefører', 'Driver'), technician: text('Tekniker', 'Technician') },
  led: {
    radio: text('Radio', 'Radio'),
    hand: text('Håndsignaler', 'Hand signals'),
    driver: text('Føreren selv', 'The driver'),
  },
  lamps: {
    on: text('Tændt', 'On'),
    'both-ends': text('Kendingssignal i begge ender', 'Head signal at both ends'),
    off: text('Slukket', 'Off'),
  },
  check: {
    'self-test': text('Selvtest', 'Self-test'),
    brakes: text('Bremseprøve', 'Brake test'),
    signals: text('Lydgiver og signaler', 'Horn and signals'),
    radio: text('Radioprøve', 'Radio test'),
    consist: text('Oprangering', 'Formation'),
  },
};

/** A field's value in words. Names and figures stand as they are. */
export function valueName(field: string, value: string | number | boolean): Text {
  if (typeof value === 'boolean') return value ? text('ja', 'yes') : text('nej', 'no');
  const written = String(value);
  if (field === 'desk')
    return text(
      written.replace(/^signaller:?/, 'Trafikleder ').trim(),
      written.replace(/^signaller:?/, 'Signaller ').trim(),
    );
  return CHOICES[field]?.[written] ?? text(typeof value === 'number' ? written.replace('.', ',') : written, written);
}
