import { timeFormatLocale } from 'd3-time-format';

/** Directives of C that d3 lacks or reads otherwise, as the "C" locale spells them out. */
const SPELT_OUT: Readonly<Record<string, string>> = {
  D: '%m/%d/%y',
  F: '%Y-%m-%d',
  h: '%b',
  n: '\n',
  r: '%I:%M:%S %p',
  R: '%H:%M',
  t: '\t',
  T: '%H:%M:%S',
  z: '+0000',
  Z: 'UTC',
};

const DAYS = ['Sunday', 'Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday'];
const MONTHS = 'January February March April May June July August September October November December'.split(
  ' ',
);

type Locale = Parameters<typeof timeFormatLocale>[0];

const shortened = (names: readonly string[]): string[] => names.map((name) => name.slice(0, 3));

const C_LOCALE = {
  dateTime: '%a %b %e %H:%M:%S %Y',
  date: '%m/%d/%y',
  time: '%H:%M:%S',
  periods: ['AM', 'PM'],
  days: DAYS,
  shortDays: shortened(DAYS),
  months: MONTHS,
  shortMonths: shortened(MONTHS),
} as Locale;

/** Formats seconds since 1970 as C's strftime does. Within one second it returns the same string. */
export function strftime(format: string): (seconds: number) => string {
  const { utcFormat } = timeFormatLocale(C_LOCALE);
  let shownSecond = Number.NaN;
  let shown = '';
  return (seconds) => {
    if (Math.floor(seconds) !== shownSecond) {
      shownSecond = Math.floor(seconds);
      const date = new Date(shownSecond * 1000);
      shown = utcFormat(spellOut(format, date))(date);
    }
    return shown;
  };
}

/** `E` and `O` change nothing in the "C" locale. `#` is how Windows drops leading zeros. */
function spellOut(format: string, date: Date): string {
  return format.replace(/%([EO#]?)(.)/gs, (_, modifier: string, letter: string) => {
    if (letter === 'C') return String(Math.floor(date.getUTCFullYear() / 100));
    return SPELT_OUT[letter] ?? `%${modifier === '#' ? '-' : ''}${letter}`;
  });
}
