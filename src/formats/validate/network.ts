import { buildNetwork } from '../../network/build/build-network.ts';
import { networkFile, type NetworkFile } from '../../network/network-file.ts';
import type { Document } from '../document.ts';
import type { Path } from '../document/tree.ts';
import { checkNetwork } from '../workload.ts';
import type { Findings } from './findings.ts';
import { didYouMean, pathInNetwork } from './places.ts';
import { Sieve } from './sieve.ts';

/** Finds the faults in a network's layout. `within` is where it stands in the sieve's document. */
export function siftNetwork(sieve: Sieve<unknown>, network: NetworkFile, within: Path = []): void {
  sieve.hint = (problem) => didYouMean(problem, network);
  sieve.sift(
    // The sieve changes the file between two checks, so each needs a network of its own.
    () => checkNetwork(network, buildNetwork),
    (place, problem) => [...within, ...(pathInNetwork(network, place, problem) ?? [])],
  );
}

/** The network, if nothing is wrong with it. */
export function validateNetwork(document: Document, findings: Findings): NetworkFile | undefined {
  const before = findings.count;
  const sieve = new Sieve(document, networkFile, findings);
  if (sieve.content) siftNetwork(sieve, sieve.content);
  return findings.count === before ? sieve.content : undefined;
}
