import { DISPLAYS, properties } from './properties.ts';

const coordinate = (summary: string) =>
  ({ type: 'number', unit: DISPLAYS, default: 0, summary, evidence: 'seen' }) as const;

const labelCorner = (summary: string) =>
  ({ type: 'pair', unit: DISPLAYS, default: [0, 0], summary, evidence: 'wiki' }) as const;

const everyNth = (summary: string) => ({ type: 'integer', default: 0, summary, evidence: 'seen' }) as const;

export const SCALE = properties({
  horizontal: {
    type: 'boolean',
    default: false,
    summary: 'Lays the tape along x instead of y.',
    evidence: 'wiki',
  },
  top: coordinate('The end of the tape with the lowest values.'),
  center: coordinate('Where on the tape the current value lies.'),
  bottom: coordinate('The end of the tape with the highest values.'),
  step: { type: 'number', default: 1, summary: 'The scaled value between two ticks.', evidence: 'seen' },
  stepSize: { ...coordinate('The distance between two ticks.'), default: 0.1 },
  lineXleft: coordinate('Where a minor tick starts, across the tape.'),
  lineYright: coordinate('Where a minor tick ends.'),
  lineXleftMajor: coordinate('Where a major tick starts.'),
  lineYrightMajor: coordinate('Where a major tick ends.'),
  majorLineEach: everyNth('Every so many ticks, one is major; 0 for none.'),
  numberEach: everyNth('Every so many ticks, one has a label; 0 for none.'),
  NeverEatSeaWeed: {
    type: 'integer',
    default: 0,
    range: [0, 2],
    summary: 'Labels four (1) or eight (2) points of the compass with letters.',
    evidence: 'wiki',
  },
  pos: labelCorner('The top of the label of a tick that lies at `top`.'),
  right: labelCorner('One line height from `pos`, along that label.'),
  down: labelCorner('The bottom of that label, below `pos`.'),
});
