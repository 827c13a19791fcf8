import { clamp } from '@boresight/base';
import type { ConfigClass } from '@boresight/config';
import type { Rect } from '@boresight/display';
import { GuiClass } from '../config/gui-class.ts';
import type { Member } from '../config/members.ts';
import { Properties } from '../config/properties.ts';
import { DIALOG, kindOf, TITLE } from '../controls/kinds.ts';
import { intersection, moved, type Point } from '../rect.ts';
import type { Assignment } from '../state/screen-state.ts';
import { COPY_MARK, type Step } from '../state/selector.ts';
import { wordsOf } from '../state/settings.ts';
import type { Control } from './control.ts';
import type { Stage } from './stage.ts';

/** Which copy of its class a control is, and how many steps it lies from the class's own place. */
export interface Copy {
  readonly number: number;
  readonly steps: number;
}

/** The root, which covers the screen. Round a lone control it is a nameless one. */
export function placeDisplay(stage: Stage): Control {
  const { configClass, role } = stage.subject;
  const name = role === 'control' ? '' : configClass.name;
  const steps = [{ name: name.toLowerCase() }];
  const { properties, variables } = read(stage, new GuiClass(configClass), stage.state.assignmentsTo(steps));
  const { bounds } = stage.state.screen;
  // What the game shows with a vehicle or a sight does not fade.
  const fades = role === 'title' && configClass.outer?.name.toLowerCase() !== 'rscingameui';
  const opacity = fades ? stage.clock.opacityOfTitle(properties) : 1;
  const isClosed = properties.override('show') !== undefined && properties.number('show', 1) === 0;
  const reason = isClosed ? 'it is closed' : opacity === 0 && 'it is not on screen at this time';
  return {
    name,
    path: name,
    steps,
    configClass,
    kind: role === 'title' ? TITLE : DIALOG,
    idc: -1,
    properties,
    variables,
    states: new Set(),
    rect: bounds,
    clip: bounds,
    opacity,
    hiddenBy: reason ? { element: name, reason } : undefined,
    parent: undefined,
    children: [],
  };
}

/** One control, without those that it holds. */
export function placeControl(stage: Stage, parent: Control, member: Member, copy?: Copy): Control {
  const { configClass, listName } = member;
  const source = new GuiClass(configClass);
  const name = copy ? `${configClass.name}${COPY_MARK}${copy.number}` : configClass.name;
  const path = [parent.parent && parent.path, listName, name].filter(Boolean).join('/');
  const idc = source.constant('idc') ?? -1;
  const listSteps: Step[] = listName ? [{ name: listName.toLowerCase() }] : [];
  const steps = [...parent.steps, ...listSteps, { name: name.toLowerCase(), idc }];
  const assignments = stage.state.assignmentsTo(steps);
  const { properties, variables } = read(stage, source, assignments);
  const rect = rectOf(stage, parent, configClass, properties);
  const fade = clamp(properties.number('fade'), 0, 1);
  const reason = properties.number('show', 1) === 0 ? 'show is 0' : fade === 1 && 'fade is 1';
  return {
    name,
    path,
    steps,
    configClass,
    kind: kindOf(properties.number('type', Number.NaN)),
    idc,
    properties,
    variables,
    states: new Set(
      assignments.flatMap(({ property, value }) => (property === 'state' ? wordsOf(value) : [])),
    ),
    rect: copy ? stepped(rect, copy, properties, assignments) : rect,
    clip: intersection(parent.clip, parent.rect),
    opacity: parent.opacity * (1 - fade) * (1 - stage.clock.pulse(properties.number('blinkingPeriod'))),
    hiddenBy: parent.hiddenBy ?? (reason ? { element: path, reason } : undefined),
    parent,
    children: [],
  };
}

function read(
  { state: { screen }, evaluator, report }: Stage,
  source: GuiClass,
  assignments: readonly Assignment[],
): Pick<Control, 'properties' | 'variables'> {
  const variables = new Set<string>();
  const overrides = new Map(assignments.map(({ property, value }) => [property, value]));
  const reading = { screen, evaluator, report, variables };
  return { properties: new Properties(source, reading, overrides), variables };
}

function rectOf(stage: Stage, parent: Control, configClass: ConfigClass, properties: Properties): Rect {
  const [x, y] = originOf(stage, parent, configClass);
  return {
    x: x + properties.across('x'),
    y: y + properties.down('y'),
    width: properties.across('w'),
    height: properties.down('h'),
  };
}

function originOf(stage: Stage, parent: Control, configClass: ConfigClass): Point {
  if (parent.parent) return [parent.rect.x, parent.rect.y - parent.properties.down('scroll')];
  const { box } = stage.state.screen;
  return stage.subject.role === 'control' && isUnplaced(stage, configClass) ? [0, 0] : [box.x, box.y];
}

/** A class at 0, 0 is meant for a group. Alone, it has the screen for its group. */
function isUnplaced(stage: Stage, configClass: ConfigClass): boolean {
  const { properties } = read(stage, new GuiClass(configClass), []);
  return properties.number('x') === 0 && properties.number('y') === 0;
}

/** Copies stack downwards, unless the state gives them another step, or one of them a place of its own. */
function stepped(rect: Rect, copy: Copy, properties: Properties, assignments: readonly Assignment[]): Rect {
  const stepsAlong = (axis: string): number =>
    assignments.some(({ selector, property }) => property === axis && selector.namesCopy) ? 0 : copy.steps;
  const hasStep = (properties.override('stepX') ?? properties.override('stepY')) !== undefined;
  const stepY = hasStep ? properties.down('stepY') : rect.height;
  return moved(rect, stepsAlong('x') * properties.across('stepX'), stepsAlong('y') * stepY);
}
