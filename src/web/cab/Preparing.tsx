import { COMMAND_NAMES } from '../../operations/commands/names.ts';
import { valueName } from '../../operations/commands/value-names.ts';
import { timeLeft } from '../desk/times.ts';
import { CommandButton } from '../forms/CommandForm.tsx';
import { SchemaForm } from '../forms/SchemaForm.tsx';
import { useWords } from '../language/useWords.ts';
import type { Cab } from './DriverDesk.tsx';

const LAMPS = ['on', 'both-ends', 'off'] as const;

/** Making the train safe and ready: its tests, who drives it, its radio and its signals. */
export function Preparing({ cab: { train, equipment, now } }: { cab: Cab }) {
  const { t, say } = useWords();
  const { tests, driverId, radioNumber, lamps } = equipment;
  return (
    <div className="sheet">
      <table>
        <tbody>
          {tests.map(({ check, result, until }) => (
            <tr key={check}>
              <td>
                <CommandButton command={{ do: 'train.check', train, check }}>
                  {say(valueName('check', check))}
                </CommandButton>
              </td>
              <td>
                {until === undefined ? (
                  <span className={`tag ${result === 'passed' ? 'good' : result ? 'bad' : ''}`}>
                    {t(`test.${result ?? 'none'}`)}
                  </span>
                ) : (
                  <time>{timeLeft(until, now)}</time>
                )}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      <div className="row command-form">
        <SchemaForm does="train.sign-on" label={t('enter')} fixed={{ train }} defaults={{ driverId }} />
        <span className={driverId ? 'tag good' : 'tag'}>{t(driverId ? 'signedOn' : 'notEntered')}</span>
      </div>
      <div className="row command-form">
        <SchemaForm
          does="train.radio-number"
          label={t('enterInRadio')}
          fixed={{ train }}
          defaults={{ number: radioNumber }}
        />
        <span className={radioNumber ? 'tag good' : 'tag'}>{radioNumber ?? t('notEntered')}</span>
      </div>
      <p>
        {say(COMMAND_NAMES['train.lamps'])}: <strong>{say(valueName('lamps', lamps))}</strong>
      </p>
      <div className="row">
        {LAMPS.filter((other) => other !== lamps).map((other) => (
          <CommandButton key={other} command={{ do: 'train.lamps', train, lamps: other }}>
            {t(`lamps.${other}`)}
          </CommandButton>
        ))}
      </div>
    </div>
  );
}
