/** The kinds of file that are written in YAML or JSON, and so have a JSON Schema. */
export const DOCUMENT_KINDS = [
  'scenario',
  'network',
  'pattern',
  'stock',
  'lookout',
  'clearance',
  'brakes',
  'passage',
  'rules',
  'titles',
  'references',
] as const;
export type DocumentKind = (typeof DOCUMENT_KINDS)[number];

export const FILE_KINDS = [...DOCUMENT_KINDS, 'wagons', 'freight', 'stations', 'gtfs', 'rulebook'] as const;
export type FileKind = (typeof FILE_KINDS)[number];

export const KIND_NAMES: Record<FileKind, string> = {
  scenario: 'scenario',
  network: 'network',
  pattern: 'service pattern',
  stock: 'list of rolling stock',
  lookout: 'plan for the lookout check',
  clearance: 'plan for the clearance check',
  brakes: 'plan for the brake check',
  passage: 'plan for the passage check',
  rules: 'part of the rule catalogue',
  titles: 'list of rule titles',
  references: 'list of cross-references',
  wagons: 'wagon list',
  freight: 'wagon list with RID labels',
  stations: 'list of stations',
  gtfs: 'GTFS feed',
  rulebook: 'copy of a rulebook',
};

/** With their articles. */
export const DANISH_KIND_NAMES: Record<FileKind, string> = {
  scenario: 'et scenarie',
  network: 'et net',
  pattern: 'et driftsmønster',
  stock: 'en materielliste',
  lookout: 'en plan til kontrol af vagtpost',
  clearance: 'en plan til kontrol af afstande',
  brakes: 'en plan til kontrol af bremser',
  passage: 'en plan til kontrol af passage',
  rules: 'en del af regelkataloget',
  titles: 'en liste over reglers titler',
  references: 'en liste over henvisninger',
  wagons: 'en vognliste',
  freight: 'en vognliste med faresedler',
  stations: 'en stationsliste',
  gtfs: 'et GTFS-feed',
  rulebook: 'en kopi af en regelbog',
};

const OTHER_NAMES: Partial<Record<string, FileKind>> = {
  exercise: 'scenario',
  recording: 'scenario',
  timetable: 'pattern',
  'service-pattern': 'pattern',
  'wagon-list': 'wagons',
  'freight-list': 'freight',
};

/** The one of these kinds that a name stands for. */
export const kindNamed = <Kind extends FileKind>(name: string, among: readonly Kind[]): Kind | undefined =>
  among.find((kind) => kind === name.toLowerCase() || kind === OTHER_NAMES[name.toLowerCase()]);
