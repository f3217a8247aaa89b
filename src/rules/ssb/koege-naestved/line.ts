import { text } from '../../../kernel/text.ts';
import type { Mm } from '../../../kernel/units.ts';
import type { Marker, Network } from '../../../network/network.ts';
import type { Railway } from '../../../operations/railway.ts';
import type { TestSite } from '../../../operations/test-line/site.ts';
import { TestLine } from '../../../operations/test-line/test-line.ts';
import { neededBy } from '../needed.ts';

const needed = neededBy('SSB-118-2021', 'network');

const kmAt = ({ before, beyond }: Marker): Mm => Math.max(before.km, beyond.km);

/** The places that SSB 118-2021 speaks of. East is towards Næstved. */
function survey({ markers, sections }: Network): TestSite {
  const marker = (id: string) => needed(markers.get(id), text(`mærke ${id}`, `marker ${id}`));
  const between = (from: string, to: string) =>
    [...sections.values()].filter(({ edges }) =>
      edges.every(({ km }) => kmAt(marker(from)) <= km && km < kmAt(marker(to))),
    );

  // ETCS runs on through its usual end at km 49.9 (SSB-118-2021:1.4.2) to the temporary border (SSB-118-2021:1.4.1).
  // The old signals on that track then mean nothing to a test train (SSB-118-2021:2.3).
  const usual = new Map(between('KG-1', 'SG-1').map((section) => [section, section.lineside]));
  // ETCS ends 100 m sooner for a train towards Næstved than it begins for one from there.
  const astride = between('SG-1', 'SG-2').map((section) => ({ section, area: section.lineside }));
  return {
    // SSB-118-2021:2.1, from one entry signal to the other.
    sections: between('Kj-E0', 'Næ-I'),
    exits: [marker('Næ-U1'), marker('Næ-U2')],
    border: marker('SG-2'),
    convert(toEtcs) {
      for (const [section, area] of usual) section.lineside = toEtcs ? undefined : area;
      for (const { section, area } of astride) section.lineside = toEtcs && area ? { ...area, only: 'east' } : area;
    },
  };
}

/** A scenario without a test programme finds the line under ETCS, with its crossings at work. */
export function lendTheLine(railway: Railway): void {
  const site = survey(railway.network);
  if (railway.testProgramme) railway.testLine = new TestLine(railway, site, railway.testProgramme);
  else site.convert(true);
}
