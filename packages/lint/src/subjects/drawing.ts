import type { Diagnostic } from '@boresight/base';
import type { ConfigClass } from '@boresight/config';
import type { MfdDisplay } from '@boresight/engine';
import { type Bone, type Drawing, type Element, parseDrawing } from '@boresight/parser';
import type { Project } from '@boresight/project';
import { baseName } from '@boresight/workspace';

/** A bone or an element, with the class that it was read from. */
export interface Part<Node extends Bone | Element = Bone | Element> {
  readonly node: Node;
  readonly configClass: ConfigClass;
  /** The group, radar or sensor that holds it. */
  readonly outer?: Part<Element> | undefined;
}

/** An MFD, or one of a magazine's `mfdElements`. Its parts are only those that the project wrote. */
export interface DrawingSubject {
  readonly project: Project;
  readonly configClass: ConfigClass;
  /** Absent for a pylon icon. */
  readonly display: MfdDisplay | undefined;
  readonly drawing: Drawing;
  /** What reading it reported. */
  readonly faults: readonly Diagnostic[];
  readonly bones: readonly Part<Bone>[];
  /** In paint order, so each comes after its `outer`. */
  readonly elements: readonly Part<Element>[];
}

export function mfdSubject(project: Project, display: MfdDisplay): DrawingSubject {
  const { configClass, scene } = display;
  return withParts({ project, configClass, display, drawing: scene, faults: display.diagnostics() });
}

export function iconSubject(project: Project, configClass: ConfigClass): DrawingSubject {
  const { drawing, faults } = parseDrawing(configClass);
  return withParts({ project, configClass, display: undefined, drawing, faults });
}

/** The classes in the `mfdElements` of the project's own magazines. */
export function iconClassesOf({ workspace }: Project): ConfigClass[] {
  const ownedIn = (holder: ConfigClass | undefined): ConfigClass[] =>
    holder && workspace.owns(holder) ? holder.ownClasses().filter((own) => workspace.owns(own)) : [];
  return ownedIn(workspace.config.child('CfgMagazines'))
    .flatMap(ownedIn)
    .filter(({ name }) => name.toLowerCase() === 'mfdelements')
    .flatMap(ownedIn);
}

function withParts(subject: Omit<DrawingSubject, 'bones' | 'elements'>): DrawingSubject {
  const { project, configClass, drawing } = subject;
  const isOwned = (part: Part): boolean => project.workspace.owns(part.configClass);
  const section = configClass.child('Bones');
  const bones = Object.entries(drawing.bones).map(([name, node]) => ({
    node,
    configClass: section!.child(name)!,
  }));

  const elements: Part<Element>[] = [];
  function visit(node: Element, holder: ConfigClass, outer?: Part<Element>): void {
    const found = holder.child(baseName(node.path));
    if (!found) return;
    const part = { node, configClass: found, outer };
    elements.push(part);
    for (const inner of innerElementsOf(node)) visit(inner, found, part);
  }
  visit(drawing.draw, configClass);
  return { ...subject, bones: bones.filter(isOwned), elements: elements.filter(isOwned) };
}

function innerElementsOf(element: Element): readonly Element[] {
  if (element.type === 'group') return element.children;
  return 'symbols' in element ? Object.values(element.symbols) : [];
}

/** What holds a part, from the nearest outwards. */
export const outersOf = ({ outer }: Part): Part<Element>[] => (outer ? [outer, ...outersOf(outer)] : []);
