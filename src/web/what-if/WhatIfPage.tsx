import { useEffect } from 'react';
import type { ShownAnalysis } from '../../server/routes/what-if.ts';
import { call, useAction, useFetched } from '../api.ts';
import { Trouble } from '../forms/Trouble.tsx';
import { useWords } from '../language/useWords.ts';
import { Cited } from '../library/RuleLink.tsx';
import { Page } from '../start/Page.tsx';
import { BarrierTables } from './BarrierTables.tsx';
import { WhatIfForm } from './WhatIfForm.tsx';
import './what-if.css';

const ASKS_EVERY_MS = 1000;

export function WhatIfPage({ id }: { id: string }) {
  const { t } = useWords();
  return (
    <Page className="what-if" nav={id && <a href="#/what-if">{t('whatIf.another')}</a>}>
      {id ? <Outcome id={id} /> : <WhatIfForm />}
    </Page>
  );
}

function Outcome({ id }: { id: string }) {
  const { t, say } = useWords();
  const { data, problem, reload } = useFetched<ShownAnalysis>(`what-if/${id}`);
  const stopping = useAction();
  useEffect(() => {
    const timer = data?.state === 'running' ? setTimeout(reload, ASKS_EVERY_MS) : undefined;
    return () => clearTimeout(timer);
  }, [data, reload]);
  if (!data) return <Trouble problem={problem} />;
  return (
    <>
      <h2>
        {t('whatIf')}: {say(data.title)} <Cited id={data.procedure} />
      </h2>
      <Trouble problem={stopping.problem} />
      {data.state === 'failed' && <p role="alert">{t('whatIf.failed')}</p>}
      {data.state === 'running' && (
        <p className="row">
          <progress aria-label={t('whatIf.running')} value={data.share} /> {Math.round(data.share * 100)} %
          <button onClick={() => stopping.run(() => call('POST', `what-if/${id}/stop`))}>{t('whatIf.stop')}</button>
        </p>
      )}
      {data.result && <BarrierTables id={id} result={data.result} />}
    </>
  );
}
