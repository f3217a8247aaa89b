import { useEffect, useState } from 'react';
import type { Sight } from '../../exercise/views/line-ahead.ts';
import { useWords, type Words } from '../language/useWords.ts';
import type { Cab } from './DriverDesk.tsx';
import { Scenery } from './Scenery.tsx';

/** The view rolls on by itself for this long after the server's last word. */
const LONGEST_GUESS_MS = 400;
const MOST_LISTED = 5;

/** The odometer, moving smoothly between the server's four readings a second. */
function useRolling({ odometer, pace, dmi: { speed } }: Cab): number {
  const [rolled, setRolled] = useState({ from: odometer, by: 0 });
  useEffect(() => {
    if (pace * speed === 0 || matchMedia('(prefers-reduced-motion: reduce)').matches) return undefined;
    const began = performance.now();
    let frame = requestAnimationFrame(function roll() {
      const elapsed = Math.min(LONGEST_GUESS_MS, performance.now() - began);
      setRolled({ from: odometer, by: (elapsed / 3600) * speed * pace });
      frame = requestAnimationFrame(roll);
    });
    return () => cancelAnimationFrame(frame);
  }, [odometer, pace, speed]);
  return odometer + (rolled.from === odometer ? rolled.by : 0);
}

function nameOf(sight: Sight, { t }: Words): string {
  if (sight.kind === 'vehicle') return t(sight.facing ? 'oncomingTrain' : 'trainAhead');
  if (sight.kind === 'point') return `${t('point')} ${sight.name}: ${t(sight.lies).toLowerCase()}`;
  return `${t(sight.kind)} ${sight.name}`;
}

const isInTheWay = (sight: Sight): boolean =>
  sight.kind === 'vehicle' || sight.kind === 'buffer-stop' || (sight.kind === 'point' && sight.lies === 'against');

/** The view from the cab, and the same in words. */
export function LineAhead({ cab }: { cab: Cab }) {
  const words = useWords();
  const odometer = useRolling(cab);
  const listed = cab.ahead.filter(({ kind }) => kind !== 'platform');
  return (
    <section className="line-ahead" aria-label={words.t('lineAhead')}>
      <Scenery sights={cab.ahead} odometer={odometer} />
      <ul className="plain" aria-label={words.t('inSight')}>
        {listed.length === 0 && <li className="quiet">{words.t('nothingInSight')}</li>}
        {listed
          .filter((sight, index) => index < MOST_LISTED || isInTheWay(sight))
          .map((sight) => (
            <li key={`${sight.kind} ${sight.at}`} className={isInTheWay(sight) ? 'urgent' : undefined}>
              <span>{nameOf(sight, words)}</span> <strong>{Math.max(0, Math.round(sight.at - cab.odometer))} m</strong>
            </li>
          ))}
      </ul>
    </section>
  );
}
