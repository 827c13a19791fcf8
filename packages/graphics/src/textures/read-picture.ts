import { checkLevel, FormatError, readLevels, type Size, type StoredLevel } from '@boresight/formats';
import { LARGEST_SIDE, PictureTexture } from './picture-texture.ts';

/** From the header alone. */
export function pictureSize(bytes: Uint8Array): Size {
  const { width, height } = readLevels(bytes, LARGEST_SIDE)[0]!;
  return { width, height };
}

/** Throws unless the largest level is sound. `readAgain` must give the same file. */
export function readPicture(
  bytes: Uint8Array,
  readAgain: () => Uint8Array | undefined,
  onDamage: (error: FormatError) => void,
): PictureTexture {
  const [largest, ...smaller] = readLevels(bytes, LARGEST_SIDE);
  checkLevel(largest!);
  const damagedAt = smaller.findIndex((level) => !isSound(level));
  const levels = [largest!, ...(damagedAt === -1 ? smaller : smaller.slice(0, damagedAt))];
  const { width, height, encoding } = largest!;
  const levelCount = levels.length;
  const readStored = (): StoredLevel[] => {
    const again = unlessDamaged(() => readLevels(readAgain() ?? new Uint8Array(), LARGEST_SIDE)) ?? [];
    const isSame = again[0]?.width === width && again[0].height === height && again[0].encoding === encoding;
    return isSame ? again.slice(0, levelCount) : [];
  };
  return new PictureTexture(levels, readStored, onDamage);
}

const isSound = (level: StoredLevel): boolean =>
  unlessDamaged(() => {
    checkLevel(level);
    return true;
  }) ?? false;

export function unlessDamaged<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof FormatError) return undefined;
    throw error;
  }
}
