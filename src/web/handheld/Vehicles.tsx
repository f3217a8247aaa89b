import type { Held } from '../../exercise/views/track-work/manager.ts';
import { SheetEntry } from '../desk/SheetEntry.tsx';
import { CommandButton } from '../forms/CommandForm.tsx';
import { useWords } from '../language/useWords.ts';
import { MessageButton } from '../radio/MessageButton.tsx';

/** The vehicles inside the possession or next to it. */
export function Vehicles({ held: { id, vehicles } }: { held: Held }) {
  const { t, spot } = useWords();
  return (
    <SheetEntry title={t('vehicles')}>
      {vehicles.map((vehicle) => (
        <p key={vehicle.number} className="row">
          <strong>{vehicle.number}</strong> {spot(vehicle)}{' '}
          <span className="tag">{t(vehicle.inside ? 'inside' : 'outside')}</span>
          <MessageButton
            train={vehicle.number}
            message={{ kind: vehicle.inside ? 'you-may-shunt' : 'it-may-enter', possession: id }}
            label={t(vehicle.inside ? 'letItShunt' : 'letItIn')}
          />
          {!vehicle.stands && (
            <CommandButton
              className="alarm"
              command={{ do: 'radio.advise', train: vehicle.number, message: { kind: 'stop-shunting' } }}
            >
              {t('stopAtOnce')}
            </CommandButton>
          )}
        </p>
      ))}
    </SheetEntry>
  );
}
