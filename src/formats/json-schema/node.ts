/** As much of a JSON Schema as is reshaped here. */
export interface Node {
  type?: string | string[];
  const?: unknown;
  enum?: unknown[];
  description?: string;
  properties?: Record<string, Node>;
  required?: string[];
  items?: Node | Node[];
  additionalProperties?: Node | boolean;
  oneOf?: Node[];
  anyOf?: Node[];
  allOf?: Node[];
  if?: Node;
  then?: Node;
  [keyword: string]: unknown;
}

/** Visits a schema and all within it, the inner ones first. The path has the names of fields only. */
export function walk(
  node: Node,
  visit: (node: Node, path: readonly string[]) => void,
  path: readonly string[] = [],
): void {
  const { properties = {}, items = [], oneOf = [], anyOf = [], allOf = [], then, additionalProperties } = node;
  for (const [name, field] of Object.entries(properties)) walk(field, visit, [...path, name]);
  for (const inner of [items, oneOf, anyOf, allOf, then, additionalProperties].flat())
    if (typeof inner === 'object') walk(inner, visit, path);
  visit(node, path);
}

/** Puts other keywords in a schema's place, and keeps its description. */
export function replace(node: Node, keywords: Node): void {
  const { description } = node;
  for (const keyword of Object.keys(node)) Reflect.deleteProperty(node, keyword);
  Object.assign(node, description && { description }, keywords);
}
