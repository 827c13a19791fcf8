import type { Display } from '@boresight/display';
import type { Project } from '@boresight/project';

/**
 * What a link means that has a state and names nothing to show. Version 0.1 wrote such links for the displays
 * that it opened on: the glass of the one with most classes at the top of its tree.
 */
export function unnamedLinkDisplays(project: Project): string[] {
  const counts = project.displays.map(topClassCount);
  const richest = project.displays[counts.indexOf(Math.max(...counts))];
  return richest ? project.sharingGlass(richest).map(({ name }) => name) : [];
}

function topClassCount({ configClass }: Display): number {
  const groups = (configClass.child('Draw') ?? configClass.child('Controls'))?.ownClasses() ?? [];
  return groups.reduce((count, group) => count + group.ownClasses().length, groups.length);
}
