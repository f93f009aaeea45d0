"use strict";
exports.id = 661;
exports.ids = [661,76];
exports.modules = {

/***/ 4851:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  w: () => (/* binding */ buildsOfRun),
  T: () => (/* binding */ buildsToMeasure)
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

// EXTERNAL MODULE: ./src/metrics/noise.ts
var noise = __webpack_require__(571);
// EXTERNAL MODULE: ./src/github/event.ts
var github_event = __webpack_require__(5015);
// EXTERNAL MODULE: ./src/github/pull-of-event.ts
var pull_of_event = __webpack_require__(7001);
;// CONCATENATED MODULE: ./src/github/build.ts



const GENERATIONS = noise/* NOISE_WINDOW */.eT + 2;
const TEST_MERGE_EVENTS = ['pull_request', 'pull_request_review', 'pull_request_review_comment'];
function plainBuild(commit, history) {
    return buildOf(commit, async () => (await history.get(commit, GENERATIONS)).parents[0]);
}
async function findBuilds(sources) {
    const { event, subject, isNamed, pull, history } = sources;
    const isChosen = sources.checkedOut !== event.sha && event.name !== 'workflow_run';
    const chosen = isChosen ? sources.checkedOut : undefined;
    if (pull && subject === (0,pull_of_event/* headOfRun */.$C)(event, pull))
        return pullBuilds(pull, chosen, sources);
    const own = buildOf(subject, () => startOfEvent(subject, event, history));
    if (!isNamed &&
        event.kind === 'workflow-run' &&
        TEST_MERGE_EVENTS.includes(event.run.trigger ?? ''))
        return [unknownMerge(subject, undefined, sources), own];
    return isNamed || chosen === undefined || chosen === subject
        ? [own]
        : [elsewhere(chosen, sources)];
}
async function pullBuilds(pull, chosen, sources) {
    const { event, subject, isNamed, history } = sources;
    const head = buildOf(subject, () => forkPoint(subject, pull, sources));
    const usual = await usualTestMerge(pull, sources);
    const others = usual ? [usual] : [];
    if (chosen === subject || (isNamed && event.name === 'workflow_run'))
        return [head, ...others];
    const [checkedOut] = await history.load(chosen === undefined ? [] : [chosen], GENERATIONS);
    const isMerge = checkedOut?.parents.length === 2 && checkedOut.parents.includes(subject);
    const merge = isMerge ? await testMerge(checkedOut, sources) : usual;
    if (isNamed)
        return merge ? [{ ...merge, holder: subject, notice: undefined }, merge] : [head];
    if (chosen !== undefined && !isMerge) {
        const isOnTop = await history.contains(chosen, subject);
        const findStart = () => forkPoint(chosen, pull, sources);
        return [{ ...elsewhere(chosen, sources), ...(isOnTop ? { findStart } : {}) }];
    }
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
    if (event.kind === 'workflow-run') {
        const { run } = event;
        return run.trigger === 'pull_request_target' ? undefined : earlierTestMerge(pull, run, sources);
    }
    if (!(0,github_event/* pullIn */.F)(event) || event.name === 'pull_request_target' || event.sha === undefined)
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
    const started = run.startedAt ?? Infinity;
    if (merge?.parents[1] === subject && merge.committer.time <= started)
        return testMerge(merge, sources);
    const tip = await baseTip(pull, sources);
    const line = tip === undefined ? [] : await history.firstParents(tip, noise/* NOISE_WINDOW */.eT);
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
async function startOfEvent(commit, event, history) {
    const { parents } = await history.get(commit, GENERATIONS);
    if (event.kind === 'merge-group' && event.head === commit && event.base)
        return event.base;
    const isPushedOnTop = event.kind === 'push' && event.after === commit && !event.isForced;
    const before = isPushedOnTop ? event.before : undefined;
    if (before === undefined || before === commit)
        return parents[0];
    return parents.includes(before) || (await history.contains(commit, before)) ? before : parents[0];
}
async function forkPoint(head, pull, sources) {
    const { history } = sources;
    const tip = await baseTip(pull, sources);
    const shared = tip === undefined ? undefined : await history.mergeBase(head, tip);
    const earlier = shared === head && pull.base ? await history.mergeBase(head, pull.base.sha) : shared;
    return earlier ?? (await history.get(head)).parents[0];
}
async function baseTip({ base, isMerged }, { tipOf }) {
    return (base?.ref && !isMerged ? await tipOf(`refs/heads/${base.ref}`) : undefined) ?? base?.sha;
}

// EXTERNAL MODULE: ./src/notes/objects.ts
var objects = __webpack_require__(117);
// EXTERNAL MODULE: ./src/action/checkout.ts + 2 modules
var action_checkout = __webpack_require__(7439);
;// CONCATENATED MODULE: ./src/action/builds.ts






async function buildsOfRun(subject, run) {
    const { inputs, event, targets, project, revisions } = run;
    const isNamed = inputs.objects.length > 0;
    const pull = await targets.pullRequest();
    const isHeadOfRun = pull && !isNamed && event.kind === 'comment' && !event.pull;
    return findBuilds({
        event,
        subject,
        isNamed,
        pull: isHeadOfRun ? { ...pull, head: { ...pull.head, sha: subject } } : pull,
        checkedOut: await checkedOutCommit(subject, run),
        tipOf: (ref) => project.tipOf(ref),
        history: revisions.history,
    });
}
async function checkedOutCommit(subject, { event, checkout, revisions }) {
    const [at] = (await checkout?.resolve(['HEAD'])) ?? [];
    if (!checkout || at === undefined || at === subject || at === event.sha)
        return at;
    if (await (0,action_checkout/* foreignOrigin */.F0)(checkout, [event.repository ?? ''], event.sha))
        return undefined;
    return (await revisions.resolve(['HEAD'], { mustExist: false }))[0];
}
async function subjectOfRun(run) {
    const { inputs, event, targets } = run;
    if (inputs.objects.length > 0)
        return targets.commit();
    const described = (0,github_event/* pullIn */.F)(event);
    if (described && event.kind !== 'pull-merged')
        return described.head.sha;
    const pull = event.kind === 'comment' ? await targets.pullRequest() : undefined;
    const checkedOut = pull && (await checkedOutCommit(pull.head.sha, run));
    if (pull && checkedOut !== undefined && checkedOut !== event.sha)
        return pull.head.sha;
    return (await targets.ofEvent({ isWrite: inputs.command === 'track' })).seen;
}
async function buildsToMeasure(run) {
    const { inputs, event, targets, revisions, log } = run;
    const [named = ''] = inputs.objects;
    const pull = (0,objects/* isOid */.dH)(named) && inputs.objects.length === 1 ? await targets.pullRequest() : undefined;
    const ofPull = pull && (0,pull_of_event/* headOfRun */.$C)(event, pull) !== named ? await buildsOfRun((0,pull_of_event/* headOfRun */.$C)(event, pull), run) : [];
    const ofTree = ofPull.find(({ holder, commit }) => holder === named && commit !== named);
    const [first, ...others] = ofTree ? [ofTree] : await buildsOfRun(await subjectOfRun(run), run);
    if (inputs.objects.length === 0)
        targets.warnOfDoubt(first.subject);
    const { baseline } = inputs;
    const started = (build) => baseline === undefined ? build : startingAt(baseline, build, revisions, log.warn);
    return [started(first), ...others.map(started)];
}


/***/ }),

/***/ 3661:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runShow: () => (/* binding */ runShow)
});

// EXTERNAL MODULE: ./src/commands/read.ts
var read = __webpack_require__(5348);
// EXTERNAL MODULE: ./src/notes/documents.ts
var notes_documents = __webpack_require__(6271);
// EXTERNAL MODULE: ./src/notes/json-format.ts
var json_format = __webpack_require__(5163);
// EXTERNAL MODULE: ./src/notes/json-merge.ts
var json_merge = __webpack_require__(4782);
// EXTERNAL MODULE: ./src/commands/show.ts
var show = __webpack_require__(5765);
;// CONCATENATED MODULE: ./src/commands/show-measured.ts




async function showMeasured(store, ref, builds) {
    const holders = [...new Set(builds.flatMap(({ holder }) => holder ?? []))];
    const [first, ...others] = (await (0,show/* show */.W)(store, { ref, objects: holders })).notes;
    if (!first)
        return undefined;
    const documents = [first, ...others].map(({ content }) => (0,notes_documents/* structureOf */.pH)(content));
    const canJoin = others.length > 0 && documents.every((document) => document instanceof Map);
    const content = canJoin
        ? (0,json_format/* formatJson */.IB)(documents.reduceRight(json_merge/* overlayJson */.bB))
        : first.content;
    return { object: builds[0].subject, ref, content };
}

// EXTERNAL MODULE: ./src/commands/track.ts
var track = __webpack_require__(37);
// EXTERNAL MODULE: ./src/commands/where.ts
var commands_where = __webpack_require__(8545);
// EXTERNAL MODULE: ./src/github/event.ts
var github_event = __webpack_require__(5015);
// EXTERNAL MODULE: ./src/notes/errors.ts
var errors = __webpack_require__(5902);
// EXTERNAL MODULE: ./src/render/counts.ts
var counts = __webpack_require__(4626);
// EXTERNAL MODULE: ./src/action/builds.ts + 2 modules
var builds = __webpack_require__(4851);
// EXTERNAL MODULE: ./src/action/step-result.ts
var step_result = __webpack_require__(1102);
;// CONCATENATED MODULE: ./src/action/show-command.ts










const MAX_SUBJECTS = 1000;
async function runShow(run) {
    const { inputs, targets, store, revisions } = run;
    const ref = targets.ref();
    const where = await (0,commands_where/* noteFilter */.z)(inputs.where);
    let objects = await objectsToShow(ref, run);
    const walk = inputs.walk > 0 ? { generations: inputs.walk, history: revisions.history } : undefined;
    if (walk) {
        const commits = [];
        for (const object of objects)
            commits.push(await revisions.resolveCommit(object));
        objects = commits;
    }
    const { notes: own, tips } = await (0,show/* show */.W)(store, { ref, objects, walk, where });
    const measured = await measuredInRun(ref, tips.get(ref), objects, run);
    const notes = measured && (where?.matches(measured) ?? true) ? [measured] : own;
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
        subjects: (0,step_result/* subjectsOf */.Z)(await revisions.commitsAtHand(annotated.slice(0, MAX_SUBJECTS))),
    };
}
async function objectsToShow(ref, { targets, store }) {
    const { objects, beforeMerge } = await targets.objectsToRead();
    if (beforeMerge === undefined)
        return objects;
    const [note] = (await (0,read/* findNotes */.JF)(store, [ref], [...objects, beforeMerge])).notes;
    return note ? [note.object] : objects;
}
async function measuredInRun(ref, tip, objects, run) {
    const { event, checkout, store, log } = run;
    const [subject, ...others] = objects;
    const mayBeElsewhere = event.kind === 'workflow-run' || ((0,github_event/* pullIn */.F)(event) ?? checkout);
    if (!mayBeElsewhere || tip === undefined || subject === undefined || others.length > 0)
        return undefined;
    if (!(await (0,track/* isTracked */.X)(store, ref, tip)))
        return undefined;
    try {
        return await showMeasured(store, ref, await (0,builds/* buildsOfRun */.w)(subject, run));
    }
    catch (error) {
        if (!(0,errors/* hasCode */.up)(error, 'remote'))
            throw error;
        log.warn(`Only the commit's own note was read, and not that of its test merge. ${error.message}`);
        return undefined;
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

/***/ 5765:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ show)
/* harmony export */ });
/* harmony import */ var _read_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5348);

const FIRST_STEP = 11;
async function show(store, { ref, objects, walk, where }) {
    const tips = await store.list([ref]);
    const nearest = async (lines) => {
        const found = new Map((await (0,_read_js__WEBPACK_IMPORTED_MODULE_0__/* .findNotesAt */ .y5)(store, tips, lines.flat())).map((note) => [note.object, note]));
        const candidates = lines.map((line) => line.flatMap((id) => found.get(id) ?? []).slice(0, where ? undefined : 1));
        const all = await (0,_read_js__WEBPACK_IMPORTED_MODULE_0__/* .withContents */ .xT)(store, candidates.flat());
        const read = new Map((await (where?.prepare(store, all) ?? all)).map((note) => [note.object, note]));
        return candidates.map((line) => line
            .map(({ object }) => read.get(object))
            .find((note) => note && (where?.matches(note) ?? true)));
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
        matches: ({ content, entries }) => (0,_notes_entries_records_js__WEBPACK_IMPORTED_MODULE_0__.recordsOf)(content, entries).some(keeps),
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

/***/ 571:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   If: () => (/* binding */ SHORTEST_HISTORY),
/* harmony export */   W4: () => (/* binding */ noiseLimit),
/* harmony export */   eT: () => (/* binding */ NOISE_WINDOW)
/* harmony export */ });
/* harmony import */ var _decimal_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1006);

const NOISE_WINDOW = 20;
const SHORTEST_HISTORY = 10;
const MARGIN = _decimal_js__WEBPACK_IMPORTED_MODULE_0__/* .Decimal */ .W.of('0.15');
function noiseLimit(history, direction) {
    if (history.length < SHORTEST_HISTORY)
        return undefined;
    const sign = direction === 'rise' ? 1 : -1;
    const worst = history
        .slice(0, NOISE_WINDOW)
        .reduce((so, value) => (value.compare(so) === sign ? value : so));
    const margin = worst.abs().times(MARGIN);
    return direction === 'rise' ? worst.plus(margin) : worst.minus(margin);
}


/***/ }),

/***/ 1076:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   isCredit: () => (/* binding */ isCredit),
/* harmony export */   recordsOf: () => (/* binding */ recordsOf)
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