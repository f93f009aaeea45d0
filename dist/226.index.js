"use strict";
exports.id = 226;
exports.ids = [226,76,722];
exports.modules = {

/***/ 1102:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ refsRead),
/* harmony export */   Z: () => (/* binding */ subjectsOf)
/* harmony export */ });
/* harmony import */ var _notes_commit_format_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5282);

function refsRead(tips, patterns) {
    const [commit] = tips.size === 1 ? tips.values() : [];
    return { refs: tips.size > 0 ? [...tips.keys()] : patterns, commit };
}
function subjectsOf(commits) {
    return new Map(commits.map((commit) => [commit.id, (0,_notes_commit_format_js__WEBPACK_IMPORTED_MODULE_0__/* .subjectOf */ .et)(commit)]));
}


/***/ }),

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

/***/ 8545:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   w: () => (/* binding */ matching),
/* harmony export */   z: () => (/* binding */ noteFilter)
/* harmony export */ });
/* harmony import */ var _notes_entries_records_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1076);
/* harmony import */ var _notes_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7049);
/* harmony import */ var _entries_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6722);
/* harmony import */ var _read_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5348);




async function noteFilter(where) {
    if (where.length === 0)
        return undefined;
    const { asksForCredit, meetsAll, parseConditions } = await __webpack_require__.e(/* import() */ 587).then(__webpack_require__.bind(__webpack_require__, 587));
    const conditions = parseConditions(where);
    if (conditions.length === 0)
        return undefined;
    const readsCredit = asksForCredit(conditions);
    const keeps = (record) => meetsAll(conditions, record);
    return {
        keeps,
        readsCredit,
        names: conditions.map(({ name }) => name),
        matches: ({ content, entries }) => (0,_notes_entries_records_js__WEBPACK_IMPORTED_MODULE_0__.recordsOf)(content, entries).some(keeps),
        prepare: async (store, notes) => readsCredit ? (0,_entries_js__WEBPACK_IMPORTED_MODULE_2__.withEntries)(store, notes, _notes_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_WRITES_READ */ .VV) : notes,
    };
}
async function matching(store, notes, where) {
    if (!where)
        return [...notes];
    const kept = new Set();
    const keyOf = ({ object, ref }) => `${object} ${ref}`;
    const unclear = [];
    for await (const note of (0,_read_js__WEBPACK_IMPORTED_MODULE_3__/* .eachWithContent */ .nJ)(store, notes)) {
        if (where.readsCredit && (0,_entries_js__WEBPACK_IMPORTED_MODULE_2__/* .hasUnclearEntry */ .h)(note.content))
            unclear.push(note);
        else if (where.matches(note))
            kept.add(keyOf(note));
    }
    for (const note of await where.prepare(store, unclear))
        if (where.matches(note))
            kept.add(keyOf(note));
    return notes.filter((note) => kept.has(keyOf(note)));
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
        const aligned = (term) => term.coefficient * 10n ** BigInt(term.exponent - exponent);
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
/* harmony export */   kX: () => (/* binding */ namedMetricsIn),
/* harmony export */   mt: () => (/* binding */ withMetrics),
/* harmony export */   nU: () => (/* binding */ storedMetrics)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4758);
/* harmony import */ var _notes_documents_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6271);
/* harmony import */ var _notes_json_format_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5163);
/* harmony import */ var _notes_limits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7049);
/* harmony import */ var _decimal_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1006);
/* harmony import */ var _share_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3970);






const MAX_METRICS = 10_000;
const BUILD_INFO = /^(?:workflow|job|run-url|run-attempt|event|ref|actor|runner-os|runner-arch)$/;
function nameOf({ path }) {
    return path.join('.');
}
function hasOverlongParent({ path }) {
    const length = path.slice(0, -1).reduce((sum, key) => sum + '.'.length + key.length, -1);
    return length > _notes_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .MAX_PARENT_NAME_LENGTH */ .Ns;
}
function metric(path, value, unit) {
    return { path, digits: `${value}`, unit };
}
function digitsOf(value) {
    if (value instanceof _notes_json_format_js__WEBPACK_IMPORTED_MODULE_2__/* .JsonNumber */ .WP)
        return (0,_decimal_js__WEBPACK_IMPORTED_MODULE_4__/* .plainNumber */ .k)(value.digits);
    return typeof value === 'string' ? (0,_decimal_js__WEBPACK_IMPORTED_MODULE_4__/* .plainNumber */ .k)(value) : undefined;
}
function measureOf(object) {
    const [digits, unit] = [digitsOf(object.get('value')), object.get('unit')];
    if (digits === undefined || (typeof unit !== 'string' && unit !== null))
        return undefined;
    const count = unit === '%' ? (0,_share_js__WEBPACK_IMPORTED_MODULE_5__/* .countBehind */ .Yb)(digits, object.get('covered')) : undefined;
    return { digits, unit: unit || undefined, ...(count && { count }) };
}
function metricsIn(value, path = [], found = []) {
    if (value instanceof Map) {
        const measure = measureOf(value);
        if (measure)
            found.push({ ...measure, path: path.length > 0 ? path : ['value'] });
        for (const [key, item] of value) {
            const isPartOfMeasure = measure && (key === 'value' || key === 'unit');
            if (!isPartOfMeasure && !(typeof item === 'string' && BUILD_INFO.test(key)))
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
    return new Map(namedMetricsIn((0,_notes_documents_js__WEBPACK_IMPORTED_MODULE_1__/* .structureOf */ .pH)(note) ?? null).map((stored) => [nameOf(stored), stored]));
}
function namedMetricsIn(value) {
    return metricsIn(value).filter((stored) => !hasOverlongParent(stored));
}
class MetricSet {
    byName = new Map();
    get all() {
        return [...this.byName.values()];
    }
    add(added, source) {
        const name = nameOf(added);
        if ((0,_decimal_js__WEBPACK_IMPORTED_MODULE_4__/* .plainNumber */ .k)(added.digits) === undefined)
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .NotesError */ .uG('bad-input', `${source} gives ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(name)} a value that is too large for a number. Check it.`);
        if (hasOverlongParent(added))
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .NotesError */ .uG('too-large', `${source} has the metric ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(name)}, whose name has more than 1,000 characters before its last key. Shorten the keys.`);
        const known = this.byName.get(name);
        if (!known && this.byName.set(name, { ...added, source }).size > MAX_METRICS) {
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .NotesError */ .uG('too-large', `${source} takes this run past 10,000 metrics. Track fewer, or split them over several runs with "key".`);
        }
        if (!known || (Number(known.digits) === Number(added.digits) && known.unit === added.unit))
            return;
        const shown = ({ digits, unit }) => (unit ? `${digits} ${unit}` : digits);
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .NotesError */ .uG('bad-input', `${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(name)} has two values: ${shown(known)} (${known.source}) and ${shown(added)} (${source}). ` +
            'Rename one, or track each in a step of its own with "key".');
    }
}
function withMetrics(document, metrics) {
    for (const { path, digits, unit, count } of metrics) {
        let parent = document;
        const clash = (depth) => new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .NotesError */ .uG('bad-input', `${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(path.slice(0, depth).join('.'))} cannot both have a value and hold others, as ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(path.join('.'))} needs. Rename one.`);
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
        const described = new Map([['value', value]]);
        if (unit !== undefined)
            described.set('unit', unit);
        if (count)
            described.set('covered', (0,_share_js__WEBPACK_IMPORTED_MODULE_5__/* .formatCount */ .B4)(count));
        parent.set(key, unit === undefined ? value : described);
    }
    return document;
}


/***/ }),

/***/ 3970:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B4: () => (/* binding */ formatCount),
/* harmony export */   KN: () => (/* binding */ percent),
/* harmony export */   Yb: () => (/* binding */ countBehind),
/* harmony export */   y4: () => (/* binding */ unroundedPercent)
/* harmony export */ });
function percent({ covered, total }) {
    const hundredths = Math.round((covered * 10_000) / total);
    return Math.min(hundredths, covered < total ? 9999 : 10_000) / 100;
}
function unroundedPercent({ covered, total }) {
    return (covered * 100) / total;
}
function formatCount({ covered, total }) {
    return `${covered}/${total}`;
}
function countBehind(digits, stored) {
    const match = typeof stored === 'string' && /^(\d{1,15})\/([1-9]\d{0,14})$/.exec(stored);
    if (!match)
        return undefined;
    const count = { covered: Number(match[1]), total: Number(match[2]) };
    return count.covered <= count.total && percent(count) === Number(digits) ? count : undefined;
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

/***/ 1076:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   isCredit: () => (/* binding */ isCredit),
/* harmony export */   recordsOf: () => (/* binding */ recordsOf)
/* harmony export */ });
/* harmony import */ var _documents_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6271);
/* harmony import */ var _fields_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4364);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7049);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6502);
/* harmony import */ var _credit_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3013);
/* harmony import */ var _credited_parts_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6675);
/* harmony import */ var _joining_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1774);







const FIELD_LINES = [
    /^([A-Za-z0-9][\w+.-]*):(?:[ \t](.*))?$/,
    /^([A-Za-z][\w-]*)[ \t]*:(?![/\\:])(.*)$/,
    /^([A-Za-z_]\w*)=(\S.*)$/,
];
const OTHER_BREAK = /^(?:[ \t]*|[-=*_#~+]{3}.*)$/;
function recordsOf(note, entries = []) {
    const whole = jsonRecords(note);
    if (whole || (0,_text_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(note) === undefined)
        return whole ?? [];
    return (0,_credited_parts_js__WEBPACK_IMPORTED_MODULE_5__/* .creditedParts */ .T)(note, entries).flatMap(({ text, credit }) => {
        const records = (0,_joining_js__WEBPACK_IMPORTED_MODULE_6__/* .paragraphsOf */ .Dq)(text).flatMap((paragraph) => paragraphRecords(paragraph.text));
        if (!credit)
            return records;
        const byline = { name: _credit_js__WEBPACK_IMPORTED_MODULE_4__/* .CREDIT_KEY */ .oh, value: (0,_credit_js__WEBPACK_IMPORTED_MODULE_4__/* .formatCredit */ .x5)(credit), source: 'line' };
        const typed = records.map((record) => record.filter((field) => !isCredit(field)));
        return typed.length > 0 ? typed.map((record) => [...record, byline]) : [[byline]];
    });
}
function isCredit({ name }) {
    return (0,_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .trailerKey */ .T4)(name).toLowerCase() === _credit_js__WEBPACK_IMPORTED_MODULE_4__/* .CREDIT_KEY */ .oh.toLowerCase();
}
function paragraphRecords(paragraph) {
    const document = jsonRecords(Buffer.from(paragraph));
    if (document)
        return document;
    const lines = paragraph.split(/\r?\n/).map((line) => line.replace(/^\uFEFF/, ''));
    const records = [];
    let open = [];
    const close = () => {
        if (open.length > 0)
            records.push(open.map(({ name, value }) => ({ name, value: value.trim(), source: 'line' })));
        open = [];
    };
    for (let at = 0; at < lines.length; at++) {
        const line = lines[at] ?? '';
        const [, name, value = ''] = FIELD_LINES.find((form) => form.test(line))?.exec(line) ?? [];
        const last = open.at(-1);
        if (name !== undefined)
            open.push({ name, value });
        else if (last && line.startsWith(' ') && !OTHER_BREAK.test(line))
            last.value += line;
        else {
            close();
            const end = endOfJson(lines, at);
            const json = jsonRecords(Buffer.from(lines.slice(at, end + 1).join('\n')));
            for (const record of json ?? [])
                records.push(record);
            if (json)
                at = end;
        }
    }
    close();
    return records;
}
function endOfJson(lines, start) {
    if (lines[start] !== '{' && lines[start] !== '[')
        return start;
    let end = start + 1;
    while (/^\s/.test(lines[end] ?? ''))
        end++;
    return end;
}
function jsonRecords(text) {
    const value = (0,_documents_js__WEBPACK_IMPORTED_MODULE_0__/* .structureOf */ .pH)(text);
    if (!value)
        return undefined;
    return (Array.isArray(value) ? value : [value]).map((item) => fieldsOf({ name: '', value: item, source: 'json' }, []));
}
function fieldsOf(field, collected) {
    const { name, value, source } = field;
    collected.push(field);
    if (name.length > _limits_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_PARENT_NAME_LENGTH */ .Ns)
        return collected;
    if (value instanceof Map) {
        for (const [key, item] of value)
            fieldsOf({ name: name === '' ? key : `${name}.${key}`, value: item, source }, collected);
    }
    else if (Array.isArray(value)) {
        for (const item of value)
            fieldsOf({ name, value: item, source: 'array-item' }, collected);
    }
    return collected;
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