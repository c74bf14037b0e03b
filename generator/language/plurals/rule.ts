// The twin of generator/features/plurals/parse.sql.
import { DEFAULT_PLURAL_FORMS } from './gettext-rules.js';
import { evaluate } from './evaluate.js';
import { toPostfix } from './postfix.js';

export interface PluralRule {
  /** How many forms a translation has. */
  count: number;
  /** The expression as `i18n_plural_rules` stores it. */
  postfix: string[];
  /** The form for a number, from 0. It never throws. */
  select(n: number | bigint): number;
}

const MAX_LENGTH = 2000;
const MAX_FORMS = 100;

/** A sign does not count. A fraction, for which gettext has no rule, is taken like 2. */
function magnitude(n: number | bigint): bigint {
  if (typeof n === 'bigint') return n < 0n ? -n : n;
  const size = Math.abs(n);
  return Number.isInteger(size) ? BigInt(size) : 2n;
}

function parse(header: string): PluralRule {
  if (header.length > MAX_LENGTH) throw new Error(`it is longer than ${MAX_LENGTH} characters`);
  const count = Number(/nplurals[ \t]*=[ \t]*([0-9]+)/.exec(header)?.[1]);
  if (!(count >= 1 && count <= MAX_FORMS)) {
    throw new Error(`it needs nplurals= and a number from 1 to ${MAX_FORMS}`);
  }
  const expression = /plural[ \t]*=([^;\n]*)/.exec(header)?.[1];
  if (expression === undefined) throw new Error('it needs plural= and an expression');
  const postfix = toPostfix(expression);
  return {
    count,
    postfix,
    select(n) {
      const form = evaluate(postfix, magnitude(n));
      return form !== undefined && form < count ? Number(form) : 0;
    },
  };
}

/** Parses the value of a Plural-Forms header. Nothing of it is run as code. */
export function parsePluralForms(header: string): PluralRule {
  try {
    return parse(header);
  } catch (cause) {
    throw new Error(
      `Plural-Forms ${JSON.stringify(header.slice(0, 200))} is not valid: ${(cause as Error).message}. ` +
        `Write one like "${DEFAULT_PLURAL_FORMS}".`,
      { cause },
    );
  }
}
