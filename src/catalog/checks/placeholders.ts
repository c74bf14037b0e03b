// Finds the placeholders of printf and format(), and those in braces. Most texts have no flag that
// names their format, so prose such as "20%ige", "$5" and "a%20b" must be told from them.

export interface Placeholder {
  /** As it is written. */
  text: string;
  index: number;
  /** The value that it shows: a name, or a position such as `%2`. */
  argument: string;
  /** Equal for conversions that take the same kind of value. */
  type: string;
}

export interface Syntax {
  /** `declared` by a flag, or `guessed` from the source. */
  printf: 'declared' | 'guessed' | false;
  braces: boolean;
  /** `%{name}`. Otherwise a sign before a brace is Turkish percent, or a price. */
  rails: boolean;
  /** `$name` */
  shell: boolean;
  /** The sign before `$1` or `%1`, if the source counts its values so. */
  numbered: string | undefined;
}

const STAR = String.raw`\*(?:\d+\$)?`;
const printf = (flags: string, conversions: string): RegExp =>
  new RegExp(
    String.raw`%%|%(?:\((?<name>[\p{L}\p{N}_.]+)\)|(?<position>[1-9]\d*)\$)?[${flags}]*(?:I(?=[\d.]*l*[diuf]))?` +
      String.raw`(?<size>(?:[1-9]\d*|${STAR})?(?:\.(?:\d+|${STAR})?)?)` +
      String.raw`(?<type><PRI\w+>|(?:hh?|ll?|[Ljzt])?[diouxXeEfgG]|l?[cs]|[pIL@${conversions}])`,
    'gu',
  );
const PRINTF = { guessed: printf("-+#0'", 'r'), declared: printf("-+#0' ", 'raAFSCbjn') };
const BRACES =
  /[%$]?\{(?<double>\{)? ?(?<name>[\p{L}\p{N}_][\p{L}\p{M}\p{N}_.[\]-]*)?(?:[:!][^{}\s]*|,-?\d+(?::[^{}]*)?)? ?\}\}?/gu;
const SHELL = /\$(?<name>[A-Za-z_]\w*)/g;
const NUMBERED = /[$%][1-9](?![\w$]|[.,]\d)/g;
const DATE_DIRECTIVE = /%[-_0^]?[EO]?(?:[YyHMbBaAZTRDF]|[kl](?=[:.]))(?![a-z])/;
const PRINTF_FLAG = /^(c|objc|python|php|perl|awk|lua|ruby|javascript|java-printf|tcl)-format$/;
const BRACE_FLAG = /brace|csharp|icu|java-format/;

function numberedSign(source: string): string | undefined {
  const found: string[] = source.match(NUMBERED) ?? [];
  return ['$', '%'].find((sign) => found.includes(`${sign}1`));
}

export function syntaxOf(source: string, flags: readonly string[]): Syntax {
  const refused = flags.filter((flag) => /^no-.*-format$/.test(flag));
  const noPercent = refused.some((flag) => !BRACE_FLAG.test(flag));
  // A date's parts may be changed, reordered and left out.
  const isDate = DATE_DIRECTIVE.test(source) && !source.includes('%s');
  return {
    printf: flags.some((flag) => PRINTF_FLAG.test(flag))
      ? 'declared'
      : !noPercent && !isDate && !/%d\W+%m|%m\W+%d/.test(source) && 'guessed',
    braces: !refused.some((flag) => BRACE_FLAG.test(flag)),
    rails: source.includes('%{'),
    shell: flags.includes('sh-format'),
    numbered: noPercent ? undefined : numberedSign(source),
  };
}

function isProse(text: string, { 0: found, index }: RegExpExecArray): boolean {
  const before = text.slice(Math.max(0, index - 200), index);
  const rest = text.slice(index, index + found.length + 2);
  if (/^%(l+|z|h)[diux]/.test(found)) return false;
  const isPercentage = /(?<![%\d.$])\d+ ?$/.test(before) && /^%[-']?\p{L}{2}/u.test(rest);
  const startsWord = /^[egiopr][a-z]{2}/.test(rest.slice(found.length - 1)) && !/\d/.test(found);
  const isInAddress = /^%[\dA-F]{2}/i.test(rest) && /(:\/\/|="|=')\S*$/.test(before);
  return isPercentage || startsWord || isInAddress;
}

function typeOf(conversion: string): string {
  if (conversion.startsWith('<')) return conversion.replace(/(?<=PRI)[iouxX]/, 'd');
  return conversion.replace(/[iouxX]$/, 'd').replace(/l?[eEfFgG]$/, 'f');
}

function printfPlaceholders(text: string, mode: 'declared' | 'guessed'): Placeholder[] {
  const found: Placeholder[] = [];
  let last = 0;
  for (const match of text.matchAll(PRINTF[mode])) {
    const { name, position, size = '', type } = match.groups ?? {};
    if (!type || (mode === 'guessed' && isProse(text, match))) continue;
    const add = (wanted: string | undefined, kind: string): void => {
      if (!name) last = wanted ? Number(wanted) : last + 1;
      const argument = name ? `%(${name})` : `%${last}`;
      found.push({ text: match[0], index: match.index, argument, type: kind });
    };
    for (const star of size.matchAll(/\*(\d+)?/g)) add(star[1], '*');
    add(position, typeOf(type));
  }
  return found;
}

function bracePlaceholders(text: string, { shell, rails }: Syntax): Placeholder[] {
  let next = 0;
  return [...text.matchAll(BRACES)].map(({ 0: found, index, groups = {} }) => {
    const sign = found.slice(0, found.indexOf('{'));
    const name = groups.name ?? next++;
    const [open, close] = [groups.double ? '{{' : '{', found.endsWith('}}') ? '}}' : '}'];
    const argument =
      shell && sign === '$' ? `$${name}` : `${rails ? sign : ''}${open}${name}${close}`;
    return { text: found, index, argument, type: '' };
  });
}

export function findPlaceholders(text: string, syntax: Syntax): Placeholder[] {
  const named = ({ 0: found, index }: RegExpExecArray): Placeholder => ({
    text: found,
    index,
    argument: found,
    type: '',
  });
  const { numbered } = syntax;
  return [
    ...(syntax.printf ? printfPlaceholders(text, syntax.printf) : []),
    ...(syntax.braces ? bracePlaceholders(text, syntax) : []),
    ...(syntax.shell ? [...text.matchAll(SHELL)].map(named) : []),
    ...(numbered ? [...text.matchAll(NUMBERED)] : [])
      .filter(([found]) => found[0] === numbered)
      .map(named),
  ];
}
