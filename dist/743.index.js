"use strict";
exports.id = 743;
exports.ids = [743,76,722];
exports.modules = {

/***/ 743:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runReport: () => (/* binding */ runReport)
});

// EXTERNAL MODULE: ./src/notes/documents.ts
var documents = __webpack_require__(6271);
// EXTERNAL MODULE: ./src/notes/group-by.ts
var group_by = __webpack_require__(5618);
// EXTERNAL MODULE: ./src/notes/json-format.ts
var json_format = __webpack_require__(5163);
// EXTERNAL MODULE: ./src/notes/json-merge.ts
var json_merge = __webpack_require__(4782);
// EXTERNAL MODULE: ./src/commands/log.ts
var log = __webpack_require__(9424);
// EXTERNAL MODULE: ./src/commands/read.ts
var read = __webpack_require__(5348);
// EXTERNAL MODULE: ./src/commands/track.ts
var track = __webpack_require__(37);
;// CONCATENATED MODULE: ./src/commands/report.ts







async function report(store, { refs, commits }) {
    const { notes: own, tips } = await (0,log/* log */.R)(store, { refs, commits });
    const notes = [...own, ...(await measuredTrees(store, tips, commits))];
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
        if (await (0,track/* isTracked */.X)(store, ref, tip))
            tracked.set(ref, tip);
    const trees = new Set(commits.map(({ tree }) => tree));
    const onTree = (0,group_by/* groupBy */.$)(await (0,read/* findNotesAt */.y5)(store, tracked, [...trees]), ({ object }) => object);
    return commits.flatMap(({ id, tree }) => (onTree.get(tree) ?? []).map((note) => ({ ...note, object: id })));
}
function joinedByRef(notes) {
    const byRef = new Map();
    for (const note of notes) {
        const own = byRef.get(note.ref);
        const [above, below] = own ? [own, note].map(({ content }) => (0,documents/* structureOf */.pH)(content)) : [];
        if (!own)
            byRef.set(note.ref, note);
        else if (above instanceof Map && below instanceof Map)
            byRef.set(note.ref, { ...own, content: (0,json_format/* formatJson */.IB)((0,json_merge/* overlayJson */.bB)(below, above)) });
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

// EXTERNAL MODULE: ./src/notes/errors.ts
var errors = __webpack_require__(5902);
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
            metrics: notes.flatMap(({ ref, content }) => [...(0,metrics_metric/* storedMetrics */.nU)(content).values()].map((one) => ({
                ref,
                name: (0,metrics_metric/* nameOf */.Vb)(one),
                value: Number(one.digits),
                unit: one.unit ?? null,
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

// EXTERNAL MODULE: ./src/notes/fields.ts
var fields = __webpack_require__(4364);
;// CONCATENATED MODULE: ./src/render/history/note-parts.ts



function partsOf(content) {
    const value = (0,documents/* structureOf */.pH)(content);
    if (!(value instanceof Map) || value.size === 0)
        return { metrics: [], fields: undefined };
    const metrics = new Map((0,metrics_metric/* namedMetricsIn */.kX)(value).map((metric) => [(0,metrics_metric/* nameOf */.Vb)(metric), metric]));
    const isMetric = (name) => metrics.has(name) || metrics.has(name.replace(/\.(?:value|unit)$/, ''));
    return {
        metrics: [...metrics.values()],
        fields: (0,fields/* jsonFields */.yX)(value).filter(([name]) => !isMetric(name)),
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
    const inert = /^(?:\s*[=+\-@＝＋－＠]|[\t\r])/.test(value) ? `'${value}` : value;
    return /[",;\t\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/render/markup.ts
var markup = __webpack_require__(5130);
;// CONCATENATED MODULE: ./src/render/history/page-data.ts






const LONGEST_NOTE = 10_000;
const TEXT_BUDGET = 4_000_000;
const LONGEST_OLD_NOTE = 200;
const LONGEST_SUBJECT = 300;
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
            const { metrics, fields } = partsOf(content);
            for (const metric of metrics) {
                if ((isOverfull ||= ++valueCount > MOST_VALUES || index.size > metrics_metric/* MAX_METRICS */.ZF))
                    break;
                const { series, digits } = index.place(ref, metric);
                const own = points.get(series) ?? { at: [], values: [] };
                points.set(series, own);
                own.at.push(at);
                own.values.push(Number(digits));
            }
            if (fields?.length === 0)
                continue;
            const texts = fields?.flat() ?? [(0,notes_text/* textOf */.b6)(content)?.trimEnd() ?? ''];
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
        const shown = Number.isInteger(value) ? value : Number(value.toPrecision(7));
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
/* harmony import */ var _notes_entries_comment_entries_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4566);
/* harmony import */ var _notes_entries_credit_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3013);
/* harmony import */ var _notes_entries_joining_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1774);
/* harmony import */ var _notes_entries_locate_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(582);
/* harmony import */ var _notes_entries_writes_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9076);
/* harmony import */ var _notes_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5902);
/* harmony import */ var _notes_fetch_together_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9276);
/* harmony import */ var _notes_group_by_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(5618);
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
    const byUrl = (0,_notes_group_by_js__WEBPACK_IMPORTED_MODULE_10__/* .groupBy */ .$)(await entriesOf(store, search).catch(unlessNotesError), ({ credit }) => credit.url);
    const textsIn = (note) => [...new Set(unclearComments(note))]
        .flatMap((url) => byUrl.get(url) ?? [])
        .map(({ text }) => text);
    return notes.map((note) => unclear.has(note) ? { ...note, entries: textsIn(note.content) } : note);
}
function hasUnclearEntry(note) {
    return unclearComments(note).length > 0;
}
function unclearComments(note) {
    const credits = note.includes(_notes_entries_credit_js__WEBPACK_IMPORTED_MODULE_1__/* .CREDIT_KEY */ .oh) ? (0,_notes_entries_credit_js__WEBPACK_IMPORTED_MODULE_1__/* .creditLines */ .rs)((0,_notes_entries_locate_js__WEBPACK_IMPORTED_MODULE_3__/* .keyOf */ .T)(note)) : [];
    return credits.flatMap(({ credit, end }, index) => {
        const { text } = (0,_notes_entries_joining_js__WEBPACK_IMPORTED_MODULE_2__/* .splitGap */ .b1)(note.subarray(credits[index - 1]?.end ?? 0, end), _notes_text_js__WEBPACK_IMPORTED_MODULE_8__/* .DEFAULT_SEPARATOR */ .W3);
        return (0,_notes_entries_locate_js__WEBPACK_IMPORTED_MODULE_3__/* .keyOf */ .T)(text).trimEnd().split('\n').length > 3 ? [credit.url] : [];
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
    const changes = (await (0,_notes_entries_writes_js__WEBPACK_IMPORTED_MODULE_4__/* .writesOf */ .AP)(store, commits)).flatMap((write) => write.changes);
    const textOf = await (0,_notes_objects_js__WEBPACK_IMPORTED_MODULE_7__/* .readNotes */ .WT)(store.objects, changes.flatMap(({ before, after }) => [before, after]));
    return changes
        .map(({ before, after }) => ({
        before: textOf(before) ?? _notes_text_js__WEBPACK_IMPORTED_MODULE_8__/* .EMPTY */ .wg,
        after: textOf(after) ?? _notes_text_js__WEBPACK_IMPORTED_MODULE_8__/* .EMPTY */ .wg,
    }))
        .flatMap((edit) => (0,_notes_entries_comment_entries_js__WEBPACK_IMPORTED_MODULE_0__/* .entriesAdded */ .TK)(edit, _notes_text_js__WEBPACK_IMPORTED_MODULE_8__/* .DEFAULT_SEPARATOR */ .W3));
}
function unlessNotesError(error) {
    if (!(error instanceof _notes_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .NotesError */ .uG))
        throw error;
    return [];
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

/***/ 37:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ isTracked),
/* harmony export */   u: () => (/* binding */ track)
/* harmony export */ });
/* harmony import */ var _notes_entries_write_kind_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3232);
/* harmony import */ var _notes_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7049);
/* harmony import */ var _notes_ref_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8825);
/* harmony import */ var _notes_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6502);
/* harmony import */ var _store_change_job_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9723);





const SUBJECT = "Notes added by 'gnotes track'";
const RECENT_COMMITS = 20;
function track(store, { ref, object, content }) {
    (0,_notes_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .checkNoteSize */ .i7)(content.length, 'The text');
    const change = {
        kind: 'write',
        object,
        content,
        strategy: 'json',
        separator: _notes_text_js__WEBPACK_IMPORTED_MODULE_3__/* .DEFAULT_SEPARATOR */ .W3,
        allowEmpty: false,
    };
    return store.update((0,_store_change_job_js__WEBPACK_IMPORTED_MODULE_4__/* .changeJob */ .i)(new Map([[ref, [change]]]), { subject: `${SUBJECT}\n` }));
}
async function isTracked({ history }, ref, tip) {
    if ((0,_notes_ref_names_js__WEBPACK_IMPORTED_MODULE_2__/* .isMetricsRef */ .$)(ref))
        return true;
    if ((await history.load([tip], RECENT_COMMITS + 1)).length === 0)
        return false;
    return (await history.firstParents(tip, RECENT_COMMITS)).some((commit) => (0,_notes_entries_write_kind_js__WEBPACK_IMPORTED_MODULE_0__/* .kindOf */ .I)(commit) === 'track');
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
/* harmony import */ var _notes_documents_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6271);
/* harmony import */ var _notes_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5902);
/* harmony import */ var _notes_json_format_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5163);
/* harmony import */ var _notes_limits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7049);
/* harmony import */ var _decimal_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1006);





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
    return new Map(namedMetricsIn((0,_notes_documents_js__WEBPACK_IMPORTED_MODULE_0__/* .structureOf */ .pH)(note) ?? null).map((one) => [nameOf(one), one]));
}
function namedMetricsIn(value) {
    return metricsIn(value).filter((one) => !hasOverlongParent(one));
}
class MetricSet {
    byName = new Map();
    get all() {
        return [...this.byName.values()];
    }
    add(added, source) {
        const name = nameOf(added);
        if ((0,_decimal_js__WEBPACK_IMPORTED_MODULE_4__/* .plainNumber */ .k)(added.digits) === undefined)
            throw new _notes_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .NotesError */ .uG('bad-input', `${source} gives ${(0,_notes_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quoted */ .TL)(name)} a value that is too large for a number. Check it.`);
        if (hasOverlongParent(added))
            throw new _notes_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .NotesError */ .uG('too-large', `${source} has the metric ${(0,_notes_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quoted */ .TL)(name)}, whose name has more than 1,000 characters before its last key. Shorten the keys.`);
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
    const [typed, own] = [scaleOf(given), scaleOf(unit)];
    const fits = typed && own && typed.kind === own.kind && ['', own.per].includes(typed.per);
    return fits ? limit.shifted(typed.power - own.power) : undefined;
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
        const own = records.map((record) => record.filter((field) => !isCredit(field)));
        return own.length > 0 ? own.map((record) => [...record, byline]) : [[byline]];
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
function fieldsOf(field, found) {
    const { name, value, source } = field;
    found.push(field);
    if (name.length > _limits_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_PARENT_NAME_LENGTH */ .Ns)
        return found;
    if (value instanceof Map) {
        for (const [key, item] of value)
            fieldsOf({ name: name === '' ? key : `${name}.${key}`, value: item, source }, found);
    }
    else if (Array.isArray(value)) {
        for (const item of value)
            fieldsOf({ name, value: item, source: 'array-item' }, found);
    }
    return found;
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
        for (const parent of commit.parents.filter((one) => !walk.seen.has(one))) {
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
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5902);

async function mapFetchingTogether({ misses }, items, work) {
    const results = [];
    for (let open = [...items.entries()]; open.length > 0;) {
        const stopped = [];
        for (const [index, item] of open) {
            const done = misses && open.length > 1
                ? await misses.attempt(() => work(item))
                : { result: await work(item) };
            if (done)
                results[index] = done.result;
            else
                stopped.push([index, item]);
        }
        await misses?.fetch();
        open = stopped;
    }
    return results;
}
async function foldFetchingTogether(objects, items, start, step) {
    const { misses } = objects;
    let state = start;
    for (const [index, item] of items.entries()) {
        const later = items.slice(index + 1);
        let done;
        for (let doLaterLack = later.length > 0; misses && doLaterLack;) {
            done = await misses.attempt(() => step(state, item, false));
            if (done)
                break;
            doLaterLack = await rehearse(objects, later, state, step);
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
            if (!(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .hasCode */ .up)(error, 'bad-json', 'too-large'))
                throw error;
        }
    }
    return hasLacked;
}


/***/ })

};
;