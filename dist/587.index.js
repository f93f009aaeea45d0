"use strict";
exports.id = 587;
exports.ids = [587];
exports.modules = {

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


/***/ })

};
;