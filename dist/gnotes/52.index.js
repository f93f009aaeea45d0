"use strict";
exports.id = 52;
exports.ids = [52];
exports.modules = {

/***/ 9052:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   bash: () => (/* binding */ bash),
/* harmony export */   zsh: () => (/* binding */ zsh)
/* harmony export */ });
/* harmony import */ var _base_shell_word_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6124);
/* harmony import */ var _notes_strategies_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(888);
/* harmony import */ var _global_options_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(538);
/* harmony import */ var _tables_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4672);




const REVISIONS = 'echo HEAD; git for-each-ref --format="%(refname:short)" refs/heads refs/tags refs/remotes';
const FILES = 'files';
const CHOICES = [
    [/<notes-ref>/, 'git for-each-ref --format="%(refname:lstrip=2)" refs/notes'],
    [/<name or URL>|<remote>/, 'git remote'],
    [/<object>|<commit>|<range>|<from>/, REVISIONS],
    [/^<strategy>/, `echo ${_notes_strategies_js__WEBPACK_IMPORTED_MODULE_0__/* .STRATEGIES */ .YL.join(' ')}`],
    [/^help /, `echo ${[..._tables_js__WEBPACK_IMPORTED_MODULE_2__/* .ALL_SYNTAXES */ .a7.keys()].join(' ')}`],
    [/^completion /, 'echo bash zsh'],
    [/<file>|<glob>|<data\.js>/, FILES],
];
function choicesFor(text) {
    return CHOICES.find(([pattern]) => pattern.test(text))?.[1] ?? 'true';
}
function optionsOf(syntax) {
    return [...syntax.options, ...((0,_global_options_js__WEBPACK_IMPORTED_MODULE_1__/* .withGlobals */ .V)(syntax).inherited ?? [])];
}
function spellings({ long, short, positiveOnly, value }) {
    const isNegatable = !positiveOnly && !value?.startsWith('<');
    return [`--${long}`, ...(short ? [`-${short}`] : []), ...(isNegatable ? [`--no-${long}`] : [])];
}
function decision(describe) {
    const arm = (name, options, operands) => {
        const valued = options.filter(({ value }) => value?.startsWith('<'));
        const words = options.flatMap((option) => spellings(option).map((word) => describe(word, option.help)));
        return [
            `    ${name})`,
            `      case $before in`,
            ...valued.map((option) => `        ${spellings(option).join('|')}) choices=${(0,_base_shell_word_js__WEBPACK_IMPORTED_MODULE_3__/* .shellWord */ .r)(choicesFor(option.value ?? ''))} ;;`),
            `        *) case $current in -*) offers=(${words.join(' ')}) ;; *) ${operands} ;; esac ;;`,
            `      esac ;;`,
        ].join('\n');
    };
    const names = [..._tables_js__WEBPACK_IMPORTED_MODULE_2__/* .ALL_SYNTAXES */ .a7].map(([name, { summary = '' }]) => describe(name, summary));
    const arms = [..._tables_js__WEBPACK_IMPORTED_MODULE_2__/* .ALL_SYNTAXES */ .a7].map(([name, syntax]) => arm(name, optionsOf(syntax), `choices=${(0,_base_shell_word_js__WEBPACK_IMPORTED_MODULE_3__/* .shellWord */ .r)(choicesFor(syntax.usage.join(' ')))}`));
    return [
        '  case $sub in',
        arm("''", _global_options_js__WEBPACK_IMPORTED_MODULE_1__/* .GLOBAL_OPTIONS */ .P, `offers=(${names.join(' ')})`),
        ...arms,
        '  esac',
    ].join('\n');
}
function findSubcommand() {
    const valued = _global_options_js__WEBPACK_IMPORTED_MODULE_1__/* .GLOBAL_OPTIONS */ .P.filter(({ value }) => value).map(({ long }) => `--${long}`);
    return `  for word in "\${earlier[@]}"; do
    case $word in
      ${valued.join('|')}|'=') skip=1 ;;
      -*) ;;
      *) if [ -n "$skip" ]; then skip=; else sub=$word; break; fi ;;
    esac
  done`;
}
function bash() {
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
complete -F _gnotes gnotes`;
}
function zsh() {
    return `#compdef gnotes
_gnotes() {
  local current=\${words[CURRENT]} before=\${words[CURRENT-1]} choices= word= sub= skip=
  local -a earlier offers
  earlier=("\${(@)words[2,CURRENT-1]}")
  if [[ $current == --*=* ]]; then before=\${current%%=*}; compset -P 1 '*='; fi
${findSubcommand()}
${decision((word, help) => (0,_base_shell_word_js__WEBPACK_IMPORTED_MODULE_3__/* .shellWord */ .r)(`${word}:${help}`))}
  if [[ $choices == ${FILES} ]]; then _files
  elif [[ -n $choices ]]; then compadd -- $(eval "$choices" 2>/dev/null)
  else _describe gnotes offers
  fi
}
if [[ \${funcstack[1]} == _gnotes ]]; then _gnotes "$@"; else compdef _gnotes gnotes; fi`;
}


/***/ })

};
;