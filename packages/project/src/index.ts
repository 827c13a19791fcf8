export { findDisplay, nameEndsWith, shortName } from './display-names.ts';
export { fileStem, fileStems } from './file-names.ts';
export { type PictureSize, parseSize, pictureSize, type SizeRequest } from './picture-size.ts';
export { type Capture, Profiler, type SlowFrameSearch } from './profiler.ts';
export { Project } from './project.ts';
export { PictureFormat, type RenderInput } from './request/picture-format.ts';
export { RequestFiles } from './request/request-files.ts';
export {
  type PictureDefaults,
  renderInputOf,
  resolveShot,
  type ShotContext,
  type SizedShot,
} from './request/resolve-shot.ts';
export { parseState, type ShotRequest } from './request/shot-request.ts';
export { isOpenedByScripts, runsScripts, suitsUsualVehicle } from './scripts/plan-run.ts';
export { isOpenIn, valuesWrittenFor, type WrittenValue } from './scripts/written-values.ts';
export { chosenSeat, type SeatChoice } from './seats/choose-seat.ts';
export type { Cockpit } from './seats/cockpits.ts';
export { type Seat, seatsOf } from './seats/seat.ts';
export { glassOf, seatSurfaceOf } from './seats/seat-surfaces.ts';
export type { RunClock, RunTime } from './session/live-scripts.ts';
export { type Breakage, type Changes, LiveSession, type Reload } from './session/live-session.ts';
export type { ProjectVersion, SessionChoice } from './session/project-version.ts';
export { respondIn } from './session/respond.ts';
export { Shot } from './shot.ts';
export type { PageBand } from './surfaces/bands.ts';
export { chosenDisplays, type DisplayChoice, namedDisplays, surfacesOf } from './surfaces/choose.ts';
export { isLookedThrough, mainSurface } from './surfaces/main-surface.ts';
export { Surface } from './surfaces/surface.ts';
export { backdropOf, closeUpFraming, isOverlay, OVERLAY_BACKDROP, tileFraming } from './surfaces/tile.ts';
export { Twins } from './surfaces/twins.ts';
export { readTerrainFile } from './terrain/read-terrain-file.ts';
