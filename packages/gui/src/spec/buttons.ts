import { BACKGROUND, control, DISABLED, LETTERING, TURNING } from './common.ts';
import type { ControlSpec } from './entry.ts';
import {
  across,
  code,
  color,
  down,
  each,
  flag,
  font,
  notDrawn,
  numbers,
  rows,
  seconds,
  sound,
  text,
  texture,
} from './entry.ts';
import { ATTRIBUTES, ICON_PLACE, MARGINS } from './parts.ts';

const SOUNDS = notDrawn(
  each(
    'soundEnter soundPush soundClick soundEscape',
    sound('Plays on hovering, pressing, releasing or leaving.'),
  ),
);

export const PRESSABLE = [
  ...rows({
    text: text('Its label or, for a picture, the path of its texture.'),
    action: code('Runs when it is pressed.'),
    onButtonClick: code('Runs when it is pressed, and is given the control.'),
    url: text('A web address to open when it is pressed.'),
    default: flag('Gives it the focus as the dialog opens.'),
  }),
  ...DISABLED,
  ...notDrawn({
    ...each(
      'onButtonDown onButtonUp onButtonDblClick',
      code('Runs as it goes down or up, or on a double click.'),
    ),
    shortcuts: numbers('The keys that press it.'),
  }),
  ...SOUNDS,
];

export const BUTTON_CONTROLS: readonly ControlSpec[] = [
  control('button', { 1: 'CT_BUTTON' }, 'A label on a coloured face.', [
    ...PRESSABLE,
    ...LETTERING,
    ...TURNING,
    ...BACKGROUND,
    ...rows({
      colorBackgroundActive: color('Its face under the mouse.'),
      colorBackgroundDisabled: color('Its face while it is disabled.'),
      colorFocused: color('What its face pulses to while it has the focus.'),
      colorShadow: color('The shadow of its face.'),
      colorBorder: color('The border at its left.'),
      borderSize: across('The width of that border.'),
      offsetX: across('How far right its shadow falls.'),
      offsetY: down('How far down its shadow falls.'),
      offsetPressedX: across('How far right its face moves when pressed.'),
      offsetPressedY: down('How far down its face moves when pressed.'),
    }),
  ]),
  control(
    'shortcut button',
    { 16: 'CT_SHORTCUTBUTTON' },
    'Structured text on a texture for each state, as in the game’s menus.',
    [
      ...PRESSABLE,
      ...BACKGROUND,
      ...rows({
        size: down('The height of a line. It takes the place of `sizeEx`.'),
        color: color('Its label.'),
        ...each(
          'colorFocused color2',
          color('Its label pulses between these two in focus or under the mouse.'),
        ),
        ...each('colorBackgroundFocused colorBackground2', color('Its face pulses between these two.')),
        ...each('periodFocus periodOver', seconds('One pulse: in focus, or under the mouse.')),
        ...each(
          'animTextureNormal animTextureDisabled animTextureOver animTextureFocused animTexturePressed',
          texture('Its face in that state.'),
        ),
        textureNoShortcut: texture('An icon, at `class ShortcutPos`.'),
      }),
      ...notDrawn({
        animTextureDefault: texture('Its face while it is the default button.'),
        period: seconds('One pulse of the default button.'),
        textSecondary: text('A second label.'),
        fontSecondary: font('The font of the second label.'),
        sizeExSecondary: down('The height of the second label.'),
        ...each(
          'colorSecondary colorFocusedSecondary color2Secondary colorDisabledSecondary',
          color('The second label in that state.'),
        ),
      }),
    ],
    { Attributes: ATTRIBUTES, TextPos: MARGINS, HitZone: MARGINS, ShortcutPos: ICON_PLACE },
  ),
  control('active text', { 11: 'CT_ACTIVETEXT' }, 'A text or a picture that can be pressed.', [
    ...PRESSABLE,
    ...LETTERING.filter(({ name }) => name !== 'colorText'),
    ...TURNING,
    ...rows(each('color colorActive', color('Its text or picture: as usual, or under the mouse.'))),
  ]),
  control('checkbox', { 77: 'CT_CHECKBOX' }, 'A box that is ticked or not.', [
    ...rows({
      checked: flag('Makes it start ticked.'),
      color: color('The tint of its texture.'),
      ...each('textureChecked textureUnchecked', texture('Its look in that state.')),
    }),
    ...BACKGROUND,
    ...DISABLED,
    ...notDrawn({
      ...each('colorFocused colorHover colorPressed', color('Its tint in that state.')),
      ...each(
        'colorBackgroundFocused colorBackgroundHover colorBackgroundPressed colorBackgroundDisabled',
        color('Its background in that state.'),
      ),
      ...each(
        ['Focused', 'Hover', 'Pressed', 'Disabled']
          .map((state) => `texture${state}Checked texture${state}Unchecked`)
          .join(' '),
        texture('Its look in that state.'),
      ),
      onCheckedChanged: code('Runs when it is ticked or cleared.'),
    }),
    ...SOUNDS,
  ]),
];
