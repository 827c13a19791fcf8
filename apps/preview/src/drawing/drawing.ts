import type { Action, Way } from '@boresight/language/edits';
import { type Boxed, boundsOfPoints, cornersOf, type Guide, type Matrix } from '@boresight/language/geometry';
import type { Box, Vec2 } from '@boresight/parser';
import { batch, computed, signal } from '@preact/signals';
import { follow } from '../project/follow.ts';
import { afterPicture } from '../project/turns.ts';
import { notifyOfError } from '../ui/toasts.tsx';
import type { ElementRef } from '../worker/protocol.ts';
import { Edit } from './edit.ts';
import type { DrawingHost } from './host.ts';
import { Layer } from './layer.ts';
import { Pen } from './pen.ts';
import type { Frames } from './protocol.ts';
import type { ToolName } from './tools.ts';

/** What is shown of a gesture while it lasts, in the coordinates of the active layer. */
export interface Sketch {
  readonly outline?: readonly Vec2[];
  readonly guides?: readonly Guide[];
  /** A measure to show at a place, such as an angle. */
  readonly note?: readonly [text: string, at: Vec2];
}

/** The tools of one workspace: which is in hand, what is selected, and the edit that was last made. */
export class Drawing {
  readonly tool;
  readonly pen = new Pen(this);
  readonly sketch = signal<Sketch | undefined>(undefined);
  private readonly several = signal<
    { readonly with: ElementRef; readonly paths: readonly string[] } | undefined
  >(undefined);
  /** The way that the user last chose, for as long as the same things are selected. */
  private preference: { readonly key: string; readonly kind: Way['kind'] } | undefined;
  private latest: Edit | undefined;
  private readonly ended = signal<{ readonly edit: Edit; readonly paths: readonly string[] } | undefined>(
    undefined,
  );

  /** All lie in the active layer. The last is the one that the inspector shows. */
  readonly paths = computed((): readonly string[] => {
    const [one, several] = [this.host.selection.value, this.several.value];
    if (!one) return [];
    return several?.with === one ? several.paths : [one.path];
  });

  /** For as long as what it was made on stays selected. */
  readonly lastEdit = computed(() =>
    this.ended.value?.paths === this.paths.value ? this.ended.value.edit : undefined,
  );

  /** That of the selection, or else the first. */
  readonly displayName = computed(
    () => this.host.selection.value?.display ?? this.host.moment.value?.displays[0],
  );

  private readonly framesByLayer = follow(() => {
    const [moment, selected] = [this.host.moment.value, this.host.selection.value?.path];
    if (!moment || (selected === undefined && this.tool.value === 'pan')) return undefined;
    const ask = async (name: string): Promise<[string, Frames | undefined]> => [
      name,
      await this.host.worker.frames(name, moment, selected),
    ];
    return async () => new Map(await Promise.all(moment.displays.map(ask)));
  }, afterPicture);

  readonly frames = computed(() => this.framesByLayer.value?.get(this.displayName.value ?? ''));

  readonly layers = computed((): Layer[] => {
    const { lists = [], assets } = this.host.picture.value ?? {};
    const frames = this.framesByLayer.value;
    return lists.map((list) => new Layer(list, assets!, this.host.rect.value, frames?.get(list.name)?.boxes));
  });

  readonly layer = computed(() => this.layers.value.find(({ name }) => name === this.displayName.value));

  /** Those of the selection that are drawn just now. */
  readonly boxed = computed((): Boxed[] =>
    this.paths.value.flatMap((path) => {
      const box = this.layer.value?.boxOf(path);
      return box ? { path, box } : [];
    }),
  );

  readonly box = computed((): Box | undefined =>
    this.boxed.value.length > 0
      ? boundsOfPoints(this.boxed.value.flatMap(({ box }) => cornersOf(box)))
      : undefined,
  );

  /** Shapes and bones go only into an MFD or a HUD, whose colours are linear light. */
  readonly isMfd = computed(() => this.host.picture.value?.lists[0]?.colorSpace !== 'srgb');

  constructor(
    readonly host: DrawingHost,
    tool: ToolName,
  ) {
    this.tool = signal(tool);
  }

  choose(tool: ToolName): void {
    this.pen.drop();
    this.tool.value = tool;
  }

  select(display: string, paths: readonly string[]): void {
    const last = paths.length > 0 ? { display, path: paths.at(-1)! } : undefined;
    batch(() => {
      this.several.value = last && { with: last, paths };
      this.host.select(last);
    });
  }

  /** Adds it to the selection, or takes it out. */
  toggle({ display, path }: ElementRef): void {
    const paths = display === this.displayName.value ? this.paths.value : [];
    this.select(display, paths.includes(path) ? paths.filter((other) => other !== path) : [...paths, path]);
  }

  beginEdit(display = this.displayName.peek() ?? ''): Edit {
    this.dismiss();
    this.latest = new Edit(this.host, {
      display,
      after: this.latest?.settled ?? Promise.resolve(),
      preferred: this.preference?.key === this.selectionKey() ? this.preference.kind : undefined,
      onSelect: (paths) =>
        batch(() => {
          const edit = this.lastEdit.peek();
          this.select(display, paths);
          this.ended.value = edit && { edit, paths: this.paths.peek() };
        }),
    });
    return this.latest;
  }

  /** Whether nothing has been done or undone since this edit began. */
  isLatest(edit: Edit): boolean {
    return this.latest === edit;
  }

  endEdit(edit: Edit): void {
    this.ended.value = { edit, paths: this.paths.peek() };
    edit.findSideEffects().catch(notifyOfError);
  }

  dismiss(): void {
    this.ended.value = undefined;
  }

  act(action: Action): Edit {
    const edit = this.beginEdit();
    edit.update(action);
    this.endEdit(edit);
    return edit;
  }

  /** All of the selection, in the same way. */
  moveAction(matrix: Matrix, only?: Vec2): Action {
    return {
      kind: 'move',
      moves: this.paths.peek().map((path) => ({ path, matrix, ...(only && { only }) })),
    };
  }

  takeWay(edit: Edit, kind: Way['kind']): void {
    this.preference = kind === 'source' || kind === 'macro' ? { key: this.selectionKey(), kind } : undefined;
    edit.take(kind);
  }

  /** An edit is planned in the worker, so its text arrives a moment after the mouse has let go. */
  async settle(): Promise<void> {
    await this.latest?.settled;
  }

  async travel(way: 'undo' | 'redo'): Promise<void> {
    const { latest } = this;
    this.latest = undefined;
    this.dismiss();
    await latest?.settled;
    (await this.host.openDocuments())[way]();
  }

  private selectionKey(): string {
    return [this.displayName.peek(), ...this.paths.peek()].join('\n');
  }
}
