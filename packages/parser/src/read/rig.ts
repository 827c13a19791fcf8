import { type Advice, didYouMean } from '@boresight/base';
import type { ConfigClass, Value } from '@boresight/config';
import { classesByName } from '../ancestry.ts';
import type { Bone, Point } from '../scene.ts';
import { readBone } from './bones.ts';
import type { FaultList } from './fault-list.ts';
import { error, lackingIn, quote } from './faults.ts';
import { Fields, type Of } from './fields.ts';
import { boneIn, NO_POINT, readFaces, readPoint, readPoints } from './points.ts';

/** The bones of a drawing, and the points that hang on them. */
export class Rig {
  /** Without a prototype, since a bone may be called `constructor`. */
  readonly bones: Record<string, Bone> = Object.create(null);
  /** Rigs with the same signature find the same faults in any point. */
  readonly signature: string;
  /** The faulty ones too, whose points need no fault of their own. */
  private readonly classes: ReadonlyMap<string, ConfigClass>;
  private readonly holder: ConfigClass;
  private readonly hints = new Map<string, string | Advice>();

  constructor(
    drawing: ConfigClass,
    private readonly faults: FaultList,
  ) {
    const section = drawing.child('Bones');
    this.holder = section ?? drawing;
    this.classes = classesByName(section);
    this.signature = this.names().join();
    for (const [key, configClass] of this.classes) {
      const bone = readBone(new Fields(configClass, faults.report), `${section?.name}/${configClass.name}`);
      if (bone) this.bones[key] = bone;
    }
  }

  point(fields: Fields, property: Of<'point'>): Point {
    const value = fields.value(property);
    if (!value) return NO_POINT;
    const point = readPoint(value, fields);
    if (!this.isKnown(point)) this.reportUnknown(value, [point]);
    return point;
  }

  points(fields: Fields, property: Of<'points'>): readonly Point[] {
    const value = fields.value(property);
    if (!value) return [];
    const points = readPoints(value, fields);
    if (!points.every(this.isKnown)) this.reportUnknown(value, points);
    return points;
  }

  faces(fields: Fields, property: Of<'faces'>): readonly (readonly Point[])[] {
    const value = fields.value(property);
    if (!value) return [];
    const faces = readFaces(value, fields);
    if (!faces.every((face) => face.every(this.isKnown))) this.reportUnknown(value, faces.flat());
    return faces;
  }

  private readonly isKnown = (point: Point): boolean =>
    point.every(({ bone, offsetBone }) => this.has(bone) && this.has(offsetBone));

  private has(name: string | undefined): boolean {
    return name === undefined || this.classes.has(name);
  }

  /** Each name once, where it first stands in the value. */
  private reportUnknown(value: Value, points: readonly Point[]): void {
    if (this.faults.isFull) return;
    const names = points.flat().flatMap(({ bone, offsetBone }) => [bone, offsetBone]);
    const unknown = new Set(names.filter((name) => !this.has(name)));
    for (const item of scalarsIn(value)) {
      if (this.faults.isFull || item.kind !== 'string' || !unknown.delete(boneIn(item))) continue;
      const message = `There is no bone called ${quote(item.value)}.`;
      this.faults.report(lackingIn(this.holder, error('unknown-bone', item, message, this.hint(item.value))));
    }
  }

  private hint(name: string): string | Advice {
    if (!this.hints.has(name))
      this.hints.set(name, didYouMean(name, this.names()) ?? 'Add it to class Bones.');
    return this.hints.get(name)!;
  }

  private names(): string[] {
    return [...this.classes.values()].map((bone) => bone.name);
  }
}

const scalarsIn = (value: Value): Value[] =>
  value.kind === 'array' ? value.items.flatMap(scalarsIn) : [value];
