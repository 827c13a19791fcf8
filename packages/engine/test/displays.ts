import { configFromText } from '@boresight/config/testing';
import type { State } from '@boresight/display';
import type { DrawList } from '@boresight/graphics';
import { findDisplays, readVehicle } from '@boresight/parser';
import { MfdDisplay } from '../src/mfd-display.ts';

/** The text of a config with one display, by its parts. */
export interface Parts {
  readonly display?: string;
  readonly bones?: string;
  readonly draw?: string;
  readonly vehicle?: string;
  /** Classes beside CfgVehicles. */
  readonly root?: string;
}

export function displayOf({
  display = '',
  bones = '',
  draw = '',
  vehicle = '',
  root = '',
}: Parts): MfdDisplay {
  const config = configFromText(`${root}
    class CfgVehicles { class Jet { ${vehicle}
      class MFD { class HUD { ${display} class Bones { ${bones} }; class Draw { ${draw} }; }; };
    }; };`);
  const found = findDisplays(config, () => true)[0]!;
  return new MfdDisplay(found, readVehicle(config, found.vehicleClass), () => ({
    ratio: 1,
    basis: 'assumed',
  }));
}

/** The items of a list as plain data, with coordinates rounded to four decimals. */
export function itemsOf(list: DrawList) {
  const round = (value: number) => Number(value.toFixed(4)) + 0;
  const range = (from: number, to: number) => Array.from({ length: to - from }, (_, index) => from + index);
  return list.items.slice(0, list.itemCount).map((item) => ({
    kind: item.kind,
    element: item.element,
    color: [...item.color].map(round),
    clip: [...item.clip].map(round),
    paths: range(item.firstPath, item.firstPath + item.pathCount).map((path) =>
      range(list.pathStarts[path]!, list.pathStarts[path + 1]!).map((point) =>
        [...list.points.subarray(2 * point, 2 * point + 2)].map(round),
      ),
    ),
    ...(item.kind === 'line' && { width: item.width, lineType: item.lineType }),
    ...(item.kind === 'polygon' && { texture: item.texture }),
    ...(item.kind === 'text' && { text: item.text, font: item.font, align: item.align }),
  }));
}

export function frameOf(parts: Parts, set: State = {}, timeSeconds = 0) {
  return itemsOf(displayOf(parts).draw({ set, timeSeconds }));
}

export function textsOf(parts: Parts, set: State = {}, timeSeconds = 0) {
  return frameOf(parts, set, timeSeconds).flatMap((item) => item.text ?? []);
}

export function line(name: string, points: string): string {
  return `class ${name} { type = line; points[] = {${points}}; };`;
}

export function text(name: string, properties: string): string {
  return `class ${name} { type = text; ${properties}
    pos[] = {{0.3,0.3},1}; right[] = {{0.35,0.3},1}; down[] = {{0.3,0.35},1}; };`;
}

/** A text that shows its own name. */
export function label(name: string): string {
  return text(name, `source = static; text = "${name}";`);
}

/** A group that shows its own name while a condition holds. */
export function gated(name: string, condition: string, contents = ''): string {
  return `class ${name} { condition = "${condition}"; ${label(`${name}Label`)} ${contents} };`;
}
