import type { ConfigClass } from '@boresight/config';
import type { ControlFacts, GuiDisplay, LayoutFacts } from '@boresight/gui';
import type { Project } from '@boresight/project';

/** An overlay or a dialog as it opens, on the default screen. */
export interface ScreenSubject extends LayoutFacts {
  readonly project: Project;
  readonly configClass: ConfigClass;
  /** Those that the project wrote. */
  readonly controls: readonly ControlFacts[];
}

export function screenSubject(project: Project, display: GuiDisplay): ScreenSubject {
  const facts = display.layoutFacts();
  const controls = facts.controls.filter(({ configClass }) => project.workspace.owns(configClass));
  return { ...facts, project, configClass: display.configClass, controls };
}
