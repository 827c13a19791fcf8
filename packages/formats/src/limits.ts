import { FormatError } from './format-error.ts';

export interface Limit {
  readonly most: number;
  readonly unit: string;
}

const MIB = 1024 * 1024;

export const LIMITS = {
  textureSide: { most: 8192, unit: 'pixels a side' },
  /** Of a JPEG or PNG, which can only be decoded whole. */
  imagePixels: { most: 4096 * 4096, unit: 'pixels' },
  pboHeader: { most: 32 * MIB, unit: 'bytes' },
  pboEntry: { most: 256 * MIB, unit: 'bytes' },
  configDepth: { most: 256, unit: 'levels' },
  /** In one class body, arrays included. Each becomes an object, some fifty times its size on disk. */
  configItems: { most: 2_000_000, unit: 'items' },
  /** In one LOD. */
  modelFaces: { most: 500_000, unit: 'faces' },
  /** In the memory LOD of a binarised model, or its masses. */
  modelArray: { most: 4 * MIB, unit: 'bytes' },
  parentName: { most: 1024, unit: 'bytes' },
  stringtableTexts: { most: 5_000_000, unit: 'texts' },
  /** A power of two and one more, as some generators write. */
  terrainSide: { most: 8193, unit: 'heights a side' },
  terrainPoints: { most: 8193 * 8193, unit: 'points' },
  terrainObjects: { most: 5_000_000, unit: 'objects' },
  terrainFile: { most: 1024 * MIB, unit: 'bytes' },
} as const satisfies Record<string, Limit>;

/** Called before anything of that size is allocated. */
export function enforce(limit: Limit, amount: number, subject: string): void {
  if (amount <= limit.most) return;
  throw new FormatError(`${subject} exceeds the limit of ${limit.most.toLocaleString('en')} ${limit.unit}`);
}

export function enforceImageSize(format: 'JPEG' | 'PNG', width: number, height: number): void {
  if (width === 0 || height === 0) throw new FormatError(`the ${format} holds no picture`);
  const subject = `a ${format} of ${width} x ${height}`;
  enforce(LIMITS.textureSide, Math.max(width, height), subject);
  enforce(LIMITS.imagePixels, width * height, subject);
}
