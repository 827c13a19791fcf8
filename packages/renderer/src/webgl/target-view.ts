import { Matrix, type WebGLRenderer } from 'pixi.js';
import type { PixelMapping } from '../geometry/placement.ts';

/** A transform that is skewed further than this has flattened its object to a line. */
const LEAST_AREA = 1e-4;

/**
 * Splits an object's transform in two. Its scale and position go to the tracer, which lays out lines and
 * letters at their size on the target, and skips what is out of sight. Its turn, skew and mirroring go to
 * the shader. For an upright object, the tracer's pixels are the target's own.
 */
export class TargetView implements PixelMapping {
  x = 0;
  y = 0;
  scaleX = 0;
  scaleY = 0;
  width = 0;
  height = 0;
  /** From the tracer's pixels to clip space: a matrix by columns, and then an offset. */
  readonly clipAxes = new Float32Array(4);
  readonly clipOrigin = new Float32Array(2);
  /** False if the transform leaves the object no area. */
  isVisible = false;

  private readonly toTarget = new Matrix();

  /** Call it while the renderer draws the object. Gives whether the tracer's part has changed. */
  update(renderer: WebGLRenderer, groupTransform: Matrix): boolean {
    const { viewport, projectionMatrix } = renderer.renderTarget;
    const { worldTransformMatrix, offset } = renderer.globalUniforms.globalUniformData;
    const { a, b, c, d, tx, ty } = this.toTarget.appendFrom(groupTransform, worldTransformMatrix);
    const lengthX = Math.sqrt(a * a + b * b);
    const lengthY = Math.sqrt(c * c + d * d);
    // The object's axes on the target, each one pixel long.
    const rightX = a / lengthX;
    const rightY = b / lengthX;
    const downX = c / lengthY;
    const downY = d / lengthY;
    const area = rightX * downY - rightY * downX;
    this.isVisible = Math.abs(area) > LEAST_AREA;
    if (!this.isVisible) return false;

    // The box round the target, measured along those axes.
    const alongWidth = (downY * viewport.width) / area;
    const alongHeight = (-downX * viewport.height) / area;
    const acrossWidth = (-rightY * viewport.width) / area;
    const acrossHeight = (rightX * viewport.height) / area;
    const left = Math.floor(Math.min(0, alongWidth) + Math.min(0, alongHeight));
    const top = Math.floor(Math.min(0, acrossWidth) + Math.min(0, acrossHeight));
    const width = Math.ceil(Math.max(0, alongWidth) + Math.max(0, alongHeight)) - left;
    const height = Math.ceil(Math.max(0, acrossWidth) + Math.max(0, acrossHeight)) - top;

    // A texture's rows run the other way from a canvas's.
    const clipX = 2 / viewport.width;
    const clipY = (2 * Math.sign(projectionMatrix.d)) / viewport.height;
    this.clipAxes[0] = clipX * rightX;
    this.clipAxes[1] = clipY * rightY;
    this.clipAxes[2] = clipX * downX;
    this.clipAxes[3] = clipY * downY;
    this.clipOrigin[0] = clipX * (rightX * left + downX * top) + projectionMatrix.tx;
    this.clipOrigin[1] = clipY * (rightY * left + downY * top) + projectionMatrix.ty;

    const { resolution } = renderer.renderTarget.renderTarget;
    const originX = (tx - offset.x) * resolution;
    const originY = (ty - offset.y) * resolution;
    const x = (downY * originX - downX * originY) / area - left;
    const y = (rightX * originY - rightY * originX) / area - top;
    const scaleX = lengthX * resolution;
    const scaleY = lengthY * resolution;
    const hasMoved = x !== this.x || y !== this.y || scaleX !== this.scaleX || scaleY !== this.scaleY;
    if (!hasMoved && width === this.width && height === this.height) return false;
    this.x = x;
    this.y = y;
    this.scaleX = scaleX;
    this.scaleY = scaleY;
    this.width = width;
    this.height = height;
    return true;
  }
}
