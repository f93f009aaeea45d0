"use strict";
exports.id = 990;
exports.ids = [990];
exports.modules = {

/***/ 9990:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runCarry: () => (/* binding */ runCarry)
});

// EXTERNAL MODULE: ./src/base/group-by.ts
var group_by = __webpack_require__(9338);
// EXTERNAL MODULE: ./src/notes/documents.ts
var documents = __webpack_require__(6271);
// EXTERNAL MODULE: ./src/notes/json-merge.ts
var json_merge = __webpack_require__(4782);
// EXTERNAL MODULE: ./src/notes/strategies.ts
var strategies = __webpack_require__(888);
// EXTERNAL MODULE: ./src/notes/text.ts
var notes_text = __webpack_require__(6502);
;// CONCATENATED MODULE: ./src/notes/carry.ts




function carryOnto(existing, sources, rule) {
    const { strategy, separator } = rule;
    const all = existing?.length ? [...sources, existing] : sources;
    switch (strategy) {
        case undefined:
            return carryByDefault(existing, sources, separator);
        case 'ours':
            return sources.at(-1);
        case 'theirs':
            return existing ?? sources[0];
        case 'manual': {
            const joined = carryByDefault(undefined, sources, separator) ??
                appendMissing(undefined, sources, separator);
            return existing?.equals(joined)
                ? existing
                : (0,strategies/* writeOnto */.WY)(existing, joined, { ...rule, strategy });
        }
        case 'json':
            return all.every(documents/* structureOf */.pH)
                ? overlay(existing, sources)
                : all.reduce((note, next) => (0,strategies/* writeOnto */.WY)(note, next, { ...rule, strategy }), notes_text/* EMPTY */.wg);
        case 'union':
            return appendMissing(existing, sources, separator);
        case 'cat_sort_uniq':
            if (all.length === 1 && (0,documents/* isDocument */.wz)(sources[0]))
                return sources[0];
            return missingFrom(existing, sources).reduce((note, source) => (0,strategies/* writeOnto */.WY)(note, source, { ...rule, strategy }), existing ?? notes_text/* EMPTY */.wg);
        case 'combine': {
            let note = existing ?? notes_text/* EMPTY */.wg;
            for (const source of sources) {
                const combined = (0,strategies/* combineOnto */.CD)(note, source, separator);
                if (combined === json_merge/* CONFLICT */.p9)
                    return undefined;
                note = combined;
            }
            return note;
        }
    }
}
function carryByDefault(existing, sources, separator) {
    const values = (existing?.length ? [...sources, existing] : sources).map(documents/* structureOf */.pH);
    if (values.includes(undefined))
        return (0,documents/* structureOf */.pH)(existing) ? undefined : appendMissing(existing, sources, separator);
    const losesNote = values.some(Array.isArray) && values.some((value) => !(0,json_merge/* isSameJson */.TL)(value, values[0]));
    return losesNote ? undefined : overlay(existing, sources);
}
function overlay(existing, sources) {
    const existingValue = (0,documents/* structureOf */.pH)(existing);
    if (!existingValue && sources.length === 1)
        return sources[0];
    const values = [...sources.map(documents/* structureOf */.pH), existingValue].filter((value) => value !== undefined);
    const merged = values.reduce(json_merge/* overlayJson */.bB);
    return existing && (0,json_merge/* isSameJson */.TL)(merged, existingValue) ? existing : (0,documents/* formatLike */.vr)([existing], merged);
}
function appendMissing(existing, sources, separator) {
    return missingFrom(existing, sources).reduce((note, source) => (0,notes_text/* appendText */.IM)((0,notes_text/* endLine */.Sk)(note), source, separator), existing ?? notes_text/* EMPTY */.wg);
}
function missingFrom(existing, sources) {
    return sources.filter((source) => !existing || !(0,notes_text/* holdsLines */.SA)(existing, source));
}

// EXTERNAL MODULE: ./src/notes/entries/joining.ts
var joining = __webpack_require__(1774);
// EXTERNAL MODULE: ./src/notes/entries/json-values.ts
var json_values = __webpack_require__(7617);
// EXTERNAL MODULE: ./src/notes/entries/locate.ts
var locate = __webpack_require__(582);
// EXTERNAL MODULE: ./src/notes/entries/rewriting.ts
var rewriting = __webpack_require__(9129);
// EXTERNAL MODULE: ./src/notes/json-format.ts
var json_format = __webpack_require__(5163);
;// CONCATENATED MODULE: ./src/notes/carry-once.ts









async function carryOnce(arrival, rule) {
    const { own, earlierCopies, entries, withheld } = arrival;
    const { strategy, separator } = rule;
    const standing = arrival.sources.flatMap(({ content }) => unlessEmptied(content, withoutEntries(content, withheld, separator)));
    if (!isNotEmpty(standing) ||
        earlierCopies.some((copy) => carryOnto(copy, standing, rule)?.equals(copy)))
        return own;
    const takesNotesWhole = strategy !== undefined && ((0,strategies/* picksOneText */.Mf)(strategy) || strategy === 'cat_sort_uniq');
    const newTexts = takesNotesWhole ? standing : await textsNotYetCarried(arrival, rule);
    if (!isNotEmpty(newTexts))
        return own;
    const note = carryOnto(own, newTexts, rule);
    if (!note)
        return 'unmergeable';
    if (takesNotesWhole || !isProse(note) || own?.equals(note))
        return note;
    return (0,rewriting/* withTextsInOrder */._A)(note, entries.map(({ text }) => text), separator);
}
function withoutEntries(note, entries, separator) {
    const texts = entries.map(({ text }) => text);
    return isProse(note) ? (0,rewriting/* withoutTexts */.X1)(note, texts, separator) : note;
}
async function textsNotYetCarried({ sources, earlierCopies, entries, withheld }, { object, strategy, separator }) {
    const wasCarried = ({ text }) => earlierCopies.some((copy) => (0,notes_text/* holdsLines */.SA)(copy, text));
    const texts = entries.map(({ text }) => text);
    const entryKeys = new Set(texts.map(locate/* keyOf */.T));
    const dueKeys = new Set(entries
        .filter((entry) => !withheld.includes(entry) && !entry.reached.has(object))
        .map(({ text }) => (0,locate/* keyOf */.T)(text)));
    const isNewOtherText = (piece) => !entryKeys.has((0,locate/* keyOf */.T)(piece.text)) && !wasCarried(piece);
    const newTexts = [];
    for (const { content, divide } of sources) {
        if (!isProse(content)) {
            newTexts.push(...(strategy === 'union' ? [content] : withoutCarriedValues(content, earlierCopies)));
            continue;
        }
        const mayBePartlyCarried = earlierCopies.length > 0 && (0,rewriting/* piecesAround */.lN)(content, texts, separator).some(isNewOtherText);
        const uncarried = mayBePartlyCarried && divide
            ? (0,joining/* joinPieces */.Am)((await divide()).filter((piece) => !wasCarried(piece)))
            : content;
        const kept = (0,rewriting/* keepPieces */.jW)(uncarried, (0,rewriting/* piecesAround */.lN)(uncarried, texts, separator), (piece) => isNewOtherText(piece) || dueKeys.delete((0,locate/* keyOf */.T)(piece.text)));
        newTexts.push(...unlessEmptied(content, kept));
    }
    return newTexts;
}
function withoutCarriedValues(content, earlierCopies) {
    let object = (0,documents/* structureOf */.pH)(content);
    if (!(object instanceof Map) || earlierCopies.length === 0)
        return [content];
    for (const copy of earlierCopies)
        object = (0,json_values/* pickValues */.M)(object, (0,documents/* structureOf */.pH)(copy), (_, carried) => carried === undefined);
    return object.size > 0 ? [(0,json_format/* formatJson */.IB)(object)] : [];
}
function isProse(note) {
    return (0,notes_text/* isText */.KH)(note) && (0,documents/* structureOf */.pH)(note) === undefined;
}
function unlessEmptied(before, after) {
    return after.length > 0 || before.length === 0 ? [after] : [];
}
function isNotEmpty(notes) {
    return notes.length > 0;
}

// EXTERNAL MODULE: ./src/notes/changes.ts
var notes_changes = __webpack_require__(7344);
// EXTERNAL MODULE: ./src/notes/entries/credit.ts
var entries_credit = __webpack_require__(3013);
// EXTERNAL MODULE: ./src/notes/entries/entries.ts
var entries = __webpack_require__(5882);
// EXTERNAL MODULE: ./src/notes/entries/note-history.ts
var note_history = __webpack_require__(9577);
// EXTERNAL MODULE: ./src/notes/entries/pull-entries.ts
var pull_entries = __webpack_require__(9542);
// EXTERNAL MODULE: ./src/notes/fetch-together.ts
var fetch_together = __webpack_require__(9276);
// EXTERNAL MODULE: ./src/notes/objects.ts
var notes_objects = __webpack_require__(117);
// EXTERNAL MODULE: ./src/notes/ref-names.ts
var ref_names = __webpack_require__(8825);
// EXTERNAL MODULE: ./src/store/change-job.ts
var change_job = __webpack_require__(9723);
// EXTERNAL MODULE: ./src/commands/pull-entries.ts
var commands_pull_entries = __webpack_require__(9694);
;// CONCATENATED MODULE: ./src/commands/carry-entries.ts



function gatheredEntries(entries, { pulls, rewrites, projectName }, notes) {
    const withSuccessor = new Set(rewrites.filter(({ to }) => to).map(({ from }) => from));
    const landed = new Set([
        ...rewrites.flatMap(({ to }) => to ?? []),
        ...pulls.flatMap(({ kept, last, mergeCommit }) => [...kept, last, mergeCommit ?? last]),
    ]);
    const gathered = new Map();
    for (const entry of entries.filter(({ fate }) => fate === 'stands')) {
        const pull = pulls.find(({ number }) => (0,entries_credit/* isInPull */.$J)(entry.credit, { number, repository: projectName }));
        const holders = [...entry.holders.keys()];
        const object = holders.at(-1) ?? [...entry.reached].at(-1);
        const isServed = holders.some((id) => withSuccessor.has(id)) || [...entry.reached].some((id) => landed.has(id));
        if (!pull || object === undefined || isServed)
            continue;
        const note = (0,commands_pull_entries/* noteOn */.k)(notes, entry.ref, object);
        const content = (note && (0,pull_entries/* partIn */.Vl)(note, entry)) ?? entry.text;
        gathered.set(pull.last, [...(gathered.get(pull.last) ?? []), { object, content }]);
    }
    return gathered;
}
function holdersOfRemoved(entries, pulls) {
    const kept = new Set(pulls.flatMap((pull) => pull.kept));
    const holders = entries.filter(pull_entries/* isRemoved */.RX).flatMap((entry) => [...entry.holders.keys()]);
    return new Set(holders.filter((id) => kept.has(id)));
}
function hasMovedOn({ holders }, sources) {
    const newest = [...holders.values()].at(-1);
    return newest?.kind === 'copy' && sources.every(({ object }) => holders.get(object) !== newest);
}

// EXTERNAL MODULE: ./src/commands/copy.ts
var copy = __webpack_require__(7725);
// EXTERNAL MODULE: ./src/metrics/metric.ts
var metric = __webpack_require__(2037);
// EXTERNAL MODULE: ./src/commands/read.ts
var read = __webpack_require__(5348);
// EXTERNAL MODULE: ./src/commands/metrics/placement.ts
var placement = __webpack_require__(1459);
;// CONCATENATED MODULE: ./src/commands/metrics/carry-numbers.ts




async function withTrueNumbers(store, { ref, tip, groups: all, successors, commits }) {
    const filesOf = (id) => {
        const commit = commits.get(id ?? '');
        return commit && (0,placement/* holderOfFiles */.L$)(commit);
    };
    const holders = successors.flatMap((id) => filesOf(id) ?? []);
    const onFiles = await (0,read/* withContents */.xT)(store, await (0,read/* findNotesAt */.y5)(store, new Map([[ref, tip]]), holders));
    const groups = new Map();
    const dropped = [];
    for (const successor of [...successors, undefined]) {
        const files = filesOf(successor);
        const kept = onFiles.filter((note) => note.object === files && hasNumbers(note));
        for (const note of all.get(successor) ?? []) {
            const isTrue = !hasNumbers(note) || (files !== undefined && filesOf(note.object) === files);
            if (isTrue)
                kept.push(note);
            else
                dropped.push(note);
        }
        if (kept.length > 0)
            groups.set(successor, kept);
    }
    return { groups, dropped };
}
function hasNumbers({ content }) {
    return (0,metric/* storedMetrics */.nU)(content).size > 0 || (0,documents/* squashedDocuments */.JY)(content) !== undefined;
}

;// CONCATENATED MODULE: ./src/commands/carry.ts

















async function carry(store, request) {
    const { refs, rewrites, pulls = [], pushedPull, separator } = request;
    const targets = [
        ...new Set([...rewrites.flatMap(({ to }) => to ?? []), ...pulls.map(({ last }) => last)]),
    ];
    const objects = [...new Set([...rewrites.map(({ from }) => from), ...targets])];
    const commits = new Map((await request.history.load(objects)).map((commit) => [commit.id, commit]));
    const followed = pushedPull ? [pushedPull, ...pulls] : pulls;
    const starts = followed.length > 0
        ? followed.map(({ openedAt }) => openedAt)
        : targets.map((id) => commits.get(id)?.committer.time ?? 0);
    const search = {
        pulls: followed.map(({ number }) => ({ number, repository: request.projectName })),
        since: starts.reduce((a, b) => Math.min(a, b), Infinity),
        objects,
        separator,
    };
    return store.update({
        refs,
        isDivisible: true,
        target: (0,ref_names/* soleRef */.B0)(refs),
        async plan(draft) {
            const found = await (0,commands_pull_entries/* findPullEntries */.R)(draft, draft.tips, search);
            const between = rewrites.flatMap(({ via = [] }) => via);
            const copiesTo = await readEarlierCopies(draft, found, new Set([...targets, ...between]));
            const inRefs = await (0,fetch_together/* mapFetchingTogether */.L)(draft.objects, [...draft.tips], ([ref, tip]) => carryIn(ref, tip, { request, draft, found, commits, copiesTo }));
            const updates = new Map(inRefs.flatMap(({ ref, commit }) => (commit ? [[ref, commit]] : [])));
            const result = {
                carried: inRefs.flatMap(({ carried }) => carried),
                leftBehind: inRefs.flatMap(({ leftBehind }) => leftBehind),
                measuredOtherFiles: inRefs.flatMap(({ measuredOtherFiles }) => measuredOtherFiles),
                warnings: found.warnings,
            };
            return { updates, subject: copy/* COPY_SUBJECT */.V, result };
        },
    });
}
async function carryIn(ref, tip, read) {
    const result = { carried: [], leftBehind: [], measuredOtherFiles: [] };
    const changes = await changesIn(ref, tip, { ...read, result });
    const { commit } = await (0,change_job/* commitChanges */.P)(read.draft, tip, changes, { subject: copy/* COPY_SUBJECT */.V });
    return { ...result, ref, commit };
}
async function readEarlierCopies({ objects }, { writes }, targets) {
    const copies = [...writes].flatMap(([ref, inRef]) => inRef
        .filter(({ kind }) => kind === 'copy' || kind === 'unknown')
        .flatMap(({ changes }) => changes.filter(({ object }) => targets.has(object)))
        .map(({ object, after }) => ({ key: `${object} ${ref}`, after })));
    const textOf = await (0,notes_objects/* readNotes */.WT)(objects, copies.map(({ after }) => after));
    const byKey = (0,group_by/* groupBy */.$)(copies, ({ key }) => key);
    return (ref, object) => byKey.get(`${object} ${ref}`)?.flatMap(({ after }) => textOf(after) ?? []) ?? [];
}
async function changesIn(ref, tip, attempt) {
    const { request, found, result } = attempt;
    const { pulls = [], rewrites, projectName, strategy, separator } = request;
    const noteOf = new Map(found.notes.filter((note) => note.ref === ref).map((note) => [note.object, note]));
    const entries = found.entries.filter((entry) => entry.ref === ref);
    const groups = await sourcesBySuccessor(ref, tip, noteOf, attempt);
    const gathered = gatheredEntries(entries, { pulls, rewrites, projectName }, found.notes);
    const removed = entries.filter(pull_entries/* isRemoved */.RX);
    const withRemovedCopy = holdersOfRemoved(entries, pulls);
    result.leftBehind.push(...withoutSuccessor(groups.get(undefined) ?? [], entries, separator));
    const changes = [];
    for (const object of new Set([...groups.keys(), ...gathered.keys(), ...withRemovedCopy])) {
        if (object === undefined)
            continue;
        const [notes = [], strays = []] = [groups.get(object), gathered.get(object)];
        const sources = [...strays];
        for (const note of notes)
            sources.push(...(await sourceFor(note, tip, attempt)));
        const stored = noteOf.get(object)?.content;
        const own = stored && withRemovedCopy.has(object) ? withoutEntries(stored, removed, separator) : stored;
        const movedOn = request.pushedPull ? entries.filter((entry) => hasMovedOn(entry, notes)) : [];
        const withheld = [...removed, ...movedOn];
        const earlierCopies = attempt.copiesTo(ref, object);
        const arrival = { own, sources, entries, withheld, earlierCopies };
        const content = await carryOnce(arrival, { object, strategy, separator });
        if (content === 'unmergeable') {
            const reason = `the notes that meet on ${object} hold JSON, and do not merge by key; another "strategy" can settle that`;
            const holders = new Set([...strays, ...notes].map((source) => source.object));
            result.leftBehind.push(...[...holders].map((holder) => ({ object: holder, ref, reason })));
        }
        else if (content) {
            changes.push((0,notes_changes/* replacement */.f4)(object, content, { allowEmpty: own === stored }));
            if (sources.length > 0)
                result.carried.push({ object, ref, content });
        }
    }
    return changes;
}
async function sourceFor(note, tip, { request, draft, found, copiesTo }) {
    const { ref, object, content } = note;
    const { rewrites, strategy, separator } = request;
    const source = { content, divide: () => entriesOf(object, tip, draft, separator) };
    const via = rewrites.filter(({ from }) => from === object).flatMap((rewrite) => rewrite.via ?? []);
    const earlierCopies = via.flatMap((commit) => copiesTo(ref, commit));
    if (earlierCopies.length === 0)
        return [source];
    const entries = found.entries.filter((entry) => entry.ref === ref);
    const withheld = entries.filter(pull_entries/* isRemoved */.RX);
    const arrival = { own: undefined, sources: [source], entries, withheld, earlierCopies };
    const uncarried = await carryOnce(arrival, { object, strategy, separator });
    return uncarried === undefined || uncarried === 'unmergeable' ? [] : [{ content: uncarried }];
}
async function sourcesBySuccessor(ref, tip, noteOf, { request, draft, commits, result }) {
    const groups = bySuccessor(request.rewrites, noteOf);
    if (!(await (0,placement/* holdsMeasuredNumbers */.v5)(draft, ref, tip)))
        return groups;
    const successors = [...new Set(request.rewrites.flatMap(({ to }) => to ?? []))];
    const sifted = await withTrueNumbers(draft, { ref, tip, groups, successors, commits });
    result.measuredOtherFiles.push(...sifted.dropped);
    return sifted.groups;
}
function withoutSuccessor(notes, entries, separator) {
    const texts = entries.map(({ text }) => text);
    return notes.flatMap(({ object, ref, content }) => {
        const otherText = (0,rewriting/* withoutTexts */.X1)(content, texts, separator);
        if (otherText.length === 0 && content.length > 0)
            return [];
        const later = (0,entries_credit/* creditsIn */.QO)(otherText).length > 0
            ? '. Its /note entries follow when their pull request lands'
            : '';
        return [{ object, ref, reason: `no new commit is clearly the new version of that one${later}` }];
    });
}
async function entriesOf(object, tip, draft, separator) {
    const history = await note_history/* NoteHistory */.P.read(draft, [tip], [object]);
    const [divided] = (await history.fold((0,entries/* divideIntoEntries */.yL)(separator))).get(object) ?? [];
    return divided?.placed.map(({ entry, gap }) => ({ gap, text: entry.text })) ?? [];
}
function bySuccessor(rewrites, noteOf) {
    const groups = new Map();
    for (const { from, to } of rewrites) {
        const note = noteOf.get(from);
        if (note)
            groups.set(to, [...(groups.get(to) ?? []), note]);
    }
    return groups;
}

;// CONCATENATED MODULE: ./src/commands/stranded-entries.ts



async function strandedEntries(store, doubtfulPulls, { refs, rewrites, pulls = [], projectName, separator }) {
    const landed = new Set(pulls.map(({ number }) => number));
    const doubtful = doubtfulPulls.filter(({ number }) => !landed.has(number));
    if (doubtful.length === 0)
        return { leftBehind: [], warnings: [] };
    const numbers = new Set(doubtful.map(({ number }) => number));
    const addresses = [...numbers].map((number) => ({ number, repository: projectName }));
    const { entries, warnings } = await (0,commands_pull_entries/* findPullEntries */.R)(store, await store.list(refs), {
        pulls: addresses,
        since: Math.min(...doubtful.map(({ openedAt }) => openedAt)),
        objects: [],
        separator,
    });
    const namedByCarry = new Set(rewrites.map(({ from }) => from));
    const byNote = new Map();
    for (const { ref, credit, holders } of entries.filter((entry) => !(0,pull_entries/* isRemoved */.RX)(entry))) {
        const objects = [...holders.keys()];
        const object = objects.at(-1);
        const pull = addresses.find((address) => (0,entries_credit/* isInPull */.$J)(credit, address));
        if (!pull || object === undefined || objects.some((id) => namedByCarry.has(id)))
            continue;
        const reason = `it holds /note entries of pull request ${pull.number}, from which a force-push has dropped that commit`;
        byNote.set(`${object} ${ref}`, { object, ref, reason });
    }
    return { leftBehind: [...byNote.values()], warnings };
}

// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(4758);
// EXTERNAL MODULE: ./src/notes/history.ts
var notes_history = __webpack_require__(6977);
// EXTERNAL MODULE: ./src/github/event.ts
var github_event = __webpack_require__(5015);
// EXTERNAL MODULE: ./src/git/counterparts.ts
var git_counterparts = __webpack_require__(7296);
// EXTERNAL MODULE: ./src/git/patch-id.ts
var patch_id = __webpack_require__(9126);
// EXTERNAL MODULE: ./src/notes/commit-format.ts
var commit_format = __webpack_require__(5282);
;// CONCATENATED MODULE: ./src/github/landing-marks.ts

const GITHUB_COMMITTER = 'noreply@github.com';
function numberNamedBy(commit) {
    const [, squashed, merged] = /\(#(\d{1,9})\)$|^Merge pull request #(\d{1,9})\b/.exec((0,commit_format/* subjectOf */.et)(commit)) ?? [];
    const digits = squashed ?? merged;
    return digits === undefined ? undefined : Number(digits);
}
function isMadeByGitHub({ committer }) {
    return committer.email === GITHUB_COMMITTER;
}
function isRecommitted({ author, committer }) {
    return author.time !== committer.time || author.email !== committer.email;
}

;// CONCATENATED MODULE: ./src/github/bot-squash.ts




async function findBotSquash(pull, tip, sources) {
    const { history } = sources;
    const [head] = await history.load([pull.head.sha], notes_history/* FIRST_LOOKAHEAD */.G9);
    if (!head)
        return undefined;
    const naming = (await history.range(head.id, tip)).filter((commit) => commit.parents.length === 1 && numberNamedBy(commit) === pull.number);
    for (const commit of naming)
        if (await isSquashOf(pull, { head, commit }, sources))
            return { commit, isCertain: true };
    const commit = naming.find((one) => !/^revert\b/i.test((0,commit_format/* subjectOf */.et)(one)));
    return commit && { commit, isCertain: false };
}
async function isSquashOf({ number }, { head, commit }, sources) {
    const { leftOnly, bases } = await sources.history.divergence(head.id, commit.id);
    const [fork] = bases;
    if (fork === undefined || leftOnly.length === 0)
        return false;
    if (await makesChange(commit, { from: fork, to: head }, sources))
        return true;
    const olds = leftOnly.toReversed();
    const lower = await sources.landedByOthers({ number, olds, tip: commit, landed: [] });
    const lowerHead = leftOnly.find(({ id }) => lower.has(id));
    return lowerHead !== undefined && makesChange(commit, { from: lowerHead.id, to: head }, sources);
}
async function makesChange(commit, { from, to }, sources) {
    if (commit.parents[0] === from)
        return commit.tree === to.tree;
    const fields = { ...to, parents: [from] };
    const [id = ''] = await sources.git.lines(['hash-object', '-t', 'commit', '-w', '--stdin'], (0,commit_format/* formatCommit */.Hs)({ ...fields, author: commit.committer, committer: commit.committer }));
    const patches = await (0,patch_id/* patchIds */.N)(sources, [[{ ...fields, id }], [commit]]);
    return patches.has(id) && patches.get(id) === patches.get(commit.id);
}

;// CONCATENATED MODULE: ./src/github/inner-pulls.ts


const MAX_MISSES = 3;
const MAX_MISSES_FOR_NUMBERS = 5;
async function* innerMerges(outer, sources) {
    const { lookups } = sources;
    const newestFirst = outer.commits.toReversed();
    if (newestFirst.length < 2 && !newestFirst.some(showsMerge))
        return;
    const search = new InnerSearch(outer, sources);
    yield* await search.listedMerges();
    let misses = 0;
    const numbers = new Set([outer.pull.number]);
    for (const commit of newestFirst) {
        const number = numberNamedBy(commit);
        if (number === undefined || numbers.has(number) || outer.isAccountedFor(commit.id))
            continue;
        numbers.add(number);
        const merge = await search.mergeNamedBy(commit, number);
        if (merge)
            yield merge;
        else if (++misses === MAX_MISSES_FOR_NUMBERS)
            return;
    }
    const likeliestFirst = new Set([
        ...newestFirst.filter(isMadeByGitHub),
        ...newestFirst.filter(isRecommitted),
        ...outer.commits,
    ]);
    for (const { id } of likeliestFirst) {
        if (misses >= MAX_MISSES)
            return;
        if (outer.isAccountedFor(id))
            continue;
        const merges = search.mergesAmong(await lookups.tryMergedPullsOf(id));
        yield* merges;
        if (!outer.isAccountedFor(id))
            misses++;
    }
}
function showsMerge(commit) {
    return numberNamedBy(commit) !== undefined || isMadeByGitHub(commit) || isRecommitted(commit);
}
class InnerSearch {
    sources;
    outer;
    commits;
    branch;
    constructor({ pull, commits }, sources) {
        this.sources = sources;
        this.outer = pull;
        this.commits = new Map(commits.map((commit) => [commit.id, commit]));
        this.branch = pull.head.repository === pull.base?.repository ? pull.head.ref : undefined;
    }
    async listedMerges() {
        if (this.branch === undefined)
            return [];
        const pulls = await this.sources.lookups.tryPullsMergedInto(this.branch);
        const start = [...this.commits.values()].reduce((time, { author }) => Math.min(time, author.time), this.outer.openedAt || Infinity);
        const recent = pulls.filter(({ closedAt = Infinity }) => closedAt >= start);
        const merges = [...this.mergesAmong(pulls), ...(await this.rewrittenMerges(recent))];
        await this.sources.history.load(merges.map(({ pull }) => pull.head.sha), notes_history/* FIRST_LOOKAHEAD */.G9);
        return merges;
    }
    async mergeNamedBy(commit, number) {
        const pull = await this.sources.lookups.tryPull(number);
        if (!pull)
            return undefined;
        if (!pull.isMerged)
            return this.sources.botMergeOf(commit, this.branch);
        return this.mergesAmong([pull])[0] ?? (await this.rewrittenMerges([pull]))[0];
    }
    mergesAmong(pulls) {
        return pulls.flatMap((pull) => {
            const tip = this.commits.get(pull.mergedAs ?? '');
            return tip && pull.number !== this.outer.number ? [{ pull, tip }] : [];
        });
    }
    async rewrittenMerges(pulls) {
        const { history } = this.sources;
        const pullByTip = new Map(pulls.flatMap((pull) => {
            const { mergedAs, base } = pull;
            const isIntoBranch = this.branch !== undefined && base?.ref === this.branch;
            return isIntoBranch && mergedAs && !this.commits.has(mergedAs) ? [[mergedAs, pull]] : [];
        }));
        const merges = [];
        for (const tip of await history.load([...pullByTip.keys()], notes_history/* FIRST_LOOKAHEAD */.G9)) {
            const pull = pullByTip.get(tip.id);
            if (pull && !(await history.contains(this.outer.head.sha, tip.id)))
                merges.push({ pull, tip });
        }
        return merges;
    }
}

;// CONCATENATED MODULE: ./src/github/kept-commits.ts

async function keptCommits(pull, { mergedAs, branchTip }, history) {
    const head = pull.head.sha;
    const replaced = new Set(await history.range(branchTip, head));
    for (const base of [pull.base?.sha, mergedAs.parents[0]]) {
        if (base === undefined || (await history.load([base], notes_history/* FIRST_LOOKAHEAD */.G9)).length === 0)
            continue;
        const pullCommits = await history.range(base, head);
        if (pullCommits.length > 0)
            return pullCommits.filter((commit) => !replaced.has(commit)).reverse();
    }
    return [];
}

// EXTERNAL MODULE: ./src/github/pull-landing.ts
var pull_landing = __webpack_require__(3086);
;// CONCATENATED MODULE: ./src/github/stacked-pulls.ts




const MAX_NAMED_NEIGHBOURS = 100;
const MAX_COMMITS_BELOW_HEAD = 100;
const MAX_WRONG_GUESSES = 2;
async function landedByOthers(upper, sources) {
    const [oldest] = upper.olds;
    if (!oldest || upper.olds.length < 2)
        return new Set();
    const landedIds = new Set([upper.tip, ...upper.landed].map(({ id }) => id));
    const sinceFork = await sources.history.range(oldest.id, upper.tip.id);
    const neighbours = sinceFork.filter(({ id }) => !landedIds.has(id));
    if (neighbours.length === 0)
        return new Set();
    const search = new StackSearch(upper, { sinceFork, neighbours }, sources);
    await search.askAboutNamedNeighbours();
    await search.askAboutOldestCommits();
    await search.guessAmongOtherNeighbours();
    return search.found;
}
class StackSearch {
    upper;
    sources;
    found = new Set();
    olds;
    oldsByAuthorship;
    onBranch;
    neighbours;
    earliestTime;
    constructor(upper, { sinceFork, neighbours }, sources) {
        this.upper = upper;
        this.sources = sources;
        this.olds = new Map(upper.olds.map((commit) => [commit.id, commit]));
        this.oldsByAuthorship = new Map(upper.olds.map((commit) => [(0,git_counterparts/* authorship */.w)(commit), commit.id]));
        this.onBranch = new Set(sinceFork.map(({ id }) => id));
        this.neighbours = neighbours;
        this.earliestTime = upper.olds.reduce((time, { author, committer }) => Math.min(time, author.time, committer.time), Infinity);
    }
    async askAboutNamedNeighbours() {
        const named = this.neighbours
            .flatMap((commit) => {
            const number = numberNamedBy(commit);
            if (number === undefined || number === this.upper.number)
                return [];
            return [{ commit, ref: `refs/pull/${number}/head` }];
        })
            .slice(0, MAX_NAMED_NEIGHBOURS);
        if (named.length === 0)
            return;
        const heads = await this.sources.listRefs([...new Set(named.map(({ ref }) => ref))]);
        await this.sources.history.load([...heads.values()], notes_history/* FIRST_LOOKAHEAD */.G9);
        for (const { commit, ref } of named) {
            const head = heads.get(ref);
            const shared = head === undefined ? [] : await this.sharedWith(head);
            if (shared.every((id) => this.found.has(id)))
                continue;
            if (await this.askAbout(commit))
                continue;
            const squashed = await this.sources.squashedByBot(commit);
            if (squashed)
                await this.takeCommitsOf(squashed);
        }
    }
    async askAboutOldestCommits() {
        for (const commit of this.upper.olds)
            if (!this.found.has(commit.id) && !(await this.askAbout(commit)))
                return;
    }
    async guessAmongOtherNeighbours() {
        const { olds } = this.upper;
        const originalOf = (commit) => this.oldsByAuthorship.get((0,git_counterparts/* authorship */.w)(commit));
        const unnamed = this.neighbours.filter((commit) => numberNamedBy(commit) === undefined);
        const likeliestFirst = new Set([
            ...this.neighbours.filter(originalOf),
            ...unnamed.filter(({ tree }) => olds.some((old) => old.tree === tree)),
            ...unnamed.filter(({ message }) => olds.some((old) => message.includes((0,commit_format/* subjectOf */.et)(old)))),
            ...unnamed.filter(({ author }) => olds.some((old) => old.author.email === author.email)),
        ]);
        let wrongGuesses = 0;
        for (const commit of likeliestFirst) {
            if (this.found.has(originalOf(commit) ?? ''))
                continue;
            if (!(await this.askAbout(commit)) && ++wrongGuesses === MAX_WRONG_GUESSES)
                return;
        }
    }
    async askAbout(commit) {
        const foundBefore = this.found.size;
        for (const pull of await this.sources.lookups.tryMergedPullsOf(commit.id)) {
            const hasLandedHere = this.neighbours.some(({ id }) => id === pull.mergedAs);
            if (hasLandedHere && pull.number !== this.upper.number)
                await this.takeCommitsOf(pull);
        }
        return this.found.size > foundBefore;
    }
    async takeCommitsOf(lower) {
        for (const id of await this.sharedWith(lower.head.sha))
            this.found.add(id);
    }
    async sharedWith(head) {
        const originals = [];
        let next = [head];
        for (let steps = 0; steps < MAX_COMMITS_BELOW_HEAD; steps++) {
            const [commit] = await this.sources.history.load(next, notes_history/* FIRST_LOOKAHEAD */.G9);
            if (!commit || this.onBranch.has(commit.id) || commit.committer.time < this.earliestTime)
                break;
            if (this.olds.has(commit.id))
                return [...originals, ...this.withOldAncestors(commit.id)];
            const original = this.oldsByAuthorship.get((0,git_counterparts/* authorship */.w)(commit));
            if (original !== undefined)
                originals.push(original);
            next = commit.parents.slice(0, 1);
        }
        return originals;
    }
    withOldAncestors(start) {
        const reached = new Set([start]);
        for (const id of reached)
            for (const parent of this.olds.get(id)?.parents ?? [])
                if (this.olds.has(parent))
                    reached.add(parent);
        return reached;
    }
}

;// CONCATENATED MODULE: ./src/github/trace.ts
function joinTraces(traces) {
    const all = traces.flatMap(({ rewrites }) => rewrites);
    const settled = new Set(all.filter(({ to }) => to !== undefined).map(({ from }) => from));
    const needed = all.filter(({ from, to }) => to !== undefined || !settled.has(from));
    return {
        rewrites: [...new Map(needed.map((one) => [`${one.from} ${one.to ?? ''}`, one])).values()],
        pulls: traces.flatMap(({ pulls }) => pulls),
        doubtfulPulls: traces.flatMap(({ doubtfulPulls = [] }) => doubtfulPulls),
        remarks: traces.flatMap(({ remarks }) => remarks),
    };
}
function rewrittenAgain({ rewrites, pulls, ...unchanged }, later, fallback) {
    const successors = new Map(later.map(({ from, to }) => [from, to]));
    return {
        rewrites: rewrites.map((rewrite) => {
            const { from, to, via = [] } = rewrite;
            const isReplaced = to !== undefined && successors.has(to);
            return isReplaced ? { from, to: successors.get(to), via: [...via, to] } : rewrite;
        }),
        pulls: pulls.flatMap((pull) => {
            const last = successors.has(pull.last) ? (successors.get(pull.last) ?? fallback) : pull.last;
            return last === undefined ? [] : [{ ...pull, last }];
        }),
        ...unchanged,
    };
}
function doubtfulTrace({ pull, tip }, olds) {
    return {
        rewrites: olds.map(({ id }) => ({ from: id, to: undefined })),
        pulls: [],
        doubtfulPulls: [{ number: pull.number, openedAt: pull.openedAt }],
        remarks: [
            `${tip.id} names pull request ${pull.number}, which is not merged, but makes another change. ` +
                'If it is its squash all the same, use "copy" for the notes.',
        ],
    };
}

;// CONCATENATED MODULE: ./src/github/merge-tracer.ts









class MergeTracer {
    sources;
    constructor(sources) {
        this.sources = sources;
    }
    trace(merge, floor) {
        const destination = { branchTip: merge.tip.id, tracedPulls: new Set([merge.pull.number]) };
        return this.traceTo(destination, merge, floor);
    }
    async botMergeOf(commit, branch) {
        const number = commit.parents.length === 1 ? numberNamedBy(commit) : undefined;
        const pull = number === undefined ? undefined : await this.sources.lookups.tryPull(number);
        const base = pull?.base?.ref;
        if (!pull || pull.isMerged || base === undefined)
            return undefined;
        if (base !== branch && !(await this.sources.branches.has(base, commit.id)))
            return undefined;
        const merge = await this.botMergeUpTo(commit.id, pull);
        return merge?.tip.id === commit.id ? merge : undefined;
    }
    async botMergeUpTo(tip, pull) {
        const squash = await findBotSquash(pull, tip, {
            ...this.sources,
            landedByOthers: (upper) => this.landedByOthers(upper),
        });
        return squash && { pull, tip: squash.commit, isDoubtful: !squash.isCertain };
    }
    async traceTo(destination, merge, floor) {
        const { pull, tip } = merge;
        const { history, lookups } = this.sources;
        const landing = await (0,pull_landing/* landingOf */.l)(pull, { tip, floor: pull.isMerged ? floor : tip.parents[0] }, { ...this.sources, mergedPullsOf: (commit) => lookups.mergedPullsOf(commit) });
        const { kind, landed } = landing;
        const olds = await history.load(landing.rewrites.map(({ from }) => from));
        const landedElsewhere = await this.landedByOthers({ number: pull.number, olds, tip, landed });
        const offBranchIds = await this.offBranch(olds, { pull, ...destination });
        const ownCommits = olds.filter(({ id }) => !landedElsewhere.has(id) && offBranchIds.has(id));
        if (merge.isDoubtful)
            return { ...doubtfulTrace(merge, ownCommits), brought: [] };
        const place = { mergedAs: tip, branchTip: destination.branchTip };
        const kept = kind === 'lost' ? [] : await keptCommits(pull, place, history);
        const last = kind === 'kept' ? pull.head.sha : (landed[0] ?? tip).id;
        const ownIds = new Set(ownCommits.map(({ id }) => id));
        const rewrites = landing.rewrites.filter(({ from }) => ownIds.has(from));
        const brought = kind === 'kept' ? await this.broughtUnchanged(merge, floor) : landed;
        const inner = await this.traceInner(destination, pull, kind === 'kept' ? brought : ownCommits);
        const itself = {
            rewrites,
            pulls: [
                {
                    number: pull.number,
                    openedAt: pull.openedAt,
                    kept: kept.map(({ id }) => id),
                    last,
                    ...(tip.id === last ? {} : { mergeCommit: tip.id }),
                },
            ],
            remarks: remarksOn(merge, landing, landedElsewhere.size),
        };
        const whole = joinTraces([rewrittenAgain(inner, rewrites, last), itself]);
        return { ...whole, rewrites: inOrderOf(ownCommits, whole.rewrites), brought };
    }
    async offBranch(olds, { pull, branchTip }) {
        const commits = olds.length > 0 ? await this.sources.history.range(branchTip, pull.head.sha) : [];
        return new Set(commits.map(({ id }) => id));
    }
    async broughtUnchanged({ pull, tip }, floor) {
        const { history } = this.sources;
        const head = pull.head.sha;
        const isMergeCommit = tip.parents.length > 1 && tip.id !== head;
        const starts = isMergeCommit ? [tip.parents[0]] : [pull.base?.sha, floor];
        let brought;
        for (const start of await history.load(starts.flatMap((id) => id ?? []), notes_history/* FIRST_LOOKAHEAD */.G9)) {
            const above = await history.range(start.id, head);
            if (!brought || above.length < brought.length)
                brought = above;
        }
        return (brought ?? []).reverse();
    }
    async traceInner(destination, outer, outerCommits) {
        const { branches } = this.sources;
        const commits = await branches.offTrunk(outerCommits, outer.head.sha);
        const positions = new Map(commits.map(({ id }, index) => [id, index]));
        const accountedFor = new Set();
        const merges = innerMerges({ pull: outer, commits, isAccountedFor: (id) => accountedFor.has(id) }, { ...this.sources, botMergeOf: (commit, branch) => this.botMergeOf(commit, branch) });
        const traces = [];
        for await (const merge of merges) {
            const { pull, tip } = merge;
            if (destination.tracedPulls.has(pull.number) || branches.isTrunk(pull.base?.ref))
                continue;
            destination.tracedPulls.add(pull.number);
            const traced = await this.traceTo(destination, merge, pull.base?.sha);
            const trace = positions.has(tip.id) ? traced : await this.throughForcePush(traced, commits);
            for (const { id } of [tip, ...trace.brought])
                accountedFor.add(id);
            traces.push(trace);
        }
        const positionOf = ({ brought }) => positions.get(brought[0]?.id ?? '') ?? 0;
        return joinTraces(traces.toSorted((one, other) => positionOf(one) - positionOf(other)));
    }
    async throughForcePush(inner, outerCommits) {
        const counterparts = await (0,git_counterparts/* findCounterparts */.q)(this.sources, inner.brought, outerCommits);
        const rewrites = inner.brought.map(({ id }) => ({ from: id, to: counterparts.get(id) }));
        const counterpartIds = new Set(counterparts.values());
        const brought = outerCommits.filter(({ id }) => counterpartIds.has(id));
        const moved = rewrittenAgain(inner, rewrites, brought.at(-1)?.id);
        return { ...moved, rewrites: [...moved.rewrites, ...rewrites], brought };
    }
    landedByOthers(upper) {
        return landedByOthers(upper, {
            ...this.sources,
            squashedByBot: async (commit) => {
                const merge = await this.botMergeOf(commit, undefined);
                return merge?.isDoubtful ? undefined : merge?.pull;
            },
        });
    }
}
function inOrderOf(commits, rewrites) {
    const positions = new Map(commits.map(({ id }, index) => [id, index]));
    const positionOf = ({ from, via }) => positions.get(via?.at(-1) ?? from) ?? -1;
    return rewrites.toSorted((one, other) => positionOf(one) - positionOf(other));
}
function remarksOn({ pull, tip }, { kind, landed }, leftOut) {
    const newest = (landed[0] ?? tip).id;
    const outcome = {
        kept: 'kept its commits, and so their notes',
        lost: `has lost its head ${pull.head.sha}, so its notes cannot be found`,
        squashed: `landed as ${newest}`,
        rebased: `was rebased, up to ${newest}`,
    }[kind];
    const remarks = [`Pull request ${pull.number} ${outcome}.`];
    if (leftOut > 0)
        remarks.push(`Another pull request had landed ${leftOut} of its commits, with their notes.`);
    return remarks;
}

// EXTERNAL MODULE: ./src/github/api-error.ts
var api_error = __webpack_require__(3660);
// EXTERNAL MODULE: ./src/github/api.ts + 1 modules
var api = __webpack_require__(6254);
// EXTERNAL MODULE: ./src/github/pull-request.ts
var pull_request = __webpack_require__(2524);
;// CONCATENATED MODULE: ./src/github/pull-lookups.ts





const SHORT_WAITS = [500, 1000, 2000];
const LONG_WAITS = [4000, 8000, 15_000];
const MAX_LOOKUPS = 250;
class PullLookups {
    api;
    clock;
    warn;
    byCommit = new Map();
    byNumber = new Map();
    lookedUp = new Set();
    waits = 0;
    tries = 0;
    hasGivenUp = false;
    constructor(api, clock, warn) {
        this.api = api;
        this.clock = clock;
        this.warn = warn;
    }
    get isAtLimit() {
        return this.lookedUp.size >= MAX_LOOKUPS;
    }
    async mergedPullsOf(commit) {
        this.lookedUp.add(commit);
        const pulls = this.byCommit.get(commit) ?? (await this.api.mergedPullsOf(commit));
        this.byCommit.set(commit, pulls);
        return pulls;
    }
    async awaitMergedPullsOf(commit) {
        const waits = isMadeByGitHub(commit) ? [...SHORT_WAITS, ...LONG_WAITS] : SHORT_WAITS;
        for (;;) {
            const merged = await this.mergedPullsOf(commit.id);
            const wait = waits[this.waits];
            if (merged.length > 0 || wait === undefined || wait > this.clock.remaining() / 3)
                return merged;
            this.waits++;
            this.byCommit.delete(commit.id);
            await this.clock.sleep(wait);
        }
    }
    async tryMergedPullsOf(commit) {
        const known = this.byCommit.get(commit);
        if (known)
            return known;
        const pulls = await this.attempt(`find the pull request of ${commit}`, ({ rest }) => rest.repos.listPullRequestsAssociatedWithCommit({
            ...this.api.repo,
            ...api/* PAGE */.K,
            commit_sha: commit,
        }));
        const merged = (pulls ?? []).map(pull_request/* pullRequestFrom */.R).filter(({ isMerged }) => isMerged);
        if (pulls)
            this.byCommit.set(commit, merged);
        return merged;
    }
    async tryPull(number) {
        if (!this.byNumber.has(number)) {
            const pull = await this.attempt(`read pull request ${number}`, ({ rest }) => rest.pulls.get({ ...this.api.repo, pull_number: number }));
            this.byNumber.set(number, pull && (0,pull_request/* pullRequestFrom */.R)(pull));
        }
        return this.byNumber.get(number);
    }
    async tryPullsMergedInto(branch) {
        const query = { base: branch, state: 'closed', sort: 'updated', direction: 'desc' };
        const pulls = await this.attempt(`list the pull requests into ${branch}`, ({ rest }) => rest.pulls.list({ ...this.api.repo, ...api/* PAGE */.K, ...query }), { mayBeForbidden: true });
        return (pulls ?? [])
            .map(pull_request/* pullRequestFrom */.R)
            .filter(({ isMerged, base }) => isMerged && base?.ref === branch);
    }
    async attempt(action, request, { mayBeForbidden = false } = {}) {
        if (++this.tries > MAX_LOOKUPS)
            this.giveUp(`The limit is ${MAX_LOOKUPS} requests. Run "carry" with a shorter "range".`);
        if (this.hasGivenUp)
            return undefined;
        try {
            const call = { action, permission: 'pull-requests: read', mayBeRefused: true };
            return (await this.api.call(call, request)).data;
        }
        catch (error) {
            if ((0,api_error/* failedAs */.C)(error, 'not-found', 'invalid'))
                return undefined;
            if (mayBeForbidden && (0,api_error/* failedAs */.C)(error, 'bad-token', 'no-permission', 'forbidden'))
                return undefined;
            if (!(0,errors/* hasCode */.up)(error, 'remote') && !(0,errors/* hasCode */.up)(error, 'bad-input'))
                throw error;
            this.giveUp((0,errors/* messageOf */.bD)(error));
            return undefined;
        }
    }
    giveUp(cause) {
        if (!this.hasGivenUp)
            this.warn(`Stopped looking for pull requests that are stacked, merged into others or squashed by a bot. ${cause}`);
        this.hasGivenUp = true;
    }
}

;// CONCATENATED MODULE: ./src/github/remote-branches.ts
class RemoteBranches {
    sources;
    trunk;
    tips = new Map();
    constructor(sources, trunk) {
        this.sources = sources;
        this.trunk = trunk;
    }
    async tipOf(branch) {
        if (!branch)
            return undefined;
        const ref = `refs/heads/${branch}`;
        if (!this.tips.has(ref))
            this.tips.set(ref, (await this.sources.listRefs([ref])).get(ref));
        return this.tips.get(ref);
    }
    async has(branch, commit) {
        return this.sources.history.contains(await this.tipOf(branch), commit);
    }
    isTrunk(branch) {
        return branch !== undefined && branch === this.trunk;
    }
    trunkTip() {
        return this.tipOf(this.trunk);
    }
    async offTrunk(commits, tip) {
        const trunkTip = commits.length > 0 ? await this.trunkTip() : undefined;
        if (trunkTip === undefined)
            return commits;
        const lacking = new Set(await this.sources.history.range(trunkTip, tip));
        return commits.filter((commit) => lacking.has(commit));
    }
}

;// CONCATENATED MODULE: ./src/github/landing-finder.ts






class LandingFinder {
    sources;
    traces = [];
    followed = new Set();
    accountedFor = new Set();
    lookups;
    branches;
    tracer;
    branch;
    constructor(sources, { branch, defaultBranch }) {
        this.sources = sources;
        this.branch = branch;
        this.lookups = new PullLookups(sources.api, sources.clock, sources.warn);
        this.branches = new RemoteBranches(sources, branch === defaultBranch ? undefined : defaultBranch);
        this.tracer = new MergeTracer({ ...sources, lookups: this.lookups, branches: this.branches });
    }
    get found() {
        return joinTraces(this.traces);
    }
    remark(remark) {
        this.traces.push({ rewrites: [], pulls: [], remarks: [remark] });
    }
    async followPush(before, after) {
        const pushed = await this.gained(before, after, undefined);
        await this.followSides(await this.followLine(after, pushed, before), before, after);
        if (this.traces.length === 0)
            this.remark('No squashed or rebased pull request landed in this push.');
    }
    async followRange(commits) {
        const gained = new Map(commits.map((commit) => [commit.id, commit]));
        await this.followEarlierLines(commits.slice(0, 1).map(({ id }) => id), gained);
        if (this.traces.length === 0)
            this.remark('No pull request landed in this range.');
    }
    async followMerged(pull, tip) {
        await this.followMerge({ pull, tip }, pull.base?.sha);
        const [before, ...sides] = tip.parents;
        if (before !== undefined)
            await this.followSides(sides, before, tip.id);
    }
    async followUnmerged(pull) {
        const baseTip = await this.branches.tipOf(pull.base?.ref);
        const merge = baseTip === undefined ? undefined : await this.tracer.botMergeUpTo(baseTip, pull);
        if (merge)
            await this.followMerge(merge, undefined);
        else
            this.remark(`Pull request ${pull.number} was neither merged nor pushed to.`);
    }
    async followForcePush(before, after, base) {
        const { history } = this.sources;
        if ((await history.load([before], notes_history/* FIRST_LOOKAHEAD */.G9)).length === 0) {
            this.remark(`The remote no longer has the old head ${before}.`);
            return;
        }
        const shared = base ?? (await this.branches.trunkTip());
        const commitsOnlyIn = async (tip, other) => [
            ...(await this.gained(other, tip, shared)).values(),
        ];
        const olds = (await commitsOnlyIn(before, after)).reverse();
        const counterparts = await (0,git_counterparts/* findCounterparts */.q)(this.sources, olds, olds.length > 0 ? await commitsOnlyIn(after, before) : []);
        this.traces.push({
            rewrites: olds.map(({ id }) => ({ from: id, to: counterparts.get(id) })),
            pulls: [],
            remarks: [olds.length > 0 ? `A force-push replaced ${before}.` : 'No commit was replaced.'],
        });
    }
    async gained(before, after, base) {
        const { history } = this.sources;
        const commits = await history.range(before, after);
        const offBase = new Set(base && commits.length > 0 ? await history.range(base, after) : commits);
        return new Map(commits.filter((one) => offBase.has(one)).map((one) => [one.id, one]));
    }
    async followSides(sides, before, after) {
        if (sides.length === 0)
            return;
        const gained = await this.gained(before, after, await this.branches.trunkTip());
        await this.followEarlierLines(sides, gained);
    }
    async followEarlierLines(starts, gained) {
        for (const start of starts)
            starts.push(...(await this.followLine(start, gained, undefined)));
    }
    async followLine(start, gained, floor) {
        const sides = [];
        for (let commit = gained.get(start); commit; commit = gained.get(commit.parents[0] ?? '')) {
            if (this.followed.has(commit.id))
                break;
            this.followed.add(commit.id);
            sides.push(...commit.parents.slice(1));
            if (this.accountedFor.has(commit.id))
                continue;
            if (this.lookups.isAtLimit) {
                this.stopAt(commit);
                gained.clear();
                return [];
            }
            for (const merge of await this.mergesEndingAt(commit, { isFresh: floor !== undefined })) {
                const { base } = merge.pull;
                if (!this.branches.isTrunk(base?.ref))
                    await this.followMerge(merge, floor ?? base?.sha);
            }
        }
        return sides;
    }
    stopAt({ id }) {
        const stop = `Stopped looking for pull requests at ${id}, after ${MAX_LOOKUPS} commits.`;
        this.remark(stop);
        this.sources.warn(`${stop} For the rest, run "carry" with a "range" that ends there.`);
    }
    async followMerge(merge, floor) {
        const trace = await this.tracer.trace(merge, floor);
        this.traces.unshift(trace);
        for (const { id } of trace.brought)
            this.accountedFor.add(id);
    }
    async mergesEndingAt(tip, { isFresh }) {
        const pulls = await (isFresh
            ? this.lookups.awaitMergedPullsOf(tip)
            : this.lookups.mergedPullsOf(tip.id));
        const merged = pulls.filter(({ mergedAs }) => mergedAs === tip.id);
        if (merged.length > 0)
            return merged.map((pull) => ({ pull, tip }));
        const byBot = await this.tracer.botMergeOf(tip, this.branch);
        return byBot ? [byBot] : [];
    }
}

;// CONCATENATED MODULE: ./src/github/landings.ts




const LOG_WAITS = [0, 500, 1000, 2000];
async function findLandings(event, sources) {
    const pull = (0,github_event/* pullIn */.F)(event);
    const branch = event.kind === 'push' ? event.branch : pull?.base?.ref;
    const finder = new LandingFinder(sources, { branch, defaultBranch: event.defaultBranch });
    if (event.kind === 'pull-merged') {
        const tip = event.pull.mergedAs ?? (await sources.api.pullRequest(event.pull.number)).mergedAs;
        if (tip)
            await finder.followMerged(event.pull, await sources.history.get(tip));
    }
    else if (event.kind === 'pull-closed-unmerged') {
        await finder.followUnmerged(event.pull);
    }
    else if (event.kind === 'pull-pushed') {
        const before = event.before ?? (await headBefore(event, sources));
        if (before)
            await finder.followForcePush(before, event.after, event.pull.base?.sha);
        else
            finder.remark(`The server does not tell what the push of ${event.after} replaced.`);
    }
    else if (pull) {
        finder.remark(`Pull request ${pull.number} was neither merged nor pushed to.`);
    }
    else if (event.name !== 'push') {
        throw new errors/* NotesError */.uG('bad-input', `"carry" cannot tell what moved in a ${event.name} event. Set "range" to the commits to ` +
            'catch up on, such as "main~20..main", or run it on push or pull_request.');
    }
    else if (event.kind !== 'push' || !event.before || !event.after) {
        const ref = 'ref' in event ? event.ref : branch && `refs/heads/${branch}`;
        finder.remark(`${ref ?? 'The ref'} is new, deleted or a tag, so nothing has landed on it.`);
    }
    else if (event.isForced ?? (await dropsCommits(event.before, event.after, sources))) {
        await finder.followForcePush(event.before, event.after);
    }
    else {
        await finder.followPush(event.before, event.after);
    }
    return finder.found;
}
async function dropsCommits(before, after, { history }) {
    const [old] = await history.load([before], notes_history/* FIRST_LOOKAHEAD */.G9);
    return !old || !(await history.contains(after, before));
}
async function headBefore({ pull, after }, { api, clock, warn }) {
    for (const wait of LOG_WAITS) {
        await clock.sleep(wait);
        const push = (await api.pushesTo(pull))?.newestFirst.find((one) => one.after === after);
        if (push)
            return push.before;
    }
    warn(`The server's log lacks the push of ${after}, so no note follows it. A later force-push may have erased the entry. ` +
        'Run "carry" on "push" for every branch too, as that event names the old head.');
    return undefined;
}
async function findLandingsIn(commits, sources) {
    const finder = new LandingFinder(sources, {});
    await finder.followRange(commits);
    return finder.found;
}

// EXTERNAL MODULE: ./src/render/counts.ts
var counts = __webpack_require__(4626);
// EXTERNAL MODULE: ./src/render/note-json.ts + 1 modules
var note_json = __webpack_require__(9791);
// EXTERNAL MODULE: ./src/action/update-result.ts
var update_result = __webpack_require__(6931);
;// CONCATENATED MODULE: ./src/action/carry-command.ts







const NOTHING_TO_CARRY = 'Nothing to carry.';
async function runCarry(run) {
    const { inputs, log, targets, store, project } = run;
    const refs = targets.refPatterns();
    await project.objectFormat();
    const history = new notes_history/* History */.BZ(project.objects);
    const { rewrites, pulls, doubtfulPulls = [], remarks } = await landingsOf(run, history);
    if (rewrites.length === 0 && pulls.length === 0)
        return { headline: NOTHING_TO_CARRY, details: remarks, refs, file: (0,note_json/* notesJsonPieces */.Dq)([]) };
    const request = {
        refs,
        rewrites,
        pulls,
        pushedPull: run.event.kind === 'pull-pushed' ? run.event.pull : undefined,
        projectName: run.storeUrl === run.projectUrl ? undefined : run.event.repository,
        history,
        strategy: inputs.strategy,
        separator: inputs.separator,
    };
    const stranded = await strandedEntries(store, doubtfulPulls, request);
    const applied = await carry(store, request);
    const { carried, leftBehind, measuredOtherFiles, warnings } = applied.result;
    for (const warning of new Set([...stranded.warnings, ...warnings]))
        log.warn(warning);
    const left = [...stranded.leftBehind, ...leftBehind].map(({ object, ref, reason }) => `Left the note on ${object} in ${ref} alone: ${reason}.`);
    if (left.length > 0)
        log.warn(left.join('\n'));
    const isIdle = rewrites.length === 0 && carried.length + left.length === 0 && !applied.changed;
    const headline = isIdle
        ? NOTHING_TO_CARRY
        : `${(0,counts/* counted */.h)(carried.length, 'note')} carried, ${left.length} left alone.`;
    return {
        ...(0,update_result/* resultOfUpdate */.c)(inputs, applied, applied.tips.size > 0 ? [...applied.tips.keys()] : refs, headline),
        details: [
            ...remarks,
            ...left,
            ...measuredOtherFiles.map(({ object, ref }) => `The numbers on ${object} in ${ref} stay there, as its successor has other files.`),
        ],
        objects: [...new Set(carried.map(({ object }) => object))],
        notes: carried,
        file: (0,note_json/* notesJsonPieces */.Dq)(carried),
    };
}
async function landingsOf(run, history) {
    const { inputs, event, log, deadline, api, revisions, project } = run;
    const sources = {
        api,
        clock: deadline,
        objects: project.objects,
        history,
        git: project.git,
        listRefs: (names) => project.list(names),
        warn: log.warn,
    };
    return inputs.range === undefined
        ? findLandings(event, sources)
        : findLandingsIn(await revisions.ranges.commitsIn(inputs.range), sources);
}


/***/ }),

/***/ 6931:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ resultOfUpdate)
/* harmony export */ });
function resultOfUpdate(inputs, { tips, changed, attempts }, refs, headline) {
    const commit = refs.length === 1 ? tips.get(refs[0] ?? '') : undefined;
    return {
        headline: inputs.dryRun ? `Dry run, so nothing is changed: ${headline}` : headline,
        refs,
        commit,
        changed,
        attempts,
    };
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
        const aligned = (term) => term.coefficient * 10n ** BigInt(term.exponent - exponent);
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
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4758);
/* harmony import */ var _notes_documents_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6271);
/* harmony import */ var _notes_json_format_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5163);
/* harmony import */ var _notes_limits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7049);
/* harmony import */ var _decimal_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1006);
/* harmony import */ var _share_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3970);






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
    const count = unit === '%' ? (0,_share_js__WEBPACK_IMPORTED_MODULE_5__/* .countBehind */ .Yb)(digits, object.get('covered')) : undefined;
    return { digits, unit: unit || undefined, ...(count && { count }) };
}
function metricsIn(value, path = [], found = []) {
    if (value instanceof Map) {
        const measure = measureOf(value);
        if (measure)
            found.push({ ...measure, path: path.length > 0 ? path : ['value'] });
        for (const [key, item] of value) {
            const isPartOfMeasure = measure && (key === 'value' || key === 'unit');
            if (!isPartOfMeasure && !(typeof item === 'string' && BUILD_INFO.test(key)))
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
    return new Map(namedMetricsIn((0,_notes_documents_js__WEBPACK_IMPORTED_MODULE_1__/* .structureOf */ .pH)(note) ?? null).map((stored) => [nameOf(stored), stored]));
}
function namedMetricsIn(value) {
    return metricsIn(value).filter((stored) => !hasOverlongParent(stored));
}
class MetricSet {
    byName = new Map();
    get all() {
        return [...this.byName.values()];
    }
    add(added, source) {
        const name = nameOf(added);
        if ((0,_decimal_js__WEBPACK_IMPORTED_MODULE_4__/* .plainNumber */ .k)(added.digits) === undefined)
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .NotesError */ .uG('bad-input', `${source} gives ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(name)} a value that is too large for a number. Check it.`);
        if (hasOverlongParent(added))
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .NotesError */ .uG('too-large', `${source} has the metric ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(name)}, whose name has more than 1,000 characters before its last key. Shorten the keys.`);
        const known = this.byName.get(name);
        if (!known && this.byName.set(name, { ...added, source }).size > MAX_METRICS) {
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .NotesError */ .uG('too-large', `${source} takes this run past 10,000 metrics. Track fewer, or split them over several runs with "key".`);
        }
        if (!known || (Number(known.digits) === Number(added.digits) && known.unit === added.unit))
            return;
        const shown = ({ digits, unit }) => (unit ? `${digits} ${unit}` : digits);
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .NotesError */ .uG('bad-input', `${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(name)} has two values: ${shown(known)} (${known.source}) and ${shown(added)} (${source}). ` +
            'Rename one, or track each in a step of its own with "key".');
    }
}
function withMetrics(document, metrics) {
    for (const { path, digits, unit, count } of metrics) {
        let parent = document;
        const clash = (depth) => new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .NotesError */ .uG('bad-input', `${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(path.slice(0, depth).join('.'))} cannot both have a value and hold others, as ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(path.join('.'))} needs. Rename one.`);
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
        const described = new Map([['value', value]]);
        if (unit !== undefined)
            described.set('unit', unit);
        if (count)
            described.set('covered', (0,_share_js__WEBPACK_IMPORTED_MODULE_5__/* .formatCount */ .B4)(count));
        parent.set(key, unit === undefined ? value : described);
    }
    return document;
}


/***/ }),

/***/ 3970:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B4: () => (/* binding */ formatCount),
/* harmony export */   KN: () => (/* binding */ percent),
/* harmony export */   Yb: () => (/* binding */ countBehind),
/* harmony export */   y4: () => (/* binding */ unroundedPercent)
/* harmony export */ });
function percent({ covered, total }) {
    const hundredths = Math.round((covered * 10_000) / total);
    return Math.min(hundredths, covered < total ? 9999 : 10_000) / 100;
}
function unroundedPercent({ covered, total }) {
    return (covered * 100) / total;
}
function formatCount({ covered, total }) {
    return `${covered}/${total}`;
}
function countBehind(digits, stored) {
    const match = typeof stored === 'string' && /^(\d{1,15})\/([1-9]\d{0,14})$/.exec(stored);
    if (!match)
        return undefined;
    const count = { covered: Number(match[1]), total: Number(match[2]) };
    return count.covered <= count.total && percent(count) === Number(digits) ? count : undefined;
}


/***/ })

};
;