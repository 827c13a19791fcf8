import { type ElementNode, isAtOrUnder } from '@boresight/display';
import { computed, type ReadonlySignal, signal } from '@preact/signals';
import type { Drawing } from '../drawing/drawing.ts';
import { follow } from '../project/follow.ts';
import { afterPicture } from '../project/turns.ts';
import { isSameElement } from '../state/shown.ts';
import { notify, notifyOfError } from '../ui/toasts.tsx';
import type { Point } from '../view/camera.ts';
import type { Newcomer } from '../worker/adding.ts';
import type { ElementRef } from '../worker/protocol.ts';

/** What a workspace gives its palette. */
interface PaletteHost {
  readonly drawing: Drawing;
  /** The shown displays that have a `class Draw`. */
  readonly displays: ReadonlySignal<readonly string[]>;
  /** Whether an error keeps the picture behind the text. */
  isBroken(): boolean;
  /** Sets the state that shows it, where the workspace's state is free to set. */
  reveal?(element: ElementRef): Promise<void>;
}

const groupsOnTheWay = (nodes: readonly ElementNode[], path: string): string[] =>
  nodes
    .filter((node) => node.type === 'group' && isAtOrUnder(path, node.path))
    .flatMap((node) => [node.path, ...groupsOnTheWay(node.children, path)]);

/** Adds parts and imported drawings to what one workspace shows. */
export class Palette {
  /** It holds for as long as it is among the `destinations`. */
  readonly chosenDestination = signal<ElementRef | undefined>(undefined);
  private adding: Promise<void> = Promise.resolve();

  /** With the selection's first. */
  private readonly displays = computed(() => {
    const selected = this.host.drawing.host.selection.value?.display;
    return this.host.displays.value.toSorted((a, b) => Number(b === selected) - Number(a === selected));
  });

  /** Below `Draw`, outermost first. */
  private readonly groupsRoundSelection = follow(() => {
    const { selection, worker } = this.host.drawing.host;
    const element = selection.value;
    if (!element || this.displays.value[0] !== element.display) return undefined;
    return async (): Promise<ElementRef[]> => {
      const paths = groupsOnTheWay((await worker.elements(element.display)) ?? [], element.path);
      return paths.slice(1).map((path) => ({ display: element.display, path }));
    };
  }, afterPicture);

  /** An empty path stands for a display's `Draw`. */
  readonly destinations = computed((): ElementRef[] => [
    ...this.displays.value.map((display) => ({ display, path: '' })),
    ...(this.groupsRoundSelection.value ?? []),
  ]);

  readonly destination = computed((): ElementRef | undefined => {
    const all = this.destinations.value;
    return all.find((one) => isSameElement(this.chosenDestination.value, one)) ?? all[0];
  });

  constructor(readonly host: PaletteHost) {}

  /** Where a drop lies on the destination's display. Nothing if it lies off that display, or out of view. */
  placeOfDrop({ clientX, clientY }: MouseEvent): Point | undefined {
    const surface = document.elementsFromPoint(clientX, clientY).find((one) => one.matches('.layer.surface'));
    const layer = this.host.drawing.layers.value.find(({ name }) => name === this.destination.value?.display);
    if (!surface || !layer) return undefined;
    const { left, top } = surface.getBoundingClientRect();
    const [x, y] = layer.toLayer({ x: clientX - left, y: clientY - top });
    const isOnDisplay = Math.max(Math.abs(x - 0.5), Math.abs(y - 0.5)) <= 0.5;
    return isOnDisplay ? { x: Number(x.toFixed(3)), y: Number(y.toFixed(3)) } : undefined;
  }

  /** As one step to undo. Each waits for the last, whose text it must start from. */
  add(newcomer: Newcomer): Promise<void> {
    const into = this.destination.value;
    if (into) this.adding = this.adding.then(() => this.addNow(into, newcomer)).catch(notifyOfError);
    return this.adding;
  }

  private async addNow(into: ElementRef, newcomer: Newcomer): Promise<void> {
    const workspace = this.host.drawing.host;
    const documents = await workspace.openDocuments();
    await workspace.loaded();
    if (this.host.isBroken()) return notify('Mend the error in the text first.');
    const patch = await workspace.worker.patchToAdd(into, newcomer);
    if (!patch || !(await documents.edit(patch)))
      return notify('The text has changed since this was drawn. Try again.');
    if (patch.guess) notify(patch.guess);

    await workspace.loaded();
    const element = { display: into.display, path: patch.path };
    workspace.select(element);
    // A pipper or a caution would otherwise arrive unseen.
    await this.host.reveal?.(element);
  }
}
