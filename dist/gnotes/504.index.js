"use strict";
exports.id = 504;
exports.ids = [504,781,587];
exports.modules = {

/***/ 6504:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  answer: () => (/* binding */ answer)
});

// EXTERNAL MODULE: ./src/commands/fields.ts
var fields = __webpack_require__(9781);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(4758);
// EXTERNAL MODULE: ./src/metrics/conditions.ts
var conditions = __webpack_require__(587);
// EXTERNAL MODULE: ./src/notes/entries/credit.ts
var credit = __webpack_require__(3013);
// EXTERNAL MODULE: ./src/notes/entries/note-history.ts
var note_history = __webpack_require__(9577);
// EXTERNAL MODULE: ./src/notes/entries/write-kind.ts
var write_kind = __webpack_require__(3232);
// EXTERNAL MODULE: ./src/notes/entries/written-records.ts
var written_records = __webpack_require__(5870);
// EXTERNAL MODULE: ./src/store/authoring.ts
var authoring = __webpack_require__(6960);
// EXTERNAL MODULE: ./src/commands/read.ts
var read = __webpack_require__(5348);
;// CONCATENATED MODULE: ./src/commands/gate.ts









function parseGate(texts) {
    const checks = (0,conditions.parseConditions)(texts);
    if (checks.length > 0)
        return checks;
    throw new errors/* NotesError */.uG('bad-input', 'The checks hold only comments, so they would always pass. Write one, such as "QA == passed".');
}
async function judgeGate(store, request) {
    const { ref, tip, objects, checks, where } = request;
    const annotated = (await (0,read/* findNotesAt */.y5)(store, new Map([[ref, tip]]), objects)).map(({ object }) => object);
    const recordsOf = tip !== undefined && annotated.length > 0
        ? await (0,written_records/* writtenRecords */.O)(await note_history/* NoteHistory */.P.read(store, [tip], annotated))
        : new Map();
    return objects.flatMap((object) => checks.map((check) => {
        const records = recordsOf.get(object);
        return {
            object,
            check,
            ...(records ? judge(check, records, where) : { finding: 'no-note', values: [] }),
        };
    }));
}
function judge(check, all, where) {
    const isGlob = check.name.includes('*');
    const matched = all.flatMap(({ fields }) => fields.filter((field) => check.isAbout(field) && (!isGlob || (0,conditions/* plainValueOf */.X)(field) !== undefined)));
    if (matched.length === 0)
        return { finding: 'no-field', values: [] };
    const tests = isGlob
        ? [...new Set(matched.map(({ name }) => name))].map(conditions/* fieldMatcher */.V)
        : [check.isAbout];
    const verdicts = tests.map((isAbout) => judgeField(check, isAbout, all, where));
    const failed = verdicts.find(({ finding }) => finding === 'fails');
    const open = verdicts.find(({ finding }) => finding !== 'holds');
    return failed ?? open ?? { finding: 'holds', values: verdicts.flatMap(({ values }) => values) };
}
function judgeField(check, isAbout, all, where) {
    const fieldsIn = ({ fields }) => {
        const matching = fields.filter(isAbout);
        return matching[0]?.source === 'line' ? matching.slice(-1) : matching;
    };
    const verdictOn = (finding, records) => ({
        finding,
        values: [
            ...new Set(records.flatMap((written) => fieldsIn(written).slice(0, 1).map(fields/* fieldText */.g))),
        ],
    });
    const withField = all.filter((written) => fieldsIn(written).length > 0);
    const counted = withField.filter(({ record }) => where?.keeps(record) ?? true);
    const uncopied = counted.filter(({ step }) => step.write?.kind !== 'copy');
    if (uncopied.length === 0) {
        const carried = withField.filter(({ step }) => step.write?.kind === 'copy').slice(-1);
        if (carried.length === 0)
            return verdictOn('not-counted', withField.slice(-1));
        return verdictOn(carried[0]?.fields[0]?.source === 'line' ? 'carried' : 'carried-json', carried);
    }
    const newest = (0,written_records/* newestOf */.s)(uncopied);
    const { values } = verdictOn('holds', newest);
    if (new Set(values.map((value) => value.toLowerCase())).size > 1)
        return { finding: 'merged', values };
    if (!newest.every((written) => check.isMetBy(fieldsIn(written))))
        return { finding: 'fails', values };
    return { finding: newest.some(isPlainWrite) ? 'holds' : 'unknown-origin', values };
}
function isPlainWrite({ step: { write } }) {
    if (!write)
        return false;
    if (write.kind === 'unknown')
        return (0,credit/* isByCommenter */.MS)(write.commit) || (0,authoring/* changeIdOf */.r3)(write.commit) === undefined;
    return (0,write_kind/* writesOwnText */.M$)(write.kind);
}

// EXTERNAL MODULE: ./src/notes/entries/records.ts
var entries_records = __webpack_require__(1076);
// EXTERNAL MODULE: ./src/notes/limits.ts
var limits = __webpack_require__(7049);
// EXTERNAL MODULE: ./src/notes/ref-names.ts
var ref_names = __webpack_require__(8825);
// EXTERNAL MODULE: ./src/commands/entries.ts
var commands_entries = __webpack_require__(6722);
;// CONCATENATED MODULE: ./src/commands/look-up.ts







const MOST_REFS_NAMED = 20;
async function keptRecords(store, note, where) {
    const [{ content, entries } = note] = where?.readsCredit
        ? await (0,commands_entries/* withEntries */.b)(store, [note], limits/* MAX_WRITES_READ */.VV)
        : [];
    return (0,entries_records.recordsOf)(content, entries).filter((record) => where?.keeps(record) ?? true);
}
async function explainMiss(store, { ref, tips, object, where, peel }) {
    if (!tips.has(ref))
        return explainMissingRef(store, ref);
    if (object === undefined)
        return undefined;
    const [note] = where ? await (0,read/* withContents */.xT)(store, await (0,read/* findNotesAt */.y5)(store, tips, [object])) : [];
    if (note && where) {
        const records = (0,entries_records.recordsOf)(note.content);
        const facts = [...new Set(where.names)].map((name) => {
            const value = (0,fields.lastValueOf)(name, records);
            return value === undefined
                ? `it has no ${(0,errors/* quoted */.TL)(name)}`
                : `its last ${(0,errors/* quoted */.TL)(name)} is ${(0,errors/* quoted */.TL)(value)}`;
        });
        return `${object} has a note, but none of its records meets all conditions: ${facts.join(', and ')}.`;
    }
    const commit = await peel(object);
    if (commit === undefined)
        return undefined;
    const hasNote = (await (0,read/* findNotesAt */.y5)(store, tips, [commit])).length > 0;
    return `${object} is a tag. Its commit ${commit} has ${hasNote ? 'a note: add ^{commit} to the name of the tag' : 'no note either'}.`;
}
async function explainMissingRef(store, ref) {
    const names = [...(await store.list([ref_names/* ALL_NOTES_REFS */.zL])).keys()].sort();
    if (names.length === 0)
        return `There is no ${ref}, and no other notes ref.`;
    const more = names.length > MOST_REFS_NAMED ? `, and ${names.length - MOST_REFS_NAMED} more` : '';
    return `There is no ${ref}. The notes refs are: ${names.slice(0, MOST_REFS_NAMED).join(', ')}${more}.`;
}
async function commitOfTag(object, revisions) {
    try {
        const commit = await revisions.resolveCommit(object);
        return commit === object ? undefined : commit;
    }
    catch (error) {
        if (error instanceof errors/* NotesError */.uG)
            return undefined;
        throw error;
    }
}

;// CONCATENATED MODULE: ./src/render/gate.ts


const UNANSWERED = [
    'no-note',
    'no-field',
    'not-counted',
    'carried',
    'carried-json',
];
const WRITE_AGAIN = 'Write the value again for this commit with the default strategy, as a write that changes nothing does not count.';
function gateState(judgements) {
    const unmet = judgements.filter(({ finding }) => finding !== 'holds');
    if (unmet.length === 0)
        return 'success';
    return unmet.every(({ finding }) => UNANSWERED.includes(finding)) ? 'pending' : 'failure';
}
function gateHeadline(judgements) {
    const unmet = judgements.filter(({ finding }) => finding !== 'holds').length;
    return unmet === 0
        ? `The gate is open: ${counted(judgements.length, 'check')} passed.`
        : `The gate is closed: ${unmet} of ${counted(judgements.length, 'check')} failed.`;
}
function gateLine(judgements) {
    const unmet = judgements.filter(({ finding }) => finding !== 'holds');
    if (unmet.length === 0)
        return judgements.map(({ check }) => check.text).join(' · ');
    return unmet.map((one) => `${one.check.text}: ${causeOf(one)}`).join(' · ');
}
function describeJudgement(judgement, ref) {
    const { object, check, finding } = judgement;
    const verdict = finding === 'holds' ? 'holds' : 'fails';
    return [
        `The check ${(0,errors/* quoted */.TL)(check.text)} ${verdict} on ${object} in ${ref}: ${causeOf(judgement)}.`,
        ...remedyFor(judgement, ref),
    ].join(' ');
}
function causeOf({ finding, values, check }) {
    const value = values.map(errors/* quoted */.TL).join(' and ');
    switch (finding) {
        case 'holds':
        case 'fails':
            return `the newest value is ${value}`;
        case 'no-note':
            return 'there is no note';
        case 'no-field':
            return `the note has no field ${(0,errors/* quoted */.TL)(check.name)}`;
        case 'not-counted':
            return `${value} stands only in an entry that "where" does not count`;
        case 'carried':
        case 'carried-json':
            return `${value} was carried or copied from another commit`;
        case 'merged':
            return `a merge has set ${value} side by side, and neither is the newest`;
        case 'unknown-origin':
            return `the history does not show that ${value} was written for this commit`;
    }
}
function remedyFor({ finding }, ref) {
    if (finding === 'carried' || finding === 'merged' || finding === 'unknown-origin')
        return [WRITE_AGAIN];
    if (finding !== 'carried-json')
        return [];
    return [
        `Writing the same JSON value again changes nothing, so stop carrying ${ref}: take it out of the "ref" of carry, ` +
            'and of notes.rewriteRef. Then remove the note on this commit, and write the value again.',
    ];
}

// EXTERNAL MODULE: ./src/cli/no-notes-hints.ts
var no_notes_hints = __webpack_require__(2108);
// EXTERNAL MODULE: ./src/cli/printing.ts
var printing = __webpack_require__(5893);
// EXTERNAL MODULE: ./src/cli/terminal.ts
var terminal = __webpack_require__(1028);
;// CONCATENATED MODULE: ./src/cli/subcommands/show/answer.ts







async function answer(reading, args, context) {
    const { notes, store, where } = reading;
    const [note] = notes;
    const field = args.text('field');
    const object = reading.asked ?? note?.object;
    const isGate = args.all('check').length > 0;
    if (isGate && object !== undefined)
        await passGate(object, reading, args, context);
    const printsNote = field === undefined && (!isGate || args.flag('json'));
    if (printsNote)
        await (0,printing/* printNotes */.jX)(notes, args.flag('json'));
    const mayBeMissing = field !== undefined && args.flag('ignore-missing');
    if (!note) {
        if (mayBeMissing && !isGate)
            return;
        throw await noNoteError(reading, context);
    }
    if (field === undefined)
        return;
    const records = reading.records ?? (await keptRecords(store, note, where));
    const value = (0,fields.lastValueOf)(field, records);
    if (value !== undefined)
        (0,terminal/* print */.yy)(value);
    else if (!mayBeMissing)
        throw (0,terminal/* failure */.V2)((0,fields/* missingField */.t)(field, records, `The note on ${note.object}`));
}
async function passGate(object, { store, tips, where }, args, context) {
    const { ref } = context;
    const checks = parseGate(args.all('check'));
    const judgements = await judgeGate(store, {
        ref,
        tip: tips.get(ref),
        objects: [object],
        checks,
        where,
    });
    const isOnlyOutput = args.text('field') === undefined && !args.flag('json');
    for (const judgement of judgements) {
        const tell = judgement.finding === 'holds' && isOnlyOutput ? terminal/* print */.yy : terminal/* complain */.cc;
        tell(describeJudgement(judgement, ref));
    }
    if (gateState(judgements) !== 'success')
        throw new terminal/* Exit */.Jc(1, (await (0,no_notes_hints/* hintsOnTerminal */.Kq)(context)).join('\n'));
}
async function noNoteError({ store, tips, asked, where }, context) {
    const { ref } = context;
    const cloneHints = await (0,no_notes_hints/* hintsOnTerminal */.Kq)(context);
    const peel = (object) => commitOfTag(object, context.revisions());
    const cause = await explainMiss(store, { ref, tips, object: asked, where, peel });
    const { message } = asked === undefined ? (0,terminal/* failure */.V2)(`no matching write stands in ${ref}.`) : (0,printing/* noNote */.Sr)(asked);
    const hints = cloneHints.length > 0 || cause === undefined ? cloneHints : [`hint: ${cause}`];
    return new terminal/* Exit */.Jc(1, [message, ...hints].join('\n'));
}


/***/ }),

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