import { RADIANS_PER_DEGREE } from '@boresight/base';
import type { Material, Mesh, Point3, Rgb } from '@boresight/graphics';

/** A box, whose top may be smaller than its base, down to a ridge or a point. */
export type Block = readonly [
  /** The middle of its base. */
  right: number,
  up: number,
  forward: number,
  width: number,
  height: number,
  length: number,
  topWidth?: number,
  topLength?: number,
];

/** Anticlockwise from above. */
const CORNERS = [
  [-0.5, -0.5],
  [0.5, -0.5],
  [0.5, 0.5],
  [-0.5, 0.5],
] as const;

/** Gathers simple shapes into one mesh, whose faces are lit as flat. */
export class ShapeBuilder {
  private readonly positions: number[] = [];
  private readonly colors: number[] = [];
  private readonly indices: number[] = [];
  private readonly origin = new Float64Array(3);
  /** The sine and cosine of the heading. */
  private readonly turn = Float64Array.of(0, 1);

  /** Sets the frame of the shapes that follow. */
  moveTo(origin: Point3, heading: number): void {
    this.origin.set(origin);
    this.turn[0] = Math.sin(heading * RADIANS_PER_DEGREE);
    this.turn[1] = Math.cos(heading * RADIANS_PER_DEGREE);
  }

  /** It has no underside, unless it may be seen from below. */
  block(
    [right, up, forward, width, height, length, topWidth = width, topLength = length]: Block,
    color: Rgb,
    hasUnderside = false,
  ): void {
    const base = this.ring(right, up, forward, width, length, color);
    if (hasUnderside) this.quad(base + 3, base + 2, base + 1, base);
    if (topWidth === 0 && topLength === 0) {
      const tip = this.vertex(right, up + height, forward, color);
      for (let side = 0; side < 4; side++) this.indices.push(base + side, base + ((side + 1) % 4), tip);
      return;
    }
    const top = this.ring(right, up + height, forward, topWidth, topLength, color);
    for (let side = 0; side < 4; side++)
      this.quad(base + side, base + ((side + 1) % 4), top + ((side + 1) % 4), top + side);
    if (topWidth > 0 && topLength > 0) this.quad(top, top + 1, top + 2, top + 3);
  }

  /** Takes four vertices, anticlockwise as they are seen. */
  quad(a: number, b: number, c: number, d: number): void {
    this.indices.push(a, b, c, a, c, d);
  }

  /** Gives its number. */
  vertex(right: number, up: number, forward: number, color: Rgb): number {
    const { origin } = this;
    const sin = this.turn[0]!;
    const cos = this.turn[1]!;
    this.colors.push(255 * color[0], 255 * color[1], 255 * color[2]);
    return (
      this.positions.push(
        origin[0]! + right * cos + forward * sin,
        origin[1]! + up,
        origin[2]! + forward * cos - right * sin,
      ) /
        3 -
      1
    );
  }

  /** One mesh, or none if no shape was added. */
  finish(material: Omit<Material, 'color'> = {}): Mesh[] {
    if (this.indices.length === 0) return [];
    return [
      {
        positions: new Float32Array(this.positions),
        colors: new Uint8Array(this.colors),
        indices: new Uint32Array(this.indices),
        material: { color: [1, 1, 1, 1], ...material },
      },
    ];
  }

  private ring(
    right: number,
    up: number,
    forward: number,
    width: number,
    length: number,
    color: Rgb,
  ): number {
    const first = this.positions.length / 3;
    for (const [across, along] of CORNERS)
      this.vertex(right + across * width, up, forward + along * length, color);
    return first;
  }
}
