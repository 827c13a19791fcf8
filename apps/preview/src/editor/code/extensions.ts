import { baseName } from '@boresight/workspace';
import {
  acceptCompletion,
  autocompletion,
  closeBrackets,
  closeBracketsKeymap,
} from '@codemirror/autocomplete';
import { defaultKeymap, historyKeymap, indentWithTab } from '@codemirror/commands';
import { bracketMatching, indentUnit } from '@codemirror/language';
import { lintGutter, lintKeymap } from '@codemirror/lint';
import { highlightSelectionMatches, searchKeymap } from '@codemirror/search';
import { EditorState, type Extension } from '@codemirror/state';
import {
  drawSelection,
  EditorView,
  highlightActiveLine,
  highlightActiveLineGutter,
  highlightSpecialChars,
  keymap,
  lineNumbers,
} from '@codemirror/view';
import { helpCommands } from '../help/commands.tsx';
import { completeFromService } from '../help/completion.ts';
import { helpContext } from '../help/context.ts';
import { hoverHelp } from '../help/hover.ts';
import { swatches } from '../help/swatches.ts';
import { historyWithSteps } from '../step.ts';
import { braces } from './braces.ts';
import { comparison } from './comparison.ts';
import { jumpMark } from './jump.ts';
import { configLanguage } from './language.ts';
import { scriptLanguage } from './script-language.ts';
import { theme } from './theme.ts';

const SCRIPT = /\.sqf$/i;
const NOT_A_CONFIG = /\.(toml|json|xml|html|txt)$/i;
const FIRST_INDENT = /^(\t| {2,8})(?=\S)(?!\*)/m;

const forConfigs: Extension = [
  configLanguage,
  braces,
  hoverHelp,
  helpCommands,
  swatches,
  autocompletion({ override: [completeFromService], icons: false }),
];

const forAnyText: Extension = [
  helpContext,
  lintGutter(),
  lineNumbers(),
  highlightActiveLine(),
  highlightActiveLineGutter(),
  highlightSpecialChars(),
  highlightSelectionMatches(),
  drawSelection(),
  bracketMatching(),
  closeBrackets(),
  EditorState.allowMultipleSelections.of(true),
  historyWithSteps,
  comparison,
  jumpMark,
  theme,
  keymap.of([
    ...closeBracketsKeymap,
    ...defaultKeymap,
    ...searchKeymap,
    ...historyKeymap,
    ...lintKeymap,
    { key: 'Tab', run: acceptCompletion },
    indentWithTab,
  ]),
];

/** New lines are indented as the text's first indented one is. */
export function codeExtensions(file: string, text: string): Extension {
  return [
    forAnyText,
    SCRIPT.test(file) ? scriptLanguage : NOT_A_CONFIG.test(file) ? [] : forConfigs,
    indentUnit.of(FIRST_INDENT.exec(text)?.[0] ?? '    '),
    EditorView.contentAttributes.of({ 'aria-label': `Source of ${baseName(file)}` }),
  ];
}
