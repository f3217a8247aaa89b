const MB = 1_000_000;

/** Unpacked bytes and lines. The tables that are kept whole have the lowest. */
export const TABLE_LIMITS = {
  agency: { bytes: 10 * MB, lines: 100_000 },
  routes: { bytes: 100 * MB, lines: 500_000 },
  stops: { bytes: 200 * MB, lines: 2_000_000 },
  calendar: { bytes: 200 * MB, lines: 2_000_000 },
  frequencies: { bytes: 200 * MB, lines: 5_000_000 },
  trips: { bytes: 500 * MB, lines: 5_000_000 },
  calendar_dates: { bytes: 500 * MB, lines: 20_000_000 },
  stop_times: { bytes: 4000 * MB, lines: 60_000_000 },
} as const;

export const GTFS_LIMITS = {
  /** Timetables pack up to about 20 to 1, and a zip bomb about 1,000 to 1. */
  packingRatio: 100,
  anyRatioBelowBytes: 10 * MB,
  /** Of the routes that are read: on one day for a run, and on all days for a new network. */
  calls: 2_000_000,
  trips: 300_000,
  /** Leaves room for a five-digit number for each, even if all run the same way. */
  tripsInDay: 20_000,
  /** Different sequences of stations that a new network is made from. */
  patterns: 20_000,
  stopsInTrip: 1000,
} as const;
