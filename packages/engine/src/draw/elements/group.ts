import { printExpression } from '@boresight/config';
import type { Group } from '@boresight/parser';
import { Brush } from '../brush.ts';
import { type Explanation, type LiveValue, showNumber, showNumbers } from '../explanation.ts';
import { compileFormula, variableValues } from '../readout.ts';
import type { Scope } from '../stage.ts';
import { blinkSignal } from './blinking.ts';
import type { Compile, Painter } from './painter.ts';

/** Mods write AND as `(a+b)/2`, so one half must not pass. */
export const CONDITION_THRESHOLD = 0.5;

export function groupPainter(group: Group, scope: Scope, compile: Compile): Painter {
  const { stage } = scope;
  const path = scope.pathPrefix + group.path;
  const condition = group.condition && compileFormula(group.condition, scope);
  const blink = group.blinking && blinkSignal(group.blinking, stage.signals);
  const holds = (): boolean => !condition || condition() > CONDITION_THRESHOLD;

  // Most groups of a paged display never show, so the rest is compiled when one first does.
  let children: readonly Painter[] | undefined;
  let restyle: ((outer: Brush) => Brush) | undefined;
  const painters = (): readonly Painter[] => {
    children ??= group.children.map((child) => compile(child, scope));
    return children;
  };
  const brush = (outer: Brush): Brush => {
    restyle ??= compileStyle(group, scope);
    return restyle(outer);
  };

  return {
    path,
    contents: { painters, brush },
    paint(outer) {
      stage.recorder?.enter(path, condition ? 1 : 0);
      if (holds() && (!blink || blink.get())) {
        const inner = brush(outer);
        const all = painters();
        for (let index = 0; index < all.length; index++) all[index]!.paint(inner);
      }
      stage.recorder?.leave();
    },
    explain(): Explanation {
      const values = liveValues(group, scope);
      if (!holds()) return { values, hiddenBecause: describeFailure(group, scope) };
      return blink?.get() === false
        ? { values, hiddenBecause: 'It is blinking, and is off now.' }
        : { values };
    },
  };
}

function compileStyle(group: Group, scope: Scope): (outer: Brush) => Brush {
  const { clip, parallaxClip } = group;
  if (!group.color && !group.alpha && !clip && !parallaxClip) return (outer) => outer;
  const { list, parallax } = scope.stage;
  const color = group.color?.map((part) => compileFormula(part, scope));
  const alpha = group.alpha && compileFormula(group.alpha, scope);
  const brush = new Brush(list);
  return (outer) => {
    brush.inherit(outer);
    if (color) for (let part = 0; part < 3; part++) brush.color[part] = color[part]!();
    if (alpha) brush.setAlpha(alpha());
    else if (color) brush.setFourthPart(color[3]!());
    if (clip) brush.narrow(clip, 0, 0);
    if (parallaxClip) brush.narrow(parallaxClip, parallax.x, parallax.y);
    return brush;
  };
}

function liveValues({ condition, color, alpha }: Group, scope: Scope): LiveValue[] {
  const formulas = Object.entries({ condition: condition && [condition], color, alpha: alpha && [alpha] });
  return [
    ...formulas.flatMap(([label, parts]): LiveValue[] =>
      parts ? [[label, showNumbers(parts.map((part) => compileFormula(part, scope)()))]] : [],
    ),
    ...variableValues(
      formulas.flatMap(([, parts]) => parts ?? []),
      scope,
    ),
  ];
}

function describeFailure(group: Group, scope: Scope): string {
  const condition = group.condition!;
  const result = showNumber(compileFormula(condition, scope)());
  const variables = variableValues([condition], scope).map(([name, value]) => `${name} = ${value}`);
  const given = variables.length > 0 ? ` with ${variables.join(', ')}` : '';
  return `The condition "${printExpression(condition)}" is ${result}${given}, and must be above ${CONDITION_THRESHOLD}.`;
}
