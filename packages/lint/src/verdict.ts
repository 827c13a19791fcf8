import { type Diagnostic, type Location, locate } from '@boresight/base';
import type { ConfigClass } from '@boresight/config';
import type { Display } from '@boresight/display';
import { MfdDisplay } from '@boresight/engine';
import { GuiDisplay } from '@boresight/gui';
import type { Project } from '@boresight/project';
import type { Finding, Rule } from './rule.ts';
import { RULES } from './rules/index.ts';
import { DisplaySubject } from './subjects/display.ts';
import { type DrawingSubject, iconSubject, mfdSubject } from './subjects/drawing.ts';
import { screenSubject } from './subjects/screen.ts';
import { restingOn } from './unloaded/unknown.ts';
import { unloadedIn } from './unloaded/unloaded.ts';

/** For one rule in one display, counting each time that a macro expands. */
const MOST_FINDINGS = 2000;

/** What is wrong in one display or pylon icon, and what it leads on to. */
export interface Verdict {
  readonly diagnostics: readonly Diagnostic[];
  readonly iconNames: readonly string[];
  readonly textures: readonly string[];
  readonly fonts: readonly string[];
}

/** Work that yields after each rule, so that its caller can do something more urgent. */
export type Steps<Result> = Generator<void, Result>;

/** A save gives new displays and classes, so nothing here goes stale. */
const verdicts = new WeakMap<Display | ConfigClass, Verdict>();

/** A class is a pylon icon. */
export function* verdictsOn(all: readonly (Display | ConfigClass)[], project: Project): Steps<Verdict[]> {
  for (const one of all) {
    if (verdicts.has(one)) continue;
    verdicts.set(
      one,
      yield* one.kind === 'class' ? judgeDrawing(iconSubject(project, one)) : judge(one, project),
    );
  }
  return all.map((one) => verdicts.get(one)!);
}

function* judge(display: Display, project: Project): Steps<Verdict> {
  let verdict: Verdict = { diagnostics: display.diagnostics(), iconNames: [], textures: [], fonts: [] };
  if (display instanceof MfdDisplay) verdict = yield* judgeDrawing(mfdSubject(project, display));
  if (display instanceof GuiDisplay) verdict = yield* judgeScreen(display, project);
  const subject = new DisplaySubject(project, display);
  const found = yield* applyRules((rule) => rule.checkDisplay?.(subject, unloadedIn(project.workspace)));
  return { ...verdict, diagnostics: [...verdict.diagnostics, ...found] };
}

function* judgeDrawing(subject: DrawingSubject): Steps<Verdict> {
  const nodes = subject.elements.map(({ node }) => node);
  const found = yield* applyRules((rule) =>
    rule.checkDrawing?.(subject, unloadedIn(subject.project.workspace)),
  );
  return {
    diagnostics: [...subject.faults, ...found],
    iconNames: nodes.flatMap((node) => (node.type === 'pylonicon' ? node.name : [])),
    textures: nodes.flatMap((node) => (node.type === 'polygon' && node.texture) || []),
    fonts: nodes.flatMap((node) => (node.type === 'text' ? node.font : [])),
  };
}

function* judgeScreen(display: GuiDisplay, project: Project): Steps<Verdict> {
  const subject = screenSubject(project, display);
  const found = yield* applyRules((rule) => rule.checkScreen?.(subject, unloadedIn(project.workspace)));
  return {
    diagnostics: [...display.diagnostics(), ...found],
    iconNames: [],
    textures: subject.controls.flatMap(({ textures }) => textures),
    fonts: subject.controls.flatMap(({ fonts }) => fonts),
  };
}

function* applyRules(check: (rule: Rule) => Iterable<Finding> | undefined): Steps<Diagnostic[]> {
  const diagnostics: Diagnostic[] = [];
  for (const rule of RULES) {
    const findings = check(rule);
    if (!findings) continue;
    diagnostics.push(...diagnose(rule, findings));
    yield;
  }
  return diagnostics;
}

function diagnose({ code, level }: Rule, findings: Iterable<Finding>): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];
  for (const { span, restsOn, isDoubtful, ...said } of findings) {
    const location = locate(span);
    if (diagnostics.length === MOST_FINDINGS) return [...diagnostics, tooManyFindings(code, location)];
    diagnostics.push(restingOn(restsOn, { code, severity: isDoubtful ? 'note' : level, ...said, location }));
  }
  return diagnostics;
}

const tooManyFindings = (code: string, location: Location): Diagnostic => ({
  code: 'too-many-faults',
  severity: 'note',
  message: `This display is past the limit of ${MOST_FINDINGS} findings of ${code}, so the rest are not listed.`,
  help: 'Mend these and look again.',
  location,
});
