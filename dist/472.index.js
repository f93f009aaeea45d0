"use strict";
exports.id = 472;
exports.ids = [472,587];
exports.modules = {

/***/ 3472:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runList: () => (/* binding */ runList),
  runLog: () => (/* binding */ runLog)
});

// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(4758);
// EXTERNAL MODULE: ./src/commands/entries.ts
var entries = __webpack_require__(6722);
// EXTERNAL MODULE: ./src/notes/notes-tree.ts + 1 modules
var notes_tree = __webpack_require__(8940);
// EXTERNAL MODULE: ./src/notes/objects.ts
var notes_objects = __webpack_require__(117);
;// CONCATENATED MODULE: ./src/notes/listing.ts


const NOTE_PATH = /^(?:[0-9a-f]{2}\/)*[0-9a-f]+$/i;
async function listNotes(objects, root, withNotes) {
    const quick = await listSorted(objects, root);
    if (quick)
        return quick;
    const tree = new notes_tree/* NotesTree */.C(objects, root);
    await tree.openAll(withNotes ? 'subtrees-and-notes' : 'subtrees');
    return tree.annotated().map((object) => ({ object, blob: tree.get(object) ?? '' }));
}
async function listSorted(objects, root) {
    if (!objects.visitFiles)
        return undefined;
    const length = (0,notes_objects/* idLength */.aM)(objects.format);
    const notes = [];
    await objects.visitFiles(root, (path, blob) => {
        const object = path.replaceAll('/', '').toLowerCase();
        if (object.length === length && NOTE_PATH.test(path))
            notes.push({ object, blob });
    });
    const isSorted = notes.every(({ object }, index) => object > (notes[index - 1]?.object ?? ''));
    return isSorted ? notes : undefined;
}

// EXTERNAL MODULE: ./src/store/store.ts
var store_store = __webpack_require__(1644);
// EXTERNAL MODULE: ./src/commands/where.ts
var commands_where = __webpack_require__(8545);
;// CONCATENATED MODULE: ./src/commands/list.ts



async function list(store, { ref, forReading, where }) {
    const tips = await store.list([ref]);
    const root = await (0,store_store/* rootOf */.I5)(store, tips.get(ref));
    const all = root === undefined ? [] : await listNotes(store.objects, root, forReading || !!where);
    return {
        notes: await (0,commands_where/* matching */.w)(store, all.map(({ object, blob }) => ({ object, ref, blob })), where),
        tips,
    };
}

// EXTERNAL MODULE: ./src/commands/log.ts
var commands_log = __webpack_require__(9424);
// EXTERNAL MODULE: ./src/commands/look-up.ts
var look_up = __webpack_require__(6813);
// EXTERNAL MODULE: ./src/commands/read.ts
var commands_read = __webpack_require__(5348);
// EXTERNAL MODULE: ./src/base/group-by.ts
var group_by = __webpack_require__(9338);
// EXTERNAL MODULE: ./src/notes/history.ts
var notes_history = __webpack_require__(6977);
// EXTERNAL MODULE: ./src/notes/text.ts
var notes_text = __webpack_require__(6502);
// EXTERNAL MODULE: ./src/github/build-info.ts
var build_info = __webpack_require__(1260);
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

// EXTERNAL MODULE: ./src/notes/entries/comment-entries.ts
var comment_entries = __webpack_require__(4566);
// EXTERNAL MODULE: ./src/notes/entries/credited-parts.ts
var credited_parts = __webpack_require__(6675);
// EXTERNAL MODULE: ./src/notes/entries/entries.ts
var entries_entries = __webpack_require__(5882);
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
;// CONCATENATED MODULE: ./src/commands/note-entries.ts


















async function entriesIn(store, { notes: ids, tips }) {
    const read = [];
    for await (const note of (0,commands_read/* eachWithContent */.nJ)(store, ids))
        read.push(note);
    const notes = await (0,entries.withEntries)(store, read, limits/* MAX_WRITES_READ */.VV);
    const byRef = [...(0,group_by/* groupBy */.$)(notes, (note) => note.ref)];
    const inRefs = await (0,fetch_together/* mapFetchingTogether */.L)(store.objects, byRef, ([ref, ofRef]) => entriesByNote(store, tips.get(ref), ofRef));
    const entriesOf = new Map(inRefs.flatMap((inRef) => [...inRef]));
    return notes.flatMap((note) => entriesOf.get(note) ?? []);
}
async function entriesByNote(store, tip, notes) {
    const objects = notes.map(({ object }) => object);
    const history = await note_history/* NoteHistory */.P.read(store, [tip], objects);
    const states = await history.fold((0,entries_entries/* divideIntoEntries */.yL)(notes_text/* DEFAULT_SEPARATOR */.W3, { partsSortedLines: true }));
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
    for await (const note of (0,notes_objects/* streamBlobs */.nw)(store.objects, blobs)) {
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
    const entries = await entriesIn(store, await (0,commands_log/* log */.R)(store, { refs, commits: oldestFirst, where }));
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

// EXTERNAL MODULE: ./src/git/notes-settings.ts
var notes_settings = __webpack_require__(711);
// EXTERNAL MODULE: ./src/github/event.ts
var github_event = __webpack_require__(5015);
// EXTERNAL MODULE: ./src/notes/ref-names.ts
var ref_names = __webpack_require__(8825);
// EXTERNAL MODULE: ./src/render/counts.ts
var counts = __webpack_require__(4626);
// EXTERNAL MODULE: ./src/render/markup.ts
var markup = __webpack_require__(5130);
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

// EXTERNAL MODULE: ./src/store/revisions/syntax.ts
var syntax = __webpack_require__(953);
// EXTERNAL MODULE: ./src/store/revisions/tag-globs.ts
var tag_globs = __webpack_require__(7510);
// EXTERNAL MODULE: ./src/action/showing/comments.ts
var comments = __webpack_require__(7322);
// EXTERNAL MODULE: ./src/action/step-result.ts
var step_result = __webpack_require__(1102);
// EXTERNAL MODULE: ./src/action/summary.ts
var summary = __webpack_require__(8770);
;// CONCATENATED MODULE: ./src/action/read-commands.ts





















const MAX_HELD_BYTES = 4_000_000;
async function runList({ inputs, targets, store }) {
    const ref = targets.ref();
    const where = await (0,commands_where/* noteFilter */.z)(inputs.where);
    const { notes, tips } = await list(store, { ref, forReading: true, where });
    return {
        headline: `${ref} holds ${(0,counts/* counted */.h)(notes.length, where ? 'matching note' : 'note')}.`,
        refs: [ref],
        commit: tips.get(ref),
        details: tips.has(ref) ? [] : [await (0,look_up/* explainMissingRef */.hY)(store, ref)],
        ...(await listing(store, notes)),
    };
}
async function listing(store, ids) {
    const notes = [];
    let room = MAX_HELD_BYTES;
    for await (const note of (0,commands_read/* eachWithContent */.nJ)(store, ids)) {
        notes.push(note);
        if ((room -= note.content.length + note.object.length) < 0)
            break;
    }
    const unread = ids.length - notes.length;
    return { notes, unread, file: (0,note_json/* notesJsonPieces */.Dq)(unread > 0 ? (0,commands_read/* eachWithContent */.nJ)(store, ids) : notes) };
}
async function runLog(run) {
    const { inputs, targets, store, projectUrl } = run;
    const patterns = [...targets.refPatterns(), ...displayedRefs(run)];
    const where = await (0,commands_where/* noteFilter */.z)(inputs.where);
    const { commits, remark } = await commitsToLog(run);
    const { notes, tips } = await (0,commands_log/* log */.R)(store, { refs: patterns, commits, where });
    const markdown = await markdownFile({ refs: targets.refPatterns(), commits, where }, run);
    const noRef = tips.size > 0 ? undefined : await (0,look_up/* explainMissingRef */.hY)(store, patterns.join(' or '));
    const result = {
        headline: `Read ${(0,counts/* counted */.h)(commits.length, 'commit')}, and found ${(0,counts/* counted */.h)(notes.length, 'note')} in ${patterns.join(', ')}.`,
        ...(0,step_result/* refsRead */.R)(tips, patterns),
        subjects: (0,step_result/* subjectsOf */.Z)(commits),
        details: [remark, noRef, markdown?.outcome].filter((line) => line !== undefined),
        ...(await listing(store, notes)),
        ...(markdown && { file: markdown.file }),
    };
    if (!inputs.comment || inputs.dryRun)
        return result;
    const shown = { ...result, notes: await (0,entries.withEntries)(store, result.notes ?? []) };
    const body = () => (0,summary/* notesMarkup */.U)(shown, projectUrl, markup/* MAX_COMMENT_BYTES */.pJ);
    await (0,comments/* commentOnPull */.iq)({ ...(0,comments/* namesOfStep */.Y1)(['log', ...patterns], run, run.inputs.where), body }, run);
    return shown;
}
function displayedRefs({ config, env, log }) {
    const refs = (0,notes_settings/* displayRefs */.pF)(config, env);
    const outside = refs.filter((ref) => !ref.startsWith(ref_names/* NOTES_PREFIX */.Lg));
    for (const ref of outside)
        log.warn(`The display ref ${(0,errors/* quoted */.TL)(ref)} is left out, as it is outside ${ref_names/* NOTES_PREFIX */.Lg}.`);
    return refs.filter((ref) => !outside.includes(ref)).map(ref_names/* checkNotesPattern */.cS);
}
async function markdownFile(request, { inputs: { outputFile: path }, store, projectUrl, log }) {
    if (path === undefined || !(0,commands_log/* isMarkdownPath */.B)(path))
        return undefined;
    const notes = await releaseNotes(store, request);
    const warning = binaryWarning(notes);
    if (warning !== undefined)
        log.warn(warning);
    return {
        file: releaseNotesMarkdown(notes, projectUrl),
        outcome: releaseNotesOutcome(notes, { refs: request.refs, path }),
    };
}
async function commitsToLog(run) {
    const { inputs, revisions } = run;
    if (inputs.range === undefined) {
        if (inputs.objects.length === 0)
            warnIfOfTag('only the tagged commit', run);
        return { commits: await eventCommits(run) };
    }
    const { range, remark } = await revisions.ranges.withoutGlob(inputs.range);
    const commits = await revisions.ranges.commitsIn(range);
    if ((0,syntax/* isAllZeros */.zw)(range.split('..')[0] ?? ''))
        warnIfOfTag('no commit', run);
    return { commits, remark };
}
function warnIfOfTag(whatIsRead, { event, env, log }) {
    const refOfRun = ['release', 'create'].includes(event.name) ? env.GITHUB_REF : undefined;
    const ref = event.kind === 'tag-push' ? event.ref : refOfRun;
    if (!ref?.startsWith(tag_globs/* TAGS_PREFIX */.JO))
        return;
    const tag = ref.slice(tag_globs/* TAGS_PREFIX */.JO.length);
    log.warn(`This run is for a tag, so "log" reads ${whatIsRead}. ` +
        `For the commits since the tag before, set "range" to ${(0,errors/* quoted */.TL)(`${(0,tag_globs/* globLike */.ec)(tag)}..${tag}`)}.`);
}
async function eventCommits({ inputs, event, targets, revisions: { history, ranges }, log, }) {
    const { base, head } = await endsOfEvent(event, targets);
    const named = event.kind === 'push' ? event.commits.toReversed() : [];
    if (inputs.objects.length > 0 && ((base && head) ?? named.length > 0))
        log.warn('The input "object" is ignored, as "log" reads the commits of this event. Give "range" to choose others.');
    if (base && head && (await history.load([base, head], notes_history/* FIRST_LOOKAHEAD */.G9)).length === 2)
        return history.range(base, head);
    if (event.kind === 'push' && event.listsLatestOnly && !base && head)
        return ranges.commitsIn(`${'0'.repeat(head.length)}..${head}`);
    return history.load(named.length > 0 ? named : (await targets.objectsToRead()).objects);
}
async function endsOfEvent(event, targets) {
    if (event.kind === 'push')
        return { base: event.before, head: event.after };
    if (event.kind === 'merge-group')
        return event;
    const pull = event.kind === 'comment' ? await targets.pullRequest() : (0,github_event/* pullIn */.F)(event);
    return { base: pull?.base?.sha, head: pull?.head.sha };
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

/***/ 6813:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   gL: () => (/* binding */ explainMiss),
/* harmony export */   hA: () => (/* binding */ keptRecords),
/* harmony export */   hY: () => (/* binding */ explainMissingRef),
/* harmony export */   lz: () => (/* binding */ commitOfTag)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4758);
/* harmony import */ var _notes_entries_records_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1076);
/* harmony import */ var _notes_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7049);
/* harmony import */ var _notes_ref_names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8825);
/* harmony import */ var _entries_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6722);
/* harmony import */ var _fields_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9781);
/* harmony import */ var _read_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5348);







const MOST_REFS_NAMED = 20;
async function keptRecords(store, note, where) {
    const [{ content, entries } = note] = where?.readsCredit
        ? await (0,_entries_js__WEBPACK_IMPORTED_MODULE_4__.withEntries)(store, [note], _notes_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_WRITES_READ */ .VV)
        : [];
    return (0,_notes_entries_records_js__WEBPACK_IMPORTED_MODULE_1__.recordsOf)(content, entries).filter((record) => where?.keeps(record) ?? true);
}
async function explainMiss(store, { ref, tips, object, where, peel }) {
    if (!tips.has(ref))
        return explainMissingRef(store, ref);
    if (object === undefined)
        return undefined;
    const [note] = where ? await (0,_read_js__WEBPACK_IMPORTED_MODULE_6__/* .withContents */ .xT)(store, await (0,_read_js__WEBPACK_IMPORTED_MODULE_6__/* .findNotesAt */ .y5)(store, tips, [object])) : [];
    if (note && where) {
        const records = (0,_notes_entries_records_js__WEBPACK_IMPORTED_MODULE_1__.recordsOf)(note.content);
        const facts = [...new Set(where.names)].map((name) => {
            const value = (0,_fields_js__WEBPACK_IMPORTED_MODULE_5__.lastValueOf)(name, records);
            return value === undefined
                ? `it has no ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(name)}`
                : `its last ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(name)} is ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(value)}`;
        });
        return `${object} has a note, but none of its records meets all conditions: ${facts.join(', and ')}.`;
    }
    const commit = await peel(object);
    if (commit === undefined)
        return undefined;
    const hasNote = (await (0,_read_js__WEBPACK_IMPORTED_MODULE_6__/* .findNotesAt */ .y5)(store, tips, [commit])).length > 0;
    return `${object} is a tag. Its commit ${commit} has ${hasNote ? 'a note: add ^{commit} to the name of the tag' : 'no note either'}.`;
}
async function explainMissingRef(store, ref) {
    const names = [...(await store.list([_notes_ref_names_js__WEBPACK_IMPORTED_MODULE_3__/* .ALL_NOTES_REFS */ .zL])).keys()].sort();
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
        if (error instanceof _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .NotesError */ .uG)
            return undefined;
        throw error;
    }
}


/***/ }),

/***/ 2587:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   SP: () => (/* binding */ explainFailure),
/* harmony export */   c2: () => (/* binding */ statusOf),
/* harmony export */   g5: () => (/* binding */ failureOf)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4758);

const DEFAULT_RATE_LIMIT_WAIT = 60_000;
const LONGEST_REASON = 300;
const MISSING_PERMISSION = /not accessible by|permission|scope|(?:push|write) access|^forbidden$|^$/i;
function failureOf(error, now) {
    const { status = 200, response, errors, headers = response?.headers ?? {} } = error;
    const reason = (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error).replace(/\s+/g, ' ').trim().slice(0, LONGEST_REASON);
    if (!response)
        return {
            kind: isUntrusted(error) ? 'untrusted' : 'no-answer',
            status: undefined,
            reason,
            wait: 0,
        };
    const mayBeLimit = status === 403 || status === 429 || errors !== undefined;
    const wait = mayBeLimit ? rateLimitWait({ status, reason, headers }, now) : undefined;
    return {
        kind: wait === undefined ? kindOf(status, reason) : 'rate-limit',
        status,
        reason,
        wait: wait ?? 0,
    };
}
function statusOf(error) {
    const { status, response } = error;
    return response && status;
}
function kindOf(status, reason) {
    if (status >= 500 || status === 408)
        return 'server-error';
    if (status === 401)
        return 'bad-token';
    if (status === 404)
        return 'not-found';
    if (/\b(?:is|been) locked|locked (?:issue|conversation)|lock prevents/i.test(reason))
        return 'locked';
    if (status !== 403)
        return 'invalid';
    return MISSING_PERMISSION.test(reason) ? 'no-permission' : 'forbidden';
}
function rateLimitWait({ status, reason, headers }, now) {
    const { 'retry-after': after, 'x-ratelimit-remaining': left, 'x-ratelimit-reset': reset, } = headers;
    if (after !== undefined)
        return Math.max(retryAfter(after, now), 1000);
    if (left === '0' && Number(reset) > 0)
        return Math.max(Number(reset) * 1000 - now, 1000);
    return status === 429 || /rate limit|abuse detection/i.test(reason)
        ? DEFAULT_RATE_LIMIT_WAIT
        : undefined;
}
function retryAfter(header, now) {
    const wait = /^[\d.\s]*$/.test(header) ? Number(header) * 1000 : Date.parse(header) - now;
    return Number.isNaN(wait) ? DEFAULT_RATE_LIMIT_WAIT : wait;
}
function isUntrusted(error) {
    const { code, cause } = error;
    if (typeof code === 'string' && /CERT|UNABLE_TO_VERIFY/.test(code))
        return true;
    return typeof cause === 'object' && cause !== null && isUntrusted(cause);
}
function explainFailure({ kind, status, reason, wait }, { url, permission }) {
    const said = `HTTP ${status ?? 0}, ${reason.replace(/\.$/, '')}.`;
    switch (kind) {
        case 'no-answer':
            return `${url} did not answer: ${reason}. Check GITHUB_API_URL and https_proxy, or run the job again later.`;
        case 'untrusted':
            return (`Node does not trust the certificate of ${url}: ${reason}. It does not read ` +
                "git's settings; name the file of your certificate authority in NODE_EXTRA_CA_CERTS.");
        case 'server-error':
            return `${said} Run the job again later.`;
        case 'rate-limit':
            return `${said} The rate limit ends in ${Math.ceil(wait / 1000)} s. Run the job again then.`;
        case 'bad-token':
            return `${said} Check that the token is right, and has not expired.`;
        case 'no-permission':
            return `${said} Check that the job's permissions include "${permission}".`;
        case 'not-found':
            return `${said} Check that it exists, and that the token may see it.`;
        case 'locked':
        case 'forbidden':
        case 'invalid':
            return said;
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


/***/ }),

/***/ 5882:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   pT: () => (/* binding */ NO_NOTE),
/* harmony export */   tb: () => (/* binding */ standingEntries),
/* harmony export */   wI: () => (/* binding */ sortsLinesIn),
/* harmony export */   yL: () => (/* binding */ divideIntoEntries)
/* harmony export */ });
/* harmony import */ var _base_group_by_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9338);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6502);
/* harmony import */ var _comment_entries_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4566);
/* harmony import */ var _joining_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1774);
/* harmony import */ var _locate_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(582);





const NO_NOTE = { note: undefined, placed: [], covered: [], removed: new Set() };
function standingEntries({ placed, covered }) {
    return [...placed.map(({ entry }) => entry), ...covered];
}
function sortsLinesIn(edit) {
    return (0,_comment_entries_js__WEBPACK_IMPORTED_MODULE_1__/* .isSorted */ .WC)(edit.after) && !(0,_comment_entries_js__WEBPACK_IMPORTED_MODULE_1__/* .overwrites */ .Rv)(edit);
}
function divideIntoEntries(separator, { partsSortedLines = false } = {}) {
    return ({ write }, note, parents) => {
        const [before = NO_NOTE] = parents;
        const kind = write?.kind;
        if (kind === 'merge')
            return rearranged(parents, note, write, separator);
        const edit = { before: before.note ?? _text_js__WEBPACK_IMPORTED_MODULE_0__/* .EMPTY */ .wg, after: note ?? _text_js__WEBPACK_IMPORTED_MODULE_0__/* .EMPTY */ .wg };
        if (partsSortedLines && kind === 'append' && before.note && note && sortsLinesIn(edit))
            return extended(before, note, { gap: _text_js__WEBPACK_IMPORTED_MODULE_0__/* .EMPTY */ .wg, text: (0,_comment_entries_js__WEBPACK_IMPORTED_MODULE_1__/* .linesNotIn */ .ev)(note, before.note) }, write);
        const appended = before.note?.length && note && (0,_joining_js__WEBPACK_IMPORTED_MODULE_2__/* .linesAfter */ .EU)(before.note, note);
        if (appended && kind !== 'undo')
            return extended(before, note, (0,_joining_js__WEBPACK_IMPORTED_MODULE_2__/* .splitGap */ .b1)(appended, separator), write);
        const isCopyBeside = kind === 'copy' && !(0,_comment_entries_js__WEBPACK_IMPORTED_MODULE_1__/* .overwrites */ .Rv)(edit);
        if (kind === 'edit' || kind === 'undo' || kind === 'remove' || isCopyBeside)
            return rearranged(parents, note, write, separator);
        const entry = { text: (0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .endLine */ .Sk)(edit.after), write };
        return {
            note,
            placed: note?.length ? [{ entry, gap: _text_js__WEBPACK_IMPORTED_MODULE_0__/* .EMPTY */ .wg }] : [],
            covered: [],
            removed: new Set([...before.removed, ...standingEntries(before)]),
        };
    };
}
function extended(before, note, { gap, text }, write) {
    if (text.length === 0)
        return { ...before, note };
    const entry = { text: Buffer.from(text), write, restatesNote: write?.kind === 'replace' };
    const added = { entry, gap: Buffer.from(gap) };
    return { ...before, note, placed: [...before.placed, added] };
}
function rearranged(parents, note, write, separator) {
    const removed = new Set(parents.flatMap((parent) => [...parent.removed]));
    const standing = [...new Set(parents.flatMap(standingEntries))].filter((entry) => !removed.has(entry));
    const standingByText = (0,_base_group_by_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$)(standing, ({ text }) => (0,_locate_js__WEBPACK_IMPORTED_MODULE_3__/* .keyOf */ .T)(text));
    const removedByText = new Map([...removed].map((entry) => [(0,_locate_js__WEBPACK_IMPORTED_MODULE_3__/* .keyOf */ .T)(entry.text), entry]));
    const sought = { likely: new Set(standingByText.keys()), unlikely: new Set(removedByText.keys()) };
    const { pieces, found } = (0,_locate_js__WEBPACK_IMPORTED_MODULE_3__/* .locate */ .x)(note ?? _text_js__WEBPACK_IMPORTED_MODULE_0__/* .EMPTY */ .wg, sought, separator);
    const timesMet = new Map();
    const placed = pieces.map(({ gap, text }) => {
        const key = (0,_locate_js__WEBPACK_IMPORTED_MODULE_3__/* .keyOf */ .T)(text);
        const times = timesMet.get(key) ?? 0;
        timesMet.set(key, times + 1);
        const same = standingByText.get(key);
        const earlier = write?.kind === 'copy' || write?.kind === 'edit' ? undefined : removedByText.get(key);
        const entry = same?.[times % same.length] ?? { text, write, ...earlier, revives: earlier };
        return { entry, gap };
    });
    const isPlaced = new Set(placed.map(({ entry }) => entry));
    const wasPlaced = new Set(parents[0]?.placed.map(({ entry }) => entry));
    const covered = [];
    for (const entry of standing.filter((entry) => !isPlaced.has(entry))) {
        const isTakenOut = write?.kind !== 'merge' && wasPlaced.has(entry);
        if (found.has((0,_locate_js__WEBPACK_IMPORTED_MODULE_3__/* .keyOf */ .T)(entry.text)) && !isTakenOut)
            covered.push(entry);
        else
            removed.add(entry);
    }
    return { note, placed, covered, removed };
}


/***/ }),

/***/ 9577:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ NoteHistory)
/* harmony export */ });
/* harmony import */ var _history_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6977);
/* harmony import */ var _objects_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(117);
/* harmony import */ var _tree_diff_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(957);
/* harmony import */ var _writes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9076);




class NoteHistory {
    store;
    tips;
    objects;
    edge;
    oldestFirst;
    blobsAfter = new Map();
    constructor(store, tips, objects, writes, edge) {
        this.store = store;
        this.tips = tips;
        this.objects = objects;
        this.edge = edge;
        const writeOf = new Map(writes.map((write) => [write.commit, write]));
        this.oldestFirst = (0,_history_js__WEBPACK_IMPORTED_MODULE_0__/* .parentsFirst */ .IT)([...writeOf.keys()]).flatMap((commit) => writeOf.get(commit) ?? []);
        for (const object of objects)
            this.blobsAfter.set(object, new Map());
        for (const write of writes)
            for (const { object, after } of write.changes)
                this.blobsAfter.get(object)?.set(write, after);
    }
    static async read(store, tips, objects) {
        let writes = [];
        let edge = new Map();
        for await (const batch of (0,_writes_js__WEBPACK_IMPORTED_MODULE_3__/* .readWrites */ .xG)(store, tips, objects)) {
            writes = writes.concat(batch);
            edge = await edgeBelow(store, tips, objects, writes);
            if ([...edge.values()].every((notes) => notes.size === 0))
                break;
        }
        return new NoteHistory(store, tips, objects, writes, edge);
    }
    static async of(store, tips, objects, writes) {
        const edge = await edgeBelow(store, tips, objects, writes);
        return new NoteHistory(store, tips, objects, writes, edge);
    }
    async fold(advance) {
        const notes = this.objects.map((object) => ({ object, ...this.stepsOf(object) }));
        const steps = notes.flatMap(({ all }) => all);
        const lastUser = new Map(steps.flatMap((step) => step.parents.map((parent) => [parent, step])));
        for (const { atTips } of notes)
            for (const step of atTips)
                if (step)
                    lastUser.delete(step);
        const states = new Map();
        const blobs = steps.map(({ blob }) => blob);
        let index = 0;
        for await (const note of (0,_objects_js__WEBPACK_IMPORTED_MODULE_1__/* .streamBlobs */ .nw)(this.store.objects, blobs)) {
            const step = steps[index++];
            const parents = step.parents.map((parent) => states.get(parent));
            states.set(step, advance(step, note, parents));
            for (const parent of step.parents)
                if (lastUser.get(parent) === step)
                    states.delete(parent);
        }
        return new Map(notes.map(({ object, atTips }) => [object, atTips.map((at) => states.get(at))]));
    }
    stepsOf(object) {
        const all = [];
        const stepAt = new Map();
        for (const [commit, notes] of this.edge) {
            const blob = notes.get(object);
            if (blob === undefined)
                continue;
            const same = all.find((step) => step.blob === blob);
            if (!same)
                all.push({ write: undefined, blob, parents: [] });
            stepAt.set(commit, same ?? all.at(-1));
        }
        const blobsAfter = this.blobsAfter.get(object);
        for (const write of this.oldestFirst) {
            const { id, parents: parentIds } = write.commit;
            const first = stepAt.get(parentIds[0]);
            const parents = [...new Set(parentIds.flatMap((parent) => stepAt.get(parent) ?? []))];
            const isChanged = blobsAfter?.has(write) === true;
            if (!isChanged && parents.every((parent) => parent === first)) {
                stepAt.set(id, first);
                continue;
            }
            all.push({ write, blob: isChanged ? blobsAfter.get(write) : first?.blob, parents });
            stepAt.set(id, all.at(-1));
        }
        return { all, atTips: this.tips.map((tip) => stepAt.get(tip)) };
    }
}
async function edgeBelow(store, tips, objects, writes) {
    const reached = new Set([...tips, ...writes.flatMap(({ commit }) => commit.parents)]);
    for (const { commit } of writes)
        reached.delete(commit.id);
    const commits = await store.history.load([...reached]);
    const pairs = commits.map(({ tree }) => ({ before: undefined, after: tree }));
    const notes = await (0,_tree_diff_js__WEBPACK_IMPORTED_MODULE_2__/* .diffTrees */ .j_)(store.objects, pairs, objects);
    return new Map(commits.map(({ id }, index) => [
        id,
        new Map(notes[index]?.map(({ object, after }) => [object, after])),
    ]));
}


/***/ })

};
;