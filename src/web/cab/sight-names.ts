import type { Sight } from '../../exercise/views/line-ahead.ts';
import { SEEN_NAMES } from '../../operations/radio/messages/incidents.ts';
import type { Words } from '../language/useWords.ts';

export function sightName(sight: Sight, { t, say, spot }: Words): string {
  switch (sight.kind) {
    case 'vehicle':
      return t(sight.facing ? 'oncomingTrain' : 'trainAhead');
    case 'point':
      return `${t('point')} ${sight.name}: ${t(sight.lies).toLowerCase()}`;
    case 'marker':
      return `${t('marker')} ${sight.name}${sight.board ? `, ${t('speedBoard', { speed: sight.board })}` : ''}`;
    case 'signal':
      return `${t('signal')} ${sight.name}: ${t(`signal.${sight.aspect}`)}`;
    case 'system-board':
      return t(`begins.${sight.begins}`);
    case 'level-crossing':
      return `${t(sight.kind)} ${sight.name}: ${t(sight.closed ? 'barriersDown' : 'barriersUp')}`;
    case 'point-indicator':
      return `${t(sight.kind)} ${sight.name}: ${t(sight.lies).toLowerCase()}${sight.isYellow ? `, ${t('unwiredBeyond')}` : ''}`;
    case 'distance-board':
      return t('distanceBoard', { metres: sight.metres });
    case 'person':
    case 'obstacle':
    case 'track-defect':
    case 'tail-lamp':
      return `${say(SEEN_NAMES[sight.kind])} (${sight.other ?? spot(sight)})`;
    default:
      return 'name' in sight ? `${t(sight.kind)} ${sight.name}` : t(`sight.${sight.kind}`);
  }
}

export const needsHeeding = (sight: Sight): boolean =>
  'beside' in sight ||
  ['vehicle', 'buffer-stop', 'snow', 'people', 'workers', 'stop-board', 'wire-defect'].includes(sight.kind) ||
  (sight.kind === 'point-indicator' && sight.isYellow) ||
  (sight.kind === 'level-crossing' && !sight.closed) ||
  (sight.kind === 'signal' && sight.aspect === 'stop') ||
  (sight.kind === 'point' && sight.lies === 'against');

export const sightKey = (sight: Sight): string => `${sight.kind} ${sight.at} ${'track' in sight ? sight.track : ''}`;
