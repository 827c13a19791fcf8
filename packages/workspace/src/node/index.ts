export { diskCache } from './disk-cache.ts';
export { absolutePath, nodeFileSystem } from './node-file-system.ts';
export { realPath } from './real-path.ts';
export { steamFolders } from './steam-folders.ts';
