import { text } from '../../../kernel/text.ts';
import { minutes, seconds, type Mm } from '../../../kernel/units.ts';
import { isSamePlace } from '../../../network/surroundings.ts';
import type { ContentOf } from '../../../operations/radio/content.ts';
import type { Message } from '../../../operations/radio/message.ts';
import type { Railway } from '../../../operations/railway.ts';
import { isDanger, sightingsFrom, type Sighting } from '../../../operations/sightings.ts';
import { stoppingDistance } from '../../../world/motion.ts';
import { procedure, step, type Situation } from '../../engine/procedure.ts';
import { AT_ONCE, did, doing, isBraking, keepsAbove, stopping } from '../acting.ts';
import { CAUTION } from '../fit-to-run.ts';
import { telling } from '../speaking.ts';
import { hasCalledIn } from './reporting.ts';

type Seeing = Situation<Sighting>;

/** Someone has already told the signaller of a fault, so that this driver need not. */
function isKnown({ radio, signalling, maintenance, network }: Railway, sighting: Sighting): boolean {
  const { what, name = '' } = sighting;
  if (what === 'missing-marker' && maintenance.failures.has(name)) return true;
  if (what === 'tail-lamp' && signalling.train(name)?.vehicle.condition.flaws.get('tail-lamp')?.noticed !== false)
    return true;
  const isInHand = [...maintenance.failures.values()].some(
    ({ kind, edge, km }) => kind === 'track' && isSamePlace(network, sighting, { track: edge.track, km }),
  );
  const isOfIt = ({ content }: Message<ContentOf<'observation'>>) =>
    content.what === what && (content.other === name || isSamePlace(network, sighting, content));
  return (
    (what === 'track-defect' && isInHand) ||
    signalling.trains.some((train) => radio.latest(train, 'observation', undefined, isOfIt))
  );
}

/** There is an emergency call about the place, or this driver has made one, however rough its kilometre. */
const isCalledIn = (seeing: Seeing): boolean =>
  hasCalledIn(seeing) ||
  seeing.railway.radio.emergencies.some((call) => isSamePlace(seeing.railway.network, seeing.cause, call));

/** Its reading, if it is a danger in the train's own way. */
const metAt = ({ railway, train, cause }: Seeing): Mm | undefined =>
  isDanger(cause) ? sightingsFrom(railway, train).find(({ thing }) => thing === cause.thing)?.at : undefined;

const isInItsWay = (seeing: Seeing): boolean => metAt(seeing) !== undefined;

/** The seconds before the braking point from which a driver who has slowed down must stop. */
const LAST_SECONDS = 10;

/** Slowing down will do for a while, and so will having set the train to stop short. */
function mustStop(seeing: Seeing): boolean {
  const { vehicle, drive, mode } = seeing.train;
  const at = metAt(seeing);
  if (at === undefined || (mode !== 'AM' && (drive?.stopAt ?? Infinity) < at)) return false;
  const needed = stoppingDistance(vehicle.speed, vehicle.stock.plannedBraking) + LAST_SECONDS * vehicle.speed;
  return mode === 'AM' || keepsAbove(seeing.train, CAUTION) || at - vehicle.odometer < needed;
}

const isStillThere = ({ railway, cause }: Seeing): boolean =>
  !isDanger(cause) || [...railway.world.obstructions].some((thing) => thing === cause.thing);

const needsCall = (seeing: Seeing): boolean => isDanger(seeing.cause) && isStillThere(seeing) && !isCalledIn(seeing);
const needsHorn = (seeing: Seeing): boolean =>
  seeing.cause.what === 'person' &&
  isInItsWay(seeing) &&
  !did(seeing, 'train.horn') &&
  !seeing.train.vehicle.condition.flaws.has('horn');

export const observing = procedure<Sighting>('ORS:PS.827', {
  title: text('Observationer under kørslen', 'Observations while running'),
  startsWhen: (train, railway) => [...(railway.seen.get(train)?.values() ?? [])].at(-1),
  endsWhen: (seeing) =>
    isDanger(seeing.cause)
      ? !needsCall(seeing) && !needsHorn(seeing) && (!isInItsWay(seeing) || isBraking(seeing.train))
      : isKnown(seeing.railway, seeing.cause),
  steps: [
    step('ORS:PS.830', 'driver', {
      summary: text(
        'S-baneføreren holder hele tiden øje med banen og med de tog og køretøjer, der passerer.',
        'The driver keeps constant watch on the infrastructure and on passing trains and vehicles.',
      ),
      restates: ['ORS:PS.835', 'ORS:PS.834'],
    }),
    step('ORS:Def.3', 'driver', {
      summary: text(
        'I AM holder S-baneføreren udkig med banen og anden trafik og er parat til at tage over ved noget unormalt.',
        'In AM the driver watches the line and other traffic, ready to take over if anything is unusual.',
      ),
      tasks: [{ ...stopping((seeing) => isInItsWay(seeing) && seeing.train.mode === 'AM'), within: seconds(8) }],
    }),
    step('ORS:PS.833', 'driver', {
      summary: text(
        'Ved mulig fare for eget tog sætter føreren farten ned eller stopper og melder til trafiklederen.',
        'On seeing a possible danger to their own train, the driver slows or stops and tells the signaller.',
      ),
      tasks: [{ ...stopping(mustStop), within: seconds(8) }],
    }),
    step('ORS:Def.355', 'driver', {
      summary: text(
        'Skal folk på eller nær sporet advares, bruger S-baneføreren altid "Giv agt".',
        'To warn people on or near the track, the driver always sounds "Giv agt" (attention).',
      ),
      tasks: [doing('train.horn', (seeing) => needsHorn(seeing) && {}, AT_ONCE)],
    }),
    step('ORS:PS.834', 'driver', {
      summary: text(
        'Ved mulig fare for anden trafik foretager føreren omgående nødopkald.',
        'On seeing a possible danger to other traffic, the driver makes an emergency call at once.',
      ),
      tasks: [
        doing(
          'radio.emergency',
          (seeing) => {
            const { what, km, track } = seeing.cause;
            return (
              needsCall(seeing) &&
              !seeing.railway.radio.reach.isCutOff(seeing.train) && {
                danger: what === 'person' ? ('person' as const) : ('obstacle' as const),
                km,
                track,
              }
            );
          },
          { within: minutes(1) },
        ),
      ],
    }),
    step('ORS:PS.835', 'driver', {
      summary: text(
        'Fejl, som føreren ser på banen eller på andet materiel, meldes til trafiklederen.',
        'Faults the driver sees on the infrastructure or on other stock are reported to the signaller.',
      ),
      tasks: [
        telling(
          'observation',
          ({ railway, cause }) =>
            !isDanger(cause) &&
            !isKnown(railway, cause) && {
              what: cause.what,
              km: cause.km,
              track: cause.track,
              other: cause.what === 'tail-lamp' ? cause.name : undefined,
            },
        ),
      ],
    }),
  ],
});
