"use strict";
exports.id = 368;
exports.ids = [368];
exports.modules = {

/***/ 1368:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runExchange: () => (/* binding */ runExchange),
  runMerge: () => (/* binding */ runMerge),
  runPrune: () => (/* binding */ runPrune)
});

// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(4758);
// EXTERNAL MODULE: ./src/base/shell-word.ts
var shell_word = __webpack_require__(6124);
// EXTERNAL MODULE: ./src/git/notes-settings.ts
var notes_settings = __webpack_require__(711);
// EXTERNAL MODULE: ./src/notes/merge.ts
var merge = __webpack_require__(5557);
;// CONCATENATED MODULE: ./src/notes/ref-clashes.ts
function findClashes(refs, { ignoreCase }) {
    const uses = new Map();
    for (const ref of new Set(refs)) {
        const parts = ref.split('/');
        for (let depth = 1; depth <= parts.length; depth++) {
            const path = parts.slice(0, depth).join('/');
            const key = ignoreCase ? path.toLowerCase() : path;
            const spelling = depth < parts.length ? `${path}/` : path;
            const spellings = uses.get(key) ?? new Map();
            uses.set(key, spellings);
            if (!spellings.get(spelling)?.push(ref))
                spellings.set(spelling, [ref]);
        }
    }
    const clashes = new Map();
    for (const spellings of uses.values()) {
        const groups = [...spellings.values()];
        for (const group of groups) {
            const other = groups.find((candidate) => candidate !== group)?.[0];
            if (other !== undefined)
                for (const ref of group)
                    clashes.set(ref, other);
        }
    }
    return clashes;
}

// EXTERNAL MODULE: ./src/notes/ref-names.ts
var ref_names = __webpack_require__(8825);
// EXTERNAL MODULE: ./src/store/publish/tip-fetcher.ts
var tip_fetcher = __webpack_require__(8174);
// EXTERNAL MODULE: ./src/git/programs.ts
var programs = __webpack_require__(2359);
// EXTERNAL MODULE: ./src/git/transport/failures.ts
var transport_failures = __webpack_require__(7195);
// EXTERNAL MODULE: ./src/git/transport/remote-commands.ts + 1 modules
var remote_commands = __webpack_require__(4290);
;// CONCATENATED MODULE: ./src/store/remote/clone-sync.ts




const WHOLE_HISTORY = 1_000_000_000;
class clone_sync_CloneSync {
    local;
    store;
    objects;
    history;
    listed = [];
    constructor(local, store) {
        this.local = local;
        this.store = store;
        this.objects = local.objects;
        this.history = local.history;
    }
    get policy() {
        return this.store.options.policy;
    }
    list(patterns, beforePush = false) {
        this.listed = patterns;
        return this.store.list([...patterns, ref_names/* ALL_CACHE_REFS */.aW], beforePush);
    }
    async fetchCommits(commits) {
        if (await this.fetchWhole(commits))
            return new Set(commits);
        const isFetched = await this.fetchWhole([...(await this.list(this.listed)).values()]);
        return isFetched ? this.local.repository.objects.existing(commits) : new Set();
    }
    async push(request) {
        const { repository } = this.local;
        await repository.objects.flush();
        await repository.complete(request.updates);
        return this.store.pushFrom(repository, request);
    }
    isOkFinal() {
        return this.store.isOkFinal();
    }
    async fetchWhole(wants) {
        if (!(await this.fetch(wants)))
            return false;
        const isCut = wants.length > 0 && (await this.local.repository.hasCutNotes(wants));
        return !isCut || this.fetch(wants, WHOLE_HISTORY);
    }
    async fetch(wants, depth) {
        const { git, url } = this.store.options.route;
        let tries = 0;
        const attempt = () => {
            const hidesEdge = tries++ % 2 === 1 && depth === undefined;
            const env = hidesEdge ? { GIT_SHALLOW_FILE: (0,programs/* nowhere */.jx)() } : {};
            return new remote_commands/* RemoteCommands */.d({ git: git.with({ env }), url }).fetch({ wants, depth }, ref_names/* ALL_NOTES_REFS */.zL);
        };
        try {
            if (wants.length > 0)
                await this.policy.read(attempt);
            return true;
        }
        catch (error) {
            if ((0,transport_failures/* failedWith */.Mf)(error, 'want-refused'))
                return false;
            throw error;
        }
    }
}

// EXTERNAL MODULE: ./src/store/store.ts
var store_store = __webpack_require__(1644);
// EXTERNAL MODULE: ./src/commands/merge.ts + 2 modules
var commands_merge = __webpack_require__(8957);
;// CONCATENATED MODULE: ./src/commands/fetch.ts










async function fetch(local, remote, request) {
    const remoteTips = await fetchTips(local, remote, request.refs);
    const applied = await mergeIntoLocal(local, remoteTips, request);
    const leftOut = [...applied.result.leftOut, ...publishedCaches(remote)];
    return { ...applied, result: { ...applied.result, leftOut } };
}
async function fetchTips(local, remote, refs, known) {
    const source = new clone_sync_CloneSync(local, remote.storeAt(remote.urls.fetch));
    const tips = known ?? (await source.list(refs));
    await new tip_fetcher/* TipFetcher */.Z(source, source.policy, refs).fetch(tips);
    return tips;
}
function publishedCaches({ skippedCaches, nameForGit }) {
    return skippedCaches.map((ref) => ({ ref, reason: publishedCacheWarning(ref, nameForGit) }));
}
function publishedCacheWarning(ref, remote) {
    return (`${remote} has ${ref}, which is git's cache of converted files. For an encrypted file, it holds the plaintext.` +
        `\n  To delete it there: git push ${(0,shell_word/* shellWord */.r)(remote)} --delete ${(0,shell_word/* shellWord */.r)(ref)}` +
        '\n  Then change the secrets in those files, as anyone who can read the repository may have seen them.');
}
async function mergeIntoLocal(local, remoteTips, { refs, except = [], strategy, separator, dryRun }) {
    const isExcepted = (0,ref_names/* refMatcher */.kz)(except, { ignoreCase: true });
    const wanted = [...remoteTips.keys()].filter((ref) => !isExcepted(ref));
    const leftOut = await clashingRefs(local, wanted, refs);
    const taken = (tips) => [...tips].filter(([ref]) => !isExcepted(ref) && !leftOut.some((skipped) => skipped.ref === ref));
    return local.update({
        refs,
        async plan(draft) {
            const merges = [];
            for (const [target, tip] of taken(remoteTips)) {
                const options = {
                    separator,
                    strategy: strategy ?? (0,notes_settings/* mergeStrategy */.g0)(local.repository.config, target) ?? 'combine',
                    theirsFirst: true,
                };
                const ours = { name: target, tip: draft.tips.get(target) };
                merges.push({
                    ...(await (0,commands_merge.mergeTips)(draft, ours, { name: `the remote's ${target}`, tip }, options)),
                    target,
                });
            }
            (0,commands_merge.throwOnConflicts)(merges);
            const moved = merges.filter(({ kind }) => kind !== 'up-to-date');
            const updates = new Map(moved.map(({ target, tip }) => [target, tip]));
            const received = [];
            for (const { target: ref, tip, kind } of moved)
                received.push({
                    ref,
                    ...(await between(draft, draft.tips.get(ref), tip)),
                    isMerged: kind === 'merged',
                });
            const result = {
                remoteTips,
                leftOut,
                received,
                isAnyThere: wanted.length > 0,
                merged: new Map([...taken(draft.tips), ...updates]),
            };
            return {
                updates: dryRun ? new Map() : updates,
                subject: 'Merged notes from the remote',
                result,
            };
        },
    });
}
async function clashingRefs(local, theirs, patterns) {
    const ours = await local.list([ref_names/* ALL_NOTES_REFS */.zL]);
    const ignoreCase = local.repository.foldsRefCase;
    const isTaken = (0,ref_names/* refMatcher */.kz)(patterns);
    const clashes = [...findClashes([...theirs, ...ours.keys()], { ignoreCase })]
        .filter(([ref]) => isTaken(ref))
        .map(([ref, other]) => ({
        ref,
        reason: `${ref} was skipped, as this clone cannot keep it beside ${other}. Rename one of them, or use "gnotes --remote".`,
    }));
    const named = clashes.find(({ ref }) => patterns.includes(ref));
    if (named)
        throw new errors/* NotesError */.uG('bad-input', named.reason);
    return clashes;
}
async function between(store, before, after) {
    return (0,merge/* difference */.iv)(store.objects, await (0,store_store/* rootOf */.I5)(store, before), await (0,store_store/* rootOf */.I5)(store, after));
}

// EXTERNAL MODULE: ./src/store/change-job.ts
var change_job = __webpack_require__(9723);
// EXTERNAL MODULE: ./src/base/clock.ts + 1 modules
var clock = __webpack_require__(8158);
// EXTERNAL MODULE: ./src/store/remote/failure-policy.ts
var failure_policy = __webpack_require__(8393);
// EXTERNAL MODULE: ./src/store/queue/apply-queue.ts
var apply_queue = __webpack_require__(3703);
;// CONCATENATED MODULE: ./src/store/queue/cleanup.ts





const NEWER_FORMAT_GRACE = 24 * 3600 * 1000;
async function clearDeadQueueRefs(remote, ref, { policy, dryRun }) {
    const tipFetcher = new tip_fetcher/* TipFetcher */.Z(remote, policy, [ref]);
    const cleared = new Map();
    for (let failures = 0, mostDeletions = apply_queue/* MAX_DELETIONS */.Rw;;) {
        const refs = await remote.list([ref, (0,apply_queue/* queueGlob */["if"])(ref)], !dryRun);
        const queueRefs = (0,apply_queue/* queueRefsIn */.BY)(refs, ref);
        const ids = queueRefs.map(({ id }) => id);
        const available = ids.length > 0 ? await tipFetcher.fetch(refs, ids) : new Set();
        const present = queueRefs.filter(({ id }) => available.has(id));
        const { skipped } = await (0,apply_queue/* applyQueue */.wu)(remote, { ref, tip: refs.get(ref) }, present);
        const dead = skipped.filter(({ newerSince }) => newerSince === undefined || policy.clock.now() - newerSince > NEWER_FORMAT_GRACE);
        for (const change of dead)
            cleared.set(change.ref, change);
        if (dead.length === 0 || dryRun)
            return [...cleared.values()];
        const updates = dead.slice(0, mostDeletions).map(apply_queue/* deletionOf */.Yw);
        const failure = await remote.push({ updates, atomic: false });
        if (!failure && dead.length <= mostDeletions)
            return [...cleared.values()];
        if (!failure)
            continue;
        if (failure.kind === 'too-many-refs' && updates.length > 1)
            mostDeletions = updates.length >> 1;
        else if ((0,transport_failures/* isPermanent */.lE)(failure) || ++failures >= failure_policy/* MAX_UNKNOWN_FAILURES */._b) {
            throw policy.cannotPush([(0,apply_queue/* queueGlob */["if"])(ref)], failure);
        }
        await (0,clock/* backOff */.fu)(policy.clock, failures);
    }
}

// EXTERNAL MODULE: ./src/store/remote/absence.ts + 1 modules
var absence = __webpack_require__(4431);
;// CONCATENATED MODULE: ./src/commands/prune.ts





const SUBJECT = "Notes removed by 'git notes prune'\n";
function prune(store, { ref, absent, dryRun }) {
    return store.update({
        refs: [ref],
        target: dryRun ? undefined : ref,
        async plan(draft) {
            const tip = draft.tips.get(ref);
            const tree = await (0,store_store/* notesAt */.x5)(draft, tip);
            await tree.openAll();
            const result = await absent(tree.annotated());
            const doomed = dryRun ? [] : result.missing;
            const changes = doomed.map((object) => ({
                kind: 'remove',
                object,
                ignoreMissing: true,
            }));
            const { commit } = await (0,change_job/* commitChanges */.P)(draft, tip, changes, { subject: SUBJECT });
            return {
                updates: new Map(commit === undefined ? [] : [[ref, commit]]),
                subject: SUBJECT,
                result,
            };
        },
    });
}
async function pruneRemote(store, { ref, dryRun, others = [], warn }) {
    const proveOn = dryRun ? undefined : store;
    const absent = (ids) => (0,absence/* absentFrom */.a)([...others, store], ids, { proveOn });
    const applied = await prune(store, { ref, dryRun, absent });
    const clearing = applied.isQueueClear
        ? []
        : clearDeadQueueRefs(store, ref, { ...store.options, dryRun });
    const deadChanges = await Promise.resolve(clearing).catch((error) => {
        if (!applied.changed)
            throw error;
        warn(`The notes are pruned, but the queue is not cleared. ${(0,errors/* messageOf */.bD)(error)}`);
        return [];
    });
    return { ...applied, deadChanges };
}

// EXTERNAL MODULE: ./src/git/transport/auth.ts
var auth = __webpack_require__(1570);
// EXTERNAL MODULE: ./src/store/publish/publish.ts + 5 modules
var publish = __webpack_require__(865);
;// CONCATENATED MODULE: ./src/commands/sync.ts






async function sync(local, remote, request) {
    const { urls } = remote;
    const fetches = urls.push.includes(urls.fetch) ? [] : [await fetch(local, remote, request)];
    const sent = new Map();
    const held = [];
    const pushes = [];
    const again = request.dryRun ? [] : urls.push.slice(0, -1);
    for (const url of [...urls.push, ...again]) {
        const target = new clone_sync_CloneSync(local, remote.storeAt(url));
        pushes.push(await exchange(target, request, { fetches, sent, held }));
    }
    const received = fetches.flatMap(({ result }) => result.received);
    const leftOut = [
        ...fetches.flatMap(({ result }) => result.leftOut),
        ...held,
        ...publishedCaches(remote),
    ];
    return {
        result: {
            remoteTips: new Map(fetches.flatMap(({ result }) => [...result.remoteTips])),
            leftOut: [...new Map(leftOut.map((skipped) => [skipped.ref, skipped])).values()],
            received: request.dryRun
                ? [...new Map(received.map((transfer) => [transfer.ref, transfer])).values()]
                : received,
            isAnyThere: fetches.some(({ result }) => result.isAnyThere),
            merged: new Map(fetches.flatMap(({ result }) => [...result.merged])),
            sent: [...sent.values()],
        },
        tips: new Map(pushes.flatMap(({ tips }) => [...tips])),
        changed: [...fetches, ...pushes].some(({ changed }) => changed),
        attempts: pushes.reduce((sum, { attempts }) => sum + attempts, 0),
    };
}
function exchange(target, request, record) {
    const { policy, local } = target;
    return (0,publish/* publish */.m)(target, {
        refs: request.refs,
        isDivisible: true,
        async plan({ tips }) {
            const fetched = await mergeIntoLocal(local, tips, request);
            record.fetches.push(fetched);
            const ahead = [...fetched.result.merged].filter(([ref, tip]) => tips.get(ref) !== tip);
            const updates = new Map();
            for (const [ref, tip] of ahead) {
                const reason = await request.holdBack?.({ ref, from: tips.get(ref), to: tip });
                if (reason !== undefined) {
                    record.held.push({ ref, reason });
                    continue;
                }
                updates.set(ref, tip);
                if (request.secrets.length > 0)
                    for await (const note of local.repository.notesAdded(tip, [...tips.values()]))
                        (0,auth/* refuseTokens */.PW)(note, request.secrets, `An unpushed version of a note in ${ref}`);
                record.sent.set(ref, { ref, ...(await between(local, tips.get(ref), tip)) });
            }
            return { updates, subject: 'sync', result: undefined };
        },
    }, { policy, authoring: local.authoring, queue: false, dryRun: request.dryRun });
}
async function unpushedRefs(local, remote, apartFrom) {
    const isLeftOut = refMatcher(apartFrom, { ignoreCase: true });
    const ours = [...(await local.list([ALL_NOTES_REFS]))].filter(([ref]) => !isLeftOut(ref));
    if (ours.length === 0)
        return [];
    const [url = remote.urls.fetch] = remote.urls.push;
    const target = new CloneSync(local, remote.storeAt(url));
    const tips = await target.list(ours.map(([ref]) => ref));
    const differing = ours.filter(([ref, tip]) => tips.get(ref) !== tip);
    const names = differing.map(([ref]) => ref);
    await new TipFetcher(target, target.policy, names).fetch(tips);
    const unpushed = [];
    for (const [ref, tip] of differing) {
        if (!(await local.history.contains(tips.get(ref), tip)))
            unpushed.push(ref);
    }
    return unpushed;
}

// EXTERNAL MODULE: ./src/render/counts.ts
var counts = __webpack_require__(4626);
;// CONCATENATED MODULE: ./src/render/transfers.ts


function describeTransfers({ received, sent = [] }, { dryRun, remote }) {
    const merging = dryRun ? 'merge that with yours' : 'merged that with yours';
    return [
        ...received.map((one) => `${dryRun ? 'Would receive' : 'Received'} ${amount(one)} in ${one.ref} from ${remote}${one.isMerged ? `, and ${merging}` : ''}.`),
        ...sent.map((one) => `${dryRun ? 'Would send' : 'Sent'} ${amount(one)} in ${one.ref} to ${remote}.`),
    ];
}
function describeMerge({ kind, source, incoming }, target, dryRun) {
    if (kind === 'up-to-date')
        return `Nothing new for ${target} in ${source}.`;
    if (kind === 'fast-forward')
        return `${dryRun ? 'Would fast-forward' : 'Fast-forwarded'} ${target} to ${source}.`;
    const merged = (0,commands_merge.mergeSubject)(source, target);
    return `${dryRun ? merged.replace('Merged', 'Would merge') : merged}: ${(0,counts/* counted */.h)(incoming.length, 'note')} changed there.`;
}
function amount({ written, removed }) {
    const parts = [
        written > 0 && (0,counts/* counted */.h)(written, 'note'),
        removed > 0 && `the removal of ${(0,counts/* counted */.h)(removed, 'note')}`,
    ];
    return parts.filter(Boolean).join(' and ') || 'history, but no change to a note,';
}

// EXTERNAL MODULE: ./src/action/tokens.ts
var tokens = __webpack_require__(3874);
// EXTERNAL MODULE: ./src/action/update-result.ts
var update_result = __webpack_require__(6931);
;// CONCATENATED MODULE: ./src/action/ref-commands.ts











async function runMerge({ inputs, config, log, targets, store }) {
    const ref = targets.ref();
    const from = inputs.from.map(ref_names/* expandNotesRef */.JV).map(ref_names/* checkNotesPattern */.cS);
    if (from.length === 0) {
        throw new errors/* NotesError */.uG('bad-input', 'The input "from" is unset. Give the notes refs to merge, such as "team/*".');
    }
    const strategy = inputs.strategy ?? (0,notes_settings/* mergeStrategy */.g0)(config, ref) ?? 'combine';
    const applied = await (0,commands_merge.merge)(store, { ref, from, strategy, separator: inputs.separator });
    const { merges, emptyGlobs } = applied.result;
    for (const glob of emptyGlobs)
        log.notice(`No notes ref matches ${glob}.`);
    const mergedCount = merges.filter(({ kind }) => kind !== 'up-to-date').length;
    const headline = mergedCount === 0
        ? `Nothing new to merge into ${ref}.`
        : `${(0,counts/* counted */.h)(mergedCount, 'ref')} merged into ${ref}, with the strategy "${strategy}".`;
    return {
        ...(0,update_result/* resultOfUpdate */.c)(inputs, applied, [ref], headline),
        details: merges.map((merged) => describeMerge(merged, ref, inputs.dryRun)),
    };
}
async function runExchange({ inputs, env, log, targets, remote, openLocalStore, }) {
    const refs = targets.refPatterns();
    const local = openLocalStore();
    const request = { ...inputs, refs, secrets: (0,tokens/* secretsOf */.F)(env) };
    const applied = await (inputs.command === 'sync'
        ? sync(local, remote, request)
        : fetch(local, remote, request));
    const { received, sent = [], merged, isAnyThere, leftOut } = applied.result;
    for (const { reason } of leftOut)
        log.warn(reason);
    if (!isAnyThere && sent.length === 0)
        log.notice(`The remote has no ${refs.join(', ')} yet.`);
    const fetchedRefs = new Set(received.map(({ ref }) => ref));
    const headline = `${(0,counts/* counted */.h)(fetchedRefs.size, 'changed ref')} fetched, ${sent.length} pushed.`;
    return {
        ...(0,update_result/* resultOfUpdate */.c)(inputs, applied, merged.size > 0 ? [...merged.keys()] : refs, headline),
        details: describeTransfers(applied.result, { dryRun: inputs.dryRun, remote: 'the remote' }),
    };
}
async function runPrune({ inputs, log, targets, store, project }) {
    const ref = targets.ref();
    const applied = await pruneRemote(store, {
        ref,
        dryRun: inputs.dryRun,
        others: project === store ? [] : [project],
        warn: log.warn,
    });
    const { missing, undecided } = applied.result;
    if (undecided.length > 0) {
        log.warn(`Kept the notes of ${(0,counts/* counted */.h)(undecided.length, 'object')} that no ref leads to: the server cannot say whether it has them, or there was no time to ask.`);
    }
    return {
        ...(0,update_result/* resultOfUpdate */.c)(inputs, applied, [ref], `${(0,counts/* counted */.h)(missing.length, 'note')} pruned from ${ref}.`),
        details: [
            ...applied.deadChanges.map((change) => `Cleared ${change.ref} from the queue: ${change.reason}`),
            ...missing.map((object) => `The remote has no object ${object}.`),
        ],
        objects: missing,
    };
}


/***/ }),

/***/ 6931:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ resultOfUpdate)
/* harmony export */ });
function resultOfUpdate(inputs, { tips, changed, attempts }, refs, headline) {
    const commit = refs.length === 1 ? tips.get(refs[0] ?? '') : undefined;
    return {
        headline: inputs.dryRun ? `Dry run, so nothing is changed: ${headline}` : headline,
        refs,
        commit,
        changed,
        attempts,
    };
}


/***/ })

};
;