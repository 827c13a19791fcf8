import type { Projection, Vec2 } from '@boresight/parser';
import type { NewClass } from '../edits/text/print.ts';
import { Pen, type Properties, rounded } from './pen.ts';

/** What a part must know of the display that it goes on. */
export interface PartTarget {
  /** Width over height. */
  readonly aspect: number;
  /** Where directions fall on it, if its helmet or its bones tell. */
  readonly optics: Projection | undefined;
  readonly isHelmet: boolean;
}

/** In heights of the display, for 10 degrees. It is about that of the game's own HUDs. */
const ASSUMED_SPAN = 0.33;

/** Collects the bones of one part, and gives a pen for each. */
export class Rig {
  readonly bones: NewClass[] = [];
  /** Whether the part lies on the world, and nothing told where that is. */
  hasAssumedOptics = false;

  constructor(
    readonly target: PartTarget,
    readonly lineWidth: number,
    private readonly nameBone: (ending: string) => string,
  ) {}

  /** A length in heights, as a share of the display's width. */
  across(length: number): number {
    return length / this.target.aspect;
  }

  /** The place on the display that lies at an offset in heights from another. */
  beside([x, y]: Vec2, [dx, dy]: Vec2): Vec2 {
    return [rounded(x + this.across(dx)), rounded(y + dy)];
  }

  /** Gives the name that it got. */
  bone(ending: string, properties: Properties, more: Pick<NewClass, 'comment' | 'parentName'> = {}): string {
    const name = this.nameBone(ending);
    this.bones.push({ name, properties, ...more });
    return name;
  }

  pen(bone: string, units: Vec2 = [this.across(1), 1]): Pen {
    return new Pen((offset) => [bone, offset, 1], units, this.lineWidth);
  }

  fixed(pos: Vec2): Pen {
    return this.pen(this.bone('', { type: 'fixed', pos }));
  }

  /** Draw on it as it lies at an angle of 0. */
  turning(ending: string, center: Vec2, motion: Properties): Pen {
    const aspectRatio = rounded(this.target.aspect);
    const bone = this.bone(ending, { type: 'rotational', ...motion, center, aspectRatio });
    // A rotational bone measures both ways in widths, with y upwards.
    return this.pen(bone, [this.across(1), -this.across(1)]);
  }

  sliding(ending: string, from: Vec2, to: Vec2, motion: Properties): Pen {
    const comment = 'A linear bone is at maxPos when its source is at min.';
    return this.pen(this.bone(ending, { type: 'linear', ...motion, maxPos: from, minPos: to }, { comment }));
  }

  /** A bone that lies on a direction in the world. On a helmet it stays there as the head turns. */
  direction(source: string): string {
    const { pos0, pos10 } = this.optics();
    return this.bone('', {
      type: 'vector',
      source: this.target.isHelmet ? `${source}ToView` : source,
      pos0: pos0.map(rounded),
      pos10: pos10.map(rounded),
    });
  }

  /** Follows a bone as far as the edges of a box. What is drawn keeps its shape there. */
  limited(bone: string, limit: string): Pen {
    return new Pen((offset) => [bone, 1, limit, 1, offset, 1], [this.across(1), 1], this.lineWidth);
  }

  optics(): Projection {
    this.hasAssumedOptics ||= !this.target.optics;
    return (
      this.target.optics ?? { pos0: [0.5, 0.5], pos10: this.beside([0.5, 0.5], [ASSUMED_SPAN, ASSUMED_SPAN]) }
    );
  }
}
