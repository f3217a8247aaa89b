import { done, refuse, type Outcome } from '../../kernel/refusal.ts';
import { joinTexts, text } from '../../kernel/text.ts';
import { kilometres, kmh, metres, minutes } from '../../kernel/units.ts';
import { otherPosition } from '../../network/network.ts';
import { placeAt } from '../../network/place.ts';
import { applyEmergencyBrake } from '../../signalling/cbtc/onboard.ts';
import { startAfresh } from '../../signalling/formation.ts';
import type { Train } from '../../signalling/train.ts';
import type { Defect } from '../../world/condition.ts';
import { strike } from '../../world/lineside.ts';
import { wreck } from '../../world/motion.ts';
import { holdAs } from '../by-word.ts';
import { breakGlass } from '../local-work/glass.ts';
import type { Prospect } from '../maintenance.ts';
import { possessionNamed } from '../possessions.ts';
import { openFor, reportTrackDefect } from '../radio/effects/infrastructure.ts';
import type { Railway } from '../railway.ts';
import { turnDown } from '../taking-possession.ts';
import { startAboard } from './aboard.ts';
import type { CommandOf } from './command.ts';
import { named, type Handlers } from './handler.ts';
import { onlyOnTheMainLine, startWireDefect } from './main-line.ts';
import { isPassageFault, mendFittings, startPassageFault, type PassageFault } from './passage-faults.ts';
import { startAtWire } from './power.ts';
import { closeEscapeRoute, intrude } from './tunnels.ts';

type Fault = Exclude<CommandOf<'fault.start'>, PassageFault>;
type TrainFault = Extract<Fault, { train: string }>;

/** A driver's fault-finding takes this long unless the instructor says otherwise. */
const FAULT_FINDING_MINUTES = 2;
const RESTRICTED_SPEED = 60;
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

function mendTrain(railway: Railway, train: Train): void {
  const { vehicle } = train;
  if (vehicle.condition.defect) vehicle.condition.mend();
  vehicle.condition.flaws.clear();
  mendFittings(railway.world, vehicle);
  railway.world.tunnels.troubles.delete(vehicle);
  const move = railway.moves.last(train);
  if (move?.purpose === 'defective' && move.finished) train.byHand = false;
  // Stock that failed a test must pass it before it runs (ORS:Def.223).
  if ([...(train.preparation?.results.values() ?? [])].includes('failed')) startAfresh(train, 'start');
  if (vehicle.wreck) vehicle.wreck = train.drive = undefined;
}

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
      if (!possession)
        return refuse(`Der er ingen sporspærring ${fault.possession}.`, `There is no possession ${fault.possession}.`);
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

function startOnTrain(fault: TrainFault, railway: Railway, train: Train): Outcome {
  const { radio, signalling, relievedDrivers } = railway;
  const { vehicle, working, ici } = train;
  const { condition } = vehicle;
  if (ici && ['data-radio', 'display', 'passenger-alarm'].includes(fault.fault))
    return refuse('Et ICI-køretøj kan ikke få den fejl.', 'An ICI vehicle cannot have that fault.');
  const isAboard = fault.fault === 'fire' || fault.fault === 'illness' || fault.fault === 'passenger-alarm';
  if (isAboard && startAboard(fault, railway, train)) return undefined;
  switch (fault.fault) {
    case 'position': {
      const { etcs } = train;
      return etcs
        ? done(() => (etcs.positionInDoubt = true))
        : refuse('Toget har ikke ETCS.', 'The train has no ETCS.');
    }
    case 'illness':
      return refuse(
        'Sygdom simuleres kun ved tunneler og broer under SR.',
        'Illness is simulated only at tunnels and bridges under SR.',
      );
    case 'mishear':
      return done(() => radio.mishearing.set(train, { ...radio.mishearing.get(train), [fault.field]: fault.value }));
    case 'timetable':
      return working
        ? done(() => (working.lost = true))
        : refuse('Toget har ingen køreplan.', 'The train has no timetable.');
    case 'works-run':
      if (!railway.network.stations.has(fault.to))
        return refuse(`Der er ikke nogen station "${fault.to}".`, `There is no station "${fault.to}".`);
      return onlyOnTheMainLine(railway) ?? done(() => railway.worksRuns.set(train, { to: fault.to }));
    case 'driver-relief':
      return ici
        ? done(() => relievedDrivers.set(train, {}))
        : refuse('Kun ICI-køretøjer overleveres.', 'Only ICI vehicles are handed over.');
    case 'equipment':
      return done(() => railway.world.impair(vehicle, { equipment: fault.equipment, noticed: !fault.unnoticed }));
    case 'impact':
      return done(() =>
        strike(vehicle, { with: fault.what, damagedTrack: fault.damagedTrack === true }, fault.turnsOut),
      );
    case 'derailment':
      return done(() => wreck(vehicle, 'derailment'));
    case 'fire':
      return done(() =>
        condition.breakDown({ part: 'fire', takes: minutes(FAULT_FINDING_MINUTES), turnsOut: 'immovable' }),
      );
    default:
      condition.breakDown(defectFrom(fault, train));
      // ORS:Def.71
      if (fault.fault === 'passenger-alarm') applyEmergencyBrake(signalling, train, 'passenger-alarm');
      return undefined;
  }
}

function defectFrom(
  fault: Extract<Fault, { fault: Exclude<Defect['part'], 'impact' | 'fire'> }>,
  { vehicle, ici }: Train,
): Defect {
  const takes = minutes(fault.minutes ?? FAULT_FINDING_MINUTES);
  const part = fault.fault;
  if (fault.fault === 'data-radio') {
    const clearsAt = fault.clearsAfter === undefined ? undefined : vehicle.odometer + metres(fault.clearsAfter);
    return { part, takes, turnsOut: 'restricted', clearsAt };
  }
  if (fault.fault === 'display') return { part, takes, turnsOut: 'fixed' };
  // A faulty ICI is never mended on the line (ORS:PS.1033).
  if (fault.fault === 'onboard') return { part, takes, turnsOut: ici ? 'isolate' : (fault.turnsOut ?? 'fixed') };
  return { part, takes, turnsOut: fault.turnsOut ?? 'fixed', maxSpeed: kmh(fault.maxSpeed ?? RESTRICTED_SPEED) };
}
