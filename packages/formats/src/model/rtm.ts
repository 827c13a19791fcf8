import { ByteReader } from '../byte-reader.ts';
import { FormatError } from '../format-error.ts';
import { paddedString } from './mlod.ts';

const NAME_BYTES = 32;

/**
 * The first frame of an animation, by bone in lower case. Each has twelve numbers, the rows X, Y, Z and T, which take
 * a point p of the resting figure to p.x·X + p.y·Y + p.z·Z + T. No hierarchy has to be applied.
 */
export function readFirstPose(bytes: Uint8Array): ReadonlyMap<string, readonly number[]> {
  const reader = new ByteReader(bytes);
  if (reader.accept('BMTR')) throw new FormatError('a binarised animation, which is not read');
  if (reader.accept('RTM_MDAT')) skipProperties(reader);
  if (!reader.accept('RTM_0101')) throw new FormatError('not an RTM animation');
  reader.skip(12); // How far it moves the figure.
  const [frameCount, boneCount] = [reader.u32(), reader.u32()];
  if (frameCount === 0) throw new FormatError('the animation has no frames');
  reader.skip(boneCount * NAME_BYTES + 4); // Their names, then the frame's phase.
  const pose = new Map<string, number[]>();
  for (let bone = 0; bone < boneCount; bone++) {
    const name = paddedString(reader.bytes(NAME_BYTES)).toLowerCase();
    pose.set(
      name,
      Array.from({ length: 12 }, () => reader.f32()),
    );
  }
  return pose;
}

/** Each is a phase, a name and a value. */
function skipProperties(reader: ByteReader): void {
  reader.skip(4);
  for (let count = reader.u32(); count > 0; count--) {
    reader.skip(4);
    reader.skip(reader.u32());
    reader.skip(reader.u32());
  }
}
