import { spotAt } from '../../kernel/entries.ts';
import { rejectAt } from '../../kernel/input-error.ts';
import { inBoth, joinTexts, text, type Text } from '../../kernel/text.ts';
import type { Network } from '../../network/network.ts';
import { LAYERS, type Overlay } from './overlay.ts';

/** A place and a day. */
export interface Occasion {
  readonly network: Pick<Network, 'name' | 'rulebook'>;
  /** `2026-03-02` */
  readonly date: string;
  /** The ids of the overlays that are switched on. */
  readonly switchedOn?: readonly string[] | undefined;
}

/** Why an overlay cannot apply here and now, if it cannot. */
function outOfReach({ rulebook, networks, from, until }: Overlay, { network, date }: Occasion): Text | undefined {
  if (networks && !networks.includes(network.name))
    return text(
      `gælder på ${networks.join(', ')}, ikke på ${network.name}`,
      `applies on ${networks.join(', ')}, not on ${network.name}`,
    );
  if (rulebook !== network.rulebook)
    return text(
      `ændrer ${rulebook}, og ${network.name} hører under ${network.rulebook}`,
      `changes ${rulebook}, and ${network.name} is under ${network.rulebook}`,
    );
  if (from !== undefined && date < from)
    return text(`gælder fra ${from}, ikke ${date}`, `applies from ${from}, not on ${date}`);
  return until !== undefined && date > until
    ? text(`gælder til ${until}, ikke ${date}`, `applies until ${until}, not on ${date}`)
    : undefined;
}

export const couldApply = (overlay: Overlay, occasion: Occasion): boolean => !outOfReach(overlay, occasion);

/** The overlays that apply, the lowest layer first. Switching one on never takes it beyond its place or its dates. */
export function overlaysOn(occasion: Occasion, known: readonly Overlay[]): Overlay[] {
  const named = (occasion.switchedOn ?? []).map((id) => {
    const overlay =
      known.find((each) => each.id.toLowerCase() === id.toLowerCase()) ??
      rejectAt(
        spotAt('overlays'),
        text(
          `tillægget "${id}" findes ikke; der er ${known.map((each) => each.id).join(', ')}`,
          `there is no overlay "${id}"; there is ${known.map((each) => each.id).join(', ')}`,
        ),
      );
    const reason = outOfReach(overlay, occasion);
    return reason ? rejectAt(spotAt('overlays'), joinTexts([inBoth(overlay.id), reason])) : overlay;
  });
  return known
    .filter((overlay) => couldApply(overlay, occasion) && (!overlay.switched || named.includes(overlay)))
    .sort((a, b) => LAYERS.indexOf(a.layer) - LAYERS.indexOf(b.layer));
}
