import { clamp, counted } from '@boresight/base';
import { REVIEW_ROUTES, type Review, type ReviewedCause } from '@boresight/workspace/review-protocol';
import { batch, computed, signal } from '@preact/signals';
import { showInCode } from '../code/place.ts';
import { routeUrl } from '../remote/route-url.ts';
import { call, type Server } from '../remote/server.ts';
import { stored } from '../state/stored.ts';
import { messageOf, notify, notifyOfError } from '../ui/toasts.tsx';

/** What accepting writes, and so no reason to compare again. */
const BASELINE_FILE = /\.png$|\.frame\.json$/i;
/** An editor's "save all" is several saves. */
const SAVE_PAUSE_MS = 300;

export const review = signal<Review | undefined>(undefined);
/** Why the last comparison could not run. */
export const fault = signal<string | undefined>(undefined);
const requestCount = signal(0);
export const isComparing = computed(() => requestCount.value > 0);

/** A rejection writes nothing: the cases go on failing until the config is mended. */
const rejectedIds = stored<string>('review.rejected', '', 'sessionStorage');
export const isRejected = ({ id }: ReviewedCause): boolean => rejectedIds.value.split(' ').includes(id);

const causeAt = signal(0);
export const caseAt = signal(0);
export const causes = computed(() => review.value?.causes ?? []);
export const cause = computed((): ReviewedCause | undefined => causes.value[causeAt.value]);

export const pictureUrl = (hash: string): string => routeUrl(REVIEW_ROUTES.picture, { hash });

export function showCause(at: number): void {
  batch(() => {
    causeAt.value = clamp(at, 0, Math.max(0, causes.value.length - 1));
    caseAt.value = 0;
  });
}

export const stepCause = (step: number): void => showCause(causeAt.value + step);

export function stepCase(step: number): void {
  caseAt.value = clamp(caseAt.value + step, 0, (cause.value?.cases.length ?? 1) - 1);
}

/** Where the shown cause is gone, the next one takes its place. */
async function request(query: Record<string, string> = {}): Promise<void> {
  requestCount.value++;
  try {
    const found: Review = await (
      await call(routeUrl(REVIEW_ROUTES.compare, query), { method: 'POST' })
    ).json();
    const sameAt = found.causes.findIndex(({ id }) => id === cause.value?.id);
    batch(() => {
      review.value = found;
      fault.value = undefined;
      if (sameAt === -1) showCause(causeAt.value);
      else causeAt.value = sameAt;
    });
  } finally {
    requestCount.value--;
  }
}

export async function compare(): Promise<void> {
  await request().catch((error: unknown) => {
    fault.value = messageOf(error);
  });
}

export async function accept(): Promise<void> {
  const accepted = cause.value;
  if (!accepted?.canBeAccepted || isComparing.value) return;
  try {
    await request({ accept: accepted.id });
    notify(`Accepted ${counted(accepted.cases.length, 'case')}.`);
  } catch (error) {
    notifyOfError(error);
    await compare();
  }
}

export function toggleRejected(): void {
  const shown = cause.value;
  if (!shown) return;
  const others = causes.value.filter((one) => one !== shown && isRejected(one));
  const wasRejected = isRejected(shown);
  rejectedIds.value = [...others, ...(wasRejected ? [] : [shown])].map(({ id }) => id).join(' ');
  if (!wasRejected) stepCause(1);
}

export function showLine(): void {
  const place = cause.value?.lines.find((line) => line.place)?.place;
  if (place) showInCode(place);
}

/** Compares now, and after each save. Gives a function that stops it. */
export function followSaves(server: Server): () => void {
  let pause: ReturnType<typeof setTimeout> | undefined;
  const compareWhenIdle = (): void => {
    clearTimeout(pause);
    pause = setTimeout(() => (isComparing.peek() ? compareWhenIdle() : void compare()), SAVE_PAUSE_MS);
  };
  void compare();
  const stopHearing = server.onChange(({ paths }) => {
    if (!paths.every((path) => BASELINE_FILE.test(path))) compareWhenIdle();
  });
  return () => {
    stopHearing();
    clearTimeout(pause);
  };
}
