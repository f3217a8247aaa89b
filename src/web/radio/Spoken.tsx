import { ROLE_NAMES } from '../../exercise/names.ts';
import type { Text } from '../../kernel/text.ts';
import { toSeconds } from '../../kernel/units.ts';
import type { Utterance } from '../../operations/radio/radio.ts';
import type { DeskSetting } from '../../server/protocol.ts';
import { clockAt } from '../desk/context.ts';
import { useWords } from '../language/useWords.ts';
import './radio.css';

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

export function Transcript({ setting, utterances }: { setting: DeskSetting; utterances: readonly Utterance[] }) {
  const { t, say } = useWords();
  return (
    <ol className="plain transcript">
      {utterances.map(({ at, by, train, words }, index) => (
        <li key={index} className={by === 'signaller' ? 'own' : undefined}>
          <span className="rule">
            {clockAt(setting, toSeconds(at))}{' '}
            {by === 'signaller' ? t('you') : by === 'driver' ? `${t('train')} ${train}` : say(ROLE_NAMES[by])}
          </span>
          <Spoken words={words} />
        </li>
      ))}
    </ol>
  );
}
