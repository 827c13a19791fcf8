import { effect, type ReadonlySignal, signal } from '@preact/signals';
import { notifyOfError } from '../ui/toasts.tsx';

type Question<Answer> = () => Promise<Answer>;
/** Decides when a question is put. */
export type Turn = (ask: () => Promise<void>) => Promise<void>;

/**
 * The latest answer to a question that depends on signals, which `pose` reads.
 * One question is out at a time, those overtaken meanwhile are skipped, and none is put while nobody looks.
 */
export function follow<Answer>(
  pose: () => Question<Answer> | undefined,
  turn: Turn = (ask) => ask(),
): ReadonlySignal<Answer | undefined> {
  let waiting: Question<Answer | undefined> | undefined;
  let isAsking = false;
  let stop: (() => void) | undefined;

  async function askLatest(): Promise<void> {
    const question = waiting;
    waiting = undefined;
    if (question) answer.value = await question();
  }

  async function askAll(): Promise<void> {
    isAsking = true;
    while (waiting) await turn(askLatest).catch(notifyOfError);
    isAsking = false;
  }

  const answer = signal<Answer | undefined>(undefined, {
    watched() {
      stop = effect(() => {
        waiting = pose() ?? (async () => undefined);
        if (!isAsking) void askAll();
      });
    },
    unwatched() {
      stop?.();
      waiting = undefined;
    },
  });
  return answer;
}
