import { buildNetwork } from '../../network/build/build-network.ts';
import { networkFile, type NetworkFile } from '../../network/network-file.ts';
import type { Document } from '../document.ts';
import { checkNetwork } from '../workload.ts';
import type { Findings } from './findings.ts';
import { Sieve } from './sieve.ts';

/** The network, if nothing is wrong with it. */
export function validateNetwork(document: Document, findings: Findings): NetworkFile | undefined {
  const before = findings.count;
  const sieve = new Sieve(document, networkFile, findings);
  const { content } = sieve;
  sieve.known = [content];
  // The sieve changes the file between two checks, so each needs a network of its own.
  if (content) sieve.sift(() => checkNetwork(content, buildNetwork));
  return findings.count === before ? content : undefined;
}
