import { useState } from 'react';
import type { Enquiry } from '../../analysis/what-if/enquiry.ts';
import { bookOf } from '../../library/books.ts';
import type { ShownAnalysis } from '../../server/routes/what-if.ts';
import { call, useAction, useFetched } from '../api.ts';
import { Trouble } from '../forms/Trouble.tsx';
import { useWords } from '../language/useWords.ts';

const FIRST = 'ORS:PS.386';

export function WhatIfForm() {
  const { t, say } = useWords();
  const { data: enquiries = [], problem } = useFetched<Enquiry[]>('what-if');
  const [asked, setAsked] = useState({ procedure: FIRST, variants: 20, pairs: true });
  const starting = useAction();
  const start = async () => location.assign(`#/what-if/${(await call<ShownAnalysis>('POST', 'what-if', asked)).id}`);
  return (
    <>
      <h2>{t('whatIf')}</h2>
      <p>{t('whatIf.about')}</p>
      <form
        className="card"
        onSubmit={(event) => {
          event.preventDefault();
          starting.run(start);
        }}
      >
        <label>
          {t('whatIf.procedure')}
          <select value={asked.procedure} onChange={({ target }) => setAsked({ ...asked, procedure: target.value })}>
            {[...new Set(enquiries.map(({ id }) => bookOf(id)))].map((book) => (
              <optgroup key={book} label={book}>
                {enquiries
                  .filter((each) => bookOf(each.id) === book)
                  .sort((a, b) => say(a.title).localeCompare(say(b.title), 'da'))
                  .map(({ id, title }) => (
                    <option key={id} value={id}>
                      {say(title)} ({id})
                    </option>
                  ))}
              </optgroup>
            ))}
          </select>
        </label>
        <label>
          {t('whatIf.variants')}
          <select
            value={asked.variants}
            onChange={({ target }) => setAsked({ ...asked, variants: Number(target.value) })}
          >
            {[5, 20, 50, 100].map((count) => (
              <option key={count}>{count}</option>
            ))}
          </select>
        </label>
        <label className="ticked">
          <input
            type="checkbox"
            checked={asked.pairs}
            onChange={({ target }) => setAsked({ ...asked, pairs: target.checked })}
          />
          {t('whatIf.withPairs')}
        </label>
        <button className="primary" disabled={starting.busy}>
          {t('whatIf.start')}
        </button>
      </form>
      <Trouble problem={problem ?? starting.problem} />
    </>
  );
}
