import type { Size } from '@boresight/display';

/** What a layout needs to know about a mod's fonts and files. Paths are as the config writes them. */
export interface GuiHost {
  /** In line heights. */
  textWidth(text: string, font: string): number;
  /** In pixels. Absent for a texture that cannot be found. */
  textureSize(path: string): Size | undefined;
  readFile(path: string): Uint8Array | undefined;
}
