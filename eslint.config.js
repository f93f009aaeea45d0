import js from '@eslint/js'
import { defineConfig } from 'eslint/config'
import globals from 'globals'
import tseslint from 'typescript-eslint'
import { noImportCircle } from './scripts/no-import-circle.js'

const frontDoors = ['action', 'bot', 'cli']
const layers = ['render', 'commands', 'github', 'store', 'git', 'metrics', 'notes', 'base']

function forbidImports(folder, above, packages = []) {
  const patterns = [
    { regex: `^(\\.\\./)+(${above.join('|')})/`, message: 'Imports point down the layers.' },
    ...packages.map((regex) => ({
      regex,
      message: `src/${folder} may not use this.`,
      allowTypeImports: regex === impureBase,
    })),
  ]
  return {
    files: [`src/${folder}/**`],
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  }
}

const processes = '^(node:child_process|@actions/exec)$'
const runner = '^@actions/core$'
const impureBase = '/base/(?:byte-reader|clock|files|source-files|turns)\\.js$'
const forbiddenPackages = {
  action: [processes],
  bot: [processes],
  cli: [processes, runner],
  render: [processes, runner],
  commands: [processes, runner],
  github: [processes, runner],
  store: [processes, runner],
  git: [runner],
  metrics: ['^node:', '^@actions/', impureBase],
  notes: ['^node:(?!(?:buffer|crypto)$)', '^@actions/', impureBase],
  base: [processes, runner],
}

export default defineConfig(
  { ignores: ['dist', '.bench', '.ci/tools'] },
  js.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    plugins: { own: { rules: { 'no-import-circle': noImportCircle } } },
    rules: {
      'own/no-import-circle': 'error',
      'no-restricted-syntax': [
        'error',
        {
          selector: 'ObjectExpression > SpreadElement > ObjectExpression',
          message: 'Write these properties in the object itself.',
        },
      ],
    },
  },
  {
    files: ['src/**/*.ts'],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  { files: ['__tests__/**/*.ts', 'bench/**/*.ts'], extends: [tseslint.configs.recommended] },
  frontDoors.map((door) =>
    forbidImports(
      door,
      frontDoors.filter((other) => other !== door),
      forbiddenPackages[door],
    ),
  ),
  layers.map((layer, index) =>
    forbidImports(layer, [...frontDoors, ...layers.slice(0, index)], forbiddenPackages[layer]),
  ),
)
