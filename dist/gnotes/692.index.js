"use strict";
exports.id = 692;
exports.ids = [692];
exports.modules = {

/***/ 6692:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runSetup: () => (/* binding */ runSetup)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/notes/ref-names.ts
var ref_names = __webpack_require__(8825);
// EXTERNAL MODULE: ./src/cli/terminal.ts
var terminal = __webpack_require__(1028);
// EXTERNAL MODULE: ./src/git/quoting.ts
var quoting = __webpack_require__(7227);
;// CONCATENATED MODULE: ./src/cli/subcommands/setup/hook.ts




const NAME = 'pre-push';
const MARK = '# Installed by "gnotes setup".';
const EARLIER = 'gnotes-hooks';
const MADE_FOLDER = '# The folder was made for it.';
const HOOK_LINE = 'gnotes pre-push "$@" || true';
class Hook {
    folder;
    path;
    earlierFolder;
    earlier;
    constructor(commonDir) {
        this.folder = (0,external_node_path_.join)(commonDir, 'hooks');
        this.path = (0,external_node_path_.join)(this.folder, NAME);
        this.earlierFolder = (0,external_node_path_.join)(commonDir, EARLIER);
        this.earlier = (0,external_node_path_.join)(this.earlierFolder, NAME);
    }
    check() {
        if (this.ownOptions() !== undefined || !isThere(this.path) || !isThere(this.earlier))
            return;
        throw (0,terminal/* fatal */.h2)(`${this.path} has been replaced since "gnotes setup", which kept the hook before that as ${this.earlier}.\n` +
            'Remove the one that you do not need, and run it again.');
    }
    install() {
        const old = this.ownOptions();
        const script = hookScript(old?.includes(MADE_FOLDER) ?? !(0,external_node_fs_.existsSync)(this.folder));
        if (old === script)
            return [];
        const movesOne = old === undefined && isThere(this.path);
        if (movesOne)
            this.moveAside();
        (0,external_node_fs_.mkdirSync)(this.folder, { recursive: true });
        (0,external_node_fs_.writeFileSync)(this.path, script, { mode: 0o755 });
        return [
            ...(movesOne
                ? [`Moved your pre-push hook to ${this.earlier}. It still runs first, and can stop a push.`]
                : []),
            `Installed ${this.path}, so that "git push" merges and publishes every notes ref.`,
        ];
    }
    remove() {
        const script = this.ownOptions();
        if (script === undefined && isThere(this.path))
            return isThere(this.earlier)
                ? [`Left ${this.path} alone, as it is not ours. The hook before ours is ${this.earlier}.`]
                : [];
        const changes = script === undefined ? [] : [`Removed ${this.path}.`];
        (0,external_node_fs_.rmSync)(this.path, { force: true });
        if (isThere(this.earlier)) {
            (0,external_node_fs_.renameSync)(this.earlier, this.path);
            changes.push('Put your earlier pre-push hook back.');
        }
        (0,external_node_fs_.rmSync)(this.earlierFolder, { recursive: true, force: true });
        if (script?.includes(MADE_FOLDER) && (0,external_node_fs_.readdirSync)(this.folder).length === 0)
            (0,external_node_fs_.rmdirSync)(this.folder);
        return changes;
    }
    ownOptions() {
        const text = (0,external_node_fs_.lstatSync)(this.path, { throwIfNoEntry: false })?.isFile()
            ? (0,external_node_fs_.readFileSync)(this.path, 'utf8')
            : '';
        return text.includes(MARK) ? text : undefined;
    }
    moveAside() {
        (0,external_node_fs_.mkdirSync)(this.earlierFolder, { recursive: true });
        (0,external_node_fs_.renameSync)(this.path, this.earlier);
        for (const name of (0,external_node_fs_.readdirSync)(this.folder).filter((one) => !one.endsWith('.sample'))) {
            try {
                (0,external_node_fs_.symlinkSync)((0,external_node_path_.join)('..', 'hooks', name), (0,external_node_path_.join)(this.earlierFolder, name));
            }
            catch {
            }
        }
    }
}
function isThere(path) {
    return (0,external_node_fs_.lstatSync)(path, { throwIfNoEntry: false }) !== undefined;
}
function hookScript(madeFolder) {
    const [node, script] = [process.execPath, process.argv[1] ?? ''].map((path) => (0,quoting/* shellWord */.r)(path.replaceAll('\\', '/')));
    return `#!/bin/sh
${MARK} "gnotes setup --undo" takes it out again.${madeFolder ? `\n${MADE_FOLDER}` : ''}
updates=$(cat)
input() { [ -z "$updates" ] || printf '%s\\n' "$updates"; }
earlier="$(dirname "$0")/../${EARLIER}/${NAME}"
if [ -x "$earlier" ]; then input | "$earlier" "$@" || exit; fi
if command -v gnotes >/dev/null 2>&1; then
  input | gnotes pre-push "$@"
elif [ -x ${node ?? ''} ] && [ -f ${script ?? ''} ]; then
  input | ${node ?? ''} ${script ?? ''} pre-push "$@"
else
  echo 'warning: notes were not synced: gnotes is not installed.' >&2
fi
exit 0
`;
}

;// CONCATENATED MODULE: ./src/cli/subcommands/setup/run.ts





const RECORD = 'gnotes.added';
async function runSetup({ git, config }, { undo }) {
    const paths = ['rev-parse', '--path-format=absolute', '--git-common-dir', '--git-path', 'hooks'];
    const [commonDir = '', hooksInUse = ''] = await git.lines(paths);
    const hook = new Hook(commonDir);
    const setting = (...args) => git.output(['config', '--local', ...args]);
    if (undo) {
        const added = config.all(RECORD).map((entry) => entry.split(/=(.*)/s, 2));
        for (const entry of added)
            await git.run(['config', '--local', '--fixed-value', '--unset-all', ...entry]);
        if (added.length > 0)
            await setting('--unset-all', RECORD);
        const changes = [
            ...added.map((entry) => `Removed the setting ${entry.join(' = ')}.`),
            ...hook.remove(),
        ];
        (0,terminal/* printAll */.ry)(changes.length > 0 ? changes : ['Nothing to undo.']);
        return;
    }
    const isElsewhere = (0,external_node_path_.resolve)(hooksInUse) !== (0,external_node_path_.resolve)(hook.folder) ||
        (0,external_node_fs_.lstatSync)(hook.folder, { throwIfNoEntry: false })?.isSymbolicLink();
    if (!isElsewhere)
        hook.check();
    const isOff = (key) => config.isOff(key);
    const lacks = (key) => !config.all(key).includes(ref_names/* ALL_NOTES_REFS */.zL);
    const wanted = [
        ['notes.displayRef', ref_names/* ALL_NOTES_REFS */.zL, lacks, '"git log" shows all notes'],
        ['notes.rewriteRef', ref_names/* ALL_NOTES_REFS */.zL, lacks, 'notes follow an amend or a rebase'],
        ['notes.rewrite.amend', 'true', isOff, 'notes follow an amend'],
        ['notes.rewrite.rebase', 'true', isOff, 'notes follow a rebase'],
    ];
    const changes = [];
    for (const [key, value, , effect] of wanted.filter(([name, , isNeeded]) => isNeeded(name))) {
        await setting('--add', RECORD, `${key}=${value}`);
        await setting('--add', key, value);
        changes.push(`Set ${key} = ${value}, so that ${effect}.`);
    }
    if (!isElsewhere)
        changes.push(...hook.install());
    (0,terminal/* printAll */.ry)([
        ...(changes.length > 0 ? changes : ['Nothing to change: this repository is set up.']),
        ...(isElsewhere
            ? [
                `Hooks are managed in ${hooksInUse}, which is left alone. Add this line to your pre-push hook:`,
                `    ${HOOK_LINE}`,
            ]
            : []),
        ...(changes.length > 0
            ? ['To keep a notes ref to yourself: git config --add gnotes.private <name>']
            : []),
    ]);
}


/***/ })

};
;