import { copyFileSync, writeFileSync } from 'node:fs';
import { DATA_MODULE, dataModule } from './cldr/data-module.js';

writeFileSync(DATA_MODULE, await dataModule());
copyFileSync('node_modules/cldr-core/LICENSE', 'generator/language/LICENSE-CLDR');
