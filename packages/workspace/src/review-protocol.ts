// What the preview's review mode and its server say to each other. Internal, like the rest of the protocol.
import type { Place } from '@boresight/base';

export const REVIEW_ROUTES = {
  /** POST: compares the saved files with their baselines, and gives the `Review`. `?accept=` a cause's id. */
  compare: '/api/review',
  /** GET: the PNG with this `?hash=`, of the last review. */
  picture: '/api/review/picture',
} as const;

export interface Review {
  /** Such as `60 changed, 1448 passed`. */
  readonly counts: string;
  /** Those that are not settled. */
  readonly causes: readonly ReviewedCause[];
}

export interface ReviewedCause {
  readonly id: string;
  readonly title: string;
  readonly outcome: string;
  readonly canBeAccepted: boolean;
  readonly lines: readonly { readonly text: string; readonly place?: Place | undefined }[];
  readonly cases: readonly ReviewedCase[];
}

export interface ReviewedCase {
  readonly name: string;
  readonly differingPixels?: number | undefined;
  /** Left, top, right and bottom of what differs, as shares of the picture. */
  readonly region?: readonly [number, number, number, number] | undefined;
  /** By hash. */
  readonly pictures: Partial<Record<'before' | 'after' | 'difference', string | undefined>>;
}
