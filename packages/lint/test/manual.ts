import { explainRule } from '../src/example.ts';
import type { Rule } from '../src/rule.ts';
import { RULES_BY_TOPIC } from '../src/rules/index.ts';

const INTRODUCTION = `# Lints

<!-- Generated from packages/lint/src/rules. To renew it: pnpm vitest run --project unit packages/lint --update -->

Every code that [\`boresight check\`](check.md) can print, with its level unless the project file sets another. In the
examples, the lines marked \`-\` are wrong and those marked \`+\` are right.`;

/** docs/lints.md */
export function lintsPage(): string {
  const topics = Object.entries(RULES_BY_TOPIC).flatMap(([topic, rules]) => [
    `## ${topic}`,
    rules.map(entryOf).join('\n'),
    ...rules.map((rule) => `### ${rule.code}\n\n${explainRule(rule)}`),
  ]);
  return `${[INTRODUCTION, ...topics].join('\n\n')}\n`;
}

const entryOf = ({ code, level }: Rule): string => `- [${code}](#${code}) (${level})`;
