import type { Text } from '../../kernel/text.ts';
import { useWords } from '../language/useWords.ts';

export function Trouble({ problem }: { problem: Text | null | undefined }) {
  const { say } = useWords();
  return (
    problem && (
      <p className="notice bad" role="alert">
        {say(problem)}
      </p>
    )
  );
}
