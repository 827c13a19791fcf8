import { ChevronDown, type IconNode } from 'lucide';
import type { ComponentChildren, JSX } from 'preact';
import { useId, useRef } from 'preact/hooks';
import { Icon } from './icon.tsx';

interface PopoverProps {
  readonly icon: IconNode;
  readonly label: string;
  readonly disabled?: boolean;
  readonly children: ComponentChildren;
}

const GAP_PX = 4;

/** A button that opens a menu or a small form beneath its right edge. */
export function Popover({ icon, label, disabled, children }: PopoverProps): JSX.Element {
  const id = useId();
  const popover = useRef<HTMLDivElement>(null);

  function placeUnder(button: HTMLElement): void {
    const { bottom, right } = button.getBoundingClientRect();
    popover.current!.style.top = `${bottom + GAP_PX}px`;
    popover.current!.style.maxHeight = `${window.innerHeight - bottom - 2 * GAP_PX}px`;
    popover.current!.style.right = `${window.innerWidth - right}px`;
  }

  return (
    <>
      <button
        type="button"
        class="button quiet"
        aria-label={label}
        popovertarget={id}
        disabled={disabled}
        onClick={(event) => placeUnder(event.currentTarget)}
      >
        <Icon of={icon} />
        <span class="optional">{label}</span>
        <Icon of={ChevronDown} size={12} />
      </button>
      <div id={id} ref={popover} class="popover" popover="auto">
        {children}
      </div>
    </>
  );
}

interface MenuItemProps {
  readonly icon: IconNode;
  readonly label: string;
  readonly onChoose: () => void;
}

export function MenuItem({ icon, label, onChoose }: MenuItemProps): JSX.Element {
  function choose(item: HTMLElement): void {
    item.closest<HTMLElement>('[popover]')?.hidePopover();
    onChoose();
  }

  return (
    <button type="button" class="menu-item" onClick={(event) => choose(event.currentTarget)}>
      <Icon of={icon} />
      {label}
    </button>
  );
}
