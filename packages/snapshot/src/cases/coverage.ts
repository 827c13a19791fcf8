import type { Display, ElementNode } from '@boresight/display';
import type { DrawList } from '@boresight/graphics';
import type { Project } from '@boresight/project';
import type { Coverage } from '../report/report.ts';
import { sourceOfElement } from './source-lines.ts';

/** Notes which elements the frames draw. */
export class CoverageCounter {
  private readonly drawn = new Map<Display, Set<string>>();

  constructor(private readonly project: Project) {
    for (const display of project.displays) this.drawn.set(display, new Set());
  }

  add(displays: readonly Display[], lists: readonly DrawList[]): void {
    for (const [at, list] of lists.entries()) {
      const drawn = this.drawn.get(displays[at]!);
      for (let index = 0; drawn && index < list.itemCount; index++) {
        // A pylon icon is drawn by elements below its own path.
        for (let path = list.items[index]!.element; path && !drawn.has(path); path = parentOf(path)) {
          drawn.add(path);
        }
      }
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
