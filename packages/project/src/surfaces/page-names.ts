import type { Display, Page, State } from '@boresight/display';

export const DEFAULT_PAGE = 'Default';

/** A page as one layer has it. */
export interface LayerPage extends Page {
  readonly layer: Display;
  /** Its state less what all pages of the layer need, such as the power. */
  readonly choice: State;
}

export const classOf = (layer: Display): string => layer.name.split('/').at(-1)!;

/** A name stays with the first layer that has it, so that it means the same with and without the later ones. */
export class PageNames {
  private readonly taken = new Set<string>();

  private readonly all: readonly LayerPage[];

  constructor(all: readonly LayerPage[]) {
    this.all = all;
  }

  take({ name, layer, set }: LayerPage, parts: readonly LayerPage[]): string {
    const isDefault = name === DEFAULT_PAGE;
    // A layer that needs a state to show at all is itself the page.
    const own = isDefault && Object.keys(set).length > 0 ? [] : [name];
    const wishes = [...own, ...(isDefault ? [classOf(layer)] : []), `${classOf(layer)}.${name}`];
    const isFree = (wish: string): boolean => {
      const holder = this.all.find((page) => page.name.toLowerCase() === wish.toLowerCase());
      return !this.taken.has(wish.toLowerCase()) && (!holder || parts.includes(holder));
    };
    const chosen = wishes.find(isFree) ?? `${layer.name.replaceAll('/', '.')}.${name}`;
    this.taken.add(chosen.toLowerCase());
    return chosen;
  }
}
