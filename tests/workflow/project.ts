import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { compileCatalogs, loadConfig, updateCatalogs } from 'pg-gettext';
import { readPo, writePo } from '../../src/catalog/formats/po.js';
import { createFolder } from '../harness/fixtures.js';

/** A user's project in a folder of its own. */
export function createProject(settings = {}, files = {}) {
  const config = { languages: ['de'], tables: [], ...settings };
  const folder = createFolder({ 'pg-gettext.config.json': JSON.stringify(config), ...files });
  const path = (name) => join(folder, name);
  const load = () => loadConfig(path('pg-gettext.config.json'));
  const catalog = (name = 'locale/de.po') => readPo(readFileSync(path(name)), name);
  const write = (name, content) => {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), content);
  };
  return {
    config,
    folder,
    path,
    load,
    catalog,
    write,
    read: (name) => readFileSync(path(name), 'utf8'),
    update: async (options?) => updateCatalogs(await load(), options),
    compile: async () => compileCatalogs(await load()),
    entry: (orig, name?) => catalog(name).entries.find((entry) => entry.orig === orig),
    strings: (name = 'locale/messages.pot') => catalog(name).entries.map(({ orig }) => orig),
    /** A text, plural forms, or any fields of the entry, by source string. */
    translate(texts, name = 'locale/de.po') {
      const old = catalog(name);
      const entries = old.entries.map((entry) => {
        const text = texts[entry.orig];
        if (text === undefined) return entry;
        const isForms = typeof text === 'string' || Array.isArray(text);
        return { ...entry, ...(isForms ? { forms: [text].flat(), fuzzy: false } : text) };
      });
      write(name, writePo({ ...old, entries }));
    },
    snapshot: (name = 'locale') =>
      readdirSync(path(name)).map((file) => [
        file,
        readFileSync(path(`${name}/${file}`), 'latin1'),
      ]),
  };
}

export const marks = (...strings) =>
  strings.map((text) => `_(${JSON.stringify(text)});`).join('\n');

export const po = (texts, header = '') =>
  `msgid ""\nmsgstr "Content-Type: text/plain; charset=UTF-8\\n${header}"\n` +
  Object.entries(texts)
    .map(([orig, trans]) => `\nmsgid ${JSON.stringify(orig)}\nmsgstr ${JSON.stringify(trans)}\n`)
    .join('');
