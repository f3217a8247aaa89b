import { joinTexts, text, type Text } from '../../kernel/text.ts';
import type { Command } from '../../operations/commands/command.ts';
import { commandName } from '../../operations/commands/names.ts';
import { valueName } from '../../operations/commands/value-names.ts';

/** A driving command by the book, as a person would be told it. */
export function adviceOn(next: Command | undefined): Text | undefined {
  if (next?.do === 'train.mode')
    return next.mode === 'AM'
      ? text(
          'Du må køre: start AM, eller kør selv efter DMI’et.',
          'You may go: start AM, or drive by the DMI yourself.',
        )
      : text(`Skift til ${next.mode}.`, `Change to ${next.mode}.`);
  if (next?.do === 'etcs.press') {
    const { da, en } = valueName('button', next.button);
    return text(`Tryk på »${da}« på DMI’et.`, `Press “${en}” on the DMI.`);
  }
  if (next?.do === 'train.main-breaker' || next?.do === 'train.pantographs')
    return joinTexts([commandName(next), text('.', '.')], '');
  if (next?.do === 'brake.release') return text('Løs nødbremsen.', 'Release the emergency brake.');
  if (next?.do !== 'train.drive') return undefined;
  const [speed, metres] = [Math.round(next.speed), next.distance && Math.floor(next.distance)];
  if (speed === 0 || metres === 0) return text('Stands, og bliv holdende.', 'Stop, and stay where you are.');
  if (metres === undefined) return text(`Kør højst ${speed} km/t.`, `Run at ${speed} km/h at most.`);
  return text(
    `Kør højst ${speed} km/t, og stands inden ${metres} m.`,
    `Run at ${speed} km/h at most, and stop within ${metres} m.`,
  );
}
