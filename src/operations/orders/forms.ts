import { text, type Text } from '../../kernel/text.ts';

/** The S-bane's two written orders, and the main line's operational instructions (ORF:OR.DEF.233). */
export const FORM_NAMES = {
  proceed: text('Skriftlig ordre Fortsæt', 'Written order Proceed'),
  hold: text('Skriftlig ordre Bliv holdende', 'Written order Hold'),
  'instruction-1': text(
    'Driftsinstruks 1: tilladelse til at passere et endepunkt',
    'Instruction 1: permission to pass an end of authority',
  ),
  'instruction-2': text(
    'Driftsinstruks 2: tilladelse til at fortsætte efter nødstop',
    'Instruction 2: permission to proceed after a trip',
  ),
  'instruction-3': text('Driftsinstruks 3: forbliv holdende', 'Instruction 3: remain at a standstill'),
  'instruction-4': text('Driftsinstruks 4: tilbagekaldelse', 'Instruction 4: revocation'),
  'instruction-5': text(
    'Driftsinstruks 5: kør med hastighedsnedsættelse',
    'Instruction 5: run under a speed restriction',
  ),
  'instruction-6': text('Driftsinstruks 6: kør på sigt', 'Instruction 6: run on sight'),
  'instruction-7': text('Driftsinstruks 7: tilladelse til at starte i SR', 'Instruction 7: permission to start in SR'),
  'instruction-22': text(
    'Driftsinstruks 22, del B: plan for kørsel med arbejdskøretøj',
    'Instruction 22, part B: the plan for a works vehicle',
  ),
} satisfies Record<string, Text>;

export type Form = keyof typeof FORM_NAMES;
export const FORMS = Object.keys(FORM_NAMES) as [Form, ...Form[]];

/** What a form does to a train: lets it move, holds it, slows it, plans its run, or only revokes another. */
export type Effect = 'proceed' | 'hold' | 'slow' | 'plan' | 'revoke';

export const EFFECT_OF: Record<Form, Effect> = {
  proceed: 'proceed',
  hold: 'hold',
  'instruction-1': 'proceed',
  'instruction-2': 'proceed',
  'instruction-3': 'hold',
  'instruction-4': 'revoke',
  'instruction-5': 'slow',
  'instruction-6': 'slow',
  'instruction-7': 'proceed',
  'instruction-22': 'plan',
};

export const isInstruction = (form: Form): boolean => form.startsWith('instruction');

export const instructionNumber = (form: Form): string => form.replace('instruction-', '');
