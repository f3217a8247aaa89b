import { setIn } from '../../kernel/sets.ts';
import type { Text } from '../../kernel/text.ts';
import type { Ms } from '../../kernel/units.ts';
import type { Section } from '../../network/network.ts';
import type { Signalling } from '../../signalling/signalling.ts';

/** A lineside box from which a track can be made to show occupied. */
export interface Box {
  readonly id: string;
  /** The signal that it stands at, or the place. */
  readonly at: Text;
  isOn: boolean;
}

/** How a place's boxes are built. */
export interface BoxDesign {
  /** What is written on the box. */
  readonly label: string;
  readonly control: 'switch' | 'button';
  /** Whether a lamp shows its own box's switch, or the protection of the whole track. */
  readonly lamp: 'own' | 'track';
}

/** One track's local protection (stedlig dækning), and the boxes that work it. */
export class ProtectedTrack {
  /** When it last came on, and when it last went off. */
  onAt: Ms | undefined = undefined;
  offAt: Ms | undefined = undefined;

  constructor(
    readonly track: string,
    readonly sections: readonly Section[],
    readonly boxes: readonly Box[],
    readonly design: BoxDesign,
  ) {}

  /** It holds until every box that was used has been put back. */
  get isOn(): boolean {
    return this.boxes.some(({ isOn }) => isOn);
  }

  isLit(box: Box): boolean {
    return this.design.lamp === 'own' ? box.isOn : this.isOn;
  }

  covers(sections: readonly Section[]): boolean {
    return sections.some((section) => this.sections.includes(section));
  }

  work(box: Box, on: boolean, { detection, now }: Signalling): void {
    const was = this.isOn;
    box.isOn = on;
    if (this.isOn === was) return;
    this[on ? 'onAt' : 'offAt'] = now;
    for (const section of this.sections) setIn(detection.madeOccupied, section, on);
  }
}
