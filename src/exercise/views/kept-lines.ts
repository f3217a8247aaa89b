import { perObject } from '../../kernel/once.ts';
import type { Line } from '../../network/drawing.ts';
import type { Railway } from '../../operations/railway.ts';

const lastDrawn = perObject<Railway, Map<string, { parts: readonly unknown[]; lines: Line[] }>>(() => new Map());

/** The lines of a wide stretch that seldom changes. It is drawn anew only when its parts are others than last time. */
export function keptLines<Part>(
  railway: Railway,
  stretch: string,
  parts: readonly Part[],
  draw: (parts: readonly Part[]) => Line[],
): Line[] {
  const last = lastDrawn(railway).get(stretch);
  if (last?.parts.length === parts.length && last.parts.every((part, index) => part === parts[index]))
    return last.lines;
  const lines = draw(parts);
  lastDrawn(railway).set(stretch, { parts, lines });
  return lines;
}
