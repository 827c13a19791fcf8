import type { KeyBindingInfo } from '@boresight/scripts';
import { Keyboard } from 'lucide';
import type { JSX } from 'preact';
import { Icon } from '../ui/icon.tsx';
import { matches } from '../ui/search-box.tsx';
import { act } from './run.ts';
import { Categories, Section } from './section.tsx';

interface KeyBindingsProps {
  readonly bindings: readonly KeyBindingInfo[];
  readonly query: string;
}

export function KeyBindings({ bindings, query }: KeyBindingsProps): JSX.Element | null {
  const found = bindings.filter(({ action, title, category }) =>
    matches(query, `${action} ${title} ${category}`),
  );
  if (found.length === 0) return null;
  return (
    <Section title="Key bindings">
      <Categories items={found}>
        {({ action, title }) => (
          <button
            key={action}
            type="button"
            class="menu-item"
            title={action}
            onClick={() => act({ kind: 'key', action })}
          >
            <Icon of={Keyboard} />
            <span class="clipped">{title || action}</span>
          </button>
        )}
      </Categories>
    </Section>
  );
}
