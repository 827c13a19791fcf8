import { counted, type DecodedText, decodeText, encodeText, InputError } from '@boresight/base';
import { fixSafely } from '@boresight/language';
import { Project } from '@boresight/project';
import { isInside, relativePath, surveyProject, WorkspaceLoader } from '@boresight/workspace';
import { absolutePath, nodeFileSystem, WritableFolder } from '@boresight/workspace/node';
import { loadOptions, type ProjectOptions } from '../options/project-options.ts';
import { printRemark, shownPath } from '../terminal/output.ts';

interface Original extends DecodedText {
  readonly bytes: Uint8Array;
}

/** Copies of other mods' headers, and the tools' own folders. */
const NOT_THE_USERS = /^include\/|(^|\/)\./i;

/** Makes the safe fixes in the project's own files: in all of them, or in none. */
export function fixFiles(typedPath: string, options: ProjectOptions): void {
  const path = absolutePath(typedPath);
  const overlay = new Map<string, string>();
  const load = { ...loadOptions(options), overlay };
  const survey = surveyProject(nodeFileSystem, path, load);
  const loader = new WorkspaceLoader(nodeFileSystem, path, load);
  const originals = new Map<string, Original | undefined>();
  let project: Project | undefined;

  function mayChange(file: string): boolean {
    const isOwn =
      isInside(survey.root, file) &&
      !NOT_THE_USERS.test(relativePath(survey.root, file)) &&
      !survey.foreignPaths.some((foreign) => isInside(foreign, file) && !isInside(foreign, survey.root));
    if (isOwn && !originals.has(file)) originals.set(file, originalOf(file, project!));
    return originals.get(file) !== undefined;
  }

  const { texts, made } = fixSafely((fixed) => {
    for (const [file, text] of fixed) overlay.set(file, text);
    project = new Project(loader.load(), project);
    return project;
  }, mayChange);

  const changes = [...texts].map(([file, text]) => {
    const original = originals.get(file)!;
    return { file, before: original.bytes, after: encodeText(text, original) };
  });
  writeAllOrNone(new WritableFolder(survey.root, survey), changes);
  for (const { diagnostic, title } of made) {
    const { file, line } = diagnostic.location!;
    printRemark(`${shownPath(file)}:${line}: fixed ${diagnostic.code}: ${title}`);
  }
  printRemark(`Fixed ${counted(made.length, 'fault')} in ${counted(texts.size, 'file')}.`);
}

/** Nothing for a file that is packed, or that does not say on disk just what was checked. */
function originalOf(file: string, { workspace }: Project): Original | undefined {
  const bytes = nodeFileSystem.read(file);
  const decoded = bytes && decodeText(bytes);
  return decoded && decoded.text === workspace.sourceText(file) ? { ...decoded, bytes } : undefined;
}

interface Change {
  readonly file: string;
  readonly before: Uint8Array;
  readonly after: Uint8Array;
}

function writeAllOrNone(folder: WritableFolder, changes: readonly Change[]): void {
  for (const { file, before } of changes) {
    folder.check(file);
    if (Buffer.compare(nodeFileSystem.read(file) ?? new Uint8Array(), before) !== 0)
      throw new InputError(`${shownPath(file)} changed meanwhile, so nothing was fixed.`, {
        help: 'Try again.',
      });
  }
  const written: Change[] = [];
  try {
    for (const change of changes) {
      folder.write(change.file, change.after, { flush: true });
      written.push(change);
    }
  } catch (error) {
    for (const { file, before } of written) folder.write(file, before, { flush: true });
    throw error;
  }
}
