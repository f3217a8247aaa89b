import { gunzipSync } from 'node:zlib';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { z } from 'zod';
import type { Names, Review } from '../../exercise/review/review.ts';
import { resultsCsv, timelineCsv } from '../../formats/review-csv.ts';
import type { Text } from '../../kernel/text.ts';
import { Problem } from '../problem.ts';
import type { StoredExercise } from '../store/exercises.ts';
import type { Person } from '../store/people.ts';
import { asDownload, type Api } from './api.ts';

export interface NamedReview extends Review {
  readonly title: Text;
  readonly created: string;
  /** The people whom the reader may know by name. Anyone else's id is here replaced by `other`. */
  readonly names: Names;
  readonly you: string;
}

function mustBeOver({ over }: StoredExercise): void {
  if (!over) throw new Problem(409, 'Øvelsen er ikke slut.', 'The exercise is not over.');
}

export function addDebriefRoutes(api: Api): void {
  const { exercises, reviews } = api.store;

  /** An instructor reads everyone's results, and a trainee only their own. Names are never stored in a review. */
  function reviewFor(reader: Person, exercise: StoredExercise): NamedReview {
    mustBeOver(exercise);
    const known = exercises.members(exercise.id).filter(({ id }) => reader.instructor || id === reader.id);
    const names = new Map(known.map(({ id, name }) => [id, name]));
    const masked = <T extends { person?: string | undefined }>(line: T): T =>
      line.person === undefined || names.has(line.person) ? line : { ...line, person: 'other' };
    const review = reviews.review(exercise.id);
    return {
      ...review,
      title: exercise.title,
      created: new Date(exercise.created).toISOString(),
      names: Object.fromEntries(names),
      you: reader.id,
      findings: review.findings.map(masked),
      timeline: review.timeline.map(masked),
      results: review.results.filter(({ person }) => names.has(person)),
    };
  }

  function stored(
    part: 'replay' | 'recording',
    exercise: StoredExercise,
    { headers }: FastifyRequest,
    reply: FastifyReply,
  ): Buffer {
    mustBeOver(exercise);
    const packed = reviews.packed(exercise.id, part);
    asDownload(reply, `${part}.json`, 'application/json');
    if (!/\bgzip\b/.test(String(headers['accept-encoding']))) return gunzipSync(packed);
    reply.header('content-encoding', 'gzip');
    return packed;
  }

  api.route(
    'GET',
    '/api/exercises/:id/debrief',
    { summary: "A finished exercise's findings, procedures, timeline and results", access: 'member' },
    ({ person, exercise }) => reviewFor(person, exercise),
  );

  api.route(
    'GET',
    '/api/exercises/:id/debrief.csv',
    {
      summary: 'Its timeline or its results as CSV',
      access: 'member',
      input: z.object({
        part: z.enum(['timeline', 'results']).default('timeline'),
        lang: z.enum(['da', 'en']).default('en'),
      }),
    },
    ({ person, exercise, input: { part, lang }, reply }) => {
      const review = reviewFor(person, exercise);
      asDownload(reply, `${part}.csv`, 'text/csv');
      return (part === 'timeline' ? timelineCsv : resultsCsv)(review, review.names, lang);
    },
  );

  api.route(
    'GET',
    '/api/exercises/:id/replay',
    { summary: "A finished exercise's diagram frames and time–distance data", access: 'member' },
    ({ exercise, request, reply }) => stored('replay', exercise, request, reply),
  );

  api.route(
    'GET',
    '/api/exercises/:id/recording',
    { summary: 'A scenario that replays a finished exercise', access: 'member' },
    ({ exercise, request, reply }) => stored('recording', exercise, request, reply),
  );
}
