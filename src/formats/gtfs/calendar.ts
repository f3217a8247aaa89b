import { dateOf, DAY } from '../../kernel/clock.ts';
import { InputError } from '../../kernel/input-error.ts';
import { text } from '../../kernel/text.ts';
import { countCell, dateCell, flagCell } from '../csv/cells.ts';
import type { Feed } from './feed.ts';

/** In the order of `Date.getUTCDay`. */
const WEEKDAYS = ['sunday', 'monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday'] as const;
const [ADDED, REMOVED] = [1, 2];
/** The busiest date is sought within this many days of the first. */
const DAYS_SOUGHT = 400;

interface Period {
  readonly from: string;
  readonly to: string;
  readonly weekdays: readonly boolean[];
}

const covers = ({ from, to, weekdays }: Period, date: string, weekday: number) =>
  weekdays[weekday] === true && from <= date && date <= to;

interface CalendarVisitor {
  readonly onPeriod?: (service: string, period: Period) => void;
  readonly onException?: (service: string, date: string, runs: boolean) => void;
  /** The rows of such a service are passed over unread. */
  readonly ignores?: (service: string) => boolean;
}

export async function readCalendar(
  feed: Feed,
  { onPeriod, onException, ignores = () => false }: CalendarVisitor,
): Promise<void> {
  const skip = { column: 'service_id', when: ignores } as const;
  await feed.read('calendar', { required: ['service_id', ...WEEKDAYS, 'start_date', 'end_date'], skip }, (row) => {
    const [from, to] = [row.required('start_date', dateCell), row.required('end_date', dateCell)];
    const [service, weekdays] = [row.id('service_id'), WEEKDAYS.map((weekday) => row.required(weekday, flagCell))];
    onPeriod?.(service, { from, to, weekdays });
  });

  // National feeds list every service under every date, so the same few dates recur in millions of rows.
  const dates = new Map<string, string>();
  await feed.read('calendar_dates', { required: ['service_id', 'date', 'exception_type'], skip }, (row) => {
    const date = dates.get(row.text('date')) ?? row.required('date', dateCell);
    dates.set(row.text('date'), date);
    const exception = row.required('exception_type', countCell);
    if (exception !== ADDED && exception !== REMOVED)
      throw row.error(
        'exception_type',
        text(
          `skal være 1 (tilføjet) eller 2 (fjernet), ikke ${exception}`,
          `must be 1 (added) or 2 (removed), not ${exception}`,
        ),
      );
    const service = row.id('service_id');
    onException?.(service, date, exception === ADDED);
  });
}

/** The ids of the services that run on the date. There is at least one. */
export async function servicesOn(feed: Feed, date: string): Promise<Set<string>> {
  const weekday = new Date(date).getUTCDay();
  const services = new Set<string>();
  let [first, last] = ['', ''];
  const cover = (from: string, to: string) => {
    if (!first || from < first) first = from;
    if (to > last) last = to;
  };
  await readCalendar(feed, {
    onPeriod(service, period) {
      cover(period.from, period.to);
      if (covers(period, date, weekday)) services.add(service);
    },
    onException(service, day, runs) {
      if (runs) cover(day, day);
      if (day === date) services[runs ? 'add' : 'delete'](service);
    },
  });

  if (services.size > 0) return services;
  if (!first)
    throw new InputError(
      text('dets kalender har ingen drift på nogen dato', 'its calendar has no service on any date'),
      { file: feed.path },
    );
  const { da, en } =
    date < first || date > last
      ? text(`${date} ligger uden for feedet`, `${date} is outside the feed`)
      : text(`intet kører ${date} i feedet`, `nothing runs on ${date} in the feed`);
  throw new InputError(text(`${da}, som dækker ${first} til ${last}`, `${en}, which covers ${first} to ${last}`), {
    file: feed.path,
  });
}

/** The first of the dates with the most trips, given each service's number of trips. None if they never run. */
export async function busiestDate(feed: Feed, tripsOf: ReadonlyMap<string, number>): Promise<string | undefined> {
  const periods = new Map<string, Period>();
  const totals = new Map<string, number>();
  const add = (date: string, trips: number) => totals.set(date, (totals.get(date) ?? 0) + trips);
  await readCalendar(feed, {
    onPeriod: (service, period) => periods.set(service, period),
    onException(service, date, runs) {
      const period = periods.get(service);
      const usually = period !== undefined && covers(period, date, new Date(date).getUTCDay());
      if (runs !== usually) add(date, (runs ? 1 : -1) * (tripsOf.get(service) ?? 0));
    },
    ignores: (service) => !tripsOf.has(service),
  });

  // A period may run for decades, so only the days after one begins are tried, and those with an exception.
  const starts = [...new Set([...periods.values()].map(({ from }) => from))].sort().slice(0, DAYS_SOUGHT);
  for (const start of starts) for (let day = 0; day < 14; day++) add(dateOf(Date.parse(start) + day * DAY), 0);
  let best: { date: string | undefined; trips: number } = { date: undefined, trips: 0 };
  for (const date of [...totals.keys()].sort().slice(0, DAYS_SOUGHT)) {
    const weekday = new Date(date).getUTCDay();
    let trips = totals.get(date) ?? 0;
    for (const [service, period] of periods) if (covers(period, date, weekday)) trips += tripsOf.get(service) ?? 0;
    if (trips > best.trips) best = { date, trips };
  }
  return best.date;
}
