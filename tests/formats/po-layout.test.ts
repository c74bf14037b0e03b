import { expect, test } from 'vitest';
import { readPo, writePo } from '../../src/catalog/formats/po.js';

const LONG = 'word '.repeat(30).trim();
const HEADER = 'msgid ""\nmsgstr "Content-Type: text/plain; charset=UTF-8\\n"\n';
const FOREIGN = `#no space
#, fuzzy
msgid ""
msgstr ""
"Content-Type: text/plain; charset=utf-8\\n"
"Language: de\\n"
"Project-Id-Version: shop\\n"

#: a.py:1
#: b.py:2
#, python-format,fuzzy
msgid ""
"Op"
"en"
msgstr   "\\303\\226ffnen"

# Alone.

msgid "file"
msgid_plural "files"
msgstr[0] ""
"Datei"
msgstr[1] "Dateien"

#~ msgid ""
#~ "Gone"
#~ msgstr "Weg"

# The end.
`;

function rewritten(content, edit = (entry) => entry, more = []) {
  const catalog = readPo(Buffer.from(content), 'de.po');
  return writePo({ ...catalog, entries: [...catalog.entries.map(edit), ...more] });
}

test.each(['\n', '\r\n'])('a file with the line break %j is written as it was read', (end) => {
  const content = FOREIGN.replaceAll('\n', end);
  expect(rewritten(content)).toBe(content);
});

test.each([
  [{ locations: ['c.py:3'] }, '#: a.py:1\n#: b.py:2', '#: c.py:3'],
  [{ forms: ['Auf'] }, 'msgstr   "\\303\\226ffnen"', 'msgstr "Auf"'],
  [{ fuzzy: false }, '#, python-format,fuzzy', '#, python-format'],
])('the change %j touches only its own lines', (change, before, after) => {
  const edit = (entry) => (entry.orig === 'Open' ? Object.assign(entry, change) : entry);
  expect(rewritten(FOREIGN, edit)).toBe(FOREIGN.replace(before, after));
});

test('a file in another charset gets a new label, and loses its byte escapes', () => {
  const content = `${HEADER.replace('UTF-8', 'ISO-8859-1')}\nmsgid ""\n"Open"\nmsgstr "\\326ffnen"\n`;
  expect(rewritten(content)).toMatch(/charset=UTF-8[^]*\nmsgid ""\n"Open"\nmsgstr "Öffnen"\n$/);
});

test('an entry with no-wrap is broken only after its newlines', () => {
  const entry = { context: '', orig: LONG, forms: [`${LONG}\nmore`] };
  expect(writePo({ entries: [{ ...entry, flags: ['no-wrap'] }] })).toContain(
    `msgid "${LONG}"\nmsgstr ""\n"${LONG}\\n"\n"more"\n`,
  );
  expect(writePo({ entries: [entry] })).not.toContain(LONG);
});

test('a file that was written with --no-wrap stays so', () => {
  const added = [{ context: '', orig: `new ${LONG}`, forms: [] }];
  const unwrapped = `${HEADER}\nmsgid "${LONG}"\nmsgstr ""\n`;
  expect(rewritten(unwrapped, undefined, added)).toContain(`msgid "new ${LONG}"`);
  const wrapped = `${unwrapped}"one "\n"two"\n`;
  expect(rewritten(wrapped, undefined, added)).not.toContain(`new ${LONG}`);
});
