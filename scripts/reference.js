// Writes docs/reference/inputs.md from action.yml and the table of inputs. With --check, fails if the page is out of date.
import { readFileSync, writeFileSync } from 'node:fs'
import { format } from 'prettier'
import ts from 'typescript'
import { parse } from 'yaml'

const PAGE = 'docs/reference/inputs.md'
const { inputs, outputs } = parse(readFileSync('action.yml', 'utf8'))

const { COMMANDS, INPUTS, inOrder } = await importTypeScript('src/action/input-table.ts')

function importTypeScript(path) {
  const compilerOptions = { module: 'esnext', target: 'es2022' }
  const { outputText } = ts.transpileModule(readFileSync(path, 'utf8'), { compilerOptions })
  return import(`data:text/javascript,${encodeURIComponent(outputText)}`)
}

const listed = (names) => names.map((name) => `\`${name}\``).join(', ')
const isForAll = (name) => INPUTS[name].usedBy.length === COMMANDS.length
const inputNames = Object.keys(inputs)

/** One sentence for each group of keys that share a value. */
function sentences(record = {}, sentence) {
  const keysByValue = new Map()
  for (const [key, value] of Object.entries(record)) {
    const text = listed([value].flat())
    keysByValue.set(text, [...(keysByValue.get(text) ?? []), key])
  }
  return [...keysByValue].map(([value, keys]) => sentence(listed(keys), value))
}

function whereItApplies(name) {
  const { usedBy, isStrict, values, needs, yieldsTo } = INPUTS[name]
  if (isForAll(name)) return 'For every command.'
  return [
    `For ${listed(inOrder(usedBy))}${isStrict ? '; any other command refuses it' : ''}.`,
    ...sentences(values, (given, commands) => `Only ${commands} take ${given}.`),
    ...sentences(needs, (commands, other) => `On ${commands} it needs ${other}.`),
    ...sentences(yieldsTo, (commands, other) => `On ${commands}, ${other} takes its place.`),
  ].join(' ')
}

const commandItems = COMMANDS.map((command) => {
  const own = inputNames.filter((name) => !isForAll(name) && INPUTS[name].usedBy.includes(command))
  return `- \`${command}\`: ${listed(own)}`
})
const inputItems = Object.entries(inputs).map(
  ([name, input]) =>
    `- \`${name}\`${input.default ? ` (\`${input.default}\`)` : ''}: ${input.description}\\\n  _${whereItApplies(name)}_`,
)
const outputItems = Object.entries(outputs).map(
  ([name, { description }]) => `- \`${name}\`: ${description}`,
)

const page = await format(
  `<!-- Generated from action.yml and src/action/input-table.ts by "npm run reference". -->

# Inputs and outputs

[Commands](commands.md) says what each command does with them.

## Inputs

Defaults are in brackets. An empty input counts as unset, except for \`token\`. Names and booleans may be in any letter case, with \`-\` for \`_\`.

${inputItems.join('\n')}

## Inputs by command

Every command uses ${listed(inputNames.filter(isForAll))}. Each also uses those below, and
[warns of any other, or refuses it](commands.md#inputs-that-a-command-does-not-use).

${commandItems.join('\n')}

## Outputs

An output that is too large for GitHub (500,000 characters), or a \`note\` that is not text, is left
empty, and the log says so. \`output-file\` has no such limit.

${outputItems.join('\n')}
`,
  { parser: 'markdown' },
)

if (!process.argv.includes('--check')) writeFileSync(PAGE, page)
else if (readFileSync(PAGE, 'utf8') !== page) {
  console.error(`${PAGE} is out of date. Run "npm run reference".`)
  process.exitCode = 1
}
