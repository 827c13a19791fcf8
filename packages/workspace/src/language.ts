import { type Report, suggest } from '@boresight/base';
import type { Settings } from './settings/settings.ts';

const LANGUAGES =
  `Original English Czech French German Italian Polish Portuguese Russian Spanish Korean Japanese
  Chinese Chinesesimp Turkish Hungarian Bulgarian Slovak Ukrainian Latin
  Dutch Swedish SerboCroatian Norwegian Icelandic Greek Finnish Danish`.split(/\s+/);

/** One that the game lacks is used all the same, since a stringtable may have it, but is most likely a slip. */
export function chooseLanguage(option: string | undefined, settings: Settings, report: Report): string {
  const language = option ?? settings.language ?? 'English';
  if (!LANGUAGES.some((known) => known.toLowerCase() === language.toLowerCase())) {
    const meant = suggest(language, LANGUAGES);
    report({
      code: 'unknown-language',
      severity: 'warning',
      message: `"${language}" is not one of the game's languages.`,
      help: meant ? `Did you mean ${meant}?` : `They are ${LANGUAGES.join(', ')}.`,
      location: option === undefined ? settings.locate('language') : undefined,
    });
  }
  return language;
}
