import type { FastifyError, FastifyInstance, FastifyRequest } from 'fastify';
import { z } from 'zod';
import { besideATable, PLAN_TABLES } from '../../formats/plan-tables.ts';
import { tableFault } from '../../formats/table-error.ts';
import { textField } from '../../kernel/fields.ts';
import { InputError } from '../../kernel/input-error.ts';
import { text } from '../../kernel/text.ts';
import { answerIn } from '../../planning/answer.ts';
import { CHECK_KINDS, PLANNING_CHECKS, type CheckKind } from '../../planning/checks.ts';
import { readPlan, type Fault } from '../../planning/faults.ts';
import { Problem } from '../problem.ts';
import { invalid } from '../valid.ts';
import { jsonSchema } from './api.ts';

/** The rate is for each kind, from one address. */
export const CHECK_LIMITS = { bytes: 100_000, aMinute: 120, faultsNamed: 20 };
/** Windows labels a CSV file as Excel's. */
const TABLE_TYPES = ['text/csv', 'text/tab-separated-values', 'application/vnd.ms-excel'];

const query = z.strictObject({ lang: z.enum(['en', 'da']).default('en').describe('The language of the working') });
const passageQuery = query.extend({
  line: z.string().optional().describe('With a wagon list: the plan’s `line`'),
  wind: z.string().optional().describe('With a wagon list: the plan’s `wind`'),
});
const queryFor = (kind: CheckKind): z.ZodType<z.output<typeof passageQuery>> =>
  kind === 'passage' ? passageQuery : query;
const said = z.object({ rule: z.string(), text: z.string() });
const tablePlan = z.record(z.string(), z.unknown()).optional().describe('The plan that was read from a table');
const answer = z.object({
  verdict: z.enum(['permitted', 'not-permitted']),
  findings: z.array(said),
  values: z.record(z.string(), z.unknown()),
  working: z.array(said.extend({ holds: z.boolean() })),
  unchecked: z.array(said).describe('What must also hold, and the plan does not speak of'),
  plan: tablePlan,
});
const refusal = z.object({
  message: z.string(),
  text: textField,
  faults: z.array(z.object({ field: z.string(), line: z.int().optional(), text: textField })).optional(),
  plan: tablePlan,
});
export type CheckRefusal = z.output<typeof refusal>;

type PlacedFault = Fault & { readonly line?: number | undefined };

class BadPlan extends Problem {
  readonly faults: readonly PlacedFault[];

  constructor(
    faults: readonly PlacedFault[],
    readonly plan?: object,
  ) {
    const named = faults.slice(0, CHECK_LIMITS.faultsNamed);
    const { da, en } = invalid((language) =>
      named.map(({ line, field, text }) =>
        [line && `${{ da: 'linje', en: 'line' }[language]} ${line}`, field, text[language]].filter(Boolean).join(': '),
      ),
    );
    super(400, da, en);
    this.faults = named;
  }
}

const wrongType = () =>
  new Problem(
    415,
    'Send planen som application/json, eller en vognliste som text/csv til en kontrol, der læser en.',
    'Send the plan as application/json, or a wagon list as text/csv to a check that reads one.',
  );

async function tableIn(bytes: Buffer, kind: CheckKind): Promise<object> {
  const read = PLAN_TABLES[kind];
  if (!read) throw wrongType();
  try {
    return await read({ file: 'table', chunks: [bytes] });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const { column = '', ...fault } = tableFault(error);
    throw new BadPlan([{ field: column, ...fault }]);
  }
}

async function answerTo({ body, query: asked }: FastifyRequest, kind: CheckKind) {
  const options = readPlan(queryFor(kind), asked);
  if (options.faults) throw new BadPlan(options.faults);
  if (body === undefined) throw new BadPlan([{ field: '', text: text('planen mangler', 'the plan is missing') }]);
  const added = besideATable(options.plan);
  const [field] = Object.keys(added);
  if (field && !Buffer.isBuffer(body))
    throw new BadPlan([{ field, text: text('hører til i selve planen', 'belongs in the plan itself') }]);
  const table = Buffer.isBuffer(body) ? { ...(await tableIn(body, kind)), ...added } : undefined;
  const { plan, faults } = readPlan(PLANNING_CHECKS[kind].plan, table ?? body);
  if (faults) throw new BadPlan(faults, table);
  return { ...answerIn(PLANNING_CHECKS[kind].run(plan), options.plan.lang), plan: table };
}

function describe(kind: CheckKind) {
  const { title, plan } = PLANNING_CHECKS[kind];
  const table = { schema: { type: 'string', description: 'A wagon list, as the bytes that a spreadsheet saved' } };
  return {
    summary: `Planning check: ${title.en}`,
    description: `At most ${CHECK_LIMITS.bytes} bytes, and ${CHECK_LIMITS.aMinute} calls a minute.\n\nAccess: anyone.`,
    security: [],
    querystring: jsonSchema(queryFor(kind)),
    body: {
      content: { 'application/json': { schema: jsonSchema(plan) }, ...(PLAN_TABLES[kind] && { 'text/csv': table }) },
    },
    response: {
      200: { ...jsonSchema(answer), description: 'The verdict, whichever it is, with its working' },
      default: { ...jsonSchema(refusal), description: 'Why no verdict was given' },
    },
  };
}

/** A plugin, so that tables and the larger limit are let in only here. The checks store nothing and know no caller. */
export function checkRoutes(app: FastifyInstance, _: unknown, done: () => void): void {
  app.removeContentTypeParser('text/plain');
  app.addContentTypeParser(TABLE_TYPES, { parseAs: 'buffer' }, (_, bytes, parsed) => parsed(null, bytes));
  // What is thrown here goes on to the server's own handler.
  app.setErrorHandler((error: FastifyError | BadPlan, _, reply) => {
    if (error instanceof BadPlan)
      return reply.code(400).send({ message: error.message, text: error.text, faults: error.faults, plan: error.plan });
    if (error.statusCode === 415) throw wrongType();
    if (error.statusCode !== 413) throw error;
    const kilobytes = CHECK_LIMITS.bytes / 1000;
    throw new Problem(413, `En plan må højst fylde ${kilobytes} kB.`, `A plan may be ${kilobytes} kB at most.`);
  });

  const limits = { bodyLimit: CHECK_LIMITS.bytes, config: { rateLimit: { max: CHECK_LIMITS.aMinute } } };
  for (const kind of CHECK_KINDS)
    app.post(`/api/checks/${kind}`, { ...limits, schema: describe(kind) }, async (request, reply) =>
      reply.header('cache-control', 'no-store').send(await answerTo(request, kind)),
    );
  app.post('/api/checks/:kind', { ...limits, schema: { hide: true } }, () => {
    const kinds = CHECK_KINDS.join(', ');
    throw new Problem(404, `Den kontrol findes ikke. Der er ${kinds}.`, `There is no such check. There are ${kinds}.`);
  });
  done();
}
