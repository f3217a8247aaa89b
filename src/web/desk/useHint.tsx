import { useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import type { Command } from '../../operations/commands/command.ts';
import { COMMAND_NAMES } from '../../operations/commands/names.ts';
import type { DeskState } from '../../server/protocol.ts';
import { Dialog } from '../forms/Dialog.tsx';
import { SchemaForm } from '../forms/SchemaForm.tsx';
import { useWords } from '../language/useWords.ts';
import { addressed } from '../radio/answers.ts';
import type { Desk } from './context.ts';

/** Points at the control for a command. Where the desk shows none, the command's own form opens instead. */
export function useHint(
  state: DeskState,
): Pick<Desk, 'hint' | 'show'> & { spend: (given: Command) => void; form: ReactNode } {
  const { t, say } = useWords();
  const [shown, setShown] = useState<{ command: Command; seat: DeskState['seat']; hasControl: boolean }>();
  const { seat } = state;
  const hint = shown?.seat === seat ? shown.command : undefined;
  const drop = () => setShown(undefined);
  // Any command may have changed what is to be done next. A message that is being written waits until it is sent.
  function spend(given: Command): void {
    if (shown && 'message' in shown.command && shown.command.do !== given.do) return;
    // This runs when the answer comes, and a hint asked for since the command was given stays.
    setShown((now) => (now === shown ? undefined : now));
  }

  function show(given: Command, bringUp?: (command: Command) => void): void {
    const command = 'exchanges' in state ? addressed(given, state.exchanges) : given;
    flushSync(() => {
      setShown({ command, seat, hasControl: true });
      bringUp?.(command);
    });
    const control = document.querySelector<HTMLElement>('.hinted:not([inert] *)');
    if (!control) setShown({ command, seat, hasControl: false });
    control?.scrollIntoView({ block: 'nearest' });
    control?.focus({ preventScroll: true });
  }

  const form = hint && !shown?.hasControl && (
    <Dialog title={say(COMMAND_NAMES[hint.do])} onClose={drop}>
      <SchemaForm
        does={hint.do}
        label={t('carryOut')}
        primary
        fixed={state.desk === 'driver' ? { train: state.train } : {}}
      />
      <p>
        <button onClick={drop}>{t('cancel')}</button>
      </p>
    </Dialog>
  );
  return { hint, show, spend, form };
}
