// Turns zod's issues into problems that say how to fix them.
import { closest, distance } from 'fastest-levenshtein';
import type { z } from 'zod';
import type { ConfigPath, ConfigProblem } from './problems.js';
import { configJsonSchema, configSchema } from './schema.js';

interface SchemaNode {
  properties?: Record<string, SchemaNode>;
  items?: SchemaNode;
  anyOf?: SchemaNode[];
}

const TYPE_NAMES: Record<string, string> = {
  array: 'a list',
  boolean: 'true or false',
  object: 'an object',
  record: 'an object',
  string: 'a string',
};

function knownKeys(node: SchemaNode | undefined, path: ConfigPath): string[] {
  if (node?.anyOf) return node.anyOf.flatMap((option) => knownKeys(option, path));
  const [step, ...rest] = path;
  if (step === undefined) return Object.keys(node?.properties ?? {});
  return knownKeys(typeof step === 'string' ? node?.properties?.[step] : node?.items, rest);
}

function unknownKey(path: ConfigPath, key: string): ConfigProblem {
  const known = knownKeys(configJsonSchema(), path).filter((name) => name !== '$schema');
  const nearest = closest(key, known);
  const fix =
    known.length > 0 && distance(key.toLowerCase(), nearest.toLowerCase()) <= 3
      ? `Did you mean "${nearest}"?`
      : `Remove it; the keys here are ${known.join(', ')}.`;
  return { path: [...path, key], message: `is not a known key. ${fix}` };
}

function wrongType(path: ConfigPath, input: unknown, expected: string[]): ConfigProblem {
  const wanted = expected.map((type) => TYPE_NAMES[type] ?? type).join(' or ');
  if (input === undefined) return { path, message: `is missing. Add it as ${wanted}.` };
  const found = Array.isArray(input)
    ? 'a list'
    : input === null
      ? 'null'
      : `of type ${typeof input}`;
  return { path, message: `is ${found}. Write ${wanted}.` };
}

function expectedType(issues: z.core.$ZodIssue[]): string | undefined {
  const [first] = issues;
  return first?.code === 'invalid_type' && first.path.length === 0 ? first.expected : undefined;
}

function toProblems(issue: z.core.$ZodIssue, parent: ConfigPath): ConfigProblem[] {
  const path = [...parent, ...issue.path];
  switch (issue.code) {
    case 'unrecognized_keys':
      return issue.keys.map((key) => unknownKey(path, key));
    case 'invalid_type':
      return [wrongType(path, issue.input, [issue.expected])];
    case 'invalid_value': {
      const choices = issue.values.map((value) => JSON.stringify(value)).join(' or ');
      return [{ path, message: `is not a known value. Write ${choices}.` }];
    }
    case 'invalid_union': {
      const meant = issue.errors.find((issues) => expectedType(issues) === undefined);
      if (meant) return meant.flatMap((inner) => toProblems(inner, path));
      return [
        wrongType(
          path,
          issue.input,
          issue.errors.flatMap((issues) => expectedType(issues) ?? []),
        ),
      ];
    }
    default:
      return [{ path, message: issue.message }];
  }
}

export function shapeProblems(input: unknown): ConfigProblem[] {
  const { error } = configSchema.safeParse(input, { reportInput: true });
  return error?.issues.flatMap((issue) => toProblems(issue, [])) ?? [];
}
