"use strict";
exports.id = 749;
exports.ids = [749,722];
exports.modules = {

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

/***/ 1355:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ latestNotes)
/* harmony export */ });
/* harmony import */ var _commands_show_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5765);

async function latestNotes(store, { ref, objects }, { commit, notes: written = [] }) {
    const { notes, tips } = await (0,_commands_show_js__WEBPACK_IMPORTED_MODULE_0__/* .show */ .W)(store, { ref, objects });
    const isBehind = commit !== undefined && !(await store.history.contains(tips.get(ref), commit));
    return isBehind ? written.filter(({ object }) => objects.includes(object)) : notes;
}


/***/ }),

/***/ 682:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ setStatuses)
/* harmony export */ });
/* harmony import */ var _github_build_info_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1260);
/* harmony import */ var _notes_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5902);
/* harmony import */ var _notes_ref_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8825);



const MAX_DESCRIPTION = 140;
const MAX_CONTEXT = 255;
async function setStatuses(commits, { ref, state, context: ownContext, describe }, { inputs, env, api, log }) {
    const context = ownContext ?? `notes/${(0,_notes_ref_names_js__WEBPACK_IMPORTED_MODULE_1__/* .shortNotesRef */ .Py)(ref)}${inputs.key === undefined ? '' : ` (${inputs.key})`}`;
    try {
        for (const sha of commits) {
            await api.setStatus({
                sha,
                state,
                context: statusLine(context, MAX_CONTEXT),
                description: statusLine(describe(sha), MAX_DESCRIPTION),
                target_url: (0,_github_build_info_js__WEBPACK_IMPORTED_MODULE_2__/* .runUrl */ .V)(env) ?? null,
            });
        }
    }
    catch (error) {
        log.warn(`No status was set. ${(0,_notes_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error)}`);
    }
}
function statusLine(text, most) {
    const line = text
        .replace(/[\u{10000}-\u{10ffff}]/gu, '\uFFFD')
        .replace(/[\s\p{Cc}\p{Cs}\p{Cf}]+/gu, ' ')
        .trim();
    return line.length > most ? `${line.slice(0, most - 1)}…` : line;
}


/***/ }),

/***/ 2749:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   showWritten: () => (/* binding */ showWritten)
/* harmony export */ });
/* harmony import */ var _commands_entries_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6722);
/* harmony import */ var _github_build_info_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(1260);
/* harmony import */ var _notes_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5902);
/* harmony import */ var _notes_fields_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4364);
/* harmony import */ var _notes_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6502);
/* harmony import */ var _render_counts_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(4626);
/* harmony import */ var _render_markup_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(5130);
/* harmony import */ var _render_note_markup_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3863);
/* harmony import */ var _comments_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7322);
/* harmony import */ var _latest_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1355);
/* harmony import */ var _status_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(682);











const MAX_COMMITS = 20;
const START_OF_LONG_NOTE = 9000;
const DESCRIBED_LENGTH = 2000;
const MOST_BYTES_RENDERED = 4 * _render_markup_js__WEBPACK_IMPORTED_MODULE_8__/* .MAX_COMMENT_BYTES */ .pJ;
async function showWritten(written, run) {
    const { inputs, log } = run;
    const { ref, result } = written;
    const { objects = [] } = result;
    const shown = objects.slice(0, MAX_COMMITS);
    const comment = (about) => ({
        name: (0,_comments_js__WEBPACK_IMPORTED_MODULE_5__/* .nameOfNote */ .x9)(ref),
        body: () => currentNotes(written, about, run),
    });
    const commits = inputs.status || inputs.comment === 'commit' ? await commitsAmong(shown, run) : [];
    if (inputs.status)
        await (0,_status_js__WEBPACK_IMPORTED_MODULE_7__/* .setStatuses */ .B)(commits, { ref, state: inputs.status, describe: (commit) => describeWritten(commit, written, run) }, run);
    if (inputs.comment === 'commit')
        await (0,_comments_js__WEBPACK_IMPORTED_MODULE_5__/* .commentOnCommits */ .fi)(commits, (commit) => comment([commit]), run);
    else if (inputs.comment)
        await (0,_comments_js__WEBPACK_IMPORTED_MODULE_5__/* .commentOnPull */ .iq)(comment(shown), run);
    if (objects.length > shown.length) {
        log.warn(`All ${(0,_render_counts_js__WEBPACK_IMPORTED_MODULE_9__/* .grouped */ .z)(objects.length)} notes are written, but only the first ${MAX_COMMITS} are shown on GitHub, which limits new content. ` +
            `Left out: ${(0,_render_counts_js__WEBPACK_IMPORTED_MODULE_9__/* .grouped */ .z)(objects.length - shown.length)}, from ${objects[MAX_COMMITS] ?? ''} on.`);
    }
}
async function commitsAmong(objects, { revisions, log }) {
    try {
        const commits = (await revisions.history.load(objects)).map(({ id }) => id);
        const others = objects.filter((id) => !commits.includes(id));
        if (others.length > 0)
            log.warn(`Only a commit can have a status or a comment, so these have none: ${others.join(', ')}.`);
        return commits;
    }
    catch (error) {
        log.warn(`The note is written, but not shown on its commit. ${(0,_notes_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)}`);
        return [];
    }
}
function describeWritten(commit, { content, result }, run) {
    const { inputs } = run;
    const kept = inputs.strategy === 'theirs'
        ? result.notes?.find(({ object }) => object === commit)?.content
        : undefined;
    const text = (0,_notes_text_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(kept ?? content);
    if (text === undefined)
        return `Binary note, ${(kept ?? content).length} bytes`;
    const fields = inputs.strategy === 'json' ? (0,_notes_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .flatFields */ .dl)(text) : undefined;
    const lines = fields?.map(([name, value]) => `${name}: ${value}`) ??
        text.slice(0, DESCRIBED_LENGTH).split('\n');
    const isBuildInfo = buildInfoMatcher(run, { isOfThisRun: kept === undefined });
    const own = lines.filter((line) => line.trim() !== '' && !isBuildInfo(line));
    return [...own, ...lines.filter(isBuildInfo)].join(' · ') || 'Empty note';
}
function buildInfoMatcher({ inputs, env }, { isOfThisRun }) {
    const asJson = inputs.strategy === 'json';
    const prefix = asJson && inputs.key !== undefined ? `${inputs.key}.` : '';
    const fields = inputs.buildInfo ? (0,_github_build_info_js__WEBPACK_IMPORTED_MODULE_10__/* .buildInfo */ .N)(env, { asJson }) : [];
    return (line) => fields.some(([name, value]) => {
        const start = `${prefix}${name}: `;
        return line.startsWith(start) && (!isOfThisRun || line.slice(start.length) === value);
    });
}
async function currentNotes({ ref, result }, objects, { store, projectUrl }) {
    const notes = await (0,_latest_js__WEBPACK_IMPORTED_MODULE_6__/* .latestNotes */ .V)(store, { ref, objects }, result);
    const mayFit = ({ content }) => content.length <= MOST_BYTES_RENDERED || !(0,_notes_text_js__WEBPACK_IMPORTED_MODULE_3__/* .isText */ .KH)(content);
    const rendered = await (0,_commands_entries_js__WEBPACK_IMPORTED_MODULE_0__.withEntries)(store, notes.filter(mayFit));
    const room = _render_markup_js__WEBPACK_IMPORTED_MODULE_8__/* .MAX_COMMENT_BYTES */ .pJ / Math.max(notes.length, 1);
    const blocks = notes.map((note) => {
        const heading = (0,_render_markup_js__WEBPACK_IMPORTED_MODULE_8__/* .paragraph */ .FY)(`📝 The note on ${(0,_render_markup_js__WEBPACK_IMPORTED_MODULE_8__/* .commitLink */ .wn)(projectUrl, note.object)} in ${(0,_render_markup_js__WEBPACK_IMPORTED_MODULE_8__/* .code */ .aY)(ref)}:`);
        const small = rendered.find(({ object }) => object === note.object);
        const whole = small && `${heading}\n\n${(0,_render_note_markup_js__WEBPACK_IMPORTED_MODULE_4__/* .renderNote */ .N)(small, projectUrl)}`;
        if (whole !== undefined && Buffer.byteLength(whole) <= room)
            return whole;
        const start = note.content.toString('utf8', 0, Math.floor(START_OF_LONG_NOTE / notes.length));
        return `${heading}\n\n${(0,_render_markup_js__WEBPACK_IMPORTED_MODULE_8__/* .pre */ .AS)(start)}\n\n${(0,_render_markup_js__WEBPACK_IMPORTED_MODULE_8__/* .paragraph */ .FY)(`<em>It has ${(0,_render_counts_js__WEBPACK_IMPORTED_MODULE_9__/* .grouped */ .z)(note.content.length)} bytes, and the rest does not fit here.</em>`)}`;
    });
    return blocks.join('\n\n') || (0,_render_markup_js__WEBPACK_IMPORTED_MODULE_8__/* .paragraph */ .FY)(`There is no note in ${(0,_render_markup_js__WEBPACK_IMPORTED_MODULE_8__/* .code */ .aY)(ref)}.`);
}


/***/ }),

/***/ 6722:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   hasUnclearEntry: () => (/* binding */ hasUnclearEntry),
/* harmony export */   withEntries: () => (/* binding */ withEntries)
/* harmony export */ });
/* harmony import */ var _notes_entries_comment_entries_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4566);
/* harmony import */ var _notes_entries_credit_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3013);
/* harmony import */ var _notes_entries_joining_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1774);
/* harmony import */ var _notes_entries_locate_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(582);
/* harmony import */ var _notes_entries_writes_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9076);
/* harmony import */ var _notes_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5902);
/* harmony import */ var _notes_group_by_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(5618);
/* harmony import */ var _notes_objects_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(117);
/* harmony import */ var _notes_text_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6502);
/* harmony import */ var _store_authoring_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(6960);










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
    const byUrl = (0,_notes_group_by_js__WEBPACK_IMPORTED_MODULE_9__/* .groupBy */ .$)(await entriesOf(store, search).catch(unlessNotesError), ({ credit }) => credit.url);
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
        const { text } = (0,_notes_entries_joining_js__WEBPACK_IMPORTED_MODULE_2__/* .splitGap */ .b1)(note.subarray(credits[index - 1]?.end ?? 0, end), _notes_text_js__WEBPACK_IMPORTED_MODULE_7__/* .DEFAULT_SEPARATOR */ .W3);
        return (0,_notes_entries_locate_js__WEBPACK_IMPORTED_MODULE_3__/* .keyOf */ .T)(text).trimEnd().split('\n').length > 3 ? [credit.url] : [];
    });
}
async function entriesOf(store, { refs, urls, mostCommits, }) {
    const sought = new Set(urls.map(_store_authoring_js__WEBPACK_IMPORTED_MODULE_8__/* .changeIdFor */ .r_));
    const commits = [];
    for (const tip of (await store.list(refs)).values()) {
        const missing = new Set(sought);
        let searched = 0;
        for await (const commit of store.history.newestFirst([tip])) {
            if (missing.delete((0,_store_authoring_js__WEBPACK_IMPORTED_MODULE_8__/* .changeIdOf */ .r3)(commit)))
                commits.push(commit);
            if (missing.size === 0 || ++searched === mostCommits)
                break;
        }
    }
    const changes = (await (0,_notes_entries_writes_js__WEBPACK_IMPORTED_MODULE_4__/* .writesOf */ .AP)(store, commits)).flatMap((write) => write.changes);
    const textOf = await (0,_notes_objects_js__WEBPACK_IMPORTED_MODULE_6__/* .readNotes */ .WT)(store.objects, changes.flatMap(({ before, after }) => [before, after]));
    return changes
        .map(({ before, after }) => ({
        before: textOf(before) ?? _notes_text_js__WEBPACK_IMPORTED_MODULE_7__/* .EMPTY */ .wg,
        after: textOf(after) ?? _notes_text_js__WEBPACK_IMPORTED_MODULE_7__/* .EMPTY */ .wg,
    }))
        .flatMap((edit) => (0,_notes_entries_comment_entries_js__WEBPACK_IMPORTED_MODULE_0__/* .entriesAdded */ .TK)(edit, _notes_text_js__WEBPACK_IMPORTED_MODULE_7__/* .DEFAULT_SEPARATOR */ .W3));
}
function unlessNotesError(error) {
    if (!(error instanceof _notes_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .NotesError */ .uG))
        throw error;
    return [];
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
    const ancestors = Math.min(FIRST_STEP - 1, walk.generations);
    const starts = await walk.history.load(objects, ancestors + 1);
    if (ancestors > 0)
        await walk.history.load(starts.flatMap(({ parents }) => parents.slice(0, 1)), ancestors);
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

/***/ 4566:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Rv: () => (/* binding */ overwrites),
/* harmony export */   TK: () => (/* binding */ entriesAdded),
/* harmony export */   WC: () => (/* binding */ isSorted),
/* harmony export */   ev: () => (/* binding */ linesNotIn)
/* harmony export */ });
/* harmony import */ var _documents_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6271);
/* harmony import */ var _json_format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5163);
/* harmony import */ var _json_merge_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4782);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6502);
/* harmony import */ var _credit_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3013);
/* harmony import */ var _joining_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1774);
/* harmony import */ var _json_values_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7617);
/* harmony import */ var _line_matcher_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(6701);
/* harmony import */ var _locate_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(582);









function entriesAdded(edit, separator) {
    const object = (0,_documents_js__WEBPACK_IMPORTED_MODULE_0__/* .structureOf */ .pH)(edit.after);
    if (object instanceof Map) {
        const changed = (0,_json_values_js__WEBPACK_IMPORTED_MODULE_7__/* .pickValues */ .M)(object, (0,_documents_js__WEBPACK_IMPORTED_MODULE_0__/* .structureOf */ .pH)(edit.before), (value, old) => !(0,_json_merge_js__WEBPACK_IMPORTED_MODULE_2__/* .isSameJson */ .TL)(value, old));
        const text = (0,_json_format_js__WEBPACK_IMPORTED_MODULE_1__/* .formatJson */ .IB)(changed);
        return (0,_credit_js__WEBPACK_IMPORTED_MODULE_4__/* .creditsIn */ .QO)(text).map((credit) => ({ credit, text }));
    }
    const added = (0,_text_js__WEBPACK_IMPORTED_MODULE_3__/* .endLine */ .Sk)(textAdded(edit, separator));
    const credits = (0,_credit_js__WEBPACK_IMPORTED_MODULE_4__/* .creditLines */ .rs)((0,_locate_js__WEBPACK_IMPORTED_MODULE_6__/* .keyOf */ .T)(added));
    return credits.map(({ credit, end }, index) => {
        const start = credits[index - 1]?.end ?? 0;
        const text = added.subarray(start, index === credits.length - 1 && isSorted(added) ? undefined : end);
        return { credit, text: start > 0 ? (0,_joining_js__WEBPACK_IMPORTED_MODULE_5__/* .splitGap */ .b1)(text, separator).text : text };
    });
}
function linesNotIn(text, other) {
    const counts = new Map();
    for (const line of (0,_line_matcher_js__WEBPACK_IMPORTED_MODULE_8__/* .splitLines */ .u)((0,_locate_js__WEBPACK_IMPORTED_MODULE_6__/* .keyOf */ .T)((0,_text_js__WEBPACK_IMPORTED_MODULE_3__/* .endLine */ .Sk)(other))))
        counts.set(line, (counts.get(line) ?? 0) + 1);
    const missing = (0,_line_matcher_js__WEBPACK_IMPORTED_MODULE_8__/* .splitLines */ .u)((0,_locate_js__WEBPACK_IMPORTED_MODULE_6__/* .keyOf */ .T)((0,_text_js__WEBPACK_IMPORTED_MODULE_3__/* .endLine */ .Sk)(text))).filter((line) => {
        const count = counts.get(line) ?? 0;
        counts.set(line, count - 1);
        return count <= 0 && line !== '\n';
    });
    return Buffer.from(missing.join(''), 'latin1');
}
function overwrites({ before, after }) {
    return linesNotIn(before, after).length > 0;
}
function isSorted(text) {
    const lines = (0,_locate_js__WEBPACK_IMPORTED_MODULE_6__/* .keyOf */ .T)(text).split('\n').slice(0, -1);
    return lines.every((line, index) => line > (lines[index - 1] ?? ''));
}
function textAdded(edit, separator) {
    const { before, after } = edit;
    if (before.length === 0)
        return after;
    if (after.subarray(0, before.length).equals(before)) {
        return (0,_joining_js__WEBPACK_IMPORTED_MODULE_5__/* .splitGap */ .b1)(after.subarray(before.length), separator).text;
    }
    return isSorted(after) && !overwrites(edit) ? linesNotIn(after, before) : after;
}


/***/ }),

/***/ 7617:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ pickValues)
/* harmony export */ });
function pickValues(object, other, isPicked) {
    const picked = new Map();
    for (const [key, value] of object) {
        const counterpart = other instanceof Map ? other.get(key) : undefined;
        if (value instanceof Map && value.size > 0) {
            const inner = pickValues(value, counterpart, isPicked);
            if (inner.size > 0)
                picked.set(key, inner);
        }
        else if (isPicked(value, counterpart))
            picked.set(key, value);
    }
    return picked;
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


/***/ })

};
;