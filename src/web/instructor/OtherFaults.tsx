import { useState } from 'react';
import { FAULTS } from '../../operations/commands/schemas/faults.ts';
import { useDesk } from '../desk/context.ts';
import { SchemaForm } from '../forms/SchemaForm.tsx';
import { shapeOf } from '../forms/shape.ts';
import { tunnelOptions } from '../forms/tunnel-options.ts';
import { useWords } from '../language/useWords.ts';
import type { Instructing } from './InstructorDesk.tsx';

export const FAULT_SHAPES = FAULTS.map(shapeOf);

/** The faults that belong to nothing that can be clicked. A selected section suggests its segment. */
export function OtherFaults({ state: { handhelds }, section }: { state: Instructing; section: string | undefined }) {
  const { t } = useWords();
  const { map, rulebook } = useDesk().setting;
  const { segments = [], structures = [] } = map;
  const [isOpen, setOpen] = useState(false);
  const possible = FAULT_SHAPES.filter(
    ({ properties = {} }) =>
      'metresPerSecond' in properties ||
      ('over' in properties && rulebook === 'SR') ||
      ('damage' in properties && structures.some(({ kind }) => kind === 'footbridge')) ||
      ('exit' in properties && tunnelOptions(map).tunnel.length > 0) ||
      ('segment' in properties && segments.length > 0) ||
      ('possession' in properties && handhelds.length > 0),
  );
  return (
    <details onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>{t('otherFaults')}</summary>
      {isOpen && (
        <SchemaForm
          key={possible.length}
          does="fault.start"
          shape={{ oneOf: possible }}
          options={{ segment: segments.map(({ id }) => id), possession: handhelds }}
          defaults={{ segment: segments.find(({ sections }) => sections.includes(section ?? ''))?.id }}
        />
      )}
    </details>
  );
}
