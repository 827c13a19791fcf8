/**
 * One argument of a command that people will paste. Double quotes serve sh, PowerShell and cmd alike,
 * unless the text has something that they expand: then it is quoted for sh.
 */
export function shellWord(text: string): string {
  if (/^[\w./:+=-][\w./:+=~-]*$/.test(text)) return text;
  return /["$`!]|\\$|\\\\/.test(text) ? `'${text.replaceAll("'", `'\\''`)}'` : `"${text}"`;
}
