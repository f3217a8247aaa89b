import { describe, expect, it } from 'vitest';
import { driver, east, play, runUntil, signaller, start, trainIn } from '../../../../test/support/play.ts';
import { seconds, toKmh } from '../../../kernel/units.ts';
import { sign } from '../../../network/network.ts';
import { FIELD_NAMES } from '../../commands/field-names.ts';
import { whereIs } from '../../railway.ts';
import { MESSAGES } from '../content.ts';
import { PARTICULARS } from '../particulars.ts';
import { mobileOf } from '../reach.ts';

const spoken = (exercise) => exercise.railway.radio.transcript.map(({ words }) => words.da);
const say = (at, by, message, more) => ({ at, by, do: 'radio.advise', message, ...more });
const ICI = {
  id: 'ici',
  length: 20,
  weight: 60,
  power: 600,
  maxSpeed: 100,
  acceleration: 0.6,
  braking: 0.9,
  electric: false,
  ici: true,
};

describe('every kind of message', () => {
  it('ORS:CS.6 has its own name in Danish, and a gloss in English', () => {
    expect(new Set(MESSAGES.map(({ kind }) => kind)).size).toBe(MESSAGES.length);
    expect(MESSAGES.filter(({ name }) => name.da === name.en).map(({ kind }) => kind)).toEqual([]);
  });

  it('has a label for each of its fields', () => {
    const fields = new Set(MESSAGES.flatMap(({ schema }) => Object.keys(schema.shape)));
    expect([...fields, ...PARTICULARS].filter((field) => !FIELD_NAMES[field])).toEqual([]);
  });
});

describe('a message between desks', () => {
  const fault = { kind: 'attend-fault', element: 'P1' };

  it('ORS:CS.10, ORS:CS.30, ORS:CS.33, ORS:CS.35, ORS:CS.38, ORS:CS.44 and ORS:CS.66 follows the fixed pattern, with no train', () => {
    const { exercise, findings } = play({
      duration: 30,
      scripted: ['maintenance-coordinator'],
      script: [
        say(0, 'maintenance-coordinator', fault),
        { at: 20, by: 'maintenance-coordinator', do: 'radio.confirm', correct: true },
      ],
    });
    expect(findings).toEqual([]);
    expect(spoken(exercise)).toEqual([
      'Teknikeren, her er drift- og vedligeholdelseskoordinatoren. Skifter.',
      'Her er teknikeren. Skifter.',
      'Dette er en sikkerhedsmelding. Tag ud til fejlen. Det gælder papa-et. Skifter.',
      'Modtaget: »Tag ud til fejlen. Det gælder papa-et.« Skifter.',
      'Korrekt.',
    ]);
  });

  it('ORS:CS.27 needs no read-back if it has no bearing on safety', () => {
    const { exercise } = play({
      duration: 5,
      script: [say(0, 'maintenance-coordinator', { kind: 'fault-plan', element: 'P1' })],
    });
    expect(exercise.railway.radio.open).toEqual([]);
    expect(spoken(exercise).join()).not.toContain('sikkerhedsmelding');
  });

  it('ORS:CS.24 and ORS:CS.41 is said again when its receiver asks', () => {
    const { exercise } = play({
      duration: 2,
      scripted: ['technician'],
      script: [
        say(0, 'maintenance-coordinator', fault),
        { at: 1, by: 'technician', do: 'radio.say-again', exchange: 1 },
      ],
    });
    expect(spoken(exercise).slice(-2)).toEqual([
      'Gentag.',
      'Jeg gentager. Tag ud til fejlen. Det gælder papa-et. Skifter.',
    ]);
  });

  it('is refused from a role that does not send it, to one that does not get it, and to a cab with no train named', () => {
    const { script } = play({
      duration: 1,
      script: [
        say(0, 'technician', fault),
        say(0, 'maintenance-coordinator', fault, { desk: 'shunter' }),
        signaller(0, 'radio.tell', { message: { kind: 'stay' } }),
        signaller(0, 'radio.tell', { message: { kind: 'handover-request' } }),
      ],
    });
    expect(script.map(({ reason }) => reason)).toEqual([
      'Your role does not send that message.',
      'The message can go only to Technician.',
      'Name the train that the message is for.',
      'There is nobody to send that message to.',
    ]);
  });
});

it('ORS:CS.14 and ORS:CS.16 have an emergency message say what and where, twice, with no greeting and no read-back', () => {
  const { exercise } = play({
    duration: 1,
    trains: [east(1.5)],
    script: [driver(0, 'radio.emergency', { danger: 'fire', km: 1.5, track: '1' })],
  });
  const place = 'Brand i kilometer et-komma-fem, spor et.';
  expect(spoken(exercise)).toEqual([`Nødopkald fra tog et. ${place} Jeg gentager. ${place}`]);
  expect(exercise.railway.radio.open).toEqual([]);
});

it('ORS:CS.55 has a mobile number go into the log', () => {
  const { exercise } = play({
    duration: 60,
    trains: [east(1.5)],
    script: [{ at: 0, by: 'instructor', do: 'fault.start', fault: 'equipment', train: '1', equipment: 'voice-radio' }],
  });
  const { log } = exercise.railway;
  expect(log.find(({ role }) => role === 'signaller').words.en).toContain(
    `Mobile number ${mobileOf(trainIn(exercise))}.`,
  );
});

describe.each([
  ['ORS:CS.109, ORS:CS.110, ORS:CS.111 and ORS:CS.112, by radio', 'radio'],
  ['ORS:CS.76, ORS:CS.78, ORS:CS.79, ORS:CS.80 and ORS:CS.81, by hand', 'hand'],
])('the four shunting calls: %s', (_, by) => {
  it.each([
    [1.8, 'Frem', 1],
    [1.2, 'Tilbage', -1],
  ])('take a vehicle to km %d on "%s", slow it and stop it', (km, call, way) => {
    const exercise = start({
      stock: [ICI],
      trains: [east(1.5, { stock: 'ici', then: [{ do: 'shunt', track: '1', km, by }] })],
    });
    const { vehicle } = trainIn(exercise);
    const heard = (word) => () => spoken(exercise).includes(by === 'hand' ? `(Håndsignal: ${word})` : `${word}.`);
    runUntil(exercise, heard(call));
    expect(vehicle.odometer).toBeLessThan(1000);
    runUntil(exercise, heard('Langsomt')).runFor(seconds(7));
    expect(toKmh(vehicle.speed)).toBeLessThanOrEqual(10);
    runUntil(exercise, heard('Stop')).runFor(seconds(10));
    expect([vehicle.speed, sign(vehicle.direction), exercise.judge.findings]).toEqual([0, way, []]);
    expect(whereIs(trainIn(exercise)).km).toBeCloseTo(km, 1);
  });
});
