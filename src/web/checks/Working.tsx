import type { Text } from '../../kernel/text.ts';
import { NOT_CHECKED, VERDICTS, type Answer, type Unchecked } from '../../planning/answer.ts';
import { useWords } from '../language/useWords.ts';
import { Cited } from '../library/RuleLink.tsx';
import { CHECK_WORDS as W } from './words.ts';

const MARKS = { met: ['✓', W.met], broken: ['✗', W.notMet], open: ['☐', W.open] } as const;

export function Verdict({ answer: { verdict, working, unchecked } }: { answer: Answer<unknown> }) {
  const { say } = useWords();
  const state = verdict === 'permitted' ? 'met' : 'broken';
  const note = working.find(({ holds }) => !holds)?.text ?? (unchecked.length > 0 && W.someUnchecked);
  return (
    <div className={`verdict ${state}`}>
      <strong>
        <span aria-hidden>{MARKS[state][0]} </span>
        {say(VERDICTS[verdict])}
      </strong>
      {note && <span>{say(note)}</span>}
    </div>
  );
}

/** The figures that a planner came for. */
export function KeyFigures({ figures }: { figures: readonly (readonly [Text, string] | false)[] }) {
  const { say } = useWords();
  return (
    <dl className="key-figures">
      {figures
        .filter((each) => each !== false)
        .map(([name, value]) => (
          <div key={name.en}>
            <dt>{say(name)}</dt>
            <dd>{value}</dd>
          </div>
        ))}
    </dl>
  );
}

function Row({ state, line }: { state: keyof typeof MARKS; line: Unchecked }) {
  const { say } = useWords();
  const [mark, name] = MARKS[state];
  return (
    <li className={state}>
      <span role="img" aria-label={say(name)}>
        {mark}
      </span>
      <span>{say(line.text)}</span>
      <Cited id={line.rule} />
    </li>
  );
}

export function Working({ answer: { working, unchecked } }: { answer: Answer<unknown> }) {
  const { say } = useWords();
  return (
    <>
      <h3>{say(W.working)}</h3>
      <ol className="plain working">
        {working.map((line, index) => (
          <Row key={index} state={line.holds ? 'met' : 'broken'} line={line} />
        ))}
      </ol>
      {unchecked.length > 0 && (
        <>
          <h3>{say(NOT_CHECKED)}</h3>
          <ul className="plain working">
            {unchecked.map((line, index) => (
              <Row key={index} state="open" line={line} />
            ))}
          </ul>
        </>
      )}
    </>
  );
}
