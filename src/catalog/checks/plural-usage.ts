import { builtInPluralForms, parsePluralForms } from '../../../generator/language/plurals/index.js';

/** As in `msgfmt --check`: a form for fewer numbers than this, of 0 to 1000, can spell them out. */
const MANY_NUMBERS = 5;
const known = new Map<string, boolean[] | undefined>();

function measure(header: string): boolean[] | undefined {
  try {
    const rule = parsePluralForms(header);
    const counts = Array<number>(rule.count).fill(0);
    for (let n = 0; n <= 1000; n++) counts[rule.select(n)] = (counts[rule.select(n)] ?? 0) + 1;
    return counts.map((count) => count >= MANY_NUMBERS);
  } catch {
    // Whoever reads the header reports that it is broken.
    return undefined;
  }
}

/** For each plural form, whether it serves many numbers. Undefined if the rule is not known. */
export function pluralUsage(
  pluralForms: string | undefined,
  lang: string | undefined,
): boolean[] | undefined {
  const header = pluralForms ?? (lang && builtInPluralForms(lang));
  if (!header) return undefined;
  if (known.size > 1000) known.clear();
  if (!known.has(header)) known.set(header, measure(header));
  return known.get(header);
}
