import { box, type ItemSpec, textAt } from './lists.ts';

const GREEN = [0.2, 1, 0, 1];
const GLASS = [1, 0.5, 0.1, 0.5];

const circle = (x: number, y: number, radius: number): number[] =>
  Array.from({ length: 37 }, (_, at) => (at * Math.PI) / 18).flatMap((angle) => [
    x + radius * Math.cos(angle),
    y + radius * Math.sin(angle),
  ]);

const LINES: ItemSpec[] = [
  ...([0, 1, 2, 3] as const).flatMap((lineType): ItemSpec[] => {
    const y = 0.03 + 0.04 * lineType;
    return [
      ['line', { color: GREEN, lineType, width: 1 }, [-1000, y, 0.2, y, 0.25, y + 0.02]],
      ['line', { color: GREEN, lineType, width: 6 }, [0.3, y, 0.5, y, 0.55, y + 0.02]],
    ];
  }),
  ['line', { color: GLASS, width: 20 }, [0.6, 0.15, 0.65, 0.04, 0.7, 0.15, 0.75, 0.1]],
  ['line', { color: GLASS, width: 12 }, [...box(0.8, 0.04, 0.12), 0.8, 0.04]],
  ['line', { color: GREEN, width: 3 }, circle(0.1, 0.28, 0.07), circle(0.1, 0.28, 0.01)],
  ['line', { color: GREEN, width: 8, clip: [0.2, 0.23, 0.4, 0.3] }, circle(0.3, 0.28, 0.07)],
];

const POLYGONS: ItemSpec[] = [
  ['polygon', { color: GLASS }, [0.42, 0.21, 0.55, 0.23, 0.5, 0.35], [0.42, 0.21, 0.41, 0.33, 0.5, 0.35]],
  ['polygon', { color: GREEN }, [0.6, 0.21, 0.68, 0.35, 0.6, 0.3, 0.55, 0.35]],
  ['polygon', { texture: '#(argb,8,8,3)color(0,0.5,1,0.8)' }, box(0.72, 0.22, 0.1)],
  ['polygon', { texture: 'rings.paa', color: GREEN }, box(0.84, 0.21, 0.14)],
  ['polygon', { texture: 'quarters.paa', color: GLASS }, box(0.02, 0.38, 0.14)],
  ['polygon', { texture: 'quarters.paa' }, [0.25, 0.37, 0.33, 0.45, 0.25, 0.53, 0.17, 0.45]],
  ['polygon', { texture: 'quarters.paa' }, [0.37, 0.38, 0.47, 0.4, 0.52, 0.52, 0.35, 0.5]],
  ['polygon', { texture: 'rings.paa' }, [0.53, 0.38, 0.66, 0.38, 0.66, 0.52]],
  ['polygon', { texture: '#(argb,512,512,1)r2t(pip,1)', color: GREEN }, box(0.7, 0.38, 0.28, 0.14)],
];

const TEXTS: ItemSpec[] = [
  [
    'text',
    { text: 'ALT 10250 → Высота ΔΩ° 雨', font: 'LucidaConsoleB', align: 'right', color: GREEN },
    textAt(0.02, 0.55, 0.05),
  ],
  ['text', { text: 'Two lines,\ncentred', font: 'PuristaMedium' }, textAt(0.2, 0.62, 0.06)],
  [
    'text',
    { text: 'Skewed 0123', font: 'EtelkaMonospaceProBold', align: 'right' },
    [0.45, 0.72, 0.5, 0.705, 0.44, 0.78],
  ],
  [
    'text',
    { text: 'Mirror', font: 'TahomaB', align: 'right', color: GLASS },
    [0.98, 0.72, 0.92, 0.72, 0.98, 0.78],
  ],
  [
    'text',
    { text: 'The quick brown fox jumps over the lazy dog', font: 'RobotoCondensed', align: 'right' },
    textAt(0.02, 0.8, 0.028),
  ],
  ['text', { text: 'I_I I__?', font: 'Blocks', align: 'right', color: GREEN }, textAt(0.02, 0.87, 0.08)],
  ['text', { text: 'I_I I__', font: 'Blocks', align: 'left' }, textAt(0.6, 0.9, 0.02)],
  [
    'text',
    { text: 'Q&g', font: 'RobotoCondensedBold', align: 'right', clip: [0, 0, 0.93, 1] },
    textAt(0.68, 0.77, 0.22),
  ],
];

/** One of everything that a renderer can be asked to draw. */
export const SAMPLER: ItemSpec[] = [...LINES, ...POLYGONS, ...TEXTS];
