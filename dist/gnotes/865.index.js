"use strict";
exports.id = 865;
exports.ids = [865];
exports.modules = {

/***/ 6865:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runBlame: () => (/* binding */ runBlame)
});

// EXTERNAL MODULE: ./src/notes/objects.ts
var notes_objects = __webpack_require__(117);
// EXTERNAL MODULE: ./src/git/git.ts + 2 modules
var git_git = __webpack_require__(7639);
;// CONCATENATED MODULE: ./src/git/signatures.ts


const VERDICTS = {
    G: 'good',
    U: 'untrusted',
    B: 'bad',
    X: 'expired',
    Y: 'expired',
    R: 'revoked',
    E: 'unchecked',
};
async function checkSignatures(commits, { git, objects }) {
    const contentOf = await (0,notes_objects/* readAll */.yw)(objects, commits, { type: 'commit', generations: 1 });
    const signed = commits.filter((id) => /^gpgsig/m.test(contentOf(id).toString('latin1').split('\n\n', 1).join('')));
    const isSigned = new Set(signed);
    const checks = new Map(commits.map((id) => [
        id,
        { verdict: isSigned.has(id) ? 'unchecked' : 'unsigned', signer: undefined },
    ]));
    if (signed.length === 0)
        return checks;
    const { stdout } = await git.run(['log', '--no-walk', '--stdin', '--no-show-signature', '--format=%H %G? %GS'], (0,git_git/* asLines */.Ih)(signed));
    for (const [, id = '', letter, signer] of stdout.toString().matchAll(/^(\w+) ([GUBXYRE]) (.*)/gm))
        checks.set(id, {
            verdict: VERDICTS[letter],
            signer: signer || undefined,
        });
    return checks;
}

// EXTERNAL MODULE: ./src/base/group-by.ts
var group_by = __webpack_require__(9338);
// EXTERNAL MODULE: ./src/notes/text.ts + 1 modules
var notes_text = __webpack_require__(3267);
// EXTERNAL MODULE: ./src/notes/entries/entries.ts
var entries = __webpack_require__(5882);
// EXTERNAL MODULE: ./src/notes/entries/joining.ts
var joining = __webpack_require__(1774);
;// CONCATENATED MODULE: ./src/notes/entries/line-origins.ts




function linesWithOrigins({ divided, origins }) {
    const runs = [];
    for (let run = origins; run; run = run.above)
        runs.push(run.last);
    return { lines: linesOf(divided.note ?? notes_text/* EMPTY */.wg), origins: runs.reverse().flat() };
}
function traceLines() {
    const divide = (0,entries/* divideIntoEntries */.yL)(notes_text/* DEFAULT_SEPARATOR */.W3);
    const originsOf = new WeakMap();
    return (step, note, parents) => {
        const commit = step.write?.commit.id ?? '';
        const divided = divide(step, note, parents.map((parent) => parent.divided));
        const [before] = parents;
        const appended = before?.divided.note && note && parents.length === 1 && (0,joining/* linesAfter */.EU)(before.divided.note, note);
        if (appended) {
            const entry = divided.placed.at(-1)?.entry;
            if (entry && !originsOf.has(entry))
                originsOf.set(entry, linesOf(entry.text).map(() => commit));
            const last = linesOf(appended).map(() => commit);
            return { divided, origins: { above: before.origins, last } };
        }
        const origins = [...versionOf(commit, note ?? notes_text/* EMPTY */.wg, parents.map(linesWithOrigins)).origins];
        let at = 0;
        for (const { entry, gap } of divided.placed) {
            at += linesOf(gap).length;
            const count = linesOf(entry.text).length;
            const known = originsOf.get(entry) ?? origins.slice(at, at + count);
            originsOf.set(entry, known);
            for (const origin of known)
                origins[at++] = origin;
        }
        return { divided, origins: { last: origins } };
    };
}
function linesOf(text) {
    return text.length === 0 ? [] : text.toString().replace(/\n$/, '').split('\n');
}
function versionOf(commit, note, parents) {
    const lines = linesOf(note);
    const keyOf = /^\s*[{[]\s*$/.test(lines[0] ?? '')
        ? (line = '') => line.replace(/,$/, '')
        : (line = '') => line;
    const origins = lines.map(() => undefined);
    for (const parent of parents) {
        const unmatched = [...lines.keys()].filter((index) => origins[index] === undefined);
        const matches = matchLines(unmatched.map((index) => keyOf(lines[index])), parent.lines.map((line) => keyOf(line)));
        unmatched.forEach((index, at) => (origins[index] = parent.origins[matches[at] ?? -1]));
    }
    return { lines, origins: origins.map((origin) => origin ?? commit) };
}
function matchLines(lines, old) {
    const shortest = Math.min(lines.length, old.length);
    let [start, end] = [0, 0];
    while (start < shortest && lines[start] === old[start])
        start++;
    while (start + end < shortest && lines.at(-1 - end) === old.at(-1 - end))
        end++;
    const between = [...old.keys()].slice(start, old.length - end);
    const unused = (0,group_by/* groupBy */.$)(between.reverse(), (index) => old[index]);
    return lines.map((line, index) => {
        if (index < start)
            return index;
        return index >= lines.length - end ? index - lines.length + old.length : unused.get(line)?.pop();
    });
}

// EXTERNAL MODULE: ./src/notes/entries/note-history.ts
var note_history = __webpack_require__(9577);
// EXTERNAL MODULE: ./src/notes/entries/writes.ts
var writes = __webpack_require__(9076);
// EXTERNAL MODULE: ./src/commands/read.ts
var read = __webpack_require__(5348);
;// CONCATENATED MODULE: ./src/commands/blame.ts





const DEEPEST_FANOUT = 4;
async function blame(store, ref, object) {
    const { history, repository } = store;
    const tip = (await store.list([ref])).get(ref);
    if (tip === undefined || (await (0,read/* findNotesAt */.y5)(store, new Map([[ref, tip]]), [object])).length === 0)
        return undefined;
    const noteHistory = await wholeHistory(store, tip, object);
    const [last] = (await noteHistory.fold(traceLines())).get(object) ?? [];
    const { lines, origins } = last ? linesWithOrigins(last) : { lines: [], origins: [] };
    const commits = new Map((await history.load([...new Set(origins)])).map((commit) => [commit.id, commit]));
    const signatures = await checkSignatures([...commits.keys()], repository);
    const parents = [...new Set([...commits.values()].flatMap((commit) => commit.parents))];
    return {
        lines: origins.map((id, index) => ({
            text: lines[index] ?? '',
            commit: commits.get(id),
            signature: signatures.get(id),
        })),
        isCut: (await history.load(parents)).length < parents.length,
    };
}
async function wholeHistory(store, tip, object) {
    const parentsOf = await commitsChanging(object, tip, store.repository.git);
    const commits = (await store.history.load([...parentsOf.keys()])).map((commit) => ({
        ...commit,
        parents: parentsOf.get(commit.id) ?? [],
    }));
    const newest = commits.slice(0, 1).map(({ id }) => id);
    return note_history/* NoteHistory */.P.of(store, newest, [object], await (0,writes/* writesOf */.AP)(store, commits, [object]));
}
async function commitsChanging(object, tip, git) {
    const paths = Array.from({ length: DEEPEST_FANOUT + 1 }, (_, depth) => {
        return `:(top)${object.slice(0, 2 * depth).replace(/../g, '$&/')}${object.slice(2 * depth)}`;
    });
    const plain = git.with({ env: { GIT_LITERAL_PATHSPECS: undefined } });
    const lines = await plain.lines(['rev-list', '--parents', '--topo-order', tip, '--', ...paths]);
    return new Map(lines.map((line) => line.split(' ')).map(([id = '', ...parents]) => [id, parents]));
}

// EXTERNAL MODULE: ./src/notes/commit-format.ts
var commit_format = __webpack_require__(5282);
;// CONCATENATED MODULE: ./src/render/blame.ts

const ID_DIGITS = 8;
function blameText(lines) {
    const rows = lines.map(({ commit: { id, author }, signature: { verdict, signer } }) => [
        id.slice(0, ID_DIGITS),
        author.name,
        isoDate(author).slice(0, 16).replace('T', ' '),
        signer === undefined ? verdict : `${verdict}: ${signer}`,
    ].map(withoutControlCharacters));
    const widths = (rows[0] ?? []).map((_, column) => rows.reduce((most, row) => Math.max(most, row[column]?.length ?? 0), 0));
    return rows.map((row, index) => {
        const cells = row.map((cell, column) => cell.padEnd(widths[column] ?? 0));
        return `${cells.join('  ')} | ${withoutControlCharacters(lines[index]?.text.replace(/\r$/, '') ?? '')}`.trimEnd();
    });
}
function blameJson(lines) {
    return JSON.stringify(lines.map(({ text, commit: { id, author }, signature }, index) => ({
        line: index + 1,
        text,
        commit: id,
        author: author.name,
        email: author.email,
        date: isoDate(author),
        signature: signature.verdict,
        signer: signature.signer ?? null,
    })));
}
function isoDate(signature) {
    const { zone } = signature;
    const date = (0,commit_format/* wallClock */.Xb)(signature);
    return Number.isNaN(date.getTime())
        ? ''
        : `${date.toISOString().slice(0, 19)}${zone.slice(0, 3)}:${zone.slice(3)}`;
}
function withoutControlCharacters(text) {
    return text.replace(/(?!\t)[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, '\uFFFD');
}

// EXTERNAL MODULE: ./src/cli/no-notes-hints.ts
var no_notes_hints = __webpack_require__(2108);
// EXTERNAL MODULE: ./src/cli/terminal.ts
var terminal = __webpack_require__(1028);
;// CONCATENATED MODULE: ./src/cli/subcommands/blame/run.ts




async function runBlame(args, context) {
    args.allowOperands(1);
    if (!context.isLocal)
        throw (0,terminal/* fatal */.h2)('blame reads the whole history of the notes. Run "gnotes fetch" in a clone, and leave out --remote.');
    const object = await context.resolve(args.operands[0]);
    await context.store('blame');
    const blamed = await blame(context.local(), context.ref, object);
    if (args.flag('json'))
        (0,terminal/* print */.yy)(blameJson(blamed?.lines ?? []));
    else
        (0,terminal/* printAll */.ry)(blameText(blamed?.lines ?? []));
    if (!blamed)
        throw await (0,no_notes_hints/* noNoteWithHints */.y_)(object, context);
    if (blamed.isCut)
        (0,terminal/* warn */.R8)(`the history of ${context.ref} is shallow, so its first commit here stands for all before it. Run "git fetch --unshallow origin ${context.ref}".`);
}


/***/ })

};
;