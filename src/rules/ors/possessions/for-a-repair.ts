import { text } from '../../../kernel/text.ts';
import { kilometres, toKm } from '../../../kernel/units.ts';
import { contains, limitsAround } from '../../../network/limits.ts';
import { repairPlannedOn, stretchFrom, stretchSaid } from '../../../operations/asked-track.ts';
import { overlapping, type Possession } from '../../../operations/possessions.ts';
import { matter, step } from '../../engine/procedure.ts';
import { doing } from '../acting.ts';
import { misstating, onSendingAny, telling } from '../speaking.ts';
import { aboutPossession, limitsOf, possessionsWhere, type Held } from './facts.ts';
import { askingForIt } from './requesting.ts';

const asked = ({ cause }: Held) => cause.state === 'needed' && cause.askedFor;

/** The time that is asked for where the job has no set length. */
const AN_HOUR = 60;

export const planningForARepair = matter<Possession>('ORS:PS.132', {
  title: text('Planlægge en fejlretningssporspærring', 'Planning a possession for a repair'),
  arises: possessionsWhere(({ state, job }, { now }) => state === 'needed' && job.from <= now),
  about: aboutPossession,
  endsWhen: (held) => held.cause.manager ?? !['needed', 'planned'].includes(held.cause.state),
  steps: [
    step('ORS:PS.2467', 'possession-manager', {
      summary: text(
        'Sporspærringslederen beder trafiklederen planlægge spærringen og oplyser nøjagtigt fejlsted, afgrænsende afsnitsmærker eller sporstoppere og ventet varighed.',
        'The possession manager asks the signaller to plan the possession, giving the exact repair site, the bounding markers or buffer stops and the expected duration.',
      ),
      tasks: [
        telling(
          'repair-possession-wanted',
          ({ cause }) => {
            const { site, left } = cause.job;
            const minutes = Number.isFinite(left) ? Math.ceil(left / 60_000) : AN_HOUR;
            return (
              cause.state === 'needed' && {
                km: toKm((site.from + site.to) / 2),
                ...limitsOf(cause),
                minutes: Math.min(1440, minutes),
              }
            );
          },
          { fulfilledBy: ({ cause }) => cause.askedFor },
        ),
      ],
      checks: onSendingAny('repair-possession-wanted', (said, { railway }) => {
        const stretch = stretchSaid(railway.network, said);
        const km = kilometres(said.km);
        return (
          !(stretch && contains(stretch, { track: stretch.track, from: km, to: km })) &&
          text(
            'De nævnte mærker afgrænser ikke stedet for fejlretningen.',
            'The markers that were named do not enclose the place of the repair.',
          )
        );
      }),
      lapse: misstating('repair-possession-wanted', ({ km }) => ({ km: km + 20 })),
    }),

    step('ORS:PS.2468', 'signaller', {
      summary: text(
        'Trafiklederen opretter spærringen i systemet og oplyser dens id til sporspærringslederen. Lader det sig ikke gøre, gives et begrundet afslag.',
        'The signaller plans the possession in the system and gives its id to the possession manager. If that cannot be done, the request is refused with the reason.',
      ),
      tasks: [
        doing('possession.plan', (held) => {
          const { railway, cause } = held;
          const stretch = asked(held) || undefined;
          const [from, to] =
            (stretch && limitsAround(railway.network, stretch)?.map(({ posts }) => posts[0]?.id)) ?? [];
          return (
            stretch && !overlapping(railway, stretch, cause) && from !== undefined && to !== undefined && { from, to }
          );
        }),
        telling(
          'cannot-be-planned',
          (held) => {
            const stretch = asked(held);
            const other = stretch && overlapping(held.railway, stretch, held.cause);
            return other && { reason: `den overlapper sporspærring ${other.id}` };
          },
          { fulfilledBy: (held) => !asked(held) },
        ),
        telling('possession-planned', ({ cause }) => cause.state === 'planned' && { possession: cause.id }),
      ],
      checks: {
        'possession.plan': ({ from, to }, { railway }) => {
          const planned = stretchFrom(railway.network, from, to);
          const needed = planned && repairPlannedOn(railway, planned)?.askedFor;
          return (
            needed &&
            !contains(planned, needed) &&
            text(
              'Sporspærringen blev planlagt kortere end anmodet.',
              'The possession was planned shorter than was asked for.',
            )
          );
        },
      },
    }),

    step('ORS:PS.2469', 'possession-manager', {
      summary: text(
        "Med id'et i hånden går sporspærringslederen videre til at anmode om spærringen.",
        'With the id in hand, the possession manager goes on to request the possession.',
      ),
      tasks: [askingForIt(({ isRepair }) => isRepair)],
    }),
  ],
});
