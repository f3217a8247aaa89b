import type { PassageView } from '../../exercise/views/passage.ts';
import {
  AXLE_ALARM_NAMES,
  FITTING_NAMES,
  SLOW_PLACE_NAMES,
  type SlowPlace,
} from '../../operations/radio/messages/passages.ts';
import { DIVERTED_SPEED } from '../../planning/passage-tunnels.ts';
import { WIND } from '../../planning/passage-wind.ts';
import { KIND_NAMES } from '../../world/train-kind.ts';
import { ConsistSheet } from '../desk/ConsistSheet.tsx';
import { SheetEntry } from '../desk/SheetEntry.tsx';
import { CommandButton } from '../forms/CommandForm.tsx';
import { useWords } from '../language/useWords.ts';
import { MessageButton } from '../radio/MessageButton.tsx';
import { Tags, type TagList } from './Tags.tsx';

interface Props {
  readonly train: PassageView['trains'][number];
  readonly passage: PassageView;
}

function Facts({ train, passage }: Props) {
  const { t, say } = useWords();
  const { ridLabels = [], wagonList, restricted, brakePercent, alarm, told, dlc } = train;
  const failures = [
    ['override', train.overrideFails],
    ['lighting', train.lightingFails],
    ['speakers', train.speakersFail],
  ] as const;
  const tags: TagList = [
    wagonList && [{ missing: 'bad', received: 'caution', seen: 'good' }[wagonList], t(`list.${wagonList}`)],
    ridLabels.length > 0 && ['caution', t('ridLabels', { labels: ridLabels.join(', ') })],
    train.consist && ridLabels.length === 0 && ['', t('noRid')],
    restricted !== undefined && [restricted ? 'caution' : '', t(restricted ? 'atnsOn' : 'atnsOff')],
    passage.line === 'oeresund' &&
      train.kind !== 'passenger' &&
      brakePercent !== undefined && ['', t('brakePercentIs', { percent: brakePercent })],
    !train.atc && ['bad', t('UN')],
    !train.radio && ['bad', t('noRadio')],
    train.unbrakedWagons && ['bad', t('unbrakedTail')],
    ...failures.map(
      ([fitting, extent]) => extent && (['bad', t(`fails.${extent}`, { what: say(FITTING_NAMES[fitting]) })] as const),
    ),
    alarm && ['bad', t('inWagon', { what: say(AXLE_ALARM_NAMES[alarm.alarm]), wagon: alarm.wagon })],
    ...told.map(
      ({ speed, through }) => ['good', t('toldSpeed', { speed, where: say(SLOW_PLACE_NAMES[through]) })] as const,
    ),
    dlc.permittedTo === undefined
      ? dlc.asked && ['caution', t('dlcAsks')]
      : ['good', t('dlcMaySend', { track: dlc.permittedTo })],
    dlc.arrived && ['good', t('dlcToldArrived')],
  ];
  return <Tags tags={tags} />;
}

function Messages({ train: { number, kind, track, km, heading, wagonList, alarm, dlc }, passage }: Props) {
  const { t, say } = useWords();
  const wind = passage.wind?.gauge ?? passage.wind?.fromDmi?.wind ?? 0;
  const isUnwatched = passage.detectors.some(({ works }) => !works);
  const isOeresund = passage.line === 'oeresund';
  const slow: (readonly [SlowPlace, number, boolean])[] = [
    ['west-bridge', WIND.freightSpeed, wind >= WIND.restricts && kind !== 'passenger'],
    ['sydhavnsgade', DIVERTED_SPEED, isOeresund && kind === 'freight'],
    ['kastrup-tunnel', DIVERTED_SPEED, isOeresund && kind === 'freight'],
    ['kastrup-station', DIVERTED_SPEED, isOeresund && kind === 'freight' && isUnwatched],
  ];
  return (
    <>
      {wagonList === 'missing' && <MessageButton train={number} message={{ kind: 'wagon-list-wanted' }} />}
      {alarm && (
        <MessageButton train={number} message={{ kind: 'detector-alarm', alarm: alarm.alarm, wagon: alarm.wagon }} />
      )}
      {wind >= WIND.closes && <MessageButton train={number} message={{ kind: 'bridge-closed' }} />}
      {isUnwatched && !isOeresund && <MessageButton train={number} message={{ kind: 'inspect-axles' }} />}
      {slow.map(
        ([through, maxSpeed, isOffered]) =>
          isOffered && (
            <MessageButton
              key={through}
              train={number}
              message={{ kind: 'local-speed', through, maxSpeed }}
              label={t('tellSpeed', { speed: maxSpeed, where: say(SLOW_PLACE_NAMES[through]) })}
            />
          ),
      )}
      {dlc.asked && dlc.permittedTo === undefined && (
        <MessageButton train={number} message={{ kind: 'dlc-permit', track }} />
      )}
      {isOeresund && heading === 'west' && km < 18.2 && !dlc.arrived && (
        <MessageButton train={number} message={{ kind: 'dlc-arrived' }} />
      )}
    </>
  );
}

export function PassingTrain(props: Props) {
  const { t, say } = useWords();
  const { number: train, kind, to, track, km, wagonList, restricted, consist, waits, against } = props.train;
  return (
    <SheetEntry
      title={`${say(KIND_NAMES[kind])} ${train}${to === undefined ? '' : ` → ${to}`}`}
      at={{ track, km }}
      tags={<Facts {...props} />}
    >
      <div className="row">
        {wagonList === 'received' && <CommandButton command={{ do: 'wagon-list.confirm', train }} />}
        {restricted !== undefined && <CommandButton command={{ do: 'atns.restrict', train, on: !restricted }} />}
        <Messages {...props} />
      </div>
      {waits && (
        <div className="row">
          <span className="tag caution">{t('waitsAtSignal', { signal: waits.signal })}</span>
          {waits.ends.map((end) => (
            <CommandButton key={end} command={{ do: 'train.route', train, to: end }}>
              {t('routeTo', { end })}
            </CommandButton>
          ))}
        </div>
      )}
      {[...new Set(against.map(say))].map((words) => (
        <p key={words} className="quiet">
          {words}
        </p>
      ))}
      {consist && (
        <details>
          <summary>{t('wagonList')}</summary>
          <ConsistSheet consist={consist} />
        </details>
      )}
    </SheetEntry>
  );
}
