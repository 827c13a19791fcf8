import type { JSX } from 'preact';
import { useId } from 'preact/hooks';
import { backdrop } from './viewing.ts';

interface Palette {
  readonly title: string;
  readonly sky: readonly [top: string, horizon: string];
  /** From the farthest to the nearest. */
  readonly hills: readonly [string, string, string, string];
}

export const BACKDROPS: Readonly<Record<string, Palette>> = {
  field: { title: 'Field', sky: ['#5f8fc4', '#cfdde6'], hills: ['#8496a0', '#66774f', '#4c5a35', '#39402a'] },
  desert: {
    title: 'Desert',
    sky: ['#86b3dc', '#f3ead6'],
    hills: ['#d3bd9b', '#dcc08a', '#cfab6e', '#b99258'],
  },
  snow: { title: 'Snow', sky: ['#c5d6e6', '#ffffff'], hills: ['#d9e2ec', '#ffffff', '#e9eff6', '#fafcff'] },
  night: { title: 'Night', sky: ['#02040a', '#131c2e'], hills: ['#0d1320', '#090d14', '#05080b', '#020304'] },
};

/** The horizon runs behind the monitor, so that rows are seen against both sky and ground. */
const HILLS = [
  'M0 47 7 43 13 46 22 41 31 47 43 44 55 48 68 40 79 46 90 43 100 47',
  'M0 53Q10 48 24 53T52 52 78 54 100 50',
  'M0 61Q14 66 34 60T70 62 100 60',
  'M0 76Q20 68 46 77T100 74',
];

/** A made-up landscape that fills its parent. */
export function Scenery(): JSX.Element {
  const skyId = useId();
  const { sky, hills } = BACKDROPS[backdrop.value] ?? BACKDROPS.field!;
  return (
    <svg class="monitor-scenery" viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden="true">
      <linearGradient id={skyId} x2="0" y2="0.48">
        <stop offset="0" stop-color={sky[0]} />
        <stop offset="1" stop-color={sky[1]} />
      </linearGradient>
      <rect width="100" height="100" fill={`url(#${skyId})`} />
      {HILLS.map((ridge, at) => (
        <path key={ridge} d={`${ridge}V100H0Z`} fill={hills[at]} />
      ))}
    </svg>
  );
}
