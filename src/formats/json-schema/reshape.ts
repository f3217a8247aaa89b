import { replace, walk, type Node } from './node.ts';

const tagIn = (option: Node, name: string): Node | undefined => {
  const [first, ...others] = (option.allOf?.map(({ then }) => then) ?? [option]).map(
    (each) => each?.properties?.[name],
  );
  return first?.const !== undefined && others.every((other) => other?.const === first.const) ? first : undefined;
};

/**
 * Turns a choice between sets of fields into "if `do` is this, then these fields". An editor then offers the values of
 * `do` with their descriptions, and after that only the right fields, and it complains of one option and not of all.
 */
export function byTag(node: Node): void {
  const { oneOf: options = [] } = node;
  const names = Object.keys(options[0]?.allOf?.[0]?.then?.properties ?? options[0]?.properties ?? {});
  const tellsApart = (name: string) =>
    new Set(options.flatMap((option) => tagIn(option, name)?.const ?? [])).size === options.length;
  const name = names.find(tellsApart);
  if (!name) return;
  const tags = options.map((option) => tagIn(option, name));
  replace(node, {
    type: 'object',
    required: [name],
    properties: {
      [name]: { enum: tags.map((tag) => tag?.const), enumDescriptions: tags.map((tag) => tag?.description ?? '') },
    },
    allOf: options.map((then, index) => ({
      if: { type: 'object', required: [name], properties: { [name]: { const: tags[index]?.const } } },
      then,
    })),
  });
}

/** `track: 1` is read as the id "1". */
export function withBareNumbers(node: Node): void {
  if (node.type === 'string' && node.const === undefined && node.enum === undefined) node.type = ['string', 'number'];
}

/** A field's name or, for an option, its tag. */
function nameOf(node: Node, path: readonly string[]): string {
  const [tag] = Object.values(node.if?.properties ?? {});
  return [path.at(-1), tag?.const].filter((part) => typeof part === 'string').join('.');
}

/** The length from which a field or an option that comes several times is written once, under `definitions`. */
const WORTH_SHARING = 60;

export function withSharedFields(schema: Node): Node {
  const uses = new Map<string, { name: string; nodes: Node[] }>();
  const definitions: Record<string, Node> = {};
  const written = new Map<Node, string>();
  walk(schema, ({ properties = {}, allOf = [] }) => {
    for (const part of [...Object.values(properties), ...allOf]) written.set(part, JSON.stringify(part));
  });
  walk(schema, (node, path) => {
    const text = written.get(node) ?? '';
    if (text.length < WORTH_SHARING) return;
    const use = uses.get(text) ?? { name: nameOf(node, path), nodes: [] };
    uses.set(text, { ...use, nodes: [...use.nodes, node] });
  });
  for (const { name, nodes } of uses.values()) {
    if (nodes.length < 2) continue;
    const alike = Object.keys(definitions).filter((each) => each.replace(/-\d+$/, '') === name).length;
    const key = alike === 0 ? name : `${name}-${alike + 1}`;
    definitions[key] = { ...nodes[0] };
    for (const node of nodes) {
      delete node.description;
      replace(node, { $ref: `#/definitions/${key}` });
    }
  }
  return Object.keys(definitions).length > 0 ? { ...schema, definitions } : schema;
}
