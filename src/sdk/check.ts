import { z } from 'zod';
import { answerIn, type Answer as Worked } from '../planning/answer.ts';
import { brakesPlan } from '../planning/brakes-plan.ts';
import { checkBrakes } from '../planning/brakes.ts';
import { CHECK_KINDS } from '../planning/checks.ts';
import { clearancePlan } from '../planning/clearance-plan.ts';
import { checkClearance } from '../planning/clearance.ts';
import { lookoutPlan } from '../planning/lookout-plan.ts';
import { checkLookout } from '../planning/lookout.ts';
import { passagePlan } from '../planning/passage-plan.ts';
import { checkPassage } from '../planning/passage.ts';
import { argument, asData, languageOption } from './arguments.ts';
import type { Answer, CheckKind, CheckValues } from './types.ts';

/** `PLANNING_CHECKS` forgets each check's types. Here the compiler holds them to the values that are promised. */
const CHECKS: { [Kind in CheckKind]: (plan: unknown) => Worked<CheckValues[Kind]> } = {
  lookout: (plan) => checkLookout(argument('plan', plan, lookoutPlan)),
  clearance: (plan) => checkClearance(argument('plan', plan, clearancePlan)),
  brakes: (plan) => checkBrakes(argument('plan', plan, brakesPlan)),
  passage: (plan) => checkPassage(argument('plan', plan, passagePlan)),
};

export function checkPlan<Kind extends CheckKind>(kind: Kind, plan: unknown, options: unknown): Answer<Kind> {
  argument('kind', kind, z.enum(CHECK_KINDS) satisfies z.ZodType<CheckKind>);
  const { language } = argument('options', options, z.strictObject({ language: languageOption }));
  return asData(answerIn(CHECKS[kind](plan), language));
}
