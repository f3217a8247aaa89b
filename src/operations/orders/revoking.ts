import type { OrderFields } from '../radio/content.ts';
import { sameName } from './course.ts';

const REVOKING = /tilbagekald|erstat|ophæv|annull|revok|replac|cancel/i;

/** The identifications in the box for them. There may be several. */
const revokedBy = ({ revokes = '' }: Pick<OrderFields, 'revokes'>): string[] =>
  revokes.split(/[\s,;]+/).filter((word) => !['', 'og', 'and'].includes(word));

/** An instruction can also name another in its own words, under "Supplerende instruktion" (ORF:OR.DEF.233). */
export function revokes(fields: Pick<OrderFields, 'revokes' | 'remarks'>, number: string): boolean {
  const { remarks = '' } = fields;
  const inWords = REVOKING.test(remarks) ? remarks.split(/[^\p{L}\p{N}/-]+/u) : [];
  return [fields.revokes, ...revokedBy(fields), ...inWords].some((word) => sameName(word, number));
}
