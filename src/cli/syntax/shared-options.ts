import { MAX_OBJECTS } from '../../notes/limits.js'
import { STRATEGIES, type Strategy } from '../../notes/strategies.js'
import type { Arguments, OptionSpec } from './arguments.js'

export const STRATEGY_OPTION: OptionSpec = {
  long: 'strategy',
  short: 's',
  value: '<strategy>',
  help: STRATEGIES.join(', '),
}

export function strategyOption(args: Arguments): Strategy | undefined {
  const name = args.text('strategy')
  const strategy = STRATEGIES.find((known) => known === name)
  if (name !== undefined && !strategy) throw args.misuse(`unknown -s/--strategy: ${name}`)
  return strategy
}

export const WHERE_OPTION: OptionSpec = {
  long: 'where',
  value: '<condition>',
  help: 'only notes with, say, "status == passed"; repeatable',
  isOurs: true,
  positiveOnly: true,
}

export function countOption(args: Arguments, name: string): number | undefined {
  const given = args.text(name)
  if (given === undefined) return undefined
  if (/^\d+$/.test(given) && Number(given) <= MAX_OBJECTS) return Number(given)
  throw args.misuse(`--${name} takes a whole number from 0 to ${MAX_OBJECTS}, not '${given}'`)
}

export const URL_OPTION: OptionSpec = {
  long: 'url',
  value: '<address>',
  help: "the repository's web address, for links; else the remote's",
}

export const JSON_OPTION: OptionSpec = {
  long: 'json',
  help: 'print [{object, ref, note}]',
  isOurs: true,
  positiveOnly: true,
}
