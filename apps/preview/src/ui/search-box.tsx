import type { Signal } from '@preact/signals';
import { Search } from 'lucide';
import type { JSX } from 'preact';
import { Icon } from './icon.tsx';

interface SearchBoxProps {
  readonly label: string;
  readonly query: Signal<string>;
  readonly onKeyDown?: (event: KeyboardEvent) => void;
}

export function SearchBox({ label, query, onKeyDown }: SearchBoxProps): JSX.Element {
  return (
    <div class="search">
      <Icon of={Search} />
      <input
        type="search"
        aria-label={label}
        placeholder={label}
        spellcheck={false}
        value={query.value}
        onKeyDown={onKeyDown}
        onInput={(event) => (query.value = event.currentTarget.value)}
      />
    </div>
  );
}

/** Whether the text holds every word of the query, in any order and letter case. */
export function matches(query: string, text: string): boolean {
  const searched = text.toLowerCase();
  return query
    .toLowerCase()
    .split(/\s+/)
    .every((word) => searched.includes(word));
}
