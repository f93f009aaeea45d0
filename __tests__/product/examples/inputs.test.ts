import { expect, test } from '@jest/globals'
import { readdirSync, readFileSync } from 'node:fs'
import { parse } from 'yaml'
import { inputsFrom } from '../../rig/in-process.js'

const isLiteral = (value: unknown) => !String(value).includes('${{')
const TEXTS = ['message', 'file', 'key', 'object', 'from', 'range', 'checks', 'where', 'field']

test.each(readdirSync('examples').filter((name) => name.endsWith('.yml')))(
  '%s gives no input that its command ignores',
  (name) => {
    const { jobs } = parse(readFileSync(`examples/${name}`, 'utf8'))
    const steps = Object.values(jobs)
      .flatMap((job) => job.steps)
      .filter((step) => step.uses?.includes('git-notes-action') && isLiteral(step.with.command))
    const warnings = []
    for (const step of steps) {
      // Expressions are not evaluated here, so they are kept only for inputs that take any text.
      const given = Object.entries(step.with).filter(
        ([input, value]) => isLiteral(value) || TEXTS.includes(input),
      )
      inputsFrom(Object.fromEntries(given), (message) => void warnings.push(message))
    }
    expect(warnings).toEqual([])
  },
)
