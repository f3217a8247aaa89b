import type { Lesson } from '../../exercise/lesson/lesson.ts';
import { roleAt } from '../../exercise/lesson/seating.ts';
import { heardAt } from '../../exercise/views/radio.ts';
import type { Whereabouts } from '../../exercise/views/view.ts';
import { Changes } from '../../kernel/changes.ts';
import type { DeskState, ServerMessage } from '../protocol.ts';
import type { Person } from '../store/people.ts';

export interface Listener {
  send(message: ServerMessage): void;
  /** `status` is an HTTP status. Below 500 there is no point in coming back. */
  close(status: number): void;
  /** It has yet to take in what it was last sent. */
  readonly behind: boolean;
  /** It has asked for patches, and not for each changed field as a whole. */
  readonly takesPatches: boolean;
}

/** Remembers what one desk has been sent, so that it gets only what has changed since. */
export class Feed {
  /** An update was left out, and is owed even if the clock stands still. */
  stale = false;
  private shown: { place: Whereabouts; changes: Changes<DeskState>; radio: number; log: number } | undefined;

  constructor(
    readonly person: Person,
    readonly listener: Listener,
  ) {}

  /** Makes the next update replace all that came before. */
  startAfresh(): void {
    this.shown = undefined;
  }

  update(lesson: Lesson, place: Whereabouts, state: () => DeskState): void {
    const { listener } = this;
    this.stale = listener.behind;
    if (this.stale) return;
    const before = this.shown?.place === place ? this.shown : undefined;
    const { changes = new Changes<DeskState>(), radio: heard = 0, log: read = 0 } = before ?? {};
    const { radio, log } = lesson.exercise.railway;
    const logOf = place === 'lobby' ? undefined : place === 'instructor' ? 'signaller' : roleAt(place);
    const lines = {
      radio: radio.transcript
        .slice(heard)
        .flatMap((said) => (place !== 'lobby' && said.at >= 0 && heardAt(place, said)) || []),
      log: log.slice(read).filter(({ at, role }) => at >= 0 && role === logOf),
    };
    listener.send(
      before && listener.takesPatches
        ? { type: 'patch', patch: changes.patchTo(state()), ...lines }
        : { type: 'state', whole: !before, changes: changes.since(state()), ...lines },
    );
    this.shown = { place, changes, radio: radio.transcript.length, log: log.length };
  }
}
