import { wrap } from 'comlink';
import { notifyOfError } from '../ui/toasts.tsx';
import type { WorkerApi } from '../worker/main.ts';

const thread = new Worker(new URL('../worker/main.ts', import.meta.url), { type: 'module' });
thread.addEventListener('error', ({ message }) =>
  notifyOfError(message ?? 'The preview could not start its worker. Reload the page.'),
);

export const worker = wrap<WorkerApi>(thread);
