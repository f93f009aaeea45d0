import { NoOperationTraceWriter, parseWorkflow } from '@actions/workflow-parser'
import { parseAction } from '@actions/workflow-parser/actions/action-parser'
import { expect, test } from '@jest/globals'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { parse } from 'yaml'
import { example } from '../rig/act.js'
import { Page } from '../rig/guides/page.js'
import { inputsFrom } from '../rig/in-process.js'
import { ACTION } from '../rig/runner.js'

const filesIn = (folder: string, ending: string) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith(ending))
    .map((name) => join(folder, name))
const read = (path: string) => readFileSync(path, 'utf8')
const pages = ['README.md', 'CONTRIBUTING.md', 'SECURITY.md', ...filesIn('docs', '.md')]

/** A snippet of steps is checked inside the smallest workflow that can hold it. */
function asWorkflow(snippet: string) {
  if (!snippet.startsWith('- ')) return snippet
  return `on: push\njobs:\n  job:\n    runs-on: ubuntu-latest\n    steps:\n${snippet.replace(/^/gm, '      ')}`
}

const workflows = [
  ...[...filesIn('examples', '.yml'), ...filesIn('.github/workflows', '.yml')].map((path) => [
    path,
    read(path),
  ]),
  ...pages.flatMap((page) =>
    [...read(page).matchAll(/```yaml\n([^]*?)```/g)].map(([, block], n) => [
      `${page} #${n + 1}`,
      asWorkflow(block),
    ]),
  ),
]

const problemsOf = (parser, content: string) =>
  parser({ name: 'file.yml', content }, new NoOperationTraceWriter())
    .context.errors.getErrors()
    .map(({ message }) => message)

const literalsOf = (values: object) =>
  Object.fromEntries(Object.entries(values).filter(([, value]) => !String(value).includes('${{')))

// The guides' copies of examples are checked once, as examples.
const isCopyOfExample = (text: string) =>
  existsSync(`examples/${/^# \.github\/workflows\/(.*)/.exec(text)?.[1]}`)
const originals = workflows.filter(([, text]) => !isCopyOfExample(text))

test.each(originals)('%s is a valid workflow that uses real inputs and outputs', (_, content) => {
  expect(problemsOf(parseWorkflow, content)).toEqual([])
  const steps = Object.values(parse(content).jobs).flatMap((job) => job.steps)
  const ours = steps.filter(
    ({ uses }) => uses?.startsWith('./') || uses?.includes('git-notes-action'),
  )
  for (const step of ours) {
    expect(Object.keys(ACTION.inputs)).toEqual(expect.arrayContaining(Object.keys(step.with)))
    expect(() => inputsFrom(literalsOf(step.with))).not.toThrow()
    const used = [
      ...content.matchAll(new RegExp(`steps\\.${step.id}\\.outputs\\.([\\w-]+)`, 'g')),
    ].map(([, name]) => name)
    expect(Object.keys(ACTION.outputs)).toEqual(expect.arrayContaining(used))
  }
})

const guides = filesIn('docs/guides', '.md')

test("a guide's workflow is the example of the same name, without its opening comment", () => {
  const copies = guides
    .flatMap((path) => new Page(path).blocks)
    .filter(({ name }) => existsSync(`examples/${name}.yml`))
  expect(copies).not.toEqual([])
  const withoutOpeningComment = (text: string) => text.replace(/^(?:#.*\n)+/, '')
  for (const { name, text } of copies)
    expect(withoutOpeningComment(text)).toBe(withoutOpeningComment(example(name)))
})

test('a long test follows every guide', () => {
  const source = read('__tests__/product/examples/guides.long.test.ts')
  const followed = [...source.matchAll(/^follow\(guide\('(.*?)'\)/gm)].map(([, name]) => name)
  expect(followed.sort()).toEqual(guides.map((path) => basename(path, '.md')).sort())
})

test('the README links to every page of the manual', () => {
  const linked = [...read('README.md').matchAll(/\]\((docs\/[^)#]*)/g)].map(([, to]) => join(to))
  expect(filesIn('docs', '.md').filter((page) => !linked.includes(page))).toEqual([])
})

test('every line that installs from git has the flag that npm 12 needs', () => {
  const lines = pages.flatMap((page) => read(page).match(/^.*npm install .*github:.*$/gm) ?? [])
  expect(lines).not.toEqual([])
  expect(lines.filter((line) => !line.includes('--allow-git=all'))).toEqual([])
})

test('the workflow parser that checks the docs rejects a workflow with a mistake', () => {
  expect(problemsOf(parseWorkflow, asWorkflow('- usse: x'))).not.toEqual([])
})

test('action.yml is valid, and its defaults are what an empty input means', () => {
  expect(problemsOf(parseAction, read('action.yml'))).toEqual([])
  const defaults = Object.entries(ACTION.inputs).map(([name, input]) => [name, input.default ?? ''])
  expect(inputsFrom(literalsOf(Object.fromEntries(defaults)))).toEqual(inputsFrom({}))
})

test.each(pages)('the links of %s lead somewhere', (page) => {
  const anchorsOf = (path: string) =>
    [...read(path).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    )
  const broken = [...read(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g)].filter(
    ([, file, anchor]) => {
      const path = file ? join(dirname(page), file) : page
      return !existsSync(path) || (anchor && !anchorsOf(path).includes(anchor))
    },
  )
  expect(broken.map(([link]) => link)).toEqual([])
})
