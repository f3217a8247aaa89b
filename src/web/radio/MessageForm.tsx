import { useState } from 'react';
import type { SignallerMessage } from '../../operations/radio/content.ts';
import { CommandForm, FIGURE, figureIn } from '../controls/CommandForm.tsx';
import { useDesk } from '../desk/context.ts';
import { useWords } from '../language/useWords.ts';

type Kind = SignallerMessage['kind'];
const KINDS: readonly Kind[] = [
  'release-brake',
  'may-isolate',
  'stay',
  'resume',
  'train-approaching',
  'needs-assistance',
];

function messageOf(kind: Kind, field: (name: string) => string): SignallerMessage {
  if (kind === 'train-approaching') return { kind, other: field('other') };
  return kind === 'needs-assistance' ? { kind, km: figureIn(field('km')) ?? 0, track: field('track') } : { kind };
}

/** Composes one of the signaller's safety messages about a train. */
export function MessageForm({ train, known }: { train: string; known: { km: number; track: string } | undefined }) {
  const { t } = useWords();
  const { hint } = useDesk();
  const hinted = hint?.do === 'radio.tell' ? hint.message : undefined;
  const [kind, setKind] = useState<Kind>(hinted?.kind ?? 'release-brake');
  return (
    <CommandForm
      does="radio.tell"
      label={t('send')}
      command={(field) => ({ do: 'radio.tell', train, message: messageOf(kind, field) })}
      onDone={() => setKind('release-brake')}
    >
      <select aria-label={t('message')} value={kind} onChange={({ target }) => setKind(target.value as Kind)}>
        {KINDS.map((each) => (
          <option key={each} value={each}>
            {t(`say.${each}`)}
          </option>
        ))}
      </select>
      {kind === 'train-approaching' && (
        <input
          name="other"
          size={12}
          required
          aria-label={t('field.other')}
          placeholder={t('field.other')}
          defaultValue={hinted?.kind === kind ? hinted.other : undefined}
        />
      )}
      {kind === 'needs-assistance' && (
        <>
          <input
            name="km"
            size={6}
            required
            {...FIGURE}
            aria-label={t('field.km')}
            placeholder={t('field.km')}
            defaultValue={known?.km}
          />
          <input
            name="track"
            size={6}
            required
            aria-label={t('field.track')}
            placeholder={t('field.track')}
            defaultValue={known?.track}
          />
        </>
      )}
    </CommandForm>
  );
}
