import { useEffect, useRef, type ComponentProps, type ReactNode } from 'react';
import type { Exchange } from '../../exercise/views/radio.ts';
import type { Role } from '../../operations/seats.ts';
import { useDesk } from '../desk/context.ts';
import { useWords } from '../language/useWords.ts';
import { AreaCalls } from './AreaCalls.tsx';
import { awaits, ExchangeCard } from './ExchangeCard.tsx';
import { ReadAloud } from './ReadAloud.tsx';
import { Transcript } from './Spoken.tsx';

interface Props {
  readonly role: Role;
  readonly exchanges: readonly Exchange[];
  /** What the desk knows towards an emergency or group call. Without it the radio only listens. */
  readonly calling?: ComponentProps<typeof AreaCalls>;
  /** A message or an order that is being composed. */
  readonly children?: ReactNode;
}

/** What has been said, and below it what waits for an answer. */
export function RadioPanel({ role, exchanges, calling, children }: Props) {
  const { t } = useWords();
  const { setting, state, radio } = useDesk();
  const heard = useRef<HTMLDivElement>(null);
  useEffect(() => {
    heard.current?.scrollTo({ top: 0 });
  }, [radio]);
  const onCards = exchanges
    .filter((exchange) => awaits(role, exchange))
    .map(({ id }) => radio.findLast(({ message }) => message === id));

  return (
    <section className="panel radio" aria-label={t('radio')}>
      <header className="row">
        <h2>{t('radio')}</h2>
        <ReadAloud seat={state.seat} />
        {calling && <AreaCalls {...calling} />}
      </header>
      <div className="scrolls" ref={heard} role="log" aria-label={t('transcript')} tabIndex={0}>
        {radio.length === 0 ? (
          <p className="quiet">{t('radioQuiet')}</p>
        ) : (
          <Transcript
            setting={setting}
            seat={state.seat}
            utterances={radio.filter((utterance) => !onCards.includes(utterance))}
          />
        )}
      </div>
      <div className="in-hand">
        {exchanges.map((exchange) => (
          <ExchangeCard key={exchange.id} role={role} exchange={exchange} />
        ))}
        {children}
      </div>
    </section>
  );
}
