import type { Line } from '@boresight/parser';
import { Chain, explainChains } from '../chain.ts';
import type { Scope } from '../stage.ts';
import type { Painter } from './painter.ts';

export function linePainter(line: Line, scope: Scope): Painter {
  const path = scope.pathPrefix + line.path;
  const chains = line.points.map((point) => new Chain(point, scope.skeleton));
  return {
    path,
    paint(brush) {
      if (!brush.isVisible) return;
      brush.beginLine(path, line.width, line.lineType);
      for (let index = 0; index < chains.length; index++)
        if (!chains[index]!.addTo(brush)) brush.list.endPath();
      brush.list.endItem();
    },
    explain: () =>
      explainChains(
        chains,
        chains.some((chain, index) => chain.resolve() && chains[index + 1]?.resolve()),
      ),
  };
}
