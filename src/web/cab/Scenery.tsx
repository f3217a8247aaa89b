import type { ReactNode } from 'react';
import type { Sight } from '../../exercise/views/line-ahead.ts';

/** Metres. The driver sees as far as the server tells, through a long lens so that far things can be made out. */
const [REACH, LENS, EYE_HEIGHT] = [300, 22, 2.6];
const PIXELS_A_METRE = 72;

const scaleAt = (distance: number): number => (PIXELS_A_METRE * LENS) / (Math.max(distance, -LENS / 2) + LENS);

/** A spot so many metres ahead, to the right and up, as it falls on the windscreen. */
const seen = (distance: number, right: number, up = 0): string =>
  `${(right * scaleAt(distance)).toFixed(1)},${((EYE_HEIGHT - up) * scaleAt(distance)).toFixed(1)}`;

const strip = (near: number, far: number, left: number, right: number, up = 0): string =>
  `M${seen(near, left, up)}L${seen(far, left, up)}L${seen(far, right, up)}L${seen(near, right, up)}z`;

/** The distances to things that stand at even intervals. */
const every = (interval: number, odometer: number, reach: number): number[] =>
  Array.from({ length: Math.floor(reach / interval) }, (_, index) => index * interval - (odometer % interval));

/** Draws in metres, from a spot on the ground. */
function Standing({ distance, right = 0, children }: { distance: number; right?: number; children: ReactNode }) {
  return (
    <g transform={`translate(${seen(distance, right)}) scale(${(scaleAt(distance) / 10).toFixed(3)})`}>{children}</g>
  );
}

export function Scenery({ sights, odometer }: { sights: readonly Sight[]; odometer: number }) {
  const end = Math.min(REACH * 4, (sights.find(({ kind }) => kind === 'buffer-stop')?.at ?? Infinity) - odometer);
  return (
    <svg className="scenery" viewBox="-450 -130 900 320" preserveAspectRatio="xMidYMid slice" aria-hidden>
      <path className="sky" d="M-900-400H900V0H-900z" />
      <path className="land" d="M-900 0H900V400H-900z" />
      <path className="ballast" d={strip(-10, end, -2, 2)} />
      <path
        className="sleepers"
        d={every(2.5, odometer, Math.min(end, 110))
          .map((at) => strip(at, at + 0.6, -1.2, 1.2))
          .join('')}
      />
      <path className="rails" d={strip(-10, end, -0.76, -0.68) + strip(-10, end, 0.68, 0.76)} />
      <path
        className="masts"
        d={every(60, odometer, Math.min(end, 480))
          .map((at) => `M${seen(at, -3.2)}L${seen(at, -3.2, 6.4)}L${seen(at, 0.3, 5.7)}`)
          .join('')}
      />
      {sights
        .toSorted((a, b) => Number(b.kind === 'platform') - Number(a.kind === 'platform') || b.at - a.at)
        .map((sight) => (
          <Thing key={`${sight.kind} ${sight.at}`} sight={sight} odometer={odometer} />
        ))}
    </svg>
  );
}

/** Inside `Standing`, ten units are a metre. */
function Thing({ sight, odometer }: { sight: Sight; odometer: number }) {
  const distance = sight.at - odometer;
  switch (sight.kind) {
    case 'platform': {
      const far = Math.min(REACH, sight.to - odometer);
      return (
        <>
          <path className="platform" d={strip(distance, far, 1.7, 7, 0.9)} />
          <path className="platform-edge" d={strip(distance, far, 1.7, 2, 0.9)} />
          <Standing distance={far} right={5.2}>
            <path className="post" d="M-14-9v-20M14-9v-20" />
            <rect className="name-board" x="-22" y="-36" width="44" height="8" />
            <text y="-30.2" fontSize="5">
              {sight.name}
            </text>
          </Standing>
        </>
      );
    }
    case 'marker':
      return (
        <Standing distance={distance} right={2.4}>
          <path className="post" d="M0 0v-26" />
          <rect className="marker-board" x="-5.5" y="-37" width="11" height="11" />
          <path className="marker-arrow" d="M3.5-35v7l-7.5-3.5z" />
          <rect className="plate" x="-8.5" y="-25.5" width="17" height="5" />
          <text className="dark" y="-21.7" fontSize="3.8">
            {sight.name}
          </text>
        </Standing>
      );
    case 'stopping-mark':
      return (
        <Standing distance={distance} right={2.3}>
          <path className="post" d="M0-9v-8" />
          <rect className="plate" x="-2.5" y="-22" width="5" height="5" />
          <text className="dark" y="-18" fontSize="4.2">
            S
          </text>
        </Standing>
      );
    case 'crossing':
      return <path className="platform" d={strip(distance, distance + 2, -2.5, 2.5)} />;
    case 'point':
      return (
        <path
          className={`blades ${sight.lies}`}
          d={`M${seen(distance, -0.7)}L${seen(distance + 40, -3.5)}M${seen(distance, 0.7)}L${seen(distance + 40, -2.1)}`}
        />
      );
    case 'buffer-stop':
      return (
        <Standing distance={distance}>
          <path className="post" d="M-7 0v-10M7 0v-10" />
          <rect className="buffer" x="-13" y="-14" width="26" height="5" />
        </Standing>
      );
    case 'vehicle':
      return (
        <Standing distance={distance}>
          <rect className="s-train" x="-17" y="-42" width="34" height="39" rx="9" />
          <rect className="windscreen" x="-12" y="-36" width="24" height="14" rx="3" />
          {[-10, 10].map((x) => (
            <circle key={x} className={sight.facing ? 'head-lamp' : 'tail-lamp'} cx={x} cy="-13" r="2" />
          ))}
        </Standing>
      );
  }
}
