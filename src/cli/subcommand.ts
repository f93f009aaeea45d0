import { STRATEGIES, type Strategy } from '../notes/strategies.js'
import type { Arguments, OptionSpec, Syntax } from './options.js'
import type { Place } from './place.js'

export interface Subcommand extends Syntax {
  readsOnly?: boolean
  /** Even without `--remote`. */
  usesRemote?: boolean
  /** Throws an Exit for any code but 0. */
  run(args: Arguments, place: Place): Promise<void>
}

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
