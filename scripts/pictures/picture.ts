export interface ManualPicture {
  /** Its path in docs/images, without the extension. */
  readonly name: string;
  /** Gives a WebP file. `scratch` is an empty folder of its own. */
  draw(scratch: string): Promise<Buffer>;
}
