import type { Recorder } from '@boresight/display';
import type { DrawList } from '@boresight/graphics';
import type { Skeleton } from './bones/skeleton.ts';
import type { Dependencies } from './dependencies.ts';
import type { Parallax } from './parallax.ts';
import type { SourceSignals } from './source-signals.ts';

/** What all the parts of one display share. */
export interface Stage {
  readonly list: DrawList;
  readonly signals: SourceSignals;
  /** The bones that the frame has posed. */
  readonly poses: Dependencies;
  readonly parallax: Parallax;
  /** Present only while a frame is profiled. */
  recorder: Recorder | undefined;
}

/** Where sources are read: on the display itself, or in the icon of the magazine on one pylon. */
export interface SourceScope {
  readonly stage: Stage;
  readonly pylon: number | undefined;
}

/** What elements are compiled against. */
export interface Scope extends SourceScope {
  readonly skeleton: Skeleton;
  /** What stands before the paths of the scene graph: empty, except in a magazine's icon. */
  readonly pathPrefix: string;
}
