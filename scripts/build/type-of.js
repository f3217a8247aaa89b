const indented = (lines) => lines.join('\n').replaceAll(/^/gm, '  ');
const union = (types) => (types.length === 1 ? types[0] : `(${types.join(' | ')})`);

function objectType({ properties = {}, required = [], additionalProperties }) {
  if (typeof additionalProperties === 'object') return `Readonly<Record<string, ${typeOf(additionalProperties)}>>`;
  const fields = Object.entries(properties).flatMap(([name, field]) => {
    const key = `readonly ${/^\w+$/.test(name) ? name : JSON.stringify(name)}`;
    return [
      ...(field.description ? [`/** ${field.description} */`] : []),
      required.includes(name) ? `${key}: ${typeOf(field)};` : `${key}?: ${typeOf(field)} | undefined;`,
    ];
  });
  return `{\n${indented(fields)}\n}`;
}

/** The TypeScript type of a JSON Schema, as far as zod writes them. A `$ref` is the name of another type. */
export function typeOf(schema) {
  const options = schema.oneOf ?? schema.anyOf;
  if (schema.$ref) return schema.$ref;
  if (schema.allOf) return `(${schema.allOf.map(typeOf).join(' & ')})`;
  if (options) return union(options.map(typeOf));
  if ('const' in schema || schema.enum) return union((schema.enum ?? [schema.const]).map((v) => JSON.stringify(v)));
  if (schema.prefixItems) return `readonly [${schema.prefixItems.map(typeOf).join(', ')}]`;
  if (schema.type === 'array') return `ReadonlyArray<${typeOf(schema.items)}>`;
  if (schema.type === 'object') return objectType(schema);
  if (!schema.type) throw new Error(`no type is known for ${JSON.stringify(schema)}`);
  return union([schema.type].flat().map((type) => (type === 'integer' ? 'number' : type)));
}
