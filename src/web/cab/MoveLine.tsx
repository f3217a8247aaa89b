import { CALL_NAMES } from '../../operations/commands/shunting.ts';
import { valueName } from '../../operations/commands/value-names.ts';
import { useWords } from '../language/useWords.ts';
import type { Cab } from './DriverDesk.tsx';

/** A movement on someone's word: where to, how fast, and the shunter's last call and control tone. */
export function MoveLine({ move: { track, km, maxSpeed, led, call, tone } }: { move: NonNullable<Cab['move']> }) {
  const { t, say, spot } = useWords();
  return (
    <li className="row move">
      {call && <strong className={`call ${call}`}>{say(CALL_NAMES[call])}</strong>}
      {led === 'radio' && <span className={tone ? 'tag good' : 'tag bad'}>{t(tone ? 'toneHeard' : 'noTone')}</span>}
      {(led === 'hand' || led === 'driver') && (
        <span className="tag">{t('ledBy', { who: say(valueName('led', led)).toLowerCase() })}</span>
      )}
      <span>{t('moveUpTo', { place: spot({ track, km }), speed: maxSpeed })}</span>
    </li>
  );
}
