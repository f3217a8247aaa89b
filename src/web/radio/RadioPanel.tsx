import { useEffect, useRef, type ReactNode } from 'react';
import type { Utterance } from '../../operations/radio/radio.ts';
import { useDesk } from '../desk/context.ts';
import { useWords } from '../language/useWords.ts';
import { awaitsSignaller, ExchangeCard } from './ExchangeCard.tsx';
import { Transcript } from './Spoken.tsx';

/** What has been said, and below it what waits for an answer. `children` is an order form that is being filled in. */
export function RadioPanel({ transcript, children }: { transcript: readonly Utterance[]; children: ReactNode }) {
  const { t } = useWords();
  const { setting, state } = useDesk();
  const heard = useRef<HTMLDivElement>(null);
  const inHand = state.exchanges.length + Number(Boolean(children));
  const isOnACard = (message: number, words: string) =>
    state.exchanges.some(
      (exchange) => exchange.id === message && exchange.words.da === words && awaitsSignaller(exchange),
    );
  useEffect(() => {
    heard.current?.scrollTo({ top: heard.current.scrollHeight });
  }, [transcript, inHand]);

  return (
    <section className="panel radio" aria-label={t('radio')}>
      <h2>{t('radio')}</h2>
      <div className="scrolls" ref={heard} role="log" aria-label={t('transcript')} tabIndex={0}>
        {transcript.length === 0 && <p className="quiet">{t('radioQuiet')}</p>}
        <Transcript
          setting={setting}
          utterances={transcript.filter(({ message, words }) => !isOnACard(message, words.da))}
        />
      </div>
      <div className="in-hand">
        {state.exchanges.map((exchange) => (
          <ExchangeCard key={exchange.id} exchange={exchange} />
        ))}
        {children}
      </div>
    </section>
  );
}
