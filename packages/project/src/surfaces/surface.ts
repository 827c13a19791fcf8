import { once } from '@boresight/base';
import type { Display, DisplayKind, Page } from '@boresight/display';
import { type PageBand, pageBands } from './bands.ts';
import { pagesAcross } from './pages.ts';

/** Classes that are the same in every path, and so tell nothing. */
const STRUCTURAL = /^(CfgVehicles|Turrets|MFD)$/i;

/** One physical screen: the displays on one glass whose areas overlap, or on one seat's helmet. */
export class Surface {
  /** That of its first display. */
  readonly name: string;
  readonly kind: DisplayKind;
  /** The class of its first display. */
  readonly label: string;
  /** The vehicle, then the turrets that lead to its seat. For an overlay, the classes round it. */
  readonly place: readonly string[];
  /** Of all its layers, the top-level ones first. */
  readonly pages = once((): readonly Page[] => pagesAcross(this.displays));
  readonly bands = once((): readonly PageBand[] => pageBands(this.pages(), this.displays));

  /** `displays` are its layers, in paint order. */
  constructor(readonly displays: readonly Display[]) {
    const { name, kind } = displays[0]!;
    const classes = name.split('/');
    this.name = name;
    this.kind = kind;
    this.label = classes.pop()!;
    this.place = classes.filter((outer) => !STRUCTURAL.test(outer));
  }
}
