import { lateBy } from '../../exercise/lateness.ts';
import { useDesk } from '../desk/context.ts';
import { clockAt } from '../desk/times.ts';
import { useWords } from '../language/useWords.ts';
import type { Cab } from './DriverDesk.tsx';
import { PowerTag } from './PowerTag.tsx';
import { Readout, type Fact } from './Readout.tsx';

/** The DMI's own figures: the mode, the permitted speed, the end of authority and the timetable. */
export function Dmi({ cab, dmi }: { cab: Cab; dmi: NonNullable<Cab['dmi']> }) {
  const { t } = useWords();
  const { setting } = useDesk();
  const { mode, permitted, toEnd, slowing, toStop, intervention, nextStop, dueAway, late, reducedBraking } = dmi;
  const { power } = cab.equipment;
  const delay = lateBy(late);
  const facts: Fact[] = [
    ['permittedSpeed', permitted === undefined ? '–' : `${permitted} ${t('speed')}`],
    ['endOfAuthority', toEnd === undefined ? '–' : `${toEnd} m`],
    slowing && ['lowerSpeed', t('speedIn', { speed: slowing.speed, metres: slowing.in })],
    nextStop !== undefined && [
      'nextStop',
      toStop === undefined || dueAway !== undefined ? nextStop : `${nextStop} · ${toStop} m`,
    ],
    dueAway !== undefined && ['departure', clockAt(setting, dueAway)],
    delay ? ['late', delay] : undefined,
  ];
  const head = (
    <>
      <strong className="mode">{mode === 'isolated' || mode === 'SN' || mode === 'UN' ? t(mode) : mode}</strong>
      {intervention && <span className="tag bad">{t(intervention)}</span>}
      <PowerTag power={power} />
      {reducedBraking && (
        <span className="tag caution">
          <span aria-hidden>≈ </span>
          {t('slippery')}
        </span>
      )}
    </>
  );
  return <Readout cab={cab} head={head} facts={facts} />;
}
