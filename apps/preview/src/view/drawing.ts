import { openDocuments } from '../code/documents.ts';
import { Drawing } from '../drawing/drawing.ts';
import { loaded } from '../project/project.ts';
import { worker } from '../project/worker.ts';
import { moment, selection } from '../state/shown.ts';
import { pin, select, view } from '../state/view.ts';
import { frame, picture } from './frame.ts';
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
    keepState() {
      const { guesses = [], set = {} } = frame.peek() ?? {};
      if (guesses.length > 0) pin(set);
    },
    select,
    openDocuments,
    loaded,
  },
  'pan',
);
