import { MOMENT_NAMES } from '../../exercise/names.ts';
import type { Names } from '../../exercise/review/review.ts';
import type { Moment } from '../../exercise/review/timeline.ts';
import { seatName, type Seat } from '../../operations/seats.ts';
import { clockAt } from '../desk/times.ts';
import { useWords, type Words } from '../language/useWords.ts';
import { RuleLink } from '../library/RuleLink.tsx';
import './moments.css';

/** A seat, and who was in it. */
export function whoIs(by: Seat, person: string | undefined, names: Names, { t, say }: Words): string {
  const name = person === undefined ? by !== 'instructor' && t('computer') : names[person];
  return [say(seatName(by)), name && `(${name})`].filter(Boolean).join(' ');
}

interface Props {
  readonly setting: { start: number };
  readonly moment: Moment & { readonly alike: readonly Moment[] };
  readonly names: Names;
  readonly onClick: () => void;
}

export function MomentLine({
  setting,
  moment: { at, kind, by, person, rule, subject, text, alike },
  names,
  onClick,
}: Props) {
  const words = useWords();
  const { t, say, language } = words;
  const who = by ? whoIs(by, person, names, words) : subject && `${t(subject.kind)} ${subject.id}`;
  return (
    <>
      <button className={`moment ${kind}`} onClick={onClick}>
        <span className="rule">
          {clockAt(setting, at)} · <span className="kind">{say(MOMENT_NAMES[kind])}</span> {who && `· ${who}`}
        </span>
        <span lang={kind === 'radio' ? 'da' : undefined}>{kind === 'radio' ? text.da : say(text)}</span>
        {kind === 'radio' && language === 'en' && <span className="gloss">{text.en}</span>}
      </button>
      {rule && (
        <strong className="cited">
          {alike.map((each, index) => (
            <RuleLink key={index} id={each.rule} />
          ))}
        </strong>
      )}
    </>
  );
}
