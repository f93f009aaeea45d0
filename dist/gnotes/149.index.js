"use strict";
exports.id = 149;
exports.ids = [149];
exports.modules = {

/***/ 2149:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runPrePush: () => (/* binding */ runPrePush)
});

// EXTERNAL MODULE: ./src/commands/sync.ts
var sync = __webpack_require__(5435);
// EXTERNAL MODULE: ./src/git/notes-settings.ts
var notes_settings = __webpack_require__(711);
// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(1421);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
;// CONCATENATED MODULE: ./src/git/outer-push.ts


const MOST_ANCESTORS = 12;
function isUnderDryRun() {
    for (let pid = process.ppid, left = MOST_ANCESTORS; pid > 1 && left > 0; left--) {
        const { parent, args } = inspect(pid) ?? { parent: 0, args: [] };
        const start = /(?:^|\/)git-push$/.test(args[0] ?? '') ? 0 : args.indexOf('push');
        if (/(?:^|\/)git(?:-push)?$/.test(args[0] ?? '') && start >= 0)
            return saysDryRun(args.slice(start + 1));
        pid = parent;
    }
    return false;
}
function saysDryRun(args) {
    let isDry = false;
    for (let index = 0; index < args.length && args[index] !== '--'; index++) {
        const arg = args[index] ?? '';
        if (/^--(?:no-)?dr/.test(arg))
            isDry = !arg.startsWith('--no-');
        else if (/^-[^-o]*n/.test(arg))
            isDry = true;
        if (/^(?:-[^-o]*o|--push-option|--repo|--receive-pack|--exec)$/.test(arg))
            index++;
    }
    return isDry;
}
function inspect(pid) {
    try {
        const status = (0,external_node_fs_.readFileSync)(`/proc/${pid}/status`, 'utf8');
        const args = (0,external_node_fs_.readFileSync)(`/proc/${pid}/cmdline`, 'utf8').split('\0');
        return { parent: Number(/^PPid:\s*(\d+)/m.exec(status)?.[1]), args };
    }
    catch {
        if (!(0,external_node_fs_.existsSync)('/bin/ps'))
            return undefined;
        const { stdout } = (0,external_node_child_process_.spawnSync)('/bin/ps', ['-ww', '-o', 'ppid=', '-o', 'args=', '-p', `${pid}`], {
            encoding: 'utf8',
        });
        const [parent, ...args] = stdout.trim().split(/\s+/);
        return { parent: Number(parent), args };
    }
}

// EXTERNAL MODULE: ./src/git/transport/wording.ts
var wording = __webpack_require__(342);
// EXTERNAL MODULE: ./src/notes/errors.ts
var errors = __webpack_require__(5902);
// EXTERNAL MODULE: ./src/notes/ref-names.ts
var ref_names = __webpack_require__(8825);
// EXTERNAL MODULE: ./src/notes/text.ts
var notes_text = __webpack_require__(6502);
// EXTERNAL MODULE: ./src/render/transfers.ts
var transfers = __webpack_require__(2000);
// EXTERNAL MODULE: ./src/cli/terminal.ts
var terminal = __webpack_require__(1028);
// EXTERNAL MODULE: ./src/cli/tokens.ts
var tokens = __webpack_require__(302);
;// CONCATENATED MODULE: ./src/cli/subcommands/pre-push/run.ts










async function runPrePush(given, context) {
    const updates = process.stdin.isTTY ? [] : await (0,terminal/* readStdinLines */.Ow)();
    const pushesNotes = updates.some((line) => line.split(' ').at(-2)?.startsWith(ref_names/* NOTES_PREFIX */.Lg));
    if (pushesNotes || isUnderDryRun())
        return;
    const remote = (0,wording/* withoutCredentials */.ri)(given);
    try {
        const { result } = await (0,sync/* sync */.O)(context.local(), context.remote(given), {
            refs: [ref_names/* ALL_NOTES_REFS */.zL],
            except: (0,notes_settings/* privateRefs */.ws)(context.config),
            secrets: (0,tokens/* jobSecrets */.p)(),
            strategy: undefined,
            separator: notes_text/* DEFAULT_SEPARATOR */.W3,
            dryRun: false,
        });
        for (const line of (0,transfers/* describeTransfers */.YP)(result, { dryRun: false, remote }))
            (0,terminal/* complain */.cc)(`gnotes: ${line}`);
    }
    catch (error) {
        if ((0,errors/* hasCode */.up)(error, 'interrupted'))
            throw error;
        const [cause] = (0,errors/* messageOf */.bD)(error).split(/[.:]?\n|\. /, 1);
        (0,terminal/* warn */.R8)(`notes were not synced: ${cause ?? ''}. Run "gnotes sync --all ${remote}".`);
    }
}


/***/ })

};
;