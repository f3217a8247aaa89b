import { text } from '../../kernel/text.ts';

export const DRIFTED = text(
  'Øvelsen blev begyndt under en anden udgave af Sporklar. Alle kommandoer er spillet igen, men togene kan stå anderledes.',
  'This exercise was begun under another release of Sporklar. Every command has been replayed, but trains may stand differently.',
);
export const BUG = text(
  'Øvelsen er sat på pause på grund af en fejl i Sporklar. Alle bekræftede kommandoer er gemt.',
  'The exercise has been paused because of a fault in Sporklar. Every acknowledged command is saved.',
);
