const FORM = 'Write it as postgres://user:password@host:5432/database';
const ESCAPES =
  'and percent-encode these in the user and the password: @ as %40, / as %2F, ? as %3F, # as %23, % as %25';
const PARAMETERS_WITH_AT = /[?&](user|password|application_name|options|host|ssl\w+)=[^&]*/g;

/** No message quotes the URL: in a malformed one, any part may belong to the password. */
export function malformedUrl(source: string): Error {
  return new Error(`${source} is not a valid PostgreSQL URL. ${FORM}, ${ESCAPES}.`);
}

/**
 * `pg` reads any text as a URL, and would take the rest of a password with a bare `/`, `?` or `#`
 * for the host or the database.
 */
export function checkDatabaseUrl(url: string, source: string): void {
  const afterHost = /^postgres(?:ql)?:\/\/[^/?#]*(.*)$/is.exec(url)?.[1];
  if (afterHost === undefined) throw new Error(`${source} is not a PostgreSQL URL. ${FORM}.`);
  const withHost = url.replace('@/', '@localhost/');
  if (
    afterHost.includes('#') ||
    afterHost.replace(PARAMETERS_WITH_AT, '').includes('@') ||
    !URL.canParse(withHost)
  ) {
    throw malformedUrl(source);
  }
}
