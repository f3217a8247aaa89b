import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { BRANCH, FEED, HEAD, SHUTTLE, STATIONS, zipOf } from '../../../test/support/own-files.ts';
import { like, validating } from '../../../test/support/validating.ts';
import { Exercise } from '../../exercise/exercise.ts';
import { recordingOf } from '../../exercise/recording.ts';
import { readNetwork, readScenario } from '../scenario-reader.ts';
import { scenarioText } from '../scenario-writer.ts';
import { validateFile } from './validate.ts';

const { file, faultsIn } = validating();

describe('the kind of a file', () => {
  it.each([
    ['scenario', HEAD],
    ['network', BRANCH],
    ['pattern', SHUTTLE],
    ['stock', readFileSync('content/stock.yaml', 'utf8')],
    ['lookout', '{ lineSpeed: 110, clearingTime: 5, workers: 3, sightAvailable: 470, warning: horn }'],
    ['clearance', '{"$schema": "x", "lineSpeed": 160, "subject": "person", "toRail": 2}'],
    ['brakes', 'vehicles:\n  - { weight: 60, brakeWeight: 50, length: 14, brake: P }'],
    ['passage', 'Line: storebaelt\nTrain: { kind: freight }'],
    ['wagons', 'Tog 12\nVægt (t);Bremsevægt;Længde;Bremse\n60,5;50;14;P'],
    ['freight', 'weight,rid\n40,3'],
    ['stations', STATIONS],
    ['gtfs', zipOf(FEED)],
    ['rules', readFileSync('content/rules/ssb.yaml', 'utf8')],
    ['titles', readFileSync('content/library/titles.yaml', 'utf8')],
    ['references', readFileSync('content/library/references.json', 'utf8')],
  ])('is told from its content: %s', async (kind, content) =>
    expect(await validateFile(file('a.txt', content))).toMatchObject({ kind, valid: true, faults: [] }),
  );

  it('is asked for where the content does not tell', async () => {
    expect(await faultsIn('colour: red')).toEqual(like('give --kind'));
    expect(await faultsIn('format: 1', { kind: 'stock' })).toEqual(like('1: this field is missing'));
    expect((await validateFile(file('a.xlsx', zipOf({ '[Content_Types].xml': '' })))).faults[0].cause).toMatch(
      'save it as CSV',
    );
  });
});

describe('a scenario', () => {
  it('has each fault reported on its line, and none that only follows from another', async () => {
    const faults = await faultsIn(`${HEAD}titel: Hej
focus: Midby
trains:
  - { id: 1, stock: SA, track: 1, kn: 0.95, heading: east }
  - id: 2
    stock: SA
    track: 2
    km: 95
    heading: east
  - { id: 3, stock: SA, track: 2, km: 1.5, heading: east }
  - { id: 3, stock: SA, track: 2, km: 3.5, heading: east }
restrictions:
  - { id: H1, track: 1, fromKm: 4.2, toKm: 4.1, speed: 40, state: active }
possessions:
  - { id: S1, track: 1, fromKm: 4.2, toKm: 4.8, state: planned, needs: H1 }
lapses: [{ rule: ORS:nothing }]
script:
  - { at: 0, by: instructor, do: fault.strat }
  - { at: 0, by: signaller, do: route.set, from: E11, to: E19 }
  - { at: 0, by: signaller, do: train.stop, train: 1 }
  - { at: 0, by: driver:77, do: train.horn, train: 77 }
  - { at: 0, by: signaller, do: timetable.amend, train: 3, to: Østbu }`);
    expect(faults).toEqual(
      like(
        '5: unknown field "titel"; did you mean "title"?',
        '6: there is no station "Midby"; did you mean "Midtby"?',
        '8: unknown field "kn"',
        '12: there is no km 95 on track "2"',
        '15: another train has the same number',
        '17: toKm (4.1) must be greater',
        '20: "ORS:nothing" is not a judged',
        '22: must be one of fault.start',
        '23: There is no marker "E19".',
        '25: there is no train "77"',
        '26: There is no station "Østbu". Did you mean "Østby"?',
      ),
    );
  });

  it.each([
    ['focus: Midby', undefined, 'stationen "Midby" findes ikke; mente du "Midtby"?'],
    ['seed: [1]', undefined, 'skal være et tal, ikke en liste'],
    ['scripted: [pilot]', undefined, 'eller én indehaver som driver:10101'],
    ['overlays: [SSB-0]', undefined, 'tillægget "SSB-0" findes ikke'],
    [
      'trains: [{ id: 1, stock: SA, track: 1, km: 0.01, heading: east }]',
      'tog 1',
      'bagenden ville stå bag sporstopperen',
    ],
  ])('has the fault of %s in Danish too', async (line, place, cause) => {
    const [{ text, placeText }] = (await validateFile(file('a.yaml', HEAD + line))).faults;
    expect([text.da, placeText.da]).toEqual([expect.stringContaining(cause), place ?? placeText.en]);
  });

  it('numbers entries as the file does, also after one has been set aside', async () => {
    const { faults } = await validateFile(
      file(
        'a.json',
        `{"format": 1, "network": "practice-line", "start": "2026-03-02 8.00",
      "duration": 60, "isolations": [{"segment": "K8"},
      {"segment": "K1"},
      {"segment": "K9"}]}`,
      ),
    );
    expect(faults).toMatchObject([
      { line: 2, place: 'isolations[0]' },
      { line: 4, column: 8, place: 'isolations[2]' },
    ]);
  });

  it('has the faults of the files that it names reported in those', async () => {
    const network = file('nets/branch.yaml', BRANCH.replace('km: 0.35', 'km: 350'));
    const scenario = file('b.yaml', `${HEAD.replace('practice-line', 'nets/branch.yaml')}seed: x`);
    expect((await validateFile(scenario)).faults).toMatchObject([
      { file: scenario, line: 5 },
      { file: network, line: 15, place: 'marker E1' },
    ]);
    expect(await faultsIn(`${HEAD}timetable: lost.yaml`)).toEqual(like('5: "lost.yaml" is neither a file'));
  });

  it('knows the trains of its timetable', async () => {
    file('branch.yaml', BRANCH);
    file('shuttle.yaml', SHUTTLE);
    const script = [103, 109]
      .map((train) => `\n  - { at: 0, by: signaller, do: train.stop, train: ${train} }`)
      .join('');
    const text = `${HEAD.replace('practice-line', 'branch.yaml')}timetable: shuttle.yaml\nscript:${script}`;
    expect(await faultsIn(text)).toEqual(like('8: there is no train "109"'));
  });

  it.each(['joining-and-splitting', 'ici-freight'])('passes as the recording of %s', async (name) => {
    const exercise = new Exercise((await readScenario(name)).scenario).runFor(900_000);
    expect(await faultsIn(scenarioText(recordingOf(exercise)))).toEqual([]);
  });

  it('has no more than 100 faults listed', async () => {
    const { faults, hasMore } = await validateFile(file('a.yaml', `${HEAD}script: [${'0,'.repeat(5000)}]`));
    expect([faults.length, hasMore]).toEqual([100, true]);
  });
});

describe('other files', () => {
  it('has each fault in a network reported, also one that is written in place', async () => {
    const network = BRANCH.replace('km: 0.35', 'km: 350')
      .replace('W2, track: "2"', 'W2, track: "7"')
      .replace('id: E2', 'id: W1');
    expect(await faultsIn(network)).toEqual(
      like('15: km 350 is not', '17: another marker', '18: there is no track "7"'),
    );
    const inPlace = HEAD.replace('network: practice-line\n', '') + `network:\n${network.replace(/^/gm, '  ')}`;
    expect(await faultsIn(inPlace)).toEqual(like('19: km 350', '21: another marker', '22: there is no track'));
  });

  it('does not blame a point for the link that was set aside', async () =>
    expect(await faultsIn(BRANCH.replace('2.west, speed: 40', '2.west, speed: fast'))).toEqual(
      like('13: must be a number'),
    ));

  it('does not blame a link for the point that was set aside', async () =>
    expect(await faultsIn(BRANCH.replace('opens: east', 'opens: north'))).toEqual(like('must be one of east, west')));

  it('checks a pattern against a network, if it is given one', async () => {
    const pattern = SHUTTLE.replace('[Åby, 0]', '[Oby, 0]').replace('last: "09:10"', 'last: "07:10"');
    expect(await faultsIn(pattern)).toEqual(like('5: "last" is before "first"'));
    const network = readNetwork(file('branch.yaml', BRANCH));
    expect(await faultsIn(pattern, { network })).toEqual(like('4: network branch has no station "Oby"', '5: "last"'));
    expect(await faultsIn(SHUTTLE.replace('SE', 'etcs-unit'), { network })).toEqual(like('2: "etcs-unit" has ETCS'));
  });

  it('has each bad row of a table reported, and not its total', async () => {
    expect(
      await faultsIn('vogn;weight;brakeWeight;length;brake\na;60;50;14;X\nb;40;22;15;P\nc;40;x;15;P\nI alt;140;;;'),
    ).toEqual(like('2: must be one of R, P, G', '4: "x" is not a figure'));
    expect(await faultsIn('station,km\nA,0\nB,far\nC,3\nD,near')).toEqual(like('3: "far"', '5: "near"'));
  });

  it("names the table and the line of a feed's fault", async () => {
    const zip = file(
      'feed.zip',
      zipOf({ ...FEED, 'stop_times.txt': FEED['stop_times.txt'].replace('08:04:00', 'soon') }),
    );
    expect((await validateFile(zip)).faults).toMatchObject([{ file: join(zip, 'stop_times.txt'), line: 3 }]);
  });
});
