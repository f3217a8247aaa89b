export const GTFS_LIMITS = {
  /** One file, unpacked. */
  fileBytes: 2_000_000_000,
  /** Timetables pack up to about 20 to 1, and a zip bomb about 1,000 to 1. */
  packingRatio: 100,
  anyRatioBelowBytes: 10_000_000,
  /** For every file but stop_times.txt, of which only the day's rows are kept. */
  rows: 5_000_000,
  callsInDay: 2_000_000,
  /** Leaves room for a five-digit number for each, even if all run the same way. */
  tripsInDay: 20_000,
} as const;
