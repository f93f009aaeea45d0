"use strict";
exports.id = 76;
exports.ids = [76];
exports.modules = {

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