interface Stretch {
  readonly words: string;
  readonly is: 'same' | 'removed' | 'added';
}

/** Beyond this many pairs of words, the middle of a text is shown as replaced whole. */
const MOST_PAIRS = 1_000_000;

/** Two texts as one, word by word, by their longest common subsequence. */
export function wordDifferences(before: string, after: string): Stretch[] {
  const [old = [], now = []] = [before, after].map((words) => words.split(/\s+/).filter(Boolean));
  const stretches: { words: string; is: Stretch['is'] }[] = [];
  const put = (is: Stretch['is'], words: readonly string[]) => {
    const last = stretches.at(-1);
    if (words.length === 0) return;
    if (last?.is === is) last.words += ` ${words.join(' ')}`;
    else stretches.push({ words: words.join(' '), is });
  };
  let [head, tail] = [0, 0];
  const shorter = Math.min(old.length, now.length);
  while (head < shorter && old[head] === now[head]) head++;
  while (tail < shorter - head && old.at(-1 - tail) === now.at(-1 - tail)) tail++;
  const [a, b] = [old.slice(head, old.length - tail), now.slice(head, now.length - tail)];

  put('same', old.slice(0, head));
  let [i, j] = [0, 0];
  if (a.length * b.length <= MOST_PAIRS) {
    const lengths = new Uint16Array((a.length + 1) * (b.length + 1));
    const common = (x: number, y: number) => lengths[x * (b.length + 1) + y] ?? 0;
    for (let x = a.length - 1; x >= 0; x--)
      for (let y = b.length - 1; y >= 0; y--)
        lengths[x * (b.length + 1) + y] =
          a[x] === b[y] ? common(x + 1, y + 1) + 1 : Math.max(common(x + 1, y), common(x, y + 1));
    while (i < a.length && j < b.length) {
      if (a[i] === b[j]) {
        put('same', a.slice(i, ++i));
        j++;
      } else if (common(i + 1, j) >= common(i, j + 1)) put('removed', a.slice(i, ++i));
      else put('added', b.slice(j, ++j));
    }
  }
  put('removed', a.slice(i));
  put('added', b.slice(j));
  put('same', old.slice(old.length - tail));
  return stretches;
}
