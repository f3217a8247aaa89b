import type { Scenario, Timetable } from '../../exercise/scenario.ts';
import { InputError } from '../../kernel/input-error.ts';
import { someOf } from '../../kernel/listing.ts';
import { text } from '../../kernel/text.ts';
import type { NetworkFile } from '../../network/network-file.ts';
import { builtInNames, builtInPath } from '../built-in.ts';
import { openDocument } from '../document.ts';
import { readNetwork } from '../scenario-reader.ts';
import { unpackScenario } from '../scenario-writer.ts';
import type { Ground } from '../service-day.ts';
import type { Findings } from '../validate/findings.ts';
import { validatePattern } from '../validate/pattern.ts';
import type { Shelf } from '../validate/scenario.ts';
import { stemOf, uploadKey, type Shelved, type Use } from './upload.ts';

const builtIn = (kind: 'network' | 'timetable', name: string) =>
  builtInNames(kind).find((each) => each === uploadKey(name));

/** What is built in, and one instructor's uploads. A name is only ever compared with theirs, and never taken for a path. */
export class UploadShelf implements Shelf {
  readonly uses: Use[] = [];

  constructor(
    private readonly uploads: readonly Shelved[],
    private readonly findings: Findings,
  ) {}

  network(name: string): NetworkFile {
    const known = builtIn('network', name);
    return known ? readNetwork(known) : this.take('network', name).network;
  }

  timetable(name: string, date: string, ground: Ground): Timetable | undefined {
    const known = builtIn('timetable', name);
    if (known) return validatePattern(openDocument(builtInPath('timetable', known)), ground, this.findings);
    const { timetable, start } = this.take('timetable', name);
    const day = start.slice(0, 10);
    if (day !== date)
      this.findings.note(
        text(
          `Køreplanen har turene fra ${day}, og øvelsen kører dem ${date}.`,
          `The timetable has the trips of ${day}, and the exercise runs them on ${date}.`,
        ),
      );
    return timetable;
  }

  /** A path finds an upload by its last part, so that an exercise can be the same here as on the command line. */
  private take(kind: 'network' | 'timetable', name: string): Scenario {
    // A network that came with a timetable lends its name to that too.
    const own = this.uploads.filter((each) => each.kind === kind);
    if (kind === 'timetable') own.push(...this.uploads.filter((each) => each.kind === 'network' && each.isDay));
    const [whole, stem] = [uploadKey(name), uploadKey(stemOf(name))];
    const upload =
      own.find((each) => uploadKey(each.name) === whole) ??
      own.find((each) => uploadKey(stemOf(each.file)) === stem) ??
      own.find((each) => uploadKey(each.name) === stem);
    if (!upload) {
      const names = [...own.map((each) => each.name), ...builtInNames(kind)];
      const subject = kind === 'network' ? 'nettet' : 'køreplanen';
      throw new InputError(
        text(
          `${subject} "${name}" er hverken indbygget eller blandt dine filer (${someOf(names, 'da')}); upload filen først`,
          `"${name}" is neither a built-in ${kind} nor one of your uploads (${someOf(names)}); upload it first`,
        ),
      );
    }
    this.uses.push({ id: upload.id, hash: upload.scenario.hash });
    return unpackScenario(upload.scenario.body);
  }
}
