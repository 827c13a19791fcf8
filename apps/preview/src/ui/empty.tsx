import type { IconNode } from 'lucide';
import type { ComponentChildren, JSX } from 'preact';
import { Icon } from './icon.tsx';

interface EmptyProps {
  readonly icon?: IconNode;
  readonly title: string;
  readonly children?: ComponentChildren;
}

/** Stands where there is nothing to show, and says what to do about it. */
export function Empty({ icon, title, children }: EmptyProps): JSX.Element {
  return (
    <div class="empty">
      {icon && <Icon of={icon} size={22} />}
      <strong>{title}</strong>
      {children}
    </div>
  );
}

export function Busy({ children }: { children?: ComponentChildren }): JSX.Element {
  return (
    <div class="empty" role="status">
      <span class="spinner" />
      {children}
    </div>
  );
}
