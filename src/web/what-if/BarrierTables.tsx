import { HAZARD_NAMES } from '../../exercise/names.ts';
import type { ShownAnalysis } from '../../server/routes/what-if.ts';
import { call, useAction } from '../api.ts';
import { Trouble } from '../forms/Trouble.tsx';
import { useWords } from '../language/useWords.ts';
import { Cited } from '../library/RuleLink.tsx';

type Result = NonNullable<ShownAnalysis['result']>;
type Row = Result['rows'][number] & { readonly index: number };

export function BarrierTables({ id, result }: { id: string; result: Result }) {
  const { t, say, language } = useWords();
  const rows = result.rows.map((row, index) => ({ ...row, index }));
  const pairs = rows.filter(({ steps }) => steps.length > 1);
  const telling = pairs.filter(({ onlyTogether }) => onlyTogether > 0);
  return (
    <>
      <p className="caveat">{say(result.note)}</p>
      <p>
        {result.stopped && t('whatIf.stopped')} {t('whatIf.ran', { variants: result.variants })}{' '}
        <a href={`api/what-if/${id}/table.csv?lang=${language}`}>{t('whatIf.csv')}</a>
      </p>
      <BarrierTable id={id} caption={t('whatIf.singles')} rows={rows.filter(({ steps }) => steps.length === 1)} />
      {telling.length > 0 && <BarrierTable id={id} caption={t('whatIf.pairs')} rows={telling} />}
      {pairs.length > telling.length && (
        <p className="quiet">{t('whatIf.otherPairs', { pairs: pairs.length - telling.length })}</p>
      )}
    </>
  );
}

function BarrierTable({ id, caption, rows }: { id: string; caption: string; rows: readonly Row[] }) {
  const { t } = useWords();
  return (
    <table>
      <caption>{caption}</caption>
      <thead>
        <tr>
          {(['leftOut', 'followed', 'caught', 'case'] as const).map((column) => (
            <th key={column}>{t(`whatIf.${column}`)}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row) => (
          <BarrierLine key={row.index} id={id} row={row} />
        ))}
      </tbody>
    </table>
  );
}

function BarrierLine({ id, row }: { id: string; row: Row }) {
  const { t, say } = useWords();
  const opening = useAction();
  const { steps, runs, harmful, hazards, barriers, index } = row;
  const replay = async () => {
    const exercise = await call<{ id: string }>('POST', `what-if/${id}/replay`, { row: index });
    location.assign(`#/exercises/${exercise.id}`);
  };
  return (
    <tr>
      <th scope="row">
        {steps.map((step) => (
          <p key={step.id}>
            <Cited id={step.id} /> {say(step.summary)}
          </p>
        ))}
      </th>
      <td>
        {runs === 0 ? (
          <span className="quiet">{t('whatIf.never')}</span>
        ) : (
          <strong className={harmful > 0 ? 'harmful' : undefined}>
            {t('whatIf.of', { some: harmful, all: runs })}
          </strong>
        )}
        {hazards.map((each) => (
          <p key={each.kind}>
            {say(HAZARD_NAMES[each.kind])}: {each.runs}
          </p>
        ))}
      </td>
      <td>
        {barriers.map((each) => (
          <p key={each.barrier}>
            {say(each.name)}: {each.runs}
          </p>
        ))}
      </td>
      <td>
        {row.hasScenario && (
          <>
            <button disabled={opening.busy} onClick={() => opening.run(replay)}>
              {t('whatIf.replay')}
            </button>
            <p>
              <a href={`api/what-if/${id}/scenario?row=${index}`}>{t('whatIf.file')}</a>
            </p>
          </>
        )}
        <Trouble problem={opening.problem} />
      </td>
    </tr>
  );
}
