import { helmet } from './kinds/helmet.ts';
import { blank, jet } from './kinds/jet.ts';
import { monitor } from './kinds/monitor.ts';
import { overlay } from './kinds/overlay.ts';
import { screen } from './kinds/screen.ts';
import type { Template } from './template.ts';
import { testPattern } from './test-pattern/test-pattern.ts';

export { filesOfTemplate, namingOf } from './project-files.ts';
export type { ExampleText, Files, Template } from './template.ts';

/** In the order in which they are offered. */
export const TEMPLATES: readonly Template[] = [jet, helmet, screen, overlay, monitor, blank, testPattern];
