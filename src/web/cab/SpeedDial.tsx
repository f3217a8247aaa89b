import { useDesk } from '../desk/context.ts';
import { useWords } from '../language/useWords.ts';
import type { Cab } from './DriverDesk.tsx';
import { angleOf, arc, marksTo, onDial } from './dial-geometry.ts';

/** The speed as a needle, and the permitted speed as an arc with a hook at its end. */
export function SpeedDial({
  speed,
  permitted,
  intervention,
}: Pick<NonNullable<Cab['dmi']>, 'speed' | 'permitted' | 'intervention'>) {
  const { t } = useWords();
  const top = useDesk().setting.rulebook === 'ORS' ? 140 : 200;
  const at = (value: number, radius: number) => onDial(angleOf(value, top), radius);
  const band = (from: number, to: number, radius: number) => arc(angleOf(from, top), angleOf(to, top), radius);
  const shown = Math.round(speed);
  const isOver = permitted !== undefined && shown > permitted + 1;
  const tone = intervention === 'emergency-brake' || intervention === 'service-brake' ? 'braked' : isOver ? 'over' : '';
  return (
    <svg className={`dial ${tone}`} viewBox="-110 -110 220 205" role="img" aria-label={`${shown} ${t('speed')}`}>
      <path className="rim" d={band(0, top, 102)} />
      {permitted !== undefined && (
        <path className="permitted" d={`${band(0, permitted, 102)}L${at(permitted, 88).join()}`} />
      )}
      {isOver && <path className="excess" d={band(permitted, speed, 99)} />}
      {marksTo(top).map((mark) => (
        <g key={mark}>
          <path className="mark" d={`M${at(mark, 94).join()}L${at(mark, mark % 20 === 0 ? 82 : 87).join()}`} />
          {mark % 20 === 0 && (
            <text x={at(mark, 68)[0]} y={at(mark, 68)[1] + 4}>
              {mark}
            </text>
          )}
        </g>
      ))}
      <path className="needle" d="M-4 0L-1.5-84h3L4 0z" style={{ rotate: `${angleOf(speed, top)}deg` }} />
      <circle className="hub" r="27" />
      <text className="figure" y="9">
        {shown}
      </text>
      <text y="48">{t('speed')}</text>
    </svg>
  );
}
