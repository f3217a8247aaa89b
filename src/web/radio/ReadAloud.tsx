import { useEffect, useRef, useState, useSyncExternalStore } from 'react';
import type { Seat } from '../../operations/seats.ts';
import { useDesk } from '../desk/context.ts';
import { useWords } from '../language/useWords.ts';
import { isSaidFrom } from './Spoken.tsx';

const STORED_AS = 'sporklar.read-aloud';
const speech = 'speechSynthesis' in window ? speechSynthesis : undefined;

const danishVoice = () => speech?.getVoices().find(({ lang }) => /^da([-_]|$)/i.test(lang));

function onVoicesChanged(listener: () => void): () => void {
  speech?.addEventListener('voiceschanged', listener);
  return () => speech?.removeEventListener('voiceschanged', listener);
}

/** Reads out what others say on the radio. Where the browser has no Danish voice, there is no switch either. */
export function ReadAloud({ seat }: { seat: Seat | null }) {
  const { t } = useWords();
  const { radio, state } = useDesk();
  const canSpeak = useSyncExternalStore(onVoicesChanged, () => danishVoice() !== undefined);
  const [wanted, setWanted] = useState(localStorage.getItem(STORED_AS) !== 'off');
  const read = useRef(radio.length);
  const { pace } = state;

  useEffect(() => {
    const fresh = radio.slice(read.current).filter((utterance) => !isSaidFrom(seat, utterance));
    read.current = radio.length;
    const voice = danishVoice();
    // At a higher pace the speech would fall ever further behind.
    if (!wanted || !voice || pace > 2) return;
    for (const { words, message } of fresh) {
      if (message === 'emergency') speech?.cancel();
      speech?.speak(
        Object.assign(new SpeechSynthesisUtterance(words.da.replaceAll('-', ' ')), { voice, lang: voice.lang }),
      );
    }
  }, [radio, seat, wanted, pace]);
  useEffect(() => () => speech?.cancel(), [wanted]);

  return (
    canSpeak && (
      <label className="quiet">
        <input
          type="checkbox"
          checked={wanted}
          onChange={({ target: { checked } }) => {
            localStorage.setItem(STORED_AS, checked ? 'on' : 'off');
            setWanted(checked);
          }}
        />{' '}
        {t('readAloud')}
      </label>
    )
  );
}
