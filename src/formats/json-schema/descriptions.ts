import type { DocumentKind } from '../kinds.ts';
import { NETWORK_FIELDS } from './network-fields.ts';
import { SCENARIO_FIELDS } from './scenario-fields.ts';

/** A key is the end of a field's path, and the longest that fits counts. A schema's own description counts last. */
export type Descriptions = Readonly<Partial<Record<string, string>>>;

const COMMON: Descriptions = {
  format: 'The version of the file format: 1',
  id: 'What it is called, in at most 60 characters',
  track: "A track's id",
  km: 'The kilometre on that track',
  fromKm: 'Its western end, the lower kilometre',
  toKm: 'Its eastern end, the higher kilometre',
  speed: 'km/h',
  da: 'In Danish',
  en: 'In English',
};

const STOCK: Descriptions = {
  stock: 'Kinds of rolling stock. One with the id of a built-in kind replaces it',
  'stock.length': 'Metres',
  'stock.weight': 'Tonnes',
  'stock.power': 'Kilowatts',
  'stock.maxSpeed': 'km/h',
  'stock.acceleration': 'm/s², from a standstill',
  'stock.braking': 'm/s², with the emergency brake',
  'stock.electric': 'It needs the overhead wire',
  'stock.ici': 'It has ICI in place of CBTC',
  'stock.use': 'What it is for, where local instructions ask. The default is passengers',
  'stock.atc': 'It runs by lineside signals, with ATC (true) or without (false)',
  'stock.etcs': 'It has ETCS, with these train data',
  brakePercent: 'Brake weight over weight, in per cent',
  brakePosition: 'The default is passenger-P',
};

const PATTERN: Descriptions = {
  stock: 'The rolling stock of every trip',
  services: 'Each is one line in one direction, at a fixed interval',
  line: "The line's name",
  firstNumber: "The first train's number. The next ones rise by two",
  first: 'The first departure, such as "05:30"',
  last: 'No departure is later than this. After midnight, write "24:10"',
  every: 'Minutes between departures',
  calls: 'Each is [station, minutes] or [station, "minutes:seconds"], counted from the start of the trip',
};

/** What the plans' own schemas leave unsaid. */
const PLANS: Descriptions = {
  lineSpeed: "The line's speed at the site, in km/h",
  workers: 'The size of the gang',
  warning: 'How the lookout warns the gang',
  subject: 'Who or what is to keep its distance',
  insteadOfFence: "What stands in for a fence: the coordinator's assessment, a ditch or a watcher",
  brake: 'The setting that its brake is in',
  traction: 'It is the traction',
  'train.kind': 'What kind of train it is',
  'ahead.kind': 'What kind of train it is',
  brakePercent: 'Brake weight over weight, in per cent',
};

const RULES: Descriptions = {
  id: "The rule's id, such as ORS:PS.390",
  kind: 'What it is in its book, such as a definition or a step',
  title: "The book's heading for it",
  roles: 'The roles that it binds',
  parent: 'The id of the procedure or definition that it stands in',
  da: 'Its summary in Danish, unless its code has one',
  en: 'Its summary in English, unless its code has one',
  nothingToRun: 'Why no simulation can apply it',
  simulated: 'The railway behaves as it says, and a test named after it shows that',
  calculated: 'A planning check applies it',
};

const BY_KIND: Record<DocumentKind, readonly Descriptions[]> = {
  scenario: [SCENARIO_FIELDS, STOCK, COMMON],
  network: [NETWORK_FIELDS, COMMON],
  pattern: [PATTERN, COMMON],
  stock: [STOCK, COMMON],
  lookout: [PLANS],
  clearance: [PLANS],
  brakes: [PLANS],
  passage: [{ line: 'The line that is to be passed', train: 'The train that is to pass' }, PLANS],
  rules: [RULES],
  titles: [],
  references: [
    {
      mark: "A hash of the rule's wording, by which a new edition is seen to differ",
      inner: 'The ids of its inner paragraphs',
      uses: 'The ids of the definitions that it uses',
    },
  ],
};

export function descriptionOf(kind: DocumentKind, path: readonly string[]): string | undefined {
  if (kind === 'scenario' && path[0] === 'network' && path.length > 1) return descriptionOf('network', path.slice(1));
  // A command's fields share names with the scenario's, and mean other things.
  const endings = path[0] === 'script' ? [path] : path.map((_, index) => path.slice(index));
  return endings.flatMap((ending) => BY_KIND[kind].flatMap((table) => table[ending.join('.')] ?? []))[0];
}
