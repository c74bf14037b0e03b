// CLDR's plural rules as gettext's, which know whole numbers only.

const RELATION = /^([a-z])(?: % (\d+))? (!?=) ([\d.,]+)$/;

/** C for a relation like `n % 100 != 11..19`, or its value if that is the same for all numbers. */
function relation(text: string): string | boolean {
  const [, operand, modulus, operator, list] = RELATION.exec(text) ?? [];
  if (!list) throw new Error(`Cannot read the plural relation "${text}".`);
  const ranges = list.split(',').map((range) => range.split('..').map(Number));
  const negated = operator === '!=';
  // The other operands describe the fraction and the exponent, and are 0.
  if (operand !== 'n' && operand !== 'i') return ranges.some(([low]) => low === 0) !== negated;

  const value = modulus ? `n%${modulus}` : 'n';
  if (ranges.every((range) => range.length === 1) && negated) {
    return ranges.map(([only]) => `${value}!=${only}`).join(' && ');
  }
  const tests = ranges.map(([low, high]) => {
    if (high === undefined) return `${value}==${low}`;
    return low === 0 ? `${value}<=${high}` : `${value}>=${low} && ${value}<=${high}`;
  });
  if (negated) return `!(${tests.join(' || ')})`;
  return tests.length > 1 ? `(${tests.join(' || ')})` : tests.join('');
}

function condition(rule: string): string {
  return rule
    .replace(/ *@.*/, '')
    .split(' or ')
    .map((alternative) => alternative.split(' and ').map(relation))
    .filter((relations) => !relations.includes(false))
    .map((relations) => relations.filter((holds) => holds !== true).join(' && '))
    .join(' || ');
}

/**
 * One form for each category that has whole numbers. The category of round millions gets none,
 * as in gettext's rules for French and Italian.
 */
export function pluralForms(categories: Record<string, string>): string {
  const rules = Object.values(categories).filter(
    (rule) => rule.includes('@integer') && !rule.includes('e != 0'),
  );
  const conditions = rules.slice(0, -1).map(condition);
  const expression = [...conditions.map((test, form) => `${test} ? ${form}`), conditions.length];
  return `nplurals=${rules.length}; plural=${expression.join(' : ')};`;
}
