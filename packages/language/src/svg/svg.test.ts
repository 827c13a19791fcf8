import { describe, expect, it } from 'vitest';
import { openFragment } from '../../test/addon.ts';
import { importSvg, printFragment } from './index.ts';

const svg = (body, root = 'viewBox="0 0 100 100"') =>
  `<svg xmlns="http://www.w3.org/2000/svg" ${root}>${body}</svg>`;
const near = (...numbers) => numbers.map((number) => expect.closeTo(number, 3));

/** Imports it, and draws what was written. */
function imported(text, options = {}) {
  const result = importSvg('/art/icon.svg', text, options);
  const bones = options.bone ? `class ${options.bone} { type = fixed; pos[] = {0.5, 0.5}; };` : '';
  const display = openFragment(
    `class Bones { ${bones} };\nclass Draw { color[] = {0, 1, 0};\n${printFragment(result)}};`,
  );
  const items = display.items();
  const points = items.flatMap(({ faces, strokes }) => (faces ?? strokes).flat());
  const [xs, ys] = [0, 1].map((axis) => points.map((point) => point[axis]));
  return {
    ...result,
    items,
    points,
    findings: display.findings(),
    paths: items.map(({ element }) => element.replace('Draw/icon/', '')),
    bounds: [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)],
    area: items.flatMap(({ faces = [] }) => faces).reduce((sum, face) => sum + areaOf(face), 0),
    skips: result.skipped.map(({ message, location }) => `${location.line}: ${message}`),
  };
}

const areaOf = (face) =>
  Math.abs(face.reduce((sum, [x, y], at) => sum + x * face.at(at - 1)[1] - y * face.at(at - 1)[0], 0)) / 2;

const SQUARE = '<rect width="10" height="10"/>';
const STAR = 'M50 10L73.5 82.4L12 37.6H88L26.5 82.4Z';

describe('fills', () => {
  it.each([
    ['a rectangle', '<rect x="10" y="10" width="50" height="20"/>', 1000],
    ['round corners', '<rect width="60" height="40" rx="10"/>', 2400 - (4 - Math.PI) * 100],
    ['a circle', '<circle cx="50" cy="50" r="40"/>', Math.PI * 1600],
    ['a skewed ellipse', '<ellipse rx="20" ry="10" transform="translate(50,50)skewX(30)"/>', Math.PI * 200],
    ['a concave polygon', '<polygon points="0,0 40,0 40,40 20,20 0,40"/>', 1200],
    ['an open polyline', '<polyline points="0 0 40 0 40 40 7"/>', 800],
    ['a hole by its direction', '<path d="M0 0h50v50H0zM10 10v10h10V10z"/>', 2400],
    ['no hole in the same direction', '<path d="M0 0h50v50H0zM10 10h10v10H10z"/>', 2500],
    ['a hole by the even-odd rule', '<path fill-rule="evenodd" d="M0 0h50v50H0zM10 10h10v10H10z"/>', 2400],
    ['a star', `<path d="${STAR}"/>`, 1797],
    ['an even-odd star', `<g style="fill-rule:evenodd"><path d="${STAR}"/></g>`, 1242],
    ['compact arcs', '<path d="M20 50a30 30 0 1060 0 30 30 0 10-60 0"/>', Math.PI * 900],
    ['smooth quadratics', '<path d="M0 50Q15 20 30 50T60 50Z"/>', 600],
    ['a path that goes on after closing', '<path d="M10 10h20v20zl-10 10h10z"/>', 250],
  ])('%s', (_, body, area) => {
    const result = imported(svg(body), { tolerance: 0.0001 });
    expect((result.area * 1e4) / area).toBeCloseTo(1, 2);
    expect([result.findings, result.skips]).toEqual([[], []]);
  });

  it('writes a rectangle as one face', () => {
    expect(imported(svg(SQUARE)).pointCount).toBe(4);
  });
});

describe('places', () => {
  it.each([
    [
      'a viewBox off the origin',
      svg('<rect x="-5" y="20" width="5" height="10"/>', 'viewBox="-10,10,20,20"'),
      [0.25, 0.5, 0.5, 1],
    ],
    [
      'a wide viewBox in the middle',
      svg('<rect width="100%" height="100%"/>', 'viewBox="0 0 20 10"'),
      [0, 0.25, 1, 0.75],
    ],
    ['a stretched one', svg(SQUARE, 'viewBox="0 0 20 10" preserveAspectRatio="none"'), [0, 0, 0.5, 1]],
    ['units', svg('<rect width="1in" height="36pt"/>', 'width="50.8mm" height="5.08cm"'), [0, 0, 0.5, 0.25]],
    [
      'what it draws, without a size',
      svg('<rect x="500" y="7" width="10" height="5"/>', 'width="100%"'),
      [0, 0.25, 1, 0.75],
    ],
    [
      'nested transforms',
      svg(`<g transform="translate(50 50) scale(2)"><g transform="rotate(90deg)">${SQUARE}</g></g>`),
      [0.3, 0.5, 0.5, 0.7],
    ],
    [
      'a turn about a point',
      svg('<rect width="10" height="10" transform="rotate(180,25,25)"/>'),
      [0.4, 0.4, 0.5, 0.5],
    ],
    [
      'a use',
      svg('<defs><rect id="a" width="10" height="10"/></defs><use href="#a" x="10" transform="scale(2)"/>'),
      [0.2, 0, 0.4, 0.2],
    ],
    [
      'a symbol',
      svg(
        `<symbol id="a" viewBox="0 0 10 10">${SQUARE}</symbol><use xlink:href="#a" y="50" width="40" height="40"/>`,
      ),
      [0, 0.5, 0.4, 0.9],
    ],
    [
      'an inner svg',
      svg(`<svg x="50" width="50" height="50" viewBox="0 0 20 20">${SQUARE}</svg>`),
      [0.5, 0, 0.75, 0.25],
    ],
  ])('%s', (_, text, bounds) => {
    expect(imported(text).bounds).toEqual(near(...bounds));
  });

  it('in a box on a bone, and square on a wide display', () => {
    const options = { box: [-0.1, -0.1, 0.2, 0.2], bone: 'Nose', aspect: 2 };
    expect(imported(svg(SQUARE, 'viewBox="0 0 10 10"'), options).bounds).toEqual(near(0.45, 0.4, 0.55, 0.6));
  });
});

it('makes lines of strokes, with their width and dashes', () => {
  const body =
    '<g stroke="red" stroke-width="2" fill="none" transform="scale(.5)"><path d="M0 0H20V20ZM50 0V10"/><line x2="9" stroke-dasharray="2"/></g>';
  expect(imported(svg(body)).items).toMatchObject([
    {
      width: 10,
      lineType: 0,
      strokes: [
        [near(0, 0), near(0.1, 0), near(0.1, 0.1), near(0, 0)],
        [near(0.25, 0), near(0.25, 0.05)],
      ],
    },
    { lineType: 2 },
  ]);
});

it.each([0.0002, 0.001, 0.01])('keeps within a tolerance of %d, and counts its points', (tolerance) => {
  const { points, pointCount } = imported(svg('<circle cx="50" cy="50" r="40" fill="none" stroke="red"/>'), {
    tolerance,
  });
  const sags = points
    .slice(1)
    .map(([x, y], at) => 0.4 - Math.hypot((x + points[at][0]) / 2 - 0.5, (y + points[at][1]) / 2 - 0.5));
  expect(Math.max(...sags)).toBeLessThan(tolerance);
  expect(Math.max(...sags)).toBeGreaterThan(tolerance / 5);
  expect(pointCount).toBe(points.length);
});

describe('colours', () => {
  const colorsOf = (body, options) => imported(svg(body), options).items.map(({ color }) => color);

  it("are the display's for a drawing in one, unless it is to keep it", () => {
    expect([colorsOf(SQUARE), colorsOf(SQUARE, { colors: 'own' })]).toEqual([[[0, 1, 0, 1]], [[0, 0, 0, 1]]]);
  });

  it('are linear light, with every opacity multiplied', () => {
    const body =
      '<g opacity=".5"><rect width="9" height="9" fill="#808080" fill-opacity="50%" stroke="rgb(100%,0%,0%)"/></g>';
    expect(colorsOf(body)).toEqual([near(0.216, 0.216, 0.216, 0.25), [1, 0, 0, 0.5]]);
  });

  it.each([
    ['an attribute over a parent', '', '<g fill="blue"><rect fill="red" R/></g>'],
    ['a parent', '', '<g style="fill: RED"><rect fill="inherit" R/></g>'],
    ["a variable's fallback", '', '<rect fill="var(--fill-0, rgb(255, 0, 0))" R/>'],
    ['currentColor', '', '<g color="red"><rect fill="currentColor" R/></g>'],
    ['a class over an attribute', '/* a */ .x, .b { fill: red }', '<rect class="a b" fill="blue" R/>'],
    ['an id over a later class', '#r{fill:red} .a{fill:blue}', '<rect id="r" class="a" R/>'],
    ['a style over a class', '.a{fill:blue}', '<rect class="a" style="fill:red" R/>'],
    ['what is important', 'rect{fill:red !important}', '<rect style="fill:blue" R/>'],
    [
      'a descendant, not a child',
      '.a rect{fill:red} .a>rect{fill:blue}',
      '<g class="a"><g><rect R/></g></g>',
    ],
    ['a use', '', '<defs fill="blue"><rect id="a" R/></defs><use href="#a" fill="red"/>'],
    [
      'a swatch',
      '',
      '<linearGradient id="s"><stop style="stop-color:red"/></linearGradient><linearGradient id="t" href="#s"/><rect fill="url(#t)" R/>',
    ],
  ])('come from %s', (_, css, body) => {
    const text = `<style><![CDATA[${css}]]></style>${body.replace(' R/', ' width="9" height="9"/')}`;
    expect(colorsOf(text, { colors: 'own' })).toEqual([[1, 0, 0, 1]]);
  });
});

it("names classes after Inkscape's layers, and leaves out what it hides", () => {
  const body = `<sodipodi:namedview/><metadata><rdf:RDF/></metadata>
    <g id="layer1" inkscape:label="Left wing"><g>${SQUARE}${SQUARE}</g><rect id="color" width="5" height="5" stroke="#000"/></g>
    <g id="layer2" inkscape:label="翼"><rect id="2-é" width="5" height="5"/></g>
    <g style="display:none">${SQUARE}<text/></g><g visibility="hidden">${SQUARE}</g>`;
  const { paths, findings, skips } = imported(`<?xml version="1.0"?>\n${svg(body)}`);
  expect(paths).toEqual([
    'Left_wing/rect',
    'Left_wing/rect_2',
    'Left_wing/_color/Fill',
    'Left_wing/_color/Stroke',
    'layer2/_2_e',
  ]);
  expect([findings, skips]).toEqual([[], []]);
});

it("reads Illustrator's entities, switch and spelling of ids", () => {
  const text = `<!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "svg11.dtd" [
    <!ENTITY ns_ai "urn:ai"> <!ENTITY st0 "fill:none;stroke:#fff;">]>
    ${svg(`<switch><foreignObject requiredExtensions="&ns_ai;"/><g id="Gun_x20_cross"><line style="&st0;" x2="9"/></g></switch><i:pgf/>`)}`;
  expect(imported(text)).toMatchObject({ paths: ['Gun_cross/line'], skips: [], items: [{ kind: 'line' }] });
});

it('names what it skips, at its line, and draws the rest', () => {
  const body = [
    '<text>a</text><text>b</text>',
    '<image href="a.png"/>',
    `<g mask="url(#m)" style="clip-path:url(#c)">${SQUARE}</g>`,
    '<linearGradient id="g"><stop/><stop/></linearGradient><rect width="5" height="5" fill="url(#g)"/>',
    '<path d="M0 0H9V9 L1 x"/>',
    '<rect width="5" height="5" transform="rotate(1turn)"/>',
    '<g id="loop"><use href="#loop"/></g><use href="other.svg#a"/>',
    '<style>@media print { rect { fill: none } }</style>',
  ];
  const { skips, items } = imported(svg(body.join('\n')));
  expect(skips.toSorted()).toEqual([
    '1: Text is skipped (2 times).',
    '2: A picture is skipped.',
    '3: A clip path is skipped, so all that it holds is drawn.',
    '3: A mask is skipped, so all that it holds is drawn.',
    '4: A gradient is drawn in the average of its colours.',
    expect.stringMatching(/^5: The rest of a path is skipped/),
    '6: The transform "rotate(1turn)" is skipped.',
    '7: A <use> of itself is skipped.',
    '7: A <use> of something that is not in this file is skipped.',
    '8: The style rule "@media print" is skipped.',
  ]);
  expect(items).toHaveLength(4);
});

const doubling = Array.from(
  { length: 30 },
  (_, at) => `<g id="a${at + 1}"><use href="#a${at}"/><use href="#a${at}"/></g>`,
);

it.each([
  ['a file cut short', '<svg>\n<g>', /no well-formed SVG/],
  ['an empty file', '', /no well-formed SVG/],
  ['another kind of XML', '<html/>', /starts with <html>/],
  ['nothing to draw', svg('<text>a</text>'), /no stroke or fill/],
  ['uses that double without end', svg(`<g id="a0"/>${doubling.join('')}`), /limit of 50000 elements/],
  ['endless nesting', svg('<g>'.repeat(20_000) + '</g>'.repeat(20_000)), /limit of 200 levels/],
])('refuses %s', (_, text, message) => {
  expect(() => importSvg('a.svg', text)).toThrow(message);
});
