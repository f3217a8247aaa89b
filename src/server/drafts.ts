import { randomUUID } from 'node:crypto';
import { createWriteStream } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { readUpload } from '../formats/upload-reader.ts';
import { UPLOAD_LIMITS } from '../formats/upload/limits.ts';
import type { Accepted, Reading, UploadJob } from '../formats/upload/upload.ts';
import { minutes } from '../kernel/units.ts';
import { Problem } from './problem.ts';

interface Draft {
  readonly id: string;
  readonly file: string;
  readonly accepted: Accepted;
  readonly expires: number;
}

const megabytes = UPLOAD_LIMITS.bytes / 1e6;
export const uploadTooLarge = () =>
  new Problem(413, `En fil må højst fylde ${megabytes} MB.`, `A file may be ${megabytes} MB at most.`);

/** It goes to the disk as it comes, since a national feed is too large to hold. */
async function receive(body: Readable, path: string): Promise<void> {
  let size = 0;
  async function* counted() {
    // The request stays open, so that the refusal can be sent on it.
    for await (const chunk of body.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
      if ((size += chunk.length) > UPLOAD_LIMITS.bytes) throw uploadTooLarge();
      yield chunk;
    }
  }
  try {
    await pipeline(counted, createWriteStream(path));
  } catch (error) {
    if (body.errored) throw new Problem(400, 'Filen kom ikke helt frem.', 'The file did not arrive whole.');
    if ((error as NodeJS.ErrnoException).code !== 'ENOSPC') throw error;
    throw new Problem(
      507,
      'Serverens disk er fuld, så filen blev ikke læst.',
      "The server's disk is full, so the file was not read.",
    );
  }
}

/** Uploads that are being read, or have been and wait to be saved. An instructor has one at a time. */
export class Drafts {
  private readonly drafts = new Map<string, Draft>();
  private readonly closing = new AbortController();
  private readonly reading = new Set<string>();
  /** Files are read one after the other, which leaves a core to the classes. */
  private queue: Promise<unknown> = Promise.resolve();

  async read(
    owner: string,
    body: Readable,
    job: Omit<UploadJob, 'path'>,
  ): Promise<Draft | Extract<Reading, { faults: unknown }>> {
    if (this.reading.has(owner))
      throw new Problem(409, 'Din forrige fil er stadig ved at blive læst.', 'Your previous file is still being read.');
    this.reading.add(owner);
    const reading = await this.fromTheDisk(body, job).finally(() => this.reading.delete(owner));
    if (!reading.accepted) return reading;
    const expires = Date.now() + minutes(UPLOAD_LIMITS.draftMinutes);
    const draft = { id: randomUUID(), file: job.file, accepted: reading.accepted, expires };
    this.forgetOld();
    this.drafts.set(owner, draft);
    return draft;
  }

  find(owner: string, id: string): Draft | undefined {
    this.forgetOld();
    const draft = this.drafts.get(owner);
    return draft?.id === id ? draft : undefined;
  }

  close(): void {
    this.closing.abort();
  }

  private forgetOld(): void {
    for (const [owner, { expires }] of this.drafts) if (expires <= Date.now()) this.drafts.delete(owner);
  }

  private async fromTheDisk(body: Readable, job: Omit<UploadJob, 'path'>): Promise<Reading> {
    const folder = await mkdtemp(join(tmpdir(), 'sporklar-upload-'));
    try {
      const path = join(folder, 'upload');
      await receive(body, path);
      const reading = this.queue.then(() =>
        readUpload({ ...job, path }, { ...UPLOAD_LIMITS, signal: this.closing.signal }),
      );
      this.queue = reading.catch(() => undefined);
      return await reading;
    } finally {
      await rm(folder, { recursive: true, force: true });
    }
  }
}
