import type { ExerciseSummary } from '../formats/catalogue.ts';
import type { OwnExercise } from '../server/routes.ts';

const UNAUTHORISED = 401;

async function answer<T>(response: Response): Promise<T> {
  const body: unknown = await response.json();
  if (!response.ok) throw new Error((body as { message?: string }).message ?? response.statusText);
  return body as T;
}

export const fetchScenarios = async (): Promise<ExerciseSummary[]> => answer(await fetch('api/scenarios'));

export async function fetchOwnExercises(): Promise<OwnExercise[]> {
  const response = await fetch('api/exercises');
  return response.status === UNAUTHORISED ? [] : answer(response);
}

/** Starts an exercise and goes to its desk. */
export async function startExercise(scenario: string, guided: boolean): Promise<void> {
  const request = {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ scenario, guided }),
  };
  const { id } = await answer<{ id: string }>(await fetch('api/exercises', request));
  location.hash = `#/exercises/${id}`;
}
