import { shellWord } from '../../base/shell-word.js'
import { STRATEGIES } from '../../notes/strategies.js'
import type { OptionSpec, Syntax } from './arguments.js'
import { GLOBAL_OPTIONS, withGlobals } from './global-options.js'
import { ALL_SYNTAXES } from './tables.js'

const REVISIONS =
  'echo HEAD; git for-each-ref --format="%(refname:short)" refs/heads refs/tags refs/remotes'
const FILES = 'files'

/**
 * Each row pairs a placeholder from the help, such as `<remote>`, with the shell command that lists
 * its completions, such as `git remote`.
 */
const CHOICES: [RegExp, string][] = [
  [/<notes-ref>/, 'git for-each-ref --format="%(refname:lstrip=2)" refs/notes'],
  [/<name or URL>|<remote>/, 'git remote'],
  [/<object>|<commit>|<range>|<from>/, REVISIONS],
  [/^<strategy>/, `echo ${STRATEGIES.join(' ')}`],
  [/^help /, `echo ${[...ALL_SYNTAXES.keys()].join(' ')}`],
  [/^completion /, 'echo bash zsh'],
  [/<file>|<glob>|<data\.js>/, FILES],
]

function choicesFor(text: string): string {
  return CHOICES.find(([pattern]) => pattern.test(text))?.[1] ?? 'true'
}

function optionsOf(syntax: Syntax): OptionSpec[] {
  return [...syntax.options, ...(withGlobals(syntax).inherited ?? [])]
}

function spellings({ long, short, positiveOnly, value }: OptionSpec): string[] {
  const isNegatable = !positiveOnly && !value?.startsWith('<')
  return [`--${long}`, ...(short ? [`-${short}`] : []), ...(isNegatable ? [`--no-${long}`] : [])]
}

/**
 * Returns shell code that decides what to complete. The code reads `$sub` (the subcommand),
 * `$before` (the previous word) and `$current` (the word being typed). It either sets `$choices` to
 * a command that lists the completions, or sets `$offers` to the completions themselves.
 */
function decision(describe: (word: string, help: string) => string): string {
  const arm = (name: string, options: readonly OptionSpec[], operands: string): string => {
    const valued = options.filter(({ value }) => value?.startsWith('<'))
    const words = options.flatMap((option) =>
      spellings(option).map((word) => describe(word, option.help)),
    )
    return [
      `    ${name})`,
      `      case $before in`,
      ...valued.map(
        (option) =>
          `        ${spellings(option).join('|')}) choices=${shellWord(choicesFor(option.value ?? ''))} ;;`,
      ),
      `        *) case $current in -*) offers=(${words.join(' ')}) ;; *) ${operands} ;; esac ;;`,
      `      esac ;;`,
    ].join('\n')
  }
  const names = [...ALL_SYNTAXES].map(([name, { summary = '' }]) => describe(name, summary))
  const arms = [...ALL_SYNTAXES].map(([name, syntax]) =>
    arm(name, optionsOf(syntax), `choices=${shellWord(choicesFor(syntax.usage.join(' ')))}`),
  )
  return [
    '  case $sub in',
    arm("''", GLOBAL_OPTIONS, `offers=(${names.join(' ')})`),
    ...arms,
    '  esac',
  ].join('\n')
}

/**
 * Returns shell code that sets `$sub` to the subcommand among the words typed so far, skipping
 * global options and their values.
 */
function findSubcommand(): string {
  const valued = GLOBAL_OPTIONS.filter(({ value }) => value).map(({ long }) => `--${long}`)
  return `  for word in "\${earlier[@]}"; do
    case $word in
      ${valued.join('|')}|'=') skip=1 ;;
      -*) ;;
      *) if [ -n "$skip" ]; then skip=; else sub=$word; break; fi ;;
    esac
  done`
}

export function bash(): string {
  return `_gnotes() {
  local current=\${COMP_WORDS[COMP_CWORD]} before=\${COMP_WORDS[COMP_CWORD-1]}
  local earlier=("\${COMP_WORDS[@]:1:COMP_CWORD-1}") offers=() choices= word= sub= skip=
  # Bash splits --ref=x into three words.
  if [ "$current" = = ]; then current=; elif [ "$before" = = ]; then before=\${COMP_WORDS[COMP_CWORD-2]}; fi
${findSubcommand()}
${decision((word) => word)}
  COMPREPLY=()
  if [ "$choices" = ${FILES} ]; then compopt -o default 2>/dev/null; return 0; fi
  # Not compgen -W, which would run what a ref's name holds.
  while read -r word; do
    case $word in "$current"?*|"$current") [ -z "$word" ] || COMPREPLY+=("$(printf %q "$word")") ;; esac
  done < <(printf '%s\\n' "\${offers[@]}"; eval "$choices" 2>/dev/null | tr ' ' '\\n')
}
complete -F _gnotes gnotes`
}

export function zsh(): string {
  return `#compdef gnotes
_gnotes() {
  local current=\${words[CURRENT]} before=\${words[CURRENT-1]} choices= word= sub= skip=
  local -a earlier offers
  earlier=("\${(@)words[2,CURRENT-1]}")
  if [[ $current == --*=* ]]; then before=\${current%%=*}; compset -P 1 '*='; fi
${findSubcommand()}
${decision((word, help) => shellWord(`${word}:${help}`))}
  if [[ $choices == ${FILES} ]]; then _files
  elif [[ -n $choices ]]; then compadd -- $(eval "$choices" 2>/dev/null)
  else _describe gnotes offers
  fi
}
if [[ \${funcstack[1]} == _gnotes ]]; then _gnotes "$@"; else compdef _gnotes gnotes; fi`
}
