import type { RuleId } from '../../kernel/refusal.ts';
import type { Text } from '../../kernel/text.ts';
import type { Command } from '../../operations/commands/command.ts';
import type { Role } from '../../operations/seats.ts';
import { standingOf, type Casebook, type Progress } from '../../rules/engine/casebook.ts';

export interface ChecklistItem {
  readonly rule: RuleId;
  readonly summary: Text;
  readonly role: Role;
  readonly label: Text;
  /** `later` has not come up, and may never. */
  readonly state: 'done' | 'open' | 'overdue' | 'later';
  readonly outstanding: readonly Text[];
  /** The next command by the book, for the seat's own open tasks. */
  readonly next: Command | undefined;
}

export interface Checklist {
  readonly id: number;
  readonly rule: RuleId;
  readonly title: Text;
  readonly train: string;
  readonly items: readonly ChecklistItem[];
}

/** The procedures under way, for guided mode. A routine one shows only while it waits for this role. */
export function checklistsFor(role: Role, { open }: Casebook): Checklist[] {
  return open.flatMap(({ id, procedure, train, tasks }) => {
    const items = tasks.map((progress) => itemFor(role, progress));
    const own = items.filter((item) => item.role === role && (item.state === 'open' || item.state === 'overdue'));
    if (procedure.routine && own.length === 0) return [];
    return {
      id,
      rule: procedure.id,
      title: procedure.title,
      train: train.number,
      items: procedure.routine ? own : items,
    };
  });
}

/** The casebook is updated once a second, and not while paused, so the state is read afresh. */
function itemFor(seat: Role, progress: Progress): ChecklistItem {
  const { step, task, situation, role, doneAt, overdue } = progress;
  const { applies, fulfilled } = standingOf(progress);
  const isOpen = applies && !fulfilled;
  return {
    rule: step.id,
    summary: step.summary,
    role,
    label: task.label,
    state: isOpen ? (overdue ? 'overdue' : 'open') : fulfilled || doneAt !== undefined ? 'done' : 'later',
    outstanding: (isOpen && task.outstanding?.(situation)) || [],
    next: (isOpen && role === seat && task.next(situation)) || undefined,
  };
}
