// The clinic, with Spanish drafts.
import { defineConfig } from 'pg-gettext';
import clinic from '../clinic/pg-gettext.config.js';
import { apertium } from './apertium.js';

export default defineConfig({
  languages: ['es'],
  tables: clinic.tables,
  pretranslate: { translate: apertium },
});
