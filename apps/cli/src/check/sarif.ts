import { isAbsolute } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Diagnostic, Place } from '@boresight/base';
import { explainRule, RULES, type Rule } from '@boresight/lint';
import type { Workspace } from '@boresight/workspace';
import manifest from '../../../../package.json' with { type: 'json' };
import { type CheckResult, repositoryPath } from './report.ts';

/** SARIF 2.1.0, which code scanning services and editors read. */
export function sarifReport({ diagnostics, workspace }: CheckResult): string {
  const rules = RULES.filter(({ code }) => diagnostics.some((one) => one.code === code));
  const run = {
    tool: { driver: { name: 'Boresight', version: manifest.version, rules: rules.map(descriptorOf) } },
    columnKind: 'utf16CodeUnits',
    results: diagnostics.map((diagnostic) => resultOf(diagnostic, workspace)),
  };
  const log = { $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] };
  return JSON.stringify(log, undefined, 2);
}

const descriptorOf = (rule: Rule): object => ({
  id: rule.code,
  shortDescription: { text: rule.summary },
  fullDescription: { text: rule.explanation },
  help: { text: rule.explanation, markdown: explainRule(rule) },
  defaultConfiguration: { level: rule.level },
});

function resultOf(
  { code, severity, message, help, location }: Diagnostic,
  { settings, root }: Workspace,
): object {
  // GitHub refuses a result without a location.
  const place = location ?? { file: settings.file ?? root, line: 1, column: 1 };
  return {
    ruleId: code,
    level: severity,
    message: { text: literal(help ? `${message} ${help}` : message) },
    locations: [{ physicalLocation: physicalLocationOf(place) }],
    relatedLocations: (location?.macros ?? []).map((macro, id) => ({
      id,
      physicalLocation: physicalLocationOf(macro),
      message: { text: `In macro ${macro.name}` },
    })),
  };
}

/** In a SARIF message, `{0}` is a placeholder and `[text](target)` a link. Users' text must become neither. */
const literal = (text: string): string => text.replace(/[{}]/g, '$&$&').replaceAll('](', '] (');

function physicalLocationOf({ file, line, column }: Pick<Place, 'file' | 'line' | 'column'>): object {
  const path = repositoryPath(file) || '.';
  // On Windows, no relative path leads to another drive.
  const uri = isAbsolute(path) ? pathToFileURL(path).href : path.split('/').map(encodeURIComponent).join('/');
  return { artifactLocation: { uri }, region: { startLine: line, startColumn: column } };
}
