// The entry `boresight/pixi`. It runs in a page, so it must import nothing of Node's.

import { loadFontParser } from '@boresight/graphics';
import { Project, RequestFiles } from '@boresight/project';
import { resolvePath, WorkspaceLoader } from '@boresight/workspace';
import type * as Api from '../../types/pixi.d.ts';
import { definesOf, diagnosticsOf, displaysOf, withHelp } from '../plain-data.ts';
import { gatherFiles, ROOT } from './gather-files.ts';
import { LiveDisplay } from './live-display.ts';

export const loadProject: typeof Api.loadProject = async (source, { open, define, language } = {}) => {
  const given = typeof source === 'string' ? { 'config.cpp': source } : source;
  const files = await gatherFiles(given);
  const paths = Object.keys(given);
  const path = resolvePath(ROOT, open ?? (paths.length === 1 ? paths[0]! : '.'));
  const workspace = withHelp(() =>
    new WorkspaceLoader(files, path, { defines: definesOf(define), language }).load(),
  );
  if (workspace.settings.fonts.length > 0) await loadFontParser();
  const project = new Project(workspace);
  const requestFiles = new RequestFiles(files, ROOT);
  return {
    displays: () => displaysOf(project),
    diagnostics: () => diagnosticsOf(project),
    // A display refills one draw list, so each object gets displays of its own. They share fonts and textures.
    createDisplay: (options = {}) => new LiveDisplay(new Project(workspace, project), requestFiles, options),
  };
};
