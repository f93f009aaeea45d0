"use strict";
exports.id = 957;
exports.ids = [957];
exports.modules = {

/***/ 8957:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  ConflictError: () => (/* binding */ ConflictError),
  merge: () => (/* binding */ merge_merge),
  mergeSubject: () => (/* binding */ mergeSubject),
  mergeTips: () => (/* binding */ mergeTips),
  throwOnConflicts: () => (/* binding */ throwOnConflicts)
});

// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(4758);
// EXTERNAL MODULE: ./src/notes/commit-format.ts
var commit_format = __webpack_require__(5282);
// EXTERNAL MODULE: ./src/notes/fetch-together.ts
var fetch_together = __webpack_require__(9276);
// EXTERNAL MODULE: ./src/notes/combine.ts
var combine = __webpack_require__(7272);
// EXTERNAL MODULE: ./src/notes/entries/entries.ts
var entries = __webpack_require__(5882);
// EXTERNAL MODULE: ./src/notes/entries/note-history.ts
var note_history = __webpack_require__(9577);
// EXTERNAL MODULE: ./src/notes/entries/write-kind.ts
var write_kind = __webpack_require__(3232);
// EXTERNAL MODULE: ./src/notes/entries/writes.ts
var writes = __webpack_require__(9076);
// EXTERNAL MODULE: ./src/notes/limits.ts
var limits = __webpack_require__(7049);
// EXTERNAL MODULE: ./src/notes/merge-notes.ts
var merge_notes = __webpack_require__(5273);
// EXTERNAL MODULE: ./src/notes/notes-tree.ts + 1 modules
var notes_tree = __webpack_require__(8940);
// EXTERNAL MODULE: ./src/notes/objects.ts
var notes_objects = __webpack_require__(117);
;// CONCATENATED MODULE: ./src/notes/merge-by-history.ts









async function mergeByHistory(store, fork, separator) {
    const objects = await notesInDoubt(store, fork);
    if (objects.length === 0)
        return new Map();
    const { tips } = fork;
    const history = await note_history/* NoteHistory */.P.read(store, [tips.base.id, tips.first.id, tips.second.id], objects);
    const divided = await history.fold((0,entries/* divideIntoEntries */.yL)(separator));
    return new Map([...divided].map(([object, [base = entries/* NO_NOTE */.pT, first = entries/* NO_NOTE */.pT, second = entries/* NO_NOTE */.pT]]) => [
        object,
        (0,combine/* combineEntries */.gq)({ base, first, second }, separator),
    ]));
}
async function notesInDoubt(store, { tips, news, contested }) {
    const plainWrites = (commits) => commits.filter((commit) => (0,write_kind/* kindOf */.I)(commit) !== 'merge').slice(0, limits/* MAX_WRITES_READ */.VV);
    const [ofFirst, ofSecond] = [plainWrites(news.first), plainWrites(news.second)];
    const mayRemove = [...ofFirst, ...ofSecond].some((commit) => (0,write_kind/* kindOf */.I)(commit) !== 'append');
    const bySecond = mayRemove ? await (0,writes/* writesOf */.AP)(store, ofSecond) : [];
    const objectsOf = (writes) => writes.flatMap(({ changes }) => changes.map(({ object }) => object));
    const candidates = [...new Set([...contested, ...objectsOf(bySecond)])];
    const hasMerged = news.second.some((commit) => (0,write_kind/* kindOf */.I)(commit) === 'merge');
    const rewritten = new Set(objectsOf(bySecond.filter(({ kind }) => kind !== 'append')));
    const byBoth = new Set(contested);
    const mayBeCutWrongly = (object) => byBoth.has(object) && (hasMerged || rewritten.has(object));
    const inDoubt = (await differingNotes(store, tips, candidates))
        .filter(({ object, texts }) => (0,merge_notes/* mergesAsText */.N)(texts) && (!(0,combine/* onlyGrew */.GL)(texts) || mayBeCutWrongly(object)))
        .map(({ object }) => object);
    const changedByOne = inDoubt.filter((object) => !byBoth.has(object));
    if (changedByOne.length > 0)
        for (const object of objectsOf(await (0,writes/* writesOf */.AP)(store, ofFirst, changedByOne)))
            byBoth.add(object);
    return inDoubt.filter((object) => byBoth.has(object));
}
async function differingNotes({ objects }, tips, candidates) {
    const base = new notes_tree/* NotesTree */.C(objects, tips.base.tree);
    const first = new notes_tree/* NotesTree */.C(objects, tips.first.tree);
    const second = new notes_tree/* NotesTree */.C(objects, tips.second.tree);
    await notes_tree/* NotesTree */.C.openPaths([base, first, second], candidates);
    const differing = candidates.filter((id) => base.get(id) && first.get(id) !== second.get(id));
    const blobs = differing.flatMap((id) => [base.get(id), first.get(id), second.get(id)]);
    const textOf = await (0,notes_objects/* readNotes */.WT)(objects, blobs);
    return differing.map((object) => ({
        object,
        texts: {
            base: textOf(base.get(object)),
            first: textOf(first.get(object)),
            second: textOf(second.get(object)),
        },
    }));
}

// EXTERNAL MODULE: ./src/notes/merge.ts
var merge = __webpack_require__(5557);
;// CONCATENATED MODULE: ./src/notes/merge-commits.ts




function mergeCommits(store, tips, divergence, rule) {
    return new Merger(store, rule).merge(tips, divergence);
}
class Merger {
    store;
    rule;
    mergedBases = new Map();
    constructor(store, rule) {
        this.store = store;
        this.rule = rule;
    }
    async merge({ ours, theirs }, { leftOnly, rightOnly, bases }) {
        const { store, rule } = this;
        const base = await this.soleBase(bases);
        const roots = { base: base?.tree, ours: ours.tree, theirs: theirs.tree };
        if (!base || rule.strategy !== 'combine')
            return (0,merge/* mergeTrees */.Md)(store.objects, roots, rule);
        const sides = rule.theirsFirst
            ? {
                tips: { base, first: theirs, second: ours },
                news: { first: rightOnly, second: leftOnly },
            }
            : {
                tips: { base, first: ours, second: theirs },
                news: { first: leftOnly, second: rightOnly },
            };
        return (0,merge/* mergeTrees */.Md)(store.objects, roots, rule, (contested) => mergeByHistory(store, { ...sides, contested }, rule.separator));
    }
    async soleBase(bases) {
        const [newest, ...others] = await this.store.history.load(bases);
        const { strategy } = this.rule;
        if (!newest || (strategy !== 'combine' && strategy !== 'json'))
            return newest;
        let base = newest;
        for (const other of others) {
            const key = `${base.id} ${other.id}`;
            base = this.mergedBases.get(key) ?? (await this.mergeBases(base, other));
            this.mergedBases.set(key, base);
        }
        return base;
    }
    async mergeBases(ours, theirs) {
        const { objects, history } = this.store;
        const divergence = await history.divergence(ours.id, theirs.id);
        if (divergence.bases.includes(theirs.id))
            return ours;
        if (divergence.bases.includes(ours.id))
            return theirs;
        try {
            const { tree } = await this.merge({ ours, theirs }, divergence);
            const fields = { ...ours, tree, parents: [ours.id, theirs.id], message: 'Merged bases\n' };
            return await history.get(objects.write('commit', (0,commit_format/* formatCommit */.Hs)(fields)));
        }
        catch (error) {
            if ((0,errors/* hasCode */.up)(error, 'bad-json', 'too-large'))
                return ours;
            throw error;
        }
    }
}

// EXTERNAL MODULE: ./src/notes/ref-names.ts
var ref_names = __webpack_require__(8825);
;// CONCATENATED MODULE: ./src/commands/merge.ts





class ConflictError extends errors/* NotesError */.uG {
    conflicts;
    constructor(conflicts) {
        const lines = conflicts.map(({ object, target, source }) => `${object}: ${target} and ${source}`);
        const more = lines.length > 20 ? [`and ${lines.length - 20} more`] : [];
        super('conflict', [
            'Both sides changed the notes of these objects, so nothing was merged:',
            ...lines.slice(0, 20),
            ...more,
            remedyFor(conflicts),
        ].join('\n'));
        this.conflicts = conflicts;
    }
}
function remedyFor(conflicts) {
    const byHand = 'or resolve them with "gnotes merge".';
    return conflicts.every(({ strategy }) => strategy === 'manual')
        ? `Choose a strategy that settles them, such as "combine", ${byHand}`
        : `JSON merges by key, and here one value changed two ways, or JSON met text. Keep one side with the strategy "ours" or "theirs", ${byHand}`;
}
function mergeSubject(source, target) {
    return `Merged notes from ${source} into ${target}`;
}
async function mergeTips(draft, ours, theirs, { strategy, separator, theirsFirst }) {
    const { history } = draft;
    const theirCommit = await history.get(theirs.tip);
    const plain = { source: theirs.name, strategy, incoming: [], conflicts: [] };
    if (ours.tip === undefined)
        return { ...plain, kind: 'fast-forward', tip: theirs.tip };
    const tips = { ours: await history.get(ours.tip), theirs: theirCommit };
    const divergence = await history.divergenceUnlessContained(ours.tip, theirs.tip);
    const [base] = divergence.bases;
    if (base === theirs.tip)
        return upToDate(ours.tip, theirs, { strategy });
    if (base === ours.tip)
        return { ...plain, base, kind: 'fast-forward', tip: theirs.tip };
    const merged = await mergeCommits(draft, tips, divergence, { strategy, separator, theirsFirst });
    if (merged.conflicts.length > 0)
        return { ...plain, ...merged, base, kind: 'conflicted', tip: ours.tip };
    const tip = await draft.commit(merged.tree, [ours.tip, theirs.tip], mergeSubject(theirs.name, ours.name));
    return { ...plain, ...merged, base, kind: 'merged', tip };
}
function throwOnConflicts(merges) {
    const conflicts = merges.flatMap(({ target, source, strategy, conflicts }) => conflicts.map((conflict) => ({ ...conflict, target, source, strategy })));
    if (conflicts.length > 0)
        throw new ConflictError(conflicts);
}
async function merge_merge(store, request) {
    const { ref, from } = request;
    const survey = await store.survey?.(ref, from);
    const idle = survey && outcomeWithoutNews(survey, request);
    if (idle)
        return idle;
    return store.update({
        refs: [ref, ...from],
        target: ref,
        async plan(draft) {
            const { sources, emptyGlobs, absent } = sourcesIn(draft.tips, request);
            if (absent !== undefined) {
                throw new errors/* NotesError */.uG('bad-input', `Cannot merge ${absent}: there is no such ref. Check its name, or use a glob, which may match nothing.`);
            }
            const contained = await stillContained(draft, ref, survey);
            const merges = await mergeInTurn(draft, sources, contained, request);
            throwOnConflicts(merges.map((merged) => ({ ...merged, target: ref })));
            const tip = merges.at(-1)?.tip;
            const updates = new Map(tip === undefined || tip === draft.tips.get(ref) ? [] : [[ref, tip]]);
            return {
                updates,
                subject: mergeSubject(from.join(', '), ref),
                result: { merges, emptyGlobs },
            };
        },
    });
}
function outcomeWithoutNews({ tips, contained, hasQueuedChanges }, request) {
    const { sources, emptyGlobs, absent } = sourcesIn(tips, request);
    if (hasQueuedChanges || absent !== undefined || sources.some(({ tip }) => !contained.has(tip)))
        return undefined;
    const tip = tips.get(request.ref);
    const merges = tip === undefined ? [] : sources.map((source) => upToDate(tip, source, request));
    return { result: { merges, emptyGlobs }, tips, changed: false, attempts: 0 };
}
async function stillContained({ history, tips }, ref, survey) {
    const surveyed = survey?.tips.get(ref);
    if (!survey || surveyed === undefined)
        return new Set();
    return (await history.contains(tips.get(ref), surveyed)) ? survey.contained : new Set();
}
function sourcesIn(tips, { ref, from }) {
    const others = [...tips]
        .map(([name, tip]) => ({ name, tip }))
        .filter(({ name }) => name !== ref)
        .sort((a, b) => (a.name < b.name ? -1 : 1));
    const matches = from.map((pattern) => {
        const isMatch = (0,ref_names/* refMatcher */.kz)([pattern]);
        return others.filter(({ name }) => isMatch(name));
    });
    return {
        sources: [...new Set(matches.flat())],
        emptyGlobs: from.filter((pattern, index) => (0,ref_names/* isGlob */.fg)(pattern) && matches[index]?.length === 0),
        absent: from.find((name) => !(0,ref_names/* isGlob */.fg)(name) && !tips.has(name)),
    };
}
function mergeInTurn(draft, sources, contained, request) {
    const { ref } = request;
    const step = async (before, source, isRehearsal) => {
        const tip = before.at(-1)?.tip ?? draft.tips.get(ref);
        if (tip !== undefined && contained.has(source.tip))
            return [...before, upToDate(tip, source, request)];
        const writer = isRehearsal ? withThrowawayCommits(draft, source) : draft;
        return [...before, await mergeTips(writer, { name: ref, tip }, source, request)];
    };
    return (0,fetch_together/* foldFetchingTogether */.c)(draft.objects, sources, [], step);
}
function withThrowawayCommits(draft, source) {
    return {
        ...draft,
        async commit(tree, parents, message) {
            const { author } = await draft.history.get(source.tip);
            const committer = { ...author, time: Math.floor(Date.now() / 1000) };
            return draft.objects.write('commit', (0,commit_format/* formatCommit */.Hs)({ tree, parents, author, committer, message }));
        },
    };
}
function upToDate(tip, source, { strategy }) {
    const unchanged = { tip, base: source.tip, incoming: [], conflicts: [] };
    return { ...unchanged, kind: 'up-to-date', source: source.name, strategy };
}


/***/ }),

/***/ 7272:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GL: () => (/* binding */ onlyGrew),
/* harmony export */   GR: () => (/* binding */ combineTexts),
/* harmony export */   gq: () => (/* binding */ combineEntries)
/* harmony export */ });
/* harmony import */ var _entries_entries_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5882);
/* harmony import */ var _entries_joining_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1774);
/* harmony import */ var _entries_locate_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(582);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6502);




function onlyGrew({ base, first, second }) {
    return [first, second].every((side) => side && (0,_entries_joining_js__WEBPACK_IMPORTED_MODULE_1__/* .linesAfter */ .EU)(base ?? _text_js__WEBPACK_IMPORTED_MODULE_3__/* .EMPTY */ .wg, side));
}
function combineTexts(sides, separator, checkSize) {
    const { first, second } = sides;
    const base = onlyGrew(sides) ? sides.base : _text_js__WEBPACK_IMPORTED_MODULE_3__/* .EMPTY */ .wg;
    const gainOf = (side) => {
        const gain = (0,_entries_joining_js__WEBPACK_IMPORTED_MODULE_1__/* .linesAfter */ .EU)(base, side) ?? side;
        return base.length > 0 ? (0,_entries_joining_js__WEBPACK_IMPORTED_MODULE_1__/* .splitGap */ .b1)(gain, separator) : { gap: separator, text: gain };
    };
    const [firstGain, secondGain] = [gainOf(first), gainOf(second)];
    if (holdsPiece(firstGain, secondGain))
        return first;
    if (holdsPiece(secondGain, firstGain))
        return second;
    return (0,_text_js__WEBPACK_IMPORTED_MODULE_3__/* .joinChecked */ .gm)([first, (0,_text_js__WEBPACK_IMPORTED_MODULE_3__/* .missingNewline */ .Ne)(first), secondGain.gap, secondGain.text], checkSize);
}
function holdsPiece({ gap, text }, other) {
    if (other.text.length === 0)
        return true;
    if (!(0,_text_js__WEBPACK_IMPORTED_MODULE_3__/* .mayHoldLines */ .kY)(text, other.text.subarray(gap.length)))
        return false;
    return (0,_text_js__WEBPACK_IMPORTED_MODULE_3__/* .holdsLines */ .SA)(Buffer.concat([gap, text]), other.text);
}
function combineEntries(sides, separator) {
    const inBase = new Set((0,_entries_entries_js__WEBPACK_IMPORTED_MODULE_0__/* .standingEntries */ .tb)(sides.base));
    const lostBy = (side) => {
        const kept = new Set((0,_entries_entries_js__WEBPACK_IMPORTED_MODULE_0__/* .standingEntries */ .tb)(side));
        return [...inBase].filter((entry) => !kept.has(entry));
    };
    const [lostByFirst, lostBySecond] = [lostBy(sides.first), lostBy(sides.second)];
    const gone = new Set([
        ...lostByFirst,
        ...lostBySecond,
        ...sides.first.removed,
        ...sides.second.removed,
    ]);
    const isNew = (entry) => !inBase.has(entry) && !gone.has(entry);
    for (const entry of [sides.first, sides.second].flatMap((side) => restated(side, isNew)))
        gone.delete(entry);
    const [leader, follower] = lostByFirst.length === 0 && lostBySecond.length > 0
        ? [sides.second, sides.first]
        : [sides.first, sides.second];
    const inLeader = new Set((0,_entries_entries_js__WEBPACK_IMPORTED_MODULE_0__/* .standingEntries */ .tb)(leader));
    const kept = piecesOf(leader, separator).filter(({ entry }) => !gone.has(entry));
    const gainedTexts = new Set(kept.filter(({ entry }) => !inBase.has(entry)).map(({ text }) => (0,_entries_locate_js__WEBPACK_IMPORTED_MODULE_2__/* .keyOf */ .T)(text)));
    const added = piecesOf(follower, separator).filter(({ entry, text }) => !gone.has(entry) && !inLeader.has(entry) && !gainedTexts.has((0,_entries_locate_js__WEBPACK_IMPORTED_MODULE_2__/* .keyOf */ .T)(text)));
    let note = (0,_entries_joining_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPieces */ .Am)([...kept, ...added]);
    for (const entry of [...leader.covered, ...follower.covered]) {
        if (gone.has(entry) || (0,_text_js__WEBPACK_IMPORTED_MODULE_3__/* .holdsLines */ .SA)(note, entry.text))
            continue;
        note = note.length > 0 ? Buffer.concat([note, separator, entry.text]) : entry.text;
    }
    const unchanged = [leader, follower].find((side) => (0,_entries_joining_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPieces */ .Am)(piecesOf(side, separator)).equals(note));
    if (unchanged)
        return unchanged.note;
    return note.length > 0 ? note : undefined;
}
function restated({ placed }, isNew) {
    const entries = placed.map(({ entry }) => entry);
    const last = entries.findLastIndex((entry) => entry.restatesNote === true && isNew(entry));
    return entries.slice(0, Math.max(last, 0));
}
function piecesOf({ placed }, separator) {
    return placed.map(({ entry, gap }, index) => ({
        entry,
        text: entry.text,
        gap: index === 0 ? separator : gap,
    }));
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


/***/ }),

/***/ 5273:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ mergesAsText),
/* harmony export */   Q: () => (/* binding */ mergeNotes)
/* harmony export */ });
/* harmony import */ var _combine_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7272);
/* harmony import */ var _distinct_lines_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5747);
/* harmony import */ var _documents_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6271);
/* harmony import */ var _json_merge_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4782);
/* harmony import */ var _strategies_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(888);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6502);






function mergeNotes({ base, ours, theirs }, { object, strategy, separator, theirsFirst }, checkSize) {
    if (strategy === 'manual')
        return _json_merge_js__WEBPACK_IMPORTED_MODULE_3__/* .CONFLICT */ .p9;
    if (strategy === 'ours')
        return ours;
    if (strategy === 'theirs')
        return theirs;
    if (strategy === 'json') {
        const merged = (0,_json_merge_js__WEBPACK_IMPORTED_MODULE_3__/* .mergeJson */ .l_)(jsonOrNothing(base), (0,_strategies_js__WEBPACK_IMPORTED_MODULE_4__/* .storedJson */ .sb)(ours, `The target's note on ${object}`), (0,_strategies_js__WEBPACK_IMPORTED_MODULE_4__/* .storedJson */ .sb)(theirs, `The source's note on ${object}`));
        return merged === _json_merge_js__WEBPACK_IMPORTED_MODULE_3__/* .CONFLICT */ .p9 || merged === undefined ? merged : (0,_documents_js__WEBPACK_IMPORTED_MODULE_2__/* .formatLike */ .vr)([ours, theirs], merged);
    }
    if (ours === undefined)
        return theirs;
    if (strategy === 'cat_sort_uniq') {
        if (checkSize)
            (0,_distinct_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .checkDistinctLines */ .c)(ours, theirs ?? _text_js__WEBPACK_IMPORTED_MODULE_5__/* .EMPTY */ .wg, checkSize);
        return (0,_text_js__WEBPACK_IMPORTED_MODULE_5__/* .sortedUniqueLines */ .Y6)(ours, theirs ?? _text_js__WEBPACK_IMPORTED_MODULE_5__/* .EMPTY */ .wg);
    }
    if (theirs === undefined)
        return ours;
    if (strategy === 'union')
        return (0,_text_js__WEBPACK_IMPORTED_MODULE_5__/* .concatenate */ .u1)(ours, theirs, checkSize);
    const [first, second] = theirsFirst ? [theirs, ours] : [ours, theirs];
    const sides = { base: base ?? _text_js__WEBPACK_IMPORTED_MODULE_5__/* .EMPTY */ .wg, first, second };
    if (mergesByKey(sides))
        return (0,_documents_js__WEBPACK_IMPORTED_MODULE_2__/* .mergeDocuments */ .JP)({ base, ours, theirs });
    if (!isBinary(sides))
        return (0,_combine_js__WEBPACK_IMPORTED_MODULE_0__/* .combineTexts */ .GR)(sides, separator, checkSize);
    if (first.includes(second))
        return first;
    return second.includes(first) ? second : (0,_text_js__WEBPACK_IMPORTED_MODULE_5__/* .concatenate */ .u1)(first, second, checkSize);
}
function mergesAsText(sides) {
    return !mergesByKey(sides) && !isBinary(sides);
}
function mergesByKey({ base, first, second }) {
    if ([first, second].some((side) => side && (0,_documents_js__WEBPACK_IMPORTED_MODULE_2__/* .isDocument */ .wz)(side)))
        return true;
    return (0,_documents_js__WEBPACK_IMPORTED_MODULE_2__/* .isOneLineJson */ .vs)(first) && (0,_documents_js__WEBPACK_IMPORTED_MODULE_2__/* .isOneLineJson */ .vs)(second) && (0,_documents_js__WEBPACK_IMPORTED_MODULE_2__/* .structureOf */ .pH)(base) !== undefined;
}
function isBinary({ first, second }) {
    return [first, second].some((side) => side?.includes(0));
}
function jsonOrNothing(note) {
    try {
        return (0,_strategies_js__WEBPACK_IMPORTED_MODULE_4__/* .storedJson */ .sb)(note, 'The base');
    }
    catch {
        return undefined;
    }
}


/***/ }),

/***/ 5557:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Md: () => (/* binding */ mergeTrees),
/* harmony export */   iv: () => (/* binding */ difference)
/* harmony export */ });
/* unused harmony export changedOnBothSides */
/* harmony import */ var _json_merge_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4782);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7049);
/* harmony import */ var _merge_notes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5273);
/* harmony import */ var _notes_tree_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8940);
/* harmony import */ var _objects_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(117);





function changedOnBothSides({ base, ours, theirs }) {
    return ours !== base && ours !== theirs;
}
async function mergeTrees(objects, roots, rule, settle) {
    const { strategy } = rule;
    const ours = new _notes_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .NotesTree */ .C(objects, roots.ours);
    const incoming = await findIncoming(objects, roots, ours);
    const contested = incoming.filter(changedOnBothSides);
    const picksSide = strategy === 'ours' || strategy === 'theirs';
    const blobs = picksSide ? [] : contested.flatMap((note) => [note.base, note.ours, note.theirs]);
    const textOf = await (0,_objects_js__WEBPACK_IMPORTED_MODULE_4__/* .readNotes */ .WT)(objects, blobs);
    const sizeCheck = (object) => (0,_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .fitsOnceJoined */ .hy)(`The merged note for ${object}`);
    const store = (object, note) => {
        if (note)
            sizeCheck(object)(note.length);
        ours.set(object, note && objects.write('blob', note));
    };
    const settled = (await settle?.(contested.map(({ object }) => object))) ?? new Map();
    await ours.open(settled.keys());
    for (const [object, note] of settled)
        store(object, note);
    const conflicts = [];
    for (const note of incoming.filter(({ object }) => !settled.has(object))) {
        const { object } = note;
        if (!changedOnBothSides(note)) {
            ours.set(object, note.theirs);
        }
        else if (picksSide) {
            ours.set(object, note[strategy]);
        }
        else {
            const texts = {
                base: textOf(note.base),
                ours: textOf(note.ours),
                theirs: textOf(note.theirs),
            };
            const merged = (0,_merge_notes_js__WEBPACK_IMPORTED_MODULE_2__/* .mergeNotes */ .Q)(texts, { object, ...rule }, sizeCheck(object));
            if (merged === _json_merge_js__WEBPACK_IMPORTED_MODULE_0__/* .CONFLICT */ .p9)
                conflicts.push({ object, ...texts });
            store(object, merged === _json_merge_js__WEBPACK_IMPORTED_MODULE_0__/* .CONFLICT */ .p9 ? undefined : merged);
        }
    }
    return { tree: await ours.write(), incoming, conflicts };
}
async function difference(objects, before, after) {
    const changed = await changedNotes(objects, before, after);
    const removed = changed.filter(({ theirs }) => theirs === undefined).length;
    return { written: changed.length - removed, removed };
}
function changedNotes(objects, before, after) {
    return findIncoming(objects, { base: before, ours: undefined, theirs: after }, new _notes_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .NotesTree */ .C(objects, undefined));
}
async function findIncoming(objects, roots, ours) {
    const base = new _notes_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .NotesTree */ .C(objects, roots.base);
    const theirs = new _notes_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .NotesTree */ .C(objects, roots.theirs);
    const trees = [base, ours, theirs];
    await _notes_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .NotesTree */ .C.openTogether(trees, (prefix, tree) => {
        const id = theirs.unopenedId(prefix);
        const isShared = id !== undefined && [base, ours].some((other) => other.unopenedId(prefix) === id);
        const isOnlyOurs = tree === ours && id === undefined && base.unopenedId(prefix) === undefined;
        return !isShared && !isOnlyOurs;
    });
    const candidates = [...new Set([...base.annotated(), ...theirs.annotated()])]
        .filter((object) => base.get(object) !== theirs.get(object))
        .sort();
    await _notes_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .NotesTree */ .C.openPaths(trees, candidates);
    return candidates
        .map((object) => ({
        object,
        base: base.get(object),
        ours: ours.get(object),
        theirs: theirs.get(object),
    }))
        .filter((note) => note.base !== note.theirs);
}


/***/ })

};
;