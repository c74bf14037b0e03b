// The only way from a user's name or text into SQL. No result holds a dollar sign or a control
// character, so it is safe inside any dollar quote and on one line.
import format from 'pg-format';

/** Keywords up to PostgreSQL 19 that need quotes and that pg-format leaves bare. */
const UNLISTED_KEYWORDS = new Set(
  `asymmetric bigint bit boolean char character coalesce collation concurrently current_catalog
  current_role current_schema dec decimal exists extract fetch float greatest grouping inout int
  integer interval json json_array json_arrayagg json_exists json_object json_objectagg json_query
  json_scalar json_serialize json_table json_value lateral least merge_action national nchar none
  normalize nullif numeric out overlay position precision real returning row setof smallint
  substring symmetric system_user tablesample time timestamp treat trim values varchar variadic
  window xmlattributes xmlconcat xmlelement xmlexists xmlforest xmlnamespaces xmlparse xmlpi
  xmlroot xmlserialize xmltable
  begin by declare execute foreach if loop strict while`.split(/\s+/), // the last line is PL/pgSQL's
);

// eslint-disable-next-line no-control-regex
const NEEDS_ESCAPE = /[$\u0000-\u001f\u007f]/g;
const NAMED_ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

function hex(character: string, digits: number): string {
  return character.charCodeAt(0).toString(16).padStart(digits, '0');
}

function assertStorable(text: string): void {
  if (text.includes('\0') || !text.isWellFormed()) {
    throw new Error(
      `PostgreSQL cannot store ${JSON.stringify(text.slice(0, 80))}: it holds a NUL or half a surrogate pair.`,
    );
  }
}

export function ident(name: string): string {
  assertStorable(name);
  if (name.search(NEEDS_ESCAPE) >= 0) {
    const escaped = name
      .replace(/["\\]/g, '$&$&')
      .replace(NEEDS_ESCAPE, (character) => `\\${hex(character, 4)}`);
    return `U&"${escaped}"`;
  }
  return UNLISTED_KEYWORDS.has(name) ? `"${name}"` : format.ident(name);
}

export function qualified(schema: string, name: string): string {
  return `${ident(schema)}.${ident(name)}`;
}

/**
 * A qualified name as `regclass` and `regprocedure` read it, to be passed through `literal`.
 * They do not know the escapes that `ident` uses.
 */
export function catalogName(schema: string, name: string): string {
  const plain = (part: string): string =>
    ident(part) === part ? part : `"${part.replaceAll('"', '""')}"`;
  return `${plain(schema)}.${plain(name)}`;
}

export function literal(text: string | null | undefined): string {
  if (text == null) return 'null';
  assertStorable(text);
  const quoted = format.literal(text);
  const escaped = quoted.replace(
    NEEDS_ESCAPE,
    (character) => NAMED_ESCAPES[character] ?? `\\x${hex(character, 2)}`,
  );
  return escaped === quoted || escaped.startsWith('E') ? escaped : `E${escaped}`;
}

export function textArray(texts: readonly (string | null)[]): string {
  return texts.length === 0 ? `'{}'::text[]` : `array[${texts.map(literal).join(', ')}]`;
}

/** Text for the rest of a `--` line. */
export function commentText(text: string): string {
  return text.replace(NEEDS_ESCAPE, (character) => `\\x${hex(character, 2)}`);
}
