import { SCENARIO_LIMITS } from '../../exercise/scenario.ts';
import { InputError } from '../../kernel/input-error.ts';
import { present } from '../../kernel/invariant.ts';
import { counted, someOf } from '../../kernel/listing.ts';
import { joinTexts, text, type Text } from '../../kernel/text.ts';
import type { RouteChoice } from '../../network/network-file.ts';
import type { Call } from '../../signalling/timetable/trip.ts';
import { callsOf, inRunningOrder, startingAt } from './calls.ts';
import { TOO_MANY_TRIPS, type Repeats } from './frequencies.ts';
import { GTFS_LIMITS } from './limits.ts';
import type { StopTime } from './stop-times.ts';
import type { Stop } from './stops.ts';
import type { Run } from './train-numbers.ts';
import type { FeedTrip } from './trips.ts';

/** What a network asks of the trips, beyond calling at its stations. */
export interface Fit {
  readonly routes?: RouteChoice | undefined;
  /** Whether track leads through the calls in order. */
  readonly hasTrackFor?: (calls: readonly Call[]) => boolean;
}

/** Why a trip is left out. */
const OUTSIDE = text('med stop uden for nettet', 'with stops outside the network');
const TOO_SHORT = text('med under to stationer', 'with fewer than two stations');
const REVERSING = text(
  'med vending undervejs eller uden gennemgående spor',
  'that no track leads through without reversing',
);

const FAULTY = text(
  'med tider, der mangler eller ikke står i rækkefølge',
  'with times that are missing or out of order',
);
/** An hour is left for the run's lead-in and lead-out. */
const LONGEST_DAY_HOURS = SCENARIO_LIMITS.duration / 3600 - 1;
const TOO_LATE = text(
  `med ankomst over ${LONGEST_DAY_HOURS} timer efter dagens første afgang`,
  `that would arrive over ${LONGEST_DAY_HOURS} hours after the day's first departure`,
);

const tripCount = (count: number) =>
  text(`${count.toLocaleString('da')} ${count === 1 ? 'tur' : 'ture'}`, counted(count, 'trip'));

/** Sorts the day's trips into those that can run on the network and those that cannot. */
export class Selection {
  private readonly runs: Run[] = [];
  private calls = 0;
  /** For each reason, the trips that are left out, and the stops or trips to name. */
  private readonly leftOut = new Map<Text, { trips: number; names: Set<string> }>();
  private readonly wrapped: string[] = [];
  private nominal = 0;

  constructor(
    private readonly stationOf: (stop: Stop) => string | undefined,
    private readonly fit: Fit,
  ) {}

  get skipped(): number {
    return [...this.leftOut.values()].reduce((sum, { trips }) => sum + trips, 0);
  }

  add(trip: FeedTrip, stopTimes: readonly StopTime[], repeats: Repeats | undefined): void {
    try {
      this.select(trip, stopTimes, repeats);
    } catch (error) {
      if (!(error instanceof InputError) || error.details.isOfTheWhole || !this.fit.routes?.skipFaultyTrips)
        throw error;
      this.leaveOut(repeats?.starts.size ?? 1, FAULTY, [trip.id]);
    }
  }

  /** Once all have been added: the runs that fit in one day. A sleeper across a continent does not. */
  finish(): Run[] {
    const first = Math.min(...this.runs.map(({ calls }) => calls[0]?.departure ?? 0));
    const fits = ({ calls }: Run) => (calls.at(-1)?.arrival ?? 0) - first <= LONGEST_DAY_HOURS * 3600;
    for (const run of this.runs) if (!fits(run)) this.leaveOut(1, TOO_LATE, [run.id]);
    return this.runs.filter(fits);
  }

  private select({ route, ...trip }: FeedTrip, stopTimes: readonly StopTime[], repeats: Repeats | undefined): void {
    const count = repeats?.starts.size ?? 1;
    const rows = inRunningOrder(stopTimes, trip.id);
    const unknown = rows.filter(({ stop }) => this.stationOf(stop) === undefined).map(({ stop }) => stop.name);
    if (unknown.length > 0) return this.leaveOut(count, OUTSIDE, unknown);
    const { calls, wrapped } = callsOf(rows, trip.id, (stop) => present(this.stationOf(stop), 'station'));
    if (calls.length < 2) return this.leaveOut(count, TOO_SHORT, [trip.id]);
    if (this.fit.hasTrackFor?.(calls) === false) {
      const ends = `${calls[0]?.station ?? ''}–${calls.at(-1)?.station ?? ''}`;
      return this.leaveOut(count, REVERSING, [ends]);
    }

    this.calls += count * calls.length;
    if (this.runs.length + count > GTFS_LIMITS.tripsInDay || this.calls > GTFS_LIMITS.calls) {
      const calls = text(
        `eller ${GTFS_LIMITS.calls.toLocaleString('da')} standsninger`,
        `or ${counted(GTFS_LIMITS.calls, 'call')}`,
      );
      throw new InputError(joinTexts([TOO_MANY_TRIPS, calls]), { isOfTheWhole: true });
    }
    if (wrapped) this.wrapped.push(trip.id);
    if (repeats?.exact === false) this.nominal += count;
    for (const each of repeats ? Array.from(repeats.starts, (start) => startingAt(calls, start)) : [calls])
      this.runs.push({ ...trip, line: route.name, calls: each });
  }

  private leaveOut(trips: number, reason: Text, names: readonly string[]): void {
    const entry = this.leftOut.get(reason) ?? { trips: 0, names: new Set() };
    entry.trips += trips;
    for (const name of names) entry.names.add(name);
    this.leftOut.set(reason, entry);
  }

  notes(): Text[] {
    const { leftOut, wrapped, nominal } = this;
    return [
      ...Array.from(leftOut, ([why, { trips, names }]) =>
        text(
          `Udeladt er ${tripCount(trips).da} ${why.da}: ${someOf(names, 'da')}.`,
          `Left out ${tripCount(trips).en} ${why.en}: ${someOf(names)}.`,
        ),
      ),
      wrapped.length > 0 &&
        text(
          `Tiderne begynder forfra fra 00:00 i ${tripCount(wrapped.length).da} og læses som næste dag: ${someOf(wrapped, 'da')}. ` +
            'En tur, der begynder efter midnat, regnes for tidlig morgen, medmindre dens tider er skrevet fra 24:00:00 og frem.',
          `Times start again from 00:00 within ${tripCount(wrapped.length).en} and are read as the next day: ${someOf(wrapped)}. ` +
            'A trip that starts after midnight counts as early morning unless its times are written from 24:00:00 on.',
        ),
      nominal > 0 &&
        text(
          `Feedet giver kun et interval for ${tripCount(nominal).da}; de kører med lige store mellemrum fra start_time.`,
          `The feed gives only a headway for ${tripCount(nominal).en}; they are timed at even intervals from start_time.`,
        ),
    ].filter((note) => note !== false);
  }
}
