"use strict";
exports.id = 722;
exports.ids = [722];
exports.modules = {

/***/ 6722:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ hasUnclearEntry),
/* harmony export */   withEntries: () => (/* binding */ withEntries)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4758);
/* harmony import */ var _base_group_by_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(9338);
/* harmony import */ var _notes_entries_comment_entries_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4566);
/* harmony import */ var _notes_entries_credit_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3013);
/* harmony import */ var _notes_entries_joining_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1774);
/* harmony import */ var _notes_entries_locate_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(582);
/* harmony import */ var _notes_entries_writes_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9076);
/* harmony import */ var _notes_fetch_together_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9276);
/* harmony import */ var _notes_objects_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(117);
/* harmony import */ var _notes_text_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(6502);
/* harmony import */ var _store_authoring_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(6960);











const COMMITS_SEARCHED_TO_SHOW = 1000;
async function withEntries(store, notes, mostCommits = COMMITS_SEARCHED_TO_SHOW) {
    const unclear = new Set(notes.filter(({ entries, content }) => !entries && hasUnclearEntry(content)));
    if (unclear.size === 0)
        return [...notes];
    const search = {
        refs: [...new Set([...unclear].map(({ ref }) => ref))],
        urls: [...unclear].flatMap(({ content }) => unclearComments(content)),
        mostCommits,
    };
    const byUrl = (0,_base_group_by_js__WEBPACK_IMPORTED_MODULE_10__/* .groupBy */ .$)(await entriesOf(store, search).catch(unlessNotesError), ({ credit }) => credit.url);
    const textsIn = (note) => [...new Set(unclearComments(note))]
        .flatMap((url) => byUrl.get(url) ?? [])
        .map(({ text }) => text);
    return notes.map((note) => unclear.has(note) ? { ...note, entries: textsIn(note.content) } : note);
}
function hasUnclearEntry(note) {
    return unclearComments(note).length > 0;
}
function unclearComments(note) {
    const credits = note.includes(_notes_entries_credit_js__WEBPACK_IMPORTED_MODULE_2__/* .CREDIT_KEY */ .oh) ? (0,_notes_entries_credit_js__WEBPACK_IMPORTED_MODULE_2__/* .creditLines */ .rs)((0,_notes_entries_locate_js__WEBPACK_IMPORTED_MODULE_4__/* .keyOf */ .T)(note)) : [];
    return credits.flatMap(({ credit, end }, index) => {
        const { text } = (0,_notes_entries_joining_js__WEBPACK_IMPORTED_MODULE_3__/* .splitGap */ .b1)(note.subarray(credits[index - 1]?.end ?? 0, end), _notes_text_js__WEBPACK_IMPORTED_MODULE_8__/* .DEFAULT_SEPARATOR */ .W3);
        return (0,_notes_entries_locate_js__WEBPACK_IMPORTED_MODULE_4__/* .keyOf */ .T)(text).trimEnd().split('\n').length > 3 ? [credit.url] : [];
    });
}
async function entriesOf(store, { refs, urls, mostCommits, }) {
    const sought = new Set(urls.map(_store_authoring_js__WEBPACK_IMPORTED_MODULE_9__/* .changeIdFor */ .r_));
    const commitsBelow = async (tip) => {
        const commits = [];
        const missing = new Set(sought);
        let searched = 0;
        for await (const commit of store.history.newestFirst([tip])) {
            if (missing.delete((0,_store_authoring_js__WEBPACK_IMPORTED_MODULE_9__/* .changeIdOf */ .r3)(commit)))
                commits.push(commit);
            if (missing.size === 0 || ++searched === mostCommits)
                break;
        }
        return commits;
    };
    const tips = [...(await store.list(refs)).values()];
    const commits = (await (0,_notes_fetch_together_js__WEBPACK_IMPORTED_MODULE_6__/* .mapFetchingTogether */ .L)(store.objects, tips, commitsBelow)).flat();
    const changes = (await (0,_notes_entries_writes_js__WEBPACK_IMPORTED_MODULE_5__/* .writesOf */ .AP)(store, commits)).flatMap((write) => write.changes);
    const textOf = await (0,_notes_objects_js__WEBPACK_IMPORTED_MODULE_7__/* .readNotes */ .WT)(store.objects, changes.flatMap(({ before, after }) => [before, after]));
    return changes
        .map(({ before, after }) => ({
        before: textOf(before) ?? _notes_text_js__WEBPACK_IMPORTED_MODULE_8__/* .EMPTY */ .wg,
        after: textOf(after) ?? _notes_text_js__WEBPACK_IMPORTED_MODULE_8__/* .EMPTY */ .wg,
    }))
        .flatMap((edit) => (0,_notes_entries_comment_entries_js__WEBPACK_IMPORTED_MODULE_1__/* .entriesAdded */ .TK)(edit, _notes_text_js__WEBPACK_IMPORTED_MODULE_8__/* .DEFAULT_SEPARATOR */ .W3));
}
function unlessNotesError(error) {
    if (!(error instanceof _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .NotesError */ .uG))
        throw error;
    return [];
}


/***/ }),

/***/ 4566:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Rv: () => (/* binding */ overwrites),
/* harmony export */   TK: () => (/* binding */ entriesAdded),
/* harmony export */   WC: () => (/* binding */ isSorted),
/* harmony export */   ev: () => (/* binding */ linesNotIn)
/* harmony export */ });
/* harmony import */ var _documents_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6271);
/* harmony import */ var _json_format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5163);
/* harmony import */ var _json_merge_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4782);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6502);
/* harmony import */ var _credit_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3013);
/* harmony import */ var _joining_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1774);
/* harmony import */ var _json_values_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7617);
/* harmony import */ var _line_matcher_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(6701);
/* harmony import */ var _locate_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(582);









function entriesAdded(edit, separator) {
    const object = (0,_documents_js__WEBPACK_IMPORTED_MODULE_0__/* .structureOf */ .pH)(edit.after);
    if (object instanceof Map) {
        const changed = (0,_json_values_js__WEBPACK_IMPORTED_MODULE_7__/* .pickValues */ .M)(object, (0,_documents_js__WEBPACK_IMPORTED_MODULE_0__/* .structureOf */ .pH)(edit.before), (value, old) => !(0,_json_merge_js__WEBPACK_IMPORTED_MODULE_2__/* .isSameJson */ .TL)(value, old));
        const text = (0,_json_format_js__WEBPACK_IMPORTED_MODULE_1__/* .formatJson */ .IB)(changed);
        return (0,_credit_js__WEBPACK_IMPORTED_MODULE_4__/* .creditsIn */ .QO)(text).map((credit) => ({ credit, text }));
    }
    const added = (0,_text_js__WEBPACK_IMPORTED_MODULE_3__/* .endLine */ .Sk)(textAdded(edit, separator));
    const credits = (0,_credit_js__WEBPACK_IMPORTED_MODULE_4__/* .creditLines */ .rs)((0,_locate_js__WEBPACK_IMPORTED_MODULE_6__/* .keyOf */ .T)(added));
    return credits.map(({ credit, end }, index) => {
        const start = credits[index - 1]?.end ?? 0;
        const text = added.subarray(start, index === credits.length - 1 && isSorted(added) ? undefined : end);
        return { credit, text: start > 0 ? (0,_joining_js__WEBPACK_IMPORTED_MODULE_5__/* .splitGap */ .b1)(text, separator).text : text };
    });
}
function linesNotIn(text, other) {
    const counts = new Map();
    for (const line of (0,_line_matcher_js__WEBPACK_IMPORTED_MODULE_8__/* .splitLines */ .u)((0,_locate_js__WEBPACK_IMPORTED_MODULE_6__/* .keyOf */ .T)((0,_text_js__WEBPACK_IMPORTED_MODULE_3__/* .endLine */ .Sk)(other))))
        counts.set(line, (counts.get(line) ?? 0) + 1);
    const missing = (0,_line_matcher_js__WEBPACK_IMPORTED_MODULE_8__/* .splitLines */ .u)((0,_locate_js__WEBPACK_IMPORTED_MODULE_6__/* .keyOf */ .T)((0,_text_js__WEBPACK_IMPORTED_MODULE_3__/* .endLine */ .Sk)(text))).filter((line) => {
        const count = counts.get(line) ?? 0;
        counts.set(line, count - 1);
        return count <= 0 && line !== '\n';
    });
    return Buffer.from(missing.join(''), 'latin1');
}
function overwrites({ before, after }) {
    return linesNotIn(before, after).length > 0;
}
function isSorted(text) {
    const lines = (0,_locate_js__WEBPACK_IMPORTED_MODULE_6__/* .keyOf */ .T)(text).split('\n').slice(0, -1);
    return lines.every((line, index) => line > (lines[index - 1] ?? ''));
}
function textAdded(edit, separator) {
    const { before, after } = edit;
    if (before.length === 0)
        return after;
    if (after.subarray(0, before.length).equals(before)) {
        return (0,_joining_js__WEBPACK_IMPORTED_MODULE_5__/* .splitGap */ .b1)(after.subarray(before.length), separator).text;
    }
    return isSorted(after) && !overwrites(edit) ? linesNotIn(after, before) : after;
}


/***/ }),

/***/ 7617:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ pickValues)
/* harmony export */ });
function pickValues(object, other, isPicked) {
    const picked = new Map();
    for (const [key, value] of object) {
        const otherValue = other instanceof Map ? other.get(key) : undefined;
        if (value instanceof Map && value.size > 0) {
            const inner = pickValues(value, otherValue, isPicked);
            if (inner.size > 0)
                picked.set(key, inner);
        }
        else if (isPicked(value, otherValue))
            picked.set(key, value);
    }
    return picked;
}


/***/ }),

/***/ 9076:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AP: () => (/* binding */ writesOf),
/* harmony export */   Fj: () => (/* binding */ splitBeforeLargeWrites),
/* harmony export */   Kc: () => (/* binding */ commitBatches),
/* harmony export */   nt: () => (/* binding */ commitsSince),
/* harmony export */   xG: () => (/* binding */ readWrites)
/* harmony export */ });
/* harmony import */ var _history_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6977);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7049);
/* harmony import */ var _tree_diff_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(957);
/* harmony import */ var _write_kind_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3232);




const FIRST_BATCH_OF_COMMITS = 32;
const BATCH_GROWTH = 8;
const LARGE_WRITE_DIRECTORIES = 16;
const CLOCK_SLACK_SECONDS = 3600;
const OLD_COMMITS_PASSED = 100;
async function* readWrites(store, tips, only) {
    for await (const commits of commitBatches(store, tips))
        yield await writesOf(store, commits, only);
}
async function* commitBatches({ history }, tips) {
    let batch = [];
    let batchSize = FIRST_BATCH_OF_COMMITS;
    let count = 0;
    for await (const commit of history.newestFirst(tips)) {
        batch.push(commit);
        if (++count === _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_WRITES_READ */ .VV)
            break;
        if (batch.length < batchSize)
            continue;
        yield batch;
        batch = [];
        batchSize *= BATCH_GROWTH;
    }
    if (batch.length > 0)
        yield batch;
}
async function splitBeforeLargeWrites(store, commits) {
    const known = await withParentTrees(store, commits);
    const counts = await (0,_tree_diff_js__WEBPACK_IMPORTED_MODULE_2__/* .topLevelDifferences */ .Wx)(store.objects, known);
    const large = known.find(({ commit }, index) => (0,_write_kind_js__WEBPACK_IMPORTED_MODULE_3__/* .kindOf */ .I)(commit) !== 'merge' && (counts[index] ?? 0) > LARGE_WRITE_DIRECTORIES);
    const at = large ? commits.indexOf(large.commit) : 0;
    return [commits.slice(0, at), commits.slice(at)].filter((part) => part.length > 0);
}
async function commitsSince({ history }, tips, time) {
    const since = Math.min(time, Date.now() / 1000) - CLOCK_SLACK_SECONDS;
    const walks = new Map([...tips].map(([ref, tip]) => [
        ref,
        { commits: [], isCut: false, next: new Map([[tip, 0]]), seen: new Set([tip]) },
    ]));
    let open = [...walks.values()];
    for (let depth = 0; open.length > 0; depth++) {
        const ids = open.flatMap(({ next }) => [...next.keys()]);
        const generations = Math.min((0,_history_js__WEBPACK_IMPORTED_MODULE_0__/* .lookahead */ .Zj)(depth), _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_WRITES_READ */ .VV + 1);
        const level = new Map((await history.load(ids, generations)).map((commit) => [commit.id, commit]));
        for (const walk of open)
            stepDown(walk, level, since);
        open = open.filter(({ next, isCut }) => next.size > 0 && !isCut);
    }
    return new Map([...walks].map(([ref, { commits, isCut }]) => [ref, { commits: (0,_history_js__WEBPACK_IMPORTED_MODULE_0__/* .parentsFirst */ .IT)(commits), isCut }]));
}
function stepDown(walk, level, since) {
    const current = walk.next;
    walk.next = new Map();
    for (const [id, oldAbove] of current) {
        const commit = level.get(id);
        if (!commit)
            continue;
        const isRecent = commit.committer.time >= since;
        walk.isCut = isRecent && walk.commits.length === _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_WRITES_READ */ .VV;
        if (walk.isCut)
            return;
        if (isRecent)
            walk.commits.push(commit);
        else if (oldAbove === OLD_COMMITS_PASSED)
            continue;
        for (const parent of commit.parents.filter((parentId) => !walk.seen.has(parentId))) {
            walk.seen.add(parent);
            walk.next.set(parent, isRecent ? 0 : oldAbove + 1);
        }
    }
}
async function writesOf(store, commits, only) {
    const known = await withParentTrees(store, commits);
    const changes = await (0,_tree_diff_js__WEBPACK_IMPORTED_MODULE_2__/* .diffTrees */ .j_)(store.objects, known, only);
    return known.map(({ commit }, index) => ({
        commit,
        kind: (0,_write_kind_js__WEBPACK_IMPORTED_MODULE_3__/* .kindOf */ .I)(commit),
        changes: changes[index] ?? [],
    }));
}
async function withParentTrees({ history }, commits) {
    const parents = await history.load(commits.flatMap((commit) => commit.parents.slice(0, 1)));
    const treeOf = new Map(parents.map(({ id, tree }) => [id, tree]));
    return commits
        .filter((commit) => commit.parents.length === 0 || treeOf.has(commit.parents[0]))
        .map((commit) => ({ commit, before: treeOf.get(commit.parents[0]), after: commit.tree }));
}


/***/ }),

/***/ 9276:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ mapFetchingTogether),
/* harmony export */   c: () => (/* binding */ foldFetchingTogether)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4758);

async function mapFetchingTogether({ misses }, items, work) {
    const results = [];
    for (let pending = [...items.entries()]; pending.length > 0;) {
        const stopped = [];
        for (const [index, item] of pending) {
            const done = misses && pending.length > 1
                ? await misses.attempt(() => work(item))
                : { result: await work(item) };
            if (done)
                results[index] = done.result;
            else
                stopped.push([index, item]);
        }
        await misses?.fetch();
        pending = stopped;
    }
    return results;
}
async function foldFetchingTogether(objects, items, start, step) {
    const { misses } = objects;
    let state = start;
    for (const [index, item] of items.entries()) {
        const later = items.slice(index + 1);
        let done;
        for (let laterStepsLackObjects = later.length > 0; misses && laterStepsLackObjects;) {
            done = await misses.attempt(() => step(state, item, false));
            if (done)
                break;
            laterStepsLackObjects = await rehearse(objects, later, state, step);
            await misses.fetch();
        }
        state = done ? done.result : await step(state, item, false);
    }
    return state;
}
async function rehearse({ misses }, items, start, step) {
    let state = start;
    let hasLacked = false;
    for (const item of items) {
        try {
            const done = await misses?.attempt(() => step(state, item, true));
            if (done)
                state = done.result;
            else
                hasLacked = true;
        }
        catch (error) {
            if (!(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .hasCode */ .up)(error, 'bad-json', 'too-large'))
                throw error;
        }
    }
    return hasLacked;
}


/***/ })

};
;