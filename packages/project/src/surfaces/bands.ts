import { groupsOf } from '@boresight/base';
import type { Display, Input, Page } from '@boresight/display';
import { without } from './states.ts';

/** One page, or several that differ only in the band that one number lies in, as the marks of a tape do. */
export interface PageBand {
  /** The number's state key. Absent for a page on its own. */
  readonly key?: string;
  /** By that number. */
  readonly pages: readonly Page[];
}

const FEWEST_BANDS = 2;
/** A number without a unit may be a mode: `user1 < 0.5` and `user1 > 0.5` are two pages. */
const FEWEST_UNITLESS_BANDS = 3;

/** Each page is in one band. A band comes where its first page does. */
export function pageBands(pages: readonly Page[], layers: readonly Display[]): PageBand[] {
  const bandOf = new Map<Page, PageBand>();
  for (const { key, pages: alike } of candidatesAmong(pages)) {
    const inputs = layers.flatMap((layer) => layer.inputs().filter((input) => input.key === key));
    const measured = alike.filter((page) => !bandOf.has(page) && measures(inputs, Number(page.set[key])));
    if (measured.length < (inputs[0]?.unit ? FEWEST_BANDS : FEWEST_UNITLESS_BANDS)) continue;
    const band = { key, pages: measured.sort((a, b) => Number(a.set[key]) - Number(b.set[key])) };
    for (const page of measured) bandOf.set(page, band);
  }
  return [...new Set(pages.map((page) => bandOf.get(page) ?? { pages: [page] }))];
}

/** Pages of one parent whose states differ in one key alone. The largest groups come first. */
function candidatesAmong(pages: readonly Page[]): Required<PageBand>[] {
  const variables = pages.flatMap((page) => Object.keys(page.set).map((key) => ({ page, key })));
  return groupsOf(variables, ({ page, key }) =>
    JSON.stringify([page.parent, key, Object.entries(without(page.set, { [key]: 0 })).sort()]),
  )
    .filter((group) => group.length >= FEWEST_BANDS)
    .sort((one, other) => other.length - one.length)
    .map((group) => ({ key: group[0]!.key, pages: group.map(({ page }) => page) }));
}

/** A value that a condition picks out, as `abs(user1 - 4) < 0.5` does, selects a page and measures nothing. */
const measures = (inputs: readonly Input[], value: number): boolean =>
  inputs.length > 0 &&
  inputs.every(({ type, choices = [] }) => type === 'number' && !choices.some((one) => one.value === value));
