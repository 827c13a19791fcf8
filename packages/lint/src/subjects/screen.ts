import type { ConfigClass } from '@boresight/config';
import type { ControlFacts, GuiDisplay, LayoutFacts } from '@boresight/gui';
import type { Project } from '@boresight/project';

/** An overlay or a dialog as it opens, on the default screen. */
export interface ScreenSubject {
  readonly project: Project;
  readonly configClass: ConfigClass;
  readonly screen: LayoutFacts['screen'];
  /** Those that the project wrote. */
  readonly controls: readonly ControlFacts[];
}

export function screenSubject(project: Project, display: GuiDisplay): ScreenSubject {
  const { screen, controls } = display.layoutFacts();
  const owned = controls.filter(({ configClass }) => project.workspace.owns(configClass));
  return { project, configClass: display.configClass, screen, controls: owned };
}
