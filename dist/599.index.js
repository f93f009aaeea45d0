"use strict";
exports.id = 599;
exports.ids = [599];
exports.modules = {

/***/ 7599:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runList: () => (/* binding */ runList),
  runLog: () => (/* binding */ runLog)
});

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
var log = __webpack_require__(9424);
// EXTERNAL MODULE: ./src/commands/read.ts
var read = __webpack_require__(5348);
// EXTERNAL MODULE: ./src/git/notes-settings.ts
var notes_settings = __webpack_require__(711);
// EXTERNAL MODULE: ./src/github/event.ts
var github_event = __webpack_require__(5015);
// EXTERNAL MODULE: ./src/notes/history.ts
var notes_history = __webpack_require__(6977);
// EXTERNAL MODULE: ./src/notes/ref-names.ts
var ref_names = __webpack_require__(8825);
// EXTERNAL MODULE: ./src/render/counts.ts
var counts = __webpack_require__(4626);
// EXTERNAL MODULE: ./src/render/markup.ts
var markup = __webpack_require__(5130);
// EXTERNAL MODULE: ./src/render/note-json.ts + 1 modules
var note_json = __webpack_require__(9791);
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
        ...(await listing(store, notes)),
    };
}
async function listing(store, ids) {
    const notes = [];
    let room = MAX_HELD_BYTES;
    for await (const note of (0,read/* eachWithContent */.nJ)(store, ids)) {
        notes.push(note);
        if ((room -= note.content.length + note.object.length) < 0)
            break;
    }
    const unread = ids.length - notes.length;
    return { notes, unread, file: (0,note_json/* notesJsonPieces */.Dq)(unread > 0 ? (0,read/* eachWithContent */.nJ)(store, ids) : notes) };
}
async function runLog(run) {
    const { inputs, env, event, config, targets, store, revisions, projectUrl } = run;
    const displayed = (0,notes_settings/* displayRefs */.pF)(config, env).map(ref_names/* expandNotesRef */.JV).map(ref_names/* checkNotesPattern */.cS);
    const patterns = [...targets.refPatterns(), ...displayed];
    const where = await (0,commands_where/* noteFilter */.z)(inputs.where);
    const { range } = inputs;
    const commits = range === undefined
        ? await eventCommits(event, targets, revisions.history)
        : await revisions.commitsIn(range);
    const { notes, tips } = await (0,log/* log */.R)(store, { refs: patterns, commits, where });
    const result = {
        headline: `${(0,counts/* counted */.h)(notes.length, 'note')} on ${(0,counts/* counted */.h)(commits.length, 'commit')}, in ${patterns.join(', ')}.`,
        ...(0,step_result/* refsRead */.R)(tips, patterns),
        subjects: (0,step_result/* subjectsOf */.Z)(commits),
        ...(await listing(store, notes)),
    };
    if (!inputs.comment || inputs.dryRun)
        return result;
    const shown = { ...result, notes: await (0,entries/* withEntries */.b)(store, result.notes ?? []) };
    const body = () => (0,summary/* notesMarkup */.U)(shown, projectUrl, markup/* MAX_COMMENT_BYTES */.pJ);
    await (0,comments/* commentOnPull */.iq)({ ...(0,comments/* namesOfStep */.Y1)(['log', ...patterns], run), body }, run);
    return shown;
}
async function eventCommits(event, targets, history) {
    const { base, head } = await endsOfEvent(event, targets);
    if (base && head && (await history.load([base, head], notes_history/* FIRST_LOOKAHEAD */.G9)).length === 2)
        return history.range(base, head);
    const named = event.kind === 'push' ? event.commits.toReversed() : [];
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
/* harmony import */ var _github_own_comment_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7815);
/* harmony import */ var _github_pull_of_event_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7001);
/* harmony import */ var _notes_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5902);




function commentName(...parts) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(JSON.stringify(parts)).digest('hex').slice(0, 16);
}
function nameOfNote(ref) {
    return commentName('note', ref);
}
function namesOfStep(topic, { inputs: { key }, env }) {
    const shared = commentName(...topic, key);
    if (key !== undefined)
        return { name: shared };
    const workflowFile = env.GITHUB_WORKFLOW_REF?.replace(/@.*/s, '');
    return {
        name: commentName(...topic, workflowFile, env.GITHUB_WORKFLOW, env.GITHUB_JOB, env.GITHUB_ACTION),
        formerName: shared,
    };
}
async function commentOnPull(comment, { targets, event, api, log }) {
    try {
        const pull = await targets.pullRequest();
        if (!pull) {
            log.info('No comment is made, as this run is for no pull request.');
            return;
        }
        const now = await api.pullRequest(pull.number);
        if (now.head.sha === (0,_github_pull_of_event_js__WEBPACK_IMPORTED_MODULE_3__/* .headOfRun */ .$C)(event, pull))
            await keepCurrent(api, { pullRequest: pull.number }, comment);
        else
            log.info(`The comment is left alone, as the pull request has moved on to ${now.head.sha}.`);
    }
    catch (error) {
        log.warn(`No comment was made; the job summary has the same. ${(0,_notes_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}`);
    }
}
async function commentOnCommits(commits, commentOn, { api, log }) {
    try {
        for (const commit of commits)
            await keepCurrent(api, { commit }, commentOn(commit));
    }
    catch (error) {
        const turnedOff = (0,_notes_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error).includes('HTTP 403')
            ? ' The repository also has to allow comments on commits.'
            : '';
        log.warn(`No comment was made; the job summary has the same. ${(0,_notes_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}${turnedOff}`);
    }
}
async function keepCurrent(api, place, comment) {
    const author = await api.tokenUser();
    let posted;
    for (let body = await comment.body(); body !== posted; body = await comment.body()) {
        await (0,_github_own_comment_js__WEBPACK_IMPORTED_MODULE_1__/* .keepOwnComment */ .T)(api, place, { ...comment, body, author });
        posted = body;
    }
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

/***/ 9424:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ log)
/* harmony export */ });
/* harmony import */ var _read_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5348);
/* harmony import */ var _where_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8545);


async function log(store, { refs, commits, where }) {
    const { notes, tips } = await (0,_read_js__WEBPACK_IMPORTED_MODULE_0__/* .findNotes */ .JF)(store, refs, commits.map(({ id }) => id));
    return { notes: await (0,_where_js__WEBPACK_IMPORTED_MODULE_1__/* .matching */ .w)(store, notes, where), tips };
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
        matches: ({ content, entries }) => (0,_notes_entries_records_js__WEBPACK_IMPORTED_MODULE_0__/* .recordsOf */ .M)(content, entries).some(keeps),
        prepare: async (store, notes) => readsCredit ? (0,_entries_js__WEBPACK_IMPORTED_MODULE_2__/* .withEntries */ .b)(store, notes, _notes_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_WRITES_READ */ .VV) : notes,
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

/***/ 7815:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ keepOwnComment)
/* harmony export */ });
/* harmony import */ var _api_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8943);

function keepOwnComment(api, place, own) {
    const body = `${markerOf(own.name)}\n${own.body}`;
    const permission = 'commit' in place ? 'contents: write' : 'pull-requests: write';
    return api.call('comment', permission, async (client) => {
        const comments = commentsAt(place, client, api.repo);
        const find = async (names) => {
            const byUs = (await comments.list()).filter(({ user }) => user?.login === own.author);
            const named = names.flatMap((name) => byUs.filter((one) => one.body?.startsWith(markerOf(name))));
            return named.sort((a, b) => Number(a.id) - Number(b.id));
        };
        let found = await find(own.formerName === undefined ? [own.name] : [own.name, own.formerName]);
        if (found.length === 0 && !own.isOptional) {
            await comments.create(body);
            found = await find([own.name]);
        }
        const [oldest, ...twins] = found;
        if (oldest && oldest.body !== body)
            await comments.update(Number(oldest.id), body);
        for (const { id } of twins)
            await comments.remove(Number(id)).catch(unlessGone);
    });
}
function markerOf(name) {
    return `<!-- git-notes-action:${name} -->`;
}
function commentsAt(place, client, repo) {
    const { issues, pulls, repos } = client.rest;
    if ('commit' in place) {
        const commit = { ...repo, commit_sha: place.commit };
        return {
            list: () => client.paginate(repos.listCommentsForCommit, { ...commit, ..._api_js__WEBPACK_IMPORTED_MODULE_0__/* .PAGE */ .K }),
            create: (body) => repos.createCommitComment({ ...commit, body }),
            update: (id, body) => repos.updateCommitComment({ ...repo, comment_id: id, body }),
            remove: (id) => repos.deleteCommitComment({ ...repo, comment_id: id }),
        };
    }
    const { pullRequest, thread } = place;
    if (thread === undefined) {
        const issue = { ...repo, issue_number: pullRequest };
        return {
            list: () => client.paginate(issues.listComments, { ...issue, ..._api_js__WEBPACK_IMPORTED_MODULE_0__/* .PAGE */ .K }),
            create: (body) => issues.createComment({ ...issue, body }),
            update: (id, body) => issues.updateComment({ ...repo, comment_id: id, body }),
            remove: (id) => issues.deleteComment({ ...repo, comment_id: id }),
        };
    }
    const pull = { ...repo, pull_number: pullRequest };
    return {
        list: () => client.paginate(pulls.listReviewComments, { ...pull, ..._api_js__WEBPACK_IMPORTED_MODULE_0__/* .PAGE */ .K }),
        create: (body) => pulls.createReplyForReviewComment({ ...pull, comment_id: thread, body }),
        update: (id, body) => pulls.updateReviewComment({ ...repo, comment_id: id, body }),
        remove: (id) => pulls.deleteReviewComment({ ...repo, comment_id: id }),
    };
}
function unlessGone(error) {
    if (error.status !== 404)
        throw error;
}


/***/ }),

/***/ 1076:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ recordsOf),
/* harmony export */   Q: () => (/* binding */ isCredit)
/* harmony export */ });
/* harmony import */ var _documents_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6271);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6502);
/* harmony import */ var _credit_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3013);
/* harmony import */ var _credited_parts_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6675);
/* harmony import */ var _joining_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1774);





const FIELD_LINE = /^([A-Za-z0-9][\w+.-]*):(?: (.*))?$|^([A-Za-z_]\w*)=(\S.*)$/;
const OTHER_BREAK = /^(?:[ \t]*|[-=*_#~+]{3}.*)$/;
function recordsOf(note, entries = []) {
    const whole = jsonRecords(note);
    if (whole || (0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(note) === undefined)
        return whole ?? [];
    return (0,_credited_parts_js__WEBPACK_IMPORTED_MODULE_3__/* .creditedParts */ .T)(note, entries).flatMap(({ text, credit }) => {
        const records = (0,_joining_js__WEBPACK_IMPORTED_MODULE_4__/* .paragraphsOf */ .Dq)(text).flatMap((paragraph) => paragraphRecords(paragraph.text));
        if (!credit)
            return records;
        const byline = { name: _credit_js__WEBPACK_IMPORTED_MODULE_2__/* .CREDIT_KEY */ .oh, value: (0,_credit_js__WEBPACK_IMPORTED_MODULE_2__/* .formatCredit */ .x5)(credit), source: 'line' };
        const own = records.map((record) => record.filter((field) => !isCredit(field)));
        return own.length > 0 ? own.map((record) => [...record, byline]) : [[byline]];
    });
}
function isCredit({ name }) {
    return name.toLowerCase() === _credit_js__WEBPACK_IMPORTED_MODULE_2__/* .CREDIT_KEY */ .oh.toLowerCase();
}
function paragraphRecords(paragraph) {
    const document = jsonRecords(Buffer.from(paragraph));
    if (document)
        return document;
    const lines = paragraph.split(/\r?\n/);
    const records = [];
    let open = [];
    const close = () => {
        if (open.length > 0)
            records.push(open.map(({ name, value }) => ({ name, value: value.trim(), source: 'line' })));
        open = [];
    };
    for (let at = 0; at < lines.length; at++) {
        const line = lines[at] ?? '';
        const [, key, value, variable, assigned] = FIELD_LINE.exec(line) ?? [];
        const name = key ?? variable;
        const last = open.at(-1);
        if (name !== undefined)
            open.push({ name, value: value ?? assigned ?? '' });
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


/***/ })

};
;