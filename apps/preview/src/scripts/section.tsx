import { groupsOf } from '@boresight/base';
import type { ComponentChildren, JSX } from 'preact';

export function Section({ title, children }: { title: string; children: ComponentChildren }): JSX.Element {
  return (
    <section aria-label={title}>
      <h3 class="heading">{title}</h3>
      {children}
    </section>
  );
}

/** Beyond this many, a list's categories start folded. */
const MOST_UNFOLDED = 12;

interface CategoriesProps<Item> {
  readonly items: readonly Item[];
  readonly children: (item: Item) => JSX.Element;
}

export function Categories<Item extends { readonly category: string }>({
  items,
  children,
}: CategoriesProps<Item>): JSX.Element {
  return (
    <>
      {groupsOf(items, ({ category }) => category).map((group) => (
        <details key={group[0]!.category} open={items.length <= MOST_UNFOLDED}>
          <summary>
            {group[0]!.category || 'Others'} <span class="badge">{group.length}</span>
          </summary>
          {group.map(children)}
        </details>
      ))}
    </>
  );
}
