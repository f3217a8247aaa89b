import type { Scenario } from '../../exercise/scenario.ts';
import { Problem } from '../problem.ts';
import type { StoredExercise } from '../store/exercises.ts';
import type { Person } from '../store/people.ts';
import type { Store } from '../store/store.ts';
import { DurableLesson } from './durable-lesson.ts';
import { Metronome } from './metronome.ts';
import { Room } from './room.ts';
import { Thrift } from './thrift.ts';

export const MOST_ROOMS = 40;
const KEPT_IDLE_MS = 5 * 60_000;

/** The exercises that are in memory, and the wall clock that drives them. The rest wait on the disk. */
export class Rooms {
  private readonly rooms = new Map<string, Room>();
  private readonly opening = new Map<string, Promise<Room>>();
  private readonly metronome = new Metronome();
  private readonly thrift = new Thrift();
  /** The exercises that run the same scenario share it, and so its network, for as long as one is in memory. */
  private readonly scenarios = new Map<string, WeakRef<Scenario>>();

  constructor(
    private readonly store: Store,
    private readonly report: (error: unknown) => void,
  ) {}

  /** Whether anybody would notice if the server were busy for a moment. */
  get anyRunning(): boolean {
    return [...this.rooms.values()].some(({ playback }) => playback.pace > 0);
  }

  /** An unfinished exercise's room. One that is not in memory is resumed, paused, from its journal. */
  async open(stored: StoredExercise): Promise<Room> {
    const { id } = stored;
    const known = this.inMemory(id)?.whenAtRest() ?? this.opening.get(id);
    if (known) return known;
    this.makeSpace();
    const opening = DurableLesson.resume(this.store, stored, this.scenarioIn(stored.file)).then((durable) =>
      this.admit(new Room(this.store, stored, durable, this.report)),
    );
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
    this.metronome.stop();
    for (const room of this.rooms.values()) {
      try {
        if (!room.closed) room.setPace(0);
      } catch (error) {
        this.report(error);
      }
      room.close(503);
    }
  }

  private scenarioIn(file: string): Scenario {
    for (const [hash, kept] of this.scenarios) if (!kept.deref()) this.scenarios.delete(hash);
    const scenario = this.scenarios.get(file)?.deref() ?? this.store.scenarios.read(file);
    this.scenarios.set(file, new WeakRef(scenario));
    return scenario;
  }

  private admit(room: Room): Room {
    const { id } = room.stored;
    this.rooms.set(id, room);
    this.metronome.keepCalling((elapsed) => {
      if (room.idle && performance.now() - room.lastAttended > KEPT_IDLE_MS) room.close(503);
      room.advance(elapsed, this.thrift);
      // It may have been opened anew since it closed.
      if (room.closed && this.rooms.get(id) === room) this.rooms.delete(id);
      return !room.closed;
    });
    return room;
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
