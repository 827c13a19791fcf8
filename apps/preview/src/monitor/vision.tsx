import { VISIONS } from '@boresight/graphics';
import type { JSX } from 'preact';
import { vision } from './viewing.ts';

const FILTER_ID = 'monitor-vision';

/** The CSS filter for the chosen vision, which `VisionFilter` defines. */
export const visionFilter = (): string => (VISIONS[vision.value]?.matrix ? `url(#${FILTER_ID})` : 'none');

export function VisionFilter(): JSX.Element | null {
  const matrix = VISIONS[vision.value]?.matrix;
  if (!matrix) return null;
  return (
    <svg class="monitor-filter" aria-hidden="true">
      <filter id={FILTER_ID} color-interpolation-filters="linearRGB">
        <feColorMatrix values={[...matrix.flatMap((row) => [...row, 0, 0]), 0, 0, 0, 1, 0].join(' ')} />
      </filter>
    </svg>
  );
}
