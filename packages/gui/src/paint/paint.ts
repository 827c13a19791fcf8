import type { Recorder } from '@boresight/display';
import type { DrawList } from '@boresight/graphics';
import { paintPlaceholder } from '../controls/placeholder.ts';
import type { Control } from '../layout/control.ts';
import type { Layout } from '../layout/layout.ts';
import { Pen, type Sheet } from './pen.ts';
import { paintTooltip } from './tooltip.ts';

interface PaintOptions {
  /** To learn the faults of hidden controls too. */
  readonly includesHidden?: boolean;
  readonly recorder?: Recorder;
}

/** Refills the list. */
export function paint(
  layout: Layout,
  list: DrawList,
  { includesHidden, recorder }: PaintOptions = {},
): Sheet {
  const { stage, root, controls } = layout;
  const sheet: Sheet = { list, overflows: new Map(), links: [] };

  function paintControl(control: Control): void {
    if (control.hiddenBy && !includesHidden) return;
    const pen = new Pen(stage, sheet, control);
    recorder?.enter(control.name, 0);
    (control.kind.paint ?? paintPlaceholder)(control, pen);
    control.children.forEach(paintControl);
    control.kind.paintOver?.(control, pen);
    recorder?.leave();
  }

  list.clear();
  list.aspect = stage.state.screen.aspect;
  root.children.forEach(paintControl);
  for (const control of controls) {
    if (control.states.has('hover') && !control.hiddenBy)
      paintTooltip(control, new Pen(stage, sheet, control, root.clip, 1));
  }
  return sheet;
}
