import { InputError } from '../kernel/input-error.ts';
import { readInThread, type ThreadLimits } from './limited-thread.ts';
import { UPLOAD_LIMITS } from './upload/limits.ts';
import type { Reading, UploadJob } from './upload/upload.ts';
import { faultOf } from './validate/findings.ts';

/** The built program lies as deep in the package as this file does. */
const WORKER = new URL('../../dist/cli/upload-worker.js', import.meta.url);

/** Reads an upload in a thread of its own, and stops it at the limits. */
export async function readUpload(job: UploadJob, limits: ThreadLimits = UPLOAD_LIMITS): Promise<Reading> {
  const read = await readInThread(WORKER, job, limits);
  if (!read.stopped) return read.answer as Reading;
  return { faults: [faultOf(new InputError(read.stopped, { file: job.file }))], hasMore: false };
}
