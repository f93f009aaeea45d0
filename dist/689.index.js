"use strict";
exports.id = 689;
exports.ids = [689];
exports.modules = {

/***/ 1051:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ keepComment)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _notes_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5902);


async function keepComment({ identity, body }, findPull, event, api, log) {
    try {
        const pull = await findPull();
        if (!pull) {
            log.info('No comment is made, as this run is for no pull request.');
            return;
        }
        const built = event.payload.workflow_run?.head_sha ?? pull.head.sha;
        const [now, author] = await Promise.all([api.pullRequest(pull.number), api.tokenUser()]);
        if (now.head.sha !== built) {
            log.info(`The comment is left alone, as the pull request has moved on to ${now.head.sha}.`);
            return;
        }
        const name = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(JSON.stringify(identity)).digest('hex').slice(0, 16);
        await api.upsertComment({ pullRequest: pull.number }, { name, body, author });
    }
    catch (error) {
        log.warn(`No comment was made; the job summary has the same. ${(0,_notes_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)}`);
    }
}


/***/ }),

/***/ 4689:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runList: () => (/* binding */ runList),
  runLog: () => (/* binding */ runLog),
  runShow: () => (/* binding */ runShow)
});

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
// EXTERNAL MODULE: ./src/commands/read.ts
var commands_read = __webpack_require__(5348);
;// CONCATENATED MODULE: ./src/commands/list.ts



async function list(store, { ref, forReading, where }) {
    const tips = await store.list([ref]);
    const root = await (0,store_store/* rootOf */.I5)(store, tips.get(ref));
    const all = root === undefined ? [] : await listNotes(store.objects, root, forReading || !!where);
    return {
        notes: await (0,commands_read/* matching */.wC)(store, all.map(({ object, blob }) => ({ object, ref, blob })), where),
        tips,
    };
}

// EXTERNAL MODULE: ./src/commands/log.ts
var log = __webpack_require__(9424);
;// CONCATENATED MODULE: ./src/commands/show.ts

const FIRST_STEP = 11;
async function show(store, { ref, objects, walk, where }) {
    const tips = await store.list([ref]);
    const nearest = async (lines) => {
        const found = new Map((await (0,commands_read/* findNotesAt */.y5)(store, tips, lines.flat())).map((note) => [note.object, note]));
        const candidates = lines.map((line) => line.flatMap((id) => found.get(id) ?? []).slice(0, where ? undefined : 1));
        const read = new Map((await (0,commands_read/* withContents */.xT)(store, candidates.flat())).map((note) => [note.object, note]));
        return candidates.map((line) => line
            .map(({ object }) => read.get(object))
            .find((note) => note && (where?.(note.content) ?? true)));
    };
    if (!walk || tips.size === 0)
        return {
            notes: (await nearest(objects.map((id) => [id]))).filter((note) => note !== undefined),
            tips,
        };
    const walks = objects.map((id) => ({
        steps: walk.history.firstParentSteps(id, walk.generations + 1, FIRST_STEP),
        note: undefined,
    }));
    for (let open = walks; open.length > 0;) {
        const lines = [];
        for (const { steps } of open) {
            const step = await steps.next();
            lines.push(step.done ? [] : step.value.map(({ id }) => id));
        }
        const notes = await nearest(lines);
        open.forEach((one, index) => (one.note = notes[index]));
        open = open.filter(({ note }, index) => !note && lines[index]?.length);
    }
    return { notes: walks.flatMap(({ note }) => note ?? []), tips };
}

// EXTERNAL MODULE: ./src/git/notes-settings.ts
var notes_settings = __webpack_require__(711);
// EXTERNAL MODULE: ./src/github/event.ts
var github_event = __webpack_require__(5015);
// EXTERNAL MODULE: ./src/notes/commit-format.ts
var commit_format = __webpack_require__(5282);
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
// EXTERNAL MODULE: ./src/action/pull-comment.ts
var pull_comment = __webpack_require__(1051);
// EXTERNAL MODULE: ./src/action/summary.ts
var summary = __webpack_require__(8770);
;// CONCATENATED MODULE: ./src/action/read-commands.ts














const MAX_SUBJECTS = 1000;
const MAX_HELD_BYTES = 4_000_000;
async function runShow({ inputs, targets, store, revisions }) {
    const ref = targets.ref();
    const where = await (0,commands_read/* noteFilter */.zE)(inputs.where);
    let objects = await targets.objects({ mustExist: false });
    const walk = inputs.walk > 0 ? { generations: inputs.walk, history: revisions.history } : undefined;
    if (walk) {
        const commits = [];
        for (const object of objects)
            commits.push(await revisions.resolveCommit(object));
        objects = commits;
    }
    const { notes, tips } = await show(store, { ref, objects, walk, where });
    const annotated = notes.map(({ object }) => object);
    const searched = `${objects.length === 1 ? objects.join('') : (0,counts/* counted */.h)(objects.length, 'object')}${walk ? ` or ${(0,counts/* counted */.h)(inputs.walk, 'ancestor')}` : ''}`;
    return {
        headline: notes.length > 0
            ? `Found ${(0,counts/* counted */.h)(notes.length, 'note')} in ${ref}.`
            : `No ${where ? 'matching ' : ''}note on ${searched} in ${ref}.`,
        objects: walk && notes.length > 0 ? annotated : objects,
        refs: [ref],
        commit: tips.get(ref),
        notes,
        subjects: subjects(await revisions.commitsAtHand(annotated.slice(0, MAX_SUBJECTS))),
    };
}
async function runList({ inputs, targets, store }) {
    const ref = targets.ref();
    const where = await (0,commands_read/* noteFilter */.zE)(inputs.where);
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
    for await (const note of (0,commands_read/* eachWithContent */.nJ)(store, ids)) {
        notes.push(note);
        if ((room -= note.content.length + note.object.length) < 0)
            break;
    }
    const unread = ids.length - notes.length;
    return { notes, unread, file: (0,note_json/* notesJsonPieces */.Dq)(unread > 0 ? (0,commands_read/* eachWithContent */.nJ)(store, ids) : notes) };
}
async function runLog(run) {
    const { inputs, env, event, config, targets, store, revisions, projectUrl } = run;
    const displayed = (0,notes_settings/* displayRefs */.pF)(config, env).map(ref_names/* expandNotesRef */.JV).map(ref_names/* checkNotesPattern */.cS);
    const patterns = [...targets.refPatterns(), ...displayed];
    const where = await (0,commands_read/* noteFilter */.zE)(inputs.where);
    const { range } = inputs;
    const commits = range === undefined
        ? await eventCommits(event, targets, revisions.history)
        : await revisions.commitsIn(range);
    const { notes, tips } = await (0,log/* log */.R)(store, { refs: patterns, commits, where });
    const result = {
        headline: `${(0,counts/* counted */.h)(notes.length, 'note')} on ${(0,counts/* counted */.h)(commits.length, 'commit')}, in ${patterns.join(', ')}.`,
        refs: tips.size > 0 ? [...tips.keys()] : patterns,
        commit: tips.size === 1 ? [...tips.values()][0] : undefined,
        subjects: subjects(commits),
        ...(await listing(store, notes)),
    };
    if (inputs.comment && !inputs.dryRun) {
        const body = (0,summary/* notesMarkup */.U)(result, projectUrl, markup/* MAX_COMMENT_BYTES */.pJ);
        const identity = ['log', ...patterns, inputs.key];
        await (0,pull_comment/* keepComment */.X)({ identity, body }, () => targets.pullRequest(), event, run.api, run.log);
    }
    return result;
}
async function eventCommits(event, targets, history) {
    const pull = event.name === 'issue_comment' ? await targets.pullRequest() : undefined;
    const range = (0,github_event/* isDeletion */.zo)(event)
        ? undefined
        : (0,github_event/* rangeOf */.be)(pull ? { ...event, payload: { pull_request: pull } } : event);
    if (range?.base !== undefined &&
        (await history.load([range.base, range.head], notes_history/* FIRST_LOOKAHEAD */.G)).length === 2) {
        return history.range(range.base, range.head);
    }
    const named = event.payload.commits?.map(({ id }) => id).reverse() ?? [];
    return history.load(named.length > 0 ? named : await targets.objects({ mustExist: false }));
}
function subjects(commits) {
    return new Map(commits.map((commit) => [commit.id, (0,commit_format/* subjectOf */.et)(commit)]));
}


/***/ }),

/***/ 9424:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ log)
/* harmony export */ });
/* harmony import */ var _read_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5348);

async function log(store, { refs, commits, where }) {
    const { notes, tips } = await (0,_read_js__WEBPACK_IMPORTED_MODULE_0__/* .findNotes */ .JF)(store, refs, commits.map(({ id }) => id));
    return { notes: await (0,_read_js__WEBPACK_IMPORTED_MODULE_0__/* .matching */ .wC)(store, notes, where), tips };
}


/***/ })

};
;