/// <reference path="./libtess.d.ts" />
import type { Vec2 } from '@boresight/parser';
import libtess from 'libtess';

export type FillRule = 'nonzero' | 'evenodd';

/** Twice the area. Less than this is a sliver that no pixel would show. */
const LEAST_AREA = 1e-12;

/** Fills closed outlines, which may cross and have holes, with convex faces of three or four points. */
export function facesOf(outlines: readonly (readonly Vec2[])[], rule: FillRule): Vec2[][] {
  return joinedInPairs(trianglesOf(outlines, rule));
}

const turnAt = (a: Vec2, b: Vec2, c: Vec2): number =>
  (b[0] - a[0]) * (c[1] - b[1]) - (b[1] - a[1]) * (c[0] - b[0]);

/** Each is clockwise on the display. */
function trianglesOf(outlines: readonly (readonly Vec2[])[], rule: FillRule): Vec2[][] {
  const { GluTesselator, gluEnum, windingRule } = libtess;
  const corners: Vec2[] = [];
  const tesselator = new GluTesselator();
  tesselator.gluTessCallback(gluEnum.GLU_TESS_VERTEX, (corner: Vec2) => corners.push(corner));
  tesselator.gluTessCallback(gluEnum.GLU_TESS_COMBINE, ([x, y]: Vec2): Vec2 => [x, y]);
  // With this callback it gives lone triangles, and no fans or strips.
  tesselator.gluTessCallback(gluEnum.GLU_TESS_EDGE_FLAG, () => {});
  const winding =
    rule === 'evenodd' ? windingRule.GLU_TESS_WINDING_ODD : windingRule.GLU_TESS_WINDING_NONZERO;
  tesselator.gluTessProperty(gluEnum.GLU_TESS_WINDING_RULE, winding);
  tesselator.gluTessNormal(0, 0, 1);
  tesselator.gluTessBeginPolygon(null);
  for (const outline of outlines) {
    tesselator.gluTessBeginContour();
    for (const point of outline) tesselator.gluTessVertex([...point, 0], point);
    tesselator.gluTessEndContour();
  }
  tesselator.gluTessEndPolygon();

  return Array.from({ length: corners.length / 3 }, (_, at) => corners.slice(3 * at, 3 * at + 3)).filter(
    ([a, b, c]) => turnAt(a!, b!, c!) > LEAST_AREA,
  );
}

/** Each point costs the game time, so two triangles become one face wherever that is convex. */
function joinedInPairs(triangles: readonly Vec2[][]): Vec2[][] {
  const faces: Vec2[][] = [];
  const byEdge = new Map<string, { face: number; opposite: Vec2 }>();
  for (const triangle of triangles) {
    const edges = triangle.map(
      (from, at) => [from, triangle[(at + 1) % 3]!, triangle[(at + 2) % 3]!] as const,
    );
    const isJoined = edges.some(([from, to, third]) => {
      const other = byEdge.get(`${to} ${from}`);
      if (!other || faces[other.face]!.length > 3) return false;
      if (turnAt(third, from, other.opposite) < 0 || turnAt(other.opposite, to, third) < 0) return false;
      faces[other.face] = [from, other.opposite, to, third];
      return true;
    });
    if (isJoined) continue;
    for (const [from, to, opposite] of edges) byEdge.set(`${from} ${to}`, { face: faces.length, opposite });
    faces.push(triangle);
  }
  return faces;
}
