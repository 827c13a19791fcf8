import { redo, undo } from '@codemirror/commands';
import type { Document } from './document.ts';
import { runOn, Step } from './step.ts';

/** Undo and redo across files. Each file has its own history too, which typing and the editor's keys use. */
export class StepHistory {
  private readonly done: Step[] = [];
  private undone: Step[] = [];

  constructor(private readonly open: (file: string) => Promise<Document>) {}

  begin(): Step {
    const step: Step = new Step(this.open, () => {
      this.done.push(step);
      this.undone = [];
    });
    return step;
  }

  /** What was typed into a step's files since goes first. With no step left, `active` is meant. */
  undo(active: Document | undefined): void {
    const wasUndoneInEditor = (step?: Step): boolean => step?.isUndone() === true && !step.isDone();
    while (wasUndoneInEditor(this.done.at(-1))) this.undone.push(this.done.pop()!);
    const step = this.done.at(-1);
    if (!step) runOn(active ? [active] : [], undo);
    else if (!step.isDone()) runOn(step.documentsChangedSince(), undo);
    else {
      runOn(step.documents, undo);
      this.undone.push(this.done.pop()!);
    }
  }

  redo(active: Document | undefined): void {
    const wasRedoneInEditor = (step?: Step): boolean => step?.isDone() === true && !step.isUndone();
    while (wasRedoneInEditor(this.undone.at(-1))) this.done.push(this.undone.pop()!);
    const step = this.undone.at(-1);
    if (step?.isUndone()) {
      runOn(step.documents, redo);
      this.done.push(this.undone.pop()!);
    } else runOn(this.done.at(-1)?.documents ?? (active ? [active] : []), redo);
  }

  /** Whether closing the document would lose part of a step. */
  holds(document: Document): boolean {
    return [...this.done, ...this.undone].some((step) => step.documents.includes(document));
  }

  /** For a document that is closed, and has lost its history. */
  forget(document: Document): void {
    const touches = (step: Step): boolean => step.documents.includes(document);
    this.done.splice(0, this.done.findLastIndex(touches) + 1);
    this.undone.splice(0, this.undone.findLastIndex(touches) + 1);
  }
}
