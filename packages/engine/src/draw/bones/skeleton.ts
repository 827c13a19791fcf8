import type { Bone, Drawing } from '@boresight/parser';
import type { Dependencies, Dependency } from '../dependencies.ts';
import type { Explanation } from '../explanation.ts';
import type { Position } from '../projection.ts';
import type { SourceScope } from '../stage.ts';
import { fixedJoint } from './fixed.ts';
import { horizonJoint } from './horizon.ts';
import { type Joint, shiftBy } from './joint.ts';
import { limitJoint } from './limit.ts';
import { linearJoint } from './linear.ts';
import { normalizedJoint } from './normalized.ts';
import { rotationalJoint } from './rotational.ts';
import { ilsJoint, vectorJoint } from './vector.ts';

const UNKNOWN_JOINT: Joint = {
  move: shiftBy({ x: Number.NaN, y: Number.NaN }),
  explain: () => ({ values: [], hiddenBecause: 'There is no such bone.' }),
};

/** A bone that is posed when a frame first needs it. */
export class BoneSlot implements Dependency {
  frame = -1;
  readonly isConstant: boolean;

  constructor(
    readonly name: string,
    private readonly joint: Joint,
    private readonly poses: Dependencies,
  ) {
    this.isConstant = !joint.pose;
  }

  refresh(): boolean {
    this.joint.pose?.();
    return !this.isConstant;
  }

  move(point: Position): void {
    this.poses.need(this);
    this.joint.move(point);
  }

  explain(): Explanation {
    this.poses.need(this);
    return this.joint.explain();
  }
}

/** The bones of a drawing, each compiled when a point first names it. */
export class Skeleton {
  private readonly slots = new Map<string, BoneSlot>();

  constructor(
    private readonly bones: Drawing['bones'],
    private readonly scope: SourceScope,
  ) {}

  slot(name: string): BoneSlot {
    let slot = this.slots.get(name);
    if (!slot) {
      const bone = Object.hasOwn(this.bones, name) ? this.bones[name] : undefined;
      const joint = bone ? compileBone(bone, this.scope) : UNKNOWN_JOINT;
      slot = new BoneSlot(bone?.path.split('/').at(-1) ?? name, joint, this.scope.stage.poses);
      this.slots.set(name, slot);
    }
    return slot;
  }

  slotAt(path: string): BoneSlot | undefined {
    const name = Object.keys(this.bones).find((key) => this.bones[key]!.path === path);
    return name === undefined ? undefined : this.slot(name);
  }
}

function compileBone(bone: Bone, scope: SourceScope): Joint {
  switch (bone.type) {
    case 'fixed':
      return fixedJoint(bone);
    case 'linear':
      return linearJoint(bone, scope);
    case 'rotational':
      return rotationalJoint(bone, scope);
    case 'vector':
      return vectorJoint(bone, scope);
    case 'ils':
      return ilsJoint(bone, scope);
    case 'horizon':
    case 'horizontoview':
      return horizonJoint(bone, scope);
    case 'limit':
      return limitJoint(bone);
    case 'normalizedorsmaller':
      return normalizedJoint(bone);
  }
}
