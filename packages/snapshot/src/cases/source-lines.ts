import { locate, type Place } from '@boresight/base';
import type { Display } from '@boresight/display';
import type { Project } from '@boresight/project';
import { relativePath } from '@boresight/workspace';
import type { SourceLine } from './case.ts';

export const sourceLine = ({ workspace }: Project, { file, line }: Place): SourceLine => ({
  file: relativePath(workspace.root, file),
  line,
});

/** An element that the config no longer has leads to the nearest group that it still has. */
export function sourceOfElement(project: Project, display: Display, element: string): SourceLine {
  const names = element.split('/');
  for (let count = names.length; count > 0; count--) {
    const found = display.classAt(names.slice(0, count).join('/'));
    if (found) return sourceLine(project, locate(found));
  }
  return sourceLine(project, locate(display.span));
}
