import { locate } from '@boresight/base';
import { type Assets, measureText, textureSize } from '@boresight/graphics';
import { findSubjects, GuiDisplay, type GuiHost, subjectAt } from '@boresight/gui';
import { isInside, type Workspace } from '@boresight/workspace';

export function guiDisplays(workspace: Workspace, assets: Assets): GuiDisplay[] {
  const host = guiHostOf(workspace, assets);
  const subjects = findSubjects(
    workspace.config,
    (found) => workspace.owns(found),
    (span) => isInside(workspace.root, locate(span).file),
  );
  return subjects.map((subject) => new GuiDisplay(subject, workspace.config, host));
}

/** A class that is not listed, such as a base control, by its whole path. */
export function guiDisplayAt(workspace: Workspace, assets: Assets, path: string): GuiDisplay | undefined {
  const subject = subjectAt(workspace.config, path);
  return subject && new GuiDisplay(subject, workspace.config, guiHostOf(workspace, assets));
}

export const guiHostOf = (workspace: Workspace, assets: Assets): GuiHost => ({
  textWidth: (text, font) => measureText(assets, font, text),
  textureSize: (path) => textureSize(assets, path),
  readFile: (path) => workspace.findAsset(path)?.read(),
});
