import { joinTexts, text, type Text } from '../../kernel/text.ts';
import { PLAIN_COMMANDS, type Command } from './command.ts';
import { FIELD_NAMES } from './field-names.ts';
import { aboutCommand } from './schemas/does.ts';
import { FAULTS } from './schemas/faults.ts';
import { valueName } from './value-names.ts';

/** What people call commands. Forms and the timeline are both made of these. */
export const COMMAND_NAMES = Object.fromEntries(
  [...FAULTS, ...PLAIN_COMMANDS].map((schema) => [schema.shape.do.value, aboutCommand(schema).name]),
) as Record<Command['do'], Text>;

/** The commands that read as two, by whether they turn something on or off. */
const ON_AND_OFF: Partial<Record<Command['do'], readonly [on: Text, off: Text]>> = {
  'worksite.boards': [
    text('Opstil stopmærkerne', 'Put up the stop boards'),
    text('Fjern stopmærkerne', 'Take the stop boards away'),
  ],
  'workers.on-track': [
    text('Send arbejdsholdet i sporet', 'Send the gang on to the track'),
    text('Kald arbejdsholdet ud af sporet', 'Call the gang off the track'),
  ],
  'atns.restrict': [
    text('Sæt restriktionen i ATNS', 'Put the restriction in ATNS on'),
    text('Ophæv restriktionen i ATNS', 'Lift the restriction in ATNS'),
  ],
  'train.air-intake': [
    text('Åbn friskluftindtaget', 'Open the air intake'),
    text('Luk friskluftindtaget', 'Shut the air intake'),
  ],
  'train.dip-lights': [text('Blænd ned', 'Dip the lights'), text('Blænd op', 'Undip the lights')],
  'gang.out': [text('Send holdet ud', 'Send the gang out'), text('Kald holdet tilbage', 'Call the gang back')],
  'gang.mark': [
    text('Afmærk de spærrede flugtveje', 'Mark the closed escape routes'),
    text('Fjern afmærkningen', 'Take the marking away'),
  ],
  'box.switch': [
    text('Indkobl stedlig dækning', 'Switch the local protection on'),
    text('Udkobl stedlig dækning', 'Switch the local protection off'),
  ],
  'atc.shunting': [
    text('Klargør ATC til rangering', 'Set the ATC for shunting'),
    text('Klargør ATC til togkørsel', 'Set the ATC for running as a train'),
  ],
  'shunt.ride': [
    text('Stå udvendigt på køretøjet', 'Ride on the outside'),
    text('Gå ind i køretøjet', 'Step inside the vehicle'),
  ],
  'workers.at-wire': [
    text('Send holdet til køreledningen', 'Send the gang to the wire'),
    text('Kald holdet væk fra køreledningen', 'Call the gang away from the wire'),
  ],
  'line.block': [
    text('Spær begge spor', 'Block both tracks'),
    text('Ophæv spærringen af begge spor', 'Lift the block on both tracks'),
  ],
  'tunnel.lights': [text('Tænd lyset', 'Switch the lights on'), text('Sluk lyset', 'Switch the lights off')],
  'tunnel.green-man': [text('Tænd grøn mand', 'Show the green man'), text('Tænd rød mand', 'Show the red man')],
  'power.switch': [
    text('Indkobl kørestrømmen', 'Switch the power on'),
    text('Udkobl kørestrømmen', 'Switch the power off'),
  ],
  'test.possess': [
    text('Spær hele prøvestrækningen', 'Take possession of the test line'),
    text('Ophæv spærringen af prøvestrækningen', 'Lift the possession of the test line'),
  ],
  'test.measure': [
    text('Iværksæt foranstaltning', 'Have a measure taken'),
    text('Fjern foranstaltning', 'Have a measure removed'),
  ],
  'shunt.crossing': [
    text('Tænd overkørslen', 'Switch the crossing on'),
    text('Sluk overkørslen', 'Switch the crossing off'),
  ],
  'power.earth': [
    text('Opsæt arbejdsjording', 'Earth the wire'),
    text('Fjern arbejdsjordingen', 'Remove the earthing'),
  ],
  'train.main-breaker': [
    text('Hovedafbryder ind', 'Close the main breaker'),
    text('Hovedafbryder ud', 'Open the main breaker'),
  ],
  'train.pantographs': [
    text('Hæv strømaftagerne', 'Raise the pantographs'),
    text('Sænk strømaftagerne', 'Lower the pantographs'),
  ],
};

export const commandName = (command: Command): Text =>
  ON_AND_OFF[command.do]?.['on' in command && command.on ? 0 : 1] ?? COMMAND_NAMES[command.do];

/** An `id` is that of whatever its command works on. */
function fieldName(field: string, does: string): Text | undefined {
  if (field !== 'id') return FIELD_NAMES[field];
  if (/^(possession|worksite|workers)\./.test(does)) return FIELD_NAMES.possession;
  return does.startsWith('restriction.') ? FIELD_NAMES.restriction : text('Arbejde', 'Work');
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
    const label = field === 'on' && name in ON_AND_OFF ? undefined : fieldName(field, name);
    const isPlain = typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean';
    return label && isPlain ? joinTexts([label, valueName(field, value)], ': ') : [];
  });
  return joinTexts([commandName(command), ...details], ' · ');
}
