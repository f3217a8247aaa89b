import { refuse } from '../../kernel/refusal.ts';
import { text } from '../../kernel/text.ts';
import { dangerAndPlace, trainsAround } from '../radio/emergency-calls.ts';
import { allClearSpeech, emergencySpeech, groupCallSpeech } from '../radio/speech.ts';
import type { Handlers } from './handler.ts';

/** Calls that every train in an area hears (ORS:CS.51). */
export const callHandlers = {
  'radio.emergency': ({ danger, km, track }, { railway, role, train }) => {
    const heardBy = trainsAround(train, railway.signalling.trains);
    const call = { at: railway.now, from: role, train, danger, km, track, heardBy };
    railway.radio.beginEmergency(call, emergencySpeech(call));
    const { da, en } = dangerAndPlace(call);
    railway.note(text(`Nødopkald ved tog ${train.number}: ${da}.`, `Emergency call at train ${train.number}: ${en}.`));
    return undefined;
  },

  'radio.group-call': ({ words }, { railway: { radio, signalling }, role, train }) => {
    radio.broadcast(
      'group',
      role,
      train,
      trainsAround(train, signalling.trains),
      groupCallSpeech(role, train.number, words),
    );
    return undefined;
  },

  'radio.all-clear': (_, { railway, train }) => {
    if (!railway.radio.emergencyHeardBy(train))
      return refuse('Toget er ikke berørt af et nødopkald.', 'No emergency call concerns the train.');
    railway.radio.endEmergency(train, allClearSpeech);
    railway.note(
      text(`Nødopkaldet ved tog ${train.number} er afsluttet.`, `The emergency call at train ${train.number} is over.`),
    );
    return undefined;
  },
} satisfies Partial<Handlers>;
