// For Node, where a project opens without waiting. package.json gives a browser font-parser.browser.ts instead.
import { create } from 'fontkitten';

export const fontParser = (): typeof create | undefined => create;

/** In a browser, a project that names font files must wait for this before it is drawn. */
export async function loadFontParser(): Promise<void> {}
