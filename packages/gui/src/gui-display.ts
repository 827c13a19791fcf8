import { type Diagnostic, once, type Span, uniqueDiagnostics } from '@boresight/base';
import type { ConfigClass } from '@boresight/config';
import type { Size } from '@boresight/display';
import {
  type Aspect,
  type Completion,
  DEFAULT_RESOLUTION,
  type Display,
  type DisplayEvent,
  type DisplayKind,
  type ElementNode,
  type Input,
  type Inspection,
  type Page,
  type ProfileScope,
  type Reaction,
  Recorder,
  type Situation,
  type State,
  type StateFault,
} from '@boresight/display';
import type { DrawList } from '@boresight/graphics';
import { factsOf, type LayoutFacts } from './facts.ts';
import type { GuiHost } from './host.ts';
import { elementOf, inspectControl } from './inspect.ts';
import type { Subject } from './layout/stage.ts';
import { paint } from './paint/paint.ts';
import { type Placement, placementOf } from './placement.ts';
import { Player, screenKeysOf } from './player.ts';
import { Responder } from './respond.ts';
import { checkState } from './state/check.ts';
import { inputsOf } from './state/inputs.ts';
import { pagesOf, revealing } from './state/pages.ts';
import { ScreenState } from './state/screen-state.ts';

const still = (set: State): Situation => ({ set, timeSeconds: 0 });

/** An overlay, a dialog or a lone control class, on a whole screen. */
export class GuiDisplay implements Display {
  readonly name: string;
  readonly kind: DisplayKind;
  readonly configClass: ConfigClass;
  readonly span: Span;
  readonly surface: string;
  private readonly player: () => Player;
  private readonly opening = once(() => {
    const faults: Diagnostic[] = [];
    const { layout } = this.player().survey(still({}), (fault) => void faults.push(fault));
    return { layout, faults: uniqueDiagnostics(faults) };
  });

  constructor(subject: Subject, config: ConfigClass, host: GuiHost) {
    this.configClass = subject.configClass;
    this.span = subject.configClass;
    this.name = subject.configClass.path;
    this.surface = this.name;
    this.kind = subject.role === 'dialog' ? 'dialog' : 'title';
    this.player = once(() => new Player(subject, config, host));
  }

  aspect(): Aspect {
    const { width, height } = DEFAULT_RESOLUTION;
    return { ratio: width / height, basis: `a screen of ${width}x${height}, until the state sets another` };
  }

  screenSize(situation: Situation): Size {
    const { width, height } = new ScreenState(screenKeysOf(situation)).screen.bounds;
    return { width, height };
  }

  diagnostics(): readonly Diagnostic[] {
    return this.opening().faults;
  }

  elements(): readonly ElementNode[] {
    return this.opening().layout.root.children.map(elementOf);
  }

  /** A copy that a state made leads to the class that it is a copy of. */
  classAt(path: string): ConfigClass | undefined {
    const { layout } = this.opening();
    const names = path.split('/');
    const copyAt = names.findLastIndex((name) => name.includes('#'));
    const classNames = names.map((name) => name.replace(/#\d+$/, ''));
    const found = layout.at(classNames.join('/'));
    if (found || copyAt === -1) return found?.configClass;
    return classNames
      .slice(copyAt)
      .reduce<ConfigClass | undefined>((outer, name) => outer?.child(name), layout.stage.config);
  }

  inputs(situation?: Situation): readonly Input[] {
    const { layout } = situation ? this.player().survey(situation) : this.opening();
    // A hidden control keeps its own inputs, or nothing could show it again.
    const controls = layout.controls.filter(({ parent }) => !situation || !parent?.hiddenBy);
    return inputsOf(layout, controls).map(({ input }) => input);
  }

  read(situation: Situation): State {
    const { layout } = this.player().survey(situation);
    const inputs = inputsOf(layout, layout.controls);
    return Object.fromEntries(
      inputs.flatMap(({ input, value }) => (value === undefined ? [] : [[input.key, value]])),
    );
  }

  pages(): readonly Page[] {
    return pagesOf(this.opening().layout);
  }

  /** A state can show any control. */
  unreachable(): readonly string[] {
    return [];
  }

  reveal(path: string, from: State): State | undefined {
    const layout = this.player().layOut(still(from));
    const control = layout.at(path);
    return control && revealing(layout, control);
  }

  complete(set: State): Completion {
    return { set, guesses: [] };
  }

  checkState(set: State): readonly StateFault[] {
    return checkState(set, this.player().layOut(still(set)));
  }

  draw(situation: Situation): DrawList {
    return this.player().show(situation).sheet.list;
  }

  inspect(path: string, situation: Situation): Inspection | undefined {
    const { layout, sheet } = this.player().show(situation);
    const control = layout.at(path);
    return control && inspectControl(control, layout, sheet.list);
  }

  respond(event: DisplayEvent, situation: Situation): Reaction {
    const { layout, sheet } = this.player().sketch(situation);
    return new Responder(layout, sheet.links, situation.set).respond(event);
  }

  /** What an editor needs to move the control at a path. */
  placements(situation: Situation): (path: string) => Placement | undefined {
    const layout = this.player().layOut(situation);
    return (path) => {
      const control = layout.at(path);
      return control?.parent && placementOf(control, layout);
    };
  }

  /** Where each control lies in this state, and what it has no room for. */
  layoutFacts(set: State = {}): LayoutFacts {
    const { layout, sheet } = this.player().survey(still(set));
    return factsOf(layout, sheet);
  }

  profile(situation: Situation, now: () => number): ProfileScope {
    const player = this.player();
    // The first frame also evaluates code and reads files, which later ones do not.
    let { layout } = player.show(situation);
    const list = player.newList();
    const recorder = new Recorder(list, now);
    recorder.time('layout', () => {
      layout = player.layOut(situation);
    });
    paint(layout, list, { recorder });
    return recorder.finish();
  }
}
