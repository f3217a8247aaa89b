import type { Text } from '../../kernel/text.ts';
import { toSeconds } from '../../kernel/units.ts';
import type { Utterance } from '../../operations/radio/transcript.ts';
import { seatName, seatOf, type Seat } from '../../operations/seats.ts';
import { clockAt } from '../desk/times.ts';
import { useWords } from '../language/useWords.ts';
import './radio.css';

export const isSaidFrom = (seat: Seat | null, { by, train }: Utterance): boolean =>
  seat === seatOf(by, { number: train });

/** Radio speech is always Danish. An English screen adds a gloss. */
export function Spoken({ words }: { words: Text }) {
  const { language } = useWords();
  return (
    <div className="spoken">
      <p lang="da">{words.da}</p>
      {language === 'en' && <p className="gloss">{words.en}</p>}
    </div>
  );
}

export function Transcript({
  setting,
  seat,
  utterances,
}: {
  setting: { start: number };
  seat: Seat | null;
  utterances: readonly Utterance[];
}) {
  const { t, say } = useWords();
  return (
    <ol className="plain transcript">
      {utterances.map((utterance, index) => {
        const { at, by, train, message, words } = utterance;
        const isOwn = isSaidFrom(seat, utterance);
        return (
          <li key={index} className={`${isOwn ? 'own' : ''} ${message === 'emergency' ? 'emergency' : ''}`}>
            <span className="rule">
              {clockAt(setting, toSeconds(at))}{' '}
              {isOwn ? t('you') : by === 'driver' ? `${t('train')} ${train}` : say(seatName(by))}
            </span>
            <Spoken words={words} />
          </li>
        );
      })}
    </ol>
  );
}
