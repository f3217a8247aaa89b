import { text, type Text } from '../../../kernel/text.ts';
import { spansOn } from '../../../network/drawing.ts';
import { overlap } from '../../../network/limits.ts';
import type { Station } from '../../../network/network.ts';
import { Possession, possessionNamed, type Job } from '../../../operations/possessions.ts';
import type { Railway } from '../../../operations/railway.ts';
import type { SpeedRestriction } from '../../../operations/restrictions.ts';
import { matter, step } from '../../engine/procedure.ts';
import { doing } from '../acting.ts';

type Proposal = Possession | SpeedRestriction;

const endOf = ({ from, until, left }: Job) => until ?? from + left;

/** A timetabled train that would normally run over the possession's track while it lasts. */
function hindered({ service }: Railway, { stretch, sections, job }: Possession): string | undefined {
  const normal = sections[0]?.edges.find(({ track }) => track === stretch.track)?.normal;
  const kmOf = ({ platforms }: Station) => platforms.find(({ track }) => track === stretch.track)?.from ?? NaN;
  return service.workings.find(({ stops }) =>
    stops.some((stop, index) => {
      const next = stops[index + 1];
      if (!next || (next.arrival ?? -Infinity) < job.from || (stop.departure ?? Infinity) > endOf(job)) return false;
      const [from, to] = [kmOf(stop.station), kmOf(next.station)];
      return (
        normal !== (from < to ? 'west' : 'east') &&
        overlap(stretch, { track: stretch.track, from: Math.min(from, to), to: Math.max(from, to) })
      );
    }),
  )?.number;
}

/** What makes planned work dangerous, or a hindrance to the trains. */
function objectionsTo(railway: Railway, proposal: Proposal): Text[] {
  if (!(proposal instanceof Possession))
    return spansOn(railway.network, proposal).every(({ edge }) => edge.speed < proposal.speed)
      ? [text('Hastigheden er højere, end sporet tillader.', 'The speed is higher than the track allows.')]
      : [];
  const { stretch, job } = proposal;
  const other = railway.possessions.find(
    (each) =>
      ['planned', 'available', 'established'].includes(each.state) &&
      overlap(each.stretch, stretch) &&
      each.job.from < endOf(job) &&
      job.from < endOf(each.job),
  );
  const train = hindered(railway, proposal);
  return [
    ...(other ? [text(`Den overlapper ${other.id} i tid og sted.`, `It overlaps ${other.id} in time and place.`)] : []),
    ...(train === undefined
      ? []
      : [text(`Tog ${train} skal forbi i perioden.`, `Train ${train} is to pass in that time.`)]),
  ];
}

export const assessingPlannedWork = matter<Proposal>('ORS:PS.123', {
  title: text(
    'Sporspærringer og midlertidige hastighedsnedsættelser',
    'Assessing possessions and temporary speed restrictions',
  ),
  arises: ({ possessions, restrictions }) =>
    [...possessions, ...restrictions.all].filter(({ state }) => state === 'proposed'),
  about: () => ({}),
  endsWhen: ({ cause }) => cause.state !== 'proposed',
  steps: [
    step('ORS:PS.128', 'maintenance-coordinator', {
      summary: text(
        'D&V-koordinatoren gennemgår hver planlagt spærring og midlertidig nedsættelse og noterer sin konklusion.',
        'The maintenance coordinator assesses each planned possession and temporary speed restriction and records the outcome.',
      ),
      tasks: [
        doing(
          'plan.assess',
          ({ railway, cause }) =>
            cause.state === 'proposed' && { id: cause.id, accept: objectionsTo(railway, cause).length === 0 },
        ),
      ],
    }),

    step('ORS:PS.129', 'maintenance-coordinator', {
      summary: text(
        'Spærringer og nedsættelser, der kan skabe fare eller genere togtrafikken, skal D&V-koordinatoren sige nej til.',
        'The maintenance coordinator must refuse a possession or restriction that could be dangerous or hinder train traffic.',
      ),
      checks: {
        'plan.assess': ({ id, accept }, { railway }) => {
          const proposal = possessionNamed(railway, id) ?? railway.restrictions.named(id);
          return accept && proposal && objectionsTo(railway, proposal);
        },
      },
      lapse: ({ intended }) => intended?.do === 'plan.assess' && !intended.accept && { ...intended, accept: true },
    }),
  ],
});
