import { InputError } from '@boresight/base';
import { joinPath } from '@boresight/workspace';
import { WritableFolder } from '@boresight/workspace/node';
import { STATUS_CONFLICT } from '@boresight/workspace/server-protocol';
import { bundled } from '../bundled.ts';
import type { ProjectFiles } from './project-files.ts';
import { Refusal } from './refusal.ts';

/**
 * The server writes it, because a page may not write into `.hemtt`, where a hook would run. Here the page
 * only names a template, and has no say in any path or text.
 */
export async function writeTemplate(files: ProjectFiles, folder: string, name: string): Promise<void> {
  const objection = files.bounds.objectionToWriting(joinPath(folder, 'boresight.toml'));
  if (objection) throw new Refusal(403, `Cannot start an addon here: ${objection}.`);
  const { templateNamed, writeNewProject } = await import('../new-project.ts');
  try {
    writeNewProject(new WritableFolder(folder), templateNamed(name), bundled('fixtures'));
  } catch (error) {
    throw error instanceof InputError ? new Refusal(STATUS_CONFLICT, error.message) : error;
  }
}
