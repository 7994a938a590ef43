import js from '@eslint/js'
import { defineConfig } from 'eslint/config'
import globals from 'globals'
import typescript from 'typescript-eslint'

const observed = [
  'support',
  'text',
  'protocol',
  'view',
  'surfaces',
  'events',
  'nick',
  'placeholders',
  'observe',
]
const linked = [...observed, 'predict', 'recording', 'link', 'server']
const configured = [...linked, 'render', 'assert', 'bot', 'practice', 'config']

/** What each folder of src may import: whole folders, or single files as `folder/file`. */
const mayImport = {
  support: [],
  text: ['support/game-version'],
  protocol: ['support', 'text'],
  view: ['support', 'text', 'protocol/updates'],
  surfaces: ['text', 'view'],
  events: ['support', 'text', 'view', 'protocol/updates', 'protocol/trace'],
  nick: ['support', 'text', 'view', 'surfaces', 'events', 'protocol/updates'],
  render: ['support', 'text', 'view', 'surfaces', 'events'],
  placeholders: ['support', 'text', 'view'],
  predict: ['support', 'text', 'view', 'placeholders'],
  observe: observed,
  recording: observed,
  link: observed,
  server: [...observed, 'link'],
  assert: linked,
  bot: [...linked, 'assert'],
  mineflayer: [...linked, 'bot'],
  practice: ['support', 'text', 'placeholders', 'events/bus'],
  config: [...linked, 'bot', 'practice'],
  checks: configured,
  scenario: [...configured, 'checks'],
}
const folders = [...Object.keys(mayImport), 'cli']

/** Compares resolved paths, so that the depth of the importing file does not matter. */
const importRule = {
  create(context) {
    const root = new URL('src/', import.meta.url).href
    const importer = new URL(`file:///${context.filename.replaceAll('\\', '/').replace(/^\//, '')}`)
    const folder = importer.href.slice(root.length).split('/')[0]
    const check = ({ source }) => {
      if (!mayImport[folder] || typeof source?.value !== 'string' || !source.value.startsWith('.')) return
      const target = new URL(source.value, importer).href.slice(root.length).replace(/\.js$/, '')
      const allowed = [folder, ...mayImport[folder]]
      if (allowed.some((path) => target === path || target.startsWith(`${path}/`))) return
      const message = `src/${folder} may import only: ${mayImport[folder].join(', ') || 'itself'}.`
      context.report({ node: source, message })
    }
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
    }
  },
}

export default defineConfig(
  { ignores: ['dist', '**/target', '.onlooker'] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ['src/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/explicit-module-boundary-types': 'error',
    },
  },
  {
    files: folders.map((folder) => `src/${folder}/**/*.ts`),
    plugins: { layout: { rules: { imports: importRule } } },
    rules: { 'layout/imports': 'error' },
  },
  {
    files: ['src/{text,view,surfaces,events,nick,observe}/**/*.ts'],
    rules: {
      'no-restricted-properties': [
        'error',
        { object: 'Date', property: 'now', message: 'Time arrives with each update.' },
        { object: 'performance', property: 'now', message: 'Time arrives with each update.' },
      ],
    },
  },
  {
    files: ['bots/**', 'scenarios/**'],
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [{ regex: '(^|/)(src|dist)/', message: "Use the public API: import from 'onlooker'." }] },
      ],
    },
  },
)
