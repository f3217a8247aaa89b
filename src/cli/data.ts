import { InputError } from '../kernel/input-error.ts';
import { backUp, mustHoldData, openDatabase } from '../server/store/database.ts';
import { INVITATION_DAYS, People } from '../server/store/people.ts';

export interface DataOptions {
  readonly data: string;
}

export function backup(file: string, { data }: DataOptions): void {
  backUp(data, file);
  console.log(`Backed up to ${file}. To restore, stop the server and put it in an empty data folder as sporklar.db.`);
}

/** The way back in for an instructor who has forgotten their password. */
export function invite(name: string | undefined, { data }: DataOptions): void {
  mustHoldData(data);
  const db = openDatabase(data);
  try {
    const people = new People(db);
    const person = name === undefined ? undefined : people.instructorNamed(name)?.person;
    if (name !== undefined && !person) throw new InputError(`there is no instructor called "${name}"`, { file: data });
    console.log(
      `Add this to the server's address. It works once, within ${INVITATION_DAYS} days:\n/#/invitation/${people.invite(person)}`,
    );
  } finally {
    db.close();
  }
}
