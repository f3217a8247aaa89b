import { z } from 'zod';
import { scenarioFile, type Scenario as Complete } from '../exercise/scenario.ts';
import { commandSchema } from '../operations/commands/command.ts';
import { brakesPlan } from '../planning/brakes-plan.ts';
import { clearancePlan } from '../planning/clearance-plan.ts';
import { lookoutPlan } from '../planning/lookout-plan.ts';
import { passagePlan } from '../planning/passage-plan.ts';

export type Command = z.input<typeof commandSchema>;
export type Scenario = z.input<typeof scenarioFile> | Complete;
export type LookoutPlan = z.input<typeof lookoutPlan>;
export type ClearancePlan = z.input<typeof clearancePlan>;
export type BrakesPlan = z.input<typeof brakesPlan>;
export type PassagePlan = z.input<typeof passagePlan>;

/** The same types as JSON Schemas, from which the build writes their declarations. */
export function jsonSchemas(): Record<string, object> {
  const of = (schema: z.ZodType) => z.toJSONSchema(schema, { io: 'input' });
  const scenario = of(scenarioFile.omit({ script: true }));
  const line = { allOf: [{ $ref: 'Command' }, of(z.object({ at: z.number(), by: z.string() }))] };
  return {
    Command: of(commandSchema),
    Scenario: { ...scenario, properties: { ...scenario.properties, script: { type: 'array', items: line } } },
    LookoutPlan: of(lookoutPlan),
    ClearancePlan: of(clearancePlan),
    BrakesPlan: of(brakesPlan),
    PassagePlan: of(passagePlan),
  };
}
