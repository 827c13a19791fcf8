import type { Magazine, PylonIcon } from '@boresight/parser';
import { Skeleton } from '../bones/skeleton.ts';
import { Brush } from '../brush.ts';
import { Chain, explainChains } from '../chain.ts';
import type { Scope } from '../stage.ts';
import type { Compile, Painter } from './painter.ts';

interface Icon {
  readonly scope: Scope;
  readonly painter: Painter;
}

export function pylonIconPainter(element: PylonIcon, scope: Scope, compile: Compile): Painter {
  const { stage } = scope;
  const { pylon, name } = element;
  const path = scope.pathPrefix + element.path;
  const pos = new Chain(element.pos, scope.skeleton);
  const mounted = stage.signals.watch(() => stage.signals.live.magazineOn(pylon));
  const icons = new Map<Magazine, Icon | undefined>();
  const moved = new Brush(stage.list);
  // An icon within an icon could hold itself.
  const isNested = scope.pylon !== undefined;

  function compileIcon(magazine: Magazine): Icon | undefined {
    const drawing = magazine.icon(name, element.font);
    if (!drawing) return undefined;
    const skeleton = new Skeleton(drawing.bones, { stage, pylon });
    const inner = { stage, pylon, skeleton, pathPrefix: `${path}/${magazine.className}/` };
    return { scope: inner, painter: compile(drawing.draw, inner) };
  }

  function currentIcon(): Icon | undefined {
    const magazine = mounted.get();
    if (!magazine || isNested) return undefined;
    if (!icons.has(magazine)) icons.set(magazine, compileIcon(magazine));
    return icons.get(magazine);
  }

  function lack(): string | undefined {
    const magazine = mounted.get();
    if (isNested) return 'An icon cannot hold another icon.';
    if (!magazine) return `Pylon ${pylon} has no magazine.`;
    return currentIcon() ? undefined : `${magazine.className} has no "${name}" in its mfdElements.`;
  }

  const brush = (outer: Brush): Brush => (pos.resolve() ? moved.inherit(outer, pos.x, pos.y) : outer);

  return {
    path,
    contents: {
      painters: () => [currentIcon()?.painter].filter((painter) => painter !== undefined),
      brush,
      scope: () => currentIcon()?.scope,
    },
    paint(outer) {
      if (pos.resolve()) currentIcon()?.painter.paint(brush(outer));
    },
    explain() {
      const placed = explainChains([pos], pos.resolve());
      return {
        ...placed,
        values: [[`pylon ${pylon}`, mounted.get()?.className ?? 'empty'], ...placed.values],
        hiddenBecause: lack() ?? placed.hiddenBecause,
      };
    },
  };
}
