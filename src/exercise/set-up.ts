import { firstShowing, midnightBefore, parseLocalTime } from '../kernel/clock.ts';
import { fieldOf, spotAt, type Spot } from '../kernel/entries.ts';
import { rejectAt } from '../kernel/input-error.ts';
import { present } from '../kernel/invariant.ts';
import { perObject } from '../kernel/once.ts';
import { text } from '../kernel/text.ts';
import { kilometres, minutes, seconds, toSeconds, type Ms } from '../kernel/units.ts';
import { buildNetwork } from '../network/build/build-network.ts';
import { stretchOf } from '../network/build/place-areas.ts';
import { IN_NETWORK } from '../network/lists.ts';
import type { NetworkFile, StretchEntry } from '../network/network-file.ts';
import type { Network } from '../network/network.ts';
import { placeAt } from '../network/place.ts';
import { sectionsOn } from '../network/surroundings.ts';
import { neverPossible } from '../operations/commands/carry-out.ts';
import { OpenLineJob } from '../operations/open-line-work.ts';
import { sameName } from '../operations/orders/course.ts';
import { Railway } from '../operations/railway.ts';
import { judgedRule } from '../rules/rulebooks.ts';
import type { Emit } from '../signalling/events.ts';
import { Service } from '../signalling/route-setting/service.ts';
import { Signalling } from '../signalling/signalling.ts';
import { firstDeparture, planWorkings } from '../signalling/timetable/plan-workings.ts';
import { tripAt } from '../signalling/timetable/trip.ts';
import { consistOf, stockOf } from '../world/consist.ts';
import type { StockEntry } from '../world/stock.ts';
import { World } from '../world/world.ts';
import { IN_SCENARIO, notJudged, rejectKm, scriptLineAt } from './lists.ts';
import { planGangs } from './plan-gangs.ts';
import { planShuntingAreas } from './plan-shunting-areas.ts';
import { programmeOf } from './plan-tests.ts';
import { planWork } from './plan-work.ts';
import type { Scenario } from './scenario.ts';

/** A trip that ends this long before the start has no bearing on the exercise. */
const STILL_AT_ITS_TERMINUS: Ms = minutes(20);

const sharedNetwork = perObject(buildNetwork);

/** An SSB can switch track with lineside signals over to ETCS during a run. Nothing else in a network changes. */
export const neverChanges = ({ lineside }: NetworkFile): boolean => lineside === undefined;

export const networkOf = (file: NetworkFile): Network => (neverChanges(file) ? sharedNetwork : buildNetwork)(file);

/** The one with this name or, failing that, with this name in another letter case. */
export const inAnyCase = <T>(all: readonly T[], nameOf: (each: T) => string, name: string): T | undefined =>
  all.find((each) => nameOf(each) === name) ?? all.find((each) => nameOf(each).toLowerCase() === name.toLowerCase());

export function stockNamed({ stock, network }: Scenario, id: string, user: Spot): StockEntry {
  const [place, known] = [fieldOf(user, 'stock'), stock.map((each) => each.id).join(', ')];
  const entry =
    inAnyCase(stock, (each) => each.id, id) ??
    rejectAt(
      IN_SCENARIO.stock.lacking(id, place),
      text(`materiellet "${id}" findes ikke; der er ${known}`, `there is no stock "${id}"; there is ${known}`),
    );
  if (network.rulebook === 'ORF' && (!entry.etcs || entry.ici))
    rejectAt(
      place,
      text(
        `et net under ORF kræver materiel med ETCS alene, og det er "${entry.id}" ikke`,
        `a network under ORF needs stock with ETCS alone, which "${entry.id}" is not`,
      ),
    );
  if (network.rulebook === 'SR') {
    if (entry.atc === undefined || entry.etcs || entry.ici)
      rejectAt(
        place,
        text(
          `et net under SR kræver materiel med "atc" og intet andet system, og det er "${entry.id}" ikke`,
          `a network under SR needs stock with "atc" and no other system, which "${entry.id}" is not`,
        ),
      );
  } else if (entry.atc !== undefined && !entry.etcs)
    rejectAt(
      place,
      text(
        `"${entry.id}" kører efter ydre signaler og kræver et net med "rulebook: SR"`,
        `"${entry.id}" runs by lineside signals, and needs a network with "rulebook: SR"`,
      ),
    );
  if (network.rulebook !== 'ORF' && entry.etcs)
    rejectAt(
      place,
      text(
        `"${entry.id}" har ETCS og kræver et net med "rulebook: ORF"`,
        `"${entry.id}" has ETCS, and needs a network with "rulebook: ORF"`,
      ),
    );
  return entry;
}

/**
 * Builds a scenario's railway. If timetabled trains are under way at the start, its clock is set back to when the
 * first of them left, so that they get where they are by running there.
 */
export function buildRailway(scenario: Scenario, emit: Emit): Railway {
  const network = networkOf(scenario.network);
  scenario.script.forEach((line, index) => {
    const refusal = neverPossible(network, line.by, line);
    if (refusal) rejectAt(scriptLineAt(line, index), refusal.reason);
  });
  scenario.lapses?.forEach(({ rule }, index) => {
    if (!judgedRule(rule)) rejectAt(fieldOf(spotAt('lapses', index), 'rule'), notJudged(rule));
  });
  if (scenario.focus && !network.stations.has(scenario.focus))
    IN_NETWORK.stations.rejectUnknown(scenario.focus, spotAt('focus'));

  const start = present(parseLocalTime(scenario.start), 'start');
  const change = scenario.timetable?.clockChange;
  const midnight = -seconds(firstShowing(toSeconds(start - midnightBefore(start)), change));
  const trips = (scenario.timetable?.trips ?? []).filter(({ calls }) => {
    return midnight + seconds(calls.at(-1)?.arrival ?? 0) > -STILL_AT_ITS_TERMINUS;
  });
  const workings = planWorkings(network, trips, midnight);
  const begins = workings[0] ? Math.min(0, seconds(Math.floor(firstDeparture(workings[0]) / 1000)) - minutes(1)) : 0;

  const signalling = new Signalling(new World(network), emit, begins);
  const stock =
    scenario.timetable && stockOf(consistOf(stockNamed(scenario, scenario.timetable.stock, spotAt('timetable'))));
  const tooLong = workings.find(
    ({ itinerary }) => stock && !itinerary.origins.some((origin) => signalling.world.build(stock, origin)),
  );
  if (tooLong)
    rejectAt(
      tripAt(tooLong.number),
      text(
        'ved den første perron ville togets bagende stå bag sporstopperen',
        'at its first platform, the tail of its train would be beyond the buffer stop',
      ),
    );
  const clockChange = change && { ...change, at: change.at + toSeconds(midnight) };
  const railway = new Railway(signalling, new Service(signalling, workings, stock), start, clockChange);
  staff(scenario, railway);
  planWork(scenario, railway);
  railway.testProgramme = programmeOf(scenario, network);
  railway.eventful ||= railway.testProgramme !== undefined;
  planGangs(scenario, railway);
  planShuntingAreas(scenario, railway);
  for (const entry of scenario.jobs ?? []) {
    if (!placeAt(network.tracks, entry.track, kilometres(entry.km), 'east'))
      rejectKm(IN_SCENARIO.jobs.at(entry), 'km', entry.km, entry.track);
    if (railway.openLineJobs.some((job) => sameName(job.entry.id, entry.id)))
      rejectAt(IN_SCENARIO.jobs.at(entry), text('et andet arbejde har samme id', 'another job has the same id'));
    railway.openLineJobs.push(new OpenLineJob(entry, railway));
    railway.eventful = true;
  }
  return railway;
}

function staff({ signallers = [] }: Scenario, railway: Railway): void {
  const { network, control } = railway;
  const sectionsOf = (entry: StretchEntry, place: Spot) => {
    const sections = sectionsOn(network, [stretchOf(entry)]);
    return sections.length > 0
      ? sections
      : rejectAt(
          IN_NETWORK.tracks.lacking(entry.track, fieldOf(place, 'covers', entry)),
          text(
            `der er intet spor "${entry.track}" fra km ${entry.fromKm} op til ${entry.toKm}`,
            `there is no track "${entry.track}" from km ${entry.fromKm} up to ${entry.toKm}`,
          ),
        );
  };
  for (const signaller of signallers) {
    const { id, covers: stretches = [], relieves, at = 0 } = signaller;
    const [incoming, place] = [`signaller:${id}` as const, IN_SCENARIO.signallers.at(signaller)];
    if (control.signallers.includes(incoming))
      rejectAt(place, text('en anden trafikleder har samme id', 'another signaller has the same id'));
    if (relieves) {
      const outgoing =
        control.signallers.find((desk) => desk === relieves) ??
        rejectAt(
          fieldOf(place, 'relieves'),
          text(
            `"${relieves}" er ikke en af ${control.signallers.join(', ')}`,
            `"${relieves}" is not one of ${control.signallers.join(', ')}`,
          ),
        );
      control.reliefs.push({ incoming, outgoing, from: seconds(at), logReadAt: undefined, done: false });
    }
    control.add(
      incoming,
      stretches.flatMap((entry) => sectionsOf(entry, place)),
    );
  }
  // ORF:2716 needs a second pair of eyes.
  if (network.rulebook === 'ORF' && control.signallers.length === 1) control.add('signaller:second', []);
  railway.eventful = control.reliefs.length > 0;
}
