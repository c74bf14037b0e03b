import { normalizeTag } from '../language/tags.js';
import { duplicates, type ConfigProblem } from './problems.js';
import { badTagMessage } from './values.js';

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function normalizedTags(list: unknown): (string | undefined)[] {
  if (!Array.isArray(list)) return [];
  return list.map((tag: unknown) => (typeof tag === 'string' ? normalizeTag(tag) : undefined));
}

function findCycle(edges: Map<string, string[]>, start: string): string[] | undefined {
  const visited = new Set<string>();
  const walk = (trail: string[], tag: string): string[] | undefined => {
    if (tag === start && trail.length > 0) return [...trail, tag];
    if (visited.has(tag)) return undefined;
    visited.add(tag);
    return (edges.get(tag) ?? []).map((next) => walk([...trail, tag], next)).find(Boolean);
  };
  return walk([], start);
}

function fallbackProblems(fallbacks: Record<string, unknown>): ConfigProblem[] {
  const written = Object.keys(fallbacks);
  const tags = normalizedTags(written);
  const edges = new Map(
    written.map((key) => [
      normalizeTag(key) ?? key,
      normalizedTags(fallbacks[key]).filter((tag) => tag !== undefined),
    ]),
  );
  const problems = duplicates(tags, (index, first) => ({
    path: ['fallbacks', written[index] ?? ''],
    message: `is the same language as "${written[first]}". Merge the two lists.`,
  }));
  const inReportedCycle = new Set<string>();
  for (const [index, key] of written.entries()) {
    const tag = tags[index];
    const path = ['fallbacks', key];
    if (tag === undefined) {
      problems.push({ path, message: badTagMessage(key) });
      continue;
    }
    const cycle = inReportedCycle.has(tag) ? undefined : findCycle(edges, tag);
    if (!cycle) continue;
    cycle.forEach((member) => inReportedCycle.add(member));
    problems.push({
      path,
      message: `is a cycle: ${cycle.join(' → ')}. Remove one of these steps.`,
    });
  }
  return problems;
}

function roleProblems(byLanguage: Record<string, unknown>): ConfigProblem[] {
  const written = Object.keys(byLanguage);
  const tags = normalizedTags(written);
  const pathOf = (index: number): string[] => ['roles', 'byLanguage', written[index] ?? ''];
  return [
    ...written.flatMap((key, index) =>
      tags[index] === undefined ? [{ path: pathOf(index), message: badTagMessage(key) }] : [],
    ),
    ...duplicates(tags, (index, first) => ({
      path: pathOf(index),
      message: `is the same language as "${written[first]}". Name one role, and grant it to the other.`,
    })),
  ];
}

/** Takes the unchecked config, so that these show beside any problem of its shape. */
export function languageProblems(config: Record<string, unknown>): ConfigProblem[] {
  const languages = normalizedTags(config.languages);
  const byLanguage = isRecord(config.roles) && config.roles.byLanguage;
  return [
    ...duplicates(languages, (index, first) => ({
      path: ['languages', index],
      message: `"${languages[index]}" is a duplicate of languages[${first}]. Remove one.`,
    })),
    ...(isRecord(config.fallbacks) ? fallbackProblems(config.fallbacks) : []),
    ...(isRecord(byLanguage) ? roleProblems(byLanguage) : []),
  ];
}
