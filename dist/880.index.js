"use strict";
exports.id = 880;
exports.ids = [880];
exports.modules = {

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

/***/ 880:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runBot: () => (/* binding */ runBot)
});

// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(4758);
// EXTERNAL MODULE: ./src/notes/changes.ts
var notes_changes = __webpack_require__(7344);
// EXTERNAL MODULE: ./src/notes/documents.ts
var documents = __webpack_require__(6271);
// EXTERNAL MODULE: ./src/notes/entries/credit.ts
var entries_credit = __webpack_require__(3013);
// EXTERNAL MODULE: ./src/notes/entries/entries.ts
var entries_entries = __webpack_require__(5882);
// EXTERNAL MODULE: ./src/notes/entries/joining.ts
var joining = __webpack_require__(1774);
// EXTERNAL MODULE: ./src/notes/entries/json-values.ts
var json_values = __webpack_require__(7617);
// EXTERNAL MODULE: ./src/notes/entries/note-history.ts
var note_history = __webpack_require__(9577);
// EXTERNAL MODULE: ./src/notes/entries/rewriting.ts
var rewriting = __webpack_require__(9129);
// EXTERNAL MODULE: ./src/notes/entries/write-kind.ts
var write_kind = __webpack_require__(3232);
// EXTERNAL MODULE: ./src/notes/json-format.ts
var json_format = __webpack_require__(5163);
// EXTERNAL MODULE: ./src/notes/text.ts
var notes_text = __webpack_require__(6502);
// EXTERNAL MODULE: ./src/store/authoring.ts
var authoring = __webpack_require__(6960);
// EXTERNAL MODULE: ./src/store/change-job.ts
var change_job = __webpack_require__(9723);
// EXTERNAL MODULE: ./src/notes/entries/writes.ts
var writes = __webpack_require__(9076);
;// CONCATENATED MODULE: ./src/commands/comment.ts


const LONGEST_DELAY_SECONDS = 31 * 24 * 3600;
function searchFor({ pull, openedAt, pullCommits, separator, }) {
    return { pulls: [pull], since: openedAt, objects: pullCommits, separator };
}
function isAfterComment({ committer }, { time }) {
    return committer.time > time && committer.time - time < LONGEST_DELAY_SECONDS;
}
async function hasCommitOf(draft, id, time) {
    const recent = await (0,writes/* commitsSince */.nt)(draft, draft.tips, time);
    return [...recent.values()].some(({ commits }) => commits.some((commit) => (0,authoring/* changeIdOf */.r3)(commit) === id));
}

// EXTERNAL MODULE: ./src/commands/pull-entries.ts
var pull_entries = __webpack_require__(9694);
// EXTERNAL MODULE: ./src/commands/read.ts
var read = __webpack_require__(5348);
;// CONCATENATED MODULE: ./src/commands/apply-comment.ts
















function applyComment(store, request) {
    const { changesByRef, credit } = request;
    const id = (0,authoring/* changeIdFor */.r_)(credit.url);
    const changes = [...changesByRef.values()].flat();
    const subject = changes.some(({ kind }) => kind === 'write')
        ? "Notes added by 'git notes append'"
        : "Notes removed by 'git notes remove'";
    const job = (0,change_job/* changeJob */.i)(changesByRef, { subject });
    const destroys = changes.some((change) => takesWholeNote(change) || isJsonWrite(change));
    return store.update({
        ...job,
        id,
        queueable: destroys ? undefined : job.queueable,
        async plan(draft) {
            if (await wasApplied(draft, request))
                return { updates: new Map(), subject, result: [] };
            if (!destroys)
                return job.plan(draft);
            const { changes: sparingByRef, keepsLaterText } = await sparingChanges(draft, request);
            const isEdit = keepsLaterText && changes.some(({ kind }) => kind === 'write');
            return (0,change_job/* changeJob */.i)(sparingByRef, {
                subject: isEdit ? (0,write_kind/* withKind */.hT)(subject, 'edit') : subject,
            }).plan(draft);
        },
    });
}
function takesWholeNote(change) {
    return change.kind === 'remove' || change.strategy === 'ours';
}
function isJsonWrite(change) {
    return change.kind === 'write' && change.strategy === 'json';
}
async function wasApplied(draft, request) {
    const notes = await (0,read/* withContents */.xT)(draft, await (0,read/* findNotesAt */.y5)(draft, draft.tips, request.pullCommits));
    const credits = notes.flatMap(({ content }) => (0,entries_credit/* creditsIn */.QO)(content));
    if (credits.some((credit) => (0,entries_credit/* isInPull */.$J)(credit, request.pull) && (0,entries_credit/* isSameComment */.kx)(credit, request.credit)))
        return true;
    return hasCommitOf(draft, (0,authoring/* changeIdFor */.r_)(request.credit.url), request.time);
}
async function sparingChanges(draft, request) {
    const { changesByRef, separator } = request;
    const objects = [...changesByRef.values()].flat().map(({ object }) => object);
    const found = await (0,pull_entries/* findPullEntries */.R)(draft, draft.tips, { ...searchFor(request), objects });
    const sparingByRef = new Map();
    let keepsLaterText = false;
    for (const [ref, changes] of changesByRef) {
        const entries = found.entries.filter((entry) => entry.ref === ref);
        const cleared = [...new Set(changes.filter(takesWholeNote).map(({ object }) => object))];
        const annotated = cleared.filter((object) => (0,pull_entries/* noteOn */.k)(found.notes, ref, object));
        const spared = await laterTexts(draft, { ref, objects: annotated, entries }, request);
        keepsLaterText ||= spared.size > 0;
        const spare = (change) => isJsonWrite(change)
            ? sparingValues(change, entries, request)
            : sparing(change, spared.get(change.object), separator);
        sparingByRef.set(ref, changes.map(spare));
    }
    return { changes: sparingByRef, keepsLaterText };
}
function sparingValues(change, entries, { credit }) {
    const later = entries.filter((entry) => entry.holders.has(change.object) && ((0,entries_credit/* commentOrder */.ef)(entry.credit, credit) ?? 0) > 0);
    const given = (0,documents/* structureOf */.pH)(change.content);
    if (later.length === 0 || !(given instanceof Map))
        return change;
    let kept = given;
    for (const { text } of later)
        kept = (0,json_values/* pickValues */.M)(kept, (0,documents/* structureOf */.pH)(text), (_, set) => set === undefined);
    return { ...change, content: (0,json_format/* formatJson */.IB)(kept.set(entries_credit/* CREDIT_KEY */.oh, (0,entries_credit/* formatCredit */.x5)(credit))) };
}
async function laterTexts(draft, { ref, objects, entries, }, request) {
    const tip = draft.tips.get(ref);
    if (tip === undefined || objects.length === 0)
        return new Map();
    const { separator } = request;
    const laterPieces = ({ entry: { text, write }, gap }) => {
        const isNewText = write !== undefined && write.kind !== 'copy' && write.kind !== 'merge';
        const isLaterByDate = isNewText && isAfterComment(write.commit, request);
        const isLater = (piece) => {
            const orders = (0,entries_credit/* creditsIn */.QO)(piece.text).flatMap((other) => (0,entries_credit/* commentOrder */.ef)(other, request.credit) ?? []);
            return orders.length > 0 ? orders.some((order) => order > 0) : isLaterByDate;
        };
        return (0,rewriting/* piecesAround */.lN)(text, entries.map((other) => other.text), separator)
            .map((piece, index) => (index === 0 ? { ...piece, gap } : piece))
            .filter(isLater);
    };
    const history = await note_history/* NoteHistory */.P.read(draft, [tip], objects);
    const later = new Map();
    for (const [object, [divided]] of await history.fold((0,entries_entries/* divideIntoEntries */.yL)(separator))) {
        const text = (0,joining/* joinPieces */.Am)(divided?.placed.flatMap(laterPieces) ?? []);
        if (text.length > 0)
            later.set(object, text);
    }
    return later;
}
function sparing(change, later, separator) {
    if (!later || !takesWholeNote(change))
        return change;
    const commentText = change.kind === 'write' && !(0,documents/* structureOf */.pH)(later) ? change.content : notes_text/* EMPTY */.wg;
    return (0,notes_changes/* replacement */.f4)(change.object, (0,notes_text/* appendText */.IM)(commentText, later, separator), {
        allowEmpty: false,
    });
}

// EXTERNAL MODULE: ./src/commands/entries.ts
var entries = __webpack_require__(6722);
// EXTERNAL MODULE: ./src/base/group-by.ts
var group_by = __webpack_require__(9338);
;// CONCATENATED MODULE: ./src/commands/show-pull.ts






async function showPull(store, refs, context) {
    const { pullCommits, separator } = context;
    const { entries, notes, warnings } = await (0,pull_entries/* findPullEntries */.R)(store, await store.list(refs), searchFor(context));
    const isInPull = new Set(pullCommits);
    const placesOf = new Map(entries.map((entry) => [entry, placesToShow(entry, isInPull)]));
    const textsOf = (some) => some.map(({ text }) => text);
    const onOwnCommits = notes
        .filter(({ object }) => isInPull.has(object))
        .flatMap((note) => {
        const held = entries.filter(({ ref, holders }) => ref === note.ref && holders.has(note.object));
        const hidden = held.filter((entry) => !placesOf.get(entry)?.includes(note.object));
        const content = (0,rewriting/* withoutTexts */.X1)(note.content, textsOf(hidden), separator);
        return content.length === 0 && note.content.length > 0 ? [] : [{ ...note, content }];
    });
    const placed = entries.flatMap((entry) => (placesOf.get(entry) ?? []).map((object) => ({ entry, object })));
    const byNote = [...(0,group_by/* groupBy */.$)(placed, ({ entry, object }) => `${object} ${entry.ref}`).values()];
    const places = byNote.flatMap(([first]) => first ? [{ ref: first.entry.ref, object: first.object }] : []);
    const onDroppedCommits = places.flatMap(({ ref, object }, index) => {
        if (isInPull.has(object))
            return [];
        const texts = textsOf(byNote[index]?.map(({ entry }) => entry) ?? []);
        const whole = (0,pull_entries/* noteOn */.k)(notes, ref, object);
        const joined = (0,joining/* joinPieces */.Am)(texts.map((text) => ({ gap: separator, text })));
        return [{ ref, object, content: whole && (0,documents/* structureOf */.pH)(whole) ? whole : joined }];
    });
    const writtenByCommenters = entries.filter(({ credit, write }) => write.commit.author.name === credit.login);
    return {
        notes: [...onDroppedCommits, ...onOwnCommits].map((note) => ({
            ...note,
            entries: textsOf(writtenByCommenters),
        })),
        places,
        reached: [...new Set(entries.flatMap(({ reached }) => [...reached]))],
        warnings,
    };
}
function placesToShow({ fate, holders, reached }, isInPull) {
    if (fate !== 'stands')
        return [];
    const inPull = [...holders].filter(([object]) => isInPull.has(object));
    const candidates = inPull.length > 0 ? inPull : [...holders];
    const newest = candidates.at(-1);
    if (!newest)
        return [...reached].slice(-1);
    return candidates.filter(([, write]) => write === newest[1]).map(([object]) => object);
}

// EXTERNAL MODULE: ./src/notes/entries/comment-entries.ts
var comment_entries = __webpack_require__(4566);
// EXTERNAL MODULE: ./src/notes/entries/pull-entries.ts
var entries_pull_entries = __webpack_require__(9542);
// EXTERNAL MODULE: ./src/notes/json-merge.ts
var json_merge = __webpack_require__(4782);
;// CONCATENATED MODULE: ./src/notes/entries/take-back.ts






function takeBack(note, { edit, texts }, separator) {
    if (note.equals(edit.after))
        return edit.before;
    const [now, before, after] = [note, edit.before, edit.after].map((text) => (0,documents/* structureOf */.pH)(text));
    if (now instanceof Map && after instanceof Map) {
        const reverted = revertJson(now, before, after);
        if ((0,json_merge/* isSameJson */.TL)(reverted, now))
            return note;
        return reverted === undefined ? notes_text/* EMPTY */.wg : (0,documents/* formatLike */.vr)([note], reverted);
    }
    if ((0,comment_entries/* isSorted */.WC)(note))
        return (0,comment_entries/* linesNotIn */.ev)(note, Buffer.concat(texts));
    if (!(0,comment_entries/* overwrites */.Rv)(edit))
        return (0,rewriting/* withoutTexts */.X1)(note, texts, separator);
    const [first, ...others] = texts;
    const replaced = (0,comment_entries/* linesNotIn */.ev)(edit.before, note).length > 0 ? (0,notes_text/* endLine */.Sk)(edit.before) : undefined;
    if (!first || !replaced)
        return (0,rewriting/* withoutTexts */.X1)(note, texts, separator);
    const pieces = (0,rewriting/* piecesAround */.lN)((0,rewriting/* withoutTexts */.X1)(note, others, separator), [first], separator);
    return (0,joining/* joinPieces */.Am)(pieces.map(({ gap, text }) => ({ gap, text: text.equals(first) ? replaced : text })));
}
function absorbsRepeats(note) {
    return (0,documents/* structureOf */.pH)(note) instanceof Map || (0,comment_entries/* isSorted */.WC)(note);
}
function revertJson(now, before, after) {
    if ((0,json_merge/* isSameJson */.TL)(now, after))
        return before;
    if (!(now instanceof Map && after instanceof Map))
        return now;
    const reverted = new Map();
    for (const [key, value] of now) {
        const kept = after.has(key)
            ? revertJson(value, before instanceof Map ? before.get(key) : undefined, after.get(key))
            : value;
        if (kept !== undefined)
            reverted.set(key, kept);
    }
    return reverted.size > 0 || (0,json_merge/* isSameJson */.TL)(reverted, before) ? reverted : undefined;
}

// EXTERNAL MODULE: ./src/notes/ref-names.ts
var ref_names = __webpack_require__(8825);
;// CONCATENATED MODULE: ./src/commands/undo.ts












const SUBJECT = "Notes taken back by '--undo'";
function undo(store, request) {
    const { refs } = request;
    const id = (0,authoring/* changeIdFor */.r_)(request.credit.url);
    const refuse = (refusal, warnings = []) => ({
        updates: new Map(),
        subject: SUBJECT,
        result: { outcomes: [], refusal, warnings },
    });
    return store.update({
        refs,
        id,
        target: (0,ref_names/* soleRef */.B0)(refs),
        async plan(draft) {
            if (await hasCommitOf(draft, id, request.time))
                return refuse({ cause: 'done-before' });
            const found = await (0,pull_entries/* findPullEntries */.R)(draft, draft.tips, searchFor(request));
            const entries = ofLastComment(found.entries, request);
            const refusal = refusalOf(entries, found, request);
            if (refusal)
                return refuse(refusal, found.warnings);
            if (!request.mayOverwrite &&
                entries.some(({ edits }) => [...edits.values()].some(comment_entries/* overwrites */.Rv)))
                throw new errors/* NotesError */.uG('bad-input', 'Your last note replaced another, and taking that back needs the role "write". Ask someone who has it.');
            const changes = reversals(entries, found, request.separator);
            if (changes.size === 0)
                return refuse({ cause: 'gone-already' }, found.warnings);
            const plan = await (0,change_job/* changeJob */.i)(changes, { subject: SUBJECT }).plan(draft);
            return { ...plan, result: { outcomes: plan.result, warnings: found.warnings } };
        },
    });
}
function ofLastComment(entries, request) {
    const isLater = ({ credit, write }) => ((0,entries_credit/* commentOrder */.ef)(credit, request.credit) ?? Number(isAfterComment(write.commit, request))) > 0;
    const byThisPerson = entries.filter((entry) => entry.credit.login === request.credit.login && !isLater(entry));
    const undone = byThisPerson.filter(({ fate }) => fate === 'undone');
    const last = byThisPerson.findLast(({ credit }) => !undone.some((entry) => (0,entries_credit/* isSameComment */.kx)(entry.credit, credit)));
    return byThisPerson.filter(({ credit }) => last && (0,entries_credit/* isSameComment */.kx)(credit, last.credit));
}
function refusalOf(entries, found, request) {
    const [first] = entries;
    if (!first)
        return { cause: 'no-note' };
    const { login } = request.credit;
    const inPull = new Set([
        ...request.pullCommits,
        ...found.entries.flatMap(({ reached }) => [...reached]),
    ]);
    const isOwnRemoval = ({ kind, commit, changes }) => kind === 'remove' &&
        commit.author.name === login &&
        !isAfterComment(commit, request) &&
        changes.some(({ object }) => inPull.has(object));
    if (commandsAfter(first, found).some(isOwnRemoval))
        return { cause: 'last-was-removal' };
    if (entries.every(entries_pull_entries/* isRemoved */.RX))
        return { cause: 'gone-already' };
    const undoneWrites = new Set(found.entries.filter(({ fate }) => fate === 'undone').map(({ write }) => write));
    for (const entry of entries.filter(({ edits }) => [...edits.values()].some(({ after }) => absorbsRepeats(after)))) {
        const other = commandsAfter(entry, found).find((write) => write.kind !== 'undo' &&
            !undoneWrites.has(write) &&
            write.commit.author.name !== login &&
            write.changes.some(({ object }) => entry.holders.has(object)));
        if (other)
            return { cause: 'shared', login: other.commit.author.name };
    }
    return undefined;
}
function commandsAfter({ ref, write }, { writes }) {
    return [...writes]
        .flatMap(([name, inRef]) => name === ref
        ? inRef.slice(inRef.indexOf(write) + 1)
        : inRef.filter(({ commit }) => commit.committer.time > write.commit.committer.time))
        .filter(({ commit }) => (0,entries_credit/* isByCommenter */.MS)(commit));
}
function reversals(entries, { notes }, separator) {
    const changes = notes.flatMap(({ ref, object, content }) => {
        const held = entries.filter((entry) => entry.ref === ref && entry.holders.has(object));
        let note = content;
        const editOf = ({ edits }) => edits.get(object) ?? [...edits.values()][0];
        for (const [edit, ofEdit] of (0,group_by/* groupBy */.$)(held, editOf))
            if (edit)
                note = takeBack(note, { edit, texts: ofEdit.map(({ text }) => text) }, separator);
        return note.equals(content)
            ? []
            : [{ ref, change: (0,notes_changes/* replacement */.f4)(object, note, { allowEmpty: false }) }];
    });
    return new Map([...(0,group_by/* groupBy */.$)(changes, ({ ref }) => ref)].map(([ref, inRef]) => [
        ref,
        inRef.map(({ change }) => change),
    ]));
}

// EXTERNAL MODULE: ./src/github/roles.ts
var roles = __webpack_require__(4778);
// EXTERNAL MODULE: ./src/github/raw-values.ts
var raw_values = __webpack_require__(7408);
;// CONCATENATED MODULE: ./src/github/gitea/reviews.ts


async function commentsOfReview(api, pull, partial) {
    const list = (path) => api.call({ action: `read the reviews of pull request ${pull}`, permission: 'pull-requests: read' }, async ({ request }) => {
        const route = `GET /repos/{owner}/{repo}/pulls/${pull}/${path}`;
        return (await request(route, api.repo)).data;
    });
    const isByAuthor = ({ user }) => user?.id === partial.author?.id;
    const timeOf = (review) => (0,raw_values/* secondsOf */.T)(review.submitted_at) ?? 0;
    const distanceOf = (review) => Math.abs(timeOf(review) - partial.time);
    const [review] = (await list('reviews'))
        .filter(isByAuthor)
        .filter(({ body, state }) => state !== 'PENDING' && (body ?? '') === partial.body)
        .filter(({ commit_id }) => commit_id === partial.reviewed)
        .sort((one, other) => distanceOf(one) - distanceOf(other) || other.id - one.id);
    if (!review) {
        throw new errors/* NotesError */.uG('remote', `Pull request ${pull} no longer has the review that started this run. If it was edited or deleted, comment again.`);
    }
    const submittedAt = Math.max(timeOf(review), partial.time);
    const isUnedited = ({ updated_at }) => ((0,raw_values/* secondsOf */.T)(updated_at) ?? 0) <= submittedAt;
    const found = partial.form === 'review'
        ? [review]
        : (await list(`reviews/${review.id}/comments`)).filter(isByAuthor).filter(isUnedited);
    return found.map(({ id, body, html_url }) => ({
        ...partial,
        isPartial: false,
        form: partial.form === 'review' ? 'review' : 'conversation',
        id,
        url: html_url,
        body: body ?? '',
        time: submittedAt,
    }));
}

;// CONCATENATED MODULE: ./src/github/whole-comment.ts

async function withWholeComment(event, { api, isWanted, warn }) {
    if (event.kind !== 'comment' || !event.comment?.isPartial)
        return event;
    const partial = event.comment;
    if (partial.form === 'review' && !isWanted(partial.body))
        return event;
    const comments = await commentsOfReview(api, event.pullNumber, partial);
    const [first, ...others] = comments.filter(({ body }) => isWanted(body));
    if (others.length > 0) {
        const addresses = others.map(({ url }) => url).join(', ');
        warn(`This server starts one run for a whole review, so only its first comment with a command counts. Post these again, each on its own: ${addresses}`);
    }
    return { ...event, comment: first ?? { ...partial, body: '' } };
}

// EXTERNAL MODULE: ./src/render/note-markup.ts
var note_markup = __webpack_require__(3863);
;// CONCATENATED MODULE: ./src/bot/attribution.ts



const IMITATION = /^noted[\W_]*by\W?[:=]|^[^:]{6,10}:@[\w-]+<?https?:/;
function attributedText(text, credit) {
    const printable = text
        .replace(/[\v\f\u0085\u2028\u2029]/g, '\n')
        .replace(/[^\P{Cc}\t\n]/gu, '\uFFFD');
    const lines = printable.split('\n').map((line) => (imitates(line) ? `> ${line}` : line));
    return Buffer.from(`${lines.join('\n')}\n\n${entries_credit/* CREDIT_KEY */.oh}: ${(0,entries_credit/* formatCredit */.x5)(credit)}\n`);
}
function attributedJson(text, credit) {
    const value = (0,json_format/* parseJson */.qF)(Buffer.from(text), 'This ref holds JSON, and the text');
    if (!(value instanceof Map))
        throw new errors/* NotesError */.uG('bad-input', 'This ref holds JSON objects. Write {"key": "value"}.');
    const typedMembers = [...value].filter(([key]) => !imitates(`${key}:`));
    return (0,json_format/* formatJson */.IB)(new Map([...typedMembers, [entries_credit/* CREDIT_KEY */.oh, (0,entries_credit/* formatCredit */.x5)(credit)]]));
}
function imitates(line) {
    return IMITATION.test(line
        .normalize('NFKC')
        .replace(/[\s\p{Cf}\p{Mn}]/gu, '')
        .toLowerCase());
}

// EXTERNAL MODULE: ./src/github/read-event.ts + 2 modules
var read_event = __webpack_require__(1768);
;// CONCATENATED MODULE: ./src/bot/comment-event.ts


function newComment(event) {
    if (!read_event/* COMMENT_EVENTS */.Ae.includes(event.name)) {
        throw new errors/* NotesError */.uG('bad-input', `The bot has no comment to read in a ${event.name} event. Run it on: ${read_event/* COMMENT_EVENTS */.Ae.join(', ')}.`);
    }
    if (event.kind !== 'comment')
        return 'The comment is not on a pull request.';
    if (!event.comment?.isNew)
        return 'Only new comments count.';
    const { id, form, body, url, author, time, reviewed, thread } = event.comment;
    if (author?.type !== 'User')
        return 'The comment was not written by a person.';
    return {
        body,
        url,
        author,
        time,
        openedAt: event.pullOpenedAt,
        place: { pullRequest: event.pullNumber, thread },
        reactable: form === 'review' ? undefined : { id, isInReview: form === 'review-comment' },
        reviewed,
        key: `${event.name}-${id}`,
    };
}

// EXTERNAL MODULE: ./src/base/turns.ts
var turns = __webpack_require__(6213);
// EXTERNAL MODULE: ./src/github/api-error.ts
var api_error = __webpack_require__(3660);
// EXTERNAL MODULE: ./src/github/own-comment.ts
var own_comment = __webpack_require__(7815);
;// CONCATENATED MODULE: ./src/bot/feedback.ts




class Feedback {
    run;
    comment;
    turns;
    replies = [];
    warnedCauses = new Set();
    identity;
    isLocked = false;
    isFinished = false;
    constructor(run, comment) {
        this.run = run;
        this.comment = comment;
        this.turns = new turns/* Turns */.P(run.api.clock);
    }
    acknowledge() {
        void this.react('eyes');
    }
    reply(body) {
        const { key, place } = this.comment;
        const wanted = { name: `reply-to-${key}`, body: () => body };
        this.replies.push(this.attempt(() => this.post(wanted, place.thread)));
    }
    async show(body) {
        const wanted = { name: 'show', body, asOf: this.run.api.clock.now() };
        await (this.run.dryRun ? body() : this.turns.take(() => this.post(wanted, undefined)));
    }
    async finish(reaction) {
        await Promise.all([...this.replies, this.react(reaction)]);
        this.isFinished = true;
    }
    react(reaction) {
        const { reactable } = this.comment;
        return this.attempt(async () => {
            const user = reactable && (await this.run.api.react(reactable, reaction));
            this.identity ??= user?.login;
        });
    }
    async post(wanted, thread) {
        const { api } = this.run;
        const author = this.identity ?? (await api.tokenUser());
        await (0,own_comment/* keepOwnComment */.T)(api, { ...this.comment.place, thread }, { ...wanted, author });
    }
    async attempt(give) {
        if (this.run.dryRun)
            return;
        await this.turns.take(async () => {
            try {
                if (!this.isLocked)
                    await give();
            }
            catch (error) {
                this.isLocked ||= (0,api_error/* failedAs */.C)(error, 'locked');
                this.warnOnce(error);
            }
        });
    }
    warnOnce(error) {
        const cause = error instanceof api_error/* ApiError */.h ? error.failure.kind : (0,errors/* messageOf */.bD)(error);
        if (this.isFinished || this.warnedCauses.has(cause))
            return;
        this.warnedCauses.add(cause);
        this.run.warn(`Some feedback was not given. ${(0,errors/* messageOf */.bD)(error)}`);
    }
}

// EXTERNAL MODULE: ./src/notes/objects.ts
var notes_objects = __webpack_require__(117);
;// CONCATENATED MODULE: ./src/bot/outcomes.ts




async function outcomesForReply(outcomes, changesByRef, { objects }, run) {
    const changed = outcomes.filter(({ before, after }) => before !== undefined && before !== after);
    const blobs = changed.flatMap(({ before, after }) => [before, after]);
    const textOf = await (0,notes_objects/* readNotes */.WT)(objects, blobs).catch((error) => {
        run.warn(`The reply does not show what was removed. ${(0,errors/* messageOf */.bD)(error)}`);
        return () => undefined;
    });
    return outcomes.map((outcome) => {
        const [before = notes_text/* EMPTY */.wg, after = notes_text/* EMPTY */.wg] = changed.includes(outcome)
            ? [outcome.before, outcome.after].map(textOf)
            : [];
        const changes = changesByRef.get(outcome.ref) ?? [];
        return {
            ...outcome,
            lost: (0,comment_entries/* linesNotIn */.ev)(before, after).toString().split('\n').filter(Boolean),
            hasOwnText: changes.some(({ kind, object }) => kind === 'write' && object === outcome.object),
        };
    });
}

;// CONCATENATED MODULE: ./src/bot/email-headings.ts
const GITHUB_ADDRESS = /\*{3}@\*{3}|notifications@github\.com|@(?:no)?reply\.github\.com/i;
const ADDRESS = /[\w*]@[\w*-]+\./;
const DATE = /\b20\d\d\b|\b\d\d?[./-]\d\d?[./-]\d\d\b/;
const WROTE = /(?:wrote|writes|schrieb|écrit|escribió|escreveu|scritto|schreef|skrev|napisał|写道|寫道|작성)/i;
const FIELD = /^\*{0,2}\p{L}[\p{L} -]{0,24}[:：]/u;
const FROM = /^\*{0,2}(?:from|von|de|da|van|från|fra|od|от|差出人|发件人|寄件者|보낸 ?사람)\s?[:：]/i;
const DIVIDER = /^(?:_{8,}$|-{2,} ?\p{L}[\p{L} '’]*-{2,})/u;
const MIN_WRAPPED = 35;
function headingAt(lines, index) {
    return fieldsAt(lines, index) ?? attributionEndingAt(lines, index);
}
function fieldsAt(lines, index) {
    const [first = '', ...below] = lines.slice(index, index + 6);
    const isOnOneLine = DIVIDER.test(first) && ADDRESS.test(first);
    const isSender = FROM.test(first) || (FIELD.test(first) && GITHUB_ADDRESS.test(first));
    const fields = below.filter((line) => FIELD.test(line));
    if (!isOnOneLine && !(isSender && fields.length >= 2 && FIELD.test(below[0] ?? '')))
        return undefined;
    const above = lines[index - 1] === '' ? index - 2 : index - 1;
    return {
        start: DIVIDER.test(lines[above] ?? '') ? above : index,
        end: index + 1,
        isFields: true,
        isCertain: [first, ...fields].some((line) => GITHUB_ADDRESS.test(line)),
    };
}
function attributionEndingAt(lines, index) {
    if (!/[:：]$/.test(lines[index] ?? ''))
        return undefined;
    const textFrom = (start) => lines.slice(start, index + 1).join(' ');
    const starts = [index];
    for (const start of [index - 1, index - 2]) {
        if ((lines[start] ?? '').length < MIN_WRAPPED)
            break;
        starts.push(start);
    }
    const firstWith = (...patterns) => starts.find((start) => patterns.every((pattern) => pattern.test(textFrom(start))));
    const start = firstWith(DATE, ADDRESS) ??
        firstWith(DATE, WROTE) ??
        firstWith(ADDRESS, WROTE) ??
        firstWith(WROTE);
    if (start === undefined)
        return undefined;
    return { start, end: index + 1, isFields: false, isCertain: GITHUB_ADDRESS.test(textFrom(start)) };
}

;// CONCATENATED MODULE: ./src/bot/email.ts

const MAX_LINE = 400;
const QUOTE_MARKS = /^ {0,3}>[> ]*/;
const FOOTER_PHRASES = [/^(?:— ?)?Reply to this email directly/, /^You are receiving this because/];
const PERSONAL_LINK = /\/notifications\/(?:unsubscribe|beacon)/;
const SIGN_OFF = /^(?:Sent from (?:my |Mail |Outlook|Yahoo|Gmail|Proton)|Get Outlook for |Von meinem .* gesendet$|Envoyé de mon |Enviado (?:desde mi|do meu) )/;
function writtenLines(raw, isCommand) {
    const isCode = fencedLines(raw);
    const lines = readLines(raw, (index) => isCode[index] || isCommand[index]);
    const isWritten = raw.map(() => true);
    const isEmail = dropNotification(lines, isWritten);
    const lastCommand = isCommand.findLastIndex((is, index) => is && isWritten[index]);
    const signature = raw.findIndex((line, index) => index > lastCommand && !isCode[index] && (line === '-- ' || (isEmail && line === '--')));
    if (signature >= 0)
        isWritten.fill(false, signature);
    const last = lines.findLastIndex(({ isBlank }, index) => !isBlank && isWritten[index]);
    if (isEmail && SIGN_OFF.test(lines[last]?.text ?? ''))
        isWritten[last] = false;
    return isWritten;
}
function dropNotification(lines, isWritten) {
    const texts = lines.map(({ text }) => text);
    const headings = texts.flatMap((_, index) => headingAt(texts, index) ?? []);
    const footer = footerIn(lines);
    const isQuotedAt = (index) => lines[index]?.isQuoted ?? false;
    const firstTextFrom = (start) => {
        while (lines[start]?.isBlank)
            start++;
        return start;
    };
    const certain = headings.find(({ isCertain }) => isCertain);
    const firstSign = certain && certain.start < (footer ?? Infinity) ? certain.start : footer;
    if (firstSign === undefined)
        return false;
    let start = firstSign;
    let heading = firstSign === certain?.start ? certain : undefined;
    if (isQuotedAt(firstSign)) {
        while (isQuotedAt(start - 1))
            start--;
        heading = headings.find(({ end }) => !isQuotedAt(end - 1) && firstTextFrom(end) === start);
    }
    else if (!heading) {
        heading = headings.find(({ end, isFields }) => end <= firstSign && (isFields || !isQuotedAt(firstTextFrom(end))));
        if (/^(?:—|--?)$/.test(texts[firstSign - 1] ?? ''))
            start--;
    }
    start = heading?.start ?? start;
    const body = firstTextFrom(heading?.end ?? start);
    const isMarked = !heading?.isFields && isQuotedAt(body) && isQuotedAt(footer ?? body);
    for (let index = start; index < lines.length; index++)
        if (!isMarked || index < body || isQuotedAt(index))
            isWritten[index] = false;
    return true;
}
function footerIn(lines) {
    const phrases = FOOTER_PHRASES.map((phrase) => lines.findIndex(({ text }) => phrase.test(text))).filter((index) => index >= 0);
    const link = lines.findLastIndex(({ text }) => PERSONAL_LINK.test(text));
    if (phrases.length === FOOTER_PHRASES.length || phrases.some((index) => index <= link))
        return Math.min(...phrases);
    return lines[link]?.isQuoted ? link : undefined;
}
function readLines(raw, isCodeOrCommand) {
    let isQuoted = false;
    return raw.map((line, index) => {
        const isBlank = line.trim() === '';
        isQuoted = !isBlank && !isCodeOrCommand(index) && (isQuoted || QUOTE_MARKS.test(line));
        const text = isCodeOrCommand(index)
            ? ''
            : line.replace(QUOTE_MARKS, '').trim().slice(0, MAX_LINE);
        return { text, isQuoted, isBlank };
    });
}
function fencedLines(lines) {
    const isCode = lines.map(() => false);
    let open;
    for (const [index, line] of lines.entries()) {
        const fence = /^ {0,3}(`{3,}(?!.*`)|~{3,})/.exec(line.slice(0, MAX_LINE))?.[1];
        if (fence === undefined)
            continue;
        if (!open)
            open = { index, fence };
        else if (fence.startsWith(open.fence) && line.trim() === fence) {
            isCode.fill(true, open.index, index + 1);
            open = undefined;
        }
    }
    return isCode;
}

// EXTERNAL MODULE: ./node_modules/commonmark/lib/index.js + 8 modules
var lib = __webpack_require__(962);
;// CONCATENATED MODULE: ./src/bot/prose-lines.ts

const prose_lines_MAX_LINE = 200;
const BLOCK_ENDINGS = /-->|<\/(?:pre|script|style|textarea)>|\?>|\]\]>|`/gi;
const HIDING_HTML = /<(?:!|\?|(?:pre|code|blockquote|script|style|textarea)\b)/i;
function proseLines(lines) {
    const isProse = lines.map(() => false);
    const parser = Object.assign(new lib/* Parser */.iX(), { processInlines: () => undefined });
    const walker = parser.parse(lines.map(abridge).join('\n')).walker();
    for (let step = walker.next(); step; step = walker.next()) {
        const { node, entering } = step;
        if (!entering)
            continue;
        if (node.type === 'block_quote')
            walker.resumeAt(node, false);
        if (node.type !== 'paragraph' && node.type !== 'heading' && node.type !== 'html_block')
            continue;
        const [[first], [last]] = node.sourcepos;
        const block = lines.slice(first - 1, last);
        if (node.type === 'html_block' && block.some((line) => HIDING_HTML.test(line)))
            continue;
        outsideSpans(block).forEach((isOutside, index) => (isProse[first - 1 + index] = isOutside));
    }
    return isProse;
}
function abridge(line) {
    if (line.length <= prose_lines_MAX_LINE)
        return line;
    const rest = line.slice(prose_lines_MAX_LINE);
    const endings = new Set(line
        .slice(prose_lines_MAX_LINE - 12)
        .replace(/^`+/, '')
        .toLowerCase()
        .match(BLOCK_ENDINGS));
    const isUniform = rest.trim().replaceAll(line[prose_lines_MAX_LINE - 1] ?? '', '') === '';
    return line.slice(0, prose_lines_MAX_LINE) + (isUniform ? '' : ['…', ...endings].join(' '));
}
function outsideSpans(block) {
    const tokens = block.flatMap((text, line) => (text.match(/`+|<!--|-->/g) ?? []).map((token) => ({ token, line })));
    const closers = [];
    const next = new Map();
    for (const [index, { token }] of [...tokens.entries()].reverse()) {
        if (token !== '-->')
            closers[index] = next.get(token === '<!--' ? '-->' : token);
        next.set(token, index);
    }
    const isOutside = block.map(() => true);
    for (let index = 0; index < tokens.length; index++) {
        const closer = closers[index];
        if (closer === undefined)
            continue;
        isOutside.fill(false, (tokens[index]?.line ?? 0) + 1, (tokens[closer]?.line ?? 0) + 1);
        index = closer;
    }
    return isOutside;
}

;// CONCATENATED MODULE: ./src/bot/parse.ts



const MAX_COMMANDS = 100;
const VERBS = ['replace', 'remove', 'undo', 'show', 'help'];
const OPTION = /^(?:--|[—–]-?)([^\s=]*)(=?)/;
const LONE_VERB = new RegExp(`^(${VERBS.join('|')})(?: +(?:--|[—–]-?)(?:commit|ref)[ =]+\\S+)*$`, 'i');
const COMMIT = /^(?:https?:\/\/\S+\/(?:commits?|changes|files)\/)?([0-9a-f]{4,64})(?:[/?#]\S*)?$/i;
function parseComment(body, trigger) {
    const lines = body.replace(/^\uFEFF/, '').split(/\r\n|\r|\n/);
    const afterTrigger = lines.map((line) => {
        const text = line.replace(/^ {0,3}/, '');
        const rest = text.slice(trigger.length);
        const matches = text.slice(0, trigger.length).toLowerCase() === trigger.toLowerCase();
        return matches && /^(?:\s|$)/.test(rest) ? rest : undefined;
    });
    if (afterTrigger.every((rest) => rest === undefined))
        return { commands: [] };
    const isProse = proseLines(lines);
    const isCommand = afterTrigger.map((rest, index) => rest !== undefined && isProse[index] === true);
    const isWritten = writtenLines(lines, isCommand);
    const starts = [...lines.keys()].filter((index) => isCommand[index] && isWritten[index]);
    if (starts.length > MAX_COMMANDS) {
        return {
            commands: [],
            problem: `The comment has ${starts.length} commands, and may have ${MAX_COMMANDS}.`,
        };
    }
    const commands = [];
    for (const [position, start] of starts.entries()) {
        const command = parseCommand(afterTrigger[start] ?? '', lines
            .slice(start + 1, starts[position + 1])
            .filter((_, offset) => isWritten[start + 1 + offset]));
        if (typeof command === 'string')
            return { commands: [], problem: `Line ${start + 1}: ${command}` };
        commands.push(command);
    }
    if (commands.length > 1 && commands.some(({ verb }) => verb === 'undo'))
        return { commands: [], problem: '--undo needs a comment of its own.' };
    return { commands };
}
function parseCommand(firstLine, laterLines) {
    const command = { verb: 'append', text: '' };
    let rest = firstLine.trimStart();
    let isLiteral = false;
    for (;;) {
        const [option, typed = '', equals] = OPTION.exec(rest) ?? [];
        if (option === undefined && /^-[a-z]/i.test(rest))
            return unknownOption(rest);
        if (option === undefined)
            break;
        const name = typed.toLowerCase();
        const verb = VERBS.find((known) => known === name);
        if (!verb && !['', 'commit', 'ref'].includes(name))
            return unknownOption(rest);
        rest = rest.slice(option.length).trimStart();
        if (name === 'commit' || name === 'ref') {
            const [given = ''] = rest.split(/\s/, 1);
            rest = rest.slice(given.length).trimStart();
            const value = given.replace(/^[`"'“‘<]|[`"'”’>]$/g, '');
            if (value === '' || OPTION.test(value))
                return `--${name} needs a value.`;
            if (command[name] !== undefined)
                return `--${name} stands twice.`;
            const understood = name === 'ref' ? value : COMMIT.exec(value)?.[1]?.toLowerCase();
            if (understood === undefined)
                return `${(0,errors/* quoted */.TL)(value)} is neither a commit id nor a commit URL.`;
            command[name] = understood;
        }
        else if (equals)
            return `--${name} takes no value.`;
        else if (!verb) {
            isLiteral = true;
            break;
        }
        else if (command.verb !== 'append')
            return `--${command.verb} and --${verb} cannot stand together.`;
        else
            command.verb = verb;
    }
    if (command.verb === 'undo' && (command.commit ?? command.ref) !== undefined)
        return '--undo finds your last note itself, and takes no --commit or --ref.';
    if (command.verb !== 'append' && command.verb !== 'replace') {
        return rest === ''
            ? command
            : `--${command.verb} takes no text, and ${(0,errors/* quoted */.TL)(rest)} follows it.`;
    }
    const lines = [rest, ...laterLines];
    const firstText = lines.findIndex((line) => line.trim() !== '');
    if (firstText < 0)
        return 'The note has no text.';
    const text = lines.slice(firstText).join('\n').trimEnd();
    const [, word] = (command.verb === 'append' && !isLiteral && LONE_VERB.exec(text.trim())) || [];
    if (word === undefined)
        return { ...command, text };
    return `Write --${word.toLowerCase()} for the command, or "-- ${word}" to store that word as a note.`;
}
function unknownOption(rest) {
    return `${(0,errors/* quoted */.TL)(rest.split(/\s/, 1).join(''))} is no option. Put -- before text that starts with a dash.`;
}

// EXTERNAL MODULE: ./src/github/commented-commit.ts
var commented_commit = __webpack_require__(6577);
// EXTERNAL MODULE: ./src/notes/commit-format.ts
var commit_format = __webpack_require__(5282);
;// CONCATENATED MODULE: ./src/github/pull-commits.ts

const API_LIMIT = 250;
async function commitsOf(pull, api, history) {
    const listed = await api.pullRequestCommits(pull.number);
    if (listed.length < API_LIMIT || !pull.base) {
        return listed.map(({ sha, commit }) => ({ id: sha, subject: (0,commit_format/* subjectOf */.et)(commit) }));
    }
    const base = await history.get(pull.base.sha);
    const commits = await history.range(base.id, pull.head.sha);
    return commits.reverse().map((commit) => ({ id: commit.id, subject: (0,commit_format/* subjectOf */.et)(commit) }));
}

// EXTERNAL MODULE: ./src/github/seen-commit.ts
var seen_commit = __webpack_require__(1832);
;// CONCATENATED MODULE: ./src/bot/pull-targets.ts





async function pullTargets(api, { history, objects, git }, comment) {
    const pull = await api.pullRequest(comment.place.pullRequest);
    const pullCommits = await commitsOf(pull, api, history);
    const merge = await (0,commented_commit/* mergeOf */.u)(pull, {
        history,
        objects,
        git,
        mergedPullsOf: (commit) => api.mergedPullsOf(commit),
    });
    const landed = (merge ? [...merge.landed.toReversed(), merge.tip] : []).map((commit) => ({
        id: commit.id,
        subject: (0,commit_format/* subjectOf */.et)(commit),
    }));
    const findDefaultCommit = async () => {
        try {
            return (await (0,commented_commit/* commentedCommit */.o)({ pull, merge }, comment, { api, history })).commit;
        }
        catch (error) {
            if (!(error instanceof seen_commit/* UnknownHead */.V))
                throw error;
            throw (0,errors/* withRemark */.xK)(error, 'Comment again, and name the commit with --commit <sha>.');
        }
    };
    let defaultCommit;
    return {
        defaultCommit: () => (defaultCommit ??= findDefaultCommit()),
        commits: [
            ...new Map([...pullCommits, ...landed].map((commit) => [commit.id, commit])).values(),
        ],
    };
}

// EXTERNAL MODULE: ./src/base/shell-word.ts
var shell_word = __webpack_require__(6124);
// EXTERNAL MODULE: ./src/render/counts.ts
var counts = __webpack_require__(4626);
// EXTERNAL MODULE: ./src/render/markup.ts
var markup = __webpack_require__(5130);
;// CONCATENATED MODULE: ./src/bot/replies.ts





const MAX_QUOTED_LENGTH = 4000;
const MOST_NAMED = 5;
const ABBREVIATED_ID = 10;
const HISTORY_KEEPS_TEXT = "The ref's history keeps this text. If it held a secret, revoke that.";
function usage(trigger) {
    const forms = [
        ['<text>', "add to the note on the pull request's head, or on the commit that replaced it"],
        ['--commit <sha> --ref <name> <text>', 'on another commit of it, or in another ref'],
        ['--undo', 'take back your own last note'],
        ['--replace <text>', "overwrite the whole note, others' text too"],
        ['--remove', 'remove the whole note'],
        ['--show', "list the pull request's notes"],
        ['--help', 'show this'],
    ];
    const rows = forms.map(([form, meaning]) => `<tr><td>${(0,markup/* code */.aY)(`${trigger} ${form}`)}</td><td>${meaning}</td></tr>`);
    const dash = (0,markup/* paragraph */.FY)(`Put ${(0,markup/* code */.aY)('--')} before text that starts with a dash.`);
    return `${(0,markup/* paragraph */.FY)('Usage:')}\n\n<table>\n${rows.join('\n')}\n</table>\n\n${dash}`;
}
function failure(problem) {
    return `${(0,markup/* paragraph */.FY)('That did not work:')}\n\n${quote(problem, "The rest is in the job's log.")}`;
}
function confirmation(outcomes, links) {
    const phraseFor = ({ before, after, lost, hasOwnText }) => {
        if (after === undefined)
            return before ? 'Removed the whole note on' : 'There was no note on';
        if (!hasOwnText)
            return before === after
                ? 'Kept the note on'
                : 'Removed what stood before your comment in the note on';
        return before === after
            ? 'Kept the note on'
            : lost.length > 0
                ? 'Noted, in place of earlier text, on'
                : 'Noted on';
    };
    const written = outcomes.filter(({ after }) => after !== undefined);
    const advice = written.length > 0 ? [(0,markup/* folded */.TM)('Read it in your clone', readingAdvice(written, links))] : [];
    return [...describeOutcomes(outcomes, phraseFor, links), ...advice].join('\n\n');
}
function entriesElsewhere(places, { repositoryUrl, trigger, ref: defaultRef }) {
    const items = places.slice(0, MOST_NAMED).map(({ ref, object }) => {
        const inRef = ref === defaultRef ? '' : ` --ref ${(0,ref_names/* shortNotesRef */.Py)(ref)}`;
        const command = `${trigger} --commit ${object.slice(0, ABBREVIATED_ID)}${inRef} --remove`;
        return `<li>${(0,markup/* commitLink */.wn)(repositoryUrl, object)}: ${(0,markup/* code */.aY)(command)}</li>`;
    });
    const more = places.length > MOST_NAMED ? ` ${(0,markup/* code */.aY)(`${trigger} --show`)} lists them all.` : '';
    const lead = `Earlier notes of this pull request still stand on other commits, and will land with it. To remove one, comment with its command.${more}`;
    return `${(0,markup/* paragraph */.FY)(lead)}\n\n<ul>\n${items.join('\n')}\n</ul>`;
}
function undoConfirmation(outcomes, links) {
    return describeOutcomes(outcomes, () => 'Took back your last note on', links).join('\n\n');
}
function notUndone(refusal, trigger) {
    if (refusal.cause === 'shared') {
        return (0,markup/* paragraph */.FY)(`Nothing was taken back. ${(0,markup/* code */.aY)(refusal.login)} has written to that note since, and may have written the same as you: ` +
            `under this strategy, that leaves no trace. Write the right value, or use ${(0,markup/* code */.aY)(`${trigger} --replace`)}.`);
    }
    const sentences = {
        'no-note': 'You have no note in this pull request to take back.',
        'gone-already': 'Nothing to take back: your last note has been removed already. Your earlier ones stay.',
        'last-was-removal': 'Nothing to take back: your last comment removed a note, and wrote none. Your earlier notes stay.',
        'done-before': 'An earlier run took back your last note.',
    };
    return (0,markup/* paragraph */.FY)(sentences[refusal.cause]);
}
function describeOutcomes(outcomes, phraseFor, { repositoryUrl }) {
    const sentences = [
        ...new Set(outcomes.map((one) => `${phraseFor(one)} ${(0,markup/* commitLink */.wn)(repositoryUrl, one.object)} in ${(0,markup/* code */.aY)(one.ref)}.`)),
    ];
    const more = sentences.length > MOST_NAMED ? [`And ${sentences.length - MOST_NAMED} more.`] : [];
    const lost = outcomes.flatMap((one) => one.lost);
    const removedText = (0,markup/* folded */.TM)(`What went: ${(0,counts/* counted */.h)(lost.length, 'line')}`, `${quote(lost.join('\n'), "The rest is in the ref's history.")}\n\n${(0,markup/* paragraph */.FY)(HISTORY_KEEPS_TEXT)}`);
    return [
        (0,markup/* paragraph */.FY)([...sentences.slice(0, MOST_NAMED), ...more].join(' ')),
        ...(lost.length > 0 ? [removedText] : []),
    ];
}
function listing(notes, { commits, refs, warnings, }, links) {
    const { repositoryUrl } = links;
    const where = refs.map(markup/* code */.aY).join(', ');
    const limits = warnings.map((warning) => (0,markup/* pre */.AS)(warning));
    if (notes.length === 0)
        return [(0,markup/* paragraph */.FY)(`This pull request's commits have no notes in ${where}.`), ...limits].join('\n\n');
    const subjects = new Map(commits.map(({ id, subject }) => [id, subject]));
    const blocks = notes.filter(note_markup/* mayFitInComment */.j).map((note) => {
        const heading = `${(0,markup/* commitLink */.wn)(repositoryUrl, note.object)} ${(0,markup/* code */.aY)(subjects.get(note.object) ?? 'no longer in this pull request')} in ${(0,markup/* code */.aY)(note.ref)}`;
        return `${(0,markup/* paragraph */.FY)(heading)}\n\n${(0,note_markup/* renderNote */.N)(note, repositoryUrl)}`;
    });
    return (0,markup/* joinWithin */.Uo)([(0,markup/* paragraph */.FY)(`The notes on this pull request's commits, in ${where}:`), ...limits, ...blocks], markup/* MAX_COMMENT_BYTES */.pJ, (count) => `${(0,markup/* paragraph */.FY)(`<em>Notes left out, as they do not fit in a comment: ${count}. Read a commit's in your clone:</em>`)}\n\n${readingAdvice(notes, links)}`, notes.length - blocks.length);
}
function readingAdvice(notes, { notesRemote }) {
    const commands = [...new Map(notes.map(({ ref, object }) => [ref, object]))]
        .slice(0, MOST_NAMED)
        .flatMap(([ref, object]) => [
        `git fetch ${(0,shell_word/* shellWord */.r)(notesRemote)} ${(0,shell_word/* shellWord */.r)(ref)}${notesRemote === 'origin' ? ` ${object}` : ''}`,
        `git -c notes.displayRef=FETCH_HEAD log -1 ${object}`,
    ]);
    return (0,markup/* pre */.AS)(commands.join('\n'));
}
function quote(text, whereTheRestIs) {
    return (0,markup/* pre */.AS)(text.length > MAX_QUOTED_LENGTH
        ? `${text.slice(0, MAX_QUOTED_LENGTH)}\n(${whereTheRestIs})`
        : text);
}

;// CONCATENATED MODULE: ./src/bot/targets.ts


function allAllowedRefs({ ref, allowedRefs, }) {
    return [...new Set([ref, ...allowedRefs])];
}
function allowedRef({ ref: name }, run) {
    if (name === undefined)
        return run.ref;
    const allowed = allAllowedRefs(run);
    const ref = (0,ref_names/* checkNotesRef */.HB)((0,ref_names/* expandNotesRef */.JV)(name));
    if ((0,ref_names/* refMatcher */.kz)(allowed)(ref))
        return ref;
    throw new errors/* NotesError */.uG('bad-input', `${(0,errors/* quoted */.TL)(ref)} is not among the "allowed-refs". Use one of: ${allowed.join(', ')}.`);
}
function namedCommit({ commit }, commits) {
    if (commit === undefined)
        return undefined;
    const [match, ...others] = commits.filter((id) => id.startsWith(commit));
    if (match && others.length === 0)
        return match;
    const cause = match
        ? 'fits several commits of this pull request. Give more digits.'
        : 'is not a commit of this pull request. Take an id from its list of commits.';
    throw new errors/* NotesError */.uG('bad-input', `${commit} ${cause}`);
}

;// CONCATENATED MODULE: ./src/bot/bot.ts

















const APPLIED_BEFORE = 'Nothing to change: an earlier run applied this comment.';
const ANSWERED = 'Answered the comment.';
async function runBot(run) {
    const isWanted = (body) => holdsCommand(parseComment(body, run.trigger));
    const comment = newComment(await withWholeComment(run.event, { ...run, isWanted }));
    if (typeof comment === 'string')
        return { headline: `Nothing to do. ${comment}` };
    const { commands, problem } = parseComment(comment.body, run.trigger);
    if (!holdsCommand({ commands, problem }))
        return { headline: 'Nothing to do. The comment holds no command.' };
    const feedback = new Feedback(run, comment);
    const needed = roleNeeded(commands, run);
    const role = await run.api
        .permissionOf(comment.author.login)
        .then(roles/* roleOf */.kp, async (error) => {
        await feedback.finish('-1');
        throw (0,errors/* withRemark */.xK)(error, "The command was refused, as its author's role is unknown.");
    });
    if (!(0,roles/* isAtLeast */.du)(role, needed)) {
        await feedback.finish('-1');
        const headline = `Refused: this needs the role "${needed}", which "${comment.author.login}" does not have.`;
        run.warn(headline);
        return { headline };
    }
    feedback.acknowledge();
    try {
        if (problem !== undefined)
            throw new errors/* NotesError */.uG('bad-input', problem);
        const result = await answer(commands, role, { run, comment, feedback });
        await feedback.finish('rocket');
        return result;
    }
    catch (error) {
        const help = (0,errors/* hasCode */.up)(error, 'bad-input') ? [usage(run.trigger)] : [];
        feedback.reply([failure((0,errors/* messageOf */.bD)(error)), ...help].join('\n\n'));
        await feedback.finish('confused');
        throw error;
    }
}
function holdsCommand({ commands, problem }) {
    return commands.length > 0 || problem !== undefined;
}
function roleNeeded(commands, { permission, strategy }) {
    const overwrites = strategy === 'ours' || strategy === 'json';
    const destroys = commands.some(({ verb }) => verb === 'replace' || verb === 'remove' || (['append', 'undo'].includes(verb) && overwrites));
    return destroys && !(0,roles/* isAtLeast */.du)(permission, 'write') ? 'write' : permission;
}
async function answer(commands, role, conversation) {
    const { run, comment, feedback } = conversation;
    if (commands.every(({ verb }) => verb === 'help')) {
        feedback.reply(usage(run.trigger));
        return { headline: ANSWERED };
    }
    const { defaultCommit, commits } = await pullTargets(run.api, run, comment);
    const context = {
        credit: (0,entries_credit/* creditOf */.$$)(comment.author.login, comment.url),
        time: comment.time,
        pull: { number: comment.place.pullRequest, repository: run.projectName },
        openedAt: comment.openedAt,
        pullCommits: commits.map(({ id }) => id),
        separator: run.separator,
    };
    const work = { ...conversation, store: run.storeFor(comment.author), context, commits };
    if (commands[0]?.verb === 'undo')
        return takeBackLast(work, role);
    const resolved = await resolveTargets(commands, work);
    const needsDefaultCommit = commands.some(({ verb, commit }) => isWriting(verb) && commit === undefined);
    try {
        if (needsDefaultCommit)
            await defaultCommit();
    }
    catch (error) {
        const { objects, history } = work.store;
        const tips = await work.store.list(resolved.map(({ ref }) => ref));
        if (await wasApplied({ objects, history, tips }, context))
            return { headline: APPLIED_BEFORE };
        throw error;
    }
    return carryOut(resolved, defaultCommit, work);
}
function isWriting(verb) {
    return verb === 'append' || verb === 'replace' || verb === 'remove';
}
async function resolveTargets(commands, { run, store, context }) {
    const withRefs = commands.map((command) => ({
        ...command,
        ref: allowedRef(command, run),
        readRefs: command.ref === undefined ? allAllowedRefs(run) : [allowedRef(command, run)],
    }));
    const { pullCommits } = context;
    const namesOther = commands.some(({ commit }) => commit && !pullCommits.some((id) => id.startsWith(commit)));
    const dropped = namesOther ? (await showPull(store, allAllowedRefs(run), context)).reached : [];
    const reachable = [...new Set([...pullCommits, ...dropped])];
    return withRefs.map((command) => ({ ...command, commit: namedCommit(command, reachable) }));
}
async function carryOut(commands, defaultCommit, work) {
    const { run, store, context, feedback } = work;
    const changesByRef = new Map();
    for (const command of commands.filter(({ verb }) => isWriting(verb))) {
        const change = changeFor(command, command.commit ?? (await defaultCommit()), work);
        changesByRef.set(command.ref, [...(changesByRef.get(command.ref) ?? []), change]);
    }
    const applied = changesByRef.size > 0 ? await applyComment(store, { ...context, changesByRef }) : undefined;
    if (applied?.changed)
        run.api.clock.windDown();
    const done = applied?.result.length
        ? [
            confirmation(await outcomesForReply(applied.result, changesByRef, store, run), run),
            ...(await whatStillStands(changesByRef, work)),
        ]
        : [];
    const help = commands.some(({ verb }) => verb === 'help') ? [usage(run.trigger)] : [];
    if (done.length + help.length > 0)
        feedback.reply([...done, ...help].join('\n\n'));
    const shows = commands.filter(({ verb }) => verb === 'show');
    const headline = applied ? APPLIED_BEFORE : ANSWERED;
    if (shows.length === 0)
        return { headline, applied };
    try {
        return { headline, applied, shown: await show(shows, work) };
    }
    catch (error) {
        if (!applied)
            throw error;
        run.warn(`The notes are written, but could not be shown. ${(0,errors/* messageOf */.bD)(error)}`);
        return { headline, applied };
    }
}
async function whatStillStands(changesByRef, { run, store, context }) {
    const refs = [...changesByRef]
        .filter(([, changes]) => changes.some(takesWholeNote))
        .map(([ref]) => ref);
    if (refs.length === 0)
        return [];
    try {
        const { places, warnings } = await showPull(store, refs, context);
        warnings.forEach(run.warn);
        const elsewhere = places.filter(({ ref, object }) => !changesByRef.get(ref)?.some((one) => one.object === object));
        return elsewhere.length > 0 ? [entriesElsewhere(elsewhere, run)] : [];
    }
    catch (error) {
        run.warn(`The reply does not say which other notes still stand. ${(0,errors/* messageOf */.bD)(error)}`);
        return [];
    }
}
async function show(commands, { run, store, context, commits, feedback }) {
    const refs = [...new Set(commands.flatMap(({ readRefs }) => readRefs))];
    const named = commands.flatMap(({ commit }) => commit ?? []);
    let shown;
    const allWarnings = new Set();
    await feedback.show(async () => {
        const { notes, warnings } = await showPull(store, refs, context);
        for (const warning of warnings)
            allWarnings.add(warning);
        const asked = notes.filter(({ object }) => named.length < commands.length || named.includes(object));
        const small = asked.filter(note_markup/* mayFitInComment */.j);
        const divided = await (0,entries.withEntries)(store, small);
        shown = asked.map((note) => divided[small.indexOf(note)] ?? note);
        return listing(shown, { commits, refs, warnings }, run);
    });
    for (const warning of allWarnings)
        run.warn(warning);
    return shown;
}
async function takeBackLast({ run, store, context, feedback }, role) {
    const applied = await undo(store, {
        ...context,
        refs: allAllowedRefs(run),
        mayOverwrite: (0,roles/* isAtLeast */.du)(role, 'write'),
    });
    if (applied.changed)
        run.api.clock.windDown();
    const { outcomes, refusal, warnings } = applied.result;
    warnings.forEach(run.warn);
    if (refusal?.cause === 'done-before')
        return { headline: APPLIED_BEFORE };
    feedback.reply(refusal
        ? notUndone(refusal, run.trigger)
        : undoConfirmation(await outcomesForReply(outcomes, new Map(), store, run), run));
    return { headline: 'Nothing to take back.', applied: { ...applied, result: outcomes } };
}
function changeFor({ verb, text }, object, { run, context }) {
    if (verb === 'remove')
        return { kind: 'remove', object, ignoreMissing: true };
    const content = (run.strategy === 'json' ? attributedJson : attributedText)(text, context.credit);
    const strategy = verb === 'replace' ? 'ours' : run.strategy;
    return { kind: 'write', object, content, strategy, separator: run.separator, allowEmpty: false };
}


/***/ }),

/***/ 6722:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ hasUnclearEntry),
/* harmony export */   withEntries: () => (/* binding */ withEntries)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4758);
/* harmony import */ var _base_group_by_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(9338);
/* harmony import */ var _notes_entries_comment_entries_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4566);
/* harmony import */ var _notes_entries_credit_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3013);
/* harmony import */ var _notes_entries_joining_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1774);
/* harmony import */ var _notes_entries_locate_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(582);
/* harmony import */ var _notes_entries_writes_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9076);
/* harmony import */ var _notes_fetch_together_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9276);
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
    const byUrl = (0,_base_group_by_js__WEBPACK_IMPORTED_MODULE_10__/* .groupBy */ .$)(await entriesOf(store, search).catch(unlessNotesError), ({ credit }) => credit.url);
    const textsIn = (note) => [...new Set(unclearComments(note))]
        .flatMap((url) => byUrl.get(url) ?? [])
        .map(({ text }) => text);
    return notes.map((note) => unclear.has(note) ? { ...note, entries: textsIn(note.content) } : note);
}
function hasUnclearEntry(note) {
    return unclearComments(note).length > 0;
}
function unclearComments(note) {
    const credits = note.includes(_notes_entries_credit_js__WEBPACK_IMPORTED_MODULE_2__/* .CREDIT_KEY */ .oh) ? (0,_notes_entries_credit_js__WEBPACK_IMPORTED_MODULE_2__/* .creditLines */ .rs)((0,_notes_entries_locate_js__WEBPACK_IMPORTED_MODULE_4__/* .keyOf */ .T)(note)) : [];
    return credits.flatMap(({ credit, end }, index) => {
        const { text } = (0,_notes_entries_joining_js__WEBPACK_IMPORTED_MODULE_3__/* .splitGap */ .b1)(note.subarray(credits[index - 1]?.end ?? 0, end), _notes_text_js__WEBPACK_IMPORTED_MODULE_8__/* .DEFAULT_SEPARATOR */ .W3);
        return (0,_notes_entries_locate_js__WEBPACK_IMPORTED_MODULE_4__/* .keyOf */ .T)(text).trimEnd().split('\n').length > 3 ? [credit.url] : [];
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
    const changes = (await (0,_notes_entries_writes_js__WEBPACK_IMPORTED_MODULE_5__/* .writesOf */ .AP)(store, commits)).flatMap((write) => write.changes);
    const textOf = await (0,_notes_objects_js__WEBPACK_IMPORTED_MODULE_7__/* .readNotes */ .WT)(store.objects, changes.flatMap(({ before, after }) => [before, after]));
    return changes
        .map(({ before, after }) => ({
        before: textOf(before) ?? _notes_text_js__WEBPACK_IMPORTED_MODULE_8__/* .EMPTY */ .wg,
        after: textOf(after) ?? _notes_text_js__WEBPACK_IMPORTED_MODULE_8__/* .EMPTY */ .wg,
    }))
        .flatMap((edit) => (0,_notes_entries_comment_entries_js__WEBPACK_IMPORTED_MODULE_1__/* .entriesAdded */ .TK)(edit, _notes_text_js__WEBPACK_IMPORTED_MODULE_8__/* .DEFAULT_SEPARATOR */ .W3));
}
function unlessNotesError(error) {
    if (!(error instanceof _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .NotesError */ .uG))
        throw error;
    return [];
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

/***/ 6577:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ commentedCommit),
/* harmony export */   u: () => (/* binding */ mergeOf)
/* harmony export */ });
/* harmony import */ var _pull_landing_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3086);
/* harmony import */ var _seen_commit_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1832);


async function mergeOf(pull, sources) {
    const [tip] = await sources.history.load(pull.mergedAs ? [pull.mergedAs] : []);
    return tip && { tip, ...(await (0,_pull_landing_js__WEBPACK_IMPORTED_MODULE_0__/* .landingOf */ .l)(pull, { tip, floor: pull.base?.sha }, sources)) };
}
async function commentedCommit({ pull, merge }, comment, sources) {
    const seen = await (0,_seen_commit_js__WEBPACK_IMPORTED_MODULE_1__/* .seenCommit */ .v)(pull, comment, sources);
    if (!merge)
        return { seen, commit: seen };
    const head = pull.head.sha;
    const isAboutWhole = comment.reviewed === undefined || seen === head;
    if (merge.kind === 'kept') {
        const wasDropped = isAboutWhole && !(await sources.history.contains(head, seen));
        return { seen, commit: wasDropped ? head : seen };
    }
    const counterpart = merge.rewrites.find(({ from }) => from === seen)?.to;
    const last = (merge.landed[0] ?? merge.tip).id;
    return { seen, commit: counterpart ?? (isAboutWhole || merge.kind === 'squashed' ? last : seen) };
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

/***/ 1832:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ UnknownHead),
/* harmony export */   v: () => (/* binding */ seenCommit)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4758);
/* harmony import */ var _raw_values_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7408);


class UnknownHead extends _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .NotesError */ .uG {
    constructor(reason) {
        super('bad-input', `Cannot tell which commit the comment is about: ${reason}.`);
    }
}
async function seenCommit(pull, { time, reviewed }, sources) {
    if (reviewed !== undefined)
        return reviewed;
    const head = pull.head.sha;
    const wasClosed = pull.closedAt !== undefined && pull.closedAt <= time;
    if (wasClosed || time === 0)
        return head;
    const pushes = await sources.api.pushesTo(pull);
    const pushed = pushes && headByPushes(pushes, time, head);
    if (pushed !== undefined)
        return pushed;
    const made = await dateOfHead(pull, sources);
    if (made !== undefined && made > time)
        throw new UnknownHead(`the head ${head} is dated after it, and may have been pushed since`);
    return head;
}
function headByPushes({ newestFirst, isWhole }, time, head) {
    const tied = newestFirst.find((push) => push.time === time && push.before && push.after);
    if (tied?.after)
        throw new UnknownHead(`${tied.after} was pushed in the very second in which it was written`);
    const firstSince = newestFirst.findLast((push) => push.time > time);
    const lastBefore = newestFirst.find((push) => push.time <= time);
    if (!firstSince)
        return lastBefore?.after === head ? head : undefined;
    if (!lastBefore && !isWhole)
        throw new UnknownHead(`the branch has had ${newestFirst.length} or more pushes since`);
    return firstSince.before;
}
async function dateOfHead({ number, head }, { api, history }) {
    const [commit] = await history.load([head.sha]);
    if (commit)
        return commit.committer.time;
    const listed = (await api.pullRequestCommits(number)).find(({ sha }) => sha === head.sha);
    return (0,_raw_values_js__WEBPACK_IMPORTED_MODULE_1__/* .secondsOf */ .T)(listed?.commit.committer?.date);
}


/***/ })

};
;