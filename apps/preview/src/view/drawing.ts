import { openDocuments } from '../code/documents.ts';
import { Drawing } from '../drawing/drawing.ts';
import { loaded } from '../project/project.ts';
import { worker } from '../project/worker.ts';
import { moment, selection } from '../state/shown.ts';
import { select, view } from '../state/view.ts';
import { picture } from './frame.ts';
import { isOperating } from './operating.ts';
import { hovered } from './picking.ts';
import { rect } from './viewport.ts';

/** The tools of the Displays workspace. */
export const drawing = new Drawing(
  {
    worker,
    moment,
    picture,
    rect,
    selection,
    hovered,
    hasGrid: view.hasGrid,
    isOperating,
    select,
    openDocuments,
    loaded,
  },
  'pan',
);
