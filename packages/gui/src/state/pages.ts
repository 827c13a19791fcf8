import type { Page, State } from '@boresight/display';
import { sectionsOf } from '../controls/html.ts';
import { ancestryOf, type Control } from '../layout/control.ts';
import type { Layout } from '../layout/layout.ts';

const DEFAULT_PAGE = 'Default';

/** The display as it opens. Under that, a page for each control that starts hidden and each further section. */
export function pagesOf(layout: Layout): Page[] {
  const variations = layout.controls.flatMap((control) => {
    const sections = sectionsOf(control, layout.stage).flatMap(({ names }, at) =>
      at > 0 ? names.slice(0, 1) : [],
    );
    const startsHidden = mendsOf(control).length > 0;
    if (!startsHidden && sections.length === 0) return [];
    const selector = layout.selectorOf(control);
    const name = `${DEFAULT_PAGE}/${selector.replace(/^\//, '')}`;
    const page = { name, set: revealing(layout, control), element: control.path, parent: DEFAULT_PAGE };
    return [
      ...(startsHidden ? [page] : []),
      ...[...new Set(sections)].map((section) => ({
        ...page,
        name: `${name}/${section}`,
        set: { ...page.set, [`${selector}.section`]: section },
      })),
    ];
  });
  return [{ name: DEFAULT_PAGE, set: {}, element: layout.controls[0]?.path ?? '' }, ...variations];
}

/** What shows the control and every group around it. */
export function revealing(layout: Layout, control: Control): State {
  const entries = ancestryOf(control)
    .reverse()
    .flatMap((one) => mendsOf(one).map(([setting, value]) => [keyToChange(layout, one, setting), value]));
  return Object.fromEntries(entries);
}

function mendsOf({ properties }: Control): [setting: string, value: number][] {
  const mends: [string, number][] = [];
  if (properties.number('show', 1) === 0) mends.push(['show', 1]);
  if (properties.number('fade') >= 1) mends.push(['fade', 0]);
  return mends;
}

/** The key that already decides the setting, since a new one might lose to it. */
export function keyToChange(layout: Layout, control: Control, setting: string): string {
  const deciding = layout.stage.state
    .assignmentsTo(control.steps)
    .findLast(({ property }) => property === setting);
  return deciding?.key ?? `${layout.selectorOf(control)}.${setting}`;
}
