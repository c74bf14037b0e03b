// The ESLint rule for what each folder of generator/ may import.
import { dirname, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('../generator', import.meta.url));

const BASE = ['language/', 'config/', 'text/'];

/** Patterns for the paths within generator/ that a file may import, and the rule in words. */
function allowedFor(file) {
  const [folder, feature] = file.split('/');
  if (folder === 'language') return [['language/'], 'only itself: no package, and no file access'];
  if (folder === 'config') return [['language/', 'config/'], 'only language/'];
  if (folder === 'text') return [BASE, 'only language/ and config/'];
  if (folder === 'steps') return [[...BASE, 'steps/'], 'no feature'];
  const features = ['features/feature.js$', 'features/[^/]+/index.js$'];
  if (folder !== 'features') {
    return [
      [...BASE, ...features, 'steps/index.js$', '[^/]+$'],
      'of a feature only its index.ts, and nothing from src/',
    ];
  }
  const steps = feature === 'storage' ? ['steps/index.js$'] : [];
  return [
    [...BASE, ...features, `features/${feature}/`, ...steps],
    "language/, config/, text/, features/feature.ts and another feature's index.ts",
  ];
}

const within = (path) => relative(ROOT, path).replaceAll(sep, '/');

export const generatorImports = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const file = within(context.filename);
    const [patterns, rule] = allowedFor(file);
    const check = ({ source }) => {
      const name = source?.value;
      if (typeof name !== 'string') return;
      if (name.startsWith('.')) {
        const target = within(resolve(dirname(context.filename), name));
        if (patterns.some((pattern) => new RegExp(`^${pattern}`).test(target))) return;
      } else if (/^pg(-gettext)?($|\/)/.test(name)) {
        context.report({
          node: source,
          message: 'The generator needs no database, and nothing of src/.',
        });
        return;
      } else if (!file.startsWith('language/')) {
        return;
      }
      context.report({ node: source, message: `This folder may import ${rule}.` });
    };
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
    };
  },
};
