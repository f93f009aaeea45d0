"use strict";
exports.id = 295;
exports.ids = [295];
exports.modules = {

/***/ 8321:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  w: () => (/* binding */ buildsOfRun),
  T: () => (/* binding */ buildsToMeasure)
});

// EXTERNAL MODULE: ./src/github/event.ts
var github_event = __webpack_require__(5015);
// EXTERNAL MODULE: ./src/github/pull-of-event.ts
var pull_of_event = __webpack_require__(7001);
// EXTERNAL MODULE: ./src/metrics/noise.ts
var noise = __webpack_require__(571);
;// CONCATENATED MODULE: ./src/commands/metrics/builds.ts



const GENERATIONS = noise/* NOISE_WINDOW */.eT + 2;
const TEST_MERGE_EVENTS = ['pull_request', 'pull_request_review', 'pull_request_review_comment'];
function plainBuild(commit, history) {
    return buildOf(commit, async () => (await history.get(commit, GENERATIONS)).parents[0]);
}
async function findBuilds(sources) {
    const { event, shownCommit, isNamed, pull } = sources;
    const isChosen = sources.checkedOut !== event.sha && event.name !== 'workflow_run';
    const chosen = isChosen ? sources.checkedOut : undefined;
    if (pull && shownCommit === (0,pull_of_event/* headOfRun */.$C)(event, pull))
        return pullBuilds(pull, chosen, sources);
    const ofEvent = eventBuild(sources);
    if (!isNamed &&
        event.kind === 'workflow-run' &&
        TEST_MERGE_EVENTS.includes(event.run.trigger ?? ''))
        return [unknownMerge(shownCommit, undefined, sources), ofEvent];
    return isNamed || chosen === undefined || chosen === shownCommit
        ? [ofEvent]
        : [buildOfOtherCheckout(chosen, sources)];
}
function eventBuild({ event, shownCommit, history }) {
    const build = buildOf(shownCommit, () => startOfEvent(shownCommit, event, history));
    if (event.kind === 'merge-group')
        return { ...build, relation: 'merge-queue' };
    const { defaultBranch } = event;
    const isSideBranch = event.kind === 'push' && defaultBranch !== undefined && event.branch !== defaultBranch;
    return isSideBranch ? { ...build, files: 'proposed' } : build;
}
async function pullBuilds(pull, chosen, sources) {
    const { event, shownCommit, isNamed, history } = sources;
    const head = proposal(shownCommit, shownCommit, () => forkPoint(shownCommit, pull, sources));
    const usual = await usualTestMerge(pull, sources);
    const others = usual ? [usual] : [];
    if (chosen === shownCommit || (isNamed && event.name === 'workflow_run'))
        return [head, ...others];
    const [checkedOut] = await history.load(chosen === undefined ? [] : [chosen], GENERATIONS);
    const isMerge = checkedOut?.parents.length === 2 && checkedOut.parents.includes(shownCommit);
    const merge = isMerge ? testMerge(checkedOut, shownCommit) : usual;
    if (isNamed) {
        const files = merge?.files === 'unknown' ? 'committed' : 'named';
        return merge ? [{ ...merge, files, remark: undefined }, merge] : [head];
    }
    if (chosen !== undefined && !isMerge) {
        const isOnTop = await history.contains(chosen, shownCommit);
        const findStart = () => forkPoint(chosen, pull, sources);
        const build = buildOfOtherCheckout(chosen, sources);
        return [isOnTop ? { ...proposal(chosen, chosen, findStart), remark: build.remark } : build];
    }
    if (merge)
        return [merge, head];
    if (sources.checkedOut === undefined ||
        sources.checkedOut === shownCommit ||
        event.name === 'workflow_run')
        return [head];
    const remark = `The numbers are taken for those of ${shownCommit}, the head of the pull request, though ${sources.checkedOut} is checked out. ` +
        'They replace none that the head has. Set "object" to the commit that was measured.';
    return [{ ...head, files: 'assumed', remark }];
}
async function usualTestMerge(pull, sources) {
    const { event, shownCommit, history } = sources;
    if (event.kind === 'workflow-run') {
        const { run } = event;
        return run.trigger === 'pull_request_target' ? undefined : earlierTestMerge(pull, run, sources);
    }
    if (!(0,github_event/* pullIn */.F)(event) || event.name === 'pull_request_target' || event.sha === undefined)
        return undefined;
    const [merge] = await history.load([event.sha], GENERATIONS);
    if (!merge)
        return unknownMerge(shownCommit, await baseTip(pull, sources), sources);
    return merge.id !== shownCommit && merge.parents.length === 2
        ? testMerge(merge, shownCommit)
        : undefined;
}
async function earlierTestMerge(pull, run, sources) {
    const { shownCommit, history, tipOf } = sources;
    const id = await tipOf(`refs/pull/${pull.number}/merge`);
    const [merge] = await history.load(id === undefined ? [] : [id], GENERATIONS);
    const started = run.startedAt ?? Infinity;
    if (merge?.parents[1] === shownCommit && merge.committer.time <= started)
        return testMerge(merge, shownCommit);
    const tip = await baseTip(pull, sources);
    const line = tip === undefined ? [] : await history.firstParents(tip, noise/* NOISE_WINDOW */.eT);
    const baseThen = line.find(({ committer }) => committer.time <= started)?.id ?? tip;
    const isUpToDate = tip !== undefined && (await history.contains(shownCommit, tip));
    return isUpToDate
        ? proposal(shownCommit, shownCommit, () => Promise.resolve(tip))
        : unknownMerge(shownCommit, baseThen, sources);
}
function testMerge({ id, parents }, head) {
    return proposal(head, id, () => Promise.resolve(parents.find((parent) => parent !== head)));
}
function unknownMerge(head, base, { history }) {
    return {
        shownCommit: head,
        commit: head,
        files: 'unknown',
        relation: 'pull-request',
        isStartGuessed: true,
        findStart: async () => base ?? (await history.get(head)).parents[0],
        remark: `Nothing is stored: the test merge of ${head} that was measured is no longer known. ` +
            'If that commit itself was measured, set "object" to it.',
    };
}
function buildOfOtherCheckout(checkedOut, { shownCommit, history }) {
    const remark = `The numbers go on ${checkedOut}, which is checked out, and not on ${shownCommit}, which the event is about. ` +
        'Set "object" to choose, also in later jobs that read them.';
    return { ...plainBuild(checkedOut, history), remark };
}
function buildOf(commit, findStart) {
    return { shownCommit: commit, commit, files: 'committed', relation: 'same-branch', findStart };
}
function proposal(shownCommit, commit, findStart) {
    return { shownCommit, commit, files: 'proposed', relation: 'pull-request', findStart };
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

// EXTERNAL MODULE: ./src/commands/metrics/placement.ts
var placement = __webpack_require__(1459);
// EXTERNAL MODULE: ./src/notes/objects.ts
var objects = __webpack_require__(117);
// EXTERNAL MODULE: ./src/action/checkout.ts + 2 modules
var action_checkout = __webpack_require__(7439);
;// CONCATENATED MODULE: ./src/action/builds.ts






async function buildsOfRun(shownCommit, run) {
    const { inputs, event, targets, project, revisions } = run;
    const isNamed = inputs.objects.length > 0;
    const pull = await targets.pullRequest();
    const isHeadOfRun = pull && !isNamed && event.kind === 'comment' && !event.pull;
    return findBuilds({
        event,
        shownCommit,
        isNamed,
        pull: isHeadOfRun ? { ...pull, head: { ...pull.head, sha: shownCommit } } : pull,
        checkedOut: await checkedOutCommit(shownCommit, run),
        tipOf: (ref) => project.tipOf(ref),
        history: revisions.history,
    });
}
async function checkedOutCommit(shownCommit, { event, checkout, revisions }) {
    const [at] = (await checkout?.resolve(['HEAD'])) ?? [];
    if (!checkout || at === undefined || at === shownCommit || at === event.sha)
        return at;
    if (await (0,action_checkout/* foreignOrigin */.F0)(checkout, [event.repository ?? ''], event.sha))
        return undefined;
    return (await revisions.resolve(['HEAD'], { mustExist: false }))[0];
}
async function shownCommitOfRun(run) {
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
    const { inputs, targets } = run;
    const builds = (await buildOfNamedTree(run)) ?? (await buildsOfRun(await shownCommitOfRun(run), run));
    if (inputs.objects.length === 0)
        targets.warnOfDoubt(builds[0].shownCommit);
    return builds;
}
async function buildOfNamedTree(run) {
    const { inputs, event, targets, revisions } = run;
    const [named = ''] = inputs.objects;
    const pull = (0,objects/* isOid */.dH)(named) && inputs.objects.length === 1 ? await targets.pullRequest() : undefined;
    if (!pull || (0,pull_of_event/* headOfRun */.$C)(event, pull) === named)
        return undefined;
    for (const build of await buildsOfRun((0,pull_of_event/* headOfRun */.$C)(event, pull), run)) {
        const [holder] = await (0,placement/* holdersOfBuild */.Vx)(build, revisions.history);
        if (holder === named && build.commit !== named)
            return [build];
    }
    return undefined;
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
        .reduce((worstSoFar, value) => (value.compare(worstSoFar) === sign ? value : worstSoFar));
    const margin = worst.abs().times(MARGIN);
    return direction === 'rise' ? worst.plus(margin) : worst.minus(margin);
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


/***/ })

};
;