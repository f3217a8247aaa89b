import { z } from 'zod';
import { scenarioFile, type ScenarioFile } from '../exercise/scenario.ts';
import type { Text } from '../kernel/text.ts';
import { buildNetwork } from '../network/build/build-network.ts';
import { networkFile } from '../network/network-file.ts';
import type { Network } from '../network/network.ts';
import { catalogueFrom, ruleEntry, type CatalogueRule } from '../rules/catalogue.ts';
import { ALL_BOOKS } from '../rules/rulebooks.ts';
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

let builtIn: ReadonlyMap<string, ScenarioFile> | undefined;

/** They are part of the package, and so are read only once. */
export function exerciseFiles(): ReadonlyMap<string, ScenarioFile> {
  const names = () =>
    builtInNames('exercise').sort((a, b) => Number(b === FIRST_EXERCISE) - Number(a === FIRST_EXERCISE));
  return (builtIn ??= new Map(
    names().map((name) => [name, readDocument(builtInPath('exercise', name), scenarioFile)]),
  ));
}

export const readExercises = (): ExerciseSummary[] => [...exerciseFiles()].map(([name, file]) => summaryOf(name, file));

export function summaryOf(name: string, scenario: Omit<ScenarioFile, 'timetable'>): ExerciseSummary {
  const { title = { da: name, en: name }, briefing, network, duration, scriptedUntil = 0, covers = [] } = scenario;
  return {
    name,
    title,
    briefing,
    network: typeof network === 'string' ? network : network.name,
    minutes: Math.ceil((duration - scriptedUntil) / 60),
    covers,
  };
}

export const readNetworkNames = (): Pick<Network, 'name' | 'title' | 'rulebook'>[] =>
  builtInNames('network').map((file) => {
    const { name, title, rulebook } = buildNetwork(readDocument(builtInPath('network', file), networkFile));
    return { name, title, rulebook };
  });

export function readCatalogue(exercises = readExercises()): CatalogueRule[] {
  const entries = builtInNames('rule').flatMap((name) => readDocument(builtInPath('rule', name), z.array(ruleEntry)));
  return catalogueFrom(entries, ALL_BOOKS, exercises);
}
