"use strict";
exports.id = 855;
exports.ids = [855];
exports.modules = {

/***/ 5388:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ repositoryUrl)
/* harmony export */ });
/* harmony import */ var _git_transport_urls_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2538);

function repositoryUrl(args, { config, options }) {
    const given = args.text('url');
    const url = given === undefined ? undefined : (0,_git_transport_urls_js__WEBPACK_IMPORTED_MODULE_0__/* .webUrl */ .qP)(given);
    if (given !== undefined && url === undefined)
        throw args.misuse(`--url takes the repository's web address, not '${given}'`);
    const names = (0,_git_transport_urls_js__WEBPACK_IMPORTED_MODULE_0__/* .remoteNames */ .RS)(config);
    const remote = options.remote ?? (names.includes('origin') ? 'origin' : names[0]);
    if (url !== undefined || remote === undefined)
        return url;
    const configured = config.get(`remote.${remote}.url`) ?? remote;
    return (0,_git_transport_urls_js__WEBPACK_IMPORTED_MODULE_0__/* .webUrl */ .qP)(configured) ?? (0,_git_transport_urls_js__WEBPACK_IMPORTED_MODULE_0__/* .webUrl */ .qP)((0,_git_transport_urls_js__WEBPACK_IMPORTED_MODULE_0__/* .remoteUrls */ .RE)(config, remote).fetch);
}


/***/ }),

/***/ 9855:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runReport: () => (/* binding */ runReport)
});

// EXTERNAL MODULE: ./src/base/files.ts
var files = __webpack_require__(6774);
// EXTERNAL MODULE: ./src/commands/report.ts
var report = __webpack_require__(8938);
// EXTERNAL MODULE: ./src/notes/limits.ts
var limits = __webpack_require__(7049);
// EXTERNAL MODULE: ./src/notes/ref-names.ts
var ref_names = __webpack_require__(8825);
// EXTERNAL MODULE: ./src/render/counts.ts
var counts = __webpack_require__(4626);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(4758);
// EXTERNAL MODULE: ./src/metrics/metric.ts
var metrics_metric = __webpack_require__(2037);
// EXTERNAL MODULE: ./src/notes/commit-format.ts
var commit_format = __webpack_require__(5282);
// EXTERNAL MODULE: ./src/notes/text.ts + 1 modules
var notes_text = __webpack_require__(3267);
// EXTERNAL MODULE: ./src/render/note-json.ts + 1 modules
var note_json = __webpack_require__(9791);
;// CONCATENATED MODULE: ./src/render/history/json.ts



function dateOf({ committer }) {
    return (new Date(committer.time * 1000).toJSON()?.replace('.000', '') ??
        '1970-01-01T00:00:00Z');
}
async function* historyJson(history) {
    let separator = '\n';
    yield '[';
    for await (const { commit, notes } of history.read('oldest-first')) {
        yield separator;
        const facts = JSON.stringify({
            object: commit.id,
            date: dateOf(commit),
            author: commit.author.name,
            subject: (0,commit_format/* subjectOf */.et)(commit),
            metrics: notes.flatMap(({ ref, content }) => [...(0,metrics_metric/* storedMetrics */.nU)(content).values()].map((metric) => ({
                ref,
                name: (0,metrics_metric/* nameOf */.Vb)(metric),
                value: Number(metric.digits),
                unit: metric.unit ?? null,
            }))),
        });
        yield `${facts.slice(0, -1)},"notes":[`;
        for (const [index, { ref, content }] of notes.entries()) {
            yield `${index > 0 ? ',' : ''}{"ref":${JSON.stringify(ref)},`;
            yield* (0,note_json/* noteMembers */.wd)(content);
            yield '}';
        }
        yield ']}';
        separator = ',\n';
    }
    yield '\n]\n';
}

// EXTERNAL MODULE: ./src/notes/documents.ts
var documents = __webpack_require__(6271);
// EXTERNAL MODULE: ./src/notes/fields.ts
var fields = __webpack_require__(4364);
;// CONCATENATED MODULE: ./src/render/history/note-parts.ts



function partsOf(content) {
    const value = (0,documents/* structureOf */.pH)(content);
    if (!(value instanceof Map) || value.size === 0)
        return { metrics: [] };
    const metrics = new Map((0,metrics_metric/* namedMetricsIn */.kX)(value).map((metric) => [(0,metrics_metric/* nameOf */.Vb)(metric), metric]));
    const isMetric = (name) => metrics.has(name) || metrics.has(name.replace(/\.(?:value|unit)$/, ''));
    const allFields = (0,fields/* jsonFields */.yX)(value);
    return {
        metrics: [...metrics.values()],
        fields: allFields.filter(([name]) => !isMetric(name)),
        allFields,
    };
}

// EXTERNAL MODULE: ./src/metrics/decimal.ts
var decimal = __webpack_require__(1006);
// EXTERNAL MODULE: ./src/metrics/units.ts
var units = __webpack_require__(7694);
;// CONCATENATED MODULE: ./src/render/history/series.ts



class SeriesIndex {
    byKey = new Map();
    get all() {
        const order = (series) => `${(0,metrics_metric/* nameOf */.Vb)(series)}\0${series.ref}`;
        return [...this.byKey.values()].sort((a, b) => order(a) < order(b) ? -1 : Number(order(a) > order(b)));
    }
    get size() {
        return this.byKey.size;
    }
    place(ref, metric) {
        const { path, digits, unit } = metric;
        const scale = (0,units/* scaleOf */._K)(unit);
        const key = `${ref}\0${(0,metrics_metric/* nameOf */.Vb)(metric)}\0${scale?.kind === 'time' ? `\0${scale.per}` : (unit ?? '')}`;
        let series = this.byKey.get(key);
        if (!series)
            this.byKey.set(structuredClone(key), (series = structuredClone({ ref, path, unit })));
        if (series.unit === unit)
            return { series, digits };
        return {
            series,
            digits: `${(0,units/* converted */.H$)(decimal/* Decimal */.W.of(digits), unit, series.unit)?.toNumber() ?? digits}`,
        };
    }
}

;// CONCATENATED MODULE: ./src/render/history/csv.ts







const BYTE_ORDER_MARK = '\uFEFF';
async function* historyCsv(history) {
    const index = new SeriesIndex();
    const withText = new Set();
    for await (const { notes } of history.read('newest-first')) {
        for (const { ref, content } of notes) {
            const { metrics, fields } = partsOf(content);
            for (const metric of metrics)
                index.place(ref, metric);
            if (fields?.length !== 0)
                withText.add(ref);
        }
    }
    const [columns, refs] = [index.all, [...withText].sort()];
    const hasSeveral = new Set(columns.map(({ ref }) => ref)).size > 1;
    const title = (series) => `${hasSeveral ? `${(0,ref_names/* shortNotesRef */.Py)(series.ref)}:` : ''}${(0,metrics_metric/* nameOf */.Vb)(series)}${series.unit ? ` (${series.unit})` : ''}`;
    yield (BYTE_ORDER_MARK +
        row(['object', 'date', 'author', 'subject', ...columns.map(title), ...refs].map(csv_text)));
    for await (const { commit, notes } of history.read('oldest-first')) {
        const placed = notes.flatMap(({ ref, content }) => partsOf(content).metrics.map((metric) => index.place(ref, metric)));
        const values = new Map(placed.map(({ series, digits }) => [series, digits]));
        const noteIn = (ref) => {
            const content = notes.find((note) => note.ref === ref)?.content;
            return content
                ? ((0,notes_text/* textOf */.b6)(content)?.replace(/\n$/, '') ?? `(binary, ${content.length} bytes)`)
                : '';
        };
        yield row([
            ...[commit.id, dateOf(commit), commit.author.name, (0,commit_format/* subjectOf */.et)(commit)].map(csv_text),
            ...columns.map((series) => values.get(series) ?? ''),
            ...refs.map(noteIn).map(csv_text),
        ]);
    }
}
function row(cells) {
    return `${cells.join(',')}\r\n`;
}
function csv_text(value) {
    const harmless = /^(?:\s*[=+\-@＝＋－＠]|[\t\r])/.test(value) ? `'${value}` : value;
    return /[",;\t\r\n]/.test(harmless) ? `"${harmless.replaceAll('"', '""')}"` : harmless;
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/render/markup.ts
var markup = __webpack_require__(5130);
;// CONCATENATED MODULE: ./src/render/page/data.ts
function rounded(value) {
    return Number.isInteger(value) ? value : Number(value.toPrecision(7));
}

;// CONCATENATED MODULE: ./src/render/history/page-data.ts







const LONGEST_NOTE = 10_000;
const TEXT_BUDGET = 4_000_000;
const LONGEST_OLD_NOTE = 200;
const LONGEST_SUBJECT = 300;
const MOST_NUMBERS_IN_NOTE = 8;
const MOST_VALUES = 5_000_000;
async function collect(history) {
    const words = new Words();
    const index = new SeriesIndex();
    const points = new Map();
    const commits = [];
    let [cutNotes, valueCount, isOverfull] = [0, 0, false];
    for await (const { commit, notes } of history.read('newest-first')) {
        const at = history.commitCount - 1 - commits.length;
        const shown = [];
        for (const { ref, content } of notes) {
            const { metrics, fields, allFields } = partsOf(content);
            for (const metric of metrics) {
                if ((isOverfull ||= ++valueCount > MOST_VALUES || index.size > metrics_metric/* MAX_METRICS */.ZF))
                    break;
                const { series, digits } = index.place(ref, metric);
                const seriesPoints = points.get(series) ?? { at: [], values: [] };
                points.set(series, seriesPoints);
                seriesPoints.at.push(at);
                seriesPoints.values.push(Number(digits));
            }
            if (fields?.length === 0)
                continue;
            const listed = metrics.length <= MOST_NUMBERS_IN_NOTE ? allFields : fields;
            const texts = listed?.flat() ?? [(0,notes_text/* textOf */.b6)(content)?.trimEnd() ?? ''];
            const kept = within(texts, words.length < TEXT_BUDGET ? LONGEST_NOTE : LONGEST_OLD_NOTE);
            const isBinary = !fields && content.length > 0 && (0,notes_text/* textOf */.b6)(content) === undefined;
            cutNotes += Number(kept !== texts);
            const body = kept.map((text) => words.add(text));
            const whole = isBinary || kept !== texts ? { whole: content.length } : {};
            shown.push({
                ref: words.add((0,ref_names/* shortNotesRef */.Py)(ref)),
                body: fields ? body : (body[0] ?? 0),
                ...whole,
            });
        }
        const subject = (0,commit_format/* subjectOf */.et)(commit);
        const cut = subject.length > LONGEST_SUBJECT ? `${subject.slice(0, LONGEST_SUBJECT)}…` : subject;
        const facts = [commit.id, commit.committer.time, words.add(commit.author.name), cut];
        commits.push(shown.length > 0 ? [facts[0], facts[1], facts[2], facts[3], shown] : facts);
    }
    const series = index.all.map((one) => {
        const { at = [], values = [] } = points.get(one) ?? {};
        const { path, unit } = one;
        return {
            path,
            unit,
            ref: words.add((0,ref_names/* shortNotesRef */.Py)(one.ref)),
            ...packed(at.reverse(), values.reverse()),
        };
    });
    return { data: { words: words.all, commits: commits.reverse(), series }, cutNotes, isOverfull };
}
function within(texts, most) {
    let room = most;
    const last = texts.findIndex((text) => (room -= text.length + 1) < -1);
    if (last < 0)
        return texts;
    const cut = texts[last] ?? '';
    return [...texts.slice(0, last), `${cut.slice(0, Math.max(cut.length + room + 1, 0))}…`];
}
function packed(at, values) {
    const items = values.map((value, position) => {
        const gap = position === 0 ? 0 : (at[position] ?? 0) - (at[position - 1] ?? 0) - 1;
        const shown = rounded(value);
        return gap === 0 ? shown : `~${gap},${shown}`;
    });
    return { start: at[0] ?? 0, end: at.at(-1) ?? 0, values: items.join(',') };
}
class Words {
    numbers = new Map();
    length = 0;
    get all() {
        return [...this.numbers.keys()];
    }
    add(text) {
        const known = this.numbers.get(text);
        if (known !== undefined)
            return known;
        this.length += text.length;
        return this.numbers.set(structuredClone(text), this.numbers.size).size - 1;
    }
}

;// CONCATENATED MODULE: ./src/render/history/page.ts







async function* historyPage(history, repositoryUrl) {
    const collected = await collect(history);
    const [script, style] = [asset('script.js'), asset('style.css')];
    const policy = `default-src 'none'; script-src '${hash(script)}'; style-src '${hash(style)}'; img-src data:; base-uri 'none'; form-action 'none'`;
    const title = (0,markup/* escapeHtml */.ZD)(repositoryUrl?.split('/').slice(-2).join('/') ?? 'History');
    const commitUrl = repositoryUrl?.startsWith('http') ? `${repositoryUrl}/commit/` : undefined;
    yield `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="referrer" content="no-referrer">
<link rel="icon" href="data:,">
<title>${title}: metrics and notes</title>
<style>${style}</style>
</head>
<body>
<header>
<h1>${title}</h1>
<p>${overview(history, collected)}</p>
${warnings(collected)}</header>
<main>
${history.noteCount === 0 ? advice(history) : '<noscript><p>This page draws its charts and notes with JavaScript.</p></noscript>'}
</main>
<script type="application/json" id="data">`;
    yield JSON.stringify({ ...collected.data, commitUrl }).replaceAll('<', '\\u003c');
    yield `</script>\n<script type="module">${script}</script>\n</body>\n</html>\n`;
}
function overview({ tips, patterns, commitCount, noteCount }, { data }) {
    const refs = tips.size > 0 ? [...tips.keys()].sort() : patterns;
    const named = refs
        .slice(0, 8)
        .map((ref) => `<code>${(0,markup/* escapeHtml */.ZD)((0,ref_names/* shortNotesRef */.Py)(ref))}</code>`)
        .join(', ');
    const more = refs.length > 8 ? ` and ${refs.length - 8} more` : '';
    const metrics = data.series.length > 0 ? `${(0,counts/* counted */.h)(data.series.length, 'metric')} and ` : '';
    return `${metrics}${(0,counts/* counted */.h)(noteCount, 'note')} on ${(0,counts/* counted */.h)(commitCount, 'commit')}, from ${named}${more}.`;
}
function warnings({ cutNotes, isOverfull }) {
    const lines = [
        cutNotes > 0 && `${(0,counts/* counted */.h)(cutNotes, 'note')} ${cutNotes === 1 ? 'is' : 'are'} cut short here.`,
        isOverfull && 'There are too many metrics for one page, so the oldest values are left out.',
    ].filter(Boolean);
    return lines.length > 0
        ? `<p class="warning">${lines.join(' ')} A <code>.json</code> report has everything.</p>\n`
        : '';
}
function advice({ tips }) {
    return `<section class="empty">
<h2>No notes yet</h2>
<p>${tips.size > 0 ? 'There are notes, but none on these commits. Raise <code>walk</code>, or report on another branch. After a squash merge, <code>carry</code> brings a pull request’s notes along.' : 'No notes ref of that name exists. In a clone, fetch the notes first, with <code>gnotes fetch --all</code>.'}</p>
<p>To show the notes of every ref, set <code>ref: '*'</code>. To start a chart, add this to a workflow that runs on each push:</p>
<pre>- uses: OWNER/git-notes-action@v1
  with:
    command: track
    size: 'app: dist/**/*.js'</pre>
</section>`;
}
function asset(name) {
    return (0,external_node_fs_.readFileSync)((0,external_node_path_.join)((0,external_node_path_.dirname)((0,external_node_fs_.realpathSync)(process.argv[1] ?? '')), 'page', name), 'utf8').replaceAll('\r\n', '\n');
}
function hash(text) {
    return `sha256-${(0,external_node_crypto_.createHash)('sha256').update(text).digest('base64')}`;
}

;// CONCATENATED MODULE: ./src/render/history/formats.ts




const BY_ENDING = new Map([
    ['html', historyPage],
    ['htm', historyPage],
    ['csv', historyCsv],
    ['json', historyJson],
]);
function formatFor(path) {
    const format = BY_ENDING.get(/\.(\w+)$/.exec(path)?.[1]?.toLowerCase() ?? '');
    if (format)
        return format;
    throw new errors/* NotesError */.uG('bad-input', `The report ${(0,errors/* quoted */.TL)(path)} has no format. End its name in .html, .csv or .json.`);
}

// EXTERNAL MODULE: ./src/cli/repository-url.ts
var repository_url = __webpack_require__(5388);
// EXTERNAL MODULE: ./src/cli/syntax/shared-options.ts
var shared_options = __webpack_require__(4532);
// EXTERNAL MODULE: ./src/cli/terminal.ts
var terminal = __webpack_require__(1028);
;// CONCATENATED MODULE: ./src/cli/subcommands/report/run.ts









async function runReport(args, context) {
    args.allowOperands(1);
    const output = args.text('output');
    if (!output)
        throw args.misuse('name the report with -o, such as -o history.html');
    const format = formatFor(output);
    const url = (0,repository_url/* repositoryUrl */.E)(args, context);
    const write = (0,files/* prepareOutputFile */.$O)('.', output);
    const refs = context.refs.map(ref_names/* checkNotesPattern */.cS);
    const [given] = args.operands;
    const revisions = context.revisions();
    const commits = await (given?.includes('..')
        ? revisions.ranges.firstParentsIn(given)
        : revisions.history.firstParents(await context.commit(given), (0,shared_options/* countOption */.D3)(args, 'walk') ?? limits/* DEFAULT_REPORT_WALK */.bA));
    const history = await (0,report/* report */.z)(context.anyRefStore(), { refs, commits });
    await write(format(history, url));
    const hint = history.noteCount === 0
        ? ` There are none in ${refs.join(', ')}; --ref '*' takes every notes ref.`
        : '';
    (0,terminal/* print */.yy)(`Reported ${(0,counts/* counted */.h)(history.noteCount, 'note')} on ${(0,counts/* counted */.h)(commits.length, 'commit')} in ${output}.${hint}`);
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


/***/ }),

/***/ 5130:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FN: () => (/* binding */ serverOf),
/* harmony export */   ZD: () => (/* binding */ escapeHtml)
/* harmony export */ });
/* unused harmony exports MAX_COMMENT_BYTES, MAX_SUMMARY_BYTES, code, pre, paragraph, folded, link, commitLink, joinWithin */
const MAX_COMMENT_BYTES = 60_000;
const MAX_SUMMARY_BYTES = 1_000_000;
function escapeHtml(text) {
    return text.replace(/[&<>"@`\r]|^\//gm, (character) => {
        const named = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' }[character];
        return named ?? `&#${character.charCodeAt(0)};`;
    });
}
function code(text) {
    return `<code>${escapeHtml(text).replace(/\n/g, '<br>')}</code>`;
}
function pre(text) {
    return `<pre>${escapeHtml(text.replace(/\n$/, ''))}</pre>`;
}
function paragraph(html) {
    return `<p>${html}</p>`;
}
function folded(title, html) {
    return `<details><summary>${title}</summary>\n\n${html}\n\n</details>`;
}
function link(url, html) {
    return `<a href="${escapeHtml(url)}">${html}</a>`;
}
function serverOf(repositoryUrl) {
    return repositoryUrl.replace(/[^/]+\/[^/]+$/, '');
}
function commitLink(repositoryUrl, commit) {
    return link(`${repositoryUrl}/commit/${commit}`, code(commit.slice(0, 12)));
}
function joinWithin(blocks, maxBytes, omission, alreadyOmitted = 0) {
    const kept = [];
    let room = maxBytes - Buffer.byteLength(omission(Number.MAX_SAFE_INTEGER)) - 1;
    let omitted = alreadyOmitted;
    for (const block of blocks) {
        const size = Buffer.byteLength(block) + 2;
        if (size <= room)
            kept.push(block);
        else
            omitted++;
        if (size <= room)
            room -= size;
    }
    return `${[...kept, ...(omitted > 0 ? [omission(omitted)] : [])].join('\n\n')}\n`;
}


/***/ })

};
;