import { clamp } from '@boresight/base';
import { asArray, asNumber, asString, type SqfValue } from '@boresight/sqf';
import { padded } from '../cba/helpers.ts';
import type { StandIns } from '../stand-in.ts';

const hexOf = (parts: readonly (SqfValue | undefined)[]): string =>
  `#${parts
    .map((part) =>
      Math.round(clamp(asNumber(part ?? 1), 0, 1) * 255)
        .toString(16)
        .padStart(2, '0'),
    )
    .join('')}`.toUpperCase();

/** Formats are made of `HH`, `MM`, `SS` and `MS`, as in `MM:SS.MS`. */
function clockText(seconds: number, format: string): SqfValue {
  // A time in hours is a float, and 0.1 h would else come out as 5:59.
  const milliseconds = Math.round(seconds * 1000);
  const whole = Math.floor(milliseconds / 1000);
  const minutes = format.includes('HH') || format === 'ARRAY' ? (whole / 60) % 60 : whole / 60;
  const fields: Record<string, string> = {
    HH: padded(whole / 3600),
    MM: padded(minutes),
    SS: padded(/MM|ARRAY/.test(format) ? whole % 60 : whole),
    MS: padded(milliseconds % 1000, 3),
  };
  return format === 'ARRAY' ? Object.values(fields) : format.replace(/HH|MM|SS|MS/g, (name) => fields[name]!);
}

/** The game's functions for texts. */
export const BIS_TEXT: StandIns = {
  BIS_fnc_inString: ([wanted, text, heedsCase]) =>
    heedsCase === true
      ? asString(text).includes(asString(wanted))
      : asString(text).toLowerCase().includes(asString(wanted).toLowerCase()),
  BIS_fnc_trimString: ([text, start = 0, end]) => {
    const last = end === undefined ? undefined : asNumber(end);
    return asString(text).slice(asNumber(start), last === undefined || last < 0 ? last : last + 1);
  },
  BIS_fnc_splitString: ([text, separators = ' '], { budget }) => {
    const marks = [...asString(separators)];
    return budget.made(
      marks
        .reduce((pieces, mark) => pieces.flatMap((piece) => piece.split(mark)), [asString(text)])
        .filter(Boolean),
    );
  },
  BIS_fnc_secondsToString: ([seconds = 0, format = 'HH:MM:SS']) =>
    clockText(asNumber(seconds), asString(format).toUpperCase()),
  BIS_fnc_timeToString: ([hours = 0, format = 'HH:MM:SS']) =>
    clockText(
      asNumber(hours) * 3600,
      asString(format)
        .toUpperCase()
        .replace(/SS:MM$/, 'SS:MS'),
    ),
  BIS_fnc_colorRGBtoHTML: (_, __, color) => hexOf(asArray(color).slice(0, 3)),
  BIS_fnc_colorRGBAtoHTML: ([red, green, blue, alpha]) => hexOf([alpha, red, green, blue]),
};
