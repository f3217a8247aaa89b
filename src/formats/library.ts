import { join } from 'node:path';
import { z } from 'zod';
import { Library, referencesFile } from '../library/library.ts';
import { CONTENT } from './built-in.ts';
import { readCatalogue, readExercises } from './catalogue.ts';
import { readDocument } from './document.ts';

const inLibrary = (name: string) => join(CONTENT, 'library', name);

export const readLibrarySources = (exercises = readExercises()) => ({
  catalogue: readCatalogue(exercises),
  exercises,
  references: readDocument(inLibrary('references.json'), referencesFile),
  titles: readDocument(inLibrary('titles.yaml'), z.record(z.string(), z.string())),
});

export const readLibrary = (exercises = readExercises()): Library => new Library(readLibrarySources(exercises));
