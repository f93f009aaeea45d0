"use strict";
exports.id = 399;
exports.ids = [399];
exports.modules = {

/***/ 1399:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   latest: () => (/* binding */ latest)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4758);
/* harmony import */ var _notes_entries_note_history_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9577);
/* harmony import */ var _notes_entries_write_kind_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3232);
/* harmony import */ var _notes_entries_writes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9076);
/* harmony import */ var _notes_entries_written_records_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5870);
/* harmony import */ var _notes_limits_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7049);
/* harmony import */ var _read_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5348);







async function latest(store, { ref, where, history }) {
    const tips = await store.list([ref]);
    const tip = tips.get(ref);
    if (tip === undefined)
        return { notes: [], tips, records: [] };
    let read = [];
    for await (const batch of (0,_notes_entries_writes_js__WEBPACK_IMPORTED_MODULE_3__/* .commitBatches */ .Kc)(store, [tip])) {
        for (const commits of await (0,_notes_entries_writes_js__WEBPACK_IMPORTED_MODULE_3__/* .splitBeforeLargeWrites */ .Fj)(store, batch)) {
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
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .NotesError */ .uG('too-large', read.length === _notes_limits_js__WEBPACK_IMPORTED_MODULE_5__/* .MAX_WRITES_READ */ .VV
        ? `None of the last ${_notes_limits_js__WEBPACK_IMPORTED_MODULE_5__/* .MAX_WRITES_READ */ .VV.toLocaleString('en')} commits of ${ref} has a matching write, and "latest" looks no further. Keep these records in a ref of their own.`
        : `No matching write was found in ${ref}, whose history is cut in this clone. Fetch all of it, or use "gnotes --remote".`);
}
async function newestMatch(store, { tip, read, commits }, where) {
    const writes = await (0,_notes_entries_writes_js__WEBPACK_IMPORTED_MODULE_3__/* .writesOf */ .AP)(store, commits.filter((commit) => (0,_notes_entries_write_kind_js__WEBPACK_IMPORTED_MODULE_2__/* .writesOwnText */ .M$)((0,_notes_entries_write_kind_js__WEBPACK_IMPORTED_MODULE_2__/* .kindOf */ .I)(commit))));
    const objects = [...new Set(writes.flatMap(({ changes }) => changes.map(({ object }) => object)))];
    if (objects.length === 0)
        return new Map();
    const noteHistory = await _notes_entries_note_history_js__WEBPACK_IMPORTED_MODULE_1__/* .NoteHistory */ .P.of(store, [tip], objects, await (0,_notes_entries_writes_js__WEBPACK_IMPORTED_MODULE_3__/* .writesOf */ .AP)(store, read, objects));
    const recordsOf = await (0,_notes_entries_written_records_js__WEBPACK_IMPORTED_MODULE_4__/* .writtenRecords */ .O)(noteHistory);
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

/***/ 5870:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ writtenRecords),
/* harmony export */   s: () => (/* binding */ newestOf)
/* harmony export */ });
/* harmony import */ var _documents_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6271);
/* harmony import */ var _json_format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5163);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3267);
/* harmony import */ var _comment_entries_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9750);
/* harmony import */ var _credit_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3013);
/* harmony import */ var _entries_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5882);
/* harmony import */ var _joining_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1774);
/* harmony import */ var _records_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(1076);








async function writtenRecords(history) {
    const divide = (0,_entries_js__WEBPACK_IMPORTED_MODULE_5__/* .divideIntoEntries */ .yL)(_text_js__WEBPACK_IMPORTED_MODULE_2__/* .DEFAULT_SEPARATOR */ .W3);
    const ofEntry = new WeakMap();
    const recordsIn = (entries) => [
        ...new Set(entries.flatMap((entry) => ofEntry.get(entry) ?? [])),
    ];
    let order = 0;
    const folded = await history.fold((step, note, parents) => {
        const divided = divide(step, note, parents);
        const isAppend = parents.length === 1 && (0,_joining_js__WEBPACK_IMPORTED_MODULE_6__/* .linesAfter */ .EU)(parents[0]?.note ?? _text_js__WEBPACK_IMPORTED_MODULE_2__/* .EMPTY */ .wg, note ?? _text_js__WEBPACK_IMPORTED_MODULE_2__/* .EMPTY */ .wg);
        const candidates = (isAppend ? divided.placed.slice(-1) : divided.placed).map(({ entry }) => entry);
        for (const entry of candidates)
            if (entry.revives && !ofEntry.has(entry))
                ofEntry.set(entry, recordsIn([entry.revives]));
        const added = candidates.filter((entry) => !ofEntry.has(entry));
        const [first] = added;
        if (!first)
            return divided;
        const records = added.flatMap(({ text }) => recordsOfWrite(text, step));
        const standing = new Set(isAppend ? [] : (0,_entries_js__WEBPACK_IMPORTED_MODULE_5__/* .standingEntries */ .tb)(divided));
        const reworked = isAppend ||
            !keepsEarlierText(step, { before: parents[0]?.note ?? _text_js__WEBPACK_IMPORTED_MODULE_2__/* .EMPTY */ .wg, after: note ?? _text_js__WEBPACK_IMPORTED_MODULE_2__/* .EMPTY */ .wg })
            ? []
            : parents.flatMap(_entries_js__WEBPACK_IMPORTED_MODULE_5__/* .standingEntries */ .tb).filter((entry) => !standing.has(entry));
        const before = reworked.flatMap(({ text }) => (0,_records_js__WEBPACK_IMPORTED_MODULE_7__.recordsOf)(text).flat());
        const newRecords = changedRecords(records, before, step).map((changed) => ({
            ...changed,
            step,
            order: order++,
        }));
        for (const entry of added)
            ofEntry.set(entry, []);
        ofEntry.set(first, [...stillIn(records.flat(), recordsIn(reworked)), ...newRecords]);
        return divided;
    });
    return new Map([...folded].map(([object, [divided]]) => [
        object,
        recordsIn(divided ? (0,_entries_js__WEBPACK_IMPORTED_MODULE_5__/* .standingEntries */ .tb)(divided) : []).sort((a, b) => a.order - b.order),
    ]));
}
function recordsOfWrite(text, { write }) {
    const isComment = write !== undefined && (0,_credit_js__WEBPACK_IMPORTED_MODULE_4__/* .isByCommenter */ .MS)(write.commit);
    const entries = isComment ? (0,_comment_entries_js__WEBPACK_IMPORTED_MODULE_3__/* .entriesAdded */ .TK)({ before: _text_js__WEBPACK_IMPORTED_MODULE_2__/* .EMPTY */ .wg, after: text }, _text_js__WEBPACK_IMPORTED_MODULE_2__/* .DEFAULT_SEPARATOR */ .W3) : [];
    const records = (0,_records_js__WEBPACK_IMPORTED_MODULE_7__.recordsOf)(text, entries.map((entry) => entry.text));
    return records.length > 0 ? records : [[]];
}
function keepsEarlierText({ write }, edit) {
    const kind = write?.kind;
    if (kind === 'replace')
        return false;
    if (kind === 'merge' || kind === 'edit' || kind === 'undo' || kind === 'remove')
        return true;
    return (0,_documents_js__WEBPACK_IMPORTED_MODULE_0__/* .structureOf */ .pH)(edit.after) instanceof Map || (0,_entries_js__WEBPACK_IMPORTED_MODULE_5__/* .sortsLinesIn */ .wI)(edit);
}
function keyOf({ name, value }) {
    return `${name}\0${(0,_json_format_js__WEBPACK_IMPORTED_MODULE_1__/* .compactJson */ .Ar)(value)}`;
}
function changedRecords(records, before, { write }) {
    if (before.length === 0)
        return records.map((record) => ({ fields: record, record }));
    const [old, now] = [new Set(before.map(keyOf)), new Set(records.flat().map(keyOf))];
    const overwritten = new Set(before
        .filter((field) => !(field.value instanceof Map) && !(0,_records_js__WEBPACK_IMPORTED_MODULE_7__.isCredit)(field) && !now.has(keyOf(field)))
        .map(({ name }) => name));
    const together = write && (0,_credit_js__WEBPACK_IMPORTED_MODULE_4__/* .isByCommenter */ .MS)(write.commit) ? [records.flat()] : records;
    return together.flatMap((record) => {
        const fields = record.filter((field) => !old.has(keyOf(field)));
        const rewritten = new Set(fields.filter(({ name }) => overwritten.has(name)).map(parentOf));
        const isRepeated = (field) => rewritten.has(parentOf(field)) && !(0,_records_js__WEBPACK_IMPORTED_MODULE_7__.isCredit)(field) && !(field.value instanceof Map);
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
        .map((written) => ({
        ...written,
        fields: written.fields.filter(stands),
        record: written.record.filter((field) => stands(field) || (0,_records_js__WEBPACK_IMPORTED_MODULE_7__.isCredit)(field)),
    }))
        .filter((written) => written.fields.length > 0);
}
function withoutOvertaken(records) {
    const comments = records.map(({ record }) => {
        const value = record.findLast(_records_js__WEBPACK_IMPORTED_MODULE_7__.isCredit)?.value;
        return typeof value === 'string' ? (0,_credit_js__WEBPACK_IMPORTED_MODULE_4__/* .parseCredit */ .tK)(value)?.comment : undefined;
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
    for (const written of withoutOvertaken(oldestFirst).toReversed()) {
        if (passed.has(written.step))
            continue;
        newest.push(written);
        const steps = [written.step];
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