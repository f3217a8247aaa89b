import { Exercise } from '../../exercise/exercise.ts';
import type { Timetable } from '../../exercise/scenario.ts';
import { withPaths } from '../../kernel/entries.ts';
import type { EntryPath } from '../../kernel/input-error.ts';
import { text } from '../../kernel/text.ts';
import type { Document } from '../document.ts';
import { conform } from '../document/conform.ts';
import { childOf, isList, type Path } from '../document/tree.ts';
import { serviceDay, type Ground } from '../service-day.ts';
import { patternFile, timetableOf, type Pattern } from '../service-pattern.ts';
import { checkTraffic } from '../workload.ts';
import type { Findings } from './findings.ts';
import { Sieve } from './sieve.ts';

const listed = (value: unknown): unknown[] => (isList(value) ? value : []);

/** A schema that takes the pattern's own word for which stations and stock there are. */
function onItsOwn({ root }: Document) {
  const value = conform(root, patternFile({ name: '', stations: [] }, []));
  const calls = listed(childOf(value, 'services')).flatMap((service) => listed(childOf(service, 'calls')));
  const names = new Set(calls.map((call) => String(childOf(call, 0)).trim()));
  const stations = [...names].map((name) => ({ name, aliases: [] }));
  return patternFile({ name: '', stations }, [String(childOf(value, 'stock')).trim()]);
}

/** For a path into a scenario's timetable: the pattern's stock, or the service that runs the trip. */
function pathInPattern({ services }: Pattern, [, field, trip]: EntryPath): Path {
  if (field === 'stock') return ['stock'];
  const after = services.map(({ firstNumber }) => Number(childOf(trip, 'number')) - firstNumber);
  const least = Math.min(...after.filter((steps) => steps >= 0 && steps % 2 === 0));
  return after.includes(least) ? ['services', after.indexOf(least)] : [];
}

/** Throws unless the network can run a day of these trips. */
export function checkDay(ground: Ground, timetable: Timetable, file: string): void {
  checkTraffic(ground.network, timetable);
  new Exercise(serviceDay(ground, timetable, 0, file), { cold: true });
}

/** A service pattern's trips, if nothing is wrong with it. Without a network, what depends on one goes unchecked. */
export function validatePattern(
  document: Document,
  ground: Ground | undefined,
  findings: Findings,
): Timetable | undefined {
  const before = findings.count;
  const schema = ground
    ? patternFile(
        ground.network,
        ground.stock.map(({ id }) => id),
      )
    : onItsOwn(document);
  const sieve = new Sieve(document, schema, findings);
  const { content } = sieve;
  if (!content) return undefined;
  let timetable: Timetable | undefined;
  sieve.sift(() => {
    const day = (timetable = timetableOf(content));
    if (ground && day.trips.length > 0)
      withPaths(
        (path) => pathInPattern(content, path),
        () => checkDay(ground, day, document.file),
      );
  });
  if (!ground)
    findings.note(
      text(
        'Stationer og materiel er ikke kontrolleret, for der er ikke valgt et net.',
        'Its stations and stock were not checked; give --network for that.',
      ),
    );
  return findings.count === before ? timetable : undefined;
}
