import { X } from 'lucide';
import type { JSX } from 'preact';
import { Crumbs } from '../drawing/crumbs.tsx';
import { Properties } from '../drawing/properties.tsx';
import { lastName } from '../state/shown.ts';
import { IconButton } from '../ui/icon.tsx';
import { drawing, selection } from './drawing.ts';
import '../inspector/inspector.css';

export function LayoutInspector(): JSX.Element | null {
  const element = selection.value;
  if (!element) return null;
  return (
    <section class="column" aria-label="Inspector">
      <header class="bar dock-bar inspector-head">
        <h2 class="clipped spacer">{lastName(element.path)}</h2>
        <IconButton icon={X} label="Deselect" shortcut="Esc" onClick={() => drawing.host.select(undefined)} />
      </header>
      <div class="scroll inspector">
        <Crumbs drawing={drawing} element={element} />
        <Properties drawing={drawing} />
      </div>
    </section>
  );
}
