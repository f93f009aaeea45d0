"use strict";
exports.id = 383;
exports.ids = [383];
exports.modules = {

/***/ 9694:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ findPullEntries),
/* harmony export */   k: () => (/* binding */ noteOn)
/* harmony export */ });
/* harmony import */ var _notes_entries_credit_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3013);
/* harmony import */ var _notes_entries_pull_entries_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9542);
/* harmony import */ var _notes_entries_write_kind_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3232);
/* harmony import */ var _notes_entries_writes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9076);
/* harmony import */ var _notes_limits_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7049);
/* harmony import */ var _notes_objects_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(117);
/* harmony import */ var _notes_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6502);
/* harmony import */ var _store_authoring_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6960);
/* harmony import */ var _read_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(5348);









async function findPullEntries(store, tips, { pulls, since, objects, separator }) {
    const recent = await (0,_notes_entries_writes_js__WEBPACK_IMPORTED_MODULE_3__/* .commitsSince */ .nt)(store, tips, since);
    const commits = new Set([...recent.values()].flatMap((inRef) => inRef.commits.filter(mayMoveEntries)));
    const writeOf = new Map((await (0,_notes_entries_writes_js__WEBPACK_IMPORTED_MODULE_3__/* .writesOf */ .AP)(store, [...commits])).map((write) => [write.commit, write]));
    const writes = new Map([...recent].map(([ref, inRef]) => [
        ref,
        inRef.commits.flatMap((commit) => writeOf.get(commit) ?? []),
    ]));
    const credited = await creditedObjects(store, [...writeOf.values()], pulls);
    const changes = [...writeOf.values()]
        .flatMap((write) => write.changes)
        .filter(({ object }) => credited.has(object));
    const found = await (0,_read_js__WEBPACK_IMPORTED_MODULE_8__/* .findNotesAt */ .y5)(store, tips, [...new Set([...objects, ...credited])]);
    const blobs = [
        ...changes.flatMap(({ before, after }) => [before, after]),
        ...found.map(({ blob }) => blob),
    ];
    const textOf = await (0,_notes_objects_js__WEBPACK_IMPORTED_MODULE_5__/* .readNotes */ .WT)(store.objects, blobs);
    const notes = await (0,_read_js__WEBPACK_IMPORTED_MODULE_8__/* .withContents */ .xT)(store, found);
    const entries = [...writes].flatMap(([ref, inRef]) => pulls.flatMap((pull) => {
        const tracker = new _notes_entries_pull_entries_js__WEBPACK_IMPORTED_MODULE_1__/* .PullEntryTracker */ .uL(ref, pull, separator);
        for (const write of inRef) {
            for (const { object, before, after } of write.changes.filter((change) => credited.has(change.object)))
                tracker.observe(object, { before: textOf(before) ?? _notes_text_js__WEBPACK_IMPORTED_MODULE_6__/* .EMPTY */ .wg, after: textOf(after) ?? _notes_text_js__WEBPACK_IMPORTED_MODULE_6__/* .EMPTY */ .wg }, write);
        }
        for (const object of new Set(tracker.entries.flatMap(({ reached }) => [...reached]))) {
            const now = noteOn(notes, ref, object) ?? _notes_text_js__WEBPACK_IMPORTED_MODULE_6__/* .EMPTY */ .wg;
            tracker.observe(object, { before: now, after: now });
        }
        return tracker.entries;
    }));
    const cutRefs = [...recent]
        .filter(([, { isCut }]) => isCut && pulls.length > 0)
        .map(([ref]) => ref);
    return { entries: (0,_notes_entries_pull_entries_js__WEBPACK_IMPORTED_MODULE_1__/* .inCommentOrder */ .z5)(entries), notes, writes, warnings: cutRefs.map(limitWarning) };
}
function noteOn(notes, ref, object) {
    return notes.find((note) => note.ref === ref && note.object === object)?.content;
}
function mayMoveEntries(commit) {
    const kind = (0,_notes_entries_write_kind_js__WEBPACK_IMPORTED_MODULE_2__/* .kindOf */ .I)(commit);
    if (kind === 'merge' || kind === 'track')
        return false;
    const isByWorkflow = (0,_store_authoring_js__WEBPACK_IMPORTED_MODULE_7__/* .changeIdOf */ .r3)(commit) !== undefined && !(0,_notes_entries_credit_js__WEBPACK_IMPORTED_MODULE_0__/* .isByCommenter */ .MS)(commit);
    return !isByWorkflow || (kind !== 'append' && kind !== 'replace');
}
async function creditedObjects({ objects }, writes, pulls) {
    const changes = pulls.length > 0 ? writes.flatMap((write) => write.changes) : [];
    const credited = new Set();
    let index = 0;
    for await (const note of (0,_notes_objects_js__WEBPACK_IMPORTED_MODULE_5__/* .streamBlobs */ .nw)(objects, changes.map(({ after }) => after))) {
        const change = changes[index++];
        const credits = note ? (0,_notes_entries_credit_js__WEBPACK_IMPORTED_MODULE_0__/* .creditsIn */ .QO)(note) : [];
        if (change && credits.some((credit) => pulls.some((pull) => (0,_notes_entries_credit_js__WEBPACK_IMPORTED_MODULE_0__/* .isInPull */ .$J)(credit, pull))))
            credited.add(change.object);
    }
    return credited;
}
function limitWarning(ref) {
    const limit = _notes_limits_js__WEBPACK_IMPORTED_MODULE_4__/* .MAX_WRITES_READ */ .VV.toLocaleString('en');
    return (`${ref} has had more than ${limit} commits since the pull request was opened, and only the last ${limit} were searched. ` +
        'An older /note entry on a commit that a force-push has dropped is not found. Write it again if it is missing.');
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

/***/ 5882:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   pT: () => (/* binding */ NO_NOTE),
/* harmony export */   tb: () => (/* binding */ standingEntries),
/* harmony export */   wI: () => (/* binding */ sortsLinesIn),
/* harmony export */   yL: () => (/* binding */ divideIntoEntries)
/* harmony export */ });
/* harmony import */ var _base_group_by_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9338);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6502);
/* harmony import */ var _comment_entries_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4566);
/* harmony import */ var _joining_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1774);
/* harmony import */ var _locate_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(582);





const NO_NOTE = { note: undefined, placed: [], covered: [], removed: new Set() };
function standingEntries({ placed, covered }) {
    return [...placed.map(({ entry }) => entry), ...covered];
}
function sortsLinesIn(edit) {
    return (0,_comment_entries_js__WEBPACK_IMPORTED_MODULE_1__/* .isSorted */ .WC)(edit.after) && !(0,_comment_entries_js__WEBPACK_IMPORTED_MODULE_1__/* .overwrites */ .Rv)(edit);
}
function divideIntoEntries(separator, { partsSortedLines = false } = {}) {
    return ({ write }, note, parents) => {
        const [before = NO_NOTE] = parents;
        const kind = write?.kind;
        if (kind === 'merge')
            return rearranged(parents, note, write, separator);
        const edit = { before: before.note ?? _text_js__WEBPACK_IMPORTED_MODULE_0__/* .EMPTY */ .wg, after: note ?? _text_js__WEBPACK_IMPORTED_MODULE_0__/* .EMPTY */ .wg };
        if (partsSortedLines && kind === 'append' && before.note && note && sortsLinesIn(edit))
            return extended(before, note, { gap: _text_js__WEBPACK_IMPORTED_MODULE_0__/* .EMPTY */ .wg, text: (0,_comment_entries_js__WEBPACK_IMPORTED_MODULE_1__/* .linesNotIn */ .ev)(note, before.note) }, write);
        const appended = before.note?.length && note && (0,_joining_js__WEBPACK_IMPORTED_MODULE_2__/* .linesAfter */ .EU)(before.note, note);
        if (appended && kind !== 'undo')
            return extended(before, note, (0,_joining_js__WEBPACK_IMPORTED_MODULE_2__/* .splitGap */ .b1)(appended, separator), write);
        const isCopyBeside = kind === 'copy' && !(0,_comment_entries_js__WEBPACK_IMPORTED_MODULE_1__/* .overwrites */ .Rv)(edit);
        if (kind === 'edit' || kind === 'undo' || kind === 'remove' || isCopyBeside)
            return rearranged(parents, note, write, separator);
        const entry = { text: (0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .endLine */ .Sk)(edit.after), write };
        return {
            note,
            placed: note?.length ? [{ entry, gap: _text_js__WEBPACK_IMPORTED_MODULE_0__/* .EMPTY */ .wg }] : [],
            covered: [],
            removed: new Set([...before.removed, ...standingEntries(before)]),
        };
    };
}
function extended(before, note, { gap, text }, write) {
    if (text.length === 0)
        return { ...before, note };
    const entry = { text: Buffer.from(text), write, restatesNote: write?.kind === 'replace' };
    const added = { entry, gap: Buffer.from(gap) };
    return { ...before, note, placed: [...before.placed, added] };
}
function rearranged(parents, note, write, separator) {
    const removed = new Set(parents.flatMap((parent) => [...parent.removed]));
    const standing = [...new Set(parents.flatMap(standingEntries))].filter((entry) => !removed.has(entry));
    const standingByText = (0,_base_group_by_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$)(standing, ({ text }) => (0,_locate_js__WEBPACK_IMPORTED_MODULE_3__/* .keyOf */ .T)(text));
    const removedByText = new Map([...removed].map((entry) => [(0,_locate_js__WEBPACK_IMPORTED_MODULE_3__/* .keyOf */ .T)(entry.text), entry]));
    const sought = { likely: new Set(standingByText.keys()), unlikely: new Set(removedByText.keys()) };
    const { pieces, found } = (0,_locate_js__WEBPACK_IMPORTED_MODULE_3__/* .locate */ .x)(note ?? _text_js__WEBPACK_IMPORTED_MODULE_0__/* .EMPTY */ .wg, sought, separator);
    const timesMet = new Map();
    const placed = pieces.map(({ gap, text }) => {
        const key = (0,_locate_js__WEBPACK_IMPORTED_MODULE_3__/* .keyOf */ .T)(text);
        const times = timesMet.get(key) ?? 0;
        timesMet.set(key, times + 1);
        const same = standingByText.get(key);
        const earlier = write?.kind === 'copy' || write?.kind === 'edit' ? undefined : removedByText.get(key);
        const entry = same?.[times % same.length] ?? { text, write, ...earlier, revives: earlier };
        return { entry, gap };
    });
    const isPlaced = new Set(placed.map(({ entry }) => entry));
    const wasPlaced = new Set(parents[0]?.placed.map(({ entry }) => entry));
    const covered = [];
    for (const entry of standing.filter((entry) => !isPlaced.has(entry))) {
        const isTakenOut = write?.kind !== 'merge' && wasPlaced.has(entry);
        if (found.has((0,_locate_js__WEBPACK_IMPORTED_MODULE_3__/* .keyOf */ .T)(entry.text)) && !isTakenOut)
            covered.push(entry);
        else
            removed.add(entry);
    }
    return { note, placed, covered, removed };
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

/***/ 9577:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ NoteHistory)
/* harmony export */ });
/* harmony import */ var _history_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6977);
/* harmony import */ var _objects_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(117);
/* harmony import */ var _tree_diff_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(957);
/* harmony import */ var _writes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9076);




class NoteHistory {
    store;
    tips;
    objects;
    edge;
    oldestFirst;
    blobsAfter = new Map();
    constructor(store, tips, objects, writes, edge) {
        this.store = store;
        this.tips = tips;
        this.objects = objects;
        this.edge = edge;
        const writeOf = new Map(writes.map((write) => [write.commit, write]));
        this.oldestFirst = (0,_history_js__WEBPACK_IMPORTED_MODULE_0__/* .parentsFirst */ .IT)([...writeOf.keys()]).flatMap((commit) => writeOf.get(commit) ?? []);
        for (const object of objects)
            this.blobsAfter.set(object, new Map());
        for (const write of writes)
            for (const { object, after } of write.changes)
                this.blobsAfter.get(object)?.set(write, after);
    }
    static async read(store, tips, objects) {
        let writes = [];
        let edge = new Map();
        for await (const batch of (0,_writes_js__WEBPACK_IMPORTED_MODULE_3__/* .readWrites */ .xG)(store, tips, objects)) {
            writes = writes.concat(batch);
            edge = await edgeBelow(store, tips, objects, writes);
            if ([...edge.values()].every((notes) => notes.size === 0))
                break;
        }
        return new NoteHistory(store, tips, objects, writes, edge);
    }
    static async of(store, tips, objects, writes) {
        const edge = await edgeBelow(store, tips, objects, writes);
        return new NoteHistory(store, tips, objects, writes, edge);
    }
    async fold(advance) {
        const notes = this.objects.map((object) => ({ object, ...this.stepsOf(object) }));
        const steps = notes.flatMap(({ all }) => all);
        const lastUser = new Map(steps.flatMap((step) => step.parents.map((parent) => [parent, step])));
        for (const { atTips } of notes)
            for (const step of atTips)
                if (step)
                    lastUser.delete(step);
        const states = new Map();
        const blobs = steps.map(({ blob }) => blob);
        let index = 0;
        for await (const note of (0,_objects_js__WEBPACK_IMPORTED_MODULE_1__/* .streamBlobs */ .nw)(this.store.objects, blobs)) {
            const step = steps[index++];
            const parents = step.parents.map((parent) => states.get(parent));
            states.set(step, advance(step, note, parents));
            for (const parent of step.parents)
                if (lastUser.get(parent) === step)
                    states.delete(parent);
        }
        return new Map(notes.map(({ object, atTips }) => [object, atTips.map((at) => states.get(at))]));
    }
    stepsOf(object) {
        const all = [];
        const stepAt = new Map();
        for (const [commit, notes] of this.edge) {
            const blob = notes.get(object);
            if (blob === undefined)
                continue;
            const same = all.find((step) => step.blob === blob);
            if (!same)
                all.push({ write: undefined, blob, parents: [] });
            stepAt.set(commit, same ?? all.at(-1));
        }
        const blobsAfter = this.blobsAfter.get(object);
        for (const write of this.oldestFirst) {
            const { id, parents: parentIds } = write.commit;
            const first = stepAt.get(parentIds[0]);
            const parents = [...new Set(parentIds.flatMap((parent) => stepAt.get(parent) ?? []))];
            const isChanged = blobsAfter?.has(write) === true;
            if (!isChanged && parents.every((parent) => parent === first)) {
                stepAt.set(id, first);
                continue;
            }
            all.push({ write, blob: isChanged ? blobsAfter.get(write) : first?.blob, parents });
            stepAt.set(id, all.at(-1));
        }
        return { all, atTips: this.tips.map((tip) => stepAt.get(tip)) };
    }
}
async function edgeBelow(store, tips, objects, writes) {
    const reached = new Set([...tips, ...writes.flatMap(({ commit }) => commit.parents)]);
    for (const { commit } of writes)
        reached.delete(commit.id);
    const commits = await store.history.load([...reached]);
    const pairs = commits.map(({ tree }) => ({ before: undefined, after: tree }));
    const notes = await (0,_tree_diff_js__WEBPACK_IMPORTED_MODULE_2__/* .diffTrees */ .j_)(store.objects, pairs, objects);
    return new Map(commits.map(({ id }, index) => [
        id,
        new Map(notes[index]?.map(({ object, after }) => [object, after])),
    ]));
}


/***/ }),

/***/ 9542:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   RX: () => (/* binding */ isRemoved),
/* harmony export */   Vl: () => (/* binding */ partIn),
/* harmony export */   uL: () => (/* binding */ PullEntryTracker),
/* harmony export */   z5: () => (/* binding */ inCommentOrder)
/* harmony export */ });
/* harmony import */ var _documents_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6271);
/* harmony import */ var _json_format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5163);
/* harmony import */ var _json_merge_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4782);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6502);
/* harmony import */ var _comment_entries_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4566);
/* harmony import */ var _credit_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3013);
/* harmony import */ var _json_values_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7617);
/* harmony import */ var _rewriting_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9129);








function isRemoved({ fate }) {
    return fate !== 'stands';
}
class PullEntryTracker {
    ref;
    pull;
    separator;
    entries = [];
    constructor(ref, pull, separator) {
        this.ref = ref;
        this.pull = pull;
        this.separator = separator;
    }
    observe(object, edit, write) {
        const credits = (0,_credit_js__WEBPACK_IMPORTED_MODULE_5__/* .creditsIn */ .QO)(edit.after).filter((credit) => (0,_credit_js__WEBPACK_IMPORTED_MODULE_5__/* .isInPull */ .$J)(credit, this.pull));
        if (write && credits.length > 0)
            this.addNewEntries(object, edit, write);
        const standsWhole = new Set(credits.length > 0 ? this.entries.filter((entry) => partIn(edit.after, entry)) : []);
        const edited = credits.filter((credit) => ![...standsWhole].some((whole) => (0,_credit_js__WEBPACK_IMPORTED_MODULE_5__/* .isSameComment */ .kx)(whole.credit, credit)));
        for (const entry of this.entries) {
            const isEdited = edited.some((credit) => (0,_credit_js__WEBPACK_IMPORTED_MODULE_5__/* .isSameComment */ .kx)(credit, entry.credit));
            if (isEdited && [...entry.holders.keys()].at(-1) === object)
                entry.text = editedText(entry.text, edit);
            if (standsWhole.has(entry) || isEdited)
                arrive(entry, object, write);
            else if (entry.holders.has(object))
                leave(entry, object, write);
        }
    }
    addNewEntries(object, edit, write) {
        for (const added of (0,_comment_entries_js__WEBPACK_IMPORTED_MODULE_4__/* .entriesAdded */ .TK)(edit, this.separator)) {
            if (!(0,_credit_js__WEBPACK_IMPORTED_MODULE_5__/* .isInPull */ .$J)(added.credit, this.pull))
                continue;
            const ofComment = this.entries.filter(({ credit }) => (0,_credit_js__WEBPACK_IMPORTED_MODULE_5__/* .isSameComment */ .kx)(credit, added.credit));
            if (ofComment.some((entry) => entry.write !== write))
                continue;
            const same = ofComment.find(({ text }) => text.equals(added.text));
            if (same)
                same.edits.set(object, edit);
            else
                this.entries.push(newEntry(added, this.ref, write, new Map([[object, edit]])));
        }
    }
}
function newEntry(added, ref, write, edits) {
    return { ...added, ref, write, edits, holders: new Map(), reached: new Set(), fate: 'stands' };
}
function arrive(entry, object, write) {
    const isOthersCommand = write && write !== entry.write && write.kind !== 'undo' && (0,_credit_js__WEBPACK_IMPORTED_MODULE_5__/* .isByCommenter */ .MS)(write.commit);
    if (entry.holders.has(object) || isOthersCommand)
        return;
    if (entry.reached.has(object) && write?.kind !== 'copy')
        entry.fate = 'stands';
    entry.holders.set(object, write);
    entry.reached.add(object);
}
function leave(entry, object, write) {
    const wasNewestCopy = [...entry.holders.keys()].at(-1) === object;
    const isCommand = write !== undefined && (0,_credit_js__WEBPACK_IMPORTED_MODULE_5__/* .isByCommenter */ .MS)(write.commit);
    const standsOnAnotherOriginal = [...entry.edits.keys()].some((other) => other !== object && entry.holders.has(other));
    entry.holders.delete(object);
    if (write?.kind === 'undo')
        entry.fate = 'undone';
    else if (write?.kind === 'prune' || (entry.edits.has(object) && standsOnAnotherOriginal))
        return;
    else if (entry.fate === 'stands' && (wasNewestCopy || isCommand))
        entry.fate = 'removed';
}
function partIn(note, { text }) {
    const object = (0,_documents_js__WEBPACK_IMPORTED_MODULE_0__/* .structureOf */ .pH)(text);
    if (!(object instanceof Map))
        return (0,_text_js__WEBPACK_IMPORTED_MODULE_3__/* .holdsLines */ .SA)(note, text) ? text : undefined;
    const kept = (0,_json_values_js__WEBPACK_IMPORTED_MODULE_7__/* .pickValues */ .M)(object, (0,_documents_js__WEBPACK_IMPORTED_MODULE_0__/* .structureOf */ .pH)(note), _json_merge_js__WEBPACK_IMPORTED_MODULE_2__/* .isSameJson */ .TL);
    if (kept.size === 0)
        return undefined;
    return (0,_json_format_js__WEBPACK_IMPORTED_MODULE_1__/* .formatJson */ .IB)(kept.set(_credit_js__WEBPACK_IMPORTED_MODULE_5__/* .CREDIT_KEY */ .oh, object.get(_credit_js__WEBPACK_IMPORTED_MODULE_5__/* .CREDIT_KEY */ .oh) ?? null));
}
function editedText(text, { before, after }) {
    const start = before.indexOf(text);
    if (start < 0)
        return text;
    const [above, below] = [before.subarray(0, start), before.subarray(start + text.length)];
    const end = after.length - below.length;
    const isWithin = start < end && after.subarray(0, start).equals(above) && after.subarray(end).equals(below);
    return isWithin ? after.subarray(start, end) : text;
}
function inCommentOrder(entries) {
    let ordered = entries.toSorted((a, b) => a.write.commit.committer.time - b.write.commit.committer.time);
    for (const series of new Set(entries.map(({ credit }) => credit.comment?.series)))
        ordered = (0,_rewriting_js__WEBPACK_IMPORTED_MODULE_6__/* .sortAmongThemselves */ .L0)(ordered, ({ credit: { comment } }) => comment?.series === series ? comment?.id : undefined);
    return ordered;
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