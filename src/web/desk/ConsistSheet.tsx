import type { ReactNode } from 'react';
import type { ConsistRecord } from '../../exercise/views/vehicle.ts';
import { FIELD_NAMES } from '../../operations/commands/field-names.ts';
import { useWords } from '../language/useWords.ts';

const FIGURES = ['length', 'weight', 'brakeWeight', 'brakePercent', 'brake', 'maxSpeed', 'transport'] as const;

/** A train's figures and its wagon list. `actions` gives the controls for a wagon, counted from 1. */
export function ConsistSheet({ consist, actions }: { consist: ConsistRecord; actions?: (wagon: number) => ReactNode }) {
  const { t, say, figure } = useWords();
  const { units, wagons } = consist;
  const label = (field: string) => say(FIELD_NAMES[field] ?? field);
  return (
    <>
      <dl className="facts">
        <div>
          <dt>{t('traction')}</dt>
          <dd>{units}</dd>
        </div>
        {FIGURES.map((field) => {
          const value = consist[field];
          return (
            value !== undefined && (
              <div key={field}>
                <dt>{label(field)}</dt>
                <dd>{typeof value === 'number' ? figure(value) : value}</dd>
              </div>
            )
          );
        })}
      </dl>
      {wagons.length > 0 && (
        <table>
          <thead>
            <tr>
              <th>{t('wagon')}</th>
              <th className="number">{label('weight')}</th>
              <th className="number">{label('brakeWeight')}</th>
              <th>{t('wagonBrake')}</th>
              {actions && <th>{t('controls')}</th>}
            </tr>
          </thead>
          <tbody>
            {wagons.map(({ weight, brakeWeight, brake, fitted, cutOut, un, rid }, index) => (
              <tr key={index}>
                <td>
                  {index + 1} {un && <span className="tag caution">{`UN ${un}${rid ? `, RID ${rid}` : ''}`}</span>}
                </td>
                <td className="number">{figure(weight)}</td>
                <td className="number">{figure(brakeWeight)}</td>
                <td>
                  {brake}{' '}
                  {fitted && fitted !== brake && <span className="quiet">{t('fittedWith', { brake: fitted })}</span>}{' '}
                  {cutOut && <span className="tag bad">{t('cutOut')}</span>}
                </td>
                {actions && <td>{actions(index + 1)}</td>}
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </>
  );
}
