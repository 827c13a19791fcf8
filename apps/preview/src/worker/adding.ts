import { type Diagnostic, InputError, type TextEdit } from '@boresight/base';
import type { NewClass } from '@boresight/language/edits';
import { addGroup, addPart, bonesThatCarry, PARTS, type PartValues } from '@boresight/language/parts';
import { type ImportedSvg, importSvg, type SvgOptions } from '@boresight/language/svg';
import type { ProjectVersion } from '@boresight/project';
import type { ElementRef } from './protocol.ts';

/** A part by its name, or a group that is ready to be written. */
export type Newcomer = { readonly part: string; readonly values: PartValues } | { readonly group: NewClass };

export interface AdditionPatch {
  readonly edits: readonly TextEdit[];
  readonly originals: ReadonlyMap<string, string>;
  readonly path: string;
  readonly guess?: string | undefined;
}

/** An SVG's middle, and its longer side in heights of the display. */
export interface SvgRequest extends Omit<SvgOptions, 'box' | 'aspect'> {
  readonly display: string;
  readonly fileName: string;
  readonly text: string;
  readonly x: number;
  readonly y: number;
  readonly size: number;
}

export type SvgReply =
  /** `shown` is the same in the middle of a square display, to picture. */
  | { readonly imported: ImportedSvg; readonly shown: NewClass; readonly bones: readonly string[] }
  | { readonly fault: Diagnostic };

export function patchToAdd(
  version: ProjectVersion,
  into: ElementRef,
  newcomer: Newcomer,
): AdditionPatch | undefined {
  const display = version.display(into.display);
  if (!display) return undefined;
  const sourceText = (file: string): string | undefined => version.project.workspace.sourceText(file);
  const modelOptics = version.project.cockpits.opticsOf(display);
  const destination = { display, into: into.path || undefined, sourceText, modelOptics };
  const addition =
    'group' in newcomer
      ? addGroup(destination, newcomer.group)
      : addPart(destination, PARTS.find(({ name }) => name === newcomer.part)!, newcomer.values);
  return { ...addition, originals: new Map(addition.edits.map(({ file }) => [file, sourceText(file)!])) };
}

export function svgFor(version: ProjectVersion, request: SvgRequest): SvgReply | undefined {
  const display = version.display(request.display);
  if (!display) return undefined;
  const { fileName, text, x, y, size, bone } = request;
  const aspect = display.aspect().ratio;
  const [middleX, middleY] = bone === undefined ? [x, y] : [0, 0];
  const box = [middleX - size / aspect / 2, middleY - size / 2, size / aspect, size] as const;
  try {
    const imported = importSvg(fileName, text, { ...request, box, aspect });
    const corner = (1 - size) / 2;
    const shown = importSvg(fileName, text, {
      ...request,
      box: [corner, corner, size, size],
      bone: undefined,
    }).group;
    return { imported, shown, bones: bonesThatCarry(display) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { fault: { code: 'cannot-import', severity: 'error', message: error.message, ...error.details } };
  }
}
