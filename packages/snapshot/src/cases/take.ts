import { InputError, locate, type Place } from '@boresight/base';
import type { Display, Scenario, State } from '@boresight/display';
import type { Assets, DrawList } from '@boresight/graphics';
import {
  backdropOf,
  isOverlay,
  type Project,
  parseSize,
  pictureSize,
  Shot,
  withImpliedScreen,
} from '@boresight/project';
import { parseColor, type RenderOptions } from '@boresight/renderer';
import { relativePath } from '@boresight/workspace';
import type { SourceLine } from './case.ts';

export interface TakeRequest {
  readonly page?: string | undefined;
  readonly set?: State | undefined;
  readonly scenario?: Scenario | undefined;
  readonly timeSeconds?: number | undefined;
  /** `512` or `1024x768`. */
  readonly size?: string | undefined;
  readonly background?: string | undefined;
}

/** All that the renderer is given. The lists are the displays' own, and their next frame refills them. */
export interface Frame {
  readonly lists: readonly DrawList[];
  readonly assets: Assets;
  readonly options: RenderOptions;
}

const MFD_SIZE = '512';
/** Text on a screen is small. */
const OVERLAY_SIZE = '1280';

/** A shot with the size and background of its picture. */
export class Take {
  readonly shot: Shot;
  private readonly timeSeconds: number;
  private readonly size: ReturnType<typeof parseSize>;
  private readonly background: RenderOptions['background'];

  constructor(
    private readonly project: Project,
    displays: readonly Display[],
    request: TakeRequest,
  ) {
    const defaultSize = isOverlay(displays) ? OVERLAY_SIZE : MFD_SIZE;
    const { size = defaultSize, background = backdropOf(displays), timeSeconds } = request;
    const color = parseColor(background);
    if (!color) {
      throw new InputError(`"${background}" is not a colour`, {
        help: 'Write a CSS colour, as #203040 or navy.',
      });
    }
    const isTimed = timeSeconds !== undefined;
    this.shot = new Shot(displays, withImpliedScreen(displays, request, { size, isTimed }));
    this.timeSeconds = timeSeconds ?? 0;
    this.size = parseSize(size);
    this.background = color;
  }

  frame(): Frame {
    const lists = this.shot.draw(this.timeSeconds);
    const options = {
      ...pictureSize(this.size, lists[0]?.pictureAspect ?? 1),
      background: this.background,
    };
    return { lists, assets: this.project.assets, options };
  }

  /** Where an element of the display at this index is written. */
  sourceOf(displayIndex: number, element: string): SourceLine | undefined {
    const display = this.shot.displays[displayIndex];
    return display && sourceOfElement(this.project, display, element);
  }

  /** Why an element that the config has is not drawn. */
  whyHidden(displayIndex: number, element: string): string | undefined {
    const situation = this.shot.situationAt(this.timeSeconds);
    const cause = this.shot.displays[displayIndex]?.inspect(element, situation)?.hiddenBy;
    return cause && (cause.element === element ? cause.reason : `${cause.element}: ${cause.reason}`);
  }
}

export const sourceLine = ({ workspace }: Project, { file, line }: Place): SourceLine => ({
  file: relativePath(workspace.root, file),
  line,
});

/** An element that the config no longer has leads to the nearest group that it still has. */
export function sourceOfElement(project: Project, display: Display, element: string): SourceLine {
  const names = element.split('/');
  for (let count = names.length; count > 0; count--) {
    const found = display.classAt(names.slice(0, count).join('/'));
    if (found) return sourceLine(project, locate(found));
  }
  return sourceLine(project, locate(display.span));
}
