import { absolutePath } from '@boresight/workspace/node';
import * as vscode from 'vscode';

/** By pattern, since `.hpp` is `cpp` in plain VS Code and `arma-config` under HEMTT. */
export const CONFIG_FILES = {
  scheme: 'file',
  pattern: '**/*.{cpp,hpp,h,inc,ext,CPP,HPP,H,INC,EXT}',
} as const;
const BESIDE_CONFIGS = { scheme: 'file', pattern: '**/*.{xml,toml,html,sqf}' } as const;

export const isConfig = (document: vscode.TextDocument): boolean =>
  vscode.languages.match(CONFIG_FILES, document) > 0;

/** Whether its text can change a picture. */
export const isDrawnFrom = (document: vscode.TextDocument): boolean =>
  vscode.languages.match([CONFIG_FILES, BESIDE_CONFIGS], document) > 0;

/** As the preview's server spells it. */
export const fileOf = ({ uri }: vscode.TextDocument): string => absolutePath(uri.fsPath);
