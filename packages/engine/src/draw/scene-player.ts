import type { Aspect, Inspection, ProfileScope, Situation } from '@boresight/display';
import { Recorder } from '@boresight/display';
import { DrawList } from '@boresight/graphics';
import type { Point, Scene } from '@boresight/parser';
import type { Instruments } from '../sources/instruments.ts';
import { Skeleton } from './bones/skeleton.ts';
import { Brush } from './brush.ts';
import { Chain } from './chain.ts';
import { Dependencies } from './dependencies.ts';
import { compileElement } from './elements/compile.ts';
import type { Painter } from './elements/painter.ts';
import { inspectPath } from './inspect.ts';
import { Parallax } from './parallax.ts';
import type { Position } from './projection.ts';
import { SourceSignals } from './source-signals.ts';
import type { Scope, Stage } from './stage.ts';

/** Draws one display's scene in any situation. It compiles each part when a frame first needs it. */
export class ScenePlayer {
  /** As of the last situation. */
  readonly instruments: Instruments;
  private readonly stage: Stage;
  private readonly scope: Scope;
  private readonly root: Painter;
  private readonly brush: Brush;
  private hasDrawn = false;

  constructor(
    name: string,
    private readonly scene: Scene,
    aspect: Aspect,
    createInstruments: () => Instruments,
  ) {
    const isHelmet = scene.glass.kind === 'helmet';
    const signals = new SourceSignals(createInstruments);
    const list = new DrawList(name);
    list.aspect = aspect.ratio;

    const parallax = new Parallax(signals, aspect, isHelmet);
    const stage: Stage = { list, signals, parallax, poses: new Dependencies(), recorder: undefined };
    const skeleton = new Skeleton(scene.bones, { stage, pylon: undefined });
    const { draw } = scene;
    this.instruments = signals.live;
    this.stage = stage;
    this.scope = { stage, skeleton, pylon: undefined, pathPrefix: '' };
    this.root = compileElement(
      { ...draw, color: draw.color ?? scene.color, alpha: draw.alpha ?? scene.alpha },
      this.scope,
    );
    this.brush = new Brush(list);
  }

  /** The player's own list. It stays as it is, revision and all, while nothing that it shows has changed. */
  draw(situation: Situation): DrawList {
    this.stage.signals.update(situation);
    this.paintIfChanged();
    return this.stage.list;
  }

  /** Takes the path of an element or of a bone. */
  inspect(path: string, situation: Situation): Inspection | undefined {
    this.draw(situation);
    return inspectPath(path, this.root, this.brush, this.scope);
  }

  /** Where a chain of this scene's bones is drawn, if anywhere. */
  locatePoint(point: Point, situation: Situation): Position | undefined {
    this.draw(situation);
    const chain = new Chain(point, this.scope.skeleton);
    const { originX, originY } = this.brush;
    return chain.resolve() ? { x: originX + chain.x, y: originY + chain.y } : undefined;
  }

  /** Times one whole frame, leaving out what is compiled only once. `now` gives milliseconds. */
  profile(situation: Situation, now: () => number): ProfileScope {
    const stage = this.stage;
    const start = now();
    stage.signals.update(situation);
    const modelMilliseconds = now() - start;
    this.paintIfChanged();

    // A frame reads sources and poses bones as it goes. Now that it is known which, they can be timed apart.
    const recorder = new Recorder(stage.list, now);
    recorder.time('sources', () => stage.signals.dependencies.refresh(), modelMilliseconds);
    recorder.time('bones', () => stage.poses.refresh());
    stage.recorder = recorder;
    this.paint();
    stage.recorder = undefined;
    return recorder.finish();
  }

  private paintIfChanged(): void {
    const { signals, poses } = this.stage;
    if (this.hasDrawn && !signals.dependencies.refresh()) return;
    signals.dependencies.beginFrame();
    poses.beginFrame();
    this.paint();
    this.hasDrawn = true;
  }

  private paint(): void {
    const { list, parallax } = this.stage;
    if (this.scene.hasParallax) {
      this.brush.originX = parallax.x;
      this.brush.originY = parallax.y;
    }
    list.clear();
    this.root.paint(this.brush);
  }
}
