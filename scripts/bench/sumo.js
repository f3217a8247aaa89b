// Writes a scenario's network and trips for SUMO, and runs them there with its rail model under moving block.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { timed } from './timing.js';

const element = (name, attributes, ...children) =>
  `<${name} ${Object.entries(attributes)
    .map(([key, value]) => `${key}="${value}"`)
    .join(' ')}>${children.join('')}</${name}>`;

/** The stations that a trip passes, with the metres run and the highest speed since the one before. */
function stationsPassed({ itinerary }, { routesFrom }) {
  const [origin] = itinerary.origins;
  const passed = [{ station: origin.edge.platform.station, metres: 0, speed: 0 }];
  let [metres, speed] = [0, 0];
  for (let [hop] = itinerary.hops(routesFrom(origin.edge, origin.direction), 1); hop; [hop] = itinerary.after(hop))
    for (const edge of hop.route.edges) {
      const station = edge[hop.route.direction].stop?.platform.station;
      if (station !== passed[0].station)
        [metres, speed] = [metres + edge.length / 1000, Math.max(speed, edge.speed / 1000)];
      if (!station || station === passed.at(-1).station) continue;
      passed.push({ station, metres, speed });
      [metres, speed] = [0, 0];
    }
  return passed;
}

/**
 * SUMO is given an easier railway than ours: one edge each way between two stations, a signal at each station, no
 * turning trains and no track used both ways.
 */
function inputsFor(scenario, source) {
  const network = source.buildNetwork(scenario.network);
  const workings = source.planWorkings(network, scenario.timetable.trips, 0);
  const stock = scenario.stock.find(({ id }) => id === scenario.timetable.stock);
  const stations = [...network.stations.values()];
  const [nodes, edges, connections] = [new Map(), new Map(), new Set()];

  const vehicles = workings.map((working) => {
    const { direction } = working.itinerary.origins[0];
    const nodeAt = (station, part = '') => {
      const id = `${direction}${stations.indexOf(station)}${part}`;
      const [x, y] = station.platforms[0].stoppingMarks[0].edge.drawn[0];
      nodes.set(id, {
        id,
        x: x + (direction === 'east' ? -60 : 60) * (part ? 1 : 0),
        y: y + (direction === 'east' ? 0 : 20),
      });
      return id;
    };
    const way = stationsPassed(working, source).map(({ station, metres, speed }, index, all) => {
      const from = index === 0 ? nodeAt(station, 'start') : nodeAt(all[index - 1].station);
      const [to, id] = [nodeAt(station), `${from}-${nodeAt(station)}`];
      if (!edges.has(id))
        edges.set(id, { id, from, to, length: Math.max(metres, 200), speed: speed || 20, allow: 'rail_urban' });
      return { station, id };
    });
    way
      .slice(1)
      .forEach(({ id }, index) =>
        connections.add(element('connection', { from: way[index].id, to: id, fromLane: 0, toLane: 0 })),
      );
    const stops = working.stops.map(({ station, departure }) =>
      element('stop', {
        lane: `${way.find((each) => each.station === station).id}_0`,
        endPos: -5,
        duration: 15,
        until: departure / 1000,
      }),
    );
    const depart = Math.max(0, working.stops[0].departure / 1000 - 45);
    const route = element('route', { edges: way.map(({ id }) => id).join(' ') });
    return element('vehicle', { id: working.number, type: 'train', depart, departPos: 'stop' }, route, ...stops);
  });

  const isOnTheWay = (id) => ['from', 'to'].every((end) => [...edges.values()].some((edge) => edge[end] === id));
  const type = {
    id: 'train',
    vClass: 'rail_urban',
    carFollowModel: 'Rail',
    trainType: 'RB425',
    length: stock.length,
    maxSpeed: stock.maxSpeed / 3.6,
  };
  return {
    nodes: [...nodes.values()].map((node) =>
      element('node', { ...node, type: isOnTheWay(node.id) ? 'rail_signal' : 'dead_end' }),
    ),
    edges: [...edges.values()].map((edge) => element('edge', edge)),
    connections: [...connections],
    routes: [element('vType', type), ...vehicles],
    begin: Math.max(0, workings[0].stops[0].departure / 1000 - 60),
  };
}

/** The seconds that SUMO takes to run every trip to its end. Converting the network is not counted. */
export function secondsInSumo(scenario, source, folder) {
  const { begin, ...inputs } = inputsFor(scenario, source);
  const file = (name) => join(folder, `${name}.xml`);
  for (const [name, lines] of Object.entries(inputs))
    writeFileSync(file(name), `<${name}>\n${lines.join('\n')}\n</${name}>\n`);
  const offline = ['--xml-validation', 'never'];
  timed('netconvert', [
    ...offline,
    '-n',
    file('nodes'),
    '-e',
    file('edges'),
    '-x',
    file('connections'),
    '-o',
    file('net'),
    '--no-turnarounds',
    '--no-internal-links',
  ]);
  const { seconds, stdout } = timed('sumo', [
    ...[
      ...offline,
      '--xml-validation.net',
      'never',
      '--xml-validation.routes',
      'never',
      '-n',
      file('net'),
      '-r',
      file('routes'),
    ],
    ...[
      '--begin',
      begin,
      '--step-length',
      0.25,
      '--railsignal-moving-block',
      '--no-step-log',
      '--duration-log.statistics',
    ].map(String),
  ]);
  const trips = scenario.timetable.trips.length;
  if (!new RegExp(`Inserted: ${trips}\\b`).test(stdout) || !/Running: 0\b/.test(stdout) || /Teleports/.test(stdout))
    throw new Error(`SUMO did not run all ${trips} trips to their end:\n${stdout}`);
  return seconds;
}
