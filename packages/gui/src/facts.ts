import type { ConfigClass } from '@boresight/config';
import type { Rect } from '@boresight/display';
import { type DrawItem, itemsOf } from '@boresight/graphics';
import type { Layout } from './layout/layout.ts';
import { type Ink, inkOfControl } from './paint/ink.ts';
import type { Overflow, Sheet } from './paint/pen.ts';

/** What a lint may want to know about one control, on one screen. */
export interface ControlFacts {
  readonly path: string;
  readonly configClass: ConfigClass;
  /** The path of the group that holds it. */
  readonly group: string | undefined;
  /** Negative when it has none. */
  readonly idc: number;
  readonly type: string;
  /** False for a type that only gets a labelled box. */
  readonly isTypeDrawn: boolean;
  readonly isShown: boolean;
  readonly rect: Rect;
  /** What the screen and the groups around it let through. */
  readonly clip: Rect;
  /** Whether its place, its size or that of its text is code that fails, or that reads what is not there. */
  readonly hasGuessedSize: boolean;
  readonly overflow: Overflow | undefined;
  readonly fonts: readonly string[];
  readonly textures: readonly string[];
  /** What it, and the controls in it, would draw if the screen had no edges. */
  ink(): Ink[];
}

export interface LayoutFacts {
  readonly screen: Rect;
  /** Whether this is a control that no display holds, so that a script gives it its place. */
  readonly isLoneControl: boolean;
  /** In paint order, hidden ones too. */
  readonly controls: readonly ControlFacts[];
}

const SIZES = ['x', 'y', 'w', 'h', 'sizeEx', 'size'];

export function factsOf({ root, controls, stage }: Layout, { list, overflows }: Sheet): LayoutFacts {
  const itemsByPath = new Map(controls.map(({ path }): [string, DrawItem[]] => [path, []]));
  for (const item of itemsOf(list)) itemsByPath.get(item.element)?.push(item);
  return {
    screen: root.rect,
    isLoneControl: stage.subject.role === 'control',
    controls: controls.map((control) => {
      const { path, configClass, idc, kind, rect, clip, parent } = control;
      const items = itemsByPath.get(path) ?? [];
      return {
        path,
        configClass,
        group: parent === root ? undefined : parent?.path,
        idc,
        type: kind.name,
        isTypeDrawn: kind.paint !== undefined,
        isShown: !control.hiddenBy,
        rect,
        clip,
        hasGuessedSize: SIZES.some((name) => control.properties.isGuessed(name)),
        ink: () => inkOfControl(control, stage),
        overflow: overflows.get(control),
        fonts: [...new Set(items.flatMap((item) => (item.kind === 'text' ? item.font : [])))],
        textures: [...new Set(items.flatMap((item) => (item.kind === 'polygon' && item.texture) || []))],
      };
    }),
  };
}
