import { useState, type ReactNode } from 'react';
import type { FindingRecord } from '../../exercise/debrief.ts';
import type { Refusal } from '../../kernel/refusal.ts';
import type { Command } from '../../operations/commands/command.ts';
import { withRestated } from '../debrief/restated.ts';
import { Dialog } from '../forms/Dialog.tsx';
import { useWords } from '../language/useWords.ts';
import { Cited, RuleLinks } from '../library/RuleLink.tsx';
import type { Desk } from './context.ts';
import type { Request } from './link.ts';
import type { Connection } from './useConnection.ts';

interface Warning {
  readonly findings: readonly FindingRecord[];
  readonly answer: (anyway: boolean) => void;
}

/** Sends requests, and shows what stands in their way: a refusal, or guided mode's warning. */
export function useRequests(
  connection: Connection,
  onCommand: (given: Command) => void,
): { ask: Desk['ask']; feedback: ReactNode } {
  const { t, say } = useWords();
  const [refusal, setRefusal] = useState<Refusal>();
  const [warning, setWarning] = useState<Warning>();

  async function ask(request: Request): Promise<boolean> {
    const { refusal: refused, warnings } = await connection.request(request);
    setRefusal(refused);
    if (request.type !== 'command') return !refused;
    if (warnings) {
      const goesAhead = await new Promise<boolean>((answer) => setWarning({ findings: warnings, answer }));
      setWarning(undefined);
      return goesAhead && ask({ ...request, anyway: true });
    }
    if (!refused) onCommand(request.command);
    return !refused;
  }

  const feedback = (
    <>
      {refusal && (
        <p className="notice bad row" role="alert">
          <strong>{t('refused')}:</strong> {say(refusal.reason)} <Cited id={refusal.rule} />
          <button onClick={() => setRefusal(undefined)}>{t('close')}</button>
        </p>
      )}
      {warning && (
        <Dialog title={t('warning')} onClose={() => warning.answer(false)}>
          {withRestated(warning.findings).map(({ rule, text, summary, alike }) => (
            <p key={rule + text.en}>
              <strong>
                <RuleLinks ids={alike.map(({ rule }) => rule)} />
              </strong>{' '}
              {say(text)}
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
  return { ask, feedback };
}
