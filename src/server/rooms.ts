import { randomUUID } from 'node:crypto';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { recordingOf } from '../exercise/recording.ts';
import type { Scenario } from '../exercise/scenario.ts';
import { scenarioText } from '../formats/scenario-writer.ts';
import { Room } from './room.ts';

export const MOST_ROOMS = 40;
const TICK_MS = 250;
/** After a stall, such as a laptop's sleep, an exercise goes on from where it was rather than racing to catch up. */
const LONGEST_TICK_MS = 1000;

interface Entry {
  readonly id: string;
  readonly owner: string;
  readonly room: Room;
}

/** The exercises on this server, and the wall clock that drives them. */
export class Rooms {
  private readonly entries = new Map<string, Entry>();
  private readonly timer: NodeJS.Timeout;

  constructor(
    private readonly dataFolder: string,
    private readonly report: (error: unknown) => void,
  ) {
    let last = performance.now();
    this.timer = setInterval(() => {
      const elapsed = Math.min(LONGEST_TICK_MS, performance.now() - last);
      last = performance.now();
      for (const { room } of this.entries.values()) this.guarded(room, () => room.advance(elapsed));
    }, TICK_MS);
  }

  /** Returns the new room's id, or nothing if the server is full. The oldest unattended room makes way, finished ones first. */
  open(owner: string, name: string, scenario: Scenario, guided: boolean): string | undefined {
    if (this.entries.size >= MOST_ROOMS) {
      const idle = [...this.entries.values()].filter(({ room }) => !room.attended);
      const leaving = idle.find(({ room }) => room.exercise.over) ?? idle[0];
      if (!leaving) return undefined;
      leaving.room.end();
      this.entries.delete(leaving.id);
    }
    const id = randomUUID();
    this.entries.set(id, { id, owner, room: new Room(name, scenario, guided, (room) => this.keep(id, room)) });
    return id;
  }

  of(owner: string | undefined): Entry[] {
    return [...this.entries.values()].filter((entry) => entry.owner === owner);
  }

  find(owner: string | undefined, id: string): Room | undefined {
    const entry = this.entries.get(id);
    return entry && entry.owner === owner ? entry.room : undefined;
  }

  guarded(room: Room, work: () => void): void {
    try {
      work();
    } catch (error) {
      this.report(error);
      room.fail();
    }
  }

  /** Ends every exercise that has begun, so that its recording is kept. */
  close(): void {
    clearInterval(this.timer);
    for (const { room } of this.entries.values()) if (room.exercise.now > 0) this.guarded(room, () => room.end());
  }

  private keep(id: string, { setting, exercise }: Room): void {
    try {
      const folder = join(this.dataFolder, 'recordings');
      mkdirSync(folder, { recursive: true });
      writeFileSync(join(folder, `${setting.scenario}-${id}.json`), scenarioText(recordingOf(exercise)));
    } catch (error) {
      // The debrief and the download do not depend on the disk.
      this.report(error);
    }
  }
}
