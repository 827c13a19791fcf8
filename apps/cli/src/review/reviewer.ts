import { once } from 'node:events';
import { existsSync } from 'node:fs';
import type { IncomingMessage } from 'node:http';
import { Worker } from 'node:worker_threads';
import { joinPath } from '@boresight/workspace';
import { nodeFileSystem, TemporaryFolder } from '@boresight/workspace/node';
import { REVIEW_ROUTES } from '@boresight/workspace/review-protocol';
import type { ServerInfo } from '@boresight/workspace/server-protocol';
import { bundled } from '../bundled.ts';
import type { Reply } from '../server/api.ts';
import { Refusal } from '../server/refusal.ts';
import type { ReviewAnswer, ReviewJob } from './compare-for-review.ts';

/** Answers the preview's review mode. Comparisons take turns, since one may write baselines. */
export class Reviewer {
  private report: TemporaryFolder | undefined;
  private lastTurn: Promise<unknown> = Promise.resolve();

  constructor(private readonly session: ServerInfo) {}

  /** Gives nothing for a route that is not its own. */
  async answer({ method }: IncomingMessage, { pathname, searchParams }: URL): Promise<Reply | undefined> {
    if (method === 'POST' && pathname === REVIEW_ROUTES.compare)
      return this.compare(searchParams.getAll('accept'));
    if (method === 'GET' && pathname === REVIEW_ROUTES.picture)
      return this.picture(searchParams.get('hash') ?? '');
    return undefined;
  }

  close(): void {
    void this.lastTurn.then(() => this.report?.close());
  }

  private async compare(accept: readonly string[]): Promise<Reply> {
    if (this.session.isExamples)
      throw new Refusal(403, 'The examples have no baselines. Open a project of your own.');
    // A comparison runs the cases' scripts, and reads whatever the project file names.
    if (this.session.isRestricted) throw new Refusal(403, 'The preview is restricted, and reviews nothing.');
    this.report ??= new TemporaryFolder();
    const job = { session: this.session, reportFolder: this.report.path, accept };
    const turn = this.lastTurn.then(() => runJob(job));
    this.lastTurn = turn.catch(() => {});
    const answer = await turn;
    if ('fault' in answer) throw new Refusal(409, answer.fault);
    return { body: JSON.stringify(answer.review), headers: { 'content-type': 'application/json' } };
  }

  private picture(hash: string): Reply {
    const folder = /^[0-9a-f]+$/.test(hash) && this.report?.path;
    const body = folder && nodeFileSystem.read(joinPath(folder, 'pictures', `${hash}.png`));
    if (!body) throw new Refusal(404, 'The last review has no such picture.');
    return { body, headers: { 'content-type': 'image/png' } };
  }
}

/** On a thread, so that saves are still served, and the memory is given back. Run from source, there is none. */
async function runJob(job: ReviewJob): Promise<ReviewAnswer> {
  const entry = bundled('review-worker.js');
  if (!existsSync(entry)) return (await import('./compare-for-review.ts')).compareForReview(job);
  const [answer] = await once(new Worker(entry, { workerData: job }), 'message');
  return answer;
}
