import type { WorkOf } from '../../exercise/views/work.ts';
import { SheetEntry } from '../desk/SheetEntry.tsx';
import { agendaName } from '../desk/names.ts';
import { useWords } from '../language/useWords.ts';
import { MessageButton } from '../radio/MessageButton.tsx';

/** The test manager's runs. */
export function TestRuns({ work: { tests } }: { work: WorkOf<'test-manager'> }) {
  const { t } = useWords();
  if (tests.length === 0) return <p className="quiet">{t('noTests')}</p>;
  return tests.map(({ number: train, track, km, to, maxSpeed, area }) => (
    <SheetEntry
      key={train}
      title={`${t('train')} ${train}`}
      at={{ track, km }}
      tags={
        area && (
          <span className={area === 'granted' ? 'tag good' : 'tag caution'}>
            {t(area === 'granted' ? 'area.granted' : 'area.asked')}
          </span>
        )
      }
    >
      <p>{t('activity.test', { to, maxSpeed })}</p>
      <div className="row">
        <MessageButton train={train} message={{ kind: 'test-request', track, km, maxSpeed }} />
        <MessageButton train={train} message={{ kind: 'test-go', to, maxSpeed }} />
        <MessageButton train={train} message={{ kind: 'test-over' }} />
      </div>
    </SheetEntry>
  ));
}

/** What the station master sees at the system border. */
export function Border({ work: { vehicles } }: { work: WorkOf<'station-master'> }) {
  const words = useWords();
  const { t } = words;
  if (vehicles.length === 0) return <p className="quiet">{t('nothingAtBorder')}</p>;
  return vehicles.map(({ number: train, inside, agenda, ...at }) => (
    <SheetEntry
      key={train}
      title={`${t('vehicle')} ${train}`}
      at={at}
      tags={<span className="tag">{t(inside ? 'yourSide' : 'theirSide')}</span>}
    >
      <p className="quiet">{agendaName(agenda, words)}</p>
      <div className="row">
        <MessageButton train={train} message={{ kind: inside ? 'border-time' : 'border-time-agreed' }} />
        <MessageButton train={train} message={{ kind: inside ? 'border-request' : 'border-permit' }} />
      </div>
    </SheetEntry>
  ));
}
