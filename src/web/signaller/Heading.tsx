import type { ReactNode } from 'react';
import { useWords } from '../language/useWords.ts';

export function Heading({
  title,
  at,
  more,
  children,
}: {
  title: string;
  at?: { track: string; km: number } | undefined;
  more?: string | undefined;
  children?: ReactNode;
}) {
  const { spot } = useWords();
  return (
    <>
      <h3 className="row">
        {title} {children}
      </h3>
      <p className="quiet">{[at && spot(at), more].filter(Boolean).join(' · ')}</p>
    </>
  );
}
