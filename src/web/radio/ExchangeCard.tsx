import type { Exchange } from '../../exercise/views/radio.ts';
import { FIELD_NAMES } from '../../operations/commands/field-names.ts';
import { seatName, type Seat } from '../../operations/seats.ts';
import { useDesk } from '../desk/context.ts';
import { asTyped, CommandButton, CommandForm } from '../forms/CommandForm.tsx';
import { useWords } from '../language/useWords.ts';
import { Spoken } from './Spoken.tsx';
import { answering, awaits } from './answers.ts';

const LONG = /^(train|element|point|to|phone|name|segment|standsAt)$|marker$/i;

/** One unfinished safety message, with the answers that it can be given now. */
export function ExchangeCard({ party, exchange }: { party: Seat; exchange: Exchange }) {
  const { t, say } = useWords();
  const { train, from, to, kind, state, words } = exchange;
  const isOwn = from === party;
  const other = isOwn ? to : from;
  const caller = other === 'driver' ? `${t('train').toLowerCase()} ${train}` : say(seatName(other));
  const title = t(isOwn ? (kind === 'order' ? 'orderTo' : 'messageTo') : 'callFrom', { train, caller });
  return (
    <article className={`exchange ${awaits(party, exchange) ? 'yours' : ''}`} aria-label={title}>
      <h3>{title}</h3>
      {isOwn ? (
        <Outgoing exchange={exchange} />
      ) : kind === 'order' ? (
        <>
          {state === 'sent' && <Spoken words={words} />}
          <p className="quiet">{t(state === 'sent' ? 'takeItDown' : 'awaitingConfirmation')}</p>
        </>
      ) : (
        <Incoming exchange={exchange} />
      )}
    </article>
  );
}

function Incoming({ exchange }: { exchange: Exchange }) {
  const { id, state, words, asks } = exchange;
  const answer = answering(exchange);
  const { t, say, figure } = useWords();
  const { hint } = useDesk();
  if (state === 'read-back') return <p className="quiet">{t('awaitingConfirmation')}</p>;
  const hinted = hint?.do === 'radio.read-back' && hint.exchange === id ? hint.values : undefined;
  return (
    <>
      <Spoken words={words} />
      {asks.length > 0 && <p className="quiet">{t('readBackHelp')}</p>}
      <CommandForm
        key={String(hinted !== undefined)}
        does="radio.read-back"
        about={answer}
        label={t('readBack')}
        primary
        command={(field) => ({
          do: 'radio.read-back',
          ...answer,
          values: Object.fromEntries(asks.flatMap((name) => (field(name) ? [[name, field(name)] as const] : []))),
        })}
      >
        {asks.map((name) => (
          <label key={name} className="field">
            {name === 'train' ? t('field.train') : say(FIELD_NAMES[name] ?? name)}
            <input
              name={name}
              size={LONG.test(name) ? 8 : 4}
              maxLength={60}
              autoComplete="off"
              defaultValue={asTyped(hinted?.[name], figure)}
            />
          </label>
        ))}
      </CommandForm>
      <div className="row">
        <CommandButton command={{ do: 'radio.say-again', ...answer }}>{t('sayAgain')}</CommandButton>
        <CommandButton command={{ do: 'radio.abort', ...answer }}>{t('abort')}</CommandButton>
      </div>
    </>
  );
}

function Outgoing({ exchange }: { exchange: Exchange }) {
  const { train, kind, state, words, own } = exchange;
  const answer = answering(exchange);
  const { t, say } = useWords();
  const { hint } = useDesk();
  const number = hint?.do === 'order.authorise' && hint.train === train ? hint.number : undefined;
  const isReadBack = state === 'read-back';
  return (
    <>
      <p>
        <span className="quiet">{t('youSaid')}:</span> {own && say(own)}
      </p>
      <p className="quiet">{isReadBack ? `${t('theyRepeat')}:` : t('awaitingReadBack')}</p>
      {isReadBack && <Spoken words={words} />}
      {isReadBack && kind === 'order' && (
        <CommandForm
          does="order.authorise"
          about={{ train }}
          label={t('correct')}
          primary
          command={(field) => ({ do: 'order.authorise', train, number: field('number') })}
        >
          <label className="field">
            {t('authorisationNumber')}
            <input
              key={number}
              name="number"
              size={10}
              required
              maxLength={60}
              autoComplete="off"
              defaultValue={number}
            />
          </label>
        </CommandForm>
      )}
      <div className="row">
        {isReadBack && kind !== 'order' && (
          <CommandButton primary command={{ do: 'radio.confirm', ...answer, correct: true }}>
            {t('correct')}
          </CommandButton>
        )}
        {isReadBack && (
          <CommandButton command={{ do: 'radio.confirm', ...answer, correct: false }}>{t('wrong')}</CommandButton>
        )}
        <CommandButton command={{ do: 'radio.abort', ...answer }}>{t('abort')}</CommandButton>
      </div>
    </>
  );
}
