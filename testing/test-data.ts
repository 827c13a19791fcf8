import { join, resolve } from 'node:path';

const folder = resolve(process.env.BORESIGHT_TEST_DATA ?? join(import.meta.dirname, '../../shared'));

/** A path among the real mods and format samples, which are other people's and lie outside the repository. */
export const testData = (...segments: string[]): string => join(folder, ...segments);
