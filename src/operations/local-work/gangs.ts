import { z } from 'zod';
import { idField } from '../../kernel/fields.ts';
import { text } from '../../kernel/text.ts';
import { minutes, seconds, type Ms } from '../../kernel/units.ts';
import { spansOn } from '../../network/drawing.ts';
import { stretchFields } from '../../network/network-file.ts';
import type { Stretch } from '../../network/network.ts';
import type { Structure } from '../../network/structures.ts';
import { sectionsOn } from '../../network/surroundings.ts';
import type { Presence } from '../../world/lineside.ts';
import type { Railway } from '../railway.ts';
import { markEscapeRoute } from '../tunnels.ts';

/** Among the escape routes that a gang closes, this is the walkway along its own track. */
export const WALKWAY = 'walkway';

/** People who are to work or walk along a line under SR, as a scenario gives them. `docs/local-works.md` explains it. */
export const gangEntry = z.strictObject({
  id: idField,
  ...stretchFields,
  on: z.enum(['track', 'walkway']).optional(),
  does: z.enum(['work', 'walk']).optional(),
  at: z
    .number()
    .min(0)
    .max(48 * 3600)
    .optional(),
  work: z.number().positive().max(1440),
  proposed: z.boolean().optional(),
  access: z.string().trim().min(1).max(120).optional(),
  machine: z.boolean().optional(),
  closes: z.array(idField).max(100).optional(),
});

type GangEntry = z.output<typeof gangEntry>;

/** Where people are to be, and what for. */
export interface Visit {
  readonly site: Stretch;
  readonly on: 'track' | 'walkway';
  readonly does: 'work' | 'walk';
}

/** An exit or a walkway, as a message names it. */
export interface NamedRoute {
  readonly tunnel: string;
  readonly exit?: string;
  readonly track?: string;
}

export interface Closure {
  readonly tunnel: Structure;
  readonly route: NamedRoute;
}

export class Gang implements Visit {
  readonly id: string;
  readonly on: Visit['on'];
  readonly does: Visit['does'];
  readonly from: Ms;
  readonly until: Ms;
  state: 'proposed' | 'planned' | 'out' | 'over' | 'rejected';
  /** The time that it still needs out there. */
  left: Ms;
  begun = false;
  /** Whether signs stand at the escape routes that it closes. */
  isMarked = false;
  /** It is in the world's `people` while the gang is out. */
  presence: Presence | undefined = undefined;

  constructor(
    readonly entry: GangEntry,
    readonly site: Stretch,
    readonly closes: readonly Closure[],
  ) {
    this.id = entry.id;
    this.on = entry.on ?? 'track';
    this.does = entry.does ?? 'work';
    this.from = seconds(entry.at ?? 0);
    this.left = minutes(entry.work);
    this.until = this.from + this.left;
    this.state = entry.proposed ? 'proposed' : 'planned';
  }

  /** Its time has come, and it has not finished. */
  isAtHand(now: Ms): boolean {
    return this.state === 'out' || (this.state === 'planned' && this.from <= now);
  }

  /** Its escape routes stay closed through a break in the work. */
  get isClosing(): boolean {
    return this.begun && this.state !== 'over';
  }
}

function showClosures({ world, localWork }: Railway, gang: Gang): void {
  const close = ({ closes }: Gang, isClosed: boolean) =>
    closes.forEach(({ tunnel, route }) => markEscapeRoute(world.tunnels.of(tunnel).unusable, route, isClosed));
  close(gang, false);
  for (const each of localWork.gangs) if (each.isClosing) close(each, true);
}

/** SIN-L:6.2/8.3. A machine that is put on the rails and worked over a counting head upsets the sections on both sides. */
function upsetCounters({ network, world }: Railway, { site, entry }: Gang): void {
  const sections = entry.machine ? sectionsOn(network, [site]) : [];
  if (sections.length > 1) for (const section of sections) world.miscounting.add(section);
}

/** Nothing but the rules keeps a gang off track that is open. It is in the way on every track that it ought to have. */
export function sendOut(railway: Railway, gang: Gang): void {
  const { network, world, localWork } = railway;
  gang.presence = { who: 'workers', spans: localWork.needs(gang).flatMap((stretch) => spansOn(network, stretch)) };
  world.people.add(gang.presence);
  gang.state = 'out';
  gang.begun = true;
  showClosures(railway, gang);
  upsetCounters(railway, gang);
}

export function callBack(railway: Railway, gang: Gang): void {
  if (gang.presence) railway.world.people.delete(gang.presence);
  gang.presence = undefined;
  gang.state = gang.left > 0 ? 'planned' : 'over';
  if (gang.begun) showClosures(railway, gang);
}

/** Lets a second of a gang's work pass. */
export function keepWorking(railway: Railway, gang: Gang): void {
  if (gang.state !== 'out' || gang.left <= 0) return;
  gang.left -= seconds(1);
  if (gang.left <= 0)
    railway.note(text(`Hold ${gang.id} er færdigt.`, `Gang ${gang.id} has finished.`), 'possession-manager');
}
