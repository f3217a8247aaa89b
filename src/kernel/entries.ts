import { InputError, rejectAt, type Details, type EntryPath } from './input-error.ts';
import { inBoth, joinTexts, text, type Text } from './text.ts';

/** Something in a document, in words and as a path. */
export interface Spot extends Details {
  readonly place: Text | string;
  readonly path: EntryPath;
}

/** What has no name of its own is called by its path: `focus`, `testProgramme.runs[2]`. */
export const spotAt = (...path: (string | number)[]): Spot => ({
  place: path.map((step, index) => (typeof step === 'number' ? `[${step}]` : index > 0 ? `.${step}` : step)).join(''),
  path,
});

/** Points at a field within it, and calls it the same. */
export const fieldOf = (spot: Spot, ...steps: EntryPath): Spot => ({ ...spot, path: [...spot.path, ...steps] });

/** Points at a field within it, and names that too: `possession S1, shown`. */
export const partOf = (spot: Spot, field: string): Spot => ({
  place: joinTexts([inBoth(spot.place), inBoth(field)], ', '),
  path: [...spot.path, field],
});

/** Runs `work`, and changes the path of any input error, for a document that is laid out otherwise than it assumes. */
export function withPaths<T>(change: (path: EntryPath) => EntryPath, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof InputError ? error.with({ path: change(error.details.path ?? []) }) : error;
  }
}

/** One of a document's lists, and what its entries are called in errors. */
export class EntryList {
  /** `definite` is the Danish noun as it begins a sentence: `mærket`. */
  constructor(
    readonly list: string,
    private readonly noun: Text,
    private readonly definite: string,
  ) {}

  /** Takes the entry itself, or just its id. */
  at(entry: { readonly id: string }): Spot {
    return this.named(entry.id, entry);
  }

  named(name: string, entry: object): Spot {
    return { place: joinTexts([this.noun, inBoth(name)]), path: [...this.list.split('.'), entry] };
  }

  /** Marks a fault as coming from a name that this list does not have. */
  lacking(name: string, spot: Spot): Spot {
    return { ...spot, lacks: { lists: [this.list], name } };
  }

  noSuch(name: string): Text {
    return text(`${this.definite} "${name}" findes ikke`, `there is no ${this.noun.en} "${name}"`);
  }

  /** Refuses the name that stands at a spot. */
  rejectUnknown(name: string, spot: Spot): never {
    rejectAt(this.lacking(name, spot), this.noSuch(name));
  }
}
