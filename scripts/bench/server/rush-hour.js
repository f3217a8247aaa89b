/** Two hours of the S-bane from 07:00, with a second signaller north of the city. */
const EXERCISE = {
  format: 1,
  network: 's-bane',
  timetable: 's-bane',
  start: '2026-03-02T07:00:00',
  duration: 7260,
  signallers: [{ id: 'north', covers: ['1', '2'].map((track) => ({ track, fromKm: 44, toKm: 75.82 })) }],
};

/** Uploads it as an instructor would, and returns the name to start it by. */
export async function addRushHour(server) {
  const { draft } = await server.call('uploads/preview?file=rush-hour.json', EXERCISE);
  return (await server.call('uploads', { draft })).scenario;
}
