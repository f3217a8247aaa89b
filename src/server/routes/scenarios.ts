import { z } from 'zod';
import { chapterFor } from '../../exercise/lesson/chapter-for.ts';
import { CHAPTERS } from '../../exercise/lesson/chapters.ts';
import { scenarioFrom } from '../../exercise/lesson/saved-set-up.ts';
import type { Scenario, ScenarioFile } from '../../exercise/scenario.ts';
import { rolesIn } from '../../exercise/views/seats.ts';
import { exerciseFiles, summaryOf, type ExerciseSummary } from '../../formats/catalogue.ts';
import { textField } from '../../kernel/fields.ts';
import { text, type Text } from '../../kernel/text.ts';
import type { Seat } from '../../operations/seats.ts';
import { exerciseIsOver, forInstructors, Problem } from '../problem.ts';
import type { Person } from '../store/people.ts';
import { findUploaded, scenarioNameOf, titleOf } from '../uploaded-scenarios.ts';
import { asDownload, type Api } from './api.ts';

const summary = z.object({
  name: z.string(),
  title: textField,
  briefing: textField.optional(),
  network: z.string(),
  minutes: z.int(),
  covers: z.array(z.string()),
  saved: z.boolean(),
  upload: z.string().optional().describe("The id of the caller's upload that it is"),
  chapter: z.enum(CHAPTERS),
  seats: z.array(z.string()).describe('The seats that it is about. `driver` is the cab that it is about.'),
});
export type ScenarioOffer = Omit<z.output<typeof summary>, 'seats'> & { seats: Seat[] };

const offerOf = (about: ExerciseSummary, saved: boolean, file?: ScenarioFile) => ({
  ...about,
  saved,
  chapter: chapterFor(about.covers),
  seats: rolesIn(about.covers, file).flatMap((role) =>
    role === 'signaller' ? [role, ...(file?.signallers ?? []).map(({ id }) => `${role}:${id}`)] : role,
  ),
});

const noSuchScenario = () => new Problem(404, 'Den øvelse findes ikke.', 'There is no such scenario.');

/** Gives a scenario's title, and a way to get its file into the store. */
export type FindScenario = (name: string, caller: Person | undefined) => Promise<{ title: Text; file: () => string }>;

export function addScenarioRoutes(api: Api, builtIn: readonly ExerciseSummary[]): FindScenario {
  const { store, rooms } = api;

  const offers = builtIn.map((each) => offerOf(each, false, exerciseFiles().get(each.name)));
  const read = new Map<string, Scenario>();

  api.route(
    'GET',
    '/api/scenarios',
    {
      summary: 'Lists the built-in scenarios and, to instructors, the saved ones and their uploaded exercises',
      access: 'anyone',
      output: z.array(summary),
    },
    ({ person }) => [
      ...offers,
      ...(person ? store.uploads.of(person.id) : [])
        .filter(({ kind }) => kind === 'exercise')
        .map((each) => ({
          ...offerOf(each.summary, true),
          name: scenarioNameOf(each),
          title: titleOf(each),
          upload: each.id,
        })),
      // A saved one may be an exam.
      ...(person?.instructor ? store.scenarios.saved() : []).map((each) => offerOf(each, true)),
    ],
  );

  api.route(
    'POST',
    '/api/exercises/:id/scenario',
    {
      summary: "Saves a class's present set-up as a new scenario. For instructors",
      access: 'member',
      input: z.strictObject({
        title: z.string().trim().min(1).max(100),
        briefing: z.string().trim().max(4000).default(''),
        from: z.enum(['start', 'now']),
      }),
      status: 201,
      output: z.object({ name: z.string() }),
      limit: 30,
    },
    async ({ person, exercise, input: { title, briefing, from } }) => {
      if (!person.instructor) throw forInstructors();
      if (exercise.over) throw exerciseIsOver();
      const { lesson } = (await rooms.open(exercise)).durable;
      const scenario = scenarioFrom(lesson, {
        title: text(title, title),
        briefing: briefing ? text(briefing, briefing) : undefined,
        from,
      });
      return { name: store.scenarios.save(scenario, summaryOf(title, scenario)) };
    },
  );

  api.route(
    'GET',
    '/api/scenarios/:id/file',
    { summary: 'A saved scenario as a file for `sporklar run`', access: 'instructor' },
    ({ id, reply }) => {
      const file = store.scenarios.fileOfSaved(id);
      if (!file) throw noSuchScenario();
      asDownload(reply, 'scenario.json', 'application/json');
      return store.scenarios.text(file);
    },
  );

  api.route(
    'DELETE',
    '/api/scenarios/:id',
    { summary: 'Deletes a saved scenario', access: 'instructor', status: 204 },
    ({ id }) => {
      if (!store.erase(() => store.scenarios.removeSaved(id))) throw noSuchScenario();
    },
  );

  return async (name, caller) => {
    const known = builtIn.find((each) => each.name === name);
    if (known) {
      const scenario = read.get(name) ?? (await api.aside.do('scenario', name));
      read.set(name, scenario);
      return { title: known.title, file: () => store.scenarios.keep(scenario) };
    }
    const uploaded = caller && findUploaded(store, caller.id, name);
    if (uploaded) return uploaded;
    const saved = caller?.instructor ? store.scenarios.saved().find((each) => each.name === name) : undefined;
    const file = store.scenarios.fileOfSaved(name);
    if (!saved || !file) throw noSuchScenario();
    return { title: saved.title, file: () => file };
  };
}
