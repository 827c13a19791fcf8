import { isAbsolute, relative, sep } from 'node:path';
import type { Diagnostic } from '@boresight/base';
import type { Workspace } from '@boresight/workspace';

/** What each format of `check` is made from. */
export interface CheckResult {
  /** Worst first. */
  readonly diagnostics: readonly Diagnostic[];
  readonly workspace: Workspace;
  readonly isVerbose: boolean;
}

/** From the root of the checkout, which is how code hosts name files, with forward slashes. */
export function repositoryPath(file: string): string {
  const root = process.env.GITHUB_WORKSPACE || process.cwd();
  return isAbsolute(file) ? relative(root, file).replaceAll(sep, '/') : file;
}
