import { defineConfig } from 'pg-gettext';

export default defineConfig({
  languages: ['de', 'fr'],
  tables: [
    { table: 'category', translate: ['name'] },
    {
      table: 'product',
      key: 'id',
      indexed: true,
      translate: [
        { column: 'name', search: true, langAs: 'name_lang' },
        { column: 'slug', context: 'slug', unique: true, allAs: 'slugs' },
      ],
    },
  ],
});
