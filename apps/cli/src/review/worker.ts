// The entry of the thread that does one comparison for the preview, and ends.
import { parentPort, workerData } from 'node:worker_threads';
import { compareForReview } from './compare-for-review.ts';

parentPort?.postMessage(await compareForReview(workerData, new URL('./snapshot-worker.js', import.meta.url)));
