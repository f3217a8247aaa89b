/** Picks from lists, the same way in every run. */
export function chooser(seed) {
  let state = seed + 1;
  const share = () => (state = (state * 48_271) % 0x7fffffff) / 0x7fffffff;
  share();
  return Object.assign((list) => list[Math.floor(share() * list.length)], { share });
}

export function anyFault({ state, setting }, pick) {
  const train = pick(state.truth.trains.filter(({ speed }) => speed > 0)).number;
  const fault = pick([
    { fault: 'data-radio', train, minutes: 1, clearsAfter: 500 },
    { fault: 'passenger-alarm', train, minutes: 2 },
    { fault: 'point-detection', point: pick(setting.map.points).id, minutes: 3 },
    { fault: 'axle-counter', section: pick(setting.map.sections).id, minutes: 3 },
  ]);
  return { do: 'fault.start', ...fault };
}

function atTheSignallers({ state, setting }, pick) {
  const locked = Object.keys(state.points).find((id) => state.points[id].lock === 'local');
  const byHand = state.trains.find(({ number, automatic }) => !automatic && !state.others[number]);
  const own = pick(state.trains.filter(({ number }) => !state.others[number]));
  if (locked) return { do: 'point.unlock', point: locked };
  if (byHand) return { do: 'train.automatic', train: byHand.number, on: true };
  return pick([
    { do: 'point.lock', point: pick(setting.map.points).id },
    { do: 'train.automatic', train: own.number, on: false },
    { do: 'section.examine', section: own.section },
    { do: 'log.write', text: `Tog ${own.number} er i ${own.section}.` },
  ]);
}

function inTheCab({ state: { train, advice } }, pick) {
  if (advice?.en.includes('AM')) return { do: 'train.mode', train, mode: 'AM' };
  return pick([
    { do: 'train.horn', train },
    { do: 'train.sand', train, on: pick([true, false]) },
  ]);
}

/** What a trainee does next: the checklist's next step if there is one, and else some of the seat's everyday work. */
export function nextCommand(desk, pick) {
  const { desk: kind, checklists } = desk.state;
  const byTheBook = checklists.flatMap(({ items }) => items).find(({ next }) => next)?.next;
  if (byTheBook) return byTheBook;
  if (kind === 'signaller') return atTheSignallers(desk, pick);
  return kind === 'driver' ? inTheCab(desk, pick) : { do: 'log.write', text: 'Intet at bemærke.' };
}
