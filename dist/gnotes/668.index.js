"use strict";
exports.id = 668;
exports.ids = [668];
exports.modules = {

/***/ 2668:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runImport: () => (/* binding */ runImport)
});

// EXTERNAL MODULE: ./src/base/encoding.ts
var encoding = __webpack_require__(2708);
// EXTERNAL MODULE: ./src/metrics/metric.ts
var metrics_metric = __webpack_require__(2037);
// EXTERNAL MODULE: ./src/notes/changes.ts
var notes_changes = __webpack_require__(7344);
// EXTERNAL MODULE: ./src/notes/documents.ts
var documents = __webpack_require__(6271);
// EXTERNAL MODULE: ./src/notes/json-format.ts
var json_format = __webpack_require__(5163);
// EXTERNAL MODULE: ./src/notes/json-merge.ts
var json_merge = __webpack_require__(4782);
// EXTERNAL MODULE: ./src/store/change-job.ts
var change_job = __webpack_require__(9723);
// EXTERNAL MODULE: ./src/commands/read.ts
var read = __webpack_require__(5348);
;// CONCATENATED MODULE: ./src/commands/metrics/import.ts







const SUBJECT = "Notes added by 'gnotes import'\n";
function importMetrics(store, { ref, metrics, dryRun }) {
    return store.update({
        refs: [ref],
        target: dryRun ? undefined : ref,
        async plan(draft) {
            const notes = await (0,read/* withContents */.xT)(draft, await (0,read/* findNotesAt */.y5)(draft, draft.tips, [...metrics.keys()]));
            const noteOf = new Map(notes.map(({ object, content }) => [object, content]));
            const result = { values: 0, commits: 0, kept: 0, notJson: [] };
            const changes = [];
            for (const [object, offered] of metrics) {
                const note = noteOf.get(object);
                const old = note?.length ? (0,documents/* structureOf */.pH)(note) : new Map();
                if (!(old instanceof Map)) {
                    result.notJson.push(object);
                    continue;
                }
                const existing = note ? (0,metrics_metric/* storedMetrics */.nU)(note) : new Map();
                const fresh = offered.filter((metric) => !existing.has((0,metrics_metric/* nameOf */.Vb)(metric)));
                const merged = (0,json_merge/* overlayJson */.bB)((0,metrics_metric/* withMetrics */.mt)(new Map(), fresh), old);
                const content = (0,json_format/* formatJson */.IB)(merged);
                const added = (0,metrics_metric/* storedMetrics */.nU)(content).size - existing.size;
                result.values += added;
                result.kept += offered.length - added;
                if ((0,json_merge/* isSameJson */.TL)(merged, old))
                    continue;
                result.commits++;
                changes.push((0,notes_changes/* replacement */.f4)(object, content, { allowEmpty: false }));
            }
            const { commit } = await (0,change_job/* commitChanges */.P)(draft, draft.tips.get(ref), dryRun ? [] : changes, {
                subject: SUBJECT,
            });
            return {
                updates: new Map(commit === undefined ? [] : [[ref, commit]]),
                subject: SUBJECT,
                result,
            };
        },
    });
}

// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(4758);
// EXTERNAL MODULE: ./src/metrics/decimal.ts
var decimal = __webpack_require__(1006);
// EXTERNAL MODULE: ./src/metrics/formats/format.ts
var format = __webpack_require__(6723);
// EXTERNAL MODULE: ./src/metrics/formats/benchmarks/benchmark-list.ts
var benchmark_list = __webpack_require__(6529);
// EXTERNAL MODULE: ./src/metrics/formats/benchmarks/results.ts
var results = __webpack_require__(1181);
;// CONCATENATED MODULE: ./src/metrics/formats/benchmarks/benchmark-history.ts






const GO_NAME = /^Benchmark(\S*)(?: \((\S+)\))?(?: - \S+)?$/;
function parseBenchmarkHistory(text, what) {
    const refuse = (cause) => {
        throw new errors/* NotesError */.uG('bad-input', `${what} is no history of github-action-benchmark: ${cause}. Give the data.js from its gh-pages branch.`);
    };
    let data;
    try {
        data = JSON.parse(text.trim().replace(/^window\.BENCHMARK_DATA\s*=|;$/g, ''));
    }
    catch (error) {
        refuse((0,errors/* messageOf */.bD)(error).split('\n', 1).join(''));
    }
    const suites = Object.entries((0,format/* fieldsOf */.Pf)((0,format/* fieldsOf */.Pf)(data).entries));
    if (suites.length === 0)
        refuse('it has no "entries"');
    const history = { benches: [], unusable: 0 };
    for (const [suite, listed] of suites) {
        const runs = Array.isArray(listed) ? listed.map(format/* fieldsOf */.Pf) : refuse('a suite is no list of runs');
        runs.sort((a, b) => Number(a.date) - Number(b.date) || 0);
        for (const [run, { commit, tool, benches }] of runs.entries()) {
            const { id } = (0,format/* fieldsOf */.Pf)(commit);
            if (typeof id !== 'string' || !Array.isArray(benches))
                return refuse('a run has no commit id, or no "benches"');
            const ofRun = {
                suite,
                run,
                commit: id.toLowerCase(),
                tool: typeof tool === 'string' ? tool : '',
            };
            for (const { name, digits, unit } of benches.map(benchmark_list/* benchmarkItem */.B)) {
                if (name === undefined || digits === undefined)
                    history.unusable++;
                else
                    history.benches.push({ ...ofRun, name, digits, unit });
            }
        }
    }
    return history;
}
function goFunctionsWithoutPackage(benches) {
    const names = new Set(benches.filter(({ tool }) => tool === 'go').map(({ name }) => name));
    return [
        ...new Set([...names].flatMap((name) => {
            const [, benchName, inPackage] = GO_NAME.exec(name) ?? [];
            return benchName === undefined || inPackage ? [] : [goFunction(benchName)];
        })),
    ];
}
function metricsByCommit(benches, goPackages) {
    const commits = new Map();
    for (const bench of benches) {
        const ofCommit = commits.get(bench.commit) ?? new Map();
        commits.set(bench.commit, ofCommit);
        for (const measured of metricsOf(bench, goPackages)) {
            const known = ofCommit.get((0,metrics_metric/* nameOf */.Vb)(measured));
            if (known?.run === bench.run && bench.tool === 'go')
                known.repeats.push(measured);
            else
                ofCommit.set((0,metrics_metric/* nameOf */.Vb)(measured), { run: bench.run, repeats: [measured] });
        }
    }
    const settle = (repeats) => {
        const [first] = repeats;
        return repeats.length === 1
            ? first
            : (0,metrics_metric/* metric */.TH)(first.path, (0,results/* median */.JZ)(repeats.map(({ digits }) => Number(digits))), first.unit);
    };
    return new Map([...commits].map(([id, ofCommit]) => [
        id,
        [...ofCommit.values()].map(({ repeats }) => settle(repeats)),
    ]));
}
function metricsOf({ suite, tool, name, digits, unit }, goPackages) {
    if (tool === 'cargo')
        return [{ path: [suite, 'bench', name.trim()], digits, unit }];
    const [, benchName, named] = (tool === 'go' && unit ? GO_NAME.exec(name) : undefined) ?? [];
    if (benchName === undefined)
        return [{ path: [suite, name], digits, unit }];
    const inPackage = named ?? goPackages.get(goFunction(benchName));
    const words = [digits, ...(unit ?? '').trim().split(/\s+/)];
    return words.flatMap((value, index) => {
        const [number, per] = [index % 2 === 0 ? (0,decimal/* plainNumber */.k)(value) : undefined, words[index + 1]];
        const path = [suite, 'bench', ...(inPackage ? [inPackage] : []), benchName, per ?? ''];
        return number === undefined || per === undefined ? [] : [{ path, digits: number, unit: per }];
    });
}
function goFunction(name) {
    return `Benchmark${name.split('/', 1).join('')}`;
}

// EXTERNAL MODULE: ./src/notes/objects.ts
var objects = __webpack_require__(117);
// EXTERNAL MODULE: ./src/notes/text.ts + 1 modules
var notes_text = __webpack_require__(3267);
// EXTERNAL MODULE: ./src/render/counts.ts
var counts = __webpack_require__(4626);
// EXTERNAL MODULE: ./src/store/remote/absence.ts + 1 modules
var absence = __webpack_require__(4431);
// EXTERNAL MODULE: ./src/cli/terminal.ts
var terminal = __webpack_require__(1028);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
;// CONCATENATED MODULE: ./src/cli/subcommands/import/go-packages.ts

async function goPackages(git) {
    const grep = async (pattern, files) => {
        const args = [
            'grep',
            '--no-color',
            '--no-line-number',
            '--no-column',
            '--full-name',
            '-zoE',
            pattern,
            'HEAD',
            '--',
            `:(top,glob)**/${files}`,
        ];
        const lines = (await git.run(args)).stdout.toString().split('\n').slice(0, -1);
        return lines.map((line) => {
            const [file = '', match = ''] = line.slice('HEAD:'.length).split('\0');
            return [external_node_path_.posix.dirname(file), match.trim().split(/\s+/)[1]?.replaceAll('"', '') ?? ''];
        });
    };
    const modules = new Map(await grep('^module[[:space:]]+[^[:space:]]+', 'go.mod'));
    const packageByFunction = new Map();
    for (const [folder, name] of await grep('^func Benchmark[^(]*', '*_test.go')) {
        let root = folder;
        while (root !== '.' && !modules.has(root))
            root = external_node_path_.posix.dirname(root);
        const module = modules.get(root);
        const path = module && external_node_path_.posix.join(module, external_node_path_.posix.relative(root, folder));
        packageByFunction.set(name, packageByFunction.has(name) && packageByFunction.get(name) !== path ? undefined : path);
    }
    return new Map([...packageByFunction].filter((pair) => pair[1] !== undefined));
}

;// CONCATENATED MODULE: ./src/cli/subcommands/import/run.ts









const MAX_HISTORY_BYTES = 100 * 1024 * 1024;
async function runImport(args, context) {
    const [path] = args.operands;
    if (path === undefined)
        throw args.misuse('name the data.js to import');
    args.allowOperands(1);
    const name = path === '-' ? 'The standard input' : `The file "${path}"`;
    const checkSize = (bytes) => {
        if (bytes > MAX_HISTORY_BYTES)
            throw (0,terminal/* fatal */.h2)(`${name} is larger than 100 MiB, which is the most that import reads. Split it.`);
    };
    const bytes = path === '-' ? await (0,terminal/* readStdin */.vJ)(checkSize) : (0,terminal/* readFileOrDie */.o5)({ file: path, path }, checkSize);
    const text = (0,notes_text/* textOf */.b6)((0,encoding/* toUtf8 */.P)(bytes, { name }));
    if (text === undefined)
        throw (0,terminal/* fatal */.h2)(`${name} is not UTF-8 text. Save it as UTF-8.`);
    const { benches, unusable } = parseBenchmarkHistory(text, name);
    const all = metricsByCommit(benches, await packagesFor(benches, args.text('go-package'), context));
    const store = await context.store('import');
    const present = await existing([...all.keys()], context);
    const { dryRun } = context.options;
    const metrics = new Map([...all].filter(([id]) => present.has(id)));
    const { values, commits, kept, notJson } = (await importMetrics(store, { ref: context.ref, metrics, dryRun })).result;
    const lacking = all.size - metrics.size;
    const lines = [
        `${dryRun ? 'Would import' : 'Imported'} ${(0,counts/* counted */.h)(values, 'value')} on ${(0,counts/* counted */.h)(commits, 'commit')} into ${context.ref}.`,
        kept > 0 && `Kept ${(0,counts/* counted */.h)(kept, 'value')} that the notes had already.`,
        lacking > 0 && `Skipped ${(0,counts/* counted */.h)(lacking, 'commit')} that the repository lacks.`,
        notJson.length > 0 &&
            `Skipped ${(0,counts/* counted */.h)(notJson.length, 'commit')} whose note is not a JSON object, such as ${notJson[0] ?? ''}.`,
        unusable > 0 && `Skipped ${(0,counts/* counted */.h)(unusable, 'result')} without a name or a number.`,
    ];
    (0,terminal/* printAll */.ry)(lines.filter((line) => line !== false));
    if (lacking > 0 && context.isLocal && (await context.local().repository.isShallow()))
        (0,terminal/* warn */.R8)('this clone is shallow; run "git fetch --unshallow" and import again');
}
async function packagesFor(benches, given, { git, repository }) {
    const functions = goFunctionsWithoutPackage(benches);
    if (given !== undefined || functions.length === 0)
        return new Map(functions.map((name) => [name, given ?? '']));
    const packages = repository ? await goPackages(git) : new Map();
    const unknown = functions.filter((name) => !packages.has(name));
    if (unknown.length > 0)
        (0,terminal/* warn */.R8)(`no Go package is known for ${(0,counts/* counted */.h)(unknown.length, 'benchmark')}, such as ${unknown[0] ?? ''}; for "track" to continue them, give --go-package`);
    return packages;
}
async function existing(given, context) {
    if (context.isLocal)
        return context.local().repository.objects.existing(given.filter(objects/* isOid */.dH));
    const remote = context.remoteStore();
    const length = (0,objects/* idLength */.aM)(await remote.objectFormat());
    const ids = given.filter((id) => (0,objects/* isOid */.dH)(id) && id.length === length);
    const { missing, undecided } = await (0,absence/* absentFrom */.a)([remote], ids);
    const absent = new Set([...missing, ...undecided]);
    return new Set(ids.filter((id) => !absent.has(id)));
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

/***/ 6529:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ benchmarkItem),
/* harmony export */   c: () => (/* binding */ benchmarkList)
/* harmony export */ });
/* harmony import */ var _decimal_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1006);
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6723);


function benchmarkItem(item) {
    const { name, value, unit } = (0,_format_js__WEBPACK_IMPORTED_MODULE_0__/* .fieldsOf */ .Pf)(item);
    const text = (given) => typeof given === 'string' && given !== '' ? given : undefined;
    const isScalar = typeof value === 'number' || typeof value === 'string';
    const digits = isScalar ? (0,_decimal_js__WEBPACK_IMPORTED_MODULE_1__/* .plainNumber */ .k)(`${value}`.trim()) : undefined;
    return { name: text(name), digits, unit: text(unit) };
}
const benchmarkList = {
    read(document, found) {
        if (Array.isArray(document))
            found.add(metricsOf(document));
        return Array.isArray(document);
    },
};
function metricsOf(items) {
    return items.map(benchmarkItem).map(({ name, digits, unit }, index) => {
        if (name !== undefined && digits !== undefined)
            return { path: [name], digits, unit };
        throw new _format_js__WEBPACK_IMPORTED_MODULE_0__/* .ReportProblem */ .Cl(`is a JSON list whose item ${index + 1} has no ${digits === undefined ? 'number as its "value"' : '"name"'}. ` +
            'Write [{"name": "startup", "value": 12, "unit": "ms"}]');
    });
}


/***/ }),

/***/ 1181:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ addResults),
/* harmony export */   JZ: () => (/* binding */ median),
/* harmony export */   Ju: () => (/* binding */ warnOfFailed)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4758);
/* harmony import */ var _base_group_by_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9338);
/* harmony import */ var _decimal_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1006);
/* harmony import */ var _metric_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2037);
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6723);





function addResults(results, found) {
    const byName = (0,_base_group_by_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$)(results, ({ name }) => name);
    const failed = [];
    const metrics = [...byName.values()].flatMap((sameName) => {
        const haveVariants = new Set(sameName.map(({ variant }) => variant).filter(Boolean)).size === sameName.length;
        return sameName.flatMap(({ name, value, unit, variant = '' }, index) => {
            if (name === '')
                throw new _format_js__WEBPACK_IMPORTED_MODULE_3__/* .ReportProblem */ .Cl('has a benchmark without a name. Check that it is whole');
            const uniqueName = sameName.length > 1 && haveVariants
                ? `${name} (${variant})`
                : index > 0
                    ? `${name} #${index + 1}`
                    : name;
            if (typeof value === 'number')
                return (0,_metric_js__WEBPACK_IMPORTED_MODULE_1__/* .metric */ .TH)(['bench', uniqueName], value, unit);
            failed.push(uniqueName);
            return [];
        });
    });
    warnOfFailed(failed, found);
    found.add(metrics);
}
function warnOfFailed(failed, found) {
    const more = failed.length > 1 ? ` and ${failed.length - 1} more` : '';
    if (failed[0] !== undefined)
        found.warn(`has no result for ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(failed[0])}${more}. Check whether it failed`);
}
function median(values) {
    const sorted = values.toSorted((a, b) => a - b);
    const [low, high] = [(sorted.length - 1) >> 1, sorted.length >> 1].map((index) => _decimal_js__WEBPACK_IMPORTED_MODULE_4__/* .Decimal */ .W.of(sorted[index] ?? 0));
    return low.plus(high).times(_decimal_js__WEBPACK_IMPORTED_MODULE_4__/* .Decimal */ .W.of('0.5')).toNumber();
}


/***/ }),

/***/ 6723:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cl: () => (/* binding */ ReportProblem),
/* harmony export */   Pf: () => (/* binding */ fieldsOf),
/* harmony export */   S3: () => (/* binding */ itemsOf),
/* harmony export */   b6: () => (/* binding */ textOf),
/* harmony export */   ht: () => (/* binding */ detached),
/* harmony export */   qG: () => (/* binding */ cutOff)
/* harmony export */ });
class ReportProblem extends Error {
}
function cutOff(where) {
    return new ReportProblem(`is cut off: ${where}. Check that the tool ran to its end`);
}
function detached(text) {
    return Buffer.from(text).toString();
}
function fieldsOf(value) {
    return typeof value === 'object' && value !== null ? value : {};
}
function itemsOf(value) {
    return Array.isArray(value) ? value : [];
}
function textOf(value) {
    return typeof value === 'string' ? value : '';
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


/***/ })

};
;