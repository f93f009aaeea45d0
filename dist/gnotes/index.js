#!/usr/bin/env node
/******/ (() => { // webpackBootstrap
/******/ 	"use strict";
/******/ 	var __webpack_modules__ = ({

/***/ 9113:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  KU: () => (/* binding */ DEFAULT_TIMEOUT_SECONDS),
  B2: () => (/* binding */ Deadline),
  id: () => (/* binding */ NewTokenGrace),
  fu: () => (/* binding */ backOff)
});

// UNUSED EXPORTS: SECONDS_AFTER_WRITE, within

;// CONCATENATED MODULE: external "node:events"
const external_node_events_namespaceObject = require("node:events");
;// CONCATENATED MODULE: external "node:timers/promises"
const promises_namespaceObject = require("node:timers/promises");
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __nccwpck_require__(4758);
;// CONCATENATED MODULE: ./src/base/clock.ts



const SECONDS_AFTER_WRITE = 120;
const DEFAULT_TIMEOUT_SECONDS = 300;
const LONGEST_TIMER = 2 ** 31 - 1;
const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];
class Deadline {
    seconds;
    controller = new AbortController();
    signal = this.controller.signal;
    startedAt = Date.now();
    stoppedBy;
    end = 0;
    timer;
    constructor(seconds) {
        this.seconds = seconds;
        (0,external_node_events_namespaceObject.setMaxListeners)(0, this.signal);
        this.start();
        for (const name of STOP_SIGNALS)
            process.once(name, this.interrupt);
    }
    async suspendedFor(person) {
        clearTimeout(this.timer);
        try {
            return await person();
        }
        finally {
            this.start();
        }
    }
    now() {
        return Date.now();
    }
    remaining() {
        return this.signal.aborted ? 0 : this.end - Date.now();
    }
    async sleep(milliseconds) {
        await (0,promises_namespaceObject.setTimeout)(milliseconds, undefined, { signal: this.signal }).catch(() => undefined);
        this.signal.throwIfAborted();
    }
    random() {
        return Math.random();
    }
    after(milliseconds, fire) {
        const timer = setTimeout(fire, milliseconds).unref();
        return () => {
            clearTimeout(timer);
        };
    }
    windDown() {
        if (this.remaining() <= SECONDS_AFTER_WRITE * 1000)
            return;
        clearTimeout(this.timer);
        this.endIn(SECONDS_AFTER_WRITE, `Gave up ${SECONDS_AFTER_WRITE} s after the write.`);
    }
    dispose() {
        clearTimeout(this.timer);
        for (const name of STOP_SIGNALS)
            process.off(name, this.interrupt);
        this.controller.abort(new errors/* NotesError */.uG('interrupted', 'The run has ended.'));
    }
    start() {
        const advice = 'Raise "timeout" if the server is only slow or busy.';
        this.endIn(this.seconds, `Timed out after ${this.seconds} s. ${advice}`);
    }
    endIn(seconds, message) {
        const milliseconds = Math.min(seconds * 1000, LONGEST_TIMER);
        this.end = Date.now() + milliseconds;
        this.timer = setTimeout(() => {
            this.controller.abort(new errors/* NotesError */.uG('timeout', message));
        }, milliseconds);
    }
    interrupt = (name) => {
        this.stoppedBy = name;
        this.controller.abort(new errors/* NotesError */.uG('interrupted', `Stopped by ${name}.`));
    };
}
function within(clock, milliseconds, work) {
    return new Promise((resolve, reject) => {
        const cancel = clock.after(milliseconds, () => {
            resolve(undefined);
        });
        void work.then(resolve, reject).finally(cancel);
    });
}
function backOff(clock, failures) {
    const ceiling = Math.min(200 * 2 ** failures, 15_000, Math.max(clock.remaining() / 3, 200));
    return clock.sleep(ceiling * (0.5 + clock.random() / 2));
}
class NewTokenGrace {
    clock;
    end;
    waits = 0;
    constructor(clock) {
        this.clock = clock;
    }
    static covers(httpStatus) {
        return httpStatus === 401 || httpStatus === 403 || httpStatus === 404;
    }
    async wait() {
        const { clock } = this;
        this.end ??= clock.now() + 10_000;
        if (clock.now() >= this.end || clock.remaining() < 1500)
            return false;
        await backOff(clock, Math.min(++this.waits, 4));
        return true;
    }
}


/***/ }),

/***/ 2708:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ toUtf8),
/* harmony export */   S: () => (/* binding */ checkEncoding)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4758);

const BYTE_ORDER_MARKS = [
    ['efbbbf', 'utf-8'],
    ['fffe0000', 'utf-32'],
    ['0000feff', 'utf-32'],
    ['fffe', 'utf-16le'],
    ['feff', 'utf-16be'],
];
function toUtf8(bytes, { name, encoding = 'utf-8', remedy = 'Save it as UTF-8.' }) {
    const start = bytes.toString('hex', 0, 4);
    const [mark = '', marked] = BYTE_ORDER_MARKS.find(([bom]) => start.startsWith(bom)) ?? [];
    if (marked === 'utf-32')
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .NotesError */ .uG('bad-input', `${name} is UTF-32. Save it as UTF-8.`);
    const body = bytes.subarray(mark.length / 2);
    const decoder = decoderFor(marked ?? encoding);
    if (decoder.encoding === 'utf-8')
        return body;
    try {
        return Buffer.from(decoder.decode(body, { stream: true }) + decoder.decode());
    }
    catch {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .NotesError */ .uG('bad-input', `${name} is not valid ${decoder.encoding}. ${remedy}`);
    }
}
function checkEncoding(encoding = 'utf-8') {
    return decoderFor(encoding).encoding;
}
function decoderFor(encoding) {
    const label = encoding
        .replace(/^utf[-_]?(8|16)[-_]?(le|be)?$/i, 'utf-$1$2')
        .replace(/^latin[-_]/i, 'latin');
    try {
        return new TextDecoder(label, { fatal: true });
    }
    catch {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .NotesError */ .uG('bad-input', `The "encoding" ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(encoding)} is unknown. Give a name such as utf-8, utf-16le, windows-1252 or shift_jis.`);
    }
}


/***/ }),

/***/ 4758:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   TL: () => (/* binding */ quoted),
/* harmony export */   bD: () => (/* binding */ messageOf),
/* harmony export */   uG: () => (/* binding */ NotesError),
/* harmony export */   up: () => (/* binding */ hasCode),
/* harmony export */   xK: () => (/* binding */ withRemark)
/* harmony export */ });
class NotesError extends Error {
    code;
    constructor(code, message) {
        super(message);
        this.code = code;
    }
}
function hasCode(error, ...codes) {
    return error instanceof NotesError && codes.includes(error.code);
}
function withRemark(error, remark) {
    const code = error instanceof NotesError ? error.code : 'remote';
    return new NotesError(code, `${messageOf(error)}\n${remark}`);
}
function messageOf(error) {
    const hasMessage = typeof error === 'object' && error !== null && 'message' in error;
    return String(hasMessage ? error.message : error);
}
function quoted(value) {
    return JSON.stringify(value.length > 200 ? `${value.slice(0, 200)}…` : value);
}


/***/ }),

/***/ 6774:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $O: () => (/* binding */ prepareOutputFile),
/* harmony export */   O$: () => (/* binding */ unreadable),
/* harmony export */   lY: () => (/* binding */ findFiles),
/* harmony export */   oR: () => (/* binding */ joined),
/* harmony export */   xo: () => (/* binding */ matchFiles)
/* harmony export */ });
/* unused harmony export splitPattern */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(4758);




const MAX_STARS_IN_NAME = 6;
async function matchFiles(folder, pattern) {
    if (pattern.split(/[/,]/).some((name) => name.split(/\*+/).length - 1 > MAX_STARS_IN_NAME)) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .NotesError */ .uG('bad-input', `The glob ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .quoted */ .TL)(pattern)} has more than ${MAX_STARS_IN_NAME} stars in one name, and could take hours to match. Use fewer.`);
    }
    const { glob } = await __nccwpck_require__.e(/* import() */ 382).then(__nccwpck_require__.bind(__nccwpck_require__, 3382));
    const isFolder = (start) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(folder, start)) && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(folder, start)).isDirectory();
    const { start, rest } = splitPattern(pattern, isFolder);
    const paths = await glob(rest, { cwd: (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(folder, start), dot: true, ignore: ['**/.git/**'] });
    if (paths.length > 0)
        return paths.sort().map((found) => start + found);
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .NotesError */ .uG('bad-input', `No file matches ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .quoted */ .TL)(pattern)} in ${folder}. Check the pattern, and that an earlier step made the files.`);
}
function splitPattern(pattern, isFolder, paths = (node_path__WEBPACK_IMPORTED_MODULE_2___default())) {
    const slashed = pattern.replaceAll(paths.sep, '/');
    let start = paths.parse(slashed).root;
    const parts = slashed.slice(start.length).split('/');
    while (parts.length > 0 && isFolder(`${start}${parts[0] ?? ''}/`))
        start += `${parts.shift() ?? ''}/`;
    return { start, rest: parts.join('/') || '**' };
}
async function findFiles(folder, lines) {
    const paths = [];
    for (const line of lines) {
        const isGlob = /[*?[{(]/.test(line) && !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(folder, line));
        paths.push(isGlob ? await matchFiles(folder, line) : [line]);
    }
    return paths.flat();
}
function unreadable(path, error) {
    if (error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .NotesError */ .uG)
        return error;
    return new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .NotesError */ .uG('bad-input', `Cannot read the file ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .quoted */ .TL)(path)}: ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}. ` +
        'Give the path of a file that an earlier step made, relative to the workspace.');
}
function prepareOutputFile(folder, path) {
    const file = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(folder, path);
    const explain = (error) => error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .NotesError */ .uG
        ? error
        : new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .NotesError */ .uG('bad-input', `Cannot write the output-file ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .quoted */ .TL)(path)}: ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}. Choose another path.`);
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(file), { recursive: true });
        if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(file) && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(file).isDirectory())
            throw new Error('it is a folder');
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.accessSync)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(file) ? file : (0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(file), node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.W_OK);
    }
    catch (error) {
        throw explain(error);
    }
    return (content) => writeWhole(file, content).catch((error) => {
        throw explain(error);
    });
}
async function writeWhole(file, content) {
    const beside = `${file}.${process.pid}.tmp`;
    const isPlain = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(file, { throwIfNoEntry: false })?.isFile() ?? true;
    const handle = isPlain ? await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.open)(beside, 'w').catch(() => undefined) : undefined;
    if (!handle)
        return (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.writeFile)(file, joined(content));
    try {
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.writeFile)(handle, joined(content)).finally(() => handle.close());
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.rename)(beside, file);
    }
    finally {
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.rm)(beside, { force: true });
    }
}
async function* joined(content) {
    let [pieces, size] = [[], 0];
    for await (const chunk of content) {
        const piece = typeof chunk === 'string' ? Buffer.from(chunk) : chunk;
        pieces.push(piece);
        if ((size += piece.length) < 1 << 16)
            continue;
        yield Buffer.concat(pieces);
        [pieces, size] = [[], 0];
    }
    if (size > 0)
        yield Buffer.concat(pieces);
}


/***/ }),

/***/ 9338:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ groupBy)
/* harmony export */ });
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items) {
        const key = keyOf(item);
        const group = groups.get(key);
        if (group)
            group.push(item);
        else
            groups.set(key, [item]);
    }
    return groups;
}


/***/ }),

/***/ 6124:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ singleQuoted),
/* harmony export */   r: () => (/* binding */ shellWord)
/* harmony export */ });
function shellWord(text) {
    return /^[\w./:-]+$/.test(text) ? text : singleQuoted(text);
}
function singleQuoted(text) {
    return `'${text.replaceAll("'", "'\\''")}'`;
}


/***/ }),

/***/ 9031:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  Z: () => (/* binding */ CommandContext),
  I: () => (/* binding */ unresolved)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
// EXTERNAL MODULE: ./src/base/clock.ts + 2 modules
var clock = __nccwpck_require__(9113);
// EXTERNAL MODULE: ./src/git/config.ts
var config = __nccwpck_require__(1820);
// EXTERNAL MODULE: ./src/git/git.ts + 2 modules
var git_git = __nccwpck_require__(7639);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __nccwpck_require__(8161);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __nccwpck_require__(4758);
// EXTERNAL MODULE: ./src/notes/commit-format.ts
var commit_format = __nccwpck_require__(5282);
;// CONCATENATED MODULE: ./src/git/identity.ts



function parsePerson(text) {
    const [, name = '', email = ''] = /^([^<>]*)<([^<>]*)>$/.exec(text.trim()) ?? [];
    const person = { name: name.trim(), email: email.trim() };
    if (isValidPerson(person))
        return person;
    throw new NotesError('bad-input', `${quoted(text)} is not an author. Write "Name <email>".`);
}
function now(person) {
    return { ...person, time: Math.floor(Date.now() / 1000), zone: '+0000' };
}
function fixedIdentity(author, committer = author) {
    return () => Promise.resolve({ author: now(author), committer: now(committer) });
}
function configuredIdentity(git) {
    const ask = async (variable) => {
        const { code, stdout, stderr } = await git.with({ env: { LC_ALL: 'C' } }).run(['var', variable]);
        if (code === 0)
            return (0,commit_format/* parseSignature */.uT)(stdout.toString());
        if (/^fatal: invalid date/m.test(stderr))
            throw new errors/* NotesError */.uG('bad-input', stderr.replace(/^fatal: /, '').trim());
        const name = loginName();
        return now({ name, email: `${name}@${(0,external_node_os_.hostname)()}` });
    };
    return async () => {
        const [author, committer] = await Promise.all([
            ask('GIT_AUTHOR_IDENT'),
            ask('GIT_COMMITTER_IDENT'),
        ]);
        return { author, committer };
    };
}
function loginName() {
    try {
        return (0,external_node_os_.userInfo)().username;
    }
    catch {
        return 'gnotes';
    }
}

// EXTERNAL MODULE: ./src/git/notes-settings.ts
var notes_settings = __nccwpck_require__(711);
// EXTERNAL MODULE: ./src/git/repository.ts
var git_repository = __nccwpck_require__(5986);
;// CONCATENATED MODULE: ./src/git/signing.ts

function commitSigner(git, objects) {
    return async ({ tree, parents, author, committer, message }) => {
        await objects.flush();
        const env = { ...variables('AUTHOR', author), ...variables('COMMITTER', committer) };
        const args = ['commit-tree', '-S', ...parents.flatMap((id) => ['-p', id]), tree];
        const { code, stdout, stderr } = await git.with({ env }).run(args, message);
        if (code === 0)
            return stdout.toString().trim();
        throw new errors/* NotesError */.uG('git', `Cannot sign the notes commit as ${committer.name} <${committer.email}>. Set user.signingKey, ` +
            `and gpg.format for an SSH key, in git's configuration first.\n${stderr.trim()}`);
    };
}
function variables(role, { name, email, time, zone }) {
    return {
        [`GIT_${role}_NAME`]: name,
        [`GIT_${role}_EMAIL`]: email,
        [`GIT_${role}_DATE`]: `@${time} ${zone}`,
    };
}

// EXTERNAL MODULE: ./src/notes/objects.ts
var objects = __nccwpck_require__(117);
// EXTERNAL MODULE: ./src/notes/ref-names.ts
var ref_names = __nccwpck_require__(8825);
// EXTERNAL MODULE: ./src/notes/history.ts
var notes_history = __nccwpck_require__(6977);
// EXTERNAL MODULE: ./src/store/authoring.ts
var authoring = __nccwpck_require__(6960);
// EXTERNAL MODULE: ./src/store/store.ts
var store = __nccwpck_require__(1644);
;// CONCATENATED MODULE: ./src/store/local-store.ts





class LocalStore {
    repository;
    authoring;
    objects;
    history;
    constructor(repository, authoring) {
        this.repository = repository;
        this.authoring = authoring;
        this.objects = repository.objects;
        this.history = new notes_history/* History */.BZ(this.objects);
    }
    async list(patterns) {
        if (patterns.some(ref_names/* isGlob */.fg))
            return this.refs(patterns);
        const ids = await this.repository.resolve(patterns.map((name) => (name.includes(':') ? name : `${name}^{}`)));
        for (const name of patterns.filter((_, index) => !ids[index]))
            await this.refuseBroken(name);
        return new Map(patterns.flatMap((name, index) => (ids[index] ? [[name, ids[index]]] : [])));
    }
    async update(job) {
        const { objects, history } = this;
        const commit = (0,authoring/* commitMaker */._q)(objects, this.authoring);
        for (;;) {
            const tips = await this.refs(job.refs);
            const plan = await job
                .plan({ objects, history, tips, commit })
                .catch(async (error) => {
                if ((0,errors/* hasCode */.up)(error, 'unknown-object'))
                    await this.list([...tips.keys()]);
                throw error;
            });
            const updates = [...plan.updates].map(([ref, to]) => ({ ref, from: tips.get(ref), to }));
            if (updates.length === 0 ||
                (await this.repository.compareAndSwap(updates, `notes: ${plan.subject}`))) {
                return { ...(0,store/* outcomeOfPlan */.$Z)(tips, plan), attempts: 0 };
            }
        }
    }
    async refuseBroken(unresolved) {
        if (!unresolved.startsWith(ref_names/* NOTES_PREFIX */.Lg) || !(0,ref_names/* isValidRefName */.h8)(unresolved))
            return;
        const id = await this.repository.storedIdOf(unresolved);
        if (id === undefined)
            return;
        throw new errors/* NotesError */.uG('corrupt', `${unresolved} points at ${id}, which is missing from this repository. Restore that commit, ` +
            `or run "git update-ref -d ${unresolved}" and fetch the notes again.`);
    }
    async refs(patterns) {
        return (0,ref_names/* withoutCaches */.GE)(await this.repository.refs(patterns), patterns);
    }
}

// EXTERNAL MODULE: ./src/notes/limits.ts
var limits = __nccwpck_require__(7049);
// EXTERNAL MODULE: ./src/store/remote/absence.ts + 1 modules
var absence = __nccwpck_require__(4431);
;// CONCATENATED MODULE: ./src/store/revisions/project-objects.ts


class ProjectObjects {
    sources;
    history = new notes_history/* History */.BZ({ read: (ids, expected) => this.read(ids, expected) });
    remotes;
    constructor(sources) {
        this.sources = sources;
        this.remotes = sources.remotes;
    }
    async commitsAtHand(ids) {
        const local = (await this.sources.checkout?.objects.existing(ids).catch(unlessPartialClone)) ?? new Set();
        const remaining = ids.filter((id) => !local.has(id));
        const lacking = new Set(await this.notOffered(remaining));
        return this.history.load(ids.filter((id) => !lacking.has(id)));
    }
    async lookUp(id) {
        let [object] = (await this.sources.checkout?.objects.lookUp([id]).catch(unlessPartialClone)) ?? [];
        for (const remote of this.remotes)
            object ??= await this.ask(remote, () => remote.objects.lookUp(id));
        return object;
    }
    async notOffered(ids) {
        let remaining = ids;
        for (const remote of this.remotes) {
            if (remaining.length === 0)
                break;
            const offered = await this.ask(remote, () => remote.objects.offered(remaining));
            remaining = remaining.filter((id) => !offered?.has(id));
        }
        return remaining;
    }
    async ask(remote, question) {
        try {
            await remote.objectFormat();
            return await question();
        }
        catch (error) {
            if (!(0,errors/* hasCode */.up)(error, 'unreadable') || remote === this.remotes.at(-1))
                throw error;
            this.remotes = this.remotes.filter((other) => other !== remote);
            this.sources.warn?.(`Revisions are looked up beside the notes instead. ${error.message}`);
            return undefined;
        }
    }
    async follow(start, step) {
        let id = start;
        let object = await this.lookUp(id);
        while (object?.type === 'tag') {
            id = /^object (\w+)/.exec(object.content.toString())?.[1] ?? '';
            object = await this.lookUp(id);
        }
        if (step === '^{}' || step === `^{${object?.type ?? ''}}`)
            return object && id;
        if (object?.type !== 'commit')
            return undefined;
        if (step === '^{tree}')
            return (await this.history.get(id)).tree;
        const count = step.length > 1 ? Number(step.slice(1)) : 1;
        if (step.startsWith('~'))
            return (await this.history.firstParents(id, count))[count]?.id;
        return count === 0 ? id : (await this.history.get(id)).parents[count - 1];
    }
    places() {
        const places = [
            this.sources.checkout && 'the checkout',
            this.remotes.length > 0 && 'the remote',
        ];
        return places.filter(Boolean).join(' or ');
    }
    async read(ids, expected) {
        const { checkout } = this.sources;
        let found = (await checkout?.objects.read(ids, expected).catch(unlessPartialClone)) ?? [];
        for (const remote of this.remotes) {
            const remaining = ids.filter((_, index) => !found[index]);
            if (remaining.length === 0)
                break;
            const fetched = await this.ask(remote, () => remote.objects.read(remaining, expected));
            let next = 0;
            found = ids.map((_, index) => found[index] ?? fetched?.[next++]);
        }
        return ids.map((_, index) => found[index]);
    }
}
function unlessPartialClone(error) {
    if (!(0,errors/* hasCode */.up)(error, 'git'))
        throw error;
    return undefined;
}

// EXTERNAL MODULE: ./src/store/revisions/ranges.ts + 1 modules
var ranges = __nccwpck_require__(27);
// EXTERNAL MODULE: ./src/store/revisions/syntax.ts
var syntax = __nccwpck_require__(953);
;// CONCATENATED MODULE: ./src/store/revisions/revisions.ts








const COUNTS_BACK = /^~\d+$/;
class Revisions {
    sources;
    objects;
    history;
    ranges;
    vouched;
    constructor(sources) {
        this.sources = sources;
        this.objects = new ProjectObjects(sources);
        this.history = this.objects.history;
        this.ranges = new ranges/* Ranges */.z(sources, this.objects, (revision) => this.resolveCommit(revision));
        this.vouched = new Set(sources.vouched);
    }
    async resolve(given, { mustExist }) {
        (0,limits/* checkObjectCount */.$Q)(given.length);
        const optionLike = given.find((revision) => revision.startsWith('-'));
        if (optionLike !== undefined)
            throw (0,syntax/* unknownRevision */.EX)(optionLike, 'a revision cannot start with "-"');
        const revisions = await this.corrected(given);
        const unique = [...new Set(revisions)].filter((revision) => !this.vouched.has(revision));
        const ids = await this.inCheckout(unique);
        const unresolved = unique.filter((revision) => !ids.has(revision));
        const fullIds = unresolved.map((revision) => revision.toLowerCase()).filter(objects/* isOid */.dH);
        await this.checkFullIds(fullIds, mustExist);
        const named = unresolved.filter((revision) => !(0,objects/* isOid */.dH)(revision.toLowerCase())).map(syntax/* splitRevision */.E8);
        const starts = await this.resolveNames([...new Set(named.map(({ name }) => name))]);
        for (const { revision, name, steps } of named) {
            let id = starts.get(name);
            for (const step of steps)
                id &&= await this.objects.follow(id, step);
            const isNameKnown = starts.has(name) && !(0,objects/* isOid */.dH)(name.toLowerCase());
            if (id === undefined && isNameKnown && COUNTS_BACK.test(revision.slice(name.length))) {
                throw new errors/* NotesError */.uG('unknown-object', `Cannot resolve ${(0,errors/* quoted */.TL)(revision)}: ${(0,errors/* quoted */.TL)(name)} has no such ancestor in ${this.objects.places()}. Count fewer commits back. As a range, ${(0,errors/* quoted */.TL)(name)} alone means all of its commits.`);
            }
            if (id === undefined)
                throw (0,syntax/* unknownRevision */.EX)(revision, `it names nothing in ${this.objects.places()}`);
            ids.set(revision, id);
        }
        return revisions.map((revision) => ids.get(revision) ?? revision.toLowerCase());
    }
    async resolveCommit(revision) {
        const [id = ''] = await this.resolve([revision], { mustExist: false });
        const commit = await this.objects.follow(id, '^{commit}');
        if (commit === undefined)
            throw (0,syntax/* unknownRevision */.EX)(revision, `it is no commit in ${this.objects.places()}`);
        return commit;
    }
    async corrected(revisions) {
        const names = revisions.map(syntax/* nameIn */.ZC).filter((name) => !(0,objects/* isOid */.dH)(name) && (0,ref_names/* isValidRefName */.h8)(name));
        const meant = names.length > 0 ? await this.sources.correctNames?.(names) : undefined;
        return revisions.map((revision) => {
            const name = (0,syntax/* nameIn */.ZC)(revision);
            return (meant?.get(name) ?? name) + revision.slice(name.length);
        });
    }
    async inCheckout(given) {
        const revisions = this.sources.isCheckoutForeign ? await this.unknownToRemote(given) : given;
        const ids = (await this.sources.checkout?.resolve(revisions)) ?? [];
        return new Map(revisions.flatMap((revision, index) => (ids[index] ? [[revision, ids[index]]] : [])));
    }
    async unknownToRemote(revisions) {
        const candidates = (revision) => (0,syntax/* refCandidates */.s9)((0,syntax/* nameIn */.ZC)(revision)).filter((ref) => ref !== 'HEAD' && (0,ref_names/* isValidRefName */.h8)(ref));
        const [remote] = this.objects.remotes;
        const names = revisions.filter((revision) => !(0,objects/* isOid */.dH)(revision)).flatMap(candidates);
        if (!remote || names.length === 0)
            return revisions;
        const refs = await this.objects.ask(remote, () => remote.list(names));
        return revisions.filter((revision) => !candidates(revision).some((ref) => refs?.has(ref)));
    }
    async checkFullIds(ids, mustExist) {
        const unvouched = ids.filter((id) => !this.vouched.has(id));
        if (unvouched.length === 0)
            return;
        const format = (await this.objects.remotes.at(-1)?.objectFormat()) ?? this.sources.checkout?.objects.format;
        const length = (0,objects/* idLength */.aM)(format ?? 'sha1');
        const misfit = unvouched.find((id) => id.length !== length);
        if (misfit)
            throw (0,syntax/* unknownRevision */.EX)(misfit, `the ids of this repository have ${length} digits`);
        if (!mustExist)
            return;
        const doubtful = await this.objects.notOffered(unvouched);
        const { missing, undecided } = await (0,absence/* absentFrom */.a)(this.objects.remotes, doubtful);
        const [absent] = [...missing, ...undecided];
        if (absent && (0,syntax/* isAllZeros */.zw)(absent)) {
            throw new errors/* NotesError */.uG('unknown-object', `Cannot resolve ${absent}: an event has zeros for a branch that is new or deleted. Name a commit, or skip the step for this push.`);
        }
        if (absent)
            throw (0,syntax/* unknownRevision */.EX)(absent, `there is no such object in ${this.objects.places()}`);
    }
    async resolveNames(names) {
        const { checkoutProblem } = this.sources;
        if (checkoutProblem !== undefined && names.includes('HEAD'))
            throw new errors/* NotesError */.uG('bad-input', `Cannot resolve "HEAD". Name the commit. ${checkoutProblem}`);
        const ids = await this.inCheckout(names);
        for (const name of names)
            if ((0,objects/* isOid */.dH)(name.toLowerCase()))
                ids.set(name, name.toLowerCase());
        for (const remote of this.objects.remotes) {
            const unresolved = names.filter((name) => !ids.has(name));
            if (unresolved.length === 0)
                break;
            await this.objects.ask(remote, async () => {
                const refs = await remote.list(unresolved.flatMap(syntax/* refCandidates */.s9));
                for (const name of unresolved) {
                    const listed = (0,syntax/* refCandidates */.s9)(name).find((ref) => refs.has(ref));
                    const id = listed ? refs.get(listed) : await this.expand(name.toLowerCase(), remote);
                    if (id !== undefined)
                        ids.set(name, id);
                }
            });
        }
        return ids;
    }
    async expand(digits, remote) {
        if (!/^[0-9a-f]{4,}$/.test(digits))
            return undefined;
        const known = [...this.vouched].filter((id) => id.startsWith(digits));
        return known.length === 1 && digits.length >= 7 ? known[0] : remote.expandId(digits);
    }
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
// EXTERNAL MODULE: ./src/base/shell-word.ts
var shell_word = __nccwpck_require__(6124);
// EXTERNAL MODULE: ./src/git/scratch.ts
var scratch = __nccwpck_require__(4570);
// EXTERNAL MODULE: ./src/git/shell.ts
var shell = __nccwpck_require__(946);
// EXTERNAL MODULE: ./src/git/transport/urls.ts
var urls = __nccwpck_require__(2538);
;// CONCATENATED MODULE: ./src/git/transport/shared-login.ts







const LIFETIME_SECONDS = 300;
class SharedLogin {
    config;
    endings = [];
    constructor(config) {
        this.config = config;
    }
    share(route) {
        if (process.platform === 'win32')
            return route;
        const { git, url, isHttp } = route;
        if (isHttp)
            return git.options.interactive ? { ...route, git: this.cachePassword(git) } : route;
        return (0,urls/* isSsh */.BC)(url) ? { ...route, git: this.multiplex(git) } : route;
    }
    async close() {
        await Promise.all(this.endings.map((end) => end()));
    }
    cachePassword(git) {
        const socket = this.socket(git, (path) => `git credential-cache --socket ${path} exit`);
        return git.with({
            config: [['credential.helper', `cache --timeout ${LIFETIME_SECONDS} --socket ${socket}`]],
        });
    }
    multiplex(git) {
        const { GIT_SSH_COMMAND, GIT_SSH, GIT_SSH_VARIANT } = git.env;
        const ssh = GIT_SSH_COMMAND ?? this.config.get('core.sshCommand') ?? (0,shell_word/* shellWord */.r)(GIT_SSH ?? 'ssh');
        const variant = GIT_SSH_VARIANT ?? this.config.get('ssh.variant') ?? 'auto';
        if (!['auto', 'ssh'].includes(variant) || /plink|putty/i.test(ssh))
            return git;
        const socket = this.socket(git, (path) => `${ssh} -S ${path} -O exit host`);
        const options = `-o ControlMaster=auto -o ControlPath=${socket} -o ControlPersist=${LIFETIME_SECONDS} -o SendEnv=GIT_PROTOCOL`;
        const command = `f() { case "$(${ssh} -G "$@" 2>/dev/null </dev/null)" in *'\ncontrolpath '*) ;; *controlmaster*) set -- ${options} "$@" ;; esac; ${ssh} "$@"; }; f`;
        const isOpenSsh = /^(?:\S*\/)?ssh(?:\s|$)/.test(ssh);
        return git.with({
            env: { GIT_SSH_COMMAND: command, GIT_SSH_VARIANT: isOpenSsh ? 'ssh' : variant },
        });
    }
    socket(git, endCommand) {
        const folder = (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)(/^[\w./-]{1,60}$/.test((0,external_node_os_.tmpdir)()) ? (0,external_node_os_.tmpdir)() : '/tmp', 'git-notes-'));
        const path = (0,external_node_path_.join)(folder, 's');
        this.endings.push(async () => {
            const ender = (0,shell/* viaShell */.x)(git.with({ signal: AbortSignal.timeout(3000), onStderr: undefined }), endCommand(path));
            if ((0,external_node_fs_.existsSync)(path))
                await ender.git.run(ender.args).catch(() => undefined);
            await (0,scratch/* removeQuietly */.S2)(folder);
        });
        return path;
    }
}

// EXTERNAL MODULE: ./src/git/transport/wording.ts
var wording = __nccwpck_require__(342);
// EXTERNAL MODULE: ./src/git/transport/route.ts
var route = __nccwpck_require__(7579);
// EXTERNAL MODULE: ./src/store/remote/failure-policy.ts
var failure_policy = __nccwpck_require__(8393);
// EXTERNAL MODULE: ./src/git/transport/failures.ts
var failures = __nccwpck_require__(7195);
;// CONCATENATED MODULE: ./src/git/transport/fetch-connection.ts



const FLUSH = 0;
const RESPONSE_END = 2;
const PACK_BAND = 1;
const PROGRESS_BAND = 2;
class FetchConnection {
    git;
    url;
    helper;
    capabilities = [];
    constructor(git, url) {
        this.git = git;
        this.url = url;
        this.helper = git
            .with({ onStderr: undefined })
            .start(['remote-http', route/* REMOTE */.B], { isPaced: true });
        this.helper.write('stateless-connect git-upload-pack\n');
    }
    async open() {
        const reply = (await this.helper.stdout.line()) ?? (await this.fail());
        if (reply !== '')
            return false;
        for (let packet = await this.packet(); packet !== FLUSH; packet = await this.packet()) {
            this.capabilities.push(packet.toString().trim());
        }
        return true;
    }
    get format() {
        return this.capabilities.includes('object-format=sha256') ? 'sha256' : 'sha1';
    }
    canFetchWith(feature) {
        const fetch = this.capabilities.find((capability) => capability.startsWith('fetch='));
        return fetch?.split(/[= ]/).includes(feature) ?? false;
    }
    async request(command, args, onPack) {
        const echoed = this.capabilities.filter((line) => line.startsWith('object-format='));
        const head = [`command=${command}`, ...echoed].map(fetch_connection_frame).join('');
        this.helper.write(`${head}0001${args.map(fetch_connection_frame).join('')}0000`);
        const lines = [];
        let isComplete = false;
        for (let packet = await this.packet(); packet !== RESPONSE_END; packet = await this.packet()) {
            isComplete = packet === FLUSH;
            if (typeof packet === 'number')
                continue;
            if (lines.at(-1) !== 'packfile') {
                const line = packet.toString().trimEnd();
                if (line.startsWith('ERR '))
                    await this.fail(line);
                lines.push(line);
            }
            else if (packet[0] === PACK_BAND)
                await onPack?.(packet.subarray(1));
            else if (packet[0] === PROGRESS_BAND)
                this.git.options.onStderr?.(packet.subarray(1));
            else
                await this.fail(packet.toString('utf8', 1));
        }
        if (!isComplete)
            await this.fail();
        return lines;
    }
    close() {
        return this.helper.stop();
    }
    async packet() {
        const header = (await this.helper.stdout.bytes(4)) ?? (await this.fail());
        const length = parseInt(header.toString(), 16);
        if (Number.isNaN(length))
            await this.fail('the reply is not in the git protocol');
        if (length < 4)
            return length;
        return (await this.helper.stdout.bytes(length - 4)) ?? this.fail();
    }
    async fail(serverSaid) {
        if (serverSaid !== undefined)
            await this.helper.stop();
        this.helper.endInput();
        await this.helper.stdout.rest();
        const { stderr } = await this.helper.finish();
        const said = serverSaid ?? (stderr || 'the reply ended early: unexpected disconnect');
        throw new failures/* TransportError */.wX((0,wording/* classify */.L8)({ stderr: said, url: this.url }));
    }
}
function fetch_connection_frame(line) {
    return `${(Buffer.byteLength(line) + 5).toString(16).padStart(4, '0')}${line}\n`;
}

// EXTERNAL MODULE: ./src/git/transport/remote-commands.ts + 1 modules
var remote_commands = __nccwpck_require__(4290);
;// CONCATENATED MODULE: ./src/git/transport/plain-transport.ts







class PlainTransport {
    scratch;
    url;
    format;
    takesDepth = true;
    listings = 0;
    constructor(scratch, url) {
        this.scratch = scratch;
        this.url = url;
    }
    async list(patterns) {
        const traceFile = (0,external_node_path_.join)(this.scratch.path, `listing-${this.listings++}`);
        const refs = await this.commands(this.scratch.git).list([...patterns, 'HEAD'], traceFile);
        const [anyId] = refs.values();
        if (anyId !== undefined)
            this.format = (0,objects/* formatOf */.be)(anyId);
        if (!patterns.includes('HEAD'))
            refs.delete('HEAD');
        return refs;
    }
    async objectFormat() {
        if (this.format === undefined)
            await this.list(['refs/*']);
        return this.format;
    }
    async fetch(request) {
        try {
            await this.fetchApart(this.takesDepth ? request : { ...request, depth: undefined });
        }
        catch (error) {
            const isAboutDepth = error instanceof failures/* TransportError */.wX && (0,wording/* lacksShallowFetches */.ti)(error.failure);
            if (!isAboutDepth || !this.takesDepth)
                throw error;
            this.takesDepth = false;
            await this.fetch(request);
        }
    }
    push(request) {
        return this.commands(this.scratch.pusher).push(request);
    }
    isOkFinal() {
        return Promise.resolve(false);
    }
    close() {
        return Promise.resolve();
    }
    async fetchApart(request) {
        const inbox = (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)(this.scratch.path, 'inbox-'));
        (0,scratch/* createBareRepository */.Ne)(inbox, this.scratch.format);
        await this.commands(this.scratch.git.with({ env: { GIT_DIR: inbox } })).fetch(request);
        const packs = (0,external_node_path_.join)('objects', 'pack');
        const files = (0,external_node_fs_.readdirSync)((0,external_node_path_.join)(inbox, packs));
        for (const ending of ['.pack', '.idx']) {
            for (const file of files.filter((name) => name.endsWith(ending))) {
                const target = (0,external_node_path_.join)(this.scratch.path, packs, file);
                if (!(0,external_node_fs_.existsSync)(target))
                    (0,external_node_fs_.renameSync)((0,external_node_path_.join)(inbox, packs, file), target);
            }
        }
        await (0,scratch/* removeQuietly */.S2)(inbox);
    }
    commands(git) {
        return new remote_commands/* RemoteCommands */.d({ git, url: this.url });
    }
}

// EXTERNAL MODULE: ./src/git/transport/transport.ts
var transport = __nccwpck_require__(3167);
;// CONCATENATED MODULE: ./src/git/transport/push-connection.ts





class PushConnection {
    git;
    url;
    helper;
    advertisement;
    constructor(git, url) {
        this.git = git;
        this.url = url;
        this.helper = git.start(['remote-http', route/* REMOTE */.B]);
        this.helper.write('list for-push\n');
    }
    refs() {
        return (this.advertisement ??= this.readAdvertisement());
    }
    async push({ updates, atomic, onSend }) {
        await this.refs();
        const commands = [
            `option progress ${this.git.options.onStderr ? 'true' : 'false'}`,
            ...(atomic ? ['option atomic true'] : []),
            ...(0,transport/* leases */.Q)(updates).map((lease) => `option cas ${lease}`),
            ...updates.map((update) => `push ${(0,transport/* refspec */.zX)(update)}`),
        ];
        onSend?.();
        const { code, stderr } = await this.helper.finish((0,git_git/* asLines */.Ih)([...commands, '', '']));
        const replies = (await this.helper.stdout.rest()).toString().split('\n');
        const accepted = new Set(replies.map((line) => /^ok (\S+)/.exec(line)?.[1]));
        if (code === 0 && updates.every(({ ref }) => accepted.has(ref)))
            return undefined;
        const ours = new Set(updates.map(({ ref }) => ref));
        const rejections = replies.flatMap((line) => {
            const [, ref = '', reason = ''] = /^error (\S+) ?"?(.*?)"?$/.exec(line) ?? [];
            return ours.has(ref) && reason !== 'no match' ? [{ ref, reason }] : [];
        });
        return (0,wording/* classify */.L8)({ stderr, rejections, url: this.url });
    }
    close() {
        return this.helper.stop();
    }
    async readAdvertisement() {
        const lines = [];
        for (;;) {
            const line = await this.helper.stdout.line();
            if (line === '')
                return lines;
            if (line === undefined)
                throw new failures/* TransportError */.wX((0,wording/* classify */.L8)({ ...(await this.helper.finish()), url: this.url }));
            lines.push(line);
        }
    }
}

;// CONCATENATED MODULE: ./src/git/transport/http-transport.ts







class HttpTransport {
    scratch;
    url;
    plain;
    fetcher;
    opened;
    pusher;
    constructor(scratch, url) {
        this.scratch = scratch;
        this.url = url;
        this.plain = new PlainTransport(scratch, url);
    }
    async list(patterns, beforePush = false) {
        await this.pusher?.close();
        this.pusher = undefined;
        const lines = (beforePush ? await this.advertisement() : undefined) ?? (await this.lsRefs(patterns));
        return lines ? (0,transport/* parseRefs */.Y4)(lines, (0,ref_names/* refMatcher */.kz)(patterns)) : this.plain.list(patterns);
    }
    async objectFormat() {
        const format = await this.using((connection) => Promise.resolve(connection.format));
        return format ?? this.plain.objectFormat();
    }
    async fetch(request) {
        try {
            const reply = await this.using((connection) => this.fetchPack(connection, request, []));
            if (!reply)
                await this.plain.fetch(request);
        }
        catch (error) {
            const mayBeUnknownId = error instanceof failures/* TransportError */.wX && error.failure.status === 500;
            if (mayBeUnknownId && request.depth !== undefined)
                await this.fetchSince({ ...request, depth: undefined }, request.wants);
            throw error;
        }
    }
    async fetchSince(request, haves) {
        const reply = await this.using((connection) => this.fetchPack(connection, request, haves));
        return reply?.includes('packfile') ?? false;
    }
    acknowledge(ids, tip, witnesses) {
        return this.using(async (connection) => {
            if (!connection.canFetchWith('filter'))
                return undefined;
            const acknowledged = new Set();
            for (let open = ids;; open = open.filter((id) => !acknowledged.has(id))) {
                const haves = [...open, ...witnesses, tip].map((id) => `have ${id}`);
                const reply = await connection.request('fetch', [`want ${tip}`, 'filter tree:0', ...haves]);
                const heard = new Set(reply.map((line) => line.replace(/^ACK /, '')));
                const newlyAcknowledged = open.filter((id) => heard.has(id));
                for (const id of newlyAcknowledged)
                    acknowledged.add(id);
                if (newlyAcknowledged.length === 0 || newlyAcknowledged.length === open.length)
                    return { ids: acknowledged, isWitnessed: witnesses.every((id) => heard.has(id)) };
            }
        });
    }
    async push(request) {
        this.pusher ??= new PushConnection(this.scratch.pusher, this.url);
        try {
            return await this.pusher.push(request);
        }
        catch (error) {
            if (error instanceof failures/* TransportError */.wX)
                return error.failure;
            throw error;
        }
        finally {
            this.pusher = undefined;
        }
    }
    async isOkFinal() {
        return (await this.using(() => Promise.resolve(true))) ?? false;
    }
    async close() {
        await Promise.all([this.fetcher?.close(), this.pusher?.close()]);
    }
    async advertisement() {
        if (this.scratch.git.options.interactive)
            await this.using(() => Promise.resolve());
        else
            this.connect().catch(() => undefined);
        this.pusher = new PushConnection(this.scratch.pusher, this.url);
        this.scratch.warmUp();
        try {
            return await this.pusher.refs();
        }
        catch (error) {
            if (error instanceof failures/* TransportError */.wX && (0,failures/* isPermanent */.lE)(error.failure))
                return undefined;
            throw error;
        }
    }
    lsRefs(patterns) {
        const prefixes = patterns.map((pattern) => `ref-prefix ${(0,ref_names/* literalPrefix */.Qz)(pattern)}`);
        return this.using((connection) => connection.request('ls-refs', prefixes));
    }
    async fetchPack(connection, { wants, filter, depth }, haves) {
        const { git } = this.scratch;
        const args = [
            ...(git.options.onStderr ? ['ofs-delta'] : ['ofs-delta', 'no-progress']),
            ...(filter !== undefined && connection.canFetchWith('filter') ? [`filter ${filter}`] : []),
            ...(depth !== undefined && connection.canFetchWith('shallow') ? [`deepen ${depth}`] : []),
            ...wants.map((id) => `want ${id}`),
            ...haves.map((id) => `have ${id}`),
            'done',
        ];
        git.options.signal?.throwIfAborted();
        const replied = connection.request('fetch', args, (data) => indexer.feed(data));
        const indexer = git.with({ onStderr: undefined }).start(['index-pack', '--stdin']);
        try {
            const reply = await replied;
            const { code, stderr } = await indexer.finish();
            if (code !== 0)
                throw new failures/* TransportError */.wX((0,wording/* classify */.L8)({ stderr }));
            return reply;
        }
        finally {
            await indexer.stop();
        }
    }
    async using(use) {
        try {
            const connection = await this.connect();
            return connection && (await use(connection));
        }
        catch (error) {
            await this.fetcher?.close();
            this.opened = undefined;
            throw error;
        }
    }
    connect() {
        if (!this.opened) {
            const connection = (this.fetcher = new FetchConnection(this.scratch.git, this.url));
            this.opened = connection.open().then((isModern) => (isModern ? connection : undefined));
        }
        return this.opened;
    }
}

// EXTERNAL MODULE: ./src/store/publish/publish.ts + 5 modules
var publish = __nccwpck_require__(865);
// EXTERNAL MODULE: ./src/store/queue/apply-queue.ts
var apply_queue = __nccwpck_require__(3703);
// EXTERNAL MODULE: ./src/store/remote/remote-objects.ts + 1 modules
var remote_objects = __nccwpck_require__(8689);
;// CONCATENATED MODULE: ./src/store/remote/remote-store.ts










class RemoteStore {
    options;
    objects;
    history;
    clock;
    skippedCaches = new Set();
    hasPushed = false;
    scratch;
    transport;
    isFormatKnown = false;
    constructor(options) {
        this.options = options;
        const { route, policy } = options;
        this.scratch = new scratch/* Scratch */.fx(route.git, options.tempFolder);
        this.scratch.useFormat(options.format);
        this.transport = route.isHttp
            ? new HttpTransport(this.scratch, route.url)
            : new PlainTransport(this.scratch, route.url);
        this.objects = new remote_objects/* RemoteObjects */.VE(this.scratch, this.transport, policy);
        this.history = new notes_history/* History */.BZ(this.objects);
        this.clock = policy.clock;
    }
    async list(patterns, beforePush = false) {
        const all = await this.options.policy.read(() => this.transport.list(patterns, beforePush));
        const refs = (0,ref_names/* withoutCaches */.GE)(all, patterns);
        for (const ref of all.keys())
            if (!refs.has(ref))
                this.skippedCaches.add(ref);
        this.objects.listed(patterns, refs);
        const [anyId] = refs.values();
        if (anyId !== undefined)
            this.useFormat((0,objects/* formatOf */.be)(anyId));
        else
            await this.objectFormat();
        return refs;
    }
    async tipOf(ref) {
        return (await this.list([ref])).get(ref);
    }
    async objectFormat() {
        if (!this.isFormatKnown) {
            const format = await this.options.policy.read(() => this.transport.objectFormat());
            this.useFormat(format ?? this.scratch.format);
        }
        return this.scratch.format;
    }
    update(job, authoring = this.options.authoring) {
        const sign = this.options.sign ? commitSigner(this.scratch.git, this.scratch) : undefined;
        return (0,publish/* publish */.m)(this, job, { ...this.options, authoring: { ...authoring, sign } });
    }
    async survey(target, sources) {
        if (!this.transport.fetchSince)
            return undefined;
        const names = [target, ...sources];
        const refs = await this.list(this.options.queue ? [...names, (0,apply_queue/* queueGlob */["if"])(target)] : names);
        const isNamed = (0,ref_names/* refMatcher */.kz)(names);
        const tips = new Map([...refs].filter(([ref]) => isNamed(ref)));
        const tip = tips.get(target);
        const contained = tip === undefined ? new Set() : await this.objects.containedIn(tip, [...tips.values()]);
        return { tips, contained, hasQueuedChanges: (0,apply_queue/* queueRefsIn */.BY)(refs, target).length > 0 };
    }
    withAuthoring(authoring) {
        const { objects, history } = this;
        return {
            objects,
            history,
            list: (patterns) => this.list(patterns),
            update: (job) => this.update(job, authoring),
        };
    }
    fetchCommits(commits, earlier) {
        return this.objects.fetchCommits(commits, earlier);
    }
    push(request) {
        return this.send(request, this.history.boundary());
    }
    isOkFinal() {
        return this.transport.isOkFinal();
    }
    async pushFrom(repository, request) {
        const { objectFolder, edge } = await repository.storage();
        this.scratch.borrow(objectFolder);
        return this.send(request, await new notes_history/* History */.BZ(repository.objects).load(edge));
    }
    async expandId(digits) {
        await this.objectFormat();
        for (const patterns of remote_objects/* EVER_MORE_REFS */.YQ) {
            await this.objects.fetchRefs(patterns, { filter: 'tree:0' });
            const matches = await this.scratch.git.lines(['rev-parse', `--disambiguate=${digits}`]);
            if (matches.length > 0)
                return matches.length === 1 ? matches[0] : undefined;
        }
        return undefined;
    }
    get git() {
        return this.scratch.git;
    }
    async close() {
        await this.transport.close();
        await this.scratch.remove();
    }
    async send(request, edge) {
        await this.scratch.setEdge(edge);
        this.hasPushed = true;
        return this.transport.push(request);
    }
    useFormat(format) {
        if (!this.isFormatKnown)
            this.scratch.useFormat(format);
        this.isFormatKnown = true;
    }
}

;// CONCATENATED MODULE: ./src/store/remote/remote.ts






class Remote {
    options;
    urls;
    stores = new Map();
    constructor(options) {
        this.options = options;
        this.urls = options.urls ?? (0,urls/* remoteUrls */.RE)(options.config, options.nameOrUrl);
    }
    openStore() {
        if (this.options.readsOnly)
            return this.storeAt(this.urls.fetch);
        const [url = '', ...others] = this.urls.push;
        const store = this.storeAt(url);
        if (others.length > 0) {
            const names = (0,wording/* withoutCredentials */.ri)(`${url}, and not ${others.join(', ')}`);
            store.options.policy.log(`Only ${names}, is written. "gnotes sync" serves every push URL.`);
        }
        return store;
    }
    get git() {
        return this.routeTo(this.urls.fetch).git;
    }
    get nameForGit() {
        return (0,wording/* withoutCredentials */.ri)(this.options.knownAs ?? this.options.nameOrUrl);
    }
    get skippedCaches() {
        return [...new Set([...this.stores.values()].flatMap((store) => [...store.skippedCaches]))];
    }
    get hasPushed() {
        return [...this.stores.values()].some(({ hasPushed }) => hasPushed);
    }
    async close() {
        await Promise.all([...this.stores.values()].map((store) => store.close()));
        await this.options.login?.close();
    }
    storeAt(url) {
        const known = this.stores.get(url);
        if (known)
            return known;
        const { options, urls } = this;
        const isOneOfSeveral = urls.push.some((other) => other !== urls.fetch);
        const name = isOneOfSeveral ? `${options.name} (${(0,wording/* withoutCredentials */.ri)(url)})` : options.name;
        const route = this.routeTo(url);
        const store = new RemoteStore({
            ...options,
            route: options.login?.share(route) ?? route,
            tempFolder: options.git.env.RUNNER_TEMP || (0,external_node_os_.tmpdir)(),
            policy: new failure_policy/* FailurePolicy */.ZL({ ...options, name }),
        });
        this.stores.set(url, store);
        return store;
    }
    routeTo(url) {
        const { git, config, nameOrUrl, knownAs = nameOrUrl, token } = this.options;
        const isTokensServer = (0,urls/* isHttp */.Zc)(url) && (0,urls/* isHttp */.Zc)(nameOrUrl) && new URL(url).origin === new URL(nameOrUrl).origin;
        return (0,route/* routeTo */.U)(git, {
            url,
            config,
            name: knownAs,
            token: isTokensServer && token ? token : undefined,
        });
    }
}

;// CONCATENATED MODULE: ./src/cli/progress.ts
const METER_DELAY_MS = 2000;
const ERASE = '\r\x1b[K';
const HIDDEN_LINE = /^(?:$|(?:fatal|error|warning|hint|remote|ssh|send-pack|kex_\w+|banner exchange):|(?:To|From|Total|Everything|Please make|and the repo|Connection|Delta compression) |[!*=+-] )|objects:|deltas:|denied/i;
function watchTransfers({ hasMeter }) {
    const start = Date.now();
    const seenLines = new Set();
    let [unfinished, isMeterShown] = ['', false];
    const done = () => {
        if (isMeterShown)
            process.stderr.write(ERASE);
        isMeterShown = false;
    };
    const onStderr = (chunk) => {
        const lines = (unfinished + chunk.toString()).split(/[\r\n]/);
        unfinished = lines.pop() ?? '';
        for (const line of lines.map((raw) => raw.trim())) {
            const isMeter = /^(?:Receiving objects|Resolving deltas)/.test(line) && !line.endsWith('done.');
            done();
            if (isMeter && hasMeter && Date.now() - start > METER_DELAY_MS) {
                process.stderr.write(line);
                isMeterShown = true;
            }
            else if (!HIDDEN_LINE.test(line) && !seenLines.has(line))
                process.stderr.write(`${line}\n`);
            if (!isMeter)
                seenLines.add(line);
        }
    };
    return { onStderr, done };
}

// EXTERNAL MODULE: ./src/cli/terminal.ts
var terminal = __nccwpck_require__(1028);
;// CONCATENATED MODULE: ./src/cli/open-remote.ts









const FIRST_ANSWER_WITHIN_MS = 2500;
function openRemote({ nameOrUrl, onlyUrl, options, git, config, top, format, deadline, }) {
    const { isInHook, timeout, commitMessage, usesRemote } = options;
    const { GIT_ASKPASS, SSH_ASKPASS } = git.env;
    const hasAskpass = !!(GIT_ASKPASS ?? config.get('core.askPass') ?? SSH_ASKPASS);
    const mayAsk = !isInHook && ((0,terminal/* isOnTerminal */.Qn)() || hasAskpass);
    const watch = !isInHook && process.stderr.isTTY
        ? watchTransfers({ hasMeter: usesRemote && options.remote === undefined })
        : undefined;
    deadline.signal.addEventListener('abort', () => watch?.done());
    const withoutPrompts = {
        GIT_TERMINAL_PROMPT: '0',
        GCM_INTERACTIVE: 'never',
        SSH_ASKPASS_REQUIRE: 'never',
    };
    const isPathFromHere = !(0,urls/* remoteNames */.RS)(config).includes(nameOrUrl) && (0,external_node_fs_.existsSync)(nameOrUrl);
    const remedy = (verb) => `git's credentials may not ${verb} it. Check them with "git ls-remote".`;
    return new Remote({
        ...options,
        config,
        format,
        clock: deadline,
        nameOrUrl: isPathFromHere ? (0,external_node_path_.resolve)(nameOrUrl) : nameOrUrl,
        urls: onlyUrl === undefined ? undefined : { fetch: onlyUrl, push: [onlyUrl] },
        name: (0,wording/* withoutCredentials */.ri)(nameOrUrl),
        accessRemedy: { read: remedy('read'), write: remedy('write to') },
        mayBeRefusedAtFirst: mayAsk || isInHook ? [] : ['read', 'write'],
        firstAnswerWithin: isInHook ? 0 : timeout === undefined ? FIRST_ANSWER_WITHIN_MS : undefined,
        log: isInHook ? () => undefined : terminal/* complain */.cc,
        git: git.with({
            env: { LC_ALL: 'C', ...(isInHook ? withoutPrompts : {}) },
            cwd: top,
            signal: deadline.signal,
            interactive: mayAsk,
            onStderr: watch?.onStderr,
        }),
        login: new SharedLogin(config),
        authoring: { identity: configuredIdentity(git), message: commitMessage },
    });
}

;// CONCATENATED MODULE: ./src/cli/context.ts














const HOOK_TIMEOUT_SECONDS = 5;
class CommandContext {
    options;
    git;
    config;
    surroundings;
    ref;
    repository;
    deadline;
    knownRevisions;
    openedRemote;
    static async open(options) {
        const git = new git_git/* Git */.TU({ env: process.env });
        try {
            const repository = await git_repository/* Repository */.L.open(git);
            const top = options.usesRemote && !(0,external_node_fs_.existsSync)('.git') ? await (0,git_repository/* topOf */.H)(git) : undefined;
            return new CommandContext(options, git, repository.config, { repository, top });
        }
        catch (error) {
            if (!(error instanceof git_git/* GitError */.XS))
                throw error;
            const gitMessage = error.exit.stderr.trimEnd();
            if (options.remote === undefined)
                throw new terminal/* Exit */.Jc(128, gitMessage);
            const problem = (await isOutsideRepository(git))
                ? undefined
                : `The repository here cannot be used: ${gitMessage}`;
            if (problem !== undefined)
                (0,terminal/* warn */.R8)(problem);
            return new CommandContext(options, git, await config/* GitConfig */.T.readGlobal(git), { problem });
        }
    }
    constructor(options, git, config, surroundings) {
        this.options = options;
        this.git = git;
        this.config = config;
        this.surroundings = surroundings;
        this.repository = surroundings.repository;
        this.ref =
            options.ref === undefined ? (0,notes_settings/* defaultNotesRef */.cp)(config, process.env) : (0,ref_names/* expandNotesRef */.JV)(options.ref);
    }
    get refs() {
        const { allRefs } = this.options;
        return allRefs.length > 0 ? allRefs.map(ref_names/* expandNotesRef */.JV) : [this.ref];
    }
    get stoppedBy() {
        return this.deadline?.stoppedBy;
    }
    get hasPushed() {
        return this.openedRemote?.hasPushed ?? false;
    }
    get isLocal() {
        return this.options.remote === undefined;
    }
    async store(verb) {
        const { ref } = this;
        if (!ref.startsWith(ref_names/* NOTES_PREFIX */.Lg))
            throw (0,terminal/* fatal */.h2)(`refusing to ${verb} notes in ${ref} (outside of refs/notes/)`);
        if (!this.isLocal)
            (0,ref_names/* checkNotesRef */.HB)(ref);
        else if (!this.options.readsOnly && !(0,ref_names/* isValidRefName */.h8)(ref)) {
            if ((await this.local().repository.resolve([ref]))[0])
                throw (0,terminal/* fatal */.h2)(`Cannot use notes ref ${ref}`);
            throw (0,terminal/* fatal */.h2)(`update_ref failed for ref '${ref}': refusing to update ref with bad name '${ref}'`);
        }
        return this.anyRefStore();
    }
    anyRefStore() {
        return this.isLocal ? this.local() : this.remoteStore();
    }
    local() {
        const { repository, git } = this;
        if (!repository)
            throw (0,terminal/* fatal */.h2)('this subcommand needs a local repository; run it inside one');
        const sign = this.options.sign ? commitSigner(git, repository.objects) : undefined;
        return new LocalStore(repository, { identity: configuredIdentity(git), sign });
    }
    remoteStore() {
        return this.remote(this.options.remote ?? '').openStore();
    }
    remote(nameOrUrl, onlyUrl) {
        if (this.openedRemote)
            return this.openedRemote;
        const { options, git, config, repository } = this;
        const deadline = new clock/* Deadline */.B2(this.timeoutSeconds);
        this.deadline = deadline;
        deadline.signal.addEventListener('abort', () => deadline.stoppedBy && process.stdin.destroy());
        const format = repository?.objects.format ?? 'sha1';
        const { top } = this.surroundings;
        this.openedRemote = openRemote({
            nameOrUrl,
            onlyUrl,
            options,
            git,
            config,
            top,
            format,
            deadline,
        });
        return this.openedRemote;
    }
    revisions() {
        return (this.knownRevisions ??= new Revisions({
            checkout: this.repository,
            checkoutProblem: this.surroundings.problem,
            tell: terminal/* complain */.cc,
            remotes: this.isLocal ? [] : [this.remoteStore()],
        }));
    }
    async tryResolve(names, { mustExist = false } = {}) {
        if (!this.isLocal)
            return this.revisions().resolve(names, { mustExist });
        const { repository } = this.local();
        const isFullId = (name) => (0,objects/* isOid */.dH)(name) && name.length === (0,objects/* idLength */.aM)(repository.objects.format);
        const named = names.filter((name) => !isFullId(name.toLowerCase()));
        const ids = await repository.resolve(named, (stderr) => {
            throw new terminal/* Exit */.Jc(128, stderr.trimEnd());
        });
        let next = 0;
        return names.map((name) => (name === named[next] ? ids[next++] : name.toLowerCase()));
    }
    async resolve(name = 'HEAD', options) {
        const [id] = await this.tryResolve([name], options);
        if (id === undefined)
            throw unresolved(name);
        return id;
    }
    async commit(name) {
        return this.revisions().resolveCommit(await this.resolve(name));
    }
    top() {
        return (0,git_repository/* topOf */.H)(this.git);
    }
    waitForPerson(person) {
        return this.deadline?.suspendedFor(person) ?? person();
    }
    async close() {
        await Promise.all([this.openedRemote?.close(), this.repository?.close()]);
        this.deadline?.dispose();
    }
    get timeoutSeconds() {
        const { timeout, isInHook } = this.options;
        if (!isInHook)
            return timeout ?? clock/* DEFAULT_TIMEOUT_SECONDS */.KU;
        return timeout ?? (Number(this.config.get('gnotes.hookTimeout')) || HOOK_TIMEOUT_SECONDS);
    }
}
async function isOutsideRepository(git) {
    const { stderr } = await git.with({ env: { LC_ALL: 'C' } }).run(['rev-parse', '--git-dir']);
    return stderr.includes('not a git repository (or any');
}
function unresolved(name) {
    return (0,terminal/* fatal */.h2)(`failed to resolve '${name}' as a valid ref.`);
}


/***/ }),

/***/ 2108:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Kq: () => (/* binding */ hintsOnTerminal),
/* harmony export */   tB: () => (/* binding */ noNotesHints),
/* harmony export */   y_: () => (/* binding */ noNoteWithHints)
/* harmony export */ });
/* harmony import */ var _git_transport_urls_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2538);
/* harmony import */ var _notes_ref_names_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8825);
/* harmony import */ var _printing_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5893);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(1028);




const MOST_REFS_NAMED = 5;
async function noNotesHints(refs, context, refOption = '--ref <name>') {
    if (!context.isLocal)
        return [];
    const store = context.local();
    if ((await store.list(refs)).size > 0)
        return [];
    const others = [...(await store.list([_notes_ref_names_js__WEBPACK_IMPORTED_MODULE_1__/* .ALL_NOTES_REFS */ .zL])).keys()].map(_notes_ref_names_js__WEBPACK_IMPORTED_MODULE_1__/* .shortNotesRef */ .Py);
    const named = others.slice(0, MOST_REFS_NAMED).join(', ');
    const otherRefs = `hint: This clone has no notes in ${refs.join(', ')}. ${refOption} shows those of other refs, such as ${named}.`;
    return [...(others.length > 0 ? [otherRefs] : []), ...fetchHints(others.length > 0, context)];
}
function fetchHints(hasOtherNotes, { config }) {
    if ((0,_git_transport_urls_js__WEBPACK_IMPORTED_MODULE_0__/* .remoteNames */ .RS)(config).length === 0)
        return [];
    return [
        `hint: ${hasOtherNotes ? 'The remote may have more' : 'This clone has no notes'}. ` +
            'Run "gnotes fetch --all" to get them once, or "gnotes setup" to get them with every pull.',
    ];
}
async function hintsOnTerminal(context) {
    return process.stdout.isTTY ? noNotesHints([context.ref], context) : [];
}
async function noNoteWithHints(object, context) {
    const { code, message } = (0,_printing_js__WEBPACK_IMPORTED_MODULE_2__/* .noNote */ .Sr)(object);
    return new _terminal_js__WEBPACK_IMPORTED_MODULE_3__/* .Exit */ .Jc(code, [message, ...(await hintsOnTerminal(context))].join('\n'));
}


/***/ }),

/***/ 5893:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Q2: () => (/* binding */ printJson),
/* harmony export */   Sr: () => (/* binding */ noNote),
/* harmony export */   jX: () => (/* binding */ printNotes)
/* harmony export */ });
/* harmony import */ var _render_note_json_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9791);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1028);


async function printJson(notes) {
    await (0,_terminal_js__WEBPACK_IMPORTED_MODULE_1__/* .stream */ .Td)((0,_render_note_json_js__WEBPACK_IMPORTED_MODULE_0__/* .notesJsonPieces */ .Dq)(notes));
    (0,_terminal_js__WEBPACK_IMPORTED_MODULE_1__/* .print */ .yy)('');
}
function printNotes(notes, asJson) {
    return asJson ? printJson(notes) : (0,_terminal_js__WEBPACK_IMPORTED_MODULE_1__/* .stream */ .Td)(notes.map(({ content }) => content));
}
function noNote(object) {
    return (0,_terminal_js__WEBPACK_IMPORTED_MODULE_1__/* .failure */ .V2)(`no note found for object ${object}.`);
}


/***/ }),

/***/ 8392:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   d3: () => (/* binding */ Arguments),
/* harmony export */   rG: () => (/* binding */ ownOptions),
/* harmony export */   tx: () => (/* binding */ usageText),
/* harmony export */   vv: () => (/* binding */ USAGE_ERROR)
/* harmony export */ });
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1028);

function ownOptions(...options) {
    return options.map((option) => ({ ...option, isOurs: true, positiveOnly: true }));
}
const USAGE_ERROR = 129;
class Arguments {
    syntax;
    options = [];
    operands = [];
    unread;
    constructor(syntax, args, { stopAtOperand = false } = {}) {
        this.syntax = syntax;
        this.unread = [...args];
        for (let arg = this.unread.shift(); arg !== undefined; arg = this.unread.shift()) {
            if (arg === '--' || arg === '--end-of-options') {
                if (stopAtOperand)
                    this.operands.push(arg);
                break;
            }
            if (arg.startsWith('--'))
                this.readLong(arg.slice(2));
            else if (arg.startsWith('-') && arg !== '-')
                this.readShorts(arg.slice(1));
            else if (this.operands.push(arg) && stopAtOperand)
                break;
        }
        this.operands.push(...this.unread);
    }
    value(name) {
        return this.options.findLast((option) => option.name === name)?.value;
    }
    flag(name) {
        return this.value(name) === true;
    }
    text(name) {
        const value = this.value(name);
        return typeof value === 'string' ? value : undefined;
    }
    all(name) {
        return this.options.flatMap((option) => option.name === name && typeof option.value === 'string' ? [option.value] : []);
    }
    allowOperands(most) {
        if (this.operands.length > most)
            throw this.misuse('too many arguments');
    }
    misuse(problem) {
        return new _terminal_js__WEBPACK_IMPORTED_MODULE_0__/* .Exit */ .Jc(USAGE_ERROR, `error: ${problem}\n${usageText(this.syntax)}`);
    }
    readLong(arg) {
        if (arg === 'help')
            this.showUsage(0);
        const [name = '', attached] = arg.split(/=(.*)/s);
        const forms = [...this.syntax.options, ...(this.syntax.inherited ?? [])].flatMap((spec) => [
            { spec, spelling: spec.long, isNegated: false },
            ...(spec.positiveOnly ? [] : [{ spec, spelling: `no-${spec.long}`, isNegated: true }]),
        ]);
        const exact = forms.filter(({ spelling }) => spelling === name);
        const matches = exact.length > 0
            ? exact
            : forms.filter(({ spec, spelling }) => !spec.isOurs && spelling.startsWith(name));
        const [form, secondMatch] = matches.slice(-2);
        if (!form)
            throw this.misuse(`unknown option \`${arg}'`);
        if (secondMatch) {
            (0,_terminal_js__WEBPACK_IMPORTED_MODULE_0__/* .complain */ .cc)(`error: ambiguous option: ${arg} (could be --${form.spelling} or --${secondMatch.spelling})`);
            this.showUsage(USAGE_ERROR);
        }
        const { spec, spelling, isNegated } = form;
        if (attached !== undefined && (isNegated || spec.value === undefined)) {
            throw new _terminal_js__WEBPACK_IMPORTED_MODULE_0__/* .Exit */ .Jc(USAGE_ERROR, `error: option \`${spelling}' takes no value`);
        }
        const needsValue = !isNegated && spec.value?.startsWith('<');
        const value = attached ?? (needsValue ? this.nextValue(`option \`${spelling}'`) : !isNegated);
        this.options.push({ name: spec.long, value });
    }
    readShorts(letters) {
        const [letter = ''] = letters;
        const afterLetter = letters.slice(letter.length);
        const { numberMeans } = this.syntax;
        if (numberMeans !== undefined && /^\d+$/.test(letters)) {
            this.options.push({ name: numberMeans, value: letters });
            return;
        }
        if (letter === 'h')
            this.showUsage(USAGE_ERROR);
        const spec = this.syntax.options.find(({ short }) => short === letter);
        if (!spec)
            throw this.misuse(`unknown switch \`${letter}'`);
        const value = spec.value === undefined ? true : afterLetter || this.nextValue(`switch \`${letter}'`);
        this.options.push({ name: spec.long, value });
        if (value === true && afterLetter !== '')
            this.readShorts(afterLetter);
    }
    nextValue(option) {
        const value = this.unread.shift();
        if (value === undefined)
            throw new _terminal_js__WEBPACK_IMPORTED_MODULE_0__/* .Exit */ .Jc(USAGE_ERROR, `error: ${option} requires a value`);
        return value;
    }
    showUsage(code) {
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_0__/* .print */ .yy)(usageText(this.syntax));
        throw new _terminal_js__WEBPACK_IMPORTED_MODULE_0__/* .Exit */ .Jc(code);
    }
}
function usageText({ usage, options, summary, example, footer }) {
    const forms = usage.map((form, index) => `${index === 0 ? 'usage' : '   or'}: gnotes ${form}`);
    const rows = options.map(({ short, long, value = '', help }) => {
        const names = `${short ? `-${short}, ` : ''}--${long}${value.startsWith('<') ? ' ' : ''}${value}`;
        return `    ${names.padEnd(30)} ${help}`;
    });
    return [
        forms.join('\n'),
        summary,
        rows.join('\n'),
        example && `Example:\n    gnotes ${example}`,
        footer,
    ]
        .filter(Boolean)
        .join('\n\n');
}


/***/ }),

/***/ 538:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ GLOBAL_OPTIONS),
/* harmony export */   V: () => (/* binding */ withGlobals)
/* harmony export */ });
/* harmony import */ var _base_clock_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9113);
/* harmony import */ var _arguments_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8392);


const GLOBAL_OPTIONS = [
    {
        long: 'ref',
        value: '<notes-ref>',
        help: 'the notes ref; log, report, fetch and sync also take a glob',
    },
    {
        long: 'remote',
        value: '<name or URL>',
        help: 'work straight on a remote, safely under races',
        isOurs: true,
    },
    ...(0,_arguments_js__WEBPACK_IMPORTED_MODULE_1__/* .ownOptions */ .rG)({ long: 'dry-run', help: 'with --remote, only say what a write would do' }, { long: 'commit-message', value: '<text>', help: "with --remote, the notes commit's message" }),
    {
        long: 'timeout',
        value: '<seconds>',
        help: `give up on a remote after this long (${_base_clock_js__WEBPACK_IMPORTED_MODULE_0__/* .DEFAULT_TIMEOUT_SECONDS */ .KU})`,
        isOurs: true,
    },
    { long: 'queue', help: 'with --no-queue, only retry after a lost race', isOurs: true },
    { long: 'sign', help: "sign notes commits with git's signing key", isOurs: true },
    { long: 'pager', help: 'with --no-pager, log uses none', isOurs: true },
    ...(0,_arguments_js__WEBPACK_IMPORTED_MODULE_1__/* .ownOptions */ .rG)({ long: 'version', help: 'print the version' }),
];
function withGlobals(syntax) {
    const others = GLOBAL_OPTIONS.filter(({ long }) => !syntax.options.some((option) => option.long === long));
    const footer = 'Run "gnotes help" for --ref, --remote and the other options that all subcommands take.';
    return { ...syntax, inherited: others.map((option) => ({ ...option, isOurs: true })), footer };
}


/***/ }),

/***/ 4532:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ URL_OPTION),
/* harmony export */   A7: () => (/* binding */ WHERE_OPTION),
/* harmony export */   D3: () => (/* binding */ countOption),
/* harmony export */   KQ: () => (/* binding */ STRATEGY_OPTION),
/* harmony export */   rj: () => (/* binding */ JSON_OPTION),
/* harmony export */   vl: () => (/* binding */ strategyOption)
/* harmony export */ });
/* harmony import */ var _notes_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7049);
/* harmony import */ var _notes_strategies_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(888);


const STRATEGY_OPTION = {
    long: 'strategy',
    short: 's',
    value: '<strategy>',
    help: _notes_strategies_js__WEBPACK_IMPORTED_MODULE_1__/* .STRATEGIES */ .YL.join(', '),
};
function strategyOption(args) {
    const name = args.text('strategy');
    const strategy = _notes_strategies_js__WEBPACK_IMPORTED_MODULE_1__/* .STRATEGIES */ .YL.find((known) => known === name);
    if (name !== undefined && !strategy)
        throw args.misuse(`unknown -s/--strategy: ${name}`);
    return strategy;
}
const WHERE_OPTION = {
    long: 'where',
    value: '<condition>',
    help: 'only notes with, say, "status == passed"; repeatable',
    isOurs: true,
    positiveOnly: true,
};
function countOption(args, name) {
    const given = args.text(name);
    if (given === undefined)
        return undefined;
    if (/^\d+$/.test(given) && Number(given) <= _notes_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .MAX_OBJECTS */ .w2)
        return Number(given);
    throw args.misuse(`--${name} takes a whole number from 0 to ${_notes_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .MAX_OBJECTS */ .w2}, not '${given}'`);
}
const URL_OPTION = {
    long: 'url',
    value: '<address>',
    help: "the repository's web address, for links; else the remote's",
};
const JSON_OPTION = {
    long: 'json',
    help: 'print [{object, ref, note}]',
    isOurs: true,
    positiveOnly: true,
};


/***/ }),

/***/ 4672:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  a7: () => (/* binding */ ALL_SYNTAXES),
  Mh: () => (/* binding */ MANUALS),
  Vh: () => (/* binding */ SUBCOMMANDS),
  wv: () => (/* binding */ TOP)
});

// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __nccwpck_require__(4758);
;// CONCATENATED MODULE: ./src/commands/annotated-tags.ts

async function doubtsAboutTags(named, revisions) {
    return (await namesOfTags(named, revisions)).map((name) => `${(0,errors/* quoted */.TL)(name)} is an annotated tag, so the note goes on the tag itself, where no log or walk finds it. ` +
        `Name "${name}^{commit}" for its commit.`);
}
async function blameTags(error, names, revisions) {
    if (!hasCode(error, 'no-note'))
        throw error;
    const single = names.filter((name) => !name.includes('..'));
    const ids = await revisions.resolve(single, { mustExist: false });
    const named = ids.map((id, index) => ({ id, name: single[index] ?? id }));
    const [tag] = await namesOfTags(named, revisions);
    if (tag === undefined)
        throw error;
    throw withRemark(error, `${quoted(tag)} is an annotated tag. Name "${tag}^{commit}" for its commit.`);
}
async function namesOfTags(named, revisions) {
    const candidates = named.filter(({ name }) => mayBeTag(name));
    if (candidates.length === 0)
        return [];
    try {
        const commits = await revisions.objects.commitsAtHand(candidates.map(({ id }) => id));
        const commitIds = new Set(commits.map(({ id }) => id));
        const tags = [];
        for (const { name, id } of candidates) {
            if (!commitIds.has(id) && (await revisions.objects.lookUp(id))?.type === 'tag')
                tags.push(name);
        }
        return tags;
    }
    catch (error) {
        if (error instanceof errors/* NotesError */.uG)
            return [];
        throw error;
    }
}
function mayBeTag(name) {
    return !/[~^:]|^HEAD$|^refs\/(heads|pull|remotes)\//.test(name);
}

// EXTERNAL MODULE: ./src/commands/read.ts
var read = __nccwpck_require__(5348);
// EXTERNAL MODULE: ./src/commands/show.ts
var show = __nccwpck_require__(5765);
// EXTERNAL MODULE: ./src/notes/documents.ts
var documents = __nccwpck_require__(6271);
// EXTERNAL MODULE: ./src/notes/text.ts + 1 modules
var notes_text = __nccwpck_require__(3267);
;// CONCATENATED MODULE: ./src/commands/write-doubts.ts



function spoiledDocument(write, force) {
    const { content, strategy, isPlainFile } = write;
    if (strategy !== 'union')
        return undefined;
    const grown = notesWhere(write, ({ before, after }) => before !== undefined && before !== after);
    if (grown.length === 0)
        return undefined;
    const isJson = (0,documents/* isDocument */.wz)(content) || (isPlainFile && (0,documents/* isOneLineJson */.vs)(content));
    const isBinary = content.includes(0);
    for (const { object, content: note } of grown) {
        const earlier = note.subarray(0, note.length - content.length);
        if (earlier.length === 0)
            continue;
        const remedy = `Use ${force} to replace a note`;
        if (isBinary)
            return `The binary data was appended to the note that ${object} had, so that note is no longer one file. ${remedy}.`;
        if (isJson || (0,documents/* isDocument */.wz)(earlier))
            return `The text was appended to the note that ${object} had, so that note does not parse as one JSON document. ${remedy}, or the strategy "json" to merge by key.`;
    }
    return undefined;
}
async function outdatedValue(write) {
    const { content, strategy } = write;
    if (strategy !== 'combine' && strategy !== 'cat_sort_uniq')
        return undefined;
    const unchanged = notesWhere(write, ({ before, after }) => before === after);
    if (unchanged.length === 0 || !(0,notes_text/* isText */.KH)(content))
        return undefined;
    const { isCredit, recordsOf } = await Promise.resolve(/* import() */).then(__nccwpck_require__.bind(__nccwpck_require__, 1076));
    const { lastValueOf, lastValues } = await __nccwpck_require__.e(/* import() */ 781).then(__nccwpck_require__.bind(__nccwpck_require__, 9781));
    const written = lastValues(recordsOf(content).map((record) => record.filter((field) => !isCredit(field))));
    if (written.size === 0)
        return undefined;
    for (const { object, content: note } of unchanged) {
        const standing = recordsOf(note);
        for (const [name, value] of written) {
            const last = lastValueOf(name, standing);
            if (last === undefined || last.toLowerCase() === value.toLowerCase())
                continue;
            const [line, laterLine] = [`${name}: ${value}`, `${name}: ${last}`];
            return (`The note on ${object} already holds ${(0,errors/* quoted */.TL)(line)}, so "${strategy}" added nothing. But a later entry says otherwise: ` +
                `${(0,errors/* quoted */.TL)(laterLine)}. To make a value the newest again, write it with the default strategy, "union".`);
        }
    }
    return undefined;
}
function notesWhere({ outcomes, notes }, test) {
    const objects = new Set(outcomes.filter(test).map(({ object }) => object));
    return notes.filter(({ object }) => objects.has(object));
}

// EXTERNAL MODULE: ./src/notes/entries/write-kind.ts
var write_kind = __nccwpck_require__(3232);
// EXTERNAL MODULE: ./src/notes/limits.ts
var limits = __nccwpck_require__(7049);
// EXTERNAL MODULE: ./src/notes/strategies.ts
var strategies = __nccwpck_require__(888);
// EXTERNAL MODULE: ./src/store/change-job.ts
var change_job = __nccwpck_require__(9723);
;// CONCATENATED MODULE: ./src/commands/write.ts




function write(store, request) {
    const { verb, ref, content, strategy, separator, allowEmpty, commitUnchanged, check } = request;
    (0,limits/* checkNoteSize */.i7)(content.length, 'The text');
    const changes = [...new Set(request.objects)].map((object) => ({
        kind: 'write',
        object,
        content,
        strategy,
        separator,
        allowEmpty,
    }));
    const removes = content.length === 0 && !allowEmpty && (verb !== 'append' || strategy === 'ours');
    const wording = `Notes ${removes ? 'removed' : 'added'} by 'git notes ${verb}'\n`;
    const subject = (0,write_kind/* withKind */.hT)(wording, kindOfWrite(request));
    return store.update((0,change_job/* changeJob */.i)(new Map([[ref, changes]]), { subject, commitUnchanged, check }));
}
function kindOfWrite({ verb, strategy }) {
    if (verb !== 'add')
        return verb;
    return (0,strategies/* picksOneText */.Mf)(strategy) ? 'replace' : 'append';
}

// EXTERNAL MODULE: ./src/notes/doubtful-input.ts
var doubtful_input = __nccwpck_require__(581);
// EXTERNAL MODULE: ./src/cli/syntax/shared-options.ts
var shared_options = __nccwpck_require__(4532);
// EXTERNAL MODULE: ./src/cli/terminal.ts
var terminal = __nccwpck_require__(1028);
// EXTERNAL MODULE: ./src/cli/tokens.ts
var tokens = __nccwpck_require__(302);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __nccwpck_require__(8161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __nccwpck_require__(1421);
// EXTERNAL MODULE: ./src/git/programs.ts
var programs = __nccwpck_require__(2359);
// EXTERNAL MODULE: ./src/git/shell.ts
var git_shell = __nccwpck_require__(946);
;// CONCATENATED MODULE: ./src/git/editor.ts



async function findEditor(git) {
    const { code, stdout } = await git.run(['var', 'GIT_EDITOR']);
    return code === 0 ? stdout.toString().trim() : undefined;
}
function runEditor(git, command, file) {
    const shell = (0,git_shell/* viaShell */.x)(git, command);
    const { env } = shell.git;
    return new Promise((resolve, reject) => {
        (0,external_node_child_process_.spawn)((0,programs/* gitPath */.C8)(env), [...shell.args, file], { env, stdio: 'inherit' })
            .on('error', (error) => {
            reject((0,programs/* cannotRunGit */.Ze)(error.message));
        })
            .on('exit', (code) => {
            resolve(code === 0);
        });
    });
}

// EXTERNAL MODULE: ./src/git/scratch.ts
var scratch = __nccwpck_require__(4570);
;// CONCATENATED MODULE: ./src/cli/writing/editor.ts







async function editNote(context, object, text, strips) {
    const { git, config, repository } = context;
    const configured = config.get('core.commentString') ?? config.get('core.commentChar') ?? '#';
    const commentPrefix = Buffer.from(configured === 'auto' ? '#' : configured).toString('latin1');
    const shown = (await git.run(['show', '--stat', '--no-notes', object])).stdout.toString('latin1');
    const template = `\nWrite/edit the notes for the following object:\n\n${shown}`
        .replace(/\n$/, '')
        .split('\n')
        .map((line) => `${commentPrefix}${line === '' || line.startsWith('\t') ? '' : ' '}${line}\n`);
    const folder = repository
        ? (0,external_node_path_.resolve)(await repository.gitDir())
        : (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)((0,external_node_os_.tmpdir)(), 'git-notes-'));
    const file = (0,external_node_path_.join)(folder, 'NOTES_EDITMSG');
    (0,external_node_fs_.writeFileSync)(file, Buffer.concat([text, Buffer.from(`\n${template.join('')}`, 'latin1')]));
    const editor = await findEditor(git);
    if (editor === undefined || !(await context.waitForPerson(() => runEditor(git, editor, file)))) {
        (0,terminal/* complain */.cc)(`error: ${editor === undefined ? 'Terminal is dumb, but EDITOR unset' : `There was a problem with the editor '${editor}'.`}`);
        throw (0,terminal/* fatal */.h2)('please supply the note contents using either -m or -F option');
    }
    const saved = (0,external_node_fs_.readFileSync)(file);
    const lines = saved
        .toString('latin1')
        .split('\n')
        .filter((line) => !line.startsWith(commentPrefix));
    return {
        content: strips ? (0,notes_text/* stripspace */.TP)(Buffer.from(lines.join('\n'), 'latin1')) : saved,
        file,
        discard: () => (0,scratch/* removeQuietly */.S2)(repository ? file : folder),
    };
}

// EXTERNAL MODULE: ./src/base/encoding.ts
var base_encoding = __nccwpck_require__(2708);
// EXTERNAL MODULE: ./src/commands/note-files.ts
var note_files = __nccwpck_require__(686);
// EXTERNAL MODULE: ./src/github/build-info.ts + 1 modules
var build_info = __nccwpck_require__(7169);
// EXTERNAL MODULE: ./src/notes/fields.ts
var notes_fields = __nccwpck_require__(4364);
// EXTERNAL MODULE: ./src/notes/json-format.ts
var json_format = __nccwpck_require__(5163);
// EXTERNAL MODULE: ./src/notes/json-merge.ts
var json_merge = __nccwpck_require__(4782);
// EXTERNAL MODULE: ./src/notes/json-scan.ts
var json_scan = __nccwpck_require__(5497);
;// CONCATENATED MODULE: ./src/notes/content.ts







function isBlank(text) {
    return text.every((byte) => (0,notes_text/* isSpace */.xC)(byte) || byte === 0x0a);
}
function checkIndentedSize(messages) {
    let total = 0;
    for (const { name, content } of messages) {
        const withEarlier = total > 0 ? ' and with the JSON before it' : '';
        total += (0,json_scan/* indentedSize */.H)(content);
        (0,limits/* checkNoteSize */.i7)(total, `${name}, once indented${withEarlier},`);
    }
}
function buildContent(request) {
    const { messages, fields, key } = request;
    if (!request.asJson) {
        if (key !== undefined) {
            throw new errors/* NotesError */.uG('bad-input', `The key ${(0,errors/* quoted */.TL)(key)} needs the "json" strategy. Set it, or drop the key.`);
        }
        const text = (0,notes_text/* composeMessages */.lX)(messages, request);
        return fields.length === 0
            ? text
            : (0,notes_text/* appendText */.IM)((0,notes_text/* endLine */.Sk)(text), (0,notes_fields/* formatTrailers */.mb)(fields), notes_text/* DEFAULT_SEPARATOR */.W3);
    }
    checkIndentedSize(messages);
    const values = messages
        .filter(({ content }) => !isBlank(content))
        .map(({ content, name }) => (0,json_format/* parseJson */.qF)(content, name));
    if (fields.length > 0)
        values.push((0,notes_fields/* fieldsToJson */.lv)(fields));
    if (values.length === 0)
        return notes_text/* EMPTY */.wg;
    const value = values.reduce(json_merge/* overlayJson */.bB);
    return (0,json_format/* formatJson */.IB)(key === undefined ? value : new Map([[key, value]]));
}

;// CONCATENATED MODULE: ./src/cli/writing/given-text.ts











const TEXT_OPTIONS = [
    {
        long: 'message',
        short: 'm',
        value: '<text>',
        help: 'a paragraph of the note',
        positiveOnly: true,
    },
    {
        long: 'file',
        short: 'F',
        value: '<file>',
        help: 'a paragraph from a file; - is standard input',
        positiveOnly: true,
    },
    {
        long: 'reedit-message',
        short: 'c',
        value: '<blob>',
        help: 'as -C, then open the editor',
        positiveOnly: true,
    },
    {
        long: 'reuse-message',
        short: 'C',
        value: '<blob>',
        help: 'a paragraph from a blob, unchanged',
        positiveOnly: true,
    },
    { long: 'edit', short: 'e', help: 'open the editor on the text' },
    { long: 'allow-empty', help: 'store an empty note instead of removing it' },
    {
        long: 'separator',
        value: '[=<line>]',
        help: 'between paragraphs; --no-separator puts nothing',
    },
    { long: 'stripspace', help: 'tidy white space; --no-stripspace keeps every byte' },
    {
        long: 'encoding',
        value: '<name>',
        help: 'convert -F to UTF-8 from this, or by its byte-order mark',
        isOurs: true,
    },
    { long: 'data', value: '<fields>', help: '"key: value" lines or a JSON object', isOurs: true },
    { long: 'build-info', help: 'add the fields of the GitHub Actions run', isOurs: true },
    {
        long: 'key',
        value: '<key>',
        help: 'under -s json, nest the text below this key',
        isOurs: true,
    },
];
async function givenText(args, context, { asJson }) {
    const stripspace = args.value('stripspace');
    const encoding = encodingOfFiles(args, { asJson, stripspace });
    const messages = [];
    const fields = args.flag('build-info') ? (0,build_info/* buildInfo */.NT)(process.env, { asJson }) : [];
    const paths = args.all('file').filter((path) => path !== '-');
    const top = paths.some((path) => !(0,external_node_path_.isAbsolute)(path)) ? await context.top() : '';
    (0,note_files/* checkFileSizes */.HZ)(paths.map((path) => findFile(path, top)));
    let bytesRead = 0;
    for (const { name, value } of args.options) {
        if (typeof value !== 'string')
            continue;
        (0,tokens/* refuseToken */.y)(Buffer.from(value), `The value of --${name}`);
        if (name === 'message')
            messages.push({ name: 'The text of -m', content: Buffer.from(value) });
        if (name === 'file') {
            const file = { name: `The file "${value}"` };
            const bytes = value === '-'
                ? await (0,terminal/* readStdin */.vJ)((0,limits/* fitsInNote */.Gb)('standard input', bytesRead))
                : (0,terminal/* readFileOrDie */.o5)(findFile(value, top), (0,limits/* fitsInNote */.Gb)(`the file "${value}"`, bytesRead));
            bytesRead += bytes.length;
            const content = encoding === undefined ? bytes : (0,base_encoding/* toUtf8 */.P)(bytes, { ...file, encoding });
            for (const form of new Set([bytes, content]))
                (0,tokens/* refuseToken */.y)(form, file.name);
            messages.push({ name: file.name, content });
        }
        if (name === 'reuse-message' || name === 'reedit-message')
            messages.push({
                name: `The blob ${value}`,
                content: await readBlob(value, context),
                reused: true,
            });
        if (name === 'data')
            fields.push(...(0,notes_fields/* parseFields */.L5)(value, 'The value of --data'));
    }
    const givenSeparator = args.value('separator');
    const separator = (0,notes_text/* separatorBytes */.Bd)(givenSeparator === true ? undefined : givenSeparator);
    const isGiven = messages.length > 0 || args.options.some(({ name }) => name === 'data' || name === 'build-info');
    const editorOptions = args.options.filter(({ name }) => name === 'edit' || name === 'reedit-message');
    return {
        content: isGiven
            ? buildContent({ messages, fields, asJson, separator, stripspace, key: args.text('key') })
            : undefined,
        separator,
        stripspace,
        wantsEditor: !isGiven || (editorOptions.at(-1)?.value ?? false) !== false,
    };
}
function encodingOfFiles(args, { asJson, stripspace }) {
    const given = args.text('encoding') || undefined;
    if (given === undefined)
        return asJson ? 'utf-8' : undefined;
    const encoding = (0,base_encoding/* checkEncoding */.S)(given);
    if (args.all('file').length === 0)
        (0,terminal/* warn */.R8)('--encoding is not used, as it is for the files of -F.');
    if (asJson || stripspace !== false)
        return encoding;
    (0,terminal/* warn */.R8)('--encoding is not used, as --no-stripspace keeps every byte.');
    return undefined;
}
function findFile(path, top) {
    const fromTop = (0,external_node_path_.isAbsolute)(path) ? path : (0,external_node_path_.resolve)(top, path);
    return { file: (0,external_node_fs_.existsSync)(fromTop) ? fromTop : path, path };
}
async function readBlob(name, context) {
    const id = await context.resolve(name);
    (0,limits/* checkNoteSize */.i7)((await context.repository?.sizeOfBlob(id)) ?? 0, `The blob ${name}`);
    const object = await context.revisions().objects.lookUp(id);
    if (!object)
        throw (0,terminal/* fatal */.h2)(`failed to read object '${name}'.`);
    if (object.type !== 'blob')
        throw (0,terminal/* fatal */.h2)(`cannot read note data from non-blob object '${name}'.`);
    (0,tokens/* refuseToken */.y)(object.content, `The blob ${name}`);
    return object.content;
}

// EXTERNAL MODULE: ./src/cli/writing/remote-feedback.ts + 1 modules
var remote_feedback = __nccwpck_require__(1419);
;// CONCATENATED MODULE: ./src/cli/writing/write-note.ts















const WRITE_OPTIONS = [...TEXT_OPTIONS, { ...shared_options/* STRATEGY_OPTION */.KQ, isOurs: true }];
const OWN_OPTIONS = WRITE_OPTIONS.filter(({ isOurs }) => isOurs).map(({ long }) => long);
function noteExists(verb, object) {
    return (0,terminal/* failure */.V2)(`Cannot ${verb} notes. Found existing notes for object ${object}. Use '-f' to overwrite existing notes`);
}
function overwriting(object) {
    return `Overwriting existing notes for object ${object}`;
}
async function writeNote(subcommand, args, context) {
    let strategy = strategyFor(subcommand, args);
    const text = await givenText(args, context, { asJson: strategy === 'json' });
    args.allowOperands(1);
    if (subcommand === 'edit' && text.content) {
        (0,terminal/* complain */.cc)("The -m/-F/-c/-C options have been deprecated for the 'edit' subcommand.");
        (0,terminal/* complain */.cc)("Please use 'git notes add -f -m/-F/-c/-C' instead.");
    }
    const object = await context.resolve(args.operands[0], { mustExist: true });
    const store = await context.store(subcommand);
    const { ref } = context;
    const tell = context.options.dryRun ? () => undefined : terminal/* complain */.cc;
    const standsInForGit = context.isLocal && !args.options.some(({ name }) => OWN_OPTIONS.includes(name));
    await (0,remote_feedback/* warnIfUnpushed */.ID)(object, context);
    for (const data of args.all('data'))
        (0,doubtful_input/* doubtsAboutData */.L)(data, 'The value of --data').forEach(terminal/* warn */.R8);
    if (!standsInForGit) {
        const named = { name: args.operands[0] ?? 'HEAD', id: object };
        for (const doubt of await doubtsAboutTags([named], context.revisions()))
            (0,terminal/* warn */.R8)(doubt);
    }
    const needsOldNote = text.wantsEditor || text.content?.length === 0;
    const [old] = needsOldNote ? (await (0,show/* show */.W)(store, { ref, objects: [object] })).notes : [];
    if (old && strategy === 'manual' && text.content)
        throw noteExists('add', object);
    const verb = old && strategy === 'manual' ? 'edit' : subcommand;
    if (verb === 'edit' || (verb === 'append' && strategy === 'union' && old?.content.length === 0))
        strategy = 'ours';
    const overwrites = verb === 'add' && strategy === 'ours';
    if (old && overwrites)
        tell(overwriting(object));
    const revises = !text.content && strategy === 'ours';
    const draft = text.content ?? (revises ? old?.content : undefined) ?? notes_text/* EMPTY */.wg;
    const edited = text.wantsEditor
        ? await editNote(context, object, draft, text.stripspace ?? true)
        : undefined;
    const refuseIfChangedMeanwhile = ([outcome]) => {
        if (outcome?.before === old?.blob)
            return;
        throw new errors/* NotesError */.uG('conflict', `The note on ${object} changed while you were editing it. Edit it again.`);
    };
    try {
        if (edited)
            (0,tokens/* refuseToken */.y)(edited.content, 'The edited text');
        const content = edited?.content ?? draft;
        const { result } = await write(store, {
            verb,
            ref,
            strategy,
            objects: [object],
            separator: text.separator,
            content,
            allowEmpty: args.flag('allow-empty'),
            commitUnchanged: context.isLocal && strategy !== 'theirs' && args.text('strategy') === undefined,
            check: revises ? refuseIfChangedMeanwhile : undefined,
        });
        if (!needsOldNote && overwrites && result[0]?.before)
            tell(overwriting(object));
        if (result[0]?.after === undefined)
            tell(`Removing note for object ${object}`);
        (0,remote_feedback/* concludeChanges */.Ri)(result, context);
        if (!standsInForGit) {
            const isPlainFile = args.all('file').length > 0 && args.text('strategy') === undefined;
            await warnOfResult({ content, strategy, isPlainFile, outcomes: result }, { store, ref });
        }
        await edited?.discard();
    }
    catch (error) {
        if (edited)
            (0,terminal/* complain */.cc)(`error: the note contents have been left in ${edited.file}`);
        throw (0,errors/* hasCode */.up)(error, 'note-exists') ? noteExists('add', object) : error;
    }
}
async function warnOfResult(written, { store, ref }) {
    if ((0,strategies/* picksOneText */.Mf)(written.strategy) || written.strategy === 'json')
        return;
    const joined = written.outcomes.flatMap(({ object, before, after }) => before === undefined || after === undefined ? [] : [{ object, ref, blob: after }]);
    const finished = { ...written, notes: await (0,read/* withContents */.xT)(store, joined).catch(() => []) };
    const doubt = spoiledDocument(finished, '"add -f"') ?? (await outdatedValue(finished));
    if (doubt !== undefined)
        (0,terminal/* warn */.R8)(doubt);
}
function strategyFor(verb, args) {
    const named = (0,shared_options/* strategyOption */.vl)(args);
    const force = args.flag('force');
    if (named && verb === 'append' && (0,strategies/* picksOneText */.Mf)(named))
        throw args.misuse(`append keeps both texts, and ${named} only one; use add`);
    if (named && force && named !== 'ours')
        throw args.misuse(`-f means -s ours, which contradicts -s ${named}`);
    return named ?? (verb === 'append' ? 'union' : force || verb === 'edit' ? 'ours' : 'manual');
}

;// CONCATENATED MODULE: ./src/cli/subcommands/add.ts

const add = {
    summary: 'Write a note on an object that has none.',
    example: "add -m 'Reviewed'",
    usage: ['add [<options>] [<object>]'],
    options: [
        ...WRITE_OPTIONS,
        { long: 'force', short: 'f', help: 'replace the note that is there' },
    ],
    run: (args, context) => writeNote('add', args, context),
};

;// CONCATENATED MODULE: ./src/cli/subcommands/append.ts

const append = {
    summary: "Add a paragraph to an object's note.",
    example: "append --remote origin --ref deploys -m 'Deployed'",
    usage: ['append [<options>] [<object>]'],
    options: WRITE_OPTIONS,
    run: (args, context) => writeNote('append', args, context),
};

;// CONCATENATED MODULE: ./src/cli/subcommands/blame/index.ts

const blame = {
    summary: 'Print who wrote each line of a note.',
    example: 'blame --ref deploys v1.2.0',
    usage: ['blame [--json] [<object>]'],
    options: [shared_options/* JSON_OPTION */.rj],
    readsOnly: true,
    run: async (args, context) => (await __nccwpck_require__.e(/* import() */ 865).then(__nccwpck_require__.bind(__nccwpck_require__, 6865))).runBlame(args, context),
};

// EXTERNAL MODULE: ./src/notes/ref-names.ts
var ref_names = __nccwpck_require__(8825);
// EXTERNAL MODULE: ./src/cli/syntax/arguments.ts
var syntax_arguments = __nccwpck_require__(8392);
;// CONCATENATED MODULE: ./src/cli/measuring/options.ts


const METRICS_OPTIONS = (0,syntax_arguments/* ownOptions */.rG)({ long: 'file', short: 'F', value: '<file>', help: 'a report, or a glob; - is standard input' }, { long: 'encoding', value: '<name>', help: 'of a report without a byte-order mark (utf-8)' }, { long: 'size', value: '<glob>', help: 'the size of these files; "<name>: <glob>" names it' }, { long: 'data', value: '<fields>', help: '"name: number" lines or a JSON object' }, { long: 'message', short: 'm', value: '<json>', help: 'a JSON object' }, { long: 'build-info', help: 'add the fields of the GitHub Actions run' }, { long: 'key', value: '<key>', help: 'put all names below this one' }, { long: 'check', value: '<check>', help: 'such as "coverage.lines drop <= 0.5"; repeatable' }, { long: 'baseline', value: '<commit>', help: 'search from here; "main..." is the merge base' }, { long: 'walk', value: '<count>', help: `search this many commits (${limits/* DEFAULT_WALK */._X})` }, { long: 'verbose', short: 'v', help: 'print every row' }, { long: 'json', help: 'print JSON instead of the table' }, { long: 'output', short: 'o', value: '<file>', help: 'write that JSON to a file' });

;// CONCATENATED MODULE: ./src/cli/subcommands/compare.ts


const compare = {
    summary: 'As track, but store nothing; or check what is stored.',
    example: "compare --size 'app: dist/*.js' --baseline main...",
    usage: ['compare [<options>] [<commit>]'],
    options: METRICS_OPTIONS,
    defaultRef: ref_names/* METRICS_REF */.wr,
    readsOnly: true,
    run: async (args, context) => (await Promise.all(/* import() */[__nccwpck_require__.e(431), __nccwpck_require__.e(299)]).then(__nccwpck_require__.bind(__nccwpck_require__, 9299))).runTrackOrCompare('compare', args, context),
};

// EXTERNAL MODULE: ./src/notes/merge-notes.ts
var merge_notes = __nccwpck_require__(5273);
// EXTERNAL MODULE: ./src/notes/notes-tree.ts + 1 modules
var notes_tree = __nccwpck_require__(8940);
// EXTERNAL MODULE: ./src/notes/objects.ts
var notes_objects = __nccwpck_require__(117);
;// CONCATENATED MODULE: ./src/commands/copy.ts

const COPY_SUBJECT = "Notes added by 'git notes copy'\n";
function copy(store, request) {
    const { ref, from, strategy, separator, ignoreMissing } = request;
    const changes = [...new Set(request.objects)].map((object) => ({
        kind: 'copy',
        object,
        from,
        strategy,
        separator,
        ignoreMissing,
    }));
    return store.update((0,change_job/* changeJob */.i)(new Map([[ref, changes]]), { ...request, subject: COPY_SUBJECT }));
}

;// CONCATENATED MODULE: ./src/commands/copy-pairs.ts





function copyPairs(store, request) {
    return store.update({
        refs: request.refs,
        async plan(draft) {
            const updates = new Map();
            const refused = [];
            for (const [ref, tip] of draft.tips) {
                const tree = new notes_tree/* NotesTree */.C(draft.objects, (await draft.history.get(tip)).tree);
                if (await copyIn(draft, tree, request, refused)) {
                    updates.set(ref, await draft.commit(await tree.write(), [tip], COPY_SUBJECT));
                }
            }
            return { updates, subject: COPY_SUBJECT, result: refused };
        },
    });
}
async function copyIn({ objects }, tree, { pairs, strategy }, refused) {
    const involved = pairs.flatMap(({ from, to }) => [from, to]);
    await tree.open(involved);
    const joins = strategy === 'union' || strategy === 'cat_sort_uniq';
    const stored = await (0,notes_objects/* readAll */.yw)(objects, joins ? involved.flatMap((id) => tree.get(id) ?? []) : [], {
        type: 'blob',
    });
    const joined = new Map();
    const textOf = (blob) => joined.get(blob) ?? stored(blob);
    let isTouched = false;
    for (const pair of pairs) {
        const [source, old] = [tree.get(pair.from), tree.get(pair.to)];
        if (old !== undefined && strategy === 'manual') {
            refused.push(pair);
            continue;
        }
        isTouched ||= (source ?? old) !== undefined;
        if (old === undefined || strategy === 'ours')
            tree.set(pair.to, source);
        else if (joins && source !== old) {
            const notes = {
                base: undefined,
                ours: textOf(old),
                theirs: source === undefined ? undefined : textOf(source),
            };
            const note = (0,merge_notes/* mergeNotes */.Q)(notes, {
                object: pair.to,
                strategy,
                separator: notes_text/* DEFAULT_SEPARATOR */.W3,
            });
            const blob = objects.write('blob', note);
            joined.set(blob, note);
            tree.set(pair.to, blob);
        }
    }
    return isTouched;
}

// EXTERNAL MODULE: ./src/render/counts.ts
var counts = __nccwpck_require__(4626);
// EXTERNAL MODULE: ./src/cli/context.ts + 14 modules
var cli_context = __nccwpck_require__(9031);
;// CONCATENATED MODULE: ./src/cli/subcommands/copy.ts












const copy_copy = {
    summary: "Copy one object's note to another.",
    example: 'copy HEAD~1 HEAD',
    usage: ['copy [-f] <from> [<to>]', 'copy [-f] --stdin', 'copy --for-rewrite=<command>'],
    options: [
        { long: 'force', short: 'f', help: 'replace the note that is there' },
        { long: 'stdin', help: 'read lines of "<from> <to>"' },
        {
            long: 'for-rewrite',
            value: '<command>',
            help: 'as --stdin, under the notes.rewrite settings',
        },
    ],
    async run(args, context) {
        const strategy = args.flag('force') ? 'ours' : 'manual';
        const rewriter = args.text('for-rewrite');
        const readsStdin = rewriter !== undefined || args.flag('stdin');
        args.allowOperands(readsStdin ? 0 : 2);
        if (rewriter !== undefined)
            return copyForRewrite(rewriter, context);
        if (readsStdin)
            return copyFromStdin(await context.store('copy'), context, [context.ref], strategy);
        if (args.operands.length === 0)
            throw args.misuse('too few arguments');
        const from = await context.resolve(args.operands[0]);
        const to = await context.resolve(args.operands[1], { mustExist: true });
        const store = await context.store('copy');
        const annotated = (await (0,read/* findNotes */.JF)(store, [context.ref], [from, to])).notes.map(({ object }) => object);
        if (annotated.includes(to) && strategy === 'manual')
            throw noteExists('copy', to);
        if (annotated.includes(to) && !context.options.dryRun)
            (0,terminal/* complain */.cc)(overwriting(to));
        if (!annotated.includes(from))
            throw (0,terminal/* failure */.V2)(`missing notes on source object ${from}. Cannot copy.`);
        const request = {
            ref: context.ref,
            from,
            objects: [to],
            strategy,
            separator: notes_text/* DEFAULT_SEPARATOR */.W3,
        };
        await (0,remote_feedback/* warnIfUnpushed */.ID)(to, context);
        if (!context.isLocal) {
            const named = { name: args.operands[1] ?? 'HEAD', id: to };
            for (const doubt of await doubtsAboutTags([named], context.revisions()))
                (0,terminal/* warn */.R8)(doubt);
        }
        const { result } = await copy(store, {
            ...request,
            ignoreMissing: false,
            commitUnchanged: context.isLocal,
        });
        (0,remote_feedback/* concludeChanges */.Ri)(result, context);
    },
};
async function copyFromStdin(store, context, refs, strategy) {
    const lines = await (0,terminal/* readStdinLines */.Ow)();
    const names = lines.map((line) => line.split(' ', 2).map((name) => name.trimEnd()));
    const ids = await context.tryResolve(names.flatMap(([from = '', to = from]) => [from, to]));
    const pairs = names.map(([fromName = '', toName], index) => {
        const [from, to] = [ids[2 * index], ids[2 * index + 1]];
        if (toName === undefined || lines[index] === `${fromName} `)
            throw (0,terminal/* fatal */.h2)(`malformed input line: '${lines[index] ?? ''}'.`);
        if (from === undefined || to === undefined)
            throw (0,cli_context/* unresolved */.I)(from === undefined ? fromName : toName);
        return { from, to, fromName, toName };
    });
    const { result: refused } = await copyPairs(store, { refs, pairs, strategy });
    for (const { fromName, toName } of refused)
        (0,terminal/* complain */.cc)(`error: failed to copy notes from '${fromName}' to '${toName}'`);
    const copied = (0,counts/* counted */.h)(pairs.length - refused.length, 'pair');
    (0,remote_feedback/* conclude */.Ep)(`${context.options.dryRun ? 'Dry run: would copy' : 'Copied'} the notes of ${copied}.`, context);
    if (refused.length > 0)
        throw new terminal/* Exit */.Jc(1);
}
async function copyForRewrite(command, context) {
    const { config } = context;
    const { GIT_NOTES_REWRITE_MODE: modeVariable, GIT_NOTES_REWRITE_REF: refsVariable } = process.env;
    const mode = modeVariable ?? config.get('notes.rewriteMode') ?? 'concatenate';
    const strategy = strategies/* REWRITE_MODES */._A.get(mode.toLowerCase());
    if (!strategy)
        (0,terminal/* complain */.cc)(`error: Bad ${modeVariable === undefined ? 'notes.rewriteMode' : 'GIT_NOTES_REWRITE_MODE'} value: '${mode}'`);
    const refs = [];
    for (const ref of refsVariable?.split(':').filter(Boolean) ?? config.all('notes.rewriteRef')) {
        if (ref.startsWith(ref_names/* NOTES_PREFIX */.Lg))
            refs.push(ref);
        else
            (0,terminal/* complain */.cc)(`warning: Refusing to rewrite notes in ${ref} (outside of refs/notes/)`);
    }
    if (refs.length === 0)
        return;
    const store = context.anyRefStore();
    const existing = await store.list(refs);
    for (const ref of refs)
        if (!(0,ref_names/* isGlob */.fg)(ref) && !existing.has(ref))
            (0,terminal/* complain */.cc)(`warning: notes ref ${ref} is invalid`);
    if (config.isOff(`notes.rewrite.${command}`))
        return;
    await copyFromStdin(store, context, refs, strategy ?? 'theirs');
}

;// CONCATENATED MODULE: ./src/cli/subcommands/edit.ts


const edit = {
    summary: "Change an object's note in your editor.",
    example: 'edit HEAD~1',
    usage: ['edit [<options>] [<object>]'],
    options: TEXT_OPTIONS,
    run: (args, context) => writeNote('edit', args, context),
};

// EXTERNAL MODULE: ./src/commands/fetch.ts + 1 modules
var fetch = __nccwpck_require__(6516);
// EXTERNAL MODULE: ./src/git/notes-settings.ts
var notes_settings = __nccwpck_require__(711);
// EXTERNAL MODULE: ./src/git/transport/wording.ts
var wording = __nccwpck_require__(342);
// EXTERNAL MODULE: ./src/render/transfers.ts
var transfers = __nccwpck_require__(2000);
// EXTERNAL MODULE: ./src/cli/travel/added-settings.ts
var added_settings = __nccwpck_require__(6775);
// EXTERNAL MODULE: ./src/cli/travel/chosen-remote.ts
var chosen_remote = __nccwpck_require__(8452);
// EXTERNAL MODULE: ./src/cli/travel/shared-refs.ts
var shared_refs = __nccwpck_require__(7705);
;// CONCATENATED MODULE: ./src/cli/exchanging.ts











const EXCHANGE_OPTIONS = [
    ...(0,syntax_arguments/* ownOptions */.rG)({ long: 'all', help: 'every notes ref, but those in the setting gnotes.private' }),
    shared_options/* STRATEGY_OPTION */.KQ,
    { long: 'dry-run', short: 'n', help: 'only say what would happen' },
    { long: 'quiet', short: 'q', help: 'say nothing' },
];
function readExchange(args, { ref, config, options }) {
    args.allowOperands(1);
    if (args.flag('all') && options.ref !== undefined)
        throw args.misuse('--all and --ref contradict each other');
    const pattern = args.flag('all') ? ref_names/* ALL_NOTES_REFS */.zL : (0,ref_names/* checkNotesPattern */.cS)(ref);
    return {
        name: args.operands[0] ??
            options.remote ??
            (0,chosen_remote/* chosenRemote */.D9)(config) ??
            (0,chosen_remote/* defaultRemote */.k$)(config) ??
            'origin',
        request: {
            refs: [pattern],
            except: (0,ref_names/* isGlob */.fg)(pattern) || options.ref === undefined ? (0,notes_settings/* privateRefs */.ws)(config) : [],
            strategy: (0,shared_options/* strategyOption */.vl)(args),
            separator: notes_text/* DEFAULT_SEPARATOR */.W3,
            dryRun: options.dryRun,
        },
    };
}
function printTransfers(result, { refs, dryRun }, given) {
    const remote = (0,wording/* withoutCredentials */.ri)(given);
    const lines = (0,transfers/* describeTransfers */.Y)(result, { dryRun, remote });
    const nothingMoved = result.isAnyThere
        ? `Nothing new in ${refs.join(', ')} ${result.sent ? 'here or ' : ''}on ${remote}.`
        : `${remote} has no ${refs.join(', ')} yet.`;
    if (lines.length > 0 || result.leftOut.length === 0)
        (0,terminal/* printAll */.ry)(lines.length > 0 ? lines : [nothingMoved]);
}
async function sharedRefsWith(local, remote) {
    const { config } = local.repository;
    const travelsWith = (0,chosen_remote/* chosenRemote */.D9)(config) ?? ((0,added_settings/* rewritesAllRefs */.Lz)(config) ? (0,chosen_remote/* defaultRemote */.k$)(config) : undefined);
    return remote === travelsWith ? shared_refs/* SharedRefs */.K.open(local, remote) : undefined;
}

// EXTERNAL MODULE: ./src/cli/travel/travel.ts
var travel = __nccwpck_require__(3747);
;// CONCATENATED MODULE: ./src/cli/subcommands/fetch.ts




const fetch_fetch = {
    summary: "Merge a remote's notes into yours.",
    example: 'fetch --all',
    usage: ['fetch [--all] [-s <strategy>] [-n] [-q] [<remote>]'],
    options: EXCHANGE_OPTIONS,
    usesRemote: true,
    async run(args, context) {
        const { name, request } = readExchange(args, context);
        const local = context.local();
        const { result } = await (0,fetch/* fetch */.hd)(local, context.remote(name), request);
        const shared = await sharedRefsWith(local, name);
        if (shared && !request.dryRun)
            await (0,travel/* recordExchange */.du)(local, shared, result);
        for (const { reason } of result.leftOut)
            (0,terminal/* warn */.R8)(reason);
        if (!args.flag('quiet'))
            printTransfers(result, request, name);
    },
};

;// CONCATENATED MODULE: ./src/cli/subcommands/get-ref.ts

const getRef = {
    summary: 'Print the notes ref that is in use.',
    example: 'get-ref',
    usage: ['get-ref'],
    options: [],
    readsOnly: true,
    run(args, context) {
        args.allowOperands(0);
        (0,terminal/* print */.yy)(context.ref);
        return Promise.resolve();
    },
};

;// CONCATENATED MODULE: ./src/git/outer-push.ts


const MOST_ANCESTORS = 12;
function outerPushArguments() {
    for (const command of outerGits()) {
        const args = argumentsOfPush(command);
        if (args)
            return args;
    }
    return [];
}
function isStartedByOtherThanPush() {
    const [nearest] = outerGits();
    return nearest !== undefined && argumentsOfPush(nearest) === undefined;
}
function* outerGits() {
    for (let pid = process.ppid, left = MOST_ANCESTORS; pid > 1 && left > 0; left--) {
        const { parent, args } = inspect(pid) ?? { parent: 0, args: [] };
        if (/(?:^|\/)git(?:-push)?$/.test(args[0] ?? ''))
            yield args;
        pid = parent;
    }
}
function argumentsOfPush([program = '', ...args]) {
    if (program.endsWith('git-push'))
        return args;
    return args.includes('push') ? args.slice(args.indexOf('push') + 1) : undefined;
}
function saysDryRun(args) {
    let isDry = false;
    for (let index = 0; index < args.length && args[index] !== '--'; index++) {
        const arg = args[index] ?? '';
        if (/^--(?:no-)?dr/.test(arg))
            isDry = !arg.startsWith('--no-');
        else if (/^-[^-o]*n/.test(arg))
            isDry = true;
        if (/^(?:-[^-o]*o|--push-option|--repo|--receive-pack|--exec)$/.test(arg))
            index++;
    }
    return isDry;
}
function inspect(pid) {
    try {
        const status = (0,external_node_fs_.readFileSync)(`/proc/${pid}/status`, 'utf8');
        const args = (0,external_node_fs_.readFileSync)(`/proc/${pid}/cmdline`, 'utf8').split('\0');
        return { parent: Number(/^PPid:\s*(\d+)/m.exec(status)?.[1]), args };
    }
    catch {
        if (!(0,external_node_fs_.existsSync)('/bin/ps'))
            return undefined;
        const { stdout } = (0,external_node_child_process_.spawnSync)('/bin/ps', ['-ww', '-o', 'ppid=', '-o', 'args=', '-p', `${pid}`], {
            encoding: 'utf8',
        });
        const [parent, ...args] = stdout.trim().split(/\s+/);
        return { parent: Number(parent), args };
    }
}

// EXTERNAL MODULE: ./src/cli/travel/fetched-tips.ts
var fetched_tips = __nccwpck_require__(4321);
;// CONCATENATED MODULE: ./src/cli/travel/outer-pull.ts
const TAKES_VALUE = /^(?:-[a-zA-Z]*[sXo]|--(?:strategy|strategy-option|cleanup|upload-pack|depth|deepen|shallow-since|shallow-exclude|refmap|server-option|negotiation-tip))$/;
async function outerPull(reflogAction, repository) {
    const words = reflogAction.split(' ').slice(1);
    const [named, ...branches] = words.filter((word, index) => !word.startsWith('-') && !TAKES_VALUE.test(words[index - 1] ?? ''));
    return { remote: named ?? (await remoteOfBranch(repository)), namesBranch: branches.length > 0 };
}
async function remoteOfBranch({ git, config }) {
    const branch = await git.line(['branch', '--show-current']);
    return config.get(`branch.${branch}.remote`) ?? 'origin';
}

// EXTERNAL MODULE: ./src/cli/travel/upkeep.ts
var upkeep = __nccwpck_require__(7203);
;// CONCATENATED MODULE: ./src/cli/subcommands/hook.ts







const hook = {
    summary: 'What the hook of "gnotes setup" runs; a failure is only a warning.',
    example: 'hook pushed refs/remotes/origin/main',
    usage: ['hook fetched', 'hook pulled', 'hook pushed <tracking-ref>', 'hook refresh'],
    options: [],
    usesRemote: true,
    runsInHook: true,
    async run(args, context) {
        const [event, trackingRef] = args.operands;
        const remote = (0,chosen_remote/* chosenRemote */.D9)(context.config);
        await (0,upkeep/* lookAfterSetup */.t)(context.local().repository, { mayWarn: event !== 'refresh' });
        if (event === 'fetched') {
            const fetched = (0,fetched_tips/* fetchedTipsIn */.V1)(await (0,terminal/* readStdinLines */.Ow)());
            if (remote !== undefined)
                await (0,travel/* receive */.uZ)(context, remote, fetched);
        }
        else if (event === 'pulled') {
            if (remote !== undefined)
                await afterPull(context, remote);
        }
        else if (event === 'pushed' && trackingRef !== undefined) {
            if (remote !== undefined)
                await afterPush(context, remote, trackingRef);
        }
        else if (event !== 'refresh') {
            throw args.misuse('say what has happened: "fetched", "pulled", or "pushed" and a ref');
        }
    },
};
async function afterPull(context, remote) {
    const pull = await outerPull(process.env.GIT_REFLOG_ACTION ?? '', context.local().repository);
    if (pull.remote === remote)
        await (0,travel/* receiveAfterPull */.P6)(context, pull);
}
async function afterPush(context, remote, ref) {
    const pushedTo = new Set((0,chosen_remote/* remotesWriting */.u2)(context.config, ref));
    if (pushedTo.size === 1 && pushedTo.has(remote) && !isStartedByOtherThanPush())
        await (0,travel/* publishAll */.V7)(context, remote);
}

;// CONCATENATED MODULE: ./src/cli/subcommands/import/index.ts


const importHistory = {
    summary: 'Move a history from github-action-benchmark into notes.',
    example: 'import data.js',
    usage: ['import [-n] [--go-package <path>] <data.js>'],
    options: (0,syntax_arguments/* ownOptions */.rG)({ long: 'dry-run', short: 'n', help: 'only say what would be imported' }, { long: 'go-package', value: '<path>', help: 'the package of Go benchmarks that name none' }),
    defaultRef: ref_names/* METRICS_REF */.wr,
    run: async (args, context) => (await __nccwpck_require__.e(/* import() */ 668).then(__nccwpck_require__.bind(__nccwpck_require__, 2668))).runImport(args, context),
};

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
var store_store = __nccwpck_require__(1644);
// EXTERNAL MODULE: ./src/commands/where.ts
var commands_where = __nccwpck_require__(8545);
;// CONCATENATED MODULE: ./src/commands/list.ts



async function list(store, { ref, forReading, where }) {
    const tips = await store.list([ref]);
    const root = await (0,store_store/* rootOf */.I5)(store, tips.get(ref));
    const all = root === undefined ? [] : await listNotes(store.objects, root, forReading || !!where);
    return {
        notes: await (0,commands_where/* matching */.w)(store, all.map(({ object, blob }) => ({ object, ref, blob })), where),
        tips,
    };
}

// EXTERNAL MODULE: ./src/cli/no-notes-hints.ts
var no_notes_hints = __nccwpck_require__(2108);
// EXTERNAL MODULE: ./src/cli/printing.ts
var printing = __nccwpck_require__(5893);
;// CONCATENATED MODULE: ./src/cli/subcommands/list.ts







const LINES_AT_ONCE = 500;
const list_list = {
    summary: 'List the notes, as pairs of a note and the object that it is on.',
    example: "list --where 'status == failed'",
    usage: ['[list [<options>] [<object>]]'],
    options: [shared_options/* WHERE_OPTION */.A7, shared_options/* JSON_OPTION */.rj],
    readsOnly: true,
    async run(args, context) {
        args.allowOperands(1);
        const { ref } = context;
        const where = await (0,commands_where/* noteFilter */.z)(args.all('where'));
        const store = await context.store('list');
        const [name] = args.operands;
        const object = name === undefined ? undefined : await context.resolve(name);
        const notes = object === undefined
            ? (await list(store, { ref, forReading: args.flag('json'), where })).notes
            : await (0,commands_where/* matching */.w)(store, (await (0,read/* findNotes */.JF)(store, [ref], [object])).notes, where);
        if (args.flag('json'))
            await (0,printing/* printJson */.Q2)((0,read/* eachWithContent */.nJ)(store, notes));
        else
            await (0,terminal/* stream */.Td)(object === undefined ? lines(notes) : notes.map(({ blob }) => `${blob}\n`));
        if (notes.length > 0)
            return;
        if (object !== undefined)
            throw await (0,no_notes_hints/* noNoteWithHints */.y_)(object, context);
        for (const hint of await (0,no_notes_hints/* hintsOnTerminal */.Kq)(context))
            (0,terminal/* complain */.cc)(hint);
    },
};
function* lines(notes) {
    for (let start = 0; start < notes.length; start += LINES_AT_ONCE)
        yield notes
            .slice(start, start + LINES_AT_ONCE)
            .map(({ blob, object }) => `${blob} ${object}\n`)
            .join('');
}

// EXTERNAL MODULE: ./src/commands/log.ts
var log = __nccwpck_require__(9424);
// EXTERNAL MODULE: ./src/commands/report.ts
var report = __nccwpck_require__(8938);
;// CONCATENATED MODULE: ./src/git/pager.ts



async function startPager(git, config) {
    if (config.isOff('pager.log'))
        return undefined;
    const setting = config.get('pager.log');
    const isCommand = setting !== undefined &&
        !/^(?:true|yes|on|1)$/i.test(setting) &&
        git.env.GIT_PAGER === undefined;
    const command = isCommand ? setting : await git.line(['var', 'GIT_PAGER']);
    if (command === 'cat' || command === '')
        return undefined;
    const shell = (0,git_shell/* viaShell */.x)(git, `trap : INT; ${command}\n[ $? != 127 ] || cat`);
    const env = { LESS: 'FRX', LV: '-c', ...shell.git.env };
    const child = (0,external_node_child_process_.spawn)((0,programs/* gitPath */.C8)(env), shell.args, { env, stdio: ['pipe', 'inherit', 'inherit'] });
    child.stdin.on('error', () => undefined);
    const closed = new Promise((resolve) => {
        child.on('close', resolve).on('error', resolve);
    });
    return { input: child.stdin, closed };
}
async function commitColour(git, isTerminal) {
    const isOn = await git.line(['config', '--get-colorbool', 'color.diff', `${isTerminal}`]);
    return isOn === 'true' ? git.line(['config', '--get-color', 'color.diff.commit', 'yellow']) : '';
}

// EXTERNAL MODULE: ./src/notes/commit-format.ts
var commit_format = __nccwpck_require__(5282);
;// CONCATENATED MODULE: ./src/render/log-text.ts


const SLICE = 1 << 20;
async function* logText(commits, style) {
    let gap = '';
    for await (const { commit, notes } of commits) {
        yield style.isOneline ? oneline(commit, style) : gap + describe(commit, style);
        gap = '\n';
        for (const { ref, content } of notes) {
            yield `${style.isOneline ? '' : '\n'}${ref === ref_names/* DEFAULT_NOTES_REF */.wm ? 'Notes:' : `Notes (${(0,ref_names/* shortNotesRef */.Py)(ref)}):`}\n`;
            yield* indented(content);
            if (style.isOneline)
                yield '\n';
        }
    }
}
function coloured(text, { colour }) {
    return colour === '' ? text : `${colour}${text}\x1b[m`;
}
function oneline(commit, style) {
    return `${coloured(commit.id.slice(0, style.abbreviation), style)} ${(0,commit_format/* subjectOf */.et)(commit)}\n`;
}
function describe({ id, parents, author, message }, style) {
    const body = message.trim() === ''
        ? []
        : [
            '',
            ...message
                .trimEnd()
                .split('\n')
                .map((line) => `    ${line}`),
        ];
    const merged = parents.map((parent) => parent.slice(0, style.abbreviation)).join(' ');
    return [
        coloured(`commit ${id}`, style),
        ...(parents.length > 1 ? [`Merge: ${merged}`] : []),
        `Author: ${author.name} <${author.email}>`,
        `Date:   ${localDate(author)}`,
        ...body,
        '',
    ].join('\n');
}
function localDate(signature) {
    const [weekday, day, month, year, clock] = (0,commit_format/* wallClock */.Xb)(signature).toUTCString().split(/,? /);
    return [weekday, month, Number(day), clock, year, signature.zone].join(' ');
}
function* indented(content) {
    if (content.length === 0)
        return;
    const end = content.length - Number(content.at(-1) === 0x0a);
    yield '    ';
    for (let at = 0; at < end; at += SLICE)
        yield Buffer.from(content.toString('latin1', at, Math.min(at + SLICE, end)).replaceAll('\n', '\n    '), 'latin1');
    yield '\n';
}

// EXTERNAL MODULE: ./src/store/revisions/ranges.ts + 1 modules
var ranges = __nccwpck_require__(27);
;// CONCATENATED MODULE: ./src/cli/subcommands/log.ts












const COMMITS_AT_ONCE = 5000;
const SHORTEST_ABBREVIATION = 7;
const log_log = {
    summary: 'Print commits with their notes.',
    example: "log --ref '*' --oneline --notes-only -n 10",
    usage: ['log [<options>] [<range>]'],
    options: [
        ...(0,syntax_arguments/* ownOptions */.rG)({ long: 'max-count', short: 'n', value: '<count>', help: 'stop after this many commits' }, { long: 'oneline', help: 'one line for a commit, above its notes' }, { long: 'notes-only', help: 'only commits that have a note' }, {
            long: 'output',
            short: 'o',
            value: '<file>',
            help: 'write release notes to a .md, or JSON to any other',
        }, shared_options/* URL_OPTION */.A),
        shared_options/* WHERE_OPTION */.A7,
        shared_options/* JSON_OPTION */.rj,
        {
            long: 'color',
            help: "colour the ids, whatever git's settings say; or --no-color",
            isOurs: true,
        },
    ],
    numberMeans: 'max-count',
    readsOnly: true,
    async run(args, context) {
        args.allowOperands(1);
        const output = outputOf(args);
        const displayed = (0,log/* isMarkdownPath */.B)(output ?? '') ? [] : (0,notes_settings/* displayRefs */.pF)(context.config, process.env);
        const query = {
            refs: [...context.refs, ...displayed],
            where: await (0,commands_where/* noteFilter */.z)(args.all('where')),
        };
        const batches = await batchesOf(query, args, context);
        if (output !== undefined) {
            const { writeLogFile } = await __nccwpck_require__.e(/* import() */ 490).then(__nccwpck_require__.bind(__nccwpck_require__, 3490));
            await writeLogFile(output, { ...query, commits: await commitsOf(batches) }, args, context);
        }
        else if (args.flag('json'))
            await (0,printing/* printJson */.Q2)(notesOf(annotatedCommitsOf(batches, context)));
        else
            await printLog(annotatedCommitsOf(batches, context), args, context);
        if (process.stdout.isTTY || output !== undefined)
            for (const hint of await (0,no_notes_hints/* noNotesHints */.tB)(query.refs, context, "--ref '*'"))
                (0,terminal/* complain */.cc)(hint);
    },
};
function outputOf(args) {
    const output = args.text('output');
    if (output === '')
        throw args.misuse('name a file with -o, such as -o release-notes.md');
    const isMarkdown = (0,log/* isMarkdownPath */.B)(output ?? '');
    if (args.text('url') !== undefined && !isMarkdown)
        throw args.misuse('--url is for the links of release notes; add -o release-notes.md');
    if (output !== undefined && (args.flag('oneline') || (isMarkdown && args.flag('json'))))
        throw args.misuse(`the ending of '${output}' chooses its format; leave out --oneline and --json`);
    return output;
}
async function printLog(commits, args, context) {
    const { git, config, options } = context;
    const isTerminal = process.stdout.isTTY;
    const forced = args.value('color');
    const colourGit = forced === undefined ? git : git.with({ config: [['color.diff', forced ? 'always' : 'never']] });
    const short = context.isLocal
        ? (await git.run(['rev-parse', '--short', 'HEAD'])).stdout.toString().trim()
        : '';
    const text = logText(commits, {
        isOneline: args.flag('oneline'),
        abbreviation: short.length || SHORTEST_ABBREVIATION,
        colour: await commitColour(colourGit, !!isTerminal && !process.env.NO_COLOR),
    });
    const pager = isTerminal && options.pager ? await startPager(git, config) : undefined;
    if (!pager)
        return (0,terminal/* stream */.Td)(text);
    const ignore = () => undefined;
    process.on('SIGINT', ignore);
    try {
        await (0,terminal/* stream */.Td)(text, { to: pager.input, waitFor: (wait) => context.waitForPerson(wait) });
    }
    finally {
        pager.input.end();
        await context.waitForPerson(() => pager.closed);
        process.off('SIGINT', ignore);
    }
}
async function batchesOf(query, args, context) {
    const needsNote = args.flag('notes-only') || query.where !== undefined;
    const most = (0,shared_options/* countOption */.D3)(args, 'max-count');
    const { range, remark } = await context.revisions().ranges.withoutGlob(args.operands[0] ?? 'HEAD');
    if (remark !== undefined)
        (0,terminal/* complain */.cc)(remark);
    const loaders = await commitBatches(range, needsNote ? undefined : most, context);
    if (loaders.length === 0 && most !== 0 && /^\.\.(?!\.)/.test(range))
        (0,terminal/* warn */.R8)((0,ranges/* missingStart */.L)(range.slice(2)));
    const store = context.anyRefStore();
    async function* batches() {
        let left = most ?? Infinity;
        for (const load of loaders) {
            if (left === 0)
                return;
            const all = await load();
            const { notes } = await (0,log/* log */.R)(store, { ...query, commits: all });
            const withNote = new Set(notes.map(({ object }) => object));
            const commits = all.filter(({ id }) => !needsNote || withNote.has(id)).slice(0, left);
            left -= commits.length;
            yield { commits, notes };
        }
    }
    return batches();
}
async function commitsOf(batches) {
    const all = [];
    for await (const { commits } of batches)
        all.push(commits);
    return all.flat();
}
async function* annotatedCommitsOf(batches, context) {
    const store = context.anyRefStore();
    for await (const { commits, notes } of batches)
        yield* (0,report/* annotated */.d)(store, commits, notes);
}
async function commitBatches(range, most, context) {
    if (!context.isLocal) {
        const commits = await context.revisions().ranges.commitsIn(range, most);
        return commits.length > 0 ? [() => Promise.resolve(commits)] : [];
    }
    const limit = most === undefined ? [] : [`--max-count=${most}`];
    const { code, stdout, stderr } = await context.git.run([
        'rev-list',
        ...limit,
        '--end-of-options',
        range,
        '--',
    ]);
    if (code !== 0)
        throw new terminal/* Exit */.Jc(code, stderr.trimEnd());
    const ids = stdout.toString().split('\n').slice(0, -1);
    return Array.from({ length: Math.ceil(ids.length / COMMITS_AT_ONCE) }, (_, batch) => () => context
        .local()
        .history.load(ids.slice(batch * COMMITS_AT_ONCE, (batch + 1) * COMMITS_AT_ONCE)));
}
async function* notesOf(commits) {
    for await (const { notes } of commits)
        yield* notes;
}

// EXTERNAL MODULE: ./src/commands/merge.ts + 2 modules
var merge = __nccwpck_require__(8957);
// EXTERNAL MODULE: ./src/store/authoring.ts
var authoring = __nccwpck_require__(6960);
// EXTERNAL MODULE: ./src/git/git.ts + 2 modules
var git_git = __nccwpck_require__(7639);
// EXTERNAL MODULE: ./src/git/repository.ts
var git_repository = __nccwpck_require__(5986);
;// CONCATENATED MODULE: ./src/store/merge-state.ts






const PARTIAL = 'NOTES_MERGE_PARTIAL';
const TARGET = 'NOTES_MERGE_REF';
const WORKTREE = 'NOTES_MERGE_WORKTREE';
class MergeState {
    repository;
    shownFolder;
    folder;
    static async open(repository) {
        const gitDir = await repository.gitDir();
        const top = await (0,git_repository/* topOf */.H)(repository.git);
        const fromTop = (0,external_node_path_.join)(top, '.git') === (0,external_node_path_.resolve)(gitDir) ? '.git' : gitDir;
        return new MergeState(repository, gitDir, gitDir === '.' ? WORKTREE : `${fromTop}/${WORKTREE}`);
    }
    constructor(repository, gitDir, shownFolder) {
        this.repository = repository;
        this.shownFolder = shownFolder;
        this.folder = (0,external_node_path_.resolve)(gitDir, WORKTREE);
    }
    fileNames() {
        return (0,external_node_fs_.existsSync)(this.folder) ? (0,external_node_fs_.readdirSync)(this.folder) : [];
    }
    readFile(name) {
        return (0,external_node_fs_.readFileSync)((0,external_node_path_.join)(this.folder, name));
    }
    async partial() {
        return (await this.repository.resolve([PARTIAL]))[0];
    }
    target() {
        return this.targetIn(undefined);
    }
    async worktreeMerging(ref) {
        const lines = await this.repository.git.lines(['worktree', 'list', '--porcelain']);
        const paths = lines
            .filter((line) => line.startsWith('worktree '))
            .map((line) => line.slice('worktree '.length));
        for (const path of paths.filter((folder) => (0,external_node_fs_.existsSync)(folder))) {
            if ((await this.targetIn(path)) === ref)
                return path;
        }
        return undefined;
    }
    async begin(partial, conflicts, labels) {
        const { git, objects } = this.repository;
        await objects.flush();
        const files = new Map();
        for (const conflict of conflicts)
            files.set(conflict.object, await this.withMarkers(conflict, labels));
        (0,external_node_fs_.mkdirSync)(this.folder, { recursive: true });
        for (const [object, content] of files)
            (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(this.folder, object), content);
        await git.output(['update-ref', PARTIAL, partial]);
        await git.output(['symbolic-ref', TARGET, labels.target]);
    }
    async clear() {
        for (const ref of [PARTIAL, TARGET])
            await this.repository.git.output(['update-ref', '--no-deref', '-d', ref]);
        for (const name of this.fileNames())
            (0,external_node_fs_.rmSync)((0,external_node_path_.join)(this.folder, name), { recursive: true });
        return (0,external_node_fs_.existsSync)(this.folder);
    }
    async targetIn(worktree) {
        const { git } = this.repository;
        const there = worktree === undefined ? git : git.with({ cwd: worktree, env: git_git/* NO_REPOSITORY */.NZ });
        return (await there.run(['symbolic-ref', '-q', TARGET])).stdout.toString().trim() || undefined;
    }
    async withMarkers(conflict, { target, source }) {
        const { base = notes_text/* EMPTY */.wg, ours, theirs } = conflict;
        if (!ours || !theirs || isBinary(conflict))
            return ours ?? theirs ?? notes_text/* EMPTY */.wg;
        const folder = (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)((0,external_node_os_.tmpdir)(), 'git-notes-'));
        try {
            const files = [ours, base, theirs].map((content, index) => {
                (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(folder, `${index}`), content);
                return (0,external_node_path_.join)(folder, `${index}`);
            });
            const args = ['merge-file', '-p', '-L', target, '-L', '', '-L', source, ...files];
            const result = await this.repository.git
                .with({ config: [['merge.conflictStyle', 'merge']] })
                .run(args);
            if (result.code > 127)
                throw new git_git/* GitError */.XS(args, result);
            return result.stdout;
        }
        finally {
            (0,external_node_fs_.rmSync)(folder, { recursive: true, force: true });
        }
    }
}
function isBinary({ base, ours, theirs }) {
    return [base, ours, theirs].some((note) => note?.subarray(0, 8000).includes(0));
}

// EXTERNAL MODULE: ./src/notes/merge.ts
var notes_merge = __nccwpck_require__(5557);
;// CONCATENATED MODULE: ./src/cli/subcommands/merge/narration.ts



const STRATEGY_MESSAGES = {
    manual: 'Auto-merging notes',
    ours: 'Using local notes',
    theirs: 'Using remote notes',
    union: 'Concatenating local and remote notes',
    cat_sort_uniq: 'Concatenating unique lines in local and remote notes',
    combine: 'Combining local and remote notes',
    json: 'Merging local and remote JSON notes',
};
function verbosityOf({ options }) {
    let offset = 0;
    for (const { name, value } of options) {
        if (name === 'verbose')
            offset = value ? Math.max(offset, 0) + 1 : 0;
        if (name === 'quiet')
            offset = value ? Math.min(offset, 0) - 1 : 0;
    }
    return 2 + offset;
}
function narrate(merging, say, beforeConflict) {
    const { merged, ours, theirs, strategy } = merging;
    const short = (id = '0000000') => id.slice(0, 7);
    say(4, merged.base
        ? `One merge base found (${short(merged.base)})`
        : 'No merge base found; doing history-less merge');
    say(4, `Merging remote commit ${short(theirs)} into local commit ${short(ours)} with merge-base ${short(merged.base)}`);
    if (merged.kind === 'up-to-date' || merged.kind === 'fast-forward') {
        say(2, merged.kind === 'up-to-date' ? 'Already up to date.' : 'Fast-forward');
        return;
    }
    const conflicts = new Map(merged.conflicts.map((conflict) => [conflict.object, conflict]));
    for (const { object } of merged.incoming.filter(notes_merge/* changedOnBothSides */.BB)) {
        say(2, `${STRATEGY_MESSAGES[strategy]} for ${object}`);
        const conflict = conflicts.get(object);
        if (!conflict)
            continue;
        beforeConflict?.();
        say(1, describeConflict(conflict, merging));
        if (conflict.ours && conflict.theirs && isBinary(conflict)) {
            (0,terminal/* complain */.cc)(`warning: Cannot merge binary files: ${object} (${merging.target} vs. ${merging.source})`);
        }
    }
    const isDirty = merged.incoming.some((note) => note.ours !== note.theirs && (strategy !== 'ours' || !(0,notes_merge/* changedOnBothSides */.BB)(note)));
    say(4, `Merge result: ${conflicts.size} unmerged notes and a ${isDirty ? 'dirty' : 'clean'} notes tree`);
}
function describeConflict({ object, base, ours, theirs }, { target, source }) {
    if (ours && theirs)
        return `CONFLICT (${base ? 'content' : 'add/add'}): Merge conflict in notes for object ${object}`;
    const [deleter, modifier] = ours ? [source, target] : [target, source];
    return (`CONFLICT (delete/modify): Notes for object ${object} deleted in ${deleter} and modified in ${modifier}. ` +
        `Version from ${modifier} left in tree.`);
}

;// CONCATENATED MODULE: ./src/cli/subcommands/merge/manual.ts









async function beginManualMerge(store, merging, say) {
    const { merged, ours, theirs, target, source } = merging;
    const state = await MergeState.open(store.repository);
    const folder = state.shownFolder;
    narrate(merging, say, () => {
        if (state.fileNames().length === 0)
            return;
        throw (0,terminal/* fatal */.h2)(`You have not concluded your previous notes merge (${folder.replace(/WORKTREE$/, '*')} exists).\n` +
            "Please, use 'git notes merge --commit' or 'git notes merge --abort' to commit/abort the " +
            'previous merge before you start a new notes merge.');
    });
    const busy = await state.worktreeMerging(target);
    if (busy !== undefined)
        throw (0,terminal/* fatal */.h2)(`a notes merge into ${target} is already in-progress at ${busy}`);
    const listed = merged.conflicts.map(({ object }) => `\t${object}\n`).join('');
    const message = `${(0,merge/* mergeSubject */.LV)(source, target)}\n\nConflicts:\n${listed}`;
    const partial = await (0,authoring/* commitMaker */._q)(store.objects, store.authoring)(merged.tree ?? '', [ours, theirs], message);
    await state.begin(partial, merged.conflicts, merging);
    throw new terminal/* Exit */.Jc(1, `Automatic notes merge failed. Fix conflicts in ${folder} and commit the result with ` +
        "'git notes merge --commit', or abort the merge with 'git notes merge --abort'.");
}
async function commitMerge(store, say) {
    const { objects, history } = store;
    const state = await MergeState.open(store.repository);
    const partialId = await state.partial();
    if (partialId === undefined)
        throw (0,terminal/* fatal */.h2)('failed to read ref NOTES_MERGE_PARTIAL');
    const target = await state.target();
    if (target === undefined)
        throw (0,terminal/* fatal */.h2)('failed to resolve NOTES_MERGE_REF');
    const partial = await history.get(partialId);
    const folder = state.shownFolder;
    say(3, `Committing notes in notes merge worktree at ${folder}`);
    const tree = new notes_tree/* NotesTree */.C(objects, partial.tree);
    for (const name of state.fileNames()) {
        const object = name.toLowerCase();
        if (!(0,notes_objects/* isOid */.dH)(object) || object.length !== (0,notes_objects/* idLength */.aM)(objects.format)) {
            say(3, `Skipping non-SHA1 entry '${folder}/${name}'`);
            continue;
        }
        const blob = objects.write('blob', state.readFile(name));
        await tree.open([object]);
        tree.set(object, blob);
        say(4, `Added resolved note for object ${object}: ${blob}`);
    }
    const resolved = await (0,authoring/* commitMaker */._q)(objects, store.authoring)(await tree.write(), partial.parents, partial.message);
    say(4, `Finalized notes merge commit: ${resolved}`);
    await store.update({
        refs: [target],
        async plan(draft) {
            const options = { strategy: 'combine', separator: notes_text/* DEFAULT_SEPARATOR */.W3 };
            const ours = { name: target, tip: draft.tips.get(target) };
            const { tip, conflicts } = await (0,merge/* mergeTips */.L5)(draft, ours, { name: 'NOTES_MERGE_PARTIAL', tip: resolved }, options);
            if (conflicts.length > 0) {
                throw (0,terminal/* failure */.V2)(`These notes changed in ${target} while the merge waited, and do not merge by key with its result:\n` +
                    conflicts.map(({ object }) => `\t${object}\n`).join('') +
                    `Nothing was committed. Copy what you resolved from ${folder}, run 'gnotes merge --abort', and merge again.`);
            }
            return { updates: new Map([[target, tip]]), subject: (0,commit_format/* subjectOf */.et)(partial), result: undefined };
        },
    });
    await abortMerge(store, say);
}
async function abortMerge(store, say) {
    const state = await MergeState.open(store.repository);
    say(3, `Removing notes merge worktree at ${state.shownFolder}/*`);
    if (!(await state.clear()))
        throw (0,terminal/* failure */.V2)("failed to remove 'git notes merge' worktree");
}

;// CONCATENATED MODULE: ./src/cli/subcommands/merge/index.ts









const merge_merge = {
    summary: 'Merge another notes ref into this one.',
    example: 'merge -s combine team/ann',
    usage: ['merge [-v | -q] [-s <strategy>] <notes-ref>', 'merge --commit', 'merge --abort'],
    options: [
        { long: 'verbose', short: 'v', help: 'say more' },
        { long: 'quiet', short: 'q', help: 'say less' },
        shared_options/* STRATEGY_OPTION */.KQ,
        { long: 'commit', help: 'finish a manual merge', positiveOnly: true },
        { long: 'abort', help: 'give up a manual merge', positiveOnly: true },
    ],
    async run(args, context) {
        const modes = ['commit', 'abort', 'strategy'].filter((name) => args.value(name));
        if (modes.length > 1)
            throw args.misuse('cannot mix --commit, --abort or -s/--strategy');
        const verbosity = verbosityOf(args);
        const say = (level, line) => {
            if (verbosity >= level)
                (0,terminal/* print */.yy)(line);
        };
        if (args.flag('commit') || args.flag('abort')) {
            args.allowOperands(0);
            if (!context.isLocal)
                throw args.misuse('a manual merge is local; leave out --remote');
            return (args.flag('commit') ? commitMerge : abortMerge)(context.local(), say);
        }
        const [source] = args.operands;
        if (source === undefined || args.operands.length > 1)
            throw args.misuse('must specify a notes ref to merge');
        const store = await context.store('merge');
        const strategy = (0,shared_options/* strategyOption */.vl)(args) ?? (0,notes_settings/* mergeStrategy */.g0)(context.config, context.ref) ?? 'manual';
        if (context.isLocal)
            return mergeHere(context, source, strategy, say);
        const from = [(0,ref_names/* checkNotesPattern */.cS)((0,ref_names/* expandNotesRef */.JV)(source))];
        const { result } = await (0,merge/* merge */.h1)(store, {
            ref: context.ref,
            from,
            strategy,
            separator: notes_text/* DEFAULT_SEPARATOR */.W3,
        });
        for (const merged of result.merges)
            say(2, (0,transfers/* describeMerge */.a)(merged, context.ref, context.options.dryRun));
        for (const glob of result.emptyGlobs)
            say(1, `No notes ref matches ${glob}.`);
    },
};
async function mergeHere(context, given, strategy, say) {
    const store = context.local();
    const target = context.ref;
    const [asGiven, asNotesRef] = await context.tryResolve([given, (0,ref_names/* expandNotesRef */.JV)(given)]);
    const source = asGiven ? given : (0,ref_names/* expandNotesRef */.JV)(given);
    const named = asGiven ?? asNotesRef;
    if (named === undefined && !(0,ref_names/* isValidRefName */.h8)(source))
        throw (0,terminal/* fatal */.h2)(`Failed to resolve remote notes ref '${source}'`);
    const [theirs] = named === undefined ? [] : await store.repository.resolve([`${named}^{commit}`]);
    if (named !== undefined && theirs === undefined)
        throw (0,terminal/* fatal */.h2)(`Could not parse remote commit ${named} (${source})`);
    const subject = (0,merge/* mergeSubject */.LV)(source, target);
    const { result, tips } = await store.update({
        refs: [target],
        async plan(draft) {
            const ours = draft.tips.get(target);
            if (theirs === undefined)
                return { updates: new Map(), subject, result: undefined };
            const options = { strategy, separator: notes_text/* DEFAULT_SEPARATOR */.W3 };
            const merged = await (0,merge/* mergeTips */.L5)(draft, { name: target, tip: ours }, { name: source, tip: theirs }, options);
            const updates = new Map(merged.tip === ours ? [] : [[target, merged.tip]]);
            return { updates, subject, result: ours === undefined ? undefined : { merged, ours } };
        },
    });
    if (!tips.has(target))
        throw (0,terminal/* fatal */.h2)(`Cannot merge empty notes ref (${source}) into empty notes ref (${target})`);
    if (!result || theirs === undefined)
        return;
    const merging = { ...result, theirs, target, source, strategy };
    if (result.merged.kind === 'conflicted')
        await beginManualMerge(store, merging, say);
    else
        narrate(merging, say);
}

// EXTERNAL MODULE: ./src/cli/travel/hook-site.ts
var hook_site = __nccwpck_require__(6470);
;// CONCATENATED MODULE: ./src/cli/subcommands/pre-push.ts





const prePush = {
    summary: 'What the pre-push hook of earlier releases runs; "gnotes setup" replaces that.',
    example: 'pre-push origin https://example.com/app.git',
    usage: ['pre-push <remote> <URL>'],
    options: [],
    usesRemote: true,
    runsInHook: true,
    async run(args, context) {
        const [remote] = args.operands;
        if (remote === undefined || args.operands.length !== 2)
            throw args.misuse("give the hook's two arguments");
        const { repository } = context.local();
        const { config } = repository;
        const chosen = (0,chosen_remote/* chosenRemote */.D9)(config);
        if (chosen !== undefined && (0,hook_site/* runsOurHook */.GA)(await (0,hook_site/* findHookSite */.Q)(repository), config))
            return;
        const notesRemote = chosen ?? (0,chosen_remote/* defaultRemote */.k$)(config);
        if (notesRemote === undefined)
            (0,terminal/* warn */.R8)('notes were not synced, as no remote is chosen. Run "gnotes setup <remote>".');
        if (remote !== notesRemote)
            return;
        const pushArguments = outerPushArguments();
        if (!saysDryRun(pushArguments) && !mayPushNotes(pushArguments, config, remote))
            await (0,travel/* publishAll */.V7)(context, remote);
    },
};
function mayPushNotes(args, config, remote) {
    const refspecs = [...args, ...config.all(`remote.${remote}.push`)];
    return (config.isOn(`remote.${remote}.mirror`) ||
        refspecs.some((word) => /^--mirror$|(?:^\+?|:)(?:refs\/\*|(?:refs\/)?notes\/)/.test(word)));
}

// EXTERNAL MODULE: ./src/base/clock.ts + 2 modules
var clock = __nccwpck_require__(9113);
// EXTERNAL MODULE: ./src/git/transport/failures.ts
var transport_failures = __nccwpck_require__(7195);
// EXTERNAL MODULE: ./src/store/publish/tip-fetcher.ts
var tip_fetcher = __nccwpck_require__(8174);
// EXTERNAL MODULE: ./src/store/remote/failure-policy.ts
var failure_policy = __nccwpck_require__(8393);
// EXTERNAL MODULE: ./src/store/queue/apply-queue.ts
var apply_queue = __nccwpck_require__(3703);
;// CONCATENATED MODULE: ./src/store/queue/cleanup.ts





const NEWER_FORMAT_GRACE = 24 * 3600 * 1000;
async function clearDeadQueueRefs(remote, ref, { policy, dryRun }) {
    const tipFetcher = new tip_fetcher/* TipFetcher */.Z(remote, policy, [ref]);
    const cleared = new Map();
    for (let failures = 0, mostDeletions = apply_queue/* MAX_DELETIONS */.Rw;;) {
        const refs = await remote.list([ref, (0,apply_queue/* queueGlob */["if"])(ref)], !dryRun);
        const queueRefs = (0,apply_queue/* queueRefsIn */.BY)(refs, ref);
        const ids = queueRefs.map(({ id }) => id);
        const available = ids.length > 0 ? await tipFetcher.fetch(refs, ids) : new Set();
        const present = queueRefs.filter(({ id }) => available.has(id));
        const { skipped } = await (0,apply_queue/* applyQueue */.wu)(remote, { ref, tip: refs.get(ref) }, present);
        const dead = skipped.filter(({ newerSince }) => newerSince === undefined || policy.clock.now() - newerSince > NEWER_FORMAT_GRACE);
        for (const change of dead)
            cleared.set(change.ref, change);
        if (dead.length === 0 || dryRun)
            return [...cleared.values()];
        const updates = dead.slice(0, mostDeletions).map(apply_queue/* deletionOf */.Yw);
        const failure = await remote.push({ updates, atomic: false });
        if (!failure && dead.length <= mostDeletions)
            return [...cleared.values()];
        if (!failure)
            continue;
        if (failure.kind === 'too-many-refs' && updates.length > 1)
            mostDeletions = updates.length >> 1;
        else if ((0,transport_failures/* isPermanent */.lE)(failure) || ++failures >= failure_policy/* MAX_UNKNOWN_FAILURES */._b) {
            throw policy.cannotPush([(0,apply_queue/* queueGlob */["if"])(ref)], failure);
        }
        await (0,clock/* backOff */.fu)(policy.clock, failures);
    }
}

// EXTERNAL MODULE: ./src/store/remote/absence.ts + 1 modules
var absence = __nccwpck_require__(4431);
;// CONCATENATED MODULE: ./src/commands/prune.ts





const SUBJECT = "Notes removed by 'git notes prune'\n";
function prune(store, { ref, absent, dryRun }) {
    return store.update({
        refs: [ref],
        target: dryRun ? undefined : ref,
        async plan(draft) {
            const tip = draft.tips.get(ref);
            const tree = await (0,store_store/* notesAt */.x5)(draft, tip);
            await tree.openAll();
            const result = await absent(tree.annotated());
            const doomed = dryRun ? [] : result.missing;
            const changes = doomed.map((object) => ({
                kind: 'remove',
                object,
                ignoreMissing: true,
            }));
            const { commit } = await (0,change_job/* commitChanges */.P)(draft, tip, changes, { subject: SUBJECT });
            return {
                updates: new Map(commit === undefined ? [] : [[ref, commit]]),
                subject: SUBJECT,
                result,
            };
        },
    });
}
async function pruneRemote(store, { ref, dryRun, others = [], warn }) {
    const proveOn = dryRun ? undefined : store;
    const absent = (ids) => (0,absence/* absentFrom */.a)([...others, store], ids, { proveOn });
    const applied = await prune(store, { ref, dryRun, absent });
    const clearing = applied.isQueueClear
        ? []
        : clearDeadQueueRefs(store, ref, { ...store.options, dryRun });
    const deadChanges = await Promise.resolve(clearing).catch((error) => {
        if (!applied.changed)
            throw error;
        warn(`The notes are pruned, but the queue is not cleared. ${(0,errors/* messageOf */.bD)(error)}`);
        return [];
    });
    return { ...applied, deadChanges };
}

;// CONCATENATED MODULE: ./src/cli/subcommands/prune.ts




const prune_prune = {
    summary: 'Remove the notes of objects that no longer exist.',
    example: 'prune -n',
    usage: ['prune [-n] [-v]'],
    options: [
        { long: 'dry-run', short: 'n', help: 'only list the objects that are gone' },
        { long: 'verbose', short: 'v', help: 'list them too' },
    ],
    async run(args, context) {
        args.allowOperands(0);
        await context.store('prune');
        const { dryRun } = context.options;
        const { missing, undecided } = await (context.isLocal
            ? pruneHere(context.local(), context.ref, dryRun)
            : pruneThere(context.remoteStore(), context.ref, dryRun));
        if (dryRun || args.flag('verbose'))
            (0,terminal/* printAll */.ry)(missing.toReversed());
        if (!dryRun)
            (0,remote_feedback/* conclude */.Ep)(`Pruned ${(0,counts/* counted */.h)(missing.length, 'note')} from ${context.ref}.`, context);
        for (const object of undecided)
            (0,terminal/* warn */.R8)(`kept the note on ${object}: the server cannot say whether it has that object, or there was no time to ask`);
    },
};
async function pruneHere(store, ref, dryRun) {
    if (await store.repository.isShallow()) {
        throw (0,terminal/* fatal */.h2)('refusing to prune in a shallow clone, where commits are missing only because they were not fetched.\n' +
            "Run 'git fetch --unshallow' first, or 'gnotes --remote origin prune'.");
    }
    const absent = async (ids) => {
        const existing = await store.repository.objects.existing(ids);
        return { missing: ids.filter((id) => !existing.has(id)), undecided: [] };
    };
    return (await prune(store, { ref, absent, dryRun })).result;
}
async function pruneThere(store, ref, dryRun) {
    const { result, deadChanges } = await pruneRemote(store, { ref, dryRun, warn: terminal/* warn */.R8 });
    for (const { ref, reason } of deadChanges)
        (0,terminal/* complain */.cc)(`${dryRun ? 'Would clear' : 'Cleared'} ${ref}: ${reason}`);
    return result;
}

;// CONCATENATED MODULE: ./src/commands/remove.ts

function remove(store, request) {
    const { ref, ignoreMissing, check } = request;
    const changes = request.objects.map((object) => ({
        kind: 'remove',
        object,
        ignoreMissing,
    }));
    const subject = "Notes removed by 'git notes remove'\n";
    return store.update((0,change_job/* changeJob */.i)(new Map([[ref, changes]]), { subject, check }));
}

;// CONCATENATED MODULE: ./src/cli/subcommands/remove.ts



const remove_remove = {
    summary: 'Remove the notes of objects.',
    example: 'remove HEAD',
    usage: ['remove [--ignore-missing] [--stdin] [<object>...]'],
    options: [
        { long: 'ignore-missing', help: 'an object without a note is no error' },
        { long: 'stdin', help: 'also read objects from standard input' },
    ],
    async run(args, context) {
        const store = await context.store('remove');
        const fromStdin = args.flag('stdin')
            ? (await (0,terminal/* readStdinLines */.Ow)()).map((line) => line.trimEnd())
            : undefined;
        const names = args.operands.length === 0 && !fromStdin ? ['HEAD'] : [...args.operands, ...(fromStdin ?? [])];
        const ids = await context.tryResolve(names);
        const report = (outcomes) => {
            let next = 0;
            const lines = names.map((name, index) => {
                if (ids[index] === undefined)
                    return `error: Failed to resolve '${name}' as a valid ref.`;
                return outcomes[next++]?.before
                    ? `Removing note for object ${name}`
                    : `Object ${name} has no note`;
            });
            return lines.join('\n');
        };
        const mayFail = ids.includes(undefined) || !args.flag('ignore-missing');
        const check = (outcomes) => {
            if (ids.includes(undefined) || outcomes.some(({ before }) => !before))
                throw new terminal/* Exit */.Jc(1, report(outcomes));
        };
        const objects = ids.filter((id) => id !== undefined);
        const { result } = await remove(store, {
            ref: context.ref,
            objects,
            ignoreMissing: true,
            check: mayFail ? check : undefined,
        });
        if (names.length > 0 && !context.options.dryRun)
            (0,terminal/* complain */.cc)(report(result));
        (0,remote_feedback/* concludeChanges */.Ri)(result, context);
    },
};

;// CONCATENATED MODULE: ./src/cli/subcommands/report/index.ts




const report_report = {
    summary: "Write a branch's metrics and notes as a page, CSV or JSON.",
    example: "report --ref '*' -o history.html",
    usage: ['report -o <file> [<commit> | <range>]'],
    options: (0,syntax_arguments/* ownOptions */.rG)({ long: 'output', short: 'o', value: '<file>', help: 'ends in .html, .csv or .json' }, {
        long: 'walk',
        value: '<count>',
        help: `go this many first parents back (${limits/* DEFAULT_REPORT_WALK */.bA})`,
    }, shared_options/* URL_OPTION */.A),
    defaultRef: ref_names/* METRICS_REF */.wr,
    readsOnly: true,
    run: async (args, context) => (await __nccwpck_require__.e(/* import() */ 855).then(__nccwpck_require__.bind(__nccwpck_require__, 9855))).runReport(args, context),
};

;// CONCATENATED MODULE: ./src/cli/subcommands/setup/index.ts

const setup = {
    summary: 'Make notes show in git log, and travel with git pull and git push.',
    example: 'setup',
    usage: ['setup [<remote>]', 'setup --undo'],
    options: (0,syntax_arguments/* ownOptions */.rG)({ long: 'undo', help: 'restore the settings and the hooks' }),
    usesRemote: true,
    async run(args, context) {
        args.allowOperands(args.flag('undo') ? 0 : 1);
        if (!context.isLocal)
            throw args.misuse('setup is for a clone; write "gnotes setup <remote>"');
        const { runSetup, undoSetup } = await __nccwpck_require__.e(/* import() */ 29).then(__nccwpck_require__.bind(__nccwpck_require__, 7029));
        await (args.flag('undo')
            ? undoSetup(context.local().repository)
            : runSetup(context, args.operands[0]));
    },
};

;// CONCATENATED MODULE: ./src/cli/subcommands/show/reading.ts


async function reading_read(args, generations, context) {
    const { ref } = context;
    const where = await (0,commands_where/* noteFilter */.z)(args.all('where'));
    if (args.flag('latest')) {
        const { latest } = await __nccwpck_require__.e(/* import() */ 399).then(__nccwpck_require__.bind(__nccwpck_require__, 1399));
        const store = await context.store('show');
        const found = await latest(store, { ref, where, history: () => context.revisions().history });
        return { ...found, store, where, asked: undefined };
    }
    const [name] = args.operands;
    const asked = await (generations > 0 ? context.commit(name) : context.resolve(name));
    const store = await context.store('show');
    const walk = generations > 0 ? { generations, history: context.revisions().history } : undefined;
    return { ...(await (0,show/* show */.W)(store, { ref, objects: [asked], walk, where })), store, where, asked };
}

;// CONCATENATED MODULE: ./src/cli/subcommands/show/run.ts




async function runShow(args, context) {
    args.allowOperands(1);
    const generations = (0,shared_options/* countOption */.D3)(args, 'walk') ?? 0;
    refuseContradictions(args, generations);
    const reading = await reading_read(args, generations, context);
    const { notes, asked } = reading;
    const standsInForGit = context.isLocal &&
        !['walk', 'latest', 'field', 'check', 'where'].some((name) => args.value(name) !== undefined);
    if (!standsInForGit)
        return (await __nccwpck_require__.e(/* import() */ 504).then(__nccwpck_require__.bind(__nccwpck_require__, 6504))).answer(reading, args, context);
    await (0,printing/* printNotes */.jX)(notes, args.flag('json'));
    if (notes.length === 0)
        throw await (0,no_notes_hints/* noNoteWithHints */.y_)(asked ?? '', context);
}
function refuseContradictions(args, generations) {
    if (args.flag('latest') && (generations > 0 || args.operands.length > 0))
        throw args.misuse('--latest searches the whole ref, and takes no object and no --walk');
    if (args.all('check').length > 0 && generations > 0)
        throw args.misuse('--check judges the very commit, and takes no --walk');
    if (args.text('field') !== undefined && args.flag('json'))
        throw args.misuse('--field prints one value, and takes no --json');
    for (const name of ['field', 'check'])
        if (args.all(name).some((value) => value.trim() === ''))
            throw args.misuse(`--${name} is empty`);
}

;// CONCATENATED MODULE: ./src/cli/subcommands/show/index.ts



const show_show = {
    summary: "Print an object's note.",
    example: "show --latest --where 'Environment == production' --field Image-Digest",
    usage: ['show [<options>] [<object>]'],
    options: [
        ...(0,syntax_arguments/* ownOptions */.rG)({
            long: 'walk',
            value: '<count>',
            help: 'else the nearest note this many first parents back',
        }, { long: 'latest', help: 'the note of the newest write, on whichever commit' }, { long: 'field', value: '<name>', help: 'print only the last value of this field' }, { long: 'ignore-missing', help: 'a missing --field is no error' }, {
            long: 'check',
            value: '<condition>',
            help: 'fail unless this was written for the commit; repeatable',
        }),
        shared_options/* WHERE_OPTION */.A7,
        shared_options/* JSON_OPTION */.rj,
    ],
    readsOnly: true,
    run: runShow,
};

// EXTERNAL MODULE: ./src/commands/sync.ts
var sync = __nccwpck_require__(5435);
;// CONCATENATED MODULE: ./src/cli/subcommands/sync.ts








const sync_sync = {
    summary: "Merge a remote's notes into yours, and push the result.",
    example: 'sync --all',
    usage: ['sync [--all] [-s <strategy>] [-n] [-q] [<remote>]'],
    options: EXCHANGE_OPTIONS,
    usesRemote: true,
    async run(args, context) {
        const { name, request } = readExchange(args, context);
        const remote = context.remote(name);
        const local = context.local();
        const shared = await sharedRefsWith(local, name);
        const isNamed = context.options.ref !== undefined && !(0,ref_names/* isGlob */.fg)(context.ref);
        const holdBack = isNamed ? undefined : shared?.holdBack;
        const { result } = await (0,sync/* sync */.O)(local, remote, {
            ...request,
            secrets: (0,tokens/* jobSecrets */.p)(),
            holdBack,
        });
        if (shared && !request.dryRun)
            await (0,travel/* recordExchange */.du)(local, shared, result).catch((error) => {
                (0,terminal/* warn */.R8)((0,errors/* messageOf */.bD)(error));
            });
        for (const { reason } of result.leftOut)
            (0,terminal/* warn */.R8)(reason);
        if (args.flag('quiet'))
            return;
        printTransfers(result, request, name);
        const apartFrom = [...request.refs, ...(0,notes_settings/* privateRefs */.ws)(context.config)];
        const unpushed = await (0,sync/* unpushedRefs */.p)(local, remote, apartFrom).catch(() => []);
        if (unpushed.length > 0)
            (0,terminal/* complain */.cc)(`Not pushed: ${unpushed.join(', ')}. Run "gnotes sync --all" for every notes ref.`);
    },
};

;// CONCATENATED MODULE: ./src/cli/subcommands/track.ts


const track = {
    summary: "Store a commit's numbers, compare them with its ancestors', and check them.",
    example: "track -F coverage/lcov.info --check 'coverage.lines drop <= 0.5'",
    usage: ['track [<options>] [<commit>]'],
    options: METRICS_OPTIONS,
    defaultRef: ref_names/* METRICS_REF */.wr,
    run: async (args, context) => (await Promise.all(/* import() */[__nccwpck_require__.e(431), __nccwpck_require__.e(299)]).then(__nccwpck_require__.bind(__nccwpck_require__, 9299))).runTrackOrCompare('track', args, context),
};

// EXTERNAL MODULE: ./src/cli/syntax/global-options.ts
var global_options = __nccwpck_require__(538);
;// CONCATENATED MODULE: ./src/cli/syntax/tables.ts






















const SUBCOMMANDS = new Map(Object.entries({
    list: list_list,
    add: add,
    append: append,
    edit: edit,
    copy: copy_copy,
    show: show_show,
    merge: merge_merge,
    remove: remove_remove,
    prune: prune_prune,
    'get-ref': getRef,
    setup: setup,
    sync: sync_sync,
    fetch: fetch_fetch,
    log: log_log,
    blame: blame,
    track: track,
    compare: compare,
    report: report_report,
    import: importHistory,
    hook: hook,
    'pre-push': prePush,
}));
const MANUALS = new Map(Object.entries({
    help: {
        summary: 'Explain a subcommand.',
        example: 'help sync',
        usage: ['help [<subcommand>]'],
        options: [],
    },
    completion: {
        summary: 'Print the completion script for bash or zsh.',
        example: 'completion bash >> ~/.bashrc',
        usage: ['completion (bash | zsh)'],
        options: [],
    },
}));
const ALL_SYNTAXES = new Map([...SUBCOMMANDS, ...MANUALS]);
const TOP = {
    usage: ['[<options>] <subcommand> [<arguments>]'],
    summary: [
        'gnotes stands in for "git notes", and makes notes safe to share.\n',
        ...[...ALL_SYNTAXES].map(([name, { summary = '' }]) => `    ${name.padEnd(12)}${summary}`),
        '\nThese options work before or after any subcommand:',
    ].join('\n'),
    options: global_options/* GLOBAL_OPTIONS */.P,
    footer: 'Start with "gnotes setup". Run "gnotes help <subcommand>" for its options and an example.',
};


/***/ }),

/***/ 1028:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   JL: () => (/* binding */ terminalWidth),
/* harmony export */   Jc: () => (/* binding */ Exit),
/* harmony export */   Ow: () => (/* binding */ readStdinLines),
/* harmony export */   Qn: () => (/* binding */ isOnTerminal),
/* harmony export */   R8: () => (/* binding */ warn),
/* harmony export */   Td: () => (/* binding */ stream),
/* harmony export */   V2: () => (/* binding */ failure),
/* harmony export */   X9: () => (/* binding */ watchOutput),
/* harmony export */   cc: () => (/* binding */ complain),
/* harmony export */   h2: () => (/* binding */ fatal),
/* harmony export */   o5: () => (/* binding */ readFileOrDie),
/* harmony export */   ry: () => (/* binding */ printAll),
/* harmony export */   vJ: () => (/* binding */ readStdin),
/* harmony export */   yy: () => (/* binding */ print)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4758);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6774);
/* harmony import */ var _commands_note_files_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(686);



const KILLED_BY_SIGPIPE = 141;
const MAX_LIST_BYTES = 50 * 1024 * 1024;
class Exit extends Error {
    code;
    constructor(code, message = '') {
        super(message);
        this.code = code;
    }
}
function fatal(message) {
    return new Exit(128, `fatal: ${message}`);
}
function failure(message) {
    return new Exit(1, `error: ${message}`);
}
function print(...lines) {
    printAll(lines);
}
function printAll(lines) {
    if (lines.length > 0)
        process.stdout.write(`${lines.join('\n')}\n`);
}
async function stream(content, { to = process.stdout, waitFor = (wait) => wait() } = {}) {
    for await (const chunk of (0,_base_files_js__WEBPACK_IMPORTED_MODULE_1__/* .joined */ .oR)(content)) {
        const error = await waitFor(() => new Promise((resolve) => to.write(chunk, resolve)));
        if (error)
            return;
    }
}
function complain(line) {
    process.stderr.write(`${line}\n`);
}
function warn(message) {
    complain(`warning: ${message}`);
}
async function readStdin(checkSize) {
    const chunks = [];
    let total = 0;
    for await (const chunk of process.stdin) {
        total += chunk.length;
        checkSize(total);
        chunks.push(chunk);
    }
    return Buffer.concat(chunks);
}
async function readStdinLines() {
    const input = await readStdin((bytes) => {
        if (bytes > MAX_LIST_BYTES)
            throw fatal('the list on standard input is larger than 50 MiB. Split it over several runs.');
    });
    const text = input.toString();
    return text === '' ? [] : text.replace(/\n$/, '').split('\n');
}
function readFileOrDie(file, checkSize) {
    try {
        return (0,_commands_note_files_js__WEBPACK_IMPORTED_MODULE_2__/* .readWithinLimit */ .Vk)(file.file, checkSize);
    }
    catch (error) {
        if (error instanceof _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .NotesError */ .uG)
            throw error;
        throw fatal(`could not open or read '${file.path}': ${systemReason(error)}`);
    }
}
function systemReason(error) {
    const { code, message } = error;
    const cause = /^\w+: (.)([^,]*)/.exec(message);
    if (code === 'EISDIR')
        return 'Is a directory';
    return cause ? `${cause[1]?.toUpperCase() ?? ''}${cause[2] ?? ''}` : message;
}
function isOnTerminal() {
    return process.stdin.isTTY || process.stderr.isTTY;
}
function watchOutput(hasPushed) {
    let failure;
    process.stderr.on('error', () => undefined);
    process.stdout.on('error', (error) => (failure ??= error));
    process.once('beforeExit', () => {
        if (!failure || process.exitCode)
            return;
        const isClosed = failure.code === 'EPIPE';
        const level = hasPushed() ? 'warning' : 'fatal';
        if (!isClosed)
            complain(`${level}: write failure on standard output: ${systemReason(failure)}`);
        if (!hasPushed())
            process.exitCode = isClosed ? KILLED_BY_SIGPIPE : 128;
    });
}
function terminalWidth() {
    return (Number(process.env.COLUMNS) || (process.stdout.isTTY ? process.stdout.columns || 80 : undefined));
}


/***/ }),

/***/ 302:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ jobSecrets),
/* harmony export */   y: () => (/* binding */ refuseToken)
/* harmony export */ });
/* harmony import */ var _git_transport_auth_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1570);

function jobSecrets() {
    const { GITHUB_TOKEN, GH_TOKEN, CI_JOB_TOKEN } = process.env;
    return (0,_git_transport_auth_js__WEBPACK_IMPORTED_MODULE_0__/* .tokenForms */ .py)([GITHUB_TOKEN, GH_TOKEN, CI_JOB_TOKEN]);
}
function refuseToken(text, what) {
    (0,_git_transport_auth_js__WEBPACK_IMPORTED_MODULE_0__/* .refuseTokens */ .PW)(text, jobSecrets(), what);
}


/***/ }),

/***/ 6775:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Lz: () => (/* binding */ rewritesAllRefs),
/* harmony export */   W0: () => (/* binding */ addedSettings),
/* harmony export */   v6: () => (/* binding */ ADDED_SETTINGS_KEY)
/* harmony export */ });
/* harmony import */ var _notes_ref_names_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8825);

const ADDED_SETTINGS_KEY = 'gnotes.added';
function addedSettings(config) {
    return config.all(ADDED_SETTINGS_KEY).map((setting) => {
        const [key = '', value = ''] = setting.split(/=(.*)/s, 2);
        return [key, value];
    });
}
function rewritesAllRefs(config) {
    return config.all(ADDED_SETTINGS_KEY).includes(`notes.rewriteRef=${_notes_ref_names_js__WEBPACK_IMPORTED_MODULE_0__/* .ALL_NOTES_REFS */ .zL}`);
}


/***/ }),

/***/ 8452:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   D9: () => (/* binding */ chosenRemote),
/* harmony export */   IW: () => (/* binding */ notesRefOf),
/* harmony export */   Np: () => (/* binding */ NOTES_REFSPEC),
/* harmony export */   Qq: () => (/* binding */ fetchedRefOf),
/* harmony export */   Rj: () => (/* binding */ FETCHED_PREFIX),
/* harmony export */   db: () => (/* binding */ hookUrl),
/* harmony export */   k$: () => (/* binding */ defaultRemote),
/* harmony export */   u2: () => (/* binding */ remotesWriting)
/* harmony export */ });
/* harmony import */ var _git_transport_urls_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2538);
/* harmony import */ var _notes_ref_names_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8825);


const FETCHED_PREFIX = 'refs/gnotes/fetched/';
const FETCHED_ENDING = '.tip';
const NOTES_REFSPEC = `+${_notes_ref_names_js__WEBPACK_IMPORTED_MODULE_1__/* .ALL_NOTES_REFS */ .zL}:${FETCHED_PREFIX}*${FETCHED_ENDING}`;
function fetchedRefOf(notesRef) {
    return FETCHED_PREFIX + (0,_notes_ref_names_js__WEBPACK_IMPORTED_MODULE_1__/* .shortNotesRef */ .Py)(notesRef) + FETCHED_ENDING;
}
function notesRefOf(fetchedRef) {
    if (!fetchedRef.startsWith(FETCHED_PREFIX) || !fetchedRef.endsWith(FETCHED_ENDING))
        return undefined;
    return _notes_ref_names_js__WEBPACK_IMPORTED_MODULE_1__/* .NOTES_PREFIX */ .Lg + fetchedRef.slice(FETCHED_PREFIX.length, -FETCHED_ENDING.length);
}
function chosenRemote(config) {
    return config.subsections('remote', 'fetch').find(({ value }) => value === NOTES_REFSPEC)
        ?.subsection;
}
function defaultRemote(config) {
    const names = (0,_git_transport_urls_js__WEBPACK_IMPORTED_MODULE_0__/* .remoteNames */ .RS)(config);
    if (names.length === 1)
        return names[0];
    return [config.get('clone.defaultRemoteName'), 'origin'].find((name) => name !== undefined && names.includes(name));
}
function hookUrl(config, remote) {
    const { fetch, push } = (0,_git_transport_urls_js__WEBPACK_IMPORTED_MODULE_0__/* .remoteUrls */ .RE)(config, remote);
    const isSame = (url) => ((0,_git_transport_urls_js__WEBPACK_IMPORTED_MODULE_0__/* .webUrl */ .qP)(url) ?? url) === ((0,_git_transport_urls_js__WEBPACK_IMPORTED_MODULE_0__/* .webUrl */ .qP)(fetch) ?? fetch);
    return push.find(isSame) ?? push[0] ?? fetch;
}
function remotesWriting(config, ref) {
    return config
        .subsections('remote', 'fetch')
        .filter(({ value }) => value.includes(':') && (0,_notes_ref_names_js__WEBPACK_IMPORTED_MODULE_1__/* .refMatcher */ .kz)([value.slice(value.indexOf(':') + 1)])(ref))
        .map(({ subsection }) => subsection);
}


/***/ }),

/***/ 4321:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   FX: () => (/* binding */ markSeen),
/* harmony export */   V1: () => (/* binding */ fetchedTipsIn),
/* harmony export */   nm: () => (/* binding */ unseenTips)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _git_git_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7639);
/* harmony import */ var _notes_objects_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(117);
/* harmony import */ var _chosen_remote_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(8452);
/* harmony import */ var _own_files_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(9349);





function fetchedTipsIn(lines) {
    const tips = new Map();
    for (const line of lines) {
        const [tip = '', name = ''] = line.split(' ').slice(-2);
        const ref = (0,_chosen_remote_js__WEBPACK_IMPORTED_MODULE_3__/* .notesRefOf */ .IW)(name);
        if (ref !== undefined && (0,_notes_objects_js__WEBPACK_IMPORTED_MODULE_2__/* .isOid */ .dH)(tip))
            tips.set(ref, tip);
    }
    return tips;
}
async function unseenTips(repository, tips) {
    const { listed, seen } = await readFetchedAndSeen(repository);
    const candidates = [...(tips ?? fetchedTipsIn(listed))];
    return new Map(candidates.filter(([ref, tip]) => !seen.has(lineOf(ref, tip))));
}
async function markSeen(repository, tips) {
    const { path, listed, seen } = await readFetchedAndSeen(repository);
    for (const [ref, tip] of tips)
        seen.add(lineOf(ref, tip));
    (0,_own_files_js__WEBPACK_IMPORTED_MODULE_4__/* .replaceFile */ .fR)(path, (0,_git_git_js__WEBPACK_IMPORTED_MODULE_1__/* .asLines */ .Ih)(listed.filter((line) => seen.has(line))));
}
function lineOf(ref, tip) {
    return `${tip} ${(0,_chosen_remote_js__WEBPACK_IMPORTED_MODULE_3__/* .fetchedRefOf */ .Qq)(ref)}`;
}
async function readFetchedAndSeen(repository) {
    const [commonDir, listed] = await Promise.all([
        repository.commonDir(),
        repository.git.lines(['for-each-ref', '--format=%(objectname) %(refname)', _chosen_remote_js__WEBPACK_IMPORTED_MODULE_3__/* .FETCHED_PREFIX */ .Rj]),
    ]);
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(commonDir, _own_files_js__WEBPACK_IMPORTED_MODULE_4__/* .SEEN_TIPS */ .FU);
    return { path, listed, seen: new Set((0,_own_files_js__WEBPACK_IMPORTED_MODULE_4__/* .textAt */ .$6)(path).split('\n')) };
}


/***/ }),

/***/ 4843:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   iQ: () => (/* binding */ pausedPath),
/* harmony export */   lU: () => (/* binding */ writeHookFile),
/* harmony export */   s$: () => (/* binding */ removeHookFile)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _hook_script_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5222);
/* harmony import */ var _own_files_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(9349);




const MADE_FOLDER = '# The folder was made for it.';
function pausedPath(path) {
    return `${path}.paused`;
}
function writeHookFile(path) {
    const earlier = (0,_own_files_js__WEBPACK_IMPORTED_MODULE_3__/* .textAt */ .$6)(path) + (0,_own_files_js__WEBPACK_IMPORTED_MODULE_3__/* .textAt */ .$6)(pausedPath(path));
    const madeFolder = earlier.includes(MADE_FOLDER) || !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path));
    const head = [
        '#!/bin/sh',
        `${_hook_script_js__WEBPACK_IMPORTED_MODULE_2__/* .MARK */ .M$} "gnotes setup --undo" takes it out again.`,
        '# It makes git notes travel with push and pull, and never fails a git command.',
        ...(madeFolder ? [MADE_FOLDER] : []),
    ];
    const isChanged = (0,_own_files_js__WEBPACK_IMPORTED_MODULE_3__/* .replaceFile */ .fR)(path, `${head.join('\n')}\n\n${(0,_hook_script_js__WEBPACK_IMPORTED_MODULE_2__/* .hookScript */ .Z4)()}`, 0o755);
    return removeHookFile(pausedPath(path)) || isChanged;
}
function removeHookFile(path) {
    const text = (0,_own_files_js__WEBPACK_IMPORTED_MODULE_3__/* .textAt */ .$6)(path);
    if (!text.includes(_hook_script_js__WEBPACK_IMPORTED_MODULE_2__/* .MARK */ .M$))
        return false;
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(path);
    if (text.includes(MADE_FOLDER) && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path)).length === 0)
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path));
    return true;
}


/***/ }),

/***/ 5222:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   M$: () => (/* binding */ MARK),
/* harmony export */   SU: () => (/* binding */ KNOWN_DEFAULT_REF),
/* harmony export */   Z4: () => (/* binding */ hookScript),
/* harmony export */   fM: () => (/* binding */ CALLING_LINES),
/* harmony export */   mm: () => (/* binding */ HOOK_NAME),
/* harmony export */   tn: () => (/* binding */ LEFTHOOK_LINES)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_shell_word_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(6124);
/* harmony import */ var _notes_ref_names_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8825);
/* harmony import */ var _chosen_remote_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(8452);
/* harmony import */ var _own_files_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(9349);





const HOOK_NAME = 'reference-transaction';
const MARK = '# Installed by "gnotes setup".';
const KNOWN_DEFAULT_REF = 'gnotes.defaultRef';
function hookScript() {
    const [node = '', script = '', nodeFolder = ''] = [
        process.execPath,
        process.argv[1] ?? '',
        (0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(process.execPath),
    ].map((path) => (0,_base_shell_word_js__WEBPACK_IMPORTED_MODULE_4__/* .shellWord */ .r)(path.replaceAll('\\', '/')));
    return `# Git runs this for every update of a ref. Leave at once, unless it may concern notes.
read -r old new ref
case $1:$ref:$GIT_REFLOG_ACTION in
  committed:refs/[!h]* | committed:ORIG_HEAD:pull* | prepared:refs/remotes/*) ;;
  *) exit 0 ;;
esac
read -r others && others="$others
$(cat)"

# Starts gnotes. A graphical client may lack your PATH, so the copy that ran setup comes first.
run() {
  if [ -x ${node} ] && [ -f ${script} ]; then ${node} ${script} hook "$@"
  elif command -v gnotes >/dev/null 2>&1; then PATH=$PATH:${nodeFolder} gnotes hook "$@"
  else echo 'warning: notes were not synced: gnotes is not installed.' >&2
  fi
}

# Finds the clone's folder. It fails during "git gc", which rewrites refs without moving them.
find_clone() {
  clone=$(git rev-parse --git-common-dir) && [ -d "$clone/${_own_files_js__WEBPACK_IMPORTED_MODULE_3__/* .OWN_FOLDER */ .w5}" ] && [ ! -e "$clone/packed-refs.lock" ]
}

case $1:$ref$others in
  # A fetch has brought notes: merge them with yours.
  committed:*${_chosen_remote_js__WEBPACK_IMPORTED_MODULE_2__/* .FETCHED_PREFIX */ .Rj}*)
    news=$(printf '%s\\n' "$old $new $ref" "$others" | grep '^[^ ]* 0*[1-9a-f][^ ]* ${_chosen_remote_js__WEBPACK_IMPORTED_MODULE_2__/* .FETCHED_PREFIX */ .Rj}')
    [ -n "$news" ] && find_clone && printf '%s\\n' "$news" | run fetched
    exit 0 ;;

  # A pull has fetched. It has left the notes out if it names a branch, as in "pull origin main".
  # Otherwise there is work only if a client without hooks has fetched notes, or the refspec is lost.
  committed:ORIG_HEAD*)
    find_clone || exit 0
    set -f; words=0
    for word in $GIT_REFLOG_ACTION; do case $word in -*) ;; *) words=$((words + 1)) ;; esac; done
    [ $words -le 2 ] &&
      [ "$(git for-each-ref --format='%(objectname) %(refname)' ${_chosen_remote_js__WEBPACK_IMPORTED_MODULE_2__/* .FETCHED_PREFIX */ .Rj})" = "$(cat "$clone/${_own_files_js__WEBPACK_IMPORTED_MODULE_3__/* .SEEN_TIPS */ .FU}" 2>/dev/null)" ] &&
      git config --get-regexp '^remote[.].*[.]fetch$' ${_chosen_remote_js__WEBPACK_IMPORTED_MODULE_2__/* .FETCHED_PREFIX */ .Rj} >/dev/null ||
      run pulled </dev/null
    exit 0 ;;

  # A note was written. If core.notesRef has changed, tell git to keep those notes through an amend.
  committed:${_notes_ref_names_js__WEBPACK_IMPORTED_MODULE_1__/* .NOTES_PREFIX */ .Lg}*)
    [ "$(git config core.notesRef || echo ${_notes_ref_names_js__WEBPACK_IMPORTED_MODULE_1__/* .DEFAULT_NOTES_REF */ .wm})" = "$(git config ${KNOWN_DEFAULT_REF})" ] ||
      { find_clone && run refresh </dev/null; }
    exit 0 ;;

  *:refs/remotes/*) ;;
  *) exit 0 ;;
esac

# What is left may be a push. A push sets one tracking ref at a time, and gives no old value.
[ -z "$others" ] || exit 0
case $old in *[!0]*) exit 0 ;; esac
case $new in *[!0]*) ;; *) exit 0 ;; esac

# So does the fetch of a new branch. Linux shows which command runs us, which saves the steps below.
{ read -r program </proc/$PPID/comm; read -r caller </proc/$PPID/cmdline; } 2>/dev/null
case $program:$caller in *push*) ;; git:*) exit 0 ;; esac
case $GIT_REFLOG_ACTION in pull*) exit 0 ;; esac
find_clone || exit 0

# A push shows in the reflog. If it had no commits to send, it shows by leaving its ref as it was.
unchanged=$clone/${_own_files_js__WEBPACK_IMPORTED_MODULE_3__/* .OWN_FOLDER */ .w5}/unchanged-$new
if [ "$1" = prepared ]; then
  [ "$(git rev-parse -q --verify "$ref")" != "$new" ] || echo "$ref" >"$unchanged"
  exit 0
fi
if [ -e "$unchanged" ]; then rm -f "$unchanged"
elif [ "$(git log -g -1 --no-show-signature --format=%gs "$ref" -- 2>/dev/null)" != 'update by push' ]; then exit 0
fi

# Lists the notes refs that differ from the remote's. Private refs and git's cache are never sent.
list_unsent() {
  set -f
  fetched=$(git for-each-ref --format='%(objectname) %(refname)' ${_chosen_remote_js__WEBPACK_IMPORTED_MODULE_2__/* .FETCHED_PREFIX */ .Rj})
  private=$(git config --get-all gnotes.private)
  git for-each-ref --format='%(objectname) %(refname:lstrip=2)' ${_notes_ref_names_js__WEBPACK_IMPORTED_MODULE_1__/* .NOTES_PREFIX */ .Lg} | while read -r id name; do
    case $fetched in *"$id ${(0,_chosen_remote_js__WEBPACK_IMPORTED_MODULE_2__/* .fetchedRefOf */ .Qq)(`${_notes_ref_names_js__WEBPACK_IMPORTED_MODULE_1__/* .NOTES_PREFIX */ .Lg}$name`)}"*) continue ;; esac
    for glob in ${_notes_ref_names_js__WEBPACK_IMPORTED_MODULE_1__/* .ALL_CACHE_REFS */ .aW} $private; do
      case ${_notes_ref_names_js__WEBPACK_IMPORTED_MODULE_1__/* .NOTES_PREFIX */ .Lg}$name in $glob | refs/$glob | ${_notes_ref_names_js__WEBPACK_IMPORTED_MODULE_1__/* .NOTES_PREFIX */ .Lg}$glob) continue 2 ;; esac
    done
    echo "$id $name"
  done
}
unsent=$(list_unsent)
[ -n "$unsent" ] || exit 0

# Send them. A push of many branches comes here for each, and one try is enough.
this_push="$PPID \${ref%"\${ref#refs/remotes/*/}"}"
[ "$PPID" != 1 ] && [ "$this_push $unsent" = "$(cat "$clone/${_own_files_js__WEBPACK_IMPORTED_MODULE_3__/* .OWN_FOLDER */ .w5}/last-push" 2>/dev/null)" ] && exit 0
run pushed "$ref" </dev/null
echo "$this_push $(list_unsent)" >"$clone/${_own_files_js__WEBPACK_IMPORTED_MODULE_3__/* .OWN_FOLDER */ .w5}/last-push"
exit 0
`;
}
const CALLING_LINES = `gnotes_status=$? gnotes_input=$(cat)
gnotes_hook=$(git rev-parse --git-common-dir 2>/dev/null || :)/${_own_files_js__WEBPACK_IMPORTED_MODULE_3__/* .CALLED_SCRIPT */ .Eu}
[ ! -f "$gnotes_hook" ] || echo "$gnotes_input" | sh "$gnotes_hook" "$@"
[ -z "$gnotes_input" ] || exec <<END
$gnotes_input
END
(exit $gnotes_status)`;
const LEFTHOOK_LINES = `${HOOK_NAME}:
  commands:
    gnotes:
      run: sh "$(git rev-parse --git-common-dir)/${_own_files_js__WEBPACK_IMPORTED_MODULE_3__/* .CALLED_SCRIPT */ .Eu}" {1} || true
      use_stdin: true`;


/***/ }),

/***/ 6470:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   GA: () => (/* binding */ runsOurHook),
/* harmony export */   Q: () => (/* binding */ findHookSite),
/* harmony export */   Rt: () => (/* binding */ hookPathsOfWorktrees)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _git_repository_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5986);
/* harmony import */ var _hook_script_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(5222);
/* harmony import */ var _included_settings_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(1453);
/* harmony import */ var _own_files_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(9349);






const LEFTHOOK_FILES = ['', '.', '.config/'].flatMap((lead) => ['', '-local'].flatMap((kind) => ['yml', 'yaml', 'toml', 'json'].map((ending) => `${lead}lefthook${kind}.${ending}`)));
async function findHookSite({ git }) {
    const [commonDir = '', folder = ''] = await git.lines([
        'rev-parse',
        '--path-format=absolute',
        '--git-common-dir',
        '--git-path',
        'hooks',
    ]);
    const ownFolder = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(commonDir, 'hooks');
    const isLink = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(ownFolder, { throwIfNoEntry: false })?.isSymbolicLink() ?? false;
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, _hook_script_js__WEBPACK_IMPORTED_MODULE_3__/* .HOOK_NAME */ .mm);
    const text = (0,_own_files_js__WEBPACK_IMPORTED_MODULE_5__/* .textAt */ .$6)(path);
    const owner = !(0,_own_files_js__WEBPACK_IMPORTED_MODULE_5__/* .isThere */ .$B)(path)
        ? 'nobody'
        : text.includes(_hook_script_js__WEBPACK_IMPORTED_MODULE_3__/* .MARK */ .M$)
            ? 'gnotes'
            : text.includes('call_lefthook')
                ? 'lefthook'
                : 'other';
    const top = owner === 'lefthook' ? await (0,_git_repository_js__WEBPACK_IMPORTED_MODULE_2__/* .topOf */ .H)(git) : undefined;
    const callers = top === undefined ? [text] : LEFTHOOK_FILES.map((name) => (0,_own_files_js__WEBPACK_IMPORTED_MODULE_5__/* .textAt */ .$6)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(top, name)));
    return {
        commonDir,
        path,
        isOwnFolder: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder) === (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(ownFolder) && !isLink,
        owner,
        callsOurs: callers.some((caller) => caller.includes(_own_files_js__WEBPACK_IMPORTED_MODULE_5__/* .CALLED_SCRIPT */ .Eu)),
    };
}
function runsOurHook({ owner, callsOurs }, config) {
    return (0,_included_settings_js__WEBPACK_IMPORTED_MODULE_4__/* .isHookInSettings */ .aS)(config) || owner === 'gnotes' || callsOurs;
}
async function hookPathsOfWorktrees({ git, config }) {
    const folder = config.get('core.hooksPath');
    if (folder === undefined)
        return [];
    const lines = await git.lines(['worktree', 'list', '--porcelain']);
    const tops = lines.flatMap((line) => /^worktree (.*)/.exec(line)?.[1] ?? []);
    return tops.map((top) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(top, folder, _hook_script_js__WEBPACK_IMPORTED_MODULE_3__/* .HOOK_NAME */ .mm));
}


/***/ }),

/***/ 1453:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Re: () => (/* binding */ writeIncludedSettings),
/* harmony export */   aS: () => (/* binding */ isHookInSettings),
/* harmony export */   b1: () => (/* binding */ SETUP_VERSION),
/* harmony export */   ml: () => (/* binding */ setupVersion),
/* harmony export */   pr: () => (/* binding */ hasDefaultRefChanged)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _git_git_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7639);
/* harmony import */ var _git_notes_settings_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(711);
/* harmony import */ var _notes_ref_names_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(8825);
/* harmony import */ var _hook_script_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(5222);
/* harmony import */ var _own_files_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(9349);






const SETUP_VERSION = 3;
function setupVersion(config) {
    const version = config.get('gnotes.version');
    return version === undefined ? undefined : Number(version);
}
function isHookInSettings(config) {
    return config.get('hook.gnotes.command') !== undefined;
}
function hasDefaultRefChanged(config) {
    return config.get(_hook_script_js__WEBPACK_IMPORTED_MODULE_4__/* .KNOWN_DEFAULT_REF */ .SU) !== (0,_git_notes_settings_js__WEBPACK_IMPORTED_MODULE_2__/* .defaultNotesRef */ .cp)(config, {});
}
function writeIncludedSettings(config, commonDir, { holdsHook }) {
    const text = includedSettings((0,_git_notes_settings_js__WEBPACK_IMPORTED_MODULE_2__/* .defaultNotesRef */ .cp)(config, {}), holdsHook);
    return (0,_own_files_js__WEBPACK_IMPORTED_MODULE_5__/* .replaceFile */ .fR)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(commonDir, _own_files_js__WEBPACK_IMPORTED_MODULE_5__/* .INCLUDED_SETTINGS */ .Rx), text);
}
function includedSettings(defaultRef, holdsHook) {
    const hook = [
        '[hook "gnotes"]',
        `\tevent = ${_hook_script_js__WEBPACK_IMPORTED_MODULE_4__/* .HOOK_NAME */ .mm}`,
        `\tcommand = ${asValue(`gnotes_hook() {\n${(0,_hook_script_js__WEBPACK_IMPORTED_MODULE_4__/* .hookScript */ .Z4)()}}; gnotes_hook`)}`,
    ];
    return (0,_git_git_js__WEBPACK_IMPORTED_MODULE_1__/* .asLines */ .Ih)([
        '# Written by "gnotes setup", which will write it again.',
        '[gnotes]',
        `\tversion = ${SETUP_VERSION}`,
        `\tdefaultRef = ${asValue(defaultRef)}`,
        '[notes]',
        `\trewriteRef = ${asValue(asGlob(defaultRef))}`,
        `\t# Every notes ref but ${_notes_ref_names_js__WEBPACK_IMPORTED_MODULE_3__/* .METRICS_REF */ .wr}.`,
        ...globsForAllBut(_notes_ref_names_js__WEBPACK_IMPORTED_MODULE_3__/* .METRICS_REF */ .wr).map((glob) => `\tdisplayRef = ${glob}`),
        ...(holdsHook ? hook : []),
    ]);
}
function asGlob(ref) {
    return `${ref.slice(0, -1)}[${ref.slice(-1)}]`;
}
function globsForAllBut(ref) {
    const globs = [];
    for (let end = _notes_ref_names_js__WEBPACK_IMPORTED_MODULE_3__/* .NOTES_PREFIX */ .Lg.length; end <= ref.length; end++) {
        const start = ref.slice(0, end);
        globs.push(`${start}[!${ref[end] ?? '/'}]*`);
        if (end > _notes_ref_names_js__WEBPACK_IMPORTED_MODULE_3__/* .NOTES_PREFIX */ .Lg.length && end < ref.length)
            globs.push(asGlob(start));
    }
    return globs;
}
function asValue(text) {
    return `"${text.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n')}"`;
}


/***/ }),

/***/ 1805:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   AT: () => (/* binding */ findObstacles),
/* harmony export */   U7: () => (/* binding */ rememberObstacles),
/* harmony export */   of: () => (/* binding */ lostHook)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_shell_word_js__WEBPACK_IMPORTED_MODULE_9__ = __nccwpck_require__(6124);
/* harmony import */ var _git_git_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7639);
/* harmony import */ var _git_repository_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(5986);
/* harmony import */ var _git_transport_urls_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(2538);
/* harmony import */ var _notes_ref_names_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(8825);
/* harmony import */ var _chosen_remote_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(8452);
/* harmony import */ var _hook_site_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(6470);
/* harmony import */ var _own_files_js__WEBPACK_IMPORTED_MODULE_8__ = __nccwpck_require__(9349);










async function findObstacles(repository, site) {
    const { git, config } = repository;
    return [
        ...((0,_hook_site_js__WEBPACK_IMPORTED_MODULE_7__/* .runsOurHook */ .GA)(site, config) ? [] : [lostHook(site)]),
        ...obstaclesInSettings(config),
        ...((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(await (0,_git_repository_js__WEBPACK_IMPORTED_MODULE_3__/* .topOf */ .H)(git), '.jj')) ? [JUJUTSU] : []),
    ];
}
const JUJUTSU = 'jj runs no git hooks, so "jj git fetch" and "jj git push" move no notes, and jj warns of our refspec. ' +
    'Run "gnotes setup --undo", and then "gnotes sync --all" whenever you want to exchange notes.';
function lostHook({ path }) {
    return (`notes do not travel with git push and git pull here, as ${path} is not our hook. ` +
        'Run "gnotes setup" in this worktree, or "gnotes sync --all" to exchange notes by hand.');
}
function obstaclesInSettings(config) {
    const remote = (0,_chosen_remote_js__WEBPACK_IMPORTED_MODULE_6__/* .chosenRemote */ .D9)(config);
    if (remote === undefined) {
        if ((0,_git_transport_urls_js__WEBPACK_IMPORTED_MODULE_4__/* .remoteNames */ .RS)(config).length === 0)
            return [];
        return [
            'notes do not travel with git push and git pull, as no remote has our refspec; "git remote set-branches" removes it. ' +
                'Run "gnotes setup" again, or "gnotes sync --all" to exchange notes by hand.',
        ];
    }
    const sources = config
        .all(`remote.${remote}.fetch`)
        .map((refspec) => refspec.replace(/^\+|:.*/g, ''));
    if ((0,_notes_ref_names_js__WEBPACK_IMPORTED_MODULE_5__/* .refMatcher */ .kz)(sources)('refs/heads/any-new-branch'))
        return [];
    return [
        `this clone fetches only some branches of ${remote}, so a push of any other branch sends no notes. ` +
            `Run "gnotes sync --all" after such a push, or fetch all branches: git remote set-branches --add ${(0,_base_shell_word_js__WEBPACK_IMPORTED_MODULE_9__/* .shellWord */ .r)(remote)} '*'`,
    ];
}
function rememberObstacles(obstacles, site) {
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(site.commonDir, _own_files_js__WEBPACK_IMPORTED_MODULE_8__/* .WARNED_PROBLEMS */ .hG);
    const lineOf = (obstacle) => `${site.path}\t${obstacle}`;
    const warned = (0,_own_files_js__WEBPACK_IMPORTED_MODULE_8__/* .textAt */ .$6)(path).split('\n').filter(Boolean);
    const ofOtherWorktrees = warned.filter((line) => !line.startsWith(lineOf('')));
    const lines = [...ofOtherWorktrees, ...obstacles.map(lineOf)];
    if (lines.length + warned.length > 0)
        (0,_own_files_js__WEBPACK_IMPORTED_MODULE_8__/* .replaceFile */ .fR)(path, (0,_git_git_js__WEBPACK_IMPORTED_MODULE_2__/* .asLines */ .Ih)(lines));
    return obstacles.filter((obstacle) => !warned.includes(lineOf(obstacle)));
}


/***/ }),

/***/ 9349:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $6: () => (/* binding */ textAt),
/* harmony export */   $B: () => (/* binding */ isThere),
/* harmony export */   Eu: () => (/* binding */ CALLED_SCRIPT),
/* harmony export */   FU: () => (/* binding */ SEEN_TIPS),
/* harmony export */   Jh: () => (/* binding */ SHARED_REFS),
/* harmony export */   Rx: () => (/* binding */ INCLUDED_SETTINGS),
/* harmony export */   fR: () => (/* binding */ replaceFile),
/* harmony export */   hG: () => (/* binding */ WARNED_PROBLEMS),
/* harmony export */   w5: () => (/* binding */ OWN_FOLDER)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);


const OWN_FOLDER = 'gnotes';
const INCLUDED_SETTINGS = `${OWN_FOLDER}/config`;
const CALLED_SCRIPT = `${OWN_FOLDER}/hook`;
const SHARED_REFS = `${OWN_FOLDER}/shared.json`;
const SEEN_TIPS = `${OWN_FOLDER}/seen`;
const WARNED_PROBLEMS = `${OWN_FOLDER}/warned`;
function textAt(path) {
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).isFile() ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path, 'utf8') : '';
}
function isThere(path) {
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(path, { throwIfNoEntry: false }) !== undefined;
}
function replaceFile(path, text, mode = 0o666) {
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) && textAt(path) === text)
        return false;
    const draft = `${path}.${process.pid}`;
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path), { recursive: true });
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(draft, text, { mode });
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)(draft, path);
    return true;
}


/***/ }),

/***/ 7705:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ SharedRefs)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(4758);
/* harmony import */ var _base_shell_word_js__WEBPACK_IMPORTED_MODULE_9__ = __nccwpck_require__(6124);
/* harmony import */ var _git_notes_settings_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(711);
/* harmony import */ var _notes_commit_format_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(5282);
/* harmony import */ var _notes_ref_names_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(8825);
/* harmony import */ var _added_settings_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(6775);
/* harmony import */ var _chosen_remote_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(8452);
/* harmony import */ var _own_files_js__WEBPACK_IMPORTED_MODULE_8__ = __nccwpck_require__(9349);










const AMENDED = "Notes added by 'git commit --amend'";
const REBASED = "Notes added by 'git notes copy'";
const RECEIVED = /^(?:notes: Merged notes from the remote|fetch|pull)/;
class SharedRefs {
    local;
    remote;
    path;
    stored;
    static async open(local, remote) {
        return new SharedRefs(local, remote, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(await local.repository.commonDir(), _own_files_js__WEBPACK_IMPORTED_MODULE_8__/* .SHARED_REFS */ .Jh));
    }
    constructor(local, remote, path) {
        this.local = local;
        this.remote = remote;
        this.path = path;
        this.stored = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) ? parseStored(path) : { tips: {}, told: [] };
    }
    holdBack = async ({ ref, from, to, }) => {
        const remote = (0,_base_shell_word_js__WEBPACK_IMPORTED_MODULE_9__/* .shellWord */ .r)(this.remote);
        const choice = (keep) => `\n  To drop your copy: git update-ref -d ${(0,_base_shell_word_js__WEBPACK_IMPORTED_MODULE_9__/* .shellWord */ .r)(ref)}${from ? ` && gnotes fetch --ref ${(0,_base_shell_word_js__WEBPACK_IMPORTED_MODULE_9__/* .shellWord */ .r)(ref)}` : ''}` +
            `\n  To ${keep}: gnotes sync --ref ${(0,_base_shell_word_js__WEBPACK_IMPORTED_MODULE_9__/* .shellWord */ .r)(ref)} ${remote}`;
        if (await this.wasDeletedOrRewritten(ref, to, from)) {
            return (`${ref} was ${from ? 'rewritten' : 'deleted'} on ${this.remote}, so yours is not sent.${choice('restore it')}` +
                '\n  If that was done to remove a secret, drop your copy. Restoring it would publish the secret again.');
        }
        if (await this.hasUnaskedCopies(ref, to, from))
            return `${ref} is not sent, as git has copied notes in it to commits that were amended or rebased.${choice('send it anyway')}`;
        return undefined;
    };
    async remember(remoteTips) {
        const ours = await this.local.list([_notes_ref_names_js__WEBPACK_IMPORTED_MODULE_5__/* .ALL_NOTES_REFS */ .zL]);
        for (const [ref, theirs] of remoteTips) {
            if (!(await this.wasDeletedOrRewritten(ref, ours.get(ref), theirs)))
                this.stored.tips[ref] = theirs;
        }
        this.save();
    }
    wasMerged(ref, tip) {
        return this.stored.tips[ref] === tip;
    }
    rememberLeftOut(leftOut) {
        const news = leftOut.filter(({ ref }) => !this.stored.told.includes(ref));
        this.stored.told = leftOut.map(({ ref }) => ref);
        this.save();
        return news;
    }
    forget() {
        Object.assign(this.stored, { tips: {}, told: [] });
        this.save();
    }
    markUpgradeFromVersion1() {
        this.stored.rewroteAllUntil = Math.floor(Date.now() / 1000);
        this.save();
    }
    async wasDeletedOrRewritten(ref, ours, theirs) {
        const { history } = this.local;
        if (ours === undefined || ours === theirs)
            return false;
        const shared = this.stored.tips[ref] ?? (await this.lastFetchedByGit(ref));
        if (shared === undefined)
            return theirs === undefined && (await this.wasReceived(ref));
        return !(await history.contains(theirs, shared)) && (await history.contains(ours, shared));
    }
    async lastFetchedByGit(ref) {
        return (await this.reflogOf(ref)).find(({ message }) => this.isFetchFromRemote(message))?.commit;
    }
    isFetchFromRemote(message) {
        const { config } = this.local.repository;
        const [typed = ''] = message.split(': ');
        const [command, ...words] = typed.split(' ');
        if (command !== 'fetch' && command !== 'pull')
            return false;
        const names = words.filter((word) => !word.startsWith('-'));
        if (names.length === 0)
            return this.remote === (0,_chosen_remote_js__WEBPACK_IMPORTED_MODULE_7__/* .defaultRemote */ .k$)(config);
        const url = config.get(`remote.${this.remote}.url`);
        return names.some((name) => name === this.remote || name === url);
    }
    async wasReceived(ref) {
        if (this.remote !== (0,_chosen_remote_js__WEBPACK_IMPORTED_MODULE_7__/* .defaultRemote */ .k$)(this.local.repository.config))
            return false;
        return (await this.reflogOf(ref)).some(({ message }) => RECEIVED.test(message));
    }
    async reflogOf(ref) {
        const lines = await this.local.repository.git.lines([
            'log',
            '--walk-reflogs',
            '--no-show-signature',
            '--format=%H %gs',
            ref,
            '--',
        ]);
        return lines.map((line) => {
            const end = line.indexOf(' ');
            return { commit: line.slice(0, end), message: line.slice(end + 1) };
        });
    }
    async hasUnaskedCopies(ref, ours, theirs) {
        const { history, repository } = this.local;
        const { config } = repository;
        const isVersion1 = (0,_added_settings_js__WEBPACK_IMPORTED_MODULE_6__/* .rewritesAllRefs */ .Lz)(config);
        const named = config
            .all('notes.rewriteRef')
            .filter((glob) => !isVersion1 || glob !== _notes_ref_names_js__WEBPACK_IMPORTED_MODULE_5__/* .ALL_NOTES_REFS */ .zL);
        const until = isVersion1 ? Infinity : this.stored.rewroteAllUntil;
        if (until === undefined || (0,_notes_ref_names_js__WEBPACK_IMPORTED_MODULE_5__/* .refMatcher */ .kz)([(0,_git_notes_settings_js__WEBPACK_IMPORTED_MODULE_3__/* .defaultNotesRef */ .cp)(config, {}), ...named])(ref))
            return false;
        const isCopy = (commit) => commit.committer.time <= until && [AMENDED, REBASED].includes((0,_notes_commit_format_js__WEBPACK_IMPORTED_MODULE_4__/* .subjectOf */ .et)(commit));
        return (await history.range(theirs, ours)).some(isCopy);
    }
    save() {
        (0,_own_files_js__WEBPACK_IMPORTED_MODULE_8__/* .replaceFile */ .fR)(this.path, `${JSON.stringify(this.stored, null, 2)}\n`);
    }
}
function parseStored(path) {
    try {
        const { tips, told, rewroteAllUntil } = JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path, 'utf8'));
        return { tips: { ...tips }, told: [...told], rewroteAllUntil };
    }
    catch (error) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .NotesError */ .uG('corrupt', `Cannot read ${path}: ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}. Remove it; it holds no notes.`);
    }
}


/***/ }),

/***/ 3747:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   P6: () => (/* binding */ receiveAfterPull),
/* harmony export */   V7: () => (/* binding */ publishAll),
/* harmony export */   Y5: () => (/* binding */ requestForAll),
/* harmony export */   du: () => (/* binding */ recordExchange),
/* harmony export */   uZ: () => (/* binding */ receive)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4758);
/* harmony import */ var _base_shell_word_js__WEBPACK_IMPORTED_MODULE_14__ = __nccwpck_require__(6124);
/* harmony import */ var _commands_fetch_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6516);
/* harmony import */ var _commands_sync_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5435);
/* harmony import */ var _git_git_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(7639);
/* harmony import */ var _git_hooks_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(384);
/* harmony import */ var _git_notes_settings_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(711);
/* harmony import */ var _notes_ref_names_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(8825);
/* harmony import */ var _notes_text_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(3267);
/* harmony import */ var _render_transfers_js__WEBPACK_IMPORTED_MODULE_8__ = __nccwpck_require__(2000);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_9__ = __nccwpck_require__(1028);
/* harmony import */ var _tokens_js__WEBPACK_IMPORTED_MODULE_10__ = __nccwpck_require__(302);
/* harmony import */ var _chosen_remote_js__WEBPACK_IMPORTED_MODULE_11__ = __nccwpck_require__(8452);
/* harmony import */ var _fetched_tips_js__WEBPACK_IMPORTED_MODULE_12__ = __nccwpck_require__(4321);
/* harmony import */ var _shared_refs_js__WEBPACK_IMPORTED_MODULE_13__ = __nccwpck_require__(7705);















function requestForAll(config) {
    return {
        refs: [_notes_ref_names_js__WEBPACK_IMPORTED_MODULE_6__/* .ALL_NOTES_REFS */ .zL],
        except: (0,_git_notes_settings_js__WEBPACK_IMPORTED_MODULE_5__/* .privateRefs */ .ws)(config),
        strategy: undefined,
        separator: _notes_text_js__WEBPACK_IMPORTED_MODULE_7__/* .DEFAULT_SEPARATOR */ .W3,
        dryRun: false,
    };
}
function receive(context, remote, fetched) {
    return whileReceiving(remote, () => completeAndMerge(context, remote, fetched));
}
function receiveAfterPull(context, { remote, namesBranch }) {
    return whileReceiving(remote, async () => {
        const local = context.local();
        const source = namesBranch ? context.remote(remote) : undefined;
        const tips = source && (await (0,_commands_fetch_js__WEBPACK_IMPORTED_MODULE_1__/* .fetchTips */ .Vu)(local, source, [_notes_ref_names_js__WEBPACK_IMPORTED_MODULE_6__/* .ALL_NOTES_REFS */ .zL]));
        if (tips)
            await setFetchedRefs(local, tips);
        await completeAndMerge(context, remote, await newsAmong(tips, local, remote));
        for (const { reason } of source ? (0,_commands_fetch_js__WEBPACK_IMPORTED_MODULE_1__/* .publishedCaches */ .Ye)(source) : [])
            (0,_terminal_js__WEBPACK_IMPORTED_MODULE_9__/* .warn */ .R8)(reason);
    });
}
function whileReceiving(remote, work) {
    return warnOnFailure('notes were not merged', `gnotes fetch --all ${(0,_base_shell_word_js__WEBPACK_IMPORTED_MODULE_14__/* .shellWord */ .r)(remote)}`, work);
}
async function newsAmong(tips, local, remote) {
    const shared = await _shared_refs_js__WEBPACK_IMPORTED_MODULE_13__/* .SharedRefs */ .K.open(local, remote);
    const unseen = await (0,_fetched_tips_js__WEBPACK_IMPORTED_MODULE_12__/* .unseenTips */ .nm)(local.repository, tips);
    const merged = new Map([...unseen].filter(([ref, tip]) => shared.wasMerged(ref, tip)));
    await (0,_fetched_tips_js__WEBPACK_IMPORTED_MODULE_12__/* .markSeen */ .FX)(local.repository, merged);
    return new Map([...unseen].filter(([ref]) => !merged.has(ref)));
}
async function completeAndMerge(context, remote, fetched) {
    if (fetched.size === 0)
        return;
    const local = context.local();
    if (await local.repository.hasCutNotes([...fetched.values()]))
        await (0,_commands_fetch_js__WEBPACK_IMPORTED_MODULE_1__/* .fetchTips */ .Vu)(local, context.remote(remote), [...fetched.keys()], fetched);
    const shared = await _shared_refs_js__WEBPACK_IMPORTED_MODULE_13__/* .SharedRefs */ .K.open(local, remote);
    for (const [notesRef, tip] of fetched) {
        if ((0,_notes_ref_names_js__WEBPACK_IMPORTED_MODULE_6__/* .isCacheRef */ .kA)(notesRef)) {
            await dropFetchedCache(local, remote, notesRef);
            continue;
        }
        await warnOnFailure(`the notes of ${notesRef} were not merged`, `gnotes fetch --ref ${(0,_base_shell_word_js__WEBPACK_IMPORTED_MODULE_14__/* .shellWord */ .r)(notesRef)}`, async () => {
            const { result } = await (0,_commands_fetch_js__WEBPACK_IMPORTED_MODULE_1__/* .mergeIntoLocal */ .Ux)(local, new Map([[notesRef, tip]]), requestForAll(local.repository.config));
            await shared.remember(exchangedTips(result));
            reportTransfers(result, remote);
            for (const { ref, reason } of result.leftOut)
                if (fetched.has(ref))
                    (0,_terminal_js__WEBPACK_IMPORTED_MODULE_9__/* .warn */ .R8)(reason);
        });
    }
    await (0,_fetched_tips_js__WEBPACK_IMPORTED_MODULE_12__/* .markSeen */ .FX)(local.repository, fetched);
}
async function dropFetchedCache(local, remote, ref) {
    const { git, config } = local.repository;
    await git.with({ config: (0,_git_hooks_js__WEBPACK_IMPORTED_MODULE_4__/* .noHooks */ .s)(config) }).run(['update-ref', '-d', (0,_chosen_remote_js__WEBPACK_IMPORTED_MODULE_11__/* .fetchedRefOf */ .Qq)(ref)]);
    (0,_terminal_js__WEBPACK_IMPORTED_MODULE_9__/* .warn */ .R8)((0,_commands_fetch_js__WEBPACK_IMPORTED_MODULE_1__/* .publishedCacheWarning */ .Nx)(ref, remote));
}
function publishAll(context, remote) {
    return warnOnFailure('notes were not synced', `gnotes sync --all ${(0,_base_shell_word_js__WEBPACK_IMPORTED_MODULE_14__/* .shellWord */ .r)(remote)}`, async () => {
        const { config } = context;
        const local = context.local();
        const shared = await _shared_refs_js__WEBPACK_IMPORTED_MODULE_13__/* .SharedRefs */ .K.open(local, remote);
        const request = { ...requestForAll(config), secrets: (0,_tokens_js__WEBPACK_IMPORTED_MODULE_10__/* .jobSecrets */ .p)(), holdBack: shared.holdBack };
        const { result } = await (0,_commands_sync_js__WEBPACK_IMPORTED_MODULE_2__/* .sync */ .O)(local, context.remote(remote, (0,_chosen_remote_js__WEBPACK_IMPORTED_MODULE_11__/* .hookUrl */ .db)(config, remote)), request);
        await recordExchange(local, shared, result);
        reportTransfers(result, remote);
        for (const { reason } of shared.rememberLeftOut(result.leftOut))
            (0,_terminal_js__WEBPACK_IMPORTED_MODULE_9__/* .warn */ .R8)(reason);
    });
}
async function recordExchange(local, shared, result) {
    const tips = exchangedTips(result);
    await shared.remember(tips);
    await setFetchedRefs(local, tips);
    await (0,_fetched_tips_js__WEBPACK_IMPORTED_MODULE_12__/* .markSeen */ .FX)(local.repository, tips);
}
async function setFetchedRefs(local, tips) {
    const { git, config } = local.repository;
    if (tips.size === 0)
        return;
    const updates = [...tips].map(([ref, tip]) => `update ${(0,_chosen_remote_js__WEBPACK_IMPORTED_MODULE_11__/* .fetchedRefOf */ .Qq)(ref)} ${tip}`);
    await git.with({ config: (0,_git_hooks_js__WEBPACK_IMPORTED_MODULE_4__/* .noHooks */ .s)(config) }).run(['update-ref', '--stdin'], (0,_git_git_js__WEBPACK_IMPORTED_MODULE_3__/* .asLines */ .Ih)(updates));
}
function exchangedTips({ remoteTips, merged, sent = [] }) {
    const received = [...remoteTips].filter(([ref]) => merged.has(ref));
    const pushed = [...merged].filter(([ref]) => sent.some((transfer) => transfer.ref === ref));
    return new Map([...received, ...pushed]);
}
function reportTransfers(result, remote) {
    for (const line of (0,_render_transfers_js__WEBPACK_IMPORTED_MODULE_8__/* .describeTransfers */ .Y)(result, { dryRun: false, remote }))
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_9__/* .complain */ .cc)(`gnotes: ${line}`);
}
async function warnOnFailure(problem, remedy, work) {
    try {
        await work();
    }
    catch (error) {
        if ((0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .hasCode */ .up)(error, 'interrupted'))
            throw error;
        const [cause] = (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error).split(/[.:]?\n|\.(?: |$)/, 1);
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_9__/* .warn */ .R8)(`${problem}: ${cause ?? ''}. Run "${remedy}".`);
    }
}


/***/ }),

/***/ 7203:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   t: () => (/* binding */ lookAfterSetup)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4758);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(1028);
/* harmony import */ var _hook_file_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(4843);
/* harmony import */ var _hook_script_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(5222);
/* harmony import */ var _hook_site_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(6470);
/* harmony import */ var _included_settings_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(1453);
/* harmony import */ var _obstacles_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(1805);
/* harmony import */ var _own_files_js__WEBPACK_IMPORTED_MODULE_8__ = __nccwpck_require__(9349);









async function lookAfterSetup(repository, { mayWarn }) {
    const version = (0,_included_settings_js__WEBPACK_IMPORTED_MODULE_6__/* .setupVersion */ .ml)(repository.config);
    if (version === undefined || version > _included_settings_js__WEBPACK_IMPORTED_MODULE_6__/* .SETUP_VERSION */ .b1)
        return;
    try {
        const siteBefore = await (0,_hook_site_js__WEBPACK_IMPORTED_MODULE_5__/* .findHookSite */ .Q)(repository);
        const site = refresh(repository, siteBefore) ? await (0,_hook_site_js__WEBPACK_IMPORTED_MODULE_5__/* .findHookSite */ .Q)(repository) : siteBefore;
        if (mayWarn)
            (0,_obstacles_js__WEBPACK_IMPORTED_MODULE_7__/* .rememberObstacles */ .U7)(await (0,_obstacles_js__WEBPACK_IMPORTED_MODULE_7__/* .findObstacles */ .AT)(repository, site), site).forEach(_terminal_js__WEBPACK_IMPORTED_MODULE_2__/* .warn */ .R8);
    }
    catch (error) {
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_2__/* .warn */ .R8)(`the hook could not be checked: ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)}. Run "gnotes setup".`);
    }
}
function refresh({ config }, { commonDir, path, owner }) {
    const isOld = (0,_included_settings_js__WEBPACK_IMPORTED_MODULE_6__/* .setupVersion */ .ml)(config) !== _included_settings_js__WEBPACK_IMPORTED_MODULE_6__/* .SETUP_VERSION */ .b1;
    const isPaused = owner === 'nobody' && (0,_own_files_js__WEBPACK_IMPORTED_MODULE_8__/* .textAt */ .$6)((0,_hook_file_js__WEBPACK_IMPORTED_MODULE_3__/* .pausedPath */ .iQ)(path)).includes(_hook_script_js__WEBPACK_IMPORTED_MODULE_4__/* .MARK */ .M$);
    const stillPauses = owner === 'gnotes' && (0,_own_files_js__WEBPACK_IMPORTED_MODULE_8__/* .textAt */ .$6)(path).includes((0,_hook_file_js__WEBPACK_IMPORTED_MODULE_3__/* .pausedPath */ .iQ)(''));
    if (isPaused || stillPauses)
        (0,_hook_file_js__WEBPACK_IMPORTED_MODULE_3__/* .writeHookFile */ .lU)(path);
    if (isOld)
        (0,_hook_file_js__WEBPACK_IMPORTED_MODULE_3__/* .writeHookFile */ .lU)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(commonDir, _own_files_js__WEBPACK_IMPORTED_MODULE_8__/* .CALLED_SCRIPT */ .Eu));
    if (isOld || (0,_included_settings_js__WEBPACK_IMPORTED_MODULE_6__/* .hasDefaultRefChanged */ .pr)(config))
        (0,_included_settings_js__WEBPACK_IMPORTED_MODULE_6__/* .writeIncludedSettings */ .Re)(config, commonDir, { holdsHook: (0,_included_settings_js__WEBPACK_IMPORTED_MODULE_6__/* .isHookInSettings */ .aS)(config) });
    return isPaused || stillPauses;
}


/***/ }),

/***/ 1419:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  Ep: () => (/* binding */ conclude),
  Ri: () => (/* binding */ concludeChanges),
  ID: () => (/* binding */ warnIfUnpushed)
});

// EXTERNAL MODULE: ./src/git/transport/wording.ts
var wording = __nccwpck_require__(342);
// EXTERNAL MODULE: ./src/notes/doubtful-input.ts
var doubtful_input = __nccwpck_require__(581);
// EXTERNAL MODULE: ./src/notes/changes.ts
var changes = __nccwpck_require__(7344);
;// CONCATENATED MODULE: ./src/render/changes.ts

function describeChanges(outcomes, dryRun) {
    const objects = [...new Set(outcomes.map(({ object }) => object))];
    const refs = [...new Set(outcomes.map(({ ref }) => ref))].join(', ');
    const what = `${objects.length === 1 ? `the note on ${objects.join('')}` : `the notes on ${objects.length} objects`} in ${refs}`;
    const last = new Map(outcomes.map(({ ref, object, after }) => [`${ref} ${object}`, after]));
    const [did, would] = [...last.values()].some(Boolean) ? ['Wrote', 'write'] : ['Removed', 'remove'];
    const isChanged = (0,changes/* hasEffect */.u1)(outcomes.map((outcome) => ({ ...outcome, object: `${outcome.ref} ${outcome.object}` })));
    if (!isChanged)
        return `${dryRun ? 'Dry run: ' : ''}Nothing to change: left ${what} alone.`;
    return dryRun ? `Dry run: would ${would} ${what}.` : `${did} ${what}.`;
}
function describeWhatHistoryKeeps(outcomes) {
    const removed = outcomes.filter(({ before, after }) => before !== undefined && after === undefined);
    return [...new Set(removed.map(({ ref }) => ref))].map((ref) => `The history of ${ref} keeps the text. If it held a secret, revoke that, and follow docs/guides/remove-a-secret.md of git-notes-action.`);
}

// EXTERNAL MODULE: ./src/cli/terminal.ts
var terminal = __nccwpck_require__(1028);
;// CONCATENATED MODULE: ./src/cli/writing/remote-feedback.ts




async function warnIfUnpushed(object, context) {
    const { repository, options } = context;
    if (context.isLocal || !repository)
        return;
    const name = options.remote ?? '';
    const tracking = [
        'for-each-ref',
        '--count=1',
        `--contains=${object}`,
        '--',
        `refs/remotes/${name}/`,
    ];
    if ((await repository.git.run(tracking)).stdout.length > 0)
        return;
    const remote = context.remoteStore();
    await remote.objectFormat();
    const { objects } = remote;
    if ((await objects.offered([object])).size === 0 && (await objects.servesById()))
        (0,terminal/* warn */.R8)(`${(0,wording/* withoutCredentials */.ri)(name)} does not have ${object} yet. Push it, or "prune" there would remove its note.`);
}
function conclude(line, { isLocal, options }) {
    if (isLocal)
        return;
    const sentence = `${line.replace(/\.$/, '')} on ${(0,wording/* withoutCredentials */.ri)(options.remote ?? '')}.`;
    if (options.dryRun)
        (0,terminal/* print */.yy)(sentence);
    else if (process.stderr.isTTY)
        (0,terminal/* complain */.cc)(sentence);
}
function concludeChanges(outcomes, context) {
    const { isLocal, options } = context;
    if (isLocal || outcomes.length === 0)
        return;
    conclude(describeChanges(outcomes, options.dryRun), context);
    for (const doubt of (0,doubtful_input/* doubtsAboutRef */.M)(options.ref ?? ''))
        (0,terminal/* warn */.R8)(doubt);
    for (const line of describeWhatHistoryKeeps(outcomes))
        (0,terminal/* complain */.cc)(line);
}


/***/ }),

/***/ 6722:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ withEntries),
/* harmony export */   h: () => (/* binding */ hasUnclearEntry)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4758);
/* harmony import */ var _base_group_by_js__WEBPACK_IMPORTED_MODULE_10__ = __nccwpck_require__(9338);
/* harmony import */ var _notes_entries_comment_entries_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9750);
/* harmony import */ var _notes_entries_credit_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3013);
/* harmony import */ var _notes_entries_joining_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(1774);
/* harmony import */ var _notes_entries_locate_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(582);
/* harmony import */ var _notes_entries_writes_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(9076);
/* harmony import */ var _notes_fetch_together_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(9276);
/* harmony import */ var _notes_objects_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(117);
/* harmony import */ var _notes_text_js__WEBPACK_IMPORTED_MODULE_8__ = __nccwpck_require__(3267);
/* harmony import */ var _store_authoring_js__WEBPACK_IMPORTED_MODULE_9__ = __nccwpck_require__(6960);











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

/***/ 6516:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  Tq: () => (/* binding */ between),
  hd: () => (/* binding */ fetch),
  Vu: () => (/* binding */ fetchTips),
  Ux: () => (/* binding */ mergeIntoLocal),
  Nx: () => (/* binding */ publishedCacheWarning),
  Ye: () => (/* binding */ publishedCaches)
});

// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __nccwpck_require__(4758);
// EXTERNAL MODULE: ./src/base/shell-word.ts
var shell_word = __nccwpck_require__(6124);
// EXTERNAL MODULE: ./src/git/notes-settings.ts
var notes_settings = __nccwpck_require__(711);
// EXTERNAL MODULE: ./src/notes/merge.ts
var merge = __nccwpck_require__(5557);
;// CONCATENATED MODULE: ./src/notes/ref-clashes.ts
function findClashes(refs, { ignoreCase }) {
    const uses = new Map();
    for (const ref of new Set(refs)) {
        const parts = ref.split('/');
        for (let depth = 1; depth <= parts.length; depth++) {
            const path = parts.slice(0, depth).join('/');
            const key = ignoreCase ? path.toLowerCase() : path;
            const spelling = depth < parts.length ? `${path}/` : path;
            const spellings = uses.get(key) ?? new Map();
            uses.set(key, spellings);
            if (!spellings.get(spelling)?.push(ref))
                spellings.set(spelling, [ref]);
        }
    }
    const clashes = new Map();
    for (const spellings of uses.values()) {
        const groups = [...spellings.values()];
        for (const group of groups) {
            const other = groups.find((candidate) => candidate !== group)?.[0];
            if (other !== undefined)
                for (const ref of group)
                    clashes.set(ref, other);
        }
    }
    return clashes;
}

// EXTERNAL MODULE: ./src/notes/ref-names.ts
var ref_names = __nccwpck_require__(8825);
// EXTERNAL MODULE: ./src/store/publish/tip-fetcher.ts
var tip_fetcher = __nccwpck_require__(8174);
// EXTERNAL MODULE: ./src/store/remote/clone-sync.ts
var clone_sync = __nccwpck_require__(7789);
// EXTERNAL MODULE: ./src/store/store.ts
var store_store = __nccwpck_require__(1644);
// EXTERNAL MODULE: ./src/commands/merge.ts + 2 modules
var commands_merge = __nccwpck_require__(8957);
;// CONCATENATED MODULE: ./src/commands/fetch.ts










async function fetch(local, remote, request) {
    const remoteTips = await fetchTips(local, remote, request.refs);
    const applied = await mergeIntoLocal(local, remoteTips, request);
    const leftOut = [...applied.result.leftOut, ...publishedCaches(remote)];
    return { ...applied, result: { ...applied.result, leftOut } };
}
async function fetchTips(local, remote, refs, known) {
    const source = new clone_sync/* CloneSync */.d(local, remote.storeAt(remote.urls.fetch));
    const tips = known ?? (await source.list(refs));
    await new tip_fetcher/* TipFetcher */.Z(source, source.policy, refs).fetch(tips);
    return tips;
}
function publishedCaches({ skippedCaches, nameForGit }) {
    return skippedCaches.map((ref) => ({ ref, reason: publishedCacheWarning(ref, nameForGit) }));
}
function publishedCacheWarning(ref, remote) {
    return (`${remote} has ${ref}, which is git's cache of converted files. For an encrypted file, it holds the plaintext.` +
        `\n  To delete it there: git push ${(0,shell_word/* shellWord */.r)(remote)} --delete ${(0,shell_word/* shellWord */.r)(ref)}` +
        '\n  Then change the secrets in those files, as anyone who can read the repository may have seen them.');
}
async function mergeIntoLocal(local, remoteTips, { refs, except = [], strategy, separator, dryRun }) {
    const isExcepted = (0,ref_names/* refMatcher */.kz)(except, { ignoreCase: true });
    const wanted = [...remoteTips.keys()].filter((ref) => !isExcepted(ref));
    const leftOut = await clashingRefs(local, wanted, refs);
    const taken = (tips) => [...tips].filter(([ref]) => !isExcepted(ref) && !leftOut.some((skipped) => skipped.ref === ref));
    return local.update({
        refs,
        async plan(draft) {
            const merges = [];
            for (const [target, tip] of taken(remoteTips)) {
                const options = {
                    separator,
                    strategy: strategy ?? (0,notes_settings/* mergeStrategy */.g0)(local.repository.config, target) ?? 'combine',
                    theirsFirst: true,
                };
                const ours = { name: target, tip: draft.tips.get(target) };
                merges.push({
                    ...(await (0,commands_merge/* mergeTips */.L5)(draft, ours, { name: `the remote's ${target}`, tip }, options)),
                    target,
                });
            }
            (0,commands_merge/* throwOnConflicts */.tG)(merges);
            const moved = merges.filter(({ kind }) => kind !== 'up-to-date');
            const updates = new Map(moved.map(({ target, tip }) => [target, tip]));
            const received = [];
            for (const { target: ref, tip, kind } of moved)
                received.push({
                    ref,
                    ...(await between(draft, draft.tips.get(ref), tip)),
                    isMerged: kind === 'merged',
                });
            const result = {
                remoteTips,
                leftOut,
                received,
                isAnyThere: wanted.length > 0,
                merged: new Map([...taken(draft.tips), ...updates]),
            };
            return {
                updates: dryRun ? new Map() : updates,
                subject: 'Merged notes from the remote',
                result,
            };
        },
    });
}
async function clashingRefs(local, theirs, patterns) {
    const ours = await local.list([ref_names/* ALL_NOTES_REFS */.zL]);
    const ignoreCase = local.repository.foldsRefCase;
    const isTaken = (0,ref_names/* refMatcher */.kz)(patterns);
    const clashes = [...findClashes([...theirs, ...ours.keys()], { ignoreCase })]
        .filter(([ref]) => isTaken(ref))
        .map(([ref, other]) => ({
        ref,
        reason: `${ref} was skipped, as this clone cannot keep it beside ${other}. Rename one of them, or use "gnotes --remote".`,
    }));
    const named = clashes.find(({ ref }) => patterns.includes(ref));
    if (named)
        throw new errors/* NotesError */.uG('bad-input', named.reason);
    return clashes;
}
async function between(store, before, after) {
    return (0,merge/* difference */.iv)(store.objects, await (0,store_store/* rootOf */.I5)(store, before), await (0,store_store/* rootOf */.I5)(store, after));
}


/***/ }),

/***/ 9424:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ isMarkdownPath),
/* harmony export */   R: () => (/* binding */ log)
/* harmony export */ });
/* harmony import */ var _read_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5348);
/* harmony import */ var _where_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8545);


async function log(store, { refs, commits, where }) {
    const { notes, tips } = await (0,_read_js__WEBPACK_IMPORTED_MODULE_0__/* .findNotes */ .JF)(store, refs, commits.map(({ id }) => id));
    return { notes: await (0,_where_js__WEBPACK_IMPORTED_MODULE_1__/* .matching */ .w)(store, notes, where), tips };
}
function isMarkdownPath(path) {
    return path.toLowerCase().endsWith('.md');
}


/***/ }),

/***/ 8957:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  h1: () => (/* binding */ merge_merge),
  LV: () => (/* binding */ mergeSubject),
  L5: () => (/* binding */ mergeTips),
  tG: () => (/* binding */ throwOnConflicts)
});

// UNUSED EXPORTS: ConflictError

// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __nccwpck_require__(4758);
// EXTERNAL MODULE: ./src/notes/commit-format.ts
var commit_format = __nccwpck_require__(5282);
// EXTERNAL MODULE: ./src/notes/fetch-together.ts
var fetch_together = __nccwpck_require__(9276);
// EXTERNAL MODULE: ./src/notes/combine.ts
var combine = __nccwpck_require__(7272);
// EXTERNAL MODULE: ./src/notes/entries/entries.ts
var entries = __nccwpck_require__(5882);
// EXTERNAL MODULE: ./src/notes/entries/note-history.ts
var note_history = __nccwpck_require__(9577);
// EXTERNAL MODULE: ./src/notes/entries/write-kind.ts
var write_kind = __nccwpck_require__(3232);
// EXTERNAL MODULE: ./src/notes/entries/writes.ts
var writes = __nccwpck_require__(9076);
// EXTERNAL MODULE: ./src/notes/limits.ts
var limits = __nccwpck_require__(7049);
// EXTERNAL MODULE: ./src/notes/merge-notes.ts
var merge_notes = __nccwpck_require__(5273);
// EXTERNAL MODULE: ./src/notes/notes-tree.ts + 1 modules
var notes_tree = __nccwpck_require__(8940);
// EXTERNAL MODULE: ./src/notes/objects.ts
var notes_objects = __nccwpck_require__(117);
;// CONCATENATED MODULE: ./src/notes/merge-by-history.ts









async function mergeByHistory(store, fork, separator) {
    const objects = await notesInDoubt(store, fork);
    if (objects.length === 0)
        return new Map();
    const { tips } = fork;
    const history = await note_history/* NoteHistory */.P.read(store, [tips.base.id, tips.first.id, tips.second.id], objects);
    const divided = await history.fold((0,entries/* divideIntoEntries */.yL)(separator));
    return new Map([...divided].map(([object, [base = entries/* NO_NOTE */.pT, first = entries/* NO_NOTE */.pT, second = entries/* NO_NOTE */.pT]]) => [
        object,
        (0,combine/* combineEntries */.gq)({ base, first, second }, separator),
    ]));
}
async function notesInDoubt(store, { tips, news, contested }) {
    const plainWrites = (commits) => commits.filter((commit) => (0,write_kind/* kindOf */.I)(commit) !== 'merge').slice(0, limits/* MAX_WRITES_READ */.VV);
    const [ofFirst, ofSecond] = [plainWrites(news.first), plainWrites(news.second)];
    const mayRemove = [...ofFirst, ...ofSecond].some((commit) => (0,write_kind/* kindOf */.I)(commit) !== 'append');
    const bySecond = mayRemove ? await (0,writes/* writesOf */.AP)(store, ofSecond) : [];
    const objectsOf = (writes) => writes.flatMap(({ changes }) => changes.map(({ object }) => object));
    const candidates = [...new Set([...contested, ...objectsOf(bySecond)])];
    const hasMerged = news.second.some((commit) => (0,write_kind/* kindOf */.I)(commit) === 'merge');
    const rewritten = new Set(objectsOf(bySecond.filter(({ kind }) => kind !== 'append')));
    const byBoth = new Set(contested);
    const mayBeCutWrongly = (object) => byBoth.has(object) && (hasMerged || rewritten.has(object));
    const inDoubt = (await differingNotes(store, tips, candidates))
        .filter(({ object, texts }) => (0,merge_notes/* mergesAsText */.N)(texts) && (!(0,combine/* onlyGrew */.GL)(texts) || mayBeCutWrongly(object)))
        .map(({ object }) => object);
    const changedByOne = inDoubt.filter((object) => !byBoth.has(object));
    if (changedByOne.length > 0)
        for (const object of objectsOf(await (0,writes/* writesOf */.AP)(store, ofFirst, changedByOne)))
            byBoth.add(object);
    return inDoubt.filter((object) => byBoth.has(object));
}
async function differingNotes({ objects }, tips, candidates) {
    const base = new notes_tree/* NotesTree */.C(objects, tips.base.tree);
    const first = new notes_tree/* NotesTree */.C(objects, tips.first.tree);
    const second = new notes_tree/* NotesTree */.C(objects, tips.second.tree);
    await notes_tree/* NotesTree */.C.openPaths([base, first, second], candidates);
    const differing = candidates.filter((id) => base.get(id) && first.get(id) !== second.get(id));
    const blobs = differing.flatMap((id) => [base.get(id), first.get(id), second.get(id)]);
    const textOf = await (0,notes_objects/* readNotes */.WT)(objects, blobs);
    return differing.map((object) => ({
        object,
        texts: {
            base: textOf(base.get(object)),
            first: textOf(first.get(object)),
            second: textOf(second.get(object)),
        },
    }));
}

// EXTERNAL MODULE: ./src/notes/merge.ts
var merge = __nccwpck_require__(5557);
;// CONCATENATED MODULE: ./src/notes/merge-commits.ts




function mergeCommits(store, tips, divergence, rule) {
    return new Merger(store, rule).merge(tips, divergence);
}
class Merger {
    store;
    rule;
    mergedBases = new Map();
    constructor(store, rule) {
        this.store = store;
        this.rule = rule;
    }
    async merge({ ours, theirs }, { leftOnly, rightOnly, bases }) {
        const { store, rule } = this;
        const base = await this.soleBase(bases);
        const roots = { base: base?.tree, ours: ours.tree, theirs: theirs.tree };
        if (!base || rule.strategy !== 'combine')
            return (0,merge/* mergeTrees */.Md)(store.objects, roots, rule);
        const sides = rule.theirsFirst
            ? {
                tips: { base, first: theirs, second: ours },
                news: { first: rightOnly, second: leftOnly },
            }
            : {
                tips: { base, first: ours, second: theirs },
                news: { first: leftOnly, second: rightOnly },
            };
        return (0,merge/* mergeTrees */.Md)(store.objects, roots, rule, (contested) => mergeByHistory(store, { ...sides, contested }, rule.separator));
    }
    async soleBase(bases) {
        const [newest, ...others] = await this.store.history.load(bases);
        const { strategy } = this.rule;
        if (!newest || (strategy !== 'combine' && strategy !== 'json'))
            return newest;
        let base = newest;
        for (const other of others) {
            const key = `${base.id} ${other.id}`;
            base = this.mergedBases.get(key) ?? (await this.mergeBases(base, other));
            this.mergedBases.set(key, base);
        }
        return base;
    }
    async mergeBases(ours, theirs) {
        const { objects, history } = this.store;
        const divergence = await history.divergence(ours.id, theirs.id);
        if (divergence.bases.includes(theirs.id))
            return ours;
        if (divergence.bases.includes(ours.id))
            return theirs;
        try {
            const { tree } = await this.merge({ ours, theirs }, divergence);
            const fields = { ...ours, tree, parents: [ours.id, theirs.id], message: 'Merged bases\n' };
            return await history.get(objects.write('commit', (0,commit_format/* formatCommit */.Hs)(fields)));
        }
        catch (error) {
            if ((0,errors/* hasCode */.up)(error, 'bad-json', 'too-large'))
                return ours;
            throw error;
        }
    }
}

// EXTERNAL MODULE: ./src/notes/ref-names.ts
var ref_names = __nccwpck_require__(8825);
;// CONCATENATED MODULE: ./src/commands/merge.ts





class ConflictError extends errors/* NotesError */.uG {
    conflicts;
    constructor(conflicts) {
        const lines = conflicts.map(({ object, target, source }) => `${object}: ${target} and ${source}`);
        const more = lines.length > 20 ? [`and ${lines.length - 20} more`] : [];
        super('conflict', [
            'Both sides changed the notes of these objects, so nothing was merged:',
            ...lines.slice(0, 20),
            ...more,
            remedyFor(conflicts),
        ].join('\n'));
        this.conflicts = conflicts;
    }
}
function remedyFor(conflicts) {
    const byHand = 'or resolve them with "gnotes merge".';
    return conflicts.every(({ strategy }) => strategy === 'manual')
        ? `Choose a strategy that settles them, such as "combine", ${byHand}`
        : `JSON merges by key, and here one value changed two ways, or JSON met text. Keep one side with the strategy "ours" or "theirs", ${byHand}`;
}
function mergeSubject(source, target) {
    return `Merged notes from ${source} into ${target}`;
}
async function mergeTips(draft, ours, theirs, { strategy, separator, theirsFirst }) {
    const { history } = draft;
    const theirCommit = await history.get(theirs.tip);
    const plain = { source: theirs.name, strategy, incoming: [], conflicts: [] };
    if (ours.tip === undefined)
        return { ...plain, kind: 'fast-forward', tip: theirs.tip };
    const tips = { ours: await history.get(ours.tip), theirs: theirCommit };
    const divergence = await history.divergenceUnlessContained(ours.tip, theirs.tip);
    const [base] = divergence.bases;
    if (base === theirs.tip)
        return upToDate(ours.tip, theirs, { strategy });
    if (base === ours.tip)
        return { ...plain, base, kind: 'fast-forward', tip: theirs.tip };
    const merged = await mergeCommits(draft, tips, divergence, { strategy, separator, theirsFirst });
    if (merged.conflicts.length > 0)
        return { ...plain, ...merged, base, kind: 'conflicted', tip: ours.tip };
    const tip = await draft.commit(merged.tree, [ours.tip, theirs.tip], mergeSubject(theirs.name, ours.name));
    return { ...plain, ...merged, base, kind: 'merged', tip };
}
function throwOnConflicts(merges) {
    const conflicts = merges.flatMap(({ target, source, strategy, conflicts }) => conflicts.map((conflict) => ({ ...conflict, target, source, strategy })));
    if (conflicts.length > 0)
        throw new ConflictError(conflicts);
}
async function merge_merge(store, request) {
    const { ref, from } = request;
    const survey = await store.survey?.(ref, from);
    const idle = survey && outcomeWithoutNews(survey, request);
    if (idle)
        return idle;
    return store.update({
        refs: [ref, ...from],
        target: ref,
        async plan(draft) {
            const { sources, emptyGlobs, absent } = sourcesIn(draft.tips, request);
            if (absent !== undefined) {
                throw new errors/* NotesError */.uG('bad-input', `Cannot merge ${absent}: there is no such ref. Check its name, or use a glob, which may match nothing.`);
            }
            const contained = await stillContained(draft, ref, survey);
            const merges = await mergeInTurn(draft, sources, contained, request);
            throwOnConflicts(merges.map((merged) => ({ ...merged, target: ref })));
            const tip = merges.at(-1)?.tip;
            const updates = new Map(tip === undefined || tip === draft.tips.get(ref) ? [] : [[ref, tip]]);
            return {
                updates,
                subject: mergeSubject(from.join(', '), ref),
                result: { merges, emptyGlobs },
            };
        },
    });
}
function outcomeWithoutNews({ tips, contained, hasQueuedChanges }, request) {
    const { sources, emptyGlobs, absent } = sourcesIn(tips, request);
    if (hasQueuedChanges || absent !== undefined || sources.some(({ tip }) => !contained.has(tip)))
        return undefined;
    const tip = tips.get(request.ref);
    const merges = tip === undefined ? [] : sources.map((source) => upToDate(tip, source, request));
    return { result: { merges, emptyGlobs }, tips, changed: false, attempts: 0 };
}
async function stillContained({ history, tips }, ref, survey) {
    const surveyed = survey?.tips.get(ref);
    if (!survey || surveyed === undefined)
        return new Set();
    return (await history.contains(tips.get(ref), surveyed)) ? survey.contained : new Set();
}
function sourcesIn(tips, { ref, from }) {
    const others = [...tips]
        .map(([name, tip]) => ({ name, tip }))
        .filter(({ name }) => name !== ref)
        .sort((a, b) => (a.name < b.name ? -1 : 1));
    const matches = from.map((pattern) => {
        const isMatch = (0,ref_names/* refMatcher */.kz)([pattern]);
        return others.filter(({ name }) => isMatch(name));
    });
    return {
        sources: [...new Set(matches.flat())],
        emptyGlobs: from.filter((pattern, index) => (0,ref_names/* isGlob */.fg)(pattern) && matches[index]?.length === 0),
        absent: from.find((name) => !(0,ref_names/* isGlob */.fg)(name) && !tips.has(name)),
    };
}
function mergeInTurn(draft, sources, contained, request) {
    const { ref } = request;
    const step = async (before, source, isRehearsal) => {
        const tip = before.at(-1)?.tip ?? draft.tips.get(ref);
        if (tip !== undefined && contained.has(source.tip))
            return [...before, upToDate(tip, source, request)];
        const writer = isRehearsal ? withThrowawayCommits(draft, source) : draft;
        return [...before, await mergeTips(writer, { name: ref, tip }, source, request)];
    };
    return (0,fetch_together/* foldFetchingTogether */.c)(draft.objects, sources, [], step);
}
function withThrowawayCommits(draft, source) {
    return {
        ...draft,
        async commit(tree, parents, message) {
            const { author } = await draft.history.get(source.tip);
            const committer = { ...author, time: Math.floor(Date.now() / 1000) };
            return draft.objects.write('commit', (0,commit_format/* formatCommit */.Hs)({ tree, parents, author, committer, message }));
        },
    };
}
function upToDate(tip, source, { strategy }) {
    const unchanged = { tip, base: source.tip, incoming: [], conflicts: [] };
    return { ...unchanged, kind: 'up-to-date', source: source.name, strategy };
}


/***/ }),

/***/ 1459:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   L$: () => (/* binding */ holderOfFiles),
/* harmony export */   Pv: () => (/* binding */ holdersToRead),
/* harmony export */   Vx: () => (/* binding */ holdersOfBuild),
/* harmony export */   i6: () => (/* binding */ holdersOfCommit),
/* harmony export */   ow: () => (/* binding */ joinedNumbers),
/* harmony export */   v5: () => (/* binding */ holdsMeasuredNumbers)
/* harmony export */ });
/* harmony import */ var _notes_documents_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6271);
/* harmony import */ var _notes_entries_write_kind_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3232);
/* harmony import */ var _notes_json_format_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5163);
/* harmony import */ var _notes_json_merge_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(4782);
/* harmony import */ var _notes_ref_names_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(8825);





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

/***/ 686:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   HZ: () => (/* binding */ checkFileSizes),
/* harmony export */   Vk: () => (/* binding */ readWithinLimit),
/* harmony export */   zZ: () => (/* binding */ refusePipe)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4758);
/* harmony import */ var _notes_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7049);



const CHUNK_BYTES = 1 << 16;
function checkFileSizes(files) {
    const sized = files.map(({ file, path }) => ({ path, size: sizeOf(file) }));
    for (const { path, size } of sized)
        (0,_notes_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .checkNoteSize */ .i7)(size, `The file ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quoted */ .TL)(path)}`);
    (0,_notes_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .checkNoteSize */ .i7)(sized.reduce((sum, { size }) => sum + size, 0), `The text of the ${files.length} files, from ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quoted */ .TL)(files[0]?.path ?? '')} on,`);
}
function sizeOf(file) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(file).size;
    }
    catch {
        return 0;
    }
}
function readWithinLimit(file, checkSize) {
    const descriptor = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(file, 'r');
    try {
        const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.fstatSync)(descriptor);
        checkSize(stats.size);
        if (stats.isFile())
            return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(descriptor);
        const chunks = [];
        const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
        for (let total = 0;;) {
            const count = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readSync)(descriptor, chunk);
            if (count === 0)
                return Buffer.concat(chunks);
            total += count;
            checkSize(total);
            chunks.push(Buffer.from(chunk.subarray(0, count)));
        }
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync)(descriptor);
    }
}
function refusePipe({ file, path }) {
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(file, { throwIfNoEntry: false })?.isFIFO())
        return;
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .NotesError */ .uG('bad-input', `The file ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quoted */ .TL)(path)} is a pipe, which may never end. Save its text to a file in an earlier step, and give that.`);
}


/***/ }),

/***/ 5348:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   JF: () => (/* binding */ findNotes),
/* harmony export */   nJ: () => (/* binding */ eachWithContent),
/* harmony export */   xT: () => (/* binding */ withContents),
/* harmony export */   y5: () => (/* binding */ findNotesAt)
/* harmony export */ });
/* harmony import */ var _notes_notes_tree_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8940);
/* harmony import */ var _notes_objects_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(117);
/* harmony import */ var _notes_ref_names_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(8825);
/* harmony import */ var _store_store_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(1644);




const RECENT_COMMITS_OF_SEVERAL_REFS = 32;
async function findNotes(store, patterns, objects) {
    const tips = await store.list(patterns);
    const names = [...tips.keys()].sort();
    const refs = [
        ...new Set(patterns.flatMap((pattern) => tips.has(pattern) ? [pattern] : names.filter((0,_notes_ref_names_js__WEBPACK_IMPORTED_MODULE_2__/* .refMatcher */ .kz)([pattern])))),
    ];
    return {
        notes: await findNotesAt(store, new Map(refs.map((ref) => [ref, tips.get(ref)])), objects),
        tips,
    };
}
async function findNotesAt(store, tips, objects) {
    await store.history.load([...tips.values()].filter((tip) => tip !== undefined), tips.size > 1 ? RECENT_COMMITS_OF_SEVERAL_REFS : 1);
    const trees = new Map();
    for (const [ref, tip] of tips)
        trees.set(ref, await (0,_store_store_js__WEBPACK_IMPORTED_MODULE_3__/* .notesAt */ .x5)(store, tip));
    await _notes_notes_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .NotesTree */ .C.openPaths([...trees.values()], objects);
    return objects.flatMap((object) => [...trees].flatMap(([ref, tree]) => {
        const blob = tree.get(object);
        return blob === undefined ? [] : [{ object, ref, blob }];
    }));
}
async function withContents(store, notes) {
    const contentOf = await (0,_notes_objects_js__WEBPACK_IMPORTED_MODULE_1__/* .readAll */ .yw)(store.objects, notes.map(({ blob }) => blob), { type: 'blob' });
    return notes.map((note) => ({ ...note, content: contentOf(note.blob) }));
}
async function* eachWithContent(store, notes) {
    const blobs = notes.map(({ blob }) => blob);
    let index = 0;
    for await (const content of (0,_notes_objects_js__WEBPACK_IMPORTED_MODULE_1__/* .streamBlobs */ .nw)(store.objects, blobs))
        yield { ...notes[index++], content: content };
}


/***/ }),

/***/ 8938:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ annotated),
/* harmony export */   z: () => (/* binding */ report)
/* harmony export */ });
/* harmony import */ var _base_group_by_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(9338);
/* harmony import */ var _log_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9424);
/* harmony import */ var _metrics_placement_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1459);
/* harmony import */ var _read_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5348);




async function report(store, { refs, commits }) {
    const { notes: onCommits, tips } = await (0,_log_js__WEBPACK_IMPORTED_MODULE_0__/* .log */ .R)(store, { refs, commits });
    const notes = [...onCommits, ...(await measuredTrees(store, tips, commits))];
    return {
        patterns: refs,
        tips,
        commitCount: commits.length,
        noteCount: new Set(notes.map(({ object, ref }) => `${object} ${ref}`)).size,
        read: (order) => annotated(store, order === 'newest-first' ? commits : commits.toReversed(), notes),
    };
}
async function measuredTrees(store, tips, commits) {
    const tracked = new Map();
    for (const [ref, tip] of tips)
        if (await (0,_metrics_placement_js__WEBPACK_IMPORTED_MODULE_1__/* .holdsMeasuredNumbers */ .v5)(store, ref, tip))
            tracked.set(ref, tip);
    const trees = new Set(commits.map(_metrics_placement_js__WEBPACK_IMPORTED_MODULE_1__/* .holderOfFiles */ .L$));
    const onTree = (0,_base_group_by_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$)(await (0,_read_js__WEBPACK_IMPORTED_MODULE_2__/* .findNotesAt */ .y5)(store, tracked, [...trees]), ({ object }) => object);
    return commits.flatMap((commit) => (onTree.get((0,_metrics_placement_js__WEBPACK_IMPORTED_MODULE_1__/* .holderOfFiles */ .L$)(commit)) ?? []).map((note) => ({ ...note, object: commit.id })));
}
function joinedByRef(notes) {
    const byRef = new Map();
    for (const note of notes) {
        const earlier = byRef.get(note.ref);
        byRef.set(note.ref, earlier ? { ...earlier, content: (0,_metrics_placement_js__WEBPACK_IMPORTED_MODULE_1__/* .joinedNumbers */ .ow)([earlier.content, note.content]) } : note);
    }
    return [...byRef.values()];
}
async function* annotated(store, commits, notes) {
    const notesOf = (0,_base_group_by_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$)(notes, ({ object }) => object);
    const contents = (0,_read_js__WEBPACK_IMPORTED_MODULE_2__/* .eachWithContent */ .nJ)(store, commits.flatMap(({ id }) => notesOf.get(id) ?? []));
    try {
        for (const commit of commits) {
            const read = [];
            while (read.length < (notesOf.get(commit.id)?.length ?? 0))
                read.push((await contents.next()).value);
            yield { commit, notes: joinedByRef(read) };
        }
    }
    finally {
        await contents.return(undefined);
    }
}


/***/ }),

/***/ 5765:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ show)
/* harmony export */ });
/* harmony import */ var _read_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5348);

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

/***/ 5435:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ sync),
/* harmony export */   p: () => (/* binding */ unpushedRefs)
/* harmony export */ });
/* harmony import */ var _git_transport_auth_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1570);
/* harmony import */ var _notes_ref_names_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8825);
/* harmony import */ var _store_publish_publish_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(865);
/* harmony import */ var _store_publish_tip_fetcher_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(8174);
/* harmony import */ var _store_remote_clone_sync_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(7789);
/* harmony import */ var _fetch_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(6516);






async function sync(local, remote, request) {
    const { urls } = remote;
    const fetches = urls.push.includes(urls.fetch) ? [] : [await (0,_fetch_js__WEBPACK_IMPORTED_MODULE_5__/* .fetch */ .hd)(local, remote, request)];
    const sent = new Map();
    const held = [];
    const pushes = [];
    const again = request.dryRun ? [] : urls.push.slice(0, -1);
    for (const url of [...urls.push, ...again]) {
        const target = new _store_remote_clone_sync_js__WEBPACK_IMPORTED_MODULE_4__/* .CloneSync */ .d(local, remote.storeAt(url));
        pushes.push(await exchange(target, request, { fetches, sent, held }));
    }
    const received = fetches.flatMap(({ result }) => result.received);
    const leftOut = [
        ...fetches.flatMap(({ result }) => result.leftOut),
        ...held,
        ...(0,_fetch_js__WEBPACK_IMPORTED_MODULE_5__/* .publishedCaches */ .Ye)(remote),
    ];
    return {
        result: {
            remoteTips: new Map(fetches.flatMap(({ result }) => [...result.remoteTips])),
            leftOut: [...new Map(leftOut.map((skipped) => [skipped.ref, skipped])).values()],
            received: request.dryRun
                ? [...new Map(received.map((transfer) => [transfer.ref, transfer])).values()]
                : received,
            isAnyThere: fetches.some(({ result }) => result.isAnyThere),
            merged: new Map(fetches.flatMap(({ result }) => [...result.merged])),
            sent: [...sent.values()],
        },
        tips: new Map(pushes.flatMap(({ tips }) => [...tips])),
        changed: [...fetches, ...pushes].some(({ changed }) => changed),
        attempts: pushes.reduce((sum, { attempts }) => sum + attempts, 0),
    };
}
function exchange(target, request, record) {
    const { policy, local } = target;
    return (0,_store_publish_publish_js__WEBPACK_IMPORTED_MODULE_2__/* .publish */ .m)(target, {
        refs: request.refs,
        isDivisible: true,
        async plan({ tips }) {
            const fetched = await (0,_fetch_js__WEBPACK_IMPORTED_MODULE_5__/* .mergeIntoLocal */ .Ux)(local, tips, request);
            record.fetches.push(fetched);
            const ahead = [...fetched.result.merged].filter(([ref, tip]) => tips.get(ref) !== tip);
            const updates = new Map();
            for (const [ref, tip] of ahead) {
                const reason = await request.holdBack?.({ ref, from: tips.get(ref), to: tip });
                if (reason !== undefined) {
                    record.held.push({ ref, reason });
                    continue;
                }
                updates.set(ref, tip);
                if (request.secrets.length > 0)
                    for await (const note of local.repository.notesAdded(tip, [...tips.values()]))
                        (0,_git_transport_auth_js__WEBPACK_IMPORTED_MODULE_0__/* .refuseTokens */ .PW)(note, request.secrets, `An unpushed version of a note in ${ref}`);
                record.sent.set(ref, { ref, ...(await (0,_fetch_js__WEBPACK_IMPORTED_MODULE_5__/* .between */ .Tq)(local, tips.get(ref), tip)) });
            }
            return { updates, subject: 'sync', result: undefined };
        },
    }, { policy, authoring: local.authoring, queue: false, dryRun: request.dryRun });
}
async function unpushedRefs(local, remote, apartFrom) {
    const isLeftOut = (0,_notes_ref_names_js__WEBPACK_IMPORTED_MODULE_1__/* .refMatcher */ .kz)(apartFrom, { ignoreCase: true });
    const ours = [...(await local.list([_notes_ref_names_js__WEBPACK_IMPORTED_MODULE_1__/* .ALL_NOTES_REFS */ .zL]))].filter(([ref]) => !isLeftOut(ref));
    if (ours.length === 0)
        return [];
    const [url = remote.urls.fetch] = remote.urls.push;
    const target = new _store_remote_clone_sync_js__WEBPACK_IMPORTED_MODULE_4__/* .CloneSync */ .d(local, remote.storeAt(url));
    const tips = await target.list(ours.map(([ref]) => ref));
    const differing = ours.filter(([ref, tip]) => tips.get(ref) !== tip);
    const names = differing.map(([ref]) => ref);
    await new _store_publish_tip_fetcher_js__WEBPACK_IMPORTED_MODULE_3__/* .TipFetcher */ .Z(target, target.policy, names).fetch(tips);
    const unpushed = [];
    for (const [ref, tip] of differing) {
        if (!(await local.history.contains(tips.get(ref), tip)))
            unpushed.push(ref);
    }
    return unpushed;
}


/***/ }),

/***/ 8545:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   w: () => (/* binding */ matching),
/* harmony export */   z: () => (/* binding */ noteFilter)
/* harmony export */ });
/* harmony import */ var _notes_entries_records_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1076);
/* harmony import */ var _notes_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7049);
/* harmony import */ var _entries_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6722);
/* harmony import */ var _read_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(5348);




async function noteFilter(where) {
    if (where.length === 0)
        return undefined;
    const { asksForCredit, meetsAll, parseConditions } = await __nccwpck_require__.e(/* import() */ 587).then(__nccwpck_require__.bind(__nccwpck_require__, 587));
    const conditions = parseConditions(where);
    if (conditions.length === 0)
        return undefined;
    const readsCredit = asksForCredit(conditions);
    const keeps = (record) => meetsAll(conditions, record);
    return {
        keeps,
        readsCredit,
        names: conditions.map(({ name }) => name),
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

/***/ 1820:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ GitConfig)
/* harmony export */ });
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7639);
/* harmony import */ var _programs_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2359);


class GitConfig {
    settings;
    constructor(settings) {
        this.settings = settings;
    }
    static async read(git) {
        const reader = git.with({ env: { GIT_CONFIG: undefined } });
        const fields = (await reader.output(['config', '--list', '--show-scope', '-z']))
            .toString()
            .split('\0');
        const settings = [];
        for (let index = 0; index + 1 < fields.length; index += 2) {
            const [key = '', ...value] = (fields[index + 1] ?? '').split('\n');
            const scope = fields[index] ?? '';
            settings.push({ scope, key, value: value.length > 0 ? value.join('\n') : undefined });
        }
        return new GitConfig(settings);
    }
    static readGlobal(git) {
        return GitConfig.read(git.with({ env: { ..._git_js__WEBPACK_IMPORTED_MODULE_0__/* .NO_REPOSITORY */ .NZ, GIT_DIR: (0,_programs_js__WEBPACK_IMPORTED_MODULE_1__/* .nowhere */ .jx)() } }));
    }
    all(key) {
        const wanted = key.replace(/^[^.]*|[^.]*$/g, (part) => part.toLowerCase());
        return this.settings
            .filter((setting) => setting.key === wanted)
            .map(({ value }) => value ?? 'true');
    }
    get(key) {
        return this.all(key).at(-1);
    }
    isOff(key) {
        return /^(?:false|no|off|0|)$/i.test(this.get(key) ?? 'true');
    }
    isOn(key) {
        return this.get(key) !== undefined && !this.isOff(key);
    }
    subsections(section, name) {
        return this.settings.flatMap(({ key, value = 'true' }) => {
            const [, first, subsection = '', last] = /^([^.]*)\.(.*)\.([^.]*)$/s.exec(key) ?? [];
            return first === section && last === name ? [{ subsection, value }] : [];
        });
    }
}


/***/ }),

/***/ 7639:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  TU: () => (/* binding */ Git),
  XS: () => (/* binding */ GitError),
  NZ: () => (/* binding */ NO_REPOSITORY),
  qd: () => (/* binding */ UNWRITABLE),
  Ih: () => (/* binding */ asLines),
  b$: () => (/* binding */ isDiskFull)
});

// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __nccwpck_require__(4758);
// EXTERNAL MODULE: ./src/base/shell-word.ts
var shell_word = __nccwpck_require__(6124);
// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __nccwpck_require__(1421);
;// CONCATENATED MODULE: ./src/base/byte-reader.ts
const MOST_UNREAD = 1 << 20;
class ByteReader {
    stream;
    buffer = Buffer.alloc(0);
    arrived = [];
    arrivedBytes = 0;
    hasEnded = false;
    wake;
    constructor(stream, { isPaced }) {
        this.stream = stream;
        stream.on('data', (chunk) => {
            this.arrived.push(chunk);
            this.arrivedBytes += chunk.length;
            if (isPaced && this.arrivedBytes > MOST_UNREAD)
                stream.pause();
            this.wake?.();
        });
        stream.on('close', () => {
            this.hasEnded = true;
            this.wake?.();
        });
    }
    async bytes(count) {
        if (count > this.buffer.length + MOST_UNREAD)
            return this.manyBytes(count);
        return (await this.atLeast(count)) ? this.take(count) : undefined;
    }
    async line() {
        for (;;) {
            const end = this.buffer.indexOf(0x0a);
            if (end >= 0)
                return this.take(end + 1).toString('utf8', 0, end);
            if (!(await this.atLeast(this.buffer.length + 1)))
                return undefined;
        }
    }
    async some() {
        return (await this.atLeast(1)) ? this.take(this.buffer.length) : undefined;
    }
    async rest() {
        await this.atLeast(Infinity);
        return this.take(this.buffer.length);
    }
    async manyBytes(count) {
        const whole = Buffer.allocUnsafe(count);
        for (let filled = 0; filled < count;) {
            if (!(await this.atLeast(1)))
                return undefined;
            filled += this.take(Math.min(this.buffer.length, count - filled)).copy(whole, filled);
        }
        return whole;
    }
    async atLeast(count) {
        if (this.buffer.length >= count)
            return true;
        while (this.buffer.length + this.arrivedBytes < count && !this.hasEnded) {
            this.stream.resume();
            await new Promise((resolve) => (this.wake = resolve));
        }
        const chunks = [this.buffer, ...this.arrived].filter(({ length }) => length > 0);
        this.buffer = chunks.length === 1 ? chunks[0] : Buffer.concat(chunks);
        this.arrived = [];
        this.arrivedBytes = 0;
        return this.buffer.length >= count;
    }
    take(count) {
        const taken = this.buffer.subarray(0, count);
        this.buffer = this.buffer.subarray(count);
        return taken;
    }
}

// EXTERNAL MODULE: ./src/git/programs.ts
var programs = __nccwpck_require__(2359);
;// CONCATENATED MODULE: ./src/git/process.ts




const KILL_WAIT_MS = 3000;
class GitProcess {
    launch;
    stdout;
    child;
    ownsGroup;
    closed;
    launchError;
    isRunning = true;
    constructor(args, launch) {
        this.launch = launch;
        const { cwd, env, signal, interactive, onStderr, isPaced = false } = launch;
        signal?.throwIfAborted();
        this.ownsGroup = signal !== undefined && !interactive && process.platform !== 'win32';
        const windowsHide = !interactive;
        this.child = (0,external_node_child_process_.spawn)((0,programs/* gitPath */.C8)(env), args, { cwd, env, detached: this.ownsGroup, windowsHide });
        this.stdout = new ByteReader(this.child.stdout, { isPaced });
        this.child.stdin?.on('error', () => undefined);
        this.child.on('error', (error) => (this.launchError = error));
        const stderr = [];
        this.child.stderr?.on('data', (chunk) => {
            stderr.push(chunk);
            onStderr?.(chunk);
        });
        const kill = () => {
            this.kill();
        };
        signal?.addEventListener('abort', kill);
        this.closed = new Promise((resolve) => {
            this.child.on('close', (code) => {
                this.isRunning = false;
                signal?.removeEventListener('abort', kill);
                resolve({ code: code ?? 128, stderr: Buffer.concat(stderr).toString() });
            });
        });
    }
    write(data) {
        this.child.stdin?.write(data);
    }
    async feed(data) {
        const { stdin } = this.child;
        if (stdin && !stdin.write(data))
            await new Promise((resolve) => stdin.write('', resolve));
    }
    endInput(lastInput) {
        this.child.stdin?.end(lastInput);
    }
    async finish(lastInput) {
        this.endInput(lastInput);
        const exit = await this.closed;
        this.launch.signal?.throwIfAborted();
        if (this.launchError)
            throw (0,programs/* cannotRunGit */.Ze)((0,errors/* messageOf */.bD)(this.launchError));
        return exit;
    }
    async stop() {
        this.kill();
        await this.closed;
    }
    kill() {
        const { pid } = this.child;
        if (pid === undefined || !this.isRunning)
            return;
        try {
            if (this.ownsGroup)
                process.kill(-pid, 'SIGKILL');
            else if (process.platform !== 'win32' || !killWindowsTree(pid))
                this.child.kill();
        }
        catch {
        }
        for (const stream of this.child.stdio)
            stream?.destroy();
        setTimeout(() => {
            this.child.unref();
            this.child.emit('close', null);
        }, KILL_WAIT_MS).unref();
    }
}
function killWindowsTree(pid) {
    return ((0,external_node_child_process_.spawnSync)((0,programs/* taskkillPath */.v6)(), ['/T', '/F', '/PID', `${pid}`], {
        timeout: KILL_WAIT_MS,
        windowsHide: true,
    }).status === 0);
}

// EXTERNAL MODULE: ./src/git/transport/wording.ts
var wording = __nccwpck_require__(342);
;// CONCATENATED MODULE: ./src/git/git.ts




const UNWRITABLE = 'the checkout or the temporary folder is not writable. Check its owner, and the free space.';
class GitError extends errors/* NotesError */.uG {
    exit;
    constructor(args, exit) {
        const said = exit.stderr.trim() || `exit code ${exit.code}`;
        super('git', `git ${args[0] ?? ''} failed: ${said}${(0,wording/* isUnwritable */.Q0)(said) ? `\nHere, ${UNWRITABLE}` : ''}`);
        this.exit = exit;
    }
}
const NO_REPOSITORY = Object.fromEntries([
    'GIT_ALTERNATE_OBJECT_DIRECTORIES',
    'GIT_ATTR_SOURCE',
    'GIT_COMMON_DIR',
    'GIT_DIR',
    'GIT_GRAFT_FILE',
    'GIT_INDEX_FILE',
    'GIT_NAMESPACE',
    'GIT_OBJECT_DIRECTORY',
    'GIT_QUARANTINE_PATH',
    'GIT_SHALLOW_FILE',
    'GIT_WORK_TREE',
].map((name) => [name, undefined]));
class Git {
    options;
    constructor(options) {
        this.options = options;
    }
    with({ config = [], ...changes }) {
        const env = { ...this.options.env, ...changes.env };
        let count = Number(env.GIT_CONFIG_COUNT) || 0;
        for (const [key, value] of config) {
            if (env.GIT_CONFIG_PARAMETERS) {
                env.GIT_CONFIG_PARAMETERS += ` ${(0,shell_word/* singleQuoted */.f)(key)}=${(0,shell_word/* singleQuoted */.f)(value)}`;
                continue;
            }
            env[`GIT_CONFIG_KEY_${count}`] = key;
            env[`GIT_CONFIG_VALUE_${count}`] = value;
            env.GIT_CONFIG_COUNT = `${++count}`;
        }
        return new Git({ ...this.options, ...changes, env });
    }
    get env() {
        const variables = Object.entries(this.options.env);
        return Object.fromEntries(variables.filter((pair) => pair[1] !== undefined));
    }
    start(args, { isPaced = false } = {}) {
        return new GitProcess(args, { ...this.options, env: this.env, isPaced });
    }
    async run(args, input) {
        const child = this.start(args);
        const exit = await child.finish(input);
        return { ...exit, stdout: await child.stdout.rest() };
    }
    async output(args, input) {
        const result = await this.run(args, input);
        if (result.code !== 0)
            throw new GitError(args, result);
        return result.stdout;
    }
    async lines(args, input) {
        const text = (await this.output(args, input)).toString();
        return text === '' ? [] : text.replace(/\n$/, '').split('\n');
    }
    async line(args, input) {
        return (await this.lines(args, input))[0] ?? '';
    }
}
function asLines(items) {
    return items.map((item) => `${item}\n`).join('');
}
function isDiskFull(error) {
    return error instanceof Error && /^(?:ENOSPC|EDQUOT|EFBIG|EROFS):/.test(error.message);
}


/***/ }),

/***/ 384:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ noHooks)
/* harmony export */ });
/* harmony import */ var _programs_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2359);

function noHooks(config) {
    const names = new Set(config.subsections('hook', 'event').map(({ subsection }) => subsection));
    return [
        ['core.hooksPath', (0,_programs_js__WEBPACK_IMPORTED_MODULE_0__/* .nowhere */ .jx)()],
        ...[...names].map((name) => [`hook.${name}.enabled`, 'false']),
    ];
}


/***/ }),

/***/ 711:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ BadStrategySetting),
/* harmony export */   cp: () => (/* binding */ defaultNotesRef),
/* harmony export */   g0: () => (/* binding */ mergeStrategy),
/* harmony export */   pF: () => (/* binding */ displayRefs),
/* harmony export */   ws: () => (/* binding */ privateRefs)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4758);
/* harmony import */ var _notes_ref_names_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8825);
/* harmony import */ var _notes_strategies_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(888);



class BadStrategySetting extends _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .NotesError */ .uG {
    key;
    constructor(key, value) {
        super('bad-input', `Git's ${key} is ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(value)}. Set it to one of: ${_notes_strategies_js__WEBPACK_IMPORTED_MODULE_2__/* .STRATEGIES */ .YL.join(', ')}.`);
        this.key = key;
    }
}
function defaultNotesRef(config, env) {
    return env.GIT_NOTES_REF ?? config.get('core.notesRef') ?? _notes_ref_names_js__WEBPACK_IMPORTED_MODULE_1__/* .DEFAULT_NOTES_REF */ .wm;
}
function displayRefs(config, env) {
    const refs = env.GIT_NOTES_DISPLAY_REF?.split(':') ?? config.all('notes.displayRef');
    return refs
        .filter((ref) => ref !== '')
        .map((ref) => (ref.startsWith('refs/') ? ref : (0,_notes_ref_names_js__WEBPACK_IMPORTED_MODULE_1__/* .expandNotesRef */ .JV)(ref)));
}
function mergeStrategy(config, ref) {
    const keys = [`notes.${(0,_notes_ref_names_js__WEBPACK_IMPORTED_MODULE_1__/* .shortNotesRef */ .Py)(ref)}.mergeStrategy`, 'notes.mergeStrategy'];
    const key = keys.find((candidate) => config.get(candidate) !== undefined);
    if (key === undefined)
        return undefined;
    const value = config.get(key) ?? '';
    const strategy = _notes_strategies_js__WEBPACK_IMPORTED_MODULE_2__/* .STRATEGIES */ .YL.find((name) => name === value);
    if (strategy)
        return strategy;
    throw new BadStrategySetting(key, value);
}
function privateRefs(config) {
    return config.all('gnotes.private').map(_notes_ref_names_js__WEBPACK_IMPORTED_MODULE_1__/* .expandNotesRef */ .JV);
}


/***/ }),

/***/ 4967:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ ObjectDatabase)
/* harmony export */ });
/* harmony import */ var _notes_objects_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(117);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7639);
/* harmony import */ var _pack_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6827);



const BULK_READ = 1000;
const MAX_READ_AHEAD = 50_000;
const UNPACK_LIMIT = 100;
const FEW_BLOBS = 2;
const SMALL_CACHES = [
    ['core.packedGitWindowSize', '4m'],
    ['core.packedGitLimit', '16m'],
    ['core.deltaBaseCacheLimit', '32m'],
];
class ObjectDatabase {
    git;
    format;
    known = new Map();
    unflushed = new Map();
    reader;
    lastRead = Promise.resolve();
    constructor(git, format) {
        this.git = git;
        this.format = format;
    }
    async read(ids, expected) {
        if (expected.type === 'commit' && expected.generations > BULK_READ) {
            await this.readAhead(ids, Math.min(expected.generations, MAX_READ_AHEAD));
        }
        const objects = await this.lookUp(ids);
        return objects.map((object) => (object?.type === expected.type ? object.content : undefined));
    }
    async lookUp(ids) {
        const unknown = ids.filter((id) => !this.known.has(id));
        const found = unknown.length > 0 ? await this.catFile(unknown) : [];
        if (unknown.length > BULK_READ) {
            let next = 0;
            return ids.map((id) => (id === unknown[next] ? found[next++] : this.known.get(id)));
        }
        this.remember(unknown, found);
        return ids.map((id) => this.known.get(id));
    }
    async *stream(ids) {
        if (ids.length <= FEW_BLOBS)
            return yield* await this.read(ids, { type: 'blob' });
        await this.flush();
        const git = this.git.with({ config: SMALL_CACHES });
        const reader = git.start(['cat-file', '--batch', '--buffer'], { isPaced: true });
        try {
            reader.endInput((0,_git_js__WEBPACK_IMPORTED_MODULE_1__/* .asLines */ .Ih)(ids));
            for (let left = ids.length; left > 0; left--)
                yield (await readReply(reader))?.content;
        }
        finally {
            await reader.stop();
        }
    }
    async existing(ids, { mayBeLarge = false } = {}) {
        if (ids.length <= (mayBeLarge ? FEW_BLOBS : BULK_READ)) {
            const objects = await this.lookUp(ids);
            return new Set(ids.filter((_, index) => objects[index]));
        }
        const args = ['cat-file', '--buffer', '--batch-check=%(objectname)'];
        const git = this.git.with({ config: mayBeLarge ? SMALL_CACHES : [] });
        const lines = await git.lines(args, (0,_git_js__WEBPACK_IMPORTED_MODULE_1__/* .asLines */ .Ih)(ids));
        return new Set(ids.filter((id, index) => lines[index] === id || this.unflushed.has(id)));
    }
    async visitFiles(tree, visit) {
        const args = ['ls-tree', '-r', '-z', '--full-tree', tree];
        const child = this.git.start(args);
        let unfinished = '';
        for (let chunk = await child.stdout.some(); chunk; chunk = await child.stdout.some()) {
            const items = (unfinished + chunk.toString('latin1')).split('\0');
            unfinished = items.pop() ?? '';
            for (const item of items) {
                const tab = item.indexOf('\t');
                if (item.startsWith('10'))
                    visit(item.slice(tab + 1), item.slice('100644 blob '.length, tab));
            }
        }
        const exit = await child.finish();
        if (exit.code !== 0)
            throw new _git_js__WEBPACK_IMPORTED_MODULE_1__/* .GitError */ .XS(args, exit);
    }
    write(type, content) {
        const id = (0,_notes_objects_js__WEBPACK_IMPORTED_MODULE_0__/* .hashObject */ .wM)(this.format, type, content);
        this.known.set(id, { type, content });
        this.unflushed.set(id, { type, content });
        return id;
    }
    async flush() {
        const objects = new Map(this.unflushed);
        this.unflushed.clear();
        if (objects.size > 0)
            await this.store(objects);
    }
    warmUp() {
        return (this.reader ??= this.git.start(['cat-file', '--batch']));
    }
    async close() {
        const { reader } = this;
        this.reader = undefined;
        await reader?.stop();
    }
    async store(objects) {
        const args = objects.size < UNPACK_LIMIT ? ['unpack-objects', '-q'] : ['index-pack', '--stdin'];
        await this.git.output(args, (0,_pack_js__WEBPACK_IMPORTED_MODULE_2__/* .formatPack */ .U)([...objects.values()], this.format));
    }
    remember(ids, objects) {
        ids.forEach((id, index) => {
            const object = objects[index];
            if (object)
                this.known.set(id, object);
        });
    }
    async readAhead(ids, count) {
        const starts = ids.filter((id) => !this.known.has(id));
        if (starts.length === 0)
            return;
        const { stdout } = await this.git.run(['rev-list', `--max-count=${count}`, '--stdin'], (0,_git_js__WEBPACK_IMPORTED_MODULE_1__/* .asLines */ .Ih)(starts));
        const ahead = stdout.toString().split('\n').slice(0, -1);
        if (ahead.length > 0)
            this.remember(ahead, await this.catFile(ahead));
    }
    catFile(ids) {
        if (ids.length > BULK_READ)
            return this.catFileOnce(ids);
        const result = this.lastRead.then(() => {
            const reader = this.warmUp();
            reader.write((0,_git_js__WEBPACK_IMPORTED_MODULE_1__/* .asLines */ .Ih)(ids));
            return readReplies(reader, ids.length);
        });
        this.lastRead = result.catch(() => (this.reader = undefined));
        return result;
    }
    async catFileOnce(ids) {
        const output = await this.git.output(['cat-file', '--batch', '--buffer'], (0,_git_js__WEBPACK_IMPORTED_MODULE_1__/* .asLines */ .Ih)(ids));
        let at = 0;
        return ids.map(() => {
            const start = output.indexOf(0x0a, at) + 1;
            const header = parseHeader(output.toString('latin1', at, start - 1));
            at = header ? start + header.size + 1 : start;
            return header && { type: header.type, content: output.subarray(start, at - 1) };
        });
    }
}
async function readReplies(reader, count) {
    const objects = [];
    while (objects.length < count)
        objects.push(await readReply(reader));
    return objects;
}
async function readReply(reader) {
    const died = async () => {
        throw new _git_js__WEBPACK_IMPORTED_MODULE_1__/* .GitError */ .XS(['cat-file'], await reader.finish());
    };
    const header = parseHeader((await reader.stdout.line()) ?? (await died()));
    const body = header && ((await reader.stdout.bytes(header.size + 1)) ?? (await died()));
    return header && body && { type: header.type, content: body.subarray(0, -1) };
}
function parseHeader(line) {
    const [, type, size] = line.split(' ');
    return size === undefined ? undefined : { type: type, size: Number(size) };
}


/***/ }),

/***/ 6827:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ compress),
/* harmony export */   U: () => (/* binding */ formatPack)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_1__);


const TYPE_CODES = { commit: 1, tree: 2, blob: 3, tag: 4 };
function formatPack(objects, format) {
    const header = Buffer.from('PACK\0\0\0\x02\0\0\0\0');
    header.writeUInt32BE(objects.length, 8);
    const packed = objects.flatMap((object) => [objectHeader(object), compress(object.content)]);
    const body = Buffer.concat([header, ...packed]);
    return Buffer.concat([body, (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)(format).update(body).digest()]);
}
function compress(content) {
    return (0,node_zlib__WEBPACK_IMPORTED_MODULE_1__.deflateSync)(content, { level: 1, chunkSize: content.length + 128 });
}
function objectHeader({ type, content }) {
    const bytes = [];
    let byte = (TYPE_CODES[type] << 4) | (content.length & 0x0f);
    for (let size = content.length >>> 4; size > 0; size >>>= 7) {
        bytes.push(byte | 0x80);
        byte = size & 0x7f;
    }
    return Buffer.from([...bytes, byte]);
}


/***/ }),

/***/ 2359:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   C8: () => (/* binding */ gitPath),
/* harmony export */   Ze: () => (/* binding */ cannotRunGit),
/* harmony export */   jx: () => (/* binding */ nowhere),
/* harmony export */   v6: () => (/* binding */ taskkillPath)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(8161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__nccwpck_require__.n(node_os__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(4758);





const IS_WINDOWS = process.platform === 'win32';
const gitBySearchPath = new Map();
function cannotRunGit(cause) {
    return new _base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .NotesError */ .uG('git', `Cannot run git: ${cause}. Install git 2.31 or later and put it on the PATH.`);
}
function gitPath(env) {
    const name = IS_WINDOWS ? Object.keys(env).find((key) => /^path$/i.test(key)) : 'PATH';
    const searched = env[name ?? ''] ?? '/usr/bin:/bin';
    const path = gitBySearchPath.get(searched) ??
        searched
            .split(node_path__WEBPACK_IMPORTED_MODULE_3__.delimiter)
            .map((folder) => (0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(folder.replace(/^"(.*)"$/, '$1'), IS_WINDOWS ? 'git.exe' : 'git'))
            .find((candidate) => (0,node_path__WEBPACK_IMPORTED_MODULE_3__.isAbsolute)(candidate) && isProgram(candidate));
    if (path === undefined)
        throw cannotRunGit('no folder of the PATH holds it');
    gitBySearchPath.set(searched, path);
    return path;
}
function taskkillPath() {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(process.env.SystemRoot ?? 'C:\\Windows', 'System32', 'taskkill.exe');
}
function nowhere() {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_2__.tmpdir)(), `git-notes-none-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)()}`);
}
function isProgram(path) {
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.accessSync)(path, node_fs__WEBPACK_IMPORTED_MODULE_1__.constants.X_OK);
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.statSync)(path).isFile();
    }
    catch {
        return false;
    }
}


/***/ }),

/***/ 5986:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ topOf),
/* harmony export */   L: () => (/* binding */ Repository)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(4758);
/* harmony import */ var _notes_history_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(6977);
/* harmony import */ var _notes_objects_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(117);
/* harmony import */ var _notes_ref_names_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(8825);
/* harmony import */ var _config_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(1820);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(7639);
/* harmony import */ var _object_database_js__WEBPACK_IMPORTED_MODULE_8__ = __nccwpck_require__(4967);
/* harmony import */ var _transport_transport_js__WEBPACK_IMPORTED_MODULE_9__ = __nccwpck_require__(3167);










class Repository {
    git;
    config;
    objects;
    constructor(git, config) {
        this.git = git;
        this.config = config;
        const format = config.get('extensions.objectFormat') === 'sha256' ? 'sha256' : 'sha1';
        this.objects = new _object_database_js__WEBPACK_IMPORTED_MODULE_8__/* .ObjectDatabase */ .p(git, format);
    }
    static async open(git) {
        const repository = new Repository(git, await _config_js__WEBPACK_IMPORTED_MODULE_6__/* .GitConfig */ .T.read(git));
        if (!repository.config.settings.some(({ scope }) => scope === 'local'))
            await repository.gitDir();
        return repository;
    }
    gitDir() {
        return this.git.line(['rev-parse', '--git-dir']);
    }
    through(git) {
        return new Repository(git, this.config);
    }
    async storage() {
        const paths = ['--git-path', 'objects', '--git-path', 'shallow'];
        const [objectFolder = '', shallow = ''] = await this.git.lines([
            'rev-parse',
            '--path-format=absolute',
            ...paths,
        ]);
        const edge = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(shallow) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(shallow, 'utf8').split('\n').filter(_notes_objects_js__WEBPACK_IMPORTED_MODULE_4__/* .isOid */ .dH) : [];
        return { objectFolder, edge };
    }
    get foldsRefCase() {
        return (this.config.isOn('core.ignoreCase') && this.config.get('extensions.refStorage') !== 'reftable');
    }
    commonDir() {
        return this.git.line(['rev-parse', '--path-format=absolute', '--git-common-dir']);
    }
    async hasChangedFiles() {
        const { stdout } = await this.git.run([
            '--no-optional-locks',
            'status',
            '--porcelain',
            '--untracked-files=no',
        ]);
        return stdout.length > 0;
    }
    async isShallow() {
        return (await this.git.line(['rev-parse', '--is-shallow-repository'])) === 'true';
    }
    async hasCutNotes(tips) {
        const edge = new Set((await this.storage()).edge);
        if (edge.size === 0)
            return false;
        const roots = await this.git.lines(['rev-list', '--max-parents=0', '--ignore-missing', '--glob=refs/notes', '--stdin'], (0,_git_js__WEBPACK_IMPORTED_MODULE_7__/* .asLines */ .Ih)(tips));
        const atEdge = roots.filter((id) => edge.has(id));
        const commits = await new _notes_history_js__WEBPACK_IMPORTED_MODULE_3__/* .History */ .BZ(this.objects).load(atEdge);
        return commits.some(({ parents }) => parents.length > 0);
    }
    async resolve(revisions, onDeath) {
        const names = revisions.map((name) => (/[\n\r\0]/.test(name) ? '' : name));
        if (names.length === 0)
            return [];
        const { stdout, stderr } = await this.git.run(['cat-file', '--batch-check=%(objectname)'], (0,_git_js__WEBPACK_IMPORTED_MODULE_7__/* .asLines */ .Ih)(names));
        const lines = stdout.toString().split('\n').slice(0, -1);
        const ids = lines.map((line) => ((0,_notes_objects_js__WEBPACK_IMPORTED_MODULE_4__/* .isOid */ .dH)(line) ? line : undefined));
        if (ids.length >= names.length)
            return ids;
        onDeath?.(stderr);
        return [...ids, undefined, ...(await this.resolve(names.slice(ids.length + 1)))];
    }
    async sizeOfBlob(id) {
        const { stdout } = await this.git.run(['cat-file', '--batch-check'], (0,_git_js__WEBPACK_IMPORTED_MODULE_7__/* .asLines */ .Ih)([id]));
        const [, type, size] = stdout.toString().split(' ');
        return type === 'blob' ? Number(size) : undefined;
    }
    async storedIdOf(ref) {
        const { stdout } = await this.git.run(['rev-parse', '--quiet', '--verify', ref]);
        const id = stdout.toString().trim();
        return (0,_notes_objects_js__WEBPACK_IMPORTED_MODULE_4__/* .isOid */ .dH)(id) ? id : undefined;
    }
    async refs(patterns) {
        const folders = patterns.map((pattern) => (0,_notes_ref_names_js__WEBPACK_IMPORTED_MODULE_5__/* .literalPrefix */ .Qz)(pattern).replace(/[^/]*$/, ''));
        const args = ['for-each-ref', '--format=%(objectname) %(refname)', '--', ...new Set(folders)];
        return (0,_transport_transport_js__WEBPACK_IMPORTED_MODULE_9__/* .parseRefs */ .Y4)(await this.git.lines(args.filter((arg) => arg !== '')), (0,_notes_ref_names_js__WEBPACK_IMPORTED_MODULE_5__/* .refMatcher */ .kz)(patterns));
    }
    async *notesAdded(tip, known) {
        await this.objects.flush();
        const lines = await this.git.lines(['rev-list', '--objects', '--missing=allow-any', '--stdin'], (0,_git_js__WEBPACK_IMPORTED_MODULE_7__/* .asLines */ .Ih)([tip, ...known.map((id) => `^${id}`)]));
        const blobs = lines.flatMap((line) => {
            const [id = '', path = ''] = line.split(' ');
            return (0,_notes_objects_js__WEBPACK_IMPORTED_MODULE_4__/* .isOid */ .dH)(path.replaceAll('/', '')) ? [id] : [];
        });
        for await (const note of this.objects.stream(blobs))
            if (note)
                yield note;
    }
    async complete(updates) {
        const promises = /^(?:remote\..*\.promisor|extensions\.partialclone)$/;
        if (!this.config.settings.some(({ key }) => promises.test(key)))
            return;
        const revisions = updates.flatMap(({ from, to }) => [to ?? [], from ? `^${from}` : []].flat());
        const args = ['pack-objects', '--revs', '--stdout', '-q', '--window=0'];
        const packer = this.git.start(args, { isPaced: true });
        packer.endInput((0,_git_js__WEBPACK_IMPORTED_MODULE_7__/* .asLines */ .Ih)(revisions));
        while (await packer.stdout.some())
            ;
        const exit = await packer.finish();
        if (exit.code !== 0)
            throw new _git_js__WEBPACK_IMPORTED_MODULE_7__/* .GitError */ .XS(args, exit);
    }
    async compareAndSwap(updates, reflogMessage) {
        await this.objects.flush();
        const commands = updates.map(({ ref, from, to = '' }) => from === undefined ? `create ${ref}\0${to}\0` : `update ${ref}\0${to}\0${from}\0`);
        try {
            await this.git
                .with({ config: [['core.filesRefLockTimeout', '3000']] })
                .output(['update-ref', '-m', reflogMessage, '-z', '--stdin'], commands.join(''));
            return true;
        }
        catch (error) {
            if (!(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .hasCode */ .up)(error, 'git'))
                throw error;
            const now = await this.refs(updates.map(({ ref }) => ref));
            if (updates.every(({ ref, from }) => now.get(ref) === from))
                throw error;
            return false;
        }
    }
    close() {
        return this.objects.close();
    }
}
async function topOf(git) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)((await git.run(['rev-parse', '--show-cdup'])).stdout.toString().trim());
}


/***/ }),

/***/ 4570:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Ne: () => (/* binding */ createBareRepository),
/* harmony export */   S2: () => (/* binding */ removeQuietly),
/* harmony export */   fx: () => (/* binding */ Scratch)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(4758);
/* harmony import */ var _notes_commit_format_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(5282);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(7639);
/* harmony import */ var _object_database_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(4967);
/* harmony import */ var _pack_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(6827);








const MAX_LOOSE_OBJECTS = 500;
const EDGE_REFS = 'refs/edge/';
const SETTINGS = [
    ['pack.useSparse', 'false'],
    ['pack.usePathWalk', 'false'],
    ['core.fsync', 'none'],
    ['core.commitGraph', 'false'],
    ['core.useReplaceRefs', 'true'],
    ['pack.writeReverseIndex', 'false'],
    ['fetch.unpackLimit', '1'],
    ['fetch.fsckObjects', 'false'],
];
function createBareRepository(path, format) {
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(path, 'objects', 'pack'), { recursive: true });
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(path, 'refs'), { recursive: true });
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(path, 'HEAD'), 'ref: refs/heads/unborn\n');
    const extensions = format === 'sha1' ? '' : `[extensions]\nobjectformat = ${format}\n`;
    const core = '[core]\nrepositoryformatversion = 1\nbare = true\nlongpaths = true\n';
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(path, 'config'), core + extensions);
}
class Scratch extends _object_database_js__WEBPACK_IMPORTED_MODULE_6__/* .ObjectDatabase */ .p {
    path;
    constructor(git, parentFolder) {
        const path = createFolder(parentFolder);
        try {
            createBareRepository(path, 'sha1');
        }
        catch (error) {
            void removeQuietly(path);
            throw cannotWrite(path, error);
        }
        super(git.with({ env: { ..._git_js__WEBPACK_IMPORTED_MODULE_5__/* .NO_REPOSITORY */ .NZ, GIT_DIR: path }, config: SETTINGS }), 'sha1');
        this.path = path;
    }
    useFormat(format) {
        if (format === this.format)
            return;
        void this.close();
        this.writeFiles(() => {
            createBareRepository(this.path, format);
        });
        this.format = format;
    }
    get pusher() {
        return this.git.with({
            env: { GIT_REPLACE_REF_BASE: EDGE_REFS, GIT_NO_REPLACE_OBJECTS: undefined },
        });
    }
    async setEdge(commits) {
        const cut = commits.filter(({ parents }) => parents.length > 0);
        const refs = cut.map((commit) => {
            const parentless = this.write('commit', (0,_notes_commit_format_js__WEBPACK_IMPORTED_MODULE_4__/* .formatCommit */ .Hs)({ ...commit, parents: [] }));
            return `${parentless} ${EDGE_REFS}${commit.id}`;
        });
        await this.flush();
        this.writeFile('packed-refs', (0,_git_js__WEBPACK_IMPORTED_MODULE_5__/* .asLines */ .Ih)(refs));
    }
    borrow(objectFolder) {
        this.writeFile('objects/info/alternates', `${objectFolder}\n`);
    }
    async remove() {
        await this.close();
        await removeQuietly(this.path);
    }
    async store(objects) {
        if (objects.size > MAX_LOOSE_OBJECTS)
            return super.store(objects);
        for (const [id, { type, content }] of objects) {
            const header = Buffer.from(`${type} ${content.length}\0`);
            const loose = (0,_pack_js__WEBPACK_IMPORTED_MODULE_7__/* .compress */ .B)(Buffer.concat([header, content]));
            this.writeFile(`objects/${id.slice(0, 2)}/${id.slice(2)}`, loose);
        }
    }
    writeFile(name, content) {
        const file = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(this.path, name);
        this.writeFiles(() => {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(file), { recursive: true });
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(file, content);
        });
    }
    writeFiles(write) {
        try {
            write();
        }
        catch (error) {
            throw cannotWrite(this.path, error);
        }
    }
}
async function removeQuietly(path) {
    await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.rm)(path, { recursive: true, force: true, maxRetries: 5 }).catch(() => undefined);
}
function cannotWrite(path, error) {
    return new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .NotesError */ .uG('git', `Cannot write to the scratch repository in ${(0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(path)}: ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}. ` +
        'Free some space there, or point RUNNER_TEMP or TMPDIR at another folder.');
}
function createFolder(parent) {
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(parent, { recursive: true });
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(parent), 'git-notes-'));
    }
    catch (error) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .NotesError */ .uG('git', `Cannot create a scratch repository in ${parent}: ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}. ` +
            'Point RUNNER_TEMP or TMPDIR at a writable folder.');
    }
}


/***/ }),

/***/ 946:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ viaShell)
/* harmony export */ });
function viaShell(git, command) {
    return {
        git: git.with({ config: [['alias.gnotes-shell', `!${command}`]] }),
        args: ['gnotes-shell'],
    };
}


/***/ }),

/***/ 1570:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   PW: () => (/* binding */ refuseTokens),
/* harmony export */   gp: () => (/* binding */ basicCredential),
/* harmony export */   py: () => (/* binding */ tokenForms)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4758);

const SHORTEST_TOKEN = 8;
function basicCredential(token) {
    return Buffer.from(`x-access-token:${token}`).toString('base64');
}
function tokenForms(tokens) {
    return [...new Set(tokens)].flatMap((token = '') => {
        if (token.length < SHORTEST_TOKEN)
            return [];
        const encoded = [0, 1, 2].map((skip) => {
            const bytes = Buffer.from(token).subarray(skip);
            return bytes.subarray(0, bytes.length - (bytes.length % 3)).toString('base64');
        });
        return [token, basicCredential(token), ...encoded];
    });
}
function refuseTokens(text, forms, what) {
    if (forms.length === 0)
        return;
    const joined = Buffer.allocUnsafe(text.length);
    let length = 0;
    for (const byte of text)
        if (byte !== 0 && byte !== 0x0a && byte !== 0x0d)
            joined[length++] = byte;
    if (!forms.some((form) => joined.subarray(0, length).includes(form)))
        return;
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .NotesError */ .uG('bad-input', `${what} holds the job's token, which a note would publish. Take it out; a traced log often has it.`);
}


/***/ }),

/***/ 7195:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Mf: () => (/* binding */ failedWith),
/* harmony export */   lE: () => (/* binding */ isPermanent),
/* harmony export */   vu: () => (/* binding */ isRefusal),
/* harmony export */   wX: () => (/* binding */ TransportError)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4758);

const TEMPORARY = new Set(['race', 'transient', 'unreachable', 'unknown']);
function isPermanent({ kind }) {
    return !TEMPORARY.has(kind);
}
function isRefusal(failure) {
    return failure.isAnswer === true || failure.kind === 'race' || isPermanent(failure);
}
class TransportError extends _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .NotesError */ .uG {
    failure;
    constructor(failure) {
        super('remote', failure.detail);
        this.failure = failure;
    }
}
function failedWith(error, kind) {
    return error instanceof TransportError && error.failure.kind === kind;
}


/***/ }),

/***/ 4290:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  d: () => (/* binding */ RemoteCommands)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
// EXTERNAL MODULE: ./src/notes/ref-names.ts
var ref_names = __nccwpck_require__(8825);
// EXTERNAL MODULE: ./src/git/git.ts + 2 modules
var git = __nccwpck_require__(7639);
// EXTERNAL MODULE: ./src/git/transport/failures.ts
var failures = __nccwpck_require__(7195);
// EXTERNAL MODULE: ./src/git/transport/route.ts
var route = __nccwpck_require__(7579);
;// CONCATENATED MODULE: ./src/git/transport/traced-listing.ts

function askingRefspec(pattern) {
    const prefix = (0,ref_names/* literalPrefix */.Qz)(pattern);
    return `${(0,ref_names/* isValidRefName */.h8)(`${prefix}x`) ? prefix : 'refs/'}*-only-listed:refs/listed/x*`;
}
function receivedLines(trace) {
    const packets = [...trace.matchAll(/ packet: +fetch< (.*)$/gm)].map(([, packet = '']) => packet);
    if (packets.at(-1) !== '0000')
        return undefined;
    return packets.map((packet) => {
        const bytes = packet
            .replace(/\\0.*/, '')
            .replace(/\\(37{7}[67]\d\d|[23]\d\d)/g, (_, octal) => String.fromCharCode(parseInt(octal, 8) & 0xff));
        return Buffer.from(bytes, 'latin1').toString();
    });
}

// EXTERNAL MODULE: ./src/git/transport/transport.ts
var transport = __nccwpck_require__(3167);
// EXTERNAL MODULE: ./src/git/transport/urls.ts
var urls = __nccwpck_require__(2538);
// EXTERNAL MODULE: ./src/git/transport/wording.ts
var wording = __nccwpck_require__(342);
;// CONCATENATED MODULE: ./src/git/transport/remote-commands.ts









const PACKING = /(?:Enumerating|Counting|Writing) objects|Total \d/;
const FETCH = [
    'fetch',
    '--no-tags',
    '--no-write-fetch-head',
    '--no-recurse-submodules',
    '--refmap=',
];
const PUSH = [
    'push',
    '--porcelain',
    '--no-verify',
    '--no-thin',
    '--no-follow-tags',
    '--no-signed',
    '--recurse-submodules=no',
    '--progress',
];
class RemoteCommands {
    git;
    url;
    constructor({ git, url }) {
        this.git = git;
        this.url = url;
    }
    async list(patterns, traceFile) {
        const areFew = patterns.length <= 200;
        const isSshOrDaemon = (0,urls/* isSsh */.BC)(this.url) || this.url.startsWith('git://');
        const lines = areFew && isSshOrDaemon ? await this.listByPrefix(patterns, traceFile) : undefined;
        if (lines)
            return (0,transport/* parseRefs */.Y4)(lines, (0,ref_names/* refMatcher */.kz)(patterns));
        const args = ['ls-remote', '--', route/* REMOTE */.B, ...(areFew ? patterns : [])];
        let { stdout } = await this.read(args);
        if (stdout.length === 0 && (0,urls/* isHttp */.Zc)(this.url))
            stdout = await this.confirmEmpty(args);
        return (0,transport/* parseRefs */.Y4)(stdout.toString().split('\n'), (0,ref_names/* refMatcher */.kz)(patterns));
    }
    async fetch({ wants, filter, depth }, offer) {
        await this.read([
            ...FETCH,
            ...(this.git.options.onStderr ? ['--progress'] : []),
            filter === undefined ? '--no-filter' : `--filter=${filter}`,
            ...(depth === undefined ? [] : [`--depth=${depth}`]),
            ...(offer === undefined ? [] : [`--negotiation-tip=${offer}`]),
            '--stdin',
            '--',
            route/* REMOTE */.B,
        ], (0,git/* asLines */.Ih)(wants));
    }
    async push({ updates, atomic, onSend }) {
        let printed = '';
        const onStderr = (chunk) => {
            printed = printed.slice(-100) + chunk.toString();
            if (PACKING.test(printed))
                onSend?.();
            this.git.options.onStderr?.(chunk);
        };
        const { code, stdout, stderr } = await this.git
            .with({ onStderr })
            .run([
            ...PUSH,
            ...(atomic ? ['--atomic'] : []),
            ...(0,transport/* leases */.Q)(updates).map((lease) => `--force-with-lease=${lease}`),
            '--',
            route/* REMOTE */.B,
            ...updates.map(transport/* refspec */.zX),
        ]);
        if (code === 0) {
            onSend?.();
            return undefined;
        }
        const rejections = [...stdout.toString().matchAll(/^!\t[^:]*:(\S+)\t\[.*?\] \((.*)\)$/gm)].map(([, ref = '', reason = '']) => ({ ref, reason }));
        return (0,wording/* classify */.L8)({ stderr, rejections, url: this.url });
    }
    async listByPrefix(patterns, traceFile) {
        const env = { GIT_TRACE_PACKET: traceFile, GIT_TRACE_BARE: undefined };
        (0,external_node_fs_.writeFileSync)(traceFile, '');
        const args = [...FETCH, '--', route/* REMOTE */.B, ...new Set(patterns.map(askingRefspec))];
        await this.read(args, undefined, this.git.with({ env }));
        return receivedLines((0,external_node_fs_.readFileSync)(traceFile, 'latin1'));
    }
    async confirmEmpty(args) {
        const traced = this.git.with({ env: { GIT_TRACE_PACKET: '1' }, onStderr: undefined });
        const { stdout, stderr } = await this.read(args, undefined, traced);
        if (stdout.length > 0 || stderr.includes(' packet: '))
            return stdout;
        throw new failures/* TransportError */.wX({
            kind: 'unknown',
            detail: 'The answer is not in the git protocol. It may be a login or maintenance page.',
        });
    }
    async read(args, input, git = this.git) {
        const result = await git.run(args, input);
        if (result.code !== 0)
            throw new failures/* TransportError */.wX((0,wording/* classify */.L8)({ ...result, url: this.url }));
        return result;
    }
}


/***/ }),

/***/ 7579:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ REMOTE),
/* harmony export */   U: () => (/* binding */ routeTo)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_shell_word_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(6124);
/* harmony import */ var _hooks_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(384);
/* harmony import */ var _auth_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(1570);
/* harmony import */ var _urls_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(2538);






const REMOTE = 'git-notes-remote';
const ALIAS = `${REMOTE}:`;
const PORTABLE = /^(?:http|credential|ssh|protocol|gpg)\.|^(?:core\.(?:sshcommand|askpass|gitproxy)|user\.signingkey)$/;
const REMOTE_SETTING_NAMES = ['proxy', 'proxyAuthMethod', 'uploadpack', 'receivepack', 'vcs'];
const DEFAULTS = [
    ['http.lowSpeedLimit', '1'],
    ['http.lowSpeedTime', '120'],
];
const PINNED = [
    ['gc.auto', '0'],
    ['maintenance.auto', 'false'],
    ['fetch.writeCommitGraph', 'false'],
    ['fetch.prune', 'false'],
    ['fetch.pruneTags', 'false'],
    ['push.negotiate', 'false'],
    ['push.gpgSign', 'false'],
    ['push.pushOption', ''],
    ['push.useForceIfIncludes', 'false'],
    ...['remote', 'transport', 'push', 'advice'].map((part) => [
        `color.${part}`,
        'never',
    ]),
];
function routeTo(git, { url, name, token, config }) {
    const isLocal = url.startsWith('file://') || (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(git.options.cwd ?? '', url));
    const remoteSettings = new Map(REMOTE_SETTING_NAMES.flatMap((key) => {
        const value = name === undefined ? undefined : config.get(`remote.${name}.${key}`);
        return value === undefined ? [] : [[key, value]];
    }));
    if (isLocal && !remoteSettings.has('uploadpack'))
        remoteSettings.set('uploadpack', 'git -c uploadpack.allowFilter upload-pack');
    const portable = config.settings
        .filter(({ key }) => PORTABLE.test(key) && !key.endsWith('.extraheader'))
        .map(({ key, value = 'true' }) => [
        key,
        /^credential\.(?:.*\.)?helper$/.test(key) && value !== ''
            ? helperInUsersRepository(value, git)
            : value,
    ]);
    const settings = [
        ...DEFAULTS,
        ['credential.helper', ''],
        ...portable,
        ...PINNED,
        ...(0,_hooks_js__WEBPACK_IMPORTED_MODULE_2__/* .noHooks */ .s)(config),
        [`remote.${REMOTE}.url`, ALIAS],
        [`url.${url}.insteadOf`, ALIAS],
        ...[...remoteSettings].map(([key, value]) => [`remote.${REMOTE}.${key}`, value]),
        ...((0,_urls_js__WEBPACK_IMPORTED_MODULE_4__/* .isHttp */ .Zc)(url) ? httpSettings(config, new URL(url), token) : []),
    ];
    const env = token === undefined ? {} : { GIT_ASKPASS: '', SSH_ASKPASS: undefined };
    return {
        url,
        git: git.with({ env, config: settings }),
        isHttp: (0,_urls_js__WEBPACK_IMPORTED_MODULE_4__/* .isHttp */ .Zc)(url) && !remoteSettings.has('vcs'),
    };
}
function helperInUsersRepository(helper, { env: { GIT_DIR } }) {
    const program = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(helper) ? helper : `git credential-${helper}`;
    const home = GIT_DIR === undefined ? 'unset GIT_DIR' : `GIT_DIR=${(0,_base_shell_word_js__WEBPACK_IMPORTED_MODULE_5__/* .shellWord */ .r)(GIT_DIR)}`;
    return `!${home}; ${helper.startsWith('!') ? helper.slice(1) : program}`;
}
function httpSettings(config, url, token) {
    const inherited = extraHeaders(config, url);
    const headers = (address, values) => ['', ...values].map((value) => [`http.${address}.extraheader`, value]);
    const address = url.origin + url.pathname;
    if (token === undefined)
        return headers(address, inherited);
    const values = [
        ...inherited.filter((header) => !/^\s*authorization\s*[:;]/i.test(header)),
        `AUTHORIZATION: basic ${(0,_auth_js__WEBPACK_IMPORTED_MODULE_3__/* .basicCredential */ .gp)(token)}`,
    ];
    return [address, `${address}.git`].flatMap((spelling) => [
        ...headers(spelling, values),
        [`http.${spelling}.followRedirects`, 'false'],
        [`credential.${url.origin}.helper`, ''],
        [`http.${spelling}.proactiveAuth`, 'none'],
    ]);
}
function extraHeaders(config, url) {
    let headers = [];
    let closest = 0;
    for (const { key, value = '' } of config.settings) {
        const [isHeader, pattern] = /^http\.(?:(.*)\.)?extraheader$/.exec(key) ?? [];
        const fit = isHeader && (pattern === undefined ? 0 : (0,_urls_js__WEBPACK_IMPORTED_MODULE_4__/* .closeness */ .O_)(pattern, url));
        if (typeof fit !== 'number' || fit < closest)
            continue;
        closest = fit;
        headers = value === '' ? [] : [...headers, value];
    }
    return headers;
}


/***/ }),

/***/ 3167:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ leases),
/* harmony export */   Y4: () => (/* binding */ parseRefs),
/* harmony export */   zX: () => (/* binding */ refspec)
/* harmony export */ });
function refspec({ ref, to }) {
    return `${to ?? ''}:${ref}`;
}
function leases(updates) {
    return updates.filter(({ to }) => to === undefined).map(({ ref, from }) => `${ref}:${from ?? ''}`);
}
function parseRefs(lines, matches) {
    const refs = new Map();
    for (const line of lines) {
        const [, id, ref] = /^([0-9a-f]{40,64})[ \t]([^ \n]+)/.exec(line) ?? [];
        if (id === undefined || ref === undefined || ref.endsWith('^{}'))
            continue;
        if (matches(ref))
            refs.set(ref, id);
    }
    return refs;
}


/***/ }),

/***/ 2538:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   BC: () => (/* binding */ isSsh),
/* harmony export */   O_: () => (/* binding */ closeness),
/* harmony export */   RE: () => (/* binding */ remoteUrls),
/* harmony export */   RS: () => (/* binding */ remoteNames),
/* harmony export */   Zc: () => (/* binding */ isHttp),
/* harmony export */   qP: () => (/* binding */ webUrl)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);

function remoteNames(config) {
    return [...new Set(config.subsections('remote', 'url').map(({ subsection }) => subsection))];
}
function remoteUrls(config, remote) {
    const listed = (name) => {
        const values = config.all(`remote.${remote}.${name}`);
        return values.slice(values.lastIndexOf('') + 1);
    };
    const rewritten = (url) => rewrite(config, 'insteadof', url) ?? url;
    const [first = remote, ...others] = listed('url');
    const urls = [first, ...others];
    const choices = [
        listed('pushurl').map(rewritten),
        urls.flatMap((url) => rewrite(config, 'pushinsteadof', url) ?? []),
    ];
    const push = choices.find((choice) => choice.length > 0) ?? urls.map(rewritten);
    return { fetch: rewritten(first), push: [...new Set(push)] };
}
function rewrite(config, kind, url) {
    const [rule] = config
        .subsections('url', kind)
        .filter(({ value }) => url.startsWith(value))
        .sort((a, b) => b.value.length - a.value.length);
    return rule && rule.subsection + url.slice(rule.value.length);
}
function isHttp(url) {
    return /^https?:\/\//i.test(url) && URL.canParse(url);
}
function closeness(pattern, url) {
    if (!isHttp(pattern))
        return undefined;
    const { protocol, hostname, port, username, pathname } = new URL(pattern);
    const labels = decodeURIComponent(hostname).split('.');
    const actual = url.hostname.split('.');
    const folder = pathname.replace(/\/?$/, '/');
    const fits = protocol === url.protocol &&
        port === url.port &&
        labels.length === actual.length &&
        labels.every((label, index) => label === '*' || label === actual[index]) &&
        [url.username, ''].includes(username) &&
        `${url.pathname}/`.startsWith(folder);
    return fits
        ? labels.join('.').length * 2 ** 20 + folder.length * 2 + Number(!!username)
        : undefined;
}
function webUrl(url) {
    const [, host, path] = /^(?:(?:ssh|git):\/\/)?(?:[^@/]+@)?([\w-]+(?:\.[\w-]+)+)(?::\d+\/|[:/])(.+)/.exec(url) ?? [];
    const isNetwork = host !== undefined && path !== undefined && url.includes(':');
    const address = isHttp(url) ? url : isNetwork ? `https://${host}/${path}` : '';
    if (!isHttp(address))
        return undefined;
    const { origin, pathname } = new URL(address);
    return origin + pathname.replace(/\/+/g, '/').replace(/(?:\.git)?\/?$/, '');
}
function isSsh(url, paths = (node_path__WEBPACK_IMPORTED_MODULE_0___default())) {
    if (paths.isAbsolute(url))
        return false;
    return /^(?:(?:git\+)?ssh(?:\+git)?:\/\/|[^/:]+:(?!\/\/|:))/.test(url);
}


/***/ }),

/***/ 342:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   L8: () => (/* binding */ classify),
/* harmony export */   Q0: () => (/* binding */ isUnwritable),
/* harmony export */   ri: () => (/* binding */ withoutCredentials),
/* harmony export */   ti: () => (/* binding */ lacksShallowFetches)
/* harmony export */ });
const PARTICULARS = [
    ['too-many-refs', /(?:pushes that|can ?not) update more than \d/i],
    ['name-clash', /^(?:remote: error: .*|.* )?<name> exists; cannot create/m],
    ['name-clash', /^remote: error: cannot process <name> and <name>/m],
    ['denied', /^remote: error: .*cannot lock ref .*: (?:Permission denied|Read-only file)/m],
];
const REASONS = [
    ['transient', /Unable to determine if workflow can be/],
    ['name-clash', /refname conflict/],
    ['denied', /^permission denied|prohibited by Gerrit/im],
    ['rule', /hook declined|rule violations|push declined|hidden ref|funny ref|refusing to allow/],
    ['rule', /shallow update not allowed|deletion prohibited|not support deleting refs/],
    ['race', /fetch first|non-fast.forward|stale info|cannot lock ref|failed to update refs?/],
    ['race', /incorrect old value|reference (?:already exists|does not exist|is missing)/],
    ['race', /unable to resolve reference|atomic transaction failed|failed to (?:lock|delete)/],
    ['race', /lock error|transaction aborted|invalid old id|^already exists/m],
];
const UNWRITABLE = /^(?:error|fatal): (?!remote |unable to access|.*unable to update url).*(?:insufficient permission|: (?:Permission denied|Read-only file system|No space left on device|Disk quota exceeded)$)/m;
const LINES = [
    ['want-refused', /not our ref|unadvertised object|\bwant \w+ not valid/],
    [
        'filter-refused',
        /filter <name> not supported|tree filter allows|not send all necessary objects/,
    ],
    ['not-atomic', /does not support --atomic/],
    ['transient', /(?:CONNECT tunnel failed, response|Received HTTP code) (?:408|429|5\d\d)/],
    ['proxy', /(?:CONNECT tunnel failed, response|Received HTTP code) 4\d\d/],
    ['denied', / DENIED by |access denied or repository not exported|service not enabled/],
    ['denied', /Permission to .* denied|Write access to repository|Permission denied \(/],
    ['denied', /key you are authenticating with has been marked as read only/],
    ['denied', /remote: .*insufficient permission|unable to create temporary object directory/],
    ['not-found', /repository not found|not appear to be a git repo|is this a git repository/i],
    ['untrusted', /certificate (?:problem|verif|subject name|file)|SSL CA cert/],
    ['untrusted', /Host key verification failed|dubious ownership/],
    ['unsupported', /Unable to find remote helper|is not a git command|transport <name> not allowed/],
    ['unsupported', /protocol <name> is not supported|cannot run ssh/],
    ['rule', /rule violations|exceeds maximum allowed/],
    ['unwritable', UNWRITABLE],
    ['unknown', /^fatal: (?:bad (?:tree )?object|unable to read) [0-9a-f]{40}/m],
    ['unreachable', /(?:Failed|unable|n't) (?:to )?connect to|Connection refused|No route to host/],
    ['unreachable', /Could not resolve (?:host|proxy)|unable to look up|wrong version number/],
    ['unreachable', /Network is unreachable|Host is down/],
    ['transient', /Proxy CONNECT aborted|GnuTLS (?:recv|send) error|HTTP2 framing layer/],
    ['transient', /Internal Server Error|error in commit_refs|secondary rate limit/],
    ['transient', /failed to report status|expecting report|hung up|unexpected disconnect|early EOF/],
    ['transient', /RPC failed|Empty reply|connection (?:reset|closed|was|died)|timed out|too slow/i],
    ['transient', /transfer closed|Recv failure|Send failure|Broken pipe|Unable to create <name>/],
    ['transient', /TLS connect|TLS packet|OpenSSL SSL_|handshake\(\) failed|not closed cleanly/],
    ['transient', /bytes of (?:body|length header)|expected response end|expected flush/],
];
const NO_REASON = /^atomic push fail\w+$/;
const NO_REPORT = /failed to report status|expecting report/;
const NOISE = /^(?:$|remote:$|hint:|To |From |Done$|error: failed to push some|\d\d:\d\d:\d\d\.\d{6} )/;
const PROGRESS = /\d+% \(\d|^(?:remote: )?(?:Enumerating objects|Total \d|Delta compression)/;
const MOST_LINES = 30;
function classify({ stderr, rejections = [], url }) {
    const lines = tidy(stderr);
    const said = withoutNames(lines.join('\n'), url);
    const explained = rejections.filter(({ reason }) => !NO_REASON.test(reason));
    const reasons = withoutNames(explained.map(({ reason }) => reason).join('\n'), url);
    const status = httpStatus(said);
    const kind = firstMatch(PARTICULARS, `${reasons}\n${said}`) ??
        firstMatch(REASONS, reasons) ??
        (status === undefined ? firstMatch(LINES, said) : kindOfStatus(status, said)) ??
        'unknown';
    const mayBeFilter = kind === 'transient' && said.includes('filtering not recognized');
    const shown = (explained.length > 0 ? explained : rejections).map(({ ref, reason }) => `${ref}: ${reason}`);
    return {
        kind: mayBeFilter ? 'filter-refused' : kind,
        detail: abridged([...lines, ...shown]).join('\n') || 'git gave no reason',
        status,
        isAnswer: status === undefined ? rejections.length > 0 && !NO_REPORT.test(reasons) : status < 500,
    };
}
function isUnwritable(stderr) {
    return UNWRITABLE.test(withoutNames(stderr));
}
function lacksShallowFetches({ detail }) {
    return /^fatal: .* does not support shallow /m.test(withoutNames(detail));
}
function withoutCredentials(text) {
    return text.replace(/(\w+:\/\/)[^/\s]+@/g, '$1');
}
function firstMatch(wordings, text) {
    return wordings.find(([, wording]) => wording.test(text))?.[0];
}
function httpStatus(said) {
    const [, status] = /^(?:error|fatal): .*(?:returned error:|; HTTP) ([3-5]\d\d)\b/m.exec(said) ?? [];
    if (status !== undefined)
        return Number(status);
    if (/^fatal: repository <name> not found/m.test(said))
        return 404;
    const isUnauthorized = /^fatal: (?:could not read (?:Username|Password)|unable to get password|Authentication failed)/m;
    return isUnauthorized.test(said) ? 401 : undefined;
}
function kindOfStatus(status, said) {
    if (status >= 500 || status === 408 || status === 429)
        return 'transient';
    if (status === 403 && /(?:secondary|exceeded a) rate limit/i.test(said))
        return 'transient';
    if (status < 400)
        return 'redirected';
    if (status === 401 || status === 403)
        return 'denied';
    if (status === 404)
        return 'not-found';
    if (status === 407)
        return 'proxy';
    return [400, 413, 422].includes(status) ? 'rule' : undefined;
}
function withoutNames(text, url = '') {
    const path = /\/[^/]*\s.*/.exec(url)?.[0];
    return (path === undefined ? text : text.replaceAll(path, '/'))
        .replace(/\S*refs\/\S*?(?=:?(?:\s|$))/g, '<name>')
        .replace(/(?<=^|[\s(=])'.*?'(?=$|[\s:,.;)])/gm, '<name>')
        .replace(/[^\s:]*[/\\][^\s:]*/g, '<name>');
}
function tidy(output) {
    const lines = output.split(/[\r\n]+/).map((line) => withoutCredentials(line.trim()));
    return [...new Set(lines.filter((line) => !NOISE.test(line) && !PROGRESS.test(line)))];
}
function abridged(lines) {
    const half = MOST_LINES / 2;
    return lines.length > MOST_LINES + 1
        ? [...lines.slice(0, half), `(${lines.length - MOST_LINES} more lines)`, ...lines.slice(-half)]
        : lines;
}


/***/ }),

/***/ 7280:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ explainUnusableGit),
/* harmony export */   R: () => (/* binding */ hasHooksInSettings)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4758);
/* harmony import */ var _programs_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2359);


async function explainUnusableGit(git) {
    const { getExecOutput } = await __nccwpck_require__.e(/* import() */ 260).then(__nccwpck_require__.bind(__nccwpck_require__, 1260));
    let version;
    try {
        version = (await getExecOutput(`"${(0,_programs_js__WEBPACK_IMPORTED_MODULE_1__/* .gitPath */ .C8)(git.env)}"`, ['version'], { env: git.env, silent: true })).stdout.trim();
    }
    catch (error) {
        return error instanceof _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .NotesError */ .uG ? error : (0,_programs_js__WEBPACK_IMPORTED_MODULE_1__/* .cannotRunGit */ .Ze)((0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error));
    }
    return isOlder(version, 31)
        ? new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .NotesError */ .uG('git', `This is ${version}, which is too old. Install git 2.31 or later.`)
        : undefined;
}
async function hasHooksInSettings(git) {
    return !isOlder(await git.line(['version']), 54);
}
function isOlder(version, neededMinor) {
    const [, major, minor] = (/(\d+)\.(\d+)/.exec(version) ?? []).map(Number);
    return major === 1 || (major === 2 && minor !== undefined && minor < neededMinor);
}


/***/ }),

/***/ 7169:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  h9: () => (/* binding */ buildFieldNames),
  NT: () => (/* binding */ buildInfo)
});

// UNUSED EXPORTS: runUrl

;// CONCATENATED MODULE: ./src/github/gitea/detect.ts
function isGiteaApi(url) {
    return /\/api\/v1\/*$/.test(url ?? '');
}

;// CONCATENATED MODULE: ./src/github/build-info.ts

function buildInfo(env, { asJson }) {
    return Object.entries(valuesIn(env)).flatMap(([key, value]) => value ? [[asJson ? key.toLowerCase() : key, value]] : []);
}
function buildFieldNames() {
    return Object.keys(valuesIn({})).map((name) => name.toLowerCase());
}
function valuesIn(env) {
    return {
        Workflow: env.GITHUB_WORKFLOW,
        Job: env.GITHUB_JOB,
        'Run-URL': runUrl(env),
        'Run-Attempt': env.GITHUB_RUN_ATTEMPT,
        Event: env.GITHUB_EVENT_NAME,
        Ref: env.GITHUB_REF,
        Actor: env.GITHUB_ACTOR,
        'Runner-OS': env.RUNNER_OS,
        'Runner-Arch': env.RUNNER_ARCH,
    };
}
function runUrl(env) {
    const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: repository } = env;
    const run = isGiteaApi(env.GITHUB_API_URL) ? env.GITHUB_RUN_NUMBER : env.GITHUB_RUN_ID;
    return server && repository && run ? `${server}/${repository}/actions/runs/${run}` : undefined;
}


/***/ }),

/***/ 7344:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   YF: () => (/* binding */ applyChanges),
/* harmony export */   bz: () => (/* binding */ prepareChanges),
/* harmony export */   f4: () => (/* binding */ replacement),
/* harmony export */   u1: () => (/* binding */ hasEffect)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4758);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7049);
/* harmony import */ var _objects_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(117);
/* harmony import */ var _strategies_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(888);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(3267);





function replacement(object, content, { allowEmpty }) {
    return {
        kind: 'write',
        object,
        content,
        strategy: 'ours',
        separator: _text_js__WEBPACK_IMPORTED_MODULE_4__/* .DEFAULT_SEPARATOR */ .W3,
        allowEmpty,
    };
}
async function prepareChanges(objects, tree, changes) {
    await tree.open(changes.flatMap(touchedBy));
    const joined = changes.filter((change) => change.kind !== 'remove' && !(0,_strategies_js__WEBPACK_IMPORTED_MODULE_3__/* .picksOneText */ .Mf)(change.strategy));
    const sources = joined.length > 0 ? changes.filter(({ kind }) => kind === 'copy') : [];
    const blobs = [...joined, ...sources]
        .flatMap(touchedBy)
        .flatMap((object) => tree.get(object) ?? []);
    return (0,_objects_js__WEBPACK_IMPORTED_MODULE_2__/* .readAll */ .yw)(objects, blobs, { type: 'blob' });
}
async function applyChanges(objects, tree, changes) {
    const storedContent = await prepareChanges(objects, tree, changes);
    const written = new Map();
    const contentOf = (blob) => written.get(blob) ?? storedContent(blob);
    const ids = new Map();
    const store = (note, object) => {
        (0,_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .checkNoteSize */ .i7)(note.length, `The note for ${object}`);
        const blob = ids.get(note) ?? objects.write('blob', note);
        ids.set(note, blob);
        written.set(blob, note);
        return blob;
    };
    const noteAfter = (change, before) => {
        if (change.kind === 'remove') {
            if (before === undefined && !change.ignoreMissing)
                throw noNote(change.object);
            return undefined;
        }
        if (change.kind === 'write') {
            if (before !== undefined && change.strategy === 'theirs')
                return before;
            const note = (0,_strategies_js__WEBPACK_IMPORTED_MODULE_3__/* .writeOnto */ .WY)(oldText(change, before), change.content, change);
            return note.length === 0 && !change.allowEmpty ? undefined : store(note, change.object);
        }
        const source = tree.get(change.from);
        if (source === undefined && !change.ignoreMissing)
            throw noNote(change.from);
        if (source === undefined || (before !== undefined && change.strategy === 'theirs'))
            return before;
        if (change.strategy === 'ours' || (before === undefined && change.strategy !== 'json'))
            return source;
        const added = change.strategy === 'manual' ? Buffer.alloc(0) : contentOf(source);
        return store((0,_strategies_js__WEBPACK_IMPORTED_MODULE_3__/* .writeOnto */ .WY)(oldText(change, before), added, change), change.object);
    };
    const oldText = ({ strategy }, blob) => {
        if (blob === undefined)
            return undefined;
        return (0,_strategies_js__WEBPACK_IMPORTED_MODULE_3__/* .picksOneText */ .Mf)(strategy) ? Buffer.alloc(0) : contentOf(blob);
    };
    return changes.map((change) => {
        const before = tree.get(change.object);
        const after = noteAfter(change, before);
        tree.set(change.object, after);
        return { object: change.object, before, after };
    });
}
function hasEffect(outcomes) {
    const first = new Map(outcomes.toReversed().map(({ object, before }) => [object, before]));
    const last = new Map(outcomes.map(({ object, after }) => [object, after]));
    return [...last].some(([object, after]) => after !== first.get(object));
}
function touchedBy(change) {
    return change.kind === 'copy' ? [change.object, change.from] : [change.object];
}
function noNote(object) {
    return new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .NotesError */ .uG('no-note', `Object ${object} has no note. Check the object and the ref, or use "ignore-missing".`);
}


/***/ }),

/***/ 7272:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   GL: () => (/* binding */ onlyGrew),
/* harmony export */   GR: () => (/* binding */ combineTexts),
/* harmony export */   gq: () => (/* binding */ combineEntries)
/* harmony export */ });
/* harmony import */ var _entries_entries_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5882);
/* harmony import */ var _entries_joining_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1774);
/* harmony import */ var _entries_locate_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(582);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(3267);




function onlyGrew({ base, first, second }) {
    return [first, second].every((side) => side && (0,_entries_joining_js__WEBPACK_IMPORTED_MODULE_1__/* .linesAfter */ .EU)(base ?? _text_js__WEBPACK_IMPORTED_MODULE_3__/* .EMPTY */ .wg, side));
}
function combineTexts(sides, separator, checkSize) {
    const { first, second } = sides;
    const base = onlyGrew(sides) ? sides.base : _text_js__WEBPACK_IMPORTED_MODULE_3__/* .EMPTY */ .wg;
    const gainOf = (side) => {
        const gain = (0,_entries_joining_js__WEBPACK_IMPORTED_MODULE_1__/* .linesAfter */ .EU)(base, side) ?? side;
        return base.length > 0 ? (0,_entries_joining_js__WEBPACK_IMPORTED_MODULE_1__/* .splitGap */ .b1)(gain, separator) : { gap: separator, text: gain };
    };
    const [firstGain, secondGain] = [gainOf(first), gainOf(second)];
    if (holdsPiece(firstGain, secondGain))
        return first;
    if (holdsPiece(secondGain, firstGain))
        return second;
    return (0,_text_js__WEBPACK_IMPORTED_MODULE_3__/* .joinChecked */ .gm)([first, (0,_text_js__WEBPACK_IMPORTED_MODULE_3__/* .missingNewline */ .Ne)(first), secondGain.gap, secondGain.text], checkSize);
}
function holdsPiece({ gap, text }, other) {
    if (other.text.length === 0)
        return true;
    if (!(0,_text_js__WEBPACK_IMPORTED_MODULE_3__/* .mayHoldLines */ .kY)(text, other.text.subarray(gap.length)))
        return false;
    return (0,_text_js__WEBPACK_IMPORTED_MODULE_3__/* .holdsLines */ .SA)(Buffer.concat([gap, text]), other.text);
}
function combineEntries(sides, separator) {
    const inBase = new Set((0,_entries_entries_js__WEBPACK_IMPORTED_MODULE_0__/* .standingEntries */ .tb)(sides.base));
    const lostBy = (side) => {
        const kept = new Set((0,_entries_entries_js__WEBPACK_IMPORTED_MODULE_0__/* .standingEntries */ .tb)(side));
        return [...inBase].filter((entry) => !kept.has(entry));
    };
    const [lostByFirst, lostBySecond] = [lostBy(sides.first), lostBy(sides.second)];
    const gone = new Set([
        ...lostByFirst,
        ...lostBySecond,
        ...sides.first.removed,
        ...sides.second.removed,
    ]);
    const isNew = (entry) => !inBase.has(entry) && !gone.has(entry);
    for (const entry of [sides.first, sides.second].flatMap((side) => restated(side, isNew)))
        gone.delete(entry);
    const [leader, follower] = lostByFirst.length === 0 && lostBySecond.length > 0
        ? [sides.second, sides.first]
        : [sides.first, sides.second];
    const inLeader = new Set((0,_entries_entries_js__WEBPACK_IMPORTED_MODULE_0__/* .standingEntries */ .tb)(leader));
    const kept = piecesOf(leader, separator).filter(({ entry }) => !gone.has(entry));
    const gainedTexts = new Set(kept.filter(({ entry }) => !inBase.has(entry)).map(({ text }) => (0,_entries_locate_js__WEBPACK_IMPORTED_MODULE_2__/* .keyOf */ .T)(text)));
    const added = piecesOf(follower, separator).filter(({ entry, text }) => !gone.has(entry) && !inLeader.has(entry) && !gainedTexts.has((0,_entries_locate_js__WEBPACK_IMPORTED_MODULE_2__/* .keyOf */ .T)(text)));
    let note = (0,_entries_joining_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPieces */ .Am)([...kept, ...added]);
    for (const entry of [...leader.covered, ...follower.covered]) {
        if (gone.has(entry) || (0,_text_js__WEBPACK_IMPORTED_MODULE_3__/* .holdsLines */ .SA)(note, entry.text))
            continue;
        note = note.length > 0 ? Buffer.concat([note, separator, entry.text]) : entry.text;
    }
    const unchanged = [leader, follower].find((side) => (0,_entries_joining_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPieces */ .Am)(piecesOf(side, separator)).equals(note));
    if (unchanged)
        return unchanged.note;
    return note.length > 0 ? note : undefined;
}
function restated({ placed }, isNew) {
    const entries = placed.map(({ entry }) => entry);
    const last = entries.findLastIndex((entry) => entry.restatesNote === true && isNew(entry));
    return entries.slice(0, Math.max(last, 0));
}
function piecesOf({ placed }, separator) {
    return placed.map(({ entry, gap }, index) => ({
        entry,
        text: entry.text,
        gap: index === 0 ? separator : gap,
    }));
}


/***/ }),

/***/ 5282:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Hs: () => (/* binding */ formatCommit),
/* harmony export */   L5: () => (/* binding */ parseCommit),
/* harmony export */   Xb: () => (/* binding */ wallClock),
/* harmony export */   et: () => (/* binding */ subjectOf),
/* harmony export */   i4: () => (/* binding */ formatSignature),
/* harmony export */   ig: () => (/* binding */ isValidPerson),
/* harmony export */   uT: () => (/* binding */ parseSignature)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4758);

function isValidPerson({ name, email }) {
    return name.trim() !== '' && !/[<>\n\r\0]/.test(name + email);
}
function parseSignature(text) {
    const open = text.indexOf('<');
    const close = text.lastIndexOf('>');
    const [time, zone = '+0000'] = text
        .slice(close + 1)
        .trim()
        .split(' ');
    const name = text.slice(0, Math.max(open, 0)).trim();
    return { name, email: text.slice(open + 1, close), time: Number(time) || 0, zone };
}
function formatSignature({ name, email, time, zone }) {
    return `${name} <${email}> ${time} ${zone}`;
}
function parseCommit(id, content) {
    const text = content.toString();
    const blank = text.indexOf('\n\n');
    const headers = (blank < 0 ? text : text.slice(0, blank)).split('\n');
    const values = (key) => headers.filter((line) => line.startsWith(`${key} `)).map((line) => line.slice(key.length + 1));
    const [tree] = values('tree');
    if (tree === undefined) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .NotesError */ .uG('corrupt', `Commit ${id} has no tree. Check it with "git fsck".`);
    }
    return {
        id,
        tree,
        parents: values('parent'),
        author: parseSignature(values('author')[0] ?? ''),
        committer: parseSignature(values('committer')[0] ?? ''),
        message: blank < 0 ? '' : text.slice(blank + 2),
    };
}
function formatCommit({ tree, parents, author, committer, message }) {
    const headers = [
        `tree ${tree}`,
        ...parents.map((parent) => `parent ${parent}`),
        `author ${formatSignature(author)}`,
        `committer ${formatSignature(committer)}`,
    ];
    return Buffer.from(`${headers.join('\n')}\n\n${message}`);
}
function subjectOf({ message }) {
    const [firstParagraph = ''] = message.trim().split(/\r?\n\r?\n/, 1);
    return firstParagraph.replace(/\r?\n/g, ' ');
}
function wallClock({ time, zone }) {
    const minutes = Math.trunc(Number(zone) / 100) * 60 + (Number(zone) % 100);
    return new Date((time + minutes * 60) * 1000);
}


/***/ }),

/***/ 5747:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ checkDistinctLines)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7049);


const LF = 0x0a;
const FNV_PRIME = 0x01000193;
const { imul } = Math;
const MOST_LINES = _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_NOTE_BYTES */ .uv / 4 + 2 ** 16;
const SLOTS_PER_LINE = 1.25;
function checkDistinctLines(first, second, checkSize) {
    if (first.length + second.length + 2 * '\n'.length <= _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_NOTE_BYTES */ .uv)
        return;
    const end = first.length + 1 + second.length;
    const byteAt = (at) => (at < first.length ? first[at] : at > first.length ? second[at - first.length - 1] : LF) ?? LF;
    const isSameLine = (one, other) => {
        for (; byteAt(one) === byteAt(other); one++, other++)
            if (byteAt(one) === LF)
                return true;
        return false;
    };
    let lineCount = 0;
    for (let at = 0; at <= end; at++)
        if (byteAt(at) === LF)
            lineCount++;
    const slots = new Uint32Array(Math.ceil(Math.min(lineCount, MOST_LINES) * SLOTS_PER_LINE));
    const isNew = (start, hash) => {
        let slot = (hash >>> 0) % slots.length;
        for (let taken = slots[slot]; taken; taken = slots[slot]) {
            if (isSameLine(taken - 1, start))
                return false;
            slot = (slot + 1) % slots.length;
        }
        slots[slot] = start + 1;
        return true;
    };
    const seed = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomInt)(2 ** 31);
    let size = 0;
    for (let start = 0, at = 0; start < end; start = ++at) {
        let hash = seed;
        for (; byteAt(at) !== LF; at++)
            hash = imul(hash ^ (hash >>> 15) ^ byteAt(at), FNV_PRIME);
        if (at === start || !isNew(start, hash))
            continue;
        size += at + 1 - start;
        checkSize(size);
    }
}


/***/ }),

/***/ 6271:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   JP: () => (/* binding */ mergeDocuments),
/* harmony export */   JY: () => (/* binding */ squashedDocuments),
/* harmony export */   pH: () => (/* binding */ structureOf),
/* harmony export */   vr: () => (/* binding */ formatLike),
/* harmony export */   vs: () => (/* binding */ isOneLineJson),
/* harmony export */   wz: () => (/* binding */ isDocument)
/* harmony export */ });
/* harmony import */ var _json_format_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5163);
/* harmony import */ var _json_merge_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4782);
/* harmony import */ var _json_scan_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5497);



function isDocument(note) {
    if (!(0,_json_scan_js__WEBPACK_IMPORTED_MODULE_2__/* .mayBeOneStructure */ .g)(note))
        return false;
    const text = note.toString().trim();
    if (!/^[[{]/.test(text) || !text.includes('\n'))
        return false;
    try {
        JSON.parse(text);
        return true;
    }
    catch {
        return false;
    }
}
function isOneLineJson(note) {
    if (!note || !(0,_json_scan_js__WEBPACK_IMPORTED_MODULE_2__/* .mayBeOneStructure */ .g)(note))
        return false;
    return !note.toString().trim().includes('\n') && !!structureOf(note);
}
function formatLike(notes, value) {
    const isEmpty = (note) => /^[\s{}[\]]*$/.test(String(note));
    const wasOnOneLine = notes.some((note) => isOneLineJson(note) && !isEmpty(note));
    return wasOnOneLine ? Buffer.from(`${(0,_json_format_js__WEBPACK_IMPORTED_MODULE_0__/* .compactJson */ .Ar)(value)}\n`) : (0,_json_format_js__WEBPACK_IMPORTED_MODULE_0__/* .formatJson */ .IB)(value);
}
function structureOf(note) {
    if (!note || !(0,_json_scan_js__WEBPACK_IMPORTED_MODULE_2__/* .mayBeOneStructure */ .g)(note))
        return undefined;
    try {
        const value = (0,_json_format_js__WEBPACK_IMPORTED_MODULE_0__/* .parseJson */ .qF)(note, 'The note');
        return value instanceof Map || Array.isArray(value) ? value : undefined;
    }
    catch {
        return undefined;
    }
}
function squashedDocuments(note) {
    const parts = note.toString().split(/(?<=\n\}\n)\n/);
    const values = parts.map((part) => structureOf(Buffer.from(part)));
    if (!values.every((value) => value instanceof Map))
        return undefined;
    const isOurs = Buffer.from(values.map(_json_format_js__WEBPACK_IMPORTED_MODULE_0__/* .formatJson */ .IB).join('\n')).equals(note);
    return isOurs ? values.reduce(_json_merge_js__WEBPACK_IMPORTED_MODULE_1__/* .overlayJson */ .bB, new Map()) : undefined;
}
function mergeDocuments(notes) {
    if (notes.ours.length === 0)
        return notes.theirs;
    if (notes.theirs.length === 0 || notes.theirs.equals(notes.ours))
        return notes.ours;
    const [base, ours, theirs] = [notes.base, notes.ours, notes.theirs].map(structureOf);
    const merged = ours && theirs && (0,_json_merge_js__WEBPACK_IMPORTED_MODULE_1__/* .mergeJson */ .l_)(base, ours, theirs);
    if (merged === undefined || merged === _json_merge_js__WEBPACK_IMPORTED_MODULE_1__/* .CONFLICT */ .p9)
        return _json_merge_js__WEBPACK_IMPORTED_MODULE_1__/* .CONFLICT */ .p9;
    if ((0,_json_merge_js__WEBPACK_IMPORTED_MODULE_1__/* .isSameJson */ .TL)(merged, ours))
        return notes.ours;
    if ((0,_json_merge_js__WEBPACK_IMPORTED_MODULE_1__/* .isSameJson */ .TL)(merged, theirs))
        return notes.theirs;
    const sides = [notes.ours, notes.theirs];
    return sides.some(isDocument) ? (0,_json_format_js__WEBPACK_IMPORTED_MODULE_0__/* .formatJson */ .IB)(merged) : formatLike(sides, merged);
}


/***/ }),

/***/ 581:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ doubtsAboutData),
/* harmony export */   M: () => (/* binding */ doubtsAboutRef)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4758);
/* harmony import */ var _fields_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4364);
/* harmony import */ var _objects_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(117);
/* harmony import */ var _ref_names_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(8825);




function doubtsAboutRef(name) {
    const isOtherRef = name.startsWith('refs/') && !name.startsWith(_ref_names_js__WEBPACK_IMPORTED_MODULE_3__/* .NOTES_PREFIX */ .Lg);
    if (!isOtherRef && !(0,_objects_js__WEBPACK_IMPORTED_MODULE_2__/* .isOid */ .dH)(name))
        return [];
    const ref = (0,_ref_names_js__WEBPACK_IMPORTED_MODULE_3__/* .expandNotesRef */ .JV)(name);
    return [
        `${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(name)} is taken for the notes ref ${ref}. A notes ref has a name such as "ci", and does not choose ` +
            'the commit: the object does. If you do mean this notes ref, write its full name.',
    ];
}
function doubtsAboutData(text, what) {
    const fields = (0,_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .parseFields */ .L5)(text, what);
    const keysWith = (isDoubtful) => fields
        .filter(([, value]) => typeof value === 'string' && isDoubtful(value))
        .map(([key]) => (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(key))
        .join(', ');
    const empty = keysWith((value) => value === '');
    const inQuotes = (0,_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .isJsonData */ .fY)(text) ? '' : keysWith((value) => /^("[^"]*"|'[^']*')$/.test(value));
    return [
        empty && `${what} has an empty value for ${empty}. Check that its variable is set.`,
        inQuotes &&
            `${what} has quotes around the value of ${inQuotes}, and they become part of it. Leave them out, or give a JSON object.`,
    ].filter(Boolean);
}


/***/ }),

/***/ 9750:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  TK: () => (/* binding */ entriesAdded),
  WC: () => (/* binding */ isSorted),
  ev: () => (/* binding */ linesNotIn),
  Rv: () => (/* binding */ overwrites)
});

// EXTERNAL MODULE: ./src/notes/documents.ts
var documents = __nccwpck_require__(6271);
// EXTERNAL MODULE: ./src/notes/json-format.ts
var json_format = __nccwpck_require__(5163);
// EXTERNAL MODULE: ./src/notes/json-merge.ts
var json_merge = __nccwpck_require__(4782);
// EXTERNAL MODULE: ./src/notes/text.ts + 1 modules
var notes_text = __nccwpck_require__(3267);
// EXTERNAL MODULE: ./src/notes/entries/credit.ts
var credit = __nccwpck_require__(3013);
// EXTERNAL MODULE: ./src/notes/entries/joining.ts
var joining = __nccwpck_require__(1774);
;// CONCATENATED MODULE: ./src/notes/entries/json-values.ts
function pickValues(object, other, isPicked) {
    const picked = new Map();
    for (const [key, value] of object) {
        const otherValue = other instanceof Map ? other.get(key) : undefined;
        if (value instanceof Map && value.size > 0) {
            const inner = pickValues(value, otherValue, isPicked);
            if (inner.size > 0)
                picked.set(key, inner);
        }
        else if (isPicked(value, otherValue))
            picked.set(key, value);
    }
    return picked;
}

// EXTERNAL MODULE: ./src/notes/entries/line-matcher.ts
var line_matcher = __nccwpck_require__(6701);
// EXTERNAL MODULE: ./src/notes/entries/locate.ts
var locate = __nccwpck_require__(582);
;// CONCATENATED MODULE: ./src/notes/entries/comment-entries.ts









function entriesAdded(edit, separator) {
    const object = (0,documents/* structureOf */.pH)(edit.after);
    if (object instanceof Map) {
        const changed = pickValues(object, (0,documents/* structureOf */.pH)(edit.before), (value, old) => !(0,json_merge/* isSameJson */.TL)(value, old));
        const text = (0,json_format/* formatJson */.IB)(changed);
        return (0,credit/* creditsIn */.QO)(text).map((credit) => ({ credit, text }));
    }
    const added = (0,notes_text/* endLine */.Sk)(textAdded(edit, separator));
    const credits = (0,credit/* creditLines */.rs)((0,locate/* keyOf */.T)(added));
    return credits.map(({ credit, end }, index) => {
        const start = credits[index - 1]?.end ?? 0;
        const text = added.subarray(start, index === credits.length - 1 && isSorted(added) ? undefined : end);
        return { credit, text: start > 0 ? (0,joining/* splitGap */.b1)(text, separator).text : text };
    });
}
function linesNotIn(text, other) {
    const counts = new Map();
    for (const line of (0,line_matcher/* splitLines */.u)((0,locate/* keyOf */.T)((0,notes_text/* endLine */.Sk)(other))))
        counts.set(line, (counts.get(line) ?? 0) + 1);
    const missing = (0,line_matcher/* splitLines */.u)((0,locate/* keyOf */.T)((0,notes_text/* endLine */.Sk)(text))).filter((line) => {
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
    const lines = (0,locate/* keyOf */.T)(text).split('\n').slice(0, -1);
    return lines.every((line, index) => line > (lines[index - 1] ?? ''));
}
function textAdded(edit, separator) {
    const { before, after } = edit;
    if (before.length === 0)
        return after;
    if (after.subarray(0, before.length).equals(before)) {
        return (0,joining/* splitGap */.b1)(after.subarray(before.length), separator).text;
    }
    return isSorted(after) && !overwrites(edit) ? linesNotIn(after, before) : after;
}


/***/ }),

/***/ 3013:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   MS: () => (/* binding */ isByCommenter),
/* harmony export */   QO: () => (/* binding */ creditsIn),
/* harmony export */   oh: () => (/* binding */ CREDIT_KEY),
/* harmony export */   rs: () => (/* binding */ creditLines),
/* harmony export */   tK: () => (/* binding */ parseCredit),
/* harmony export */   x5: () => (/* binding */ formatCredit)
/* harmony export */ });
/* unused harmony exports creditOf, isInPull, isSameComment, commentOrder */
/* harmony import */ var _documents_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6271);

const CREDIT_KEY = 'Noted-by';
const CREDIT_LINE = new RegExp(String.raw `^${CREDIT_KEY}: (.*?)\r?$`, 'gm');
const CREDIT = /^@([\w.-]+(?:\[bot\])?) (\S+)$/;
const COMMENT_ADDRESS = /([^/]+\/[^/]+)\/(?:pulls?|issues)\/(\d+)(?:\/\w+)?#(\D*)(\d+)$/;
function formatCredit({ login, url }) {
    return `@${login} ${url}`;
}
function creditOf(login, url) {
    const [, repository, pull, series = '', id] = COMMENT_ADDRESS.exec(url) ?? [];
    const comment = repository === undefined
        ? undefined
        : { repository, pull: Number(pull), series, id: Number(id) };
    return { login, url, comment };
}
function parseCredit(value) {
    const [, login, url = ''] = CREDIT.exec(value) ?? [];
    return login === undefined ? undefined : creditOf(login, url);
}
function creditLines(text) {
    return [...text.matchAll(CREDIT_LINE)].flatMap(({ 0: line, 1: value = '', index }) => {
        const credit = parseCredit(value);
        return credit
            ? [{ credit, start: index, end: Math.min(index + line.length + 1, text.length) }]
            : [];
    });
}
function creditsIn(note) {
    if (!note.includes(CREDIT_KEY))
        return [];
    const structure = (0,_documents_js__WEBPACK_IMPORTED_MODULE_0__/* .structureOf */ .pH)(note);
    if (!(structure instanceof Map))
        return creditLines(note.toString()).map(({ credit }) => credit);
    const value = structure.get(CREDIT_KEY);
    const credit = typeof value === 'string' ? parseCredit(value) : undefined;
    return credit ? [credit] : [];
}
function isInPull({ comment }, { number, repository }) {
    const isSameRepository = repository?.toLowerCase() === comment?.repository.toLowerCase();
    return comment?.pull === number && (repository === undefined || isSameRepository);
}
function isSameComment(one, other) {
    return (one.url === other.url ||
        (commentOrder(one, other) === 0 && one.comment?.pull === other.comment?.pull));
}
function commentOrder({ comment: one }, { comment: other }) {
    return one && one.series === other?.series ? one.id - other.id : undefined;
}
function isByCommenter({ author, committer }) {
    return author.email !== committer.email && /^\d+\+.+@users\.noreply\./.test(author.email);
}


/***/ }),

/***/ 6675:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ creditedParts)
/* harmony export */ });
/* harmony import */ var _fields_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4364);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3267);
/* harmony import */ var _credit_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3013);
/* harmony import */ var _joining_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(1774);
/* harmony import */ var _line_matcher_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(6701);
/* harmony import */ var _rewriting_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(9129);






function creditedParts(note, entries) {
    const known = new Set(entries.map(String));
    return (0,_rewriting_js__WEBPACK_IMPORTED_MODULE_4__/* .piecesAround */ .lN)(note, entries, _text_js__WEBPACK_IMPORTED_MODULE_1__/* .DEFAULT_SEPARATOR */ .W3).flatMap((piece) => {
        const [gap, text] = [String(piece.gap), String(piece.text)];
        const last = known.has(text) ? (0,_credit_js__WEBPACK_IMPORTED_MODULE_2__/* .creditLines */ .rs)(text).at(-1) : undefined;
        if (last?.end === text.length)
            return [{ gap, text: text.slice(0, last.start), credit: last.credit }];
        return withSureCredits((0,_joining_js__WEBPACK_IMPORTED_MODULE_3__/* .paragraphsOf */ .Dq)(gap + text));
    });
}
function withSureCredits(paragraphs) {
    const parts = [];
    for (const { gap, text } of paragraphs) {
        const [line] = (0,_credit_js__WEBPACK_IMPORTED_MODULE_2__/* .creditLines */ .rs)(text);
        const above = parts.at(-1);
        const isSure = above && !above.credit && ((0,_line_matcher_js__WEBPACK_IMPORTED_MODULE_5__/* .splitLines */ .u)(above.text).length === 1 || (0,_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .trailersOf */ .iA)(above.text));
        if (line?.start !== 0 || gap !== '\n' || !isSure) {
            parts.push({ gap, text });
            continue;
        }
        above.credit = line.credit;
        if (line.end < text.length)
            parts.push({ gap: '', text: text.slice(line.end) });
    }
    return parts;
}


/***/ }),

/***/ 5882:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   pT: () => (/* binding */ NO_NOTE),
/* harmony export */   tb: () => (/* binding */ standingEntries),
/* harmony export */   wI: () => (/* binding */ sortsLinesIn),
/* harmony export */   yL: () => (/* binding */ divideIntoEntries)
/* harmony export */ });
/* harmony import */ var _base_group_by_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(9338);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3267);
/* harmony import */ var _comment_entries_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9750);
/* harmony import */ var _joining_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(1774);
/* harmony import */ var _locate_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(582);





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

/***/ 1774:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Am: () => (/* binding */ joinPieces),
/* harmony export */   Dq: () => (/* binding */ paragraphsOf),
/* harmony export */   EU: () => (/* binding */ linesAfter),
/* harmony export */   Pf: () => (/* binding */ isGapLine),
/* harmony export */   b1: () => (/* binding */ splitGap)
/* harmony export */ });
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3267);
/* harmony import */ var _line_matcher_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6701);


const BLANK = String.raw `\r?\n`;
const RULE = String.raw `(?:-{3,}|={3,}|\*{3,}|_{3,}|#{3,}|~{3,}|\+{3,})\r?\n`;
const GAP_LINE = new RegExp(`^(?:${BLANK}|${RULE})$`);
const LEADING_GAP = new RegExp(`^(?:(?:${BLANK})+(?:${RULE}(?:${BLANK})+)?|${RULE}(?:${BLANK})*)`);
const LONGEST_GAP = 4096;
function isGapLine(line, separator) {
    return GAP_LINE.test(line) || `\n${separator.toString('latin1')}`.includes(`\n${line}`);
}
function splitGap(appended, separator) {
    const start = appended.toString('latin1', 0, LONGEST_GAP);
    const usual = LEADING_GAP.exec(start)?.[0].length ?? 0;
    const length = Math.max(usual, startsWith(appended, separator) ? separator.length : 0);
    return { gap: appended.subarray(0, length), text: appended.subarray(length) };
}
function paragraphsOf(text) {
    const paragraphs = [];
    let gap = '';
    for (const line of (0,_line_matcher_js__WEBPACK_IMPORTED_MODULE_1__/* .splitLines */ .u)(text)) {
        const open = gap === '' ? paragraphs.at(-1) : undefined;
        if (GAP_LINE.test(line))
            gap += line;
        else if (open)
            open.text += line;
        else {
            paragraphs.push({ gap, text: line });
            gap = '';
        }
    }
    return paragraphs;
}
function linesAfter(start, note) {
    const [startLines, noteLines] = [(0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .endLine */ .Sk)(start), (0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .endLine */ .Sk)(note)];
    return startsWith(noteLines, startLines) ? noteLines.subarray(startLines.length) : undefined;
}
function joinPieces(pieces) {
    return Buffer.concat(pieces.flatMap(({ gap, text }, index) => (index ? [gap, text] : [text])));
}
function startsWith(text, start) {
    return text.subarray(0, start.length).equals(start);
}


/***/ }),

/***/ 6701:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ matchesByLine),
/* harmony export */   u: () => (/* binding */ splitLines)
/* harmony export */ });
function splitLines(text) {
    return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}
function* matchesByLine(lines, texts) {
    const root = treeOf(texts);
    let node = root;
    for (const line of lines) {
        node = follow(node, line) ?? root;
        const matches = [];
        for (let ending = node; ending; ending = ending.shorter)
            if (ending.match)
                matches.push(ending.match);
        yield matches;
    }
}
function treeOf(texts) {
    const root = { next: new Map() };
    for (const text of texts) {
        const lines = splitLines(text);
        let node = root;
        for (const line of lines) {
            const child = node.next.get(line) ?? { next: new Map() };
            node.next.set(line, child);
            node = child;
        }
        if (node !== root)
            node.match = { text, lineCount: lines.length };
    }
    const byDepth = [root];
    for (const node of byDepth) {
        for (const [line, child] of node.next) {
            child.fallback = follow(node.fallback, line) ?? root;
            child.shorter = child.fallback.match ? child.fallback : child.fallback.shorter;
            byDepth.push(child);
        }
    }
    return root;
}
function follow(start, line) {
    let node = start;
    while (node && !node.next.has(line))
        node = node.fallback;
    return node?.next.get(line);
}


/***/ }),

/***/ 582:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ keyOf),
/* harmony export */   x: () => (/* binding */ locate)
/* harmony export */ });
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3267);
/* harmony import */ var _joining_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1774);
/* harmony import */ var _line_matcher_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6701);



const COST_OF_UNLIKELY_TEXT = 1e-6;
function keyOf(text) {
    return text.toString('latin1');
}
function locate(note, sought, separator) {
    const lines = (0,_line_matcher_js__WEBPACK_IMPORTED_MODULE_2__/* .splitLines */ .u)(keyOf((0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .endLine */ .Sk)(note)));
    const isGap = lines.map((line) => (0,_joining_js__WEBPACK_IMPORTED_MODULE_1__/* .isGapLine */ .Pf)(line, separator));
    const found = new Set();
    const costs = [0];
    const endings = [undefined];
    for (const matches of (0,_line_matcher_js__WEBPACK_IMPORTED_MODULE_2__/* .matchesByLine */ .R)(lines, [...sought.likely, ...sought.unlikely])) {
        const end = costs.length;
        let best = { cost: (costs[end - 1] ?? 0) + (isGap[end - 1] ? 0 : 1), ending: endings[0] };
        for (const match of matches.toReversed()) {
            found.add(match.text);
            const penalty = sought.likely.has(match.text) ? 0 : COST_OF_UNLIKELY_TEXT;
            const cost = (costs[end - match.lineCount] ?? 0) + penalty;
            if (cost <= best.cost)
                best = { cost, ending: match };
        }
        costs.push(best.cost);
        endings.push(best.ending);
    }
    return { pieces: piecesOf(lines, spansOf(endings, isGap)), found };
}
function spansOf(endings, isGap) {
    const spans = [];
    for (let end = isGap.length; end > 0;) {
        const ending = endings[end];
        const start = end - (ending?.lineCount ?? 1);
        const below = spans.at(-1);
        if (ending)
            spans.push({ start, end, isLeftover: false });
        else if (!isGap[start] && below?.isLeftover)
            below.start = start;
        else if (!isGap[start])
            spans.push({ start, end, isLeftover: true });
        end = start;
    }
    return spans.reverse();
}
function piecesOf(lines, spans) {
    const bytes = (start, end) => Buffer.from(lines.slice(start, end).join(''), 'latin1');
    return spans.map(({ start, end }, index) => {
        const above = spans[index - 1];
        return above
            ? { gap: bytes(above.end, start), text: bytes(start, end) }
            : { gap: _text_js__WEBPACK_IMPORTED_MODULE_0__/* .EMPTY */ .wg, text: bytes(0, end) };
    });
}


/***/ }),

/***/ 9577:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ NoteHistory)
/* harmony export */ });
/* harmony import */ var _history_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6977);
/* harmony import */ var _objects_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(117);
/* harmony import */ var _tree_diff_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(957);
/* harmony import */ var _writes_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(9076);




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


/***/ }),

/***/ 1076:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   isCredit: () => (/* binding */ isCredit),
/* harmony export */   recordsOf: () => (/* binding */ recordsOf)
/* harmony export */ });
/* harmony import */ var _documents_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6271);
/* harmony import */ var _fields_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4364);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7049);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(3267);
/* harmony import */ var _credit_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(3013);
/* harmony import */ var _credited_parts_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(6675);
/* harmony import */ var _joining_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(1774);







const FIELD_LINES = [
    /^([A-Za-z0-9][\w+.-]*):(?:[ \t](.*))?$/,
    /^([A-Za-z][\w-]*)[ \t]*:(?![/\\:])(.*)$/,
    /^([A-Za-z_]\w*)=(\S.*)$/,
];
const OTHER_BREAK = /^(?:[ \t]*|[-=*_#~+]{3}.*)$/;
function recordsOf(note, entries = []) {
    const whole = jsonRecords(note);
    if (whole || (0,_text_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(note) === undefined)
        return whole ?? [];
    return (0,_credited_parts_js__WEBPACK_IMPORTED_MODULE_5__/* .creditedParts */ .T)(note, entries).flatMap(({ text, credit }) => {
        const records = (0,_joining_js__WEBPACK_IMPORTED_MODULE_6__/* .paragraphsOf */ .Dq)(text).flatMap((paragraph) => paragraphRecords(paragraph.text));
        if (!credit)
            return records;
        const byline = { name: _credit_js__WEBPACK_IMPORTED_MODULE_4__/* .CREDIT_KEY */ .oh, value: (0,_credit_js__WEBPACK_IMPORTED_MODULE_4__/* .formatCredit */ .x5)(credit), source: 'line' };
        const typed = records.map((record) => record.filter((field) => !isCredit(field)));
        return typed.length > 0 ? typed.map((record) => [...record, byline]) : [[byline]];
    });
}
function isCredit({ name }) {
    return (0,_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .trailerKey */ .T4)(name).toLowerCase() === _credit_js__WEBPACK_IMPORTED_MODULE_4__/* .CREDIT_KEY */ .oh.toLowerCase();
}
function paragraphRecords(paragraph) {
    const document = jsonRecords(Buffer.from(paragraph));
    if (document)
        return document;
    const lines = paragraph.split(/\r?\n/).map((line) => line.replace(/^\uFEFF/, ''));
    const records = [];
    let open = [];
    const close = () => {
        if (open.length > 0)
            records.push(open.map(({ name, value }) => ({ name, value: value.trim(), source: 'line' })));
        open = [];
    };
    for (let at = 0; at < lines.length; at++) {
        const line = lines[at] ?? '';
        const [, name, value = ''] = FIELD_LINES.find((form) => form.test(line))?.exec(line) ?? [];
        const last = open.at(-1);
        if (name !== undefined)
            open.push({ name, value });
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
function fieldsOf(field, collected) {
    const { name, value, source } = field;
    collected.push(field);
    if (name.length > _limits_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_PARENT_NAME_LENGTH */ .Ns)
        return collected;
    if (value instanceof Map) {
        for (const [key, item] of value)
            fieldsOf({ name: name === '' ? key : `${name}.${key}`, value: item, source }, collected);
    }
    else if (Array.isArray(value)) {
        for (const item of value)
            fieldsOf({ name, value: item, source: 'array-item' }, collected);
    }
    return collected;
}


/***/ }),

/***/ 9129:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   lN: () => (/* binding */ piecesAround)
/* harmony export */ });
/* unused harmony exports withoutTexts, keepPieces, withTextsInOrder, sortAmongThemselves */
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3267);
/* harmony import */ var _joining_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1774);
/* harmony import */ var _locate_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(582);



function piecesAround(note, texts, separator) {
    return (0,_locate_js__WEBPACK_IMPORTED_MODULE_2__/* .locate */ .x)(note, { likely: new Set(texts.map(_locate_js__WEBPACK_IMPORTED_MODULE_2__/* .keyOf */ .T)), unlikely: new Set() }, separator).pieces;
}
function withoutTexts(note, texts, separator) {
    const unwanted = new Set(texts.map(keyOf));
    const pieces = texts.length > 0 ? piecesAround(note, texts, separator) : [];
    return keepPieces(note, pieces, ({ text }) => !unwanted.has(keyOf(text)));
}
function keepPieces(note, pieces, isKept) {
    const kept = pieces.filter(isKept);
    return kept.length === pieces.length ? note : joinPieces(kept);
}
function withTextsInOrder(note, texts, separator) {
    const ranks = new Map(texts.map((text, index) => [keyOf(text), index]));
    const pieces = texts.length > 1 ? piecesAround(note, texts, separator) : [];
    const old = pieces.map(({ text }) => text);
    const sorted = sortAmongThemselves(old, (text) => ranks.get(keyOf(text)));
    if (sorted.every((text, index) => text === old[index]))
        return note;
    return joinPieces(pieces.map(({ gap }, index) => ({ gap, text: sorted[index] ?? EMPTY })));
}
function sortAmongThemselves(items, rankOf) {
    const ranks = items.map(rankOf);
    const ranked = items
        .flatMap((item, index) => (ranks[index] === undefined ? [] : [{ item, rank: ranks[index] }]))
        .sort((a, b) => a.rank - b.rank);
    let next = 0;
    return items.map((item, index) => ranks[index] === undefined ? item : (ranked[next++]?.item ?? item));
}


/***/ }),

/***/ 3232:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ kindOf),
/* harmony export */   M$: () => (/* binding */ writesOwnText),
/* harmony export */   Nv: () => (/* binding */ kindInMessage),
/* harmony export */   hT: () => (/* binding */ withKind)
/* harmony export */ });
/* harmony import */ var _commit_format_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5282);

const KINDS = [
    'append',
    'replace',
    'edit',
    'remove',
    'prune',
    'undo',
    'track',
    'copy',
    'merge',
];
const WRITING_KINDS = ['append', 'replace', 'edit', 'track', 'unknown'];
const KIND_TRAILER = /^Notes-Kind: (\S+)$/gm;
const SUBJECT_WITH_COMMAND = /^Notes (?:added|removed|taken back) by '(.+)'$/;
const KIND_BY_COMMAND = new Map([
    ['git notes append', 'append'],
    ['git notes add', 'replace'],
    ['git notes edit', 'edit'],
    ['git notes remove', 'remove'],
    ['git notes prune', 'prune'],
    ['--undo', 'undo'],
    ['gnotes track', 'track'],
    ['gnotes import', 'track'],
    ['git notes copy', 'copy'],
    ['git commit --amend', 'copy'],
    ['git rebase', 'copy'],
]);
function kindOf({ parents, message }) {
    return parents.length > 1 ? 'merge' : kindInMessage(message);
}
function writesOwnText(kind) {
    return WRITING_KINDS.includes(kind);
}
function kindInMessage(message) {
    const named = [...message.matchAll(KIND_TRAILER)].at(-1)?.[1];
    if (named !== undefined)
        return KINDS.find((kind) => kind === named) ?? 'unknown';
    const command = SUBJECT_WITH_COMMAND.exec((0,_commit_format_js__WEBPACK_IMPORTED_MODULE_0__/* .subjectOf */ .et)({ message }))?.[1];
    return KIND_BY_COMMAND.get(command) ?? 'unknown';
}
function withKind(message, kind) {
    return kindInMessage(message) === kind ? message : `${message.trim()}\n\nNotes-Kind: ${kind}\n`;
}


/***/ }),

/***/ 9076:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   AP: () => (/* binding */ writesOf),
/* harmony export */   Fj: () => (/* binding */ splitBeforeLargeWrites),
/* harmony export */   Kc: () => (/* binding */ commitBatches),
/* harmony export */   xG: () => (/* binding */ readWrites)
/* harmony export */ });
/* unused harmony export commitsSince */
/* harmony import */ var _history_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6977);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7049);
/* harmony import */ var _tree_diff_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(957);
/* harmony import */ var _write_kind_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(3232);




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
        const generations = Math.min(lookahead(depth), MAX_WRITES_READ + 1);
        const level = new Map((await history.load(ids, generations)).map((commit) => [commit.id, commit]));
        for (const walk of open)
            stepDown(walk, level, since);
        open = open.filter(({ next, isCut }) => next.size > 0 && !isCut);
    }
    return new Map([...walks].map(([ref, { commits, isCut }]) => [ref, { commits: parentsFirst(commits), isCut }]));
}
function stepDown(walk, level, since) {
    const current = walk.next;
    walk.next = new Map();
    for (const [id, oldAbove] of current) {
        const commit = level.get(id);
        if (!commit)
            continue;
        const isRecent = commit.committer.time >= since;
        walk.isCut = isRecent && walk.commits.length === MAX_WRITES_READ;
        if (walk.isCut)
            return;
        if (isRecent)
            walk.commits.push(commit);
        else if (oldAbove === OLD_COMMITS_PASSED)
            continue;
        for (const parent of commit.parents.filter((parentId) => !walk.seen.has(parentId))) {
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


/***/ }),

/***/ 9276:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ mapFetchingTogether),
/* harmony export */   c: () => (/* binding */ foldFetchingTogether)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4758);

async function mapFetchingTogether({ misses }, items, work) {
    const results = [];
    for (let pending = [...items.entries()]; pending.length > 0;) {
        const stopped = [];
        for (const [index, item] of pending) {
            const done = misses && pending.length > 1
                ? await misses.attempt(() => work(item))
                : { result: await work(item) };
            if (done)
                results[index] = done.result;
            else
                stopped.push([index, item]);
        }
        await misses?.fetch();
        pending = stopped;
    }
    return results;
}
async function foldFetchingTogether(objects, items, start, step) {
    const { misses } = objects;
    let state = start;
    for (const [index, item] of items.entries()) {
        const later = items.slice(index + 1);
        let done;
        for (let laterStepsLackObjects = later.length > 0; misses && laterStepsLackObjects;) {
            done = await misses.attempt(() => step(state, item, false));
            if (done)
                break;
            laterStepsLackObjects = await rehearse(objects, later, state, step);
            await misses.fetch();
        }
        state = done ? done.result : await step(state, item, false);
    }
    return state;
}
async function rehearse({ misses }, items, start, step) {
    let state = start;
    let hasLacked = false;
    for (const item of items) {
        try {
            const done = await misses?.attempt(() => step(state, item, true));
            if (done)
                state = done.result;
            else
                hasLacked = true;
        }
        catch (error) {
            if (!(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .hasCode */ .up)(error, 'bad-json', 'too-large'))
                throw error;
        }
    }
    return hasLacked;
}


/***/ }),

/***/ 4364:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   L5: () => (/* binding */ parseFields),
/* harmony export */   T4: () => (/* binding */ trailerKey),
/* harmony export */   fY: () => (/* binding */ isJsonData),
/* harmony export */   iA: () => (/* binding */ trailersOf),
/* harmony export */   lv: () => (/* binding */ fieldsToJson),
/* harmony export */   mb: () => (/* binding */ formatTrailers),
/* harmony export */   yX: () => (/* binding */ jsonFields)
/* harmony export */ });
/* unused harmony export flatFields */
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4758);
/* harmony import */ var _documents_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6271);
/* harmony import */ var _json_format_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5163);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(7049);




const TRAILER_KEY = /^[A-Za-z0-9][A-Za-z0-9-]*$/;
function isJsonData(text) {
    return /^\s*[{[]/.test(text);
}
function parseFields(text, what) {
    if (isJsonData(text)) {
        const value = (0,_json_format_js__WEBPACK_IMPORTED_MODULE_2__/* .parseJson */ .qF)(Buffer.from(text), what);
        if (value instanceof Map)
            return [...value];
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .NotesError */ .uG('bad-input', `${what} is a JSON array. Give an object: {"key": [...]}.`);
    }
    return text.split(/\r\n|\r|\n/).flatMap((line, index) => {
        if (line.trim() === '')
            return [];
        const split = line.search(/[:=]/);
        const key = line.slice(0, Math.max(split, 0)).trim();
        const isBareUrl = line.startsWith('://', split);
        if (key !== '' && !isBareUrl)
            return [[key, line.slice(split + 1).trim()]];
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .NotesError */ .uG('bad-input', `${what} has no pair on line ${index + 1}: ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(line)}. Write "key: value" or "key=value".`);
    });
}
function fieldsToJson(fields) {
    return new Map(fields);
}
function trailerKey(name) {
    return name.replace(/[\s_.]+/g, '-');
}
function formatTrailers(fields) {
    const lines = fields.map(([key, value]) => {
        const token = trailerKey(key);
        if (!TRAILER_KEY.test(token)) {
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .NotesError */ .uG('bad-input', `${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(key)} cannot be the key of a trailer: git reads only ASCII letters, digits ` +
                'and "-" there. Rename it, or use the "json" strategy.');
        }
        const text = typeof value === 'string' ? value : (0,_json_format_js__WEBPACK_IMPORTED_MODULE_2__/* .compactJson */ .Ar)(value);
        const parts = text.split(/[\r\n\0\v\f\u0085\u2028\u2029]/).map((part) => part.trim());
        return `${token}: ${parts.filter((part) => part !== '').join('\n ')}`.trimEnd();
    });
    return Buffer.from(lines.map((line) => `${line}\n`).join(''));
}
function trailersOf(text) {
    const rows = [];
    for (const line of text.split('\n')) {
        const last = rows.at(-1);
        const [, key, value = ''] = /^([A-Za-z0-9][A-Za-z0-9-]*):(?: (.*))?$/.exec(line) ?? [];
        if (key !== undefined)
            rows.push([key, value]);
        else if (last && line.startsWith(' '))
            last[1] += line;
        else if (line !== '')
            return undefined;
    }
    return rows.length > 0 ? rows : undefined;
}
function flatFields(note) {
    if (!note.trimStart().startsWith('{'))
        return trailersOf(note);
    const object = structureOf(Buffer.from(note));
    return object instanceof Map && object.size > 0 ? jsonFields(object) : undefined;
}
function jsonFields(object) {
    return [...object].flatMap(([name, value]) => flatten(name, value));
}
function flatten(name, value) {
    if (!(value instanceof Map) || value.size === 0 || name.length > _limits_js__WEBPACK_IMPORTED_MODULE_3__/* .MAX_PARENT_NAME_LENGTH */ .Ns)
        return [[name, typeof value === 'string' ? value : (0,_json_format_js__WEBPACK_IMPORTED_MODULE_2__/* .compactJson */ .Ar)(value)]];
    const [number, unit] = [value.get('value'), value.get('unit')];
    const count = value.get('covered');
    const hasCount = unit === '%' && typeof count === 'string' && /^\d+\/\d+$/.test(count);
    if (value.size === (hasCount ? 3 : 2) && number instanceof _json_format_js__WEBPACK_IMPORTED_MODULE_2__/* .JsonNumber */ .WP && typeof unit === 'string')
        return [[name, `${number.digits} ${unit}`]];
    return [...value].flatMap(([key, item]) => flatten(`${name}.${key}`, item));
}


/***/ }),

/***/ 6977:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   BZ: () => (/* binding */ History),
/* harmony export */   G9: () => (/* binding */ FIRST_LOOKAHEAD),
/* harmony export */   IT: () => (/* binding */ parentsFirst)
/* harmony export */ });
/* unused harmony export lookahead */
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4758);
/* harmony import */ var _commit_format_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(5282);


const FIRST_LOOKAHEAD = 128;
const LOOKAHEAD_GROWTH = 16;
const STEP_GROWTH = 8;
const LEFT = 1;
const RIGHT = 2;
const SHARED = LEFT | RIGHT;
class History {
    objects;
    commits = new Map();
    constructor(objects) {
        this.objects = objects;
    }
    async load(ids, generations = 1) {
        const unread = [...new Set(ids)].filter((id) => !this.commits.has(id));
        if (unread.length > 0) {
            const contents = await this.objects.read(unread, { type: 'commit', generations });
            unread.forEach((id, index) => {
                const content = contents[index];
                if (content)
                    this.commits.set(id, (0,_commit_format_js__WEBPACK_IMPORTED_MODULE_1__/* .parseCommit */ .L5)(id, content));
            });
        }
        return ids.flatMap((id) => this.commits.get(id) ?? []);
    }
    async get(id, generations = 1) {
        const [commit] = await this.load([id], generations);
        if (commit)
            return commit;
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .NotesError */ .uG('unknown-object', `${id} is not a commit of this repository.`);
    }
    boundary() {
        return [...this.commits.values()].filter(({ parents }) => parents.some((parent) => !this.commits.has(parent)));
    }
    async firstParents(id, count) {
        const line = [await this.get(id, count + 1)];
        while (line.length <= count) {
            const firstParent = line.at(-1)?.parents.slice(0, 1) ?? [];
            const [parent] = await this.load(firstParent, count + 1 - line.length);
            if (!parent)
                break;
            line.push(parent);
        }
        return line;
    }
    async *firstParentSteps(id, count, firstStep) {
        let next = id;
        for (let left = count, step = firstStep; next !== undefined && left > 0; step *= STEP_GROWTH) {
            const size = Math.min(step, left);
            if ((await this.load([next], size)).length === 0)
                return;
            const line = await this.firstParents(next, size - 1);
            yield line;
            left -= line.length;
            next = line.length < size ? undefined : line.at(-1)?.parents[0];
        }
    }
    async range(base, tip, most = Infinity) {
        const { leftOnly } = await this.divergence(tip, base, base === undefined ? most : Infinity);
        return leftOnly.slice(0, most);
    }
    async addedSince(base, tip) {
        const line = [];
        for (let id = tip; id !== undefined && id !== base;) {
            const commit = await this.get(id, lookahead(line.length));
            if (commit.parents.length > 1)
                return this.range(base, tip);
            line.push(commit);
            id = commit.parents[0];
        }
        return line;
    }
    async *newestFirst(tips) {
        const seen = new Set();
        const queue = [];
        let reached = tips;
        for (;;) {
            const unseen = [...new Set(reached)].filter((id) => !seen.has(id));
            for (const commit of await this.load(unseen, lookahead(seen.size)))
                insertByDate(queue, commit);
            for (const id of unseen)
                seen.add(id);
            const newest = queue.shift();
            if (!newest)
                return;
            yield newest;
            reached = newest.parents;
        }
    }
    async mergeBase(left, right) {
        return (await this.divergenceUnlessContained(left, right)).bases[0];
    }
    async contains(tip, commit) {
        return tip !== undefined && (await this.mergeBase(tip, commit)) === commit;
    }
    divergence(left, right, most = Infinity) {
        return this.walkDown(left, right, (visited) => visited >= most);
    }
    divergenceUnlessContained(left, right) {
        return this.walkDown(left, right, (_, sides) => [left, right].some((tip) => sides.get(tip) === SHARED));
    }
    async walkDown(left, right, isFarEnough) {
        const sides = new Map();
        const queue = [];
        const visited = new Set();
        const reach = async (ids, side) => {
            const reached = await this.load(ids, lookahead(visited.size));
            for (const commit of reached) {
                const before = sides.get(commit.id) ?? 0;
                if ((before | side) === before)
                    continue;
                sides.set(commit.id, before | side);
                if (visited.has(commit))
                    reached.push(...(await this.load(commit.parents)));
                if (before === 0)
                    insertByDate(queue, commit);
            }
        };
        const rights = right === undefined ? [] : [right];
        await this.load([left, ...rights], FIRST_LOOKAHEAD);
        await reach([left], LEFT);
        await reach(rights, RIGHT);
        while (!isFarEnough(visited.size, sides) && queue.some(({ id }) => sides.get(id) !== SHARED)) {
            const commit = queue.shift();
            visited.add(commit);
            await reach(commit.parents, sides.get(commit.id) ?? 0);
        }
        const shared = [...visited, ...queue].filter(({ id }) => sides.get(id) === SHARED);
        const below = new Set(shared.flatMap(({ parents }) => parents));
        const tips = shared.filter(({ id }) => id === left || id === right);
        const bases = tips.length > 0 ? tips : shared.filter(({ id }) => !below.has(id));
        return {
            leftOnly: [...visited].filter(({ id }) => sides.get(id) === LEFT),
            rightOnly: [...visited].filter(({ id }) => sides.get(id) === RIGHT),
            bases: bases.map(({ id }) => id),
        };
    }
}
function parentsFirst(commits) {
    const waiting = new Map(commits.map((commit) => [commit.id, commit]));
    const ordered = [];
    const stack = [...commits];
    for (let commit = stack.at(-1); commit; commit = stack.at(-1)) {
        const parents = commit.parents.flatMap((parent) => waiting.get(parent) ?? []);
        if (parents.length > 0) {
            stack.push(...parents);
            continue;
        }
        stack.pop();
        if (waiting.delete(commit.id))
            ordered.push(commit);
    }
    return ordered;
}
function insertByDate(newestFirst, commit) {
    const older = newestFirst.findIndex((other) => other.committer.time < commit.committer.time);
    newestFirst.splice(older < 0 ? newestFirst.length : older, 0, commit);
}
function lookahead(walked) {
    return Math.max(FIRST_LOOKAHEAD, walked * LOOKAHEAD_GROWTH);
}


/***/ }),

/***/ 5163:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Ar: () => (/* binding */ compactJson),
/* harmony export */   IB: () => (/* binding */ formatJson),
/* harmony export */   WP: () => (/* binding */ JsonNumber),
/* harmony export */   qF: () => (/* binding */ parseJson)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4758);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7049);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3267);



class JsonNumber {
    digits;
    constructor(digits) {
        this.digits = digits;
    }
}
const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const SPACE = /[ \t\r\n]*/y;
const QUOTE_OR_ESCAPE = /["\\\n]/g;
const WORDS = [
    ['true', true],
    ['false', false],
    ['null', null],
];
function parseJson(content, what) {
    const text = (0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .textOf */ .b6)(content);
    if (text === undefined) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .NotesError */ .uG('bad-json', `${what} is not JSON: it is not UTF-8 text.`);
    }
    return new Parser(text.replace(/^\uFEFF/, ''), what).document();
}
function formatJson(value) {
    const pieces = print(value, INDENTED, 0, []);
    pieces.push('\n');
    const size = pieces.reduce((sum, piece) => sum + Buffer.byteLength(piece), 0);
    (0,_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .checkNoteSize */ .i7)(size, 'The JSON, once indented,');
    return Buffer.from(pieces.join(''));
}
function compactJson(value) {
    return print(value, COMPACT, 0, []).join('');
}
const COMPACT = { colon: ':', lineBreak: () => '' };
const INDENTED = { colon: ': ', lineBreak: (depth) => `\n${'  '.repeat(depth)}` };
function print(value, layout, depth, pieces) {
    if (!(value instanceof Map) && !Array.isArray(value)) {
        pieces.push(value instanceof JsonNumber ? value.digits : JSON.stringify(value));
        return pieces;
    }
    if (depth >= _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_JSON_DEPTH */ .KX)
        throw tooDeep('The note');
    const isArray = Array.isArray(value);
    const items = isArray ? value.entries() : [...value].sort(([a], [b]) => (a < b ? -1 : 1));
    const beforeFirst = layout.lineBreak(depth + 1);
    const beforeOthers = `,${beforeFirst}`;
    let isEmpty = true;
    pieces.push(isArray ? '[' : '{');
    for (const [key, item] of items) {
        pieces.push(isEmpty ? beforeFirst : beforeOthers);
        if (!isArray)
            pieces.push(JSON.stringify(key) + layout.colon);
        print(item, layout, depth + 1, pieces);
        isEmpty = false;
    }
    pieces.push((isEmpty ? '' : layout.lineBreak(depth)) + (isArray ? ']' : '}'));
    return pieces;
}
function tooDeep(what) {
    return new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .NotesError */ .uG('bad-json', `${what} is nested more than ${_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_JSON_DEPTH */ .KX} levels deep. Flatten it.`);
}
class Parser {
    text;
    what;
    at = 0;
    constructor(text, what) {
        this.text = text;
        this.what = what;
    }
    document() {
        const value = this.value(0);
        this.match(SPACE);
        if (this.at < this.text.length)
            this.fail('the end of the text');
        return value;
    }
    value(depth) {
        if (this.take('{')) {
            const object = new Map();
            this.items('}', depth, () => {
                const key = this.take('"') ? this.string() : this.fail('a key in double quotes');
                if (!this.take(':'))
                    this.fail('":"');
                object.set(key, this.value(depth + 1));
            });
            return object;
        }
        if (this.take('[')) {
            const array = [];
            this.items(']', depth, () => array.push(this.value(depth + 1)));
            return array;
        }
        if (this.take('"'))
            return this.string();
        for (const [word, value] of WORDS)
            if (this.take(word))
                return value;
        return new JsonNumber(this.match(NUMBER) ?? this.fail('a value'));
    }
    items(close, depth, readItem) {
        if (depth >= _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_JSON_DEPTH */ .KX)
            throw tooDeep(this.what);
        if (this.take(close))
            return;
        do
            readItem();
        while (this.take(','));
        if (!this.take(close))
            this.fail(`"," or "${close}"`);
    }
    string() {
        const start = this.at - 1;
        QUOTE_OR_ESCAPE.lastIndex = this.at;
        while (QUOTE_OR_ESCAPE.exec(this.text)?.[0] === '\\')
            QUOTE_OR_ESCAPE.lastIndex++;
        const end = QUOTE_OR_ESCAPE.lastIndex;
        try {
            const value = JSON.parse(this.text.slice(start, end));
            this.at = end;
            return value;
        }
        catch {
            this.at = start;
            return this.fail('a string that ends on its line, with valid escapes');
        }
    }
    take(token) {
        this.match(SPACE);
        if (!this.text.startsWith(token, this.at))
            return false;
        this.at += token.length;
        return true;
    }
    match(pattern) {
        pattern.lastIndex = this.at;
        const found = pattern.exec(this.text)?.[0];
        this.at += found?.length ?? 0;
        return found;
    }
    fail(expected) {
        const line = this.text.slice(0, this.at).split('\n').length;
        const [excerpt = ''] = this.text.slice(this.at, this.at + 40).split(/[\r\n]/, 1);
        const found = excerpt === '' ? 'nothing' : (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(excerpt);
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .NotesError */ .uG('bad-json', `${this.what} is not JSON: line ${line} has ${found} where ${expected} belongs.`);
    }
}


/***/ }),

/***/ 4782:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   TL: () => (/* binding */ isSameJson),
/* harmony export */   bB: () => (/* binding */ overlayJson),
/* harmony export */   l_: () => (/* binding */ mergeJson),
/* harmony export */   p9: () => (/* binding */ CONFLICT)
/* harmony export */ });
/* harmony import */ var _json_format_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5163);

const CONFLICT = Symbol('conflict');
function overlayJson(old, added) {
    if (!(old instanceof Map) || !(added instanceof Map))
        return added;
    const merged = new Map(old);
    for (const [key, value] of added)
        merged.set(key, overlayJson(old.get(key), value));
    return merged;
}
function mergeJson(base, ours, theirs) {
    if (ours instanceof Map && theirs instanceof Map) {
        const merged = new Map();
        for (const key of new Set([...ours.keys(), ...theirs.keys()])) {
            const baseValue = base instanceof Map ? base.get(key) : undefined;
            const value = mergeJson(baseValue, ours.get(key), theirs.get(key));
            if (value === CONFLICT)
                return CONFLICT;
            if (value !== undefined)
                merged.set(key, value);
        }
        return merged;
    }
    if (isSameJson(ours, theirs) || isSameJson(base, theirs))
        return ours;
    return isSameJson(base, ours) ? theirs : CONFLICT;
}
function isSameJson(a, b) {
    return a === undefined || b === undefined ? a === b : (0,_json_format_js__WEBPACK_IMPORTED_MODULE_0__/* .compactJson */ .Ar)(a) === (0,_json_format_js__WEBPACK_IMPORTED_MODULE_0__/* .compactJson */ .Ar)(b);
}


/***/ }),

/***/ 5497:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ indentedSize),
/* harmony export */   g: () => (/* binding */ mayBeOneStructure)
/* harmony export */ });
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7049);

const [QUOTE, BACKSLASH, COMMA, COLON, SPACE] = Buffer.from('"\\,: ');
const [OPEN_OBJECT, CLOSE_OBJECT, OPEN_ARRAY, CLOSE_ARRAY] = Buffer.from('{}[]');
const INDENT = 2;
function indentedSize(json) {
    let size = '\n'.length;
    let depth = 0;
    let isJustOpened = false;
    for (let at = 0; at < json.length; at++) {
        const byte = json[at];
        if (byte <= SPACE)
            continue;
        const closes = byte === CLOSE_OBJECT || byte === CLOSE_ARRAY;
        if (closes)
            depth--;
        const startsLine = closes !== isJustOpened;
        if (startsLine || byte === COMMA)
            size += '\n'.length + INDENT * depth;
        isJustOpened = byte === OPEN_OBJECT || byte === OPEN_ARRAY;
        if (isJustOpened)
            depth++;
        if (depth > _limits_js__WEBPACK_IMPORTED_MODULE_0__/* .MAX_JSON_DEPTH */ .KX)
            break;
        const last = byte === QUOTE ? closingQuote(json, at) : at;
        size += byte === COLON ? ': '.length : last - at + 1;
        at = last;
    }
    return size;
}
function mayBeOneStructure(text) {
    const start = text.findIndex(isVisibleAscii);
    if (text[start] !== OPEN_OBJECT && text[start] !== OPEN_ARRAY)
        return false;
    let depth = 0;
    for (let at = start; at < text.length; at++) {
        const byte = text[at];
        if (byte === QUOTE)
            at = closingQuote(text, at);
        else if (byte === OPEN_OBJECT || byte === OPEN_ARRAY)
            depth++;
        else if (byte === CLOSE_OBJECT || byte === CLOSE_ARRAY)
            depth--;
        if (depth === 0)
            return !text.subarray(at + 1).some(isVisibleAscii);
    }
    return false;
}
function isVisibleAscii(byte) {
    return byte > 0x20 && byte < 0x7f;
}
function closingQuote(json, opening) {
    let at = opening + 1;
    while (at < json.length && json[at] !== QUOTE)
        at += json[at] === BACKSLASH ? 2 : 1;
    return at;
}


/***/ }),

/***/ 7049:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $Q: () => (/* binding */ checkObjectCount),
/* harmony export */   Gb: () => (/* binding */ fitsInNote),
/* harmony export */   KX: () => (/* binding */ MAX_JSON_DEPTH),
/* harmony export */   Ns: () => (/* binding */ MAX_PARENT_NAME_LENGTH),
/* harmony export */   VV: () => (/* binding */ MAX_WRITES_READ),
/* harmony export */   _X: () => (/* binding */ DEFAULT_WALK),
/* harmony export */   bA: () => (/* binding */ DEFAULT_REPORT_WALK),
/* harmony export */   hy: () => (/* binding */ fitsOnceJoined),
/* harmony export */   i7: () => (/* binding */ checkNoteSize),
/* harmony export */   uv: () => (/* binding */ MAX_NOTE_BYTES),
/* harmony export */   w2: () => (/* binding */ MAX_OBJECTS)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4758);

const MAX_NOTE_BYTES = 50 * 1024 * 1024;
const MAX_OBJECTS = 100_000;
const MAX_JSON_DEPTH = 200;
const MAX_PARENT_NAME_LENGTH = 1000;
const MAX_WRITES_READ = 10_000;
const DEFAULT_WALK = 100;
const DEFAULT_REPORT_WALK = 1000;
function checkNoteSize(bytes, what) {
    if (bytes > MAX_NOTE_BYTES)
        throw tooLargeForNote(`${what} is ${bytes} bytes`);
}
function fitsInNote(source, bytesBefore) {
    return (bytes) => {
        if (bytesBefore + bytes > MAX_NOTE_BYTES)
            throw tooLargeForNote(`With ${source}, the text is more than ${MAX_NOTE_BYTES} bytes`);
    };
}
function fitsOnceJoined(what) {
    return (bytes) => {
        if (bytes > MAX_NOTE_BYTES)
            throw tooLargeForNote(`${what} is ${bytes} bytes or more`);
    };
}
function tooLargeForNote(finding) {
    return new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .NotesError */ .uG('too-large', `${finding}, and a note may hold 50 MiB. Store the data elsewhere and put its address in the note.`);
}
function checkObjectCount(count) {
    if (count <= MAX_OBJECTS)
        return;
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .NotesError */ .uG('too-large', `${count} objects were named, and one run may take 100,000. Split them over several runs.`);
}


/***/ }),

/***/ 5273:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ mergesAsText),
/* harmony export */   Q: () => (/* binding */ mergeNotes)
/* harmony export */ });
/* harmony import */ var _combine_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7272);
/* harmony import */ var _distinct_lines_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(5747);
/* harmony import */ var _documents_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6271);
/* harmony import */ var _json_merge_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(4782);
/* harmony import */ var _strategies_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(888);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(3267);






function mergeNotes({ base, ours, theirs }, { object, strategy, separator, theirsFirst }, checkSize) {
    if (strategy === 'manual')
        return _json_merge_js__WEBPACK_IMPORTED_MODULE_3__/* .CONFLICT */ .p9;
    if (strategy === 'ours')
        return ours;
    if (strategy === 'theirs')
        return theirs;
    if (strategy === 'json') {
        const merged = (0,_json_merge_js__WEBPACK_IMPORTED_MODULE_3__/* .mergeJson */ .l_)(jsonOrNothing(base), (0,_strategies_js__WEBPACK_IMPORTED_MODULE_4__/* .storedJson */ .sb)(ours, `The target's note on ${object}`), (0,_strategies_js__WEBPACK_IMPORTED_MODULE_4__/* .storedJson */ .sb)(theirs, `The source's note on ${object}`));
        return merged === _json_merge_js__WEBPACK_IMPORTED_MODULE_3__/* .CONFLICT */ .p9 || merged === undefined ? merged : (0,_documents_js__WEBPACK_IMPORTED_MODULE_2__/* .formatLike */ .vr)([ours, theirs], merged);
    }
    if (ours === undefined)
        return theirs;
    if (strategy === 'cat_sort_uniq') {
        if (checkSize)
            (0,_distinct_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .checkDistinctLines */ .c)(ours, theirs ?? _text_js__WEBPACK_IMPORTED_MODULE_5__/* .EMPTY */ .wg, checkSize);
        return (0,_text_js__WEBPACK_IMPORTED_MODULE_5__/* .sortedUniqueLines */ .Y6)(ours, theirs ?? _text_js__WEBPACK_IMPORTED_MODULE_5__/* .EMPTY */ .wg);
    }
    if (theirs === undefined)
        return ours;
    if (strategy === 'union')
        return (0,_text_js__WEBPACK_IMPORTED_MODULE_5__/* .concatenate */ .u1)(ours, theirs, checkSize);
    const [first, second] = theirsFirst ? [theirs, ours] : [ours, theirs];
    const sides = { base: base ?? _text_js__WEBPACK_IMPORTED_MODULE_5__/* .EMPTY */ .wg, first, second };
    if (mergesByKey(sides))
        return (0,_documents_js__WEBPACK_IMPORTED_MODULE_2__/* .mergeDocuments */ .JP)({ base, ours, theirs });
    if (!isBinary(sides))
        return (0,_combine_js__WEBPACK_IMPORTED_MODULE_0__/* .combineTexts */ .GR)(sides, separator, checkSize);
    if (first.includes(second))
        return first;
    return second.includes(first) ? second : (0,_text_js__WEBPACK_IMPORTED_MODULE_5__/* .concatenate */ .u1)(first, second, checkSize);
}
function mergesAsText(sides) {
    return !mergesByKey(sides) && !isBinary(sides);
}
function mergesByKey({ base, first, second }) {
    if ([first, second].some((side) => side && (0,_documents_js__WEBPACK_IMPORTED_MODULE_2__/* .isDocument */ .wz)(side)))
        return true;
    return (0,_documents_js__WEBPACK_IMPORTED_MODULE_2__/* .isOneLineJson */ .vs)(first) && (0,_documents_js__WEBPACK_IMPORTED_MODULE_2__/* .isOneLineJson */ .vs)(second) && (0,_documents_js__WEBPACK_IMPORTED_MODULE_2__/* .structureOf */ .pH)(base) !== undefined;
}
function isBinary({ first, second }) {
    return [first, second].some((side) => side?.includes(0));
}
function jsonOrNothing(note) {
    try {
        return (0,_strategies_js__WEBPACK_IMPORTED_MODULE_4__/* .storedJson */ .sb)(note, 'The base');
    }
    catch {
        return undefined;
    }
}


/***/ }),

/***/ 5557:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   BB: () => (/* binding */ changedOnBothSides),
/* harmony export */   Md: () => (/* binding */ mergeTrees),
/* harmony export */   iv: () => (/* binding */ difference)
/* harmony export */ });
/* harmony import */ var _json_merge_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4782);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7049);
/* harmony import */ var _merge_notes_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5273);
/* harmony import */ var _notes_tree_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(8940);
/* harmony import */ var _objects_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(117);





function changedOnBothSides({ base, ours, theirs }) {
    return ours !== base && ours !== theirs;
}
async function mergeTrees(objects, roots, rule, settle) {
    const { strategy } = rule;
    const ours = new _notes_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .NotesTree */ .C(objects, roots.ours);
    const incoming = await findIncoming(objects, roots, ours);
    const contested = incoming.filter(changedOnBothSides);
    const picksSide = strategy === 'ours' || strategy === 'theirs';
    const blobs = picksSide ? [] : contested.flatMap((note) => [note.base, note.ours, note.theirs]);
    const textOf = await (0,_objects_js__WEBPACK_IMPORTED_MODULE_4__/* .readNotes */ .WT)(objects, blobs);
    const sizeCheck = (object) => (0,_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .fitsOnceJoined */ .hy)(`The merged note for ${object}`);
    const store = (object, note) => {
        if (note)
            sizeCheck(object)(note.length);
        ours.set(object, note && objects.write('blob', note));
    };
    const settled = (await settle?.(contested.map(({ object }) => object))) ?? new Map();
    await ours.open(settled.keys());
    for (const [object, note] of settled)
        store(object, note);
    const conflicts = [];
    for (const note of incoming.filter(({ object }) => !settled.has(object))) {
        const { object } = note;
        if (!changedOnBothSides(note)) {
            ours.set(object, note.theirs);
        }
        else if (picksSide) {
            ours.set(object, note[strategy]);
        }
        else {
            const texts = {
                base: textOf(note.base),
                ours: textOf(note.ours),
                theirs: textOf(note.theirs),
            };
            const merged = (0,_merge_notes_js__WEBPACK_IMPORTED_MODULE_2__/* .mergeNotes */ .Q)(texts, { object, ...rule }, sizeCheck(object));
            if (merged === _json_merge_js__WEBPACK_IMPORTED_MODULE_0__/* .CONFLICT */ .p9)
                conflicts.push({ object, ...texts });
            store(object, merged === _json_merge_js__WEBPACK_IMPORTED_MODULE_0__/* .CONFLICT */ .p9 ? undefined : merged);
        }
    }
    return { tree: await ours.write(), incoming, conflicts };
}
async function difference(objects, before, after) {
    const changed = await changedNotes(objects, before, after);
    const removed = changed.filter(({ theirs }) => theirs === undefined).length;
    return { written: changed.length - removed, removed };
}
function changedNotes(objects, before, after) {
    return findIncoming(objects, { base: before, ours: undefined, theirs: after }, new _notes_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .NotesTree */ .C(objects, undefined));
}
async function findIncoming(objects, roots, ours) {
    const base = new _notes_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .NotesTree */ .C(objects, roots.base);
    const theirs = new _notes_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .NotesTree */ .C(objects, roots.theirs);
    const trees = [base, ours, theirs];
    await _notes_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .NotesTree */ .C.openTogether(trees, (prefix, tree) => {
        const id = theirs.unopenedId(prefix);
        const isShared = id !== undefined && [base, ours].some((other) => other.unopenedId(prefix) === id);
        const isOnlyOurs = tree === ours && id === undefined && base.unopenedId(prefix) === undefined;
        return !isShared && !isOnlyOurs;
    });
    const candidates = [...new Set([...base.annotated(), ...theirs.annotated()])]
        .filter((object) => base.get(object) !== theirs.get(object))
        .sort();
    await _notes_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .NotesTree */ .C.openPaths(trees, candidates);
    return candidates
        .map((object) => ({
        object,
        base: base.get(object),
        ours: ours.get(object),
        theirs: theirs.get(object),
    }))
        .filter((note) => note.base !== note.theirs);
}


/***/ }),

/***/ 8940:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  C: () => (/* binding */ NotesTree)
});

// EXTERNAL MODULE: ./src/base/group-by.ts
var group_by = __nccwpck_require__(9338);
// EXTERNAL MODULE: ./src/notes/tree-format.ts
var tree_format = __nccwpck_require__(1313);
;// CONCATENATED MODULE: ./src/notes/fanout.ts


function layOut(notes, unopened) {
    const layout = { split: new Set(), reused: new Set() };
    const isUnopened = new Set(unopened);
    const visit = (prefix, keys) => {
        if (isUnopened.has(prefix)) {
            layout.reused.add(prefix);
            return;
        }
        if (keys.length < 16)
            return;
        const byDigit = [...(0,group_by/* groupBy */.$)(keys, (key) => key.slice(0, prefix.length + 1)).values()];
        const isCrowded = (group) => group.length >= 2 || group.some((key) => isUnopened.has(key));
        if (byDigit.length < 16 || !byDigit.every(isCrowded))
            return;
        layout.split.add(prefix);
        for (const [child, group] of (0,group_by/* groupBy */.$)(keys, (key) => key.slice(0, prefix.length + 2)))
            visit(child, group);
    };
    visit('', [...notes, ...unopened]);
    return layout;
}
class Folder {
    items = new Map();
    folders = new Map();
    folder(name) {
        const folder = this.folders.get(name) ?? new Folder();
        this.folders.set(name, folder);
        return folder;
    }
    add(item) {
        this.items.set(item.name, item);
    }
    write(objects) {
        for (const [name, folder] of this.folders) {
            this.add({ mode: tree_format/* DIRECTORY_MODE */.sg, name, id: folder.write(objects) });
        }
        return objects.write('tree', (0,tree_format/* formatTree */.qV)([...this.items.values()]));
    }
}
function writeLayout(objects, { split }, contents) {
    const root = new Folder();
    for (const { directory, ...item } of contents.nonNotes) {
        const names = directory.split('/').slice(0, -1);
        const mode = (0,tree_format/* isDirectory */.wd)(item) ? tree_format/* DIRECTORY_MODE */.sg : item.mode;
        names.reduce((folder, name) => folder.folder(name), root).add({ ...item, mode });
    }
    const place = (key, mode, id) => {
        let folder = root;
        let depth = 0;
        const nextName = () => key.slice(depth, depth + 2);
        const mayDescend = () => key.length - depth > 2 && !folder.items.has(nextName());
        while (mayDescend() && (split.has(key.slice(0, depth)) || folder.items.has(key.slice(depth)))) {
            folder = folder.folder(nextName());
            depth += 2;
        }
        folder.add({ mode, name: key.slice(depth), id });
    };
    for (const [object, blob] of contents.notes)
        place(object, tree_format/* FILE_MODE */.rE, blob);
    for (const [prefix, id] of contents.directories)
        place(prefix, tree_format/* DIRECTORY_MODE */.sg, id);
    return root.write(objects);
}

// EXTERNAL MODULE: ./src/notes/objects.ts
var objects = __nccwpck_require__(117);
// EXTERNAL MODULE: ./src/notes/text.ts + 1 modules
var notes_text = __nccwpck_require__(3267);
// EXTERNAL MODULE: ./src/notes/tree-diff.ts
var tree_diff = __nccwpck_require__(957);
;// CONCATENATED MODULE: ./src/notes/notes-tree.ts





const HEX = /^[0-9a-f]+$/i;
const FULL_DIRECTORY = 256;
class NotesTree {
    objects;
    notes = new Map();
    unopened = new Map();
    nonNotes = [];
    duplicates = [];
    shadowed = new Set();
    constructor(objects, root) {
        this.objects = objects;
        if (root !== undefined)
            this.unopened.set('', { id: root, path: '', isSmall: false });
    }
    static async openTogether(trees, wanted, ahead) {
        const [first] = trees;
        if (!first)
            return;
        for (;;) {
            const batch = trees.flatMap((tree) => [...tree.unopened]
                .filter(([prefix]) => tree.shadowed.has(prefix) || wanted(prefix, tree))
                .map(([prefix, directory]) => ({ tree, prefix, directory })));
            if (batch.length === 0)
                break;
            const allSmall = batch.every(({ directory }) => directory.isSmall);
            const contentOf = await (0,objects/* readAll */.yw)(first.objects, batch.map(({ directory }) => directory.id), { type: 'tree', ahead: ahead ?? (allSmall ? 'subtrees-and-notes' : undefined) });
            for (const { tree, prefix, directory } of batch) {
                tree.addDirectory(prefix, directory, contentOf(directory.id));
            }
        }
        for (const tree of trees)
            await tree.joinDuplicates();
    }
    static async openPaths(trees, objects) {
        await NotesTree.openTogether(trees, (0,tree_diff/* prefixTest */.P3)([...objects]));
    }
    open(objects) {
        return NotesTree.openPaths([this], objects);
    }
    openAll(ahead = 'subtrees') {
        return NotesTree.openTogether([this], () => true, ahead);
    }
    unopenedId(prefix) {
        return this.unopened.get(prefix)?.id;
    }
    get(object) {
        return this.notes.get(object);
    }
    set(object, blob) {
        if (blob === undefined)
            this.notes.delete(object);
        else
            this.notes.set(object, blob);
    }
    annotated() {
        return [...this.notes.keys()].sort();
    }
    async write() {
        await NotesTree.openTogether([this], (prefix) => prefix === '');
        const layout = layOut([...this.notes.keys()], [...this.unopened.keys()]);
        await NotesTree.openTogether([this], (prefix) => !layout.reused.has(prefix));
        return writeLayout(this.objects, layout, {
            notes: this.notes,
            directories: new Map([...this.unopened].map(([prefix, { id }]) => [prefix, id])),
            nonNotes: this.nonNotes,
        });
    }
    addDirectory(prefix, { path }, content) {
        this.unopened.delete(prefix);
        const { format } = this.objects;
        const nameLength = (0,objects/* idLength */.aM)(format) - prefix.length;
        const items = (0,tree_format/* parseTree */.cZ)(content, format);
        const isSmall = items.length < FULL_DIRECTORY;
        const annotatedHere = [];
        let hasSubdirectories = false;
        for (const item of items) {
            const key = prefix + item.name.toLowerCase();
            const isHex = HEX.test(item.name);
            if (isHex && item.name.length === nameLength && (0,tree_format/* isRegularFile */.Ze)(item)) {
                this.addNote(key, item.id);
                annotatedHere.push(key);
            }
            else if (isHex &&
                item.name.length === 2 &&
                nameLength > 2 &&
                (0,tree_format/* isDirectory */.wd)(item) &&
                !this.unopened.has(key)) {
                this.unopened.set(key, { id: item.id, path: `${path}${item.name}/`, isSmall });
                hasSubdirectories = true;
            }
            else {
                this.nonNotes.push({ ...item, directory: path });
            }
        }
        if (hasSubdirectories)
            for (const object of annotatedHere)
                this.markShadowed(object, prefix.length);
    }
    addNote(object, blob) {
        if (this.notes.has(object))
            this.duplicates.push({ object, blob });
        else
            this.notes.set(object, blob);
    }
    markShadowed(object, depth) {
        if (!this.unopened.has(object.slice(0, depth + 2)))
            return;
        for (let end = depth + 2; end < object.length; end += 2)
            this.shadowed.add(object.slice(0, end));
    }
    async joinDuplicates() {
        const duplicates = this.duplicates;
        this.duplicates = [];
        const blobs = duplicates.flatMap(({ object, blob }) => [blob, this.notes.get(object) ?? blob]);
        const contentOf = await (0,objects/* readAll */.yw)(this.objects, blobs, { type: 'blob' });
        const joined = new Map();
        for (const { object, blob } of duplicates) {
            const known = joined.get(object) ?? contentOf(this.notes.get(object) ?? blob);
            const deeper = contentOf(blob);
            if (!known.equals(deeper))
                joined.set(object, (0,notes_text/* concatenate */.u1)(deeper, known));
        }
        for (const [object, note] of joined)
            this.notes.set(object, this.objects.write('blob', note));
    }
}


/***/ }),

/***/ 117:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   WT: () => (/* binding */ readNotes),
/* harmony export */   aM: () => (/* binding */ idLength),
/* harmony export */   be: () => (/* binding */ formatOf),
/* harmony export */   dH: () => (/* binding */ isOid),
/* harmony export */   nw: () => (/* binding */ streamBlobs),
/* harmony export */   t0: () => (/* binding */ isZeroOid),
/* harmony export */   wM: () => (/* binding */ hashObject),
/* harmony export */   yw: () => (/* binding */ readAll)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4758);


async function readAll(objects, ids, expected) {
    const unique = [...new Set(ids)];
    const contents = unique.length > 0 ? await objects.read(unique, expected) : [];
    const found = new Map(unique.map((id, index) => [id, contents[index]]));
    return (id) => {
        const content = found.get(id);
        if (content)
            return content;
        throw missingObject(expected.type, id);
    };
}
async function readNotes(objects, blobs) {
    const contentOf = await readAll(objects, blobs.filter((blob) => blob !== undefined), { type: 'blob' });
    return (blob) => (blob === undefined ? undefined : contentOf(blob));
}
async function* streamBlobs(objects, blobs) {
    const ids = blobs.filter((blob) => blob !== undefined);
    const contents = objects.stream?.(ids) ?? (await objects.read(ids, { type: 'blob' }));
    let index = 0;
    for await (const content of contents) {
        for (; blobs[index] === undefined; index++)
            yield undefined;
        if (!content)
            throw missingObject('blob', blobs[index]);
        yield content;
        index++;
    }
    for (; index < blobs.length; index++)
        yield undefined;
}
function missingObject(type, id) {
    return new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .NotesError */ .uG('corrupt', `The ${type} ${id} is missing. Check the repository with "git fsck".`);
}
function hashObject(format, type, content) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)(format).update(`${type} ${content.length}\0`).update(content).digest('hex');
}
function idLength(format) {
    return format === 'sha1' ? 40 : 64;
}
function formatOf(id) {
    return id.length === 64 ? 'sha256' : 'sha1';
}
function isOid(text) {
    return /^(?:[0-9a-f]{40}|[0-9a-f]{64})$/.test(text);
}
function isZeroOid(id) {
    return /^0+$/.test(id);
}


/***/ }),

/***/ 8825:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ isMetricsRef),
/* harmony export */   B0: () => (/* binding */ soleRef),
/* harmony export */   GE: () => (/* binding */ withoutCaches),
/* harmony export */   HB: () => (/* binding */ checkNotesRef),
/* harmony export */   JK: () => (/* binding */ QUEUE_PREFIX),
/* harmony export */   JV: () => (/* binding */ expandNotesRef),
/* harmony export */   Lg: () => (/* binding */ NOTES_PREFIX),
/* harmony export */   Py: () => (/* binding */ shortNotesRef),
/* harmony export */   Qz: () => (/* binding */ literalPrefix),
/* harmony export */   aW: () => (/* binding */ ALL_CACHE_REFS),
/* harmony export */   cS: () => (/* binding */ checkNotesPattern),
/* harmony export */   fg: () => (/* binding */ isGlob),
/* harmony export */   h8: () => (/* binding */ isValidRefName),
/* harmony export */   kA: () => (/* binding */ isCacheRef),
/* harmony export */   kz: () => (/* binding */ refMatcher),
/* harmony export */   wm: () => (/* binding */ DEFAULT_NOTES_REF),
/* harmony export */   wr: () => (/* binding */ METRICS_REF),
/* harmony export */   zL: () => (/* binding */ ALL_NOTES_REFS)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4758);

const NOTES_PREFIX = 'refs/notes/';
const QUEUE_PREFIX = 'refs/notes-queue/';
const ALL_NOTES_REFS = 'refs/notes/*';
const DEFAULT_NOTES_REF = 'refs/notes/commits';
const METRICS_REF = 'refs/notes/metrics';
const CACHE_PREFIX = 'refs/notes/textconv/';
const ALL_CACHE_REFS = `${CACHE_PREFIX}*`;
function expandNotesRef(name) {
    if (name.startsWith(NOTES_PREFIX))
        return name;
    return name.startsWith('notes/') ? `refs/${name}` : NOTES_PREFIX + name;
}
function shortNotesRef(ref) {
    return ref.startsWith(NOTES_PREFIX) ? ref.slice(NOTES_PREFIX.length) : ref;
}
function isValidRefName(ref) {
    if (/[\x00-\x20\x7f~^:?*[\\]|\.\.|@\{|\.$/.test(ref))
        return false;
    return ref.split('/').every((part) => part !== '' && !/^\.|\.lock$/.test(part));
}
function isGlob(pattern) {
    return /[*?[]/.test(pattern);
}
function literalPrefix(pattern) {
    return pattern.replace(/[*?[].*/s, '');
}
function refMatcher(patterns, { ignoreCase = false } = {}) {
    let groups = 0;
    const sources = patterns.map((pattern) => {
        const [first = '', ...others] = partsBetweenStars(pattern);
        const last = others.pop();
        const middle = others.map((part) => `(?=(.*?${part}))(?:\\${++groups})`);
        return last === undefined ? first : `${first}${middle.join('')}.*${last}`;
    });
    try {
        const expression = new RegExp(`^(?:${sources.join('|')})$`, ignoreCase ? 'i' : '');
        return (ref) => expression.test(ref);
    }
    catch {
        const given = (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(patterns.join(' '));
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .NotesError */ .uG('bad-input', `${given} has a range in [] that is out of order.`);
    }
}
function partsBetweenStars(glob) {
    const parts = [];
    let part = '';
    for (const [token] of glob.matchAll(/\[[!^]?[^\]\\]+\]|\*+|./gs)) {
        if (token.startsWith('*')) {
            parts.push(part);
            part = '';
        }
        else if (token === '?')
            part += '.';
        else if (token.length > 1)
            part += token.replace(/^\[!/, '[^');
        else
            part += token.replace(/[.+^${}()|[\]\\]/, '\\$&');
    }
    return [...parts, part];
}
function checkNotesPattern(pattern) {
    const fail = (cause) => {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .NotesError */ .uG('bad-input', `${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(pattern)} cannot be a notes ref: ${cause}. Use a name such as "ci" or "refs/notes/ci".`);
    };
    if (!pattern.startsWith(NOTES_PREFIX))
        fail(`it is outside ${NOTES_PREFIX}`);
    if (shortNotesRef(pattern).startsWith('-'))
        fail('its name starts with "-"');
    if (!isValidRefName(pattern.replace(/\[[^\]]+\]|[*?]/g, 'x'))) {
        fail('git allows no spaces, "..", empty parts or any of ~^:\\ in a ref name');
    }
    return pattern;
}
function checkNotesRef(ref) {
    if (!isGlob(checkNotesPattern(ref)))
        return ref;
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .NotesError */ .uG('bad-input', `${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(ref)} is a glob, and this command takes one ref.`);
}
function isMetricsRef(ref) {
    return ref === METRICS_REF || ref.startsWith(`${METRICS_REF}/`);
}
function isCacheRef(ref) {
    return ref.toLowerCase().startsWith(CACHE_PREFIX);
}
function withoutCaches(refs, patterns) {
    return new Map([...refs].filter(([ref]) => !isCacheRef(ref) || patterns.includes(ref)));
}
function soleRef(patterns) {
    return patterns.length === 1 && !patterns.some(isGlob) ? patterns[0] : undefined;
}


/***/ }),

/***/ 888:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Mf: () => (/* binding */ picksOneText),
/* harmony export */   WY: () => (/* binding */ writeOnto),
/* harmony export */   YL: () => (/* binding */ STRATEGIES),
/* harmony export */   _A: () => (/* binding */ REWRITE_MODES),
/* harmony export */   sb: () => (/* binding */ storedJson)
/* harmony export */ });
/* unused harmony export combineOnto */
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4758);
/* harmony import */ var _distinct_lines_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(5747);
/* harmony import */ var _documents_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6271);
/* harmony import */ var _json_format_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(5163);
/* harmony import */ var _json_merge_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(4782);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(7049);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(3267);







const STRATEGIES = [
    'union',
    'combine',
    'cat_sort_uniq',
    'json',
    'ours',
    'theirs',
    'manual',
];
const REWRITE_MODES = new Map([
    ['concatenate', 'union'],
    ['overwrite', 'ours'],
    ['ignore', 'theirs'],
    ['cat_sort_uniq', 'cat_sort_uniq'],
]);
function picksOneText(strategy) {
    return strategy === 'ours' || strategy === 'theirs' || strategy === 'manual';
}
function writeOnto(old, added, rule) {
    const { object, strategy, separator } = rule;
    if (strategy === 'json')
        return writeJson(old ?? _text_js__WEBPACK_IMPORTED_MODULE_6__/* .EMPTY */ .wg, added, object);
    if (old === undefined)
        return strategy === 'cat_sort_uniq' ? (0,_text_js__WEBPACK_IMPORTED_MODULE_6__/* .sortedUniqueLines */ .Y6)(added) : added;
    const checkSize = (0,_limits_js__WEBPACK_IMPORTED_MODULE_5__/* .fitsOnceJoined */ .hy)(`The note for ${object}`);
    switch (strategy) {
        case 'union':
            return (0,_text_js__WEBPACK_IMPORTED_MODULE_6__/* .appendText */ .IM)(old, added, separator, checkSize);
        case 'combine': {
            const combined = combineOnto(old, added, separator, checkSize);
            if (combined !== _json_merge_js__WEBPACK_IMPORTED_MODULE_4__/* .CONFLICT */ .p9)
                return combined;
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .NotesError */ .uG('bad-json', `Cannot combine the new text with the note on ${object}: one is a JSON document, and the other ` +
                'is text or gives a key another value. Nothing was changed. Use the strategy "json" to ' +
                'replace values, "union" to append all the same, or a ref of its own for JSON.');
        }
        case 'cat_sort_uniq':
            (0,_distinct_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .checkDistinctLines */ .c)(old, added, checkSize);
            return (0,_text_js__WEBPACK_IMPORTED_MODULE_6__/* .sortedUniqueLines */ .Y6)(old, added);
        case 'ours':
            return added;
        case 'theirs':
            return old;
        case 'manual':
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .NotesError */ .uG('note-exists', `Object ${object} already has a note. Use "force" to replace it, or "append" to add to it.`);
    }
}
function combineOnto(old, added, separator, checkSize) {
    const isHeld = added.length === 0 || (0,_text_js__WEBPACK_IMPORTED_MODULE_6__/* .holdsLines */ .SA)(old, added);
    if ((0,_documents_js__WEBPACK_IMPORTED_MODULE_2__/* .isDocument */ .wz)(old) || (!isHeld && (0,_documents_js__WEBPACK_IMPORTED_MODULE_2__/* .isDocument */ .wz)(added)))
        return (0,_documents_js__WEBPACK_IMPORTED_MODULE_2__/* .mergeDocuments */ .JP)({ base: undefined, ours: old, theirs: added });
    if (isHeld)
        return old;
    return (0,_text_js__WEBPACK_IMPORTED_MODULE_6__/* .appendText */ .IM)(old, added, Buffer.concat([(0,_text_js__WEBPACK_IMPORTED_MODULE_6__/* .missingNewline */ .Ne)(old), separator]), checkSize);
}
function writeJson(old, added, object) {
    if (added.length === 0)
        return old;
    const value = (0,_json_format_js__WEBPACK_IMPORTED_MODULE_3__/* .parseJson */ .qF)(added, `The new note for ${object}`);
    return (0,_documents_js__WEBPACK_IMPORTED_MODULE_2__/* .formatLike */ .vr)([old], (0,_json_merge_js__WEBPACK_IMPORTED_MODULE_4__/* .overlayJson */ .bB)(storedJson(old, `The existing note on ${object}`), value));
}
function storedJson(note, what) {
    if (note === undefined || note.length === 0)
        return undefined;
    try {
        return (0,_json_format_js__WEBPACK_IMPORTED_MODULE_3__/* .parseJson */ .qF)(note, what);
    }
    catch (error) {
        if (!(error instanceof _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .NotesError */ .uG))
            throw error;
        const squashed = (0,_documents_js__WEBPACK_IMPORTED_MODULE_2__/* .squashedDocuments */ .JY)(note);
        if (squashed)
            return squashed;
        const remedy = 'Nothing was changed. Replace that note, or keep JSON in a ref of its own.';
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .NotesError */ .uG(error.code, `${error.message} ${remedy}`);
    }
}


/***/ }),

/***/ 3267:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  W3: () => (/* binding */ DEFAULT_SEPARATOR),
  wg: () => (/* binding */ EMPTY),
  IM: () => (/* binding */ appendText),
  lX: () => (/* binding */ composeMessages),
  u1: () => (/* binding */ concatenate),
  Sk: () => (/* binding */ endLine),
  SA: () => (/* binding */ holdsLines),
  xC: () => (/* binding */ isSpace),
  KH: () => (/* binding */ isText),
  gm: () => (/* binding */ joinChecked),
  kY: () => (/* binding */ mayHoldLines),
  Ne: () => (/* binding */ missingNewline),
  Bd: () => (/* binding */ separatorBytes),
  Y6: () => (/* binding */ sortedUniqueLines),
  TP: () => (/* binding */ stripspace),
  b6: () => (/* binding */ textOf)
});

;// CONCATENATED MODULE: external "node:buffer"
const external_node_buffer_namespaceObject = require("node:buffer");
;// CONCATENATED MODULE: ./src/notes/text.ts

const LF = 0x0a;
const NEWLINE = Buffer.from('\n');
const EMPTY = Buffer.alloc(0);
const DEFAULT_SEPARATOR = NEWLINE;
function separatorBytes(given) {
    if (given === false)
        return EMPTY;
    const text = given ?? '';
    return Buffer.from(text.endsWith('\n') ? text : `${text}\n`);
}
function isSpace(byte) {
    return byte === 0x20 || byte === 0x09 || byte === 0x0d;
}
function stripspace(text) {
    return stripLines(text, false);
}
function stripLines(text, followsText) {
    if (isStripped(text))
        return text;
    const result = Buffer.allocUnsafe(text.length + 1);
    let length = 0;
    let afterBlank = false;
    for (let start = 0; start < text.length;) {
        const newline = text.indexOf(LF, start);
        const lineEnd = newline < 0 ? text.length : newline;
        let end = lineEnd;
        while (end > start && isSpace(text[end - 1]))
            end--;
        if (end > start) {
            if (afterBlank && (length > 0 || followsText))
                result[length++] = LF;
            length += text.copy(result, length, start, end);
            result[length++] = LF;
        }
        afterBlank = end === start;
        start = lineEnd + 1;
    }
    return result.subarray(0, length);
}
function isStripped(text) {
    if (text[0] === LF || text.at(-1) !== LF || text.at(-2) === LF)
        return false;
    for (let at = text.indexOf(LF); at >= 0; at = text.indexOf(LF, at + 1)) {
        if (isSpace(text[at - 1]) || (text[at - 1] === LF && text[at - 2] === LF))
            return false;
    }
    return true;
}
function composeMessages(messages, options) {
    const clean = [];
    let raw = [];
    for (const { content, reused = false } of messages) {
        if (clean.length > 0 || raw.length > 0)
            raw.push(options.separator);
        if (content.length > 0)
            raw.push(content);
        if (options.stripspace ?? !reused) {
            const stripped = stripLines(joinBuffers(raw), clean.length > 0);
            if (stripped.length > 0)
                clean.push(stripped);
            raw = [];
        }
    }
    return joinBuffers([...clean, ...raw]);
}
function joinBuffers(parts) {
    return parts.length > 1 ? Buffer.concat(parts) : (parts[0] ?? EMPTY);
}
function joinChecked(parts, checkSize) {
    checkSize?.(parts.reduce((sum, part) => sum + part.length, 0));
    return Buffer.concat(parts);
}
function appendText(old, added, separator, checkSize) {
    const parts = old.length > 0 && added.length > 0 ? [old, separator, added] : [old, added];
    return joinChecked(parts, checkSize);
}
function concatenate(first, second, checkSize) {
    return appendText(first, second, Buffer.from(first.at(-1) === LF ? '\n' : '\n\n'), checkSize);
}
function missingNewline(text) {
    return text.length === 0 || text.at(-1) === LF ? EMPTY : NEWLINE;
}
function endLine(text) {
    return missingNewline(text).length === 0 ? text : Buffer.concat([text, NEWLINE]);
}
function holdsLines(note, text) {
    const asLines = (content) => Buffer.concat([NEWLINE, content, missingNewline(content)]);
    return mayHoldLines(note, text) && asLines(note).includes(asLines(text));
}
function mayHoldLines(note, text) {
    return note.includes(text.at(-1) === LF ? text.subarray(0, -1) : text);
}
function sortedUniqueLines(...texts) {
    const lines = new Set(texts.flatMap((text) => text.toString('latin1').split('\n')));
    lines.delete('');
    const sorted = [...lines].sort().map((line) => `${line}\n`);
    return Buffer.from(sorted.join(''), 'latin1');
}
function isText(note) {
    return (0,external_node_buffer_namespaceObject.isUtf8)(note) && !note.includes(0);
}
function textOf(note) {
    return isText(note) ? note.toString() : undefined;
}


/***/ }),

/***/ 957:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   P3: () => (/* binding */ prefixTest),
/* harmony export */   Wx: () => (/* binding */ topLevelDifferences),
/* harmony export */   j_: () => (/* binding */ diffTrees)
/* harmony export */ });
/* harmony import */ var _objects_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(117);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3267);
/* harmony import */ var _tree_format_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(1313);



const HEX = /^[0-9a-f]+$/;
async function diffTrees(objects, pairs, only) {
    const leadsToWanted = prefixTest(only);
    const roots = pairs.map((pair) => ({ ...pair, prefix: '', changes: new Map() }));
    let level = roots.filter(({ before, after }) => before !== after);
    while (level.length > 0) {
        const contentOf = await readDirectories(objects, level);
        level = level.flatMap((pair) => compareDirectories(pair, contentOf, objects, leadsToWanted));
    }
    return roots.map(({ changes }) => [...changes.values()].filter((note) => note.before !== note.after));
}
async function topLevelDifferences(objects, pairs) {
    const contentOf = await readDirectories(objects, pairs);
    return pairs.map(({ before, after }) => (0,_tree_format_js__WEBPACK_IMPORTED_MODULE_2__/* .differingItems */ .F4)(contentOf(before), contentOf(after), objects.format).after.length);
}
async function readDirectories(objects, pairs) {
    const ids = pairs.flatMap(({ before, after }) => [before, after].filter((id) => id !== undefined));
    const contentOf = await (0,_objects_js__WEBPACK_IMPORTED_MODULE_0__/* .readAll */ .yw)(objects, ids, { type: 'tree' });
    return (id) => (id === undefined ? _text_js__WEBPACK_IMPORTED_MODULE_1__/* .EMPTY */ .wg : contentOf(id));
}
function compareDirectories(pair, contentOf, { format }, leadsToWanted) {
    const { changes } = pair;
    const items = (0,_tree_format_js__WEBPACK_IMPORTED_MODULE_2__/* .differingItems */ .F4)(contentOf(pair.before), contentOf(pair.after), format);
    const below = new Map();
    for (const side of ['before', 'after']) {
        for (const item of items[side]) {
            const digits = pair.prefix + item.name.toLowerCase();
            if (!HEX.test(digits) || !leadsToWanted(digits))
                continue;
            const absent = { before: undefined, after: undefined };
            if (digits.length === (0,_objects_js__WEBPACK_IMPORTED_MODULE_0__/* .idLength */ .aM)(format) && (0,_tree_format_js__WEBPACK_IMPORTED_MODULE_2__/* .isRegularFile */ .Ze)(item)) {
                changes.set(digits, { object: digits, ...absent, ...changes.get(digits), [side]: item.id });
            }
            else if (item.name.length === 2 && (0,_tree_format_js__WEBPACK_IMPORTED_MODULE_2__/* .isDirectory */ .wd)(item)) {
                below.set(digits, {
                    prefix: digits,
                    changes,
                    ...absent,
                    ...below.get(digits),
                    [side]: item.id,
                });
            }
        }
    }
    return [...below.values()].filter(({ before, after }) => before !== after);
}
function prefixTest(ids) {
    const byLength = new Map();
    return (prefix) => {
        if (!ids)
            return true;
        const prefixes = byLength.get(prefix.length) ?? new Set(ids.map((id) => id.slice(0, prefix.length)));
        byLength.set(prefix.length, prefixes);
        return prefixes.has(prefix);
    };
}


/***/ }),

/***/ 1313:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   F4: () => (/* binding */ differingItems),
/* harmony export */   Ze: () => (/* binding */ isRegularFile),
/* harmony export */   cZ: () => (/* binding */ parseTree),
/* harmony export */   qV: () => (/* binding */ formatTree),
/* harmony export */   rE: () => (/* binding */ FILE_MODE),
/* harmony export */   sg: () => (/* binding */ DIRECTORY_MODE),
/* harmony export */   wd: () => (/* binding */ isDirectory)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4758);
/* harmony import */ var _objects_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(117);


const DIRECTORY_MODE = '40000';
const FILE_MODE = '100644';
function isDirectory(item) {
    return item.mode === DIRECTORY_MODE || item.mode === `0${DIRECTORY_MODE}`;
}
function isRegularFile(item) {
    return item.mode.length === 6 && item.mode.startsWith('10');
}
function parseTree(content, format) {
    const idBytes = (0,_objects_js__WEBPACK_IMPORTED_MODULE_1__/* .idLength */ .aM)(format) / 2;
    const text = content.toString('latin1');
    const items = [];
    for (let at = 0; at < text.length;) {
        const space = text.indexOf(' ', at);
        const nul = text.indexOf('\0', space);
        const end = nul + 1 + idBytes;
        if (space < 0 || nul < 0 || end > text.length) {
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .NotesError */ .uG('corrupt', 'A notes tree is malformed. Check it with "git fsck".');
        }
        const id = content.toString('hex', nul + 1, end);
        items.push({ mode: text.slice(at, space), name: text.slice(space + 1, nul), id });
        at = end;
    }
    return items;
}
function differingItems(before, after, format) {
    const [old, now] = [rawItems(before, format), rawItems(after, format)];
    let start = 0;
    while (start < old.length && old[start] === now[start])
        start++;
    let end = 0;
    while (start + end < Math.min(old.length, now.length) && old.at(-1 - end) === now.at(-1 - end))
        end++;
    const [oldMiddle, nowMiddle] = [
        old.slice(start, old.length - end),
        now.slice(start, now.length - end),
    ];
    const onlyIn = (side, other) => {
        const shared = new Set(other);
        const unshared = side.filter((item) => !shared.has(item));
        return parseTree(Buffer.from(unshared.join(''), 'latin1'), format);
    };
    return { before: onlyIn(oldMiddle, nowMiddle), after: onlyIn(nowMiddle, oldMiddle) };
}
function rawItems(content, format) {
    const text = content.toString('latin1');
    const items = [];
    for (let at = 0; at < text.length;) {
        const nul = text.indexOf('\0', at);
        const end = nul < 0 ? text.length : nul + 1 + (0,_objects_js__WEBPACK_IMPORTED_MODULE_1__/* .idLength */ .aM)(format) / 2;
        items.push(text.slice(at, end));
        at = end;
    }
    return items;
}
function formatTree(items) {
    const sortKey = (item) => (isDirectory(item) ? `${item.name}/` : item.name);
    const sorted = items.toSorted((a, b) => (sortKey(a) < sortKey(b) ? -1 : 1));
    let size = 0;
    for (const { mode, name, id } of sorted)
        size += mode.length + name.length + 2 + id.length / 2;
    const content = Buffer.allocUnsafe(size);
    let at = 0;
    for (const { mode, name, id } of sorted) {
        at += content.write(`${mode} ${name}\0`, at, 'latin1');
        at += content.write(id, at, 'hex');
    }
    return content;
}


/***/ }),

/***/ 4626:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ counted),
/* harmony export */   z: () => (/* binding */ grouped)
/* harmony export */ });
function grouped(whole) {
    return `${whole}`.replace(/\B(?=(?:\d{3})+$)/g, ',');
}
function counted(count, noun) {
    return `${grouped(count)} ${noun}${count === 1 ? '' : 's'}`;
}


/***/ }),

/***/ 9791:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  wd: () => (/* binding */ noteMembers),
  Dq: () => (/* binding */ notesJsonPieces)
});

// UNUSED EXPORTS: notesJson

;// CONCATENATED MODULE: external "node:string_decoder"
const external_node_string_decoder_namespaceObject = require("node:string_decoder");
// EXTERNAL MODULE: ./src/notes/text.ts + 1 modules
var notes_text = __nccwpck_require__(3267);
;// CONCATENATED MODULE: ./src/render/note-json.ts


const SLICE = 3 << 18;
function* noteMembers(content) {
    const isBinary = !(0,notes_text/* isText */.KH)(content);
    const decoder = new external_node_string_decoder_namespaceObject.StringDecoder(isBinary ? 'base64' : 'utf8');
    yield isBinary ? '"note":null,"base64":"' : '"note":"';
    for (let at = 0; at < content.length; at += SLICE)
        yield JSON.stringify(decoder.write(content.subarray(at, at + SLICE))).slice(1, -1);
    yield `${decoder.end()}"`;
}
function notesJson(notes) {
    return `[${notes.map((note) => [...item(note)].join('')).join(',')}]`;
}
async function* notesJsonPieces(notes) {
    let before = '[';
    for await (const note of notes) {
        yield before;
        yield* item(note);
        before = ',';
    }
    yield before === '[' ? '[]' : ']';
}
function* item({ object, ref, content }) {
    yield `{"object":"${object}","ref":${JSON.stringify(ref)},`;
    yield* noteMembers(content);
    yield '}';
}


/***/ }),

/***/ 2000:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ describeTransfers),
/* harmony export */   a: () => (/* binding */ describeMerge)
/* harmony export */ });
/* harmony import */ var _commands_merge_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8957);
/* harmony import */ var _counts_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4626);


function describeTransfers({ received, sent = [] }, { dryRun, remote }) {
    const merging = dryRun ? 'merge that with yours' : 'merged that with yours';
    return [
        ...received.map((one) => `${dryRun ? 'Would receive' : 'Received'} ${amount(one)} in ${one.ref} from ${remote}${one.isMerged ? `, and ${merging}` : ''}.`),
        ...sent.map((one) => `${dryRun ? 'Would send' : 'Sent'} ${amount(one)} in ${one.ref} to ${remote}.`),
    ];
}
function describeMerge({ kind, source, incoming }, target, dryRun) {
    if (kind === 'up-to-date')
        return `Nothing new for ${target} in ${source}.`;
    if (kind === 'fast-forward')
        return `${dryRun ? 'Would fast-forward' : 'Fast-forwarded'} ${target} to ${source}.`;
    const merged = (0,_commands_merge_js__WEBPACK_IMPORTED_MODULE_0__/* .mergeSubject */ .LV)(source, target);
    return `${dryRun ? merged.replace('Merged', 'Would merge') : merged}: ${(0,_counts_js__WEBPACK_IMPORTED_MODULE_1__/* .counted */ .h)(incoming.length, 'note')} changed there.`;
}
function amount({ written, removed }) {
    const parts = [
        written > 0 && (0,_counts_js__WEBPACK_IMPORTED_MODULE_1__/* .counted */ .h)(written, 'note'),
        removed > 0 && `the removal of ${(0,_counts_js__WEBPACK_IMPORTED_MODULE_1__/* .counted */ .h)(removed, 'note')}`,
    ];
    return parts.filter(Boolean).join(' and ') || 'history, but no change to a note,';
}


/***/ }),

/***/ 6960:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Q$: () => (/* binding */ withChangeId),
/* harmony export */   XW: () => (/* binding */ messageFor),
/* harmony export */   _q: () => (/* binding */ commitMaker),
/* harmony export */   r3: () => (/* binding */ changeIdOf),
/* harmony export */   r_: () => (/* binding */ changeIdFor)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _notes_commit_format_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(5282);
/* harmony import */ var _notes_entries_write_kind_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3232);



function withChangeId(message, id) {
    const text = message.trim();
    const gap = /\n\nNotes-Kind: \S+$/.test(text) ? '\n' : '\n\n';
    return `${text}${gap}Notes-Change-Id: ${id}\n`;
}
function messageFor({ message }, ours) {
    const kind = (0,_notes_entries_write_kind_js__WEBPACK_IMPORTED_MODULE_2__/* .kindInMessage */ .Nv)(ours);
    return message === undefined || kind === 'unknown' ? (message ?? ours) : (0,_notes_entries_write_kind_js__WEBPACK_IMPORTED_MODULE_2__/* .withKind */ .hT)(message, kind);
}
function changeIdFor(url) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(url).digest('hex').slice(0, 32);
}
function changeIdOf({ message }) {
    return /\nNotes-Change-Id: ([0-9a-f]+)\n$/.exec(message)?.[1];
}
function commitMaker(objects, authoring, id) {
    return async (tree, parents, subject) => {
        const text = messageFor(authoring, subject);
        const message = id === undefined ? text : withChangeId(text, id);
        const fields = { tree, parents, message, ...(await authoring.identity()) };
        return authoring.sign?.(fields) ?? objects.write('commit', (0,_notes_commit_format_js__WEBPACK_IMPORTED_MODULE_1__/* .formatCommit */ .Hs)(fields));
    };
}


/***/ }),

/***/ 9723:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ commitChanges),
/* harmony export */   i: () => (/* binding */ changeJob)
/* harmony export */ });
/* harmony import */ var _notes_changes_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7344);
/* harmony import */ var _notes_notes_tree_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8940);
/* harmony import */ var _notes_ref_names_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(8825);



async function commitChanges(draft, tip, changes, { subject, commitUnchanged = false, check }) {
    const root = tip === undefined ? undefined : (await draft.history.get(tip)).tree;
    const tree = new _notes_notes_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .NotesTree */ .C(draft.objects, root);
    const outcomes = await (0,_notes_changes_js__WEBPACK_IMPORTED_MODULE_0__/* .applyChanges */ .YF)(draft.objects, tree, changes);
    check?.(outcomes);
    const touchesNote = outcomes.some(({ before, after }) => (before ?? after) !== undefined);
    if (!(commitUnchanged ? touchesNote : (0,_notes_changes_js__WEBPACK_IMPORTED_MODULE_0__/* .hasEffect */ .u1)(outcomes)))
        return { outcomes, commit: undefined };
    const commit = await draft.commit(await tree.write(), tip === undefined ? [] : [tip], subject);
    return { outcomes, commit };
}
function changeJob(changesByRef, options) {
    const { subject } = options;
    const refs = [...changesByRef.keys()];
    const target = (0,_notes_ref_names_js__WEBPACK_IMPORTED_MODULE_2__/* .soleRef */ .B0)(refs);
    const changes = target === undefined ? undefined : changesByRef.get(target);
    const queueable = changes && !options.check ? { changes, subject } : undefined;
    return {
        refs,
        target,
        queueable,
        async plan(draft) {
            const updates = new Map();
            let result = [];
            for (const [ref, refChanges] of changesByRef) {
                const { outcomes, commit } = await commitChanges(draft, draft.tips.get(ref), refChanges, options);
                if (commit !== undefined)
                    updates.set(ref, commit);
                result = result.concat(outcomes.map((outcome) => ({ ...outcome, ref })));
            }
            return { updates, subject, result };
        },
    };
}


/***/ }),

/***/ 865:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  m: () => (/* binding */ publish)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __nccwpck_require__(7598);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __nccwpck_require__(4758);
// EXTERNAL MODULE: ./src/git/transport/failures.ts
var transport_failures = __nccwpck_require__(7195);
// EXTERNAL MODULE: ./src/store/authoring.ts
var store_authoring = __nccwpck_require__(6960);
// EXTERNAL MODULE: ./src/store/queue/apply-queue.ts
var apply_queue = __nccwpck_require__(3703);
// EXTERNAL MODULE: ./src/store/queue/change-format.ts
var change_format = __nccwpck_require__(8205);
// EXTERNAL MODULE: ./src/base/clock.ts + 2 modules
var base_clock = __nccwpck_require__(9113);
// EXTERNAL MODULE: ./src/notes/commit-format.ts
var commit_format = __nccwpck_require__(5282);
// EXTERNAL MODULE: ./src/notes/text.ts + 1 modules
var notes_text = __nccwpck_require__(3267);
// EXTERNAL MODULE: ./src/store/remote/failure-policy.ts
var failure_policy = __nccwpck_require__(8393);
;// CONCATENATED MODULE: ./src/store/queue/own-change.ts








const MAX_PASSED_OVER = 3;
const FIRST_POLL_INTERVAL = 2000;
const POLL_INTERVAL_PER_WAITER = 66;
const LONGEST_USUAL_ROUND = 15_000;
class OwnChange {
    remote;
    clock;
    change;
    authoring;
    delivery;
    constructor(remote, clock, change, authoring, delivery) {
        this.remote = remote;
        this.clock = clock;
        this.change = change;
        this.authoring = authoring;
        this.delivery = delivery;
    }
    async enqueue(refs) {
        const queueRef = this.delivery.queueRef ?? (await this.write(refs));
        const updates = [{ ref: queueRef.ref, from: undefined, to: queueRef.id }];
        const onRefusal = this.delivery.enqueuing(queueRef);
        let isSent = false;
        const onSend = () => void (isSent = true);
        const failure = await this.remote.push({ updates, atomic: true, onSend });
        if (!failure)
            this.delivery.confirmQueued();
        else if (!isSent || (0,transport_failures/* isRefusal */.vu)(failure))
            onRefusal();
        return !failure || !((0,transport_failures/* isPermanent */.lE)(failure) || failure.kind === 'unknown');
    }
    async wait(round) {
        const { clock } = this;
        const target = this.change.ref;
        const tipsSeen = new Set();
        let movedAt = clock.now();
        let queueLength = 1;
        for (let polls = 0;; polls++) {
            if (clock.remaining() < timeToWithdraw(round)) {
                throw new errors/* NotesError */.uG('timeout', `Timed out in the queue of ${target}. Raise "timeout".`);
            }
            const interval = Math.min(round, Math.max(FIRST_POLL_INTERVAL * 1.3 ** polls, queueLength * POLL_INTERVAL_PER_WAITER));
            const pause = interval * (polls === 0 ? 0.5 : 1) * (0.5 + clock.random());
            await clock.sleep(Math.min(pause, clock.remaining() - timeToWithdraw(round)));
            const refs = await this.listRefs(false);
            const queueRef = this.delivery.listed(refs);
            if (!queueRef)
                return refs;
            if (!tipsSeen.has(refs.get(target)))
                movedAt = clock.now();
            tipsSeen.add(refs.get(target));
            const queueRefs = (0,apply_queue/* queueRefsIn */.BY)(refs, target);
            queueLength = queueRefs.length;
            const place = queueRefs.findIndex(({ ref }) => ref === queueRef.ref);
            const patience = Math.min(round, LONGEST_USUAL_ROUND) * 2 * Math.log2(place + 1);
            if (tipsSeen.size > MAX_PASSED_OVER || clock.now() - movedAt >= patience)
                return refs;
        }
    }
    async withdraw() {
        for (let failures = 0;; failures++) {
            const refs = await this.listRefs(true);
            const queueRef = this.delivery.listed(refs);
            if (!queueRef || failures >= failure_policy/* MAX_UNKNOWN_FAILURES */._b)
                return refs;
            const failure = await this.remote.push({ updates: [(0,apply_queue/* deletionOf */.Yw)(queueRef)], atomic: false });
            if (failure && (0,transport_failures/* isPermanent */.lE)(failure))
                return refs;
            if (failure)
                await (0,base_clock/* backOff */.fu)(this.clock, failures);
        }
    }
    listRefs(beforePush) {
        const { ref } = this.change;
        return this.remote.list([ref, (0,apply_queue/* queueGlob */["if"])(ref)], beforePush);
    }
    async write(refs) {
        const { objects } = this.remote;
        const { ref } = this.change;
        const message = (0,change_format/* formatQueuedChange */.FX)({ ...this.change, base: refs.get(ref) });
        const fields = { tree: objects.write('tree', notes_text/* EMPTY */.wg), parents: [], message };
        const id = objects.write('commit', (0,commit_format/* formatCommit */.Hs)({ ...fields, ...(await this.authoring.identity()) }));
        const time = Math.floor(this.clock.now()).toString(16).padStart(12, '0');
        return { ref: `${(0,apply_queue/* queuePrefix */.ac)(ref)}${time}-${id.slice(0, 16)}`, id };
    }
}
function timeToWithdraw(round) {
    return Math.min(4 * round, 30_000);
}

;// CONCATENATED MODULE: ./src/store/queue/queue.ts




class Queue {
    remote;
    options;
    ownChange;
    ref;
    lastApplied;
    backlog;
    enqueueAttempts = 0;
    constructor(remote, options) {
        this.remote = remote;
        this.options = options;
        const { ref, id, queueable, authoring, policy, delivery } = options;
        this.ref = ref;
        if (ref !== undefined && queueable && (0,change_format/* isQueueable */.ye)(queueable.changes) && !authoring.sign) {
            const change = {
                id,
                ref,
                message: (0,store_authoring/* messageFor */.XW)(authoring, queueable.subject),
                changes: queueable.changes,
            };
            this.ownChange = new OwnChange(remote, policy.clock, change, authoring, delivery);
        }
    }
    get patterns() {
        return this.options.ref === undefined ? [] : [(0,apply_queue/* queueGlob */["if"])(this.options.ref)];
    }
    get queuedAt() {
        return this.options.delivery.queueRef?.ref;
    }
    observe(refs) {
        this.options.delivery.listed(refs);
        return this.ref === undefined ? [] : (0,apply_queue/* queueRefsIn */.BY)(refs, this.ref).map(({ id }) => id);
    }
    get isClear() {
        return this.ref !== undefined && this.lastApplied?.skipped.length === 0;
    }
    mayEnqueue(round) {
        const hasTime = this.options.policy.clock.remaining() > 2 * timeToWithdraw(round);
        return (this.ownChange !== undefined &&
            this.ref !== undefined &&
            hasTime &&
            !this.lastApplied?.hadAlreadyApplied);
    }
    async applyOthers(refs, fetched, mostDeletions) {
        const { ref } = this;
        if (ref === undefined)
            return { tips: new Map(), deletions: [], goesAlone: false };
        const ownRef = this.options.delivery.listed(refs);
        const queueRefs = (0,apply_queue/* queueRefsIn */.BY)(refs, ref);
        if (mostDeletions < Infinity)
            this.backlog ??= new Set(queueRefs.map((queued) => queued.ref));
        const others = queueRefs.filter((queued) => fetched.has(queued.id) &&
            queued.ref !== ownRef?.ref &&
            (this.backlog?.has(queued.ref) ?? true));
        this.lastApplied = await (0,apply_queue/* applyQueue */.wu)(this.remote, { ref, tip: refs.get(ref) }, others, mostDeletions);
        const { tip, deletions, skipped, hasMore } = this.lastApplied;
        for (const queued of skipped)
            this.options.policy.log(`Leaving ${queued.ref} in the queue: ${queued.reason}`);
        const goesAlone = mostDeletions < Infinity && (hasMore || (!!ownRef && deletions.length >= mostDeletions));
        return {
            tips: new Map(tip === undefined ? [] : [[ref, tip]]),
            deletions: ownRef && !goesAlone ? [...deletions, (0,apply_queue/* deletionOf */.Yw)(ownRef)] : deletions,
            goesAlone,
        };
    }
    shouldWait(lostRace, round) {
        return (this.ref !== undefined &&
            (this.queuedAt !== undefined || (lostRace && this.mayEnqueue(round))));
    }
    async wait(refs, round) {
        const { ownChange } = this;
        if (!ownChange)
            return undefined;
        if (!this.options.delivery.listed(refs) && this.mayEnqueue(round)) {
            this.enqueueAttempts++;
            if (!(await ownChange.enqueue(refs))) {
                await this.leave('the server does not let this change be queued.');
                return undefined;
            }
            this.options.policy.log('The change is in the queue. Waiting until it has landed.');
        }
        const last = await ownChange.wait(round);
        return this.queuedAt === undefined ? last : undefined;
    }
    leaveUnapplied(refusal) {
        const lastWords = refusal.split('\n').at(-1) ?? '';
        return this.leave(`the server refused a push that applies queued changes (${lastWords}). Allow deleting refs/notes-queue/* ` +
            '(RW+ in gitolite), or turn "queue" off.');
    }
    async withdraw() {
        return this.options.delivery.mayBeQueued ? this.ownChange?.withdraw() : undefined;
    }
    async leave(reason) {
        this.options.policy.log(`Going on without the queue: ${reason}`);
        this.ref = undefined;
        await this.withdraw();
    }
}

// EXTERNAL MODULE: ./src/store/store.ts
var store = __nccwpck_require__(1644);
;// CONCATENATED MODULE: ./src/store/publish/change-finder.ts

class ChangeFinder {
    remote;
    id;
    replay;
    sent = new Map();
    tipsWithoutChange = new Map();
    constructor(remote, id, replay) {
        this.remote = remote;
        this.id = id;
        this.replay = replay;
    }
    record(tips, updates, outcome) {
        for (const [ref, commit] of updates) {
            this.sent.set(commit, outcome);
            this.tipsWithoutChange.set(ref, tips.get(ref));
        }
    }
    forget() {
        this.sent.clear();
        this.tipsWithoutChange.clear();
    }
    async find(tips) {
        for (const [ref, base] of this.tipsWithoutChange) {
            const tip = tips.get(ref);
            if (tip === undefined || tip === base)
                continue;
            for (const commit of await this.remote.history.addedSince(base, tip)) {
                if (this.sent.has(commit.id))
                    return this.sent.get(commit.id);
                if ((0,store_authoring/* changeIdOf */.r3)(commit) === this.id)
                    return this.replay(commit, ref);
            }
            this.tipsWithoutChange.set(ref, tip);
        }
        return undefined;
    }
}

;// CONCATENATED MODULE: ./src/store/publish/delivery-state.ts
class DeliveryState {
    state = { at: 'not-sent' };
    lastQueueRef;
    get at() {
        return this.state.at;
    }
    get mayBeQueued() {
        return this.state.at === 'queue' || this.state.at === 'dequeued';
    }
    get queueRef() {
        return this.state.at === 'queue' ? this.state.queueRef : undefined;
    }
    sent(sentOn) {
        const { state } = this;
        return this.moveTo(state.at === 'queue' ? { ...state, sentOn } : { at: 'in-flight', sentOn });
    }
    enqueuing(queueRef) {
        this.lastQueueRef = queueRef;
        return this.moveTo({ at: 'queue', queueRef, isConfirmed: false, sentOn: this.state.sentOn });
    }
    confirmQueued() {
        if (this.state.at === 'queue')
            this.moveTo({ ...this.state, isConfirmed: true });
    }
    listed(refs) {
        const { state, lastQueueRef: queueRef } = this;
        if (queueRef && refs.has(queueRef.ref)) {
            this.moveTo({ at: 'queue', queueRef, isConfirmed: true, sentOn: state.sentOn });
            return queueRef;
        }
        if (state.at === 'queue' && state.isConfirmed)
            this.moveTo({ at: 'dequeued', sentOn: state.sentOn });
        return undefined;
    }
    searched(hasMovedFrom) {
        const { state } = this;
        const sentOn = state.sentOn && hasMovedFrom(state.sentOn) ? undefined : state.sentOn;
        if (state.at === 'queue')
            this.moveTo({ ...state, sentOn });
        else
            this.moveTo(sentOn ? { at: 'in-flight', sentOn } : { at: 'not-sent' });
    }
    get warning() {
        const { state } = this;
        if (state.at === 'not-sent')
            return undefined;
        return state.at === 'queue'
            ? `The change waits in the queue at ${state.queueRef.ref}. It will land with the next write, if it has not yet.`
            : 'The change may have landed all the same. Look at the note before you write it again.';
    }
    moveTo(state) {
        const before = this.state;
        this.state = state;
        return () => (this.state = before);
    }
}

;// CONCATENATED MODULE: ./src/store/publish/push-retries.ts



const SHORTEST_ROUND = 50;
const MAX_DOUBLINGS = 4;
class PushRetries {
    clock;
    round = SHORTEST_ROUND;
    mostRefs = Infinity;
    pushes = 0;
    lastFailure;
    losses = 0;
    stalls = 0;
    constructor(clock) {
        this.clock = clock;
    }
    count(answer) {
        this.pushes++;
        this.lastFailure = answer;
    }
    async afterFailure(failure, roundStart, mayEnqueue) {
        const { clock } = this;
        this.round = Math.max(clock.now() - roundStart, SHORTEST_ROUND);
        if ((0,transport_failures/* isPermanent */.lE)(failure))
            return;
        if (failure.kind !== 'race' || this.stalls > 0)
            return (0,base_clock/* backOff */.fu)(clock, this.stalls);
        if (mayEnqueue())
            return;
        const window = this.round * 2 ** Math.min(this.losses, MAX_DOUBLINGS);
        await clock.sleep(Math.min(window, clock.remaining() / 4) * clock.random());
    }
    trend(failure, lostRace) {
        this.losses += lostRace ? 1 : 0;
        this.stalls = lostRace ? 0 : this.stalls + 1;
        const isStuck = failure.kind !== 'race' && this.stalls >= failure_policy/* MAX_UNKNOWN_FAILURES */._b;
        if ((0,transport_failures/* isPermanent */.lE)(failure) || (isStuck && failure.kind === 'unknown'))
            return 'hopeless';
        return isStuck ? 'stuck' : 'passing';
    }
    deservesSecondChance({ kind }, lostRace) {
        return kind === 'rule' && lostRace && this.losses <= 2;
    }
    shrink(failure, size, least) {
        if (size <= least)
            return false;
        const isGradual = failure.kind === 'too-many-refs' || !(0,transport_failures/* isPermanent */.lE)(failure);
        this.mostRefs = isGradual ? Math.max(Math.floor(size / 2), least) : least;
        this.stalls = 0;
        return true;
    }
}

// EXTERNAL MODULE: ./src/store/publish/tip-fetcher.ts
var tip_fetcher = __nccwpck_require__(8174);
;// CONCATENATED MODULE: ./src/store/publish/publish.ts










function publish(remote, job, options) {
    return new Publication(remote, job, options).run();
}
class Publication {
    remote;
    job;
    options;
    id;
    delivery = new DeliveryState();
    tipFetcher;
    changeFinder;
    queue;
    retries;
    constructor(remote, job, options) {
        this.remote = remote;
        this.job = job;
        this.options = options;
        const { delivery } = this;
        this.id = job.id ?? (0,external_node_crypto_.randomBytes)(16).toString('hex');
        this.tipFetcher = new tip_fetcher/* TipFetcher */.Z(remote, options.policy, job.refs);
        this.changeFinder = new ChangeFinder(remote, this.id, (commit, ref) => this.replay(commit, ref));
        const ref = options.queue && !options.dryRun ? job.target : undefined;
        const { queueable } = job;
        this.queue = new Queue(remote, { ...options, ref, id: this.id, queueable, delivery });
        this.retries = new PushRetries(options.policy.clock);
    }
    async run() {
        const outcome = await this.pushUntilLanded().catch((error) => this.withdrawOrFail(error));
        const { retries, queue } = this;
        return {
            ...outcome,
            attempts: retries.pushes + queue.enqueueAttempts,
            isQueueClear: queue.isClear,
        };
    }
    async pushUntilLanded() {
        let last = {};
        while (!last.landed) {
            const view = await this.look(last);
            if (view.landed)
                return view.landed;
            const step = this.decide(view, last);
            last = await this.act(step, view, last);
        }
        return last.landed;
    }
    async look({ rejected, seen }) {
        const { remote, job, queue, options, delivery } = this;
        const polled = seen && (await this.search(seen));
        if (polled?.landed)
            return polled;
        const time = options.policy.clock.now();
        const refs = await remote.list([...job.refs, ...queue.patterns], !options.dryRun);
        if (rejected && this.canEnqueueWithoutFetch(rejected, refs))
            return { time, refs, fetched: new Set(), searched: rejected.refs };
        const view = { ...(await this.search(refs)), time };
        if (!view.landed)
            delivery.searched((tips) => this.tipFetcher.hasMoved(tips, refs));
        return view;
    }
    decide({ refs, searched }, { rejected }) {
        if (!rejected)
            return 'push';
        const { retries, queue, options } = this;
        const { failure, updates } = rejected;
        const lostRace = this.tipFetcher.hasMoved(rejected.refs, refs);
        const trend = retries.trend(failure, lostRace);
        if (trend !== 'passing' && updates.some(({ to }) => to === undefined))
            return retries.shrink(failure, updates.length, 2) ? 'push' : 'leave-queue';
        if (trend === 'hopeless') {
            const divides = this.job.isDivisible && ['too-many-refs', 'not-atomic'].includes(failure.kind);
            if (divides && retries.shrink(failure, updates.length, 1))
                return 'push';
            if (retries.deservesSecondChance(failure, lostRace))
                return 'push';
            throw options.policy.cannotPush(updates.map(({ ref }) => ref), failure);
        }
        options.policy.log(lostRace ? 'Another writer got there first.' : `The push will be retried: ${failure.detail}`);
        return searched !== refs || queue.shouldWait(lostRace, retries.round) ? 'wait-in-queue' : 'push';
    }
    async act(step, view, last) {
        const { queue, retries, options } = this;
        if (step === 'wait-in-queue')
            return { seen: await queue.wait(view.searched, retries.round) };
        if (step === 'leave-queue') {
            await queue.leaveUnapplied(last.rejected?.failure.detail ?? '');
            return {};
        }
        const { refs } = view;
        const { outcome, updates } = await this.plan(view);
        if (outcome && options.dryRun)
            return { landed: { ...outcome, tips: refs, changed: false } };
        const failure = updates.length > 0 ? await this.push(refs, { updates, outcome }) : undefined;
        if (!failure)
            return { landed: outcome };
        if (await options.policy.waitForToken(failure, 'write'))
            return {};
        await retries.afterFailure(failure, view.time, () => queue.mayEnqueue(retries.round));
        return { rejected: { failure, updates, refs } };
    }
    async search(refs) {
        const time = this.options.policy.clock.now();
        const fetched = await this.tipFetcher.fetch(refs, this.queue.observe(refs));
        const landed = await this.changeFinder.find(refs);
        if (landed && this.delivery.queueRef)
            await this.queue.withdraw().catch(() => undefined);
        return { time, refs, searched: refs, fetched, landed };
    }
    canEnqueueWithoutFetch({ failure, refs }, now) {
        const isOrdinaryLoss = failure.kind === 'race' && this.delivery.at === 'not-sent';
        return (isOrdinaryLoss &&
            this.tipFetcher.hasMoved(refs, now) &&
            this.queue.mayEnqueue(this.retries.round));
    }
    async plan({ refs, fetched }) {
        const { objects, history } = this.remote;
        const { mostRefs } = this.retries;
        const movesTo = (tips) => [...tips]
            .map(([ref, to]) => ({ ref, from: refs.get(ref), to }))
            .filter(({ from, to }) => from !== to);
        const batch = await this.queue.applyOthers(refs, fetched, mostRefs - 1);
        if (batch.goesAlone)
            return { updates: [...movesTo(batch.tips), ...batch.deletions] };
        const tips = new Map([...this.tipFetcher.tipsIn(refs), ...batch.tips]);
        const commit = (0,store_authoring/* commitMaker */._q)(objects, this.options.authoring, this.id);
        const plan = await this.job.plan({ objects, history, tips, commit });
        const outcome = (0,store/* outcomeOfPlan */.$Z)(tips, plan);
        const moves = movesTo(outcome.tips);
        if (moves.length > mostRefs) {
            this.changeFinder.forget();
            return { updates: moves.slice(0, mostRefs) };
        }
        this.changeFinder.record(refs, plan.updates, outcome);
        return { outcome, updates: [...moves, ...batch.deletions] };
    }
    async push(refs, { updates, outcome }) {
        let onRefusal;
        const onSend = () => {
            if (outcome)
                onRefusal ??= this.delivery.sent(refs);
        };
        const failure = await this.remote.push({ updates, atomic: updates.length > 1, onSend });
        this.retries.count(failure);
        if (failure && (0,transport_failures/* isRefusal */.vu)(failure))
            onRefusal?.();
        if (failure || !outcome?.changed)
            return failure;
        const isRefuted = await this.isOkRefuted(updates).catch(() => false);
        return isRefuted
            ? { kind: 'race', detail: 'the server said ok, and did not move the ref' }
            : undefined;
    }
    async isOkRefuted(updates) {
        if (await this.remote.isOkFinal())
            return false;
        const refs = await this.remote.list(this.job.refs);
        if (updates.every(({ ref, to }) => refs.get(ref) === to))
            return false;
        await this.tipFetcher.fetch(refs);
        return !(await this.changeFinder.find(refs));
    }
    async replay({ id, parents: [parent] }, ref) {
        const { objects, history } = this.remote;
        const tips = new Map(parent === undefined ? [] : [[ref, parent]]);
        const commit = () => Promise.resolve(id);
        return (0,store/* outcomeOfPlan */.$Z)(tips, await this.job.plan({ objects, history, tips, commit }));
    }
    async withdrawOrFail(cause) {
        try {
            const refs = await this.queue.withdraw();
            const landed = refs && (await this.search(refs)).landed;
            if (landed)
                return landed;
            if (refs)
                this.delivery.searched((tips) => this.tipFetcher.hasMoved(tips, refs));
        }
        catch {
        }
        const last = (0,errors/* hasCode */.up)(cause, 'timeout') ? this.retries.lastFailure : undefined;
        const remarks = [last && `The last push said: ${last.detail}`, this.delivery.warning];
        throw remarks.some(Boolean) ? (0,errors/* withRemark */.xK)(cause, remarks.filter(Boolean).join('\n')) : cause;
    }
}


/***/ }),

/***/ 8174:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ TipFetcher)
/* harmony export */ });
/* harmony import */ var _notes_ref_names_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8825);

class TipFetcher {
    remote;
    policy;
    isOurs;
    fetchedTips = [];
    constructor(remote, policy, patterns) {
        this.remote = remote;
        this.policy = policy;
        this.isOurs = (0,_notes_ref_names_js__WEBPACK_IMPORTED_MODULE_0__/* .refMatcher */ .kz)(patterns);
    }
    tipsIn(refs) {
        return new Map([...refs].filter(([ref]) => this.isOurs(ref)));
    }
    hasMoved(before, now) {
        const names = [...before.keys(), ...now.keys()].filter(this.isOurs);
        return names.some((ref) => before.get(ref) !== now.get(ref));
    }
    async fetch(refs, others = []) {
        const tips = [...this.tipsIn(refs).values()];
        let fetched = new Set();
        await this.policy.untilServed(async () => {
            fetched = await this.remote.fetchCommits([...tips, ...others], this.fetchedTips);
            return tips.find((id) => !fetched.has(id));
        });
        this.fetchedTips = tips;
        return fetched;
    }
}


/***/ }),

/***/ 3703:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   BY: () => (/* binding */ queueRefsIn),
/* harmony export */   Rw: () => (/* binding */ MAX_DELETIONS),
/* harmony export */   Yw: () => (/* binding */ deletionOf),
/* harmony export */   ac: () => (/* binding */ queuePrefix),
/* harmony export */   "if": () => (/* binding */ queueGlob),
/* harmony export */   wu: () => (/* binding */ applyQueue)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4758);
/* harmony import */ var _notes_changes_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7344);
/* harmony import */ var _notes_commit_format_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5282);
/* harmony import */ var _notes_ref_names_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(8825);
/* harmony import */ var _authoring_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(6960);
/* harmony import */ var _change_job_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(9723);
/* harmony import */ var _store_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(1644);
/* harmony import */ var _change_format_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(8205);








const MAX_DELETIONS = 128;
function queuePrefix(notesRef) {
    return `${_notes_ref_names_js__WEBPACK_IMPORTED_MODULE_3__/* .QUEUE_PREFIX */ .JK}${(0,_notes_ref_names_js__WEBPACK_IMPORTED_MODULE_3__/* .shortNotesRef */ .Py)(notesRef)}/`;
}
function queueGlob(notesRef) {
    return `${queuePrefix(notesRef)}*`;
}
function queueRefsIn(refs, notesRef) {
    const prefix = queuePrefix(notesRef);
    return [...refs]
        .filter(([ref]) => ref.startsWith(prefix) && !ref.includes('/', prefix.length))
        .map(([ref, id]) => ({ ref, id }))
        .sort((a, b) => (a.ref < b.ref ? -1 : 1));
}
function deletionOf({ ref, id }) {
    return { ref, from: id, to: undefined };
}
async function applyQueue(remote, target, queueRefs, mostChanges = MAX_DELETIONS) {
    const result = {
        tip: target.tip,
        deletions: [],
        skipped: [],
        hasMore: false,
        hadAlreadyApplied: false,
    };
    const readable = [];
    for (const queueRef of queueRefs) {
        const [commit] = await remote.history.load([queueRef.id]);
        const queued = commit ? (0,_change_format_js__WEBPACK_IMPORTED_MODULE_7__/* .parseQueuedChange */ .pS)(commit, target.ref) : 'broken';
        if (commit && typeof queued !== 'string')
            readable.push({ queueRef, commit, queued });
        else if (queued === 'broken')
            result.skipped.push({ ...queueRef, reason: 'it does not have the format of a queued change' });
        else
            result.skipped.push({
                ...queueRef,
                reason: 'its format is newer than ours',
                newerSince: (commit?.committer.time ?? 0) * 1000,
            });
    }
    if (readable.length === 0)
        return result;
    const changes = readable.flatMap(({ queued }) => queued.changes);
    await (0,_notes_changes_js__WEBPACK_IMPORTED_MODULE_1__/* .prepareChanges */ .bz)(remote.objects, await (0,_store_js__WEBPACK_IMPORTED_MODULE_6__/* .notesAt */ .x5)(remote, target.tip), changes);
    for (const { queueRef, commit, queued } of readable) {
        result.hasMore = result.deletions.length >= Math.min(mostChanges, MAX_DELETIONS);
        if (result.hasMore)
            break;
        try {
            const tip = await applyOnce(remote, result.tip, queued, commit);
            result.hadAlreadyApplied ||= tip === result.tip;
            result.tip = tip;
            result.deletions.push(deletionOf(queueRef));
        }
        catch (error) {
            if (!(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .hasCode */ .up)(error, 'bad-json', 'too-large'))
                throw error;
            result.skipped.push({ ...queueRef, reason: error.message });
        }
    }
    return result;
}
async function applyOnce({ objects, history }, tip, queued, { author, committer }) {
    const commit = (tree, parents, subject) => {
        const message = (0,_authoring_js__WEBPACK_IMPORTED_MODULE_4__/* .withChangeId */ .Q$)(subject, queued.id);
        const fields = { tree, parents, author, committer, message };
        return Promise.resolve(objects.write('commit', (0,_notes_commit_format_js__WEBPACK_IMPORTED_MODULE_2__/* .formatCommit */ .Hs)(fields)));
    };
    const applied = await (0,_change_job_js__WEBPACK_IMPORTED_MODULE_5__/* .commitChanges */ .P)({ objects, history, commit }, tip, queued.changes, {
        subject: queued.message,
    });
    if (applied.commit === undefined)
        return tip;
    const since = tip === undefined ? [] : await history.addedSince(queued.base, tip);
    return since.some((earlier) => (0,_authoring_js__WEBPACK_IMPORTED_MODULE_4__/* .changeIdOf */ .r3)(earlier) === queued.id) ? tip : applied.commit;
}


/***/ }),

/***/ 8205:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   FX: () => (/* binding */ formatQueuedChange),
/* harmony export */   pS: () => (/* binding */ parseQueuedChange),
/* harmony export */   ye: () => (/* binding */ isQueueable)
/* harmony export */ });
/* harmony import */ var _notes_commit_format_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5282);
/* harmony import */ var _notes_objects_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(117);
/* harmony import */ var _notes_strategies_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(888);



const VERSION = 1;
const SUBJECT = 'Parked notes change';
const MAX_CHANGES = 1000;
const MAX_CONTENT_BYTES = 256 * 1024;
function isQueueable(changes) {
    const dependsOnCheck = (change) => (change.kind !== 'remove' && change.strategy === 'manual') ||
        (change.kind !== 'write' && !change.ignoreMissing);
    const bytes = changes.reduce((sum, change) => sum + (change.kind === 'write' ? change.content.length : 0), 0);
    return (changes.length <= MAX_CHANGES && bytes <= MAX_CONTENT_BYTES && !changes.some(dependsOnCheck));
}
function formatQueuedChange({ id, ref, base, message, changes }) {
    const encoded = changes.map((change) => {
        const { kind, object } = change;
        if (kind === 'remove')
            return { kind, object };
        const rule = { strategy: change.strategy, separator: change.separator.toString('base64') };
        return kind === 'copy'
            ? { kind, object, ...rule, from: change.from }
            : {
                kind,
                object,
                ...rule,
                content: change.content.toString('base64'),
                allowEmpty: change.allowEmpty,
            };
    });
    const body = { version: VERSION, id, ref, base: base ?? null, message, changes: encoded };
    return `${SUBJECT}\n\n${JSON.stringify(body)}\n`;
}
function parseQueuedChange(commit, ref) {
    const oid = (value) => text(value, (id) => (0,_notes_objects_js__WEBPACK_IMPORTED_MODULE_1__/* .isOid */ .dH)(id) && id.length === commit.id.length);
    try {
        const body = record(JSON.parse(commit.message.slice(commit.message.indexOf('\n\n'))));
        if (typeof body.version === 'number' && body.version > VERSION)
            return 'unknown-version';
        insist(body.version === VERSION && body.ref === ref && Array.isArray(body.changes));
        for (const who of [commit.author, commit.committer]) {
            insist((0,_notes_commit_format_js__WEBPACK_IMPORTED_MODULE_0__/* .isValidPerson */ .ig)(who) && /^\d{1,11} [+-]\d{4}$/.test(`${who.time} ${who.zone}`));
        }
        const changes = body.changes.map((change) => parseChange(record(change), oid));
        insist(isQueueable(changes));
        return {
            id: text(body.id, (id) => /^[0-9a-f]{16,64}$/.test(id)),
            ref,
            base: body.base === null ? undefined : oid(body.base),
            message: text(body.message, (message) => message.trim() !== '' && !message.includes('\0')),
            changes,
        };
    }
    catch {
        return 'broken';
    }
}
function parseChange(fields, oid) {
    const { kind, allowEmpty } = fields;
    const object = oid(fields.object);
    if (kind === 'remove')
        return { kind, object, ignoreMissing: true };
    const strategy = _notes_strategies_js__WEBPACK_IMPORTED_MODULE_2__/* .STRATEGIES */ .YL.find((name) => name === fields.strategy);
    insist(strategy !== undefined);
    const rule = { object, strategy, separator: bytes(fields.separator) };
    if (kind === 'copy')
        return { kind, ...rule, from: oid(fields.from), ignoreMissing: true };
    insist(kind === 'write' && typeof allowEmpty === 'boolean');
    return { kind, ...rule, content: bytes(fields.content), allowEmpty };
}
function insist(condition) {
    if (!condition)
        throw new Error('not a queued change');
}
function record(value) {
    insist(typeof value === 'object' && value !== null);
    return value;
}
function text(value, isValid) {
    insist(typeof value === 'string' && isValid(value));
    return value;
}
function bytes(value) {
    const isBase64 = (encoded) => Buffer.from(encoded, 'base64').toString('base64') === encoded;
    return Buffer.from(text(value, isBase64), 'base64');
}


/***/ }),

/***/ 4431:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  a: () => (/* binding */ absentFrom)
});

// EXTERNAL MODULE: ./src/store/remote/remote-objects.ts + 1 modules
var remote_objects = __nccwpck_require__(8689);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __nccwpck_require__(7598);
// EXTERNAL MODULE: ./src/notes/commit-format.ts
var commit_format = __nccwpck_require__(5282);
// EXTERNAL MODULE: ./src/notes/ref-names.ts
var ref_names = __nccwpck_require__(8825);
// EXTERNAL MODULE: ./src/notes/tree-format.ts
var tree_format = __nccwpck_require__(1313);
;// CONCATENATED MODULE: ./src/store/remote/witness.ts




const REF = `${ref_names/* QUEUE_PREFIX */.JK}prune-witness`;
async function plantWitnesses(remote) {
    const { objects } = remote;
    const who = { name: 'git-notes-action', email: 'prune', time: 1, zone: '+0000' };
    const blob = objects.write('blob', Buffer.from((0,external_node_crypto_.randomUUID)()));
    const tree = objects.write('tree', (0,tree_format/* formatTree */.qV)([{ mode: tree_format/* FILE_MODE */.rE, name: 'witness', id: blob }]));
    const fields = { tree, parents: [], author: who, committer: who, message: 'Witness\n' };
    const commit = objects.write('commit', (0,commit_format/* formatCommit */.Hs)(fields));
    const header = `object ${commit}\ntype commit\ntag witness\ntagger ${(0,commit_format/* formatSignature */.i4)(who)}`;
    const tag = objects.write('tag', Buffer.from(`${header}\n\nWitness\n`));
    const push = async (from, to) => !(await remote.push({ updates: [{ ref: REF, from, to }], atomic: false }));
    if ((await push(undefined, tag)) && (await push(tag, undefined)))
        return [blob, tree, commit, tag];
    const leftOver = (await remote.list([REF])).get(REF);
    if (leftOver !== undefined)
        await push(leftOver, undefined);
    return undefined;
}

;// CONCATENATED MODULE: ./src/store/remote/absence.ts


const MOST_TO_CONFIRM = 20;
async function absentFrom(remotes, ids, { proveOn } = {}) {
    let notFound = [...ids];
    const answering = new Set();
    for (const remote of remotes) {
        await remote.objectFormat();
        notFound = await remote.objects.lacking(notFound);
        const acknowledged = notFound.length > 0 ? await remote.objects.acknowledge(notFound) : undefined;
        if (acknowledged)
            answering.add(remote);
        notFound = notFound.filter((id) => !acknowledged?.ids.has(id));
    }
    const doubtful = new Set();
    for (const remote of remotes) {
        const answers = answering.has(remote);
        if (notFound.length === 0 || (answers && !proveOn && notFound.length > MOST_TO_CONFIRM))
            continue;
        const { missing, undecided } = await absence_confirm(remote, notFound, {
            answers,
            proves: remote === proveOn,
        });
        notFound = [...missing, ...undecided].sort();
        for (const id of undecided)
            doubtful.add(id);
    }
    return {
        missing: notFound.filter((id) => !doubtful.has(id)),
        undecided: notFound.filter((id) => doubtful.has(id)),
    };
}
async function absence_confirm(remote, ids, { answers, proves }) {
    const { objects } = remote;
    let notFound = ids;
    const cannotSay = async () => {
        await objects.fetchRefs(remote_objects/* EVER_MORE_REFS */.YQ[1], {});
        return { missing: [], undecided: await objects.lacking(notFound) };
    };
    if (!answers) {
        await objects.fetchRefs(remote_objects/* EVER_MORE_REFS */.YQ[1], { filter: 'tree:0' });
        notFound = await objects.lacking(ids);
        if (notFound.length === 0)
            return { missing: [], undecided: [] };
        if (!(await objects.servesById()))
            return cannotSay();
    }
    const witnesses = proves ? await plantWitnesses(remote) : undefined;
    if (witnesses) {
        const acknowledged = await objects.acknowledge(notFound, witnesses);
        if (acknowledged?.isWitnessed)
            return { missing: notFound.filter((id) => !acknowledged.ids.has(id)), undecided: [] };
        const refused = await objects.refusedOf({ wants: witnesses });
        if (refused.length > 0)
            return { missing: [], undecided: [...notFound] };
    }
    else if (!(await objects.servesById()))
        return cannotSay();
    return wantEach(remote, notFound);
}
async function wantEach({ objects, clock }, ids) {
    const missing = [];
    const reserve = clock.remaining() / 2;
    let wants = [...ids];
    while (wants.length > 0 && clock.remaining() > reserve) {
        const refused = await objects.refusedOf({ wants, ...remote_objects/* OBJECT_ALONE */.sc });
        if (refused.length === 0)
            return { missing, undecided: [] };
        if (refused.length > 1)
            break;
        missing.push(...refused);
        wants = wants.filter((id) => id !== refused[0]);
    }
    return { missing, undecided: wants };
}


/***/ }),

/***/ 7789:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ CloneSync)
/* harmony export */ });
/* harmony import */ var _git_programs_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2359);
/* harmony import */ var _git_transport_failures_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7195);
/* harmony import */ var _git_transport_remote_commands_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(4290);
/* harmony import */ var _notes_ref_names_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(8825);




const WHOLE_HISTORY = 1_000_000_000;
class CloneSync {
    local;
    store;
    objects;
    history;
    listed = [];
    constructor(local, store) {
        this.local = local;
        this.store = store;
        this.objects = local.objects;
        this.history = local.history;
    }
    get policy() {
        return this.store.options.policy;
    }
    list(patterns, beforePush = false) {
        this.listed = patterns;
        return this.store.list([...patterns, _notes_ref_names_js__WEBPACK_IMPORTED_MODULE_3__/* .ALL_CACHE_REFS */ .aW], beforePush);
    }
    async fetchCommits(commits) {
        if (await this.fetchWhole(commits))
            return new Set(commits);
        const isFetched = await this.fetchWhole([...(await this.list(this.listed)).values()]);
        return isFetched ? this.local.repository.objects.existing(commits) : new Set();
    }
    async push(request) {
        const { repository } = this.local;
        await repository.objects.flush();
        await repository.complete(request.updates);
        return this.store.pushFrom(repository, request);
    }
    isOkFinal() {
        return this.store.isOkFinal();
    }
    async fetchWhole(wants) {
        if (!(await this.fetch(wants)))
            return false;
        const isCut = wants.length > 0 && (await this.local.repository.hasCutNotes(wants));
        return !isCut || this.fetch(wants, WHOLE_HISTORY);
    }
    async fetch(wants, depth) {
        const { git, url } = this.store.options.route;
        let tries = 0;
        const attempt = () => {
            const hidesEdge = tries++ % 2 === 1 && depth === undefined;
            const env = hidesEdge ? { GIT_SHALLOW_FILE: (0,_git_programs_js__WEBPACK_IMPORTED_MODULE_0__/* .nowhere */ .jx)() } : {};
            return new _git_transport_remote_commands_js__WEBPACK_IMPORTED_MODULE_2__/* .RemoteCommands */ .d({ git: git.with({ env }), url }).fetch({ wants, depth }, _notes_ref_names_js__WEBPACK_IMPORTED_MODULE_3__/* .ALL_NOTES_REFS */ .zL);
        };
        try {
            if (wants.length > 0)
                await this.policy.read(attempt);
            return true;
        }
        catch (error) {
            if ((0,_git_transport_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .failedWith */ .Mf)(error, 'want-refused'))
                return false;
            throw error;
        }
    }
}


/***/ }),

/***/ 8393:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   QC: () => (/* binding */ LONGEST_LAG),
/* harmony export */   ZL: () => (/* binding */ FailurePolicy),
/* harmony export */   _b: () => (/* binding */ MAX_UNKNOWN_FAILURES)
/* harmony export */ });
/* harmony import */ var _base_clock_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9113);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4758);
/* harmony import */ var _git_git_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7639);
/* harmony import */ var _git_transport_failures_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(7195);




const MAX_UNKNOWN_FAILURES = 4;
const LONGEST_LAG = 30_000;
const REMEDIES = {
    'not-found': 'it was not found. Check its name, and that these credentials may see it.',
    redirected: 'the server redirects elsewhere, and the token does not follow. Use the new address.',
    'name-clash': 'one ref cannot be a folder of another, as "ci" and "ci/x". Choose another name.',
    'not-atomic': 'the server cannot move several refs at once. Run once for each ref.',
    'too-many-refs': 'the server takes fewer refs in one push. Run once for each ref.',
    rule: 'a rule or hook on the server refuses it. Change the rule, the ref or the note.',
    untrusted: 'git does not trust it. Give git its certificate or host key, or mark it safe.',
    proxy: "the proxy refuses it. Check git's http.proxy, and the variable https_proxy.",
    unsupported: 'git cannot use this kind of URL here. Check its spelling.',
    unwritable: _git_git_js__WEBPACK_IMPORTED_MODULE_2__/* .UNWRITABLE */ .qd,
};
class FailurePolicy {
    options;
    clock;
    newToken;
    hasAnswered = false;
    logged = new Set();
    constructor(options) {
        this.options = options;
        this.clock = options.clock;
        this.newToken = new _base_clock_js__WEBPACK_IMPORTED_MODULE_0__/* .NewTokenGrace */ .id(options.clock);
    }
    log(line) {
        const gist = line.replace(/\d+ ms|port \d+/g, '');
        if (!this.logged.has(gist))
            this.options.log(line);
        this.logged.add(gist);
    }
    async read(attempt) {
        const { name, firstAnswerWithin = Infinity } = this.options;
        const giveUpAt = this.clock.now() + firstAnswerWithin;
        let last;
        try {
            for (let failures = 1, unknown = 0;; failures++) {
                try {
                    const result = await attempt();
                    this.hasAnswered = true;
                    return result;
                }
                catch (error) {
                    if (!(error instanceof _git_transport_failures_js__WEBPACK_IMPORTED_MODULE_3__/* .TransportError */ .wX) || error.failure.kind.endsWith('-refused'))
                        throw error;
                    last = error.failure;
                }
                this.hasAnswered ||= last.status !== undefined;
                if (await this.waitForToken(last, 'read'))
                    continue;
                if (!this.hasAnswered && !(0,_git_transport_failures_js__WEBPACK_IMPORTED_MODULE_3__/* .isPermanent */ .lE)(last) && this.clock.now() >= giveUpAt) {
                    const remedy = 'Check its address and your network, or give --timeout to wait for it.';
                    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .NotesError */ .uG('remote', `Cannot reach ${name}. ${remedy}\n${last.detail}`);
                }
                if ((0,_git_transport_failures_js__WEBPACK_IMPORTED_MODULE_3__/* .isPermanent */ .lE)(last) || (last.kind === 'unknown' && ++unknown >= MAX_UNKNOWN_FAILURES))
                    throw this.explain(last, 'read', `read from ${name}`);
                this.log(`Reading from ${name} failed and will be retried: ${last.detail}`);
                await (0,_base_clock_js__WEBPACK_IMPORTED_MODULE_0__/* .backOff */ .fu)(this.clock, failures);
            }
        }
        catch (error) {
            if (!(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .hasCode */ .up)(error, 'timeout'))
                throw error;
            throw (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .withRemark */ .xK)(error, last ? `${name} last said: ${last.detail}` : `${name} did not answer.`);
        }
    }
    async untilServed(fetch) {
        const { name } = this.options;
        let end;
        for (let failures = 1;; failures++) {
            const missing = await fetch();
            if (missing === undefined)
                return;
            end ??= this.clock.now() + LONGEST_LAG;
            if (this.clock.now() >= end) {
                throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .NotesError */ .uG('remote', `Cannot read from ${name}: its refs lead to ${missing}, which it does not serve. ` +
                    'Try again later, or check the server with "git fsck".');
            }
            this.log(`${name} does not serve all that it has yet, and will be asked again.`);
            await (0,_base_clock_js__WEBPACK_IMPORTED_MODULE_0__/* .backOff */ .fu)(this.clock, Math.min(failures, 4));
        }
    }
    async waitForToken({ kind, status }, access) {
        const { name, mayBeRefusedAtFirst } = this.options;
        const isRefused = kind !== 'transient' && _base_clock_js__WEBPACK_IMPORTED_MODULE_0__/* .NewTokenGrace */ .id.covers(status);
        if (!isRefused || !mayBeRefusedAtFirst.includes(access))
            return false;
        this.log(`${name} refuses to let us ${access}. A new token may need a few seconds.`);
        return this.newToken.wait();
    }
    cannotPush(refs, failure) {
        return this.explain(failure, 'write', `push ${refs.join(', ')} to ${this.options.name}`);
    }
    explain({ kind, detail }, access, action) {
        const cause = kind === 'denied' ? this.options.accessRemedy[access] : REMEDIES[kind];
        const isUnreadable = access === 'read' && (kind === 'denied' || kind === 'not-found');
        return new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .NotesError */ .uG(isUnreadable ? 'unreadable' : kind === 'denied' ? 'denied' : 'remote', `Cannot ${action}: ${cause ?? 'git keeps failing.'}\n${detail}`);
    }
}


/***/ }),

/***/ 8689:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  YQ: () => (/* binding */ EVER_MORE_REFS),
  sc: () => (/* binding */ OBJECT_ALONE),
  VE: () => (/* binding */ RemoteObjects)
});

// EXTERNAL MODULE: ./src/git/transport/failures.ts
var failures = __nccwpck_require__(7195);
// EXTERNAL MODULE: ./src/notes/commit-format.ts
var commit_format = __nccwpck_require__(5282);
// EXTERNAL MODULE: ./src/notes/history.ts
var notes_history = __nccwpck_require__(6977);
// EXTERNAL MODULE: ./src/notes/objects.ts
var objects = __nccwpck_require__(117);
// EXTERNAL MODULE: ./src/notes/ref-names.ts
var ref_names = __nccwpck_require__(8825);
// EXTERNAL MODULE: ./src/notes/text.ts + 1 modules
var notes_text = __nccwpck_require__(3267);
// EXTERNAL MODULE: ./src/store/remote/failure-policy.ts
var failure_policy = __nccwpck_require__(8393);
// EXTERNAL MODULE: ./src/base/group-by.ts
var group_by = __nccwpck_require__(9338);
;// CONCATENATED MODULE: ./src/store/remote/missed-objects.ts

class NotFetchedYet extends Error {
}
class MissedObjects {
    obtain;
    missed = [];
    alreadyAsked = new Set();
    isAttempting = false;
    constructor(obtain) {
        this.obtain = obtain;
    }
    async attempt(work) {
        this.isAttempting = true;
        try {
            return { result: await work() };
        }
        catch (error) {
            if (error instanceof NotFetchedYet)
                return undefined;
            throw error;
        }
        finally {
            this.isAttempting = false;
        }
    }
    putOff(ids, expected) {
        if (!this.isAttempting || ids.every((id) => this.alreadyAsked.has(id)))
            return;
        this.missed.push({ ids, expected });
        throw new NotFetchedYet();
    }
    async fetch() {
        const byKind = (0,group_by/* groupBy */.$)(this.missed, ({ expected }) => expected.type === 'tree' ? (expected.ahead ?? 'tree') : expected.type);
        this.missed = [];
        for (const reads of byKind.values()) {
            const wants = [...new Set(reads.flatMap(({ ids }) => ids))];
            for (const id of wants)
                this.alreadyAsked.add(id);
            await this.obtain(wants, reads.map(({ expected }) => expected).reduce(deeper));
        }
    }
}
function deeper(a, b) {
    return a.type === 'commit' && b.type === 'commit' && b.generations > a.generations ? b : a;
}

;// CONCATENATED MODULE: ./src/store/remote/remote-objects.ts








const SMALL_NOTES = 'blob:limit=16384';
const SOME_REFS = ['refs/notes/*', 'HEAD'];
const EVER_MORE_REFS = [['refs/heads/*', 'refs/tags/*'], ['refs/*']];
const OBJECT_ALONE = { filter: 'tree:0', depth: 1 };
class RemoteObjects {
    scratch;
    transport;
    policy;
    misses = new MissedObjects((wants, expected) => this.obtainExpected(wants, expected));
    notesRefsInUse = new Set();
    listedTips = new Set();
    awaited = new Map();
    isServedById;
    acceptsFilters = true;
    constructor(scratch, transport, policy) {
        this.scratch = scratch;
        this.transport = transport;
        this.policy = policy;
    }
    get format() {
        return this.scratch.format;
    }
    listed(patterns, refs) {
        for (const pattern of patterns)
            if (pattern.startsWith(ref_names/* NOTES_PREFIX */.Lg))
                this.notesRefsInUse.add(pattern);
        for (const [ref, id] of refs)
            if (!ref.startsWith(ref_names/* QUEUE_PREFIX */.JK))
                this.listedTips.add(id);
    }
    expect(id) {
        this.awaited.set(id, this.policy.clock.now() + failure_policy/* LONGEST_LAG */.QC);
    }
    write(type, content) {
        return this.scratch.write(type, content);
    }
    async read(ids, expected) {
        const contents = await this.scratch.read(ids, expected);
        const wants = await this.lacking(ids.filter((_, index) => contents[index] === undefined));
        if (wants.length === 0)
            return contents;
        await this.obtainExpected(wants, expected);
        return this.scratch.read(ids, expected);
    }
    async *stream(ids) {
        const wants = await this.lacking(ids, { mayBeLarge: true });
        if (wants.length > 0)
            await this.obtainExpected(wants, { type: 'blob' });
        yield* this.scratch.stream(ids);
    }
    async lookUp(id) {
        const wants = await this.lacking([id]);
        if (wants.length > 0)
            await this.obtain({ wants, ...OBJECT_ALONE }, false);
        return (await this.scratch.lookUp([id]))[0];
    }
    async fetchCommits(commits, earlier) {
        let wants = await this.lacking(commits);
        if (wants.length > 0 && earlier.length > 0 && this.transport.fetchSince) {
            const request = this.filtered({ wants, filter: SMALL_NOTES });
            await this.refusalOf(async () => this.transport.fetchSince?.(request, earlier));
            wants = await this.lacking(wants);
        }
        const depth = commits.length > 1 ? notes_history/* FIRST_LOOKAHEAD */.G9 : 1;
        if (!(await this.fetchById({ wants, filter: 'tree:0', depth })))
            await this.fetchThroughRefs(wants.filter((id) => this.listedTips.has(id)), []);
        const gone = new Set(await this.lacking(wants));
        return new Set(commits.filter((id) => !gone.has(id)));
    }
    async containedIn(tip, commits) {
        const wants = await this.lacking(commits.filter((id) => id !== tip));
        let isAnswered = false;
        if (wants.length > 0 && this.acceptsFilters) {
            await this.refusalOf(async () => {
                isAnswered =
                    (await this.transport.fetchSince?.({ wants, filter: 'tree:0' }, [tip])) ?? false;
            });
        }
        return new Set([tip, ...(isAnswered ? await this.lacking(wants) : [])]);
    }
    async offered(ids) {
        const wants = await this.lacking(ids);
        if (wants.length > 0)
            await this.refusalOf(() => this.fetch({ wants, ...OBJECT_ALONE }));
        return this.scratch.existing(ids);
    }
    async acknowledge(ids, witnesses = []) {
        if (!this.transport.acknowledge || !this.acceptsFilters)
            return undefined;
        const [tip] = this.listedTips.size > 0 ? this.listedTips : (await this.list(SOME_REFS)).values();
        let answer;
        await this.refusalOf(async () => {
            if (tip !== undefined)
                answer = await this.transport.acknowledge?.(ids, tip, witnesses);
        });
        return answer;
    }
    async refusedOf(request) {
        const refusal = await this.refusalOf(() => this.fetch(request));
        if (refusal === undefined)
            return [];
        const named = request.wants.filter((id) => refusal.includes(id));
        return named.length > 0 ? named : request.wants;
    }
    async servesById() {
        return (this.isServedById ??= await this.probe());
    }
    async fetchRefs(patterns, limits) {
        if (patterns.length === 0)
            return;
        await this.policy.untilServed(async () => {
            const wants = [...new Set((await this.list(patterns)).values())];
            return wants.length > 0 ? (await this.refusedOf({ ...limits, wants }))[0] : undefined;
        });
    }
    async lacking(ids, options) {
        const unique = [...new Set(ids)];
        const present = await this.scratch.existing(unique, options);
        return unique.filter((id) => !present.has(id));
    }
    obtainExpected(wants, expected) {
        this.misses.putOff(wants, expected);
        return this.obtain({ wants, ...fetchLimitsFor(expected) }, expected.type !== 'commit');
    }
    obtain(request, mustAllExist) {
        let { wants } = request;
        return this.policy.untilServed(async () => {
            if (!(await this.fetchById({ ...request, wants })))
                await this.fetchThroughRefs(wants, EVER_MORE_REFS);
            const lacking = await this.lacking(wants, { mayBeLarge: request.filter === undefined });
            const isAwaited = (id) => this.policy.clock.now() < (this.awaited.get(id) ?? 0);
            wants = lacking.filter((id) => mustAllExist || this.listedTips.has(id) || isAwaited(id));
            return wants[0];
        });
    }
    async fetchThroughRefs(wants, others) {
        const notesRefsInUse = [...this.notesRefsInUse];
        const steps = [
            ...[1, notes_history/* FIRST_LOOKAHEAD */.G9, undefined].map((depth) => ({ patterns: notesRefsInUse, depth })),
            ...others.map((patterns) => ({ patterns, depth: undefined })),
        ];
        for (const { patterns, depth } of steps) {
            if ((await this.lacking(wants)).length === 0)
                return;
            await this.fetchRefs(patterns, { depth });
        }
    }
    async fetchById(request) {
        for (let { wants } = request; wants.length > 0;) {
            const refused = new Set(await this.refusedOf({ ...request, wants }));
            if (refused.size === 0)
                break;
            if (!(await this.servesById()))
                return false;
            wants = wants.filter((id) => !refused.has(id));
        }
        return true;
    }
    async probe() {
        const emptyTree = (0,objects/* hashObject */.wM)(this.format, 'tree', notes_text/* EMPTY */.wg);
        for (const tip of new Set((await this.list(SOME_REFS)).values())) {
            await this.offered([tip]);
            const [commit] = await this.scratch.read([tip], { type: 'commit', generations: 1 });
            const tree = commit && (0,commit_format/* parseCommit */.L5)(tip, commit).tree;
            if (tree !== undefined && tree !== emptyTree)
                return (await this.refusedOf({ wants: [tree], filter: 'tree:0' })).length === 0;
        }
        return false;
    }
    list(patterns) {
        return this.policy.read(() => this.transport.list(patterns));
    }
    async fetch(given) {
        const request = this.filtered(given);
        try {
            await this.transport.fetch(request);
        }
        catch (error) {
            if (!(0,failures/* failedWith */.Mf)(error, 'filter-refused'))
                throw error;
            if (request.filter === undefined)
                throw new failures/* TransportError */.wX({ ...error.failure, kind: 'unknown' });
            this.acceptsFilters = false;
            return this.fetch(request);
        }
        const wants = request.filter === undefined ? [] : await this.lacking(request.wants);
        const filter = request.filter === 'tree:0' ? 'blob:none' : undefined;
        if (wants.length > 0)
            await this.fetch({ ...request, wants, filter });
    }
    filtered(request) {
        return this.acceptsFilters ? request : { ...request, filter: undefined };
    }
    async refusalOf(fetch) {
        try {
            await this.policy.read(fetch);
            return undefined;
        }
        catch (error) {
            if (error instanceof failures/* TransportError */.wX)
                return error.failure.detail;
            throw error;
        }
    }
}
function fetchLimitsFor(expected) {
    if (expected.type === 'blob')
        return {};
    if (expected.type === 'commit')
        return { filter: 'tree:0', depth: expected.generations };
    if (expected.ahead === undefined)
        return { filter: 'tree:0' };
    return { filter: expected.ahead === 'subtrees' ? 'blob:none' : SMALL_NOTES };
}


/***/ }),

/***/ 27:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  z: () => (/* binding */ Ranges),
  L: () => (/* binding */ missingStart)
});

// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __nccwpck_require__(4758);
// EXTERNAL MODULE: ./src/notes/limits.ts
var limits = __nccwpck_require__(7049);
// EXTERNAL MODULE: ./src/notes/objects.ts
var objects = __nccwpck_require__(117);
// EXTERNAL MODULE: ./src/store/revisions/syntax.ts
var syntax = __nccwpck_require__(953);
// EXTERNAL MODULE: ./src/notes/ref-names.ts
var ref_names = __nccwpck_require__(8825);
;// CONCATENATED MODULE: ./src/store/revisions/tag-globs.ts

const TAGS_PREFIX = 'refs/tags/';
function isTagGlob(revision) {
    return (0,ref_names/* isGlob */.fg)(revision) && (0,ref_names/* isValidRefName */.h8)(revision.replace(/\[[^\]]+\]|[*?]/g, 'x'));
}
function globLike(tag) {
    const prefix = /^(\D*)\d/.exec(tag)?.[1];
    return prefix === '' ? '[0-9]*' : `${prefix ?? ''}*`;
}

;// CONCATENATED MODULE: ./src/store/revisions/ranges.ts





class Ranges {
    sources;
    objects;
    resolveCommit;
    constructor(sources, objects, resolveCommit) {
        this.sources = sources;
        this.objects = objects;
        this.resolveCommit = resolveCommit;
    }
    async commitsIn(given, most) {
        const { range, remark } = await this.withoutGlob(given);
        if (remark !== undefined)
            this.sources.tell?.(remark);
        const ends = range.split('..');
        if (ends.length > 2 || range.includes('...'))
            throw (0,syntax/* unknownRevision */.EX)(range, 'a range is "A..B", with two dots');
        const [start = '', end = ''] = ends;
        if (ends.length === 2 && (0,syntax/* isAllZeros */.zw)(start))
            return (await this.firstPushed(range, await this.resolveCommit(end || 'HEAD'))).slice(0, most);
        if (ends.length === 2 && start === '')
            this.sources.warn?.(missingStart(end));
        const ids = [];
        for (const revision of ends)
            ids.unshift(await this.resolveCommit(revision || 'HEAD'));
        const [tip = '', base] = ids;
        const commits = await this.objects.history.range(base, tip, most);
        (0,limits/* checkObjectCount */.$Q)(commits.length);
        return commits;
    }
    async withoutGlob(range) {
        const ends = range.split('..');
        const [glob = '', end = ''] = ends;
        if (ends.length > 2 || range.includes('...'))
            return { range };
        if (isTagGlob(ends.at(-1) ?? '')) {
            throw new errors/* NotesError */.uG('bad-input', `The range ${(0,errors/* quoted */.TL)(range)} ends in a glob. Only its start may be one, as in "v*..v2.0".`);
        }
        if (!isTagGlob(glob))
            return { range };
        const tip = await this.resolveCommit(end || 'HEAD');
        const { nearestTag } = await __nccwpck_require__.e(/* import() */ 567).then(__nccwpck_require__.bind(__nccwpck_require__, 6567));
        const tag = await nearestTag(this.objects.history, tip, await this.tagsMatching(glob));
        const sought = `that matches ${(0,errors/* quoted */.TL)(glob)} before ${(0,errors/* quoted */.TL)(end || 'HEAD')}`;
        if (tag) {
            const remark = `The range starts after ${tag.name}, the nearest tag ${sought}.`;
            return { range: `${tag.commit}..${tip}`, remark };
        }
        if (this.objects.remotes.length === 0 && (await this.sources.checkout?.isShallow())) {
            throw new errors/* NotesError */.uG('unknown-object', `This shallow clone has no tag ${sought}. Run "git fetch --unshallow --tags", or add --remote.`);
        }
        return { range: tip, remark: `There is no tag ${sought}, so the range is all of its history.` };
    }
    async firstParentsIn(range) {
        const commits = await this.commitsIn(range);
        const byId = new Map(commits.map((commit) => [commit.id, commit]));
        const line = [];
        for (let commit = commits[0]; commit; commit = byId.get(commit.parents[0] ?? ''))
            line.push(commit);
        return line;
    }
    async tagsMatching(glob) {
        const { checkout, isCheckoutForeign } = this.sources;
        const patterns = [glob.startsWith(TAGS_PREFIX) ? glob : TAGS_PREFIX + glob];
        let listed;
        for (const remote of this.objects.remotes)
            listed ??= await this.objects.ask(remote, () => remote.list(patterns));
        const local = [...((await checkout?.refs(patterns)) ?? [])];
        const refs = [
            ...local.filter(([ref]) => isCheckoutForeign || !listed?.has(ref)),
            ...(listed ?? []),
        ];
        const inCheckout = new Set(local.map(([, id]) => id));
        await this.objects.notOffered(refs.map(([, id]) => id).filter((id) => !inCheckout.has(id)));
        const tags = [];
        for (const [ref, id] of refs) {
            const commit = await this.objects.follow(id, '^{commit}');
            if (commit !== undefined)
                tags.push({ name: ref.slice(TAGS_PREFIX.length), commit });
        }
        return tags;
    }
    async firstPushed(range, tip) {
        const { firstPush } = this.sources;
        if (firstPush?.tip !== tip) {
            throw new errors/* NotesError */.uG('unknown-object', `Cannot resolve ${(0,errors/* quoted */.TL)(range)}: zeros stand for a branch that did not exist yet, and this run is ` +
                `not for the push that created one at ${tip}. Start the range at a commit, such as "main".`);
        }
        const { commits, trunk } = firstPush;
        if (commits)
            return this.objects.history.load(commits.toReversed());
        return this.commitsIn(trunk === undefined ? tip : `${trunk}..${tip}`);
    }
}
function missingStart(end) {
    const tip = end || 'HEAD';
    const glob = (0,objects/* isOid */.dH)(tip) || !/\d/.test(tip) ? 'v*' : globLike(tip.replace(TAGS_PREFIX, ''));
    return (`The range ${(0,errors/* quoted */.TL)(`..${end}`)} has no start, as after an empty variable, so it starts at HEAD. ` +
        `For the commits since the last tag, use ${(0,errors/* quoted */.TL)(`${glob}..${tip}`)}.`);
}


/***/ }),

/***/ 953:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   E8: () => (/* binding */ splitRevision),
/* harmony export */   EX: () => (/* binding */ unknownRevision),
/* harmony export */   ZC: () => (/* binding */ nameIn),
/* harmony export */   s9: () => (/* binding */ refCandidates),
/* harmony export */   zw: () => (/* binding */ isAllZeros)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4758);
/* harmony import */ var _notes_objects_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(117);
/* harmony import */ var _notes_ref_names_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(8825);



const STEP = /~\d*|\^\{(?:commit|tree)?\}|\^\d*/g;
const STEPS = new RegExp(`^(?:${STEP.source})*$`);
function isAllZeros(revision) {
    return (0,_notes_objects_js__WEBPACK_IMPORTED_MODULE_1__/* .isOid */ .dH)(revision) && (0,_notes_objects_js__WEBPACK_IMPORTED_MODULE_1__/* .isZeroOid */ .t0)(revision);
}
function nameIn(revision) {
    return revision.replace(/[~^].*/s, '');
}
function splitRevision(revision) {
    const name = nameIn(revision);
    const steps = revision.slice(name.length);
    if (!STEPS.test(steps) || !(0,_notes_ref_names_js__WEBPACK_IMPORTED_MODULE_2__/* .isValidRefName */ .h8)(name)) {
        throw unknownRevision(revision, 'outside a checkout, only ids and ref names with ~ and ^ are understood');
    }
    return { revision, name, steps: steps.match(STEP) ?? [] };
}
function refCandidates(name) {
    if (name === 'HEAD' || name.startsWith('refs/'))
        return [name];
    const branches = [name, name.replace(/^origin\//, '')].map((branch) => `refs/heads/${branch}`);
    return [`refs/${name}`, `refs/tags/${name}`, ...new Set(branches)];
}
function unknownRevision(revision, cause) {
    return new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .NotesError */ .uG('unknown-object', `Cannot resolve ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(revision)}: ${cause}. Check the spelling, and that it has been pushed.`);
}


/***/ }),

/***/ 1644:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $Z: () => (/* binding */ outcomeOfPlan),
/* harmony export */   I5: () => (/* binding */ rootOf),
/* harmony export */   x5: () => (/* binding */ notesAt)
/* harmony export */ });
/* harmony import */ var _notes_notes_tree_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8940);

function outcomeOfPlan(tips, plan) {
    const { result, updates } = plan;
    return { result, tips: new Map([...tips, ...updates]), changed: updates.size > 0 };
}
async function rootOf(store, tip) {
    const [commit] = await store.history.load(tip === undefined ? [] : [tip]);
    return commit?.tree ?? tip;
}
async function notesAt(store, tip) {
    return new _notes_notes_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .NotesTree */ .C(store.objects, await rootOf(store, tip));
}


/***/ }),

/***/ 2613:
/***/ ((module) => {

module.exports = require("assert");

/***/ }),

/***/ 5317:
/***/ ((module) => {

module.exports = require("child_process");

/***/ }),

/***/ 4434:
/***/ ((module) => {

module.exports = require("events");

/***/ }),

/***/ 9896:
/***/ ((module) => {

module.exports = require("fs");

/***/ }),

/***/ 3339:
/***/ ((module) => {

module.exports = require("module");

/***/ }),

/***/ 1421:
/***/ ((module) => {

module.exports = require("node:child_process");

/***/ }),

/***/ 7598:
/***/ ((module) => {

module.exports = require("node:crypto");

/***/ }),

/***/ 3024:
/***/ ((module) => {

module.exports = require("node:fs");

/***/ }),

/***/ 1455:
/***/ ((module) => {

module.exports = require("node:fs/promises");

/***/ }),

/***/ 8161:
/***/ ((module) => {

module.exports = require("node:os");

/***/ }),

/***/ 6760:
/***/ ((module) => {

module.exports = require("node:path");

/***/ }),

/***/ 6466:
/***/ ((module) => {

module.exports = require("node:stream/promises");

/***/ }),

/***/ 8522:
/***/ ((module) => {

module.exports = require("node:zlib");

/***/ }),

/***/ 857:
/***/ ((module) => {

module.exports = require("os");

/***/ }),

/***/ 6928:
/***/ ((module) => {

module.exports = require("path");

/***/ }),

/***/ 3193:
/***/ ((module) => {

module.exports = require("string_decoder");

/***/ }),

/***/ 3557:
/***/ ((module) => {

module.exports = require("timers");

/***/ }),

/***/ 7016:
/***/ ((module) => {

module.exports = require("url");

/***/ })

/******/ 	});
/************************************************************************/
/******/ 	// The module cache
/******/ 	var __webpack_module_cache__ = {};
/******/ 	
/******/ 	// The require function
/******/ 	function __nccwpck_require__(moduleId) {
/******/ 		// Check if module is in cache
/******/ 		var cachedModule = __webpack_module_cache__[moduleId];
/******/ 		if (cachedModule !== undefined) {
/******/ 			return cachedModule.exports;
/******/ 		}
/******/ 		// Create a new module (and put it into the cache)
/******/ 		var module = __webpack_module_cache__[moduleId] = {
/******/ 			// no module.id needed
/******/ 			// no module.loaded needed
/******/ 			exports: {}
/******/ 		};
/******/ 	
/******/ 		// Execute the module function
/******/ 		var threw = true;
/******/ 		try {
/******/ 			__webpack_modules__[moduleId](module, module.exports, __nccwpck_require__);
/******/ 			threw = false;
/******/ 		} finally {
/******/ 			if(threw) delete __webpack_module_cache__[moduleId];
/******/ 		}
/******/ 	
/******/ 		// Return the exports of the module
/******/ 		return module.exports;
/******/ 	}
/******/ 	
/******/ 	// expose the modules object (__webpack_modules__)
/******/ 	__nccwpck_require__.m = __webpack_modules__;
/******/ 	
/************************************************************************/
/******/ 	/* webpack/runtime/asset-relocator-loader */
/******/ 	if (typeof __nccwpck_require__ !== 'undefined') __nccwpck_require__.ab = __dirname + "/";
/******/ 	
/******/ 	/* webpack/runtime/compat get default export */
/******/ 	(() => {
/******/ 		// getDefaultExport function for compatibility with non-harmony modules
/******/ 		__nccwpck_require__.n = (module) => {
/******/ 			var getter = module && module.__esModule ?
/******/ 				() => (module['default']) :
/******/ 				() => (module);
/******/ 			__nccwpck_require__.d(getter, { a: getter });
/******/ 			return getter;
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/create fake namespace object */
/******/ 	(() => {
/******/ 		var getProto = Object.getPrototypeOf ? (obj) => (Object.getPrototypeOf(obj)) : (obj) => (obj.__proto__);
/******/ 		var leafPrototypes;
/******/ 		// create a fake namespace object
/******/ 		// mode & 1: value is a module id, require it
/******/ 		// mode & 2: merge all properties of value into the ns
/******/ 		// mode & 4: return value when already ns object
/******/ 		// mode & 16: return value when it's Promise-like
/******/ 		// mode & 8|1: behave like require
/******/ 		__nccwpck_require__.t = function(value, mode) {
/******/ 			if(mode & 1) value = this(value);
/******/ 			if(mode & 8) return value;
/******/ 			if(typeof value === 'object' && value) {
/******/ 				if((mode & 4) && value.__esModule) return value;
/******/ 				if((mode & 16) && typeof value.then === 'function') return value;
/******/ 			}
/******/ 			var ns = Object.create(null);
/******/ 			__nccwpck_require__.r(ns);
/******/ 			var def = {};
/******/ 			leafPrototypes = leafPrototypes || [null, getProto({}), getProto([]), getProto(getProto)];
/******/ 			for(var current = mode & 2 && value; typeof current == 'object' && !~leafPrototypes.indexOf(current); current = getProto(current)) {
/******/ 				Object.getOwnPropertyNames(current).forEach((key) => (def[key] = () => (value[key])));
/******/ 			}
/******/ 			def['default'] = () => (value);
/******/ 			__nccwpck_require__.d(ns, def);
/******/ 			return ns;
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/define property getters */
/******/ 	(() => {
/******/ 		// define getter functions for harmony exports
/******/ 		__nccwpck_require__.d = (exports, definition) => {
/******/ 			for(var key in definition) {
/******/ 				if(__nccwpck_require__.o(definition, key) && !__nccwpck_require__.o(exports, key)) {
/******/ 					Object.defineProperty(exports, key, { enumerable: true, get: definition[key] });
/******/ 				}
/******/ 			}
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/ensure chunk */
/******/ 	(() => {
/******/ 		__nccwpck_require__.f = {};
/******/ 		// This file contains only the entry chunk.
/******/ 		// The chunk loading function for additional chunks
/******/ 		__nccwpck_require__.e = (chunkId) => {
/******/ 			return Promise.all(Object.keys(__nccwpck_require__.f).reduce((promises, key) => {
/******/ 				__nccwpck_require__.f[key](chunkId, promises);
/******/ 				return promises;
/******/ 			}, []));
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/get javascript chunk filename */
/******/ 	(() => {
/******/ 		// This function allow to reference async chunks
/******/ 		__nccwpck_require__.u = (chunkId) => {
/******/ 			// return url for filenames based on template
/******/ 			return "" + chunkId + ".index.js";
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/hasOwnProperty shorthand */
/******/ 	(() => {
/******/ 		__nccwpck_require__.o = (obj, prop) => (Object.prototype.hasOwnProperty.call(obj, prop))
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/make namespace object */
/******/ 	(() => {
/******/ 		// define __esModule on exports
/******/ 		__nccwpck_require__.r = (exports) => {
/******/ 			if(typeof Symbol !== 'undefined' && Symbol.toStringTag) {
/******/ 				Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });
/******/ 			}
/******/ 			Object.defineProperty(exports, '__esModule', { value: true });
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/require chunk loading */
/******/ 	(() => {
/******/ 		// no baseURI
/******/ 		
/******/ 		// object to store loaded chunks
/******/ 		// "1" means "loaded", otherwise not loaded yet
/******/ 		var installedChunks = {
/******/ 			792: 1
/******/ 		};
/******/ 		
/******/ 		// no on chunks loaded
/******/ 		
/******/ 		var installChunk = (chunk) => {
/******/ 			var moreModules = chunk.modules, chunkIds = chunk.ids, runtime = chunk.runtime;
/******/ 			for(var moduleId in moreModules) {
/******/ 				if(__nccwpck_require__.o(moreModules, moduleId)) {
/******/ 					__nccwpck_require__.m[moduleId] = moreModules[moduleId];
/******/ 				}
/******/ 			}
/******/ 			if(runtime) runtime(__nccwpck_require__);
/******/ 			for(var i = 0; i < chunkIds.length; i++)
/******/ 				installedChunks[chunkIds[i]] = 1;
/******/ 		
/******/ 		};
/******/ 		
/******/ 		// require() chunk loading for javascript
/******/ 		__nccwpck_require__.f.require = (chunkId, promises) => {
/******/ 			// "1" is the signal for "already loaded"
/******/ 			if(!installedChunks[chunkId]) {
/******/ 				if(true) { // all chunks have JS
/******/ 					installChunk(require("./" + __nccwpck_require__.u(chunkId)));
/******/ 				} else installedChunks[chunkId] = 1;
/******/ 			}
/******/ 		};
/******/ 		
/******/ 		// no external install chunk
/******/ 		
/******/ 		// no HMR
/******/ 		
/******/ 		// no HMR manifest
/******/ 	})();
/******/ 	
/************************************************************************/
var __webpack_exports__ = {};

// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __nccwpck_require__(4758);
// EXTERNAL MODULE: ./src/git/git.ts + 2 modules
var git = __nccwpck_require__(7639);
// EXTERNAL MODULE: ./src/git/notes-settings.ts
var notes_settings = __nccwpck_require__(711);
// EXTERNAL MODULE: ./src/git/version.ts
var version = __nccwpck_require__(7280);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
// EXTERNAL MODULE: ./src/git/repository.ts
var repository = __nccwpck_require__(5986);
// EXTERNAL MODULE: ./src/cli/terminal.ts
var terminal = __nccwpck_require__(1028);
;// CONCATENATED MODULE: ./src/cli/bad-setting.ts




const SECTION = /\[([\w.-]+)(?:\s+"((?:\\.|[^"\\\n])*)")?\]/;
const COMMENT = /[#;].*/;
const VARIABLE = /([a-z][\w-]*)(?:"(?:\\\r\n|\\[^]|[^"\\\n])*"|\\\r\n|\\[^]|[^"\\\n#;])*/;
const TOKEN = new RegExp([SECTION, COMMENT, VARIABLE].map(({ source }) => source).join('|'), 'gi');
async function explainBadSetting(error, git) {
    const { key } = error;
    const listedKey = key.replace(/[^.]*$/, (name) => name.toLowerCase());
    const listing = (await git.run(['config', '--list', '--show-origin', '-z'])).stdout.toString();
    const setting = [...listing.matchAll(/([^\0]*)\0([^\0\n]*)(?:\n([^\0]*))?\0/g)].findLast(([, , name]) => name === listedKey);
    if (!setting)
        return (0,terminal/* fatal */.h2)(error.message);
    const [, origin = '', , value] = setting;
    const cause = value === undefined ? `missing value for '${key}'` : `unknown notes merge strategy ${value}`;
    if (!origin.startsWith('file:'))
        return new terminal/* Exit */.Jc(128, `error: ${cause}\nfatal: unable to parse '${key}' from command-line config`);
    const file = origin.slice('file:'.length);
    const path = (0,external_node_path_.resolve)(await (0,repository/* topOf */.H)(git), file);
    if (!(0,external_node_fs_.existsSync)(path))
        return (0,terminal/* fatal */.h2)(error.message);
    const line = lastLineOf(listedKey, (0,external_node_fs_.readFileSync)(path, 'utf8'));
    return new terminal/* Exit */.Jc(128, `error: ${cause}\nfatal: bad config variable '${key}' in file '${file}' at line ${line}`);
}
function lastLineOf(key, text) {
    let section = '';
    let end = 0;
    for (const token of text.matchAll(TOKEN)) {
        const [whole, heading, subsection, name] = token;
        if (heading !== undefined) {
            section = heading.toLowerCase();
            if (subsection !== undefined)
                section += `.${subsection.replace(/\\(.)/g, '$1')}`;
        }
        else if (name !== undefined && `${section}.${name.toLowerCase()}` === key) {
            end = token.index + whole.length;
        }
    }
    return text.slice(0, end).split('\n').length;
}

// EXTERNAL MODULE: ./src/cli/context.ts + 14 modules
var context = __nccwpck_require__(9031);
// EXTERNAL MODULE: ./src/cli/syntax/arguments.ts
var syntax_arguments = __nccwpck_require__(8392);
// EXTERNAL MODULE: ./src/cli/syntax/global-options.ts
var global_options = __nccwpck_require__(538);
// EXTERNAL MODULE: ./src/cli/syntax/tables.ts + 47 modules
var tables = __nccwpck_require__(4672);
;// CONCATENATED MODULE: ./src/cli/syntax/help.ts




const OTHER_NAMES = new Map(Object.entries({
    push: 'sync',
    pull: 'fetch',
    rm: 'remove',
    delete: 'remove',
    ls: 'list',
    init: 'setup',
    install: 'setup',
}));
async function runManual(name, syntax, subcommandArgs) {
    const args = new syntax_arguments/* Arguments */.d3((0,global_options/* withGlobals */.V)(syntax), subcommandArgs);
    args.allowOperands(1);
    const [topic] = args.operands;
    if (name === 'completion') {
        if (topic !== 'bash' && topic !== 'zsh')
            throw args.misuse('name the shell: bash or zsh');
        (0,terminal/* print */.yy)((await __nccwpck_require__.e(/* import() */ 52).then(__nccwpck_require__.bind(__nccwpck_require__, 9052)))[topic]());
        return;
    }
    const explained = tables/* ALL_SYNTAXES */.a7.get(topic ?? '');
    if (topic !== undefined && !explained)
        throw unknownSubcommand(topic);
    (0,terminal/* print */.yy)((0,syntax_arguments/* usageText */.tx)(explained ? (0,global_options/* withGlobals */.V)(explained) : tables/* TOP */.wv));
}
function unknownSubcommand(name) {
    const typed = name.toLowerCase();
    const [nearest] = [...tables/* ALL_SYNTAXES */.a7.keys(), ...OTHER_NAMES.keys()]
        .map((known) => ({
        known,
        cost: typed.length > 2 && known.startsWith(typed) ? 1 : distance(typed, known),
    }))
        .filter(({ cost }) => cost <= (typed.length > 4 ? 2 : 1))
        .sort((a, b) => a.cost - b.cost);
    const meant = nearest && (OTHER_NAMES.get(nearest.known) ?? nearest.known);
    const advice = meant
        ? `Did you mean "gnotes ${meant}"? ${tables/* ALL_SYNTAXES */.a7.get(meant)?.summary ?? ''}`
        : 'Run "gnotes help" for the subcommands.';
    return new terminal/* Exit */.Jc(syntax_arguments/* USAGE_ERROR */.vv, `error: unknown subcommand: \`${name}'\n${(0,syntax_arguments/* usageText */.tx)({ usage: tables/* TOP */.wv.usage, options: [], footer: advice })}`);
}
function distance(from, to) {
    const rows = [Array.from({ length: to.length + 1 }, (_, column) => column)];
    const at = (row, column) => rows[row]?.[column] ?? Infinity;
    for (let row = 1; row <= from.length; row++) {
        const costs = [row];
        rows.push(costs);
        for (let column = 1; column <= to.length; column++) {
            const isSwap = from[row - 1] === to[column - 2] && from[row - 2] === to[column - 1];
            const changed = at(row - 1, column - 1) + Number(from[row - 1] !== to[column - 1]);
            costs.push(Math.min(changed, at(row - 1, column) + 1, at(row, column - 1) + 1, isSwap ? at(row - 2, column - 2) + 1 : Infinity));
        }
    }
    return at(from.length, to.length);
}

// EXTERNAL MODULE: ./src/cli/tokens.ts
var tokens = __nccwpck_require__(302);
// EXTERNAL MODULE: ./src/cli/travel/upkeep.ts
var upkeep = __nccwpck_require__(7203);
;// CONCATENATED MODULE: ./src/cli/main.ts













const VERSION = '1.0.0';
let main_context;
async function main(argv) {
    const leading = new syntax_arguments/* Arguments */.d3(tables/* TOP */.wv, argv, { stopAtOperand: true });
    const [name = 'list', ...subcommandArgs] = leading.flag('version') ? [] : leading.operands;
    const manual = tables/* MANUALS */.Mh.get(name);
    if (manual)
        return runManual(name, manual, subcommandArgs);
    const subcommand = tables/* SUBCOMMANDS */.Vh.get(name);
    if (!subcommand)
        throw unknownSubcommand(name);
    const args = new syntax_arguments/* Arguments */.d3((0,global_options/* withGlobals */.V)(subcommand), subcommandArgs);
    args.options.unshift(...leading.options);
    if (args.flag('version')) {
        (0,terminal/* print */.yy)(`gnotes ${VERSION}`);
        return;
    }
    main_context = await context/* CommandContext */.Z.open(globalOptions(args, subcommand));
    try {
        await subcommand.run(args, main_context);
        const { repository, options } = main_context;
        const isWrite = !options.readsOnly && !options.dryRun && !options.isInHook && name !== 'setup';
        if (repository && (isWrite || name === 'log'))
            await (0,upkeep/* lookAfterSetup */.t)(repository, { mayWarn: main_context.isLocal });
    }
    finally {
        await main_context.close();
    }
}
function globalOptions(args, subcommand) {
    const [remote, timeout, commitMessage] = ['remote', 'timeout', 'commit-message'].map((name) => args.text(name));
    if (remote?.trim() === '')
        throw args.misuse('--remote is empty. Give a name or a URL, and check that its variable is set');
    if (timeout !== undefined && !(Number(timeout) > 0))
        throw args.misuse(`--timeout takes seconds above 0, not '${timeout}'`);
    const misplaced = ['dry-run', 'commit-message'].find((name) => args.value(name) && !subcommand.options.some(({ long }) => long === name));
    if (misplaced !== undefined && remote === undefined)
        throw args.misuse(`--${misplaced} needs --remote`);
    (0,tokens/* refuseToken */.y)(Buffer.from(commitMessage ?? ''), 'The value of --commit-message');
    return {
        ref: args.text('ref') ?? subcommand.defaultRef,
        allRefs: args.all('ref'),
        remote,
        timeout: timeout === undefined ? undefined : Number(timeout),
        dryRun: args.flag('dry-run'),
        commitMessage: commitMessage?.trim() || undefined,
        queue: args.value('queue') !== false,
        sign: args.flag('sign'),
        pager: args.value('pager') !== false,
        readsOnly: subcommand.readsOnly ?? false,
        usesRemote: subcommand.usesRemote ?? remote !== undefined,
        isInHook: subcommand.runsInHook ?? false,
    };
}
async function asExit(error) {
    if (error instanceof terminal/* Exit */.Jc)
        return error;
    if (error instanceof notes_settings/* BadStrategySetting */.P)
        return explainBadSetting(error, new git/* Git */.TU({ env: process.env }));
    if ((0,git/* isDiskFull */.b$)(error))
        return (0,terminal/* fatal */.h2)(`${error.message}. Here, ${git/* UNWRITABLE */.qd}`);
    if (!(error instanceof errors/* NotesError */.uG))
        throw error;
    if ((0,errors/* hasCode */.up)(error, 'conflict', 'no-note', 'note-exists'))
        return (0,terminal/* failure */.V2)(error.message);
    const mayBeGit = (0,errors/* hasCode */.up)(error, 'git', 'remote', 'unreadable');
    return (0,terminal/* fatal */.h2)(((mayBeGit && (await (0,version/* explainUnusableGit */.$)(new git/* Git */.TU({ env: process.env })))) || error).message);
}
(0,terminal/* watchOutput */.X9)(() => main_context?.hasPushed ?? false);
void main(process.argv.slice(2))
    .catch(async (error) => {
    const remark = error instanceof errors/* NotesError */.uG ? error.message.split('\n').slice(1).join('\n') : '';
    const { code, message } = main_context?.stoppedBy ? new terminal/* Exit */.Jc(128, remark) : await asExit(error);
    if (message !== '')
        (0,terminal/* complain */.cc)(message);
    process.exitCode = code;
})
    .then(() => {
    if (main_context?.stoppedBy)
        process.kill(process.pid, main_context.stoppedBy);
});

module.exports = __webpack_exports__;
/******/ })()
;