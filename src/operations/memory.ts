import type { Railway } from './railway.ts';

/** Declares something that a procedure has to remember. It is kept in each railway, so that a rewind takes it back. */
export function memory<Key, Value>(): (railway: Railway) => Map<Key, Value> {
  return function recall({ memories }) {
    if (!memories.has(recall)) memories.set(recall, new Map());
    return memories.get(recall) as Map<Key, Value>;
  };
}
