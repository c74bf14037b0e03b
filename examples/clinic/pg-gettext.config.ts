import { defineConfig } from 'pg-gettext';

export default defineConfig({
  sourceLanguage: 'en',
  languages: ['de', 'fr'],
  fallbacks: { gsw: ['de'] },
  catalogs: [{ name: 'clinic', folder: 'locale', sources: ['app'] }],
  tables: [
    { table: 'relationship', view: 'v_relationships', translate: ['description'] },
    {
      table: 'document_type',
      view: 'v_document_types',
      translate: [{ column: 'name', context: 'document type' }],
    },
  ],
});
