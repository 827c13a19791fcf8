import type { JSX } from 'preact';
import { toggleCockpit } from '../cockpit/mode.ts';
import { saveAll } from '../code/documents.ts';
import { DRAWING_COMMANDS, HISTORY_COMMANDS } from '../drawing/commands.ts';
import { TOOLS } from '../drawing/tools.ts';
import { docks, showPanel, toggleDock } from '../layout/docks.ts';
import { isFlying, stopFlying, toggleFlying, togglePlaying } from '../playback/clock.ts';
import { toggleHidden, toggleSolo } from '../state/masks.ts';
import { selection } from '../state/shown.ts';
import { select } from '../state/view.ts';
import { openDialog } from '../ui/dialog.tsx';
import { isTyping } from '../ui/is-typing.ts';
import { keyName } from '../ui/key-name.ts';
import { drawing } from '../view/drawing.ts';
import { toggleOperating } from '../view/operating.ts';
import { zoomToSubject } from '../view/picking.ts';
import { nextBackdrop, toggleGrid } from '../view/toolbar.tsx';
import { zoomIn, zoomOut, zoomToFit } from '../view/viewport.ts';

/** The first name is the one that the help shows. */
type Shortcut = readonly [keys: readonly string[], does: string, run: () => unknown];

const SHORTCUTS: readonly Shortcut[] = [
  [['+', '='], 'Zoom in', zoomIn],
  [['-'], 'Zoom out', zoomOut],
  [['0'], 'Fit the display', zoomToFit],
  [['1'], 'Zoom to the selection', zoomToSubject],
  [['I'], 'Inspect or use a dialog', toggleOperating],
  [['3'], 'Show the cockpit, or go back', toggleCockpit],
  [['G'], 'Show the grid', toggleGrid],
  [['B'], 'Next backdrop', nextBackdrop],
  [['Space'], 'Play or pause', togglePlaying],
  [['F'], 'Fly', toggleFlying],
  [['H'], 'Hide the selection', () => selection.value && toggleHidden(selection.value)],
  [['S'], 'Show only the selection', () => selection.value && toggleSolo(selection.value)],
  [['Escape'], 'Deselect, or stop flying', () => (isFlying.value ? stopFlying() : select(undefined))],
  [['/'], 'Find a display or page', focusSearch],
  [['V'], 'Go to the view', focusView],
  [['C'], 'Show or hide the code', toggleCode],
  [['Ctrl+S'], 'Save all edits', () => drawing.settle().then(saveAll)],
  // The tools hear these first, but the cockpit view has no tools.
  ...HISTORY_COMMANDS.map(([keys, does, run]): Shortcut => [keys, does, () => run(drawing)]),
  [['?'], 'Show this help', showHelp],
];

const GESTURES = [
  ['Click', 'Inspect an element'],
  ['Double-click', 'Show its code'],
  ['Drag', 'Pan, or turn the head'],
  ['Right-drag', 'Pan'],
  ['Shift+click', 'Select one more'],
  ['Shift+drag', 'Select by a box'],
  ['Wheel', 'Zoom at the pointer'],
  ['Drag selected', 'Move it; Ctrl stops snapping'],
  ['Arrows', 'Nudge it by 0.001'],
  ['Shift+arrows', 'Nudge it by 0.01'],
] as const;

function focusSearch(): void {
  showPanel(docks.left, 'Displays');
  requestAnimationFrame(() => document.querySelector<HTMLElement>('.pane-left [type=search]')?.focus());
}

function focusView(): void {
  document.querySelector<HTMLElement>('.stage [role=application]')?.focus();
}

function toggleCode(): void {
  if (docks.bottom.front.value === 'Code') toggleDock(docks.bottom);
  else showPanel(docks.bottom, 'Code');
}

/** Whether the focused control has a use of its own for the key. */
function isTaken(event: KeyboardEvent, name: string): boolean {
  if (event.defaultPrevented || event.altKey) return true;
  if (name === 'Space' && (event.target as Element).matches('button, input')) return true;
  if (name === 'Escape' && document.querySelector(':popover-open')) return true;
  return isTyping(event) && name !== 'Ctrl+S';
}

/** Gives a function that stops listening. */
export function listenToShortcuts(): () => void {
  function press(event: KeyboardEvent): void {
    const name = keyName(event);
    const [, , run] = SHORTCUTS.find(([keys]) => keys.includes(name)) ?? [];
    if (!run || isTaken(event, name)) return;
    event.preventDefault();
    run();
  }

  addEventListener('keydown', press);
  return () => removeEventListener('keydown', press);
}

export function showHelp(): void {
  openDialog('Mouse and keyboard', <Help />);
}

function Help(): JSX.Element {
  const rows = [
    ...GESTURES,
    ...[...SHORTCUTS, ...DRAWING_COMMANDS].map(([keys, does]) => [keys[0], does] as const),
    ...Object.values(TOOLS).map(({ key, label }) => [key, `${label} tool`] as const),
  ];
  return (
    <dl class="shortcuts">
      {rows.map(([keys, does]) => (
        <div key={does}>
          <dt>
            <kbd>{keys}</kbd>
          </dt>
          <dd>{does}</dd>
        </div>
      ))}
    </dl>
  );
}
