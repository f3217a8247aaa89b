import { useState, type ReactNode } from 'react';
import type { FindingRecord } from '../../exercise/debrief.ts';
import type { Refusal } from '../../kernel/refusal.ts';
import type { Command } from '../../operations/commands/command.ts';
import { useWords } from '../language/useWords.ts';
import type { Desk } from './context.ts';
import { Dialog } from './Dialog.tsx';
import type { Connection } from './useConnection.ts';

interface Warning {
  readonly findings: readonly FindingRecord[];
  readonly answer: (anyway: boolean) => void;
}

/** Gives commands, and shows what stands in their way: the equipment's refusal, or guided mode's warning. */
export function useCommands(connection: Connection, onDone: () => void): { give: Desk['give']; feedback: ReactNode } {
  const { t, say } = useWords();
  const [refusal, setRefusal] = useState<Refusal>();
  const [warning, setWarning] = useState<Warning>();

  async function give(command: Command, anyway = false): Promise<boolean> {
    const { refusal: refused, warnings } = await connection.command(command, anyway);
    setRefusal(refused);
    if (warnings) {
      const goesAhead = await new Promise<boolean>((answer) => setWarning({ findings: warnings, answer }));
      setWarning(undefined);
      return goesAhead && give(command, true);
    }
    if (!refused) onDone();
    return !refused;
  }

  const feedback = (
    <>
      {refusal && (
        <p className="notice bad row" role="alert">
          <strong>{t('refused')}:</strong> {say(refusal.reason)} <span className="rule">{refusal.rule}</span>
          <button onClick={() => setRefusal(undefined)}>{t('close')}</button>
        </p>
      )}
      {warning && (
        <Dialog title={t('warning')} onClose={() => warning.answer(false)}>
          {warning.findings.map(({ rule, text, summary }) => (
            <p key={rule + text.en}>
              <strong>{rule}</strong> {say(text)}
              <br />
              <span className="quiet">{summary && say(summary)}</span>
            </p>
          ))}
          <div className="row">
            <button className="primary" onClick={() => warning.answer(false)}>
              {t('goBack')}
            </button>
            <button onClick={() => warning.answer(true)}>{t('doItAnyway')}</button>
          </div>
        </Dialog>
      )}
    </>
  );
  return { give, feedback };
}
