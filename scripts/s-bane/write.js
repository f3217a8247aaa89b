// Writes the built-in S-bane network and timetable from facts.js. Run it with `npm run s-bane`.
import { writeFileSync } from 'node:fs';
import { Document, isSeq, visit } from 'yaml';
import { layOutNetwork } from './network.js';
import { planServices } from './timetable.js';

function asYaml(content) {
  const document = new Document(content);
  // One element a line.
  visit(document, { Map: (_, node, parents) => void (node.flow = isSeq(parents.at(-1))) });
  return document.toString({ lineWidth: 0 });
}

/** This is YAML too, and spares every run on the S-bane a fifth of a second of parsing. */
function asJson(content) {
  const inOneLine = (value) => JSON.stringify(value, undefined, 1).replace(/\n */g, ' ');
  const field = (value) =>
    Array.isArray(value) ? `[\n${value.map((each) => `    ${inOneLine(each)}`).join(',\n')}\n  ]` : inOneLine(value);
  const given = Object.entries(content).filter(([, value]) => value !== undefined);
  return `{\n${given.map(([name, value]) => `  "${name}": ${field(value)}`).join(',\n')}\n}\n`;
}

function write(path, comment, text) {
  const heading = `# ${comment}\n# Written by scripts/s-bane: change it there.\n\n`;
  writeFileSync(new URL(`../../content/${path}`, import.meta.url), heading + text);
}

write(
  'networks/s-bane.yaml',
  'The S-bane, laid out schematically. docs/networks.md gives the sources.',
  asJson({ format: 1, name: 's-bane', title: { da: 'S-banen', en: 'The S-bane' }, ...layOutNetwork() }),
);
write(
  'timetables/s-bane.yaml',
  'Our own clock-face pattern for the seven lines. It is not the published timetable.',
  asYaml({ format: 1, stock: 'SA', services: planServices() }),
);
