import type { IconNode } from 'lucide';
import { type ComponentProps, h, type JSX } from 'preact';

export function Icon({ of, size = 14 }: { of: IconNode; size?: number }): JSX.Element {
  return (
    <svg
      class="icon"
      width={size}
      height={size}
      viewBox="0 0 24 24"
      fill="none"
      stroke="currentColor"
      stroke-width="2"
      stroke-linecap="round"
      stroke-linejoin="round"
      aria-hidden="true"
    >
      {of.map(([tag, attributes]) => h(tag, attributes))}
    </svg>
  );
}

interface IconButtonProps extends Omit<ComponentProps<'button'>, 'icon' | 'label'> {
  readonly icon: IconNode;
  readonly label: string;
  readonly shortcut?: string;
}

export function IconButton({ icon, label, shortcut, ...rest }: IconButtonProps): JSX.Element {
  const title = shortcut ? `${label} (${shortcut})` : label;
  return (
    <button type="button" class="icon-button" aria-label={label} title={title} {...rest}>
      <Icon of={icon} size={15} />
    </button>
  );
}
