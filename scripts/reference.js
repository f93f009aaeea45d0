// Writes docs/reference.md from action.yml. With --check, fails if the page is out of date.
import { readFileSync, writeFileSync } from 'node:fs'
import { format } from 'prettier'
import { parse } from 'yaml'

const PAGE = 'docs/reference.md'
const { inputs, outputs } = parse(readFileSync('action.yml', 'utf8'))

const inputItems = Object.entries(inputs).map(
  ([name, input]) =>
    `- \`${name}\`${input.default ? ` (\`${input.default}\`)` : ''}: ${input.description}`,
)
const outputItems = Object.entries(outputs).map(
  ([name, { description }]) => `- \`${name}\`: ${description}`,
)

const page = await format(
  `<!-- Generated from action.yml by "npm run reference". -->

# Inputs and outputs

[Commands](commands.md) says what each command does with them.

## Inputs

Defaults are in brackets. An empty input counts as unset, except for \`token\`. Names and booleans may be in any letter case, with \`-\` for \`_\`.

${inputItems.join('\n')}

## Outputs

An output that is too large for GitHub (500,000 characters), or a \`note\` that is not text, is left
empty, and the log says so. \`output-file\` has no such limit.

${outputItems.join('\n')}
`,
  { parser: 'markdown' },
)

if (!process.argv.includes('--check')) writeFileSync(PAGE, page)
else if (readFileSync(PAGE, 'utf8') !== page) {
  console.error(`${PAGE} does not match action.yml. Run "npm run reference".`)
  process.exitCode = 1
}
