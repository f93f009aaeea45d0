"use strict";
exports.id = 749;
exports.ids = [749];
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

/***/ 682:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ setStatuses),
/* harmony export */   f: () => (/* binding */ statusOfRun)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4758);
/* harmony import */ var _github_build_info_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1260);
/* harmony import */ var _github_newest_status_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6868);
/* harmony import */ var _notes_ref_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8825);




const MAX_DESCRIPTION = 140;
const MAX_CONTEXT = 255;
async function setStatuses(commits, { ref, state, describe }, run) {
    const { inputs, api, log, deadline } = run;
    const context = `notes/${(0,_notes_ref_names_js__WEBPACK_IMPORTED_MODULE_2__/* .shortNotesRef */ .Py)(ref)}${inputs.key === undefined ? '' : ` (${inputs.key})`}`;
    const asOf = deadline.now();
    try {
        for (const sha of commits)
            await (0,_github_newest_status_js__WEBPACK_IMPORTED_MODULE_1__/* .setUnlessOvertaken */ .E)(api, statusOfRun({ sha, state, context, description: describe(sha) }, run), asOf);
    }
    catch (error) {
        log.warn(`No status was set. ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error)}`);
    }
}
function statusOfRun(status, { env }) {
    return {
        ...status,
        context: statusLine(status.context, MAX_CONTEXT),
        description: statusLine(status.description, MAX_DESCRIPTION),
        target_url: (0,_github_build_info_js__WEBPACK_IMPORTED_MODULE_3__/* .runUrl */ .Vp)(env) ?? null,
    };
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
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4758);
/* harmony import */ var _base_turns_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6213);
/* harmony import */ var _github_build_info_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(1260);
/* harmony import */ var _notes_fields_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4364);
/* harmony import */ var _notes_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6502);
/* harmony import */ var _render_counts_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(4626);
/* harmony import */ var _render_markup_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(5130);
/* harmony import */ var _render_note_markup_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3863);
/* harmony import */ var _look_again_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8562);
/* harmony import */ var _comments_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7322);
/* harmony import */ var _entries_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3646);
/* harmony import */ var _latest_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(1355);
/* harmony import */ var _status_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(682);













const MAX_COMMITS = 20;
const START_OF_LONG_NOTE = 9000;
const DESCRIBED_LENGTH = 2000;
async function showWritten(written, run) {
    const { inputs, log, deadline } = run;
    const { ref, result } = written;
    if (result.changed)
        deadline.windDown();
    const { objects = [] } = result;
    const shown = objects.slice(0, MAX_COMMITS);
    const comment = (about) => ({
        name: (0,_comments_js__WEBPACK_IMPORTED_MODULE_6__/* .nameOfNote */ .x9)(ref),
        body: () => currentNotes(written, about, run),
    });
    const commits = inputs.status || inputs.comment === 'commit' ? await commitsAmong(shown, run) : [];
    const describe = (commit) => describeWritten(commit, written, run);
    const { status: state } = inputs;
    const turns = new _base_turns_js__WEBPACK_IMPORTED_MODULE_1__/* .Turns */ .P(deadline);
    await Promise.all([
        state && turns.take(() => (0,_status_js__WEBPACK_IMPORTED_MODULE_9__/* .setStatuses */ .B)(commits, { ref, state, describe }, run)),
        inputs.comment &&
            turns.take(() => inputs.comment === 'commit'
                ? (0,_comments_js__WEBPACK_IMPORTED_MODULE_6__/* .commentOnCommits */ .fi)(commits, (commit) => comment([commit]), run)
                : (0,_comments_js__WEBPACK_IMPORTED_MODULE_6__/* .commentOnPull */ .iq)(comment(shown), run)),
    ]);
    if (objects.length > shown.length) {
        log.warn(`All ${(0,_render_counts_js__WEBPACK_IMPORTED_MODULE_10__/* .grouped */ .z)(objects.length)} notes are written, but only the first ${MAX_COMMITS} are shown on GitHub, which limits new content. ` +
            `Left out: ${(0,_render_counts_js__WEBPACK_IMPORTED_MODULE_10__/* .grouped */ .z)(objects.length - shown.length)}, from ${objects[MAX_COMMITS] ?? ''} on.`);
    }
}
async function commitsAmong(objects, run) {
    const { revisions, log } = run;
    try {
        const loaded = await (0,_look_again_js__WEBPACK_IMPORTED_MODULE_5__/* .lookAgain */ .I)(run, () => revisions.history.load(objects));
        const commits = loaded.map(({ id }) => id);
        const others = objects.filter((id) => !commits.includes(id));
        if (others.length > 0)
            log.warn(`Only a commit can have a status or a comment, so these have none: ${others.join(', ')}.`);
        return commits;
    }
    catch (error) {
        log.warn(`The note is written, but not shown on its commit. ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error)}`);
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
    const userLines = lines.filter((line) => line.trim() !== '' && !isBuildInfo(line));
    return [...userLines, ...lines.filter(isBuildInfo)].join(' · ') || 'Empty note';
}
function buildInfoMatcher({ inputs, env }, { isOfThisRun }) {
    const asJson = inputs.strategy === 'json';
    const prefix = asJson && inputs.key !== undefined ? `${inputs.key}.` : '';
    const fields = inputs.buildInfo ? (0,_github_build_info_js__WEBPACK_IMPORTED_MODULE_11__/* .buildInfo */ .NT)(env, { asJson }) : [];
    return (line) => fields.some(([name, value]) => {
        const start = `${prefix}${name}: `;
        return line.startsWith(start) && (!isOfThisRun || line.slice(start.length) === value);
    });
}
async function currentNotes({ ref, result }, objects, run) {
    const { projectUrl } = run;
    const notes = await (0,_latest_js__WEBPACK_IMPORTED_MODULE_8__/* .latestNotes */ .V)(run, { ref, objects }, result);
    const rendered = await (0,_entries_js__WEBPACK_IMPORTED_MODULE_7__/* .withCommentEntries */ .S)(notes.filter(_render_note_markup_js__WEBPACK_IMPORTED_MODULE_4__/* .mayFitInComment */ .j), run);
    const room = _render_markup_js__WEBPACK_IMPORTED_MODULE_12__/* .MAX_COMMENT_BYTES */ .pJ / Math.max(notes.length, 1);
    const blocks = notes.map((note) => {
        const heading = (0,_render_markup_js__WEBPACK_IMPORTED_MODULE_12__/* .paragraph */ .FY)(`📝 The note on ${(0,_render_markup_js__WEBPACK_IMPORTED_MODULE_12__/* .commitLink */ .wn)(projectUrl, note.object)} in ${(0,_render_markup_js__WEBPACK_IMPORTED_MODULE_12__/* .code */ .aY)(ref)}:`);
        const small = rendered.find(({ object }) => object === note.object);
        const whole = small && `${heading}\n\n${(0,_render_note_markup_js__WEBPACK_IMPORTED_MODULE_4__/* .renderNote */ .N)(small, projectUrl)}`;
        if (whole !== undefined && Buffer.byteLength(whole) <= room)
            return whole;
        const start = note.content.toString('utf8', 0, Math.floor(START_OF_LONG_NOTE / notes.length));
        return `${heading}\n\n${(0,_render_markup_js__WEBPACK_IMPORTED_MODULE_12__/* .pre */ .AS)(start)}\n\n${(0,_render_markup_js__WEBPACK_IMPORTED_MODULE_12__/* .paragraph */ .FY)(`<em>It has ${(0,_render_counts_js__WEBPACK_IMPORTED_MODULE_10__/* .grouped */ .z)(note.content.length)} bytes, and the rest does not fit here.</em>`)}`;
    });
    return blocks.join('\n\n') || (0,_render_markup_js__WEBPACK_IMPORTED_MODULE_12__/* .paragraph */ .FY)(`There is no note in ${(0,_render_markup_js__WEBPACK_IMPORTED_MODULE_12__/* .code */ .aY)(ref)}.`);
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

/***/ 5765:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ show)
/* harmony export */ });
/* harmony import */ var _read_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5348);

const FIRST_BATCH_OF_COMMITS = 11;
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
    const ancestors = Math.min(FIRST_BATCH_OF_COMMITS - 1, walk.generations);
    const starts = await walk.history.load(objects, ancestors + 1);
    if (ancestors > 0)
        await walk.history.load(starts.flatMap(({ parents }) => parents.slice(0, 1)), ancestors);
    const walks = objects.map((id) => ({
        steps: walk.history.firstParentSteps(id, walk.generations + 1, FIRST_BATCH_OF_COMMITS),
        note: undefined,
    }));
    for (let unfinished = walks; unfinished.length > 0;) {
        const lines = [];
        for (const { steps } of unfinished) {
            const step = await steps.next();
            lines.push(step.done ? [] : step.value.map(({ id }) => id));
        }
        const notes = await nearest(lines);
        unfinished.forEach((pending, index) => (pending.note = notes[index]));
        unfinished = unfinished.filter(({ note }, index) => !note && lines[index]?.length);
    }
    return { notes: walks.flatMap(({ note }) => note ?? []), tips };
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

/***/ 6868:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ setUnlessOvertaken),
/* harmony export */   M: () => (/* binding */ setCurrentStatus)
/* harmony export */ });
/* harmony import */ var _api_failures_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2587);
/* harmony import */ var _api_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6254);
/* harmony import */ var _raw_values_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7408);



const SHORTEST_OVERTAKING = 1000;
const MOST_RETRIED_LISTINGS = 2;
const SET_STATUS = { action: 'set a status', permission: 'statuses: write' };
function setCurrentStatus(api, current) {
    return api.call(SET_STATUS, async (client, attempt) => {
        const status = await current(attempt);
        await client.rest.repos.createCommitStatus({ ...api.repo, ...status });
        return status;
    });
}
async function setUnlessOvertaken(api, ours, asOf) {
    const isLate = () => api.clock.now() - asOf > SHORTEST_OVERTAKING;
    let isSent = false;
    let failedListings = 0;
    await api
        .call(SET_STATUS, async (client, { isRetry }) => {
        const send = async ({ sha, state, context, description, target_url, }) => {
            const status = { sha, state, context, description, target_url };
            await client.rest.repos.createCommitStatus({ ...api.repo, ...status });
        };
        const giveWay = async () => {
            const listed = isRetry || isLate()
                ? await statusesLike(ours, client, api, () => ++failedListings <= MOST_RETRIED_LISTINGS)
                : [];
            const newer = listed.find((one) => !isSame(one, ours) && isNewer(one, ours, asOf));
            if (newer && newer !== listed[0])
                await send(newer);
            return newer !== undefined;
        };
        if (!isSent) {
            if (await giveWay())
                return;
            await send(ours);
            isSent = true;
        }
        await giveWay();
    })
        .catch((error) => {
        if (!isSent)
            throw error;
    });
}
async function statusesLike({ sha, context }, { rest }, { repo, clock }, mayRetry) {
    const { data } = await rest.repos
        .listCommitStatusesForRef({ ...repo, ..._api_js__WEBPACK_IMPORTED_MODULE_1__/* .PAGE */ .K, ref: sha })
        .catch((error) => {
        const { kind } = (0,_api_failures_js__WEBPACK_IMPORTED_MODULE_0__/* .failureOf */ .g5)(error, clock.now());
        if (kind === 'rate-limit' ||
            (mayRetry() && (kind === 'no-answer' || kind === 'server-error')))
            throw error;
        return { data: [] };
    });
    return data
        .filter((one) => one.context.toLowerCase() === context.toLowerCase() && isState(one.state))
        .sort((a, b) => b.id - a.id)
        .map((one) => ({
        sha,
        context,
        state: one.state,
        description: one.description ?? '',
        target_url: one.target_url,
        time: (0,_raw_values_js__WEBPACK_IMPORTED_MODULE_2__/* .secondsOf */ .T)(one.created_at) ?? 0,
    }));
}
function isState(state) {
    return ['success', 'failure', 'error', 'pending'].includes(state);
}
function isSame(a, b) {
    return a.state === b.state && a.description === b.description && a.target_url === b.target_url;
}
function isNewer(other, ours, asOf) {
    const second = Math.floor(asOf / 1000);
    if (other.time !== second)
        return other.time > second;
    return (other.target_url ?? '').localeCompare(ours.target_url ?? '', 'en', { numeric: true }) > 0;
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


/***/ })

};
;