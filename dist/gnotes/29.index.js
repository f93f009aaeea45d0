"use strict";
exports.id = 29;
exports.ids = [29];
exports.modules = {

/***/ 7029:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runSetup: () => (/* binding */ runSetup),
  undoSetup: () => (/* binding */ undoSetup)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(4758);
// EXTERNAL MODULE: ./src/commands/fetch.ts + 1 modules
var fetch = __webpack_require__(6516);
// EXTERNAL MODULE: ./src/git/notes-settings.ts
var notes_settings = __webpack_require__(711);
// EXTERNAL MODULE: ./src/git/repository.ts
var repository = __webpack_require__(5986);
// EXTERNAL MODULE: ./src/git/transport/urls.ts
var urls = __webpack_require__(2538);
// EXTERNAL MODULE: ./src/git/transport/wording.ts
var wording = __webpack_require__(342);
// EXTERNAL MODULE: ./src/git/version.ts
var version = __webpack_require__(7280);
// EXTERNAL MODULE: ./src/notes/ref-names.ts
var ref_names = __webpack_require__(8825);
// EXTERNAL MODULE: ./src/render/transfers.ts
var transfers = __webpack_require__(2000);
// EXTERNAL MODULE: ./src/cli/terminal.ts
var terminal = __webpack_require__(1028);
// EXTERNAL MODULE: ./src/cli/travel/added-settings.ts
var added_settings = __webpack_require__(6775);
// EXTERNAL MODULE: ./src/cli/travel/chosen-remote.ts
var chosen_remote = __webpack_require__(8452);
// EXTERNAL MODULE: ./src/cli/travel/hook-file.ts
var hook_file = __webpack_require__(4843);
// EXTERNAL MODULE: ./src/cli/travel/hook-script.ts
var hook_script = __webpack_require__(5222);
// EXTERNAL MODULE: ./src/cli/travel/hook-site.ts
var hook_site = __webpack_require__(6470);
// EXTERNAL MODULE: ./src/cli/travel/obstacles.ts
var travel_obstacles = __webpack_require__(1805);
// EXTERNAL MODULE: ./src/cli/travel/own-files.ts
var own_files = __webpack_require__(9349);
// EXTERNAL MODULE: ./src/cli/travel/shared-refs.ts
var shared_refs = __webpack_require__(7705);
// EXTERNAL MODULE: ./src/cli/travel/travel.ts
var travel = __webpack_require__(3747);
// EXTERNAL MODULE: ./src/git/git.ts + 2 modules
var git_git = __webpack_require__(7639);
// EXTERNAL MODULE: ./src/git/hooks.ts
var hooks = __webpack_require__(384);
// EXTERNAL MODULE: ./src/cli/travel/included-settings.ts
var included_settings = __webpack_require__(1453);
;// CONCATENATED MODULE: ./src/cli/subcommands/setup/settings.ts







async function applySettings({ git, config }, commonDir, remote, { holdsHook }) {
    const isFileNew = (0,included_settings/* writeIncludedSettings */.Re)(config, commonDir, { holdsHook });
    const outdated = (0,added_settings/* addedSettings */.W0)(config).filter(([, value]) => value === ref_names/* ALL_NOTES_REFS */.zL);
    for (const setting of outdated)
        await removeAddedSetting(git, setting);
    const wanted = ['notes.rewrite.amend', 'notes.rewrite.rebase']
        .filter((key) => config.isOff(key))
        .map((key) => [key, 'true']);
    if (!config.all('include.path').includes(own_files/* INCLUDED_SETTINGS */.Rx))
        wanted.push(['include.path', own_files/* INCLUDED_SETTINGS */.Rx]);
    for (const [key, value] of wanted) {
        await git.output(['config', '--local', '--add', added_settings/* ADDED_SETTINGS_KEY */.v6, `${key}=${value}`]);
        await git.output(['config', '--local', '--add', key, value]);
    }
    const isRemoteNew = remote !== undefined && remote !== (0,chosen_remote/* chosenRemote */.D9)(config);
    if (isRemoteNew) {
        await removeRefspec(git, config);
        await git.output(['config', '--local', '--add', `remote.${remote}.fetch`, chosen_remote/* NOTES_REFSPEC */.Np]);
    }
    return isFileNew || isRemoteNew || outdated.length + wanted.length > 0;
}
async function removeSettings({ git, config }) {
    const added = (0,added_settings/* addedSettings */.W0)(config);
    for (const setting of added)
        await removeAddedSetting(git, setting);
    const remote = (0,chosen_remote/* chosenRemote */.D9)(config);
    await removeRefspec(git, config);
    const refspecs = remote === undefined ? [] : [[`remote.${remote}.fetch`, chosen_remote/* NOTES_REFSPEC */.Np]];
    return [...added, ...refspecs].map((setting) => `Removed the setting ${setting.join(' = ')}.`);
}
async function removeAddedSetting(git, [key, value]) {
    await unset(git, key, value);
    await unset(git, added_settings/* ADDED_SETTINGS_KEY */.v6, `${key}=${value}`);
}
async function removeRefspec(git, config) {
    const remote = (0,chosen_remote/* chosenRemote */.D9)(config);
    if (remote !== undefined)
        await unset(git, `remote.${remote}.fetch`, chosen_remote/* NOTES_REFSPEC */.Np);
    const deletions = await git.output(['for-each-ref', '--format=delete %(refname)', chosen_remote/* FETCHED_PREFIX */.Rj]);
    if (deletions.length > 0)
        await git.with({ config: (0,hooks/* noHooks */.s)(config) }).output(['update-ref', '--stdin'], deletions);
}
async function unset(git, key, value) {
    const args = ['config', '--local', '--fixed-value', '--unset-all', key, value];
    const result = await git.run(args);
    const IS_NOT_SET = 5;
    if (result.code !== 0 && result.code !== IS_NOT_SET)
        throw new git_git/* GitError */.XS(args, result);
}

;// CONCATENATED MODULE: ./src/cli/subcommands/setup/version-1.ts




const NAMES = ['pre-push', 'pre-push.legacy', 'pre-push.old'];
const MANAGERS = ['File generated by pre-commit', 'call_lefthook'];
function removeVersion1Hook(commonDir) {
    const paths = NAMES.map((name) => (0,external_node_path_.join)(commonDir, 'hooks', name));
    const [prePush = ''] = paths;
    const earlierFolder = (0,external_node_path_.join)(commonDir, 'gnotes-hooks');
    const earlier = (0,external_node_path_.join)(earlierFolder, 'pre-push');
    const removed = paths.filter(hook_file/* removeHookFile */.s$);
    const changes = removed.map((path) => `Removed ${path}.`);
    const isInstalledAgain = MANAGERS.some((mark) => (0,own_files/* textAt */.$6)(earlier).includes(mark) && (0,own_files/* textAt */.$6)(prePush).includes(mark));
    if ((0,own_files/* isThere */.$B)(earlier) && !isInstalledAgain) {
        const home = (0,own_files/* isThere */.$B)(prePush) ? removed[0] : prePush;
        if (home === undefined)
            return [
                ...changes,
                `Left ${prePush} alone, as it is not ours. The hook before ours is ${earlier}.`,
            ];
        (0,external_node_fs_.renameSync)(earlier, home);
        changes.push(`Put your earlier pre-push hook back as ${home}.`);
    }
    (0,external_node_fs_.rmSync)(earlierFolder, { recursive: true, force: true });
    return changes;
}

;// CONCATENATED MODULE: ./src/cli/subcommands/setup/run.ts























const PER_WORKTREE = 'Each worktree has its own such folder. In another one, run "gnotes setup" too, or use "gnotes sync --all".';
const COST = [
    'The hook adds about 10 to 30 ms for each commit of a rebase. On Windows that is unmeasured, and probably much more.',
    'To do without it, run "gnotes setup --undo", and "gnotes sync --all" whenever you want to exchange notes.',
];
async function runSetup(context, named) {
    const local = context.local();
    const { repository } = local;
    const { config } = repository;
    const remote = remoteToChoose(config, named);
    const site = await (0,hook_site/* findHookSite */.Q)(repository);
    const placement = await placementAt(site, repository.git);
    const shared = await shared_refs/* SharedRefs */.K.open(local, remote ?? '');
    if ((0,added_settings/* rewritesAllRefs */.Lz)(config))
        shared.markUpgradeFromVersion1();
    if (remote !== ((0,chosen_remote/* chosenRemote */.D9)(config) ?? (0,chosen_remote/* defaultRemote */.k$)(config)))
        shared.forget();
    const migrated = removeVersion1Hook(site.commonDir);
    const changes = [
        await applySettings(repository, site.commonDir, remote, {
            holdsHook: placement === 'settings',
        }),
        (0,hook_file/* writeHookFile */.lU)((0,external_node_path_.join)(site.commonDir, own_files/* CALLED_SCRIPT */.Eu)),
        placement === 'file' && (0,hook_file/* writeHookFile */.lU)(site.path),
        placement === 'settings' && (await removeHookFiles(repository, site)).length > 0,
    ];
    const isChanged = migrated.length > 0 || changes.includes(true);
    (0,terminal/* printAll */.ry)([
        ...migrated,
        ...(isChanged ? [] : ['Nothing to change: this clone is set up.']),
        ...describeTravel(config, remote),
        ...describeHook(site, placement),
        ...COST,
    ]);
    await warnOfObstacles(repository.git);
    for (const writer of (0,chosen_remote/* remotesWriting */.u2)(config, ref_names/* DEFAULT_NOTES_REF */.wm))
        (0,terminal/* warn */.R8)(`a refspec of ${writer} fetches straight into refs/notes/, which can overwrite or prune your notes. Take it out of remote.${writer}.fetch.`);
    if (remote !== undefined)
        await fetchFirstNotes(context, remote);
}
async function warnOfObstacles(git) {
    const withNewSettings = await repository/* Repository */.L.open(git);
    const site = await (0,hook_site/* findHookSite */.Q)(withNewSettings);
    const obstacles = (await (0,travel_obstacles/* findObstacles */.AT)(withNewSettings, site)).filter((obstacle) => obstacle !== (0,travel_obstacles/* lostHook */.of)(site));
    (0,travel_obstacles/* rememberObstacles */.U7)(obstacles, site);
    obstacles.forEach(terminal/* warn */.R8);
}
async function removeHookFiles(repository, site) {
    const defaultPath = (0,external_node_path_.join)(site.commonDir, 'hooks', hook_script/* HOOK_NAME */.mm);
    const paths = [site.path, defaultPath, ...(await (0,hook_site/* hookPathsOfWorktrees */.Rt)(repository))];
    return [`${defaultPath}.old`, ...paths.map(hook_file/* pausedPath */.iQ), ...paths].filter(hook_file/* removeHookFile */.s$);
}
async function undoSetup(repository) {
    const site = await (0,hook_site/* findHookSite */.Q)(repository);
    const { commonDir } = site;
    const changes = [
        ...(await removeSettings(repository)),
        ...(await removeHookFiles(repository, site)).map((removed) => `Removed ${removed}.`),
        ...removeVersion1Hook(commonDir),
    ];
    (0,external_node_fs_.rmSync)((0,external_node_path_.join)(commonDir, own_files/* OWN_FOLDER */.w5), { recursive: true, force: true });
    (0,terminal/* printAll */.ry)(changes.length > 0 ? changes : ['Nothing to undo.']);
}
function remoteToChoose(config, named) {
    const names = (0,urls/* remoteNames */.RS)(config);
    const remote = named ?? (0,chosen_remote/* chosenRemote */.D9)(config) ?? (0,chosen_remote/* defaultRemote */.k$)(config);
    if (remote === undefined ? names.length === 0 : names.includes(remote))
        return remote;
    const cause = named === undefined
        ? 'this clone has several remotes, and no "origin"'
        : `${(0,errors/* quoted */.TL)((0,wording/* withoutCredentials */.ri)(named))} is no remote of this clone`;
    const remedy = names.length > 0
        ? `Run "gnotes setup <remote>" with one of: ${names.join(', ')}.`
        : 'Add it with "git remote add".';
    throw (0,terminal/* fatal */.h2)(`${cause}. ${remedy}`);
}
async function placementAt(site, git) {
    if (site.callsOurs && site.owner !== 'gnotes')
        return 'called';
    const isFree = site.owner === 'nobody' || site.owner === 'gnotes';
    const awaitsHusky = (0,external_node_fs_.existsSync)((0,external_node_path_.join)(await (0,repository/* topOf */.H)(git), '.husky'));
    if (isFree && site.isOwnFolder && !awaitsHusky)
        return 'file';
    if (await (0,version/* hasHooksInSettings */.R)(git))
        return 'settings';
    const isPrivate = site.isOwnFolder || (await git.run(['check-ignore', '-q', site.path])).code === 0;
    return isFree && isPrivate ? 'file' : 'called';
}
function describeTravel(config, remote) {
    const shown = `"git log" shows all notes but those in ${ref_names/* METRICS_REF */.wr}. Those in ${(0,notes_settings/* defaultNotesRef */.cp)(config, {})} follow an amend or a rebase.`;
    if (remote === undefined)
        return [
            shown,
            'There is no remote for notes to travel with. Add one, and run "gnotes setup" again.',
        ];
    const kept = (0,notes_settings/* privateRefs */.ws)(config);
    return [
        `Notes travel with ${remote}, and with no other remote:`,
        `  "git pull" and "git fetch" merge its notes with yours.`,
        `  "git push" to it publishes every notes ref${kept.length > 0 ? ` but ${kept.join(', ')}` : ''} at ${(0,wording/* withoutCredentials */.ri)((0,chosen_remote/* hookUrl */.db)(config, remote))}.`,
        '  That includes a note on a commit that you have not pushed yet.',
        "  Git's cache in refs/notes/textconv/ is never sent.",
        '  To keep a ref to yourself: git config --add gnotes.private <name>',
        shown,
    ];
}
function describeHook({ path, owner, callsOurs, isOwnFolder }, placement) {
    if (placement === 'file')
        return [`The hook is ${path}.`, ...(isOwnFolder ? [] : [PER_WORKTREE])];
    if (placement === 'settings')
        return ["The hook stands in git's settings, beside any others."];
    if (callsOurs)
        return [`${path} calls the hook.`];
    const [instruction, lines] = {
        lefthook: ['Add this to lefthook-local.yml, and run "lefthook install":', hook_script/* LEFTHOOK_LINES */.tn],
        nobody: [`Save this as ${path}, and make it executable:`, `#!/bin/sh\n${hook_script/* CALLING_LINES */.fM}`],
        other: [
            `Add these lines to ${path}, right below its first, if it is a shell script:`,
            hook_script/* CALLING_LINES */.fM,
        ],
    }[owner === 'gnotes' ? 'other' : owner];
    return [
        '',
        `Notes do not travel yet, as the hooks in ${(0,external_node_path_.dirname)(path)} are managed elsewhere.`,
        instruction ?? '',
        '',
        lines ?? '',
        '',
    ];
}
async function fetchFirstNotes(context, remote) {
    const local = context.local();
    try {
        const { result } = await (0,fetch/* fetch */.hd)(local, context.remote(remote), (0,travel/* requestForAll */.Y5)(context.config));
        await (0,travel/* recordExchange */.du)(local, await shared_refs/* SharedRefs */.K.open(local, remote), result);
        (0,terminal/* printAll */.ry)((0,transfers/* describeTransfers */.Y)(result, { dryRun: false, remote }));
        for (const { reason } of result.leftOut)
            (0,terminal/* warn */.R8)(reason);
    }
    catch (error) {
        if (!(error instanceof errors/* NotesError */.uG) || error.code === 'interrupted')
            throw error;
        (0,terminal/* warn */.R8)(`the notes of ${remote} were not fetched; the next "git pull" tries again. ${error.message}`);
    }
}


/***/ })

};
;