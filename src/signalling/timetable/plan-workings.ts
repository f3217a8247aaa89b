import { fieldOf } from '../../kernel/entries.ts';
import { grouped } from '../../kernel/grouped.ts';
import { InputError, rejectAt } from '../../kernel/input-error.ts';
import { present } from '../../kernel/invariant.ts';
import { text } from '../../kernel/text.ts';
import { minutes, seconds, type Ms } from '../../kernel/units.ts';
import { IN_NETWORK, noStationIn } from '../../network/lists.ts';
import { opposite, type Network } from '../../network/network.ts';
import { itinerariesOn } from '../route-setting/itinerary.ts';
import { tripAt, type Trip } from './trip.ts';
import { Working } from './working.ts';

/** A train turns into a later trip only if it has this long, and need not wait longer than that. */
const SHORTEST_TURN: Ms = minutes(3);
const LONGEST_TURN: Ms = minutes(20);

/** From one train's departure until the next can stand at the same platform. */
const CLEARING_TIME: Ms = minutes(2);

export const firstDeparture = (working: Working): Ms => working.stops[0]?.departure ?? 0;
export const lastArrival = (working: Working): Ms => working.stops.at(-1)?.arrival ?? 0;

/** Turns trips into workings, in order of departure, and decides which train turns into which. */
export function planWorkings(network: Network, trips: readonly Trip[], midnight: Ms): Working[] {
  const itineraryFor = itinerariesOn(network);

  const workings = trips.map(({ number, line, calls }) => {
    const stops = calls.map(({ station: name, arrival, departure }) => {
      const station = network.stations.get(name);
      if (!station)
        rejectAt(
          IN_NETWORK.stations.lacking(name, fieldOf(tripAt(number), 'calls', { station: name })),
          noStationIn(network.name, name),
        );
      return { station, arrival: midnight + seconds(arrival), departure: midnight + seconds(departure) };
    });
    const itinerary = itineraryFor(calls);
    if (itinerary.origins.length === 0)
      throw new InputError(
        text(
          `intet spor fører gennem stationerne i rækkefølge, fra ${calls[0]?.station ?? ''} til ${calls.at(-1)?.station ?? ''}`,
          `no track leads through its stations in order, from ${calls[0]?.station ?? ''} to ${calls.at(-1)?.station ?? ''}`,
        ),
        tripAt(number),
      );
    return new Working(number, line, stops, itinerary);
  });
  workings.sort((a, b) => firstDeparture(a) - firstDeparture(b));

  const startingAt = grouped(workings, ({ stops }) => stops[0]?.station);
  const endingAt = grouped(workings, ({ stops }) => stops.at(-1)?.station);
  for (const arriving of workings.toSorted((a, b) => lastArrival(a) - lastArrival(b))) {
    const turning = itineraryFor(
      arriving.stops.map(({ station }) => ({ station: station.name })),
      'turning',
    );
    const heading = turning.origins[0]?.direction;
    if (!heading) continue;
    // The way to a platform for turning may not start where its own train is to come in.
    if (arriving.follows && !turning.leadsOnFrom(arriving.follows.itinerary.termini)) continue;
    const terminus = present(arriving.stops.at(-1), 'stop').station;
    const leaving = startingAt.get(terminus)?.find((other) => {
      const wait = firstDeparture(other) - lastArrival(arriving);
      if (wait < SHORTEST_TURN || wait > LONGEST_TURN || other.follows) return false;
      return other.itinerary.origins.some(
        ({ edge, direction }) =>
          direction === opposite(heading) &&
          edge.platform?.deadEnd === heading &&
          other.itinerary.leadsOnFrom(turning.termini),
      );
    });
    if (!leaving) continue;
    // It may not wait there so long that a later arrival finds no platform.
    const platforms = terminus.platforms.filter(({ deadEnd }) => deadEnd === heading).length;
    const laterArrivals = (endingAt.get(terminus) ?? []).filter(
      (other) =>
        lastArrival(other) > lastArrival(arriving) && lastArrival(other) < firstDeparture(leaving) + CLEARING_TIME,
    );
    if (laterArrivals.length >= platforms) continue;
    arriving.itinerary = turning;
    arriving.followedBy = leaving;
    leaving.follows = arriving;
  }
  return workings;
}
