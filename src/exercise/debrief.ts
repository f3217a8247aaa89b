import type { RuleId } from '../kernel/refusal.ts';
import type { Text } from '../kernel/text.ts';
import { toSeconds } from '../kernel/units.ts';
import type { HazardKind } from '../monitor/monitor.ts';
import { roleOf, type Role, type Seat } from '../operations/seats.ts';
import type { Case, Progress } from '../rules/engine/casebook.ts';
import type { Finding } from '../rules/engine/judge.ts';
import { fullId } from '../rules/engine/rule.ts';
import { judgedRule } from '../rules/rulebooks.ts';
import type { Exercise } from './exercise.ts';
import { LATE_FROM } from './lateness.ts';

/** Times are seconds from the start. */
export interface FindingRecord {
  readonly rule: RuleId;
  readonly by: Seat;
  readonly at: number;
  readonly train: string | undefined;
  readonly text: Text;
  /** What the rule asks for. */
  readonly summary: Text | undefined;
}

export interface TaskRecord {
  readonly rule: RuleId;
  readonly role: Role;
  readonly label: Text;
  /** `late` was done after its limit, and `broken` against its rule. `open` still had time when the exercise ended. */
  readonly state: 'done' | 'late' | 'missed' | 'broken' | 'open';
  readonly at: number | undefined;
  readonly took: number;
}

export interface ProcedureRecord {
  readonly id: number;
  readonly rule: RuleId;
  readonly title: Text;
  readonly train: string;
  readonly from: number;
  readonly to: number | undefined;
  readonly tasks: readonly TaskRecord[];
}

export interface Debrief {
  readonly findings: readonly FindingRecord[];
  readonly hazards: readonly { kind: HazardKind; at: number; trains: readonly string[]; place: string }[];
  readonly procedures: readonly ProcedureRecord[];
  /** The trains that were a minute or more late at some time, the worst first, and the sum of their worst. */
  readonly delay: { readonly totalSeconds: number; readonly trains: readonly { train: string; seconds: number }[] };
}

export const findingRecord = ({ rule, part, by, at, train, text }: Finding): FindingRecord => ({
  rule,
  by,
  at: toSeconds(at),
  train,
  text,
  summary: judgedRule(fullId({ id: rule, part }))?.summary,
});

/** What was done, what was missed, and what it cost. */
export function debriefOf(
  { judge, monitor, history, railway, now }: Exercise,
  delays: ReadonlyMap<string, number> = history.lateness,
): Debrief {
  const lateness = new Map(delays);
  for (const { number, working } of railway.signalling.trains)
    lateness.set(number, Math.max(lateness.get(number) ?? 0, Math.round(toSeconds(working?.lateness(now) ?? 0))));
  const late = [...lateness].filter(([, seconds]) => seconds >= LATE_FROM).sort((a, b) => b[1] - a[1]);

  const isWorthShowing = ({ procedure, tasks, endedAt }: Case) =>
    !procedure.routine ||
    (procedure.routine === 'unless-worked' &&
      endedAt !== undefined &&
      tasks.some(({ doneAt, took }) => doneAt !== undefined && took > 0)) ||
    tasks.some(
      ({ overdue, role, doneAt }) =>
        overdue || (procedure.id === 'ORS:PS.20' && role === 'signaller' && doneAt !== undefined),
    );
  return {
    findings: judge.findings.map(findingRecord),
    hazards: monitor.hazards.map(({ kind, at, vehicles, place }) => ({
      kind,
      at: toSeconds(at),
      trains: vehicles.flatMap((vehicle) => railway.signalling.trainOf.get(vehicle)?.number ?? []),
      place,
    })),
    procedures: judge.casebook.all.filter(isWorthShowing).map((each) => procedureRecord(each, judge.findings, now)),
    delay: {
      totalSeconds: late.reduce((sum, [, seconds]) => sum + seconds, 0),
      trains: late.map(([train, seconds]) => ({ train, seconds })),
    },
  };
}

function procedureRecord(
  { id, procedure, number, since, endedAt, tasks }: Case,
  findings: readonly Finding[],
  now: number,
): ProcedureRecord {
  const own = findings.filter(({ train, at }) => train === number && at >= since && at <= (endedAt ?? now));
  return {
    id,
    rule: procedure.id,
    title: procedure.title,
    train: number,
    from: toSeconds(since),
    to: endedAt === undefined ? undefined : toSeconds(endedAt),
    tasks: tasks.flatMap(
      (progress) =>
        taskRecord(
          progress,
          now,
          own.find(
            ({ rule, part, by }) =>
              rule === progress.step.id &&
              part === progress.step.part &&
              (progress.step.role === 'all' || roleOf(by) === progress.step.role) &&
              progress.step.tasks?.[0] === progress.task,
          ),
        ) ?? [],
    ),
  };
}

/** A task that never applied, or that ceased to before anyone had to act, is left out. */
function taskRecord(
  { step, task, role, openSince, doneAt, took, overdue }: Progress,
  now: number,
  breach?: Finding,
): TaskRecord | undefined {
  if (doneAt === undefined && openSince === undefined && !overdue && !breach) return undefined;
  const unbroken = doneAt === undefined ? (overdue ? 'missed' : 'open') : overdue ? 'late' : 'done';
  const state = breach && !overdue ? 'broken' : unbroken;
  const moment = state === 'broken' ? breach?.at : doneAt;
  const at = moment === undefined ? undefined : toSeconds(moment);
  return { rule: step.id, role, label: task.label, state, at, took: toSeconds(took + now - (openSince ?? now)) };
}
