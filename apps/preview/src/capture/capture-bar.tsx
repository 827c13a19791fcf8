import { Scan } from 'lucide';
import type { JSX } from 'preact';
import { openDialog } from '../ui/dialog.tsx';
import { Icon } from '../ui/icon.tsx';
import { lazy } from '../ui/lazy.tsx';
import { backdrop } from '../view/backdrop.tsx';
import { type Comparison, comparison, overlayOpacity } from './capture.ts';
import './capture.css';

const COMPARISONS: readonly [name: Comparison, label: string, hint: string][] = [
  ['overlay', 'Overlay', 'The display over the capture'],
  ['blink', 'Blink', 'The display and the capture in turn: what jumps is out of place'],
  ['difference', 'Difference', 'Black where the two agree'],
];

const LineUp = lazy(async () => (await import('./line-up.tsx')).LineUp);

/** Shown while a capture is the backdrop. Its style sheet makes the picture blink or subtract. */
export function CaptureBar(): JSX.Element | null {
  if (backdrop.value !== 'image') return null;
  return (
    <div class="bar toolbar" data-comparison={comparison.value}>
      <button type="button" class="button" onClick={() => openDialog('Line up the capture', <LineUp />)}>
        <Icon of={Scan} />
        Line up…
      </button>
      {COMPARISONS.map(([name, label, hint]) => (
        <button
          key={name}
          type="button"
          class="button quiet"
          title={hint}
          aria-pressed={comparison.value === name}
          onClick={() => (comparison.value = name)}
        >
          {label}
        </button>
      ))}
      <input
        type="range"
        aria-label="Opacity of the capture"
        title="Opacity of the capture"
        max={1}
        step={0.02}
        disabled={comparison.value !== 'overlay'}
        value={overlayOpacity.value}
        onInput={({ currentTarget }) => (overlayOpacity.value = currentTarget.valueAsNumber)}
      />
    </div>
  );
}
