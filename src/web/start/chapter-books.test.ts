import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { chapterFor } from '../../exercise/lesson/chapter-for.ts';
import { readExercises } from '../../formats/catalogue.ts';
import { bookOfChapter } from './chapter-books.ts';

const bookOn = (network) =>
  /^rulebook: (\w+)/m.exec(readFileSync(`content/networks/${network}.yaml`, 'utf8'))?.[1] ?? 'ORS';

it("names each exercise's seats by the book of its network", () => {
  const misnamed = readExercises().filter(
    ({ covers, network }) => bookOfChapter(chapterFor(covers)) !== bookOn(network),
  );
  expect(misnamed.map(({ name }) => name)).toEqual([]);
});
