import type { LiveControl } from './live-control.ts';

export interface Row {
  text: string;
  textRight: string;
  data: string;
  value: number;
}

/** The rows of a list box or a combo box. */
export class ListRows {
  readonly all: Row[] = [];
  selected = -1;

  constructor(private readonly control: LiveControl) {
    for (const item of control.source.child('Items')?.configClass.ownClasses() ?? []) {
      if (item.number('default')) this.selected = this.all.length;
      this.all.push({
        text: item.text('text') ?? '',
        textRight: '',
        data: item.text('data') ?? '',
        value: item.number('value') ?? 0,
      });
    }
  }

  /** A bar parts the rows of a state, so one in a row is drawn as a broken bar. */
  record(): void {
    const texts = this.all.map(({ text, textRight }) =>
      [text, textRight].filter(Boolean).join('  ').replaceAll('|', '¦'),
    );
    this.control.set('rows', texts.join('|'));
    this.control.set('selected', this.selected);
  }
}
