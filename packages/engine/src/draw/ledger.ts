/** Something that is worked out at most once a frame, and only if the frame needs it. */
export interface Cell {
  /** The last frame that needed it. */
  frame: number;
  /** Works it out anew, and tells whether it may differ from before. */
  refresh(): boolean;
}

/** The cells that the current frame has needed so far. */
export class Ledger {
  #frame = 0;
  #count = 0;
  readonly #cells: Cell[] = [];

  beginFrame(): void {
    this.#frame++;
    this.#count = 0;
  }

  need(cell: Cell): void {
    if (cell.frame === this.#frame) return;
    cell.frame = this.#frame;
    cell.refresh();
    this.#cells[this.#count++] = cell;
  }

  /** Refreshes every cell of the frame. If none has changed, drawing again would give the same frame. */
  refresh(): boolean {
    let hasChanged = false;
    for (let index = 0; index < this.#count; index++) if (this.#cells[index]!.refresh()) hasChanged = true;
    return hasChanged;
  }
}
