import { Exit, print } from '../terminal.js'
import { Arguments, USAGE_ERROR, usageText, type Syntax } from './arguments.js'
import { withGlobals } from './global-options.js'
import { ALL_SYNTAXES, TOP } from './tables.js'

/** Maps names that git users tend to try, but that gnotes lacks, to the subcommand to suggest. */
const OTHER_NAMES = new Map(
  Object.entries({
    push: 'sync',
    pull: 'fetch',
    rm: 'remove',
    delete: 'remove',
    ls: 'list',
    init: 'setup',
    install: 'setup',
  }),
)

/** Runs the subcommand `help` or `completion`. */
export async function runManual(
  name: string,
  syntax: Syntax,
  subcommandArgs: readonly string[],
): Promise<void> {
  const args = new Arguments(withGlobals(syntax), subcommandArgs)
  args.allowOperands(1)
  const [topic] = args.operands
  if (name === 'completion') {
    if (topic !== 'bash' && topic !== 'zsh') throw args.misuse('name the shell: bash or zsh')
    print((await import('./completion.js'))[topic]())
    return
  }
  const explained = ALL_SYNTAXES.get(topic ?? '')
  if (topic !== undefined && !explained) throw unknownSubcommand(topic)
  print(usageText(explained ? withGlobals(explained) : TOP))
}

/** Returns git's error for an unknown subcommand, followed by a suggestion of a similar name. */
export function unknownSubcommand(name: string): Exit {
  const typed = name.toLowerCase()
  const [nearest] = [...ALL_SYNTAXES.keys(), ...OTHER_NAMES.keys()]
    .map((known) => ({
      known,
      cost: typed.length > 2 && known.startsWith(typed) ? 1 : distance(typed, known),
    }))
    .filter(({ cost }) => cost <= (typed.length > 4 ? 2 : 1))
    .sort((a, b) => a.cost - b.cost)
  const meant = nearest && (OTHER_NAMES.get(nearest.known) ?? nearest.known)
  const advice = meant
    ? `Did you mean "gnotes ${meant}"? ${ALL_SYNTAXES.get(meant)?.summary ?? ''}`
    : 'Run "gnotes help" for the subcommands.'
  return new Exit(
    USAGE_ERROR,
    `error: unknown subcommand: \`${name}'\n${usageText({ usage: TOP.usage, options: [], footer: advice })}`,
  )
}

/** Returns how many letters must be added, dropped, changed or swapped to turn `from` into `to`. */
function distance(from: string, to: string): number {
  const rows = [Array.from({ length: to.length + 1 }, (_, column) => column)]
  const at = (row: number, column: number): number => rows[row]?.[column] ?? Infinity
  for (let row = 1; row <= from.length; row++) {
    const costs = [row]
    rows.push(costs)
    for (let column = 1; column <= to.length; column++) {
      const isSwap = from[row - 1] === to[column - 2] && from[row - 2] === to[column - 1]
      const changed = at(row - 1, column - 1) + Number(from[row - 1] !== to[column - 1])
      costs.push(
        Math.min(
          changed,
          at(row - 1, column) + 1,
          at(row, column - 1) + 1,
          isSwap ? at(row - 2, column - 2) + 1 : Infinity,
        ),
      )
    }
  }
  return at(from.length, to.length)
}
