import { text, type Text } from '../../../kernel/text.ts';
import { stretchOf } from '../../../network/build/place-areas.ts';
import { sectionsOn } from '../../../network/surroundings.ts';
import { ProtectedTrack, type BoxDesign } from '../../../operations/local-work/boxes.ts';
import type { Visit } from '../../../operations/local-work/gangs.ts';
import type { Railway } from '../../../operations/railway.ts';
import { lastAbout } from '../../sr/local-protection.ts';

/** A place's boxes. Each of tracks 1 and 2 has its own set. */
interface Installation extends BoxDesign {
  /** The kilometres of the block sections that are made to show occupied. */
  readonly blocks: readonly (readonly [fromKm: number, toKm: number])[];
  readonly boxes: readonly (readonly [code: string, at: Text])[];
}

export const BOXES = {
  // SIN-L:1.4/7.2.1
  storebaelt: {
    label: 'Stedlig dækning',
    control: 'switch',
    lamp: 'track',
    blocks: [[120.7, 130.5]],
    boxes: [
      ['Sp', text('U-signalet fra Sprogø', "Sprogø's exit signal")],
      ['Ng', text('U-signalet fra Nyborg', "Nyborg's exit signal")],
    ],
  },
  // SIN-L:6.2/8. Køge Nord's own tracks are no block sections.
  ringsted: {
    label: 'Kunstig besættelse',
    control: 'switch',
    lamp: 'own',
    blocks: [
      [5.6, 34.6],
      [36.1, 60.4],
    ],
    boxes: [
      ['Vig', text('Vigerslevs U-signal', "Vigerslev's exit signal")],
      ['Rg', text('Ringsteds U-signal', "Ringsted's exit signal")],
    ],
  },
  // SIN-L:11.1/6.2.1
  oeresund: {
    label: 'Stedlig dækning',
    control: 'button',
    lamp: 'own',
    blocks: [[13.4, 18.2]],
    boxes: [
      ['Cph', text('I-signalet til Københavns Lufthavn Kastrup', "The airport's entry signal")],
      ['Portal', text('Tunnelportal Peberholm', 'The tunnel mouth on Peberholm')],
      ['Phm', text('I-signalet til Peberholm', "Peberholm's entry signal")],
    ],
  },
} as const satisfies Record<string, Installation>;

export function installBoxes({ blocks, boxes, ...design }: Installation, { network, localWork }: Railway): void {
  for (const track of ['1', '2']) {
    const sections = sectionsOn(
      network,
      blocks.map(([fromKm, toKm]) => stretchOf({ track, fromKm, toKm })),
    );
    const own = boxes.map(([code, at]) => ({ id: `${code}-${track}`, at, isOn: false }));
    localWork.protectedTracks.push(new ProtectedTrack(track, sections, own, design));
  }
}

/** The protected tracks among those that must be closed for people to go somewhere. */
export const linesNeededBy = (visit: Visit, { localWork, network }: Railway): ProtectedTrack[] =>
  localWork.protectedTracks.filter((line) => line.covers(sectionsOn(network, localWork.needs(visit))));

/** Whether the station master has confirmed that the protection is on, or off, since it became so. */
export function isConfirmed(railway: Railway, line: ProtectedTrack, on: boolean): boolean {
  const word = lastAbout(railway, line, 'protection-shown', on ? line.onAt : line.offAt);
  return line.isOn === on && word?.state === 'confirmed' && word.content.on === on;
}
