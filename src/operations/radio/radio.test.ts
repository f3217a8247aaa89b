import { describe, expect, it } from 'vitest';
import {
  driver,
  east,
  fault,
  order,
  play,
  route,
  runTo,
  signaller,
  start,
  trainIn,
} from '../../../test/support/play.ts';

const silent = fault(0, 'data-radio', { train: '1' });
const byHand = { scripted: ['signaller', 'driver'], trains: [east(0.95)] };
const spoken = ({ exercise }) => exercise.railway.radio.transcript.map(({ words }) => words.da);
const dictate = signaller(1, 'order.dictate', { train: '1', form: 'proceed', from: 'E11', to: 'E12', maxSpeed: 20 });
const PARTICULARS = { train: '1', km: 0.95, track: '1', from: 'E11', to: 'E12', maxSpeed: 20 };
const readBack = (at, values) => driver(at, 'radio.read-back', { values: { ...PARTICULARS, ...values } });
const BOXES =
  'Tog et. I kilometer nul-komma-ni-fem. På spor et. Toget har tilladelse til at fortsætte fra echo-et-et. ' +
  'Toget skal være standset senest ved echo-et-to. Højst tilladte hastighed to-nul kilometer-i-timen.';

describe('a written order on the radio', () => {
  it('ORS:SAP.3 ORS:CS.19 ORS:CS.25 ORS:CS.58 ORS:CS.84 ORS:CS.85 ORS:CS.87 ORS:CS.90 ORS:CS.95 ORS:CS.102 ORS:CS.151 goes by the standard phrases', () => {
    expect(
      spoken(
        play({
          ...byHand,
          script: [silent, dictate, readBack(2), signaller(3, 'order.authorise', { train: '1', number: '407' })],
        }),
      ),
    ).toEqual([
      'Tog et, her er Trafikkontrolcenter S-bane. Skifter.',
      'Her er tog et. Skifter.',
      `Dette er en sikkerhedsmelding. Forbered skriftlig ordre Fortsæt. Dato anden marts to tusind og seksogtyve. ${BOXES} Skifter.`,
      `Modtaget: »Skriftlig ordre Fortsæt. ${BOXES}« Skifter.`,
      'Korrekt. Autorisationsnummer fire-nul-syv. Skifter.',
      'Autorisationsnummer fire-nul-syv.',
    ]);
  });

  it('ORS:CS.96 ORS:CS.99 ORS:CS.100 is said again from the start after "Forkert" or "Gentag"', () => {
    const script = [
      dictate,
      readBack(2, { maxSpeed: 30 }),
      signaller(3, 'radio.confirm', { train: '1', correct: false }),
      driver(4, 'radio.say-again'),
    ];
    const again = expect.stringMatching(/^Jeg gentager\. Forbered skriftlig ordre Fortsæt\..*to-nul kilometer-i-timen/);
    expect(spoken(play({ ...byHand, script })).slice(4)).toEqual(['Forkert.', again, 'Gentag.', again]);
  });

  it('ORS:CS.93 cannot be made valid after "Afbryd"', () => {
    const report = play({
      ...byHand,
      script: [dictate, driver(2, 'radio.abort'), signaller(3, 'order.authorise', { train: '1', number: '1' })],
    });
    expect([spoken(report).at(-1), report.outcomes.at(-1)]).toEqual(['Afbryd.', 'refused']);
  });

  it('is corrected by a computer signaller when the driver mishears it', () => {
    const restrictions = [{ id: 'H', track: '1', fromKm: 1.2, toKm: 1.3, speed: 20, state: 'active' }];
    const report = play({
      duration: 300,
      restrictions,
      trains: [east(0.95, { to: 'Østby' })],
      script: [silent, fault(0, 'mishear', { train: '1', field: 'maxSpeed', value: 30 })],
    });
    expect([spoken(report).includes('Forkert.'), report.broken, report.trains['1'].topSpeed]).toEqual([true, [], 20]);
  });
});

describe('ORS:Def.52 the written orders', () => {
  const stranded = { scripted: ['signaller'], trains: [east(0.95)] };

  it('move nothing until they have their number, and "Korrekt" alone gives none', () => {
    const { trains, outcomes } = play({
      ...stranded,
      script: [silent, dictate, signaller(30, 'radio.confirm', { train: '1', correct: true })],
    });
    expect([trains['1'].topSpeed, outcomes.at(-1)]).toEqual([0, 'refused']);
  });

  it('ORS:SAP.6 ORS:Def.59 Hold keeps a train that has an authority until Proceed replaces it', () => {
    const script = [
      ...order(0, { form: 'hold' }),
      route(40, 'E11', 'E12'),
      ...order(200, { from: 'E11', to: 'E12' }, '102'),
    ];
    const exercise = start({ ...stranded, script });
    expect([229, 260].map((second) => trainIn(runTo(exercise, second)).vehicle.odometer > 0)).toEqual([false, true]);
    expect([exercise.railway.orders.all.map(({ ended }) => ended), exercise.judge.findings]).toEqual([
      ['replaced', 'supervised'],
      [],
    ]);
  });

  it.each([
    ['Midtby', 2.885],
    ['2,6', 2.595],
    ['e 13', 2.995],
  ])('Proceed can end at %s', (to, km) => {
    expect(
      play({ ...stranded, trains: [east(1.95)], script: [silent, ...order(5, { from: 'E12', to })] }).trains['1'].km,
    ).toBeCloseTo(km, 2);
  });

  it('ORS:Def.19 Proceed is run on sight: the driver stops short of a vehicle', () => {
    const { trains } = play({
      ...stranded,
      trains: [east(0.95), east(1.6, { id: '3' })],
      script: [silent, ...order(5, { from: 'E11', to: 'E12' })],
    });
    expect([trains['1'].topSpeed, trains['1'].km]).toEqual([40, 1.501]);
  });

  it('a driver does not move on one that names another place', () => {
    expect(play({ ...stranded, script: [silent, ...order(5, { from: 'E13', to: 'E14' })] }).trains['1'].topSpeed).toBe(
      0,
    );
  });
});

it('ORS:CS.11 a permission counts only once it is confirmed', () => {
  const braked = [
    fault(30, 'data-radio', { train: '1' }),
    signaller(100, 'radio.tell', { train: '1', message: { kind: 'release-brake' } }),
  ];
  const exercise = start({
    scripted: ['signaller'],
    trains: [east(0.28, { to: 'Østby' })],
    script: [...braked, signaller(200, 'radio.confirm', { train: '1', correct: true })],
  });
  expect([199, 220].map((second) => trainIn(runTo(exercise, second)).emergencyBrake !== undefined)).toEqual([
    true,
    false,
  ]);
});

it("ORS:Def.138 ORS:CS.59 the log takes confirmed messages, orders and the signaller's own notes", () => {
  const script = [
    silent,
    ...order(5, { from: 'E11', to: 'E12' }),
    signaller(50, 'log.write', { text: '<b>Tekniker</b> tilkaldt' }),
  ];
  const { log } = play({ scripted: ['signaller'], trains: [east(0.95)], script }).exercise.railway;
  expect(log.map(({ words }) => words.en ?? words)).toEqual([
    'Written order Proceed. Train 1. At km 0.95. On track 1. The train may proceed from E11. The train must have stopped by E12. Authorisation number 101.',
    '<b>Tekniker</b> tilkaldt',
  ]);
});
