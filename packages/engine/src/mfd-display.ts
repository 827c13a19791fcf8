import type { Diagnostic, Span } from '@boresight/base';
import { once } from '@boresight/base';
import type { ConfigClass } from '@boresight/config';
import type {
  Aspect,
  Completion,
  Display,
  DisplayKind,
  ElementNode,
  Input,
  Inspection,
  Page,
  ProfileScope,
  Situation,
  State,
} from '@boresight/display';
import type { Bounds, DrawList } from '@boresight/graphics';
import {
  type DisplayClass,
  type Element,
  type Glass,
  type ParsedDisplay,
  type Point,
  type Projection,
  parseDisplay,
  readGlass,
  type Scene,
  type Vehicle,
} from '@boresight/parser';
import { areaOf } from './area.ts';
import type { Position } from './draw/projection.ts';
import { ScenePlayer } from './draw/scene-player.ts';
import { InputFinder } from './inputs/input-finder.ts';
import { opticsOf } from './optics.ts';
import { PageFinder } from './pages/page-finder.ts';
import { Instruments } from './sources/instruments.ts';
import { mountingOf } from './sources/mounting.ts';

/** A child of `class MFD`. Its config is parsed when something first asks about what it holds. */
export class MfdDisplay implements Display {
  readonly name: string;
  readonly kind: DisplayKind;
  readonly configClass: ConfigClass;
  readonly span: Span;
  readonly surface: string;
  readonly aspect: () => Aspect;
  readonly area: () => Bounds;

  private readonly parsed = once((): ParsedDisplay => parseDisplay(this.configClass));
  private readonly mounting = once(() => mountingOf(this.scene));
  private readonly createInstruments = (): Instruments => new Instruments(this.vehicle, this.mounting());
  private readonly player = once(
    () => new ScenePlayer(this.name, this.scene, this.aspect(), this.createInstruments),
  );
  private readonly pageFinder = once(
    () => new PageFinder(this.scene, this.vehicle.defaultUserValues.length, this.createInstruments),
  );
  private readonly inputFinder = once(() => new InputFinder(this.parsed(), this.createInstruments()));

  constructor(
    readonly found: DisplayClass,
    readonly vehicle: Vehicle,
    findAspect: () => Aspect,
  ) {
    const glass = readGlass(found.configClass);
    this.name = found.name;
    this.kind = glass.kind === 'helmet' ? 'helmet' : 'mfd';
    this.configClass = found.configClass;
    this.span = found.span;
    this.surface = surfaceId(found, glass);
    this.aspect = once(findAspect);
    this.area = once(() => areaOf(glass));
  }

  get scene(): Scene {
    return this.parsed().scene;
  }

  diagnostics(): readonly Diagnostic[] {
    return this.parsed().faults;
  }

  elements(): readonly ElementNode[] {
    return [nodeOf(this.scene.draw)];
  }

  classAt(path: string): ConfigClass | undefined {
    return this.parsed().classAt(path) ?? this.iconAround(path);
  }

  inputs(situation?: Situation): readonly Input[] {
    return situation ? this.inputFinder().shownIn(situation) : this.inputFinder().all();
  }

  read(situation: Situation): State {
    return this.inputFinder().read(situation);
  }

  pages(): readonly Page[] {
    return this.pageFinder().discover().pages;
  }

  unreachable(): readonly string[] {
    return this.pageFinder().discover().unreachable;
  }

  reveal(path: string, from: State): State | undefined {
    return this.pageFinder().reveal(path, from);
  }

  complete(set: State): Completion {
    return this.pageFinder().complete(set);
  }

  optics(): Projection | undefined {
    return opticsOf(this.scene);
  }

  draw(situation: Situation): DrawList {
    return this.player().draw(situation);
  }

  inspect(path: string, situation: Situation): Inspection | undefined {
    return this.player().inspect(path, situation);
  }

  profile(situation: Situation, now: () => number): ProfileScope {
    return this.player().profile(situation, now);
  }

  locatePoint(point: Point, situation: Situation): Position | undefined {
    return this.player().locatePoint(point, situation);
  }

  /** What a pylon icon draws has the path `icon/magazine/Draw/...`, and is written in that magazine. */
  private iconAround(path: string): ConfigClass | undefined {
    const names = path.split('/');
    const at = names.findIndex((_, count) => !this.parsed().classAt(names.slice(0, count + 1).join('/')));
    const iconName = this.parsed().classAt(names.slice(0, at).join('/'))?.text('name');
    if (iconName === undefined) return undefined;
    const route = ['CfgMagazines', names[at]!, 'mfdElements', iconName, ...names.slice(at + 1)];
    return route.reduce<ConfigClass | undefined>(
      (outer, name) => outer?.child(name),
      rootOf(this.configClass),
    );
  }
}

const rootOf = (configClass: ConfigClass): ConfigClass =>
  configClass.outer ? rootOf(configClass.outer) : configClass;

/** The same for displays of one seat that are on its helmet, or on the same memory points. */
function surfaceId({ name, configClass }: DisplayClass, glass: Glass): string {
  const seat = configClass.outer?.path ?? '';
  if (glass.kind === 'helmet') return `${seat} helmet`;
  const { topLeft, topRight, bottomLeft } = glass;
  return topLeft ? `${seat} ${topLeft} ${topRight} ${bottomLeft}`.toLowerCase() : name;
}

function nodeOf(element: Element): ElementNode {
  const symbols = 'symbols' in element ? Object.values(element.symbols) : [];
  const children = element.type === 'group' ? element.children : symbols;
  return { path: element.path, type: element.type, children: children.map(nodeOf) };
}
