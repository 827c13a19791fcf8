export { findDisplay, nameEndsWith, shortName } from './display-names.ts';
export { fileStem, fileStems } from './file-names.ts';
export { withImpliedScreen } from './implied-screen.ts';
export { type PictureSize, parseSize, pictureSize, type SizeRequest } from './picture-size.ts';
export { type Capture, Profiler, type SlowFrameSearch } from './profiler.ts';
export { Project } from './project.ts';
export { Shot, type ShotRequest } from './shot.ts';
