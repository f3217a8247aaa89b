import { isAlias, isMap, isScalar, type Alias, type ParsedNode, type Scalar, type YAMLMap, type YAMLSeq } from 'yaml';
import { text } from '../../kernel/text.ts';
import { withoutCurlyQuotes } from './pasted.ts';
import {
  childOf,
  DOCUMENT_LIMITS,
  entryNamed,
  errorAt,
  givenTwice,
  isList,
  isRecord,
  numeral,
  TOO_DEEP,
  TOO_MANY_FIELDS,
  type Tree,
  type Path,
} from './tree.ts';
import { parseYaml } from './yaml-syntax.ts';

const CHARACTERS_PER_VALUE = 100;

const textOf = ({ type, source }: Scalar.Parsed): string => (type === 'PLAIN' ? withoutCurlyQuotes(source) : source);

function valueOf(node: Scalar.Parsed): unknown {
  if (typeof node.value === 'number') return numeral(node.value, node.source);
  return typeof node.value === 'string' ? textOf(node) : node.value;
}

/** Builds the values itself, since the library's conversion forgets places and the spelling of numbers. */
class YamlTree implements Tree {
  readonly root: unknown;
  private readonly start: number;
  private readonly offsets = new Map<unknown, Map<PropertyKey, number>>();
  private readonly anchors = new Map<string, unknown>();
  private aliased = 0;

  constructor(private readonly source: string) {
    const contents = parseYaml(source);
    this.start = contents?.range[0] ?? 0;
    this.root = this.read(contents, 0);
  }

  find(path: Path): ReturnType<Tree['find']> {
    let [value, offset] = [this.root, this.start];
    for (const step of path) {
      const entry = entryNamed(this.offsets.get(value), step);
      if (!entry) break;
      [value, offset] = [childOf(value, entry[0]), entry[1]];
    }
    return { offset };
  }

  private read(node: ParsedNode | null, depth: number): unknown {
    if (!node) return null;
    if (isAlias(node)) return this.follow(node, depth);
    let value: unknown;
    if (isScalar(node)) value = valueOf(node);
    else if (depth >= DOCUMENT_LIMITS.nesting) throw errorAt(this.source, node.range[0], TOO_DEEP);
    else value = isMap(node) ? this.record(node, depth + 1) : this.list(node, depth + 1);
    if (node.anchor) this.anchors.set(node.anchor, value);
    return value;
  }

  private follow({ source: name, range: [at] }: Alias.Parsed, depth: number): unknown {
    if (!this.anchors.has(name))
      throw errorAt(
        this.source,
        at,
        text(`*${name} har intet afsluttet &${name} før sig`, `*${name} has no finished &${name} before it`),
      );
    const charge = (value: unknown, level: number): void => {
      this.aliased += typeof value === 'string' ? 1 + Math.floor(value.length / CHARACTERS_PER_VALUE) : 1;
      if (this.aliased > DOCUMENT_LIMITS.aliasedValues) {
        throw errorAt(
          this.source,
          at,
          text(
            `dens aliasser giver mere end ${DOCUMENT_LIMITS.aliasedValues} værdier`,
            `its aliases expand to more than ${DOCUMENT_LIMITS.aliasedValues} values`,
          ),
        );
      }
      if (!isList(value) && !isRecord(value)) return;
      if (level >= DOCUMENT_LIMITS.nesting) throw errorAt(this.source, at, TOO_DEEP);
      for (const child of Object.values(value)) charge(child, level + 1);
    };
    charge(this.anchors.get(name), depth);
    return this.anchors.get(name);
  }

  private list(node: YAMLSeq.Parsed, depth: number): unknown[] {
    const list = node.items.map((item) => this.read(item, depth));
    // A pair in a flow list, `[a: 1]`, is a map that has no range of its own.
    const starts = node.items.map((item: { range?: number[] }) => item.range?.[0] ?? node.range[0]);
    this.offsets.set(list, new Map(starts.entries()));
    return list;
  }

  private record(node: YAMLMap.Parsed, depth: number): Record<string, unknown> {
    const fields = new Map<string, unknown>();
    const offsets = new Map<PropertyKey, number>();
    const merged: unknown[] = [];
    if (node.items.length > DOCUMENT_LIMITS.fields) throw errorAt(this.source, node.range[0], TOO_MANY_FIELDS);
    for (const { key, value } of node.items) {
      const at = key.range[0];
      if (!isScalar(key))
        throw errorAt(this.source, at, text('et felts navn skal være ren tekst', "a field's name must be plain text"));
      if (node.flow && !value) this.refuseDecimalComma(key.source, at);
      const name = textOf(key);
      if (fields.has(name)) throw errorAt(this.source, at, givenTwice(name));
      const content = this.read(value, depth);
      if (key.source === '<<' && key.type === 'PLAIN') {
        const records = isList(content) ? content : [content];
        if (!records.every(isRecord))
          throw errorAt(
            this.source,
            at,
            text('<< kan kun flette et sæt felter ind', '<< can only merge a set of fields'),
          );
        for (const record of records) merged.push(record);
      } else {
        fields.set(name, content);
        offsets.set(name, at);
      }
    }
    for (const record of merged) {
      for (const [key, at] of this.offsets.get(record) ?? []) {
        if (offsets.has(key)) continue;
        fields.set(String(key), childOf(record, key));
        offsets.set(key, at);
      }
    }
    const record = Object.fromEntries(fields);
    this.offsets.set(record, offsets);
    return record;
  }

  /** YAML reads `{ km: 2,4 }` as the field km and a field named 4. */
  private refuseDecimalComma(key: string, at: number): void {
    const [whole] = /-?\d+,$/.exec(this.source.slice(Math.max(0, at - 20), at)) ?? [];
    if (!whole || !/^\d+$/.test(key)) return;
    const written = whole + key;
    const remedy = `write ${written.replace(',', '.')} or "${written}"`;
    throw errorAt(
      this.source,
      at - whole.length,
      text(
        `decimalkommaet i ${written} afslutter feltet inden i { }; skriv ${written.replace(',', '.')} eller "${written}"`,
        `the decimal comma in ${written} ends the field inside { }; ${remedy}`,
      ),
    );
  }
}

export const yamlTree = (source: string): Tree => new YamlTree(source);
