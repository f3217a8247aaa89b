/** `false` and `undefined` stand for a tag that does not apply. */
export type TagList = readonly (readonly [tone: string, words: string] | false | undefined)[];

export const Tags = ({ tags }: { tags: TagList }) =>
  tags
    .filter((tag) => typeof tag === 'object')
    .map(([tone, words]) => (
      <span key={words} className={`tag ${tone}`}>
        {words}
      </span>
    ));
