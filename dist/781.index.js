"use strict";
exports.id = 781;
exports.ids = [781,76,587];
exports.modules = {

/***/ 9781:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ fieldText),
/* harmony export */   lastValueOf: () => (/* binding */ lastValueOf),
/* harmony export */   lastValues: () => (/* binding */ lastValues),
/* harmony export */   t: () => (/* binding */ missingField)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4758);
/* harmony import */ var _metrics_conditions_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(587);
/* harmony import */ var _notes_fields_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4364);
/* harmony import */ var _notes_json_format_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5163);




const MOST_FIELDS_NAMED = 30;
function lastValues(records) {
    const last = new Map();
    for (const field of records.flat()) {
        const isValue = field.source !== 'array-item' &&
            !(field.value instanceof Map && (0,_metrics_conditions_js__WEBPACK_IMPORTED_MODULE_1__/* .plainValueOf */ .X)(field) === undefined);
        const key = field.source === 'line' ? (0,_notes_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .trailerKey */ .T4)(field.name).toLowerCase() : field.name;
        if (isValue && field.name !== '')
            last.set(key, field);
    }
    return new Map([...last.values()].map((field) => [field.name, fieldText(field)]));
}
function lastValueOf(name, records) {
    const matches = records.flat().filter((0,_metrics_conditions_js__WEBPACK_IMPORTED_MODULE_1__/* .fieldMatcher */ .V)(name));
    const field = matches.findLast(({ source }) => source !== 'array-item') ?? matches.at(-1);
    return field && fieldText(field);
}
function missingField(name, records, searched) {
    const names = [...lastValues(records).keys()];
    const more = names.length > MOST_FIELDS_NAMED ? `, and ${names.length - MOST_FIELDS_NAMED} more` : '';
    const present = names.length > 0
        ? `Its fields are: ${names.slice(0, MOST_FIELDS_NAMED).join(', ')}${more}.`
        : 'It has no fields: those are "Key: value" lines, or JSON.';
    return `${searched} has no field ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(name)}. ${present}`;
}
function fieldText(field) {
    return (0,_metrics_conditions_js__WEBPACK_IMPORTED_MODULE_1__/* .plainValueOf */ .X)(field) ?? (0,_notes_json_format_js__WEBPACK_IMPORTED_MODULE_3__/* .compactJson */ .Ar)(field.value);
}


/***/ }),

/***/ 587:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ fieldMatcher),
/* harmony export */   X: () => (/* binding */ plainValueOf),
/* harmony export */   asksForCredit: () => (/* binding */ asksForCredit),
/* harmony export */   meetsAll: () => (/* binding */ meetsAll),
/* harmony export */   parseConditions: () => (/* binding */ parseConditions)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4758);
/* harmony import */ var _notes_entries_credit_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3013);
/* harmony import */ var _notes_entries_records_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1076);
/* harmony import */ var _notes_fields_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4364);
/* harmony import */ var _notes_json_format_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5163);
/* harmony import */ var _decimal_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(1006);
/* harmony import */ var _metric_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2037);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6641);
/* harmony import */ var _operators_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9296);









function parseConditions(texts) {
    return (0,_operators_js__WEBPACK_IMPORTED_MODULE_6__/* .statements */ .Fn)(texts).map(parseCondition);
}
function meetsAll(conditions, record) {
    return conditions.every(({ isMetBy }) => isMetBy(record));
}
function asksForCredit(conditions) {
    return conditions.some(({ isAbout }) => isAbout({ name: _notes_entries_credit_js__WEBPACK_IMPORTED_MODULE_1__/* .CREDIT_KEY */ .oh, value: '', source: 'line' }));
}
function fieldMatcher(pattern) {
    const matchesPath = (0,_names_js__WEBPACK_IMPORTED_MODULE_7__/* .nameMatcher */ .MH)(pattern.toLowerCase());
    const matchesKey = (0,_names_js__WEBPACK_IMPORTED_MODULE_7__/* .nameMatcher */ .MH)((0,_notes_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .trailerKey */ .T4)(pattern).toLowerCase());
    return ({ name, source }) => source === 'line' ? matchesKey((0,_notes_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .trailerKey */ .T4)(name).toLowerCase()) : matchesPath(name.toLowerCase());
}
function plainValueOf({ value }) {
    if (value instanceof Map)
        return (0,_metric_js__WEBPACK_IMPORTED_MODULE_5__/* .measureOf */ .c_)(value)?.digits;
    if (Array.isArray(value))
        return undefined;
    return value instanceof _notes_json_format_js__WEBPACK_IMPORTED_MODULE_4__/* .JsonNumber */ .WP ? value.digits : String(value);
}
function parseCondition(text) {
    const refuse = (cause) => {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .NotesError */ .uG('bad-input', `The condition ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(text)} ${cause}. Write "<name> == <value>", with one of ${_operators_js__WEBPACK_IMPORTED_MODULE_6__/* .OPERATORS */ .we}, or a name alone.`);
    };
    const parts = (0,_operators_js__WEBPACK_IMPORTED_MODULE_6__/* .splitAtOperator */ .ke)(text, 'first');
    const name = parts?.left ?? text;
    const isAbout = fieldMatcher(name);
    if (!parts) {
        if (/:(?:\s|$)/.test(text))
            refuse('has a colon in place of an operator');
        return { text, name, isAbout, isMetBy: (record) => record.some(isAbout) };
    }
    const { operator = refuse('has a misspelt operator'), right } = parts;
    if (name === '')
        refuse('has no name');
    if (right === '' || (right === '@' && (0,_notes_entries_records_js__WEBPACK_IMPORTED_MODULE_2__.isCredit)({ name, value: '', source: 'line' })))
        refuse('has no value');
    const isMet = valueTest(operator, right);
    const isMetBy = (record) => {
        const values = record.filter(isAbout).flatMap(spellingsOf);
        return operator === '!=' ? values.length > 0 && values.every(isMet) : values.some(isMet);
    };
    return { text, name, isAbout, isMetBy };
}
function spellingsOf(field) {
    const value = plainValueOf(field);
    if (value === undefined)
        return [];
    const login = (0,_notes_entries_records_js__WEBPACK_IMPORTED_MODULE_2__.isCredit)(field) ? (0,_notes_entries_credit_js__WEBPACK_IMPORTED_MODULE_1__/* .parseCredit */ .tK)(value)?.login : undefined;
    return login === undefined ? [value] : [value, `@${login}`, login];
}
function valueTest(operator, given) {
    const order = (value, wanted) => value === wanted ? 0 : value < wanted ? -1 : 1;
    const exact = /^(["'])(.*)\1$/.exec(given)?.[2];
    if (exact !== undefined)
        return (value) => (0,_operators_js__WEBPACK_IMPORTED_MODULE_6__/* .holds */ .v9)(operator, order(value, exact));
    if ((0,_decimal_js__WEBPACK_IMPORTED_MODULE_8__/* .plainNumber */ .k)(given) === undefined)
        return (value) => (0,_operators_js__WEBPACK_IMPORTED_MODULE_6__/* .holds */ .v9)(operator, order(value.toLowerCase(), given.toLowerCase()));
    const number = _decimal_js__WEBPACK_IMPORTED_MODULE_8__/* .Decimal */ .W.of(given);
    return (value) => (0,_decimal_js__WEBPACK_IMPORTED_MODULE_8__/* .plainNumber */ .k)(value) === undefined
        ? operator === '!='
        : (0,_operators_js__WEBPACK_IMPORTED_MODULE_6__/* .holds */ .v9)(operator, _decimal_js__WEBPACK_IMPORTED_MODULE_8__/* .Decimal */ .W.of(value).compare(number));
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

/***/ 6641:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ap: () => (/* binding */ familyOf),
/* harmony export */   JE: () => (/* binding */ isBare),
/* harmony export */   MH: () => (/* binding */ nameMatcher),
/* harmony export */   tK: () => (/* binding */ belowKey)
/* harmony export */ });
function nameMatcher(pattern) {
    const [first = '', ...middle] = pattern.split('*');
    const last = middle.pop();
    if (last === undefined)
        return (name) => name === pattern;
    return (name) => {
        if (!name.startsWith(first))
            return false;
        let at = first.length;
        for (const part of middle) {
            at = name.indexOf(part, at);
            if (at < 0)
                return false;
            at += part.length;
        }
        return name.length - last.length >= at && name.endsWith(last);
    };
}
function belowKey(name, key) {
    if (key === undefined)
        return name;
    return name.startsWith(`${key}.`) ? name.slice(key.length + 1) : undefined;
}
function familyOf(name) {
    return name.split('.', 1).join('');
}
function isBare(name) {
    return familyOf(name) === name;
}


/***/ }),

/***/ 9296:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fn: () => (/* binding */ statements),
/* harmony export */   ke: () => (/* binding */ splitAtOperator),
/* harmony export */   v9: () => (/* binding */ holds),
/* harmony export */   we: () => (/* binding */ OPERATORS)
/* harmony export */ });
const HOLDS = {
    '<=': (order) => order <= 0,
    '>=': (order) => order >= 0,
    '==': (order) => order === 0,
    '!=': (order) => order !== 0,
    '<': (order) => order < 0,
    '>': (order) => order > 0,
};
const OPERATORS = Object.keys(HOLDS).join(', ');
function holds(operator, order) {
    return HOLDS[operator](order);
}
function splitAtOperator(line, which) {
    const match = [...line.matchAll(/!=[<>=]*|[<>=]+/g)].at(which === 'first' ? 0 : -1);
    if (!match)
        return undefined;
    const typed = match[0] === '=' ? '==' : match[0];
    return {
        left: line.slice(0, match.index).trim(),
        operator: Object.hasOwn(HOLDS, typed) ? typed : undefined,
        right: line.slice(match.index + match[0].length).trim(),
    };
}
function statements(texts) {
    const lines = texts.flatMap((text) => text.split(/[\r\n]+/)).map((line) => line.trim());
    return lines.filter((line) => line !== '' && !line.startsWith('#'));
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


/***/ })

};
;