import { readFileSync } from 'node:fs';
import { frameToJson } from '@boresight/graphics';
import { checkProject } from '@boresight/lint';
import { Project, Shot } from '@boresight/project';
import { MemoryFileSystem, WorkspaceLoader } from '@boresight/workspace';

export const exampleText = (path) =>
  readFileSync(new URL(`../../../fixtures/${path}`, import.meta.url), 'utf8');

/** Texts by their paths in `/mod`, as a project. */
export function openAddon(files, path = '') {
  const texts = Object.entries(files).map(([file, text]) => [`/mod/${file}`, text]);
  const project = new Project(
    new WorkspaceLoader(new MemoryFileSystem(Object.fromEntries(texts)), `/mod${path}`).load(),
  );
  return {
    project,
    findings: () => checkProject(project).map(({ code, message }) => `${code}: ${message}`),
    /** What its first surface draws, as frame JSON has it. */
    items: (set = {}, page = undefined) =>
      frameToJson(new Shot(project.surfaces[0].displays, { set, page }).draw()).displays.flatMap(
        ({ items }) => items,
      ),
  };
}

export const openFragment = (text) => openAddon({ 'hud.hpp': text }, '/hud.hpp');
