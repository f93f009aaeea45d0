"use strict";
exports.id = 171;
exports.ids = [171];
exports.modules = {

/***/ 7171:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   commitOfComment: () => (/* binding */ commitOfComment)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4758);
/* harmony import */ var _github_commented_commit_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6577);
/* harmony import */ var _github_seen_commit_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1832);



const NO_MOMENT = { time: 0, reviewed: undefined };
async function commitOfComment({ pull, comment }, { isWrite }, sources) {
    const { api, warn } = sources;
    const merge = await (0,_github_commented_commit_js__WEBPACK_IMPORTED_MODULE_1__/* .mergeOf */ .u)(pull, {
        ...sources,
        mergedPullsOf: (commit) => api.mergedPullsOf(commit).catch((error) => {
            if (!(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .hasCode */ .up)(error, 'remote'))
                throw error;
            return [];
        }),
    });
    try {
        const moment = comment ? { ...comment, time: comment.editedAt ?? comment.time } : NO_MOMENT;
        return await (0,_github_commented_commit_js__WEBPACK_IMPORTED_MODULE_1__/* .commentedCommit */ .o)({ pull, merge }, moment, sources);
    }
    catch (error) {
        if (!(error instanceof _github_seen_commit_js__WEBPACK_IMPORTED_MODULE_2__/* .UnknownHead */ .V))
            throw error;
        if (isWrite)
            throw (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .withRemark */ .xK)(error, 'Comment again, or set "object" to name the commit.');
        warn(`${error.message} The present head is read. Set "object" to choose.`);
        return (0,_github_commented_commit_js__WEBPACK_IMPORTED_MODULE_1__/* .commentedCommit */ .o)({ pull, merge }, NO_MOMENT, sources);
    }
}


/***/ }),

/***/ 7296:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ findCounterparts),
/* harmony export */   w: () => (/* binding */ authorship)
/* harmony export */ });
/* harmony import */ var _notes_commit_format_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5282);
/* harmony import */ var _patch_id_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9126);


function authorship({ author, message }) {
    return `${(0,_notes_commit_format_js__WEBPACK_IMPORTED_MODULE_0__/* .formatSignature */ .i4)({ ...author, zone: '' })}\n${message.trim()}`;
}
async function findCounterparts(source, olds, news) {
    const counterparts = pairUnique(olds, news, authorship);
    const taken = new Set(counterparts.values());
    const unpaired = [
        olds.filter(({ id }) => !counterparts.has(id)),
        news.filter(({ id }) => !taken.has(id)),
    ];
    if (unpaired.some((commits) => commits.length === 0))
        return counterparts;
    const patches = await (0,_patch_id_js__WEBPACK_IMPORTED_MODULE_1__/* .patchIds */ .N)(source, unpaired);
    return new Map([...counterparts, ...pairUnique(...unpaired, ({ id }) => patches.get(id))]);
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

/***/ 9126:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ patchIds)
/* harmony export */ });
/* harmony import */ var _notes_objects_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(117);
/* harmony import */ var _notes_tree_format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1313);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8006);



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
    await (0,_notes_objects_js__WEBPACK_IMPORTED_MODULE_0__/* .readAll */ .yw)(source.objects, candidates.flatMap(({ blobs }) => blobs), { type: 'blob' });
    const patches = await source.git.output(['diff-tree', '--stdin', '--root', '-p', '--full-index', '--no-renames'], (0,_git_js__WEBPACK_IMPORTED_MODULE_2__/* .asLines */ .Ih)(candidates.map(({ commit }) => commit.id)));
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
        const contentOf = await (0,_notes_objects_js__WEBPACK_IMPORTED_MODULE_0__/* .readAll */ .yw)(objects, ids, { type: 'tree' });
        const itemsOf = (tree) => new Map((tree ? (0,_notes_tree_format_js__WEBPACK_IMPORTED_MODULE_1__/* .parseTree */ .cZ)(contentOf(tree), objects.format) : []).map((item) => [item.name, item]));
        level = level.flatMap(({ diff, folder, trees }) => {
            const sides = trees.map(itemsOf);
            return [...new Set(sides.flatMap((side) => [...side.keys()]))].flatMap((name) => {
                const [old, now] = sides.map((side) => side.get(name));
                if (old?.id === now?.id && old?.mode === now?.mode)
                    return [];
                const files = [old, now].filter((item) => !!item && !(0,_notes_tree_format_js__WEBPACK_IMPORTED_MODULE_1__/* .isDirectory */ .wd)(item));
                if (files.length > 0)
                    diff.paths.push(folder + name);
                diff.blobs.push(...files.filter(({ mode }) => mode !== SUBMODULE_MODE).map(({ id }) => id));
                const subtrees = [old, now].map((item) => (item && (0,_notes_tree_format_js__WEBPACK_IMPORTED_MODULE_1__/* .isDirectory */ .wd)(item) ? item.id : undefined));
                return subtrees.some(Boolean)
                    ? [{ diff, folder: `${folder}${name}/`, trees: subtrees }]
                    : [];
            });
        });
    }
    return diffs;
}


/***/ }),

/***/ 6577:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ commentedCommit),
/* harmony export */   u: () => (/* binding */ mergeOf)
/* harmony export */ });
/* harmony import */ var _pull_landing_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3086);
/* harmony import */ var _seen_commit_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1832);


async function mergeOf(pull, sources) {
    const [tip] = await sources.history.load(pull.mergedAs ? [pull.mergedAs] : []);
    return tip && { tip, ...(await (0,_pull_landing_js__WEBPACK_IMPORTED_MODULE_0__/* .landingOf */ .l)(pull, { tip, floor: pull.base?.sha }, sources)) };
}
async function commentedCommit({ pull, merge }, comment, sources) {
    const seen = await (0,_seen_commit_js__WEBPACK_IMPORTED_MODULE_1__/* .seenCommit */ .v)(pull, comment, sources);
    if (!merge)
        return { seen, commit: seen };
    const head = pull.head.sha;
    const isAboutWhole = comment.reviewed === undefined || seen === head;
    if (merge.kind === 'kept') {
        const wasDropped = isAboutWhole && !(await sources.history.contains(head, seen));
        return { seen, commit: wasDropped ? head : seen };
    }
    const counterpart = merge.rewrites.find(({ from }) => from === seen)?.to;
    const last = (merge.landed[0] ?? merge.tip).id;
    return { seen, commit: counterpart ?? (isAboutWhole || merge.kind === 'squashed' ? last : seen) };
}


/***/ }),

/***/ 3086:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ landingOf)
/* harmony export */ });
/* harmony import */ var _git_counterparts_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7296);
/* harmony import */ var _notes_commit_format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5282);
/* harmony import */ var _notes_history_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6977);



async function landingOf(pull, { tip, floor }, sources) {
    const { history } = sources;
    const head = pull.head.sha;
    const nothing = { rewrites: [], landed: [] };
    if (tip.parents.includes(head))
        return { kind: 'kept', ...nothing };
    if ((await history.load([head], _notes_history_js__WEBPACK_IMPORTED_MODULE_2__/* .FIRST_LOOKAHEAD */ .G9)).length === 0)
        return { kind: 'lost', ...nothing };
    const olds = (await history.range(tip.id, head)).reverse();
    const isMerge = tip.parents.length > 1;
    const side = isMerge ? await history.range(tip.parents[0], tip.id) : [];
    if (olds.length === 0 || side.some(({ id }) => id === head))
        return { kind: 'kept', ...nothing };
    const candidates = isMerge
        ? await broughtByMerge(pull, { side, olds }, sources)
        : above(floor, await history.firstParents(tip.id, olds.length - 1));
    const counterparts = olds.length > 1 ? await counterpartsIfRebased(pull, { olds, candidates }, sources) : undefined;
    const [squash = tip] = candidates;
    const successors = new Set(counterparts?.values());
    return {
        kind: counterparts ? 'rebased' : 'squashed',
        rewrites: olds.map(({ id }) => ({
            from: id,
            to: counterparts ? counterparts.get(id) : squash.id,
        })),
        landed: counterparts ? candidates.filter(({ id }) => successors.has(id)) : [squash],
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
    const named = brought.filter((commit) => (0,_notes_commit_format_js__WEBPACK_IMPORTED_MODULE_1__/* .subjectOf */ .et)(commit).endsWith(`(#${pull.number})`));
    if (named.length === 1)
        return named;
    const counterpartIds = new Set((await (0,_git_counterparts_js__WEBPACK_IMPORTED_MODULE_0__/* .findCounterparts */ .q)(sources, olds, brought)).values());
    const counterparts = brought.filter(({ id }) => counterpartIds.has(id));
    if (counterparts.length > 0)
        return counterparts;
    const claimed = [];
    for (const commit of brought) {
        const pulls = await sources.mergedPullsOf(commit.id);
        if (pulls.some(({ number }) => number === pull.number) && claimed.push(commit) > 1)
            return [];
    }
    return claimed;
}
async function counterpartsIfRebased(pull, { olds, candidates }, sources) {
    const [tip] = candidates;
    const keptAuthorship = olds.some((old) => tip && (0,_git_counterparts_js__WEBPACK_IMPORTED_MODULE_0__/* .authorship */ .w)(old) === (0,_git_counterparts_js__WEBPACK_IMPORTED_MODULE_0__/* .authorship */ .w)(tip));
    if (!keptAuthorship && candidates.length < 2)
        return undefined;
    const counterparts = await (0,_git_counterparts_js__WEBPACK_IMPORTED_MODULE_0__/* .findCounterparts */ .q)(sources, olds, candidates);
    const originOf = new Map([...counterparts].map(([from, to]) => [to, from]));
    for (const { id } of candidates.slice(1).reverse()) {
        const origin = originOf.get(id);
        if (origin === undefined)
            continue;
        const merged = await sources.mergedPullsOf(id);
        if (merged.length === 0 || merged.some(({ number }) => number === pull.number))
            break;
        counterparts.delete(origin);
    }
    const isRebase = keptAuthorship || (counterparts.size > 1 && originOf.has(tip?.id ?? ''));
    return isRebase ? counterparts : undefined;
}


/***/ }),

/***/ 1832:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ UnknownHead),
/* harmony export */   v: () => (/* binding */ seenCommit)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4758);
/* harmony import */ var _raw_values_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7408);


class UnknownHead extends _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .NotesError */ .uG {
    constructor(reason) {
        super('bad-input', `Cannot tell which commit the comment is about: ${reason}.`);
    }
}
async function seenCommit(pull, { time, reviewed }, sources) {
    if (reviewed !== undefined)
        return reviewed;
    const head = pull.head.sha;
    const wasClosed = pull.closedAt !== undefined && pull.closedAt <= time;
    if (wasClosed || time === 0)
        return head;
    const pushes = await sources.api.pushesTo(pull);
    const pushed = pushes && headByPushes(pushes, time, head);
    if (pushed !== undefined)
        return pushed;
    const made = await dateOfHead(pull, sources);
    if (made !== undefined && made > time)
        throw new UnknownHead(`the head ${head} is dated after it, and may have been pushed since`);
    return head;
}
function headByPushes({ newestFirst, isWhole }, time, head) {
    const tied = newestFirst.find((push) => push.time === time && push.before && push.after);
    if (tied?.after)
        throw new UnknownHead(`${tied.after} was pushed in the very second in which it was written`);
    const firstSince = newestFirst.findLast((push) => push.time > time);
    const lastBefore = newestFirst.find((push) => push.time <= time);
    if (!firstSince)
        return lastBefore?.after === head ? head : undefined;
    if (!lastBefore && !isWhole)
        throw new UnknownHead(`the branch has had ${newestFirst.length} or more pushes since`);
    return firstSince.before;
}
async function dateOfHead({ number, head }, { api, history }) {
    const [commit] = await history.load([head.sha]);
    if (commit)
        return commit.committer.time;
    const listed = (await api.pullRequestCommits(number)).find(({ sha }) => sha === head.sha);
    return (0,_raw_values_js__WEBPACK_IMPORTED_MODULE_1__/* .secondsOf */ .T)(listed?.commit.committer?.date);
}


/***/ })

};
;