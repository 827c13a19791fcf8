import { RADIANS_PER_DEGREE } from '@boresight/base';
import { arcPoints, boundsOfPoints, circlePoints, rectanglePoints } from '@boresight/language/geometry';
import type { Vec2 } from '@boresight/parser';
import {
  Circle,
  Hand,
  type IconNode,
  Image,
  Minus,
  MousePointer2,
  Pentagon,
  Spline,
  Square,
  Type,
  Waypoints,
} from 'lucide';

export interface Tool {
  readonly label: string;
  readonly icon: IconNode;
  readonly key: string;
  readonly hint: string;
}

export interface ShapeTool extends Tool {
  /** How many points make the shape. The first two may also be given by one drag. */
  readonly pointCount: number;
  readonly canBeFilled?: true;
  /** From as many points as there are so far. `aspect` is the layer's width over its height. */
  outline(points: readonly Vec2[], aspect: number): readonly Vec2[];
}

const distance = ([x, y]: Vec2, to: Vec2, aspect: number): number =>
  Math.hypot((to[0] - x) * aspect, to[1] - y);

/** Degrees, clockwise from the top. */
export const bearing = ([x, y]: Vec2, to: Vec2, aspect: number): number =>
  Math.atan2((to[0] - x) * aspect, y - to[1]) / RADIANS_PER_DEGREE;

const boxOutline = (points: readonly Vec2[]): Vec2[] => rectanglePoints(boundsOfPoints(points));

function arcOutline([centre, start, end]: readonly Vec2[], aspect: number): readonly Vec2[] {
  if (!end) return start ? [centre!, start] : [];
  const from = bearing(centre!, start!, aspect);
  const sweep = (bearing(centre!, end, aspect) - from + 360) % 360;
  return arcPoints(centre!, distance(centre!, start!, aspect), aspect, from, sweep);
}

export const POINTING_TOOLS = {
  pan: { label: 'Pan', icon: Hand, key: 'M', hint: 'Click to inspect, drag to pan' },
  select: { label: 'Select', icon: MousePointer2, key: 'V', hint: 'Drag an element, or a box round several' },
} as const satisfies Record<string, Tool>;

const shapeTools = <Name extends string>(tools: Record<Name, ShapeTool>): Record<Name, ShapeTool> => tools;

export const SHAPE_TOOLS = shapeTools({
  line: {
    label: 'Line',
    icon: Minus,
    key: 'L',
    hint: 'Drag from end to end',
    pointCount: 2,
    outline: (points) => points,
  },
  polyline: {
    label: 'Polyline',
    icon: Waypoints,
    key: 'P',
    hint: 'Click each point, and the last one twice',
    pointCount: Infinity,
    outline: (points) => points,
  },
  rectangle: {
    label: 'Rectangle',
    icon: Square,
    key: 'R',
    hint: 'Drag from corner to corner',
    pointCount: 2,
    canBeFilled: true,
    outline: boxOutline,
  },
  circle: {
    label: 'Circle',
    icon: Circle,
    key: 'O',
    hint: 'Drag from the centre',
    pointCount: 2,
    canBeFilled: true,
    outline: ([centre, edge], aspect) =>
      edge ? circlePoints(centre!, distance(centre!, edge, aspect), aspect) : [],
  },
  arc: {
    label: 'Arc',
    icon: Spline,
    key: 'U',
    hint: 'Drag from the centre to the start, then click the end, clockwise',
    pointCount: 3,
    outline: arcOutline,
  },
  polygon: {
    label: 'Polygon',
    icon: Pentagon,
    key: 'N',
    hint: 'Click each corner, and the first one again',
    pointCount: Infinity,
    outline: (points) => [...points, points[0]!],
  },
  text: {
    label: 'Text',
    icon: Type,
    key: 'T',
    hint: 'Click, or drag its height',
    pointCount: 2,
    outline: boxOutline,
  },
  picture: {
    label: 'Picture',
    icon: Image,
    key: 'K',
    hint: 'Drag from corner to corner',
    pointCount: 2,
    outline: boxOutline,
  },
});

export type ShapeName = keyof typeof SHAPE_TOOLS;
export type ToolName = keyof typeof POINTING_TOOLS | ShapeName;

export const TOOLS: Readonly<Record<ToolName, Tool>> = { ...POINTING_TOOLS, ...SHAPE_TOOLS };

export const isShapeName = (name: ToolName): name is ShapeName => name in SHAPE_TOOLS;
