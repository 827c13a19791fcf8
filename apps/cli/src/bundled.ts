import { fileURLToPath } from 'node:url';

/** The build puts the web app and the examples beside the command's own files. */
export const bundled = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
