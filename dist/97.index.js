"use strict";
exports.id = 97;
exports.ids = [97];
exports.modules = {

/***/ 9097:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runReport: () => (/* binding */ runReport)
});

// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(4758);
// EXTERNAL MODULE: ./src/base/group-by.ts
var group_by = __webpack_require__(9338);
// EXTERNAL MODULE: ./src/commands/log.ts
var log = __webpack_require__(9424);
// EXTERNAL MODULE: ./src/commands/metrics/placement.ts
var placement = __webpack_require__(1459);
// EXTERNAL MODULE: ./src/commands/read.ts
var read = __webpack_require__(5348);
;// CONCATENATED MODULE: ./src/commands/report.ts




async function report(store, { refs, commits }) {
    const { notes: onCommits, tips } = await (0,log/* log */.R)(store, { refs, commits });
    const notes = [...onCommits, ...(await measuredTrees(store, tips, commits))];
    return {
        patterns: refs,
        tips,
        commitCount: commits.length,
        noteCount: new Set(notes.map(({ object, ref }) => `${object} ${ref}`)).size,
        read: (order) => annotated(store, order === 'newest-first' ? commits : commits.toReversed(), notes),
    };
}
async function measuredTrees(store, tips, commits) {
    const tracked = new Map();
    for (const [ref, tip] of tips)
        if (await (0,placement/* holdsMeasuredNumbers */.v5)(store, ref, tip))
            tracked.set(ref, tip);
    const trees = new Set(commits.map(placement/* holderOfFiles */.L$));
    const onTree = (0,group_by/* groupBy */.$)(await (0,read/* findNotesAt */.y5)(store, tracked, [...trees]), ({ object }) => object);
    return commits.flatMap((commit) => (onTree.get((0,placement/* holderOfFiles */.L$)(commit)) ?? []).map((note) => ({ ...note, object: commit.id })));
}
function joinedByRef(notes) {
    const byRef = new Map();
    for (const note of notes) {
        const earlier = byRef.get(note.ref);
        byRef.set(note.ref, earlier ? { ...earlier, content: (0,placement/* joinedNumbers */.ow)([earlier.content, note.content]) } : note);
    }
    return [...byRef.values()];
}
async function* annotated(store, commits, notes) {
    const notesOf = (0,group_by/* groupBy */.$)(notes, ({ object }) => object);
    const contents = (0,read/* eachWithContent */.nJ)(store, commits.flatMap(({ id }) => notesOf.get(id) ?? []));
    try {
        for (const commit of commits) {
            const read = [];
            while (read.length < (notesOf.get(commit.id)?.length ?? 0))
                read.push((await contents.next()).value);
            yield { commit, notes: joinedByRef(read) };
        }
    }
    finally {
        await contents.return(undefined);
    }
}

// EXTERNAL MODULE: ./src/render/counts.ts
var counts = __webpack_require__(4626);
// EXTERNAL MODULE: ./src/metrics/metric.ts
var metrics_metric = __webpack_require__(2037);
// EXTERNAL MODULE: ./src/notes/commit-format.ts
var commit_format = __webpack_require__(5282);
// EXTERNAL MODULE: ./src/notes/ref-names.ts
var ref_names = __webpack_require__(8825);
// EXTERNAL MODULE: ./src/notes/text.ts
var notes_text = __webpack_require__(6502);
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

// EXTERNAL MODULE: ./src/action/step-result.ts
var step_result = __webpack_require__(1102);
;// CONCATENATED MODULE: ./src/action/report-command.ts





async function runReport({ inputs, log, targets, store, revisions, projectUrl, }) {
    const { outputFile, range, walk } = inputs;
    if (outputFile === undefined)
        throw new errors/* NotesError */.uG('bad-input', 'The input "output-file" is unset. Give the report a name, such as site/index.html.');
    const format = formatFor(outputFile);
    const refs = targets.refPatterns();
    const commits = await (range === undefined
        ? revisions.history.firstParents(await targets.commit(), walk)
        : revisions.ranges.firstParentsIn(range));
    const history = await report(store, { refs, commits });
    const { tips, noteCount } = history;
    if (noteCount === 0)
        log.notice(`These commits have no notes in ${refs.join(', ')}. Set "ref" to '*' for every notes ref.`);
    return {
        headline: `Reported ${(0,counts/* counted */.h)(noteCount, 'note')} on ${(0,counts/* counted */.h)(commits.length, 'commit')} in "${outputFile}".`,
        objects: commits.slice(0, 1).map(({ id }) => id),
        ...(0,step_result/* refsRead */.R)(tips, refs),
        found: noteCount > 0,
        file: format(history, projectUrl),
    };
}


/***/ }),

/***/ 9424:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ isMarkdownPath),
/* harmony export */   R: () => (/* binding */ log)
/* harmony export */ });
/* harmony import */ var _read_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5348);
/* harmony import */ var _where_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8545);


async function log(store, { refs, commits, where }) {
    const { notes, tips } = await (0,_read_js__WEBPACK_IMPORTED_MODULE_0__/* .findNotes */ .JF)(store, refs, commits.map(({ id }) => id));
    return { notes: await (0,_where_js__WEBPACK_IMPORTED_MODULE_1__/* .matching */ .w)(store, notes, where), tips };
}
function isMarkdownPath(path) {
    return path.toLowerCase().endsWith('.md');
}


/***/ }),

/***/ 1459:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L$: () => (/* binding */ holderOfFiles),
/* harmony export */   Pv: () => (/* binding */ holdersToRead),
/* harmony export */   Vx: () => (/* binding */ holdersOfBuild),
/* harmony export */   i6: () => (/* binding */ holdersOfCommit),
/* harmony export */   ow: () => (/* binding */ joinedNumbers),
/* harmony export */   v5: () => (/* binding */ holdsMeasuredNumbers)
/* harmony export */ });
/* harmony import */ var _notes_documents_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6271);
/* harmony import */ var _notes_entries_write_kind_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3232);
/* harmony import */ var _notes_json_format_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5163);
/* harmony import */ var _notes_json_merge_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4782);
/* harmony import */ var _notes_ref_names_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8825);





const RECENT_COMMITS = 20;
async function holdersOfBuild({ files, shownCommit, commit }, history) {
    if (files === 'unknown')
        return [];
    if (files === 'committed' || files === 'assumed')
        return [shownCommit];
    const { tree } = await history.get(commit);
    if ((await history.get(shownCommit)).tree === tree)
        return [shownCommit, tree];
    return files === 'named' ? [shownCommit] : [tree];
}
function holdersOfCommit(commit) {
    return [commit.id, holderOfFiles(commit)];
}
function holderOfFiles({ tree }) {
    return tree;
}
async function holdersToRead(build, history) {
    const holders = await holdersOfBuild(build, history);
    if (holders.length === 0)
        return [];
    return [...new Set([...holders, holderOfFiles(await history.get(build.commit))])];
}
function joinedNumbers(notes) {
    if (notes.length === 1)
        return notes[0];
    const documents = notes.map((content) => (0,_notes_documents_js__WEBPACK_IMPORTED_MODULE_0__/* .structureOf */ .pH)(content));
    const canJoin = documents.every((document) => document instanceof Map);
    return canJoin ? (0,_notes_json_format_js__WEBPACK_IMPORTED_MODULE_2__/* .formatJson */ .IB)(documents.reduceRight(_notes_json_merge_js__WEBPACK_IMPORTED_MODULE_3__/* .overlayJson */ .bB)) : notes[0];
}
async function holdsMeasuredNumbers({ history }, ref, tip) {
    if ((0,_notes_ref_names_js__WEBPACK_IMPORTED_MODULE_4__/* .isMetricsRef */ .$)(ref))
        return true;
    let generation = [tip];
    for (let left = RECENT_COMMITS + 1; left > 0 && generation.length > 0; left--) {
        const commits = await history.load(generation, left);
        if (commits.some((commit) => (0,_notes_entries_write_kind_js__WEBPACK_IMPORTED_MODULE_1__/* .kindOf */ .I)(commit) === 'track'))
            return true;
        generation = [...new Set(commits.flatMap(({ parents }) => parents))];
    }
    return false;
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