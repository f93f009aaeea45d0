"use strict";
exports.id = 809;
exports.ids = [809];
exports.modules = {

/***/ 3809:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runCarry: () => (/* binding */ runCarry)
});

// EXTERNAL MODULE: ./src/notes/documents.ts
var documents = __webpack_require__(6271);
// EXTERNAL MODULE: ./src/notes/json-merge.ts
var json_merge = __webpack_require__(4782);
// EXTERNAL MODULE: ./src/notes/strategies.ts
var strategies = __webpack_require__(888);
// EXTERNAL MODULE: ./src/notes/text.ts
var notes_text = __webpack_require__(6502);
;// CONCATENATED MODULE: ./src/notes/carry.ts




function carryOnto(own, sources, rule) {
    const { strategy, separator } = rule;
    const all = own?.length ? [...sources, own] : sources;
    switch (strategy) {
        case undefined:
            return carryByDefault(own, sources, separator);
        case 'ours':
            return sources.at(-1);
        case 'theirs':
            return own ?? sources[0];
        case 'manual': {
            const joined = carryByDefault(undefined, sources, separator) ??
                appendMissing(undefined, sources, separator);
            return own?.equals(joined) ? own : (0,strategies/* writeOnto */.WY)(own, joined, { ...rule, strategy });
        }
        case 'json':
            return all.every(documents/* structureOf */.pH)
                ? overlay(own, sources)
                : all.reduce((note, next) => (0,strategies/* writeOnto */.WY)(note, next, { ...rule, strategy }), notes_text/* EMPTY */.wg);
        case 'union':
            return appendMissing(own, sources, separator);
        case 'cat_sort_uniq':
            if (all.length === 1 && (0,documents/* isDocument */.wz)(sources[0]))
                return sources[0];
            return missingFrom(own, sources).reduce((note, source) => (0,strategies/* writeOnto */.WY)(note, source, { ...rule, strategy }), own ?? notes_text/* EMPTY */.wg);
        case 'combine': {
            let note = own ?? notes_text/* EMPTY */.wg;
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
function carryByDefault(own, sources, separator) {
    const values = (own?.length ? [...sources, own] : sources).map(documents/* structureOf */.pH);
    if (values.includes(undefined))
        return (0,documents/* structureOf */.pH)(own) ? undefined : appendMissing(own, sources, separator);
    const losesNote = values.some(Array.isArray) && values.some((value) => !(0,json_merge/* isSameJson */.TL)(value, values[0]));
    return losesNote ? undefined : overlay(own, sources);
}
function overlay(own, sources) {
    const ownValue = (0,documents/* structureOf */.pH)(own);
    if (!ownValue && sources.length === 1)
        return sources[0];
    const values = [...sources.map(documents/* structureOf */.pH), ownValue].filter((value) => value !== undefined);
    const merged = values.reduce(json_merge/* overlayJson */.bB);
    return own && (0,json_merge/* isSameJson */.TL)(merged, ownValue) ? own : (0,documents/* formatLike */.vr)([own], merged);
}
function appendMissing(own, sources, separator) {
    return missingFrom(own, sources).reduce((note, source) => (0,notes_text/* appendText */.IM)((0,notes_text/* endLine */.Sk)(note), source, separator), own ?? notes_text/* EMPTY */.wg);
}
function missingFrom(own, sources) {
    return sources.filter((source) => !own || !(0,notes_text/* holdsLines */.SA)(own, source));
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
    const { own, earlierCopies, entries } = arrival;
    const { strategy, separator } = rule;
    const standing = arrival.sources.flatMap(({ content }) => unlessEmptied(content, withoutRemoved(content, entries, separator)));
    if (!isFilled(standing) ||
        earlierCopies.some((copy) => carryOnto(copy, standing, rule)?.equals(copy)))
        return own;
    const takesNotesWhole = strategy !== undefined && ((0,strategies/* picksOneText */.Mf)(strategy) || strategy === 'cat_sort_uniq');
    const news = takesNotesWhole ? standing : await newsOf(arrival, rule);
    if (!isFilled(news))
        return own;
    const note = carryOnto(own, news, rule);
    if (!note)
        return 'unmergeable';
    if (takesNotesWhole || !isProse(note) || own?.equals(note))
        return note;
    return (0,rewriting/* withTextsInOrder */._A)(note, entries.map(({ text }) => text), separator);
}
function withoutRemoved(note, entries, separator) {
    const removed = entries.filter(({ fate }) => fate !== 'stands').map(({ text }) => text);
    return isProse(note) ? (0,rewriting/* withoutTexts */.X1)(note, removed, separator) : note;
}
async function newsOf({ sources, earlierCopies, entries }, { object, strategy, separator }) {
    const wasCarried = ({ text }) => earlierCopies.some((copy) => (0,notes_text/* holdsLines */.SA)(copy, text));
    const texts = entries.map(({ text }) => text);
    const isEntry = new Set(texts.map(locate/* keyOf */.T));
    const isDue = new Set(entries
        .filter(({ fate, reached }) => fate === 'stands' && !reached.has(object))
        .map(({ text }) => (0,locate/* keyOf */.T)(text)));
    const isNewOtherText = (piece) => !isEntry.has((0,locate/* keyOf */.T)(piece.text)) && !wasCarried(piece);
    const news = [];
    for (const { content, divide } of sources) {
        if (!isProse(content)) {
            news.push(...(strategy === 'union' ? [content] : withoutCarriedValues(content, earlierCopies)));
            continue;
        }
        const mayBePartlyCarried = earlierCopies.length > 0 && (0,rewriting/* piecesAround */.lN)(content, texts, separator).some(isNewOtherText);
        const rest = mayBePartlyCarried && divide
            ? (0,joining/* joinPieces */.Am)((await divide()).filter((one) => !wasCarried(one)))
            : content;
        const kept = (0,rewriting/* keepPieces */.jW)(rest, (0,rewriting/* piecesAround */.lN)(rest, texts, separator), (piece) => isNewOtherText(piece) || isDue.delete((0,locate/* keyOf */.T)(piece.text)));
        news.push(...unlessEmptied(content, kept));
    }
    return news;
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
function isFilled(notes) {
    return notes.length > 0;
}

// EXTERNAL MODULE: ./src/notes/changes.ts
var notes_changes = __webpack_require__(7344);
// EXTERNAL MODULE: ./src/notes/entries/credit.ts
var credit = __webpack_require__(3013);
// EXTERNAL MODULE: ./src/notes/entries/entries.ts
var entries = __webpack_require__(5882);
// EXTERNAL MODULE: ./src/notes/entries/note-history.ts
var note_history = __webpack_require__(9577);
// EXTERNAL MODULE: ./src/notes/entries/pull-entries.ts
var pull_entries = __webpack_require__(9542);
// EXTERNAL MODULE: ./src/notes/group-by.ts
var group_by = __webpack_require__(5618);
// EXTERNAL MODULE: ./src/notes/objects.ts
var notes_objects = __webpack_require__(117);
// EXTERNAL MODULE: ./src/notes/ref-names.ts
var ref_names = __webpack_require__(8825);
// EXTERNAL MODULE: ./src/store/change-job.ts
var change_job = __webpack_require__(9723);
// EXTERNAL MODULE: ./src/metrics/metric.ts
var metric = __webpack_require__(2037);
;// CONCATENATED MODULE: ./src/commands/carry-numbers.ts


function withTrueNumbers(all, successors, onTrees, treeOf) {
    const hasNumbers = ({ content }) => (0,metric/* storedMetrics */.nU)(content).size > 0 || (0,documents/* squashedDocuments */.JY)(content) !== undefined;
    const groups = new Map();
    const dropped = [];
    for (const successor of [...successors, undefined]) {
        const tree = successor && treeOf.get(successor);
        const kept = onTrees.filter((note) => note.object === tree && hasNumbers(note));
        for (const note of all.get(successor) ?? []) {
            const isTrue = !hasNumbers(note) || (tree !== undefined && treeOf.get(note.object) === tree);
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

// EXTERNAL MODULE: ./src/commands/copy.ts
var copy = __webpack_require__(7725);
// EXTERNAL MODULE: ./src/commands/pull-entries.ts
var commands_pull_entries = __webpack_require__(9694);
// EXTERNAL MODULE: ./src/commands/read.ts
var read = __webpack_require__(5348);
// EXTERNAL MODULE: ./src/commands/track.ts
var track = __webpack_require__(37);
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
            const copiesTo = await earlierCopies(draft, found, new Set(targets));
            const result = {
                carried: [],
                leftBehind: [],
                measuredOtherFiles: [],
                warnings: found.warnings,
            };
            const updates = new Map();
            for (const [ref, tip] of draft.tips) {
                const changes = await changesIn(ref, tip, {
                    request,
                    draft,
                    found,
                    commits,
                    copiesTo,
                    result,
                });
                const { commit } = await (0,change_job/* commitChanges */.P)(draft, tip, changes, { subject: copy/* COPY_SUBJECT */.V });
                if (commit !== undefined)
                    updates.set(ref, commit);
            }
            return { updates, subject: copy/* COPY_SUBJECT */.V, result };
        },
    });
}
async function earlierCopies({ objects }, { writes }, targets) {
    const copies = [...writes].flatMap(([ref, inRef]) => inRef
        .filter(({ kind }) => kind === 'copy' || kind === 'unknown')
        .flatMap(({ changes }) => changes.filter(({ object }) => targets.has(object)))
        .map(({ object, after }) => ({ key: `${object} ${ref}`, after })));
    const textOf = await (0,notes_objects/* readNotes */.WT)(objects, copies.map(({ after }) => after));
    const byKey = (0,group_by/* groupBy */.$)(copies, ({ key }) => key);
    return (ref, object) => byKey.get(`${object} ${ref}`)?.flatMap(({ after }) => textOf(after) ?? []) ?? [];
}
async function changesIn(ref, tip, attempt) {
    const { request, draft, found, result } = attempt;
    const { strategy, separator } = request;
    const noteOf = new Map(found.notes.filter((note) => note.ref === ref).map((note) => [note.object, note]));
    const entries = found.entries.filter((entry) => entry.ref === ref);
    const groups = await sourcesBySuccessor(ref, tip, noteOf, attempt);
    const gathered = gatheredEntries(entries, attempt);
    result.leftBehind.push(...withoutSuccessor(groups.get(undefined) ?? [], entries, separator));
    const kept = new Set(request.pulls?.flatMap((pull) => pull.kept));
    const withRemovedCopy = entries
        .filter(({ fate }) => fate !== 'stands')
        .flatMap(({ holders }) => [...holders.keys()].filter((object) => kept.has(object)));
    const changes = [];
    for (const object of new Set([...groups.keys(), ...gathered.keys(), ...withRemovedCopy])) {
        if (object === undefined)
            continue;
        const [notes = [], strays = []] = [groups.get(object), gathered.get(object)];
        const sources = [
            ...strays,
            ...notes.map(({ content, object: from }) => ({
                content,
                divide: () => entriesOf(from, tip, draft, separator),
            })),
        ];
        const stored = noteOf.get(object)?.content;
        const own = stored && withRemovedCopy.includes(object)
            ? withoutRemoved(stored, entries, separator)
            : stored;
        const due = request.pushedPull ? entries.map((entry) => unlessMovedOn(entry, notes)) : entries;
        const arrival = { own, sources, entries: due, earlierCopies: attempt.copiesTo(ref, object) };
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
function unlessMovedOn(entry, sources) {
    const [, newest] = [...entry.holders].at(-1) ?? [];
    const hasMovedOn = sources.every(({ object }) => entry.holders.get(object) !== newest);
    return hasMovedOn && newest?.kind === 'copy' ? { ...entry, fate: 'removed' } : entry;
}
async function sourcesBySuccessor(ref, tip, noteOf, { request, draft, commits, result }) {
    const groups = bySuccessor(request.rewrites, noteOf);
    if (!(await (0,track/* isTracked */.X)(draft, ref, tip)))
        return groups;
    const treeOf = new Map([...commits].map(([id, { tree }]) => [id, tree]));
    const successors = [...new Set(request.rewrites.flatMap(({ to }) => to ?? []))];
    const trees = successors.flatMap((id) => treeOf.get(id) ?? []);
    const onTrees = await (0,read/* withContents */.xT)(draft, await (0,read/* findNotesAt */.y5)(draft, new Map([[ref, tip]]), trees));
    const sifted = withTrueNumbers(groups, successors, onTrees, treeOf);
    result.measuredOtherFiles.push(...sifted.dropped);
    return sifted.groups;
}
function gatheredEntries(entries, { request: { pulls = [], rewrites, projectName }, found }) {
    const withSuccessor = new Set(rewrites.filter(({ to }) => to).map(({ from }) => from));
    const landed = new Set([
        ...rewrites.flatMap(({ to }) => to ?? []),
        ...pulls.flatMap(({ kept, last }) => [...kept, last]),
    ]);
    const gathered = new Map();
    for (const entry of entries.filter(({ fate }) => fate === 'stands')) {
        const pull = pulls.find(({ number }) => (0,credit/* isInPull */.$J)(entry.credit, { number, repository: projectName }));
        const holders = [...entry.holders.keys()];
        const object = holders.at(-1) ?? [...entry.reached].at(-1);
        const isServed = holders.some((id) => withSuccessor.has(id)) || [...entry.reached].some((id) => landed.has(id));
        if (!pull || object === undefined || isServed)
            continue;
        const note = (0,commands_pull_entries/* noteOn */.k)(found.notes, entry.ref, object);
        const content = (note && (0,pull_entries/* partIn */.Vl)(note, entry)) ?? entry.text;
        gathered.set(pull.last, [...(gathered.get(pull.last) ?? []), { object, content }]);
    }
    return gathered;
}
function withoutSuccessor(notes, entries, separator) {
    const texts = entries.map(({ text }) => text);
    return notes.flatMap(({ object, ref, content }) => {
        const rest = (0,rewriting/* withoutTexts */.X1)(content, texts, separator);
        if (rest.length === 0 && content.length > 0)
            return [];
        const later = (0,credit/* creditsIn */.QO)(rest).length > 0 ? '. Its /note entries follow when their pull request lands' : '';
        return [{ object, ref, reason: `no new commit is certainly its twin${later}` }];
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

// EXTERNAL MODULE: ./src/notes/errors.ts
var errors = __webpack_require__(5902);
// EXTERNAL MODULE: ./src/github/event.ts
var github_event = __webpack_require__(5015);
// EXTERNAL MODULE: ./src/notes/history.ts
var notes_history = __webpack_require__(6977);
;// CONCATENATED MODULE: ./src/github/kept-commits.ts

async function keptCommits(pull, { mergedAs, branchTip }, history) {
    const head = pull.head.sha;
    const replaced = new Set(await history.range(branchTip, head));
    for (const base of [pull.base?.sha, mergedAs.parents[0]]) {
        if (base === undefined || (await history.load([base], notes_history/* FIRST_LOOKAHEAD */.G9)).length === 0)
            continue;
        const own = await history.range(base, head);
        if (own.length > 0)
            return own.filter((commit) => !replaced.has(commit)).reverse();
    }
    return [];
}

// EXTERNAL MODULE: ./src/github/pull-landing.ts
var pull_landing = __webpack_require__(3086);
// EXTERNAL MODULE: ./src/github/twins.ts + 1 modules
var github_twins = __webpack_require__(871);
;// CONCATENATED MODULE: ./src/github/landing-finder.ts




const SHORT_WAITS = [500, 1000, 2000];
const LONG_WAITS = [4000, 8000, 15_000];
const GITHUB_COMMITTER = 'noreply@github.com';
const MAX_LOOKUPS = 250;
class LandingFinder {
    sources;
    trunk;
    rewrites = [];
    remarks = [];
    landed = [];
    pulls = new Map();
    followed = new Set();
    waits = 0;
    constructor(sources, trunk) {
        this.sources = sources;
        this.trunk = trunk;
    }
    async trunkTip() {
        if (!this.trunk)
            return undefined;
        const ref = `refs/heads/${this.trunk}`;
        return (await this.sources.listRefs([ref])).get(ref);
    }
    async followPush(before, after) {
        const pushed = await this.gained(before, after, undefined);
        await this.followSides(await this.followLine(after, pushed, before), before, after);
        if (this.remarks.length === 0)
            this.remarks.push('No squashed or rebased pull request landed in this push.');
    }
    async followRange(commits) {
        const gained = new Map(commits.map((commit) => [commit.id, commit]));
        const starts = commits.slice(0, 1).map(({ id }) => id);
        for (const start of starts)
            starts.push(...(await this.followLine(start, gained, undefined)));
        if (this.remarks.length === 0)
            this.remarks.push('No pull request landed in this range.');
    }
    async followClosed(pull, tip) {
        await this.followMerge(pull, tip, pull.base?.sha);
        const [before, ...sides] = tip.parents;
        if (before !== undefined)
            await this.followSides(sides, before, tip.id);
    }
    async followForcePush(before, after, base) {
        const { history } = this.sources;
        if ((await history.load([before], notes_history/* FIRST_LOOKAHEAD */.G9)).length === 0) {
            this.remarks.push(`The remote no longer has the old head ${before}.`);
            return;
        }
        const only = async (tip, other) => [
            ...(await this.gained(other, tip, base)).values(),
        ];
        const olds = (await only(before, after)).reverse();
        const twins = await (0,github_twins/* findTwins */.h)(this.sources, olds, olds.length > 0 ? await only(after, before) : []);
        this.rewrites = olds.map(({ id }) => ({ from: id, to: twins.get(id) }));
        this.remarks.push(olds.length > 0 ? `A force-push replaced ${before}.` : 'No commit was replaced.');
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
        const gained = await this.gained(before, after, await this.trunkTip());
        for (const side of sides)
            sides.push(...(await this.followLine(side, gained, undefined)));
    }
    async followLine(start, gained, floor) {
        const sides = [];
        for (let commit = gained.get(start); commit; commit = gained.get(commit.parents[0] ?? '')) {
            const tip = commit;
            if (this.pulls.size >= MAX_LOOKUPS) {
                const stop = `Stopped looking for pull requests at ${tip.id}, after ${MAX_LOOKUPS} commits.`;
                this.remarks.push(stop);
                this.sources.warn(`${stop} For the rest, run "carry" with a "range" that ends there.`);
                gained.clear();
                return [];
            }
            if (this.followed.has(tip.id))
                break;
            this.followed.add(tip.id);
            sides.push(...tip.parents.slice(1));
            for (const pull of await this.pullsEndingAt(tip, { mayWait: floor !== undefined })) {
                if (this.trunk && pull.base?.ref === this.trunk)
                    continue;
                const oldest = await this.followMerge(pull, tip, floor ?? pull.base?.sha);
                if (oldest && tip.parents.length < 2)
                    commit = oldest;
            }
        }
        return sides;
    }
    async followMerge(pull, tip, floor) {
        const { kind, rewrites, landed } = await (0,pull_landing/* landingOf */.l)(pull, { tip, floor }, { ...this.sources, mergedPullsOf: (commit) => this.mergedPullsOf(commit) });
        const newest = (landed[0] ?? tip).id;
        const deed = {
            kept: 'kept its commits, and so their notes',
            lost: `has lost its head ${pull.head.sha}, so its notes cannot be found`,
            squashed: `landed as ${newest}`,
            rebased: `was rebased, up to ${newest}`,
        }[kind];
        this.remarks.unshift(`Pull request ${pull.number} ${deed}.`);
        this.rewrites = [...rewrites, ...this.rewrites];
        const place = { mergedAs: tip, branchTip: tip.id };
        const kept = kind === 'lost' ? [] : await keptCommits(pull, place, this.sources.history);
        this.landed.unshift({
            number: pull.number,
            openedAt: pull.openedAt,
            kept: kept.map(({ id }) => id),
            last: kind === 'kept' ? pull.head.sha : newest,
        });
        return landed.at(-1);
    }
    async pullsEndingAt(commit, { mayWait }) {
        const { clock } = this.sources;
        const waits = commit.committer.email === GITHUB_COMMITTER ? [...SHORT_WAITS, ...LONG_WAITS] : SHORT_WAITS;
        for (;;) {
            const merged = await this.mergedPullsOf(commit.id);
            const wait = mayWait ? waits[this.waits] : undefined;
            if (merged.length > 0 || wait === undefined || wait > clock.remaining() / 3) {
                return merged.filter(({ mergedAs }) => mergedAs === commit.id);
            }
            this.waits++;
            this.pulls.delete(commit.id);
            await clock.sleep(wait);
        }
    }
    async mergedPullsOf(commit) {
        const pulls = this.pulls.get(commit) ?? (await this.sources.api.mergedPullsOf(commit));
        this.pulls.set(commit, pulls);
        return pulls;
    }
}

;// CONCATENATED MODULE: ./src/github/landings.ts



async function findLandings(event, sources) {
    const pull = (0,github_event/* pullIn */.F)(event);
    const branch = event.kind === 'push' ? event.branch : pull?.base?.ref;
    const trunk = event.defaultBranch;
    const finder = new LandingFinder(sources, branch === trunk ? undefined : trunk);
    if (event.kind === 'pull-merged') {
        const tip = event.pull.mergedAs ?? (await sources.api.pullRequest(event.pull.number)).mergedAs;
        if (tip)
            await finder.followClosed(event.pull, await sources.history.get(tip));
    }
    else if (event.kind === 'pull-pushed') {
        await finder.followForcePush(event.before, event.after, event.pull.base?.sha);
    }
    else if (pull) {
        finder.remarks.push(`Pull request ${pull.number} was neither merged nor pushed to.`);
    }
    else if (event.name !== 'push') {
        throw new errors/* NotesError */.uG('bad-input', `"carry" cannot tell what moved in a ${event.name} event. Set "range" to the commits to ` +
            'catch up on, such as "main~20..main", or run it on push or pull_request.');
    }
    else if (event.kind !== 'push' || !event.before || !event.after) {
        const ref = 'ref' in event ? event.ref : branch && `refs/heads/${branch}`;
        finder.remarks.push(`${ref ?? 'The ref'} is new, deleted or a tag, so nothing has landed on it.`);
    }
    else if (event.isForced) {
        await finder.followForcePush(event.before, event.after, await finder.trunkTip());
    }
    else {
        await finder.followPush(event.before, event.after);
    }
    return landingsFoundBy(finder);
}
async function findLandingsIn(commits, sources) {
    const finder = new LandingFinder(sources, undefined);
    await finder.followRange(commits);
    return landingsFoundBy(finder);
}
function landingsFoundBy({ rewrites, landed, remarks }) {
    return { rewrites, pulls: landed, remarks };
}

// EXTERNAL MODULE: ./src/render/counts.ts
var counts = __webpack_require__(4626);
// EXTERNAL MODULE: ./src/render/note-json.ts + 1 modules
var note_json = __webpack_require__(9791);
// EXTERNAL MODULE: ./src/action/update-result.ts
var update_result = __webpack_require__(6931);
;// CONCATENATED MODULE: ./src/action/carry-command.ts






async function runCarry(run) {
    const { inputs, log, targets, store, project } = run;
    const refs = targets.refPatterns();
    await project.objectFormat();
    const history = new notes_history/* History */.BZ(project.objects);
    const { rewrites, pulls, remarks } = await landingsOf(run, history);
    if (rewrites.length === 0 && pulls.length === 0)
        return { headline: 'Nothing to carry.', details: remarks, refs, file: (0,note_json/* notesJsonPieces */.Dq)([]) };
    const applied = await carry(store, {
        refs,
        rewrites,
        pulls,
        pushedPull: run.event.kind === 'pull-pushed' ? run.event.pull : undefined,
        projectName: run.storeUrl === run.projectUrl ? undefined : run.event.repository,
        history,
        strategy: inputs.strategy,
        separator: inputs.separator,
    });
    const { carried, leftBehind, measuredOtherFiles, warnings } = applied.result;
    warnings.forEach(log.warn);
    const left = leftBehind.map(({ object, ref, reason }) => `Left the note on ${object} in ${ref} alone: ${reason}.`);
    if (left.length > 0)
        log.warn(left.join('\n'));
    const headline = `${(0,counts/* counted */.h)(carried.length, 'note')} carried, ${left.length} left alone.`;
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
    const commitStore = run.projectUrl === run.storeUrl ? run.store : project;
    const sources = {
        api,
        clock: deadline,
        objects: project.objects,
        history,
        git: project.git,
        listRefs: (names) => commitStore.list(names),
        warn: log.warn,
    };
    return inputs.range === undefined
        ? findLandings(event, sources)
        : findLandingsIn(await revisions.commitsIn(inputs.range), sources);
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

/***/ 9694:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ findPullEntries),
/* harmony export */   k: () => (/* binding */ noteOn)
/* harmony export */ });
/* harmony import */ var _notes_entries_credit_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3013);
/* harmony import */ var _notes_entries_pull_entries_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9542);
/* harmony import */ var _notes_entries_write_kind_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3232);
/* harmony import */ var _notes_entries_writes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9076);
/* harmony import */ var _notes_limits_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7049);
/* harmony import */ var _notes_objects_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(117);
/* harmony import */ var _notes_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6502);
/* harmony import */ var _store_authoring_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6960);
/* harmony import */ var _read_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(5348);









async function findPullEntries(store, tips, { pulls, since, objects, separator }) {
    const recent = await (0,_notes_entries_writes_js__WEBPACK_IMPORTED_MODULE_3__/* .commitsSince */ .nt)(store, tips, since);
    const commits = new Set([...recent.values()].flatMap((inRef) => inRef.commits.filter(mayMoveEntries)));
    const writeOf = new Map((await (0,_notes_entries_writes_js__WEBPACK_IMPORTED_MODULE_3__/* .writesOf */ .AP)(store, [...commits])).map((write) => [write.commit, write]));
    const writes = new Map([...recent].map(([ref, inRef]) => [
        ref,
        inRef.commits.flatMap((commit) => writeOf.get(commit) ?? []),
    ]));
    const credited = await creditedObjects(store, [...writeOf.values()], pulls);
    const changes = [...writeOf.values()]
        .flatMap((write) => write.changes)
        .filter(({ object }) => credited.has(object));
    const found = await (0,_read_js__WEBPACK_IMPORTED_MODULE_8__/* .findNotesAt */ .y5)(store, tips, [...new Set([...objects, ...credited])]);
    const blobs = [
        ...changes.flatMap(({ before, after }) => [before, after]),
        ...found.map(({ blob }) => blob),
    ];
    const textOf = await (0,_notes_objects_js__WEBPACK_IMPORTED_MODULE_5__/* .readNotes */ .WT)(store.objects, blobs);
    const notes = await (0,_read_js__WEBPACK_IMPORTED_MODULE_8__/* .withContents */ .xT)(store, found);
    const entries = [...writes].flatMap(([ref, inRef]) => pulls.flatMap((pull) => {
        const tracker = new _notes_entries_pull_entries_js__WEBPACK_IMPORTED_MODULE_1__/* .PullEntryTracker */ .uL(ref, pull, separator);
        for (const write of inRef) {
            for (const { object, before, after } of write.changes.filter((one) => credited.has(one.object)))
                tracker.observe(object, { before: textOf(before) ?? _notes_text_js__WEBPACK_IMPORTED_MODULE_6__/* .EMPTY */ .wg, after: textOf(after) ?? _notes_text_js__WEBPACK_IMPORTED_MODULE_6__/* .EMPTY */ .wg }, write);
        }
        for (const object of new Set(tracker.entries.flatMap(({ reached }) => [...reached]))) {
            const now = noteOn(notes, ref, object) ?? _notes_text_js__WEBPACK_IMPORTED_MODULE_6__/* .EMPTY */ .wg;
            tracker.observe(object, { before: now, after: now });
        }
        return tracker.entries;
    }));
    const cutRefs = [...recent]
        .filter(([, { isCut }]) => isCut && pulls.length > 0)
        .map(([ref]) => ref);
    return { entries: (0,_notes_entries_pull_entries_js__WEBPACK_IMPORTED_MODULE_1__/* .inCommentOrder */ .z5)(entries), notes, writes, warnings: cutRefs.map(limitWarning) };
}
function noteOn(notes, ref, object) {
    return notes.find((note) => note.ref === ref && note.object === object)?.content;
}
function mayMoveEntries(commit) {
    const kind = (0,_notes_entries_write_kind_js__WEBPACK_IMPORTED_MODULE_2__/* .kindOf */ .I)(commit);
    if (kind === 'merge' || kind === 'track')
        return false;
    const isByWorkflow = (0,_store_authoring_js__WEBPACK_IMPORTED_MODULE_7__/* .changeIdOf */ .r3)(commit) !== undefined && !(0,_notes_entries_credit_js__WEBPACK_IMPORTED_MODULE_0__/* .isByCommenter */ .MS)(commit);
    return !isByWorkflow || (kind !== 'append' && kind !== 'replace');
}
async function creditedObjects({ objects }, writes, pulls) {
    const changes = pulls.length > 0 ? writes.flatMap((write) => write.changes) : [];
    const credited = new Set();
    let index = 0;
    for await (const note of (0,_notes_objects_js__WEBPACK_IMPORTED_MODULE_5__/* .streamBlobs */ .nw)(objects, changes.map(({ after }) => after))) {
        const change = changes[index++];
        const credits = note ? (0,_notes_entries_credit_js__WEBPACK_IMPORTED_MODULE_0__/* .creditsIn */ .QO)(note) : [];
        if (change && credits.some((credit) => pulls.some((pull) => (0,_notes_entries_credit_js__WEBPACK_IMPORTED_MODULE_0__/* .isInPull */ .$J)(credit, pull))))
            credited.add(change.object);
    }
    return credited;
}
function limitWarning(ref) {
    const limit = _notes_limits_js__WEBPACK_IMPORTED_MODULE_4__/* .MAX_WRITES_READ */ .VV.toLocaleString('en');
    return (`${ref} has had more than ${limit} commits since the pull request was opened, and only the last ${limit} were searched. ` +
        'An older /note entry on a commit that a force-push has dropped is not found. Write it again if it is missing.');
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

/***/ 3086:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ landingOf)
/* harmony export */ });
/* harmony import */ var _notes_commit_format_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5282);
/* harmony import */ var _notes_history_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6977);
/* harmony import */ var _twins_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(871);



async function landingOf(pull, { tip, floor }, sources) {
    const { history } = sources;
    const head = pull.head.sha;
    const nothing = { rewrites: [], landed: [] };
    if (tip.parents.includes(head))
        return { kind: 'kept', ...nothing };
    if ((await history.load([head], _notes_history_js__WEBPACK_IMPORTED_MODULE_1__/* .FIRST_LOOKAHEAD */ .G9)).length === 0)
        return { kind: 'lost', ...nothing };
    const olds = (await history.range(tip.id, head)).reverse();
    const isMerge = tip.parents.length > 1;
    const side = isMerge ? await history.range(tip.parents[0], tip.id) : [];
    if (olds.length === 0 || side.some(({ id }) => id === head))
        return { kind: 'kept', ...nothing };
    const candidates = isMerge
        ? await broughtByMerge(pull, { side, olds }, sources)
        : above(floor, await history.firstParents(tip.id, olds.length - 1));
    const twins = olds.length > 1 ? await rebasedTwins(pull, { olds, candidates }, sources) : undefined;
    const [squash = tip] = candidates;
    const successors = new Set(twins?.values());
    return {
        kind: twins ? 'rebased' : 'squashed',
        rewrites: olds.map(({ id }) => ({ from: id, to: twins ? twins.get(id) : squash.id })),
        landed: twins ? candidates.filter(({ id }) => successors.has(id)) : [squash],
    };
}
function above(floor, line) {
    const floorAt = line.findIndex(({ id }) => id === floor);
    return floorAt > 0 ? line.slice(0, floorAt) : line;
}
async function broughtByMerge(pull, { side, olds }, sources) {
    const brought = side.filter(({ parents }) => parents.length < 2);
    if (brought.length < 2)
        return brought;
    const named = brought.filter((commit) => (0,_notes_commit_format_js__WEBPACK_IMPORTED_MODULE_0__/* .subjectOf */ .et)(commit).endsWith(`(#${pull.number})`));
    if (named.length === 1)
        return named;
    const twinIds = new Set((await (0,_twins_js__WEBPACK_IMPORTED_MODULE_2__/* .findTwins */ .h)(sources, olds, brought)).values());
    const twins = brought.filter(({ id }) => twinIds.has(id));
    if (twins.length > 0)
        return twins;
    const claimed = [];
    for (const commit of brought) {
        const pulls = await sources.mergedPullsOf(commit.id);
        if (pulls.some(({ number }) => number === pull.number) && claimed.push(commit) > 1)
            return [];
    }
    return claimed;
}
async function rebasedTwins(pull, { olds, candidates }, sources) {
    const [tip] = candidates;
    const keptAuthorship = olds.some((old) => tip && (0,_twins_js__WEBPACK_IMPORTED_MODULE_2__/* .authorship */ .w)(old) === (0,_twins_js__WEBPACK_IMPORTED_MODULE_2__/* .authorship */ .w)(tip));
    if (!keptAuthorship && candidates.length < 2)
        return undefined;
    const twins = await (0,_twins_js__WEBPACK_IMPORTED_MODULE_2__/* .findTwins */ .h)(sources, olds, candidates);
    const originOf = new Map([...twins].map(([from, to]) => [to, from]));
    for (const { id } of candidates.slice(1).reverse()) {
        const origin = originOf.get(id);
        if (origin === undefined)
            continue;
        const merged = await sources.mergedPullsOf(id);
        if (merged.length === 0 || merged.some(({ number }) => number === pull.number))
            break;
        twins.delete(origin);
    }
    const isRebase = keptAuthorship || (twins.size > 1 && originOf.has(tip?.id ?? ''));
    return isRebase ? twins : undefined;
}


/***/ }),

/***/ 871:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  w: () => (/* binding */ authorship),
  h: () => (/* binding */ findTwins)
});

// EXTERNAL MODULE: ./src/notes/objects.ts
var notes_objects = __webpack_require__(117);
// EXTERNAL MODULE: ./src/notes/tree-format.ts
var tree_format = __webpack_require__(1313);
// EXTERNAL MODULE: ./src/git/git.ts + 3 modules
var git = __webpack_require__(4066);
;// CONCATENATED MODULE: ./src/git/patch-id.ts



const SUBMODULE_MODE = '160000';
async function patchIds(source, groups) {
    const diffs = await changedFiles(source, groups.flat().filter(({ parents }) => parents.length < 2));
    const footprint = ({ paths }) => paths.toSorted().join('\0');
    const [first, second] = groups.map((group) => {
        const members = new Set(group);
        return new Set(diffs.filter(({ commit }) => members.has(commit)).map(footprint));
    });
    const candidates = diffs.filter((diff) => diff.paths.length > 0 && first?.has(footprint(diff)) && second?.has(footprint(diff)));
    if (candidates.length === 0)
        return new Map();
    await (0,notes_objects/* readAll */.yw)(source.objects, candidates.flatMap(({ blobs }) => blobs), { type: 'blob' });
    const patches = await source.git.output(['diff-tree', '--stdin', '--root', '-p', '--full-index', '--no-renames'], (0,git/* asLines */.Ih)(candidates.map(({ commit }) => commit.id)));
    const lines = await source.git.lines(['patch-id', '--stable'], patches);
    return new Map(lines.map((line) => line.split(' ').reverse()));
}
async function changedFiles({ objects, history }, commits) {
    const parents = await history.load(commits.flatMap((commit) => commit.parents));
    const treeOf = new Map(parents.map(({ id, tree }) => [id, tree]));
    const diffs = commits.map((commit) => ({ commit, paths: [], blobs: [] }));
    let level = diffs.map((diff) => ({
        diff,
        folder: '',
        trees: [treeOf.get(diff.commit.parents[0]), diff.commit.tree],
    }));
    while (level.length > 0) {
        const ids = level.flatMap(({ trees }) => trees).filter((id) => id !== undefined);
        const contentOf = await (0,notes_objects/* readAll */.yw)(objects, ids, { type: 'tree' });
        const entriesOf = (tree) => new Map((tree ? (0,tree_format/* parseTree */.cZ)(contentOf(tree), objects.format) : []).map((entry) => [
            entry.name,
            entry,
        ]));
        level = level.flatMap(({ diff, folder, trees }) => {
            const sides = trees.map(entriesOf);
            return [...new Set(sides.flatMap((side) => [...side.keys()]))].flatMap((name) => {
                const [old, now] = sides.map((side) => side.get(name));
                if (old?.id === now?.id && old?.mode === now?.mode)
                    return [];
                const files = [old, now].filter((entry) => !!entry && !(0,tree_format/* isDirectory */.wd)(entry));
                if (files.length > 0)
                    diff.paths.push(folder + name);
                diff.blobs.push(...files.filter(({ mode }) => mode !== SUBMODULE_MODE).map(({ id }) => id));
                const subtrees = [old, now].map((entry) => entry && (0,tree_format/* isDirectory */.wd)(entry) ? entry.id : undefined);
                return subtrees.some(Boolean)
                    ? [{ diff, folder: `${folder}${name}/`, trees: subtrees }]
                    : [];
            });
        });
    }
    return diffs;
}

// EXTERNAL MODULE: ./src/notes/commit-format.ts
var commit_format = __webpack_require__(5282);
;// CONCATENATED MODULE: ./src/github/twins.ts


function authorship({ author, message }) {
    return `${(0,commit_format/* formatSignature */.i4)({ ...author, zone: '' })}\n${message.trim()}`;
}
async function findTwins(source, olds, news) {
    const twins = pairUnique(olds, news, authorship);
    const taken = new Set(twins.values());
    const rest = [
        olds.filter(({ id }) => !twins.has(id)),
        news.filter(({ id }) => !taken.has(id)),
    ];
    if (rest.some((commits) => commits.length === 0))
        return twins;
    const patches = await patchIds(source, rest);
    return new Map([...twins, ...pairUnique(...rest, ({ id }) => patches.get(id))]);
}
function pairUnique(olds, news, keyOf) {
    const index = (commits) => {
        const ids = new Map([[undefined, undefined]]);
        for (const commit of commits)
            ids.set(keyOf(commit), ids.has(keyOf(commit)) ? undefined : commit.id);
        return ids;
    };
    const newIds = index(news);
    const pairs = [...index(olds)].map(([key, from]) => [from, newIds.get(key)]);
    return new Map(pairs.filter((pair) => pair.every(Boolean)));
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

/***/ 2037:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JR: () => (/* binding */ MetricSet),
/* harmony export */   TH: () => (/* binding */ metric),
/* harmony export */   Vb: () => (/* binding */ nameOf),
/* harmony export */   ZF: () => (/* binding */ MAX_METRICS),
/* harmony export */   c_: () => (/* binding */ measureOf),
/* harmony export */   dC: () => (/* binding */ metricsIn),
/* harmony export */   mt: () => (/* binding */ withMetrics),
/* harmony export */   nU: () => (/* binding */ storedMetrics)
/* harmony export */ });
/* harmony import */ var _notes_documents_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6271);
/* harmony import */ var _notes_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5902);
/* harmony import */ var _notes_json_format_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5163);
/* harmony import */ var _decimal_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1006);




const MAX_METRICS = 10_000;
const BUILD_INFO = /^(?:workflow|job|run-url|run-attempt|event|ref|actor|runner-os|runner-arch)$/;
function nameOf({ path }) {
    return path.join('.');
}
function metric(path, value, unit) {
    return { path, digits: `${value}`, unit };
}
function digitsOf(value) {
    if (value instanceof _notes_json_format_js__WEBPACK_IMPORTED_MODULE_2__/* .JsonNumber */ .WP)
        return (0,_decimal_js__WEBPACK_IMPORTED_MODULE_3__/* .plainNumber */ .k)(value.digits);
    return typeof value === 'string' ? (0,_decimal_js__WEBPACK_IMPORTED_MODULE_3__/* .plainNumber */ .k)(value) : undefined;
}
function measureOf(object) {
    const [digits, unit] = [digitsOf(object.get('value')), object.get('unit')];
    if (digits === undefined || (typeof unit !== 'string' && unit !== null))
        return undefined;
    return { digits, unit: unit || undefined };
}
function metricsIn(value, path = [], found = []) {
    if (value instanceof Map) {
        const measure = measureOf(value);
        if (measure)
            found.push({ ...measure, path: path.length > 0 ? path : ['value'] });
        for (const [key, item] of value) {
            const isOwn = measure && (key === 'value' || key === 'unit');
            if (!isOwn && !(typeof item === 'string' && BUILD_INFO.test(key)))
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
    return new Map(metricsIn((0,_notes_documents_js__WEBPACK_IMPORTED_MODULE_0__/* .structureOf */ .pH)(note) ?? null).map((one) => [nameOf(one), one]));
}
class MetricSet {
    byName = new Map();
    get all() {
        return [...this.byName.values()];
    }
    add(added, source) {
        const name = nameOf(added);
        if ((0,_decimal_js__WEBPACK_IMPORTED_MODULE_3__/* .plainNumber */ .k)(added.digits) === undefined)
            throw new _notes_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .NotesError */ .uG('bad-input', `${source} gives ${(0,_notes_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quoted */ .TL)(name)} a value that is too large for a number. Check it.`);
        const known = this.byName.get(name);
        if (!known && this.byName.set(name, { ...added, source }).size > MAX_METRICS) {
            throw new _notes_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .NotesError */ .uG('too-large', `${source} takes this run past 10,000 metrics. Track fewer, or split them over several runs with "key".`);
        }
        if (!known || (Number(known.digits) === Number(added.digits) && known.unit === added.unit))
            return;
        const shown = ({ digits, unit }) => (unit ? `${digits} ${unit}` : digits);
        throw new _notes_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .NotesError */ .uG('bad-input', `${(0,_notes_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quoted */ .TL)(name)} has two values: ${shown(known)} (${known.source}) and ${shown(added)} (${source}). ` +
            'Rename one, or track each in a step of its own with "key".');
    }
}
function withMetrics(document, metrics) {
    for (const { path, digits, unit } of metrics) {
        let parent = document;
        const clash = (depth) => new _notes_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .NotesError */ .uG('bad-input', `${(0,_notes_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quoted */ .TL)(path.slice(0, depth).join('.'))} cannot both have a value and hold others, as ${(0,_notes_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quoted */ .TL)(path.join('.'))} needs. Rename one.`);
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
        parent.set(key, unit === undefined
            ? value
            : new Map([
                ['value', value],
                ['unit', unit],
            ]));
    }
    return document;
}


/***/ }),

/***/ 9542:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Vl: () => (/* binding */ partIn),
/* harmony export */   uL: () => (/* binding */ PullEntryTracker),
/* harmony export */   z5: () => (/* binding */ inCommentOrder)
/* harmony export */ });
/* harmony import */ var _documents_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6271);
/* harmony import */ var _json_format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5163);
/* harmony import */ var _json_merge_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4782);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6502);
/* harmony import */ var _comment_entries_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4566);
/* harmony import */ var _credit_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3013);
/* harmony import */ var _json_values_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7617);
/* harmony import */ var _rewriting_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9129);








class PullEntryTracker {
    ref;
    pull;
    separator;
    entries = [];
    constructor(ref, pull, separator) {
        this.ref = ref;
        this.pull = pull;
        this.separator = separator;
    }
    observe(object, edit, write) {
        const credits = (0,_credit_js__WEBPACK_IMPORTED_MODULE_5__/* .creditsIn */ .QO)(edit.after).filter((credit) => (0,_credit_js__WEBPACK_IMPORTED_MODULE_5__/* .isInPull */ .$J)(credit, this.pull));
        if (write && credits.length > 0)
            this.addNewEntries(object, edit, write);
        const standsWhole = new Set(credits.length > 0 ? this.entries.filter((entry) => partIn(edit.after, entry)) : []);
        const edited = credits.filter((credit) => ![...standsWhole].some((one) => (0,_credit_js__WEBPACK_IMPORTED_MODULE_5__/* .isSameComment */ .kx)(one.credit, credit)));
        for (const entry of this.entries) {
            const isEdited = edited.some((credit) => (0,_credit_js__WEBPACK_IMPORTED_MODULE_5__/* .isSameComment */ .kx)(credit, entry.credit));
            if (isEdited && [...entry.holders.keys()].at(-1) === object)
                entry.text = editedText(entry.text, edit);
            if (standsWhole.has(entry) || isEdited)
                arrive(entry, object, write);
            else if (entry.holders.has(object))
                leave(entry, object, write);
        }
    }
    addNewEntries(object, edit, write) {
        for (const added of (0,_comment_entries_js__WEBPACK_IMPORTED_MODULE_4__/* .entriesAdded */ .TK)(edit, this.separator)) {
            if (!(0,_credit_js__WEBPACK_IMPORTED_MODULE_5__/* .isInPull */ .$J)(added.credit, this.pull))
                continue;
            const ofComment = this.entries.filter(({ credit }) => (0,_credit_js__WEBPACK_IMPORTED_MODULE_5__/* .isSameComment */ .kx)(credit, added.credit));
            if (ofComment.some((entry) => entry.write !== write))
                continue;
            const same = ofComment.find(({ text }) => text.equals(added.text));
            if (same)
                same.edits.set(object, edit);
            else
                this.entries.push(newEntry(added, this.ref, write, new Map([[object, edit]])));
        }
    }
}
function newEntry(added, ref, write, edits) {
    return { ...added, ref, write, edits, holders: new Map(), reached: new Set(), fate: 'stands' };
}
function arrive(entry, object, write) {
    const isOthersCommand = write && write !== entry.write && write.kind !== 'undo' && (0,_credit_js__WEBPACK_IMPORTED_MODULE_5__/* .isByCommenter */ .MS)(write.commit);
    if (entry.holders.has(object) || isOthersCommand)
        return;
    if (entry.reached.has(object) && write?.kind !== 'copy')
        entry.fate = 'stands';
    entry.holders.set(object, write);
    entry.reached.add(object);
}
function leave(entry, object, write) {
    const wasNewestCopy = [...entry.holders.keys()].at(-1) === object;
    const isCommand = write !== undefined && (0,_credit_js__WEBPACK_IMPORTED_MODULE_5__/* .isByCommenter */ .MS)(write.commit);
    const hasTwinOriginal = [...entry.edits.keys()].some((other) => other !== object && entry.holders.has(other));
    entry.holders.delete(object);
    if (write?.kind === 'undo')
        entry.fate = 'undone';
    else if (write?.kind === 'prune' || (entry.edits.has(object) && hasTwinOriginal))
        return;
    else if (entry.fate === 'stands' && (wasNewestCopy || isCommand))
        entry.fate = 'removed';
}
function partIn(note, { text }) {
    const object = (0,_documents_js__WEBPACK_IMPORTED_MODULE_0__/* .structureOf */ .pH)(text);
    if (!(object instanceof Map))
        return (0,_text_js__WEBPACK_IMPORTED_MODULE_3__/* .holdsLines */ .SA)(note, text) ? text : undefined;
    const kept = (0,_json_values_js__WEBPACK_IMPORTED_MODULE_7__/* .pickValues */ .M)(object, (0,_documents_js__WEBPACK_IMPORTED_MODULE_0__/* .structureOf */ .pH)(note), _json_merge_js__WEBPACK_IMPORTED_MODULE_2__/* .isSameJson */ .TL);
    if (kept.size === 0)
        return undefined;
    return (0,_json_format_js__WEBPACK_IMPORTED_MODULE_1__/* .formatJson */ .IB)(kept.set(_credit_js__WEBPACK_IMPORTED_MODULE_5__/* .CREDIT_KEY */ .oh, object.get(_credit_js__WEBPACK_IMPORTED_MODULE_5__/* .CREDIT_KEY */ .oh) ?? null));
}
function editedText(text, { before, after }) {
    const start = before.indexOf(text);
    if (start < 0)
        return text;
    const [above, below] = [before.subarray(0, start), before.subarray(start + text.length)];
    const end = after.length - below.length;
    const isWithin = start < end && after.subarray(0, start).equals(above) && after.subarray(end).equals(below);
    return isWithin ? after.subarray(start, end) : text;
}
function inCommentOrder(entries) {
    let ordered = entries.toSorted((a, b) => a.write.commit.committer.time - b.write.commit.committer.time);
    for (const series of new Set(entries.map(({ credit }) => credit.comment?.series)))
        ordered = (0,_rewriting_js__WEBPACK_IMPORTED_MODULE_6__/* .sortAmongThemselves */ .L0)(ordered, ({ credit: { comment } }) => comment?.series === series ? comment?.id : undefined);
    return ordered;
}


/***/ })

};
;