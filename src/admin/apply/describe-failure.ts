import type { DatabaseError } from 'pg';
import { splitStatements, type Span } from './split-statements.js';

export interface Script {
  /** The file that `generate` or `compile` writes it to, with the same line numbers. */
  file: string;
  sql: string;
}

interface Progress {
  /** Where the text that was sent starts in the script. */
  start: number;
  /** How many of its statements went through. */
  completed: number;
}

const LINES_BEFORE = 2;
const LINES_OF_STATEMENT = 4;
const WIDTH = 120;

const lineAt = (text: string, offset: number): number => text.slice(0, offset).split('\n').length;
const lineStart = (text: string, offset: number): number => text.lastIndexOf('\n', offset - 1) + 1;

/** PostgreSQL counts characters from 1, and JavaScript counts UTF-16 units from 0. */
function toOffset(text: string, position: string): number {
  let offset = 0;
  for (let left = Number(position) - 1; left > 0; left--) {
    offset += (text.codePointAt(offset) ?? 0) > 0xffff ? 2 : 1;
  }
  return offset;
}

function excerpt(text: string, first: number, last: number, column?: number): string[] {
  const from = Math.max(0, (column ?? 0) - WIDTH + 20);
  const gutter = (label: number | string): string => `${String(label).padStart(6)} | `;
  const lines = text.split('\n').slice(first - 1, last);
  const shown = lines.map((line, index) => gutter(first + index) + line.slice(from, from + WIDTH));
  if (column === undefined) return shown;
  const indent = [...(lines.at(-1) ?? '').slice(from, column)].length;
  return [...shown, `${gutter('')}${' '.repeat(indent)}^`];
}

function excerptWithCaret(text: string, offset: number): string[] {
  const line = lineAt(text, offset);
  return excerpt(text, Math.max(1, line - LINES_BEFORE), line, offset - lineStart(text, offset));
}

/** The offset in the script, where PostgreSQL's position is in it or in a query quoted from it. */
function caretOffset(sql: string, start: number, statement: Span, error: DatabaseError) {
  if (error.position) return start + toOffset(sql.slice(start), error.position);
  const { internalQuery: query, internalPosition } = error;
  if (!query || !internalPosition) return undefined;
  const offset = toOffset(query, internalPosition);
  const text = sql.slice(statement.start, statement.end);
  // A view's query reaches the server with "create view" before it, so only its rest is found.
  const found = [query, query.slice(offset)].find(
    (part) => text.includes(part) && text.indexOf(part) === text.lastIndexOf(part),
  );
  if (found === undefined) return undefined;
  return statement.start + text.indexOf(found) + offset - (query.length - found.length);
}

/** The line of a do block that raised the error. Its body starts on the line of its `do`. */
function lineInBlock(error: DatabaseError): number | undefined {
  const line = /inline_code_block\D+(\d+)[^\n]*$/.exec(error.where ?? '')?.[1];
  return line === undefined ? undefined : Number(line);
}

function locate({ sql }: Script, { start, completed }: Progress, error: DatabaseError) {
  const span = [...splitStatements(sql.slice(start))][completed] ?? { start: 0, end: 0 };
  const statement = { start: start + span.start, end: start + span.end };
  const caret = caretOffset(sql, start, statement, error);
  if (caret !== undefined) return { line: lineAt(sql, caret), shown: excerptWithCaret(sql, caret) };

  const first = lineAt(sql, statement.start);
  const line = first + (lineInBlock(error) ?? 1) - 1;
  const last = Math.min(lineAt(sql, statement.end), line + LINES_OF_STATEMENT - 1);
  const { internalQuery: query, internalPosition: position } = error;
  const inner =
    query && position
      ? ['The statement that it ran:', ...excerptWithCaret(query, toOffset(query, position))]
      : [];
  return { line, shown: [...excerpt(sql, line, last), ...inner] };
}

/** The cause, the SQLSTATE and the place of a failed statement. */
export function describeFailure(script: Script, progress: Progress, error: DatabaseError): string {
  const { line, shown } = locate(script, progress, error);
  const routines = error.where?.match(/^PL\/pgSQL (?!.*inline_code_block).*/gm) ?? [];
  return [
    `${script.file}, line ${line}: ${error.message} (SQLSTATE ${error.code})`,
    ...shown,
    ...routines.map((routine) => `Context: ${routine}`),
    ...(error.detail ? [`Detail: ${error.detail}`] : []),
    ...(error.hint ? [`Hint: ${error.hint}`] : []),
  ].join('\n');
}
