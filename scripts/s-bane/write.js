// Writes the built-in S-bane network and timetable from facts.js. Run it with `npm run s-bane`.
import { writeFileSync } from 'node:fs';
import { Document, isSeq, visit } from 'yaml';
import { layOutNetwork } from './network.js';
import { planServices } from './timetable.js';

function write(path, comment, content) {
  const document = new Document(content);
  document.commentBefore = ` ${comment}\n Written by scripts/s-bane: change it there.`;
  // One element a line.
  visit(document, { Map: (_, node, parents) => void (node.flow = isSeq(parents.at(-1))) });
  writeFileSync(new URL(`../../content/${path}`, import.meta.url), document.toString({ lineWidth: 0 }));
}

write('networks/s-bane.yaml', 'The S-bane, laid out schematically. docs/networks.md gives the sources.', {
  format: 1,
  name: 's-bane',
  title: { da: 'S-banen', en: 'The S-bane' },
  ...layOutNetwork(),
});
write('timetables/s-bane.yaml', 'Our own clock-face pattern for the seven lines. It is not the published timetable.', {
  format: 1,
  stock: 'SA',
  services: planServices(),
});
