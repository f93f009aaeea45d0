"use strict";
exports.id = 699;
exports.ids = [699];
exports.modules = {

/***/ 1699:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runTrackOrCompare: () => (/* binding */ runTrackOrCompare)
});

// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(4758);
// EXTERNAL MODULE: ./src/metrics/decimal.ts
var decimal = __webpack_require__(1006);
// EXTERNAL MODULE: ./src/metrics/names.ts
var metrics_names = __webpack_require__(6641);
// EXTERNAL MODULE: ./src/metrics/noise.ts
var metrics_noise = __webpack_require__(571);
// EXTERNAL MODULE: ./src/metrics/operators.ts
var operators = __webpack_require__(9296);
// EXTERNAL MODULE: ./src/metrics/units.ts
var units = __webpack_require__(7694);
;// CONCATENATED MODULE: ./src/metrics/checks.ts






const FORMS = '"coverage.lines >= 80", "size.* rise <= 2%" or "bench.* rise <= noise"';
function parseChecks(texts) {
    return (0,operators/* statements */.Fn)(texts).map((line) => parseCheck(line.replaceAll('\u200b', '')));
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
function matrixMatcher(check, metrics) {
    const matches = (0,metrics_names/* nameMatcher */.MH)(check.names);
    if ([...metrics.keys()].some(matches))
        return matches;
    return (name, { path = [] }) => matches(name) || (path.length > 1 && matches(path.slice(1).join('.')));
}
function assignChecks(matchers, metrics) {
    const assigned = new Map();
    for (const [check, matches] of matchers) {
        const named = [...metrics].filter(([name, measure]) => matches(name, measure));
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
        const worst = (0,metrics_noise/* noiseLimit */.W4)(history, direction ?? 'rise');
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
function judgeExactly(check, count, baselineCount) {
    const { direction, operator, limit } = check;
    const other = direction ? baselineCount : count;
    if (!count || !other || limit === 'noise' || operator === '==' || operator === '!=')
        return undefined;
    const product = (a, b) => decimal/* Decimal */.W.of(a).times(decimal/* Decimal */.W.of(b));
    const value = product(count.covered, other.total).shifted(2);
    const baseline = product(other.covered, count.total).shifted(2);
    const amount = isRelative(check)
        ? limit.amount
        : limit.amount.times(product(count.total, other.total));
    return judge({ ...check, limit: { ...limit, amount } }, { value, unit: '%' }, [baseline]);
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

// EXTERNAL MODULE: ./src/metrics/metric.ts
var metric = __webpack_require__(2037);
// EXTERNAL MODULE: ./src/commands/show.ts
var show = __webpack_require__(5765);
;// CONCATENATED MODULE: ./src/commands/metrics/baseline.ts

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
    return { ...build, findStart, isStartGuessed: false };
}

;// CONCATENATED MODULE: ./src/metrics/direction.ts

function worseningOf(name, unit, checks) {
    const relevant = isRate(unit) ? checks.filter(({ names }) => !names.includes('*')) : checks;
    const ofChanges = relevant.map(({ direction }) => direction);
    const ofValues = relevant
        .filter(({ direction }) => !direction)
        .map(({ operator }) => boundedSide(operator));
    return agreed(ofChanges) ?? ofKind(name, unit) ?? agreed(ofValues);
}
function isNoisy(unit) {
    return isRate(unit) || (0,units/* scaleOf */._K)(unit)?.kind === 'time';
}
function isRate(unit) {
    return /\/(?:[nuµm]?s|sec|min)$|^hz$/i.test(unit ?? '');
}
function ofKind(name, unit) {
    if (isRate(unit))
        return 'drop';
    const isCost = (0,units/* scaleOf */._K)(unit) !== undefined || /^(?:allocs\/op|[KMG]iB|min)$/.test(unit ?? '');
    if (isCost || /(?:^|\.)tests\.(?:failed|skipped)$/.test(name))
        return 'rise';
    return /(?:^|\.)coverage\.(?:lines|branches|functions)$/.test(name) ? 'drop' : undefined;
}
function boundedSide(operator) {
    return operator.startsWith('<') ? 'rise' : operator.startsWith('>') ? 'drop' : undefined;
}
function agreed(directions) {
    const [first, second] = new Set(directions.filter(Boolean));
    return second ? undefined : first;
}

;// CONCATENATED MODULE: ./src/metrics/comparison.ts






class Comparer {
    metrics;
    key;
    matchers;
    checks;
    series;
    families;
    areStored;
    hasBareNames;
    gone = [];
    familiesMet = new Set();
    constructor(metrics, checks, key, { areStored = false } = {}) {
        this.metrics = metrics;
        this.key = key;
        const mayBeMatrix = areStored && key === undefined;
        this.matchers = new Map(checks.map((check) => [
            check,
            mayBeMatrix ? matrixMatcher(check, metrics) : checkMatcher(check, key),
        ]));
        this.checks = assignChecks(this.matchers, metrics);
        this.families = new Set([...metrics.keys()].map(metrics_names/* familyOf */.Ap));
        this.hasBareNames = [...metrics.keys()].some(metrics_names/* isBare */.JE);
        this.areStored = areStored;
        this.series = new Map([...metrics].map(([name, measure]) => [name, { measure, values: [] }]));
    }
    get needsMore() {
        return [...this.series].some(([name, { values, otherUnit }]) => {
            const needsHistory = this.checks.get(name)?.some(({ limit }) => limit === 'noise');
            return otherUnit === undefined && values.length < (needsHistory ? metrics_noise/* NOISE_WINDOW */.eT : 1);
        });
    }
    hasAnyOf(metrics) {
        return [...metrics.keys()].some((name) => this.series.has(name));
    }
    add(from, metrics) {
        const ours = [...metrics].filter(([name, measure]) => this.isOurs(name, measure));
        for (const [name, measure] of ours)
            if (this.isGone(name))
                this.gone.push(goneRow(name, measure, from, this.checksOf(name, measure)));
        for (const [name, { digits, unit, count }] of ours) {
            this.familiesMet.add((0,metrics_names/* familyOf */.Ap)(name));
            const series = this.series.get(name);
            if (!series || series.otherUnit !== undefined || series.values.length >= metrics_noise/* NOISE_WINDOW */.eT)
                continue;
            const value = (0,units/* converted */.H$)(decimal/* Decimal */.W.of(digits), unit, series.measure.unit);
            if (!value)
                series.otherUnit = unit ?? '';
            else if (series.values.push(value) === 1) {
                series.from = from;
                series.baselineCount = count;
                series.baselineFailedTests = failedTestsBeside(name, metrics);
            }
        }
    }
    result() {
        const measured = [...this.series].map(([name, series]) => this.row(name, series));
        const rows = [...measured, ...this.gone];
        const [baseline] = rows
            .flatMap(({ from }) => from ?? [])
            .sort((a, b) => a.distance - b.distance);
        return {
            rows: rows.sort((a, b) => (a.name < b.name ? -1 : 1)),
            passed: rows.every(({ status }) => status !== 'failed'),
            baseline,
        };
    }
    isOurs(name, measure) {
        if (this.key !== undefined)
            return (0,metrics_names/* belowKey */.tK)(name, this.key) !== undefined;
        if (this.families.has((0,metrics_names/* familyOf */.Ap)(name)))
            return true;
        const mayBeOurs = this.areStored || ((0,metrics_names/* isBare */.JE)(name) && this.hasBareNames);
        return mayBeOurs && this.checksOf(name, measure).length > 0;
    }
    isGone(name) {
        if (this.series.has(name))
            return false;
        const family = (0,metrics_names/* familyOf */.Ap)(name);
        return this.families.has(family) ? !this.familiesMet.has(family) : this.familiesMet.size === 0;
    }
    checksOf(name, measure) {
        return [...this.matchers].flatMap(([check, matches]) => (matches(name, measure) ? check : []));
    }
    row(name, series) {
        const { measure, values, from, otherUnit, baselineCount, baselineFailedTests } = series;
        const { digits, unit, count } = measure;
        const [value, baseline] = [decimal/* Decimal */.W.of(digits), values[0]];
        const metricChecks = this.checks.get(name) ?? [];
        const worsening = worseningOf(name, unit, metricChecks);
        const order = baseline ? value.compare(baseline) : 0;
        const checks = metricChecks.map((check) => {
            const ifRounded = judge(check, { value, unit }, values);
            const verdict = judgeExactly(check, count, baselineCount) ?? ifRounded;
            return {
                rule: check.rule,
                verdict,
                differsIfRounded: verdict !== ifRounded,
                restsOnBaseline: check.direction !== undefined && check.limit !== 'noise',
                noise: check.limit === 'noise' && check.direction
                    ? { direction: check.direction, limit: (0,metrics_noise/* noiseLimit */.W4)(values, check.direction)?.toNumber() }
                    : undefined,
            };
        });
        const worstFirst = ['failed', 'no-baseline', 'passed'];
        return {
            name,
            unit,
            from,
            checks,
            trend: worsening && order !== 0
                ? order > 0 === (worsening === 'rise')
                    ? 'worse'
                    : 'better'
                : undefined,
            value: value.toNumber(),
            baseline: baseline?.toNumber(),
            change: baseline && value.minus(baseline).toNumber(),
            ...(baseline || otherUnit === undefined ? {} : { otherUnit }),
            status: worstFirst.find((worst) => checks.some(({ verdict }) => verdict === worst)) ?? 'unchecked',
            history: values.map((earlier) => earlier.toNumber()).reverse(),
            count,
            baselineCount,
            failedTests: failedTestsBeside(name, this.metrics),
            baselineFailedTests,
        };
    }
}
function failedTestsBeside(name, metrics) {
    const key = /^(.*\.)?coverage\.(?:lines|branches|functions)$/s.exec(name);
    return key ? Number(metrics.get(`${key[1] ?? ''}tests.failed`)?.digits ?? 0) : 0;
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

// EXTERNAL MODULE: ./src/store/store.ts
var store_store = __webpack_require__(1644);
// EXTERNAL MODULE: ./src/commands/metrics/placement.ts
var placement = __webpack_require__(1459);
// EXTERNAL MODULE: ./src/notes/objects.ts
var objects = __webpack_require__(117);
;// CONCATENATED MODULE: ./src/commands/metrics/stored-metrics.ts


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
    on(holders) {
        const notes = holders.toReversed().flatMap((id) => this.contents.get(id) ?? []);
        return new Map(notes.flatMap((content) => [...(0,metric/* storedMetrics */.nU)(content)]));
    }
}

;// CONCATENATED MODULE: ./src/commands/metrics/compare.ts







async function compare(store, request) {
    const { ref, key, checks } = request;
    const tip = (await store.list([ref])).get(ref);
    const notes = new StoredMetrics(store.objects, await (0,store_store/* notesAt */.x5)(store, tip));
    const { build, metrics } = request.metrics
        ? { build: request.builds[0], metrics: request.metrics }
        : await storedFor(notes, request);
    const comparer = new Comparer(metrics, checks, key, { areStored: !request.metrics });
    const search = await searchAncestors(build, comparer, notes, {
        ...request,
        hasNotes: tip !== undefined,
    });
    const assumption = request.metrics && build.files === 'assumed' ? build.remark : undefined;
    return { ...comparer.result(), search, assumption, tip };
}
async function searchAncestors(build, comparer, notes, { walk, history, hasNotes }) {
    const { relation, isStartGuessed: isGuess = false } = build;
    const start = await build.findStart();
    const holders = await (0,placement/* holdersOfBuild */.Vx)(build, history);
    const ofThisBuild = new Set([...holders, build.commit]);
    const holdersOf = (commit) => (0,placement/* holdersOfCommit */.i6)(commit).filter((id) => !ofThisBuild.has(id));
    const startsAtItself = start !== undefined && ofThisBuild.has(start);
    const limit = Math.max(walk, 1);
    const steps = start === undefined || !hasNotes
        ? []
        : history.firstParentSteps(start, limit + Number(startsAtItself), metrics_noise/* NOISE_WINDOW */.eT);
    const searched = [];
    for await (const step of steps) {
        const ancestors = step.filter(({ id }) => !ofThisBuild.has(id));
        const ids = ancestors.map(({ id }) => id);
        if (searched.length > 0) {
            await notes.read(ids);
        }
        else {
            await notes.read([...ids, ...ancestors.slice(0, 1).flatMap(holdersOf)], holders);
            const lacking = ancestors.filter(({ id }) => !comparer.hasAnyOf(notes.on([id])));
            await notes.read(lacking.flatMap(holdersOf));
        }
        for (const ancestor of ancestors) {
            if (searched.length >= metrics_noise/* NOISE_WINDOW */.eT && !comparer.needsMore)
                break;
            const distance = searched.push(ancestor);
            comparer.add({ object: ancestor.id, distance }, notes.on(holdersOf(ancestor)));
        }
        if (!comparer.needsMore)
            break;
    }
    const hasOlder = searched.length >= limit && searched.at(-1)?.parents.length !== 0;
    return {
        wanted: startsAtItself ? searched[0]?.id : start,
        equivalents: searched.filter(({ tree }) => tree === searched[0]?.tree).map(({ id }) => id),
        isGuess,
        relation,
        reachedLimit: hasOlder ? limit : undefined,
    };
}
async function storedFor(notes, { builds, key, checks, history }) {
    const hasCheckedNames = (metrics) => checks.every((check) => [...metrics.keys()].some(checkMatcher(check, key)));
    const candidates = [];
    for (const build of builds) {
        const holders = await (0,placement/* holdersToRead */.Pv)(build, history);
        await notes.read(holders);
        const metrics = new Map([...notes.on(holders)].filter(([name]) => (0,metrics_names/* belowKey */.tK)(name, key) !== undefined));
        if (metrics.size === 0)
            continue;
        if (hasCheckedNames(metrics))
            return { build, metrics };
        candidates.push({ build, metrics });
    }
    const metrics = new Map(candidates.toReversed().flatMap((candidate) => [...candidate.metrics]));
    const matchers = checks.map((check) => matrixMatcher(check, metrics));
    const matrix = candidates.find((candidate) => matchers.every((matches) => [...candidate.metrics].some((named) => matches(...named))));
    return matrix ?? { build: candidates[0]?.build ?? builds[0], metrics };
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: external "node:stream/promises"
var promises_ = __webpack_require__(6466);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(8522);
// EXTERNAL MODULE: ./src/base/encoding.ts
var encoding = __webpack_require__(2708);
// EXTERNAL MODULE: ./src/base/files.ts
var base_files = __webpack_require__(6774);
;// CONCATENATED MODULE: ./src/base/source-files.ts


function sourceFinder(folder, workspace) {
    const folders = [...new Set([...upwardsFrom((0,external_node_path_.resolve)(folder)), (0,external_node_path_.resolve)(workspace)])];
    const fromWorkspace = (file) => (0,external_node_path_.relative)(workspace, file).replaceAll('\\', '/');
    const firstPartExists = new Map();
    const leadsToFile = (start, path) => {
        const first = (0,external_node_path_.join)(start, path.split('/', 1).join(''));
        if (!firstPartExists.has(first))
            firstPartExists.set(first, (0,external_node_fs_.existsSync)(first));
        return firstPartExists.get(first) === true && (0,external_node_fs_.existsSync)((0,external_node_path_.join)(start, path));
    };
    return (path, roots) => {
        if ((0,external_node_path_.isAbsolute)(path))
            return fromWorkspace(path);
        const starts = [
            ...roots.flatMap((root) => folders.map((start) => (0,external_node_path_.resolve)(start, root))),
            ...folders,
        ];
        const start = starts.find((candidate) => leadsToFile(candidate, path));
        return start === undefined ? undefined : fromWorkspace((0,external_node_path_.join)(start, path));
    };
}
function upwardsFrom(folder) {
    return (0,external_node_path_.dirname)(folder) === folder ? [folder] : [folder, ...upwardsFrom((0,external_node_path_.dirname)(folder))];
}

// EXTERNAL MODULE: ./src/metrics/share.ts
var share = __webpack_require__(3970);
;// CONCATENATED MODULE: ./src/metrics/formats/coverage/counts.ts


const COVERAGE_KINDS = ['lines', 'branches', 'functions'];
function byKind(valueOf) {
    return { lines: valueOf('lines'), branches: valueOf('branches'), functions: valueOf('functions') };
}
function noCount() {
    return { covered: 0, total: 0 };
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
function coverageMetrics(coverage) {
    const counted = COVERAGE_KINDS.filter((kind) => coverage[kind].total > 0);
    return counted.map((kind) => ({
        ...(0,metric/* metric */.TH)(['coverage', kind], (0,share/* percent */.KN)(coverage[kind]), '%'),
        count: coverage[kind],
    }));
}

;// CONCATENATED MODULE: ./src/metrics/formats/hash.ts
function hash(text) {
    let [low, high] = [0x811c9dc5, 0x9e3779b9];
    for (let index = 0; index < text.length; index++) {
        low = Math.imul(low ^ text.charCodeAt(index), 0x01000193);
        high = Math.imul((high ^ text.charCodeAt(index)) + (high >>> 15), 0x85ebca6b);
    }
    return (high >>> 18) * 2 ** 32 + (low >>> 0);
}

;// CONCATENATED MODULE: ./src/metrics/formats/coverage/packed-numbers.ts
const PAGE_BYTES = 1 << 20;
class PackedNumbers {
    length = 0;
    pages = [];
    page = new Uint8Array(0);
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

;// CONCATENATED MODULE: ./src/metrics/formats/coverage/records.ts



const IDS_OF_A_LINE = 2 ** 24;
const LINES = 2 ** 22;
const END = 0;
const [MISSED, HIT, COUNTED, STATED] = [0, 1, 2, 3];
const records_FORMS = 4;
function idAt(line, name = '') {
    return lineNumber(line) * IDS_OF_A_LINE + (hash(name) % IDS_OF_A_LINE);
}
function lineNumber(line) {
    return (Math.abs(typeof line === 'number' || typeof line === 'string' ? Number(line) | 0 : 0) % LINES);
}
function lineOf(id) {
    return Math.floor(id / IDS_OF_A_LINE);
}
class Records {
    numbers = new PackedNumbers();
    sources = [];
    starts = [];
    start(document, source, root) {
        this.numbers.write(END);
        this.sources.push(source);
        this.starts.push(this.numbers.length);
        this.numbers.write(document);
        this.numbers.write(root);
    }
    item(kind, id, state) {
        if (typeof state === 'boolean')
            this.writeTag(kind, id, state ? HIT : MISSED);
        else
            this.writeCount(kind, id, COUNTED, state);
    }
    state(kind, count) {
        this.writeCount(kind, 0, STATED, count);
    }
    *bySource() {
        const { sources, starts } = this;
        const order = Uint32Array.from(sources.keys()).sort((a, b) => (sources[a] ?? 0) - (sources[b] ?? 0) || a - b);
        let group = [];
        for (const [position, index] of order.entries()) {
            group.push(this.recordAt(starts[index] ?? 0));
            if (sources[order[position + 1] ?? -1] === sources[index])
                continue;
            yield group;
            group = [];
        }
    }
    writeTag(kind, id, form) {
        this.numbers.write(1 + (id * COVERAGE_KINDS.length + COVERAGE_KINDS.indexOf(kind)) * records_FORMS + form);
    }
    writeCount(kind, id, form, { covered, total }) {
        this.writeTag(kind, id, form);
        this.numbers.write(covered);
        this.numbers.write(total);
    }
    recordAt(start) {
        const header = this.numbers.reader(start);
        return { document: header(), root: header(), read: (onItem) => this.readItems(start, onItem) };
    }
    readItems(start, onItem) {
        const next = this.numbers.reader(start);
        const stated = {};
        next();
        next();
        for (let tag = next(); tag !== END; tag = next()) {
            const [form, item] = [(tag - 1) % records_FORMS, Math.floor((tag - 1) / records_FORMS)];
            const kind = COVERAGE_KINDS[item % COVERAGE_KINDS.length] ?? 'lines';
            const count = form < COUNTED ? { covered: form, total: 1 } : { covered: next(), total: next() };
            if (form === STATED)
                stated[kind] = count;
            else
                onItem(kind, Math.floor(item / COVERAGE_KINDS.length), count);
        }
        return stated;
    }
}

;// CONCATENATED MODULE: ./src/metrics/formats/coverage/union.ts


class Union {
    isLowerBound = false;
    items = new Map();
    bareTotals = [];
    surplus = 0;
    add(format, id, count) {
        let items = this.items.get(format);
        if (!items)
            this.items.set(format, (items = new Map()));
        const known = items.get(id);
        items.set(id, known ? this.most([known, count]) : count);
    }
    addTotal(stated, listed) {
        const surplus = listed.total - stated.total;
        if (listed.total === 0)
            this.bareTotals.push(stated);
        else if (surplus === listed.covered - stated.covered)
            this.surplus = Math.max(this.surplus, surplus);
    }
    count() {
        const wholes = [...this.items.values()].map((items) => sum(items.values()));
        const byLines = wholes.length > 1 ? this.unitedByLines() : undefined;
        const areAligned = byLines?.total === Math.max(...wholes.map(({ total }) => total));
        const { covered, total } = areAligned ? byLines : this.most(wholes);
        const listed = {
            covered: Math.max(covered - this.surplus, 0),
            total: Math.max(total - this.surplus, 0),
        };
        return this.most([listed, ...this.bareTotals]);
    }
    unitedByLines() {
        const lines = new Map();
        for (const [format, items] of this.items) {
            for (const [id, count] of items) {
                const formats = lines.get(lineOf(id)) ?? new Map();
                lines.set(lineOf(id), formats.set(format, sum([formats.get(format) ?? noCount(), count])));
            }
        }
        return sum([...lines.values()].map((formats) => this.most([...formats.values()])));
    }
    most(counts) {
        const most = noCount();
        let parts = 0;
        for (const { covered, total } of counts) {
            most.covered = Math.max(most.covered, covered);
            most.total = Math.max(most.total, total);
            if (covered > 0)
                parts++;
        }
        this.isLowerBound ||= parts > 1 && most.covered < most.total;
        return most;
    }
}
function sum(counts) {
    const all = noCount();
    for (const count of counts)
        addTo(all, count);
    return all;
}

;// CONCATENATED MODULE: ./src/metrics/formats/coverage/model.ts





const BY_NUMBER = {};
class CoverageModel {
    warn;
    records = new Records();
    documents = [];
    constructor(warn) {
        this.warn = warn;
    }
    writer(report, format, options = {}) {
        const { records } = this;
        const document = {
            ...options,
            name: report.name,
            format,
            stated: {},
            counted: byKind(noCount),
            sharesSources: false,
        };
        const index = this.documents.push(document) - 1;
        return {
            source(given, roots = []) {
                const path = tidy(given);
                const found = report.locate?.(path, roots.map(tidy));
                const [root = '', ...others] = found === undefined ? roots.map(tidy) : [];
                const isRooted = others.length === 0 && isAbsolute(root) && !isAbsolute(path);
                records.start(index, hash(found ?? path), isRooted ? hash(root) : 0);
            },
            line: (number, isHit) => {
                records.item('lines', lineNumber(number), isHit);
            },
            item: (kind, id, state) => {
                records.item(kind, id, state);
            },
            sourceTotals(stated) {
                for (const kind of COVERAGE_KINDS)
                    if (stated[kind]?.total)
                        records.state(kind, stated[kind]);
            },
            totals: (stated) => Object.assign(document.stated, stated),
        };
    }
    count() {
        const coverage = byKind(noCount);
        const warnings = new Map();
        for (const group of this.records.bySource()) {
            for (const records of byRoot(group)) {
                const documents = [...new Set(records.map((record) => this.documentOf(record)))];
                const { counts, doubts } = this.unite(records);
                if (documents.length > 1)
                    noteSharing(documents, doubts, warnings);
                for (const kind of COVERAGE_KINDS) {
                    addTo(coverage[kind], counts[kind]);
                    if (documents[0])
                        addTo(documents[0].counted[kind], counts[kind]);
                }
            }
        }
        for (const { stated, counted } of this.documents.filter(({ sharesSources }) => !sharesSources)) {
            for (const kind of COVERAGE_KINDS) {
                const statedTotal = stated[kind];
                if (statedTotal?.total)
                    addTo(coverage[kind], {
                        covered: statedTotal.covered - counted[kind].covered,
                        total: statedTotal.total - counted[kind].total,
                    });
            }
        }
        warnings.forEach((warning) => {
            this.warn(warning);
        });
        return coverage;
    }
    documentOf({ document }) {
        return this.documents[document];
    }
    unite(records) {
        const unions = byKind(() => new Union());
        const linesOf = new Map();
        const isShared = records.some(({ document }) => document !== records[0]?.document);
        let stated = {};
        for (const record of records) {
            const document = this.documentOf(record);
            const lines = linesOf.get(document) ?? new Set();
            const listed = byKind(noCount);
            stated = record.read((kind, id, count) => {
                unions[kind].add(kind === 'lines' && !document.countsStatements ? BY_NUMBER : document.format, id, count);
                addTo(listed[kind], count);
                if (isShared && kind === 'lines')
                    lines.add(id);
            });
            if (lines.size > 0)
                linesOf.set(document, lines);
            for (const kind of COVERAGE_KINDS)
                if (stated[kind])
                    unions[kind].addTotal(stated[kind], listed[kind]);
        }
        const counts = byKind((kind) => (records.length === 1 ? stated[kind] : undefined) ?? unions[kind].count());
        const lowerBounds = COVERAGE_KINDS.filter((kind) => unions[kind].isLowerBound);
        return { counts, doubts: { lowerBounds, linesDiffer: !areEqual([...linesOf.values()]) } };
    }
}
function noteSharing(documents, { lowerBounds, linesDiffer }, warnings) {
    for (const document of documents)
        document.sharesSources = true;
    const [first = '', second = ''] = documents.map(({ name }) => name);
    const both = `${first} and ${second.replace(/^The /, 'the ')}`;
    if (documents.some(({ isSummary }) => isSummary)) {
        throw new errors/* NotesError */.uG('bad-input', `${both} name the same source file, and a summary cannot be united with another report. Have the tool write lcov.`);
    }
    if (linesDiffer) {
        warnings.set('differ', `${both} disagree on which lines a source file has, and were united. If they mean two files, check out the sources, or track each report with its own "key".`);
    }
    for (const kind of lowerBounds) {
        warnings.set(kind, `${both} each cover some ${kind} of a source file without saying which, so coverage.${kind} may be too low. Merge them with their tool, or have it write lcov.`);
    }
}
function byRoot(records) {
    const roots = [...new Set(records.map(({ root }) => root))];
    if (roots.filter((root) => root !== 0).length < 2)
        return [records];
    return roots.map((root) => records.filter((record) => record.root === root));
}
function areEqual([first = new Set(), ...others]) {
    return others.every((other) => other.size === first.size && [...other].every((id) => first.has(id)));
}
function tidy(path) {
    return path
        .trim()
        .replaceAll('\\', '/')
        .replace(/^(?:\.\/)+|(?<=.)\/$/g, '');
}
function isAbsolute(path) {
    return /^(?:[a-z]:)?\//i.test(path);
}

;// CONCATENATED MODULE: ./src/metrics/formats/format.ts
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

;// CONCATENATED MODULE: ./src/metrics/formats/report.ts


const MAX_PLAIN_DEPTH = 20;
class Report {
    sums;
    options;
    isKnown = false;
    metrics = [];
    families = new Set();
    plain = { totals: [], checked: [] };
    constructor(sums, options) {
        this.sums = sums;
        this.options = options;
    }
    findingsFor(format) {
        const join = (family) => {
            this.isKnown = true;
            this.families.add(family);
            return this.sums[family];
        };
        return {
            coverage: (options) => join('coverage').writer(this.options, format, options),
            tests: () => join('tests'),
            add: (metrics) => {
                this.add(metrics);
            },
            warn: (text) => {
                this.warn(text);
            },
        };
    }
    add(metrics) {
        this.isKnown = true;
        for (const added of metrics)
            this.metrics.push(added);
    }
    warn(text) {
        this.options.warn(`${this.options.name} ${text}.`);
    }
    addPlainNames(value, totals, path = []) {
        const { isChecked } = this.options;
        if (typeof value === 'number' && Number.isFinite(value)) {
            const name = path.join('.');
            if (totals?.test(name))
                this.plain.totals.push((0,metric/* metric */.TH)(path, value));
            else if (isChecked?.(name) && this.plain.checked.length <= metric/* MAX_METRICS */.ZF)
                this.plain.checked.push((0,metric/* metric */.TH)(path, value));
        }
        else if (!Array.isArray(value) && path.length < (isChecked ? MAX_PLAIN_DEPTH : 2)) {
            for (const [key, item] of Object.entries(fieldsOf(value)))
                this.addPlainNames(item, totals, [...path, key]);
        }
    }
}

;// CONCATENATED MODULE: ./src/metrics/formats/json-block.ts

const MAX_HELD_LENGTH = 30_000_000;
const MAY_BE_TAKEN = /"(?:statementMap|covered)"/;
const KEY = /^\{?\s*"([^"]*)"/;
class JsonBlock {
    firstLine;
    take;
    bulkyLists;
    isTaken = false;
    kept = [];
    member = [];
    heldLength = 0;
    depth = 0;
    isInString = false;
    isEscaped = false;
    isInBulkyList = false;
    emptiedDepth;
    constructor(firstLine, take, bulkyLists) {
        this.firstLine = firstLine;
        this.take = take;
        this.bulkyLists = bulkyLists;
    }
    get text() {
        if (this.heldLength <= MAX_HELD_LENGTH)
            return this.kept.join('');
        throw new ReportProblem('is JSON of more than 30 MB, which has to be held whole. Have the tool write lcov or a summary, or pick out its numbers first');
    }
    write(text) {
        let from = 0;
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
            else if (character === '{')
                this.depth++;
            else if (character === '[') {
                this.depth++;
                if (this.depth === 2 || this.isInBulkyList) {
                    this.hold(text.slice(from, (from = at + 1)));
                    if (this.depth === 2)
                        this.isInBulkyList = this.opensBulkyList();
                    else
                        this.emptiedDepth ??= this.depth;
                }
            }
            else if (character === ']' && this.depth === this.emptiedDepth) {
                this.depth--;
                this.emptiedDepth = undefined;
                from = at;
            }
            else if (character === ','
                ? this.depth === 1
                : (character === '}' || character === ']') && --this.depth === 0) {
                this.hold(text.slice(from, (from = at + 1)));
                this.endMember();
                if (this.depth === 0)
                    return text.slice(from);
            }
        }
        this.hold(text.slice(from));
        return undefined;
    }
    hold(text) {
        if (this.emptiedDepth !== undefined || (this.heldLength += text.length) > MAX_HELD_LENGTH)
            return;
        this.member.push(this.isInBulkyList ? detached(text) : text);
    }
    opensBulkyList() {
        const first = KEY.exec(this.kept[0] ?? '')?.[1];
        return this.bulkyLists.some(({ firstKey, listKey }) => firstKey === first && listKey === KEY.exec(this.member.join(''))?.[1]);
    }
    endMember() {
        this.isInBulkyList = false;
        if (this.heldLength > MAX_HELD_LENGTH)
            return;
        const text = this.member.join('');
        this.member = [];
        if (!MAY_BE_TAKEN.test(text) || !this.offer(text))
            this.kept.push(text);
        else {
            this.isTaken = true;
            this.heldLength -= text.length;
        }
    }
    offer(text) {
        let members;
        try {
            members = Object.entries(fieldsOf(JSON.parse(`{${text.slice(text.startsWith('{') ? 1 : 0, -1)}}`)));
        }
        catch {
            return false;
        }
        return members.some(([key, value]) => this.take(key, value));
    }
    checkTakenWhole() {
        if (MAY_BE_TAKEN.test(this.text))
            throw new ReportProblem('has an entry that is not the coverage of a source file. Check that it is whole');
    }
}

// EXTERNAL MODULE: ./src/notes/json-format.ts
var json_format = __webpack_require__(5163);
// EXTERNAL MODULE: ./src/base/group-by.ts
var group_by = __webpack_require__(9338);
;// CONCATENATED MODULE: ./src/metrics/formats/benchmarks/results.ts





function addResults(results, found) {
    const byName = (0,group_by/* groupBy */.$)(results, ({ name }) => name);
    const failed = [];
    const metrics = [...byName.values()].flatMap((sameName) => {
        const haveVariants = new Set(sameName.map(({ variant }) => variant).filter(Boolean)).size === sameName.length;
        return sameName.flatMap(({ name, value, unit, variant = '' }, index) => {
            if (name === '')
                throw new ReportProblem('has a benchmark without a name. Check that it is whole');
            const uniqueName = sameName.length > 1 && haveVariants
                ? `${name} (${variant})`
                : index > 0
                    ? `${name} #${index + 1}`
                    : name;
            if (typeof value === 'number')
                return (0,metric/* metric */.TH)(['bench', uniqueName], value, unit);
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
        found.warn(`has no result for ${(0,errors/* quoted */.TL)(failed[0])}${more}. Check whether it failed`);
}
function median(values) {
    const sorted = values.toSorted((a, b) => a - b);
    const [low, high] = [(sorted.length - 1) >> 1, sorted.length >> 1].map((index) => decimal/* Decimal */.W.of(sorted[index] ?? 0));
    return low.plus(high).times(decimal/* Decimal */.W.of('0.5')).toNumber();
}

;// CONCATENATED MODULE: ./src/metrics/formats/benchmarks/benchmark-dot-net.ts


const benchmarkDotNet = {
    read(document, found) {
        const { Benchmarks: listed, HostEnvironmentInfo: host } = fieldsOf(document);
        const benchmarks = itemsOf(listed).map(fieldsOf);
        if (!(host && listed) && !benchmarks.some((benchmark) => 'Statistics' in benchmark))
            return false;
        const results = benchmarks.map((benchmark) => ({
            name: textOf(benchmark.FullName) || olderName(benchmark),
            value: fieldsOf(benchmark.Statistics).Median,
            unit: 'ns',
            variant: jobOf(textOf(benchmark.DisplayInfo)),
        }));
        addResults(results, found);
        return true;
    },
};
function olderName({ Namespace: space, Type: type, Method: method, Parameters: parameters, }) {
    const name = [space, type, method].map(textOf).filter(Boolean).join('.');
    return textOf(parameters) ? `${name}(${textOf(parameters)})` : name;
}
function jobOf(displayInfo) {
    const [job = ''] = displayInfo.slice(displayInfo.indexOf(': ') + 2).split(' [', 1);
    return job.replace(/^Job-[A-Z]{6}\((.*)\)$/, '$1');
}

;// CONCATENATED MODULE: ./src/metrics/formats/benchmarks/benchmark-list.ts


function benchmarkItem(item) {
    const { name, value, unit } = fieldsOf(item);
    const text = (given) => typeof given === 'string' && given !== '' ? given : undefined;
    const isScalar = typeof value === 'number' || typeof value === 'string';
    const digits = isScalar ? (0,decimal/* plainNumber */.k)(`${value}`.trim()) : undefined;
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
        throw new ReportProblem(`is a JSON list whose item ${index + 1} has no ${digits === undefined ? 'number as its "value"' : '"name"'}. ` +
            'Write [{"name": "startup", "value": 12, "unit": "ms"}]');
    });
}

;// CONCATENATED MODULE: ./src/metrics/formats/benchmarks/cargo-bench.ts



const MARK = ' ... bench:';
const RESULT = /^ *(\d[\d,]*(?:\.\d+)?) (\S+) \(\+\/- [\d,.]+\)/;
const cargoBench = (found) => {
    const results = [];
    let isRunning = false;
    let variant;
    return {
        read(line) {
            variant = cargoTargetOn(line) ?? variant;
            if (/^running \d+ tests?$/.test(line))
                isRunning = true;
            else if (/^test\sresult: .* measured/.test(line))
                isRunning = false;
            const mark = line.startsWith('test ') ? line.indexOf(MARK) : -1;
            if (mark < 0)
                return false;
            const name = detached(line.slice('test '.length, mark).trim());
            const [, value, unit = ''] = RESULT.exec(line.slice(mark + MARK.length)) ?? [];
            if (value === undefined)
                throw cutOff(`${(0,errors/* quoted */.TL)(name)} has no whole result`);
            results.push({
                name,
                value: Number(value.replaceAll(',', '')),
                unit: detached(unit),
                variant,
            });
            return true;
        },
        end() {
            if (results.length === 0)
                return;
            if (isRunning)
                throw cutOff('no "test result" follows the benchmarks');
            addResults(results, found);
        },
    };
};
function cargoTargetOn(line) {
    const [, target] = line.startsWith('Running ')
        ? (/[/\\](\w+)-[0-9a-f]{16}(?:\.exe)?\)?$/.exec(line) ?? [])
        : [];
    return target && detached(target);
}

;// CONCATENATED MODULE: ./src/metrics/formats/benchmarks/criterion.ts






const TIME = /(?:^| )time: +\[(.*)/;
const ESTIMATES = /^[\d.]+ \S+ (\d+(?:\.\d+)?) (\S+) [\d.]+ \S+\]/;
const criterion = (found) => {
    const results = [];
    let lineBefore = '';
    let variant;
    let awaited;
    return {
        read(line) {
            const [before, time] = [lineBefore, TIME.exec(line)];
            if (line !== '')
                lineBefore = line;
            variant = cargoTargetOn(line) ?? variant;
            awaited =
                /^Benchmarking (.+?)(?:: (?:Warming up|Collecting|Analyzing).*)?$/.exec(line)?.[1] ??
                    awaited;
            const estimates = time?.[1] ?? '';
            if (!time || before === 'change:' || /^[-+−]|%/.test(estimates))
                return false;
            const name = detached(line.slice(0, time.index).trim() || before);
            const [, digits, unit] = ESTIMATES.exec(estimates) ?? [];
            if (digits === undefined && results.length === 0 && estimates.includes(']'))
                return false;
            if (digits === undefined)
                throw cutOff(`${(0,errors/* quoted */.TL)(name)} has no whole result`);
            const inNanoseconds = (0,units/* converted */.H$)(decimal/* Decimal */.W.of(digits), unit, 'ns')?.toNumber();
            results.push({
                name,
                variant,
                value: inNanoseconds ?? Number(digits),
                unit: inNanoseconds === undefined ? detached(unit ?? '') : 'ns',
            });
            awaited = undefined;
            return true;
        },
        end() {
            if (results.length === 0)
                return;
            if (awaited !== undefined)
                throw cutOff(`${(0,errors/* quoted */.TL)(awaited)} has no result`);
            addResults(results, found);
        },
    };
};

;// CONCATENATED MODULE: ./src/metrics/formats/benchmarks/go-bench.ts





const NAME = /^Benchmark(?![a-z])(\S*)(.*)/;
const FAILED = /--- FAIL: (Benchmark\S*)$/;
const PROCESSORS = /-\d+$/;
const goBench = (found) => {
    const samples = new Map();
    const output = new GoBenchOutput(samples);
    const failed = new Set();
    return {
        read(line) {
            const [, name] = FAILED.exec(line) ?? [];
            if (name !== undefined)
                failed.add(detached(name));
            return output.read(line);
        },
        end() {
            output.checkWhole();
            if (samples.size === 0)
                return;
            warnOfFailed([...failed], found);
            found.add(goBenchMetrics(samples));
        },
    };
};
class GoBenchOutput {
    samples;
    prefix = [];
    pending;
    isRunning = false;
    constructor(samples) {
        this.samples = samples;
    }
    read(line) {
        if (line.startsWith('goos: '))
            this.isRunning = true;
        else if (line.startsWith('pkg: '))
            this.prefix = [detached(line.slice(5).trim())];
        else if (/^(?:PASS$|FAIL\b|ok\s)/.test(line))
            [this.isRunning, this.pending] = [false, undefined];
        const [, name = this.pending, rest = line] = NAME.exec(line) ?? [];
        if (name === undefined)
            return false;
        const results = resultsIn(rest);
        this.pending = results ? undefined : name;
        for (const [value, unit] of results ?? []) {
            const key = detached([...this.prefix, name, unit].join(' '));
            const known = this.samples.get(key) ?? {
                prefix: this.prefix,
                name: detached(name),
                unit: detached(unit),
                values: [],
            };
            this.samples.set(key, known).get(key)?.values.push(value);
        }
        return results !== undefined;
    }
    checkWhole() {
        if (this.samples.size === 0 && !this.isRunning)
            return;
        if (this.pending !== undefined)
            throw cutOff(`${(0,errors/* quoted */.TL)(`Benchmark${this.pending}`)} has no result`);
        if (this.isRunning)
            throw cutOff('no "PASS" or "ok" follows the benchmarks');
    }
}
function goBenchMetrics(samples) {
    const all = [...samples.values()];
    const shortKey = ({ prefix, name, unit }) => [...prefix, name.replace(PROCESSORS, ''), unit].join(' ');
    const seen = new Map();
    for (const series of all)
        seen.set(shortKey(series), (seen.get(shortKey(series)) ?? 0) + 1);
    const endings = new Set(all.map(({ name }) => PROCESSORS.exec(name)?.[0]));
    const counts = new Set(all.filter(({ name }) => !name.includes('/')).map(({ name }) => PROCESSORS.exec(name)?.[0]));
    return all.map((series) => {
        const isCount = endings.size === 1 || counts.has(PROCESSORS.exec(series.name)?.[0]);
        const name = isCount && seen.get(shortKey(series)) === 1
            ? series.name.replace(PROCESSORS, '')
            : series.name;
        return (0,metric/* metric */.TH)(['bench', ...series.prefix, name, series.unit], median(series.values), series.unit);
    });
}
function resultsIn(text) {
    const [runs = '', ...words] = text.trim().split(/\s+/);
    if (!/^\d+$/.test(runs) || words.length === 0 || words.length % 2 === 1)
        return undefined;
    const results = [];
    for (let index = 0; index < words.length; index += 2) {
        const [value = '', unit = ''] = words.slice(index, index + 2);
        if ((0,decimal/* plainNumber */.k)(value) !== undefined)
            results.push([Number(value), unit]);
        else if (!/^(?:[+-]Inf|NaN)$/.test(value))
            return undefined;
    }
    return results;
}

;// CONCATENATED MODULE: ./src/metrics/formats/benchmarks/google-benchmark.ts


const googleBenchmark = {
    read(document, found) {
        const { context, benchmarks } = fieldsOf(document);
        if (!context || !Array.isArray(benchmarks))
            return false;
        if (!fieldsOf(context).num_cpus && !benchmarks.some((row) => 'real_time' in fieldsOf(row)))
            return false;
        const runs = new Map();
        for (const row of benchmarks.map(fieldsOf)) {
            const { name, aggregate } = describeRow(row);
            if (aggregate === 'BigO' || aggregate === 'RMS')
                continue;
            const key = JSON.stringify([name, row.family_index, row.per_family_instance_index]);
            const run = runs.get(key) ?? { name, times: [] };
            runs.set(key, run);
            if (row.error_occurred === true || row.skipped === true)
                continue;
            if (aggregate === 'median')
                run.median = row;
            else if (aggregate === '')
                run.times.push(row);
        }
        const results = [...runs.values()].map((run) => {
            const rows = run.median ? [run.median] : run.times;
            const times = rows.map((row) => row.real_time).filter(isFiniteNumber);
            return {
                name: run.name,
                value: times.length > 0 ? median(times) : undefined,
                unit: textOf(rows[0]?.time_unit) || 'ns',
            };
        });
        addResults(results, found);
        return true;
    },
};
function describeRow(row) {
    if (typeof row.run_name === 'string')
        return { name: row.run_name, aggregate: textOf(row.aggregate_name) };
    const [name = '', aggregate = ''] = textOf(row.name).split(/_(mean|median|stddev|BigO|RMS)$/);
    return { name, aggregate };
}
function isFiniteNumber(value) {
    return Number.isFinite(value);
}

;// CONCATENATED MODULE: ./src/metrics/formats/benchmarks/hyperfine.ts



const hyperfine = {
    read(document, found) {
        const items = itemsOf(fieldsOf(document).results).map(fieldsOf);
        if (items.length === 0 || items.some(({ command }) => typeof command !== 'string'))
            return false;
        const metrics = items.map(({ command, median }) => {
            if (typeof median === 'number')
                return (0,metric/* metric */.TH)(['bench', textOf(command)], median, 's');
            throw new ReportProblem(`has no "median" for ${(0,errors/* quoted */.TL)(textOf(command))}. Export it with hyperfine's --export-json`);
        });
        found.add(metrics);
        return true;
    },
};

;// CONCATENATED MODULE: ./src/metrics/formats/benchmarks/jmh.ts


const jmh = {
    read(document, found) {
        const runs = itemsOf(document).map(fieldsOf);
        if (!runs[0]?.primaryMetric)
            return false;
        const results = runs.map(({ benchmark, params, mode, threads, primaryMetric }) => {
            const { score, scoreUnit } = fieldsOf(primaryMetric);
            const given = Object.entries(fieldsOf(params)).map(([name, value]) => `${name}=${typeof value === 'string' ? value : JSON.stringify(value)}`);
            const name = `${textOf(benchmark)}${given.length > 0 ? `(${given.sort().join(', ')})` : ''}.${textOf(mode)}`;
            return {
                name,
                value: score,
                unit: textOf(scoreUnit),
                variant: `${JSON.stringify(threads)} threads`,
            };
        });
        addResults(results, found);
        return true;
    },
};

;// CONCATENATED MODULE: ./src/metrics/formats/benchmarks/pytest-benchmark.ts


const pytestBenchmark = {
    bulky: { firstKey: 'machine_info', listKey: 'benchmarks' },
    read(document, found) {
        const { machine_info: machine, benchmarks } = fieldsOf(document);
        if (!machine || !Array.isArray(benchmarks))
            return false;
        const results = benchmarks.map(fieldsOf).map(({ fullname, stats }) => ({
            name: textOf(fullname),
            value: fieldsOf(stats).median,
            unit: 's',
        }));
        addResults(results, found);
        return true;
    },
};

;// CONCATENATED MODULE: ./src/metrics/formats/benchmarks/vitest-bench.ts


const vitestBench = {
    read(document, found) {
        const groups = itemsOf(fieldsOf(document).files).flatMap((file) => itemsOf(fieldsOf(file).groups).map(fieldsOf));
        if (!groups.some(({ benchmarks }) => Array.isArray(benchmarks)))
            return false;
        const results = groups.flatMap(({ fullName, benchmarks }) => itemsOf(benchmarks)
            .map(fieldsOf)
            .map(({ name, median, mean }) => ({
            name: `${textOf(fullName)} > ${textOf(name)}`,
            value: median ?? mean,
            unit: 'ms',
        })));
        addResults(results, found);
        return true;
    },
};

;// CONCATENATED MODULE: ./src/metrics/formats/coverage/clover.ts


const NAMES = { lines: 'statements', branches: 'conditionals', functions: 'methods' };
const clover = {
    roots: ['coverage'],
    firstChild: 'project',
    start(found) {
        const coverage = found.coverage();
        return {
            open(name, attributes, parents) {
                if (parents[1] !== 'project')
                    return;
                const { num, count, type } = attributes;
                if (name === 'file')
                    coverage.source(attributes.path ?? attributes.name ?? '');
                else if (name === 'line' && type === 'method')
                    coverage.item('functions', idAt(num, attributes.name), Number(count) > 0);
                else if (name === 'line' && count !== undefined)
                    coverage.line(num, Number(count) > 0);
                else if (name === 'metrics') {
                    const stated = byKind((kind) => countOf(attributes[`covered${NAMES[kind]}`], attributes[NAMES[kind]]));
                    if (parents.at(-1) === 'project')
                        coverage.totals(stated);
                    else if (parents.at(-1) === 'file')
                        coverage.sourceTotals(stated);
                }
            },
        };
    },
};

;// CONCATENATED MODULE: ./src/metrics/formats/coverage/cobertura.ts



const cobertura = {
    roots: ['coverage'],
    start(found, root) {
        const coverage = found.coverage();
        coverage.totals(byKind((kind) => countOf(root[`${kind}-covered`], root[`${kind}-valid`])));
        const roots = [];
        let className = '';
        let method;
        return {
            texts: { source: (text) => roots.push(detached(text)) },
            open(name, attributes, parents) {
                const isHit = Number(attributes.hits) > 0;
                if (name === 'class') {
                    className = attributes.name ?? '';
                    coverage.source(attributes.filename ?? className, roots);
                }
                else if (name === 'method') {
                    const fullName = [className, attributes.name, attributes.signature].join(' ');
                    method = { name: fullName, isHit: isHit || Number(attributes['line-rate']) > 0 };
                }
                else if (name === 'line' && method) {
                    method.line ??= attributes.number;
                    method.isHit ||= isHit;
                }
                else if (name === 'line' && parents.includes('class')) {
                    coverage.line(attributes.number, isHit);
                    const [, covered, total] = /\((\d+)\/(\d+)\)/.exec(attributes['condition-coverage'] ?? '') ?? [];
                    const branches = total === undefined ? undefined : countOf(covered, total);
                    if (branches)
                        coverage.item('branches', idAt(attributes.number), branches);
                }
            },
            close(name) {
                if (name !== 'method' || !method)
                    return;
                coverage.item('functions', idAt(method.line, method.name), method.isHit);
                method = undefined;
            },
        };
    },
};

;// CONCATENATED MODULE: ./src/metrics/formats/coverage/coverage-py.ts



const coveragePy = {
    plainNames: /^totals\./,
    read(document, found) {
        const { meta, totals, files } = fieldsOf(document);
        if (!meta || !statedIn(totals).lines)
            return false;
        const coverage = found.coverage();
        coverage.totals(statedIn(totals));
        for (const [path, member] of Object.entries(fieldsOf(files))) {
            const file = fieldsOf(member);
            coverage.source(path);
            for (const [state, isHit] of [
                ['executed', true],
                ['missing', false],
            ]) {
                for (const line of itemsOf(file[`${state}_lines`]))
                    coverage.line(line, isHit);
                for (const jump of itemsOf(file[`${state}_branches`]))
                    coverage.item('branches', idAt(itemsOf(jump)[0], JSON.stringify(jump)), isHit);
            }
            coverage.sourceTotals(statedIn(file.summary));
        }
        return true;
    },
};
function statedIn(summary) {
    const counts = fieldsOf(summary);
    return {
        lines: countOf(counts.covered_lines, counts.num_statements),
        branches: countOf(counts.covered_branches, counts.num_branches),
    };
}

;// CONCATENATED MODULE: ./src/metrics/formats/coverage/go-profile.ts



const BLOCK = /^(.+):((\d+)\.\d+,\d+\.\d+) (\d{1,9}) (\d+)$/;
const goProfile = (found) => {
    let coverage;
    let source = '';
    return {
        read(line) {
            if (/^mode: (?:set|count|atomic)$/.test(line)) {
                coverage ??= found.coverage({ countsStatements: true });
                return true;
            }
            if (!coverage)
                return false;
            const [, path, range, firstLine, statements, hits] = BLOCK.exec(line) ?? [];
            if (path === undefined) {
                if (isStartOfBlock(line, source))
                    throw cutOff(`${(0,errors/* quoted */.TL)(line)} lacks its counts`);
                return false;
            }
            if (path !== source)
                coverage.source((source = path));
            const total = Number(statements);
            coverage.item('lines', idAt(firstLine, range), {
                covered: Number(hits) > 0 ? total : 0,
                total,
            });
            return true;
        },
        end() { },
    };
};
function isStartOfBlock(line, source) {
    return (line !== '' &&
        (source.startsWith(line) || /^[\w.~@+-]*\/\S*(?: \d+)?$|^\S+\.go:[\d., ]*$/.test(line)));
}

;// CONCATENATED MODULE: ./src/metrics/formats/coverage/istanbul-summary.ts


const istanbulSummary = {
    members(found) {
        let coverage;
        return (key, summary) => {
            const stated = byKind((kind) => {
                const { covered, total } = fieldsOf(fieldsOf(summary)[kind]);
                return countOf(covered, total);
            });
            const isOfFile = fieldsOf(fieldsOf(summary).statements).pct !== undefined && /[./\\]/.test(key);
            if (!stated.lines || !(coverage || key === 'total' || isOfFile))
                return false;
            coverage ??= found.coverage({ isSummary: true });
            if (key === 'total')
                coverage.totals(stated);
            else {
                coverage.source(key);
                coverage.sourceTotals(stated);
            }
            return true;
        };
    },
};

;// CONCATENATED MODULE: ./src/metrics/formats/coverage/istanbul.ts



const istanbul = {
    members(found) {
        let coverage;
        return (path, member) => {
            const file = fieldsOf(fieldsOf(member).data ?? member);
            if (!file.statementMap || !file.s)
                return false;
            addFile(path, file, (coverage ??= found.coverage()));
            return true;
        };
    },
};
const jestResults = {
    plainNames: /^num[A-Z]/,
    read(document, found) {
        const { numTotalTests, testResults, coverageMap } = fieldsOf(document);
        if (typeof numTotalTests !== 'number' || !Array.isArray(testResults))
            return false;
        const take = istanbul.members?.(found);
        for (const [path, member] of Object.entries(fieldsOf(coverageMap)))
            take?.(path, member);
        return true;
    },
};
function addFile(path, file, coverage) {
    const counts = { branches: noCount(), functions: noCount() };
    const add = (kind, location, name, hits) => {
        const { line, column } = startOf(location);
        coverage.item(kind, idAt(line, JSON.stringify([column, fieldsOf(location).end, name])), isHit(hits));
        addTo(counts[kind], { covered: Number(isHit(hits)), total: 1 });
    };
    coverage.source(path);
    for (const [key, hits] of Object.entries(fieldsOf(file.s))) {
        const { line } = startOf(fieldsOf(file.statementMap)[key]);
        if (line !== undefined)
            coverage.line(line, isHit(hits));
    }
    for (const [key, hits] of Object.entries(fieldsOf(file.f))) {
        const { decl, loc } = fieldsOf(fieldsOf(file.fnMap)[key]);
        add('functions', decl ?? loc, '', hits);
    }
    for (const [key, ways] of Object.entries(fieldsOf(file.b))) {
        const { loc, locations, type } = fieldsOf(fieldsOf(file.branchMap)[key]);
        itemsOf(ways).forEach((hits, way) => {
            add('branches', loc ?? itemsOf(locations)[0], `${textOf(type)} ${way}`, hits);
        });
    }
    coverage.sourceTotals(counts);
}
function startOf(location) {
    return fieldsOf(fieldsOf(location).start);
}
function isHit(hits) {
    return Number(hits) > 0;
}

;// CONCATENATED MODULE: ./src/metrics/formats/coverage/jacoco.ts


const KINDS = new Map([
    ['LINE', 'lines'],
    ['BRANCH', 'branches'],
    ['METHOD', 'functions'],
]);
const jacoco = {
    roots: ['report'],
    start(found) {
        const coverage = found.coverage();
        let [folder, className, method] = ['', '', 0];
        return {
            open(name, attributes, parents) {
                const ownName = attributes.name ?? '';
                if (name === 'package')
                    folder = ownName && `${ownName}/`;
                else if (name === 'sourcefile')
                    coverage.source(folder + ownName);
                else if (name === 'class') {
                    className = ownName;
                    coverage.source(attributes.sourcefilename === undefined ? ownName : folder + attributes.sourcefilename);
                }
                else if (name === 'method')
                    method = idAt(attributes.line, `${className}.${ownName}${attributes.desc ?? ''}`);
                else if (name === 'line') {
                    coverage.line(attributes.nr, Number(attributes.ci) > 0);
                    const branches = coveredAndMissed(attributes.cb, attributes.mb);
                    if (branches?.total)
                        coverage.item('branches', idAt(attributes.nr), branches);
                }
                else if (name === 'counter') {
                    const kind = KINDS.get(attributes.type);
                    if (kind && parents.length === 1)
                        coverage.totals({ [kind]: coveredAndMissed(attributes.covered, attributes.missed) });
                    else if (kind === 'functions' && parents.at(-1) === 'method')
                        coverage.item(kind, method, Number(attributes.covered) > 0);
                }
            },
        };
    },
};
function coveredAndMissed(covered, missed) {
    return countOf(covered, Number(covered) + Number(missed));
}

;// CONCATENATED MODULE: ./src/metrics/formats/coverage/lcov.ts




const TOTALS = { lines: ['LH', 'LF'], branches: ['BRH', 'BRF'], functions: ['FNH', 'FNF'] };
const COUNT = /^(?:-|-?\d+(?:\.\d+)?(?:e\+?\d+)?)$/i;
const lcov = (found) => {
    let coverage;
    let record;
    const refuseOpenRecord = () => {
        if (record)
            throw cutOff(`the record of ${(0,errors/* quoted */.TL)(record.source)} has no "end_of_record"`);
    };
    const read = (line) => {
        if (line.startsWith('SF:')) {
            refuseOpenRecord();
            record = new LcovRecord(line.slice(3), (coverage ??= found.coverage()));
        }
        else if (!record)
            return false;
        else if (line.startsWith('end_of_record')) {
            record.close();
            record = undefined;
            read(line.slice('end_of_record'.length));
        }
        else
            record.read(line);
        return true;
    };
    return { read, end: refuseOpenRecord };
};
class LcovRecord {
    source;
    coverage;
    totals = new Map();
    functions = [];
    calls = new Map();
    hasUnreachable = false;
    constructor(source, coverage) {
        this.source = source;
        this.coverage = coverage;
        coverage.source(source);
    }
    read(line) {
        const colon = line.indexOf(':');
        const [tag, value] = [line.slice(0, colon), line.slice(colon + 1)];
        const comma = value.indexOf(',');
        const [first, rest] = [value.slice(0, comma), value.slice(comma + 1)];
        const isHit = (count) => {
            if (comma > 0 && COUNT.test(count))
                return Number(count) > 0;
            throw new ReportProblem(`has the line ${(0,errors/* quoted */.TL)(line)}, which lacks its count. Check that it is whole`);
        };
        if (tag === 'DA')
            this.coverage.line(first, isHit(upToComma(rest)));
        else if (tag === 'BRDA') {
            const last = rest.lastIndexOf(',');
            if (/^[ef]?U/.test(rest))
                this.hasUnreachable = true;
            else
                this.coverage.item('branches', idAt(first, rest.slice(0, last)), isHit(rest.slice(last + 1)));
        }
        else if (tag === 'FN')
            this.functions.push({ name: rest.replace(/^\d+,/, ''), line: first });
        else if (tag === 'FNDA')
            this.callsOf(rest).push(isHit(first));
        else if (tag === 'FNL')
            this.functions.push({ name: first, line: upToComma(rest) });
        else if (tag === 'FNA')
            this.callsOf(first)[0] ||= isHit(upToComma(rest));
        else if (tag.length <= 3)
            this.totals.set(tag, value);
    }
    close() {
        const stated = byKind((kind) => countOf(this.totals.get(TOTALS[kind][0]), this.totals.get(TOTALS[kind][1])));
        if (this.hasUnreachable)
            stated.branches = undefined;
        const areInstances = (stated.functions?.total ?? Infinity) < this.functions.length;
        const onLine = new Map();
        for (const { name, line } of this.functions) {
            const before = areInstances ? 0 : (onLine.get(line) ?? 0);
            onLine.set(line, before + 1);
            this.coverage.item('functions', idAt(line, `${before}`), this.callsOf(name).shift() ?? false);
        }
        if (this.functions.length === 0)
            for (const [name, hits] of this.calls)
                this.coverage.item('functions', idAt(0, name), hits.includes(true));
        this.coverage.sourceTotals(stated);
    }
    callsOf(name) {
        const calls = this.calls.get(name) ?? [];
        this.calls.set(name, calls);
        return calls;
    }
}
function upToComma(text) {
    return text.includes(',') ? text.slice(0, text.indexOf(',')) : text;
}

;// CONCATENATED MODULE: ./src/metrics/formats/coverage/llvm-cov.ts



const MAX_LINES = 1_000_000;
const llvmCov = {
    read(document, found) {
        const { type, data } = fieldsOf(document);
        if (type !== 'llvm.coverage.json.export')
            return false;
        const { totals, files, functions } = fieldsOf(itemsOf(data)[0]);
        const sources = itemsOf(files).map(fieldsOf);
        const coverage = found.coverage({ isSummary: sources.some(({ segments }) => !segments) });
        const functionsIn = functionsByFile(functions);
        coverage.totals(llvm_cov_statedIn(totals));
        for (const { filename, segments, branches, summary } of sources) {
            coverage.source(textOf(filename));
            addLines(itemsOf(segments).map(segmentOf), coverage);
            for (const [line, column, endLine, endColumn, ...ways] of itemsOf(branches).map(itemsOf)) {
                for (const [way, hits] of ways.slice(0, 2).entries())
                    coverage.item('branches', idAt(line, JSON.stringify([column, endLine, endColumn, way])), Boolean(hits));
            }
            for (const [id, isHit] of functionsIn.get(filename) ?? [])
                coverage.item('functions', id, isHit);
            coverage.sourceTotals(llvm_cov_statedIn(summary));
        }
        return true;
    },
};
function llvm_cov_statedIn(summary) {
    return byKind((kind) => {
        const { covered, count } = fieldsOf(fieldsOf(summary)[kind]);
        return countOf(covered, count);
    });
}
function functionsByFile(functions) {
    const files = new Map();
    for (const { filenames, regions, count } of itemsOf(functions).map(fieldsOf)) {
        const [file] = itemsOf(filenames);
        const [line, column] = itemsOf(itemsOf(regions)[0]);
        const id = idAt(line, JSON.stringify([column]));
        const inFile = files.get(file) ?? new Map();
        files.set(file, inFile.set(id, Boolean(count) || inFile.get(id) === true));
    }
    return files;
}
function segmentOf(segment) {
    const [line, , count, hasCount, isEntry, isGap] = itemsOf(segment);
    return {
        line: lineNumber(line),
        isHit: Boolean(count),
        hasCount: Boolean(hasCount),
        startsRegion: Boolean(isEntry) && !isGap,
    };
}
function addLines(segments, coverage) {
    let next = 0;
    for (let line = segments[0]?.line ?? 0; next < segments.length && line < MAX_LINES; line++) {
        const first = next;
        while ((segments[next]?.line ?? Infinity) <= line)
            next++;
        const onLine = segments.slice(first, next);
        const isSkipped = onLine[0]?.startsRegion && !onLine[0].hasCount;
        const counted = [
            segments[first - 1],
            ...onLine.filter(({ startsRegion }) => startsRegion),
        ].filter((segment) => segment?.hasCount);
        if (!isSkipped && counted.length > 0)
            coverage.line(line, counted.some((segment) => segment?.isHit));
    }
}

;// CONCATENATED MODULE: ./src/metrics/formats/coverage/simplecov.ts



const simpleCov = {
    read(document, found) {
        const suites = [document, ...Object.values(fieldsOf(document))].map((suite) => Object.entries(fieldsOf(fieldsOf(suite).coverage)));
        const sources = suites.flat();
        if (sources.length === 0 ||
            !sources.every(([path, file]) => /[./\\]/.test(path) && linesOf(file)))
            return false;
        const coverage = found.coverage();
        for (const [path, ofPath] of (0,group_by/* groupBy */.$)(sources, ([path]) => path)) {
            const files = ofPath.map(([, file]) => file);
            coverage.source(path);
            simplecov_addLines(files.map((file) => linesOf(file) ?? []), coverage);
            for (const file of files)
                addBranches(fieldsOf(file).branches, coverage);
        }
        return true;
    },
};
function linesOf(file) {
    const lines = Array.isArray(file) ? file : fieldsOf(file).lines;
    return Array.isArray(lines) ? lines : undefined;
}
function simplecov_addLines(suites, coverage) {
    const length = suites.reduce((most, lines) => Math.max(most, lines.length), 0);
    for (let index = 0; index < length; index++) {
        const counts = suites.map((lines) => lines[index]).filter((count) => typeof count === 'number');
        const isHit = counts.some((count) => count > 0);
        if (isHit || counts.length === suites.length)
            coverage.line(index + 1, isHit);
    }
}
function addBranches(branches, coverage) {
    const add = (line, name, hits) => {
        if (typeof hits === 'number')
            coverage.item('branches', idAt(line, name), hits > 0);
    };
    for (const [key, branch] of Object.entries(fieldsOf(branches))) {
        if (Array.isArray(branches))
            add(fieldsOf(branch).start_line, key, fieldsOf(branch).coverage);
        else
            for (const [way, hits] of Object.entries(fieldsOf(branch)))
                add(key.split(',')[2], key + way, hits);
    }
}

;// CONCATENATED MODULE: ./src/metrics/formats/tests/go-test.ts




const EVENT = /^\{\s*"(?:Time|Action|ImportPath)"/;
const MAX_LINE = 1 << 12;
const OUTCOMES = new Map([
    ['pass', 'passed'],
    ['fail', 'failed'],
    ['skip', 'skipped'],
]);
const goTest = (found) => {
    let hasEvents = false;
    const samples = new Map();
    const packages = new Map();
    const packageOf = (name) => {
        const known = packages.get(name) ?? {
            results: new Map(),
            failedInRun: new Set(),
            isRunning: false,
            hasFailed: false,
            unfinishedLine: '',
        };
        packages.set(name, known);
        return known;
    };
    return {
        read(line) {
            const [, unbuilt] = /^FAIL\s+(\S+) \[(?:build|setup) failed\]$/.exec(line) ?? [];
            if (unbuilt !== undefined)
                packageOf(detached(unbuilt)).hasFailed = true;
            if (!EVENT.test(line))
                return false;
            const event = eventOn(line);
            if (!event && hasEvents)
                throw cutOff('an event is no whole line of JSON');
            if (typeof event?.Action !== 'string' || !(event.Package ?? event.Test ?? event.ImportPath))
                return false;
            hasEvents = true;
            if (event.Action.startsWith('build-'))
                return true;
            const goPackage = packageOf(textOf(event.Package));
            record(event, goPackage);
            readOutput(textOf(event.Output), goPackage, samples);
            return true;
        },
        end() {
            if (!hasEvents)
                return;
            if (samples.size > 0)
                found.add(goBenchMetrics(samples));
            const hasTests = [...packages.values()].some((ran) => ran.results.size > 0 || ran.hasFailed);
            const tests = hasTests || samples.size === 0 ? found.tests() : undefined;
            for (const [name, { results, isRunning, hasFailed }] of packages) {
                if (isRunning && name !== '')
                    throw cutOff(`the package ${(0,errors/* quoted */.TL)(name)} has no result`);
                for (const { outcome, seconds } of results.values()) {
                    tests?.count(outcome);
                    tests?.addTime(seconds);
                }
                if (hasFailed && ![...results.values()].some(({ outcome }) => outcome === 'failed'))
                    tests?.count('failed');
            }
        },
    };
};
function readOutput(output, goPackage, samples) {
    const lines = (goPackage.unfinishedLine + output).split('\n');
    goPackage.unfinishedLine = (lines.pop() ?? '').slice(0, MAX_LINE);
    for (const line of lines) {
        if (line.startsWith('goos: '))
            goPackage.benchmarks ??= new GoBenchOutput(samples);
        goPackage.benchmarks?.read(line.trim());
    }
}
function eventOn(line) {
    try {
        return fieldsOf(JSON.parse(line));
    }
    catch {
        return undefined;
    }
}
function record({ Action: action, Test: test, Elapsed: elapsed }, goPackage) {
    const outcome = OUTCOMES.get(action);
    goPackage.isRunning = outcome === undefined || test !== undefined;
    if (outcome === undefined)
        return;
    if (typeof test !== 'string') {
        goPackage.hasFailed = outcome === 'failed';
        for (const key of goPackage.hasFailed ? goPackage.failedInRun : [])
            goPackage.results.set(key, { outcome, seconds: goPackage.results.get(key)?.seconds ?? 0 });
        goPackage.failedInRun.clear();
        return;
    }
    const key = hash(test);
    if (outcome === 'failed')
        goPackage.failedInRun.add(key);
    goPackage.results.set(key, {
        outcome,
        seconds: typeof elapsed === 'number' && !test.includes('/') ? elapsed : 0,
    });
}

;// CONCATENATED MODULE: ./src/metrics/formats/tests/junit.ts
const NOT_RUN = /^(?:notrun|skipped|disabled|suppressed|ignored)$/i;
const NODE_TOTAL = /^ (fail|cancelled) (\d{1,6}) $/;
const junit = {
    roots: ['testsuites', 'testsuite'],
    start(found) {
        const tests = found.tests();
        const openCases = [];
        const nodeTotals = new Map();
        const openSuites = [];
        let explainedFailures = 0;
        return {
            open(name, { time = '', status = '', result = '', type }, parents) {
                const isFailure = name === 'failure' || name === 'error';
                const current = openCases.at(-1);
                if (name === 'testsuite')
                    openSuites.push(false);
                else if (name === 'testcase') {
                    if (!current)
                        tests.addTime(secondsOf(time));
                    openCases.push({
                        hasFailed: false,
                        isSkipped: NOT_RUN.test(status) || NOT_RUN.test(result),
                        isToDo: false,
                    });
                }
                else if (current && parents.at(-1) === 'testcase') {
                    current.hasFailed ||= isFailure;
                    current.isSkipped ||= name === 'skipped';
                    current.isToDo ||= name === 'skipped' && type === 'todo';
                }
                else if (isFailure && parents.at(-1) === 'testsuite') {
                    tests.count('failed');
                }
            },
            close(name) {
                if (name === 'testsuite' && openSuites.pop())
                    explainedFailures++;
                const ended = name === 'testcase' ? openCases.pop() : undefined;
                if (!ended)
                    return;
                const hasFailed = ended.hasFailed && !ended.isToDo;
                tests.count(hasFailed ? 'failed' : ended.isSkipped ? 'skipped' : 'passed');
                if (!hasFailed)
                    return;
                explainedFailures++;
                openSuites.fill(true);
            },
            comment(text) {
                const [, name, count] = NODE_TOTAL.exec(text) ?? [];
                if (name !== undefined)
                    nodeTotals.set(name, Number(count));
            },
            end() {
                const failures = [...nodeTotals.values()].reduce((sum, count) => sum + count, 0);
                for (let left = failures - explainedFailures; left > 0; left--)
                    tests.count('failed');
            },
        };
    },
};
function secondsOf(time) {
    return Number(time.includes('.') ? time.replaceAll(',', '') : time.replace(',', '.'));
}

;// CONCATENATED MODULE: ./src/metrics/formats/tests/trx.ts

const trx_FAILED = /^(?:Failed|Error|Timeout|Aborted|Disconnected)$/;
const PASSED = /^(?:Passed|PassedButRunAborted|Completed|Warning)$/;
const trx = {
    roots: ['TestRun'],
    start(found) {
        const tests = found.tests();
        const results = [];
        const openResults = [];
        const byId = new Map();
        let hasFailedRun = false;
        return {
            open(name, { outcome = 'Error', duration = '', executionId, parentExecutionId }) {
                if (name === 'ResultSummary')
                    hasFailedRun = trx_FAILED.test(outcome);
                if (name !== 'UnitTestResult')
                    return;
                const result = {
                    outcome: trx_FAILED.test(outcome) ? 'failed' : PASSED.test(outcome) ? 'passed' : 'skipped',
                    seconds: duration.split(':').reduce((sum, part) => sum * 60 + Number(part), 0),
                    outer: openResults.at(-1),
                    parentId: parentExecutionId ? hash(parentExecutionId) : undefined,
                };
                results.push(result);
                openResults.push(result);
                if (executionId && executionId !== parentExecutionId)
                    byId.set(hash(executionId), result);
            },
            close(name) {
                if (name === 'UnitTestResult')
                    openResults.pop();
            },
            end() {
                for (const { outcome, seconds, outer, parentId } of results) {
                    const parent = outer ?? byId.get(parentId);
                    if (parent) {
                        parent.hasRows = true;
                        parent.hasFailedRow ||= outcome === 'failed';
                    }
                    else {
                        tests.addTime(seconds);
                    }
                }
                for (const { outcome, hasRows, hasFailedRow } of results)
                    if (!hasRows || (outcome === 'failed' && !hasFailedRow))
                        tests.count(outcome);
                if (hasFailedRun && !results.some(({ outcome }) => outcome === 'failed'))
                    tests.count('failed');
            },
        };
    },
};

;// CONCATENATED MODULE: ./src/metrics/formats/known.ts























const LINE_FORMATS = [
    lcov,
    goProfile,
    goTest,
    goBench,
    cargoBench,
    criterion,
];
const XML_FORMATS = [clover, cobertura, jacoco, junit, trx];
const JSON_FORMATS = [
    istanbulSummary,
    istanbul,
    jestResults,
    coveragePy,
    simpleCov,
    llvmCov,
    googleBenchmark,
    pytestBenchmark,
    benchmarkDotNet,
    vitestBench,
    hyperfine,
    jmh,
    benchmarkList,
];

;// CONCATENATED MODULE: ./src/metrics/formats/refused.ts

const refusal = (name, remedy) => `is ${name}, which is not read. ${remedy}`;
const DOTNET_TESTS = 'Run "dotnet test --logger trx"';
const NUNIT = refusal('NUnit XML', DOTNET_TESTS);
const XUNIT = refusal('xUnit.net XML', DOTNET_TESTS);
const CATCH2 = refusal("Catch2's XML", 'Run it with "--reporter junit"');
const REFUSED_XML = new Map([
    ['CoverageSession', refusal('OpenCover XML', 'Have coverlet write "cobertura" or "lcov"')],
    ['test-run', NUNIT],
    ['test-results', NUNIT],
    ['assemblies', XUNIT],
    ['assembly', XUNIT],
    ['Catch', CATCH2],
    ['Catch2TestRun', CATCH2],
    [
        'testng-results',
        refusal("TestNG's own XML", 'Give the JUnit XML that it writes to junitreports/'),
    ],
]);
const LIST = '[{"name": "startup", "value": 12, "unit": "ms"}]';
function refusalOfLine(line) {
    if (/ x [\d,.]+ ops\/sec /.test(line))
        return refusal('the output of Benchmark.js', `Write its results as ${LIST}`);
    return undefined;
}
function refusalOfJson(document) {
    const { runs, version, $schema } = fieldsOf(document);
    const isSarif = /sarif/i.test(textOf($schema)) ||
        (typeof version === 'string' &&
            itemsOf(runs).some((run) => fieldsOf(fieldsOf(run).tool).driver));
    return isSarif
        ? refusal('SARIF', `Count its results with "jq '[.runs[].results[]] | length'", and give that as data`)
        : undefined;
}

;// CONCATENATED MODULE: ./src/metrics/formats/json.ts







const MAX_EXACT_LENGTH = 20_000_000;
const NOT_A_NUMBER = /(?<=[:,[]\s{0,40})-?(?:NaN|Infinity|nan|inf)(?=\s*[,}\]])/g;
function readJson({ text, firstLine }, report) {
    const document = parseLeniently(text);
    for (const format of JSON_FORMATS) {
        if (!format.read?.(document, report.findingsFor(format)))
            continue;
        report.addPlainNames(document, format.plainNames);
        return;
    }
    const refusal = refusalOfJson(document);
    if (refusal !== undefined)
        throw new ReportProblem(refusal);
    const metrics = exactNumbers(text, firstLine);
    const lists = listsWithNumbers(document, []).map(errors/* quoted */.TL);
    const named = lists.slice(0, 3).join(', ') + (lists.length > 3 ? ` and ${lists.length - 3} more` : '');
    const passedOver = `is no report that is known, and the numbers in ${named} were passed over, as a list gives them no names. Write them as [{"name": "startup", "value": 12, "unit": "ms"}]`;
    if (lists.length > 0 && metrics.length === 0)
        throw new ReportProblem(`holds no number with a name: it ${passedOver}`);
    if (lists.length > 0)
        report.warn(passedOver);
    report.add(metrics);
}
function parseLeniently(text) {
    for (const attempt of [() => text, () => text.replace(NOT_A_NUMBER, 'null')]) {
        try {
            return JSON.parse(attempt());
        }
        catch {
        }
    }
    return undefined;
}
function exactNumbers(text, firstLine) {
    if (text.length > MAX_EXACT_LENGTH)
        throw new ReportProblem('is JSON of more than 20 MB, and no report that is known. Pick out its numbers first');
    try {
        return (0,metric/* metricsIn */.dC)((0,json_format/* parseJson */.qF)(Buffer.from('\n'.repeat(firstLine - 1) + text), 'it'));
    }
    catch (error) {
        throw new ReportProblem(`${(0,errors/* messageOf */.bD)(error).replace(/^it |\.$/g, '')}. Correct it`);
    }
}
function listsWithNumbers(value, path) {
    if (Array.isArray(value))
        return hasNumber(value) ? [path.join('.')] : [];
    return Object.entries(fieldsOf(value)).flatMap(([key, item]) => listsWithNumbers(item, [...path, key]));
}
function hasNumber(value) {
    if (typeof value === 'string')
        return (0,decimal/* plainNumber */.k)(value) !== undefined;
    return typeof value === 'number' || Object.values(fieldsOf(value)).some(hasNumber);
}

// EXTERNAL MODULE: ./node_modules/saxes/saxes.js
var saxes = __webpack_require__(9800);
;// CONCATENATED MODULE: ./src/metrics/formats/xml.ts





const HARMLESS = /disallowed character|entity|the string "]]>"|must be at the start|version number/;
const MAX_DEPTH = 1000;
const [CDATA_START, CDATA_END] = ['<![CDATA[', ']]>'];
class DocumentEnded extends Error {
}
class XmlBlock {
    report;
    parser = new saxes/* SaxesParser */.wT();
    parents = [];
    root;
    reader;
    isStarted = false;
    fed = 0;
    isInCdata = false;
    held = '';
    constructor(report, firstLine) {
        this.report = report;
        const { parser, parents } = this;
        parser.on('error', ({ message }) => {
            if (HARMLESS.test(message))
                return;
            const cause = message.replace(/^\d+:\d+: |\.$/g, '').slice(0, 200);
            throw new ReportProblem(`is not valid XML, on line ${firstLine + parser.line - 1}: ${cause}. Check that it is whole`);
        });
        parser.on('xmldecl', () => (this.isStarted = true));
        parser.on('comment', (text) => {
            if (!this.isStarted)
                throw new DocumentEnded();
            this.reader?.comment?.(text);
        });
        parser.on('opentag', ({ name, attributes }) => {
            this.isStarted = true;
            if (this.root)
                this.open(name, attributes);
            else
                this.root = { name, attributes };
            if (parents.push(name) > MAX_DEPTH)
                throw new ReportProblem(`is nested more than ${MAX_DEPTH} levels deep. Flatten it`);
        });
        parser.on('closetag', ({ name }) => {
            parents.pop();
            parser.off('text');
            this.reader ??= this.startReader(undefined);
            this.reader.close?.(name);
            if (parents.length > 0)
                return;
            this.reader.end?.();
            throw new DocumentEnded();
        });
    }
    open(name, attributes) {
        const reader = (this.reader ??= this.startReader(name));
        reader.open(name, attributes, this.parents);
        if (reader.texts && Object.hasOwn(reader.texts, name))
            this.parser.on('text', (text) => reader.texts?.[name]?.(text));
    }
    startReader(child) {
        const { name = '', attributes = {} } = this.root ?? {};
        const format = XML_FORMATS.find(({ roots, firstChild = child }) => roots.includes(name) && firstChild === child);
        if (format)
            return format.start(this.report.findingsFor(format), attributes);
        throw new ReportProblem(REFUSED_XML.get(name) ??
            `is XML that starts with ${(0,errors/* quoted */.TL)(`<${name}>`)}. Have the tool write JUnit XML, Cobertura or lcov`);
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
            if (error instanceof DocumentEnded)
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

;// CONCATENATED MODULE: ./src/metrics/formats/scanner.ts






const scanner_MAX_LINE = 1 << 16;
const LINE = /[^\n]*\n?/y;
const XML_ROOTS = [...XML_FORMATS.flatMap(({ roots }) => roots), ...REFUSED_XML.keys()];
const XML_START = new RegExp(`^<(?:\\?xml|!DOCTYPE|!--|(?:${XML_ROOTS.join('|')})(?:[\\s>/]|$))`);
const JSON_START = /^(?:\{\s*(?:["}]|$)|\[\s*(?:[{\]]|$))/;
const BULKY_LISTS = JSON_FORMATS.flatMap(({ bulky }) => bulky ?? []);
const KNOWN = 'JSON, lcov, Cobertura or JUnit XML, or another of the reports that docs/reference/metrics.md lists';
class Scanner {
    report;
    readers;
    documents = [];
    block;
    refusal;
    isBlank = true;
    line = 1;
    pending = '';
    constructor(report) {
        this.report = report;
        this.readers = LINE_FORMATS.map((format) => format(report.findingsFor(format)));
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
            throw cutOff('its XML is not closed');
        if (this.block instanceof JsonBlock && this.block.isTaken)
            throw cutOff('its JSON is not closed');
        for (const reader of this.readers)
            reader.end();
        if (this.report.isKnown)
            return;
        if (this.refusal !== undefined)
            throw new ReportProblem(this.refusal);
        if (this.block)
            throw cutOff('its JSON is not closed');
        const [document, second] = this.documents;
        if (!document)
            throw new ReportProblem(this.isBlank
                ? 'is empty. Check that the tool ran'
                : `is no report that is known. Give ${KNOWN}`);
        if (second) {
            throw new ReportProblem(`holds several JSON values, from lines ${document.firstLine} and ${second.firstLine} on. Save the report alone`);
        }
        readJson(document, this.report);
    }
    readBlock(block, text) {
        const rest = block.write(text);
        this.line += text.slice(0, text.length - (rest?.length ?? 0)).split('\n').length - 1;
        if (rest === undefined)
            return undefined;
        if (block instanceof JsonBlock && block.isTaken)
            block.checkTakenWhole();
        this.block = undefined;
        return rest;
    }
    readLines(text) {
        LINE.lastIndex = 0;
        for (let match = LINE.exec(text); match; match = LINE.exec(text)) {
            const isWhole = match[0].endsWith('\n');
            if (!isWhole && match[0].length < scanner_MAX_LINE) {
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
        const { report } = this;
        if (this.readers.some((reader) => reader.read(line)))
            return undefined;
        if (XML_START.test(line))
            return new XmlBlock(report, this.line);
        if (!JSON_START.test(line)) {
            this.refusal ??= refusalOfLine(line);
            return undefined;
        }
        const takers = JSON_FORMATS.flatMap((format) => format.members?.(report.findingsFor(format)) ?? []);
        const document = new JsonBlock(this.line, (key, value) => takers.some((take) => take(key, value)), BULKY_LISTS);
        if (this.documents.length < 2)
            this.documents.push(document);
        return document;
    }
}

;// CONCATENATED MODULE: ./src/metrics/formats/tests/test-counts.ts

class TestCounts {
    counts = { total: 0, failed: 0, skipped: 0 };
    microseconds = 0;
    count(outcome) {
        this.counts.total++;
        if (outcome !== 'passed')
            this.counts[outcome]++;
    }
    addTime(seconds) {
        if (seconds > 0 && seconds < 1e9)
            this.microseconds += Math.round(seconds * 1e6);
    }
    metrics() {
        if (this.counts.total === 0)
            return [];
        return [
            ...Object.entries(this.counts).map(([name, count]) => (0,metric/* metric */.TH)(['tests', name], count)),
            (0,metric/* metric */.TH)(['tests', 'seconds'], this.microseconds / 1e6, 's'),
        ];
    }
}

;// CONCATENATED MODULE: ./src/metrics/formats/text-stream.ts

const MAX_REPORT_BYTES = 200 * 1024 * 1024;
const COLOUR = /\x1b(?:\[[0-9;?]{0,40}[A-Za-z]|\(B)/g;
const UNFINISHED_COLOUR = /\x1b(?:\[[0-9;?]{0,40}|\()?$/;
function checkReportSize(bytes) {
    if (bytes > MAX_REPORT_BYTES)
        throw new ReportProblem('is larger than 200 MB. Split it, or have the tool write a summary');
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
        throw new ReportProblem('is UTF-32, or not text. Save it as UTF-8');
    if (hex.startsWith('1f8b') || hex === '504b0304')
        throw new ReportProblem('is compressed. Unpack it first');
    if (hex.startsWith('efbbbf'))
        return 'utf-8';
    if (/^(?:fffe|..00..00)/.test(hex))
        return 'utf-16le';
    return /^(?:feff|00..00..)/.test(hex) ? 'utf-16be' : undefined;
}

;// CONCATENATED MODULE: ./src/metrics/formats/reports.ts









async function readReports(files, metrics, options = {}) {
    const { encoding = 'utf-8', checks = [], warn = () => { } } = options;
    const sums = { coverage: new CoverageModel(warn), tests: new TestCounts() };
    const isChecked = checks.length > 0 ? (name) => checks.some((names) => names(name)) : undefined;
    const reports = [];
    for (const file of files) {
        const report = new Report(sums, { ...file, warn, isChecked });
        await scan(file, report, encoding);
        for (const found of report.metrics)
            metrics.add(found, file.name);
        reports.push([file.name, report]);
    }
    const summed = { coverage: coverageMetrics(sums.coverage.count()), tests: sums.tests.metrics() };
    for (const family of ['coverage', 'tests']) {
        const [name] = reports.find(([, { families }]) => families.has(family)) ?? [];
        if (name === undefined)
            continue;
        if (summed[family].length === 0)
            throw withoutNumber(name);
        for (const found of summed[family])
            metrics.add(found, name);
    }
    addPlainNames(reports, metrics, checks);
}
async function scan({ name, size = 0, open }, report, encoding) {
    const scanner = new Scanner(report);
    try {
        checkReportSize(size);
        for await (const text of plainText(open(), encoding))
            scanner.write(text);
        scanner.end();
        if (report.families.size + report.metrics.length + report.plain.totals.length === 0)
            throw withoutNumber(name);
        const garbled = report.metrics
            .map((found) => [(0,metric/* nameOf */.Vb)(found), found.unit ?? []].flat().join(' in '))
            .find((label) => label.includes('\uFFFD'));
        if (garbled !== undefined)
            throw new ReportProblem(`has the name ${(0,errors/* quoted */.TL)(garbled)}, which is not valid ${encoding}. Save it as UTF-8, or set "encoding"`);
    }
    catch (error) {
        if (!(error instanceof ReportProblem))
            throw error;
        throw new errors/* NotesError */.uG('bad-input', `${name} ${error.message}.`);
    }
}
function addPlainNames(reports, metrics, checks) {
    const withTotals = reports.filter(([, { plain }]) => plain.totals.length > 0);
    const firstNames = withTotals.map(([, { plain }]) => plain.totals.map(metric/* nameOf */.Vb).sort()[0]);
    for (const [index, [name, { plain, families }]] of withTotals.entries()) {
        const isShard = families.size > 0 && firstNames.filter((first) => first === firstNames[index]).length > 1;
        if (isShard)
            plain.checked.push(...plain.totals);
        else
            for (const found of plain.totals)
                metrics.add(found, name);
    }
    const names = metrics.all.map(metric/* nameOf */.Vb);
    const unmatched = checks.filter((matches) => !names.some(matches));
    for (const [name, { plain }] of reports)
        for (const found of plain.checked)
            if (unmatched.some((matches) => matches((0,metric/* nameOf */.Vb)(found))))
                metrics.add(found, name);
}
function withoutNumber(name) {
    return new errors/* NotesError */.uG('bad-input', `${name} holds no number. Check that the tool had something to measure.`);
}

// EXTERNAL MODULE: ./src/notes/json-merge.ts
var json_merge = __webpack_require__(4782);
// EXTERNAL MODULE: ./src/commands/note-files.ts
var note_files = __webpack_require__(686);
;// CONCATENATED MODULE: ./src/commands/metrics/measure.ts
















async function measure(request) {
    const { folder, files, piped, sizes, messages, data, key } = request;
    if (!piped && files.length + sizes.length + messages.length + data.length === 0)
        return undefined;
    const set = new metric/* MetricSet */.JR();
    let document = new Map(request.buildInfo);
    for (const [source, object] of givenObjects(request)) {
        for (const value of (0,metric/* metricsIn */.dC)(object))
            set.add(value, source);
        document = (0,json_merge/* overlayJson */.bB)(document, object);
    }
    const inDocument = set.all.length;
    const paths = new Map((await (0,base_files/* findFiles */.lY)(folder, files)).map((path) => [(0,external_node_path_.resolve)(folder, path), path]));
    if (!request.allowsPipes)
        for (const [file, path] of paths)
            (0,note_files/* refusePipe */.zZ)({ file, path });
    const reports = [...paths].map(([file, path]) => ({
        ...reportFile(file, path),
        locate: sourceFinder((0,external_node_path_.dirname)(file), folder),
    }));
    if (piped)
        reports.push({ ...piped, locate: sourceFinder(folder, folder) });
    const prefix = key === undefined ? [] : [key];
    const checks = request.checks
        .map((check) => checkMatcher(check, key))
        .map((matches) => (name) => matches([...prefix, name].join('.')));
    await readReports(reports, set, {
        encoding: (0,encoding/* checkEncoding */.S)(request.encoding),
        checks,
        warn: request.warn,
    });
    for (const line of (0,operators/* statements */.Fn)(sizes))
        await addSize(set, folder, line);
    if (set.all.length === 0) {
        throw new errors/* NotesError */.uG('bad-input', 'There is no number to track: no value is a plain one, such as 12.5. Check that its variable is set, and leave units out.');
    }
    (0,metric/* withMetrics */.mt)(document, set.all.slice(inDocument));
    return {
        metrics: new Map(set.all.map((value) => [(0,metric/* nameOf */.Vb)({ path: [...prefix, ...value.path] }), value])),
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
            throw (0,base_files/* unreadable */.O$)(path, error);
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
    for (const path of isFile ? [pattern] : await (0,base_files/* matchFiles */.xo)(folder, pattern)) {
        const source = (0,external_node_fs_.createReadStream)((0,external_node_path_.resolve)(folder, path));
        await (0,promises_.pipeline)(source, (0,external_node_zlib_.createGzip)(), async (chunks) => {
            for await (const chunk of chunks)
                gzip += chunk.length;
        }).catch((error) => {
            throw (0,base_files/* unreadable */.O$)(path, error);
        });
        bytes += source.bytesRead;
    }
    for (const [kind, value] of Object.entries({ bytes, gzip }))
        set.add((0,metric/* metric */.TH)(['size', name, kind], value, 'B'), `The size ${(0,errors/* quoted */.TL)(line)}`);
}

// EXTERNAL MODULE: ./src/notes/limits.ts
var limits = __webpack_require__(7049);
// EXTERNAL MODULE: ./src/notes/text.ts
var notes_text = __webpack_require__(6502);
// EXTERNAL MODULE: ./src/store/change-job.ts
var change_job = __webpack_require__(9723);
;// CONCATENATED MODULE: ./src/commands/metrics/track.ts



const SUBJECT = "Notes added by 'gnotes track'";
async function track(store, { ref, holders, content }) {
    (0,limits/* checkNoteSize */.i7)(content.length, 'The text');
    const changes = holders.map((object) => ({
        kind: 'write',
        object,
        content,
        strategy: 'json',
        separator: notes_text/* DEFAULT_SEPARATOR */.W3,
        allowEmpty: false,
    }));
    const job = (0,change_job/* changeJob */.i)(new Map([[ref, changes]]), { subject: `${SUBJECT}\n` });
    const applied = await store.update(job);
    return { ...applied, result: applied.result.filter(({ object }) => object === holders[0]) };
}

;// CONCATENATED MODULE: ./src/commands/metrics/run.ts









async function runMetrics(store, request) {
    const { verb, ref, key, walk, baseline, revisions, warn } = request;
    const checks = parseChecks(request.checks);
    const measured = await measure({ ...request.sources, key, checks, warn });
    request.accept(measured);
    const withBaseline = (build) => baseline === undefined ? build : startingAt(baseline, build, revisions, warn);
    const [build, ...others] = await request.findBuilds();
    const builds = [withBaseline(build), ...others.map(withBaseline)];
    const { history } = revisions;
    const compared = { ref, builds, metrics: measured?.metrics, key, checks, walk, history };
    const comparison = await compare(store, compared);
    if (measured)
        reportRemark(build, request);
    await request.onCompared(comparison);
    if (verb === 'compare' || !measured)
        return { compared, comparison };
    const holders = await (0,placement/* holdersOfBuild */.Vx)(build, history);
    const keepsStored = build.files === 'assumed' && (await hasAnyOf(measured, store, ref, holders));
    if (holders.length === 0 || keepsStored)
        return { compared, comparison };
    try {
        const stored = await track(store, { ref, holders, content: measured.content });
        return { compared, comparison, stored };
    }
    catch (error) {
        if (!(0,errors/* hasCode */.up)(error, 'denied'))
            throw error;
        return { compared, comparison, denial: error };
    }
}
function reportRemark({ remark, files }, { verb, warn, notice }) {
    if (remark === undefined)
        return;
    if (files === 'assumed')
        warn(remark);
    else if (verb === 'track')
        (files === 'unknown' ? warn : notice)(remark);
}
async function hasAnyOf({ metrics }, store, ref, objects) {
    const { notes } = await (0,show/* show */.W)(store, { ref, objects });
    const names = notes.flatMap(({ content }) => [...(0,metric/* storedMetrics */.nU)(content).keys()]);
    return names.some((name) => metrics.has(name));
}

// EXTERNAL MODULE: ./src/git/transport/auth.ts
var auth = __webpack_require__(1570);
// EXTERNAL MODULE: ./src/github/build-info.ts
var build_info = __webpack_require__(1260);
// EXTERNAL MODULE: ./src/notes/fields.ts
var fields = __webpack_require__(4364);
// EXTERNAL MODULE: ./src/render/counts.ts
var counts = __webpack_require__(4626);
// EXTERNAL MODULE: ./src/render/markup.ts
var markup = __webpack_require__(5130);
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
const FEWEST_IN_SPARKLINE = 5;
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
    const share = baseline === 0 ? '' : ` (${formatShare(change, baseline)})`;
    return `${sign}${formatNumber(size, unit)}${share}`;
}
function formatShare(change, baseline) {
    return `${change > 0 ? '+' : '−'}${digits(100 * Math.abs(change / baseline), 2)}%`;
}
function sparkline(values, leastShare) {
    if (values.length < FEWEST_IN_SPARKLINE)
        return '';
    const [low, high] = [Math.min(...values) / 2, Math.max(...values) / 2];
    const height = Math.max(high - low, leastShare * Math.max(-low, high)) || 1;
    const level = (value) => Math.round(3.49 + (7 * (value / 2 - low / 2 - high / 2)) / height);
    return values.map((value) => BLOCKS.charAt(Math.max(level(value), 0))).join('');
}
function digits(value, significant) {
    const size = Math.abs(value);
    if (size >= 1e15 || (size < 1e-6 && size > 0))
        return value.toExponential(2);
    const rounded = size >= 10 ** significant ? Math.round(value) : Number(value.toPrecision(significant));
    const [whole = '', fraction] = `${Math.abs(rounded)}`.split('.');
    return `${value < 0 ? '−' : ''}${(0,counts/* grouped */.z)(whole)}${fraction ? `.${fraction}` : ''}`;
}

;// CONCATENATED MODULE: ./src/render/comparison/sections.ts


const MOST_OPEN = 10;
const NOISY_SHARE = 0.05;
const VALUES_OF_A_RANGE = 5;
function sections({ rows, baseline }) {
    const failed = byChange(rows.filter(isFailed));
    const others = byChange(rows.filter((row) => !isFailed(row)));
    const showsNew = rows.filter(isNew).length <= MOST_OPEN / (baseline ? 2 : 1);
    const mattering = others.filter((row) => (isNew(row) ? showsNew : matters(row)));
    const open = new Set([...failed, ...mattering].slice(0, MOST_OPEN));
    return { open: [...open], folded: [...failed, ...others].filter((row) => !open.has(row)) };
}
function foldedTitle({ open, folded }) {
    const failed = folded.filter(isFailed).length;
    if (folded.every((row) => row.change === 0) && failed === 0)
        return (0,counts/* counted */.h)(folded.length, 'unchanged metric');
    const title = (0,counts/* counted */.h)(folded.length, open.length > 0 ? 'more metric' : 'metric');
    return failed > 0 ? `${title}, of which ${(0,counts/* grouped */.z)(failed)} failed` : title;
}
function isFailed({ status }) {
    return status === 'failed';
}
function matters({ value, change, baseline, unit, history }) {
    if (value === undefined)
        return true;
    if (!change)
        return false;
    if (!isNoisy(unit) || !baseline)
        return true;
    const isUsual = history.length >= VALUES_OF_A_RANGE &&
        value >= Math.min(...history) &&
        value <= Math.max(...history);
    return !isUsual && Math.abs(change / baseline) >= NOISY_SHARE;
}
function byChange(rows) {
    const weight = ({ value, change, baseline }) => {
        if (change === undefined)
            return value === undefined ? Number.MAX_VALUE : Number.MIN_VALUE;
        return baseline ? Math.abs(change / baseline) : Math.abs(Math.sign(change));
    };
    return rows.toSorted((a, b) => weight(b) - weight(a));
}
function isNew({ value, change }) {
    return value !== undefined && change === undefined;
}

;// CONCATENATED MODULE: ./src/render/comparison/short-names.ts


const LONGEST_NAME = 200;
const LEAST_SAVING = 40;
const WHOLE_NAMES = { shared: undefined, of: printable };
function shortNames(names, key) {
    const families = (0,group_by/* groupBy */.$)(names, (name) => (0,metrics_names/* familyOf */.Ap)((0,metrics_names/* belowKey */.tK)(name, key) ?? name));
    const [best] = [...families.values()].map(sharedParts).sort((a, b) => b.saving - a.saving);
    if (!best || best.saving < LEAST_SAVING)
        return WHOLE_NAMES;
    const { members, start, end } = best;
    const mark = families.size > 1 ? '…' : '';
    return {
        shared: `${printable(start)}…${printable(end)}`,
        of: (name) => members.has(name)
            ? mark + printable(name.slice(start.length, name.length - end.length))
            : printable(name),
    };
}
function printable(text) {
    const cut = text.length > LONGEST_NAME ? `${text.slice(0, LONGEST_NAME)}…` : text;
    return cut.replace(/[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\u202a-\u202e\u2066-\u2069]/gu, '\uFFFD');
}
function sharedParts(names) {
    const [first = ''] = names;
    const starts = [...first.matchAll(/\.|\/|::| > /g)].map(({ 0: mark, index }) => first.slice(0, index + mark.length));
    const ending = /\.[^.]+$/.exec(first)?.[0] ?? '';
    const isLeft = (name, start, end) => name.startsWith(start) && name.endsWith(end) && name.length > start.length + end.length;
    const end = names.every((name) => isLeft(name, '', ending)) ? ending : '';
    const start = starts.findLast((one) => names.every((name) => isLeft(name, one, end))) ?? '';
    return {
        members: new Set(names),
        start,
        end,
        saving: (names.length - 1) * (start.length + end.length),
    };
}

;// CONCATENATED MODULE: ./src/render/comparison/unrounded.ts



const MOST_EXTRA_DIGITS = 10;
function unroundedNumber(check, row) {
    const { count, baselineCount, value = 0, change = 0 } = row;
    if (!check.differsIfRounded || !count)
        return undefined;
    if (!check.restsOnBaseline || !baselineCount)
        return `${formatDistinctly((0,share/* unroundedPercent */.y4)(count), value)}%`;
    const moved = (0,share/* unroundedPercent */.y4)(count) - (0,share/* unroundedPercent */.y4)(baselineCount);
    return `${moved > 0 ? '+' : ''}${formatDistinctly(moved, change)} pt`;
}
function unroundedReason(check, row) {
    const { count, baselineCount } = row;
    const number = unroundedNumber(check, row);
    if (number === undefined || !count)
        return undefined;
    const from = check.restsOnBaseline && baselineCount ? `${partOf(baselineCount)} to ` : '';
    return `${from}${partOf(count)} is ${number}`;
}
function partOf({ covered, total }) {
    return `${(0,counts/* grouped */.z)(covered)} of ${(0,counts/* grouped */.z)(total)}`;
}
function formatDistinctly(exact, rounded) {
    const shown = (number, more) => formatNumber(number, undefined, more);
    let more = 0;
    while (more < MOST_EXTRA_DIGITS && shown(exact, more) === shown(rounded, more))
        more++;
    return shown(exact, more);
}

;// CONCATENATED MODULE: ./src/render/comparison/cells.ts






const SPARKLINE_LENGTH = 10;
const SPARKLINE_SHARES = { noisy: 0.4, exact: 0.05 };
const COLUMNS = ['Metric', 'Change', 'Value', 'Baseline', 'Check', 'History'];
const NUMERIC = new Set(['Change', 'Value', 'Baseline']);
function cellsOf(row, names, mainBaseline) {
    const { name, value, unit, baseline, from } = row;
    const elsewhere = from && mainBaseline && from.object !== mainBaseline.object ? ` (${from.distance} back)` : '';
    const shownChecks = row.checks.filter(({ verdict }) => !isFailed(row) || verdict === 'failed');
    const share = SPARKLINE_SHARES[isNoisy(unit) ? 'noisy' : 'exact'];
    return {
        Metric: names.of(name),
        Change: printable(mainBaseline || value === undefined || row.otherUnit !== undefined ? changeOf(row) : ''),
        Value: value === undefined ? '' : printable(formatNumber(value, unit)),
        Baseline: baseline === undefined
            ? ''
            : printable(value === undefined ? formatNumber(baseline, unit) : besideValue(baseline, unit)) + elsewhere,
        Check: printable(shownChecks.map((check) => checkOf(check, row)).join(', ')),
        History: value === undefined ? '' : sparkline([...row.history, value].slice(-SPARKLINE_LENGTH), share),
    };
}
function columnsOf(cells) {
    return COLUMNS.filter((column) => cells.some((row) => row[column] !== ''));
}
function shortChange({ change, baseline, unit }) {
    return change && baseline && unit !== '%'
        ? formatShare(change, baseline)
        : formatChange(change ?? 0, baseline ?? 0, unit);
}
function changeOf(row) {
    const { value, change, otherUnit } = row;
    if (value === undefined)
        return 'gone';
    if (change !== undefined)
        return shortChange(row);
    return otherUnit === undefined ? 'new' : `was ${otherUnit ? `in ${otherUnit}` : 'without a unit'}`;
}
function checkOf(check, row) {
    const { rule, verdict, noise } = check;
    const { unit, history } = row;
    const unrounded = unroundedNumber(check, row);
    if (unrounded !== undefined)
        return `${rule} (${unrounded})`;
    if (noise?.limit !== undefined)
        return `noise ${noise.direction === 'rise' ? '≤' : '≥'} ${besideValue(noise.limit, unit)}`;
    if (noise)
        return `noise: ${history.length} of ${metrics_noise/* SHORTEST_HISTORY */.If} values`;
    return verdict === 'no-baseline' ? `${rule} (no baseline)` : rule;
}
function besideValue(number, unit) {
    return formatNumber(number, unit).replace(/(?<=[sB])\/(?:op|iter)$/, '');
}

;// CONCATENATED MODULE: ./src/metrics/partial-runs.ts
const SMALLEST_USUAL_SHARE = 0.7;
const FEWEST_UNUSUAL_LINES = 50;
function countsOtherLines({ name, count, baselineCount }) {
    if (!count || !baselineCount || !/(?:^|\.)coverage\.lines$/.test(name))
        return false;
    const fewer = Math.min(count.total, baselineCount.total);
    const more = Math.max(count.total, baselineCount.total);
    return fewer < more * SMALLEST_USUAL_SHARE && more - fewer >= FEWEST_UNUSUAL_LINES;
}
function passingWithoutTests(rows) {
    const valueOf = (name) => rows.find((row) => row.name === name)?.value;
    return rows.filter(({ name, status }) => {
        if (status !== 'passed' || !/(?:^|\.)tests\.failed$/.test(name))
            return false;
        const family = name.slice(0, -'failed'.length);
        return valueOf(`${family}total`) === (valueOf(`${family}skipped`) ?? 0);
    });
}

;// CONCATENATED MODULE: ./src/render/comparison/baseline.ts

function describeBaseline(comparison, commit) {
    const { rows, baseline, search } = comparison;
    if (!baseline) {
        if (rows.some(({ otherUnit }) => otherUnit !== undefined))
            return 'No baseline, as the earlier values have another unit.';
        return describeLack(search, commit);
    }
    const guess = search?.isGuess ? ' (a guess)' : '';
    const used = `Baseline: ${commit(baseline.object)}${guess}, ${(0,counts/* counted */.h)(baseline.distance, 'commit')} back`;
    if (search?.wanted !== undefined && !search.equivalents.includes(baseline.object))
        return `${used}, as ${commit(search.wanted)} lacks these numbers so far. The change includes the commits between them.`;
    const older = rows.filter(({ from }) => from && from.object !== baseline.object).length;
    return older > 0
        ? `${used}, which lacks ${(0,counts/* counted */.h)(older, 'metric')}; older commits stand in.`
        : `${used}.`;
}
function describeLack(search, commit) {
    if (search?.wanted === undefined)
        return 'No baseline yet.';
    const { wanted, relation, reachedLimit } = search;
    if (reachedLimit !== undefined) {
        const searched = `${(0,counts/* counted */.h)(reachedLimit, 'commit')} from ${commit(wanted)} back`;
        return `No baseline in the ${searched}. If an older commit has these numbers, raise "walk".`;
    }
    return relation === 'same-branch'
        ? 'No baseline yet.'
        : `No baseline yet: ${commit(wanted)} lacks these numbers, so track the base branch too.`;
}
function doubtAboutBaseline({ rows, baseline, search }, commit) {
    if (!baseline || search?.wanted === undefined)
        return undefined;
    const wanted = commit(search.wanted);
    if (search.isGuess) {
        return (`The comparison may be wrong: the test merge that was measured is no longer known, so its base is guessed to be ${wanted}. ` +
            'Set "baseline" to the commit that it was built on, or run the checks of the pull request again.');
    }
    const [older] = rows.flatMap(({ from, checks }) => {
        const isJudged = checks.some(({ restsOnBaseline }) => restsOnBaseline);
        return from && isJudged && !search.equivalents.includes(from.object) ? from : [];
    });
    if (!older)
        return undefined;
    const cause = search.relation === 'merge-queue'
        ? 'as when it is the entry ahead in the merge queue and its run has not ended'
        : 'as when its run has failed, was skipped or has not ended';
    return (`The verdict may be wrong: ${wanted} lacks these numbers, ${cause}. ` +
        `The checks compare with ${commit(older.object)}, so they also judge the commits between the two. ` +
        `Run this job again once ${wanted} has its numbers.`);
}

;// CONCATENATED MODULE: ./src/render/comparison/doubts.ts





const MOST_NAMED = 3;
function doubtsOf(comparison, style) {
    const { rows, assumption } = comparison;
    const doubts = [
        ['other files may have been measured', assumption && style.sentence(assumption)],
        ['a checked metric is gone', describeGone(goneChecked(comparison), style)],
        ['the baseline may be the wrong commit', doubtAboutBaseline(comparison, style.commit)],
        ['a run may be partial', describeOtherLines(rows, style)],
        ["the baseline's tests failed", describeFailedBaseline(rows, style)],
        ['tests failed', describeFailedRun(rows, style)],
        ['no test ran', describeNoTests(rows, style)],
        ['a unit has changed', describeOtherUnit(rows, style)],
    ];
    return doubts.flatMap(([brief, text]) => (text ? { brief, text } : []));
}
function namesOf(rows, style) {
    const names = rows.slice(0, MOST_NAMED).map(({ name }) => style.name(name));
    const more = rows.length - names.length;
    return names.join(', ') + (more > 0 ? ` and ${(0,counts/* grouped */.z)(more)} more` : '');
}
function describeGone(gone, style) {
    if (gone.length === 0)
        return undefined;
    return `Not checked, as this run lacks what the baseline has: ${namesOf(gone, style)}. Check that the tool ran to its end.`;
}
function describeOtherLines(rows, style) {
    const [first, ...others] = rows.filter(countsOtherLines);
    if (!first?.count || !first.baselineCount)
        return undefined;
    const [now, before] = [first.count.total, first.baselineCount.total];
    const likewise = others.length > 0 ? ` The counts also differ for ${namesOf(others, style)}.` : '';
    return (`The change in coverage may mislead: ${style.name(first.name)} counts ${(0,counts/* counted */.h)(now, 'line')}, and its baseline ${(0,counts/* grouped */.z)(before)}.${likewise} ` +
        `Unless that much code was ${now < before ? 'removed, check that this run' : "added, check that the baseline's run"} had all of its reports.`);
}
function describeFailedBaseline(rows, style) {
    const affected = rows.filter(({ baselineFailedTests = 0 }) => baselineFailedTests > 0);
    const [first] = affected;
    if (!first?.from)
        return undefined;
    return (`The baseline may be too low for ${namesOf(affected, style)}: ${(0,counts/* counted */.h)(first.baselineFailedTests ?? 0, 'test')} failed on ${style.commit(first.from.object)}. ` +
        'Run that commit\'s job again, or set "baseline" to a commit whose tests passed.');
}
function describeFailedRun(rows, style) {
    const affected = rows.filter((row) => (row.failedTests ?? 0) > 0 && (isFailed(row) || (row.change ?? 0) < 0));
    const [first] = affected;
    if (!first)
        return undefined;
    return `The value may be too low for ${namesOf(affected, style)}: ${(0,counts/* counted */.h)(first.failedTests ?? 0, 'test')} failed in this run. Mend the tests first.`;
}
function describeNoTests(rows, style) {
    const affected = passingWithoutTests(rows);
    if (affected.length === 0)
        return undefined;
    return `No test ran, so nothing could fail for ${namesOf(affected, style)}. Check what selects or skips the tests.`;
}
function describeOtherUnit(rows, style) {
    const affected = rows.filter(({ otherUnit, checks }) => otherUnit !== undefined && checks.some(({ verdict }) => verdict === 'no-baseline'));
    if (affected.length === 0)
        return undefined;
    return `Not compared, as the baseline has another unit: ${namesOf(affected, style)}. Judge this change yourself, or go back to that unit.`;
}

;// CONCATENATED MODULE: ./src/render/comparison/verdict.ts









const PLAIN = {
    escape: (text) => text,
    strong: (text) => text,
    commit: (id) => id.slice(0, 12),
    names: WHOLE_NAMES,
    mostNamed: 3,
};
const PLAIN_DOUBTS = {
    name: errors/* quoted */.TL,
    commit: PLAIN.commit,
    sentence: PLAIN.escape,
};
function verdict(comparison, style) {
    const { rows } = comparison;
    if (rows.length === 0)
        return 'There are no metrics.';
    const gone = goneChecked(comparison).length;
    const [doubt] = style.showsWarnings ? [] : doubtsOf(comparison, PLAIN_DOUBTS);
    return [
        ...(doubt ? [`In doubt: ${doubt.brief}.`] : []),
        ...outcome(comparison, style),
        ...(gone > 0
            ? [style.strong(`${(0,counts/* counted */.h)(gone, 'checked metric')} ${gone === 1 ? 'is' : 'are'} gone.`)]
            : []),
        describeBaseline(comparison, style.commit),
    ].join(' ');
}
function outcome(comparison, style) {
    const { rows } = comparison;
    const checks = rows
        .flatMap((row) => row.checks.map(({ verdict }) => ({ verdict, row })))
        .filter(({ verdict }) => verdict !== 'gone');
    const failed = checks.filter(({ verdict }) => verdict === 'failed').length;
    if (failed > 0) {
        const lead = style.strong(`${(0,counts/* grouped */.z)(failed)} of ${(0,counts/* counted */.h)(checks.length, 'check')} failed:`);
        return [`${lead} ${listed(rows.filter(isFailed), style)}.`];
    }
    const undecided = checks.filter(({ verdict }) => verdict === 'no-baseline');
    const lack = undecided.some(({ row }) => row.baseline !== undefined)
        ? 'too little history'
        : 'no baseline';
    const passed = undecided.length > 0
        ? `No check failed; ${(0,counts/* grouped */.z)(undecided.length)} had ${lack}.`
        : `${(0,counts/* counted */.h)(checks.length, 'check')} passed.`;
    return [
        ...(checks.length > 0 ? [style.strong(passed)] : []),
        `${describeMovement(comparison, style)}.`,
    ];
}
function describeMovement({ rows, baseline }, style) {
    const all = (0,counts/* counted */.h)(rows.length, 'metric');
    if (!baseline)
        return rows.length <= style.mostNamed ? listed(rows, style) : `Measured ${all}`;
    const moved = rows.filter(matters);
    if (moved.length > 0)
        return `${(0,counts/* grouped */.z)(moved.length)} of ${all} changed: ${listed(moved, style)}`;
    const added = rows.filter(({ change }) => change === undefined).length;
    const state = rows.some(({ change }) => change) ? 'with no notable change' : 'unchanged';
    return added > 0
        ? `${(0,counts/* counted */.h)(rows.length - added, 'metric')}, ${state}, and ${(0,counts/* grouped */.z)(added)} new`
        : `${all}, ${state}`;
}
function listed(rows, style) {
    const items = byChange(rows)
        .slice(0, style.mostNamed)
        .map((row) => describe(row, style));
    const more = rows.length - items.length;
    return items.join('; ') + (more > 0 ? `; and ${(0,counts/* grouped */.z)(more)} more` : '');
}
function describe(row, { escape, names }) {
    const { Metric: name, Value: value } = cellsOf(row, names, undefined);
    if (row.value === undefined)
        return `${escape(name)} is gone`;
    const moved = row.change ? ` (${printable(shortChange(row))})` : '';
    const broken = row.checks
        .filter((check) => check.verdict === 'failed')
        .map((check) => {
        const reason = unroundedReason(check, row);
        return escape(check.rule) + (reason === undefined ? '' : ` (${reason})`);
    });
    return `${escape(name)} is ${escape(value + moved)}${broken.length > 0 ? ` and fails ${broken.join(' and ')}` : ''}`;
}

// EXTERNAL MODULE: ./node_modules/get-east-asian-width/index.js + 3 modules
var get_east_asian_width = __webpack_require__(5322);
;// CONCATENATED MODULE: ./src/render/comparison/widths.ts

const WORDS = /^.+(?:[ ./:_-]|\p{Ll}(?=\p{Lu}))/u;
function widthOf(text) {
    let width = 0;
    for (const character of text.replace(/[\p{Mn}\p{Cf}]/gu, ''))
        width += (0,get_east_asian_width/* eastAsianWidth */.Q1)(character.codePointAt(0) ?? 0);
    return width;
}
function piecesOf(name, most) {
    if (widthOf(name) <= most)
        return [name];
    let fitting = '';
    for (const character of name) {
        if (widthOf(fitting + character) > most)
            break;
        fitting += character;
    }
    const piece = WORDS.exec(fitting)?.[0] ?? fitting;
    return [piece, ...piecesOf(name.slice(piece.length), most)];
}

;// CONCATENATED MODULE: ./src/render/comparison/markup.ts








const MARKS = { failed: '❌', worse: '🔶', better: '🟢' };
const WARNING_MARK = '⚠️';
const FRAME_BYTES = 1500;
const LONGEST_PIECE = 22;
function comparisonMarkup(comparison, { repositoryUrl, maxBytes, title }) {
    const { rows, baseline } = comparison;
    const names = shortNames(rows.map(({ name }) => name), title);
    const commit = (id) => (0,markup/* commitLink */.wn)(repositoryUrl, id);
    const doubts = doubtsOf(comparison, {
        name: (name) => breakable(printable(name)),
        commit,
        sentence: markup/* escapeHtml */.ZD,
    });
    const line = verdict(comparison, {
        escape: (text) => escapeCell(text).replace(/(?<=\d) (?=\p{L})/gu, '\u00a0'),
        strong: (text) => `<b>${text}</b>`,
        commit,
        names,
        mostNamed: 1,
        showsWarnings: true,
    });
    const mark = comparison.passed && doubts.length > 0 ? WARNING_MARK : markOfVerdict(comparison);
    const head = [
        (0,markup/* paragraph */.FY)(`${mark} ${title === undefined ? '' : `${(0,markup/* code */.aY)(title)}: `}${line}`),
        ...doubts.map(({ text }) => `<blockquote>${(0,markup/* paragraph */.FY)(`<b>Warning:</b> ${text}`)}</blockquote>`),
    ].join('\n\n');
    const cells = new Map(rows.map((row) => [row, cellsOf(row, names, baseline)]));
    const [onlyCheck, otherCheck] = new Set([...cells.values()].map(({ Check }) => Check));
    const sharedCheck = rows.length > 1 && otherCheck === undefined ? onlyCheck : undefined;
    const legend = legendOf(rows, names.shared, sharedCheck);
    let room = maxBytes - FRAME_BYTES - Buffer.byteLength(head + legend);
    let omitted = 0;
    const table = (shown) => {
        const columns = columnsOf(shown.flatMap((row) => cells.get(row) ?? [])).filter((column) => column !== 'Check' || !sharedCheck);
        const lines = shown.flatMap((row) => {
            const html = rowMarkup(row, cells.get(row), columns);
            room -= Buffer.byteLength(html) + 1;
            omitted += room < 0 ? 1 : 0;
            return room < 0 ? [] : [html];
        });
        const heads = columns.map((name) => `<th align="${NUMERIC.has(name) ? 'right' : 'left'}">${name}</th>`);
        return lines.length === 0
            ? ''
            : ['<table>', `<tr>${heads.join('')}</tr>`, ...lines, '</table>'].join('\n');
    };
    const parts = sections(comparison);
    const [openTable, foldedTable] = [table(parts.open), table(parts.folded)];
    const omission = omitted > 0
        ? (0,markup/* paragraph */.FY)(`<em>${(0,counts/* counted */.h)(omitted, 'metric')} did not fit here. Set ${(0,markup/* code */.aY)('output-file')} to get all.</em>`)
        : '';
    const details = foldedTable &&
        (0,markup/* folded */.TM)(foldedTitle(parts), [foldedTable, openTable ? '' : legend, omission].filter(Boolean).join('\n'));
    return `${[head, openTable, openTable && legend, details || omission].filter(Boolean).join('\n\n')}\n`;
}
function asOf(repositoryUrl, commit) {
    return (0,markup/* paragraph */.FY)(`<sub>As of ${(0,markup/* commitLink */.wn)(repositoryUrl, commit)}</sub>`);
}
function markOfVerdict(comparison) {
    const verdicts = comparison.rows.flatMap(({ checks }) => checks.map((check) => check.verdict));
    if (!comparison.passed)
        return MARKS.failed;
    return verdicts.includes('passed') ? '✅' : '📊';
}
function markOf(row) {
    return isFailed(row) ? 'failed' : row.trend;
}
function legendOf(rows, sharedName, sharedCheck) {
    const used = new Set(rows.map(markOf));
    const parts = [
        ...Object.entries(MARKS).flatMap(([word, mark]) => used.has(word) ? `${mark} ${word}` : []),
        ...(sharedCheck ? [`checked by ${(0,markup/* code */.aY)(sharedCheck)}`] : []),
        ...(sharedName === undefined ? [] : [`names are short for ${(0,markup/* code */.aY)(sharedName)}`]),
    ];
    return parts.length > 0 ? (0,markup/* paragraph */.FY)(`<sub>${parts.join(' · ')}</sub>`) : '';
}
function rowMarkup(row, cells, columns) {
    const kind = markOf(row);
    const marked = columns.includes('Change') ? 'Change' : 'Value';
    const shown = columns.map((column) => {
        const text = cells[column];
        if (column === 'Metric')
            return `<td>${breakable(text)}</td>`;
        if (column === 'History')
            return `<td><sub>${text}</sub></td>`;
        if (column === 'Check')
            return `<td>${text
                .split(', ')
                .filter(Boolean)
                .map((rule) => unbroken(escapeCell(rule)))
                .join('<br>')}</td>`;
        const number = column === marked && kind === 'failed' ? `<b>${escapeCell(text)}</b>` : escapeCell(text);
        return `<td align="right">${unbroken(column === marked && kind ? `${number} ${MARKS[kind]}` : number)}</td>`;
    });
    return `<tr>${shown.join('')}</tr>`;
}
function unbroken(html) {
    return html.replaceAll(' ', '\u00a0');
}
function breakable(name) {
    return (0,markup/* code */.aY)(piecesOf(name, LONGEST_PIECE)
        .join('\u200b')
        .replace(/(?<=[ -])\u200b/g, ''));
}
function escapeCell(text) {
    const isNumber = /^(?:new|gone|(?:[\d\s,%()±+−≤≥]|\.\d|\b(?:[nµm]?s|[kMG]?B|pt|back|ops?|iter|allocs|of|values)\b|µs|noise:?|\/)*)$/.test(text);
    return isNumber ? (0,markup/* escapeHtml */.ZD)(text) : (0,markup/* code */.aY)(text);
}

;// CONCATENATED MODULE: ./src/render/comparison/text.ts





const MOST_FOLDED_ROWS_PRINTED = 10;
const GAP = '  ';
const DISPENSABLE = ['History', 'Baseline'];
const SHORTEST_NAME = 12;
function comparisonText(comparison, { showsAll = false, width = Infinity, key } = {}) {
    const { open, folded } = sections(comparison);
    const parts = open.length > 0
        ? { open, folded }
        : {
            open: folded.slice(0, MOST_FOLDED_ROWS_PRINTED),
            folded: folded.slice(MOST_FOLDED_ROWS_PRINTED),
        };
    const isWhole = showsAll || parts.folded.length <= MOST_FOLDED_ROWS_PRINTED;
    const rows = isWhole ? [...parts.open, ...parts.folded] : parts.open;
    const names = width === Infinity
        ? WHOLE_NAMES
        : shortNames(comparison.rows.map(({ name }) => name), key);
    const cells = rows.map((row) => cellsOf(row, names, comparison.baseline));
    return [
        ...wrapped(verdict(comparison, { ...PLAIN, names, showsWarnings: true }), width),
        ...(rows.length > 0 ? ['', ...table(rows.map(text_markOf), cells, width)] : []),
        ...(isWhole ? [] : [`And ${foldedTitle(parts)}.`]),
        ...(names.shared === undefined ? [] : wrapped(`Names are short for ${names.shared}`, width)),
    ];
}
function text_markOf({ status, trend }) {
    return status === 'failed' ? 'FAIL' : (trend ?? (status === 'passed' ? 'ok' : ''));
}
function table(marks, cells, width) {
    const lead = marks.some(Boolean) ? [aligned(['', ...marks], false)] : [];
    const textsOf = (name) => [name, ...cells.map((row) => row[name])];
    const columns = new Map(columnsOf(cells).map((name) => [name, aligned(textsOf(name), NUMERIC.has(name))]));
    const lineAt = (line) => [...lead, ...columns.values()].map((column) => column[line]).join(GAP);
    const excess = () => Math.max(widthOf(lineAt(0)) - width, 0);
    for (const name of DISPENSABLE)
        if (excess() > 0)
            columns.delete(name);
    const room = Math.max(widest(textsOf('Metric')) - excess(), SHORTEST_NAME);
    const names = textsOf('Metric').map((name) => piecesOf(name, room));
    columns.set('Metric', aligned(names.map(([first = '']) => first), false));
    const indent = lead.map(([head = '']) => head + GAP).join('');
    return names.flatMap(([, ...rest], line) => [lineAt(line), ...rest.map((piece) => indent + piece)].map((text) => text.trimEnd()));
}
function widest(texts) {
    return texts.reduce((most, text) => Math.max(most, widthOf(text)), 0);
}
function aligned(texts, isRight) {
    const width = widest(texts);
    return texts.map((text) => {
        const padding = ' '.repeat(width - widthOf(text));
        return isRight ? padding + text : text + padding;
    });
}
function wrapped(text, width) {
    const lines = [];
    for (const word of text.split(/(?<!\d) | (?=\()/)) {
        const last = lines.at(-1);
        if (last === undefined || widthOf(`${last} ${word}`) > width)
            lines.push(word);
        else
            lines[lines.length - 1] = `${last} ${word}`;
    }
    return lines;
}

;// CONCATENATED MODULE: ./src/render/comparison/warnings.ts


function warningsOf(comparison) {
    return doubtsOf({ ...comparison, assumption: undefined }, PLAIN_DOUBTS).map(({ text }) => text);
}

// EXTERNAL MODULE: ./src/action/builds.ts + 1 modules
var builds = __webpack_require__(8321);
// EXTERNAL MODULE: ./src/action/changes-result.ts + 1 modules
var changes_result = __webpack_require__(8771);
// EXTERNAL MODULE: ./src/action/denial.ts
var action_denial = __webpack_require__(2075);
// EXTERNAL MODULE: ./src/action/log.ts
var log = __webpack_require__(8592);
// EXTERNAL MODULE: ./src/base/turns.ts
var base_turns = __webpack_require__(6213);
// EXTERNAL MODULE: ./src/action/showing/comments.ts
var comments = __webpack_require__(7322);
// EXTERNAL MODULE: ./src/action/showing/latest.ts
var latest = __webpack_require__(1355);
// EXTERNAL MODULE: ./src/action/showing/status.ts
var showing_status = __webpack_require__(682);
;// CONCATENATED MODULE: ./src/action/showing/compared.ts











async function showCompared(compared, run) {
    const { inputs, deadline } = run;
    if (!inputs.status && !inputs.comment)
        return;
    if (compared.stored?.changed)
        deadline.windDown();
    const turns = new base_turns/* Turns */.P(deadline);
    await Promise.all([
        inputs.status && turns.take(() => setVerdict(compared, run)),
        inputs.comment && turns.take(() => commentWithTable(compared, run)),
    ]);
}
function setVerdict({ request, comparison }, run) {
    const { ref, key, builds } = request;
    const hasFailed = !comparison.passed && run.inputs.onFailedCheck === 'fail';
    const names = shortNames(comparison.rows.map(({ name }) => name), key);
    const describe = () => verdict(comparison, { ...PLAIN, names, mostNamed: 1 });
    return (0,showing_status/* setStatuses */.B)([builds[0].shownCommit], { ref, state: hasFailed ? 'failure' : 'success', describe }, run);
}
async function commentWithTable(compared, run) {
    const { inputs, projectUrl } = run;
    const { request, comparison } = compared;
    const { ref, key, builds } = request;
    const [{ shownCommit }] = builds;
    const table = (shown) => comparisonMarkup(shown, {
        repositoryUrl: projectUrl,
        maxBytes: markup/* MAX_COMMENT_BYTES */.pJ,
        title: shown === comparison ? key : undefined,
    });
    if (inputs.comment === 'commit') {
        const body = wholeNoteBody(compared, table, run);
        const comment = {
            name: (0,comments/* nameOfNote */.x9)(ref),
            body,
            asOf: compared.stored?.objects ? undefined : run.deadline.startedAt,
        };
        await (0,comments/* commentOnCommits */.fi)([shownCommit], () => comment, run);
    }
    else {
        const isOptional = inputs.comment === 'on-failure' && comparison.passed;
        const body = () => `${table(comparison)}\n${asOf(projectUrl, shownCommit)}\n`;
        const names = (0,comments/* namesOfStep */.Y1)(['metrics', ref], run, traitsOfStep(compared, run));
        await (0,comments/* commentOnPull */.iq)({ ...names, isOptional, body }, run);
    }
}
function traitsOfStep({ request }, { inputs }) {
    const hasReports = inputs.files.length + inputs.sizes.length > 0;
    const names = hasReports ? [] : (request.metrics?.keys() ?? []);
    return [...inputs.files, ...inputs.sizes, ...inputs.checks, ...names];
}
function wholeNoteBody({ request, comparison, stored }, table, run) {
    const { store } = run;
    let shown = { metrics: request.metrics, comparison };
    return async () => {
        if (!stored?.objects)
            return table(comparison);
        const [note] = await (0,latest/* latestNotes */.V)(run, { ref: request.ref, objects: stored.objects }, stored);
        const metrics = (0,metric/* storedMetrics */.nU)(note?.content ?? notes_text/* EMPTY */.wg);
        const isShown = ([name, { digits }]) => Number(shown.metrics?.get(name)?.digits) === Number(digits);
        if (![...metrics].every(isShown)) {
            const whole = { ...request, metrics, key: undefined, checks: [] };
            shown = { metrics, comparison: await compare(store, whole) };
        }
        return table(shown.comparison);
    };
}

// EXTERNAL MODULE: ./src/action/tokens.ts
var tokens = __webpack_require__(3874);
;// CONCATENATED MODULE: ./src/action/metrics-commands.ts

















const MOST_FAILURES_SHOWN = log/* MOST_ANNOTATIONS */.j - 1;
async function runTrackOrCompare(run) {
    const { inputs, log, store, projectUrl } = run;
    const result = await runMetrics(store, requestOf(run));
    const { compared: request, comparison } = result;
    const { ref, key, builds } = request;
    const stored = await resultOfStoring(result, run);
    if (!inputs.dryRun)
        await showCompared({ request, comparison, stored }, run);
    const broken = failedChecks(comparison);
    if (inputs.onFailedCheck === 'warn')
        broken.forEach(log.warn);
    const [headline = '', ...table] = comparisonText(comparison);
    const metrics = comparisonJson(comparison);
    return {
        objects: [builds[0].shownCommit],
        refs: [ref],
        commit: comparison.tip,
        ...stored,
        headline,
        details: [...table, ...(stored ? ['', stored.headline] : [])],
        markup: comparisonMarkup(comparison, {
            repositoryUrl: projectUrl,
            maxBytes: markup/* MAX_SUMMARY_BYTES */.Q0,
            title: key,
        }),
        file: [metrics],
        passed: comparison.passed,
        comparison: { baseline: comparison.baseline?.object, metrics },
        failures: [...(stored?.failures ?? []), ...(inputs.onFailedCheck === 'fail' ? broken : [])],
    };
}
function requestOf(run) {
    const { inputs, env, workspace, log, targets, revisions } = run;
    const { key, checks, walk, baseline, message } = inputs;
    return {
        verb: inputs.command === 'track' ? 'track' : 'compare',
        ref: targets.ref(),
        sources: {
            ...inputs,
            folder: workspace,
            messages: message.trim() === ''
                ? []
                : [{ name: 'The input "message"', content: Buffer.from(message) }],
            data: (0,fields/* parseFields */.L5)(inputs.data, 'The input "data"'),
            buildInfo: inputs.buildInfo ? (0,build_info/* buildInfo */.NT)(env, { asJson: true }) : [],
        },
        key,
        checks,
        walk,
        baseline,
        revisions,
        accept: (measured) => {
            acceptMeasured(measured, run);
        },
        findBuilds: () => (0,builds/* buildsToMeasure */.T)(run),
        onCompared: (comparison) => {
            warningsOf(comparison).forEach(log.warn);
        },
        warn: log.warn,
        notice: log.notice,
    };
}
function acceptMeasured(measured, { inputs, env }) {
    if (measured)
        (0,auth/* refuseTokens */.PW)(measured.content, (0,tokens/* secretsOf */.F)(env), "A metric's name");
    else if (inputs.command === 'track') {
        throw new errors/* NotesError */.uG('bad-input', 'There is nothing to track: "file", "size", "data" and "message" are all unset. Set one of them.');
    }
}
async function resultOfStoring({ stored, denial }, run) {
    const { inputs, event, log } = run;
    if (!denial)
        return stored && (0,changes_result/* resultOfChanges */.U)(stored, run);
    return { headline: action_denial/* NOT_WRITTEN */.O, failures: (0,action_denial/* failuresOfDenial */.k)(denial, inputs.onDenied, event, log) };
}
function failedChecks({ rows }) {
    const lines = rows
        .filter(({ status }) => status === 'failed')
        .map((row) => `${describe(row, PLAIN)}.`);
    const more = lines.length - (MOST_FAILURES_SHOWN - 1);
    return more > 1 ? [...lines.slice(0, -more), `${more} more metrics fail their checks.`] : lines;
}


/***/ }),

/***/ 7322:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y1: () => (/* binding */ namesOfStep),
/* harmony export */   fi: () => (/* binding */ commentOnCommits),
/* harmony export */   iq: () => (/* binding */ commentOnPull),
/* harmony export */   x9: () => (/* binding */ nameOfNote)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4758);
/* harmony import */ var _github_api_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3660);
/* harmony import */ var _github_own_comment_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7815);
/* harmony import */ var _github_pull_of_event_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7001);





function commentName(...parts) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(JSON.stringify(parts)).digest('hex').slice(0, 16);
}
function nameOfNote(ref) {
    return commentName('note', ref);
}
function namesOfStep(topic, { inputs: { key }, env, deadline }, traits) {
    const asOf = deadline.startedAt;
    const shared = commentName(...topic, key);
    if (key !== undefined)
        return { name: shared, asOf };
    const workflowFile = env.GITHUB_WORKFLOW_REF?.replace(/@.*/s, '');
    return {
        name: commentName(...topic, workflowFile, env.GITHUB_WORKFLOW, env.GITHUB_JOB, env.GITHUB_ACTION),
        formerName: shared,
        step: {
            inputs: commentName(...traits),
            run: commentName(env.GITHUB_RUN_ID, env.GITHUB_RUN_ATTEMPT),
        },
        asOf,
    };
}
async function commentOnPull(comment, { targets, event, api, log }) {
    try {
        const pull = await targets.pullRequest();
        if (!pull) {
            log.info('No comment is made, as this run is for no pull request.');
            return;
        }
        const ownComment = { ...comment, author: await api.tokenUser(), head: (0,_github_pull_of_event_js__WEBPACK_IMPORTED_MODULE_4__/* .headOfRun */ .$C)(event, pull) };
        const overtaken = await (0,_github_own_comment_js__WEBPACK_IMPORTED_MODULE_3__/* .keepOwnComment */ .T)(api, { pullRequest: pull.number }, ownComment);
        if (overtaken?.by === 'head')
            log.info(`The comment is left alone, as the pull request has moved on to ${overtaken.head}.`);
        else if (overtaken)
            log.info('The comment is left alone, as a later run has written it.');
    }
    catch (error) {
        log.warn(`No comment was made; the job summary has the same. ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)}`);
    }
}
async function commentOnCommits(commits, commentOn, { api, log }) {
    try {
        for (const commit of commits)
            await (0,_github_own_comment_js__WEBPACK_IMPORTED_MODULE_3__/* .keepOwnComment */ .T)(api, { commit }, { ...commentOn(commit), author: await api.tokenUser() });
    }
    catch (error) {
        const turnedOff = (0,_github_api_error_js__WEBPACK_IMPORTED_MODULE_2__/* .failedAs */ .C)(error, 'no-permission')
            ? ' The repository also has to allow comments on commits.'
            : '';
        log.warn(`No comment was made; the job summary has the same. ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)}${turnedOff}`);
    }
}


/***/ }),

/***/ 1355:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ latestNotes)
/* harmony export */ });
/* harmony import */ var _commands_show_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5765);
/* harmony import */ var _look_again_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8562);


function latestNotes(run, { ref, objects }, { commit, notes: written = [] }) {
    const { store } = run;
    return (0,_look_again_js__WEBPACK_IMPORTED_MODULE_1__/* .lookAgain */ .I)(run, async () => {
        const { notes, tips } = await (0,_commands_show_js__WEBPACK_IMPORTED_MODULE_0__/* .show */ .W)(store, { ref, objects });
        const isBehind = commit !== undefined && !(await store.history.contains(tips.get(ref), commit));
        return isBehind ? written.filter(({ object }) => objects.includes(object)) : notes;
    });
}


/***/ }),

/***/ 6213:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ Turns)
/* harmony export */ });
/* harmony import */ var _clock_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8158);

const LONGEST_TURN = 2000;
class Turns {
    clock;
    last = Promise.resolve();
    constructor(clock) {
        this.clock = clock;
    }
    take(task) {
        const result = (0,_clock_js__WEBPACK_IMPORTED_MODULE_0__/* .within */ .ux)(this.clock, LONGEST_TURN, this.last).then(task);
        this.last = result.catch(() => undefined);
        return result;
    }
}


/***/ }),

/***/ 7815:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ keepOwnComment)
/* harmony export */ });
/* harmony import */ var _api_failures_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2587);
/* harmony import */ var _api_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6254);


const AS_OF = /^<!--[^>]*--><!-- as of (\d+) -->/;
const STEP = /^[^\n]*<!-- step (\w+) of run (\w+) -->/;
async function keepOwnComment(api, place, wanted) {
    const permission = 'commit' in place ? 'contents: write' : 'pull-requests: write';
    for (;;) {
        const posted = await api.call({ action: 'comment', permission }, (client) => post(wanted, { place, client, api }));
        if (typeof posted !== 'string')
            return posted;
        if ((await wanted.body()) === posted)
            return undefined;
    }
}
async function post(wanted, { place, client, api }) {
    const comments = commentsAt(place, client, api.repo);
    const find = async (names, author) => {
        const byUs = (await comments.list()).filter(({ user }) => user?.login === author);
        const named = names.flatMap((name) => byUs.filter((one) => one.body?.startsWith(markerOf(name))));
        return ofStep(named.sort((a, b) => Number(a.id) - Number(b.id)), wanted);
    };
    const text = await wanted.body();
    const stamp = wanted.asOf === undefined ? '' : `<!-- as of ${Math.floor(wanted.asOf)} -->`;
    const step = wanted.step ? `<!-- step ${wanted.step.inputs} of run ${wanted.step.run} -->` : '';
    const body = `${markerOf(wanted.name)}${stamp}${step}\n${text}`;
    const names = wanted.formerName === undefined ? [wanted.name] : [wanted.name, wanted.formerName];
    let existing = await find(names, wanted.author);
    if (wanted.head !== undefined && 'pullRequest' in place) {
        const { data } = await client.rest.pulls.get({ ...api.repo, pull_number: place.pullRequest });
        if (data.head.sha !== wanted.head)
            return { by: 'head', head: data.head.sha };
    }
    if (existing.length === 0 && !wanted.isOptional) {
        const { data: created } = await comments.create(body);
        existing = await find([wanted.name], created.user?.login ?? wanted.author);
    }
    const [oldest, ...duplicates] = existing;
    const later = laterBody(existing, wanted, api.clock.now());
    const kept = later ?? body;
    if (oldest && oldest.body !== kept)
        await comments.update(Number(oldest.id), kept);
    for (const { id } of duplicates)
        await comments.remove(Number(id)).catch(unlessGone);
    return later === undefined ? text : { by: 'run' };
}
function ofStep(named, { step }) {
    if (!step)
        return [...named];
    const stampOf = ({ body = '' }) => STEP.exec(body)?.slice(1) ?? [];
    const matching = named.filter((one) => [step.inputs, undefined].includes(stampOf(one)[0]));
    return matching.length > 0
        ? matching
        : named.filter((one) => stampOf(one)[1] !== step.run).slice(0, 1);
}
function laterBody(existing, { asOf }, now) {
    const [latest] = existing
        .map(({ body = '' }) => ({ body, time: Number(AS_OF.exec(body)?.[1]) }))
        .filter(({ time }) => asOf !== undefined && time > asOf && time <= now)
        .sort((a, b) => b.time - a.time);
    return latest?.body;
}
function markerOf(name) {
    return `<!-- git-notes-action:${name} -->`;
}
function commentsAt(place, client, repo) {
    const { issues, pulls, repos } = client.rest;
    if ('commit' in place) {
        const commit = { ...repo, commit_sha: place.commit };
        return {
            list: () => client.paginate(repos.listCommentsForCommit, { ...commit, ..._api_js__WEBPACK_IMPORTED_MODULE_1__/* .PAGE */ .K }),
            create: (body) => repos.createCommitComment({ ...commit, body }),
            update: (id, body) => repos.updateCommitComment({ ...repo, comment_id: id, body }),
            remove: (id) => repos.deleteCommitComment({ ...repo, comment_id: id }),
        };
    }
    const { pullRequest, thread } = place;
    if (thread === undefined) {
        const issue = { ...repo, issue_number: pullRequest };
        return {
            list: () => client.paginate(issues.listComments, { ...issue, ..._api_js__WEBPACK_IMPORTED_MODULE_1__/* .PAGE */ .K }),
            create: (body) => issues.createComment({ ...issue, body }),
            update: (id, body) => issues.updateComment({ ...repo, comment_id: id, body }),
            remove: (id) => issues.deleteComment({ ...repo, comment_id: id }),
        };
    }
    const pull = { ...repo, pull_number: pullRequest };
    return {
        list: () => client.paginate(pulls.listReviewComments, { ...pull, ..._api_js__WEBPACK_IMPORTED_MODULE_1__/* .PAGE */ .K }),
        create: (body) => pulls.createReplyForReviewComment({ ...pull, comment_id: thread, body }),
        update: (id, body) => pulls.updateReviewComment({ ...repo, comment_id: id, body }),
        remove: (id) => pulls.deleteReviewComment({ ...repo, comment_id: id }),
    };
}
function unlessGone(error) {
    if ((0,_api_failures_js__WEBPACK_IMPORTED_MODULE_0__/* .statusOf */ .c2)(error) !== 404)
        throw error;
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

/***/ 7694:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H$: () => (/* binding */ converted),
/* harmony export */   _K: () => (/* binding */ scaleOf),
/* harmony export */   d9: () => (/* binding */ limitIn)
/* harmony export */ });
const TIME = {
    ps: -12,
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
    const [typed, measured] = [scaleOf(given), scaleOf(unit)];
    const fits = typed && measured && typed.kind === measured.kind && ['', measured.per].includes(typed.per);
    return fits ? limit.shifted(typed.power - measured.power) : undefined;
}


/***/ })

};
;