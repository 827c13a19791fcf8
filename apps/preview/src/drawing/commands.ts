import type { Order } from '@boresight/language/edits';
import { translation } from '@boresight/language/geometry';
import type { Vec2 } from '@boresight/parser';
import { ARROWS } from '../ui/arrows.ts';
import { isTyping } from '../ui/is-typing.ts';
import { keyName } from '../ui/key-name.ts';
import type { Drawing } from './drawing.ts';
import type { Edit } from './edit.ts';
import { isBonePath } from './protocol.ts';
import { plus } from './snapping.ts';
import { isShapeName, TOOLS, type ToolName } from './tools.ts';

/** The first name is the one that the help shows. */
type Command = readonly [keys: readonly string[], does: string, run: (drawing: Drawing) => unknown];

const NUDGE_STEP = 0.001;
const LARGE_NUDGE_STEP = 0.01;
/** Key presses closer together than this are one move, and one step to undo. */
const RUN_GAP_MS = 1000;

export function actOnSelection(drawing: Drawing, kind: 'delete' | 'duplicate' | 'group'): void {
  const paths = drawing.paths.peek();
  if (paths.length > 0) drawing.act({ kind, paths });
}

export function reorderSelection(drawing: Drawing, to: Order): void {
  const path = drawing.paths.peek().at(-1);
  if (path !== undefined) drawing.act({ kind: 'reorder', path, to });
}

export function selectGroup(drawing: Drawing): void {
  const outer = drawing.paths.peek().filter((path) => path.includes('/') && !isBonePath(path));
  const paths = [...new Set(outer.map((path) => path.slice(0, path.lastIndexOf('/'))))];
  if (paths.length > 0) drawing.select(drawing.displayName.peek()!, paths);
}

export const HISTORY_COMMANDS: readonly Command[] = [
  [['Ctrl+Z'], 'Undo', (drawing) => drawing.travel('undo')],
  [['Ctrl+Y', 'Ctrl+Shift+Z'], 'Redo', (drawing) => drawing.travel('redo')],
];

export const DRAWING_COMMANDS: readonly Command[] = [
  [['Ctrl+D'], 'Duplicate the selection', (drawing) => actOnSelection(drawing, 'duplicate')],
  [['Ctrl+G'], 'Group it', (drawing) => actOnSelection(drawing, 'group')],
  [['Delete', 'Backspace'], 'Delete it', (drawing) => actOnSelection(drawing, 'delete')],
  [['\\'], 'Select its group', selectGroup],
  [[']'], 'Bring it forward', (drawing) => reorderSelection(drawing, 'forward')],
  [['['], 'Send it backward', (drawing) => reorderSelection(drawing, 'backward')],
  [['}'], 'Bring it to the front', (drawing) => reorderSelection(drawing, 'front')],
  [['{'], 'Send it to the back', (drawing) => reorderSelection(drawing, 'back')],
];

let run: { readonly edit: Edit; readonly paths: readonly string[]; offset: Vec2; lastMs: number } | undefined;

/** Tells whether the key was an arrow, and something was selected to take it. */
export function nudgeByKey(drawing: Drawing, event: KeyboardEvent): boolean {
  const [arrow, paths, nowMs] = [ARROWS.get(event.key), drawing.paths.peek(), performance.now()];
  if (!arrow || event.altKey || paths.length === 0) return false;
  event.preventDefault();
  if (run?.paths !== paths || !drawing.isLatest(run.edit) || nowMs - run.lastMs > RUN_GAP_MS)
    run = { edit: drawing.beginEdit(), paths, offset: [0, 0], lastMs: nowMs };
  const step = event.shiftKey ? LARGE_NUDGE_STEP : NUDGE_STEP;
  run.offset = plus(run.offset, [arrow.x * step, arrow.y * step]);
  run.lastMs = nowMs;
  run.edit.update(drawing.moveAction(translation(run.offset)));
  const { edit, lastMs } = run;
  setTimeout(() => run?.lastMs === lastMs && drawing.isLatest(edit) && drawing.endEdit(edit), RUN_GAP_MS / 2);
  return true;
}

function commandFor(drawing: Drawing, name: string): (() => unknown) | undefined {
  if (name === 'Enter' && drawing.pen.isDown) return () => drawing.pen.finish();
  if (name === 'Escape' && isShapeName(drawing.tool.peek())) return () => drawing.choose('select');
  if (name === 'Escape' && drawing.paths.peek().length > 0 && !document.querySelector(':popover-open'))
    return () => drawing.host.select(undefined);
  const tool = (Object.keys(TOOLS) as ToolName[]).find((one) => TOOLS[one].key === name);
  if (tool && (drawing.isMfd.peek() || !isShapeName(tool))) return () => drawing.choose(tool);
  const [, , command] =
    [...HISTORY_COMMANDS, ...DRAWING_COMMANDS].find(([keys]) => keys.includes(name)) ?? [];
  return command && (() => command(drawing));
}

/** Hears keys before the workspace's own shortcuts. Gives a function that stops listening. */
export function listenToCommands(drawing: Drawing): () => void {
  function press(event: KeyboardEvent): void {
    // AltGr, which types brackets on many keyboards, counts as Ctrl and Alt on Windows.
    const isAltGraph = event.getModifierState('AltGraph');
    const command = commandFor(drawing, isAltGraph ? event.key : keyName(event));
    if (!command || event.defaultPrevented || (event.altKey && !isAltGraph) || isTyping(event)) return;
    // V also takes the focus to the view.
    if (event.key.toUpperCase() !== TOOLS.select.key) event.preventDefault();
    command();
  }

  document.addEventListener('keydown', press);
  return () => document.removeEventListener('keydown', press);
}
