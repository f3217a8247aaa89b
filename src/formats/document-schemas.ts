import { z } from 'zod';
import { scenarioFile } from '../exercise/scenario.ts';
import { referencesFile } from '../library/library.ts';
import { networkFile } from '../network/network-file.ts';
import { PLANNING_CHECKS } from '../planning/checks.ts';
import { ruleEntry } from '../rules/catalogue.ts';
import type { DocumentKind } from './kinds.ts';
import { stockFile } from './scenario-reader.ts';
import { patternFile } from './service-pattern.ts';

export const DOCUMENT_SCHEMAS: Record<DocumentKind, z.ZodType> = {
  scenario: scenarioFile,
  network: networkFile,
  // Its shape is the same on any network.
  pattern: patternFile({ name: '', stations: [] }, []),
  stock: stockFile,
  lookout: PLANNING_CHECKS.lookout.plan,
  clearance: PLANNING_CHECKS.clearance.plan,
  brakes: PLANNING_CHECKS.brakes.plan,
  passage: PLANNING_CHECKS.passage.plan,
  rules: z.array(ruleEntry),
  titles: z.record(z.string(), z.string()),
  references: referencesFile,
};
