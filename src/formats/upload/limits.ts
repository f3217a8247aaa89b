import type { Scenario } from '../../exercise/scenario.ts';
import { InputError } from '../../kernel/input-error.ts';
import { text } from '../../kernel/text.ts';
import { elementsIn } from '../workload.ts';

/** All classes share one thread, so a server takes less than the command line does. */
export const UPLOAD_LIMITS = {
  /** A GTFS zip. */
  bytes: 100_000_000,
  /** Any other file. It is also the largest that is kept as it came. */
  textBytes: 5_000_000,
  seconds: 120,
  memoryBytes: 1_000_000_000,
  /** For one instructor. */
  uploads: 50,
  /** From one address. */
  aMinute: 20,
  /** For which a preview can be saved. */
  draftMinutes: 30,
  elements: 20_000,
  trips: 4000,
  calls: 80_000,
  trains: 200,
  script: 50_000,
  /** Script lines that fall in the same second. */
  atOnce: 500,
};

function mostAtOnce({ script }: Scenario): number {
  const counts = new Map<number, number>();
  for (const { at } of script) counts.set(Math.ceil(at), (counts.get(Math.ceil(at)) ?? 0) + 1);
  return [...counts.values()].reduce((most, count) => Math.max(most, count), 0);
}

/** Refuses what would hold up the server's other classes when one opens it. */
export function checkSize(scenario: Scenario): void {
  const { network, timetable: { trips = [] } = {}, trains, script } = scenario;
  const sizes = [
    [text('elementer i nettet', 'network elements'), elementsIn(network), UPLOAD_LIMITS.elements],
    [text('ture', 'trips'), trips.length, UPLOAD_LIMITS.trips],
    [text('standsninger', 'calls'), trips.reduce((sum, { calls }) => sum + calls.length, 0), UPLOAD_LIMITS.calls],
    [text('tog', 'trains'), trains.length, UPLOAD_LIMITS.trains],
    [text('linjer i scriptet', 'script lines'), script.length, UPLOAD_LIMITS.script],
    [
      text('linjer i scriptet i samme sekund', 'script lines in one second'),
      mostAtOnce(scenario),
      UPLOAD_LIMITS.atOnce,
    ],
  ] as const;
  for (const [{ da, en }, count, most] of sizes)
    if (count > most)
      throw new InputError(
        text(`den har ${count} ${da}, og en server tager ${most}`, `it has ${count} ${en}, and a server takes ${most}`),
      );
}
