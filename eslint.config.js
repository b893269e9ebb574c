import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript';
import { importX } from 'eslint-plugin-import-x';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** Each package may import those before it, and only by name. */
const LAYERS = [
  ['core'],
  ['hosts', 'indexer', 'parser', 'reader'],
  ['support'],
  ['codegen'],
  ['runtime'],
  ['xpath'],
  ['extract', 'installer', 'stand-ins'],
  ['stream', 'why'],
  ['main', 'cli', 'inline', 'playground'],
];

const importsRunOneWay = LAYERS.flatMap((layer, level) =>
  layer.map((name) => ({
    files: [`packages/${name}/src/**`],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            {
              regex: `^@joyquery/(${LAYERS.slice(level).flat().join('|')})\\b`,
              message: 'Imports between packages run one way.',
            },
            { regex: `\\.\\./(${LAYERS.flat().join('|')})/src`, message: 'Import it by its name.' },
          ],
        },
      ],
    },
  })),
);

export default defineConfig(
  globalIgnores(['**/dist/', 'coverage/', '**/fixtures/']),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    // Tests and scripts hold functions that run in a page too.
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      'prefer-const': ['error', { destructuring: 'all' }],
      // CSS Syntax gives control characters a meaning.
      'no-control-regex': 'off',
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', ignoreRestSiblings: true },
      ],
    },
  },
  {
    files: ['packages/*/src/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/resolver-next': [createTypeScriptImportResolver()],
    },
    rules: {
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      // No member of a host uses `this`, and hot loops take them apart.
      '@typescript-eslint/unbound-method': 'off',
      // The private structures of hosts have no types. Writing `any` still needs a reason.
      '@typescript-eslint/no-unsafe-argument': 'off',
      '@typescript-eslint/no-unsafe-assignment': 'off',
      '@typescript-eslint/no-unsafe-member-access': 'off',
      '@typescript-eslint/no-unsafe-return': 'off',
    },
  },
  importsRunOneWay,
  {
    // Selectors nest, so the functions that parse, lower and emit them call each other.
    files: [
      'packages/parser/src/{parse*,limits}.ts',
      'packages/xpath/src/{lower,values}/*.ts',
      'packages/{codegen/src,stand-ins/src/select}/{lower,emit}/*.ts',
    ],
    rules: { 'import-x/no-cycle': 'off' },
  },
  {
    // The one place where source becomes a function.
    files: ['packages/runtime/src/generate.ts'],
    rules: { '@typescript-eslint/no-implied-eval': 'off' },
  },
  { files: ['**/*.test.js', '**/test/**'], languageOptions: { globals: globals.jest } },
  { files: ['**/*.cjs', '**/*.cts'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
);
