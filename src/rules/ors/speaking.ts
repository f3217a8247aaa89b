import type { Text } from '../../kernel/text.ts';
import type { Command } from '../../operations/commands/command.ts';
import type { Content, DriverReport, SignallerMessage } from '../../operations/radio/content.ts';
import type { Situation, Task } from '../engine/procedure.ts';

/** The latest message of a kind in this case, whether or not it has been confirmed. */
export const said = <Kind extends Content['kind']>({ railway, train, since }: Situation, kind: Kind) =>
  railway.radio.latest(train, kind, since);

/** The same, once it is valid (ORS:CS.11). */
export const agreed = <Kind extends Content['kind']>({ railway, train, since }: Situation, kind: Kind) =>
  railway.radio.confirmed(train, kind, since);

export const did = ({ railway, train, since }: Situation, name: Command['do']): boolean =>
  railway.done(train, name, since).length > 0;

/** Safety messages go one at a time (ORS:CS.12), so nobody is expected to speak while an exchange is unfinished. */
export const lineIsFree = ({ railway, train }: Situation): boolean =>
  !railway.radio.open.some((message) => message.train === train);

/** A command from the signaller's radio, as soon as the line is free. */
export const whenFree = (situation: Situation, command: Command | false | undefined): Command | false | undefined =>
  lineIsFree(situation) && command;

export const tell = (situation: Situation, message: SignallerMessage) =>
  whenFree(situation, { do: 'radio.tell', train: situation.train.number, message });

/** A driver's task of making one report. */
export function reporting<Cause>(
  label: Text,
  kind: DriverReport['kind'],
  report: (situation: Situation<Cause>) => DriverReport | false | undefined,
  fulfilledBy: Task<Cause>['fulfilledBy'] = (situation) => said(situation, kind),
): Task<Cause> {
  return {
    label,
    appliesWhen: (situation) => lineIsFree(situation) && report(situation),
    fulfilledBy,
    next: (situation) => {
      const message = report(situation);
      return message && { do: 'radio.report', train: situation.train.number, message };
    },
  };
}
