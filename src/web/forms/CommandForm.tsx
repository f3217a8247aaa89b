import type { ReactNode } from 'react';
import type { Command } from '../../operations/commands/command.ts';
import { commandName } from '../../operations/commands/names.ts';
import { figure } from '../../operations/radio/particulars.ts';
import { useDesk } from '../desk/context.ts';
import { useWords, type Words } from '../language/useWords.ts';
import { isSameCommand, useHinted } from './hint.ts';
import type { Values } from './shape.ts';

/** A figure with a decimal comma or point. */
export const FIGURE = { inputMode: 'decimal', pattern: String.raw`\s*-?\d+([.,]\d+)?\s*` } as const;

export const figureIn = (written: string): number | undefined => (written === '' ? undefined : figure(written));

/** A value as it stands in a text field. */
export const asTyped = (value: unknown, written: Words['figure']): string | undefined =>
  typeof value === 'number' ? written(value) : typeof value === 'string' ? value : undefined;

/** Reads a form's fields by name, trimmed. */
export function fieldsOf(form: HTMLFormElement): (name: string) => string {
  const data = new FormData(form);
  return (name) => {
    const value = data.get(name);
    return typeof value === 'string' ? value.trim() : '';
  };
}

const contentsOf = (form: HTMLFormElement): string => JSON.stringify([...new FormData(form)]);

interface Props {
  readonly does: Command['do'];
  /** The command's fields that the form cannot change. A hint that has others is not for it. */
  readonly about?: Values;
  readonly label: string;
  readonly command: (field: (name: string) => string) => Command;
  readonly onDone?: (field: (name: string) => string) => void;
  readonly primary?: boolean | undefined;
  readonly children: ReactNode;
}

/** A few fields and the button that makes a command of them. What was typed stays until the command is accepted. */
export function CommandForm({ does, about, label, command, onDone, primary, children }: Props) {
  const { give } = useDesk();
  const isHinted = useHinted(does, about) !== undefined;
  return (
    <form
      className="row command-form"
      onSubmit={(event) => {
        event.preventDefault();
        const form = event.currentTarget;
        const field = fieldsOf(form);
        const given = contentsOf(form);
        void give(command(field)).then((accepted) => {
          if (!accepted) return;
          // What was typed while the answer was on its way is the next command.
          if (contentsOf(form) === given) form.reset();
          onDone?.(field);
        });
      }}
    >
      {children}
      <button className={`${primary ? 'primary' : ''} ${isHinted ? 'hinted' : ''}`}>{label}</button>
    </form>
  );
}

/** Without `children` it bears the command's name. */
export function CommandButton({
  command,
  primary,
  className = '',
  children,
}: {
  command: Command;
  primary?: boolean;
  className?: string;
  children?: ReactNode;
}) {
  const { say } = useWords();
  const { give, hint } = useDesk();
  return (
    <button
      type="button"
      className={`${primary ? 'primary' : className} ${isSameCommand(command, hint) ? 'hinted' : ''}`}
      onClick={() => void give(command)}
    >
      {children ?? say(commandName(command))}
    </button>
  );
}
