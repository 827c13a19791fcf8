import { ChevronDown, ChevronRight } from 'lucide';
import type { ComponentChildren, JSX } from 'preact';
import { Icon } from '../ui/icon.tsx';

interface TreeItemProps {
  /** From 1. The rows of a tree are siblings in the page, and this alone says which holds which. */
  readonly level: number;
  readonly label: string;
  readonly class: string;
  readonly title?: string;
  /** Absent for a row that holds nothing. */
  readonly isOpen?: boolean | undefined;
  readonly isSelected?: boolean;
  readonly isChecked?: boolean;
  readonly isTabStop?: boolean;
  readonly onFold?: (isOpen: boolean) => void;
  /** A click, Enter or Space. By default they fold and unfold. */
  readonly onChoose?: () => void;
  /** Takes Left and Right, as -1 and 1. Gives whether there was a step to take. */
  readonly onStep?: ((by: number) => boolean) | undefined;
  readonly children: ComponentChildren;
}

const ROWS = '[role=treeitem]';

const levelOf = (row: HTMLElement): number => Number(row.ariaLevel);

/** Above the first row is the search box of the tree's panel. */
function searchBoxOf(row: HTMLElement): HTMLElement | null | undefined {
  return row.closest('[role=tree]')?.parentElement?.querySelector<HTMLElement>('[type=search]');
}

/** The row that a key leads to. */
function rowAfter(key: string, row: HTMLElement): HTMLElement | null | undefined {
  const rows = [...row.closest('[role=tree]')!.querySelectorAll<HTMLElement>(ROWS)];
  const at = rows.indexOf(row);
  if (key === 'ArrowDown' || key === 'ArrowRight') return rows[at + 1] ?? row;
  if (key === 'ArrowUp') return rows[at - 1] ?? searchBoxOf(row);
  if (key === 'ArrowLeft') return rows.slice(0, at).findLast((other) => levelOf(other) < levelOf(row)) ?? row;
  if (key === 'Home') return rows[0];
  return key === 'End' ? rows.at(-1) : undefined;
}

export function TreeItem(props: TreeItemProps): JSX.Element {
  const { level, isOpen, onFold, onStep, onChoose = () => onFold?.(!isOpen) } = props;

  /** Gives whether the key has a use here. */
  function press(key: string, row: HTMLElement): boolean {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[key];
    if (step && onStep?.(step)) return true;
    if (key === 'Enter' || key === ' ') onChoose();
    else if (step && isOpen === step < 0) onFold?.(!isOpen);
    else {
      const next = rowAfter(key, row);
      next?.focus();
      return Boolean(next);
    }
    return true;
  }

  return (
    <div
      role="treeitem"
      class={`tree-item ${props.class}`}
      style={{ '--depth': level - 1 }}
      title={props.title ?? props.label}
      tabIndex={props.isTabStop ? 0 : -1}
      aria-label={props.label}
      aria-level={level}
      aria-expanded={isOpen}
      aria-selected={props.isSelected}
      aria-checked={props.isChecked}
      onClick={onChoose}
      onKeyDown={(event) => {
        const isPlain = !event.altKey && !event.ctrlKey && !event.metaKey;
        if (isPlain && press(event.key, event.currentTarget)) event.preventDefault();
      }}
    >
      {props.children}
    </div>
  );
}

type FoldProps = Pick<TreeItemProps, 'level' | 'label' | 'isOpen' | 'onFold' | 'isTabStop'> & {
  readonly count?: number;
  readonly class?: string;
};

/** A row that does nothing but hold others. */
export function Fold({ count, class: className = '', ...item }: FoldProps): JSX.Element {
  return (
    <TreeItem {...item} class={`tree-row fold ${className}`}>
      <Icon of={item.isOpen ? ChevronDown : ChevronRight} size={12} />
      <span class="clipped spacer">{item.label}</span>
      <small>{count}</small>
    </TreeItem>
  );
}
