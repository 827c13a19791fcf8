import type { Polygon } from '@boresight/parser';
import type { Brush } from '../brush.ts';
import { Chain, explainChains } from '../chain.ts';
import type { Scope } from '../stage.ts';
import type { Painter } from './painter.ts';

export function polygonPainter(polygon: Polygon, scope: Scope): Painter {
  const path = scope.pathPrefix + polygon.path;
  const faces = polygon.faces.map((face) => face.map((point) => new Chain(point, scope.skeleton)));
  return {
    path,
    paint(brush) {
      if (!brush.isVisible) return;
      const item = brush.begin('polygon', path);
      item.texture = polygon.texture ?? null;
      for (let index = 0; index < faces.length; index++) addFace(faces[index]!, brush);
      brush.list.endItem();
    },
    explain() {
      const isDrawn = faces.some((face) => face.every((corner) => corner.resolve()));
      const { values, ...rest } = explainChains(faces.flat(), isDrawn);
      return { ...rest, values: polygon.texture ? [['texture', polygon.texture], ...values] : values };
    },
  };
}

/** A face that lacks a corner is left out whole. */
function addFace(corners: readonly Chain[], brush: Brush): void {
  let added = 0;
  while (added < corners.length && corners[added]!.addTo(brush)) added++;
  if (added === corners.length) brush.list.endPath();
  else brush.list.discardPath();
}
