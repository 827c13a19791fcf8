import { Plane } from 'lucide';
import type { JSX } from 'preact';
import { canBeCockpit, isCockpit } from '../state/shown.ts';
import { Icon } from '../ui/icon.tsx';
import { toggleCockpit } from './mode.ts';

export function CockpitSwitch(): JSX.Element | null {
  if (!canBeCockpit.value) return null;
  return (
    <button
      type="button"
      class="button quiet cockpit-switch"
      aria-label="Cockpit"
      title="See the whole seat, or this surface flat (3)"
      aria-pressed={isCockpit.value}
      onClick={toggleCockpit}
    >
      <Icon of={Plane} />
      <span class="optional">Cockpit</span>
    </button>
  );
}
