/** Something that is worked out at most once a frame, and only if the frame needs it. */
export interface Dependency {
  /** The last frame that needed it. */
  frame: number;
  /** Works it out anew, and tells whether it may differ from before. */
  refresh(): boolean;
}

/** What the current frame has needed so far. */
export class Dependencies {
  private frame = 0;
  private count = 0;
  private readonly needed: Dependency[] = [];

  beginFrame(): void {
    this.frame++;
    this.count = 0;
  }

  need(dependency: Dependency): void {
    if (dependency.frame === this.frame) return;
    dependency.frame = this.frame;
    dependency.refresh();
    this.needed[this.count++] = dependency;
  }

  /** Refreshes every dependency of the frame. If none has changed, drawing again would give the same frame. */
  refresh(): boolean {
    let hasChanged = false;
    for (let index = 0; index < this.count; index++) if (this.needed[index]!.refresh()) hasChanged = true;
    return hasChanged;
  }
}
