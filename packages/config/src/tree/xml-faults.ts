import type { Diagnostic } from '@boresight/base';
import { placeIn } from '@boresight/base';
import { parseXml, XmlError } from '@rgrove/parse-xml';
import { type Fault, warning } from '../preprocessor/faults.ts';
import type { SourceFile } from '../preprocessor/source.ts';

/** Each costs another reading of the file. */
const MOST_FAULTS = 10;

const ABOUT_REFERENCE =
  /^(Unterminated reference|Named entity|Invalid character reference|Character reference)/;

const BARE_AMPERSAND = warning(
  'invalid-stringtable',
  'This & starts nothing that XML knows, so the file is not well formed.',
  'Write & as &amp;, and any other character as itself.',
);

/** What a strict reader objects to. It can go on after a bare `&`, but stops at any other fault. */
export function xmlFaultsIn(source: SourceFile): Diagnostic[] {
  const faults: Diagnostic[] = [];
  let { text } = source;
  while (faults.length < MOST_FAULTS) {
    const error = firstErrorIn(text);
    if (!error) break;
    const stop = offsetOf(error.pos, text);
    const isAmpersand = ABOUT_REFERENCE.test(reasonOf(error));
    // The reader stops past the reference, unless it is a name that it does not know.
    const at = isAmpersand && !error.message.startsWith('Named') ? text.lastIndexOf('&', stop - 1) : stop;
    const location = { ...placeIn(source, at, at + 1), macros: [] };
    faults.push({ ...(isAmpersand ? BARE_AMPERSAND : malformed(error)), location });
    if (!isAmpersand) break;
    text = `${text.slice(0, at)} ${text.slice(at + 1)}`;
  }
  return faults;
}

function firstErrorIn(text: string): XmlError | undefined {
  try {
    parseXml(text);
    return undefined;
  } catch (thrown) {
    if (thrown instanceof XmlError) return thrown;
    throw thrown;
  }
}

/** The reader counts code points. */
function offsetOf(codePoints: number, text: string): number {
  let offset = 0;
  for (let count = 0; count < codePoints; count++) offset += (text.codePointAt(offset) ?? 0) > 0xffff ? 2 : 1;
  return offset;
}

const reasonOf = ({ message }: XmlError): string => message.split(' (line ', 1)[0]!;

const malformed = (error: XmlError): Fault =>
  warning(
    'invalid-stringtable',
    `The XML is not well formed. ${reasonOf(error)}.`,
    'Tags must close in order, in the same letter case, and attributes need quotes. In a text, write < as &lt;.',
  );
