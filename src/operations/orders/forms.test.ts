import { expect, it } from 'vitest';
import { FORM_NAMES, FORMS, instructionNumber, isInstruction } from './forms.ts';

it('numbers each instruction as its form does, also one with two digits', () => {
  const instructions = FORMS.filter(isInstruction);
  expect(instructions.map(instructionNumber)).toEqual(['1', '2', '3', '4', '5', '6', '7', '22']);
  for (const form of instructions) expect(FORM_NAMES[form].en).toMatch(`Instruction ${instructionNumber(form)}`);
});
