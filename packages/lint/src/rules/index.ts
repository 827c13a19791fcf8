// A file to a code. Its example is both its test and its part of docs/lints.md.
import type { Rule } from '../rule.ts';
import { DISPLAY_RULES } from './display/index.ts';
import { LANGUAGE_RULES } from './language/index.ts';
import { PROJECT_RULES } from './project/index.ts';
import { SCREEN_RULES } from './screen/index.ts';
import { SCRIPT_RULES } from './scripts/index.ts';

export const RULES_BY_TOPIC: Readonly<Record<string, readonly Rule[]>> = {
  Displays: DISPLAY_RULES,
  'Overlays and dialogs': SCREEN_RULES,
  'The config language': LANGUAGE_RULES,
  'The project and its files': PROJECT_RULES,
  Scripts: SCRIPT_RULES,
};

/** One for every code that a diagnostic can have. */
export const RULES: readonly Rule[] = Object.values(RULES_BY_TOPIC).flat();

export const findRule = (code: string): Rule | undefined => RULES.find((rule) => rule.code === code);
