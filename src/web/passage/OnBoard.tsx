import type { FittingsView } from '../../exercise/views/fittings.ts';
import { FITTING_NAMES, SLOW_PLACE_NAMES } from '../../operations/radio/messages/passages.ts';
import { HOURS_A_CHECK_HOLDS } from '../../planning/passage-conditions.ts';
import { SheetEntry } from '../desk/SheetEntry.tsx';
import { CommandButton } from '../forms/CommandForm.tsx';
import { useWords } from '../language/useWords.ts';
import { MessageButton } from '../radio/MessageButton.tsx';
import { Tags, type TagList } from './Tags.tsx';

interface Props {
  readonly fittings: FittingsView;
}

const hasChecks = ({ kind, line }: FittingsView): boolean => kind === 'passenger' && line !== 'vigerslev-ringsted';

function State({ fittings }: Props) {
  const { t, say, figure } = useWords();
  const { passengers, hoursSinceCheck, network, unbrakedFrom, cleared } = fittings;
  const tags: TagList = [
    ...fittings.told.map(
      ({ speed, through }) => ['caution', t('toldSpeed', { speed, where: say(SLOW_PLACE_NAMES[through]) })] as const,
    ),
    fittings.kind === 'passenger' && ['', t('peopleAboard', { people: passengers })],
    hasChecks(fittings) && ['', t(fittings.airIntakeOpen ? 'intakeOpen' : 'intakeShut')],
    fittings.line === 'storebaelt' && ['', t(fittings.lightsDipped ? 'lightsDipped' : 'lightsFull')],
    network && ['', t(`network.${network}`)],
    !fittings.isRegistered && ['bad', t('notRegistered')],
    hasChecks(fittings) && [
      hoursSinceCheck >= HOURS_A_CHECK_HOLDS ? 'bad' : '',
      t('checkAge', { hours: figure(hoursSinceCheck) }),
    ],
    hasChecks(fittings) && fittings.reformed && ['caution', t('reformed')],
    ...fittings.missing.map((what) => ['bad', t('lacking', { what: say(FITTING_NAMES[what]) })] as const),
    ...fittings.faults.map(
      ({ fitting, wagon }) =>
        [
          'bad',
          t(wagon === undefined ? 'fails.all' : 'inWagon', { what: say(FITTING_NAMES[fitting]), wagon: wagon ?? 0 }),
        ] as const,
    ),
    unbrakedFrom !== undefined && ['bad', t('unbrakedFrom', { wagon: unbrakedFrom })],
    fittings.screwBrakeManned && ['good', t('screwBrakeManned')],
    cleared.length > 0 && ['good', t('coachesCleared', { wagons: cleared.join(', ') })],
  ];
  return <Tags tags={tags} />;
}

function Preparing({ fittings }: Props) {
  const { t } = useWords();
  const { train, standsStill, missing } = fittings;
  return (
    standsStill && (
      <>
        {missing.length > 0 && <CommandButton command={{ do: 'train.equip', train }} />}
        {hasChecks(fittings) &&
          (['large', 'small'] as const).map((size) => (
            <CommandButton key={size} command={{ do: 'train.tunnel-check', train, size }}>
              {t(`${size}Check`)}
            </CommandButton>
          ))}
      </>
    )
  );
}

/** What the driver and the crew can both do. */
function Crewing({ fittings }: Props) {
  const { t } = useWords();
  const { train, passengers, wagons, faults, cleared, unbrakedFrom = Infinity } = fittings;
  const coaches = Array.from({ length: passengers > 0 ? wagons : 0 }, (_, index) => index + 1).filter(
    (wagon) => !cleared.includes(wagon) && (wagon >= unbrakedFrom || faults.some((fault) => fault.wagon === wagon)),
  );
  return (
    <>
      {hasChecks(fittings) && (
        <CommandButton command={{ do: 'train.air-intake', train, on: !fittings.airIntakeOpen }} />
      )}
      {coaches.map((wagon) => (
        <CommandButton key={wagon} command={{ do: 'coach.clear', train, wagon }}>
          {t('clearCoach', { wagon })}
        </CommandButton>
      ))}
      {unbrakedFrom < Infinity && !fittings.screwBrakeManned && (
        <CommandButton command={{ do: 'train.screw-brake', train }} />
      )}
      {fittings.atPlatform && passengers > 0 && <CommandButton command={{ do: 'train.set-down', train }} />}
    </>
  );
}

export function InTheCab({ fittings }: Props) {
  const { t } = useWords();
  const { train, line, standsStill, isRegistered, goods, faults, unbrakedFrom } = fittings;
  return (
    <div className="sheet">
      <p className="row">
        <State fittings={fittings} />
      </p>
      <div className="row">
        {line === 'storebaelt' && (
          <CommandButton command={{ do: 'train.dip-lights', train, on: !fittings.lightsDipped }} />
        )}
        <Crewing fittings={fittings} />
        {standsStill && <CommandButton command={{ do: 'train.inspect-axles', train }} />}
        {standsStill && (
          <CommandButton command={{ do: 'train.check', train, check: 'radio' }}>{t('testRadio')}</CommandButton>
        )}
        {standsStill && !isRegistered && <CommandButton command={{ do: 'train.register-radio', train }} />}
        <Preparing fittings={fittings} />
      </div>
      <div className="row">
        {!isRegistered && <MessageButton train={train} message={{ kind: 'not-registered' }} />}
        {goods && <MessageButton train={train} message={{ kind: 'works-goods', ...goods }} />}
        {faults.map((fault, index) => (
          <MessageButton key={index} train={train} message={{ kind: 'fitting-fault', ...fault }} />
        ))}
        {unbrakedFrom !== undefined && <MessageButton train={train} message={{ kind: 'unbraked-wagons' }} />}
      </div>
    </div>
  );
}

/** The passenger trains, on the desk of their crews or of those who prepare them. */
export function PassengerTrains({
  trains,
  role,
}: {
  trains: readonly FittingsView[];
  role: 'train-crew' | 'train-preparer';
}) {
  const { t } = useWords();
  return trains.map((fittings) => (
    <SheetEntry
      key={fittings.train}
      title={`${t('passage')}: ${t('train')} ${fittings.train}`}
      tags={<State fittings={fittings} />}
    >
      <div className="row">
        {role === 'train-preparer' ? (
          <Preparing fittings={fittings} />
        ) : (
          <>
            <MessageButton train={fittings.train} message={{ kind: 'people-aboard', people: fittings.passengers }} />
            <Crewing fittings={fittings} />
          </>
        )}
      </div>
    </SheetEntry>
  ));
}
