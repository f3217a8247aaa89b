import { done, refuse, type Outcome } from '../../kernel/refusal.ts';
import { joinTexts, text } from '../../kernel/text.ts';
import { kilometres } from '../../kernel/units.ts';
import { otherPosition } from '../../network/network.ts';
import { placeAt } from '../../network/place.ts';
import { holdAs } from '../by-word.ts';
import { breakGlass } from '../local-work/glass.ts';
import type { Prospect } from '../maintenance.ts';
import { possessionNamed } from '../possessions.ts';
import { openFor, reportTrackDefect } from '../radio/effects/infrastructure.ts';
import type { Railway } from '../railway.ts';
import { noSuchPossession } from '../refusals.ts';
import { turnDown } from '../taking-possession.ts';
import type { CommandOf } from './command.ts';
import { named, type Handlers } from './handler.ts';
import { onlyOnTheMainLine, startWireDefect } from './main-line.ts';
import { isPassageFault, startPassageFault, type PassageFault } from './passage-faults.ts';
import { startAtWire } from './power.ts';
import { mendTrain, startOnTrain, type TrainFault } from './train-faults.ts';
import { closeEscapeRoute, intrude } from './tunnels.ts';

type Fault = Exclude<CommandOf<'fault.start'>, PassageFault>;

/** A plough needs this many runs at a drift. */
const RUNS_AT_A_DRIFT = 2;

export const faultHandlers = {
  'fault.start': (fault, { railway, train }) =>
    isPassageFault(fault)
      ? startPassageFault(fault, railway, train)
      : 'train' in fault
        ? train && startOnTrain(fault, railway, train)
        : startOnTrack(fault, railway),

  'fault.end': ({ section, point, crossing, marker }, { railway, train }) => {
    const { world, network, maintenance, areas, signalling } = railway;
    const elements = [section, point, crossing, marker].filter((id) => id !== undefined);
    if (!train && elements.length === 0)
      return refuse(
        'Angiv et tog, afsnit, sporskifte, mærke eller en overgang.',
        'Name a train, section, point, marker or crossing.',
      );
    if (train) mendTrain(railway, train);
    if (section) {
      const mended = named(network.sections, section);
      world.slippery.delete(mended);
      world.radioHoles.delete(mended);
      signalling.slips.delete(mended);
      for (const thing of world.obstructions)
        if (placeAt(network.tracks, thing.track, thing.km, 'east')?.edge.section === mended)
          world.obstructions.delete(thing);
    }
    for (const element of elements) maintenance.mend(element);
    areas.settle('released', ({ purpose, element = '' }) => purpose === 'danger' && elements.includes(element));
    return undefined;
  },
} satisfies Partial<Handlers>;

function startOnTrack(fault: Exclude<Fault, TrainFault>, railway: Railway): Outcome {
  const { world, network, maintenance, signalling } = railway;
  const expect = (element: string, prospect: Prospect) => maintenance.prospects.set(element, prospect);
  switch (fault.fault) {
    case 'axle-counter':
      expect(fault.section, fault);
      return done(() => world.miscounting.add(named(network.sections, fault.section)));
    case 'low-adhesion':
      return done(() => world.slippery.add(named(network.sections, fault.section)));
    case 'point-thrown': {
      const { points } = signalling.interlocking;
      const point = named(network.points, fault.point);
      return points.move(point, otherPosition(points.called(point)), railway.now);
    }
    case 'point-detection':
    case 'point-stuck': {
      const blades = world.blades.of(named(network.points, fault.point));
      expect(fault.point, fault);
      blades.detectionFailed = true;
      blades.stuck ||= fault.fault === 'point-stuck';
      return undefined;
    }
    case 'point-trailed': {
      const point = named(network.points, fault.point);
      // A train that is in the point's section is the one that ran through it.
      const by = signalling.trainsIn(point.legs.straight.section)[0]?.vehicle;
      expect(fault.point, fault);
      world.blades.trail(point, by);
      maintenance.update();
      return done(() => by ?? openFor(railway, 'danger', 'signaller', fault.point));
    }
    case 'intruder':
      return intrude(fault, railway);
    case 'escape-route':
      return closeEscapeRoute(fault, railway);
    case 'glass':
      return breakGlass(fault, railway);
    case 'wind':
      return done(() => (world.wind = fault.metresPerSecond));
    case 'power-trip':
    case 'wire-down':
    case 'services-at-wire':
    case 'train-at-earthing':
      return startAtWire(fault, railway);
    case 'handheld': {
      const possession = possessionNamed(railway, fault.possession);
      if (!possession) return noSuchPossession(fault.possession);
      if (possession.request?.byHandheld) turnDown(railway, possession, true);
      return done(() => (possession.job.hasHandheld = false));
    }
    case 'wire-defect':
      return startWireDefect(fault, railway);
    case 'possession-data':
      return onlyOnTheMainLine(railway) ?? holdAs(railway, fault.possession, fault.from, fault.to);
    case 'staff-crossing':
      expect(fault.crossing, fault);
      return done(() => world.faultyCrossings.add(named(network.staffCrossings, fault.crossing)));
    case 'radio-hole': {
      if (network.rulebook !== 'ORF')
        return refuse('Dataradiohuller simuleres kun under ETCS.', 'Radio holes are simulated only under ETCS.');
      const section = named(network.sections, fault.section);
      return done(() => world.radioHoles.set(section, { section, planned: fault.planned === true }));
    }
    case 'level-crossing':
      return done(() => world.brokenCrossings.add(named(network.levelCrossings, fault.crossing)));
    case 'marker-missing':
      expect(fault.marker, fault);
      return done(() => world.missingMarkers.add(named(network.markers, fault.marker)));
    case 'obstruction':
      return done(() =>
        world.obstructions.add({
          kind: fault.what,
          track: fault.track,
          km: kilometres(fault.km),
          runs: RUNS_AT_A_DRIFT,
        }),
      );
    case 'track-defect': {
      const { track, km, speed, reportedBy } = fault;
      expect(placeAt(network.tracks, track, kilometres(km), 'east')?.edge.section.id ?? '', fault);
      const assessed = reportedBy === 'technician' ? speed : undefined;
      world.trackDefects.add({ track, km: kilometres(km), speed: assessed });
      if (!reportedBy) return undefined;
      const report = text(
        `Fejl i sporet meldt i km ${km}, spor ${track}.`,
        `A track defect is reported at km ${km}, track ${track}.`,
      );
      railway.note(
        joinTexts(
          assessed === undefined ? [report] : [report, text(`Højst ${assessed} km/t.`, `${assessed} km/h at most.`)],
        ),
      );
      return done(() => reportTrackDefect(railway, reportedBy, track, km));
    }
  }
}
