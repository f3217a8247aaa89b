import { z } from 'zod';
import { enquiriesAmong, enquiryNamed, type Enquiry } from '../../analysis/what-if/enquiry.ts';
import { barrierName } from '../../analysis/what-if/table.ts';
import { recordingOf } from '../../exercise/recording.ts';
import { reviewing } from '../../exercise/review/review.ts';
import type { Scenario } from '../../exercise/scenario.ts';
import { readExercises } from '../../formats/catalogue.ts';
import { scenarioText } from '../../formats/scenario-writer.ts';
import { barrierCsv } from '../../formats/what-if-csv.ts';
import { present } from '../../kernel/invariant.ts';
import { seconds } from '../../kernel/units.ts';
import { USUAL_VARIANTS, type WhatIf } from '../../workers/what-if.ts';
import { Problem } from '../problem.ts';
import { inSlices } from '../rooms/in-slices.ts';
import type { Person } from '../store/people.ts';
import { WhatIfs, type Analysis } from '../what-ifs.ts';
import { asDownload, type Api } from './api.ts';

/** A longer analysis belongs on the command line. */
const MOST_VARIANTS_SERVED = 100;

const shown = ({ id, enquiry, state, share, result }: Analysis) => ({
  id,
  procedure: enquiry.id,
  title: enquiry.title,
  state,
  share,
  result: result && {
    ...result,
    rows: result.rows.map(({ scenario, barriers, ...row }) => ({
      ...row,
      barriers: barriers.map((each) => ({ ...each, name: barrierName(each.barrier) })),
      hasScenario: scenario !== undefined,
    })),
  },
});

export type ShownAnalysis = ReturnType<typeof shown>;

const rowField = z.object({ row: z.coerce.number().int().min(0) });

export function addWhatIfRoutes(api: Api): void {
  const { app, store } = api;
  const whatIfs = new WhatIfs(api.aside, (error) => app.log.error(error));
  app.addHook('preClose', (done) => {
    whatIfs.running?.pool.stop();
    done();
  });
  let known: Enquiry[] | undefined;
  const enquiries = () => (known ??= enquiriesAmong(readExercises()));

  function openTo(person: Person, id: string): Analysis {
    const analysis = whatIfs.find(id);
    if (analysis && (analysis.owner === person.id || person.instructor)) return analysis;
    throw new Problem(404, 'Du har ikke sådan en analyse. Kør den igen.', 'You have no such analysis. Run it again.');
  }

  function resultOf(person: Person, id: string): WhatIf {
    const { result } = openTo(person, id);
    if (!result) throw new Problem(409, 'Analysen er ikke færdig.', 'The analysis is not finished.');
    return result;
  }

  function scenarioOf(person: Person, id: string, row: number): Scenario {
    const scenario = resultOf(person, id).rows[row]?.scenario;
    if (!scenario) throw new Problem(404, 'Den række har intet scenarie.', 'That row has no scenario.');
    return scenario;
  }

  api.route(
    'GET',
    '/api/what-if',
    { summary: 'Lists the procedures that can be analysed', access: 'anyone' },
    enquiries,
  );

  api.route(
    'POST',
    '/api/what-if',
    {
      summary: 'Starts a what-if analysis. Anyone may, and is then signed in as a guest',
      access: 'anyone',
      input: z.strictObject({
        procedure: z.string().max(100),
        variants: z.int().min(1).max(MOST_VARIANTS_SERVED).default(USUAL_VARIANTS),
        seed: z.int().min(0).max(0xffff).default(1),
        pairs: z.boolean().default(true),
      }),
      status: 201,
      limit: 10,
    },
    ({ person, input: { procedure, ...options }, reply }) => {
      const enquiry = enquiryNamed(procedure, enquiries());
      if (!enquiry) throw new Problem(404, 'Den procedure simuleres ikke.', 'That procedure is not simulated.');
      const { running } = whatIfs;
      // A person's new analysis takes the place of their own, and an instructor's that of anybody's.
      if (running && running.owner !== person?.id && !person?.instructor)
        throw new Problem(
          409,
          'En anden analyse kører. Prøv igen om lidt.',
          'Another analysis is running. Try again soon.',
        );
      running?.pool.stop();
      return shown(whatIfs.start((person ?? api.signIn(store.people.add(null), reply)).id, enquiry, options));
    },
  );

  api.route(
    'GET',
    '/api/what-if/:id',
    { summary: "An analysis's progress, and its barrier table once it is done", access: 'signed-in' },
    ({ person, id }) => shown(openTo(person, id)),
  );

  api.route(
    'POST',
    '/api/what-if/:id/stop',
    { summary: 'Stops an analysis, which keeps what it has so far', access: 'signed-in', status: 204 },
    ({ person, id }) => openTo(person, id).pool.stop(),
  );

  api.route(
    'GET',
    '/api/what-if/:id/table.csv',
    {
      summary: 'Its barrier table as CSV',
      access: 'signed-in',
      input: z.object({ lang: z.enum(['da', 'en']).default('en') }),
    },
    ({ person, id, input, reply }) => {
      const table = barrierCsv(resultOf(person, id).rows, input.lang);
      asDownload(reply, 'barriers.csv', 'text/csv');
      return table;
    },
  );

  api.route(
    'GET',
    '/api/what-if/:id/scenario',
    { summary: "A row's minimal scenario, as a file for `sporklar run`", access: 'signed-in', input: rowField },
    ({ person, id, input, reply }) => {
      const file = scenarioText(scenarioOf(person, id, input.row));
      asDownload(reply, 'scenario.json', 'application/json');
      return file;
    },
  );

  api.route(
    'POST',
    '/api/what-if/:id/replay',
    {
      summary: "Plays a row's minimal scenario, and keeps it as a finished exercise of the caller's",
      access: 'signed-in',
      input: rowField,
      status: 201,
      output: z.object({ id: z.string() }),
      limit: 30,
    },
    async ({ person, id, input }) => {
      const scenario = scenarioOf(person, id, input.row);
      const { lesson, review, replay } = await inSlices(reviewing(scenario, [], seconds(scenario.duration)));
      const exercise = store.atomically(() =>
        store.exercises.add({
          owner: person.id,
          scenario: 'what-if',
          file: store.scenarios.keep(scenario),
          title: present(scenario.title, 'title'),
          isClass: false,
          guided: false,
        }),
      );
      await store.reviews.keep(exercise.id, review, replay, scenarioText(recordingOf(lesson.exercise)));
      return { id: exercise.id };
    },
  );
}
