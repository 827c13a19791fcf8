import { howToFly, JET_GLASS, pageAction, STOCK_JET, VISOR, variantConfig } from '../aircraft.ts';
import { Composer, lookOf } from '../composer.ts';
import { ON_VISOR } from '../kinds/helmet.ts';
import type { Files, Template } from '../template.ts';
import { cornerMarks, type Layer, partOfCard } from './card.ts';
import { DRAWING_CARDS } from './drawing-cards.ts';
import { testStore, WORLD_CARDS } from './world-cards.ts';

const CARDS = [...WORLD_CARDS, ...DRAWING_CARDS];
const GREEN = '{0, 1, 0, 1}';

const SETTINGS: Readonly<Record<Layer, string>> = {
  Glass: `${JET_GLASS}\n\n${lookOf(GREEN)}`,
  Monospace: `${JET_GLASS}\n\n${lookOf(GREEN, 'EtelkaMonospacePro')}`,
  Parallax: `${JET_GLASS}\nenableParallax = 1;\n\n${lookOf(GREEN)}`,
  Helmet: `${VISOR}\n\n${lookOf(GREEN)}`,
};
const LAYERS = Object.keys(SETTINGS) as Layer[];

export const testPattern: Template = {
  name: 'test-pattern',
  title: 'Test pattern',
  summary: "Cards that try Boresight's guesses in the game",
  sample: { user0: 0 },
  settings: `
# Cards do these on purpose.
[lint]
not-conformal = "off"
unknown-align = "off"
`,
  guide: () => `A card for each rule of Boresight's that no screenshot from the game has settled.

${howToFly(STOCK_JET)}
Choose **Next test card** in the action menu, do what the card says, and take a screenshot with all four corner marks in
it. Then show the same page in the preview, set the state that is written along the bottom, and compare.

| Card | Rule | In the game | Expected |
| --- | --- | --- | --- |
${CARDS.map(({ title, task, expected }, at) => `| ${at + 1} | ${title} | ${task} | ${expected.replace(/^./, (first) => first.toUpperCase())} |`).join('\n')}`,
  addon(naming) {
    const store = `${naming.prefix}_store`;
    const config = variantConfig(naming, {
      about: 'A test pattern. README.md lists its cards.',
      stock: STOCK_JET,
      displays: LAYERS.map((layer) => `${layer.toLowerCase()}.hpp`),
      members: pageAction('Next test card', CARDS.length, `this setPylonLoadout [1, '${store}', true]; `),
    });
    return Object.assign({ 'config.cpp': `${config}\n${testStore(store)}` }, ...LAYERS.map(filesOfLayer));
  },
};

function filesOfLayer(layer: Layer): Files {
  const isHelmet = layer === 'Helmet';
  const display = new Composer(isHelmet ? ON_VISOR : { aspect: 1, optics: undefined, isHelmet });
  const cards = CARDS.flatMap((card, index) => {
    const figure = (card.layer ?? 'Glass') === layer;
    const headings = layer === (card.layer === 'Helmet' ? 'Helmet' : 'Glass');
    return figure || headings ? display.add(partOfCard(card, index, { headings, figure })) : [];
  });
  // The visor would hide the glass, so its marks show only with its card.
  const classes = isHelmet
    ? cards.map((card) => ({ ...card, classes: [...card.classes!, display.add(cornerMarks)] }))
    : [...(layer === 'Glass' ? [display.add(cornerMarks)] : []), ...cards];
  return display.files(layer, SETTINGS[layer], { classes });
}
