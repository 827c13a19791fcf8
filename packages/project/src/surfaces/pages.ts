import { type Display, mergeStates, type Page } from '@boresight/display';
import { completeLayers } from './complete-layers.ts';
import { classOf, DEFAULT_PAGE, type LayerPage, PageNames } from './page-names.ts';
import { contains, isSameState, without } from './states.ts';

const isTop = ({ parent }: Page): boolean => parent === undefined;

/** The pages of layers that are drawn together. What several of them show in one state is one page. */
export function pagesAcross(layers: readonly Display[]): readonly Page[] {
  if (layers.length < 2) return layers[0]?.pages() ?? [];
  const layerPages = layers.flatMap(topPagesOf);
  const names = new PageNames(layerPages);
  const tops: Page[] = [];
  const nested: Page[] = [];
  for (const parts of samePages(layerPages)) {
    const named = parts.find(({ name }) => name !== DEFAULT_PAGE) ?? parts[0]!;
    const set = mergeStates(...parts.map((part) => part.set));
    const top = { name: names.take(named, parts), set, element: named.element };
    tops.push(top);
    nested.push(...variationsOf(top, parts));
  }
  return [...withoutIdleDefault(tops, nested, layers), ...nested];
}

function topPagesOf(layer: Display): LayerPage[] {
  const pages = layer.pages().filter(isTop);
  const isShared = ([key, value]: [string, unknown]): boolean => pages.every(({ set }) => set[key] === value);
  const shared = pages.length > 1 ? Object.fromEntries(Object.entries(pages[0]!.set).filter(isShared)) : {};
  return pages.map((page) => ({ ...page, layer, choice: without(page.set, shared) }));
}

function samePages(pages: readonly LayerPage[]): LayerPage[][] {
  const groups: LayerPage[][] = [];
  for (const page of pages) {
    const group = groups.find((parts) => parts.every((part) => isSamePage(part, page)));
    if (group) group.push(page);
    else groups.push([page]);
  }
  return groups;
}

function isSamePage(one: LayerPage, other: LayerPage): boolean {
  if (one.layer === other.layer || !contains(mergeStates(one.set, other.set), one.set)) return false;
  if (isSameState(one.set, other.set) || isSameState(one.choice, other.choice)) return true;
  const isNamedAlike = one.name !== DEFAULT_PAGE && one.name.toLowerCase() === other.name.toLowerCase();
  return isNamedAlike && (contains(one.set, other.set) || contains(other.set, one.set));
}

function variationsOf(top: Page, parts: readonly LayerPage[]): Page[] {
  const variations: Page[] = [];
  for (const { layer, name: parent } of parts) {
    for (const page of layer.pages().filter((one) => one.parent === parent)) {
      const set = mergeStates(top.set, page.set);
      if (variations.some((other) => isSameState(other.set, set))) continue;
      const own = page.name.slice(parent.length + 1);
      const isTaken = variations.some(
        ({ name }) => name.toLowerCase() === `${top.name}/${own}`.toLowerCase(),
      );
      const name = `${top.name}/${isTaken ? `${classOf(layer)}.` : ''}${own}`;
      variations.push({ name, set, element: page.element, parent: top.name });
    }
  }
  return variations;
}

/** A bezel that always shows is no page of its own, where the layers open on one of the others anyway. */
function withoutIdleDefault(
  tops: readonly Page[],
  nested: readonly Page[],
  layers: readonly Display[],
): Page[] {
  const idle = tops.find(({ set }) => Object.keys(set).length === 0);
  if (!idle || nested.some(({ parent }) => parent === idle.name)) return [...tops];
  const opening = completeLayers(layers, {}).set;
  const isOpenedOn = (page: Page): boolean =>
    page !== idle &&
    contains(opening, page.set) &&
    isSameState(completeLayers(layers, page.set).set, opening);
  return tops.some(isOpenedOn) ? tops.filter((page) => page !== idle) : [...tops];
}
