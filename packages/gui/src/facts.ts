import type { ConfigClass } from '@boresight/config';
import { type DrawItem, itemsOf } from '@boresight/graphics';
import type { Layout } from './layout/layout.ts';
import type { Overflow, Sheet } from './paint/pen.ts';
import type { Rect } from './rect.ts';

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
  readonly overflow: Overflow | undefined;
  readonly fonts: readonly string[];
  readonly textures: readonly string[];
}

export interface LayoutFacts {
  readonly screen: Rect;
  /** In paint order, hidden ones too. */
  readonly controls: readonly ControlFacts[];
}

export function factsOf({ root, controls }: Layout, { list, overflows }: Sheet): LayoutFacts {
  const itemsByPath = new Map(controls.map(({ path }): [string, DrawItem[]] => [path, []]));
  for (const item of itemsOf(list)) itemsByPath.get(item.element)?.push(item);
  return {
    screen: root.rect,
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
        overflow: overflows.get(control),
        fonts: [...new Set(items.flatMap((item) => (item.kind === 'text' ? item.font : [])))],
        textures: [...new Set(items.flatMap((item) => (item.kind === 'polygon' && item.texture) || []))],
      };
    }),
  };
}
