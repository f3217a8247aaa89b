import { spotAt } from '../../kernel/entries.ts';
import { rejectAt } from '../../kernel/input-error.ts';
import { text, type Text } from '../../kernel/text.ts';

/** Gives what an SSB has looked up in the network, or refuses the scenario's `field` that brought the two together. */
export const neededBy =
  (ssb: string, field: 'network' | 'overlays') =>
  <T>(found: T | undefined, what: Text): T =>
    found ??
    rejectAt(
      spotAt(field),
      text(`${ssb} kræver ${what.da}, som dette net mangler`, `${ssb} needs ${what.en}, which this network lacks`),
    );
