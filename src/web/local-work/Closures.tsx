import type { WorkLeadersWork } from '../../exercise/views/local-work.ts';
import { SheetEntry } from '../desk/SheetEntry.tsx';
import { Trail } from '../desk/Work.tsx';
import { limitsName } from '../desk/names.ts';
import { CommandButton } from '../forms/CommandForm.tsx';
import { useWords } from '../language/useWords.ts';
import { MessageButton } from '../radio/MessageButton.tsx';
import './local-work.css';

type Protection = WorkLeadersWork['protection'][number];

/** A box as it looks with its cover open. Its wording is Danish in either language. */
function BoxFace({
  box: { id, at, isOn, isLit },
  line: { label, control },
}: {
  box: Protection['boxes'][number];
  line: Protection;
}) {
  const { t, say } = useWords();
  return (
    <div className="lineside-box" role="group" aria-label={t('boxNamed', { id })}>
      <strong lang="da">{label}</strong>
      <span className={isLit ? 'box-lamp lit' : 'box-lamp'} aria-hidden />
      <span role="status">{t(isLit ? 'lampLit' : 'lampDark')}</span>
      <CommandButton command={{ do: 'box.switch', box: id, on: !isOn }}>
        {control === 'button' ? t('pressBoxButton') : t('turnSwitchTo', { position: isOn ? 'Normal stilling' : label })}
      </CommandButton>
      <small className="quiet">
        {id} · {say(at)}
      </small>
    </div>
  );
}

function Boxes({ line }: { line: Protection }) {
  const { t } = useWords();
  const { track, boxes, said } = line;
  const on = !boxes.some(({ isOn }) => isOn);
  return (
    <SheetEntry title={t('localProtection', { track })}>
      <div className="lineside-boxes">
        {boxes.map((box) => (
          <BoxFace key={box.id} box={box} line={line} />
        ))}
      </div>
      <div className="row">
        <MessageButton
          message={{ kind: 'protection-wanted', track, on }}
          label={t(on ? 'askToSwitchOn' : 'askToSwitchOff')}
        />
        <MessageButton message={{ kind: 'protection-query', track }} label={t('askWhatItShows')} />
      </div>
      <Trail said={said} />
    </SheetEntry>
  );
}

/** Under SR there is no handheld: the tracks are asked for by word, and protected from the boxes. */
export function Closures({ work: { closures, protection } }: { work: WorkLeadersWork }) {
  const words = useWords();
  const { t } = words;
  return (
    <div className="sheet">
      {closures.length === 0 && <p className="quiet">{t('noClosures')}</p>}
      {closures.map((closure) => {
        const { id, track, limits, said } = closure;
        const isClosed = closure.state === 'established';
        return (
          <SheetEntry
            key={id}
            title={`${t('possession')} ${id}`}
            at={closure}
            tags={
              <span className={isClosed ? 'tag good' : 'tag'}>
                {t(isClosed ? 'closure.established' : 'closure.available')}
              </span>
            }
          >
            <p>{limitsName(limits, words)}</p>
            <div className="row">
              <MessageButton
                message={{ kind: isClosed ? 'track-cleared' : 'closure-wanted', possession: id, track }}
                label={t(isClosed ? 'reportCleared' : 'askForClosure')}
              />
            </div>
            <Trail said={said} />
          </SheetEntry>
        );
      })}
      {protection.map((line) => (
        <Boxes key={line.track} line={line} />
      ))}
    </div>
  );
}
