"use strict";
exports.id = 490;
exports.ids = [490];
exports.modules = {

/***/ 3490:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  writeLogFile: () => (/* binding */ writeLogFile)
});

// EXTERNAL MODULE: ./src/base/files.ts
var files = __webpack_require__(6774);
// EXTERNAL MODULE: ./src/commands/log.ts
var log = __webpack_require__(9424);
// EXTERNAL MODULE: ./src/commands/read.ts
var commands_read = __webpack_require__(5348);
// EXTERNAL MODULE: ./src/base/group-by.ts
var group_by = __webpack_require__(9338);
// EXTERNAL MODULE: ./src/notes/history.ts
var notes_history = __webpack_require__(6977);
// EXTERNAL MODULE: ./src/notes/text.ts + 1 modules
var notes_text = __webpack_require__(3267);
// EXTERNAL MODULE: ./src/github/build-info.ts + 1 modules
var build_info = __webpack_require__(7169);
// EXTERNAL MODULE: ./src/notes/documents.ts
var documents = __webpack_require__(6271);
// EXTERNAL MODULE: ./src/notes/entries/credit.ts
var entries_credit = __webpack_require__(3013);
// EXTERNAL MODULE: ./src/notes/entries/joining.ts
var joining = __webpack_require__(1774);
// EXTERNAL MODULE: ./src/notes/entries/line-matcher.ts
var line_matcher = __webpack_require__(6701);
// EXTERNAL MODULE: ./src/notes/fields.ts
var fields = __webpack_require__(4364);
;// CONCATENATED MODULE: ./src/commands/entry-text.ts






const BUILD_FIELDS = (0,build_info/* buildFieldNames */.h9)();
const DISTINCTIVE_BUILD_FIELD = /^run(?:ner)?-/;
const FEWEST_BUILD_FIELDS = 3;
function ownText(entry) {
    const text = withoutCredits(entry.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n'));
    const object = (0,documents/* structureOf */.pH)(Buffer.from(text));
    if (object instanceof Map)
        return fieldLines(object).trimEnd();
    return (0,joining/* paragraphsOf */.Dq)(text)
        .map(({ gap, text: paragraph }) => ({ gap, own: ownParagraph(paragraph) }))
        .flatMap(({ gap, own }) => (own === '' ? [] : [gap, own]))
        .join('')
        .trimEnd();
}
function withoutCredits(text) {
    return (0,entries_credit/* creditLines */.rs)(text).reduceRight((rest, { start, end }) => rest.slice(0, start) + rest.slice(end), text);
}
function ownParagraph(paragraph) {
    const object = (0,documents/* structureOf */.pH)(Buffer.from(paragraph));
    if (object instanceof Map)
        return fieldLines(object);
    const lines = (0,line_matcher/* splitLines */.u)(paragraph);
    const names = lines.map((line) => (0,fields/* trailersOf */.iA)(line)?.[0]?.[0].toLowerCase() ?? '');
    const buildInfoLines = new Set(buildFieldsAmong(names).map((name) => names.indexOf(name)));
    return lines.filter((_, index) => !buildInfoLines.has(index)).join('');
}
function fieldLines(object) {
    return (0,fields/* jsonFields */.yX)(ownValues(object))
        .map(([name, value]) => `${name}: ${value}\n`)
        .join('');
}
function ownValues(object) {
    const generatedNames = [entries_credit/* CREDIT_KEY */.oh, ...buildFieldsAmong([...object.keys()])];
    const values = new Map();
    for (const [name, value] of object) {
        if (generatedNames.includes(name))
            continue;
        const kept = value instanceof Map ? ownValues(value) : value;
        const isEmptied = kept instanceof Map && value instanceof Map && kept.size === 0 && value.size > 0;
        if (!isEmptied)
            values.set(name, kept);
    }
    return values;
}
function buildFieldsAmong(names) {
    const found = BUILD_FIELDS.filter((name) => names.includes(name));
    const isDistinctive = found.some((name) => DISTINCTIVE_BUILD_FIELD.test(name));
    return isDistinctive && found.length >= FEWEST_BUILD_FIELDS ? found : [];
}

// EXTERNAL MODULE: ./src/notes/entries/comment-entries.ts + 1 modules
var comment_entries = __webpack_require__(9750);
// EXTERNAL MODULE: ./src/notes/entries/credited-parts.ts
var credited_parts = __webpack_require__(6675);
// EXTERNAL MODULE: ./src/notes/entries/entries.ts
var entries = __webpack_require__(5882);
// EXTERNAL MODULE: ./src/notes/entries/locate.ts
var locate = __webpack_require__(582);
// EXTERNAL MODULE: ./src/notes/entries/note-history.ts
var note_history = __webpack_require__(9577);
// EXTERNAL MODULE: ./src/notes/entries/rewriting.ts
var rewriting = __webpack_require__(9129);
// EXTERNAL MODULE: ./src/notes/entries/write-kind.ts
var write_kind = __webpack_require__(3232);
// EXTERNAL MODULE: ./src/notes/entries/writes.ts
var entries_writes = __webpack_require__(9076);
// EXTERNAL MODULE: ./src/notes/fetch-together.ts
var fetch_together = __webpack_require__(9276);
// EXTERNAL MODULE: ./src/notes/limits.ts
var limits = __webpack_require__(7049);
// EXTERNAL MODULE: ./src/notes/objects.ts
var objects = __webpack_require__(117);
// EXTERNAL MODULE: ./src/commands/entries.ts
var commands_entries = __webpack_require__(6722);
;// CONCATENATED MODULE: ./src/commands/note-entries.ts


















async function entriesIn(store, { notes: ids, tips }) {
    const read = [];
    for await (const note of (0,commands_read/* eachWithContent */.nJ)(store, ids))
        read.push(note);
    const notes = await (0,commands_entries/* withEntries */.b)(store, read, limits/* MAX_WRITES_READ */.VV);
    const byRef = [...(0,group_by/* groupBy */.$)(notes, (note) => note.ref)];
    const inRefs = await (0,fetch_together/* mapFetchingTogether */.L)(store.objects, byRef, ([ref, ofRef]) => entriesByNote(store, tips.get(ref), ofRef));
    const entriesOf = new Map(inRefs.flatMap((inRef) => [...inRef]));
    return notes.flatMap((note) => entriesOf.get(note) ?? []);
}
async function entriesByNote(store, tip, notes) {
    const objects = notes.map(({ object }) => object);
    const history = await note_history/* NoteHistory */.P.read(store, [tip], objects);
    const states = await history.fold((0,entries/* divideIntoEntries */.yL)(notes_text/* DEFAULT_SEPARATOR */.W3, { partsSortedLines: true }));
    const written = new Map(notes.map((note) => {
        const placed = states.get(note.object)?.[0]?.placed.map(({ entry }) => entry);
        const whole = { text: note.content, write: placed?.at(-1)?.write };
        const entries = placed && !(0,documents/* structureOf */.pH)(note.content) ? placed : [whole];
        return [note, entries.flatMap((entry) => partedByCredits(entry, note))];
    }));
    const copies = new Set([...written.values()].flat().filter(mayHoldSeveral));
    const originals = await originalsOf(store, tip, [...copies]);
    const parted = (entry) => copies.has(entry)
        ? (0,rewriting/* piecesAround */.lN)(entry.text, originals, notes_text/* DEFAULT_SEPARATOR */.W3).map(({ text }) => ({
            ...entry,
            text,
        }))
        : [entry];
    return new Map([...written].map(([note, entries]) => [note, entries.flatMap(parted)]));
}
function partedByCredits({ text, write }, { object, entries: known = [] }) {
    const isOriginal = write !== undefined && write.kind !== 'copy' && write.kind !== 'merge';
    const origin = { object, writtenIn: isOriginal ? write.commit.id : undefined };
    const credits = (0,notes_text/* isText */.KH)(text) ? (0,entries_credit/* creditsIn */.QO)(text) : [];
    const isWhole = credits.length === 0 || !!(0,documents/* structureOf */.pH)(text) || (0,comment_entries/* isSorted */.WC)(text);
    if (isWhole)
        return [{ ...origin, text, credit: credits.length === 1 ? credits[0] : undefined }];
    const added = isOriginal ? (0,comment_entries/* entriesAdded */.TK)({ before: notes_text/* EMPTY */.wg, after: text }, notes_text/* DEFAULT_SEPARATOR */.W3) : [];
    const parts = (0,credited_parts/* creditedParts */.T)(text, [...known, ...added.map((entry) => entry.text)]);
    return withUncreditedJoined(parts).map(({ text: body, credit }) => ({
        ...origin,
        text: Buffer.from(credit ? `${body.trimEnd()}\n\n${entries_credit/* CREDIT_KEY */.oh}: ${(0,entries_credit/* formatCredit */.x5)(credit)}\n` : body),
        credit,
    }));
}
function withUncreditedJoined(parts) {
    const joined = [];
    for (const part of parts) {
        const above = joined.at(-1);
        if (above && !above.credit && !part.credit)
            above.text += part.gap + part.text;
        else
            joined.push({ ...part });
    }
    return joined;
}
function mayHoldSeveral({ text, credit, writtenIn }) {
    if (credit || writtenIn !== undefined || !(0,notes_text/* isText */.KH)(text) || (0,documents/* structureOf */.pH)(text))
        return false;
    return (0,joining/* paragraphsOf */.Dq)((0,locate/* keyOf */.T)(text)).length > 1;
}
async function originalsOf(store, tip, copies) {
    if (copies.length === 0)
        return [];
    const originals = new Map();
    const isExplained = ({ text }) => (0,rewriting/* piecesAround */.lN)(text, [...originals.values()], notes_text/* DEFAULT_SEPARATOR */.W3).every((piece) => originals.has((0,locate/* keyOf */.T)(piece.text)));
    let unexplained = copies;
    for await (const writes of (0,entries_writes/* readWrites */.xG)(store, [tip])) {
        for await (const added of textsAdded(store, writes)) {
            if (unexplained.some(({ text }) => text.includes(added)))
                originals.set((0,locate/* keyOf */.T)(added), added);
        }
        unexplained = unexplained.filter((copy) => !isExplained(copy));
        if (unexplained.length === 0)
            break;
    }
    return [...originals.values()];
}
async function* textsAdded(store, writes) {
    const blobs = writes
        .filter(({ kind }) => (0,write_kind/* writesOwnText */.M$)(kind) && kind !== 'edit')
        .flatMap(({ changes }) => changes.flatMap(({ before, after }) => [before, after]));
    let before;
    let index = 0;
    for await (const note of (0,objects/* streamBlobs */.nw)(store.objects, blobs)) {
        const isBefore = index++ % 2 === 0;
        if (isBefore)
            before = note;
        if (isBefore || !note)
            continue;
        const appended = before?.length ? (0,joining/* linesAfter */.EU)(before, note) : undefined;
        const text = appended ? (0,joining/* splitGap */.b1)(appended, notes_text/* DEFAULT_SEPARATOR */.W3).text : (0,notes_text/* endLine */.Sk)(note);
        if (text.length > 0)
            yield text;
    }
}

;// CONCATENATED MODULE: ./src/commands/release-notes.ts






async function releaseNotes(store, { refs, commits, where }) {
    const oldestFirst = (0,notes_history/* parentsFirst */.IT)(commits);
    const entries = await entriesIn(store, await (0,log/* log */.R)(store, { refs, commits: oldestFirst, where }));
    const wanted = entries.filter(({ text, credit }) => where?.matches({ content: text, entries: credit ? [text] : [] }) ?? true);
    const withBinary = new Set();
    const worded = wanted.flatMap((entry) => {
        const text = (0,notes_text/* textOf */.b6)(entry.text);
        if (text === undefined)
            withBinary.add(entry.object);
        const itemText = ownText(text ?? '');
        return itemText === '' ? [] : [{ ...entry, itemText }];
    });
    const firsts = new Set([...(0,group_by/* groupBy */.$)(worded, ({ itemText }) => itemText).values()].flatMap(withoutRepeats));
    return {
        items: worded
            .filter((entry) => firsts.has(entry))
            .map(({ itemText, object, credit }) => ({ text: itemText, commit: object, credit })),
        withBinary: [...withBinary],
    };
}
function withoutRepeats(entries) {
    const hasCopy = entries.some(({ credit, writtenIn }) => !credit && writtenIn === undefined);
    const originsOf = ({ object, credit, writtenIn }) => {
        if (credit)
            return [credit.comment?.pull ?? credit.url];
        return hasCopy ? ['any write'] : [object, writtenIn];
    };
    const seen = new Set();
    return entries.filter((entry) => {
        const isNew = !originsOf(entry).some((origin) => seen.has(origin));
        for (const origin of originsOf(entry))
            seen.add(origin);
        return isNew;
    });
}

// EXTERNAL MODULE: ./src/render/counts.ts
var counts = __webpack_require__(4626);
// EXTERNAL MODULE: ./src/render/note-json.ts + 1 modules
var note_json = __webpack_require__(9791);
;// CONCATENATED MODULE: ./src/render/markdown-text.ts
const LIVE_WORD = /@.|#\d|\bgh-\d|:\/\/|www\.|\b(?=[a-f]{0,63}\d)[\da-f]{7,64}\b|:[\w+-]{1,64}:|\$/i;
const ASCII_WORD = /[!-~]+/g;
const INLINE_MARKUP = /[\\`*[\]<>&|~]|(?<![a-z\d])_|_(?![a-z\d])/gi;
const BLOCK_MARKUP = /^(?:\d+(?=[.)])|(?=[#+=:/-]))/;
const UNPRINTABLE = /[^\P{Cc}\t]|[\u202a-\u202e\u2066-\u2069]/gu;
const LINE_BREAK = /\r\n|[\n\r\v\f\u0085\u2028\u2029]/;
function literalParagraphs(text) {
    return text
        .split(LINE_BREAK)
        .map((line) => literalLine(line.trimEnd()))
        .join('\n')
        .split('\n\n')
        .map((paragraph) => paragraph.trim().replaceAll('\n', '\\\n'))
        .filter((paragraph) => paragraph !== '');
}
function literalLine(line) {
    const words = line.trimStart();
    const indent = '&nbsp;'.repeat(line.length - words.length);
    const literal = words.replace(UNPRINTABLE, '\uFFFD').replace(ASCII_WORD, literalWord);
    return indent + literal.replace(BLOCK_MARKUP, '$&\\');
}
function literalWord(word) {
    if (!LIVE_WORD.test(word))
        return word.replace(INLINE_MARKUP, '\\$&');
    const start = word.search(/[^("']/);
    let end = word.length;
    while (`.,;!?)"'`.includes(word.charAt(end - 1)))
        end--;
    return word.slice(0, start) + codeSpan(word.slice(start, end)) + word.slice(end);
}
function codeSpan(word) {
    const longest = (word.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
    const fence = '`'.repeat(longest + 1);
    return longest > 0 ? `${fence} ${word} ${fence}` : fence + word + fence;
}

// EXTERNAL MODULE: ./src/render/markup.ts
var markup = __webpack_require__(5130);
;// CONCATENATED MODULE: ./src/render/release-notes.ts



const SHORT_ID_LENGTH = 7;
const MOST_COMMITS_NAMED = 5;
const PULL_PATH = /^(?:(?!\.\.?\/)[\w.-]+\/){2}(?:pulls?|issues)\/\d+/;
function releaseNotesMarkdown({ items }, repositoryUrl) {
    return items.map((item) => {
        const [first = '', ...others] = literalParagraphs(item.text);
        const text = [`${first} (${source(item, repositoryUrl)})`, ...others].join('\n\n');
        return `- ${text.replace(/\n(?!\n)/g, '\n  ')}\n`;
    });
}
function releaseNotesOutcome({ items }, { refs, path }) {
    const from = `from ${refs.join(', ')}`;
    return items.length === 0
        ? `No entry ${from} is in this range, so ${path} is empty.`
        : `Wrote ${(0,counts/* counted */.h)(items.length, 'item')} ${from} to ${path}.`;
}
function binaryWarning({ withBinary }) {
    if (withBinary.length === 0)
        return undefined;
    const named = withBinary.slice(0, MOST_COMMITS_NAMED).join(', ');
    const more = withBinary.length > MOST_COMMITS_NAMED ? ' and others' : '';
    return `The release notes leave out what is not UTF-8 text, on ${named}${more}.`;
}
function source({ commit, credit }, repositoryUrl) {
    const shortId = commit.slice(0, SHORT_ID_LENGTH);
    if (repositoryUrl === undefined)
        return credit?.comment ? `#${credit.comment.pull}` : shortId;
    const server = (0,markup/* serverOf */.FN)(repositoryUrl);
    const path = credit?.url.startsWith(server) && PULL_PATH.exec(credit.url.slice(server.length));
    return path && credit?.comment
        ? release_notes_link(`#${credit.comment.pull}`, server + path[0])
        : release_notes_link(shortId, `${repositoryUrl}/commit/${commit}`);
}
function release_notes_link(label, url) {
    return `[${label}](${url.replace(/[()\\]/g, '\\$&').replaceAll(' ', '%20')})`;
}

// EXTERNAL MODULE: ./src/cli/repository-url.ts
var repository_url = __webpack_require__(5388);
// EXTERNAL MODULE: ./src/cli/terminal.ts
var terminal = __webpack_require__(1028);
;// CONCATENATED MODULE: ./src/cli/log-file.ts









async function writeLogFile(path, request, args, context) {
    const store = context.anyRefStore();
    const url = (0,repository_url/* repositoryUrl */.E)(args, context);
    const write = (0,files/* prepareOutputFile */.$O)('.', path);
    if (!(0,log/* isMarkdownPath */.B)(path)) {
        const { notes } = await (0,log/* log */.R)(store, request);
        await write((0,note_json/* notesJsonPieces */.Dq)((0,commands_read/* eachWithContent */.nJ)(store, notes)));
        (0,terminal/* print */.yy)(`Wrote ${(0,counts/* counted */.h)(notes.length, 'note')} to ${path}.`);
        return;
    }
    const notes = await releaseNotes(store, request);
    await write(releaseNotesMarkdown(notes, url));
    const warning = binaryWarning(notes);
    if (warning !== undefined)
        (0,terminal/* warn */.R8)(warning);
    if (url === undefined && notes.items.length > 0)
        (0,terminal/* warn */.R8)("the items have no links, as the repository's web address is not known. Give it in --url.");
    (0,terminal/* print */.yy)(releaseNotesOutcome(notes, { refs: request.refs, path }));
}


/***/ }),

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