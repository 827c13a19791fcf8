import type { Move } from '@boresight/language/edits';
import {
  aligned,
  type Boxed,
  distributed,
  mirrored,
  scaling,
  translation,
} from '@boresight/language/geometry';
import {
  AlignCenterHorizontal,
  AlignCenterVertical,
  AlignEndHorizontal,
  AlignEndVertical,
  AlignHorizontalSpaceBetween,
  AlignStartHorizontal,
  AlignStartVertical,
  AlignVerticalSpaceBetween,
  ArrowDown,
  ArrowUp,
  BringToFront,
  Columns2,
  Copy,
  FlipHorizontal2,
  FlipVertical2,
  Group,
  type IconNode,
  SendToBack,
  Trash2,
} from 'lucide';
import type { JSX } from 'preact';
import { IconButton } from '../ui/icon.tsx';
import { actOnSelection, reorderSelection } from './commands.ts';
import type { Drawing } from './drawing.ts';
import { NumberInput } from './inputs.tsx';

type Arrangement = readonly [
  label: string,
  icon: IconNode,
  moves: (all: readonly Boxed[]) => Move[],
  fewest?: number,
];

const ARRANGEMENTS: readonly Arrangement[] = [
  ['Align left', AlignStartVertical, (all) => aligned(all, { axis: 0, share: 0 })],
  ['Align centres', AlignCenterVertical, (all) => aligned(all, { axis: 0, share: 0.5 })],
  ['Align right', AlignEndVertical, (all) => aligned(all, { axis: 0, share: 1 })],
  ['Align tops', AlignStartHorizontal, (all) => aligned(all, { axis: 1, share: 0 })],
  ['Align middles', AlignCenterHorizontal, (all) => aligned(all, { axis: 1, share: 0.5 })],
  ['Align bottoms', AlignEndHorizontal, (all) => aligned(all, { axis: 1, share: 1 })],
  ['Distribute across', AlignHorizontalSpaceBetween, (all) => distributed(all, 0), 3],
  ['Distribute down', AlignVerticalSpaceBetween, (all) => distributed(all, 1), 3],
  ['Mirror left to right', FlipVertical2, (all) => mirrored(all, 0, 'itself')],
  ['Mirror top to bottom', FlipHorizontal2, (all) => mirrored(all, 1, 'itself')],
];

export function Arrange({ drawing }: { drawing: Drawing }): JSX.Element {
  const count = drawing.boxed.value.length;
  const button = ([label, icon, moves, fewest = 1]: Arrangement): JSX.Element => (
    <IconButton
      key={label}
      icon={icon}
      label={label}
      disabled={count < fewest}
      onClick={() => drawing.act({ kind: 'move', moves: moves(drawing.boxed.peek()) })}
    />
  );
  return (
    <div class="arrange" role="toolbar" aria-label="Arrange">
      {ARRANGEMENTS.map(button)}
      <IconButton
        icon={Copy}
        label="Duplicate"
        shortcut="Ctrl+D"
        onClick={() => actOnSelection(drawing, 'duplicate')}
      />
      {button(['Mirror to the other side', Columns2, (all) => mirrored(all, 0, 'display')])}
      <IconButton
        icon={Group}
        label="Group"
        shortcut="Ctrl+G"
        disabled={!drawing.isMfd.value}
        onClick={() => actOnSelection(drawing, 'group')}
      />
      <IconButton
        icon={BringToFront}
        label="Bring to the front"
        shortcut="}"
        onClick={() => reorderSelection(drawing, 'front')}
      />
      <IconButton
        icon={ArrowUp}
        label="Bring forward"
        shortcut="]"
        onClick={() => reorderSelection(drawing, 'forward')}
      />
      <IconButton
        icon={ArrowDown}
        label="Send backward"
        shortcut="["
        onClick={() => reorderSelection(drawing, 'backward')}
      />
      <IconButton
        icon={SendToBack}
        label="Send to the back"
        shortcut="{"
        onClick={() => reorderSelection(drawing, 'back')}
      />
      <IconButton
        icon={Trash2}
        label="Delete"
        shortcut="Delete"
        onClick={() => actOnSelection(drawing, 'delete')}
      />
    </div>
  );
}

/** The box round the selection, as it is drawn just now. */
export function Measures({ drawing }: { drawing: Drawing }): JSX.Element | null {
  if (!drawing.box.value) return null;
  const [left, top, right, bottom] = drawing.box.value;
  const [width, height] = [right - left, bottom - top];
  const measures = [
    ['X', 'Left', left, (to: number) => translation([to - left, 0])],
    ['Y', 'Top', top, (to: number) => translation([0, to - top])],
    ['W', 'Width', width, (to: number) => to > 0 && width > 0 && scaling([to / width, 1], [left, top])],
    ['H', 'Height', height, (to: number) => to > 0 && height > 0 && scaling([1, to / height], [left, top])],
  ] as const;
  return (
    <div class="measures">
      {measures.map(([letter, label, value, matrixFor]) => (
        <span key={letter} data-letter={letter}>
          <NumberInput
            label={label}
            value={Number(value.toFixed(3))}
            onCommit={(to) => {
              const matrix = typeof to === 'number' && matrixFor(to);
              if (matrix) drawing.act(drawing.moveAction(matrix));
            }}
          />
        </span>
      ))}
    </div>
  );
}
