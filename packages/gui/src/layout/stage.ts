import type { Report } from '@boresight/base';
import type { ConfigClass } from '@boresight/config';
import type { Evaluator } from '../config/evaluator.ts';
import type { GuiHost } from '../host.ts';
import type { ScreenState } from '../state/screen-state.ts';
import type { HtmlFiles } from '../text/html-files.ts';
import type { Clock } from './clock.ts';

/** A class that can be shown by itself. A `control` is one that no display holds. */
export interface Subject {
  readonly configClass: ConfigClass;
  readonly role: 'title' | 'dialog' | 'control';
}

/** Everything that one frame is made from. */
export interface Stage {
  readonly subject: Subject;
  readonly config: ConfigClass;
  readonly host: GuiHost;
  readonly htmlFiles: HtmlFiles;
  readonly state: ScreenState;
  readonly evaluator: Evaluator;
  readonly clock: Clock;
  readonly report: Report | undefined;
}
