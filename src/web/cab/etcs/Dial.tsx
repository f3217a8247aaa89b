import { angleOf, arc, marksTo, onDial } from '../dial-geometry.ts';
import type { Etcs } from './EtcsDmi.tsx';
import { rangeFor } from './scales.ts';

/** The radius of the gauge's middle. */
const RING = 132;

/** Yellow tells the driver to brake, so it goes once the train is under the speed that it is to reach. */
function needleOf({ status, target, mode }: Etcs, speed: number): string {
  if (status !== 'indication') return status;
  return mode === 'FS' && speed >= (target?.speed ?? 0) ? status : 'normal';
}

/** The speed dial, drawn around its centre. */
export function Dial({ etcs, speed }: { etcs: Etcs; speed: number }) {
  const { mode, permitted, release, topSpeed } = etcs;
  const range = rangeFor(topSpeed);
  const numbered = range > 250 ? 50 : 20;
  return (
    <g transform="translate(194 150)">
      {marksTo(range).map((mark) => {
        const [angle, isLong] = [angleOf(mark, range), mark % numbered === 0];
        const [x, y] = onDial(angle, 83);
        return (
          <g key={mark}>
            <path className="tick" d={`M${onDial(angle, 125).join()}L${onDial(angle, isLong ? 100 : 110).join()}`} />
            {isLong && (
              <text x={x} y={y + 6} fontSize="17">
                {mark}
              </text>
            )}
          </g>
        );
      })}
      {permitted !== undefined && mode === 'FS' && <Gauge etcs={etcs} permitted={permitted} range={range} />}
      <g className={`needle ${needleOf(etcs, speed)}`}>
        <path d="M-4.5-20v-62l3-8v-15h3v15l3 8v62z" style={{ rotate: `${angleOf(speed, range)}deg` }} />
        <circle r="25" />
        <text y="8" fontSize="23">
          {Math.round(speed)}
        </text>
      </g>
      {release !== undefined && (
        <text className="release" x="-114" y="132" fontSize="20">
          {release}
        </text>
      )}
    </g>
  );
}

/** The band up to the permitted speed, which ends in the hook. Above it, a wide band runs on to the brake's limit. */
function Gauge({ etcs, permitted, range }: { etcs: Etcs; permitted: number; range: number }) {
  const { status, target, release, intervention = permitted } = etcs;
  const at = (speed: number) => angleOf(speed, range);
  const tone = target ? 'indication' : 'ceiling';
  const isOver = status === 'overspeed' || status === 'intervention';
  return (
    <g className="gauge">
      <path className="ceiling" d={arc(at(0) - 5, at(target?.speed ?? permitted), RING)} strokeWidth="9" />
      {target && <path className={tone} d={arc(at(target.speed), at(permitted), RING)} strokeWidth="9" />}
      {isOver && (
        <path
          className={status}
          d={arc(at(Math.max(permitted, release ?? 0)), at(intervention), 127)}
          strokeWidth="20"
        />
      )}
      <path className={`hook ${tone}`} d={arc(at(permitted) - 2.7, at(permitted), 127)} strokeWidth="20" />
      {release !== undefined && <path className="release" d={arc(at(0), at(release), RING + 2)} strokeWidth="5" />}
    </g>
  );
}
