"use strict";
exports.id = 399;
exports.ids = [399];
exports.modules = {

/***/ 1399:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   latest: () => (/* binding */ latest)
/* harmony export */ });
/* harmony import */ var _notes_entries_note_history_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9577);
/* harmony import */ var _notes_entries_write_kind_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3232);
/* harmony import */ var _notes_entries_writes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9076);
/* harmony import */ var _notes_entries_written_records_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9990);
/* harmony import */ var _notes_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5902);
/* harmony import */ var _notes_limits_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7049);
/* harmony import */ var _read_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5348);







const WRITING_KINDS = ['append', 'replace', 'edit', 'track', 'unknown'];
async function latest(store, { ref, where, history }) {
    const tips = await store.list([ref]);
    const tip = tips.get(ref);
    if (tip === undefined)
        return { notes: [], tips, records: [] };
    let read = [];
    for await (const batch of (0,_notes_entries_writes_js__WEBPACK_IMPORTED_MODULE_2__/* .commitBatches */ .Kc)(store, [tip])) {
        for (const commits of await (0,_notes_entries_writes_js__WEBPACK_IMPORTED_MODULE_2__/* .splitBeforeLargeWrites */ .Fj)(store, batch)) {
            read = read.concat(commits);
            const byObject = await newestMatch(store, { tip, read, commits }, where);
            const object = await lastAmong([...byObject.keys()], history);
            if (object === undefined)
                continue;
            const notes = await (0,_read_js__WEBPACK_IMPORTED_MODULE_6__/* .withContents */ .xT)(store, await (0,_read_js__WEBPACK_IMPORTED_MODULE_6__/* .findNotesAt */ .y5)(store, tips, [object]));
            return { notes, tips, records: byObject.get(object)?.map(({ record }) => record) ?? [] };
        }
    }
    const seen = new Set(read.map(({ id }) => id));
    if (read.every(({ parents }) => parents.every((parent) => seen.has(parent))))
        return { notes: [], tips, records: [] };
    throw new _notes_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .NotesError */ .uG('too-large', read.length === _notes_limits_js__WEBPACK_IMPORTED_MODULE_5__/* .MAX_WRITES_READ */ .VV
        ? `None of the last ${_notes_limits_js__WEBPACK_IMPORTED_MODULE_5__/* .MAX_WRITES_READ */ .VV.toLocaleString('en')} commits of ${ref} has a matching write, and "latest" looks no further. Keep these records in a ref of their own.`
        : `No matching write was found in ${ref}, whose history is cut in this clone. Fetch all of it, or use "gnotes --remote".`);
}
async function newestMatch(store, { tip, read, commits }, where) {
    const writes = await (0,_notes_entries_writes_js__WEBPACK_IMPORTED_MODULE_2__/* .writesOf */ .AP)(store, commits.filter((commit) => WRITING_KINDS.includes((0,_notes_entries_write_kind_js__WEBPACK_IMPORTED_MODULE_1__/* .kindOf */ .I)(commit))));
    const objects = [...new Set(writes.flatMap(({ changes }) => changes.map(({ object }) => object)))];
    if (objects.length === 0)
        return new Map();
    const noteHistory = await _notes_entries_note_history_js__WEBPACK_IMPORTED_MODULE_0__/* .NoteHistory */ .P.of(store, [tip], objects, await (0,_notes_entries_writes_js__WEBPACK_IMPORTED_MODULE_2__/* .writesOf */ .AP)(store, read, objects));
    const recordsOf = await (0,_notes_entries_written_records_js__WEBPACK_IMPORTED_MODULE_3__/* .writtenRecords */ .O)(noteHistory);
    for (const { commit, changes } of writes) {
        const isMatch = ({ step, record }) => step.write?.commit.id === commit.id && (where?.keeps(record) ?? true);
        const matches = changes
            .map(({ object }) => [
            object,
            recordsOf.get(object)?.filter(isMatch) ?? [],
        ])
            .filter(([, records]) => records.length > 0);
        if (matches.length > 0)
            return new Map(matches);
    }
    return new Map();
}
async function lastAmong(objects, history) {
    if (objects.length < 2)
        return objects[0];
    const commits = await history().load(objects);
    const parents = new Set(commits.flatMap((commit) => commit.parents));
    const ends = commits
        .filter(({ id }) => !parents.has(id))
        .sort((a, b) => b.committer.time - a.committer.time);
    return ends[0]?.id ?? objects[0];
}


/***/ }),

/***/ 9990:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  s: () => (/* binding */ newestOf),
  O: () => (/* binding */ writtenRecords)
});

// EXTERNAL MODULE: ./src/notes/json-format.ts
var json_format = __webpack_require__(5163);
// EXTERNAL MODULE: ./src/notes/text.ts + 1 modules
var notes_text = __webpack_require__(3267);
// EXTERNAL MODULE: ./src/notes/entries/comment-entries.ts + 1 modules
var comment_entries = __webpack_require__(9750);
// EXTERNAL MODULE: ./src/notes/entries/credit.ts
var credit = __webpack_require__(3013);
// EXTERNAL MODULE: ./src/notes/entries/entries.ts
var entries = __webpack_require__(5882);
// EXTERNAL MODULE: ./src/notes/entries/joining.ts
var joining = __webpack_require__(1774);
// EXTERNAL MODULE: ./src/notes/entries/records.ts
var entries_records = __webpack_require__(1076);
// EXTERNAL MODULE: ./src/notes/documents.ts
var documents = __webpack_require__(6271);
// EXTERNAL MODULE: ./src/notes/json-merge.ts
var json_merge = __webpack_require__(4782);
// EXTERNAL MODULE: ./src/notes/entries/rewriting.ts
var rewriting = __webpack_require__(9129);
;// CONCATENATED MODULE: ./src/notes/entries/take-back.ts






function takeBack(note, { edit, texts }, separator) {
    if (note.equals(edit.after))
        return edit.before;
    const [now, before, after] = [note, edit.before, edit.after].map((text) => structureOf(text));
    if (now instanceof Map && after instanceof Map) {
        const reverted = revertJson(now, before, after);
        if (isSameJson(reverted, now))
            return note;
        return reverted === undefined ? EMPTY : formatLike([note], reverted);
    }
    if (isSorted(note))
        return linesNotIn(note, Buffer.concat(texts));
    if (!overwrites(edit))
        return withoutTexts(note, texts, separator);
    const [first, ...others] = texts;
    const replaced = linesNotIn(edit.before, note).length > 0 ? endLine(edit.before) : undefined;
    if (!first || !replaced)
        return withoutTexts(note, texts, separator);
    const pieces = piecesAround(withoutTexts(note, others, separator), [first], separator);
    return joinPieces(pieces.map(({ gap, text }) => ({ gap, text: text.equals(first) ? replaced : text })));
}
function absorbsRepeats(note) {
    return (0,documents/* structureOf */.pH)(note) instanceof Map || (0,comment_entries/* isSorted */.WC)(note);
}
function revertJson(now, before, after) {
    if (isSameJson(now, after))
        return before;
    if (!(now instanceof Map && after instanceof Map))
        return now;
    const reverted = new Map();
    for (const [key, value] of now) {
        const kept = after.has(key)
            ? revertJson(value, before instanceof Map ? before.get(key) : undefined, after.get(key))
            : value;
        if (kept !== undefined)
            reverted.set(key, kept);
    }
    return reverted.size > 0 || isSameJson(reverted, before) ? reverted : undefined;
}

;// CONCATENATED MODULE: ./src/notes/entries/written-records.ts








async function writtenRecords(history) {
    const divide = (0,entries/* divideIntoEntries */.yL)(notes_text/* DEFAULT_SEPARATOR */.W3);
    const ofEntry = new WeakMap();
    const recordsIn = (entries) => [
        ...new Set(entries.flatMap((entry) => ofEntry.get(entry) ?? [])),
    ];
    let order = 0;
    const folded = await history.fold((step, note, parents) => {
        const divided = divide(step, note, parents);
        const isAppend = parents.length === 1 && (0,joining/* linesAfter */.EU)(parents[0]?.note ?? notes_text/* EMPTY */.wg, note ?? notes_text/* EMPTY */.wg);
        const candidates = (isAppend ? divided.placed.slice(-1) : divided.placed).map(({ entry }) => entry);
        for (const entry of candidates)
            if (entry.revives && !ofEntry.has(entry))
                ofEntry.set(entry, recordsIn([entry.revives]));
        const added = candidates.filter((entry) => !ofEntry.has(entry));
        const [first] = added;
        if (!first)
            return divided;
        const records = added.flatMap(({ text }) => recordsOfWrite(text, step));
        const standing = new Set(isAppend ? [] : (0,entries/* standingEntries */.tb)(divided));
        const reworked = isAppend || !keepsEarlierText(step, note ?? notes_text/* EMPTY */.wg)
            ? []
            : parents.flatMap(entries/* standingEntries */.tb).filter((entry) => !standing.has(entry));
        const before = reworked.flatMap(({ text }) => (0,entries_records.recordsOf)(text).flat());
        const own = newsIn(records, before, step).map((news) => ({ ...news, step, order: order++ }));
        for (const entry of added)
            ofEntry.set(entry, []);
        ofEntry.set(first, [...stillIn(records.flat(), recordsIn(reworked)), ...own]);
        return divided;
    });
    return new Map([...folded].map(([object, [divided]]) => [
        object,
        recordsIn(divided ? (0,entries/* standingEntries */.tb)(divided) : []).sort((a, b) => a.order - b.order),
    ]));
}
function recordsOfWrite(text, { write }) {
    const isComment = write !== undefined && (0,credit/* isByCommenter */.MS)(write.commit);
    const entries = isComment ? (0,comment_entries/* entriesAdded */.TK)({ before: notes_text/* EMPTY */.wg, after: text }, notes_text/* DEFAULT_SEPARATOR */.W3) : [];
    const records = (0,entries_records.recordsOf)(text, entries.map((entry) => entry.text));
    return records.length > 0 ? records : [[]];
}
function keepsEarlierText({ write }, note) {
    const kind = write?.kind;
    if (kind === 'replace')
        return false;
    return (kind === 'merge' ||
        kind === 'edit' ||
        kind === 'undo' ||
        kind === 'remove' ||
        absorbsRepeats(note));
}
function keyOf({ name, value }) {
    return `${name}\0${(0,json_format/* compactJson */.Ar)(value)}`;
}
function newsIn(records, before, { write }) {
    if (before.length === 0)
        return records.map((record) => ({ fields: record, record }));
    const [old, now] = [new Set(before.map(keyOf)), new Set(records.flat().map(keyOf))];
    const overwritten = new Set(before
        .filter((field) => !(field.value instanceof Map) && !(0,entries_records.isCredit)(field) && !now.has(keyOf(field)))
        .map(({ name }) => name));
    const together = write && (0,credit/* isByCommenter */.MS)(write.commit) ? [records.flat()] : records;
    return together.flatMap((record) => {
        const fields = record.filter((field) => !old.has(keyOf(field)));
        const rewritten = new Set(fields.filter(({ name }) => overwritten.has(name)).map(parentOf));
        const isRepeated = (field) => rewritten.has(parentOf(field)) && !(0,entries_records.isCredit)(field) && !(field.value instanceof Map);
        const belongs = record.filter((field) => !old.has(keyOf(field)) || isRepeated(field));
        return fields.length > 0 ? [{ fields, record: belongs }] : [];
    });
}
function parentOf({ name, source }) {
    return source === 'line' ? '' : name.slice(0, name.lastIndexOf('.') + 1);
}
function stillIn(fields, earlier) {
    const present = new Set(fields.map(keyOf));
    const stands = (field) => present.has(keyOf(field));
    return earlier
        .map((one) => ({
        ...one,
        fields: one.fields.filter(stands),
        record: one.record.filter((field) => stands(field) || (0,entries_records.isCredit)(field)),
    }))
        .filter((one) => one.fields.length > 0);
}
function withoutOvertaken(records) {
    const comments = records.map(({ record }) => {
        const value = record.findLast(entries_records.isCredit)?.value;
        return typeof value === 'string' ? (0,credit/* parseCredit */.tK)(value)?.comment : undefined;
    });
    const lastIds = new Map();
    for (const comment of comments)
        if (comment)
            lastIds.set(comment.series, Math.max(comment.id, lastIds.get(comment.series) ?? 0));
    return records.filter((_, index) => {
        const comment = comments[index];
        return !comment || comment.id === lastIds.get(comment.series);
    });
}
function newestOf(oldestFirst) {
    const passed = new Set();
    const newest = [];
    for (const one of withoutOvertaken(oldestFirst).toReversed()) {
        if (passed.has(one.step))
            continue;
        newest.push(one);
        const steps = [one.step];
        for (const step of steps) {
            if (passed.has(step))
                continue;
            passed.add(step);
            steps.push(...step.parents);
        }
    }
    return newest;
}


/***/ })

};
;