import { createContext, useContext } from 'react';
import type { Subject } from '../../exercise/views/subject.ts';
import { present } from '../../kernel/invariant.ts';
import { useDesk, type Desk, type StateAt } from '../desk/context.ts';
import type { OrderDraft } from '../radio/OrderForm.tsx';

interface Signaller {
  readonly state: StateAt<'signaller'>;
  readonly selected: Subject | undefined;
  readonly select: (subject: Subject | undefined) => void;
  /** Selects something and brings it into view. Without a subject it opens the areas and calls. */
  readonly goTo: (subject: Subject | undefined) => void;
  readonly writeOrder: (draft: OrderDraft) => void;
}

export const SignallerContext = createContext<Signaller | undefined>(undefined);

export const useSignaller = (): Omit<Desk, 'state'> & Signaller => ({
  ...useDesk(),
  ...present(useContext(SignallerContext), "signaller's desk"),
});
