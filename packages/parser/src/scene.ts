import type { Expression } from '@boresight/config';

// A display as plain data: inheritance applied, defaults filled in, constant arithmetic folded.
// Names of bones and sources are in lower case. Angles are degrees.

export type Vec2 = readonly [x: number, y: number];
export type Vec3 = readonly [x: number, y: number, z: number];
export type Box = readonly [left: number, top: number, right: number, bottom: number];

/** One source as a config names it: `pylonAmmo3` and `source = pylonAmmo; sourceIndex = 3` are the same. */
export interface SourceRef {
  readonly name: string;
  readonly index?: number;
  /** `[x]name` or `[y]name`. */
  readonly component?: 'x' | 'y';
}

/** source × `scale` + `offset`, held for `refreshSeconds` at a time. An unknown source is absent. */
export interface Reading {
  readonly source: SourceRef | undefined;
  readonly scale: number;
  readonly offset: number;
  readonly modulo: number;
  readonly refreshSeconds: number;
}

/** `bone, {offsetBone, x, y}, weight`, where the bone or the offset may be left out. */
export interface Step {
  readonly bone: string | undefined;
  readonly offset: Vec2 | undefined;
  readonly offsetBone: string | undefined;
  readonly weight: number;
}

/** A chain of steps. One without steps, from `{}` or from a malformed point, is not drawn. */
export type Point = readonly Step[];

interface SceneNode {
  /** The class path within the display, as written: `Bones/Center`, `Draw/Ladder/Zero`. */
  readonly path: string;
}

/** Where the view's axis falls on the display, and where a direction some degrees right and down does. */
export interface Projection {
  readonly pos0: Vec2;
  readonly pos10: Vec2;
}

export type Bone = SceneNode &
  (
    | { readonly type: 'fixed'; readonly pos: Vec2 }
    | LinearBone
    | RotationalBone
    | VectorBone
    | ({ readonly type: 'horizon' | 'horizontoview'; readonly angle: number } & Projection)
    | { readonly type: 'ils'; readonly pos0: Vec2; readonly pos3: Vec2 }
    | { readonly type: 'limit'; readonly limits: Box }
    | { readonly type: 'normalizedorsmaller'; readonly limit: number; readonly aspectRatio: number }
  );

export interface LinearBone {
  readonly type: 'linear';
  readonly reading: Reading;
  readonly min: number;
  readonly max: number;
  readonly minPos: Vec2;
  readonly maxPos: Vec2;
}

export interface RotationalBone {
  readonly type: 'rotational';
  readonly reading: Reading;
  readonly min: number;
  readonly max: number;
  readonly minAngle: number;
  readonly maxAngle: number;
  readonly center: Vec2;
  readonly aspectRatio: number;
}

/** Also a bone of type `turret` or `turretToView`, which is a vector bone with that source. */
export interface VectorBone extends Projection {
  readonly type: 'vector';
  readonly source: SourceRef | undefined;
  readonly refreshSeconds: number;
  /** `projection = 0`. */
  readonly isSpherical: boolean;
}

export type Element = Group | Line | Text | Polygon | Scale | PylonIcon | Radar | Sensor;

export interface Group extends SceneNode {
  readonly type: 'group';
  readonly condition: Expression | undefined;
  /** Always four parts. */
  readonly color: readonly Expression[] | undefined;
  readonly alpha: Expression | undefined;
  readonly clip: Box | undefined;
  readonly parallaxClip: Box | undefined;
  readonly blinking: { readonly phaseSeconds: readonly number[]; readonly startsOn: boolean } | undefined;
  readonly children: readonly Element[];
}

export interface Line extends SceneNode {
  readonly type: 'line';
  /** Its own, else the nearest group's. */
  readonly width: number;
  readonly lineType: 0 | 1 | 2 | 3;
  readonly points: readonly Point[];
}

/** How a number or a string is shown, by a text or by a scale's labels. */
export interface Lettering {
  readonly font: string;
  readonly align: 'left' | 'center' | 'right';
  readonly precision: number;
  readonly length: number;
  readonly min: number | undefined;
  readonly max: number | undefined;
}

export interface Text extends SceneNode, Lettering {
  readonly type: 'text';
  readonly reading: Reading;
  /** What `static` shows, or the format of `time`. */
  readonly text: string;
  readonly pos: Point;
  readonly right: Point;
  readonly down: Point;
}

export interface Polygon extends SceneNode {
  readonly type: 'polygon';
  readonly texture: string | undefined;
  /** Three or four points each. */
  readonly faces: readonly (readonly Point[])[];
}

export interface Scale extends SceneNode, Lettering {
  readonly type: 'scale';
  readonly reading: Reading;
  readonly isHorizontal: boolean;
  readonly width: number;
  readonly top: number;
  readonly center: number;
  readonly bottom: number;
  readonly step: number;
  readonly stepSize: number;
  /** Where a tick starts and ends, across the tape. */
  readonly minorTick: Vec2;
  readonly majorTick: Vec2;
  readonly majorLineEach: number;
  readonly numberEach: number;
  /** From `NeverEatSeaWeed`. */
  readonly compassPoints: 0 | 4 | 8;
  readonly pos: Vec2;
  readonly right: Vec2;
  readonly down: Vec2;
}

export interface PylonIcon extends SceneNode {
  readonly type: 'pylonicon';
  readonly pos: Point;
  /** From 1. */
  readonly pylon: number;
  /** A class in a magazine's `mfdElements`, in lower case. */
  readonly name: string;
  /** The display's, which the icon's texts take. */
  readonly font: string;
}

export interface Radar extends SceneNode, Projection {
  readonly type: 'radar' | 'radartoview';
  readonly width: number;
  readonly points: readonly Point[];
  /** By class name in lower case: `pointsairplaneenemy`. */
  readonly symbols: Readonly<Record<string, Group>>;
}

export interface Sensor extends SceneNode {
  readonly type: 'sensor';
  readonly pos: Point;
  readonly down: Point;
  readonly rangeMetres: Expression;
  readonly showTargetTypes: number;
  readonly width: number;
  readonly sensorLineType: 0 | 1 | 2 | 3;
  readonly sensorLineWidth: number;
  readonly targetLineLength: number;
  readonly targetLineWidth: number;
  /** By class name in lower case: `targetairenemy`. */
  readonly symbols: Readonly<Record<string, Group>>;
}

/** Bones and what hangs on them: a display, or one of a magazine's `mfdElements`. */
export interface Drawing {
  readonly bones: Readonly<Record<string, Bone>>;
  readonly draw: Group;
}

/** Where a display is. Displays on equal glasses may overlap. */
export type Glass =
  | { readonly kind: 'helmet'; readonly position: Vec3; readonly right: Vec3; readonly down: Vec3 }
  | {
      readonly kind: 'fixed';
      /** Memory points of the vehicle's model. */
      readonly topLeft: string;
      readonly topRight: string;
      readonly bottomLeft: string;
      /** What each side gives up. */
      readonly borders: Box;
    };

export interface Scene extends Drawing {
  readonly glass: Glass;
  /** Always four parts. */
  readonly color: readonly Expression[];
  readonly alpha: Expression | undefined;
  readonly hasParallax: boolean;
  /** The path of the turret whose weapons feed the sources. */
  readonly turret: readonly number[];
}
