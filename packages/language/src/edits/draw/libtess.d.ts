// The part of libtess that we use. It ships without types.
declare module 'libtess' {
  type Vertex = readonly number[];

  class GluTesselator {
    gluTessCallback(which: number, callback: (data: never) => unknown): void;
    gluTessProperty(which: number, value: number): void;
    gluTessNormal(x: number, y: number, z: number): void;
    gluTessBeginPolygon(data: unknown): void;
    gluTessBeginContour(): void;
    gluTessVertex(coordinates: Vertex, data: Vertex): void;
    gluTessEndContour(): void;
    gluTessEndPolygon(): void;
  }

  const libtess: {
    GluTesselator: typeof GluTesselator;
    gluEnum: Record<
      'GLU_TESS_VERTEX' | 'GLU_TESS_COMBINE' | 'GLU_TESS_EDGE_FLAG' | 'GLU_TESS_WINDING_RULE',
      number
    >;
    windingRule: Record<'GLU_TESS_WINDING_ODD' | 'GLU_TESS_WINDING_NONZERO', number>;
  };
  export default libtess;
}
