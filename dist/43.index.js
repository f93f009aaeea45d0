"use strict";
exports.id = 43;
exports.ids = [43];
exports.modules = {

/***/ 1043:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runShow: () => (/* binding */ runShow)
});

// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(4758);
// EXTERNAL MODULE: ./src/commands/fields.ts
var commands_fields = __webpack_require__(9781);
// EXTERNAL MODULE: ./src/metrics/conditions.ts
var conditions = __webpack_require__(587);
// EXTERNAL MODULE: ./src/notes/entries/credit.ts
var credit = __webpack_require__(3013);
// EXTERNAL MODULE: ./src/notes/entries/note-history.ts
var note_history = __webpack_require__(9577);
// EXTERNAL MODULE: ./src/notes/entries/write-kind.ts
var write_kind = __webpack_require__(3232);
// EXTERNAL MODULE: ./src/notes/documents.ts
var documents = __webpack_require__(6271);
// EXTERNAL MODULE: ./src/notes/json-format.ts
var json_format = __webpack_require__(5163);
// EXTERNAL MODULE: ./src/notes/text.ts
var notes_text = __webpack_require__(6502);
// EXTERNAL MODULE: ./src/notes/entries/comment-entries.ts
var comment_entries = __webpack_require__(4566);
// EXTERNAL MODULE: ./src/notes/entries/entries.ts
var entries = __webpack_require__(5882);
// EXTERNAL MODULE: ./src/notes/entries/joining.ts
var joining = __webpack_require__(1774);
// EXTERNAL MODULE: ./src/notes/entries/records.ts
var entries_records = __webpack_require__(1076);
;// CONCATENATED MODULE: ./src/notes/entries/written-records.ts








async function writtenRecords(history) {
    const divide = (0,entries/* divideIntoEntries */.yL)(notes_text/* DEFAULT_SEPARATOR */.W3);
    const ofEntry = new WeakMap();
    const recordsIn = (entries) => [
        ...new Set(entries.flatMap((entry) => ofEntry.get(entry) ?? [])),
    ];
    let order = 0;
    const folded = await history.fold((step, note, parents) => {
        const divided = divide(step, note, parents);
        const isAppend = parents.length === 1 && (0,joining/* linesAfter */.EU)(parents[0]?.note ?? notes_text/* EMPTY */.wg, note ?? notes_text/* EMPTY */.wg);
        const candidates = (isAppend ? divided.placed.slice(-1) : divided.placed).map(({ entry }) => entry);
        for (const entry of candidates)
            if (entry.revives && !ofEntry.has(entry))
                ofEntry.set(entry, recordsIn([entry.revives]));
        const added = candidates.filter((entry) => !ofEntry.has(entry));
        const [first] = added;
        if (!first)
            return divided;
        const records = added.flatMap(({ text }) => recordsOfWrite(text, step));
        const standing = new Set(isAppend ? [] : (0,entries/* standingEntries */.tb)(divided));
        const reworked = isAppend ||
            !keepsEarlierText(step, { before: parents[0]?.note ?? notes_text/* EMPTY */.wg, after: note ?? notes_text/* EMPTY */.wg })
            ? []
            : parents.flatMap(entries/* standingEntries */.tb).filter((entry) => !standing.has(entry));
        const before = reworked.flatMap(({ text }) => (0,entries_records.recordsOf)(text).flat());
        const newRecords = changedRecords(records, before, step).map((changed) => ({
            ...changed,
            step,
            order: order++,
        }));
        for (const entry of added)
            ofEntry.set(entry, []);
        ofEntry.set(first, [...stillIn(records.flat(), recordsIn(reworked)), ...newRecords]);
        return divided;
    });
    return new Map([...folded].map(([object, [divided]]) => [
        object,
        recordsIn(divided ? (0,entries/* standingEntries */.tb)(divided) : []).sort((a, b) => a.order - b.order),
    ]));
}
function recordsOfWrite(text, { write }) {
    const isComment = write !== undefined && (0,credit/* isByCommenter */.MS)(write.commit);
    const entries = isComment ? (0,comment_entries/* entriesAdded */.TK)({ before: notes_text/* EMPTY */.wg, after: text }, notes_text/* DEFAULT_SEPARATOR */.W3) : [];
    const records = (0,entries_records.recordsOf)(text, entries.map((entry) => entry.text));
    return records.length > 0 ? records : [[]];
}
function keepsEarlierText({ write }, edit) {
    const kind = write?.kind;
    if (kind === 'replace')
        return false;
    if (kind === 'merge' || kind === 'edit' || kind === 'undo' || kind === 'remove')
        return true;
    return (0,documents/* structureOf */.pH)(edit.after) instanceof Map || (0,entries/* sortsLinesIn */.wI)(edit);
}
function keyOf({ name, value }) {
    return `${name}\0${(0,json_format/* compactJson */.Ar)(value)}`;
}
function changedRecords(records, before, { write }) {
    if (before.length === 0)
        return records.map((record) => ({ fields: record, record }));
    const [old, now] = [new Set(before.map(keyOf)), new Set(records.flat().map(keyOf))];
    const overwritten = new Set(before
        .filter((field) => !(field.value instanceof Map) && !(0,entries_records.isCredit)(field) && !now.has(keyOf(field)))
        .map(({ name }) => name));
    const together = write && (0,credit/* isByCommenter */.MS)(write.commit) ? [records.flat()] : records;
    return together.flatMap((record) => {
        const fields = record.filter((field) => !old.has(keyOf(field)));
        const rewritten = new Set(fields.filter(({ name }) => overwritten.has(name)).map(parentOf));
        const isRepeated = (field) => rewritten.has(parentOf(field)) && !(0,entries_records.isCredit)(field) && !(field.value instanceof Map);
        const belongs = record.filter((field) => !old.has(keyOf(field)) || isRepeated(field));
        return fields.length > 0 ? [{ fields, record: belongs }] : [];
    });
}
function parentOf({ name, source }) {
    return source === 'line' ? '' : name.slice(0, name.lastIndexOf('.') + 1);
}
function stillIn(fields, earlier) {
    const present = new Set(fields.map(keyOf));
    const stands = (field) => present.has(keyOf(field));
    return earlier
        .map((written) => ({
        ...written,
        fields: written.fields.filter(stands),
        record: written.record.filter((field) => stands(field) || (0,entries_records.isCredit)(field)),
    }))
        .filter((written) => written.fields.length > 0);
}
function withoutOvertaken(records) {
    const comments = records.map(({ record }) => {
        const value = record.findLast(entries_records.isCredit)?.value;
        return typeof value === 'string' ? (0,credit/* parseCredit */.tK)(value)?.comment : undefined;
    });
    const lastIds = new Map();
    for (const comment of comments)
        if (comment)
            lastIds.set(comment.series, Math.max(comment.id, lastIds.get(comment.series) ?? 0));
    return records.filter((_, index) => {
        const comment = comments[index];
        return !comment || comment.id === lastIds.get(comment.series);
    });
}
function newestOf(oldestFirst) {
    const passed = new Set();
    const newest = [];
    for (const written of withoutOvertaken(oldestFirst).toReversed()) {
        if (passed.has(written.step))
            continue;
        newest.push(written);
        const steps = [written.step];
        for (const step of steps) {
            if (passed.has(step))
                continue;
            passed.add(step);
            steps.push(...step.parents);
        }
    }
    return newest;
}

// EXTERNAL MODULE: ./src/store/authoring.ts
var authoring = __webpack_require__(6960);
// EXTERNAL MODULE: ./src/commands/read.ts
var commands_read = __webpack_require__(5348);
;// CONCATENATED MODULE: ./src/commands/gate.ts









function parseGate(texts) {
    const checks = (0,conditions.parseConditions)(texts);
    if (checks.length > 0)
        return checks;
    throw new errors/* NotesError */.uG('bad-input', 'The checks hold only comments, so they would always pass. Write one, such as "QA == passed".');
}
async function judgeGate(store, request) {
    const { ref, tip, objects, checks, where } = request;
    const annotated = (await (0,commands_read/* findNotesAt */.y5)(store, new Map([[ref, tip]]), objects)).map(({ object }) => object);
    const recordsOf = tip !== undefined && annotated.length > 0
        ? await writtenRecords(await note_history/* NoteHistory */.P.read(store, [tip], annotated))
        : new Map();
    return objects.flatMap((object) => checks.map((check) => {
        const records = recordsOf.get(object);
        return {
            object,
            check,
            ...(records ? judge(check, records, where) : { finding: 'no-note', values: [] }),
        };
    }));
}
function judge(check, all, where) {
    const isGlob = check.name.includes('*');
    const matched = all.flatMap(({ fields }) => fields.filter((field) => check.isAbout(field) && (!isGlob || (0,conditions/* plainValueOf */.X)(field) !== undefined)));
    if (matched.length === 0)
        return { finding: 'no-field', values: [] };
    const tests = isGlob
        ? [...new Set(matched.map(({ name }) => name))].map(conditions/* fieldMatcher */.V)
        : [check.isAbout];
    const verdicts = tests.map((isAbout) => judgeField(check, isAbout, all, where));
    const failed = verdicts.find(({ finding }) => finding === 'fails');
    const open = verdicts.find(({ finding }) => finding !== 'holds');
    return failed ?? open ?? { finding: 'holds', values: verdicts.flatMap(({ values }) => values) };
}
function judgeField(check, isAbout, all, where) {
    const fieldsIn = ({ fields }) => {
        const matching = fields.filter(isAbout);
        return matching[0]?.source === 'line' ? matching.slice(-1) : matching;
    };
    const verdictOn = (finding, records) => ({
        finding,
        values: [
            ...new Set(records.flatMap((written) => fieldsIn(written).slice(0, 1).map(commands_fields/* fieldText */.g))),
        ],
    });
    const withField = all.filter((written) => fieldsIn(written).length > 0);
    const counted = withField.filter(({ record }) => where?.keeps(record) ?? true);
    const uncopied = counted.filter(({ step }) => step.write?.kind !== 'copy');
    if (uncopied.length === 0) {
        const carried = withField.filter(({ step }) => step.write?.kind === 'copy').slice(-1);
        if (carried.length === 0)
            return verdictOn('not-counted', withField.slice(-1));
        return verdictOn(carried[0]?.fields[0]?.source === 'line' ? 'carried' : 'carried-json', carried);
    }
    const newest = newestOf(uncopied);
    const { values } = verdictOn('holds', newest);
    if (new Set(values.map((value) => value.toLowerCase())).size > 1)
        return { finding: 'merged', values };
    if (!newest.every((written) => check.isMetBy(fieldsIn(written))))
        return { finding: 'fails', values };
    return { finding: newest.some(isPlainWrite) ? 'holds' : 'unknown-origin', values };
}
function isPlainWrite({ step: { write } }) {
    if (!write)
        return false;
    if (write.kind === 'unknown')
        return (0,credit/* isByCommenter */.MS)(write.commit) || (0,authoring/* changeIdOf */.r3)(write.commit) === undefined;
    return (0,write_kind/* writesOwnText */.M$)(write.kind);
}

// EXTERNAL MODULE: ./src/notes/entries/writes.ts
var entries_writes = __webpack_require__(9076);
// EXTERNAL MODULE: ./src/notes/limits.ts
var limits = __webpack_require__(7049);
;// CONCATENATED MODULE: ./src/commands/latest.ts







async function latest(store, { ref, where, history }) {
    const tips = await store.list([ref]);
    const tip = tips.get(ref);
    if (tip === undefined)
        return { notes: [], tips, records: [] };
    let read = [];
    for await (const batch of (0,entries_writes/* commitBatches */.Kc)(store, [tip])) {
        for (const commits of await (0,entries_writes/* splitBeforeLargeWrites */.Fj)(store, batch)) {
            read = read.concat(commits);
            const byObject = await newestMatch(store, { tip, read, commits }, where);
            const object = await lastAmong([...byObject.keys()], history);
            if (object === undefined)
                continue;
            const notes = await (0,commands_read/* withContents */.xT)(store, await (0,commands_read/* findNotesAt */.y5)(store, tips, [object]));
            return { notes, tips, records: byObject.get(object)?.map(({ record }) => record) ?? [] };
        }
    }
    const seen = new Set(read.map(({ id }) => id));
    if (read.every(({ parents }) => parents.every((parent) => seen.has(parent))))
        return { notes: [], tips, records: [] };
    throw new errors/* NotesError */.uG('too-large', read.length === limits/* MAX_WRITES_READ */.VV
        ? `None of the last ${limits/* MAX_WRITES_READ */.VV.toLocaleString('en')} commits of ${ref} has a matching write, and "latest" looks no further. Keep these records in a ref of their own.`
        : `No matching write was found in ${ref}, whose history is cut in this clone. Fetch all of it, or use "gnotes --remote".`);
}
async function newestMatch(store, { tip, read, commits }, where) {
    const writes = await (0,entries_writes/* writesOf */.AP)(store, commits.filter((commit) => (0,write_kind/* writesOwnText */.M$)((0,write_kind/* kindOf */.I)(commit))));
    const objects = [...new Set(writes.flatMap(({ changes }) => changes.map(({ object }) => object)))];
    if (objects.length === 0)
        return new Map();
    const noteHistory = await note_history/* NoteHistory */.P.of(store, [tip], objects, await (0,entries_writes/* writesOf */.AP)(store, read, objects));
    const recordsOf = await writtenRecords(noteHistory);
    for (const { commit, changes } of writes) {
        const isMatch = ({ step, record }) => step.write?.commit.id === commit.id && (where?.keeps(record) ?? true);
        const matches = changes
            .map(({ object }) => [
            object,
            recordsOf.get(object)?.filter(isMatch) ?? [],
        ])
            .filter(([, records]) => records.length > 0);
        if (matches.length > 0)
            return new Map(matches);
    }
    return new Map();
}
async function lastAmong(objects, history) {
    if (objects.length < 2)
        return objects[0];
    const commits = await history().load(objects);
    const parents = new Set(commits.flatMap((commit) => commit.parents));
    const ends = commits
        .filter(({ id }) => !parents.has(id))
        .sort((a, b) => b.committer.time - a.committer.time);
    return ends[0]?.id ?? objects[0];
}

// EXTERNAL MODULE: ./src/commands/look-up.ts
var look_up = __webpack_require__(6813);
// EXTERNAL MODULE: ./src/commands/metrics/placement.ts
var placement = __webpack_require__(1459);
// EXTERNAL MODULE: ./src/commands/show.ts
var show = __webpack_require__(5765);
;// CONCATENATED MODULE: ./src/commands/metrics/show-measured.ts


async function showMeasured(store, { ref, builds, history }) {
    const holders = new Set();
    for (const build of builds)
        for (const id of await (0,placement/* holdersOfBuild */.Vx)(build, history))
            holders.add(id);
    const { notes } = await (0,show/* show */.W)(store, { ref, objects: [...holders] });
    const [first, ...others] = notes.map(({ content }) => content);
    return first && { object: builds[0].shownCommit, ref, content: (0,placement/* joinedNumbers */.ow)([first, ...others]) };
}

// EXTERNAL MODULE: ./src/commands/where.ts
var commands_where = __webpack_require__(8545);
// EXTERNAL MODULE: ./src/github/event.ts
var github_event = __webpack_require__(5015);
// EXTERNAL MODULE: ./src/render/counts.ts
var counts = __webpack_require__(4626);
// EXTERNAL MODULE: ./src/action/builds.ts + 1 modules
var action_builds = __webpack_require__(8321);
;// CONCATENATED MODULE: ./src/render/gate.ts


const UNANSWERED = [
    'no-note',
    'no-field',
    'not-counted',
    'carried',
    'carried-json',
];
const WRITE_AGAIN = 'Write the value again for this commit with the default strategy, as a write that changes nothing does not count.';
function gateState(judgements) {
    const unmet = judgements.filter(({ finding }) => finding !== 'holds');
    if (unmet.length === 0)
        return 'success';
    return unmet.every(({ finding }) => UNANSWERED.includes(finding)) ? 'pending' : 'failure';
}
function gateHeadline(judgements) {
    const unmet = judgements.filter(({ finding }) => finding !== 'holds').length;
    return unmet === 0
        ? `The gate is open: ${(0,counts/* counted */.h)(judgements.length, 'check')} passed.`
        : `The gate is closed: ${unmet} of ${(0,counts/* counted */.h)(judgements.length, 'check')} failed.`;
}
function gateLine(judgements) {
    const unmet = judgements.filter(({ finding }) => finding !== 'holds');
    if (unmet.length === 0)
        return judgements.map(({ check }) => check.text).join(' · ');
    return unmet.map((one) => `${one.check.text}: ${causeOf(one)}`).join(' · ');
}
function describeJudgement(judgement, ref) {
    const { object, check, finding } = judgement;
    const verdict = finding === 'holds' ? 'holds' : 'fails';
    return [
        `The check ${(0,errors/* quoted */.TL)(check.text)} ${verdict} on ${object} in ${ref}: ${causeOf(judgement)}.`,
        ...remedyFor(judgement, ref),
    ].join(' ');
}
function causeOf({ finding, values, check }) {
    const value = values.map(errors/* quoted */.TL).join(' and ');
    switch (finding) {
        case 'holds':
        case 'fails':
            return `the newest value is ${value}`;
        case 'no-note':
            return 'there is no note';
        case 'no-field':
            return `the note has no field ${(0,errors/* quoted */.TL)(check.name)}`;
        case 'not-counted':
            return `${value} stands only in an entry that "where" does not count`;
        case 'carried':
        case 'carried-json':
            return `${value} was carried or copied from another commit`;
        case 'merged':
            return `a merge has set ${value} side by side, and neither is the newest`;
        case 'unknown-origin':
            return `the history does not show that ${value} was written for this commit`;
    }
}
function remedyFor({ finding }, ref) {
    if (finding === 'carried' || finding === 'merged' || finding === 'unknown-origin')
        return [WRITE_AGAIN];
    if (finding !== 'carried-json')
        return [];
    return [
        `Writing the same JSON value again changes nothing, so stop carrying ${ref}: take it out of the "ref" of carry, ` +
            'and of notes.rewriteRef. Then remove the note on this commit, and write the value again.',
    ];
}

// EXTERNAL MODULE: ./src/action/log.ts
var action_log = __webpack_require__(8592);
// EXTERNAL MODULE: ./src/github/newest-status.ts
var newest_status = __webpack_require__(6868);
// EXTERNAL MODULE: ./src/notes/ref-names.ts
var ref_names = __webpack_require__(8825);
// EXTERNAL MODULE: ./src/action/look-again.ts
var look_again = __webpack_require__(8562);
// EXTERNAL MODULE: ./src/action/showing/status.ts
var showing_status = __webpack_require__(682);
;// CONCATENATED MODULE: ./src/action/showing/gate-status.ts







const MOST_STATUSES = 20;
async function setGateStatuses(request, first, run) {
    const { inputs, store, api, log } = run;
    const { ref, checks } = request;
    const name = inputs.key ?? [...new Set(checks.map((check) => check.name))].join(', ');
    const context = `notes-gate/${(0,ref_names/* shortNotesRef */.Py)(ref)} (${name})`;
    const commits = [...new Set(first.map(({ object }) => object))];
    let judged = { tip: request.tip, judgements: first };
    const judgeAgain = async () => {
        judged = await (0,look_again/* lookAgain */.I)(run, async () => {
            const tip = (await store.list([ref])).get(ref);
            const isKnown = tip === undefined || tip === judged.tip || (await store.history.contains(judged.tip, tip));
            return isKnown ? judged : { tip, judgements: await judgeGate(store, { ...request, tip }) };
        });
    };
    const statusOf = (sha) => {
        const ofCommit = judged.judgements.filter(({ object }) => object === sha);
        return (0,showing_status/* statusOfRun */.f)({ sha, context, state: gateState(ofCommit), description: gateLine(ofCommit) }, run);
    };
    const sent = new Map();
    const isOutdated = (sha) => JSON.stringify(sent.get(sha)) !== JSON.stringify(statusOf(sha));
    const shown = commits.slice(0, MOST_STATUSES);
    try {
        for (let due = shown; due.length > 0; due = shown.filter(isOutdated)) {
            for (const sha of due) {
                const status = await (0,newest_status/* setCurrentStatus */.M)(api, async ({ isRetry }) => {
                    if (isRetry)
                        await judgeAgain();
                    return statusOf(sha);
                });
                sent.set(sha, status);
            }
            await judgeAgain();
        }
    }
    catch (error) {
        const outcome = sent.size > 0 ? "The gate's status may not be the newest." : 'No status was set.';
        log.warn(`${outcome} ${(0,errors/* messageOf */.bD)(error)}`);
    }
    if (commits.length > shown.length)
        log.warn(`Only the first ${MOST_STATUSES} of ${commits.length} commits have got the gate's status.`);
    return judged.judgements;
}

;// CONCATENATED MODULE: ./src/action/gate.ts




async function withGate(read, request, run) {
    const { inputs, store, log } = run;
    const first = await judgeGate(store, request);
    const judgements = inputs.status && !inputs.dryRun ? await setGateStatuses(request, first, run) : first;
    const passed = judgements.length > 0 && gateState(judgements) === 'success';
    const lines = judgements.map((judgement) => describeJudgement(judgement, request.ref));
    const problems = judgements.length > 0
        ? lines.filter((_, index) => judgements[index]?.finding !== 'holds')
        : [read.headline];
    const annotations = problems.slice(0, action_log/* MOST_ANNOTATIONS */.j);
    if (inputs.onFailedCheck === 'warn')
        annotations.forEach(log.warn);
    return {
        ...read,
        headline: judgements.length > 0
            ? gateHeadline(judgements)
            : 'The gate is closed: there is no commit to judge.',
        details: [...lines, read.headline, ...(read.details ?? [])],
        passed,
        failures: [...(read.failures ?? []), ...(inputs.onFailedCheck === 'fail' ? annotations : [])],
    };
}

// EXTERNAL MODULE: ./src/action/step-result.ts
var step_result = __webpack_require__(1102);
;// CONCATENATED MODULE: ./src/action/show-command.ts















const MAX_SUBJECTS = 1000;
const MAX_BYTES_FOR_FIELDS = 1_500_000;
async function runShow(run) {
    const { inputs, targets, revisions } = run;
    const ref = targets.ref();
    const where = await (0,commands_where/* noteFilter */.z)(inputs.where);
    const checks = inputs.checks.length > 0 ? parseGate(inputs.checks) : undefined;
    const reading = await (inputs.latest ? readLatest(ref, where, run) : readObjects(ref, where, run));
    const { notes, tips, objects } = reading;
    const annotated = notes.slice(0, MAX_SUBJECTS).map(({ object }) => object);
    const headline = notes.length > 0 ? describeFind(notes, ref) : await describeMiss(reading, ref, where, run);
    const result = {
        headline,
        objects,
        refs: [ref],
        commit: tips.get(ref),
        notes,
        subjects: (0,step_result/* subjectsOf */.Z)(await revisions.objects.commitsAtHand(annotated)),
        ...(await fieldsOf(reading, where, headline, run)),
    };
    return checks
        ? withGate(result, { ref, tip: tips.get(ref), objects, checks, where }, run)
        : result;
}
function describeFind(notes, ref) {
    const [first] = notes;
    return first && notes.length === 1
        ? `Found the note on ${first.object} in ${ref}.`
        : `Found ${(0,counts/* counted */.h)(notes.length, 'note')} in ${ref}.`;
}
async function readLatest(ref, where, { store, revisions }) {
    const found = await latest(store, { ref, where, history: () => revisions.history });
    return {
        ...found,
        objects: found.notes.map(({ object }) => object),
        asked: undefined,
        searched: 'any commit',
    };
}
async function readObjects(ref, where, run) {
    const { inputs, store, revisions } = run;
    let objects = await objectsToShow(ref, run);
    if (inputs.field !== undefined && objects.length > 1) {
        throw new errors/* NotesError */.uG('bad-input', `The input "object" names ${objects.length} objects, and "field" reads one value. Name one, or read the output "notes".`);
    }
    const walk = inputs.walk > 0 ? { generations: inputs.walk, history: revisions.history } : undefined;
    if (walk) {
        if (objects.length > 1)
            await revisions.objects.commitsAtHand(objects);
        const commits = [];
        for (const object of objects)
            commits.push(await revisions.resolveCommit(object));
        objects = commits;
    }
    const { notes: onObjects, tips } = await (0,show/* show */.W)(store, { ref, objects, walk, where });
    const measured = await measuredInRun(ref, tips.get(ref), objects, run);
    const notes = measured && (where?.matches(measured) ?? true) ? [measured] : onObjects;
    const asked = objects.length === 1 ? objects[0] : undefined;
    return {
        notes,
        tips,
        asked,
        objects: walk ? notes.map(({ object }) => object) : objects,
        searched: `${asked ?? (0,counts/* counted */.h)(objects.length, 'object')}${walk ? ` or ${(0,counts/* counted */.h)(inputs.walk, 'ancestor')}` : ''}`,
    };
}
async function describeMiss({ tips, asked, searched }, ref, where, { inputs, store, revisions }) {
    const peel = async (object) => inputs.objects.length > 0 ? (0,look_up/* commitOfTag */.lz)(object, revisions) : undefined;
    const cause = await (0,look_up/* explainMiss */.gL)(store, { ref, tips, object: asked, where, peel });
    return [`No ${where ? 'matching ' : ''}note on ${searched} in ${ref}.`, cause]
        .filter(Boolean)
        .join(' ');
}
async function fieldsOf({ notes: [note], records: meant }, where, headline, { inputs: { field, ignoreMissing }, store }) {
    if (field === undefined && note && note.content.length > MAX_BYTES_FOR_FIELDS)
        return { fields: 'too-large' };
    const records = meant ?? (note ? await (0,look_up/* keptRecords */.hA)(store, note, where) : []);
    const fields = (0,commands_fields.lastValues)(records);
    if (field === undefined)
        return { fields };
    const value = (0,commands_fields.lastValueOf)(field, records);
    if (value !== undefined)
        return { fields, value };
    const searched = meant
        ? 'The newest matching entry'
        : `${where ? 'What matches in the' : 'The'} note`;
    const problem = note
        ? (0,commands_fields/* missingField */.t)(field, records, `${searched} on ${note.object}`)
        : `There is no field ${(0,errors/* quoted */.TL)(field)} to read. ${headline}`;
    return ignoreMissing
        ? { fields, details: [problem] }
        : { fields, failures: [`${problem} Set "ignore-missing" to go on without it.`] };
}
async function objectsToShow(ref, { inputs, targets, store }) {
    const { objects, beforeMerge } = await targets.objectsToRead();
    if (beforeMerge === undefined || inputs.checks.length > 0)
        return objects;
    const [note] = (await (0,commands_read/* findNotes */.JF)(store, [ref], [...objects, beforeMerge])).notes;
    return note ? [note.object] : objects;
}
async function measuredInRun(ref, tip, objects, run) {
    const { event, checkout, store, log } = run;
    const [object, ...others] = objects;
    const mayBeElsewhere = event.kind === 'workflow-run' || ((0,github_event/* pullIn */.F)(event) ?? checkout);
    if (!mayBeElsewhere || tip === undefined || object === undefined || others.length > 0)
        return undefined;
    if (!(await (0,placement/* holdsMeasuredNumbers */.v5)(store, ref, tip)))
        return undefined;
    try {
        const builds = await (0,action_builds/* buildsOfRun */.w)(object, run);
        return await showMeasured(store, { ref, builds, history: run.revisions.history });
    }
    catch (error) {
        if (!(0,errors/* hasCode */.up)(error, 'remote'))
            throw error;
        log.warn(`Only the commit's own note was read, and not that of its test merge. ${error.message}`);
        return undefined;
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