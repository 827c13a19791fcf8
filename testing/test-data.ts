import { join, resolve } from 'node:path';

const folder = resolve(process.env.BORESIGHT_TEST_DATA ?? join(import.meta.dirname, '../../shared'));

/** A path among the real mods and format samples, which are other people's and lie outside the repository. */
export const testData = (...segments: string[]): string => join(folder, ...segments);

const checkouts = resolve(process.env.BORESIGHT_CHECKOUTS ?? join(import.meta.dirname, '../../checkouts'));

/** A path among whole checkouts of other people's repositories, which CONTRIBUTING.md lists. They have the scripts. */
export const checkout = (...segments: string[]): string => join(checkouts, ...segments);
