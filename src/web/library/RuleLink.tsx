import { Fragment } from 'react';
import { useAddress } from '../address.ts';

/** `#` would end the address. The rest of an id can stand as it is. */
export const ruleAddress = (id: string): string => `#/rules/${id.replace('#', '%23')}`;

/** A rule's id, which leads to its page in the library. From a desk that opens beside the exercise. */
export function RuleLink({ id }: { id: string | undefined }) {
  const isAtADesk = useAddress().page === 'exercises';
  return (
    id && (
      <a className="rule-link" href={ruleAddress(id)} target={isAtADesk ? 'sporklar-library' : undefined}>
        {id}
      </a>
    )
  );
}

/** The same in small print, after what the rule is about. */
export const Cited = ({ id, title }: { id: string | undefined; title?: string }) =>
  id && (
    <span className="rule" title={title}>
      <RuleLink id={id} />
    </span>
  );

export const RuleLinks = ({ ids }: { ids: readonly (string | undefined)[] }) =>
  ids.map((id, index) => (
    <Fragment key={index}>
      {index > 0 && ', '}
      <RuleLink id={id} />
    </Fragment>
  ));
