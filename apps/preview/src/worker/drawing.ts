import { applyEdits, editsByFile } from '@boresight/base';
import type { Display, ElementNode } from '@boresight/display';
import { MfdDisplay } from '@boresight/engine';
import { GuiDisplay } from '@boresight/gui';
import { CannotEdit, changedPaths, fieldsOf, Planner, type Subject } from '@boresight/language/edits';
import { type Box, bonesUsedBy, walkElements } from '@boresight/parser';
import type { LiveSession, ProjectVersion } from '@boresight/project';
import type { Effects, Form, Frames, PlanReply, PlanRequest } from '../drawing/protocol.ts';
import type { Patch } from '../editor/step.ts';
import { shotAt } from './frames.ts';
import type { ElementRef, Moment } from './protocol.ts';
import { takingTurns } from './taking-turns.ts';

/** The edit under way. It keeps the version that it started on, while the page shows each result. */
let current:
  | {
      readonly id: number;
      readonly version: ProjectVersion;
      readonly subject: Subject;
      readonly planner: Planner;
    }
  | undefined;

function subjectOf(version: ProjectVersion, name: string, moment: Moment): Subject | undefined {
  const display = version.display(name);
  const situation = shotAt(version, moment).shot.situationAt(moment.timeSeconds);
  const { workspace } = version.project;
  // The workspace gives the latest text, and a drag needs the one that it started from.
  const texts = new Map<string, string | undefined>();
  const sourceText = (file: string): string | undefined =>
    (texts.has(file) ? texts : texts.set(file, workspace.sourceText(file))).get(file);
  return display && { display, situation, sourceText, otherDisplays: version.project.displays };
}

export function plan(version: ProjectVersion, { id, display, moment, action }: PlanRequest): PlanReply {
  if (current?.id !== id) {
    const subject = subjectOf(version, display, moment);
    if (!subject) return { refusal: 'That display is not in the config now.' };
    current = { id, version, subject, planner: new Planner(subject) };
  }
  try {
    const found = current.planner.plan(action);
    const files = new Set(found.ways.flatMap(({ edits }) => edits.map(({ file }) => file)));
    const { sourceText } = current.subject;
    return { plan: found, originals: new Map([...files].map((file) => [file, sourceText(file)!])) };
  } catch (error) {
    if (error instanceof CannotEdit) return { refusal: error.message };
    throw error;
  }
}

/**
 * What the edit under way has changed, in any display. Given a patch, what that would change in its place.
 * A further edit cuts it short.
 */
export async function effectsOf(
  session: LiveSession,
  id: number,
  patch?: Patch,
): Promise<Effects | undefined> {
  const [asked, { drawn }] = [current, session];
  if (asked?.id !== id || !drawn) return undefined;
  const { displays } = patch ? session.tryOut(textsOf(patch)) : drawn.project;
  const after = new Map(displays.map((display) => [display.name, display]));

  const changed: ElementRef[][] = [];
  const pause = takingTurns();
  for (const before of asked.version.project.displays) {
    if (before.constructor !== asked.subject.display.constructor) continue;
    changed.push(changedIn(before, after.get(before.name), asked.subject));
    await pause();
    if (current !== asked || session.drawn !== drawn) return undefined;
  }
  return changed.flat();
}

function textsOf({ edits, originals }: Patch): Map<string, string> {
  const byFile = editsByFile(edits);
  return new Map([...originals].map(([file, text]) => [file, applyEdits(text, byFile.get(file) ?? [])]));
}

function changedIn(before: Display, after: Display | undefined, { situation }: Subject): ElementRef[] {
  const paths = after ? changedPaths(before, after, situation) : before.elements().map(({ path }) => path);
  return paths.map((path) => ({ display: before.name, path }));
}

export function form(
  version: ProjectVersion,
  name: string,
  paths: readonly string[],
  moment: Moment,
): Form | undefined {
  const subject = subjectOf(version, name, moment);
  if (!subject || paths.some((path) => path.includes('#') || !subject.display.classAt(path)))
    return undefined;
  const path = paths.at(-1)!;
  const each = paths.map((one) => fieldsOf(subject, one));
  const fields = each
    .at(-1)!
    .filter((field) => each.every((some) => some.some((other) => other.name === field.name)));
  if (!(subject.display instanceof MfdDisplay)) return { path, fields, bones: [] };

  const { draw, bones } = subject.display.scene;
  const element = walkElements(draw).find((one) => one.path === path);
  const used = new Set(
    element && path !== draw.path ? walkElements(element).flatMap(bonesUsedBy) : Object.keys(bones),
  );
  return { path, fields, bones: element ? [...used].flatMap((key) => bones[key]?.path ?? []) : [] };
}

/** `selected` is the one path for which a bone's place is worth finding. */
export function frames(
  version: ProjectVersion,
  name: string,
  moment: Moment,
  selected: string | undefined,
): Frames {
  const subject = subjectOf(version, name, moment);
  const boxes = new Map<string, Box>();
  if (subject?.display instanceof GuiDisplay) {
    const placements = subject.display.placements(subject.situation);
    const visit = ({ path, children }: ElementNode): void => {
      const placement = placements(path);
      if (placement) boxes.set(path, placement.bounds);
      children.forEach(visit);
    };
    subject.display.elements().forEach(visit);
  }
  if (!(subject?.display instanceof MfdDisplay)) return { boxes };

  const bones = Object.entries(subject.display.scene.bones);
  const [bone] = bones.find(([, { path }]) => path === selected) ?? [];
  const step = { bone, offset: undefined, offsetBone: undefined, weight: 1 };
  const at = bone === undefined ? undefined : subject.display.locatePoint([step], subject.situation);
  if (at) boxes.set(selected!, [at.x, at.y, at.x, at.y]);
  return { boxes, bones: bones.map(([, { path, type }]) => ({ path, type })) };
}
