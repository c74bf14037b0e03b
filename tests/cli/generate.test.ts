import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { generate, loadConfig } from 'pg-gettext';
import { createFolder, runCli } from '../harness/fixtures.js';

const config = { tables: [{ table: 'größe', translate: ['name'] }] };
const json = JSON.stringify(config, null, 2);

test('generate finds the config, and writes what the function returns', async () => {
  const cwd = createFolder({
    'pg-gettext.config.ts': `import { defineConfig } from 'pg-gettext';
      const config: object = defineConfig(${json});
      export default config;`,
  });
  expect(await runCli(['generate'], { cwd })).toMatchObject({ status: 0, stderr: '' });
  for (const [name, content] of Object.entries(generate(config))) {
    expect(readFileSync(join(cwd, 'sql-out', name), 'utf8')).toBe(content);
  }
});

test.each([
  [
    ['generate', '--config', 'bad.json'],
    /bad\.json has 2 problems:\n {2}languages\[0\].*\n {2}tables: is missing/,
  ],
  [['generate'], /Found no pg-gettext\.config/],
  [['generate', '--otu', 'x'], /Unknown argument: otu/],
  [['generate', '--out', 'a', '--out', 'b'], /--out is given more than once/],
  [['generat'], /Did you mean generate/],
  [[], /Name a command/],
])('%j fails with its cause, no stack trace and no output', async (args, cause) => {
  const cwd = createFolder({ 'bad.json': '{ "languages": ["?"] }' });
  const { status, stdout, stderr } = await runCli(args, { cwd });
  expect({ status, stdout, stderr }).toEqual({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(cause),
  });
  expect(stderr).not.toMatch(/^\s+at /m);
  expect(existsSync(join(cwd, 'sql-out'))).toBe(false);
});

describe('a config file', () => {
  const load = (name, content) => loadConfig(join(createFolder({ [name]: content }), name));

  test.each([
    ['JSON with a BOM and CRLF', 'c.json', `\ufeff${json.replaceAll('\n', '\r\n')}`],
    ['JSON in UTF-16', 'c.json', Buffer.from(`\ufeff${json}`, 'utf16le')],
    ['an ES module', 'c.mjs', `export default ${json}`],
    ['CommonJS', 'c.js', `module.exports = ${json}`],
  ])('loads as %s', async (_, name, content) => {
    expect((await load(name, content)).model.tables[0].view).toBe('v_größe');
  });

  test.each([
    ['broken JSON', 'c.json', '{\n "tables": [\n', /c\.json:3:1: not valid JSON/],
    [
      'a repeated key',
      'c.json',
      '{"tables": [],\n"tables": []}',
      /c\.json:2:1: .*"tables" is given twice/,
    ],
    ['Latin-1', 'c.json', Buffer.from(json, 'latin1'), /not valid UTF-8/],
    ['code that throws', 'c.ts', 'throw new Error("no luck")', /Cannot load .*c\.ts: no luck/],
    ['another format', 'c.yaml', 'tables: []', /a config ends in/],
  ])('is refused for %s', async (_, name, content, cause) => {
    await expect(load(name, content)).rejects.toThrow(cause);
  });
});
