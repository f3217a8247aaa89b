import { z } from 'zod';
import { scenarioFile } from '../exercise/scenario.ts';
import { catalogueFrom, ruleEntry, type CatalogueRule } from '../rules/catalogue.ts';
import { ORS } from '../rules/ors/index.ts';
import type { Text } from '../kernel/text.ts';
import { builtInNames, builtInPath } from './built-in.ts';
import { readDocument } from './document.ts';

export interface ExerciseSummary {
  readonly name: string;
  readonly title: Text;
  readonly briefing: Text | undefined;
  readonly network: string;
  readonly minutes: number;
  readonly covers: readonly string[];
}

/** The one that a new user should start with. */
const FIRST_EXERCISE = 'data-radio-at-noerreport';

export function readExercises(): ExerciseSummary[] {
  const names = builtInNames('exercise').sort((a, b) => Number(b === FIRST_EXERCISE) - Number(a === FIRST_EXERCISE));
  return names.map((name) => {
    const {
      title = { da: name, en: name },
      briefing,
      network,
      duration,
      covers = [],
    } = readDocument(builtInPath('exercise', name), scenarioFile);
    return {
      name,
      title,
      briefing,
      network: typeof network === 'string' ? network : network.name,
      minutes: Math.ceil(duration / 60),
      covers,
    };
  });
}

export function readCatalogue(): CatalogueRule[] {
  const entries = builtInNames('rule').flatMap((name) => readDocument(builtInPath('rule', name), z.array(ruleEntry)));
  return catalogueFrom(entries, ORS, readExercises());
}
