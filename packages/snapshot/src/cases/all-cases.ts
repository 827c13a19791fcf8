import { InputError } from '@boresight/base';
import {
  fileStems,
  type Project,
  parseState,
  RequestFiles,
  resolveShot,
  type SizedShot,
} from '@boresight/project';
import { type FileSystem, relativePath } from '@boresight/workspace';
import { automaticCases, type Layered } from './automatic-cases.ts';
import type { Case } from './case.ts';
import { matches } from './select.ts';
import { sourceLine } from './source-lines.ts';

/** A surface's pages are searched only when its turn comes, so that earlier cases can be drawn meanwhile. */
export function* allCases(project: Project, fileSystem: FileSystem, layered: Layered): Generator<Case> {
  const { auto, exclude } = project.workspace.settings.test;
  const files = new RequestFiles(fileSystem, project.workspace.root);
  const isWanted = (one: Case): boolean => !exclude.some((pattern) => matches(one, pattern));
  if (auto)
    for (const ofSurface of automaticCases(project, files, layered)) yield* ofSurface.filter(isWanted);
  yield* listedCases(project, files).filter(isWanted);
}

/** The project file's own. Their pictures lie at the top of the folder, where no automatic one does. */
function listedCases(project: Project, files: RequestFiles): Case[] {
  const { settings, root } = project.workspace;
  const stems = fileStems(settings.test.cases.map(({ name }) => name));
  return settings.test.cases.map((listed, at) => {
    const place = settings.locate('test', 'case', listed.index);
    return {
      name: listed.name,
      file: `${stems[at]}.png`,
      source: place && sourceLine(project, place),
      shot: () => {
        const scenario = listed.scenario && relativePath(root, listed.scenario);
        const size = listed.size ?? settings.test.size;
        const request = { ...listed, set: parseState(listed.set), scenario, size };
        return withSoundSetups(resolveShot(project, request, { files }));
      },
    };
  });
}

/** A set-up that stops halfway, or whose `assert` fails, has not made the state that the case is about. */
function withSoundSetups(sized: SizedShot): SizedShot {
  const [fault] = sized.shot.run?.setupFaults ?? [];
  if (fault) throw new InputError(fault.message.replace(/\.$/, ''), fault);
  return sized;
}
