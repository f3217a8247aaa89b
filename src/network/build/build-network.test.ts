import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { PRACTICE_LINE } from '../../../test/support/play.ts';
import { readNetwork } from '../../formats/scenario-reader.ts';
import { InputError } from '../../kernel/input-error.ts';
import { networkFile } from '../network-file.ts';
import { DIRECTIONS, opposite } from '../network.ts';
import { buildNetwork } from './build-network.ts';

function changed(change) {
  const file = structuredClone(PRACTICE_LINE);
  change(file);
  return () => buildNetwork(file);
}

describe('a network that is wrong names the element at fault', () => {
  it.each([
    [(file) => (file.links[0].to = 'P2.straight'), /link P1.diverging – P2.straight: P2.straight is the wrong leg/],
    [(file) => (file.points[1].opens = 'east'), /link P1.diverging – P2.diverging: .* both lead east/],
    [(file) => (file.points[1].km = 2.3), /P1.diverging leads east but does not lie west of P2.diverging/],
    [(file) => (file.points[1].km = 2.45), /it is 50 m long, and needs 80 m/],
    [(file) => (file.links[1].to = 'P2.diverging'), /P2.diverging is joined twice/],
    [(file) => (file.links[0].to = 'P9.diverging'), /there is no point or track "P9"/],
    [(file) => file.links.pop(), /point P3: no link joins P3.diverging/],
    [(file) => (file.points[0].coupledWith = 'P9'), /point P1: there is no other point "P9"/],
    [(file) => (file.points[2].coupledWith = 'P2'), /point P3: a point can be coupled with only one other/],
    [
      (file) => file.markers.push({ id: 'X', track: '1', km: 2.42, faces: 'east' }),
      /point P1: marker X stands within the 40 m/,
    ],
    [
      (file) => file.markers.push({ id: 'X', track: '1', km: 1.5, faces: 'east' }),
      /section T11: marker X stands inside it/,
    ],
    [
      (file) => file.markers.push({ id: 'X', track: '1', km: 1, faces: 'east' }),
      /marker X: marker E11 stands in the same place/,
    ],
    [(file) => (file.markers[0].track = '7'), /marker E11: there is no track "7"/],
    [(file) => (file.markers[0].km = 7), /marker E11: km 7 is not between the ends of track 1/],
    [(file) => (file.markers[1].id = 'E11'), /E11: another marker, buffer stop or station has the same name/],
    [(file) => ([file.sections[0].toKm, file.sections[1].fromKm] = [0.5, 0.4]), /section T1[01]: /],
    [(file) => file.bufferStops.shift(), /track 1: its west end needs a buffer stop or a link/],
    [(file) => (file.stations[0].platforms[0].toKm = 0.05), /station Vestby: toKm \(0.05\) must be greater/],
  ])('%#: %s', (change, message) => {
    expect(changed(change)).toThrow(message);
  });

  it('refuses links that lead round in a circle', () => {
    const circle = {
      format: 1,
      name: 'o',
      tracks: [{ id: 'a', fromKm: 0, toKm: 1, speed: 50 }],
      links: [{ from: 'a.east', to: 'a.west', speed: 50, length: 100 }],
    };
    expect(() => buildNetwork(networkFile.parse(circle))).toThrow(/track a: links lead round in a circle/);
  });
});

it('builds a consistent graph or gives an input error, wherever the elements are put', () => {
  const move = fc.record({
    list: fc.constantFrom('points', 'markers'),
    index: fc.nat(),
    metres: fc.integer({ min: -100, max: 6100 }),
  });
  let built = 0;
  fc.assert(
    fc.property(fc.array(move, { maxLength: 3 }), (moves) => {
      let network;
      try {
        network = changed((file) => {
          file.sections = [];
          for (const { list, index, metres } of moves) file[list][index % file[list].length].km = metres / 1000;
        })();
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
        return;
      }
      built++;
      for (const edge of network.edges) {
        expect(edge.length).toBeGreaterThan(0);
        for (const end of DIRECTIONS) {
          expect(edge[end].onward.length > 0).toBe(!edge[end].bufferStop);
          expect(edge[end].onward.every((next) => next[opposite(end)].onward.includes(edge))).toBe(true);
        }
      }
    }),
  );
  expect(built).toBeGreaterThan(30);
});

it('has all 88 stations of the S-bane', () => {
  expect(buildNetwork(readNetwork('s-bane')).stations.size).toBe(88);
});
