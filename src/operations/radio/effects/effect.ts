import type { Train } from '../../../signalling/train.ts';
import type { Area, Areas, Purpose } from '../../areas.ts';
import type { Railway } from '../../railway.ts';
import type { Content, ContentOf } from '../content.ts';
import type { Message } from '../message.ts';

export interface Said {
  readonly railway: Railway;
  readonly message: Message;
  readonly train: Train | undefined;
}

export type Effects = { readonly [Kind in Content['kind']]?: (content: ContentOf<Kind>, said: Said) => unknown };

type Place = Parameters<Areas['open']>[1];
export const opens =
  (purpose: Purpose) =>
  (place: Place, { railway, message, train }: Said) =>
    railway.areas.open({ purpose, asker: message.from, train }, place);

export const settles =
  (state: Area['state'], purpose: Purpose) =>
  (_: unknown, { railway, train }: Said) =>
    railway.areas.settle(state, (area) => area.purpose === purpose && area.train === train);

export function sendOn(train: Train | undefined, { signalling, network }: Railway, to: string | undefined): void {
  const station = network.stations.get(to ?? '');
  if (train && station) signalling.sendTo(train, station);
}
