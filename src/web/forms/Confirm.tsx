import { useState, type ReactNode } from 'react';
import { useWords } from '../language/useWords.ts';
import { Dialog } from './Dialog.tsx';

interface Props {
  readonly label: string;
  readonly question: string;
  readonly onConfirm: () => void;
  readonly className?: string | undefined;
  readonly children: ReactNode;
}

/** A button for something that cannot be undone. `children` say what will happen. */
export function Confirm({ label, question, onConfirm, className, children }: Props) {
  const { t } = useWords();
  const [asking, setAsking] = useState(false);
  return (
    <>
      <button className={className} onClick={() => setAsking(true)}>
        {label}
      </button>
      {asking && (
        <Dialog title={question} onClose={() => setAsking(false)}>
          <p>{children}</p>
          <div className="row">
            <button onClick={() => setAsking(false)}>{t('cancel')}</button>
            <button
              className="primary"
              onClick={() => {
                setAsking(false);
                onConfirm();
              }}
            >
              {label}
            </button>
          </div>
        </Dialog>
      )}
    </>
  );
}
