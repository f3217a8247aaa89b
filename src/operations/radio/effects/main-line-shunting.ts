import { overlap } from '../../../network/limits.ts';
import { stretchFrom } from '../../asked-track.ts';
import { sectionsWithin } from '../../shunting/areas.ts';
import { planMove } from '../../shunting/plan.ts';
import type { Effects } from './effect.ts';

export const mainLineShuntingEffects: Effects = {
  // A shunter who asks before planning has thereby said what the movement is.
  'shunt-request': ({ toTrack, toKm: km }, { railway, train }) => {
    if (!train?.etcs) return;
    if (!railway.moves.of(train)) planMove(railway, train, toTrack, km);
    const move = railway.moves.of(train);
    if (move) railway.shuntingRoutes.ask(move, 'radio');
  },
  'shunting-over': (_, { railway, train }) => train && railway.moves.complete(train),
  'transfer-permit': (_, { railway, train, message }) => {
    const move = train && railway.moves.of(train);
    if (move && message.to === 'shunter') move.permitted = true;
  },
  'area-wanted': ({ fromMarker, toMarker, time, minutes: lasts }, { railway: { network, shuntingAreas, now } }) => {
    const stretch = stretchFrom(network, fromMarker, toMarker);
    if (!stretch) return;
    const plan = { stretch, time, minutes: lasts };
    const needed = shuntingAreas.all.filter(({ state, from }) => state === 'needed' && from <= now);
    const area =
      needed.find(({ wanted }) => overlap(wanted.stretch, stretch)) ??
      needed.find(({ agreed }) => !agreed) ??
      shuntingAreas.add(plan, now);
    area.agreed = plan;
  },
  'area-cannot-be-planned': (_, { railway: { shuntingAreas, network } }) => {
    const asked = shuntingAreas.all.filter(({ state, agreed }) => state === 'needed' && agreed);
    const area =
      asked.find(({ agreed }) => agreed && shuntingAreas.takenBy(sectionsWithin(network, agreed.stretch))) ?? asked[0];
    if (area) area.state = 'rejected';
  },
  'area-establish-request': ({ area: id }, { railway }) => {
    const area = railway.shuntingAreas.named(id);
    if (area?.state === 'planned' && area.request?.byHandheld !== false)
      area.requests.push({ byHandheld: false, at: railway.now, isEntered: false, answer: undefined });
  },
  'area-refused': ({ area }, { railway: { shuntingAreas, now } }) => {
    const request = shuntingAreas.named(area)?.request;
    if (request) request.answer = { approved: false, at: now };
  },
};
