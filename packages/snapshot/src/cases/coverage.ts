import type { Display, ElementNode } from '@boresight/display';
import type { Project } from '@boresight/project';
import type { Coverage } from '../report/report.ts';
import { sourceOfElement } from './source-lines.ts';

/** Notes which elements the frames draw. */
export class CoverageCounter {
  private readonly drawn = new Map<Display, Set<string>>();

  constructor(private readonly project: Project) {
    for (const display of project.displays) this.drawn.set(display, new Set());
  }

  /** `elements` has, for each display, the path of each item that it drew. */
  add(displays: readonly Display[], elements: readonly (readonly string[])[]): void {
    for (const [at, display] of displays.entries()) {
      const drawn = this.drawn.get(display);
      if (!drawn) continue;
      // A pylon icon is drawn by elements below its own path.
      for (const element of elements[at]!)
        for (let path = element; path && !drawn.has(path); path = parentOf(path)) drawn.add(path);
    }
  }

  finish(): Coverage {
    let elements = 0;
    const undrawn = [...this.drawn].flatMap(([display, drawn]) => {
      const leaves = leavesOf(display.elements());
      elements += leaves.length;
      return leaves
        .filter((element) => !drawn.has(element))
        .map((element) => ({
          display: display.name,
          element,
          source: sourceOfElement(this.project, display, element),
        }));
    });
    return { elements, undrawn };
  }
}

const parentOf = (path: string): string => path.slice(0, Math.max(0, path.lastIndexOf('/')));

function leavesOf(nodes: readonly ElementNode[], leaves: string[] = []): string[] {
  for (const { path, type, children } of nodes) {
    if (children.length > 0) leavesOf(children, leaves);
    else if (type !== 'group') leaves.push(path);
  }
  return leaves;
}
