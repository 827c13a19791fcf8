import { readFileSync } from 'node:fs';
import { InputError, suggest } from '@boresight/base';
import { filesOfTemplate, TEMPLATES, type Template } from '@boresight/language/templates';
import { baseName, joinPath } from '@boresight/workspace';
import { absolutePath, nodeFileSystem, type WritableFolder } from '@boresight/workspace/node';

/** What a folder that is already a mod holds. A second `addons` beside it would hide it. */
const OF_A_MOD = /^(config\.(cpp|bin)|description\.ext|addons|mod\.cpp|\.hemtt)$/i;

export interface NewFile {
  readonly file: string;
  /** A fresh repository may have a README or a project file of its own. */
  readonly wasKept: boolean;
}

export function templateNamed(name: string): Template {
  const found = TEMPLATES.find((template) => template.name === name.toLowerCase());
  if (found) return found;
  const names = TEMPLATES.map((template) => template.name);
  const near = suggest(name, names);
  throw new InputError(`There is no template "${name}"`, {
    help: near ? `Did you mean "${near}"?` : `Choose one of: ${names.join(', ')}`,
  });
}

/** Names the project after its folder. It replaces nothing, and writes nothing unless it can write all. */
export function writeNewProject(folder: WritableFolder, template: Template, examples: string): NewFile[] {
  if (nodeFileSystem.status(folder.path)?.isDirectory === false)
    throw new InputError(`${folder.path} is a file, not a folder`);
  const clash = nodeFileSystem.list(folder.path)?.find(({ name }) => OF_A_MOD.test(name));
  if (clash) {
    throw new InputError(`${folder.path} already holds ${clash.name}, so nothing was written`, {
      help: 'Choose a new or an empty folder.',
    });
  }
  const exampleText = (path: string): string => readFileSync(joinPath(examples, path), 'utf8');
  const files = Object.entries(filesOfTemplate(template, baseName(folder.path), exampleText)).map(
    ([path, text]) => {
      const file = absolutePath(joinPath(folder.path, path));
      return { file, text, wasKept: nodeFileSystem.status(file) !== undefined };
    },
  );
  const missing = files.filter(({ wasKept }) => !wasKept);
  folder.check(...missing.map(({ file }) => file));
  for (const { file, text } of missing) folder.write(file, text);
  return files;
}
