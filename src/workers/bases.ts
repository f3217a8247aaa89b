import type { Enquiry } from '../analysis/what-if/enquiry.ts';
import type { Scenario } from '../exercise/scenario.ts';
import { readScenario } from '../formats/scenario-reader.ts';

/** A whole timetable makes each run many times as long, so it is used only where there is nothing else. */
export async function basesFor({ exercises }: Enquiry): Promise<Map<string, Scenario>> {
  const all = await Promise.all(exercises.map(async (name) => [name, (await readScenario(name)).scenario] as const));
  const light = all.filter(([, { timetable }]) => !timetable);
  return new Map(light.length > 0 ? light : all);
}
