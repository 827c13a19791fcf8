import {
  ChevronDown,
  ChevronRight,
  Eye,
  EyeOff,
  Focus,
  Folder,
  type IconNode,
  Pentagon,
  Radar,
  Ruler,
  Shapes,
  Slash,
  Type,
} from 'lucide';
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { showSelectionInCode } from '../code/place.ts';
import { isHidden, solo, toggleHidden, toggleSolo } from '../state/masks.ts';
import { isSameElement, lastName, selection, shownNames } from '../state/shown.ts';
import { select } from '../state/view.ts';
import { Icon, IconButton } from '../ui/icon.tsx';
import { drawing } from '../view/drawing.ts';
import { hovered } from '../view/picking.ts';
import type { ElementRef } from '../worker/protocol.ts';
import { keyOf, type Row } from './rows.ts';

const INDENT_PX = 12;
const TYPE_ICONS = new Map<string, IconNode>([
  ['group', Folder],
  ['line', Slash],
  ['text', Type],
  ['polygon', Pentagon],
  ['scale', Ruler],
  ['radar', Radar],
  ['radartoview', Radar],
  ['sensor', Radar],
]);

export const idOf = (element: ElementRef): string => encodeURIComponent(keyOf(element));

interface ElementRowProps {
  readonly row: Row;
  readonly isDrawn: boolean;
  readonly onToggle: () => void;
}

export function ElementRow({ row, isDrawn, onToggle }: ElementRowProps): JSX.Element {
  const { display, path, type, depth, isOpen } = row;
  const element = { display, path };
  const isSelected = selection.value?.display === display && drawing.paths.value.includes(path);
  const line = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (isSelected) line.current!.scrollIntoView({ block: 'nearest' });
  }, [isSelected]);

  const outer = path.slice(0, Math.max(0, path.lastIndexOf('/')));
  const whereabouts = outer || (shownNames.value.length > 1 && lastName(display));
  return (
    // biome-ignore lint/a11y/useFocusableInteractive: the tree holds the focus, and takes the keys
    <div
      ref={line}
      id={idOf(element)}
      class={isDrawn ? 'tree-row' : 'tree-row is-undrawn'}
      role="treeitem"
      aria-label={lastName(path)}
      aria-level={depth + 1}
      aria-expanded={isOpen}
      aria-selected={isSelected}
      style={{ paddingLeft: `${depth * INDENT_PX}px` }}
      onPointerEnter={() => (hovered.value = element)}
      onPointerLeave={() => (hovered.value = undefined)}
    >
      <IconButton
        icon={isOpen ? ChevronDown : ChevronRight}
        label={isOpen ? 'Close' : 'Open'}
        tabIndex={-1}
        style={{ visibility: isOpen === undefined ? 'hidden' : 'visible' }}
        onClick={onToggle}
      />
      <button
        type="button"
        class="tree-name"
        title={`${path} (${type}${isDrawn ? '' : ', not drawn'})`}
        tabIndex={-1}
        onClick={({ shiftKey, ctrlKey }) => (shiftKey || ctrlKey ? drawing.toggle(element) : select(element))}
        onDblClick={showSelectionInCode}
      >
        <Icon of={TYPE_ICONS.get(type) ?? Shapes} size={12} />
        <span class="clipped">
          {lastName(path)} {depth === 0 && <small>{whereabouts}</small>}
        </span>
      </button>
      <MaskButtons element={element} tabIndex={-1} />
    </div>
  );
}

export function MaskButtons({ element, tabIndex }: { element: ElementRef; tabIndex?: number }): JSX.Element {
  return (
    <>
      <IconButton
        icon={Focus}
        label="Solo"
        tabIndex={tabIndex}
        aria-pressed={isSameElement(solo.value, element)}
        onClick={() => toggleSolo(element)}
      />
      <IconButton
        icon={isHidden(element) ? EyeOff : Eye}
        label="Hide"
        tabIndex={tabIndex}
        aria-pressed={isHidden(element)}
        onClick={() => toggleHidden(element)}
      />
    </>
  );
}
