import type { Shape } from '@boresight/language/edits';
import { boundsOfPoints } from '@boresight/language/geometry';
import type { Vec2 } from '@boresight/parser';
import { signal } from '@preact/signals';
import { lastName } from '../state/shown.ts';
import type { Point } from '../view/camera.ts';
import type { Drawing } from './drawing.ts';
import type { Gesture } from './gestures.ts';
import { isBonePath } from './protocol.ts';
import { atRoundAngle, type Keys, Snapping } from './snapping.ts';
import { isShapeName, SHAPE_TOOLS, type ShapeName } from './tools.ts';

const SAME_PLACE_PX = 5;
const TEXT_HEIGHT = 0.04;
/** The game makes this one up itself, so a new picture has no missing file. */
const PLAIN_TEXTURE = '#(argb,8,8,3)color(1,1,1,0.5)';

/** Gathers the points of the shape that is being drawn. */
export class Pen {
  /** The name of the bone that new shapes hang on. Empty for none. */
  readonly bone = signal('');
  readonly isFilled = signal(false);
  readonly texture = signal('');
  /** The field that the inspector should put the cursor in, once it has it. */
  readonly wantedField = signal<string | undefined>(undefined);

  private points: Vec2[] = [];
  private targetBeforeBone = '';

  constructor(private readonly drawing: Drawing) {}

  get isDown(): boolean {
    return this.points.length > 0;
  }

  press(at: Point, keys: Keys): Gesture {
    const isFirst = !this.isDown;
    this.add(at, keys);
    return {
      drag: (to, keys) => this.hover(to, keys),
      end: (to, keys, hasMoved) => {
        if (!isFirst || !this.isDown) return;
        if (hasMoved) this.add(to, keys);
        else if (this.name === 'text') this.finish();
      },
      cancel: () => this.drop(),
    };
  }

  hover(at: Point, keys: Keys): void {
    const { name, drawing } = this;
    const next = name && this.placed(at, keys);
    if (!name || !next) return;
    const outline = SHAPE_TOOLS[name].outline([...this.points, next.at], drawing.layer.peek()!.aspect);
    drawing.sketch.value = { outline, guides: next.guides };
  }

  finish(): void {
    const { name, points, drawing } = this;
    const aspect = drawing.layer.peek()?.aspect;
    this.drop();
    if (!name || !aspect || points.length < (name === 'text' ? 1 : 2)) return;
    const isKnown = drawing.frames.peek()?.bones?.some(({ path }) => path.endsWith(`/${this.bone.peek()}`));
    const into = this.target();
    const shape = this.shapeOf(name, points, aspect);
    drawing.host.keepState?.();
    const edit = drawing.act({ kind: 'draw', shape, into, bone: isKnown ? this.bone.peek() : undefined });
    this.targetBeforeBone = '';
    drawing.tool.value = 'select';
    if (name === 'text') void edit.settled.then(() => (this.wantedField.value = 'text'));
  }

  /** A new bone gets selected so that it can be placed, and the shape still goes where it was meant to. */
  async addBone(type: string): Promise<void> {
    const { drawing } = this;
    this.targetBeforeBone = this.target();
    await drawing.act({ kind: 'add-bone', type }).settled;
    const [path = ''] = drawing.paths.peek();
    if (isBonePath(path)) this.bone.value = lastName(path);
  }

  drop(): void {
    this.points = [];
    this.drawing.sketch.value = undefined;
  }

  private target(): string {
    const path = this.drawing.paths.peek().at(-1) ?? '';
    return isBonePath(path) ? this.targetBeforeBone : path;
  }

  private get name(): ShapeName | undefined {
    const tool = this.drawing.tool.peek();
    return isShapeName(tool) ? tool : undefined;
  }

  private add(at: Point, keys: Keys): void {
    const { name, points } = this;
    const next = this.placed(at, keys)?.at;
    if (!name || !next) return;
    const { pointCount } = SHAPE_TOOLS[name];
    const isOn = (other: Vec2 | undefined): boolean => {
      const place = other && this.drawing.layer.peek()!.toView(other);
      return place !== undefined && Math.hypot(place.x - at.x, place.y - at.y) < SAME_PLACE_PX;
    };
    const closes = pointCount === Infinity && points.length > 2 && isOn(points[0]);
    const repeats = isOn(points.at(-1));
    if (!repeats) points.push(closes ? points[0]! : next);
    if (closes || points.length === pointCount || (repeats && pointCount === Infinity)) this.finish();
  }

  private placed(at: Point, keys: Keys): ReturnType<Snapping['point']> | undefined {
    const layer = this.drawing.layer.peek();
    if (!layer) return undefined;
    const [point, last] = [layer.toLayer(at), this.points.at(-1)];
    if (!keys.shiftKey || !last) return new Snapping(this.drawing, layer, [], this.points).point(point, keys);
    if (this.name !== 'rectangle' && this.name !== 'picture')
      return { at: atRoundAngle(last, layer.rounded(point), layer.aspect), guides: [] };
    const side = Math.abs(layer.rounded(point)[1] - last[1]);
    const corner: Vec2 = [
      last[0] + (Math.sign(point[0] - last[0]) * side) / layer.aspect,
      layer.rounded(point)[1],
    ];
    return { at: corner, guides: [] };
  }

  private shapeOf(name: ShapeName, points: readonly Vec2[], aspect: number): Shape {
    const { label, outline, canBeFilled } = SHAPE_TOOLS[name];
    if (name === 'text') {
      const [left, top, , bottom] = boundsOfPoints(points);
      return {
        kind: 'text',
        text: 'TEXT',
        pos: [left, top],
        height: bottom - top > 0.005 ? bottom - top : TEXT_HEIGHT,
      };
    }
    const drawn = outline(points, aspect);
    if (name === 'picture')
      return {
        kind: 'picture',
        texture: this.texture.peek().trim() || PLAIN_TEXTURE,
        points: drawn.slice(0, 4),
      };
    const isFilled = name === 'polygon' || (canBeFilled && this.isFilled.peek());
    return { kind: isFilled ? 'polygon' : 'line', name: label, points: drawn };
  }
}
