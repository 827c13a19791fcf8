import { fileStems, type Project } from '@boresight/project';
import type { FileSystem } from '@boresight/workspace';
import { automaticCases } from './automatic-cases.ts';
import type { Case } from './case.ts';
import { takeOf } from './request.ts';
import { matches } from './select.ts';
import { sourceLine } from './take.ts';

export function allCases(project: Project, fileSystem: FileSystem): Case[] {
  const { auto, exclude } = project.workspace.settings.test;
  return [...(auto ? automaticCases(project) : []), ...listedCases(project, fileSystem)].filter(
    (one) => !exclude.some((pattern) => matches(one, pattern)),
  );
}

/** The project file's own. Their pictures lie at the top of the folder, where no automatic one does. */
function listedCases(project: Project, fileSystem: FileSystem): Case[] {
  const { settings } = project.workspace;
  const stems = fileStems(settings.test.cases.map(({ name }) => name));
  return settings.test.cases.map((listed, at) => {
    const place = settings.locate('test', 'case', listed.index);
    return {
      name: listed.name,
      file: `${stems[at]}.png`,
      source: place && sourceLine(project, place),
      take: () => takeOf(project, fileSystem, { ...listed, size: listed.size ?? settings.test.size }),
    };
  });
}
