import type { RuleId } from '../../kernel/refusal.ts';
import { linesideOn, type Network } from '../../network/network.ts';
import type { Train } from '../../signalling/train.ts';

/** The book that a train's driver works under where its front is. Beyond the S-bane's border lies the main line. */
function bookAt({ rulebook }: Network, { vehicle }: Train): Network['rulebook'] {
  const { zone } = vehicle.head.edge.section;
  if (linesideOn(vehicle.head.edge, vehicle.direction)) return 'SR';
  return rulebook === 'ORS' && zone?.kind === 'neighbour' ? 'ORF' : rulebook;
}

/** A driver who has crossed a border no longer answers to the book that was left behind (ORF:OR.DEF.462). */
export const bindsDriver = (rule: RuleId, network: Network, train: Train): boolean =>
  !rule.startsWith(`${network.rulebook}:`) || bookAt(network, train) === network.rulebook;

export const isOfAnotherBook = (rule: RuleId | undefined, { rulebook }: Network): boolean =>
  rule !== undefined && /^OR[SF]:/.test(rule) && !rule.startsWith(rulebook);
