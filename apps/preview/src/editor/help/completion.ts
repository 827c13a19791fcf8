import { type PropertySpec, type PropertyType, SOURCES, type SourceSpec } from '@boresight/parser/spec';
import {
  type Completion,
  type CompletionContext,
  type CompletionResult,
  completeAnyWord,
} from '@codemirror/autocomplete';
import { helpCard, kindOf, type Topic } from './card.ts';
import { type Context, contextAt, TYPES } from './context.ts';

const ARRAY_TYPES: readonly PropertyType[] = [
  'pair',
  'triple',
  'box',
  'numbers',
  'color',
  'point',
  'points',
  'faces',
];
/** A word that starts a line or a statement, and is not in capitals as a macro is. */
const STATEMENT_START = /(^|\n)[ \t]*([a-z]\w*|N[a-z]\w*)?$/;

/** Offers properties where a statement starts, and types, sources and choices in their values. */
export async function completeFromSpec(request: CompletionContext): Promise<CompletionResult | null> {
  const word = request.matchBefore(/\w*/)!;
  if (/^\d/.test(word.text) || (word.text === '' && !request.explicit)) return null;

  const context = contextAt(request.state.doc, request.pos);
  if (!context.statement.endsWith(word.text)) return null; // It is in a comment.
  const options = optionsIn(context);
  if (options.length > 0) return { from: word.from, options, validFor: /^\w*$/ };
  return request.explicit ? completeAnyWord(request) : null;
}

export function sourcesFor({ type, sourceTypes }: PropertySpec): SourceSpec[] {
  const types = sourceTypes ?? (type === 'expression' || type === 'color' ? ['float' as const] : []);
  return SOURCES.filter(
    (source) =>
      types.includes(source.type === 'condition' ? 'float' : source.type) || types.includes(source.type),
  );
}

function optionsIn({ classes, statement, property }: Context): Completion[] {
  if (property?.name === 'type') {
    const roles = new Set(classes.map((spec) => spec.role));
    return TYPES.filter((spec) => roles.has(spec.role)).map(optionFor);
  }
  if (property)
    return (
      property.choices?.map((label) => ({ label })) ?? firstOfEachName(sourcesFor(property)).map(optionFor)
    );
  if (statement.includes('=') || !STATEMENT_START.test(statement)) return [];
  return firstOfEachName(classes.flatMap((spec) => spec.properties)).map((spec) => ({
    ...optionFor(spec),
    apply: `${spec.name}${ARRAY_TYPES.includes(spec.type) ? '[]' : ''} = `,
  }));
}

const optionFor = (topic: Topic): Completion => ({
  label: topic.name,
  detail: kindOf(topic),
  info: () => helpCard(topic),
});

const firstOfEachName = <Spec extends Topic>(specs: readonly Spec[]): Spec[] =>
  specs.filter((spec, at) => specs.findIndex((other) => other.name === spec.name) === at);
