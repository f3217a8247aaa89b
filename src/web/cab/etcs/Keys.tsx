import type { CommandOf } from '../../../operations/commands/command.ts';
import { valueName } from '../../../operations/commands/value-names.ts';
import { useDesk } from '../../desk/context.ts';
import { CommandButton } from '../../forms/CommandForm.tsx';
import { isSameCommand } from '../../forms/hint.ts';
import { useWords } from '../../language/useWords.ts';
import type { Etcs } from './EtcsDmi.tsx';
import { ModeShape } from './Symbols.tsx';

/** The keys keep their places, and are dimmed while they would do nothing. The acknowledgement lies under the dial. */
export function Keys({ train, etcs: { keys, mode, toAcknowledge } }: { train: string; etcs: Etcs }) {
  const { say } = useWords();
  const { give, hint } = useDesk();
  const press = (button: CommandOf<'etcs.press'>['button']) => ({ do: 'etcs.press', train, button }) as const;
  return (
    <>
      {toAcknowledge && (
        <CommandButton className="acknowledge" command={press('acknowledge')}>
          <svg viewBox="-16 -16 32 32" aria-hidden>
            <ModeShape mode={mode} />
          </svg>
          {say(valueName('button', 'acknowledge'))}
        </CommandButton>
      )}
      <div className="side-keys">
        {(['start', 'override', mode === 'SH' ? 'exit-shunting' : 'shunting', 'close-desk'] as const).map((key) => (
          <button
            key={key}
            className={keys[key] && isSameCommand(press(key), hint) ? 'hinted' : undefined}
            disabled={!keys[key]}
            onClick={() => void give(press(key))}
          >
            {say(valueName('button', key))}
          </button>
        ))}
      </div>
    </>
  );
}
