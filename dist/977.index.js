"use strict";
exports.id = 977;
exports.ids = [977];
exports.modules = {

/***/ 7977:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runCarry: () => (/* binding */ runCarry),
  runExchange: () => (/* binding */ runExchange),
  runMerge: () => (/* binding */ runMerge),
  runPrune: () => (/* binding */ runPrune)
});

// EXTERNAL MODULE: ./src/metrics/metric.ts
var metric = __webpack_require__(2037);
// EXTERNAL MODULE: ./src/notes/documents.ts
var documents = __webpack_require__(6271);
// EXTERNAL MODULE: ./src/notes/json-merge.ts
var json_merge = __webpack_require__(4782);
// EXTERNAL MODULE: ./src/notes/strategies.ts
var strategies = __webpack_require__(888);
// EXTERNAL MODULE: ./src/notes/text.ts
var notes_text = __webpack_require__(6502);
;// CONCATENATED MODULE: ./src/notes/carry.ts




function carryOnto(own, sources, rule) {
    const { strategy, separator } = rule;
    const all = own?.length ? [...sources, own] : sources;
    switch (strategy) {
        case undefined:
            return carryByDefault(own, sources, separator);
        case 'ours':
            return sources.at(-1);
        case 'theirs':
            return own ?? sources[0];
        case 'manual': {
            const joined = carryByDefault(undefined, sources, separator) ??
                appendMissing(undefined, sources, separator);
            return own?.equals(joined) ? own : (0,strategies/* writeOnto */.WY)(own, joined, { ...rule, strategy });
        }
        case 'json':
            return all.every(documents/* structureOf */.pH)
                ? overlay(own, sources)
                : all.reduce((note, next) => (0,strategies/* writeOnto */.WY)(note, next, { ...rule, strategy }), notes_text/* EMPTY */.wg);
        case 'union':
            return appendMissing(own, sources, separator);
        case 'cat_sort_uniq':
            if (all.length === 1 && (0,documents/* isDocument */.wz)(sources[0]))
                return sources[0];
            return missingFrom(own, sources).reduce((note, source) => (0,strategies/* writeOnto */.WY)(note, source, { ...rule, strategy }), own ?? notes_text/* EMPTY */.wg);
        case 'combine': {
            let note = own ?? notes_text/* EMPTY */.wg;
            for (const source of sources) {
                const combined = (0,strategies/* combineOnto */.CD)(note, source, separator);
                if (combined === json_merge/* CONFLICT */.p9)
                    return undefined;
                note = combined;
            }
            return note;
        }
    }
}
function carryByDefault(own, sources, separator) {
    const values = (own?.length ? [...sources, own] : sources).map(documents/* structureOf */.pH);
    if (values.includes(undefined))
        return (0,documents/* structureOf */.pH)(own) ? undefined : appendMissing(own, sources, separator);
    const losesNote = values.some(Array.isArray) && values.some((value) => !(0,json_merge/* isSameJson */.TL)(value, values[0]));
    return losesNote ? undefined : overlay(own, sources);
}
function overlay(own, sources) {
    const ownValue = (0,documents/* structureOf */.pH)(own);
    if (!ownValue && sources.length === 1)
        return sources[0];
    const values = [...sources.map(documents/* structureOf */.pH), ownValue].filter((value) => value !== undefined);
    const merged = values.reduce(json_merge/* overlayJson */.bB);
    return own && (0,json_merge/* isSameJson */.TL)(merged, ownValue) ? own : (0,documents/* formatLike */.vr)([own], merged);
}
function appendMissing(own, sources, separator) {
    return missingFrom(own, sources).reduce((note, source) => (0,notes_text/* appendText */.IM)((0,notes_text/* endLine */.Sk)(note), source, separator), own ?? notes_text/* EMPTY */.wg);
}
function missingFrom(own, sources) {
    return sources.filter((source) => !own || !(0,notes_text/* holdsLines */.SA)(own, source));
}

// EXTERNAL MODULE: ./src/notes/changes.ts
var notes_changes = __webpack_require__(7344);
// EXTERNAL MODULE: ./src/notes/ref-names.ts
var ref_names = __webpack_require__(8825);
// EXTERNAL MODULE: ./src/store/change-job.ts
var change_job = __webpack_require__(9723);
// EXTERNAL MODULE: ./src/commands/copy.ts
var copy = __webpack_require__(7725);
// EXTERNAL MODULE: ./src/commands/read.ts
var read = __webpack_require__(5348);
// EXTERNAL MODULE: ./src/commands/track.ts
var track = __webpack_require__(37);
;// CONCATENATED MODULE: ./src/commands/carry.ts









async function carry(store, request) {
    const { refs, rewrites, strategy, separator } = request;
    const involved = [...new Set(rewrites.flatMap(({ from, to }) => (to ? [from, to] : [from])))];
    const treeOf = new Map((await request.history.load(involved)).map(({ id, tree }) => [id, tree]));
    return store.update({
        refs,
        isDivisible: true,
        target: (0,ref_names/* soleRef */.B0)(refs),
        async plan(draft) {
            const notes = await (0,read/* withContents */.xT)(draft, await (0,read/* findNotesAt */.y5)(draft, draft.tips, involved));
            const result = { carried: [], leftBehind: [], measuredOtherFiles: [] };
            const updates = new Map();
            for (const [ref, tip] of draft.tips) {
                const noteOf = new Map(notes.filter((note) => note.ref === ref).map((note) => [note.object, note]));
                const changes = [];
                let groups = bySuccessor(rewrites, noteOf);
                if (await (0,track/* isTracked */.X)(draft, ref, tip)) {
                    const successors = [...new Set(rewrites.flatMap(({ to }) => to ?? []))];
                    const trees = successors.flatMap((id) => treeOf.get(id) ?? []);
                    const onTrees = await (0,read/* withContents */.xT)(draft, await (0,read/* findNotesAt */.y5)(draft, new Map([[ref, tip]]), trees));
                    const sifted = withTrueNumbers(groups, successors, onTrees, treeOf);
                    groups = sifted.groups;
                    result.measuredOtherFiles.push(...sifted.dropped);
                }
                for (const [object, sources] of groups) {
                    const texts = sources.map(({ content }) => content);
                    const content = object && carryOnto(noteOf.get(object)?.content, texts, { object, strategy, separator });
                    if (object && content) {
                        changes.push((0,notes_changes/* replacement */.f4)(object, content, { allowEmpty: true }));
                        result.carried.push({ object, ref, content });
                    }
                    else {
                        const reason = object
                            ? `the notes that meet on ${object} hold JSON, and do not merge by key; another "strategy" can settle that`
                            : 'no new commit is certainly its twin';
                        result.leftBehind.push(...sources.map((note) => ({ ...note, reason })));
                    }
                }
                const { commit } = await (0,change_job/* commitChanges */.P)(draft, tip, changes, { subject: copy/* COPY_SUBJECT */.V });
                if (commit !== undefined)
                    updates.set(ref, commit);
            }
            return { updates, subject: copy/* COPY_SUBJECT */.V, result };
        },
    });
}
function bySuccessor(rewrites, noteOf) {
    const groups = new Map();
    for (const { from, to } of rewrites) {
        const note = noteOf.get(from);
        if (note)
            groups.set(to, [...(groups.get(to) ?? []), note]);
    }
    return groups;
}
function withTrueNumbers(all, successors, onTrees, treeOf) {
    const hasNumbers = ({ content }) => (0,metric/* storedMetrics */.nU)(content).size > 0 || (0,documents/* squashedDocuments */.JY)(content) !== undefined;
    const groups = new Map();
    const dropped = [];
    for (const successor of [...successors, undefined]) {
        const tree = successor && treeOf.get(successor);
        const kept = onTrees.filter((note) => note.object === tree && hasNumbers(note));
        for (const note of all.get(successor) ?? []) {
            const isTrue = !hasNumbers(note) || (tree !== undefined && treeOf.get(note.object) === tree);
            if (isTrue)
                kept.push(note);
            else
                dropped.push(note);
        }
        if (kept.length > 0)
            groups.set(successor, kept);
    }
    return { groups, dropped };
}

// EXTERNAL MODULE: ./src/git/notes-settings.ts
var notes_settings = __webpack_require__(711);
// EXTERNAL MODULE: ./src/git/quoting.ts
var quoting = __webpack_require__(7227);
// EXTERNAL MODULE: ./src/notes/errors.ts
var errors = __webpack_require__(5902);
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
            const way = depth < parts.length ? `${path}/` : path;
            const ways = uses.get(key) ?? new Map();
            uses.set(key, ways);
            if (!ways.get(way)?.push(ref))
                ways.set(way, [ref]);
        }
    }
    const clashes = new Map();
    for (const ways of uses.values()) {
        const groups = [...ways.values()];
        for (const group of groups) {
            const other = groups.find((candidate) => candidate !== group)?.[0];
            if (other !== undefined)
                for (const ref of group)
                    clashes.set(ref, other);
        }
    }
    return clashes;
}

// EXTERNAL MODULE: ./src/store/publish/tip-fetcher.ts
var tip_fetcher = __webpack_require__(8174);
// EXTERNAL MODULE: ./src/git/programs.ts
var programs = __webpack_require__(2359);
// EXTERNAL MODULE: ./src/git/transport/failures.ts
var transport_failures = __webpack_require__(7195);
// EXTERNAL MODULE: ./src/git/transport/remote-commands.ts + 1 modules
var remote_commands = __webpack_require__(4290);
;// CONCATENATED MODULE: ./src/store/remote/clone-sync.ts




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
        if (await this.fetch(commits))
            return new Set(commits);
        const isFetched = await this.fetch([...(await this.list(this.listed)).values()]);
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
    async fetch(wants) {
        const { git, url } = this.store.options.route;
        let tries = 0;
        const attempt = () => {
            const env = tries++ % 2 === 0 ? {} : { GIT_SHALLOW_FILE: (0,programs/* nowhere */.jx)() };
            return new remote_commands/* RemoteCommands */.d({ git: git.with({ env }), url }).fetch({ wants }, ref_names/* ALL_NOTES_REFS */.zL);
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
// EXTERNAL MODULE: ./src/commands/merge.ts + 4 modules
var commands_merge = __webpack_require__(8467);
;// CONCATENATED MODULE: ./src/commands/fetch.ts










async function fetch(local, remote, request) {
    const source = new clone_sync_CloneSync(local, remote.storeAt(remote.urls.fetch));
    const remoteTips = await source.list(request.refs);
    await new tip_fetcher/* TipFetcher */.Z(source, source.policy, request.refs).fetch(remoteTips);
    const applied = await mergeIntoLocal(local, remoteTips, request);
    const leftOut = [...applied.result.leftOut, ...publishedCaches(remote)];
    return { ...applied, result: { ...applied.result, leftOut } };
}
function publishedCaches({ skippedCaches, nameForGit }) {
    return skippedCaches.map((ref) => ({ ref, reason: publishedCacheWarning(ref, nameForGit) }));
}
function publishedCacheWarning(ref, remote) {
    return (`${remote} has ${ref}, which is git's cache of converted files. For an encrypted file, it holds the plaintext.` +
        `\n  To delete it there: git push ${(0,quoting/* shellWord */.r)(remote)} --delete ${(0,quoting/* shellWord */.r)(ref)}` +
        '\n  Then change the secrets in those files, as anyone who can read the repository may have seen them.');
}
async function mergeIntoLocal(local, remoteTips, { refs, except = [], strategy, separator, dryRun }) {
    const isExcepted = (0,ref_names/* refMatcher */.kz)(except, { ignoreCase: true });
    const wanted = [...remoteTips.keys()].filter((ref) => !isExcepted(ref));
    const leftOut = await clashingRefs(local, wanted, refs);
    const taken = (tips) => [...tips].filter(([ref]) => !isExcepted(ref) && !leftOut.some((one) => one.ref === ref));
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
                    ...(await (0,commands_merge/* mergeTips */.L5)(draft, ours, { name: `the remote's ${target}`, tip }, options)),
                    target,
                });
            }
            (0,commands_merge/* throwOnConflicts */.tG)(merges);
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

// EXTERNAL MODULE: ./src/store/clock.ts + 1 modules
var clock = __webpack_require__(26);
// EXTERNAL MODULE: ./src/store/remote/failure-policy.ts
var failure_policy = __webpack_require__(8393);
// EXTERNAL MODULE: ./src/store/queue/drain.ts
var drain = __webpack_require__(4191);
;// CONCATENATED MODULE: ./src/store/queue/cleanup.ts





const NEWER_FORMAT_GRACE = 24 * 3600 * 1000;
async function clearDeadEntries(remote, ref, { policy, dryRun }) {
    const tipFetcher = new tip_fetcher/* TipFetcher */.Z(remote, policy, [ref]);
    const cleared = new Map();
    for (let failures = 0, most = drain/* MAX_DELETIONS */.Rw;;) {
        const refs = await remote.list([ref, (0,drain/* queueGlob */["if"])(ref)], !dryRun);
        const entries = (0,drain/* entriesOf */.Mc)(refs, ref);
        const ids = entries.map(({ id }) => id);
        const available = ids.length > 0 ? await tipFetcher.fetch(refs, ids) : new Set();
        const present = entries.filter(({ id }) => available.has(id));
        const { skipped } = await (0,drain/* drain */.Ze)(remote, { ref, tip: refs.get(ref) }, present);
        const dead = skipped.filter(({ newerSince }) => newerSince === undefined || policy.clock.now() - newerSince > NEWER_FORMAT_GRACE);
        for (const entry of dead)
            cleared.set(entry.ref, entry);
        if (dead.length === 0 || dryRun)
            return [...cleared.values()];
        const updates = dead.slice(0, most).map(drain/* deletionOf */.Yw);
        const failure = await remote.push({ updates, atomic: false });
        if (!failure && dead.length <= most)
            return [...cleared.values()];
        if (!failure)
            continue;
        if (failure.kind === 'too-many-refs' && updates.length > 1)
            most = updates.length >> 1;
        else if ((0,transport_failures/* isPermanent */.lE)(failure) || ++failures >= failure_policy/* MAX_UNKNOWN_FAILURES */._b) {
            throw policy.cannotPush([(0,drain/* queueGlob */["if"])(ref)], failure);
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
        : clearDeadEntries(store, ref, { ...store.options, dryRun });
    const deadEntries = await Promise.resolve(clearing).catch((error) => {
        if (!applied.changed)
            throw error;
        warn(`The notes are pruned, but the queue is not cleared. ${(0,errors/* messageOf */.bD)(error)}`);
        return [];
    });
    return { ...applied, deadEntries };
}

// EXTERNAL MODULE: ./src/git/transport/auth.ts
var auth = __webpack_require__(1570);
// EXTERNAL MODULE: ./src/store/publish/publish.ts + 5 modules
var publish = __webpack_require__(3944);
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
            leftOut: [...new Map(leftOut.map((one) => [one.ref, one])).values()],
            received: request.dryRun
                ? [...new Map(received.map((one) => [one.ref, one])).values()]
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

// EXTERNAL MODULE: ./src/github/event.ts
var github_event = __webpack_require__(5015);
// EXTERNAL MODULE: ./src/notes/history.ts
var notes_history = __webpack_require__(6977);
// EXTERNAL MODULE: ./src/github/pull-landing.ts
var pull_landing = __webpack_require__(3086);
// EXTERNAL MODULE: ./src/github/twins.ts + 1 modules
var github_twins = __webpack_require__(871);
;// CONCATENATED MODULE: ./src/github/landing-finder.ts



const SHORT_WAITS = [500, 1000, 2000];
const LONG_WAITS = [4000, 8000, 15_000];
const GITHUB_COMMITTER = 'noreply@github.com';
const MAX_LOOKUPS = 250;
class LandingFinder {
    sources;
    trunk;
    rewrites = [];
    remarks = [];
    landed = [];
    pulls = new Map();
    followed = new Set();
    waits = 0;
    constructor(sources, trunk) {
        this.sources = sources;
        this.trunk = trunk;
    }
    async trunkTip() {
        return this.trunk ? this.sources.branchTip(this.trunk) : undefined;
    }
    async followPush(before, after) {
        const pushed = await this.gained(before, after, undefined);
        await this.followSides(await this.followLine(after, pushed, before), before, after);
        if (this.remarks.length === 0)
            this.remarks.push('No squashed or rebased pull request landed in this push.');
    }
    async followClosed(pull, tip) {
        await this.followMerge(pull, tip, pull.base?.sha);
        const [before, ...sides] = tip.parents;
        if (before !== undefined)
            await this.followSides(sides, before, tip.id);
    }
    async followForcePush(before, after, base) {
        const { history } = this.sources;
        if ((await history.load([before], notes_history/* FIRST_LOOKAHEAD */.G)).length === 0) {
            this.remarks.push(`The remote no longer has the old head ${before}.`);
            return;
        }
        const only = async (tip, other) => [
            ...(await this.gained(other, tip, base)).values(),
        ];
        const olds = (await only(before, after)).reverse();
        const twins = await (0,github_twins/* findTwins */.h)(this.sources, olds, olds.length > 0 ? await only(after, before) : []);
        this.rewrites = olds.map(({ id }) => ({ from: id, to: twins.get(id) }));
        this.remarks.push(olds.length > 0 ? `A force-push replaced ${before}.` : 'No commit was replaced.');
    }
    async gained(before, after, base) {
        const { history } = this.sources;
        const commits = await history.range(before, after);
        const offBase = new Set(base && commits.length > 0 ? await history.range(base, after) : commits);
        return new Map(commits.filter((one) => offBase.has(one)).map((one) => [one.id, one]));
    }
    async followSides(sides, before, after) {
        if (sides.length === 0)
            return;
        const gained = await this.gained(before, after, await this.trunkTip());
        for (const side of sides)
            sides.push(...(await this.followLine(side, gained, undefined)));
    }
    async followLine(start, gained, floor) {
        const sides = [];
        for (let commit = gained.get(start); commit; commit = gained.get(commit.parents[0] ?? '')) {
            const tip = commit;
            if (this.pulls.size >= MAX_LOOKUPS) {
                this.remarks.push(`Stopped looking for pull requests at ${tip.id}, after ${MAX_LOOKUPS} commits.`);
                gained.clear();
                return [];
            }
            if (this.followed.has(tip.id))
                break;
            this.followed.add(tip.id);
            sides.push(...tip.parents.slice(1));
            for (const pull of await this.pullsEndingAt(tip, { mayWait: floor !== undefined })) {
                if (this.trunk && pull.base?.ref === this.trunk)
                    continue;
                const oldest = await this.followMerge(pull, tip, floor ?? pull.base?.sha);
                if (oldest && tip.parents.length < 2)
                    commit = oldest;
            }
        }
        return sides;
    }
    async followMerge(pull, tip, floor) {
        const { kind, rewrites, landed } = await (0,pull_landing/* landingOf */.l)(pull, { tip, floor }, { ...this.sources, mergedPullsOf: (commit) => this.mergedPullsOf(commit) });
        const newest = (landed[0] ?? tip).id;
        const deed = {
            kept: 'kept its commits, and so their notes',
            lost: `has lost its head ${pull.head.sha}, so its notes cannot be found`,
            squashed: `landed as ${newest}`,
            rebased: `was rebased, up to ${newest}`,
        }[kind];
        this.remarks.unshift(`Pull request ${pull.number} ${deed}.`);
        this.rewrites = [...rewrites, ...this.rewrites];
        return landed.at(-1);
    }
    async pullsEndingAt(commit, { mayWait }) {
        const { clock } = this.sources;
        const waits = commit.committer.email === GITHUB_COMMITTER ? [...SHORT_WAITS, ...LONG_WAITS] : SHORT_WAITS;
        for (;;) {
            const merged = await this.mergedPullsOf(commit.id);
            const wait = mayWait ? waits[this.waits] : undefined;
            if (merged.length > 0 || wait === undefined || wait > clock.remaining() / 3) {
                return merged.filter(({ mergedAs }) => mergedAs === commit.id);
            }
            this.waits++;
            this.pulls.delete(commit.id);
            await clock.sleep(wait);
        }
    }
    async mergedPullsOf(commit) {
        const pulls = this.pulls.get(commit) ?? (await this.sources.api.mergedPullsOf(commit));
        this.pulls.set(commit, pulls);
        return pulls;
    }
}

;// CONCATENATED MODULE: ./src/github/landings.ts



async function findLandings(event, sources) {
    const pull = (0,github_event/* pullIn */.F)(event);
    const branch = event.kind === 'push' ? event.branch : pull?.base?.ref;
    const trunk = event.defaultBranch;
    const finder = new LandingFinder(sources, branch === trunk ? undefined : trunk);
    if (event.kind === 'pull-merged') {
        const tip = event.pull.mergedAs ?? (await sources.api.pullRequest(event.pull.number)).mergedAs;
        if (tip)
            await finder.followClosed(event.pull, await sources.history.get(tip));
    }
    else if (event.kind === 'pull-pushed') {
        await finder.followForcePush(event.before, event.after, event.pull.base?.sha);
    }
    else if (pull) {
        finder.remarks.push(`Pull request ${pull.number} was neither merged nor pushed to.`);
    }
    else if (event.name !== 'push') {
        throw new errors/* NotesError */.uG('bad-input', `"carry" cannot tell what moved in a ${event.name} event. Run it on push or pull_request.`);
    }
    else if (event.kind !== 'push' || !event.before || !event.after) {
        const ref = 'ref' in event ? event.ref : branch && `refs/heads/${branch}`;
        finder.remarks.push(`${ref ?? 'The ref'} is new, deleted or a tag, so nothing has landed on it.`);
    }
    else if (event.isForced) {
        await finder.followForcePush(event.before, event.after, await finder.trunkTip());
    }
    else {
        await finder.followPush(event.before, event.after);
    }
    return { rewrites: finder.rewrites, pulls: finder.landed, remarks: finder.remarks };
}

// EXTERNAL MODULE: ./src/render/counts.ts
var counts = __webpack_require__(4626);
// EXTERNAL MODULE: ./src/render/note-json.ts + 1 modules
var note_json = __webpack_require__(9791);
// EXTERNAL MODULE: ./src/render/transfers.ts
var transfers = __webpack_require__(2000);
// EXTERNAL MODULE: ./src/action/tokens.ts
var tokens = __webpack_require__(3874);
;// CONCATENATED MODULE: ./src/action/ref-commands.ts














async function runMerge({ inputs, config, log, targets, store }) {
    const ref = targets.ref();
    const from = inputs.from.map(ref_names/* expandNotesRef */.JV).map(ref_names/* checkNotesPattern */.cS);
    if (from.length === 0) {
        throw new errors/* NotesError */.uG('bad-input', 'The input "from" is unset. Give the notes refs to merge, such as "team/*".');
    }
    const strategy = inputs.strategy ?? (0,notes_settings/* mergeStrategy */.g0)(config, ref) ?? 'combine';
    const applied = await (0,commands_merge/* merge */.h1)(store, { ref, from, strategy, separator: inputs.separator });
    const { merges, emptyGlobs } = applied.result;
    for (const glob of emptyGlobs)
        log.notice(`No notes ref matches ${glob}.`);
    const news = merges.filter(({ kind }) => kind !== 'up-to-date');
    return {
        ...common(inputs, applied, [ref], `${(0,counts/* counted */.h)(news.length, 'ref')} with news for ${ref}, under "${strategy}".`),
        details: merges.map((merged) => (0,transfers/* describeMerge */.ak)(merged, ref, inputs.dryRun)),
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
    const headline = `${(0,counts/* counted */.h)(new Set(received.map(({ ref }) => ref)).size, 'ref')} with news fetched, ${sent.length} pushed.`;
    return {
        ...common(inputs, applied, merged.size > 0 ? [...merged.keys()] : refs, headline),
        details: (0,transfers/* describeTransfers */.YP)(applied.result, { dryRun: inputs.dryRun, remote: 'the remote' }),
    };
}
async function runCarry({ inputs, event, log, deadline, api, targets, store, project, }) {
    const refs = targets.refPatterns();
    await project.objectFormat();
    const history = new notes_history/* History */.B(project.objects);
    const { rewrites, remarks } = await findLandings(event, {
        api,
        clock: deadline,
        objects: project.objects,
        history,
        git: project.git,
        branchTip: (name) => project.tipOf(`refs/heads/${name}`),
    });
    if (rewrites.length === 0)
        return { headline: 'Nothing to carry.', details: remarks, refs, file: (0,note_json/* notesJsonPieces */.Dq)([]) };
    const applied = await carry(store, {
        refs,
        rewrites,
        history,
        strategy: inputs.strategy,
        separator: inputs.separator,
    });
    const { carried, leftBehind, measuredOtherFiles } = applied.result;
    const left = leftBehind.map(({ object, ref, reason }) => `Left the note on ${object} in ${ref} alone: ${reason}.`);
    if (left.length > 0)
        log.warn(left.join('\n'));
    const headline = `${(0,counts/* counted */.h)(carried.length, 'note')} carried, ${left.length} left alone.`;
    return {
        ...common(inputs, applied, applied.tips.size > 0 ? [...applied.tips.keys()] : refs, headline),
        details: [
            ...remarks,
            ...left,
            ...measuredOtherFiles.map(({ object, ref }) => `The numbers on ${object} in ${ref} stay there, as its successor has other files.`),
        ],
        objects: [...new Set(carried.map(({ object }) => object))],
        notes: carried,
        file: (0,note_json/* notesJsonPieces */.Dq)(carried),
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
        ...common(inputs, applied, [ref], `${(0,counts/* counted */.h)(missing.length, 'note')} pruned from ${ref}.`),
        details: [
            ...applied.deadEntries.map((entry) => `Cleared ${entry.ref} from the queue: ${entry.reason}`),
            ...missing.map((object) => `The remote has no object ${object}.`),
        ],
        objects: missing,
    };
}
function common(inputs, { tips, changed, attempts }, refs, headline) {
    const commit = refs.length === 1 ? tips.get(refs[0] ?? '') : undefined;
    return {
        headline: inputs.dryRun ? `Dry run, so nothing is changed: ${headline}` : headline,
        refs,
        commit,
        changed,
        attempts,
    };
}


/***/ }),

/***/ 37:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ isTracked),
/* harmony export */   u: () => (/* binding */ track)
/* harmony export */ });
/* harmony import */ var _notes_commit_format_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5282);
/* harmony import */ var _notes_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7049);
/* harmony import */ var _notes_ref_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8825);
/* harmony import */ var _notes_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6502);
/* harmony import */ var _store_change_job_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9723);





const SUBJECT = "Notes added by 'gnotes track'";
const RECENT_COMMITS = 20;
function track(store, { ref, object, content }) {
    (0,_notes_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .checkNoteSize */ .i7)(content.length, 'The text');
    const change = {
        kind: 'write',
        object,
        content,
        strategy: 'json',
        separator: _notes_text_js__WEBPACK_IMPORTED_MODULE_3__/* .DEFAULT_SEPARATOR */ .W3,
        allowEmpty: false,
    };
    return store.update((0,_store_change_job_js__WEBPACK_IMPORTED_MODULE_4__/* .changeJob */ .i)(new Map([[ref, [change]]]), { subject: `${SUBJECT}\n` }));
}
async function isTracked({ history }, ref, tip) {
    if ((0,_notes_ref_names_js__WEBPACK_IMPORTED_MODULE_2__/* .isMetricsRef */ .$)(ref))
        return true;
    if ((await history.load([tip], RECENT_COMMITS + 1)).length === 0)
        return false;
    return (await history.firstParents(tip, RECENT_COMMITS)).some((commit) => (0,_notes_commit_format_js__WEBPACK_IMPORTED_MODULE_0__/* .subjectOf */ .et)(commit) === SUBJECT);
}


/***/ }),

/***/ 3086:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ landingOf)
/* harmony export */ });
/* harmony import */ var _notes_commit_format_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5282);
/* harmony import */ var _notes_history_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6977);
/* harmony import */ var _twins_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(871);



async function landingOf(pull, { tip, floor }, sources) {
    const { history } = sources;
    const head = pull.head.sha;
    const nothing = { rewrites: [], landed: [] };
    if (tip.parents.includes(head))
        return { kind: 'kept', ...nothing };
    if ((await history.load([head], _notes_history_js__WEBPACK_IMPORTED_MODULE_1__/* .FIRST_LOOKAHEAD */ .G)).length === 0)
        return { kind: 'lost', ...nothing };
    const olds = (await history.range(tip.id, head)).reverse();
    const isMerge = tip.parents.length > 1;
    const side = isMerge ? await history.range(tip.parents[0], tip.id) : [];
    if (olds.length === 0 || side.some(({ id }) => id === head))
        return { kind: 'kept', ...nothing };
    const candidates = isMerge
        ? await broughtByMerge(pull, { side, olds }, sources)
        : above(floor, await history.firstParents(tip.id, olds.length - 1));
    const twins = olds.length > 1 ? await rebasedTwins(pull, { olds, candidates }, sources) : undefined;
    const [squash = tip] = candidates;
    const successors = new Set(twins?.values());
    return {
        kind: twins ? 'rebased' : 'squashed',
        rewrites: olds.map(({ id }) => ({ from: id, to: twins ? twins.get(id) : squash.id })),
        landed: twins ? candidates.filter(({ id }) => successors.has(id)) : [squash],
    };
}
function above(floor, line) {
    const floorAt = line.findIndex(({ id }) => id === floor);
    return floorAt > 0 ? line.slice(0, floorAt) : line;
}
async function broughtByMerge(pull, { side, olds }, sources) {
    const brought = side.filter(({ parents }) => parents.length < 2);
    if (brought.length < 2)
        return brought;
    const named = brought.filter((commit) => (0,_notes_commit_format_js__WEBPACK_IMPORTED_MODULE_0__/* .subjectOf */ .et)(commit).endsWith(`(#${pull.number})`));
    if (named.length === 1)
        return named;
    const twinIds = new Set((await (0,_twins_js__WEBPACK_IMPORTED_MODULE_2__/* .findTwins */ .h)(sources, olds, brought)).values());
    const twins = brought.filter(({ id }) => twinIds.has(id));
    if (twins.length > 0)
        return twins;
    const claimed = [];
    for (const commit of brought) {
        const pulls = await sources.mergedPullsOf(commit.id);
        if (pulls.some(({ number }) => number === pull.number) && claimed.push(commit) > 1)
            return [];
    }
    return claimed;
}
async function rebasedTwins(pull, { olds, candidates }, sources) {
    const [tip] = candidates;
    const keptAuthorship = olds.some((old) => tip && (0,_twins_js__WEBPACK_IMPORTED_MODULE_2__/* .authorship */ .w)(old) === (0,_twins_js__WEBPACK_IMPORTED_MODULE_2__/* .authorship */ .w)(tip));
    if (!keptAuthorship && candidates.length < 2)
        return undefined;
    const twins = await (0,_twins_js__WEBPACK_IMPORTED_MODULE_2__/* .findTwins */ .h)(sources, olds, candidates);
    const originOf = new Map([...twins].map(([from, to]) => [to, from]));
    for (const { id } of candidates.slice(1).reverse()) {
        const origin = originOf.get(id);
        if (origin === undefined)
            continue;
        const merged = await sources.mergedPullsOf(id);
        if (merged.length === 0 || merged.some(({ number }) => number === pull.number))
            break;
        twins.delete(origin);
    }
    const isRebase = keptAuthorship || (twins.size > 1 && originOf.has(tip?.id ?? ''));
    return isRebase ? twins : undefined;
}


/***/ }),

/***/ 871:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  w: () => (/* binding */ authorship),
  h: () => (/* binding */ findTwins)
});

// EXTERNAL MODULE: ./src/notes/objects.ts
var notes_objects = __webpack_require__(117);
// EXTERNAL MODULE: ./src/notes/tree-format.ts
var tree_format = __webpack_require__(1313);
// EXTERNAL MODULE: ./src/git/git.ts + 3 modules
var git = __webpack_require__(4066);
;// CONCATENATED MODULE: ./src/git/patch-id.ts



const SUBMODULE_MODE = '160000';
async function patchIds(source, groups) {
    const diffs = await changedFiles(source, groups.flat().filter(({ parents }) => parents.length < 2));
    const footprint = ({ paths }) => paths.toSorted().join('\0');
    const [first, second] = groups.map((group) => {
        const members = new Set(group);
        return new Set(diffs.filter(({ commit }) => members.has(commit)).map(footprint));
    });
    const candidates = diffs.filter((diff) => diff.paths.length > 0 && first?.has(footprint(diff)) && second?.has(footprint(diff)));
    if (candidates.length === 0)
        return new Map();
    await (0,notes_objects/* readAll */.yw)(source.objects, candidates.flatMap(({ blobs }) => blobs), { type: 'blob' });
    const patches = await source.git.output(['diff-tree', '--stdin', '--root', '-p', '--full-index', '--no-renames'], (0,git/* asLines */.Ih)(candidates.map(({ commit }) => commit.id)));
    const lines = await source.git.lines(['patch-id', '--stable'], patches);
    return new Map(lines.map((line) => line.split(' ').reverse()));
}
async function changedFiles({ objects, history }, commits) {
    const parents = await history.load(commits.flatMap((commit) => commit.parents));
    const treeOf = new Map(parents.map(({ id, tree }) => [id, tree]));
    const diffs = commits.map((commit) => ({ commit, paths: [], blobs: [] }));
    let level = diffs.map((diff) => ({
        diff,
        folder: '',
        trees: [treeOf.get(diff.commit.parents[0]), diff.commit.tree],
    }));
    while (level.length > 0) {
        const ids = level.flatMap(({ trees }) => trees).filter((id) => id !== undefined);
        const contentOf = await (0,notes_objects/* readAll */.yw)(objects, ids, { type: 'tree' });
        const entriesOf = (tree) => new Map((tree ? (0,tree_format/* parseTree */.cZ)(contentOf(tree), objects.format) : []).map((entry) => [
            entry.name,
            entry,
        ]));
        level = level.flatMap(({ diff, folder, trees }) => {
            const sides = trees.map(entriesOf);
            return [...new Set(sides.flatMap((side) => [...side.keys()]))].flatMap((name) => {
                const [old, now] = sides.map((side) => side.get(name));
                if (old?.id === now?.id && old?.mode === now?.mode)
                    return [];
                const files = [old, now].filter((entry) => !!entry && !(0,tree_format/* isDirectory */.wd)(entry));
                if (files.length > 0)
                    diff.paths.push(folder + name);
                diff.blobs.push(...files.filter(({ mode }) => mode !== SUBMODULE_MODE).map(({ id }) => id));
                const subtrees = [old, now].map((entry) => entry && (0,tree_format/* isDirectory */.wd)(entry) ? entry.id : undefined);
                return subtrees.some(Boolean)
                    ? [{ diff, folder: `${folder}${name}/`, trees: subtrees }]
                    : [];
            });
        });
    }
    return diffs;
}

// EXTERNAL MODULE: ./src/notes/commit-format.ts
var commit_format = __webpack_require__(5282);
;// CONCATENATED MODULE: ./src/github/twins.ts


function authorship({ author, message }) {
    return `${(0,commit_format/* formatSignature */.i4)({ ...author, zone: '' })}\n${message.trim()}`;
}
async function findTwins(source, olds, news) {
    const twins = pairUnique(olds, news, authorship);
    const taken = new Set(twins.values());
    const rest = [
        olds.filter(({ id }) => !twins.has(id)),
        news.filter(({ id }) => !taken.has(id)),
    ];
    if (rest.some((commits) => commits.length === 0))
        return twins;
    const patches = await patchIds(source, rest);
    return new Map([...twins, ...pairUnique(...rest, ({ id }) => patches.get(id))]);
}
function pairUnique(olds, news, keyOf) {
    const index = (commits) => {
        const ids = new Map([[undefined, undefined]]);
        for (const commit of commits)
            ids.set(keyOf(commit), ids.has(keyOf(commit)) ? undefined : commit.id);
        return ids;
    };
    const newIds = index(news);
    const pairs = [...index(olds)].map(([key, from]) => [from, newIds.get(key)]);
    return new Map(pairs.filter((pair) => pair.every(Boolean)));
}


/***/ }),

/***/ 1006:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ Decimal),
/* harmony export */   k: () => (/* binding */ plainNumber)
/* harmony export */ });
const NUMBER = /^([+-]?)(0|[1-9]\d*|(?=\.))(?:\.(\d+))?(?:e([+-]?\d{1,3}))?$/i;
const MAX_LENGTH = 400;
function plainNumber(text) {
    const isPlain = text.length <= MAX_LENGTH && NUMBER.test(text) && Number.isFinite(Number(text));
    return isPlain
        ? text.replace(/^\+/, '').replace(/^(-?)\./, (_, sign) => `${sign}0.`)
        : undefined;
}
class Decimal {
    coefficient;
    exponent;
    static ZERO = new Decimal(0n, 0);
    constructor(coefficient, exponent) {
        this.coefficient = coefficient;
        this.exponent = exponent;
    }
    static of(value) {
        const [isNumber, sign = '', whole = '', fraction = '', exponent = '0'] = NUMBER.exec(`${value}`) ?? [];
        if (!isNumber)
            throw new RangeError(`${value} is not a plain number`);
        return new Decimal(BigInt(sign + whole + fraction), Number(exponent) - fraction.length);
    }
    plus(other) {
        const exponent = Math.min(this.exponent, other.exponent);
        const aligned = (one) => one.coefficient * 10n ** BigInt(one.exponent - exponent);
        return new Decimal(aligned(this) + aligned(other), exponent);
    }
    minus(other) {
        return this.plus(other.negated());
    }
    times(other) {
        return new Decimal(this.coefficient * other.coefficient, this.exponent + other.exponent);
    }
    shifted(power) {
        return new Decimal(this.coefficient, this.exponent + power);
    }
    negated() {
        return new Decimal(-this.coefficient, this.exponent);
    }
    abs() {
        return this.coefficient < 0n ? this.negated() : this;
    }
    compare(other) {
        return Math.sign(Number(this.minus(other).coefficient));
    }
    toNumber() {
        return Number(`${this.coefficient}e${this.exponent}`);
    }
}


/***/ }),

/***/ 2037:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JR: () => (/* binding */ MetricSet),
/* harmony export */   TH: () => (/* binding */ metric),
/* harmony export */   Vb: () => (/* binding */ nameOf),
/* harmony export */   ZF: () => (/* binding */ MAX_METRICS),
/* harmony export */   c_: () => (/* binding */ measureOf),
/* harmony export */   dC: () => (/* binding */ metricsIn),
/* harmony export */   mt: () => (/* binding */ withMetrics),
/* harmony export */   nU: () => (/* binding */ storedMetrics)
/* harmony export */ });
/* harmony import */ var _notes_documents_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6271);
/* harmony import */ var _notes_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5902);
/* harmony import */ var _notes_json_format_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5163);
/* harmony import */ var _decimal_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1006);




const MAX_METRICS = 10_000;
const BUILD_INFO = /^(?:workflow|job|run-url|run-attempt|event|ref|actor|runner-os|runner-arch)$/;
function nameOf({ path }) {
    return path.join('.');
}
function metric(path, value, unit) {
    return { path, digits: `${value}`, unit };
}
function digitsOf(value) {
    if (value instanceof _notes_json_format_js__WEBPACK_IMPORTED_MODULE_2__/* .JsonNumber */ .WP)
        return (0,_decimal_js__WEBPACK_IMPORTED_MODULE_3__/* .plainNumber */ .k)(value.digits);
    return typeof value === 'string' ? (0,_decimal_js__WEBPACK_IMPORTED_MODULE_3__/* .plainNumber */ .k)(value) : undefined;
}
function measureOf(object) {
    const [digits, unit] = [digitsOf(object.get('value')), object.get('unit')];
    if (digits === undefined || (typeof unit !== 'string' && unit !== null))
        return undefined;
    return { digits, unit: unit || undefined };
}
function metricsIn(value, path = [], found = []) {
    if (value instanceof Map) {
        const measure = measureOf(value);
        if (measure)
            found.push({ ...measure, path: path.length > 0 ? path : ['value'] });
        for (const [key, item] of value) {
            const isOwn = measure && (key === 'value' || key === 'unit');
            if (!isOwn && !(typeof item === 'string' && BUILD_INFO.test(key)))
                metricsIn(item, [...path, key], found);
        }
    }
    else {
        const digits = path.length > 0 ? digitsOf(value) : undefined;
        if (digits !== undefined)
            found.push({ path, digits });
    }
    return found;
}
function storedMetrics(note) {
    return new Map(metricsIn((0,_notes_documents_js__WEBPACK_IMPORTED_MODULE_0__/* .structureOf */ .pH)(note) ?? null).map((one) => [nameOf(one), one]));
}
class MetricSet {
    byName = new Map();
    get all() {
        return [...this.byName.values()];
    }
    add(added, source) {
        const name = nameOf(added);
        if ((0,_decimal_js__WEBPACK_IMPORTED_MODULE_3__/* .plainNumber */ .k)(added.digits) === undefined)
            throw new _notes_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .NotesError */ .uG('bad-input', `${source} gives ${(0,_notes_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quoted */ .TL)(name)} a value that is too large for a number. Check it.`);
        const known = this.byName.get(name);
        if (!known && this.byName.set(name, { ...added, source }).size > MAX_METRICS) {
            throw new _notes_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .NotesError */ .uG('too-large', `${source} takes this run past 10,000 metrics. Track fewer, or split them over several runs with "key".`);
        }
        if (!known || (Number(known.digits) === Number(added.digits) && known.unit === added.unit))
            return;
        const shown = ({ digits, unit }) => (unit ? `${digits} ${unit}` : digits);
        throw new _notes_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .NotesError */ .uG('bad-input', `${(0,_notes_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quoted */ .TL)(name)} has two values: ${shown(known)} (${known.source}) and ${shown(added)} (${source}). ` +
            'Rename one, or track each in a step of its own with "key".');
    }
}
function withMetrics(document, metrics) {
    for (const { path, digits, unit } of metrics) {
        let parent = document;
        const clash = (depth) => new _notes_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .NotesError */ .uG('bad-input', `${(0,_notes_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quoted */ .TL)(path.slice(0, depth).join('.'))} cannot both have a value and hold others, as ${(0,_notes_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quoted */ .TL)(path.join('.'))} needs. Rename one.`);
        for (const [index, key] of path.slice(0, -1).entries()) {
            const child = parent.get(key) ?? new Map();
            if (!(child instanceof Map))
                throw clash(index + 1);
            parent.set(key, child);
            parent = child;
        }
        const [key = '', value] = [path.at(-1), new _notes_json_format_js__WEBPACK_IMPORTED_MODULE_2__/* .JsonNumber */ .WP(digits)];
        if (parent.has(key))
            throw clash(path.length);
        parent.set(key, unit === undefined
            ? value
            : new Map([
                ['value', value],
                ['unit', unit],
            ]));
    }
    return document;
}


/***/ })

};
;