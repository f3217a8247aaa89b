import { text, type Text } from '../../../kernel/text.ts';
import type { Command } from '../../../operations/commands/command.ts';
import { edgesOf, type Move } from '../../../operations/moves.ts';
import { sameName } from '../../../operations/orders/course.ts';
import { possessionNamed, possessionOver } from '../../../operations/possessions.ts';
import type { Railway } from '../../../operations/railway.ts';
import type { Role } from '../../../operations/seats.ts';
import { enclosuresOf, needsRoute, type Enclosure } from '../../../operations/shunting/enclosures.ts';
import type { Step, Task } from '../../engine/procedure.ts';
import { practice } from '../../engine/uncited.ts';
import { OPTIONAL, until } from '../../ors/acting.ts';
import type { Moving } from '../../ors/shunting/calling.ts';
import { conflictsOf } from '../../ors/shunting/conditions.ts';
import { tell } from '../../ors/speaking.ts';
import { agreedOfArea, areaEntered, entryOf, isPermitted, isTransfer, saidOfArea, unheardFrom } from './facts.ts';

type Manager = Enclosure['manager'];

/** One task for each kind of manager, as a task's role is fixed when its case begins. */
export const byEitherManager = (task: (manager: Manager) => Task<Move>): Task<Move>[] =>
  (['shunting-area-manager', 'possession-manager'] as const).map((manager) => ({
    ...task(manager),
    role: () => manager,
  }));

/** A possession's manager clears the track before saying that it is clear. */
export function clearingFor(railway: Railway, { id }: Enclosure): Command | undefined {
  const possession = possessionNamed(railway, id);
  if (!possession) return undefined;
  if (railway.world.people.has(possession.workers)) return { do: 'workers.on-track', id, on: false };
  return possession.worksite && railway.world.boardedOff.has(possession.worksite)
    ? { do: 'worksite.boards', id, on: false }
    : undefined;
}

/** Without a handheld, a manager has an area only from the signaller's word (SSB-118-2021:6.6#7). */
export function isInManagersHands({ shuntingAreas, radio }: Railway, id: string): boolean {
  const area = shuntingAreas.named(id);
  if (!area) return true;
  const isTold = radio.confirmed(undefined, 'area-established', area.establishedAt, ({ content }) =>
    sameName(content.area, id),
  );
  return area.state === 'established' && (area.requests.at(-1)?.byHandheld !== false || isTold !== undefined);
}

const answering = (
  label: Text,
  question: 'area-entry-request' | 'conditions-request',
  answer: 'area-entry-granted' | 'area-conditions',
) =>
  byEitherManager((manager) =>
    until(
      label,
      (moving) => {
        const { railway, cause } = moving;
        const area = Object.values(enclosuresOf(railway, cause)).find(
          (each) =>
            each?.manager === manager &&
            agreedOfArea(railway, cause, question, each) &&
            !saidOfArea(railway, cause, answer, each),
        );
        if (!area || cause.finished || !isInManagersHands(railway, area.id)) return undefined;
        return clearingFor(railway, area) ?? tell(moving, { kind: answer, area: area.id }, manager);
      },
      OPTIONAL,
    ),
  );

/** The signaller's task of asking the manager of the area that a movement ends in. */
export const askingToEnter = (when: (moving: Moving) => unknown, more: Partial<Task<Move>> = {}): Task<Move> =>
  until(
    text('Bed områdets leder om tilladelse til kørslen.', "Ask the area's manager to permit the movement."),
    (moving) => {
      const { railway, cause } = moving;
      const area = Boolean(when(moving)) && entryOf(railway, cause) === 'open' && areaEntered(railway, cause);
      return (
        area &&
        !saidOfArea(railway, cause, 'area-entry-request', area) &&
        tell(moving, { kind: 'area-entry-request', area: area.id })
      );
    },
    more,
  );

/** The shunter's task of asking each manager what applies. */
export const askingForConditions = (when: (moving: Moving) => unknown): Task<Move> =>
  until(
    text('Spørg områdets leder, hvad der gælder i området.', "Ask the area's manager what applies in the area."),
    (moving) => {
      const { railway, cause } = moving;
      const [area] =
        !cause.finished && !cause.begun && isPermitted(railway, cause) && when(moving)
          ? unheardFrom(railway, cause)
          : [];
      return (
        area &&
        !saidOfArea(railway, cause, 'conditions-request', area) &&
        tell(moving, { kind: 'conditions-request', area: area.id })
      );
    },
  );

/** Who moves a point where no route does: the shunter by hand, a manager with a handheld, or else the signaller. */
function throwing({ railway, cause }: Moving): { by: Role; command: Command } | undefined {
  const { world, signalling, shuntingAreas } = railway;
  const leg =
    !cause.finished &&
    edgesOf(cause)
      .flatMap((edge) => edge.leg ?? [])
      .find(({ point, position }) => world.blades.of(point).position !== position);
  if (!leg || conflictsOf(railway, cause).length > 0) return undefined;
  const { section } = leg.point.legs.straight;
  const lying = { point: leg.point.id, position: leg.position };
  if (section.zone?.kind === 'shunting-area') return { by: 'shunter', command: { do: 'point.throw', ...lying } };
  if (
    needsRoute(railway, cause) ||
    unheardFrom(railway, cause).length > 0 ||
    signalling.interlocking.points.hindrance(leg.point, leg.position)
  )
    return undefined;
  const [area, possession] = [shuntingAreas.over(section), possessionOver(railway, section)];
  if (area?.hasHandheld)
    return { by: 'shunting-area-manager', command: { do: 'shunting-area.move-point', area: area.id, ...lying } };
  return possession?.job.hasHandheld
    ? { by: 'possession-manager', command: { do: 'possession.move-point', id: possession.id, ...lying } }
    : { by: 'signaller', command: { do: 'point.move', ...lying } };
}

const throwingBy = (role: Role): Task<Move> =>
  until(
    text('Omstil sporskiftet til bevægelsen.', 'Move the point for the movement.'),
    (moving) => {
      const thrown = throwing(moving);
      return thrown?.by === role && thrown.command;
    },
    OPTIONAL,
  );

/** What a movement in, into or out of an area needs of the area's manager. ORF's text for it is absent. */
export const managersPart: Step<Move>[] = [
  practice<Move>('shunter', {
    summary: text(
      'Rangerlederen aftaler hver bevægelse med områdets leder.',
      "The shunter agrees each movement with the area's manager.",
    ),
    tasks: [askingForConditions(({ railway, cause }) => !isTransfer(railway, cause)), throwingBy('shunter')],
  }),
  practice<Move>('shunting-area-manager', {
    summary: text(
      'Områdets leder rydder sporet, svarer og stiller sporskifterne.',
      "The area's manager clears the track, answers, and sets the points.",
    ),
    tasks: [
      ...answering(
        text('Ryd sporet, og svar trafiklederen.', 'Clear the track, and answer the signaller.'),
        'area-entry-request',
        'area-entry-granted',
      ),
      ...answering(
        text('Ryd sporet, og svar rangerlederen.', 'Clear the track, and answer the shunter.'),
        'conditions-request',
        'area-conditions',
      ),
      ...byEitherManager(throwingBy),
    ],
  }),
  practice<Move>('signaller', {
    summary: text(
      'Har lederen ingen terminal, stiller trafiklederen sporskifterne.',
      'Where the manager has no handheld, the signaller sets the points.',
    ),
    tasks: [throwingBy('signaller')],
  }),
];
