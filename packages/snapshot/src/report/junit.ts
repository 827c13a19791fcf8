import { type Markup, markup } from './markup.ts';
import { outcomePhrase, pixelsPhrase, resultLines } from './phrases.ts';
import { fails, type Report, type Result } from './report.ts';

export function junitReport({ command, cases }: Report): string {
  const failed = cases.filter(fails);
  const errors = failed.filter((result) => result.outcome === 'errored').length;
  const counts = markup`tests="${cases.length}" failures="${failed.length - errors}" errors="${errors}"`;
  return markup`<?xml version="1.0" encoding="UTF-8"?>
<testsuites ${counts}>
<testsuite name="boresight ${command}" ${counts}>
${cases.map(testCase)}</testsuite>
</testsuites>
`.text;
}

function testCase(result: Result): Markup {
  const names = markup`classname="${result.file.split('/').at(-2) ?? 'boresight.toml'}" name="${result.name}"`;
  if (!fails(result)) return markup`<testcase ${names}/>\n`;
  const tag = result.outcome === 'errored' ? 'error' : 'failure';
  const message = [outcomePhrase(result), pixelsPhrase(result)].filter(Boolean).join(': ');
  const lines = [...resultLines(result), ...(result.accept ? [`To accept it: ${result.accept}`] : [])];
  const body = lines.map((line) => markup`${line}\n`);
  return markup`<testcase ${names}><${tag} type="${result.outcome}" message="${message}">${body}</${tag}></testcase>\n`;
}
