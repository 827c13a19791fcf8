import { applyEdits, editsByFile, type TextEdit } from '@boresight/base';
import type { Display, Situation } from '@boresight/display';
import { frameToJson } from '@boresight/graphics';
import { Project } from '@boresight/project';
import { type FileSystem, MemoryFileSystem, WorkspaceLoader } from '@boresight/workspace';
import { type Action, Planner, type Subject, type Way } from '../src/edits/index.ts';

/** A project whose edits are kept in memory. */
export class Editing {
  readonly overlay = new Map<string, string>();
  project: Project;
  private readonly loader: WorkspaceLoader;

  constructor(files: FileSystem, path: string) {
    this.loader = new WorkspaceLoader(files, path, { overlay: this.overlay });
    this.project = new Project(this.loader.load());
  }

  text(file: string): string {
    return this.project.workspace.sourceText(file)!;
  }

  subject(situation: Situation, displayName?: string): Subject {
    const { displays, workspace } = this.project;
    const display = displays.find(({ name }) => name === displayName) ?? displays[0]!;
    return { display, situation, otherDisplays: displays, sourceText: (file) => workspace.sourceText(file) };
  }

  apply(edits: readonly TextEdit[]): void {
    for (const [file, ofFile] of editsByFile(edits))
      this.overlay.set(file, applyEdits(this.text(file), ofFile));
    this.project = new Project(this.loader.load(), this.project);
  }
}

export const FILE = '/mod/config.cpp';

/** One config, with helpers to act on its first display. */
export function editingOf(text: string, situation: Situation, others: Record<string, string> = {}) {
  const editing = new Editing(new MemoryFileSystem({ [FILE]: text, ...others }), FILE);
  const plan = (action: Action) => new Planner(editing.subject(situation)).plan(action);
  return {
    editing,
    plan,
    subject: () => editing.subject(situation),
    coordinates: (path: string) => drawnCoordinates(editing.subject(situation).display, path, situation),
    /** Gives the config's new text. */
    act(action: Action, kind: Way['kind'] = 'here'): string {
      const { ways } = plan(action);
      const way = ways.find((one) => one.kind === kind);
      if (!way) throw new Error(`The only ways are: ${ways.map((one) => one.kind)}`);
      editing.apply(way.edits);
      return editing.text(FILE);
    },
  };
}

/** The points of everything that an element or a group draws. */
export function drawnCoordinates(display: Display, path: string, situation: Situation): [number, number][] {
  const { items } = frameToJson([display.draw(situation)]).displays[0]!;
  return items
    .filter(({ element }) => element === path || element.startsWith(`${path}/`))
    .flatMap((item) => {
      if (item.kind === 'text') return [item.pos, item.right, item.down];
      return (item.kind === 'line' ? item.strokes : item.faces).flat();
    }) as [number, number][];
}

/** How far the point that strayed most is from where it should be. */
export function worstMiss(
  expected: readonly (readonly number[])[],
  found: readonly (readonly number[])[],
): number {
  if (expected.length !== found.length) return Number.POSITIVE_INFINITY;
  return expected.reduce(
    (worst, [x, y], at) => Math.max(worst, Math.hypot(found[at]![0]! - x!, found[at]![1]! - y!)),
    0,
  );
}
