/**
 * For a parser that makes an Error of every flaw that it then tolerates. In a file of many flaws,
 * their stack traces would take most of the time and memory.
 */
export function withoutStackTraces<Result>(parse: () => Result): Result {
  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = 0;
  try {
    return parse();
  } finally {
    Error.stackTraceLimit = limit;
  }
}
