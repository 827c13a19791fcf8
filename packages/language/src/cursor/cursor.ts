import { once, type Place, placeIn } from '@boresight/base';
import { type Macro, occurrencesIn } from '@boresight/config';
import type { Project } from '@boresight/project';
import { configsWith, directivesAround } from './configs.ts';
import { type Spot, spotOf } from './spot.ts';
import { wordAround } from './words.ts';

/** A place in a file, the word there, and what that has become in the tree. */
export class Cursor {
  readonly file: string;
  readonly text: string;
  readonly word: string;
  readonly wordStart: number;

  /** One for each time that a config reads the word: a page may be in four displays. */
  readonly spots = once((): Spot[] => this.spotsAt(this.wordStart));

  constructor(
    readonly project: Project,
    file: string,
    readonly offset: number,
  ) {
    this.file = file;
    this.text = project.workspace.sourceText(file) ?? '';
    const { start, end } = wordAround(this.text, offset);
    this.word = this.text.slice(start, end);
    this.wordStart = start;
  }

  get wordPlace(): Place {
    return this.place(this.wordStart, this.wordStart + this.word.length);
  }

  /** The line up to the word. */
  get lineBefore(): string {
    const before = this.text.slice(0, this.wordStart);
    return before.slice(before.lastIndexOf('\n') + 1);
  }

  get macros(): ReadonlyMap<string, Macro> {
    return directivesAround(this.project.workspace, this.file)?.macros ?? new Map();
  }

  /** The one in force at this call or, where nothing calls it, the last of that name. */
  get macro(): Macro | undefined {
    const spots = this.spots();
    if (spots.some(({ kind }) => kind === 'macro')) return spots.find(({ macro }) => macro)?.macro;
    return spots.some(({ kind }) => kind === 'text') ? undefined : this.macros.get(this.word);
  }

  place(start: number, end: number): Place {
    return placeIn(this, start, end);
  }

  spotsAt(offset: number): Spot[] {
    const { workspace } = this.project;
    return configsWith(workspace, this.file)
      .flatMap((config) => occurrencesIn(config, { file: this.file, offset }))
      .flatMap((occurrence) => spotOf(workspace.config, occurrence) ?? []);
  }
}

export const cursorAt = (project: Project, { file, offset }: Place): Cursor =>
  new Cursor(project, file, offset);
