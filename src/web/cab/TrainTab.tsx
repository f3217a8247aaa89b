import { ConsistSheet } from '../desk/ConsistSheet.tsx';
import { agendaName } from '../desk/names.ts';
import { AnyCommand } from '../forms/AnyCommand.tsx';
import { CommandButton } from '../forms/CommandForm.tsx';
import { SchemaForm } from '../forms/SchemaForm.tsx';
import { useWords } from '../language/useWords.ts';
import type { Cab } from './DriverDesk.tsx';

/** What the train is and is to do, and what is done to it at a standstill. */
export function TrainTab({ cab: { train, consist, agenda, equipment, fitted, speed } }: { cab: Cab }) {
  const words = useWords();
  const { t } = words;
  const { canSplit, parkingBrake, power } = equipment;
  return (
    <div className="sheet">
      {agenda.length > 0 && (
        <p>
          <span className="quiet">{t('agenda')}:</span> {agendaName(agenda, words)}
        </p>
      )}
      {speed === 0 && (
        <>
          <div className="row">
            <CommandButton command={{ do: 'train.change-ends', train }} />
            {!parkingBrake && (
              <CommandButton command={{ do: 'train.parking-brake', train, on: true }}>
                {t('parkingBrakeOn')}
              </CommandButton>
            )}
            <CommandButton command={{ do: 'train.attend', train, on: false }}>{t('leaveCab')}</CommandButton>
          </div>
          {canSplit && (
            <SchemaForm does="train.uncouple" fixed={{ train }} defaults={agenda.find((each) => each.do === 'split')} />
          )}
          {fitted === 'ici' && (
            <SchemaForm does="ici.set-brake" fixed={{ train }} defaults={{ brake: consist.brake }} />
          )}
        </>
      )}
      {power?.voltage && (
        <p>
          <CommandButton command={{ do: 'train.pantographs', train, on: false }} />
        </p>
      )}
      <ConsistSheet consist={consist} />
    </div>
  );
}

/** What is needed when something has gone wrong, and every other command. */
export function MoreTab({ cab: { train, consist, readings, equipment } }: { cab: Cab }) {
  const { t } = useWords();
  const { un, rid, wagon } = consist;
  return (
    <div className="sheet">
      <p className="row">
        {equipment.onThePhone ? (
          <span className="tag caution">{t('onThePhone')}</span>
        ) : (
          <CommandButton command={{ do: 'phone.call', train }} />
        )}
        <span className="quiet">{t('yourMobile', { phone: readings.phone })}</span>
      </p>
      <div className="row">
        <CommandButton command={{ do: 'track.inspect', train }} />
        <CommandButton command={{ do: 'train.evacuate', train }} />
      </div>
      <SchemaForm
        does="services.call"
        fixed={{ train }}
        defaults={{ track: readings.track, km: readings.km, un, rid, wagon }}
      />
      <AnyCommand role="driver" fixed={{ train }} />
    </div>
  );
}
