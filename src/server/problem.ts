import { text, type Text } from '../kernel/text.ts';

/** Something that a caller is to be told, with the HTTP status that goes with it. */
export class Problem extends Error {
  readonly text: Text;

  constructor(
    readonly status: number,
    da: string,
    en: string,
  ) {
    super(en);
    this.text = text(da, en);
  }
}

export const notSignedIn = () => new Problem(401, 'Du er ikke logget ind.', 'You are not signed in.');
export const forInstructors = () => new Problem(403, 'Det kan kun en instruktør.', 'Only an instructor can do that.');
export const noSuchExercise = () => new Problem(404, 'Du har ikke sådan en øvelse.', 'You have no such exercise.');
export const tryAgain = (): Problem => new Problem(503, 'Prøv igen om lidt.', 'Try again in a moment.');
export const exerciseIsOver = () => new Problem(409, 'Øvelsen er slut.', 'The exercise is over.');

/** What to tell the caller of an error. Nothing, if it is a bug. */
export function problemIn(error: unknown): Problem | undefined {
  if (error instanceof Problem) return error;
  const code = error instanceof Error && 'code' in error ? String(error.code) : '';
  if (code === 'SQLITE_FULL')
    return new Problem(
      507,
      'Serverens disk er fuld, så det blev hverken gemt eller udført. Alt tidligere er gemt. Frigør plads, og prøv igen.',
      "The server's disk is full, so that was neither saved nor done. Everything before it is safe. Free some space and try again.",
    );
  if (/^SQLITE_(IOERR|READONLY|BUSY|CANTOPEN)/.test(code))
    return new Problem(
      507,
      `Serveren kan ikke skrive til sin datamappe (${code}), så det blev hverken gemt eller udført. Er disken fuld?`,
      `The server cannot write to its data folder (${code}), so that was neither saved nor done. Is the disk full?`,
    );
  return undefined;
}
