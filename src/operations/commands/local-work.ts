import { done, refuse, type Outcome } from '../../kernel/refusal.ts';
import { setIn } from '../../kernel/sets.ts';
import { text } from '../../kernel/text.ts';
import { mustStandStill } from '../../signalling/cbtc/onboard.ts';
import { offerClosures } from '../local-work/closures.ts';
import { callBack, sendOut, type Gang } from '../local-work/gangs.ts';
import type { Breakage } from '../local-work/glass.ts';
import { sameName } from '../orders/course.ts';
import type { Railway } from '../railway.ts';
import { named, type Handlers, type Target } from './handler.ts';

const onGang =
  <C extends { gang: string }>(act: (gang: Gang, command: C, railway: Railway) => Outcome) =>
  (command: C, { railway }: Target<object>): Outcome => {
    const gang = railway.localWork.gang(command.gang);
    if (!gang) return refuse(`Der er intet hold ${command.gang}.`, `There is no gang ${command.gang}.`);
    if (gang.state === 'rejected')
      return refuse(`Planen for hold ${gang.id} er afvist.`, `The plan of gang ${gang.id} has been rejected.`);
    return act(gang, command, railway) ?? done(() => offerClosures(railway));
  };

const onPane =
  (act: (breakage: Breakage, railway: Railway) => unknown) =>
  ({ pane }: { pane: string }, { railway }: Target<object>): Outcome => {
    const breakage = railway.localWork.breakages.find(({ id }) => sameName(pane, id));
    return breakage
      ? done(() => act(breakage, railway))
      : refuse(`Der er ingen alarm for glasfelt ${pane}.`, `There is no alarm for pane ${pane}.`);
  };

export const localWorkHandlers = {
  'gang.decide': onGang((gang, { accept }) =>
    gang.begun
      ? refuse(`Hold ${gang.id} er allerede begyndt.`, `Gang ${gang.id} has already begun.`)
      : done(() => (gang.state = accept ? 'planned' : 'rejected')),
  ),

  'gang.out': onGang((gang, { on }, railway) => {
    const { id, state, from } = gang;
    if (!on)
      return state === 'out'
        ? done(() => callBack(railway, gang))
        : refuse(`Hold ${id} er ikke ude.`, `Gang ${id} is not out.`);
    if (state === 'out') return undefined;
    if (state === 'over') return refuse(`Hold ${id} er færdigt.`, `Gang ${id} has finished.`);
    if (state === 'proposed')
      return refuse(`Planen for hold ${id} er ikke godkendt.`, `The plan of gang ${id} has not been accepted.`);
    const time = railway.clockAt(from);
    return from > railway.now
      ? refuse(`Hold ${id} kommer først kl. ${time}.`, `Gang ${id} does not come until ${time}.`)
      : done(() => sendOut(railway, gang));
  }),

  'gang.mark': onGang((gang, { on }) =>
    gang.closes.length > 0
      ? done(() => (gang.isMarked = on))
      : refuse(`Hold ${gang.id} spærrer ingen flugtvej.`, `Gang ${gang.id} closes no escape route.`),
  ),

  'box.switch': ({ box: id, on }, { railway }) => {
    const found = railway.localWork.box(id);
    return found
      ? done(() => found.line.work(found.box, on, railway.signalling))
      : refuse(`Der er ingen betjeningsboks ${id}.`, `There is no box ${id}.`);
  },

  'atc.shunting': ({ on }, { train: { signals, hasAtc, vehicle } }) => {
    if (!signals || !hasAtc) return refuse('Toget kører ikke med ATC.', 'The train is not running with ATC.');
    return vehicle.standsStill ? done(() => (signals.isShunting = on)) : mustStandStill();
  },

  'shunt.ride': ({ on }, { railway, train }) => done(() => setIn(railway.localWork.sidings.riders, train, on)),

  // The switch works through the interlocking, so a point that is locked or occupied stays as it is.
  'point.work-locally': ({ point: id, position }, { railway: { network, localWork, signalling, now } }) => {
    const point = named(network.points, id);
    return localWork.sidings.locallyWorked.has(point)
      ? signalling.interlocking.points.move(point, position, now)
      : refuse(`Sporskifte ${id} har ingen stedbetjeningskontakt.`, `Point ${id} has no local switch.`);
  },

  'glass.inspect': onPane((breakage) => (breakage.isInspected = true)),

  'glass.alert-s-bane': onPane((breakage, railway) => {
    const { id } = breakage;
    breakage.isPassedOn = true;
    railway.note(
      text(
        `Trafikkontrolcenter S-bane alarmeret om glasfelt ${id}.`,
        `The S-bane's control centre alerted to pane ${id}.`,
      ),
      'tunnel-control',
    );
  }),
} satisfies Partial<Handlers>;
