"use strict";
exports.id = 863;
exports.ids = [863];
exports.modules = {

/***/ 2863:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runMetrics: () => (/* binding */ runMetrics)
});

// EXTERNAL MODULE: ./src/notes/errors.ts
var errors = __webpack_require__(5902);
;// CONCATENATED MODULE: ./src/commands/baseline.ts

function startingAt(baseline, build, revisions, warn) {
    const { history } = revisions;
    const findStart = async () => {
        const [left = '', right] = baseline.split(/\.\.\.(.*)/s);
        const named = await revisions.resolveCommit(left || 'HEAD');
        const start = right === undefined
            ? named
            : await history.mergeBase(named, right ? await revisions.resolveCommit(right) : build.commit);
        if (start === undefined) {
            throw new errors/* NotesError */.uG('bad-input', `The baseline ${(0,errors/* quoted */.TL)(baseline)} has no merge base here. In a shallow clone, fetch more of the history, or use --remote.`);
        }
        if (!(await history.contains(build.commit, start))) {
            warn(`The baseline ${(0,errors/* quoted */.TL)(baseline)} is not among the ancestors of ${build.commit}, so the change includes what has happened there since. ` +
                `Write ${(0,errors/* quoted */.TL)(`${left}...`)} for the commit at which they parted.`);
        }
        return start;
    };
    return { ...build, findStart };
}

// EXTERNAL MODULE: ./src/metrics/decimal.ts
var decimal = __webpack_require__(1006);
// EXTERNAL MODULE: ./src/metrics/names.ts
var metrics_names = __webpack_require__(6641);
;// CONCATENATED MODULE: ./src/metrics/noise.ts

const noise_NOISE_WINDOW = 20;
const SHORTEST_HISTORY = 10;
const MARGIN = decimal/* Decimal */.W.of('0.15');
function noiseLimit(history, direction) {
    if (history.length < SHORTEST_HISTORY)
        return undefined;
    const sign = direction === 'rise' ? 1 : -1;
    const worst = history
        .slice(0, noise_NOISE_WINDOW)
        .reduce((so, value) => (value.compare(so) === sign ? value : so));
    const margin = worst.abs().times(MARGIN);
    return direction === 'rise' ? worst.plus(margin) : worst.minus(margin);
}

// EXTERNAL MODULE: ./src/metrics/operators.ts
var operators = __webpack_require__(9296);
// EXTERNAL MODULE: ./src/metrics/units.ts
var units = __webpack_require__(7694);
;// CONCATENATED MODULE: ./src/metrics/checks.ts






const FORMS = '"coverage.lines >= 80", "size.* rise <= 2%" or "bench.* rise <= noise"';
function parseChecks(texts) {
    return (0,operators/* statements */.Fn)(texts).map(parseCheck);
}
function parseCheck(line) {
    const refuse = (cause) => {
        throw new errors/* NotesError */.uG('bad-input', `The check ${(0,errors/* quoted */.TL)(line)} ${cause}. Write it as ${FORMS}.`);
    };
    const { left, operator, right } = (0,operators/* splitAtOperator */.ke)(line, 'last') ?? refuse('compares nothing');
    if (!operator)
        return refuse(`has none of the operators ${operators/* OPERATORS */.we}`);
    const word = /(?:^|\s)(rise|drop)$/i.exec(left)?.[1]?.toLowerCase();
    const direction = word;
    const names = left.slice(0, left.length - (word?.length ?? 0)).trimEnd();
    if (names === '')
        refuse('names no metric');
    if (direction && operator !== '<=' && operator !== '<')
        refuse(`needs "<=" after "${direction}"`);
    const rule = [word, operator, right].filter(Boolean).join(' ');
    const check = { line, rule, names, direction, operator };
    if (right.toLowerCase() === 'noise')
        return direction
            ? { ...check, limit: 'noise' }
            : refuse('needs "rise" or "drop" before "<= noise"');
    const [, number = '', unit] = /^([\d.+-]+(?:e[+-]?\d+)?) ?([%\p{L}][\p{L}/]*)?$/iu.exec(right) ?? [];
    const digits = (0,decimal/* plainNumber */.k)(number) ?? refuse(`has ${(0,errors/* quoted */.TL)(right)} where a plain number belongs`);
    return { ...check, limit: { amount: decimal/* Decimal */.W.of(digits), unit } };
}
function checkMatcher({ names }, key) {
    const matches = (0,metrics_names/* nameMatcher */.MH)(names);
    return (name) => matches(name) || matches((0,metrics_names/* belowKey */.tK)(name, key) ?? name);
}
function assignChecks(checks, metrics, key) {
    const assigned = new Map();
    for (const check of checks) {
        const matches = checkMatcher(check, key);
        const named = [...metrics].filter(([name]) => matches(name));
        if (named.length === 0)
            throw matchesNothing(check, [...metrics.keys()]);
        for (const [name, { unit }] of named) {
            if (check.limit !== 'noise' &&
                !isRelative(check) &&
                !(0,units/* limitIn */.d9)(check.limit.amount, check.limit.unit, unit)) {
                throw new errors/* NotesError */.uG('bad-input', `The check ${(0,errors/* quoted */.TL)(check.line)} is in ${check.limit.unit ?? ''}, and ${(0,errors/* quoted */.TL)(name)} is ${unit === undefined ? 'without a unit' : `in ${unit}`}. Give a plain number.`);
            }
            assigned.set(name, [...(assigned.get(name) ?? []), check]);
        }
    }
    return assigned;
}
function judge(check, { value, unit }, history) {
    const { direction, operator, limit } = check;
    const verdict = (order) => ((0,operators/* holds */.v9)(operator, order) ? 'passed' : 'failed');
    const sign = direction === 'drop' ? -1 : 1;
    if (limit === 'noise') {
        const worst = noiseLimit(history, direction ?? 'rise');
        return worst ? verdict(sign * value.compare(worst)) : 'no-baseline';
    }
    const amount = (0,units/* limitIn */.d9)(limit.amount, limit.unit, unit) ?? limit.amount;
    if (!direction)
        return verdict(value.compare(amount));
    const [baseline] = history;
    if (!baseline)
        return 'no-baseline';
    const moved = direction === 'rise' ? value.minus(baseline) : baseline.minus(value);
    return verdict(moved.compare(isRelative(check) ? baseline.abs().times(amount).shifted(-2) : amount));
}
function isRelative({ direction, limit }) {
    return direction !== undefined && limit !== 'noise' && limit.unit === '%';
}
function matchesNothing({ line, names }, known) {
    const parts = names.toLowerCase().split(/[.*]/).filter(Boolean);
    const likeness = (name) => parts.filter((part) => name.toLowerCase().includes(part)).length;
    const nearest = known.toSorted((a, b) => likeness(b) - likeness(a)).slice(0, 8);
    const more = known.length > nearest.length ? ` and ${known.length - nearest.length} more` : '';
    const remedy = known.length > 0
        ? `Name one of: ${nearest.map(errors/* quoted */.TL).join(', ')}${more}.`
        : 'There are none: run "track" first.';
    return new errors/* NotesError */.uG('bad-input', `The check ${(0,errors/* quoted */.TL)(line)} matches no metric. ${remedy}`);
}

;// CONCATENATED MODULE: ./src/metrics/comparison.ts





class Comparer {
    allChecks;
    key;
    checks;
    series;
    families;
    areStored;
    gone;
    constructor(metrics, allChecks, key, { areStored = false } = {}) {
        this.allChecks = allChecks;
        this.key = key;
        this.checks = assignChecks(allChecks, metrics, key);
        this.families = new Set([...metrics.keys()].map(metrics_names/* familyOf */.Ap));
        this.areStored = areStored;
        this.series = new Map([...metrics].map(([name, measure]) => [name, { measure, values: [] }]));
    }
    get needsMore() {
        return [...this.series].some(([name, { values, otherUnit }]) => {
            const isNoisy = this.checks.get(name)?.some(({ limit }) => limit === 'noise');
            return otherUnit === undefined && values.length < (isNoisy ? noise_NOISE_WINDOW : 1);
        });
    }
    hasAnyOf(metrics) {
        return [...metrics.keys()].some((name) => this.series.has(name));
    }
    add(from, metrics) {
        const ours = [...metrics].filter(([name]) => this.isOurs(name));
        if (ours.length > 0)
            this.gone ??= ours
                .filter(([name]) => !this.series.has(name))
                .map(([name, measure]) => goneRow(name, measure, from, this.checksOf(name)));
        for (const [name, { digits, unit }] of ours) {
            const series = this.series.get(name);
            if (!series || series.otherUnit !== undefined || series.values.length >= noise_NOISE_WINDOW)
                continue;
            const value = (0,units/* converted */.H$)(decimal/* Decimal */.W.of(digits), unit, series.measure.unit);
            if (!value)
                series.otherUnit = unit ?? '';
            else if (series.values.push(value) === 1)
                series.from = from;
        }
    }
    result() {
        const measured = [...this.series].map(([name, series]) => this.row(name, series));
        const rows = [...measured, ...(this.gone ?? [])];
        const [baseline] = rows
            .flatMap(({ from }) => from ?? [])
            .sort((a, b) => a.distance - b.distance);
        return {
            rows: rows.sort((a, b) => (a.name < b.name ? -1 : 1)),
            passed: rows.every(({ status }) => status !== 'failed'),
            baseline,
        };
    }
    isOurs(name) {
        if (this.key !== undefined)
            return (0,metrics_names/* belowKey */.tK)(name, this.key) !== undefined;
        if (this.families.has((0,metrics_names/* familyOf */.Ap)(name)))
            return true;
        return (this.areStored || (0,metrics_names/* familyOf */.Ap)(name) === name) && this.checksOf(name).length > 0;
    }
    checksOf(name) {
        return this.allChecks.filter((check) => checkMatcher(check, this.key)(name));
    }
    row(name, { measure: { digits, unit }, values, from, otherUnit }) {
        const [value, baseline] = [decimal/* Decimal */.W.of(digits), values[0]];
        const checks = (this.checks.get(name) ?? []).map((check) => ({
            rule: check.rule,
            verdict: judge(check, { value, unit }, values),
        }));
        const worstFirst = ['failed', 'no-baseline', 'passed'];
        return {
            name,
            unit,
            from,
            checks,
            value: value.toNumber(),
            baseline: baseline?.toNumber(),
            change: baseline && value.minus(baseline).toNumber(),
            ...(baseline || otherUnit === undefined ? {} : { otherUnit }),
            status: worstFirst.find((worst) => checks.some(({ verdict }) => verdict === worst)) ?? 'unchecked',
            history: values.map((one) => one.toNumber()).reverse(),
        };
    }
}
function goneRow(name, { digits, unit }, from, checks) {
    return {
        name,
        unit,
        from,
        value: undefined,
        baseline: Number(digits),
        change: undefined,
        status: 'gone',
        checks: checks.map(({ rule }) => ({ rule, verdict: 'gone' })),
        history: [],
    };
}
function goneChecked({ rows }) {
    return rows.filter(({ status, checks }) => status === 'gone' && checks.length > 0);
}
function comparisonJson({ rows }) {
    return JSON.stringify(rows.map(({ name, value = null, unit = null, baseline = null, from, status }) => ({
        name,
        value,
        unit,
        baseline,
        baselineObject: from?.object ?? null,
        status,
    })));
}

// EXTERNAL MODULE: ./src/metrics/metric.ts
var metric = __webpack_require__(2037);
// EXTERNAL MODULE: ./src/notes/objects.ts
var objects = __webpack_require__(117);
// EXTERNAL MODULE: ./src/store/store.ts
var store_store = __webpack_require__(1644);
;// CONCATENATED MODULE: ./src/commands/compare.ts







async function compare(store, request) {
    const { ref, key, checks, walk, history } = request;
    const tip = (await store.list([ref])).get(ref);
    const notes = new StoredMetrics(store.objects, await (0,store_store/* notesAt */.x5)(store, tip));
    const { build, metrics } = request.metrics
        ? { build: request.builds[0], metrics: request.metrics }
        : await storedFor(notes, request);
    const comparer = new Comparer(metrics, checks, key, { areStored: !request.metrics });
    const { commit, holder = commit } = build;
    const start = await build.findStart();
    const count = Math.max(walk, 1) + Number(start === holder);
    const steps = start === undefined || tip === undefined
        ? []
        : history.firstParentSteps(start, count, noise_NOISE_WINDOW);
    let wanted = start === holder ? undefined : start;
    let distance = 0;
    for await (const step of steps) {
        const ancestors = step.filter(({ id }) => id !== holder);
        wanted ??= ancestors[0]?.id;
        await notes.read(ancestors.map(({ id }) => id), [holder]);
        const lacking = distance === 0 ? ancestors.filter(({ id }) => !comparer.hasAnyOf(notes.on(id))) : [];
        await notes.read(lacking.map(({ tree }) => tree));
        for (const ancestor of ancestors) {
            if (++distance > noise_NOISE_WINDOW && !comparer.needsMore)
                break;
            const ofTree = lacking.includes(ancestor) ? notes.on(ancestor.tree) : [];
            comparer.add({ object: ancestor.id, distance }, new Map([...ofTree, ...notes.on(ancestor.id)]));
        }
        if (!comparer.needsMore)
            break;
    }
    return { ...comparer.result(), wanted, tip };
}
async function storedFor(notes, { builds, key, checks, history }) {
    const found = [];
    for (const build of builds) {
        if (build.holder === undefined)
            continue;
        const holders = [(await history.get(build.commit)).tree, build.holder];
        await notes.read(holders);
        const metrics = new Map(holders
            .flatMap((id) => [...notes.on(id)])
            .filter(([name]) => (0,metrics_names/* belowKey */.tK)(name, key) !== undefined));
        if (metrics.size === 0)
            continue;
        const names = [...metrics.keys()];
        if (checks.every((check) => names.some(checkMatcher(check, key))))
            return { build, metrics };
        found.push({ build, metrics });
    }
    const metrics = new Map(found.toReversed().flatMap((one) => [...one.metrics]));
    return { build: found[0]?.build ?? builds[0], metrics };
}
class StoredMetrics {
    objects;
    tree;
    contents = new Map();
    constructor(objects, tree) {
        this.objects = objects;
        this.tree = tree;
    }
    async read(ids, alsoOpen = []) {
        await this.tree.open([...ids, ...alsoOpen]);
        const contentOf = await (0,objects/* readAll */.yw)(this.objects, ids.flatMap((id) => this.tree.get(id) ?? []), { type: 'blob' });
        for (const id of ids) {
            const blob = this.tree.get(id);
            if (blob !== undefined)
                this.contents.set(id, contentOf(blob));
        }
    }
    on(id) {
        const content = this.contents.get(id);
        return content ? (0,metric/* storedMetrics */.nU)(content) : new Map();
    }
}

// EXTERNAL MODULE: ./src/commands/files.ts
var commands_files = __webpack_require__(2729);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: external "node:stream/promises"
var promises_ = __webpack_require__(6466);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(8522);
// EXTERNAL MODULE: ./src/metrics/formats/format.ts
var format = __webpack_require__(6723);
;// CONCATENATED MODULE: ./src/metrics/formats/totals.ts

const COVERAGE_KINDS = ['lines', 'branches', 'functions'];
function noCoverage() {
    const none = () => ({ covered: 0, total: 0 });
    return { lines: none(), branches: none(), functions: none() };
}
function countOf(covered, total) {
    const [part = NaN, whole = NaN] = [covered, total].map((given) => /^\d{1,14}$/.test(typeof given === 'number' || typeof given === 'string' ? `${given}`.trim() : '')
        ? Number(given)
        : NaN);
    return part <= whole ? { covered: part, total: whole } : undefined;
}
function addTo(count, { covered, total }) {
    count.covered += covered;
    count.total += total;
}
class Totals {
    coverage = noCoverage();
    tests = { total: 0, failed: 0, skipped: 0, microseconds: 0 };
    metrics() {
        const { total, failed, skipped, microseconds } = this.tests;
        const tests = [
            ...Object.entries({ total, failed, skipped }).map(([name, count]) => (0,metric/* metric */.TH)(['tests', name], count)),
            (0,metric/* metric */.TH)(['tests', 'seconds'], microseconds / 1e6, 's'),
        ];
        const counted = COVERAGE_KINDS.filter((kind) => this.coverage[kind].total > 0);
        return [
            ...counted.map((kind) => (0,metric/* metric */.TH)(['coverage', kind], percent(this.coverage[kind]), '%')),
            ...(total > 0 ? tests : []),
        ];
    }
}
function percent({ covered, total }) {
    const hundredths = Math.round((covered * 10_000) / total);
    return Math.min(hundredths, covered < total ? 9999 : 10_000) / 100;
}

;// CONCATENATED MODULE: ./src/metrics/formats/lcov-records.ts

const PAGE_BYTES = 1 << 20;
const END = 0;
const STATED = 1;
const FIRST_ITEM = 2;
function hash(text) {
    let [low, high] = [0x811c9dc5, 0x9e3779b9];
    for (let index = 0; index < text.length; index++) {
        low = Math.imul(low ^ text.charCodeAt(index), 0x01000193);
        high = Math.imul((high ^ text.charCodeAt(index)) + (high >>> 15), 0x85ebca6b);
    }
    return (high >>> 18) * 2 ** 32 + (low >>> 0);
}
class LcovRecords {
    pages = [];
    page = new Uint8Array(0);
    length = 0;
    start = 0;
    sources = [];
    starts = [];
    item(kind, id, isHit) {
        this.write(FIRST_ITEM + (id * 3 + COVERAGE_KINDS.indexOf(kind)) * 2 + Number(isHit));
    }
    close(source, stated) {
        stated.forEach((count, kind) => {
            for (const number of count ? [STATED, kind, count.covered, count.total] : [])
                this.write(number);
        });
        this.write(END);
        this.sources.push(hash(source.trim().replaceAll('\\', '/').replace(/^\.\//, '')));
        this.starts.push(this.start);
        this.start = this.length;
    }
    addTo(coverage) {
        const { sources, starts } = this;
        const order = Uint32Array.from(sources.keys()).sort((a, b) => (sources[a] ?? 0) - (sources[b] ?? 0));
        let group = [];
        order.forEach((record, position) => {
            group.push(starts[record] ?? 0);
            if (sources[order[position + 1] ?? -1] === sources[record])
                return;
            this.count(group, coverage);
            group = [];
        });
    }
    count(starts, coverage) {
        const hits = new Map();
        const listed = COVERAGE_KINDS.map(() => ({ covered: 0, total: 0 }));
        const stated = COVERAGE_KINDS.map(() => ({ covered: 0, total: 0 }));
        for (const start of starts) {
            const read = this.reader(start);
            for (let number = read(); number !== END; number = read()) {
                if (number === STATED) {
                    const most = stated[read()];
                    most.covered = Math.max(most.covered, read());
                    most.total = Math.max(most.total, read());
                    continue;
                }
                const [item, isHit] = [Math.floor((number - FIRST_ITEM) / 2), number % 2 === 1];
                const [count, wasHit] = [listed[item % 3], hits.get(item)];
                if (wasHit === undefined)
                    count.total++;
                if (isHit && !wasHit)
                    count.covered++;
                hits.set(item, isHit || wasHit === true);
            }
        }
        COVERAGE_KINDS.forEach((kind, index) => {
            addTo(coverage[kind], (listed[index]?.total ? listed : stated)[index]);
        });
    }
    write(number) {
        for (let rest = number, isLast = false; !isLast; rest = Math.floor(rest / 128)) {
            if (this.length % PAGE_BYTES === 0)
                this.pages.push((this.page = new Uint8Array(PAGE_BYTES)));
            isLast = rest < 128;
            this.page[this.length++ % PAGE_BYTES] = isLast ? rest : (rest % 128) + 128;
        }
    }
    reader(start) {
        let at = start;
        return () => {
            for (let number = 0, weight = 1;; weight *= 128) {
                const byte = this.pages[Math.floor(at / PAGE_BYTES)]?.[at++ % PAGE_BYTES] ?? 0;
                number += (byte & 127) * weight;
                if (byte < 128)
                    return number;
            }
        };
    }
}

;// CONCATENATED MODULE: ./src/metrics/formats/cargo-bench.ts



const MARK = ' ... bench:';
const RESULT = /^ *(\d[\d,]*(?:\.\d+)?) (\w+\/iter) \(\+\/- [\d,.]+\)/;
class CargoBench {
    metrics = [];
    isRunning = false;
    read(line) {
        if (/^running \d+ tests?$/.test(line))
            this.isRunning = true;
        else if (/^test\sresult: .* measured/.test(line))
            this.isRunning = false;
        const mark = line.startsWith('test ') ? line.indexOf(MARK) : -1;
        if (mark < 0)
            return false;
        const name = (0,format/* detached */.ht)(line.slice('test '.length, mark).trim());
        const [, value, unit = ''] = RESULT.exec(line.slice(mark + MARK.length)) ?? [];
        if (value === undefined)
            throw (0,format/* cutOff */.qG)(`${(0,errors/* quoted */.TL)(name)} has no whole result`);
        this.metrics.push((0,metric/* metric */.TH)(['bench', name], Number(value.replaceAll(',', '')), (0,format/* detached */.ht)(unit)));
        return true;
    }
    end() {
        if (this.metrics.length === 0)
            return undefined;
        if (this.isRunning)
            throw (0,format/* cutOff */.qG)('no "test result" follows the benchmarks');
        return this.metrics;
    }
}

// EXTERNAL MODULE: ./src/metrics/formats/go-bench.ts
var go_bench = __webpack_require__(2289);
// EXTERNAL MODULE: ./src/notes/json-format.ts
var json_format = __webpack_require__(5163);
// EXTERNAL MODULE: ./src/metrics/formats/benchmark-list.ts
var benchmark_list = __webpack_require__(7242);
;// CONCATENATED MODULE: ./src/metrics/formats/hyperfine.ts



function hyperfine(value) {
    const { results } = (0,format/* fieldsOf */.Pf)(value);
    const items = Array.isArray(results) ? results.map(format/* fieldsOf */.Pf) : [];
    if (items.length === 0 || items.some(({ command }) => typeof command !== 'string'))
        return undefined;
    return items.map(({ command, median }) => {
        if (typeof median === 'number')
            return (0,metric/* metric */.TH)(['bench', command], median, 's');
        throw new format/* ReportProblem */.Cl(`has no "median" for ${(0,errors/* quoted */.TL)(command)}. Export it with hyperfine's --export-json`);
    });
}

;// CONCATENATED MODULE: ./src/metrics/formats/istanbul.ts


function addIstanbulSummary(value, coverage) {
    const all = (0,format/* fieldsOf */.Pf)((0,format/* fieldsOf */.Pf)(value).total);
    const countIn = (kind) => {
        const { covered, total } = (0,format/* fieldsOf */.Pf)(all[kind]);
        return countOf(covered, total);
    };
    if (!countIn('lines'))
        return false;
    for (const kind of COVERAGE_KINDS)
        addTo(coverage[kind], countIn(kind) ?? { covered: 0, total: 0 });
    return true;
}

;// CONCATENATED MODULE: ./src/metrics/formats/json.ts







const MAX_EXACT_LENGTH = 20_000_000;
class JsonBlock {
    firstLine;
    parts = [];
    depth = 0;
    isInString = false;
    isEscaped = false;
    constructor(firstLine) {
        this.firstLine = firstLine;
    }
    get text() {
        return this.parts.join('');
    }
    write(text) {
        for (let at = 0; at < text.length; at++) {
            const character = text[at];
            if (this.isEscaped)
                this.isEscaped = false;
            else if (this.isInString) {
                this.isEscaped = character === '\\';
                this.isInString = character !== '"' && character !== '\n';
            }
            else if (character === '"')
                this.isInString = true;
            else if (character === '{' || character === '[')
                this.depth++;
            else if ((character === '}' || character === ']') && --this.depth === 0) {
                this.parts.push(text.slice(0, at + 1));
                return text.slice(at + 1);
            }
        }
        this.parts.push(text);
        return undefined;
    }
}
function readJson({ text, firstLine }, totals) {
    const exactly = () => {
        if (text.length > MAX_EXACT_LENGTH)
            throw new format/* ReportProblem */.Cl('is JSON of more than 20 MB, and no report that is known. Pick out its numbers first');
        try {
            return (0,metric/* metricsIn */.dC)((0,json_format/* parseJson */.qF)(Buffer.from('\n'.repeat(firstLine - 1) + text), 'it'));
        }
        catch (error) {
            throw new format/* ReportProblem */.Cl(`${(0,errors/* messageOf */.bD)(error).replace(/^it |\.$/g, '')}. Correct it`);
        }
    };
    let value;
    try {
        value = JSON.parse(text);
    }
    catch {
        return exactly();
    }
    if (Array.isArray(value))
        return (0,benchmark_list/* benchmarkList */.c)(value);
    if (addIstanbulSummary(value, totals.coverage))
        return undefined;
    return hyperfine(value) ?? exactly();
}

;// CONCATENATED MODULE: ./src/metrics/formats/lcov.ts




const TOTALS = { lines: ['LH', 'LF'], branches: ['BRH', 'BRF'], functions: ['FNH', 'FNF'] };
const COUNT = /^(?:-|-?\d+(?:\.\d+)?(?:e\+?\d+)?)$/i;
class Lcov {
    records;
    source;
    isSeen = false;
    totals = new Map();
    repeats = new Map();
    constructor(records) {
        this.records = records;
    }
    read(line) {
        if (line.startsWith('SF:')) {
            if (this.source !== undefined)
                throw this.unfinished();
            this.source = (0,format/* detached */.ht)(line.slice(3));
            this.isSeen = true;
        }
        else if (this.source === undefined)
            return false;
        else if (line.startsWith('end_of_record')) {
            this.close(this.source);
            this.read(line.slice('end_of_record'.length));
        }
        else
            this.readItem(line);
        return true;
    }
    end() {
        if (this.source !== undefined)
            throw this.unfinished();
        return this.isSeen ? [] : undefined;
    }
    readItem(line) {
        const { records } = this;
        const colon = line.indexOf(':');
        const [tag, value] = [line.slice(0, colon), line.slice(colon + 1)];
        const comma = value.indexOf(',');
        const [first, rest] = [value.slice(0, comma), value.slice(comma + 1)];
        const isHit = (count) => {
            if (comma > 0 && COUNT.test(count))
                return Number(count) > 0;
            throw new format/* ReportProblem */.Cl(`has the line ${(0,errors/* quoted */.TL)(line)}, which lacks its count. Check that it is whole`);
        };
        const upToComma = (text) => text.includes(',') ? text.slice(0, text.indexOf(',')) : text;
        if (tag === 'DA')
            records.item('lines', Math.abs(Number(first) | 0), isHit(upToComma(rest)));
        else if (tag === 'BRDA') {
            const last = value.lastIndexOf(',');
            records.item('branches', this.idOf('B', value.slice(0, last)), isHit(value.slice(last + 1)));
        }
        else if (tag === 'FN')
            records.item('functions', this.idOf('D', rest.replace(/^\d+,/, '')), false);
        else if (tag === 'FNDA')
            records.item('functions', this.idOf('H', rest), isHit(first));
        else if (tag === 'FNA')
            records.item('functions', hash(first), isHit(upToComma(rest)));
        else if (tag.length <= 3)
            this.totals.set(tag, value);
    }
    idOf(list, name) {
        const key = hash(list + name);
        const repeat = this.repeats.get(key) ?? 0;
        this.repeats.set(key, repeat + 1);
        return hash(name) + repeat;
    }
    close(source) {
        const stated = COVERAGE_KINDS.map((kind) => {
            const [covered, total] = TOTALS[kind].map((tag) => this.totals.get(tag));
            return countOf(covered, total);
        });
        this.records.close(source, stated);
        this.source = undefined;
        this.totals.clear();
        this.repeats.clear();
    }
    unfinished() {
        return (0,format/* cutOff */.qG)(`the record of ${(0,errors/* quoted */.TL)(this.source ?? '')} has no "end_of_record"`);
    }
}

// EXTERNAL MODULE: ./node_modules/saxes/saxes.js
var saxes = __webpack_require__(9800);
;// CONCATENATED MODULE: ./src/metrics/formats/cobertura.ts


class Cobertura {
    coverage;
    counted = noCoverage();
    root = {};
    isMethodHit = false;
    constructor(coverage) {
        this.coverage = coverage;
    }
    open(name, attributes, parents) {
        const isHit = Number(attributes.hits) > 0;
        if (parents.length === 0)
            this.root = attributes;
        else if (name === 'project' && parents.length === 1)
            throw new format/* ReportProblem */.Cl('is Clover XML. Have the tool write lcov or Cobertura');
        else if (name === 'method')
            this.isMethodHit = isHit || Number(attributes['line-rate']) > 0;
        else if (name === 'line' && parents.at(-2) === 'method')
            this.isMethodHit ||= isHit;
        else if (name === 'line') {
            addTo(this.counted.lines, { covered: Number(isHit), total: 1 });
            const [, covered, total] = /\((\d+)\/(\d+)\)/.exec(attributes['condition-coverage'] ?? '') ?? [];
            const branches = total === undefined ? undefined : countOf(covered, total);
            if (branches)
                addTo(this.counted.branches, branches);
        }
    }
    close(name) {
        if (name === 'method')
            addTo(this.counted.functions, { covered: Number(this.isMethodHit), total: 1 });
    }
    end() {
        for (const kind of COVERAGE_KINDS) {
            const stated = countOf(this.root[`${kind}-covered`], this.root[`${kind}-valid`]);
            addTo(this.coverage[kind], stated?.total ? stated : this.counted[kind]);
        }
    }
}

;// CONCATENATED MODULE: ./src/metrics/formats/junit.ts
const NOT_RUN = /^(?:notrun|skipped|disabled|suppressed|ignored)$/i;
class JUnit {
    tests;
    outcomes = [];
    constructor(tests) {
        this.tests = tests;
    }
    open(name, { time, status = '', result = '' }, parents) {
        const isFailure = name === 'failure' || name === 'error';
        const last = this.outcomes.length - 1;
        if (name === 'testcase') {
            this.outcomes.push(NOT_RUN.test(status) || NOT_RUN.test(result) ? 'skipped' : 'passed');
            if (last < 0)
                this.tests.microseconds += Math.round(secondsOf(time) * 1e6);
        }
        else if (parents.at(-1) === 'testcase') {
            if (isFailure)
                this.outcomes[last] = 'failed';
            else if (name === 'skipped' && this.outcomes[last] !== 'failed')
                this.outcomes[last] = 'skipped';
        }
        else if (isFailure && parents.at(-1) === 'testsuite') {
            this.count('failed');
        }
    }
    close(name) {
        if (name === 'testcase')
            this.count(this.outcomes.pop() ?? 'passed');
    }
    count(outcome) {
        this.tests.total++;
        if (outcome !== 'passed')
            this.tests[outcome]++;
    }
}
function secondsOf(time = '') {
    const seconds = Number(time.includes('.') ? time.replaceAll(',', '') : time.replace(',', '.'));
    return seconds > 0 && seconds < 1e9 ? seconds : 0;
}

;// CONCATENATED MODULE: ./src/metrics/formats/xml.ts





const HARMLESS = /disallowed character|entity|the string "]]>"|must be at the start|version number/;
const MAX_DEPTH = 1000;
const [CDATA_START, CDATA_END] = ['<![CDATA[', ']]>'];
class RootClosed extends Error {
}
class XmlBlock {
    parser = new saxes/* SaxesParser */.wT();
    parents = [];
    format;
    fed = 0;
    isInCdata = false;
    held = '';
    constructor(totals, firstLine) {
        const { parser, parents } = this;
        parser.on('error', ({ message }) => {
            if (HARMLESS.test(message))
                return;
            const cause = message.replace(/^\d+:\d+: |\.$/g, '').slice(0, 200);
            throw new format/* ReportProblem */.Cl(`is not valid XML, on line ${firstLine + parser.line - 1}: ${cause}. Check that it is whole`);
        });
        parser.on('opentag', ({ name, attributes }) => {
            this.format ??= formatOf(name, totals);
            this.format.open(name, attributes, parents);
            if (parents.push(name) > MAX_DEPTH)
                throw new format/* ReportProblem */.Cl(`is nested more than ${MAX_DEPTH} levels deep. Flatten it`);
        });
        parser.on('closetag', ({ name }) => {
            parents.pop();
            this.format?.close(name);
            if (parents.length > 0)
                return;
            this.format?.end?.();
            throw new RootClosed();
        });
    }
    get family() {
        return this.format instanceof JUnit ? 'tests' : 'coverage';
    }
    write(given) {
        let text = this.held + given;
        for (;;) {
            const marker = this.isInCdata ? CDATA_END : CDATA_START;
            const found = text.indexOf(marker);
            const end = found >= 0 ? found : text.length - partialAtEnd(text, marker);
            const part = text.slice(0, end);
            const used = this.feed(this.isInCdata ? '\n'.repeat(part.split('\n').length - 1) : part);
            if (used !== undefined)
                return text.slice(used);
            this.held = text.slice(end);
            if (found < 0)
                return undefined;
            text = text.slice(end + marker.length);
            this.isInCdata = !this.isInCdata;
        }
    }
    feed(text) {
        try {
            this.parser.write(text);
            this.fed += text.length;
            return undefined;
        }
        catch (error) {
            if (error instanceof RootClosed)
                return this.parser.position - this.fed;
            throw error;
        }
    }
}
function partialAtEnd(text, marker) {
    let length = marker.length - 1;
    while (length > 0 && !text.endsWith(marker.slice(0, length)))
        length--;
    return length;
}
function formatOf(root, totals) {
    if (root === 'coverage')
        return new Cobertura(totals.coverage);
    if (root === 'testsuites' || root === 'testsuite')
        return new JUnit(totals.tests);
    throw new format/* ReportProblem */.Cl(`is XML that starts with ${(0,errors/* quoted */.TL)(`<${root}>`)}. Have the tool write JUnit XML, Cobertura or lcov`);
}

;// CONCATENATED MODULE: ./src/metrics/formats/scanner.ts






const MAX_LINE = 1 << 16;
const LINE = /[^\n]*\n?/y;
const XML_START = /^<(?:\?xml|!DOCTYPE|!--|(?:testsuites?|coverage)(?:[\s>/]|$))/;
const JSON_START = /^(?:\{\s*(?:["}]|$)|\[\s*(?:[{\]]|$))/;
const KNOWN = 'JSON, lcov, Cobertura or JUnit XML, or the output of go test -bench, cargo bench or hyperfine';
class Scanner {
    totals;
    lcov;
    benches = [new go_bench/* GoBench */.P(), new CargoBench()];
    documents = [];
    block;
    families = new Set();
    isBlank = true;
    line = 1;
    pending = '';
    constructor(totals, records) {
        this.totals = totals;
        this.lcov = new Lcov(records);
    }
    write(given) {
        let text = this.pending + given;
        this.pending = '';
        while (text)
            text = this.block ? this.readBlock(this.block, text) : this.readLines(text);
    }
    end() {
        this.write('\n');
        if (this.block instanceof XmlBlock)
            throw (0,format/* cutOff */.qG)('its XML is not closed');
        if (this.lcov.end())
            this.families.add('coverage');
        const families = [...this.families];
        const benches = this.benches.map((format) => format.end());
        if (families.length > 0 || benches.some(Boolean))
            return { metrics: benches.flatMap((found) => found ?? []), families };
        if (this.block)
            throw (0,format/* cutOff */.qG)('its JSON is not closed');
        const [document, second] = this.documents;
        if (!document)
            throw new format/* ReportProblem */.Cl(this.isBlank
                ? 'is empty. Check that the tool ran'
                : `is no report that is known. Give ${KNOWN}`);
        if (second) {
            throw new format/* ReportProblem */.Cl(`holds several JSON values, from lines ${document.firstLine} and ${second.firstLine} on. Save the report alone`);
        }
        const metrics = readJson(document, this.totals);
        return { metrics: metrics ?? [], families: metrics ? [] : ['coverage'] };
    }
    readBlock(block, text) {
        const rest = block.write(text);
        this.line += text.slice(0, text.length - (rest?.length ?? 0)).split('\n').length - 1;
        if (rest === undefined)
            return undefined;
        if (block instanceof XmlBlock)
            this.families.add(block.family);
        this.block = undefined;
        return rest;
    }
    readLines(text) {
        LINE.lastIndex = 0;
        for (let match = LINE.exec(text); match; match = LINE.exec(text)) {
            const isWhole = match[0].endsWith('\n');
            if (!isWhole && match[0].length < MAX_LINE) {
                this.pending = match[0];
                break;
            }
            const line = match[0].trim();
            this.isBlank &&= line === '';
            this.block = this.readLine(line);
            if (this.block)
                return text.slice(match.index).trimStart();
            if (isWhole)
                this.line++;
        }
        return undefined;
    }
    readLine(line) {
        if (this.lcov.read(line) || this.benches.some((format) => format.read(line)))
            return undefined;
        if (XML_START.test(line))
            return new XmlBlock(this.totals, this.line);
        if (!JSON_START.test(line))
            return undefined;
        const document = new JsonBlock(this.line);
        if (this.documents.length < 2)
            this.documents.push(document);
        return document;
    }
}

;// CONCATENATED MODULE: ./src/metrics/formats/text-stream.ts

const MAX_REPORT_BYTES = 200 * 1024 * 1024;
const COLOUR = /\x1b(?:\[[0-9;?]{0,40}[A-Za-z]|\(B)/g;
const UNFINISHED_COLOUR = /\x1b(?:\[[0-9;?]{0,40}|\()?$/;
function checkReportSize(bytes) {
    if (bytes > MAX_REPORT_BYTES)
        throw new format/* ReportProblem */.Cl('is larger than 200 MB. Split it, or have the tool write a summary');
}
async function* plainText(chunks, encoding) {
    let decoder;
    let start = Buffer.alloc(0);
    let size = 0;
    let held = '';
    const clean = (text) => text.replace(COLOUR, '').replace(/\r+\n?|\uFEFF/g, (found) => (found === '\uFEFF' ? '' : '\n'));
    for await (const chunk of chunks) {
        checkReportSize((size += chunk.length));
        if (!decoder && (start = Buffer.concat([start, chunk])).length < 4)
            continue;
        const bytes = decoder ? chunk : start;
        decoder ??= new TextDecoder(encodingOf(start) ?? encoding);
        const text = held + decoder.decode(bytes, { stream: true });
        const tail = text.slice(-50);
        held = UNFINISHED_COLOUR.exec(tail)?.[0] ?? /\r+$/.exec(tail)?.[0] ?? '';
        yield clean(text.slice(0, text.length - held.length));
    }
    yield clean(held + (decoder?.decode() ?? start.toString()));
}
function encodingOf(start) {
    const hex = start.toString('hex', 0, 4);
    if (/^(?:....0000|0000)/.test(hex))
        throw new format/* ReportProblem */.Cl('is UTF-32, or not text. Save it as UTF-8');
    if (hex.startsWith('1f8b') || hex === '504b0304')
        throw new format/* ReportProblem */.Cl('is compressed. Unpack it first');
    if (hex.startsWith('efbbbf'))
        return 'utf-8';
    if (/^(?:fffe|..00..00)/.test(hex))
        return 'utf-16le';
    return /^(?:feff|00..00..)/.test(hex) ? 'utf-16be' : undefined;
}

;// CONCATENATED MODULE: ./src/metrics/formats/reports.ts







async function readReports(files, metrics, encoding = 'utf-8') {
    const totals = new Totals();
    const records = new LcovRecords();
    const sources = new Map();
    for (const { name, size = 0, open } of files) {
        const scanner = new Scanner(totals, records);
        try {
            checkReportSize(size);
            for await (const text of plainText(open(), encoding))
                scanner.write(text);
            const { metrics: found, families } = scanner.end();
            for (const family of families)
                if (!sources.has(family))
                    sources.set(family, name);
            if (families.length === 0 && found.length === 0)
                throw withoutNumber(name);
            const garbled = found.map(metric/* nameOf */.Vb).find((one) => one.includes('\uFFFD'));
            if (garbled !== undefined)
                throw new format/* ReportProblem */.Cl(`has the name ${(0,errors/* quoted */.TL)(garbled)}, which is not valid ${encoding}. Save it as UTF-8, or set "encoding"`);
            for (const one of found)
                metrics.add(one, name);
        }
        catch (error) {
            if (!(error instanceof format/* ReportProblem */.Cl))
                throw error;
            throw new errors/* NotesError */.uG('bad-input', `${name} ${error.message}.`);
        }
    }
    records.addTo(totals.coverage);
    for (const [family, name] of sources) {
        const summed = totals.metrics().filter(({ path }) => path[0] === family);
        if (summed.length === 0)
            throw withoutNumber(name);
        for (const one of summed)
            metrics.add(one, name);
    }
}
function withoutNumber(name) {
    return new errors/* NotesError */.uG('bad-input', `${name} holds no number. Check that the tool had something to measure.`);
}

// EXTERNAL MODULE: ./src/notes/encoding.ts
var encoding = __webpack_require__(8876);
// EXTERNAL MODULE: ./src/notes/json-merge.ts
var json_merge = __webpack_require__(4782);
;// CONCATENATED MODULE: ./src/commands/measure.ts













async function measure(request) {
    const { folder, files, piped, sizes, messages, data, key } = request;
    if (!piped && files.length + sizes.length + messages.length + data.length === 0)
        return undefined;
    const set = new metric/* MetricSet */.JR();
    let document = new Map(request.buildInfo);
    for (const [source, object] of givenObjects(request)) {
        for (const one of (0,metric/* metricsIn */.dC)(object))
            set.add(one, source);
        document = (0,json_merge/* overlayJson */.bB)(document, object);
    }
    const inDocument = set.all.length;
    const paths = new Map((await (0,commands_files/* findFiles */.lY)(folder, files)).map((path) => [(0,external_node_path_.resolve)(folder, path), path]));
    const reports = [...paths].map(([file, path]) => reportFile(file, path));
    await readReports(piped ? [...reports, piped] : reports, set, (0,encoding/* checkEncoding */.S)(request.encoding));
    for (const line of (0,operators/* statements */.Fn)(sizes))
        await addSize(set, folder, line);
    if (set.all.length === 0) {
        throw new errors/* NotesError */.uG('bad-input', 'There is no number to track: no value is a plain one, such as 12.5. Check that its variable is set, and leave units out.');
    }
    (0,metric/* withMetrics */.mt)(document, set.all.slice(inDocument));
    const prefix = key === undefined ? [] : [key];
    return {
        metrics: new Map(set.all.map((one) => [(0,metric/* nameOf */.Vb)({ path: [...prefix, ...one.path] }), one])),
        content: (0,json_format/* formatJson */.IB)(key === undefined ? document : new Map([[key, document]])),
    };
}
function givenObjects({ messages, data }) {
    const objects = messages.map(({ name, content }) => {
        const value = (0,json_format/* parseJson */.qF)(content, name);
        if (value instanceof Map)
            return [name, value];
        throw new errors/* NotesError */.uG('bad-input', `${name} is not a JSON object. Write {"name": 12.5}.`);
    });
    const fields = data.map(([name, value]) => {
        const digits = typeof value === 'string' ? (0,decimal/* plainNumber */.k)(value) : undefined;
        return ['The data', new Map([[name, digits === undefined ? value : new json_format/* JsonNumber */.WP(digits)]])];
    });
    return [...objects, ...fields];
}
function reportFile(file, path) {
    async function* open() {
        try {
            yield* (0,external_node_fs_.createReadStream)(file);
        }
        catch (error) {
            throw (0,commands_files/* unreadable */.O$)(path, error);
        }
    }
    return {
        name: `The file ${(0,errors/* quoted */.TL)(path)}`,
        size: (0,external_node_fs_.statSync)(file, { throwIfNoEntry: false })?.size ?? 0,
        open,
    };
}
async function addSize(set, folder, line) {
    const [, name = line, pattern = line] = /^(.+?):(?:\s+|$)(.*)/.exec(line) ?? [];
    if (pattern === '')
        throw new errors/* NotesError */.uG('bad-input', `The size ${(0,errors/* quoted */.TL)(line)} has no glob. Write "app: dist/**/*.js".`);
    const isFile = (0,external_node_fs_.statSync)((0,external_node_path_.resolve)(folder, pattern), { throwIfNoEntry: false })?.isFile();
    let [bytes, gzip] = [0, 0];
    for (const path of isFile ? [pattern] : await (0,commands_files/* matchFiles */.xo)(folder, pattern)) {
        const source = (0,external_node_fs_.createReadStream)((0,external_node_path_.resolve)(folder, path));
        await (0,promises_.pipeline)(source, (0,external_node_zlib_.createGzip)(), async (chunks) => {
            for await (const chunk of chunks)
                gzip += chunk.length;
        }).catch((error) => {
            throw (0,commands_files/* unreadable */.O$)(path, error);
        });
        bytes += source.bytesRead;
    }
    for (const [kind, value] of Object.entries({ bytes, gzip }))
        set.add((0,metric/* metric */.TH)(['size', name, kind], value, 'B'), `The size ${(0,errors/* quoted */.TL)(line)}`);
}

// EXTERNAL MODULE: ./src/commands/track.ts
var track = __webpack_require__(37);
// EXTERNAL MODULE: ./src/github/build-info.ts
var build_info = __webpack_require__(1260);
;// CONCATENATED MODULE: ./src/github/event.ts



function readEvent(env) {
    const path = env.GITHUB_EVENT_PATH;
    let payload = null;
    try {
        if (path && existsSync(path))
            payload = JSON.parse(readFileSync(path, 'utf8'));
    }
    catch (error) {
        throw new NotesError('bad-input', `Cannot read the event in GITHUB_EVENT_PATH (${path ?? ''}): ${messageOf(error)}`);
    }
    return {
        name: env.GITHUB_EVENT_NAME ?? '',
        payload: payload ?? {},
        sha: env.GITHUB_SHA || undefined,
        repository: env.GITHUB_REPOSITORY,
        actor: env.GITHUB_ACTOR,
    };
}
function isDeletion({ name, payload }) {
    return (name === 'delete' ||
        (name === 'push' && (payload.deleted === true || isZeroOid(payload.after ?? ''))));
}
function eventSubject(event) {
    const { name, payload, sha } = event;
    if (isDeletion(event))
        return { none: `${payload.ref ?? 'The ref'} was deleted, so this event has no commit` };
    if (name === 'issue_comment' && payload.issue?.pull_request)
        return { pullRequest: payload.issue.number };
    const pull = payload.pull_request;
    if (pull && payload.action === 'closed' && pull.merged) {
        return {
            revision: pull.merge_commit_sha ?? (name === 'pull_request' ? sha : undefined) ?? pull.head.sha,
        };
    }
    const isTag = name === 'push' && payload.ref?.startsWith('refs/tags/') && sha === payload.after;
    const { workflow_run, merge_group, check_run, check_suite } = payload;
    const revision = pull?.head.sha ??
        (workflow_run ?? merge_group ?? check_run ?? check_suite)?.head_sha ??
        (name === 'status' ? payload.sha : undefined) ??
        (isTag ? payload.head_commit?.id : undefined);
    return { revision: revision ?? sha ?? 'HEAD' };
}
function rangeOf({ name, payload, sha, }) {
    const { pull_request: pull, merge_group: group } = payload;
    if (pull)
        return { base: pull.base?.sha, head: pull.head.sha };
    if (group)
        return { base: group.base_sha, head: group.head_sha };
    const head = payload.ref?.startsWith('refs/tags/') ? undefined : (payload.after ?? sha);
    return name === 'push' && head ? { base: event_realId(payload.before), head } : undefined;
}
function idsIn(event) {
    const { payload, sha } = event;
    const subject = eventSubject(event);
    const range = rangeOf(event);
    return [
        'revision' in subject ? subject.revision : undefined,
        sha,
        range?.base,
        range?.head,
        payload.before,
        payload.after,
        payload.head_commit?.id,
        payload.pull_request?.merge_commit_sha,
        payload.comment?.commit_id,
        payload.review?.commit_id,
        ...(payload.commits ?? []).map(({ id }) => id),
    ].flatMap((id) => event_realId(id) ?? []);
}
function event_realId(id) {
    return id && isOid(id) && !isZeroOid(id) ? id : undefined;
}
function readOnlyReason({ name, payload, repository, actor, }) {
    const pull = payload.pull_request;
    const runsPullRequestCode = pull !== undefined && name !== 'pull_request_target';
    if (runsPullRequestCode) {
        const base = pull.base?.repo?.full_name ?? repository;
        const head = pull.head.repo === null ? 'a deleted fork' : (pull.head.repo?.full_name ?? base);
        if (head?.toLowerCase() !== base?.toLowerCase())
            return 'pull requests from forks; write from a workflow_run job instead';
    }
    return actor === 'dependabot[bot]' && (runsPullRequestCode || name === 'push')
        ? `Dependabot's runs, unless the job has "permissions: contents: write"`
        : undefined;
}

;// CONCATENATED MODULE: ./src/github/build.ts



const GENERATIONS = noise_NOISE_WINDOW + 2;
function plainBuild(commit, history) {
    return buildOf(commit, async () => (await history.get(commit, GENERATIONS)).parents[0]);
}
async function findBuilds(sources) {
    const { event, subject, isNamed, pull, history } = sources;
    const isChosen = sources.checkedOut !== event.sha && event.name !== 'workflow_run';
    const chosen = isChosen ? sources.checkedOut : undefined;
    if (pull && subject === headOfRun(event, pull))
        return pullBuilds(pull, chosen, sources);
    const own = buildOf(subject, () => startOfEvent(subject, event, history));
    if (!isNamed && event.payload.workflow_run?.event === 'pull_request')
        return [unknownMerge(subject, undefined, sources), own];
    return isNamed || chosen === undefined || chosen === subject
        ? [own]
        : [elsewhere(chosen, sources)];
}
async function pullBuilds(pull, chosen, sources) {
    const { event, subject, isNamed, history } = sources;
    const head = buildOf(subject, () => forkPoint(pull, sources));
    const usual = await usualTestMerge(pull, sources);
    const others = usual ? [usual] : [];
    if (chosen === subject || (isNamed && event.name === 'workflow_run'))
        return [head, ...others];
    const [checkedOut] = await history.load(chosen === undefined ? [] : [chosen], GENERATIONS);
    const isMerge = checkedOut?.parents.length === 2 && checkedOut.parents.includes(subject);
    const merge = isMerge ? await testMerge(checkedOut, sources) : usual;
    if (isNamed)
        return merge ? [{ ...merge, holder: subject, notice: undefined }, merge] : [head];
    if (chosen !== undefined && !isMerge)
        return [elsewhere(chosen, sources)];
    if (merge)
        return [merge, head];
    if (sources.checkedOut === undefined ||
        sources.checkedOut === subject ||
        event.name === 'workflow_run')
        return [head];
    const notice = `The numbers go on ${subject}, the head of the pull request, though ${sources.checkedOut} is checked out. ` +
        'If they are not those of the head, set "object" to the commit that was measured.';
    return [{ ...head, notice }];
}
async function usualTestMerge(pull, sources) {
    const { event, subject, history } = sources;
    const { workflow_run: run, pull_request: isOwnEvent } = event.payload;
    if (run)
        return run.event === 'pull_request_target' ? undefined : earlierTestMerge(pull, run, sources);
    if (!isOwnEvent || event.name === 'pull_request_target' || event.sha === undefined)
        return undefined;
    const [merge] = await history.load([event.sha], GENERATIONS);
    if (!merge)
        return unknownMerge(subject, await baseTip(pull, sources), sources);
    return merge.id !== subject && merge.parents.length === 2 ? testMerge(merge, sources) : undefined;
}
async function earlierTestMerge(pull, run, sources) {
    const { subject, history, tipOf } = sources;
    const id = await tipOf(`refs/pull/${pull.number}/merge`);
    const [merge] = await history.load(id === undefined ? [] : [id], GENERATIONS);
    const started = Date.parse(run.created_at ?? '') / 1000 || Infinity;
    if (merge?.parents[1] === subject && merge.committer.time <= started)
        return testMerge(merge, sources);
    const tip = await baseTip(pull, sources);
    const line = tip === undefined ? [] : await history.firstParents(tip, NOISE_WINDOW);
    const baseThen = line.find(({ committer }) => committer.time <= started)?.id ?? tip;
    const isUpToDate = tip !== undefined && (await history.contains(subject, tip));
    return isUpToDate
        ? buildOf(subject, () => Promise.resolve(tip))
        : unknownMerge(subject, baseThen, sources);
}
async function testMerge({ id, tree, parents }, { subject, history }) {
    const base = parents.find((parent) => parent !== subject);
    const isHeadsOwn = (await history.get(subject)).tree === tree;
    return {
        subject,
        commit: id,
        holder: isHeadsOwn ? subject : tree,
        findStart: () => Promise.resolve(base),
    };
}
function unknownMerge(head, base, { history }) {
    return {
        subject: head,
        commit: head,
        holder: undefined,
        findStart: async () => base ?? (await history.get(head)).parents[0],
        notice: `Nothing is stored: the test merge of ${head} that was measured is no longer known. ` +
            'If that commit itself was measured, set "object" to it.',
    };
}
function elsewhere(checkedOut, { subject, history }) {
    const notice = `The numbers go on ${checkedOut}, which is checked out, and not on ${subject}, which the event is about. ` +
        'Set "object" to choose, also in later jobs that read them.';
    return { ...plainBuild(checkedOut, history), notice };
}
function buildOf(commit, findStart) {
    return { subject: commit, commit, holder: commit, findStart };
}
async function startOfEvent(commit, { name, payload, sha }, history) {
    const { parents } = await history.get(commit, GENERATIONS);
    const group = payload.merge_group;
    if (group?.head_sha === commit && group.base_sha)
        return group.base_sha;
    const isPushed = name === 'push' && commit === (payload.after ?? sha) && !payload.ref?.startsWith('refs/tags/');
    const before = isPushed && !payload.forced ? realId(payload.before) : undefined;
    if (before === undefined || before === commit)
        return parents[0];
    return parents.includes(before) || (await history.contains(commit, before)) ? before : parents[0];
}
async function forkPoint(pull, sources) {
    const { subject, history } = sources;
    const tip = await baseTip(pull, sources);
    const shared = tip === undefined ? undefined : await history.mergeBase(subject, tip);
    const earlier = shared === subject && pull.base ? await history.mergeBase(subject, pull.base.sha) : shared;
    return earlier ?? (await history.get(subject)).parents[0];
}
async function baseTip({ base, merged }, { tipOf }) {
    return (base?.ref && !merged ? await tipOf(`refs/heads/${base.ref}`) : undefined) ?? base?.sha;
}

// EXTERNAL MODULE: ./src/notes/fields.ts
var fields = __webpack_require__(4364);
// EXTERNAL MODULE: ./src/notes/limits.ts
var limits = __webpack_require__(7049);
// EXTERNAL MODULE: ./src/render/counts.ts
var counts = __webpack_require__(4626);
;// CONCATENATED MODULE: ./src/render/numbers.ts


const STEPS = {
    time: [
        [0, 's'],
        [-3, 'ms'],
        [-6, 'µs'],
        [-9, 'ns'],
    ],
    size: [
        [9, 'GB'],
        [6, 'MB'],
        [3, 'kB'],
        [0, 'B'],
    ],
};
const BLOCKS = '▁▂▃▄▅▆▇█';
function formatNumber(value, unit, more = 0) {
    if (unit === '%')
        return `${digits(value, 4 + more)}%`;
    const scale = (0,units/* scaleOf */._K)(unit);
    if (!scale || value === 0)
        return unit ? `${digits(value, 4 + more)} ${unit}` : digits(value, 4 + more);
    const steps = STEPS[scale.kind];
    const size = Math.abs(Number(value.toPrecision(3))) * 10 ** scale.power;
    const [power, name] = steps.find(([step]) => size * (1 + 1e-9) >= 10 ** step) ??
        steps.at(-1) ?? [0, ''];
    return `${digits(value * 10 ** (scale.power - power), 3 + more)} ${name}${scale.per}`;
}
function formatChange(change, baseline, unit) {
    if (change === 0)
        return '±0';
    const sign = change > 0 ? '+' : '−';
    const size = Math.abs(change);
    if (unit === '%')
        return `${sign}${digits(size, 4)} pt`;
    const share = baseline === 0 ? '' : ` (${sign}${digits((100 * size) / Math.abs(baseline), 2)}%)`;
    return `${sign}${formatNumber(size, unit)}${share}`;
}
function sparkline(values) {
    if (values.length < 2)
        return '';
    const [low, high] = [Math.min(...values), Math.max(...values)];
    const level = (value) => high === low ? 3 : Math.round((7 * (value / 2 - low / 2)) / (high / 2 - low / 2));
    return values.map((value) => BLOCKS.charAt(level(value))).join('');
}
function digits(value, significant) {
    const size = Math.abs(value);
    if (size >= 1e15 || (size < 1e-6 && size > 0))
        return value.toExponential(2);
    const rounded = size >= 10 ** significant ? Math.round(value) : Number(value.toPrecision(significant));
    const [whole = '', fraction] = `${Math.abs(rounded)}`.split('.');
    return `${value < 0 ? '−' : ''}${(0,counts/* grouped */.z)(whole)}${fraction ? `.${fraction}` : ''}`;
}

;// CONCATENATED MODULE: ./src/render/comparison.ts




const MOST_FAILED = 50;
const MOST_CHANGED = 20;
const NAMED_IN_VERDICT = 3;
const SPARKLINE_LENGTH = 10;
const LONGEST_NAME = 200;
const COLUMNS = ['Metric', 'Value', 'Baseline', 'Change', 'Check', 'History'];
const NUMERIC = new Set(['Value', 'Baseline', 'Change']);
function sections({ rows }) {
    const failed = byChange(rows.filter(isFailed));
    const changed = byChange(rows.filter((row) => !isFailed(row) && row.change !== 0));
    const open = [...failed.slice(0, MOST_FAILED), ...changed.slice(0, MOST_CHANGED)];
    const unchanged = rows.filter((row) => !isFailed(row) && row.change === 0);
    return {
        open,
        folded: [...failed.slice(MOST_FAILED), ...changed.slice(MOST_CHANGED), ...unchanged],
    };
}
function verdict(comparison, style) {
    const { rows, baseline } = comparison;
    const verdicts = rows
        .flatMap(({ checks }) => checks.map((check) => check.verdict))
        .filter((one) => one !== 'gone');
    const count = (wanted) => verdicts.filter((one) => one === wanted).length;
    const gone = goneChecked(comparison).length;
    const missing = gone > 0
        ? `${style.strong(`${(0,counts/* counted */.h)(gone, 'checked metric')} ${gone === 1 ? 'is' : 'are'} gone.`)} `
        : '';
    const against = missing + comparedWith(comparison, style);
    const list = (named) => {
        const items = named.slice(0, NAMED_IN_VERDICT).map((row) => describe(row, style));
        return (items.join('; ') +
            (named.length > items.length ? `; and ${(0,counts/* grouped */.z)(named.length - items.length)} more` : ''));
    };
    if (rows.length === 0)
        return 'There are no metrics.';
    if (count('failed') > 0) {
        const failed = `${(0,counts/* grouped */.z)(count('failed'))} of ${(0,counts/* counted */.h)(verdicts.length, 'check')} failed:`;
        return `${style.strong(failed)} ${list(byChange(rows.filter(isFailed)))}. ${against}`;
    }
    const unknown = count('no-baseline');
    const passed = unknown > 0
        ? `No check failed; ${(0,counts/* grouped */.z)(unknown)} had no baseline.`
        : `${(0,counts/* counted */.h)(verdicts.length, 'check')} passed.`;
    const moved = byChange(rows.filter(({ change }) => change !== 0));
    const all = (0,counts/* counted */.h)(rows.length, 'metric');
    const news = !baseline
        ? list(rows)
        : moved.length === 0
            ? `${all}, unchanged`
            : `${(0,counts/* grouped */.z)(moved.length)} of ${all} changed: ${list(moved)}`;
    return [...(verdicts.length > 0 ? [style.strong(passed)] : []), `${news}.`, against].join(' ');
}
function comparedWith({ rows, baseline, wanted }, { commit }) {
    if (!baseline)
        return wanted === undefined
            ? 'No baseline yet.'
            : `No baseline yet: ${commit(wanted)} has no numbers, so track the base branch too.`;
    const used = `Baseline: ${commit(baseline.object)}, ${back(baseline)}`;
    if (wanted !== undefined && wanted !== baseline.object)
        return `${used}, as ${commit(wanted)} has no numbers yet. The change includes the commits between them.`;
    const older = rows.filter(({ from }) => from && from.object !== baseline.object).length;
    return older > 0
        ? `${used}, which lacks ${(0,counts/* counted */.h)(older, 'metric')}; older commits stand in.`
        : `${used}.`;
}
function describeGone(gone) {
    const names = gone
        .slice(0, NAMED_IN_VERDICT)
        .map(({ name }) => (0,errors/* quoted */.TL)(name))
        .join(', ');
    const more = gone.length > NAMED_IN_VERDICT ? ` and ${(0,counts/* grouped */.z)(gone.length - NAMED_IN_VERDICT)} more` : '';
    return `Not checked, as this run lacks what the baseline has: ${names}${more}. Check that the tool ran to its end.`;
}
function describe(row, { inert }) {
    const { Metric: name, Value: value, Change: change } = cellsOf(row, undefined);
    if (row.value === undefined)
        return `${inert(name)} is gone`;
    const moved = row.change ? ` (${/\(([+−][^()]*%)\)$/.exec(change)?.[1] ?? change})` : '';
    const broken = row.checks
        .filter((check) => check.verdict === 'failed')
        .map(({ rule }) => inert(rule));
    return `${inert(name)} is ${inert(value + moved)}${broken.length > 0 ? ` and fails ${broken.join(' and ')}` : ''}`;
}
function cellsOf(row, usual) {
    const { name, value, unit, baseline, change, from, otherUnit } = row;
    const elsewhere = from && usual && from.object !== usual.object ? ` (${from.distance} back)` : '';
    const noBaseline = otherUnit === undefined ? 'new' : `was ${otherUnit ? `in ${otherUnit}` : 'without a unit'}`;
    const telling = row.checks.filter(({ verdict }) => !isFailed(row) || verdict === 'failed');
    const rules = telling.map(({ rule, verdict }) => verdict === 'no-baseline' ? `${rule} (no baseline)` : rule);
    const cells = {
        Metric: name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME)}…` : name,
        Value: value === undefined ? '' : formatNumber(value, unit),
        Baseline: baseline === undefined ? '' : formatNumber(baseline, unit) + elsewhere,
        Change: value === undefined
            ? 'gone'
            : change === undefined
                ? noBaseline
                : formatChange(change, baseline ?? 0, unit),
        Check: rules.join(', '),
        History: value === undefined ? '' : sparkline([...row.history, value].slice(-SPARKLINE_LENGTH)),
    };
    for (const column of COLUMNS)
        cells[column] = cells[column].replace(/[\p{Cc}\p{Zl}\p{Zp}\u202a-\u202e\u2066-\u2069]/gu, '\uFFFD');
    return cells;
}
function columnsOf(cells) {
    return COLUMNS.filter((column) => cells.some((row) => row[column] !== ''));
}
function foldedTitle(folded) {
    const areUnchanged = folded.every((row) => row.change === 0 && !isFailed(row));
    return (0,counts/* counted */.h)(folded.length, areUnchanged ? 'unchanged metric' : 'more metric');
}
function back({ distance }) {
    return `${(0,counts/* counted */.h)(distance, 'commit')} back`;
}
function isFailed({ status }) {
    return status === 'failed';
}
function byChange(rows) {
    const weight = ({ value, change, baseline }) => {
        if (change === undefined)
            return value === undefined ? Number.MAX_VALUE : -1;
        return baseline ? Math.abs(change / baseline) : Math.abs(Math.sign(change));
    };
    return rows.toSorted((a, b) => weight(b) - weight(a));
}

;// CONCATENATED MODULE: ./src/render/comparison-text.ts

const MARKS = { failed: 'FAIL', passed: 'ok', 'no-baseline': '-', gone: '-', unchecked: '' };
const FEW = 10;
const PLAIN = {
    inert: (text) => text,
    strong: (text) => text,
    commit: (id) => id.slice(0, 12),
};
function comparisonText(comparison, { showsAll = false } = {}) {
    const { open, folded } = sections(comparison);
    const isWhole = showsAll || folded.length <= FEW;
    const rows = isWhole ? [...open, ...folded] : open;
    return [
        verdict(comparison, PLAIN),
        ...(rows.length > 0 ? ['', ...table(rows, comparison)] : []),
        ...(isWhole ? [] : [`And ${foldedTitle(folded)}.`]),
    ];
}
function table(rows, { baseline }) {
    const cells = rows.map((row) => cellsOf(row, baseline));
    const names = columnsOf(cells);
    const isChecked = rows.some(({ checks }) => checks.length > 0);
    const columns = [
        ...(isChecked ? [aligned(['', ...rows.map(({ status }) => MARKS[status])], false)] : []),
        ...names.map((name) => aligned([name, ...cells.map((row) => row[name])], NUMERIC.has(name))),
    ];
    return [undefined, ...rows].map((_, line) => columns
        .map((column) => column[line])
        .join('  ')
        .trimEnd());
}
function aligned(texts, isRight) {
    const width = texts.reduce((most, text) => Math.max(most, text.length), 0);
    return texts.map((text) => (isRight ? text.padStart(width) : text.padEnd(width)));
}

// EXTERNAL MODULE: ./src/cli/syntax/shared-options.ts
var shared_options = __webpack_require__(4532);
// EXTERNAL MODULE: ./src/cli/terminal.ts
var terminal = __webpack_require__(1028);
// EXTERNAL MODULE: ./src/cli/tokens.ts
var tokens = __webpack_require__(302);
// EXTERNAL MODULE: ./src/cli/writing/remote-feedback.ts
var remote_feedback = __webpack_require__(2731);
;// CONCATENATED MODULE: ./src/cli/measuring/run.ts

















async function runMetrics(verb, args, context) {
    args.allowOperands(1);
    const { ref } = context;
    const [key, baseline, output] = ['key', 'baseline', 'output'].map((name) => args.text(name) || undefined);
    const walk = (0,shared_options/* countOption */.D3)(args, 'walk') ?? limits/* DEFAULT_WALK */._X;
    const checks = parseChecks(args.all('check'));
    const writeOutput = output === undefined ? undefined : (0,commands_files/* prepareOutputFile */.$O)('.', output);
    const measured = await measureOptions(args, key);
    if (verb === 'track' && !measured)
        throw args.misuse('nothing to track; give -F, --size or --data');
    const store = await context.store(verb);
    const { history } = context.revisions();
    const object = await context.commit(args.operands[0]);
    const plain = plainBuild(object, history);
    const build = baseline === undefined ? plain : startingAt(baseline, plain, context.revisions(), terminal/* warn */.R8);
    const comparison = await compare(store, {
        ref,
        builds: [build],
        metrics: measured?.metrics,
        key,
        checks,
        walk,
        history,
    });
    const gone = goneChecked(comparison);
    if (gone.length > 0)
        (0,terminal/* warn */.R8)(describeGone(gone));
    if (verb === 'track' &&
        args.operands.length === 0 &&
        (await context.repository?.hasChangedFiles()))
        (0,terminal/* warn */.R8)(`the numbers go on ${object}, though files have changed since. Commit them, and track again.`);
    const json = comparisonJson(comparison);
    await writeOutput?.([json]);
    if (verb === 'track')
        await (0,remote_feedback/* warnIfUnpushed */.ID)(object, context);
    const stored = verb === 'track' && measured && (await (0,track/* track */.u)(store, { ref, object, content: measured.content }));
    (0,terminal/* printAll */.ry)(args.flag('json') ? [json] : comparisonText(comparison, { showsAll: args.flag('verbose') }));
    if (stored && !args.flag('json'))
        (0,remote_feedback/* concludeChanges */.Ri)(stored.result, context);
    if (!comparison.passed)
        throw new terminal/* Exit */.Jc(1);
}
async function measureOptions(args, key) {
    const files = args.all('file');
    const measured = await measure({
        folder: process.cwd(),
        files: files.filter((path) => path !== '-'),
        piped: files.includes('-')
            ? { name: 'The standard input', open: () => process.stdin }
            : undefined,
        sizes: args.all('size'),
        messages: args
            .all('message')
            .map((text) => ({ name: 'The text of -m', content: Buffer.from(text) })),
        data: args.all('data').flatMap((text) => (0,fields/* parseFields */.L5)(text, 'The value of --data')),
        buildInfo: args.flag('build-info') ? (0,build_info/* buildInfo */.N)(process.env, { asJson: true }) : [],
        key,
    });
    if (measured)
        (0,tokens/* refuseToken */.y)(measured.content, 'What is to be tracked');
    return measured;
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
    static ZERO = new Decimal(0n, 0);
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
        const aligned = (one) => one.coefficient * 10n ** BigInt(one.exponent - exponent);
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

/***/ 7242:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ benchmarkItem),
/* harmony export */   c: () => (/* binding */ benchmarkList)
/* harmony export */ });
/* harmony import */ var _decimal_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1006);
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6723);


function benchmarkItem(item) {
    const { name, value, unit } = (0,_format_js__WEBPACK_IMPORTED_MODULE_1__/* .fieldsOf */ .Pf)(item);
    const text = (given) => typeof given === 'string' && given !== '' ? given : undefined;
    const isScalar = typeof value === 'number' || typeof value === 'string';
    const digits = isScalar ? (0,_decimal_js__WEBPACK_IMPORTED_MODULE_0__/* .plainNumber */ .k)(`${value}`.trim()) : undefined;
    return { name: text(name), digits, unit: text(unit) };
}
function benchmarkList(items) {
    return items.map(benchmarkItem).map(({ name, digits, unit }, index) => {
        if (name !== undefined && digits !== undefined)
            return { path: [name], digits, unit };
        throw new _format_js__WEBPACK_IMPORTED_MODULE_1__/* .ReportProblem */ .Cl(`is a JSON list whose item ${index + 1} has no ${digits === undefined ? 'number as its "value"' : '"name"'}. ` +
            'Write [{"name": "startup", "value": 12, "unit": "ms"}]');
    });
}


/***/ }),

/***/ 6723:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cl: () => (/* binding */ ReportProblem),
/* harmony export */   Pf: () => (/* binding */ fieldsOf),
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


/***/ }),

/***/ 2289:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ median),
/* harmony export */   P: () => (/* binding */ GoBench)
/* harmony export */ });
/* harmony import */ var _notes_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5902);
/* harmony import */ var _decimal_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1006);
/* harmony import */ var _metric_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2037);
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6723);




const NAME = /^Benchmark(?![a-z])(\S*)(.*)/;
const PROCESSORS = /-\d+$/;
class GoBench {
    samples = new Map();
    prefix = [];
    pending;
    isRunning = false;
    read(line) {
        if (line.startsWith('goos: '))
            this.isRunning = true;
        else if (line.startsWith('pkg: '))
            this.prefix = [(0,_format_js__WEBPACK_IMPORTED_MODULE_3__/* .detached */ .ht)(line.slice(5).trim())];
        else if (/^(?:PASS$|FAIL\b|ok\s)/.test(line))
            [this.isRunning, this.pending] = [false, undefined];
        const [, name = this.pending, rest = line] = NAME.exec(line) ?? [];
        if (name === undefined)
            return false;
        const results = resultsIn(rest);
        this.pending = results ? undefined : name;
        for (const [value, unit] of results ?? []) {
            const key = (0,_format_js__WEBPACK_IMPORTED_MODULE_3__/* .detached */ .ht)([...this.prefix, name, unit].join(' '));
            const known = this.samples.get(key) ?? {
                prefix: this.prefix,
                name: (0,_format_js__WEBPACK_IMPORTED_MODULE_3__/* .detached */ .ht)(name),
                unit: (0,_format_js__WEBPACK_IMPORTED_MODULE_3__/* .detached */ .ht)(unit),
                values: [],
            };
            this.samples.set(key, known).get(key)?.values.push(value);
        }
        return results !== undefined;
    }
    end() {
        if (this.samples.size === 0 && !this.isRunning)
            return undefined;
        if (this.pending !== undefined)
            throw (0,_format_js__WEBPACK_IMPORTED_MODULE_3__/* .cutOff */ .qG)(`${(0,_notes_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(`Benchmark${this.pending}`)} has no result`);
        if (this.isRunning)
            throw (0,_format_js__WEBPACK_IMPORTED_MODULE_3__/* .cutOff */ .qG)('no "PASS" or "ok" follows the benchmarks');
        const all = [...this.samples.values()];
        const shortKey = ({ prefix, name, unit }) => [...prefix, name.replace(PROCESSORS, ''), unit].join(' ');
        const seen = new Map();
        for (const one of all)
            seen.set(shortKey(one), (seen.get(shortKey(one)) ?? 0) + 1);
        return all.map((one) => {
            const name = seen.get(shortKey(one)) === 1 ? one.name.replace(PROCESSORS, '') : one.name;
            return (0,_metric_js__WEBPACK_IMPORTED_MODULE_2__/* .metric */ .TH)(['bench', ...one.prefix, name, one.unit], median(one.values), one.unit);
        });
    }
}
function resultsIn(text) {
    const [runs = '', ...words] = text.trim().split(/\s+/);
    if (!/^\d+$/.test(runs) || words.length === 0 || words.length % 2 === 1)
        return undefined;
    const results = [];
    for (let index = 0; index < words.length; index += 2) {
        const [value = '', unit = ''] = words.slice(index, index + 2);
        if ((0,_decimal_js__WEBPACK_IMPORTED_MODULE_1__/* .plainNumber */ .k)(value) !== undefined)
            results.push([Number(value), unit]);
        else if (!/^(?:[+-]Inf|NaN)$/.test(value))
            return undefined;
    }
    return results;
}
function median(values) {
    const sorted = values.toSorted((a, b) => a - b);
    const [low, high] = [(sorted.length - 1) >> 1, sorted.length >> 1].map((index) => _decimal_js__WEBPACK_IMPORTED_MODULE_1__/* .Decimal */ .W.of(sorted[index] ?? 0));
    return low.plus(high).times(_decimal_js__WEBPACK_IMPORTED_MODULE_1__/* .Decimal */ .W.of('0.5')).toNumber();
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
/* harmony export */   mt: () => (/* binding */ withMetrics),
/* harmony export */   nU: () => (/* binding */ storedMetrics)
/* harmony export */ });
/* harmony import */ var _notes_documents_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6271);
/* harmony import */ var _notes_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5902);
/* harmony import */ var _notes_json_format_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5163);
/* harmony import */ var _decimal_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1006);




const MAX_METRICS = 10_000;
const BUILD_INFO = /^(?:workflow|job|run-url|run-attempt|event|ref|actor|runner-os|runner-arch)$/;
function nameOf({ path }) {
    return path.join('.');
}
function metric(path, value, unit) {
    return { path, digits: `${value}`, unit };
}
function digitsOf(value) {
    if (value instanceof _notes_json_format_js__WEBPACK_IMPORTED_MODULE_2__/* .JsonNumber */ .WP)
        return (0,_decimal_js__WEBPACK_IMPORTED_MODULE_3__/* .plainNumber */ .k)(value.digits);
    return typeof value === 'string' ? (0,_decimal_js__WEBPACK_IMPORTED_MODULE_3__/* .plainNumber */ .k)(value) : undefined;
}
function measureOf(object) {
    const [digits, unit] = [digitsOf(object.get('value')), object.get('unit')];
    if (digits === undefined || (typeof unit !== 'string' && unit !== null))
        return undefined;
    return { digits, unit: unit || undefined };
}
function metricsIn(value, path = [], found = []) {
    if (value instanceof Map) {
        const measure = measureOf(value);
        if (measure)
            found.push({ ...measure, path: path.length > 0 ? path : ['value'] });
        for (const [key, item] of value) {
            const isOwn = measure && (key === 'value' || key === 'unit');
            if (!isOwn && !(typeof item === 'string' && BUILD_INFO.test(key)))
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
    return new Map(metricsIn((0,_notes_documents_js__WEBPACK_IMPORTED_MODULE_0__/* .structureOf */ .pH)(note) ?? null).map((one) => [nameOf(one), one]));
}
class MetricSet {
    byName = new Map();
    get all() {
        return [...this.byName.values()];
    }
    add(added, source) {
        const name = nameOf(added);
        if ((0,_decimal_js__WEBPACK_IMPORTED_MODULE_3__/* .plainNumber */ .k)(added.digits) === undefined)
            throw new _notes_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .NotesError */ .uG('bad-input', `${source} gives ${(0,_notes_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quoted */ .TL)(name)} a value that is too large for a number. Check it.`);
        const known = this.byName.get(name);
        if (!known && this.byName.set(name, { ...added, source }).size > MAX_METRICS) {
            throw new _notes_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .NotesError */ .uG('too-large', `${source} takes this run past 10,000 metrics. Track fewer, or split them over several runs with "key".`);
        }
        if (!known || (Number(known.digits) === Number(added.digits) && known.unit === added.unit))
            return;
        const shown = ({ digits, unit }) => (unit ? `${digits} ${unit}` : digits);
        throw new _notes_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .NotesError */ .uG('bad-input', `${(0,_notes_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quoted */ .TL)(name)} has two values: ${shown(known)} (${known.source}) and ${shown(added)} (${source}). ` +
            'Rename one, or track each in a step of its own with "key".');
    }
}
function withMetrics(document, metrics) {
    for (const { path, digits, unit } of metrics) {
        let parent = document;
        const clash = (depth) => new _notes_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .NotesError */ .uG('bad-input', `${(0,_notes_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quoted */ .TL)(path.slice(0, depth).join('.'))} cannot both have a value and hold others, as ${(0,_notes_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quoted */ .TL)(path.join('.'))} needs. Rename one.`);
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
        parent.set(key, unit === undefined
            ? value
            : new Map([
                ['value', value],
                ['unit', unit],
            ]));
    }
    return document;
}


/***/ }),

/***/ 6641:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ap: () => (/* binding */ familyOf),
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

/***/ 7694:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H$: () => (/* binding */ converted),
/* harmony export */   _K: () => (/* binding */ scaleOf),
/* harmony export */   d9: () => (/* binding */ limitIn)
/* harmony export */ });
const TIME = {
    ns: -9,
    us: -6,
    µs: -6,
    μs: -6,
    ms: -3,
    s: 0,
    sec: 0,
    second: 0,
    seconds: 0,
};
const SIZE = {
    B: 0,
    byte: 0,
    bytes: 0,
    kB: 3,
    KB: 3,
    MB: 6,
    GB: 9,
};
function scaleOf(unit) {
    const [base = '', per = ''] = unit?.split(/(\/.*)/s) ?? [];
    const [time, size] = [TIME, SIZE].map((table) => Object.hasOwn(table, base) ? table[base] : undefined);
    if (time !== undefined)
        return { kind: 'time', power: time, per };
    return size === undefined ? undefined : { kind: 'size', power: size, per };
}
function converted(value, from, to) {
    if (from === to)
        return value;
    const [old, now] = [scaleOf(from), scaleOf(to)];
    const fits = old?.kind === 'time' && now?.kind === 'time' && old.per === now.per;
    return fits ? value.shifted(old.power - now.power) : undefined;
}
function limitIn(limit, given, unit) {
    if (given === undefined || given === unit || (given === '%' && unit === undefined))
        return limit;
    const [typed, own] = [scaleOf(given), scaleOf(unit)];
    const fits = typed && own && typed.kind === own.kind && ['', own.per].includes(typed.per);
    return fits ? limit.shifted(typed.power - own.power) : undefined;
}


/***/ })

};
;