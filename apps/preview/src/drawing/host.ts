import type { Frame } from '@boresight/graphics';
import type { ReadonlySignal, Signal } from '@preact/signals';
import type { Remote } from 'comlink';
import type { Documents } from '../editor/index.ts';
import type { Rect } from '../view/camera.ts';
import type { WorkerApi } from '../worker/main.ts';
import type { ElementRef, Moment } from '../worker/protocol.ts';

/** What a workspace gives the drawing tools. */
export interface DrawingHost {
  readonly worker: Remote<WorkerApi>;
  /** A new object after every load. */
  readonly moment: ReadonlySignal<Moment | undefined>;
  readonly picture: ReadonlySignal<Frame | undefined>;
  /** Where the picture lies on the element that takes the pointer, in CSS pixels. */
  readonly rect: ReadonlySignal<Rect>;
  /** The one element that the inspector shows. */
  readonly selection: ReadonlySignal<ElementRef | undefined>;
  readonly hovered: Signal<ElementRef | undefined>;
  readonly hasGrid?: ReadonlySignal<boolean>;
  /** While it is true, a plain click belongs to the dialog that is shown. */
  readonly isOperating?: ReadonlySignal<boolean>;
  /** Called before a shape is added, since a display that is no longer empty has nothing filled in for it. */
  keepState?(): void;
  select(element: ElementRef | undefined): void;
  openDocuments(): Promise<Documents>;
  /** Resolves once the worker has every edit made so far. */
  loaded(): Promise<void>;
}
