// libwebp's own animation encoder keeps the blocks that change little from one frame to the next, which smears
// a slowly turning sky. So each frame is coded alone, and only the container is written here.

const RIFF_HEADER_BYTES = 12;
const IS_ANIMATED = 0b10;
const NO_BLENDING = 0b10;

function unsigned(value: number, byteCount: number): Buffer {
  const bytes = Buffer.alloc(byteCount);
  bytes.writeUIntLE(value, 0, byteCount);
  return bytes;
}

/** The parts must add up to an even length. */
function chunk(name: string, ...parts: Buffer[]): Buffer {
  const body = Buffer.concat(parts);
  return Buffer.concat([Buffer.from(name), unsigned(body.length, 4), body]);
}

/** Loops for ever. Each frame is a lossy WebP file without alpha or metadata. */
export function animatedWebp(
  frames: readonly Buffer[],
  width: number,
  height: number,
  frameMs: number,
): Buffer {
  const size = Buffer.concat([unsigned(width - 1, 3), unsigned(height - 1, 3)]);
  const atTopLeft = Buffer.alloc(6);
  const backgroundAndLoopCount = Buffer.alloc(6);
  return chunk(
    'RIFF',
    Buffer.from('WEBP'),
    chunk('VP8X', unsigned(IS_ANIMATED, 4), size),
    chunk('ANIM', backgroundAndLoopCount),
    ...frames.map((frame) =>
      chunk(
        'ANMF',
        atTopLeft,
        size,
        unsigned(frameMs, 3),
        unsigned(NO_BLENDING, 1),
        frame.subarray(RIFF_HEADER_BYTES),
      ),
    ),
  );
}
