import { Problem } from '../problem.ts';
import type { StoredExercise } from '../store/exercises.ts';
import type { Person } from '../store/people.ts';
import type { Store } from '../store/store.ts';
import { DurableLesson } from './durable-lesson.ts';
import { Room } from './room.ts';

export const MOST_ROOMS = 40;
const TICK_MS = 250;
/** After a stall, such as a laptop's sleep, an exercise goes on from where it was rather than racing to catch up. */
const LONGEST_TICK_MS = 1000;
const KEPT_IDLE_MS = 5 * 60_000;

/** The exercises that are in memory, and the wall clock that drives them. The rest wait on the disk. */
export class Rooms {
  private readonly rooms = new Map<string, Room>();
  private readonly opening = new Map<string, Promise<Room>>();
  private readonly timer: NodeJS.Timeout;

  constructor(
    private readonly store: Store,
    private readonly report: (error: unknown) => void,
  ) {
    let last = performance.now();
    this.timer = setInterval(() => {
      const elapsed = Math.min(LONGEST_TICK_MS, performance.now() - last);
      last = performance.now();
      for (const [id, room] of this.rooms) {
        if (room.idle && last - room.lastAttended > KEPT_IDLE_MS) room.close(503);
        if (room.closed) this.rooms.delete(id);
        else room.advance(elapsed);
      }
    }, TICK_MS);
  }

  /** An unfinished exercise's room. One that is not in memory is resumed, paused, from its journal. */
  async open(stored: StoredExercise): Promise<Room> {
    const { id } = stored;
    const known = this.inMemory(id) ?? this.opening.get(id);
    if (known) return known;
    this.makeSpace();
    const opening = DurableLesson.resume(this.store, stored).then((durable) => {
      const room = new Room(this.store, stored, durable, this.report);
      this.rooms.set(id, room);
      return room;
    });
    this.opening.set(id, opening);
    return opening.finally(() => this.opening.delete(id));
  }

  inMemory(id: string): Room | undefined {
    const room = this.rooms.get(id);
    return room?.closed ? undefined : room;
  }

  /** Frees a person's seats, in exercises on the disk as well, and closes the rooms that were theirs alone. */
  async dismiss(person: Person): Promise<void> {
    for (const stored of this.store.exercises.allOpenTo(person)) {
      if (!stored.isClass) this.inMemory(stored.id)?.close(404);
      else if (!stored.over) await (await this.open(stored)).dismiss(person);
    }
  }

  /** Closes a person's sockets. Those whose sign-in still holds come back by themselves. */
  recheck(person: string): void {
    for (const { feeds } of this.rooms.values())
      for (const feed of feeds) if (feed.person.id === person) feed.listener.close(503);
  }

  close(): void {
    clearInterval(this.timer);
    for (const room of this.rooms.values()) {
      try {
        if (!room.closed) room.setPace(0);
      } catch (error) {
        this.report(error);
      }
      room.close(503);
    }
  }

  private makeSpace(): void {
    const open = [...this.rooms.values()].filter(({ closed }) => !closed);
    if (open.length + this.opening.size < MOST_ROOMS) return;
    const [oldest] = open.filter(({ idle }) => idle).sort((a, b) => a.lastAttended - b.lastAttended);
    if (!oldest)
      throw new Problem(
        503,
        `Serveren kører allerede ${MOST_ROOMS} øvelser.`,
        `The server already runs ${MOST_ROOMS} exercises.`,
      );
    oldest.close(503);
  }
}
