/******/ (() => { // webpackBootstrap
/******/ 	"use strict";
/******/ 	var __webpack_modules__ = ({

/***/ 8771:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  U: () => (/* binding */ resultOfChanges)
});

// EXTERNAL MODULE: ./src/commands/read.ts
var read = __nccwpck_require__(5348);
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

// EXTERNAL MODULE: ./src/action/look-again.ts
var look_again = __nccwpck_require__(8562);
;// CONCATENATED MODULE: ./src/action/changes-result.ts



async function resultOfChanges(applied, run) {
    const { result: outcomes, changed, attempts } = applied;
    const last = [
        ...new Map(outcomes.map((outcome) => [`${outcome.ref} ${outcome.object}`, outcome])).values(),
    ];
    const objects = [...new Set(last.map(({ object }) => object))];
    const refs = [...new Set(last.map(({ ref }) => ref))];
    const kept = last.flatMap(({ object, ref, after }) => after === undefined ? [] : [{ object, ref, blob: after }]);
    return {
        headline: describeChanges(outcomes, run.inputs.dryRun),
        details: describeWhatHistoryKeeps(outcomes),
        objects,
        refs,
        commit: applied.tips.get(refs[0] ?? ''),
        changed,
        attempts,
        notes: changed ? await readBack(kept, run) : await (0,read/* withContents */.xT)(run.store, kept),
    };
}
async function readBack(notes, run) {
    try {
        return await (0,look_again/* lookAgain */.I)(run, () => (0,read/* withContents */.xT)(run.store, notes));
    }
    catch {
        run.log.warn('The note is written, but it could not be read back for the outputs.');
        return [];
    }
}


/***/ }),

/***/ 7439:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  F0: () => (/* binding */ foreignOrigin),
  OH: () => (/* binding */ openWorkspace),
  K1: () => (/* binding */ remoteFor),
  rV: () => (/* binding */ runnerGit)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __nccwpck_require__(4758);
// EXTERNAL MODULE: ./src/git/git.ts + 3 modules
var git_git = __nccwpck_require__(8006);
// EXTERNAL MODULE: ./src/git/programs.ts
var programs = __nccwpck_require__(2359);
;// CONCATENATED MODULE: ./src/git/config.ts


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
        return GitConfig.read(git.with({ env: { ...git_git/* NO_REPOSITORY */.NZ, GIT_DIR: (0,programs/* nowhere */.jx)() } }));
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

// EXTERNAL MODULE: ./src/git/hooks.ts
var hooks = __nccwpck_require__(384);
// EXTERNAL MODULE: ./src/notes/history.ts
var notes_history = __nccwpck_require__(6977);
// EXTERNAL MODULE: ./src/notes/objects.ts
var objects = __nccwpck_require__(117);
// EXTERNAL MODULE: ./src/notes/ref-names.ts
var ref_names = __nccwpck_require__(8825);
// EXTERNAL MODULE: ./src/git/object-database.ts
var object_database = __nccwpck_require__(4967);
// EXTERNAL MODULE: ./src/git/transport/transport.ts
var transport = __nccwpck_require__(3167);
;// CONCATENATED MODULE: ./src/git/repository.ts










class Repository {
    git;
    config;
    objects;
    constructor(git, config) {
        this.git = git;
        this.config = config;
        const format = config.get('extensions.objectFormat') === 'sha256' ? 'sha256' : 'sha1';
        this.objects = new object_database/* ObjectDatabase */.p(git, format);
    }
    static async open(git) {
        const repository = new Repository(git, await GitConfig.read(git));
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
        const edge = (0,external_node_fs_.existsSync)(shallow) ? (0,external_node_fs_.readFileSync)(shallow, 'utf8').split('\n').filter(objects/* isOid */.dH) : [];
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
        const roots = await this.git.lines(['rev-list', '--max-parents=0', '--ignore-missing', '--glob=refs/notes', '--stdin'], (0,git_git/* asLines */.Ih)(tips));
        const atEdge = roots.filter((id) => edge.has(id));
        const commits = await new notes_history/* History */.BZ(this.objects).load(atEdge);
        return commits.some(({ parents }) => parents.length > 0);
    }
    async resolve(revisions, onDeath) {
        const names = revisions.map((name) => (/[\n\r\0]/.test(name) ? '' : name));
        if (names.length === 0)
            return [];
        const { stdout, stderr } = await this.git.run(['cat-file', '--batch-check=%(objectname)'], (0,git_git/* asLines */.Ih)(names));
        const lines = stdout.toString().split('\n').slice(0, -1);
        const ids = lines.map((line) => ((0,objects/* isOid */.dH)(line) ? line : undefined));
        if (ids.length >= names.length)
            return ids;
        onDeath?.(stderr);
        return [...ids, undefined, ...(await this.resolve(names.slice(ids.length + 1)))];
    }
    async sizeOfBlob(id) {
        const { stdout } = await this.git.run(['cat-file', '--batch-check'], (0,git_git/* asLines */.Ih)([id]));
        const [, type, size] = stdout.toString().split(' ');
        return type === 'blob' ? Number(size) : undefined;
    }
    async storedIdOf(ref) {
        const { stdout } = await this.git.run(['rev-parse', '--quiet', '--verify', ref]);
        const id = stdout.toString().trim();
        return (0,objects/* isOid */.dH)(id) ? id : undefined;
    }
    async refs(patterns) {
        const folders = patterns.map((pattern) => (0,ref_names/* literalPrefix */.Qz)(pattern).replace(/[^/]*$/, ''));
        const args = ['for-each-ref', '--format=%(objectname) %(refname)', '--', ...new Set(folders)];
        return (0,transport/* parseRefs */.Y4)(await this.git.lines(args.filter((arg) => arg !== '')), (0,ref_names/* refMatcher */.kz)(patterns));
    }
    async *notesAdded(tip, known) {
        await this.objects.flush();
        const lines = await this.git.lines(['rev-list', '--objects', '--missing=allow-any', '--stdin'], (0,git_git/* asLines */.Ih)([tip, ...known.map((id) => `^${id}`)]));
        const blobs = lines.flatMap((line) => {
            const [id = '', path = ''] = line.split(' ');
            return (0,objects/* isOid */.dH)(path.replaceAll('/', '')) ? [id] : [];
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
        packer.endInput((0,git_git/* asLines */.Ih)(revisions));
        while (await packer.stdout.some())
            ;
        const exit = await packer.finish();
        if (exit.code !== 0)
            throw new git_git/* GitError */.XS(args, exit);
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
            if (!(0,errors/* hasCode */.up)(error, 'git'))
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
    return resolve((await git.run(['rev-parse', '--show-cdup'])).stdout.toString().trim());
}

// EXTERNAL MODULE: ./src/git/transport/urls.ts
var urls = __nccwpck_require__(2538);
// EXTERNAL MODULE: ./src/git/transport/wording.ts
var wording = __nccwpck_require__(342);
;// CONCATENATED MODULE: ./src/action/checkout.ts









const LEAKY_TRACES = /^GIT_TRACE(?:_REDACT|2_ENV_VARS|2_CONFIG_PARAMS)$/;
function runnerGit(env, signal) {
    const inherited = Object.entries(env).filter(([name]) => !name.startsWith('INPUT_') && !LEAKY_TRACES.test(name));
    const overrides = {
        LC_ALL: 'C',
        GIT_TERMINAL_PROMPT: '0',
        GCM_INTERACTIVE: 'never',
        NoDefaultCurrentDirectoryInExePath: '1',
    };
    return new git_git/* Git */.TU({
        env: { ...Object.fromEntries(inherited), ...git_git/* NO_REPOSITORY */.NZ, ...overrides },
        signal,
    });
}
async function openWorkspace(runner, workspace, path) {
    const folder = (0,external_node_path_.resolve)(workspace, path ?? '.');
    if (!(0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, '.git'))) {
        if (folder === (0,external_node_path_.resolve)(workspace))
            return { git: runner, config: await GitConfig.readGlobal(runner) };
        throw new errors/* NotesError */.uG('bad-input', `The input "path" is ${(0,errors/* quoted */.TL)(path ?? '')}, and there is no checkout in ${folder}. Give the "path" of actions/checkout, or leave it unset.`);
    }
    const git = runner.with({ cwd: folder, env: { GIT_DIR: (0,external_node_path_.join)(folder, '.git') } });
    try {
        const opened = await Repository.open(git);
        const { config } = opened;
        const env = { GIT_NO_LAZY_FETCH: '1', GIT_ALLOW_PROTOCOL: 'none' };
        return { git, config, checkout: opened.through(git.with({ env, config: (0,hooks/* noHooks */.s)(config) })) };
    }
    catch (error) {
        if (!(error instanceof git_git/* GitError */.XS))
            throw error;
        const problem = `The checkout in ${folder} cannot be used: ${error.exit.stderr.trim()}`;
        return { git: runner, config: await GitConfig.readGlobal(runner), problem };
    }
}
function remoteFor(config, repository) {
    const names = (url) => `/${url.replace(/[:\\]/g, '/').replace(/(?:\/?\.git)?\/*$/, '')}`
        .toLowerCase()
        .endsWith(`/${repository.toLowerCase()}`);
    return (0,urls/* remoteNames */.RS)(config).find((name) => [...config.all(`remote.${name}.url`), (0,urls/* remoteUrls */.RE)(config, name).fetch].some(names));
}
async function foreignOrigin(checkout, repositories, eventCommit) {
    const { config } = checkout;
    const [first] = (0,urls/* remoteNames */.RS)(config);
    if (first === undefined || repositories.some((name) => remoteFor(config, name)))
        return undefined;
    const url = (0,urls/* remoteUrls */.RE)(config, first).fetch;
    const isFolder = url.startsWith('file://') || (0,external_node_fs_.existsSync)(url);
    const [commit] = isFolder && eventCommit ? await checkout.resolve([`${eventCommit}^{commit}`]) : [];
    return commit === undefined ? (0,wording/* withoutCredentials */.ri)(url) : undefined;
}


/***/ }),

/***/ 2075:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ NOT_WRITTEN),
/* harmony export */   k: () => (/* binding */ failuresOfDenial)
/* harmony export */ });
const NOT_WRITTEN = 'Nothing was written, as the token may not push.';
function failuresOfDenial({ message }, onDenied, event, log) {
    const reason = event.readOnlyReason;
    const explained = reason ? `${message}\nGitHub makes the token read-only for ${reason}.` : message;
    if (onDenied === 'fail' || (onDenied === 'auto' && !reason))
        return [explained];
    log.warn(`Nothing was written. ${explained}`);
    return [];
}


/***/ }),

/***/ 8592:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ MOST_ANNOTATIONS),
/* harmony export */   t: () => (/* binding */ Log)
/* harmony export */ });
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4226);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_1__);


const MOST_ANNOTATIONS = 10;
class Log {
    secrets;
    constructor(secrets) {
        this.secrets = secrets;
    }
    info = (message) => {
        const text = this.masked(message);
        if (!/::|##\[/.test(text)) {
            _actions_core__WEBPACK_IMPORTED_MODULE_0__/* .info */ .pq(text);
            return;
        }
        const resume = (0,node_crypto__WEBPACK_IMPORTED_MODULE_1__.randomUUID)();
        _actions_core__WEBPACK_IMPORTED_MODULE_0__/* .info */ .pq(`::stop-commands::${resume}\n${text}\n::${resume}::`);
    };
    notice = (message) => {
        _actions_core__WEBPACK_IMPORTED_MODULE_0__/* .notice */ .lm(this.annotation(message));
    };
    warn = (message) => {
        _actions_core__WEBPACK_IMPORTED_MODULE_0__/* .warning */ .$e(this.annotation(message));
    };
    fail = (message) => {
        _actions_core__WEBPACK_IMPORTED_MODULE_0__/* .setFailed */ .C1(this.annotation(message));
    };
    annotation(message) {
        return this.masked(message).replaceAll('##[', '## [');
    }
    masked(message) {
        return this.secrets.reduce((text, secret) => text.replaceAll(secret, '***'), message);
    }
}


/***/ }),

/***/ 8562:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ lookAgain)
/* harmony export */ });
/* harmony import */ var _base_clock_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8158);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4758);


const SECONDS_TO_LOOK_AGAIN = 15;
async function lookAgain({ deadline }, read) {
    const found = await (0,_base_clock_js__WEBPACK_IMPORTED_MODULE_0__/* .within */ .ux)(deadline, SECONDS_TO_LOOK_AGAIN * 1000, read());
    if (found)
        return found;
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .NotesError */ .uG('remote', `The server did not answer within ${SECONDS_TO_LOOK_AGAIN} s.`);
}


/***/ }),

/***/ 3646:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ withCommentEntries)
/* harmony export */ });
/* harmony import */ var _base_clock_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8158);
/* harmony import */ var _notes_entries_credit_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3013);


const LONGEST_LOOKUP_MILLISECONDS = 10_000;
async function withCommentEntries(notes, { store, deadline }) {
    if (!notes.some(({ content }) => content.includes(_notes_entries_credit_js__WEBPACK_IMPORTED_MODULE_1__/* .CREDIT_KEY */ .oh)))
        return notes;
    const { withEntries } = await __nccwpck_require__.e(/* import() */ 722).then(__nccwpck_require__.bind(__nccwpck_require__, 6722));
    return (await (0,_base_clock_js__WEBPACK_IMPORTED_MODULE_0__/* .within */ .ux)(deadline, LONGEST_LOOKUP_MILLISECONDS, withEntries(store, notes))) ?? notes;
}


/***/ }),

/***/ 8770:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ writeSummary),
/* harmony export */   U: () => (/* binding */ notesMarkup)
/* harmony export */ });
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4226);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4758);
/* harmony import */ var _render_counts_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(4626);
/* harmony import */ var _render_markup_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(5130);
/* harmony import */ var _render_note_markup_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3863);





const MAX_NOTE_BYTES = 100_000;
async function writeSummary(result, repositoryUrl, log) {
    try {
        await _actions_core__WEBPACK_IMPORTED_MODULE_0__/* .summary */ .z
            .addRaw(result.markup ?? notesMarkup(result, repositoryUrl, _render_markup_js__WEBPACK_IMPORTED_MODULE_3__/* .MAX_SUMMARY_BYTES */ .Q0))
            .write();
    }
    catch (error) {
        log.warn(`Cannot write the job summary: ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)}`);
    }
}
function notesMarkup(result, repositoryUrl, maxBytes) {
    const omission = (count) => (0,_render_markup_js__WEBPACK_IMPORTED_MODULE_3__/* .paragraph */ .FY)(`<em>${(0,_render_counts_js__WEBPACK_IMPORTED_MODULE_4__/* .counted */ .h)(count, 'more item')} did not fit here. Set ${(0,_render_markup_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)('output-file')} to get all.</em>`);
    return (0,_render_markup_js__WEBPACK_IMPORTED_MODULE_3__/* .joinWithin */ .Uo)(blocks(result, repositoryUrl), maxBytes, omission, result.unread);
}
function* blocks(result, repositoryUrl) {
    yield `<h3>Git notes</h3>\n${(0,_render_markup_js__WEBPACK_IMPORTED_MODULE_3__/* .paragraph */ .FY)(prose(result.headline))}`;
    for (const detail of result.details ?? [])
        yield (0,_render_markup_js__WEBPACK_IMPORTED_MODULE_3__/* .paragraph */ .FY)(prose(detail));
    const heading = (object) => {
        const subject = result.subjects?.get(object);
        return `<h4>${(0,_render_markup_js__WEBPACK_IMPORTED_MODULE_3__/* .commitLink */ .wn)(repositoryUrl, object)}${subject ? ` ${(0,_render_markup_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(subject)}` : ''}</h4>`;
    };
    let previous;
    for (const shown of result.notes ?? []) {
        const { object, ref } = shown;
        const label = (result.refs?.length ?? 0) > 1 ? [(0,_render_markup_js__WEBPACK_IMPORTED_MODULE_3__/* .paragraph */ .FY)((0,_render_markup_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(ref))] : [];
        yield [
            ...(object === previous ? [] : [heading(object)]),
            ...label,
            note(shown, repositoryUrl),
        ].join('\n\n');
        previous = object;
    }
    for (const { object, target, source, ours, theirs } of result.conflicts ?? []) {
        const side = (ref, text) => `${(0,_render_markup_js__WEBPACK_IMPORTED_MODULE_3__/* .paragraph */ .FY)((0,_render_markup_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(ref))}\n\n${text ? note({ ref, content: text }, repositoryUrl) : (0,_render_markup_js__WEBPACK_IMPORTED_MODULE_3__/* .paragraph */ .FY)('<em>Removed.</em>')}`;
        yield [
            heading(object),
            (0,_render_markup_js__WEBPACK_IMPORTED_MODULE_3__/* .paragraph */ .FY)(`Conflict on ${(0,_render_markup_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(object)}:`),
            side(target, ours),
            side(source, theirs),
        ].join('\n\n');
    }
}
function note(shown, repositoryUrl) {
    const { content } = shown;
    if (content.length <= MAX_NOTE_BYTES || content.includes(0))
        return (0,_render_note_markup_js__WEBPACK_IMPORTED_MODULE_2__/* .renderNote */ .N)(shown, repositoryUrl);
    return (0,_render_markup_js__WEBPACK_IMPORTED_MODULE_3__/* .paragraph */ .FY)(`<em>${content.length} bytes, too large to show here. Set ${(0,_render_markup_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)('output-file')} to get it.</em>`);
}
function prose(text) {
    const parts = text.replace(/\s+/g, ' ').split(/(refs\/\S*[^\s.,:]|\b[0-9a-f]{40,64}\b|"[^"]*")/);
    return parts.map((part, index) => (index % 2 === 1 ? (0,_render_markup_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(part) : (0,_render_markup_js__WEBPACK_IMPORTED_MODULE_3__/* .escapeHtml */ .ZD)(part))).join('');
}


/***/ }),

/***/ 3874:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ secretsOf),
/* harmony export */   Z: () => (/* binding */ refuseTokensInInputs)
/* harmony export */ });
/* harmony import */ var _git_transport_auth_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1570);

const TOKEN_INPUTS = ['INPUT_TOKEN', 'INPUT_GITHUB-TOKEN'];
function secretsOf(env) {
    return (0,_git_transport_auth_js__WEBPACK_IMPORTED_MODULE_0__/* .tokenForms */ .py)(TOKEN_INPUTS.map((name) => env[name]?.trim()));
}
function refuseTokensInInputs(env) {
    const secrets = secretsOf(env);
    for (const [name, value = ''] of Object.entries(env)) {
        if (!name.startsWith('INPUT_') || TOKEN_INPUTS.includes(name))
            continue;
        const input = name.slice('INPUT_'.length).toLowerCase();
        (0,_git_transport_auth_js__WEBPACK_IMPORTED_MODULE_0__/* .refuseTokens */ .PW)(Buffer.from(value), secrets, `The input "${input}"`);
    }
}


/***/ }),

/***/ 8158:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  KU: () => (/* binding */ DEFAULT_TIMEOUT_SECONDS),
  B2: () => (/* binding */ Deadline),
  id: () => (/* binding */ NewTokenGrace),
  fu: () => (/* binding */ backOff),
  ux: () => (/* binding */ within)
});

// UNUSED EXPORTS: SECONDS_AFTER_WRITE

// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __nccwpck_require__(8474);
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
        (0,external_node_events_.setMaxListeners)(0, this.signal);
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
/* harmony export */   xo: () => (/* binding */ matchFiles)
/* harmony export */ });
/* unused harmony exports splitPattern, joined */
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

/***/ 7725:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ copy),
/* harmony export */   V: () => (/* binding */ COPY_SUBJECT)
/* harmony export */ });
/* harmony import */ var _store_change_job_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9723);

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
    return store.update((0,_store_change_job_js__WEBPACK_IMPORTED_MODULE_0__/* .changeJob */ .i)(new Map([[ref, changes]]), { ...request, subject: COPY_SUBJECT }));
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

/***/ 8006:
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
;// CONCATENATED MODULE: external "node:child_process"
const external_node_child_process_namespaceObject = require("node:child_process");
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
        this.child = (0,external_node_child_process_namespaceObject.spawn)((0,programs/* gitPath */.C8)(env), args, { cwd, env, detached: this.ownsGroup, windowsHide });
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
    return ((0,external_node_child_process_namespaceObject.spawnSync)((0,programs/* taskkillPath */.v6)(), ['/T', '/F', '/PID', `${pid}`], {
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
/* harmony export */   cp: () => (/* binding */ defaultNotesRef),
/* harmony export */   g0: () => (/* binding */ mergeStrategy),
/* harmony export */   pF: () => (/* binding */ displayRefs)
/* harmony export */ });
/* unused harmony exports BadStrategySetting, privateRefs */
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
    return config.all('gnotes.private').map(expandNotesRef);
}


/***/ }),

/***/ 4967:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ ObjectDatabase)
/* harmony export */ });
/* harmony import */ var _notes_objects_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(117);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8006);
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
// EXTERNAL MODULE: ./src/git/git.ts + 3 modules
var git = __nccwpck_require__(8006);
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
/* harmony export */   Zc: () => (/* binding */ isHttp)
/* harmony export */ });
/* unused harmony export webUrl */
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

/***/ 3660:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ failedAs),
/* harmony export */   h: () => (/* binding */ ApiError)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4758);

class ApiError extends _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .NotesError */ .uG {
    failure;
    constructor(message, failure) {
        super('remote', message);
        this.failure = failure;
    }
}
function failedAs(error, ...kinds) {
    return error instanceof ApiError && kinds.includes(error.failure.kind);
}


/***/ }),

/***/ 6254:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  y: () => (/* binding */ GitHubApi),
  K: () => (/* binding */ PAGE)
});

// EXTERNAL MODULE: ./src/github/api-error.ts
var api_error = __nccwpck_require__(3660);
// EXTERNAL MODULE: ./src/github/gitea/detect.ts
var detect = __nccwpck_require__(9015);
// EXTERNAL MODULE: ./src/github/raw-values.ts
var raw_values = __nccwpck_require__(7408);
;// CONCATENATED MODULE: ./src/github/gitea/pushes.ts

function pushesIn(timeline) {
    let pushes = [];
    let isWhole = true;
    for (const { body, created_at } of timeline.filter(({ type }) => type === 'pull_push')) {
        const { is_force_push: isForced, commit_ids: ids } = JSON.parse(body);
        const after = (0,raw_values/* realId */.e)(ids?.at(-1));
        if (after === undefined)
            continue;
        if (isForced) {
            pushes = pushes.filter(({ before }) => before !== undefined);
            isWhole = false;
        }
        const before = isForced ? (0,raw_values/* realId */.e)(ids?.[0]) : pushes.at(-1)?.after;
        pushes.push({ before, after, time: (0,raw_values/* secondsOf */.T)(created_at) ?? 0 });
    }
    return { newestFirst: pushes.reverse(), isWhole };
}

// EXTERNAL MODULE: ./src/github/pull-request.ts
var pull_request = __nccwpck_require__(2524);
;// CONCATENATED MODULE: ./src/github/api.ts





const DEFAULT_USER = 'github-actions[bot]';
const PAGE = { per_page: 100 };
class GitHubApi {
    options;
    repo;
    clock;
    client;
    user;
    constructor(options) {
        this.options = options;
        const [owner = '', repo = ''] = options.repository.split('/');
        this.repo = { owner, repo };
        this.clock = options.clock;
    }
    pullRequest(number) {
        const call = { action: `read pull request ${number}`, permission: 'pull-requests: read' };
        return this.call(call, async ({ rest }) => {
            return (0,pull_request/* pullRequestFrom */.R)((await rest.pulls.get({ ...this.repo, pull_number: number })).data);
        });
    }
    pullRequestCommits(number) {
        const call = {
            action: `list the commits of pull request ${number}`,
            permission: 'pull-requests: read',
        };
        return this.call(call, (client) => client.paginate(client.rest.pulls.listCommits, {
            ...this.repo,
            ...PAGE,
            pull_number: number,
        }));
    }
    async mergedPullsOf(commit) {
        const call = { action: `find the pull request of ${commit}`, permission: 'pull-requests: read' };
        try {
            const pulls = await this.call(call, (client) => {
                const route = client.rest.repos.listPullRequestsAssociatedWithCommit;
                return client.paginate(route, { ...this.repo, ...PAGE, commit_sha: commit });
            });
            return pulls.map(pull_request/* pullRequestFrom */.R).filter(({ isMerged }) => isMerged);
        }
        catch (error) {
            if (error instanceof api_error/* ApiError */.h && error.failure.status === 422)
                return [];
            throw error;
        }
    }
    pullRequestsFrom(head) {
        const call = { action: `find the pull request from ${head}`, permission: 'pull-requests: read' };
        return this.call(call, async ({ rest }) => {
            const { data } = await rest.pulls.list({ ...this.repo, ...PAGE, head, state: 'open' });
            return data.map(pull_request/* pullRequestFrom */.R);
        });
    }
    async pushesTo({ number, head: { repository, ref } }) {
        if (!(0,detect/* isGiteaApi */.N)(this.options.url))
            return repository && ref ? this.latestPushes(repository, ref) : undefined;
        return this.callIfOffered(`list the pushes to pull request ${number}`, async ({ rest }) => {
            const { data } = await rest.issues.listEventsForTimeline({
                ...this.repo,
                issue_number: number,
            });
            return pushesIn(data);
        });
    }
    latestPushes(repository, branch) {
        const [owner = '', repo = ''] = repository.split('/');
        const query = { owner, repo, ...PAGE, ref: `refs/heads/${branch}` };
        return this.callIfOffered(`list the pushes to ${branch}`, async ({ rest }) => {
            const { data } = await rest.repos.listActivities(query);
            const pushes = data.flatMap(({ before, after, timestamp }) => {
                const time = (0,raw_values/* secondsOf */.T)(timestamp);
                return time === undefined ? [] : { before: (0,raw_values/* realId */.e)(before), after: (0,raw_values/* realId */.e)(after), time };
            });
            return { newestFirst: pushes, isWhole: data.length < PAGE.per_page };
        });
    }
    async permissionOf(username) {
        const isGitea = (0,detect/* isGiteaApi */.N)(this.options.url);
        const action = `read the role of ${username}`;
        const call = { action, permission: 'contents: write', mayBeRefused: isGitea };
        try {
            return await this.call(call, async ({ rest }) => {
                return (await rest.repos.getCollaboratorPermissionLevel({ ...this.repo, username })).data;
            });
        }
        catch (error) {
            if (!isGitea || !(0,api_error/* failedAs */.C)(error, 'no-permission', 'forbidden'))
                throw error;
            throw new api_error/* ApiError */.h(`Cannot ${action} in ${this.options.repository}: this server tells roles only to the repository's admins. ` +
                'Set "token" to an admin\'s token, with the scopes write:repository and write:issue.', error.failure);
        }
    }
    react(comment, content) {
        const call = { action: 'react to the comment', permission: 'pull-requests: write' };
        return this.call(call, async ({ rest: { reactions } }) => {
            const create = comment.isInReview
                ? reactions.createForPullRequestReviewComment
                : reactions.createForIssueComment;
            return (await create({ ...this.repo, comment_id: comment.id, content })).data
                .user;
        });
    }
    tokenUser() {
        return (this.user ??= this.identify());
    }
    async call(call, requests) {
        this.client ??= Promise.all(/* import() */[__nccwpck_require__.e(157), __nccwpck_require__.e(563)]).then(__nccwpck_require__.bind(__nccwpck_require__, 7563)).then(({ ApiClient }) => new ApiClient(this.options));
        return (await this.client).call(call, requests);
    }
    async identify() {
        const call = { action: 'identify the token', permission: 'metadata: read', mayBeRefused: true };
        const unlessLimited = (error) => {
            if (!(error instanceof api_error/* ApiError */.h) || (0,api_error/* failedAs */.C)(error, 'rate-limit'))
                throw error;
        };
        try {
            return (await this.call(call, ({ rest }) => rest.users.getAuthenticated())).data.login;
        }
        catch (error) {
            unlessLimited(error);
            if (!(0,api_error/* failedAs */.C)(error, 'no-permission', 'forbidden'))
                return DEFAULT_USER;
        }
        const app = await this.call(call, async ({ graphql }) => {
            const answer = await graphql('{ viewer { login } }');
            return answer?.viewer?.login.replace(/(?:\[bot\])?$/, '[bot]');
        }).catch(unlessLimited);
        return app ?? DEFAULT_USER;
    }
    async callIfOffered(action, requests) {
        try {
            return await this.call({ action, permission: 'contents: read', mayBeRefused: true, patience: 'brief' }, requests);
        }
        catch (error) {
            if (error instanceof api_error/* ApiError */.h)
                return undefined;
            throw error;
        }
    }
}


/***/ }),

/***/ 1260:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   NT: () => (/* binding */ buildInfo),
/* harmony export */   Vp: () => (/* binding */ runUrl),
/* harmony export */   h9: () => (/* binding */ buildFieldNames)
/* harmony export */ });
/* harmony import */ var _gitea_detect_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9015);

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
    const run = (0,_gitea_detect_js__WEBPACK_IMPORTED_MODULE_0__/* .isGiteaApi */ .N)(env.GITHUB_API_URL) ? env.GITHUB_RUN_NUMBER : env.GITHUB_RUN_ID;
    return server && repository && run ? `${server}/${repository}/actions/runs/${run}` : undefined;
}


/***/ }),

/***/ 5015:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ pullIn),
/* harmony export */   q: () => (/* binding */ firstPushIn)
/* harmony export */ });
function pullIn(event) {
    return 'pull' in event ? event.pull : undefined;
}
function firstPushIn(event) {
    if (event.kind === 'tag-push' && event.commit !== undefined)
        return { tip: event.commit, commits: [], trunk: undefined };
    if (event.kind !== 'push' || event.before !== undefined || event.after === undefined)
        return undefined;
    const { after: tip, commits, listsAllCommits, branch, defaultBranch } = event;
    if (listsAllCommits)
        return { tip, commits, trunk: undefined };
    if (defaultBranch === undefined)
        return { tip, commits: commits.length > 0 ? commits : [tip], trunk: undefined };
    const trunk = branch === defaultBranch ? undefined : `refs/heads/${defaultBranch}`;
    return { tip, commits: undefined, trunk };
}


/***/ }),

/***/ 9015:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ isGiteaApi)
/* harmony export */ });
function isGiteaApi(url) {
    return /\/api\/v1\/*$/.test(url ?? '');
}


/***/ }),

/***/ 7001:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $C: () => (/* binding */ headOfRun),
/* harmony export */   XW: () => (/* binding */ pullOfPush),
/* harmony export */   ls: () => (/* binding */ pullOfEvent)
/* harmony export */ });
/* harmony import */ var _event_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5015);

async function pullOfPush(event, api) {
    if (event.kind !== 'push' || event.branch === undefined || event.branch === event.defaultBranch)
        return undefined;
    const [owner = ''] = event.repository?.split('/') ?? [];
    return withHead(event.after, await api.pullRequestsFrom(`${owner}:${event.branch}`));
}
function headOfRun(event, pull) {
    if (event.kind === 'workflow-run')
        return event.run.head;
    return (event.kind === 'push' ? event.after : undefined) ?? pull.head.sha;
}
async function pullOfEvent(event, api) {
    if (event.kind === 'comment')
        return event.pull ?? api.pullRequest(event.pullNumber);
    return event.kind === 'workflow-run' ? pullOfRun(event.run, api) : (0,_event_js__WEBPACK_IMPORTED_MODULE_0__/* .pullIn */ .F)(event);
}
async function pullOfRun({ trigger, head, headLabel, pulls }, api) {
    if (trigger !== undefined && !trigger.startsWith('pull_request'))
        return undefined;
    const mayBeFromFork = pulls.length === 0 && headLabel !== undefined;
    return withHead(head, mayBeFromFork ? await api.pullRequestsFrom(headLabel) : pulls);
}
function withHead(head, pulls) {
    return pulls.find((pull) => pull.head.sha === head) ?? pulls[0];
}


/***/ }),

/***/ 2524:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ pullRequestFrom)
/* harmony export */ });
/* harmony import */ var _raw_values_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7408);

function pullRequestFrom(raw) {
    const isMerged = raw.merged ?? Boolean(raw.merged_at);
    const baseBeforeMerge = isMerged ? (0,_raw_values_js__WEBPACK_IMPORTED_MODULE_0__/* .realId */ .e)(raw.merge_base) : undefined;
    return {
        number: raw.number,
        title: raw.title ?? '',
        openedAt: (0,_raw_values_js__WEBPACK_IMPORTED_MODULE_0__/* .secondsOf */ .T)(raw.created_at) ?? 0,
        closedAt: (0,_raw_values_js__WEBPACK_IMPORTED_MODULE_0__/* .secondsOf */ .T)(raw.closed_at ?? raw.merged_at),
        isMerged,
        mergedAs: (isMerged && raw.merge_commit_sha) || undefined,
        head: sideFrom(raw.head),
        base: raw.base && sideFrom({ ...raw.base, sha: baseBeforeMerge ?? raw.base.sha }),
    };
}
function sideFrom({ sha, ref, repo }) {
    return { sha, ref, repository: repo?.full_name };
}


/***/ }),

/***/ 7408:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ secondsOf),
/* harmony export */   e: () => (/* binding */ realId)
/* harmony export */ });
/* harmony import */ var _notes_objects_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(117);

function realId(id) {
    return id && (0,_notes_objects_js__WEBPACK_IMPORTED_MODULE_0__/* .isOid */ .dH)(id) && !(0,_notes_objects_js__WEBPACK_IMPORTED_MODULE_0__/* .isZeroOid */ .t0)(id) ? id : undefined;
}
function secondsOf(timestamp) {
    return Date.parse(timestamp ?? '') / 1000 || undefined;
}


/***/ }),

/***/ 1768:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  Ae: () => (/* binding */ COMMENT_EVENTS),
  j_: () => (/* binding */ readEvent)
});

// UNUSED EXPORTS: eventFrom

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __nccwpck_require__(4758);
// EXTERNAL MODULE: ./src/notes/objects.ts
var objects = __nccwpck_require__(117);
// EXTERNAL MODULE: ./src/github/raw-values.ts
var raw_values = __nccwpck_require__(7408);
;// CONCATENATED MODULE: ./src/github/doubts.ts


const TRIGGERS_THAT_HIDE_THE_COMMIT = [
    'issue_comment',
    'workflow_run',
    'check_run',
    'check_suite',
    'status',
];
const PULL_FIELD = /^(?:pull[-_]?request|pr)(?:[-_]?(?:number|num|id|url))?$/i;
const COMMIT_FIELD = /(?:sha|commit(?:[-_]?(?:id|hash))?|^ref)$/i;
function doubtAboutRun({ trigger = '', head }, { defaultTip, headCommit }) {
    const namesTheBase = trigger === 'pull_request_target' && (head === defaultTip || head !== (headCommit ?? head));
    if (!namesTheBase && !TRIGGERS_THAT_HIDE_THE_COMMIT.includes(trigger))
        return undefined;
    return `the earlier run was started by ${trigger}, so GitHub names the default branch's tip, whatever that run worked on`;
}
function doubtAboutDispatch(fields, { sha, isOnDefaultBranch }) {
    const all = fieldsIn(fields, '').flatMap((field) => [
        field,
        ...fieldsIn(field.value, `${field.name}.`),
    ]);
    const pull = all.find(({ name, value }) => PULL_FIELD.test(name) && value && value !== 'false');
    if (pull && isOnDefaultBranch)
        return `the dispatch names a pull request in ${(0,errors/* quoted */.TL)(pull.path)}, and this run is on the default branch`;
    const commits = all.filter(({ name, value }) => COMMIT_FIELD.test(name) && typeof value === 'string' && (0,raw_values/* realId */.e)(value));
    const [other] = commits.some(({ value }) => value === sha) ? [] : commits;
    return other && `the dispatch names another commit in ${(0,errors/* quoted */.TL)(other.path)}`;
}
function fieldsIn(object, prefix) {
    const entries = typeof object === 'object' ? Object.entries(object ?? {}) : [];
    return entries.map(([name, value]) => ({ path: prefix + name, name, value }));
}

// EXTERNAL MODULE: ./src/github/gitea/detect.ts
var detect = __nccwpck_require__(9015);
;// CONCATENATED MODULE: ./src/github/gitea/events.ts

function onGitea(read, { name, payload, sha }) {
    switch (read.kind) {
        case 'push':
            return {
                ...read,
                isForced: undefined,
                commits: read.commits.toReversed(),
                listsAllCommits: false,
                listsLatestOnly: true,
            };
        case 'pull-changed':
            return payload.action === 'synchronized'
                ? { kind: 'pull-pushed', pull: read.pull, before: undefined, after: read.pull.head.sha }
                : read;
        case 'comment':
            return payload.action === 'reviewed'
                ? { ...read, comment: reviewIn(name, payload, sha) }
                : {
                    ...read,
                    comment: read.comment && { ...read.comment, author: withUserType(read.comment.author) },
                };
        default:
            return read;
    }
}
function reviewIn(name, payload, sha) {
    return {
        id: 0,
        url: '',
        isPartial: true,
        form: name === 'pull_request_review' ? 'review' : 'review-comment',
        isNew: true,
        body: payload.review?.content ?? '',
        author: withUserType(payload.sender),
        time: (0,raw_values/* secondsOf */.T)(payload.pull_request?.updated_at) ?? 0,
        editedAt: undefined,
        reviewed: (0,raw_values/* realId */.e)(sha),
        thread: undefined,
    };
}
function withUserType(user) {
    return user && { login: user.login, id: user.id, type: user.id > 0 ? 'User' : 'Bot' };
}

// EXTERNAL MODULE: ./src/github/pull-request.ts
var pull_request = __nccwpck_require__(2524);
;// CONCATENATED MODULE: ./src/github/read-event.ts








const COMMENT_FORMS = new Map([
    ['issue_comment', 'conversation'],
    ['pull_request_review_comment', 'review-comment'],
    ['pull_request_review', 'review'],
]);
const MAX_LISTED_COMMITS = 2048;
const COMMENT_EVENTS = [...COMMENT_FORMS.keys()];
function readEvent(env) {
    return eventFrom({
        name: env.GITHUB_EVENT_NAME ?? '',
        payload: readPayload(env.GITHUB_EVENT_PATH),
        sha: env.GITHUB_SHA || undefined,
        ref: env.GITHUB_REF,
        repository: env.GITHUB_REPOSITORY,
        actor: env.GITHUB_ACTOR,
        apiUrl: env.GITHUB_API_URL,
    });
}
function readPayload(path) {
    if (!path || !(0,external_node_fs_.existsSync)(path))
        return {};
    try {
        return JSON.parse((0,external_node_fs_.readFileSync)(path, 'utf8')) ?? {};
    }
    catch (error) {
        throw new errors/* NotesError */.uG('bad-input', `Cannot read the event in GITHUB_EVENT_PATH (${path}): ${(0,errors/* messageOf */.bD)(error)}`);
    }
}
function eventFrom(raw) {
    const { name, payload, sha, repository } = raw;
    const happening = (0,detect/* isGiteaApi */.N)(raw.apiUrl) ? onGitea(happeningOf(raw), raw) : happeningOf(raw);
    const commit = commitOf(happening, raw);
    return {
        ...happening,
        name,
        sha,
        repository,
        defaultBranch: payload.repository?.default_branch,
        branchOfRun: happening.kind === 'push' ? happening.branch : branchIn(raw.ref),
        commit,
        doubt: doubtOf(happening, raw),
        knownIds: [commit, sha, ...idsIn(payload)].flatMap((id) => (0,raw_values/* realId */.e)(id) ?? []),
        readOnlyReason: readOnlyReason(raw),
    };
}
function happeningOf({ name, payload, sha }) {
    const { ref, issue, workflow_run: run, merge_group: group } = payload;
    const isPush = name === 'push';
    if (name === 'delete' || (isPush && (payload.deleted === true || (0,objects/* isZeroOid */.t0)(payload.after ?? ''))))
        return { kind: 'deletion', ref, lastTip: (0,raw_values/* realId */.e)(payload.before) };
    const pull = payload.pull_request && (0,pull_request/* pullRequestFrom */.R)(payload.pull_request);
    const form = COMMENT_FORMS.get(name);
    const pullNumber = issue?.pull_request ? issue.number : pull?.number;
    if (form && pullNumber !== undefined) {
        const pullOpenedAt = (0,raw_values/* secondsOf */.T)(issue?.created_at) ?? pull?.openedAt ?? 0;
        return { kind: 'comment', pullNumber, pullOpenedAt, pull, comment: commentOf(form, payload) };
    }
    if (pull)
        return pullHappening(pull, payload);
    if (run)
        return { kind: 'workflow-run', run: workflowRunOf(run, payload.repository?.id) };
    if (group)
        return { kind: 'merge-group', head: group.head_sha, base: group.base_sha };
    if (!isPush)
        return { kind: 'other' };
    if (ref?.startsWith('refs/tags/'))
        return { kind: 'tag-push', ref };
    const { commits, total_commits: total = 0 } = payload;
    return {
        kind: 'push',
        branch: ref?.replace(/^refs\/heads\//, ''),
        before: (0,raw_values/* realId */.e)(payload.before),
        after: (0,raw_values/* realId */.e)(payload.after) ?? sha,
        isForced: payload.forced === true,
        commits: (commits ?? []).map(({ id }) => id),
        listsAllCommits: !!commits && commits.length >= total && commits.length < MAX_LISTED_COMMITS,
    };
}
function branchIn(ref) {
    return /^refs\/heads\/(.+)/s.exec(ref ?? '')?.[1];
}
function pullHappening(pull, payload) {
    if (payload.action === 'closed')
        return { kind: pull.isMerged ? 'pull-merged' : 'pull-closed-unmerged', pull };
    const before = (0,raw_values/* realId */.e)(payload.before);
    if (payload.action === 'synchronize' && before)
        return { kind: 'pull-pushed', pull, before, after: (0,raw_values/* realId */.e)(payload.after) ?? pull.head.sha };
    return { kind: 'pull-changed', pull };
}
function commentOf(form, payload) {
    const raw = form === 'review' ? payload.review : payload.comment;
    if (!raw)
        return undefined;
    return {
        id: raw.id,
        form,
        isNew: payload.action === (form === 'review' ? 'submitted' : 'created'),
        body: raw.body ?? '',
        url: raw.html_url,
        author: raw.user ?? undefined,
        time: (0,raw_values/* secondsOf */.T)(raw.created_at ?? raw.submitted_at) ?? 0,
        editedAt: payload.action === 'edited' ? (0,raw_values/* secondsOf */.T)(raw.updated_at) : undefined,
        reviewed: form === 'conversation' ? undefined : (0,raw_values/* realId */.e)(raw.commit_id),
        thread: form === 'review-comment' ? (raw.in_reply_to_id ?? raw.id) : undefined,
    };
}
function workflowRunOf(run, ownRepositoryId) {
    const [owner] = run.head_repository?.full_name?.split('/') ?? [];
    const pulls = (run.pull_requests ?? [])
        .filter((pull) => pull !== null)
        .filter(({ base }) => (base?.repo?.id ?? ownRepositoryId) === ownRepositoryId);
    return {
        trigger: run.event,
        startedAt: (0,raw_values/* secondsOf */.T)(run.created_at),
        head: run.head_sha,
        headLabel: owner && run.head_branch ? `${owner}:${run.head_branch}` : undefined,
        pulls: pulls.map(pull_request/* pullRequestFrom */.R),
    };
}
function commitOf(happening, { name, payload, sha }) {
    if (payload.deployment?.sha)
        return (0,raw_values/* realId */.e)(payload.deployment.sha) ?? sha ?? 'HEAD';
    switch (happening.kind) {
        case 'deletion':
            return undefined;
        case 'comment':
            return happening.comment?.reviewed ?? happening.pull?.head.sha;
        case 'pull-merged': {
            const { mergedAs, head } = happening.pull;
            return mergedAs ?? (name === 'pull_request' ? sha : undefined) ?? head.sha;
        }
        case 'pull-closed-unmerged':
        case 'pull-pushed':
        case 'pull-changed':
            return happening.pull.mergedAs ?? happening.pull.head.sha;
        case 'workflow-run':
            return happening.run.head;
        case 'merge-group':
            return happening.head;
        case 'tag-push':
            return (sha === payload.after ? payload.head_commit?.id : undefined) ?? sha ?? 'HEAD';
        case 'push':
            return sha ?? 'HEAD';
        case 'other': {
            const checked = (payload.check_run ?? payload.check_suite)?.head_sha;
            const named = name === 'status' ? payload.sha : (0,raw_values/* realId */.e)(payload.build?.commit);
            return checked ?? named ?? sha ?? 'HEAD';
        }
    }
}
function doubtOf(happening, { name, payload, sha, ref }) {
    if (name === 'workflow_run' && happening.kind === 'workflow-run') {
        const headCommit = payload.workflow_run?.head_commit?.id;
        return doubtAboutRun(happening.run, { defaultTip: sha, headCommit });
    }
    if (name === 'repository_dispatch')
        return doubtAboutDispatch(payload.client_payload ?? {}, { sha, isOnDefaultBranch: true });
    if (name !== 'workflow_dispatch')
        return undefined;
    const isOnDefaultBranch = branchIn(payload.ref ?? ref) === payload.repository?.default_branch;
    return doubtAboutDispatch(payload.inputs ?? {}, { sha, isOnDefaultBranch });
}
function idsIn(payload) {
    const { pull_request: pull } = payload;
    return [
        pull?.base?.sha,
        pull?.head.sha,
        pull?.merge_commit_sha,
        payload.merge_group?.base_sha,
        payload.before,
        payload.after,
        payload.head_commit?.id,
        payload.comment?.commit_id,
        payload.review?.commit_id,
        ...(payload.commits ?? []).map(({ id }) => id),
    ];
}
function readOnlyReason({ name, payload, repository, actor }) {
    const pull = payload.pull_request;
    const runsPullRequestCode = pull !== undefined && name !== 'pull_request_target';
    if (runsPullRequestCode) {
        const base = pull.base?.repo?.full_name ?? repository;
        const head = pull.head.repo === null ? 'a deleted fork' : (pull.head.repo?.full_name ?? base);
        if (head?.toLowerCase() !== base?.toLowerCase())
            return 'pull requests from forks; write from a workflow_run job instead';
    }
    return actor === 'dependabot[bot]' && (runsPullRequestCode || name === 'push')
        ? `Dependabot's runs, unless the job has "permissions: contents: write"`
        : undefined;
}


/***/ }),

/***/ 4778:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   du: () => (/* binding */ isAtLeast),
/* harmony export */   gg: () => (/* binding */ ROLES),
/* harmony export */   kp: () => (/* binding */ roleOf)
/* harmony export */ });
const ROLES = ['read', 'triage', 'write', 'maintain', 'admin'];
const FLAGS = {
    read: 'pull',
    triage: 'triage',
    write: 'push',
    maintain: 'maintain',
    admin: 'admin',
};
const ROLES_BY_PERMISSION = {
    read: ['read', 'triage'],
    write: ['write', 'maintain'],
    admin: ['admin'],
};
function roleOf({ permission, role_name, user }) {
    const possible = Object.hasOwn(ROLES_BY_PERMISSION, permission)
        ? ROLES_BY_PERMISSION[permission]
        : ROLES.filter((role) => role === permission);
    const flags = user?.permissions;
    if (flags && possible?.[0] && flags[FLAGS[possible[0]]] === false)
        return undefined;
    return possible?.findLast((role) => role === role_name || flags?.[FLAGS[role]]) ?? possible?.[0];
}
function isAtLeast(role, needed) {
    return role !== undefined && ROLES.indexOf(role) >= ROLES.indexOf(needed);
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
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(6502);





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

/***/ 5282:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Hs: () => (/* binding */ formatCommit),
/* harmony export */   L5: () => (/* binding */ parseCommit),
/* harmony export */   et: () => (/* binding */ subjectOf),
/* harmony export */   i4: () => (/* binding */ formatSignature),
/* harmony export */   ig: () => (/* binding */ isValidPerson)
/* harmony export */ });
/* unused harmony exports parseSignature, wallClock */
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

/***/ 3013:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $$: () => (/* binding */ creditOf),
/* harmony export */   $J: () => (/* binding */ isInPull),
/* harmony export */   MS: () => (/* binding */ isByCommenter),
/* harmony export */   QO: () => (/* binding */ creditsIn),
/* harmony export */   ef: () => (/* binding */ commentOrder),
/* harmony export */   kx: () => (/* binding */ isSameComment),
/* harmony export */   oh: () => (/* binding */ CREDIT_KEY),
/* harmony export */   rs: () => (/* binding */ creditLines),
/* harmony export */   tK: () => (/* binding */ parseCredit),
/* harmony export */   x5: () => (/* binding */ formatCredit)
/* harmony export */ });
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
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6502);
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

/***/ 1774:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Am: () => (/* binding */ joinPieces),
/* harmony export */   Dq: () => (/* binding */ paragraphsOf),
/* harmony export */   EU: () => (/* binding */ linesAfter),
/* harmony export */   Pf: () => (/* binding */ isGapLine),
/* harmony export */   b1: () => (/* binding */ splitGap)
/* harmony export */ });
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6502);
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
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6502);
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

/***/ 9129:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   L0: () => (/* binding */ sortAmongThemselves),
/* harmony export */   X1: () => (/* binding */ withoutTexts),
/* harmony export */   _A: () => (/* binding */ withTextsInOrder),
/* harmony export */   jW: () => (/* binding */ keepPieces),
/* harmony export */   lN: () => (/* binding */ piecesAround)
/* harmony export */ });
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6502);
/* harmony import */ var _joining_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1774);
/* harmony import */ var _locate_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(582);



function piecesAround(note, texts, separator) {
    return (0,_locate_js__WEBPACK_IMPORTED_MODULE_2__/* .locate */ .x)(note, { likely: new Set(texts.map(_locate_js__WEBPACK_IMPORTED_MODULE_2__/* .keyOf */ .T)), unlikely: new Set() }, separator).pieces;
}
function withoutTexts(note, texts, separator) {
    const unwanted = new Set(texts.map(_locate_js__WEBPACK_IMPORTED_MODULE_2__/* .keyOf */ .T));
    const pieces = texts.length > 0 ? piecesAround(note, texts, separator) : [];
    return keepPieces(note, pieces, ({ text }) => !unwanted.has((0,_locate_js__WEBPACK_IMPORTED_MODULE_2__/* .keyOf */ .T)(text)));
}
function keepPieces(note, pieces, isKept) {
    const kept = pieces.filter(isKept);
    return kept.length === pieces.length ? note : (0,_joining_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPieces */ .Am)(kept);
}
function withTextsInOrder(note, texts, separator) {
    const ranks = new Map(texts.map((text, index) => [(0,_locate_js__WEBPACK_IMPORTED_MODULE_2__/* .keyOf */ .T)(text), index]));
    const pieces = texts.length > 1 ? piecesAround(note, texts, separator) : [];
    const old = pieces.map(({ text }) => text);
    const sorted = sortAmongThemselves(old, (text) => ranks.get((0,_locate_js__WEBPACK_IMPORTED_MODULE_2__/* .keyOf */ .T)(text)));
    if (sorted.every((text, index) => text === old[index]))
        return note;
    return (0,_joining_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPieces */ .Am)(pieces.map(({ gap }, index) => ({ gap, text: sorted[index] ?? _text_js__WEBPACK_IMPORTED_MODULE_0__/* .EMPTY */ .wg })));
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

/***/ 4364:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   L5: () => (/* binding */ parseFields),
/* harmony export */   T4: () => (/* binding */ trailerKey),
/* harmony export */   dl: () => (/* binding */ flatFields),
/* harmony export */   fY: () => (/* binding */ isJsonData),
/* harmony export */   iA: () => (/* binding */ trailersOf),
/* harmony export */   lv: () => (/* binding */ fieldsToJson),
/* harmony export */   mb: () => (/* binding */ formatTrailers),
/* harmony export */   yX: () => (/* binding */ jsonFields)
/* harmony export */ });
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
    const object = (0,_documents_js__WEBPACK_IMPORTED_MODULE_1__/* .structureOf */ .pH)(Buffer.from(note));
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
/* harmony export */   IT: () => (/* binding */ parentsFirst),
/* harmony export */   Zj: () => (/* binding */ lookahead)
/* harmony export */ });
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
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6502);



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
// EXTERNAL MODULE: ./src/notes/text.ts
var notes_text = __nccwpck_require__(6502);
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
/* harmony export */   kz: () => (/* binding */ refMatcher),
/* harmony export */   wm: () => (/* binding */ DEFAULT_NOTES_REF),
/* harmony export */   wr: () => (/* binding */ METRICS_REF),
/* harmony export */   zL: () => (/* binding */ ALL_NOTES_REFS)
/* harmony export */ });
/* unused harmony export isCacheRef */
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
/* harmony export */   CD: () => (/* binding */ combineOnto),
/* harmony export */   Mf: () => (/* binding */ picksOneText),
/* harmony export */   WY: () => (/* binding */ writeOnto),
/* harmony export */   YL: () => (/* binding */ STRATEGIES),
/* harmony export */   _A: () => (/* binding */ REWRITE_MODES),
/* harmony export */   sb: () => (/* binding */ storedJson)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4758);
/* harmony import */ var _distinct_lines_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(5747);
/* harmony import */ var _documents_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6271);
/* harmony import */ var _json_format_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(5163);
/* harmony import */ var _json_merge_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(4782);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(7049);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(6502);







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

/***/ 6502:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Bd: () => (/* binding */ separatorBytes),
/* harmony export */   IM: () => (/* binding */ appendText),
/* harmony export */   KH: () => (/* binding */ isText),
/* harmony export */   Ne: () => (/* binding */ missingNewline),
/* harmony export */   SA: () => (/* binding */ holdsLines),
/* harmony export */   Sk: () => (/* binding */ endLine),
/* harmony export */   W3: () => (/* binding */ DEFAULT_SEPARATOR),
/* harmony export */   Y6: () => (/* binding */ sortedUniqueLines),
/* harmony export */   b6: () => (/* binding */ textOf),
/* harmony export */   gm: () => (/* binding */ joinChecked),
/* harmony export */   kY: () => (/* binding */ mayHoldLines),
/* harmony export */   lX: () => (/* binding */ composeMessages),
/* harmony export */   u1: () => (/* binding */ concatenate),
/* harmony export */   wg: () => (/* binding */ EMPTY),
/* harmony export */   xC: () => (/* binding */ isSpace)
/* harmony export */ });
/* unused harmony export stripspace */
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);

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
    return (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(note) && !note.includes(0);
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
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6502);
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

/***/ 5130:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   AS: () => (/* binding */ pre),
/* harmony export */   FN: () => (/* binding */ serverOf),
/* harmony export */   FY: () => (/* binding */ paragraph),
/* harmony export */   Q0: () => (/* binding */ MAX_SUMMARY_BYTES),
/* harmony export */   TM: () => (/* binding */ folded),
/* harmony export */   Uo: () => (/* binding */ joinWithin),
/* harmony export */   ZD: () => (/* binding */ escapeHtml),
/* harmony export */   aY: () => (/* binding */ code),
/* harmony export */   nf: () => (/* binding */ link),
/* harmony export */   pJ: () => (/* binding */ MAX_COMMENT_BYTES),
/* harmony export */   wn: () => (/* binding */ commitLink)
/* harmony export */ });
const MAX_COMMENT_BYTES = 60_000;
const MAX_SUMMARY_BYTES = 1_000_000;
function escapeHtml(text) {
    return text.replace(/[&<>"@`\r]|^\//gm, (character) => {
        const named = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' }[character];
        return named ?? `&#${character.charCodeAt(0)};`;
    });
}
function code(text) {
    return `<code>${escapeHtml(text).replace(/\n/g, '<br>')}</code>`;
}
function pre(text) {
    return `<pre>${escapeHtml(text.replace(/\n$/, ''))}</pre>`;
}
function paragraph(html) {
    return `<p>${html}</p>`;
}
function folded(title, html) {
    return `<details><summary>${title}</summary>\n\n${html}\n\n</details>`;
}
function link(url, html) {
    return `<a href="${escapeHtml(url)}">${html}</a>`;
}
function serverOf(repositoryUrl) {
    return repositoryUrl.replace(/[^/]+\/[^/]+$/, '');
}
function commitLink(repositoryUrl, commit) {
    return link(`${repositoryUrl}/commit/${commit}`, code(commit.slice(0, 12)));
}
function joinWithin(blocks, maxBytes, omission, alreadyOmitted = 0) {
    const kept = [];
    let room = maxBytes - Buffer.byteLength(omission(Number.MAX_SAFE_INTEGER)) - 1;
    let omitted = alreadyOmitted;
    for (const block of blocks) {
        const size = Buffer.byteLength(block) + 2;
        if (size <= room)
            kept.push(block);
        else
            omitted++;
        if (size <= room)
            room -= size;
    }
    return `${[...kept, ...(omitted > 0 ? [omission(omitted)] : [])].join('\n\n')}\n`;
}


/***/ }),

/***/ 9791:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  wd: () => (/* binding */ noteMembers),
  kZ: () => (/* binding */ notesJson),
  Dq: () => (/* binding */ notesJsonPieces)
});

;// CONCATENATED MODULE: external "node:string_decoder"
const external_node_string_decoder_namespaceObject = require("node:string_decoder");
// EXTERNAL MODULE: ./src/notes/text.ts
var notes_text = __nccwpck_require__(6502);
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

/***/ 3863:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ renderNote),
/* harmony export */   j: () => (/* binding */ mayFitInComment)
/* harmony export */ });
/* harmony import */ var _notes_entries_credit_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3013);
/* harmony import */ var _notes_entries_credited_parts_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6675);
/* harmony import */ var _notes_fields_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(4364);
/* harmony import */ var _notes_ref_names_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(8825);
/* harmony import */ var _notes_text_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(6502);
/* harmony import */ var _counts_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(4626);
/* harmony import */ var _markup_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(5130);







const RUN_PATH = /^[\w.-]+\/[\w.-]+\/actions\/runs\/\d+(?:\/attempts\/\d+)?$/;
const COMMENT_PATH = /^[\w.-]+\/[\w.-]+\/pulls?\/\d+(?:\/files)?#(?:issuecomment-|discussion_r|pullrequestreview-)\d+$/;
const MANY_NUMBERS = 10;
const MOST_BYTES_RENDERED = 4 * _markup_js__WEBPACK_IMPORTED_MODULE_5__/* .MAX_COMMENT_BYTES */ .pJ;
function mayFitInComment({ content }) {
    return content.length <= MOST_BYTES_RENDERED || !(0,_notes_text_js__WEBPACK_IMPORTED_MODULE_4__/* .isText */ .KH)(content);
}
function renderNote({ ref, content, entries = [] }, repositoryUrl) {
    const text = (0,_notes_text_js__WEBPACK_IMPORTED_MODULE_4__/* .textOf */ .b6)(content);
    if (text === undefined)
        return (0,_markup_js__WEBPACK_IMPORTED_MODULE_5__/* .paragraph */ .FY)(`<em>Binary note, ${content.length} bytes.</em>`);
    if (text === '')
        return (0,_markup_js__WEBPACK_IMPORTED_MODULE_5__/* .paragraph */ .FY)('<em>Empty note.</em>');
    const server = (0,_markup_js__WEBPACK_IMPORTED_MODULE_5__/* .serverOf */ .FN)(repositoryUrl);
    const fields = text.trimStart().startsWith('{') ? (0,_notes_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .flatFields */ .dl)(text) : undefined;
    if (!fields)
        return partsMarkup((0,_notes_entries_credited_parts_js__WEBPACK_IMPORTED_MODULE_1__/* .creditedParts */ .T)(content, entries), server).join('\n\n');
    const numbers = fields.filter(([, value]) => /^-?\d[\d.e+-]*(?: \S+)?$/.test(value)).length;
    const table = fieldTable(fields, server);
    return numbers >= ((0,_notes_ref_names_js__WEBPACK_IMPORTED_MODULE_3__/* .isMetricsRef */ .$)(ref) ? 1 : MANY_NUMBERS)
        ? (0,_markup_js__WEBPACK_IMPORTED_MODULE_5__/* .folded */ .TM)((0,_counts_js__WEBPACK_IMPORTED_MODULE_6__/* .counted */ .h)(numbers, 'metric'), table)
        : table;
}
function partsMarkup(parts, server) {
    const markup = [];
    let typed = '';
    const flush = () => {
        if (typed !== '')
            markup.push((0,_markup_js__WEBPACK_IMPORTED_MODULE_5__/* .pre */ .AS)(typed.replace(/\n$/, '')));
        typed = '';
    };
    for (const { gap, text, credit } of parts) {
        const trailers = credit ? undefined : (0,_notes_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .trailersOf */ .iA)(text);
        if (!credit && !trailers) {
            typed += typed === '' ? text : gap + text;
            continue;
        }
        flush();
        if (trailers)
            markup.push(fieldTable(trailers, server));
        else if (credit) {
            const byline = (0,_markup_js__WEBPACK_IMPORTED_MODULE_5__/* .paragraph */ .FY)(`💬 ${creditMarkup(credit, server)}`);
            markup.push(`<blockquote>\n${byline}\n\n${(0,_markup_js__WEBPACK_IMPORTED_MODULE_5__/* .pre */ .AS)(text.replace(/\n+$/, ''))}\n\n</blockquote>`);
        }
    }
    flush();
    return markup;
}
function fieldTable(fields, server) {
    const rows = fields.map(([key, value]) => `<tr><td>${(0,_markup_js__WEBPACK_IMPORTED_MODULE_5__/* .code */ .aY)(key)}</td><td>${valueMarkup(key, value, server)}</td></tr>`);
    return `<table>\n${rows.join('\n')}\n</table>`;
}
function valueMarkup(key, value, server) {
    if (/(?:^|\.)run-url$/i.test(key) && leadsTo(value, server, RUN_PATH))
        return (0,_markup_js__WEBPACK_IMPORTED_MODULE_5__/* .link */ .nf)(value, (0,_markup_js__WEBPACK_IMPORTED_MODULE_5__/* .code */ .aY)(value.slice(server.length)));
    const isCredit = key.split('.').at(-1)?.toLowerCase() === _notes_entries_credit_js__WEBPACK_IMPORTED_MODULE_0__/* .CREDIT_KEY */ .oh.toLowerCase();
    const credit = isCredit ? (0,_notes_entries_credit_js__WEBPACK_IMPORTED_MODULE_0__/* .parseCredit */ .tK)(value) : undefined;
    return credit ? creditMarkup(credit, server) : (0,_markup_js__WEBPACK_IMPORTED_MODULE_5__/* .code */ .aY)(value);
}
function creditMarkup({ login, url }, server) {
    return `<b>${(0,_markup_js__WEBPACK_IMPORTED_MODULE_5__/* .code */ .aY)(login)}</b> in ${leadsTo(url, server, COMMENT_PATH) ? (0,_markup_js__WEBPACK_IMPORTED_MODULE_5__/* .link */ .nf)(url, 'a comment') : (0,_markup_js__WEBPACK_IMPORTED_MODULE_5__/* .code */ .aY)(url)}`;
}
function leadsTo(url, server, path) {
    return url.startsWith(server) && path.test(url.slice(server.length)) && !/\/\.\.?\//.test(url);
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
// EXTERNAL MODULE: ./src/base/clock.ts + 1 modules
var base_clock = __nccwpck_require__(8158);
// EXTERNAL MODULE: ./src/notes/commit-format.ts
var commit_format = __nccwpck_require__(5282);
// EXTERNAL MODULE: ./src/notes/text.ts
var notes_text = __nccwpck_require__(6502);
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

/***/ 8393:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   QC: () => (/* binding */ LONGEST_LAG),
/* harmony export */   ZL: () => (/* binding */ FailurePolicy),
/* harmony export */   _b: () => (/* binding */ MAX_UNKNOWN_FAILURES)
/* harmony export */ });
/* harmony import */ var _base_clock_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8158);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4758);
/* harmony import */ var _git_git_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(8006);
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
// EXTERNAL MODULE: ./src/notes/text.ts
var notes_text = __nccwpck_require__(6502);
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

/***/ 7510:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   JO: () => (/* binding */ TAGS_PREFIX),
/* harmony export */   dw: () => (/* binding */ isTagGlob),
/* harmony export */   ec: () => (/* binding */ globLike)
/* harmony export */ });
/* harmony import */ var _notes_ref_names_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8825);

const TAGS_PREFIX = 'refs/tags/';
function isTagGlob(revision) {
    return (0,_notes_ref_names_js__WEBPACK_IMPORTED_MODULE_0__/* .isGlob */ .fg)(revision) && (0,_notes_ref_names_js__WEBPACK_IMPORTED_MODULE_0__/* .isValidRefName */ .h8)(revision.replace(/\[[^\]]+\]|[*?]/g, 'x'));
}
function globLike(tag) {
    const prefix = /^(\D*)\d/.exec(tag)?.[1];
    return prefix === '' ? '[0-9]*' : `${prefix ?? ''}*`;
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

/***/ 8611:
/***/ ((module) => {

module.exports = require("http");

/***/ }),

/***/ 5692:
/***/ ((module) => {

module.exports = require("https");

/***/ }),

/***/ 3339:
/***/ ((module) => {

module.exports = require("module");

/***/ }),

/***/ 9278:
/***/ ((module) => {

module.exports = require("net");

/***/ }),

/***/ 4589:
/***/ ((module) => {

module.exports = require("node:assert");

/***/ }),

/***/ 6698:
/***/ ((module) => {

module.exports = require("node:async_hooks");

/***/ }),

/***/ 4573:
/***/ ((module) => {

module.exports = require("node:buffer");

/***/ }),

/***/ 7540:
/***/ ((module) => {

module.exports = require("node:console");

/***/ }),

/***/ 7598:
/***/ ((module) => {

module.exports = require("node:crypto");

/***/ }),

/***/ 3053:
/***/ ((module) => {

module.exports = require("node:diagnostics_channel");

/***/ }),

/***/ 610:
/***/ ((module) => {

module.exports = require("node:dns");

/***/ }),

/***/ 8474:
/***/ ((module) => {

module.exports = require("node:events");

/***/ }),

/***/ 3024:
/***/ ((module) => {

module.exports = require("node:fs");

/***/ }),

/***/ 1455:
/***/ ((module) => {

module.exports = require("node:fs/promises");

/***/ }),

/***/ 7067:
/***/ ((module) => {

module.exports = require("node:http");

/***/ }),

/***/ 2467:
/***/ ((module) => {

module.exports = require("node:http2");

/***/ }),

/***/ 7030:
/***/ ((module) => {

module.exports = require("node:net");

/***/ }),

/***/ 8161:
/***/ ((module) => {

module.exports = require("node:os");

/***/ }),

/***/ 6760:
/***/ ((module) => {

module.exports = require("node:path");

/***/ }),

/***/ 643:
/***/ ((module) => {

module.exports = require("node:perf_hooks");

/***/ }),

/***/ 1792:
/***/ ((module) => {

module.exports = require("node:querystring");

/***/ }),

/***/ 7075:
/***/ ((module) => {

module.exports = require("node:stream");

/***/ }),

/***/ 6466:
/***/ ((module) => {

module.exports = require("node:stream/promises");

/***/ }),

/***/ 1692:
/***/ ((module) => {

module.exports = require("node:tls");

/***/ }),

/***/ 3136:
/***/ ((module) => {

module.exports = require("node:url");

/***/ }),

/***/ 7975:
/***/ ((module) => {

module.exports = require("node:util");

/***/ }),

/***/ 3429:
/***/ ((module) => {

module.exports = require("node:util/types");

/***/ }),

/***/ 5919:
/***/ ((module) => {

module.exports = require("node:worker_threads");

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

/***/ 4756:
/***/ ((module) => {

module.exports = require("tls");

/***/ }),

/***/ 7016:
/***/ ((module) => {

module.exports = require("url");

/***/ }),

/***/ 9023:
/***/ ((module) => {

module.exports = require("util");

/***/ }),

/***/ 4226:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  V4: () => (/* binding */ getInput),
  pq: () => (/* binding */ info),
  lm: () => (/* binding */ notice),
  C1: () => (/* binding */ setFailed),
  uH: () => (/* binding */ setOutput),
  z: () => (/* reexport */ summary),
  $e: () => (/* binding */ warning)
});

// UNUSED EXPORTS: ExitCode, addPath, debug, endGroup, error, exportVariable, getBooleanInput, getIDToken, getMultilineInput, getState, group, isDebug, markdownSummary, platform, saveState, setCommandEcho, setSecret, startGroup, toPlatformPath, toPosixPath, toWin32Path

// EXTERNAL MODULE: external "os"
var external_os_ = __nccwpck_require__(857);
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/utils.js
// We use any as a valid input type
/* eslint-disable @typescript-eslint/no-explicit-any */
/**
 * Sanitizes an input into a string so it can be passed into issueCommand safely
 * @param input input to sanitize into a string
 */
function utils_toCommandValue(input) {
    if (input === null || input === undefined) {
        return '';
    }
    else if (typeof input === 'string' || input instanceof String) {
        return input;
    }
    return JSON.stringify(input);
}
/**
 *
 * @param annotationProperties
 * @returns The command properties to send with the actual annotation command
 * See IssueCommandProperties: https://github.com/actions/runner/blob/main/src/Runner.Worker/ActionCommandManager.cs#L646
 */
function toCommandProperties(annotationProperties) {
    if (!Object.keys(annotationProperties).length) {
        return {};
    }
    return {
        title: annotationProperties.title,
        file: annotationProperties.file,
        line: annotationProperties.startLine,
        endLine: annotationProperties.endLine,
        col: annotationProperties.startColumn,
        endColumn: annotationProperties.endColumn
    };
}
//# sourceMappingURL=utils.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/command.js


/**
 * Issues a command to the GitHub Actions runner
 *
 * @param command - The command name to issue
 * @param properties - Additional properties for the command (key-value pairs)
 * @param message - The message to include with the command
 * @remarks
 * This function outputs a specially formatted string to stdout that the Actions
 * runner interprets as a command. These commands can control workflow behavior,
 * set outputs, create annotations, mask values, and more.
 *
 * Command Format:
 *   ::name key=value,key=value::message
 *
 * @example
 * ```typescript
 * // Issue a warning annotation
 * issueCommand('warning', {}, 'This is a warning message');
 * // Output: ::warning::This is a warning message
 *
 * // Set an environment variable
 * issueCommand('set-env', { name: 'MY_VAR' }, 'some value');
 * // Output: ::set-env name=MY_VAR::some value
 *
 * // Add a secret mask
 * issueCommand('add-mask', {}, 'secretValue123');
 * // Output: ::add-mask::secretValue123
 * ```
 *
 * @internal
 * This is an internal utility function that powers the public API functions
 * such as setSecret, warning, error, and exportVariable.
 */
function command_issueCommand(command, properties, message) {
    const cmd = new Command(command, properties, message);
    process.stdout.write(cmd.toString() + external_os_.EOL);
}
function command_issue(name, message = '') {
    command_issueCommand(name, {}, message);
}
const CMD_STRING = '::';
class Command {
    constructor(command, properties, message) {
        if (!command) {
            command = 'missing.command';
        }
        this.command = command;
        this.properties = properties;
        this.message = message;
    }
    toString() {
        let cmdStr = CMD_STRING + this.command;
        if (this.properties && Object.keys(this.properties).length > 0) {
            cmdStr += ' ';
            let first = true;
            for (const key in this.properties) {
                if (this.properties.hasOwnProperty(key)) {
                    const val = this.properties[key];
                    if (val) {
                        if (first) {
                            first = false;
                        }
                        else {
                            cmdStr += ',';
                        }
                        cmdStr += `${key}=${escapeProperty(val)}`;
                    }
                }
            }
        }
        cmdStr += `${CMD_STRING}${escapeData(this.message)}`;
        return cmdStr;
    }
}
function escapeData(s) {
    return utils_toCommandValue(s)
        .replace(/%/g, '%25')
        .replace(/\r/g, '%0D')
        .replace(/\n/g, '%0A');
}
function escapeProperty(s) {
    return utils_toCommandValue(s)
        .replace(/%/g, '%25')
        .replace(/\r/g, '%0D')
        .replace(/\n/g, '%0A')
        .replace(/:/g, '%3A')
        .replace(/,/g, '%2C');
}
//# sourceMappingURL=command.js.map
;// CONCATENATED MODULE: external "crypto"
const external_crypto_namespaceObject = require("crypto");
// EXTERNAL MODULE: external "fs"
var external_fs_ = __nccwpck_require__(9896);
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/file-command.js
// For internal use, subject to change.
// We use any as a valid input type
/* eslint-disable @typescript-eslint/no-explicit-any */




function file_command_issueFileCommand(command, message) {
    const filePath = process.env[`GITHUB_${command}`];
    if (!filePath) {
        throw new Error(`Unable to find environment variable for file command ${command}`);
    }
    if (!external_fs_.existsSync(filePath)) {
        throw new Error(`Missing file at path: ${filePath}`);
    }
    external_fs_.appendFileSync(filePath, `${utils_toCommandValue(message)}${external_os_.EOL}`, {
        encoding: 'utf8'
    });
}
function file_command_prepareKeyValueMessage(key, value) {
    const delimiter = `ghadelimiter_${external_crypto_namespaceObject.randomUUID()}`;
    const convertedValue = utils_toCommandValue(value);
    // These should realistically never happen, but just in case someone finds a
    // way to exploit uuid generation let's not allow keys or values that contain
    // the delimiter.
    if (key.includes(delimiter)) {
        throw new Error(`Unexpected input: name should not contain the delimiter "${delimiter}"`);
    }
    if (convertedValue.includes(delimiter)) {
        throw new Error(`Unexpected input: value should not contain the delimiter "${delimiter}"`);
    }
    return `${key}<<${delimiter}${external_os_.EOL}${convertedValue}${external_os_.EOL}${delimiter}`;
}
//# sourceMappingURL=file-command.js.map
// EXTERNAL MODULE: external "path"
var external_path_ = __nccwpck_require__(6928);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __nccwpck_require__(8161);
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/summary.js
var __awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};


const { access, appendFile, writeFile } = external_fs_.promises;
const SUMMARY_ENV_VAR = 'GITHUB_STEP_SUMMARY';
const SUMMARY_DOCS_URL = 'https://docs.github.com/actions/using-workflows/workflow-commands-for-github-actions#adding-a-job-summary';
class Summary {
    constructor() {
        this._buffer = '';
    }
    /**
     * Finds the summary file path from the environment, rejects if env var is not found or file does not exist
     * Also checks r/w permissions.
     *
     * @returns step summary file path
     */
    filePath() {
        return __awaiter(this, void 0, void 0, function* () {
            if (this._filePath) {
                return this._filePath;
            }
            const pathFromEnv = process.env[SUMMARY_ENV_VAR];
            if (!pathFromEnv) {
                throw new Error(`Unable to find environment variable for $${SUMMARY_ENV_VAR}. Check if your runtime environment supports job summaries.`);
            }
            try {
                yield access(pathFromEnv, external_fs_.constants.R_OK | external_fs_.constants.W_OK);
            }
            catch (_a) {
                throw new Error(`Unable to access summary file: '${pathFromEnv}'. Check if the file has correct read/write permissions.`);
            }
            this._filePath = pathFromEnv;
            return this._filePath;
        });
    }
    /**
     * Wraps content in an HTML tag, adding any HTML attributes
     *
     * @param {string} tag HTML tag to wrap
     * @param {string | null} content content within the tag
     * @param {[attribute: string]: string} attrs key-value list of HTML attributes to add
     *
     * @returns {string} content wrapped in HTML element
     */
    wrap(tag, content, attrs = {}) {
        const htmlAttrs = Object.entries(attrs)
            .map(([key, value]) => ` ${key}="${value}"`)
            .join('');
        if (!content) {
            return `<${tag}${htmlAttrs}>`;
        }
        return `<${tag}${htmlAttrs}>${content}</${tag}>`;
    }
    /**
     * Writes text in the buffer to the summary buffer file and empties buffer. Will append by default.
     *
     * @param {SummaryWriteOptions} [options] (optional) options for write operation
     *
     * @returns {Promise<Summary>} summary instance
     */
    write(options) {
        return __awaiter(this, void 0, void 0, function* () {
            const overwrite = !!(options === null || options === void 0 ? void 0 : options.overwrite);
            const filePath = yield this.filePath();
            const writeFunc = overwrite ? writeFile : appendFile;
            yield writeFunc(filePath, this._buffer, { encoding: 'utf8' });
            return this.emptyBuffer();
        });
    }
    /**
     * Clears the summary buffer and wipes the summary file
     *
     * @returns {Summary} summary instance
     */
    clear() {
        return __awaiter(this, void 0, void 0, function* () {
            return this.emptyBuffer().write({ overwrite: true });
        });
    }
    /**
     * Returns the current summary buffer as a string
     *
     * @returns {string} string of summary buffer
     */
    stringify() {
        return this._buffer;
    }
    /**
     * If the summary buffer is empty
     *
     * @returns {boolen} true if the buffer is empty
     */
    isEmptyBuffer() {
        return this._buffer.length === 0;
    }
    /**
     * Resets the summary buffer without writing to summary file
     *
     * @returns {Summary} summary instance
     */
    emptyBuffer() {
        this._buffer = '';
        return this;
    }
    /**
     * Adds raw text to the summary buffer
     *
     * @param {string} text content to add
     * @param {boolean} [addEOL=false] (optional) append an EOL to the raw text (default: false)
     *
     * @returns {Summary} summary instance
     */
    addRaw(text, addEOL = false) {
        this._buffer += text;
        return addEOL ? this.addEOL() : this;
    }
    /**
     * Adds the operating system-specific end-of-line marker to the buffer
     *
     * @returns {Summary} summary instance
     */
    addEOL() {
        return this.addRaw(external_os_.EOL);
    }
    /**
     * Adds an HTML codeblock to the summary buffer
     *
     * @param {string} code content to render within fenced code block
     * @param {string} lang (optional) language to syntax highlight code
     *
     * @returns {Summary} summary instance
     */
    addCodeBlock(code, lang) {
        const attrs = Object.assign({}, (lang && { lang }));
        const element = this.wrap('pre', this.wrap('code', code), attrs);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML list to the summary buffer
     *
     * @param {string[]} items list of items to render
     * @param {boolean} [ordered=false] (optional) if the rendered list should be ordered or not (default: false)
     *
     * @returns {Summary} summary instance
     */
    addList(items, ordered = false) {
        const tag = ordered ? 'ol' : 'ul';
        const listItems = items.map(item => this.wrap('li', item)).join('');
        const element = this.wrap(tag, listItems);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML table to the summary buffer
     *
     * @param {SummaryTableCell[]} rows table rows
     *
     * @returns {Summary} summary instance
     */
    addTable(rows) {
        const tableBody = rows
            .map(row => {
            const cells = row
                .map(cell => {
                if (typeof cell === 'string') {
                    return this.wrap('td', cell);
                }
                const { header, data, colspan, rowspan } = cell;
                const tag = header ? 'th' : 'td';
                const attrs = Object.assign(Object.assign({}, (colspan && { colspan })), (rowspan && { rowspan }));
                return this.wrap(tag, data, attrs);
            })
                .join('');
            return this.wrap('tr', cells);
        })
            .join('');
        const element = this.wrap('table', tableBody);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds a collapsable HTML details element to the summary buffer
     *
     * @param {string} label text for the closed state
     * @param {string} content collapsable content
     *
     * @returns {Summary} summary instance
     */
    addDetails(label, content) {
        const element = this.wrap('details', this.wrap('summary', label) + content);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML image tag to the summary buffer
     *
     * @param {string} src path to the image you to embed
     * @param {string} alt text description of the image
     * @param {SummaryImageOptions} options (optional) addition image attributes
     *
     * @returns {Summary} summary instance
     */
    addImage(src, alt, options) {
        const { width, height } = options || {};
        const attrs = Object.assign(Object.assign({}, (width && { width })), (height && { height }));
        const element = this.wrap('img', null, Object.assign({ src, alt }, attrs));
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML section heading element
     *
     * @param {string} text heading text
     * @param {number | string} [level=1] (optional) the heading level, default: 1
     *
     * @returns {Summary} summary instance
     */
    addHeading(text, level) {
        const tag = `h${level}`;
        const allowedTag = ['h1', 'h2', 'h3', 'h4', 'h5', 'h6'].includes(tag)
            ? tag
            : 'h1';
        const element = this.wrap(allowedTag, text);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML thematic break (<hr>) to the summary buffer
     *
     * @returns {Summary} summary instance
     */
    addSeparator() {
        const element = this.wrap('hr', null);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML line break (<br>) to the summary buffer
     *
     * @returns {Summary} summary instance
     */
    addBreak() {
        const element = this.wrap('br', null);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML blockquote to the summary buffer
     *
     * @param {string} text quote text
     * @param {string} cite (optional) citation url
     *
     * @returns {Summary} summary instance
     */
    addQuote(text, cite) {
        const attrs = Object.assign({}, (cite && { cite }));
        const element = this.wrap('blockquote', text, attrs);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML anchor tag to the summary buffer
     *
     * @param {string} text link text/content
     * @param {string} href hyperlink
     *
     * @returns {Summary} summary instance
     */
    addLink(text, href) {
        const element = this.wrap('a', text, { href });
        return this.addRaw(element).addEOL();
    }
}
const _summary = new Summary();
/**
 * @deprecated use `core.summary`
 */
const markdownSummary = (/* unused pure expression or super */ null && (_summary));
const summary = _summary;
//# sourceMappingURL=summary.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/path-utils.js

/**
 * toPosixPath converts the given path to the posix form. On Windows, \\ will be
 * replaced with /.
 *
 * @param pth. Path to transform.
 * @return string Posix path.
 */
function toPosixPath(pth) {
    return pth.replace(/[\\]/g, '/');
}
/**
 * toWin32Path converts the given path to the win32 form. On Linux, / will be
 * replaced with \\.
 *
 * @param pth. Path to transform.
 * @return string Win32 path.
 */
function toWin32Path(pth) {
    return pth.replace(/[/]/g, '\\');
}
/**
 * toPlatformPath converts the given path to a platform-specific path. It does
 * this by replacing instances of / and \ with the platform-specific path
 * separator.
 *
 * @param pth The path to platformize.
 * @return string The platform-specific path.
 */
function toPlatformPath(pth) {
    return pth.replace(/[/\\]/g, path.sep);
}
//# sourceMappingURL=path-utils.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/core.js
var core_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};






/**
 * The code to exit an action
 */
var ExitCode;
(function (ExitCode) {
    /**
     * A code indicating that the action was successful
     */
    ExitCode[ExitCode["Success"] = 0] = "Success";
    /**
     * A code indicating that the action was a failure
     */
    ExitCode[ExitCode["Failure"] = 1] = "Failure";
})(ExitCode || (ExitCode = {}));
//-----------------------------------------------------------------------
// Variables
//-----------------------------------------------------------------------
/**
 * Sets env variable for this action and future actions in the job
 * @param name the name of the variable to set
 * @param val the value of the variable. Non-string values will be converted to a string via JSON.stringify
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
function exportVariable(name, val) {
    const convertedVal = toCommandValue(val);
    process.env[name] = convertedVal;
    const filePath = process.env['GITHUB_ENV'] || '';
    if (filePath) {
        return issueFileCommand('ENV', prepareKeyValueMessage(name, val));
    }
    issueCommand('set-env', { name }, convertedVal);
}
/**
 * Registers a secret which will get masked from logs
 *
 * @param secret - Value of the secret to be masked
 * @remarks
 * This function instructs the Actions runner to mask the specified value in any
 * logs produced during the workflow run. Once registered, the secret value will
 * be replaced with asterisks (***) whenever it appears in console output, logs,
 * or error messages.
 *
 * This is useful for protecting sensitive information such as:
 * - API keys
 * - Access tokens
 * - Authentication credentials
 * - URL parameters containing signatures (SAS tokens)
 *
 * Note that masking only affects future logs; any previous appearances of the
 * secret in logs before calling this function will remain unmasked.
 *
 * @example
 * ```typescript
 * // Register an API token as a secret
 * const apiToken = "abc123xyz456";
 * setSecret(apiToken);
 *
 * // Now any logs containing this value will show *** instead
 * console.log(`Using token: ${apiToken}`); // Outputs: "Using token: ***"
 * ```
 */
function setSecret(secret) {
    issueCommand('add-mask', {}, secret);
}
/**
 * Prepends inputPath to the PATH (for this action and future actions)
 * @param inputPath
 */
function addPath(inputPath) {
    const filePath = process.env['GITHUB_PATH'] || '';
    if (filePath) {
        issueFileCommand('PATH', inputPath);
    }
    else {
        issueCommand('add-path', {}, inputPath);
    }
    process.env['PATH'] = `${inputPath}${path.delimiter}${process.env['PATH']}`;
}
/**
 * Gets the value of an input.
 * Unless trimWhitespace is set to false in InputOptions, the value is also trimmed.
 * Returns an empty string if the value is not defined.
 *
 * @param     name     name of the input to get
 * @param     options  optional. See InputOptions.
 * @returns   string
 */
function getInput(name, options) {
    const val = process.env[`INPUT_${name.replace(/ /g, '_').toUpperCase()}`] || '';
    if (options && options.required && !val) {
        throw new Error(`Input required and not supplied: ${name}`);
    }
    if (options && options.trimWhitespace === false) {
        return val;
    }
    return val.trim();
}
/**
 * Gets the values of an multiline input.  Each value is also trimmed.
 *
 * @param     name     name of the input to get
 * @param     options  optional. See InputOptions.
 * @returns   string[]
 *
 */
function getMultilineInput(name, options) {
    const inputs = getInput(name, options)
        .split('\n')
        .filter(x => x !== '');
    if (options && options.trimWhitespace === false) {
        return inputs;
    }
    return inputs.map(input => input.trim());
}
/**
 * Gets the input value of the boolean type in the YAML 1.2 "core schema" specification.
 * Support boolean input list: `true | True | TRUE | false | False | FALSE` .
 * The return value is also in boolean type.
 * ref: https://yaml.org/spec/1.2/spec.html#id2804923
 *
 * @param     name     name of the input to get
 * @param     options  optional. See InputOptions.
 * @returns   boolean
 */
function getBooleanInput(name, options) {
    const trueValue = ['true', 'True', 'TRUE'];
    const falseValue = ['false', 'False', 'FALSE'];
    const val = getInput(name, options);
    if (trueValue.includes(val))
        return true;
    if (falseValue.includes(val))
        return false;
    throw new TypeError(`Input does not meet YAML 1.2 "Core Schema" specification: ${name}\n` +
        `Support boolean input list: \`true | True | TRUE | false | False | FALSE\``);
}
/**
 * Sets the value of an output.
 *
 * @param     name     name of the output to set
 * @param     value    value to store. Non-string values will be converted to a string via JSON.stringify
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
function setOutput(name, value) {
    const filePath = process.env['GITHUB_OUTPUT'] || '';
    if (filePath) {
        return file_command_issueFileCommand('OUTPUT', file_command_prepareKeyValueMessage(name, value));
    }
    process.stdout.write(external_os_.EOL);
    command_issueCommand('set-output', { name }, utils_toCommandValue(value));
}
/**
 * Enables or disables the echoing of commands into stdout for the rest of the step.
 * Echoing is disabled by default if ACTIONS_STEP_DEBUG is not set.
 *
 */
function setCommandEcho(enabled) {
    issue('echo', enabled ? 'on' : 'off');
}
//-----------------------------------------------------------------------
// Results
//-----------------------------------------------------------------------
/**
 * Sets the action status to failed.
 * When the action exits it will be with an exit code of 1
 * @param message add error issue message
 */
function setFailed(message) {
    process.exitCode = ExitCode.Failure;
    error(message);
}
//-----------------------------------------------------------------------
// Logging Commands
//-----------------------------------------------------------------------
/**
 * Gets whether Actions Step Debug is on or not
 */
function isDebug() {
    return process.env['RUNNER_DEBUG'] === '1';
}
/**
 * Writes debug message to user log
 * @param message debug message
 */
function debug(message) {
    issueCommand('debug', {}, message);
}
/**
 * Adds an error issue
 * @param message error issue message. Errors will be converted to string via toString()
 * @param properties optional properties to add to the annotation.
 */
function error(message, properties = {}) {
    command_issueCommand('error', toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
/**
 * Adds a warning issue
 * @param message warning issue message. Errors will be converted to string via toString()
 * @param properties optional properties to add to the annotation.
 */
function warning(message, properties = {}) {
    command_issueCommand('warning', toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
/**
 * Adds a notice issue
 * @param message notice issue message. Errors will be converted to string via toString()
 * @param properties optional properties to add to the annotation.
 */
function notice(message, properties = {}) {
    command_issueCommand('notice', toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
/**
 * Writes info to log with console.log.
 * @param message info message
 */
function info(message) {
    process.stdout.write(message + external_os_.EOL);
}
/**
 * Begin an output group.
 *
 * Output until the next `groupEnd` will be foldable in this group
 *
 * @param name The name of the output group
 */
function startGroup(name) {
    issue('group', name);
}
/**
 * End an output group.
 */
function endGroup() {
    issue('endgroup');
}
/**
 * Wrap an asynchronous function call in a group.
 *
 * Returns the same type as the function itself.
 *
 * @param name The name of the group
 * @param fn The function to wrap in the group
 */
function group(name, fn) {
    return core_awaiter(this, void 0, void 0, function* () {
        startGroup(name);
        let result;
        try {
            result = yield fn();
        }
        finally {
            endGroup();
        }
        return result;
    });
}
//-----------------------------------------------------------------------
// Wrapper action state
//-----------------------------------------------------------------------
/**
 * Saves state for current action, the state can only be retrieved by this action's post job execution.
 *
 * @param     name     name of the state to store
 * @param     value    value to store. Non-string values will be converted to a string via JSON.stringify
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
function saveState(name, value) {
    const filePath = process.env['GITHUB_STATE'] || '';
    if (filePath) {
        return issueFileCommand('STATE', prepareKeyValueMessage(name, value));
    }
    issueCommand('save-state', { name }, toCommandValue(value));
}
/**
 * Gets the value of an state set by this action's main execution.
 *
 * @param     name     name of the state to get
 * @returns   string
 */
function getState(name) {
    return process.env[`STATE_${name}`] || '';
}
function getIDToken(aud) {
    return core_awaiter(this, void 0, void 0, function* () {
        return yield OidcClient.getIDToken(aud);
    });
}
/**
 * Summary exports
 */

/**
 * @deprecated use core.summary
 */

/**
 * Path exports
 */

/**
 * Platform utilities exports
 */

//# sourceMappingURL=core.js.map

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
/******/ 			__webpack_modules__[moduleId].call(module.exports, module, module.exports, __nccwpck_require__);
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

// EXTERNAL MODULE: ./src/base/clock.ts + 1 modules
var clock = __nccwpck_require__(8158);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __nccwpck_require__(4758);
// EXTERNAL MODULE: ./src/base/files.ts
var base_files = __nccwpck_require__(6774);
// EXTERNAL MODULE: ./src/git/git.ts + 3 modules
var git_git = __nccwpck_require__(8006);
// EXTERNAL MODULE: ./src/git/programs.ts
var programs = __nccwpck_require__(2359);
;// CONCATENATED MODULE: ./src/git/version.ts


async function explainUnusableGit(git) {
    const { getExecOutput } = await __nccwpck_require__.e(/* import() */ 260).then(__nccwpck_require__.bind(__nccwpck_require__, 8879));
    let version;
    try {
        version = (await getExecOutput(`"${(0,programs/* gitPath */.C8)(git.env)}"`, ['version'], { env: git.env, silent: true })).stdout.trim();
    }
    catch (error) {
        return error instanceof errors/* NotesError */.uG ? error : (0,programs/* cannotRunGit */.Ze)((0,errors/* messageOf */.bD)(error));
    }
    return isOlder(version, 31)
        ? new errors/* NotesError */.uG('git', `This is ${version}, which is too old. Install git 2.31 or later.`)
        : undefined;
}
async function hasHooksInSettings(git) {
    return !isOlder(await git.line(['version']), 54);
}
function isOlder(version, neededMinor) {
    const [, major, minor] = (/(\d+)\.(\d+)/.exec(version) ?? []).map(Number);
    return major === 1 || (major === 2 && minor !== undefined && minor < neededMinor);
}

// EXTERNAL MODULE: ./src/github/read-event.ts + 2 modules
var read_event = __nccwpck_require__(1768);
// EXTERNAL MODULE: ./src/notes/text.ts
var notes_text = __nccwpck_require__(6502);
// EXTERNAL MODULE: ./src/action/checkout.ts + 2 modules
var action_checkout = __nccwpck_require__(7439);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __nccwpck_require__(8161);
// EXTERNAL MODULE: ./src/notes/commit-format.ts
var commit_format = __nccwpck_require__(5282);
;// CONCATENATED MODULE: ./src/git/identity.ts



function parsePerson(text) {
    const [, name = '', email = ''] = /^([^<>]*)<([^<>]*)>$/.exec(text.trim()) ?? [];
    const person = { name: name.trim(), email: email.trim() };
    if ((0,commit_format/* isValidPerson */.ig)(person))
        return person;
    throw new errors/* NotesError */.uG('bad-input', `${(0,errors/* quoted */.TL)(text)} is not an author. Write "Name <email>".`);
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
            return parseSignature(stdout.toString());
        if (/^fatal: invalid date/m.test(stderr))
            throw new NotesError('bad-input', stderr.replace(/^fatal: /, '').trim());
        const name = loginName();
        return now({ name, email: `${name}@${hostname()}` });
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
        return userInfo().username;
    }
    catch {
        return 'gnotes';
    }
}

// EXTERNAL MODULE: ./src/notes/ref-names.ts
var ref_names = __nccwpck_require__(8825);
// EXTERNAL MODULE: ./src/action/changes-result.ts + 1 modules
var changes_result = __nccwpck_require__(8771);
;// CONCATENATED MODULE: ./src/action/bot-command.ts



async function runBot(run, bot) {
    const { inputs, event, log, api, targets, store, revisions, project, projectUrl, storeUrl } = run;
    const storeFor = ({ login, id }) => {
        const author = {
            name: login,
            email: `${id}+${login}@users.noreply.${new URL(projectUrl).hostname || 'localhost'}`,
        };
        return store.withAuthoring({
            identity: fixedIdentity(author, inputs.author),
            message: inputs.commitMessage,
        });
    };
    const ref = targets.ref();
    const { headline, applied, shown } = await bot({
        ...inputs,
        event,
        api,
        history: revisions.history,
        objects: project.objects,
        git: project.git,
        storeFor,
        repositoryUrl: projectUrl,
        notesRemote: storeUrl === projectUrl ? 'origin' : storeUrl,
        projectName: storeUrl === projectUrl ? undefined : event.repository,
        ref,
        allowedRefs: inputs.allowedRefs.map(ref_names/* expandNotesRef */.JV).map(ref_names/* checkNotesPattern */.cS),
        strategy: inputs.strategy ?? 'union',
        warn: log.warn,
    });
    return applied?.result.length
        ? (0,changes_result/* resultOfChanges */.U)(applied, run)
        : { headline, refs: [ref], notes: shown ?? [] };
}

// EXTERNAL MODULE: ./src/action/denial.ts
var denial = __nccwpck_require__(2075);
;// CONCATENATED MODULE: ./src/commands/annotated-tags.ts

async function doubtsAboutTags(named, revisions) {
    return (await namesOfTags(named, revisions)).map((name) => `${(0,errors/* quoted */.TL)(name)} is an annotated tag, so the note goes on the tag itself, where no log or walk finds it. ` +
        `Name "${name}^{commit}" for its commit.`);
}
async function blameTags(error, names, revisions) {
    if (!(0,errors/* hasCode */.up)(error, 'no-note'))
        throw error;
    const single = names.filter((name) => !name.includes('..'));
    const ids = await revisions.resolve(single, { mustExist: false });
    const named = ids.map((id, index) => ({ id, name: single[index] ?? id }));
    const [tag] = await namesOfTags(named, revisions);
    if (tag === undefined)
        throw error;
    throw (0,errors/* withRemark */.xK)(error, `${(0,errors/* quoted */.TL)(tag)} is an annotated tag. Name "${tag}^{commit}" for its commit.`);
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

// EXTERNAL MODULE: ./src/git/notes-settings.ts
var notes_settings = __nccwpck_require__(711);
// EXTERNAL MODULE: ./src/github/pull-of-event.ts
var pull_of_event = __nccwpck_require__(7001);
// EXTERNAL MODULE: ./src/notes/limits.ts
var limits = __nccwpck_require__(7049);
// EXTERNAL MODULE: ./src/store/revisions/syntax.ts
var syntax = __nccwpck_require__(953);
;// CONCATENATED MODULE: ./src/action/input-table.ts
const COMMANDS = [
    'append',
    'add',
    'copy',
    'remove',
    'show',
    'list',
    'log',
    'merge',
    'fetch',
    'sync',
    'carry',
    'prune',
    'bot',
    'track',
    'compare',
    'report',
];
const WRITES = ['append', 'add'];
const MEASURES = ['track', 'compare'];
const JOINS_TEXTS = [...WRITES, 'copy', 'merge', 'fetch', 'sync', 'carry', 'bot'];
const NEVER_PUSHES = ['show', 'list', 'log', 'fetch', 'compare', 'report'];
const PUSHES = COMMANDS.filter((command) => !NEVER_PUSHES.includes(command));
const COMMITS = [...PUSHES, 'fetch'];
const INPUTS = {
    command: { usedBy: COMMANDS },
    message: { usedBy: [...WRITES, ...MEASURES] },
    file: { usedBy: [...WRITES, ...MEASURES] },
    data: { usedBy: [...WRITES, ...MEASURES] },
    'build-info': { usedBy: [...WRITES, 'track'], default: 'false' },
    key: {
        usedBy: [...WRITES, 'show', 'log', ...MEASURES],
        needs: { show: 'status', log: 'comment' },
    },
    separator: { usedBy: JOINS_TEXTS },
    'no-separator': { usedBy: JOINS_TEXTS, default: 'false' },
    stripspace: { usedBy: WRITES, default: 'true' },
    'allow-empty': { usedBy: WRITES, default: 'false' },
    force: { usedBy: JOINS_TEXTS.filter((command) => command !== 'append'), default: 'false' },
    'ignore-missing': {
        usedBy: ['copy', 'remove', 'show'],
        default: 'false',
        needs: { show: 'field' },
    },
    encoding: {
        usedBy: [...WRITES, ...MEASURES],
        default: 'utf-8',
        needs: { append: 'file', add: 'file', track: 'file', compare: 'file' },
    },
    ref: { usedBy: COMMANDS },
    strategy: { usedBy: [...JOINS_TEXTS, ...MEASURES] },
    object: {
        usedBy: [...WRITES, 'copy', 'remove', 'show', 'log', ...MEASURES, 'report'],
        yieldsTo: { log: 'range', report: 'range' },
    },
    from: { usedBy: ['copy', 'merge'] },
    walk: { usedBy: ['show', ...MEASURES, 'report'], off: '0', yieldsTo: { report: 'range' } },
    where: { usedBy: ['show', 'list', 'log'], isStrict: true },
    field: { usedBy: ['show'], isStrict: true },
    latest: { usedBy: ['show'], default: 'false', isStrict: true },
    size: { usedBy: MEASURES, isStrict: true },
    checks: { usedBy: ['show', ...MEASURES], isStrict: true },
    'on-failed-check': {
        usedBy: ['show', ...MEASURES],
        default: 'fail',
        needs: { show: 'checks', track: 'checks', compare: 'checks' },
    },
    baseline: { usedBy: MEASURES, isStrict: true },
    comment: {
        usedBy: [...WRITES, 'log', ...MEASURES],
        default: 'false',
        isStrict: true,
        values: { commit: [...WRITES, ...MEASURES], 'on-failure': MEASURES },
    },
    status: {
        usedBy: [...WRITES, 'show', ...MEASURES],
        default: 'false',
        isStrict: true,
        values: { success: WRITES, failure: WRITES, error: WRITES, pending: WRITES, cancelled: WRITES },
        needs: { show: 'checks' },
    },
    range: { usedBy: ['log', 'carry', 'report'] },
    'output-file': {
        usedBy: [...WRITES, 'copy', 'show', 'list', 'log', 'carry', 'bot', ...MEASURES, 'report'],
    },
    token: { usedBy: COMMANDS },
    'github-token': { usedBy: COMMANDS },
    repository: { usedBy: COMMANDS },
    path: { usedBy: COMMANDS },
    author: { usedBy: COMMITS },
    'commit-message': { usedBy: COMMITS },
    sign: { usedBy: COMMITS, default: 'false' },
    'dry-run': { usedBy: COMMANDS, default: 'false' },
    timeout: { usedBy: COMMANDS, default: '300' },
    'on-denied': { usedBy: PUSHES, default: 'auto' },
    queue: { usedBy: PUSHES, default: 'true' },
    trigger: { usedBy: ['bot'], default: '/note' },
    permission: { usedBy: ['bot'], default: 'write' },
    'allowed-refs': { usedBy: ['bot'] },
};
function pushes(command) {
    return PUSHES.includes(command);
}
function isAboutMetrics(command) {
    return command === 'track' || command === 'compare' || command === 'report';
}
function inOrder(commands) {
    return COMMANDS.filter((command) => commands.includes(command));
}

;// CONCATENATED MODULE: ./src/action/targets.ts








class NothingToDo extends Error {
}
class Targets {
    sources;
    pull;
    constructor(sources) {
        this.sources = sources;
    }
    refPatterns() {
        const { inputs, config, env } = this.sources;
        const named = inputs.refs.map(ref_names/* expandNotesRef */.JV);
        const fallback = isAboutMetrics(inputs.command)
            ? ref_names/* METRICS_REF */.wr
            : (0,notes_settings/* defaultNotesRef */.cp)(config, { GIT_NOTES_REF: env.GIT_NOTES_REF || undefined });
        return (named.length > 0 ? named : [fallback]).map(ref_names/* checkNotesPattern */.cS);
    }
    ref() {
        const [ref = '', ...others] = this.refPatterns();
        if (others.length === 0)
            return (0,ref_names/* checkNotesRef */.HB)(ref);
        throw new errors/* NotesError */.uG('bad-input', `The input "ref" has ${others.length + 1} lines, and "${this.sources.inputs.command}" takes one ref.`);
    }
    async objects(options) {
        if (this.sources.inputs.objects.length > 0)
            return this.namedObjects({ ...options, warnsOfTags: options.mustExist });
        const { commit } = await this.ofEvent({ isWrite: true });
        this.warnOfDoubt(commit);
        return [commit];
    }
    async objectsToRead() {
        if (this.sources.inputs.objects.length > 0)
            return { objects: await this.namedObjects({ mustExist: false }) };
        const { commit, seen } = await this.ofEvent({ isWrite: false });
        this.warnOfDoubt(commit);
        return seen === commit ? { objects: [commit] } : { objects: [commit], beforeMerge: seen };
    }
    async commit() {
        const { inputs, revisions } = this.sources;
        if (inputs.objects.length === 0)
            return (await this.ofEvent({ isWrite: false })).commit;
        const [object = '', ...others] = await this.namedObjects({ mustExist: true });
        if (others.length === 0)
            return revisions.resolveCommit(object);
        throw new errors/* NotesError */.uG('bad-input', `The input "object" names ${others.length + 1} objects, and "${inputs.command}" takes one commit.`);
    }
    async ofEvent(purpose) {
        const { event, revisions, project, api, warn } = this.sources;
        if (event.kind === 'deletion')
            throw deleted(event.ref);
        const pull = event.kind === 'comment' ? await this.pullRequest() : undefined;
        if (event.kind === 'comment' && pull) {
            const { commitOfComment } = await __nccwpck_require__.e(/* import() */ 171).then(__nccwpck_require__.bind(__nccwpck_require__, 7171));
            const { objects, git } = project;
            const sources = { objects, git, history: revisions.history, api, warn };
            return commitOfComment({ pull, comment: event.comment }, purpose, sources);
        }
        const [commit = ''] = await revisions.resolve([event.commit ?? 'HEAD'], {
            mustExist: purpose.isWrite,
        });
        return { commit, seen: event.kind === 'pull-changed' ? event.pull.head.sha : commit };
    }
    warnOfDoubt(commit) {
        const { event, warn } = this.sources;
        if (event.doubt === undefined || commit !== event.commit)
            return;
        warn(`This step works on ${commit}, which may not be the commit that is meant: ${event.doubt}. ` +
            'Set "object" to name the commit.');
    }
    pullRequest() {
        return (this.pull ??= this.findPull());
    }
    findPull() {
        const { inputs, event, api, warn } = this.sources;
        const goOnWithout = (error) => {
            if (!(0,errors/* hasCode */.up)(error, 'remote'))
                throw error;
            warn(`This run is taken for one without a pull request. ${error.message}`);
        };
        if (event.kind === 'workflow-run')
            return (0,pull_of_event/* pullOfEvent */.ls)(event, api).catch(goOnWithout);
        const commentsOnPull = inputs.comment && inputs.comment !== 'commit';
        return event.name === 'push' && commentsOnPull
            ? (0,pull_of_event/* pullOfPush */.XW)(event, api).catch(goOnWithout)
            : (0,pull_of_event/* pullOfEvent */.ls)(event, api);
    }
    async warnOfTags(named) {
        const { event, revisions, warn } = this.sources;
        const commits = event.kind === 'tag-push' ? [event.commit] : event.knownIds;
        const others = named.filter(({ id }) => !commits.includes(id));
        for (const doubt of await doubtsAboutTags(others, revisions))
            warn(doubt);
    }
    async namedObjects(options) {
        const isRange = (line) => /^[^:]*\.\./.test(line);
        const { inputs, event, revisions } = this.sources;
        const { objects } = inputs;
        const isOfDeletedRef = (line, lastTip) => line.split('..').some(syntax/* isAllZeros */.zw) ||
            (lastTip !== undefined && line.startsWith(`${lastTip}..`));
        if (event.kind === 'deletion' && objects.every((line) => isOfDeletedRef(line, event.lastTip)))
            throw deleted(event.ref);
        const single = objects.filter((line) => !isRange(line));
        const resolved = await revisions.resolve(single, options);
        if (options.warnsOfTags)
            await this.warnOfTags(resolved.map((id, index) => ({ id, name: single[index] ?? id })));
        const ids = new Set(resolved);
        for (const range of objects.filter(isRange)) {
            for (const { id } of await revisions.ranges.commitsIn(range))
                ids.add(id);
        }
        (0,limits/* checkObjectCount */.$Q)(ids.size);
        if (ids.size > 0)
            return [...ids];
        if (objects.every((line) => (0,syntax/* isAllZeros */.zw)(line.split('..')[0] ?? '')))
            throw new NothingToDo('This push has created a branch or tag, and brought no new commit');
        throw new errors/* NotesError */.uG('bad-input', `The input "object" is ${(0,errors/* quoted */.TL)(objects.join(' '))}, which holds no commit. Check the order of its ends.`);
    }
}
function deleted(ref = 'The ref') {
    return new NothingToDo(`${ref} was deleted, so this event has no commit`);
}

// EXTERNAL MODULE: ./src/commands/copy.ts
var copy = __nccwpck_require__(7725);
// EXTERNAL MODULE: ./src/store/change-job.ts
var change_job = __nccwpck_require__(9723);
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

// EXTERNAL MODULE: ./src/notes/documents.ts
var documents = __nccwpck_require__(6271);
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
    const { isCredit, recordsOf } = await __nccwpck_require__.e(/* import() */ 76).then(__nccwpck_require__.bind(__nccwpck_require__, 1076));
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
// EXTERNAL MODULE: ./src/notes/strategies.ts
var strategies = __nccwpck_require__(888);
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

// EXTERNAL MODULE: ./src/render/counts.ts
var counts = __nccwpck_require__(4626);
// EXTERNAL MODULE: ./src/git/transport/auth.ts
var auth = __nccwpck_require__(1570);
// EXTERNAL MODULE: ./src/github/build-info.ts
var build_info = __nccwpck_require__(1260);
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

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
// EXTERNAL MODULE: ./src/base/encoding.ts
var encoding = __nccwpck_require__(2708);
// EXTERNAL MODULE: ./src/commands/note-files.ts
var note_files = __nccwpck_require__(686);
;// CONCATENATED MODULE: ./src/action/files.ts







function readUserFiles(workspace, paths) {
    const files = paths.map((path) => ({ file: (0,external_node_path_.resolve)(workspace, path), path }));
    (0,note_files/* checkFileSizes */.HZ)(files);
    let total = 0;
    return files.map((file) => {
        try {
            (0,note_files/* refusePipe */.zZ)(file);
            const bytes = (0,note_files/* readWithinLimit */.Vk)(file.file, (0,limits/* fitsInNote */.Gb)(`the file ${(0,errors/* quoted */.TL)(file.path)}`, total));
            total += bytes.length;
            return { path: file.path, bytes };
        }
        catch (error) {
            throw (0,base_files/* unreadable */.O$)(file.path, error);
        }
    });
}
function decodeText(bytes, file, warn) {
    const name = `The file ${(0,errors/* quoted */.TL)(file.path)}`;
    const text = (0,encoding/* toUtf8 */.P)(bytes, {
        name,
        encoding: file.encoding,
        remedy: 'Correct "encoding", or set "stripspace: false" to store its bytes.',
    });
    const isUnconverted = bytes.subarray(bytes.length - text.length).equals(text);
    if (isUnconverted && !(0,notes_text/* isText */.KH)(text)) {
        warn(`${name} is not UTF-8 text, so its bytes are kept unconverted. Set "encoding" if it is ` +
            'text, such as windows-1252 or utf-16le, or "stripspace: false" if it is binary.');
    }
    return text;
}

// EXTERNAL MODULE: ./src/action/tokens.ts
var tokens = __nccwpck_require__(3874);
;// CONCATENATED MODULE: ./src/action/note-content.ts









async function noteContent(inputs, env, workspace, log) {
    const asJson = inputs.strategy === 'json';
    const paths = await (0,base_files/* findFiles */.lY)(workspace, inputs.files);
    const messages = readUserFiles(workspace, paths).map(({ path, bytes }) => {
        (0,auth/* refuseTokens */.PW)(bytes, (0,tokens/* secretsOf */.F)(env), `The file "${path}"`);
        const isText = inputs.stripspace || asJson;
        const content = isText
            ? decodeText(bytes, { path, encoding: inputs.encoding }, log.warn)
            : bytes;
        return { name: `The file "${path}"`, content };
    });
    const blankFiles = messages.filter(({ content }) => isBlank(content)).map(({ name }) => name);
    if (inputs.message !== '')
        messages.unshift({ name: 'The input "message"', content: Buffer.from(inputs.message) });
    const fields = [
        ...(inputs.buildInfo ? (0,build_info/* buildInfo */.NT)(env, { asJson }) : []),
        ...(0,notes_fields/* parseFields */.L5)(inputs.data, 'The input "data"'),
    ];
    const hasText = fields.length > 0 || messages.some(({ content }) => !isBlank(content));
    if (blankFiles.length > 0 && !inputs.allowEmpty) {
        const problem = describeBlank(blankFiles);
        if (!hasText)
            throw new errors/* NotesError */.uG('bad-input', `There is no text to write. ${problem} For an empty note, set "allow-empty: true".`);
        log.warn(problem);
    }
    if (!hasText && !inputs.allowEmpty) {
        throw new errors/* NotesError */.uG('bad-input', 'There is no text to write: "message", "file" and "data" are all unset or blank. ' +
            'Set one of them, or "allow-empty: true" for an empty note.');
    }
    return buildContent({
        separator: inputs.separator,
        stripspace: inputs.stripspace,
        key: asJson || !inputs.status ? inputs.key : undefined,
        messages: hasText || messages.length === 1 ? messages : [],
        fields,
        asJson,
    });
}
function describeBlank([first = '', ...others]) {
    const more = others.length > 0 ? `, like ${(0,counts/* counted */.h)(others.length, 'other file')}` : '';
    return `${first} is empty or blank${more}. Check the step that makes it.`;
}

;// CONCATENATED MODULE: ./src/action/write-commands.ts









async function runWrite(run) {
    const { inputs, env, workspace, log, targets, store } = run;
    const verb = inputs.command === 'add' ? 'add' : 'append';
    const strategy = inputs.strategy ?? (verb === 'add' ? 'manual' : 'union');
    const ref = targets.ref();
    const content = await noteContent(inputs, env, workspace, log);
    const objects = await targets.objects({ mustExist: true });
    const { separator, allowEmpty } = inputs;
    const applied = await write(store, {
        verb,
        ref,
        objects,
        content,
        strategy,
        separator,
        allowEmpty,
    });
    const result = await (0,changes_result/* resultOfChanges */.U)(applied, run);
    const finished = {
        content,
        strategy,
        isPlainFile: inputs.files.length > 0 && inputs.strategy === undefined,
        outcomes: applied.result,
        notes: result.notes ?? [],
    };
    const spoiled = spoiledDocument(finished, '"force: true"');
    if (spoiled !== undefined)
        log.warn(spoiled);
    const outdated = await outdatedValue(finished);
    if (outdated !== undefined)
        log.notice(outdated);
    if ((inputs.status || inputs.comment) && !inputs.dryRun) {
        const { showWritten } = await __nccwpck_require__.e(/* import() */ 749).then(__nccwpck_require__.bind(__nccwpck_require__, 2749));
        await showWritten({ ref, content, result }, run);
    }
    return result;
}
async function runCopy(run) {
    const { inputs, targets, store, revisions } = run;
    const ref = targets.ref();
    if (inputs.from.length !== 1) {
        throw new errors/* NotesError */.uG('bad-input', `The input "from" has ${(0,counts/* counted */.h)(inputs.from.length, 'line')}. Give the one revision whose note is to be copied.`);
    }
    const [from = ''] = await revisions.resolve(inputs.from, { mustExist: false });
    const objects = await targets.objects({ mustExist: true });
    const strategy = inputs.strategy ?? 'manual';
    const { separator, ignoreMissing } = inputs;
    const request = { ref, from, objects, strategy, separator, ignoreMissing };
    const applied = await (0,copy/* copy */.C)(store, request).catch((error) => blameTags(error, inputs.from, revisions));
    return (0,changes_result/* resultOfChanges */.U)(applied, run);
}
async function runRemove(run) {
    const { inputs, targets, store, revisions } = run;
    const ref = targets.ref();
    const objects = await targets.objects({ mustExist: false });
    const request = { ref, objects, ignoreMissing: inputs.ignoreMissing };
    const applied = await remove(store, request).catch((error) => blameTags(error, inputs.objects, revisions));
    return (0,changes_result/* resultOfChanges */.U)(applied, run);
}

;// CONCATENATED MODULE: ./src/action/commands.ts





const commands_COMMANDS = {
    append: runWrite,
    add: runWrite,
    copy: runCopy,
    remove: runRemove,
    show: async (run) => (await Promise.all(/* import() */[__nccwpck_require__.e(226), __nccwpck_require__.e(295), __nccwpck_require__.e(43)]).then(__nccwpck_require__.bind(__nccwpck_require__, 1043))).runShow(run),
    list: async (run) => (await Promise.all(/* import() */[__nccwpck_require__.e(226), __nccwpck_require__.e(472)]).then(__nccwpck_require__.bind(__nccwpck_require__, 3472))).runList(run),
    log: async (run) => (await Promise.all(/* import() */[__nccwpck_require__.e(226), __nccwpck_require__.e(472)]).then(__nccwpck_require__.bind(__nccwpck_require__, 3472))).runLog(run),
    merge: async (run) => (await Promise.all(/* import() */[__nccwpck_require__.e(957), __nccwpck_require__.e(368)]).then(__nccwpck_require__.bind(__nccwpck_require__, 1368))).runMerge(run),
    fetch: async (run) => (await Promise.all(/* import() */[__nccwpck_require__.e(957), __nccwpck_require__.e(368)]).then(__nccwpck_require__.bind(__nccwpck_require__, 1368))).runExchange(run),
    sync: async (run) => (await Promise.all(/* import() */[__nccwpck_require__.e(957), __nccwpck_require__.e(368)]).then(__nccwpck_require__.bind(__nccwpck_require__, 1368))).runExchange(run),
    carry: async (run) => (await Promise.all(/* import() */[__nccwpck_require__.e(383), __nccwpck_require__.e(990)]).then(__nccwpck_require__.bind(__nccwpck_require__, 9990))).runCarry(run),
    prune: async (run) => (await Promise.all(/* import() */[__nccwpck_require__.e(957), __nccwpck_require__.e(368)]).then(__nccwpck_require__.bind(__nccwpck_require__, 1368))).runPrune(run),
    track: async (run) => (await Promise.all(/* import() */[__nccwpck_require__.e(431), __nccwpck_require__.e(295), __nccwpck_require__.e(699)]).then(__nccwpck_require__.bind(__nccwpck_require__, 1699))).runTrackOrCompare(run),
    compare: async (run) => (await Promise.all(/* import() */[__nccwpck_require__.e(431), __nccwpck_require__.e(295), __nccwpck_require__.e(699)]).then(__nccwpck_require__.bind(__nccwpck_require__, 1699))).runTrackOrCompare(run),
    report: async (run) => (await Promise.all(/* import() */[__nccwpck_require__.e(226), __nccwpck_require__.e(97)]).then(__nccwpck_require__.bind(__nccwpck_require__, 9097))).runReport(run),
};
async function runCommand(run, loadBot) {
    const { inputs, event, log, targets } = run;
    try {
        return await (inputs.command === 'bot'
            ? runBot(run, await loadBot())
            : commands_COMMANDS[inputs.command](run));
    }
    catch (error) {
        if (error instanceof NothingToDo) {
            log.notice(`Nothing was done: ${error.message}. Set "object" to name one.`);
            return { headline: 'Skipped: this event has no commit.', refs: targets.refPatterns() };
        }
        if ((0,errors/* hasCode */.up)(error, 'conflict') &&
            error instanceof (await __nccwpck_require__.e(/* import() */ 957).then(__nccwpck_require__.bind(__nccwpck_require__, 8957))).ConflictError) {
            log.fail(error.message);
            return {
                headline: 'Nothing was merged, as both sides changed these notes.',
                refs: targets.refPatterns(),
                conflicts: error.conflicts,
            };
        }
        if (!(0,errors/* hasCode */.up)(error, 'denied'))
            throw error;
        return {
            headline: denial/* NOT_WRITTEN */.O,
            refs: targets.refPatterns(),
            failures: (0,denial/* failuresOfDenial */.k)(error, inputs.onDenied, event, log),
        };
    }
}

// EXTERNAL MODULE: ./src/github/roles.ts
var roles = __nccwpck_require__(4778);
// EXTERNAL MODULE: ./src/notes/objects.ts
var objects = __nccwpck_require__(117);
;// CONCATENATED MODULE: ./src/notes/doubtful-input.ts




function doubtsAboutRef(name) {
    const isOtherRef = name.startsWith('refs/') && !name.startsWith(ref_names/* NOTES_PREFIX */.Lg);
    if (!isOtherRef && !(0,objects/* isOid */.dH)(name))
        return [];
    const ref = (0,ref_names/* expandNotesRef */.JV)(name);
    return [
        `${(0,errors/* quoted */.TL)(name)} is taken for the notes ref ${ref}. A notes ref has a name such as "ci", and does not choose ` +
            'the commit: the object does. If you do mean this notes ref, write its full name.',
    ];
}
function doubtsAboutData(text, what) {
    const fields = (0,notes_fields/* parseFields */.L5)(text, what);
    const keysWith = (isDoubtful) => fields
        .filter(([, value]) => typeof value === 'string' && isDoubtful(value))
        .map(([key]) => (0,errors/* quoted */.TL)(key))
        .join(', ');
    const empty = keysWith((value) => value === '');
    const inQuotes = (0,notes_fields/* isJsonData */.fY)(text) ? '' : keysWith((value) => /^("[^"]*"|'[^']*')$/.test(value));
    return [
        empty && `${what} has an empty value for ${empty}. Check that its variable is set.`,
        inQuotes &&
            `${what} has quotes around the value of ${inQuotes}, and they become part of it. Leave them out, or give a JSON object.`,
    ].filter(Boolean);
}

// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 6 modules
var core = __nccwpck_require__(4226);
;// CONCATENATED MODULE: ./src/action/input-values.ts


function verbatim(name) {
    return (0,core/* getInput */.V4)(name, { trimWhitespace: false });
}
function input_values_text(name) {
    return (0,core/* getInput */.V4)(name) || undefined;
}
function lines(name) {
    return verbatim(name)
        .split(/[\r\n]+/)
        .map((line) => line.trim())
        .filter(Boolean);
}
function matching(name, isValid, expected) {
    const value = input_values_text(name);
    if (value === undefined || isValid(value))
        return value;
    throw new errors/* NotesError */.uG('bad-input', `The input "${name}" is ${(0,errors/* quoted */.TL)(value)}. Give ${expected}.`);
}
function choice(name, names) {
    const find = (value) => names.find((known) => known === value.toLowerCase().replaceAll('-', '_'));
    const value = matching(name, (given) => find(given) !== undefined, `one of: ${names.join(', ')}`);
    return value === undefined ? undefined : find(value);
}
function flag(name, unset) {
    const value = choice(name, ['true', 'false']);
    return value === undefined ? unset : value === 'true';
}

;// CONCATENATED MODULE: ./src/action/unused-inputs.ts



function checkUnusedInputs(step, warn) {
    const { command } = step;
    const loss = lossThrough(step);
    for (const [name, use] of Object.entries(INPUTS)) {
        const value = givenValue(name);
        if (value === undefined)
            continue;
        const isForeign = !use.usedBy.includes(command);
        const problem = isForeign
            ? meansNothing(name, command, use.usedBy)
            : problemWithin(command, { name, value }, use);
        if (problem === undefined)
            continue;
        if (use.isStrict)
            throw new errors/* NotesError */.uG('bad-input', problem);
        if (isForeign && loss !== undefined)
            throw new errors/* NotesError */.uG('bad-input', `${problem} Nothing was changed, as ${loss}.`);
        warn(problem);
    }
}
function givenValue(name) {
    const value = input_values_text(name)?.toLowerCase();
    const use = INPUTS[name];
    return value === use?.default || value === use?.off ? undefined : value;
}
function lossThrough({ command, strategy }) {
    if (command === 'remove' || command === 'prune')
        return `"${command}" deletes notes`;
    if ((command === 'add' || command === 'copy') && strategy === 'ours')
        return `a forced "${command}" replaces notes`;
    return undefined;
}
function problemWithin(command, { name, value }, { values = {}, needs, yieldsTo }) {
    const takenBy = Object.hasOwn(values, value) ? values[value] : undefined;
    if (takenBy && !takenBy.includes(command))
        return meansNothing(`${name}: ${value}`, command, takenBy);
    const [needed, stronger] = [needs?.[command], yieldsTo?.[command]];
    if (needed !== undefined && givenValue(needed) === undefined)
        return `The input "${name}" means nothing to "${command}" without "${needed}". Remove it, or set "${needed}".`;
    if (stronger !== undefined && givenValue(stronger) !== undefined)
        return `The input "${name}" means nothing to "${command}" beside "${stronger}". Remove one of them.`;
    return undefined;
}
function meansNothing(input, command, usedBy) {
    const takesRanges = INPUTS.object?.usedBy.includes(command) && !isAboutMetrics(command);
    const remedy = input === 'range' && takesRanges ? 'Give the range in "object"' : 'Remove it';
    return `The input "${input}" means nothing to "${command}". ${remedy}, or set "command" to one of: ${inOrder(usedBy).join(', ')}.`;
}

;// CONCATENATED MODULE: ./src/action/inputs.ts











const ACTIONS_BOT = {
    name: 'github-actions[bot]',
    email: '41898282+github-actions[bot]@users.noreply.github.com',
};
function readInputs(warn) {
    const step = commandAndStrategy();
    checkUnusedInputs(step, warn);
    const inputs = valuesFor(step);
    refuseContradictingReads(inputs);
    for (const doubt of doubtsAbout(inputs))
        warn(doubt);
    return inputs;
}
function doubtsAbout({ command, refs, from, data }) {
    const notesRefs = command === 'merge' ? [...refs, ...from] : refs;
    const usesData = INPUTS.data?.usedBy.includes(command);
    return [
        ...notesRefs.flatMap(doubtsAboutRef),
        ...(usesData ? doubtsAboutData(data, 'The input "data"') : []),
    ];
}
function valuesFor({ command, strategy }) {
    const author = input_values_text('author');
    return {
        command,
        strategy,
        message: verbatim('message'),
        files: lines('file'),
        data: verbatim('data'),
        buildInfo: flag('build-info', false),
        key: input_values_text('key'),
        separator: separator(),
        stripspace: flag('stripspace', true),
        allowEmpty: flag('allow-empty', false),
        ignoreMissing: flag('ignore-missing', false),
        encoding: input_values_text('encoding') ?? 'utf-8',
        refs: lines('ref'),
        objects: lines('object'),
        from: lines('from'),
        walk: Number(matching('walk', (value) => /^\d+$/.test(value) && Number(value) <= limits/* MAX_OBJECTS */.w2, 'a whole number from 0 to 100000') ?? defaultWalk(command)),
        range: input_values_text('range'),
        outputFile: input_values_text('output-file'),
        token: token('token'),
        githubToken: token('github-token'),
        repository: matching('repository', (value) => /^[\w.-]+\/[\w.-]+$/.test(value) && !/(^|\/)\.\.?($|\/)/.test(value), '"owner/name"'),
        path: input_values_text('path'),
        author: author === undefined ? ACTIONS_BOT : parsePerson(author),
        commitMessage: input_values_text('commit-message'),
        sign: flag('sign', false),
        dryRun: flag('dry-run', false),
        timeout: Number(matching('timeout', (value) => /^\d+(\.\d+)?$/.test(value) && Number(value) > 0, 'a number of seconds above 0') ?? clock/* DEFAULT_TIMEOUT_SECONDS */.KU),
        onDenied: choice('on-denied', ['auto', 'fail', 'warn']) ?? 'auto',
        queue: flag('queue', true),
        trigger: matching('trigger', (value) => /^\S+$/.test(value), 'one word, such as "/note"') ?? '/note',
        permission: choice('permission', roles/* ROLES */.gg) ?? 'write',
        allowedRefs: lines('allowed-refs').flatMap((line) => line.split(/[\s,]+/).filter(Boolean)),
        sizes: lines('size'),
        checks: lines('checks'),
        onFailedCheck: choice('on-failed-check', ['fail', 'warn']) ?? 'fail',
        baseline: input_values_text('baseline'),
        comment: commentMode(),
        status: statusState(),
        where: lines('where'),
        field: input_values_text('field'),
        latest: flag('latest', false),
    };
}
function defaultWalk(command) {
    if (command === 'report')
        return limits/* DEFAULT_REPORT_WALK */.bA;
    return isAboutMetrics(command) ? limits/* DEFAULT_WALK */._X : 0;
}
function refuseContradictingReads({ command, latest, walk, objects, checks }) {
    const wholeRef = '"latest" searches the whole ref, on whichever commit';
    if (latest && walk > 0)
        throw contradiction('latest: true', `walk: ${walk}`, wholeRef);
    if (latest && objects.length > 0)
        throw contradiction('latest: true', 'object', wholeRef);
    if (command === 'show' && checks.length > 0 && walk > 0)
        throw contradiction('checks', `walk: ${walk}`, 'a gate judges this very commit');
}
function statusState() {
    const states = ['success', 'failure', 'error', 'pending'];
    const given = choice('status', ['true', 'false', ...states, 'cancelled']);
    if (given === 'true')
        return 'success';
    if (given === 'cancelled')
        return 'error';
    return given === 'false' ? undefined : given;
}
function commandAndStrategy() {
    const name = choice('strategy', [...new Set([...strategies/* STRATEGIES */.YL, ...strategies/* REWRITE_MODES */._A.keys()])]);
    const named = strategies/* STRATEGIES */.YL.find((known) => known === name) ?? strategies/* REWRITE_MODES */._A.get(name ?? '');
    const force = flag('force', false);
    if (force && named !== undefined && named !== 'ours') {
        throw contradiction('force: true', `strategy: ${name ?? ''}`, 'force means the strategy "ours"');
    }
    const strategy = force ? 'ours' : named;
    const picksOne = strategy !== undefined && (0,strategies/* picksOneText */.Mf)(strategy);
    const command = choice('command', COMMANDS) ?? (picksOne ? 'add' : 'append');
    if (command === 'append' && picksOne) {
        const given = force ? 'force: true' : `strategy: ${name ?? ''}`;
        throw contradiction('command: append', given, 'that keeps only one of two texts, as "add" does');
    }
    if (isAboutMetrics(command) && (strategy ?? 'json') !== 'json') {
        const given = force ? 'force: true' : `strategy: ${name ?? ''}`;
        throw contradiction(`command: ${command}`, given, 'metrics are JSON, and replace their own keys');
    }
    return { command, strategy };
}
function commentMode() {
    const modes = ['true', 'on-failure', 'commit'];
    const given = matching('comment', (value) => [...modes, 'false'].includes(value.toLowerCase()), `one of: false, ${modes.join(', ')}`);
    return modes.find((mode) => mode === given?.toLowerCase());
}
function separator() {
    const given = verbatim('separator');
    if (!flag('no-separator', false))
        return (0,notes_text/* separatorBytes */.Bd)(given);
    if (given === '')
        return (0,notes_text/* separatorBytes */.Bd)(false);
    throw contradiction('no-separator: true', `separator: ${(0,errors/* quoted */.TL)(given)}`, 'only one can hold');
}
function token(name) {
    const value = input_values_text(name) ?? '';
    if (!/\s/.test(value))
        return value;
    throw new errors/* NotesError */.uG('bad-input', `The input "${name}" holds a space or a line break. Give the token alone.`);
}
function contradiction(first, second, reason) {
    return new errors/* NotesError */.uG('bad-input', `"${first}" contradicts "${second}": ${reason}. Remove one of them.`);
}

// EXTERNAL MODULE: ./src/action/log.ts
var action_log = __nccwpck_require__(8592);
// EXTERNAL MODULE: ./src/render/note-json.ts + 1 modules
var note_json = __nccwpck_require__(9791);
;// CONCATENATED MODULE: ./src/action/outputs.ts




const MAX_OUTPUT_CHARACTERS = 500_000;
function setOutputs(result, log, { hasOutputFile }) {
    const leftEmpty = [];
    for (const [name, value] of Object.entries(outputsOf(result))) {
        const fits = value !== undefined && value.length <= MAX_OUTPUT_CHARACTERS;
        set(name, fits ? value : '');
        if (!fits)
            leftEmpty.push(`"${name}"`);
    }
    if (leftEmpty.length === 0)
        return;
    const message = `Left empty, as too large for an output or not text: ${leftEmpty.join(', ')}.`;
    if (hasOutputFile)
        log.info(`${message} The output-file holds the whole result.`);
    else
        log.warn(`${message} Set "output-file" to get the whole result.`);
}
function outputsOf(result) {
    const { notes = [], conflicts = [], fields = [], comparison } = result;
    const first = notes[0]?.content;
    const note = first && first.length <= 3 * MAX_OUTPUT_CHARACTERS ? (0,notes_text/* textOf */.b6)(first) : undefined;
    return {
        object: result.objects?.join('\n') ?? '',
        ref: result.refs?.join('\n') ?? '',
        commit: result.commit ?? '',
        changed: String(result.changed ?? false),
        attempts: String(result.attempts ?? 0),
        found: String(result.found ?? notes.length > 0),
        note: first ? note : '',
        notes: !result.unread && totalBytes(notes) <= 3 * MAX_OUTPUT_CHARACTERS
            ? (0,note_json/* notesJson */.kZ)(notes)
            : undefined,
        value: result.value ?? '',
        fields: fields === 'too-large' ? undefined : JSON.stringify(Object.fromEntries(fields)),
        conflicts: JSON.stringify([...new Set(conflicts.map(({ object }) => object))]),
        passed: String(result.passed ?? ''),
        baseline: comparison?.baseline ?? '',
        metrics: comparison?.metrics ?? '',
    };
}
function set(name, value) {
    try {
        (0,core/* setOutput */.uH)(name, value);
    }
    catch (error) {
        throw new errors/* NotesError */.uG('bad-input', `Cannot set the outputs: ${(0,errors/* messageOf */.bD)(error)}. Check that this user may write to GITHUB_OUTPUT.`);
    }
}
function fileContent({ notes = [], file }) {
    return file ?? (notes[0] && [notes[0].content]);
}
function totalBytes(notes) {
    return notes.reduce((sum, { object, content }) => sum + object.length + content.length, 0);
}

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

// EXTERNAL MODULE: ./src/github/api.ts + 1 modules
var github_api = __nccwpck_require__(6254);
// EXTERNAL MODULE: ./src/github/event.ts
var github_event = __nccwpck_require__(5015);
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

// EXTERNAL MODULE: ./src/git/transport/route.ts
var route = __nccwpck_require__(7579);
// EXTERNAL MODULE: ./src/git/transport/urls.ts
var urls = __nccwpck_require__(2538);
// EXTERNAL MODULE: ./src/git/transport/wording.ts
var wording = __nccwpck_require__(342);
// EXTERNAL MODULE: ./src/store/remote/failure-policy.ts
var failure_policy = __nccwpck_require__(8393);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __nccwpck_require__(1455);
// EXTERNAL MODULE: ./src/git/object-database.ts
var object_database = __nccwpck_require__(4967);
// EXTERNAL MODULE: ./src/git/pack.ts
var pack = __nccwpck_require__(6827);
;// CONCATENATED MODULE: ./src/git/scratch.ts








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
    (0,external_node_fs_.mkdirSync)((0,external_node_path_.join)(path, 'objects', 'pack'), { recursive: true });
    (0,external_node_fs_.mkdirSync)((0,external_node_path_.join)(path, 'refs'), { recursive: true });
    (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(path, 'HEAD'), 'ref: refs/heads/unborn\n');
    const extensions = format === 'sha1' ? '' : `[extensions]\nobjectformat = ${format}\n`;
    const core = '[core]\nrepositoryformatversion = 1\nbare = true\nlongpaths = true\n';
    (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(path, 'config'), core + extensions);
}
class Scratch extends object_database/* ObjectDatabase */.p {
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
        super(git.with({ env: { ...git_git/* NO_REPOSITORY */.NZ, GIT_DIR: path }, config: SETTINGS }), 'sha1');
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
            const parentless = this.write('commit', (0,commit_format/* formatCommit */.Hs)({ ...commit, parents: [] }));
            return `${parentless} ${EDGE_REFS}${commit.id}`;
        });
        await this.flush();
        this.writeFile('packed-refs', (0,git_git/* asLines */.Ih)(refs));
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
            const loose = (0,pack/* compress */.B)(Buffer.concat([header, content]));
            this.writeFile(`objects/${id.slice(0, 2)}/${id.slice(2)}`, loose);
        }
    }
    writeFile(name, content) {
        const file = (0,external_node_path_.join)(this.path, name);
        this.writeFiles(() => {
            (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(file), { recursive: true });
            (0,external_node_fs_.writeFileSync)(file, content);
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
    await (0,promises_.rm)(path, { recursive: true, force: true, maxRetries: 5 }).catch(() => undefined);
}
function cannotWrite(path, error) {
    return new errors/* NotesError */.uG('git', `Cannot write to the scratch repository in ${(0,external_node_path_.dirname)(path)}: ${(0,errors/* messageOf */.bD)(error)}. ` +
        'Free some space there, or point RUNNER_TEMP or TMPDIR at another folder.');
}
function createFolder(parent) {
    try {
        (0,external_node_fs_.mkdirSync)(parent, { recursive: true });
        return (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)((0,external_node_path_.resolve)(parent), 'git-notes-'));
    }
    catch (error) {
        throw new errors/* NotesError */.uG('git', `Cannot create a scratch repository in ${parent}: ${(0,errors/* messageOf */.bD)(error)}. ` +
            'Point RUNNER_TEMP or TMPDIR at a writable folder.');
    }
}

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
        createBareRepository(inbox, this.scratch.format);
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
        await removeQuietly(inbox);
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
        this.scratch = new Scratch(route.git, options.tempFolder);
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

// EXTERNAL MODULE: ./src/store/revisions/tag-globs.ts
var tag_globs = __nccwpck_require__(7510);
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
        if ((0,tag_globs/* isTagGlob */.dw)(ends.at(-1) ?? '')) {
            throw new errors/* NotesError */.uG('bad-input', `The range ${(0,errors/* quoted */.TL)(range)} ends in a glob. Only its start may be one, as in "v*..v2.0".`);
        }
        if (!(0,tag_globs/* isTagGlob */.dw)(glob))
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
        const patterns = [glob.startsWith(tag_globs/* TAGS_PREFIX */.JO) ? glob : tag_globs/* TAGS_PREFIX */.JO + glob];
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
                tags.push({ name: ref.slice(tag_globs/* TAGS_PREFIX */.JO.length), commit });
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
    const glob = (0,objects/* isOid */.dH)(tip) || !/\d/.test(tip) ? 'v*' : (0,tag_globs/* globLike */.ec)(tip.replace(tag_globs/* TAGS_PREFIX */.JO, ''));
    return (`The range ${(0,errors/* quoted */.TL)(`..${end}`)} has no start, as after an empty variable, so it starts at HEAD. ` +
        `For the commits since the last tag, use ${(0,errors/* quoted */.TL)(`${glob}..${tip}`)}.`);
}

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
        this.ranges = new Ranges(sources, this.objects, (revision) => this.resolveCommit(revision));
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

;// CONCATENATED MODULE: ./src/action/remote-head.ts
async function warnOfRemoteHead(project, event, warn) {
    const tip = (await project.list(['HEAD'])).get('HEAD');
    if (tip === undefined || event.sha === undefined || tip === event.sha)
        return;
    warn(`This job has no checkout, so "HEAD" is the default branch's tip, ${tip}, and not this run's commit. ` +
        `For the run's commit, write \${{ github.sha }} or leave "object" out. For the branch, write its name.`);
}

;// CONCATENATED MODULE: ./src/action/run.ts













async function openRun(invocation, git) {
    const { env, inputs, event, log, deadline } = invocation;
    const workspace = await (0,action_checkout/* openWorkspace */.OH)(git, invocation.workspace, inputs.path);
    const { checkout, config, problem } = workspace;
    if (problem !== undefined)
        log.notice(`${problem}\nGoing on without it, and without its settings.`);
    const [notes, project] = repositoriesOf(invocation);
    const notesRemote = remoteOf(notes, !pushes(inputs.command), invocation, workspace);
    const projectRemote = project === notes ? notesRemote : remoteOf(project, true, invocation, workspace);
    const store = notesRemote.openStore();
    const projectStore = projectRemote.openStore();
    if (event.commit !== undefined)
        projectStore.objects.expect(event.commit);
    const foreign = checkout && (await (0,action_checkout/* foreignOrigin */.F0)(checkout, [notes.name, project.name], event.sha));
    let staleNames;
    let remoteHeadCheck;
    const correctNames = async (names) => {
        if (!checkout && problem === undefined && names.includes('HEAD'))
            await (remoteHeadCheck ??= warnOfRemoteHead(projectStore, event, log.warn));
        if (!checkout || foreign !== undefined)
            return new Map();
        const { StaleNames } = await __nccwpck_require__.e(/* import() */ 812).then(__nccwpck_require__.bind(__nccwpck_require__, 4812));
        const { history } = revisions;
        staleNames ??= new StaleNames({
            checkout,
            event,
            project: projectStore,
            history,
            warn: log.warn,
        });
        return staleNames.check(names);
    };
    const revisions = new Revisions({
        checkout,
        isCheckoutForeign: foreign !== undefined,
        checkoutProblem: problem,
        remotes: [...new Set([projectStore, store])],
        vouched: event.knownIds,
        firstPush: (0,github_event/* firstPushIn */.q)(event),
        correctNames,
        tell: log.info,
        warn: log.warn,
    });
    const api = new github_api/* GitHubApi */.y({
        url: env.GITHUB_API_URL || 'https://api.github.com',
        token: project.token,
        repository: project.name,
        clock: deadline,
        signal: deadline.signal,
        isReadOnly: event.readOnlyReason !== undefined,
    });
    let written;
    return {
        ...invocation,
        config,
        checkout,
        revisions,
        api,
        store,
        storeUrl: notes.url,
        project: projectStore,
        projectUrl: project.url,
        remote: notesRemote,
        targets: new Targets({
            inputs,
            env,
            config,
            event,
            revisions,
            api,
            project: projectStore,
            warn: log.warn,
        }),
        openLocalStore() {
            written = ownCheckout(workspace, { foreign, store: notes.name }, invocation).through(notesRemote.git);
            const sign = inputs.sign ? commitSigner(written.git, written.objects) : undefined;
            return new LocalStore(written, { ...store.options.authoring, sign });
        },
        async close() {
            const open = new Set([notesRemote, projectRemote, checkout, written]);
            await Promise.all([...open].map(async (part) => part?.close()));
        },
    };
}
function repositoriesOf({ env, inputs, event }) {
    const name = inputs.repository ?? event.repository;
    if (!name)
        throw new errors/* NotesError */.uG('bad-input', 'The input "repository" is unset. Give "owner/name".');
    const server = (env.GITHUB_SERVER_URL || 'https://github.com').replace(/\/+$/, '');
    const notes = {
        name,
        url: `${server}/${name}`,
        token: inputs.token,
        tokenInput: 'token',
    };
    const eventRepository = event.repository;
    if (!eventRepository || !isOtherRepository(name, eventRepository))
        return [notes, notes];
    const token = inputs.githubToken || inputs.token;
    return [
        notes,
        {
            name: eventRepository,
            url: `${server}/${eventRepository}`,
            token,
            tokenInput: 'github-token',
        },
    ];
}
function isOtherRepository(name, eventRepository) {
    return !!eventRepository && eventRepository.toLowerCase() !== name.toLowerCase();
}
function remoteOf(hosted, readsOnly, { inputs, event, log, deadline }, { git, config, checkout }) {
    const { name, url, token } = hosted;
    const expected = event.readOnlyReason === undefined ? ['read', 'write'] : ['read'];
    return new Remote({
        name,
        nameOrUrl: url,
        token,
        git,
        config,
        readsOnly,
        knownAs: (0,action_checkout/* remoteFor */.K1)(config, name),
        accessRemedy: accessRemedy(hosted, event.repository),
        mayBeRefusedAtFirst: token === '' ? [] : expected,
        clock: deadline,
        log: log.info,
        format: checkout?.objects.format ?? (0,objects/* formatOf */.be)(event.knownIds[0] ?? ''),
        authoring: { identity: fixedIdentity(inputs.author), message: inputs.commitMessage },
        sign: inputs.sign,
        queue: inputs.queue,
        dryRun: inputs.dryRun,
    });
}
function ownCheckout({ checkout, problem }, { foreign, store }, { inputs, workspace }) {
    if (!checkout) {
        const cause = problem ?? `${workspace} is none. Run actions/checkout first, or set "path".`;
        throw new errors/* NotesError */.uG('bad-input', `"${inputs.command}" needs a checkout. ${cause}`);
    }
    if (foreign === undefined || inputs.command !== 'sync')
        return checkout;
    throw new errors/* NotesError */.uG('bad-input', `The checkout is of ${foreign}, and "sync" would publish its notes in ${store}. ` +
        'Set "repository" to the one that is checked out, or "path" to another checkout.');
}
function accessRemedy({ name, token, tokenInput }, eventRepository) {
    const noToken = `the input "${tokenInput}" is empty. Check that its secret exists, or leave the input out.`;
    if (token === '')
        return { read: noToken, write: noToken };
    if (isOtherRepository(name, eventRepository)) {
        const remedy = `"permissions" covers only ${eventRepository}. Check "repository", and set "token" to one that reaches it.`;
        return {
            read: `the token may not read ${name}. ${remedy}`,
            write: `the token may not write to ${name}. ${remedy}`,
        };
    }
    return {
        read: `the token may not read ${name}. Check "${tokenInput}", and give the job "permissions: contents: write", or "read" if it only reads.`,
        write: `the token may not write to ${name}. Add "permissions: contents: write" to the job.`,
    };
}

// EXTERNAL MODULE: ./src/action/showing/entries.ts
var entries = __nccwpck_require__(3646);
// EXTERNAL MODULE: ./src/action/summary.ts
var summary = __nccwpck_require__(8770);
;// CONCATENATED MODULE: ./src/action/main.ts
















const MAX_LOGGED_LINES = 200;
const MAX_LOGGED_NOTE_BYTES = 16_384;
async function runAction(env, loadBot) {
    const log = new action_log/* Log */.t((0,tokens/* secretsOf */.F)(env));
    process.stdout.on('error', () => undefined);
    let deadline;
    let run;
    try {
        (0,tokens/* refuseTokensInInputs */.Z)(env);
        const inputs = readInputs(log.warn);
        const workspace = env.GITHUB_WORKSPACE || process.cwd();
        const writeOutputFile = inputs.outputFile === undefined ? undefined : (0,base_files/* prepareOutputFile */.$O)(workspace, inputs.outputFile);
        deadline = new clock/* Deadline */.B2(inputs.timeout);
        const git = (0,action_checkout/* runnerGit */.rV)(env, deadline.signal);
        run = await openRun({ env, inputs, event: (0,read_event/* readEvent */.j_)(env), workspace, log, deadline }, git);
        const result = await runCommand(run, loadBot);
        await tellResult(result, run, writeOutputFile);
    }
    catch (error) {
        await attempt(log.warn, () => {
            setOutputs({ headline: '' }, log, { hasOutputFile: false });
        });
        log.fail(await explain(error, env));
    }
    finally {
        await run?.close();
        deadline?.dispose();
    }
}
async function tellResult(result, run, writeOutputFile) {
    const { env, log } = run;
    logResult(result, run);
    const onProblem = result.changed ? log.warn : log.fail;
    await attempt(onProblem, async () => {
        const content = writeOutputFile && fileContent(result);
        if (content)
            await writeOutputFile(content);
    });
    await attempt(onProblem, () => {
        setOutputs(result, log, { hasOutputFile: writeOutputFile !== undefined });
    });
    if (env.GITHUB_STEP_SUMMARY) {
        await attempt(log.warn, async () => {
            const notes = await (0,entries/* withCommentEntries */.S)(result.notes ?? [], run);
            await (0,summary/* writeSummary */.S)({ ...result, notes }, run.projectUrl, log);
        });
    }
    result.failures?.forEach(log.fail);
}
async function attempt(onProblem, step) {
    try {
        await step();
    }
    catch (error) {
        onProblem((0,errors/* messageOf */.bD)(error));
    }
}
function logResult({ headline, details = [], notes = [] }, { log, inputs }) {
    const lines = [headline, ...details.slice(0, MAX_LOGGED_LINES)];
    if (details.length > MAX_LOGGED_LINES)
        lines.push(`And ${details.length - MAX_LOGGED_LINES} more.`);
    const note = inputs.command === 'show' ? notes[0]?.content : undefined;
    const text = note && note.length <= MAX_LOGGED_NOTE_BYTES ? (0,notes_text/* textOf */.b6)(note) : undefined;
    log.info([...lines, ...(text ? [text.trimEnd()] : [])].join('\n'));
}
async function explain(error, env) {
    if ((0,git_git/* isDiskFull */.b$)(error))
        return `${error.message}. Here, ${git_git/* UNWRITABLE */.qd}`;
    if (!(error instanceof errors/* NotesError */.uG))
        return (error instanceof Error && error.stack) || (0,errors/* messageOf */.bD)(error);
    const mayBeGit = (0,errors/* hasCode */.up)(error, 'git', 'remote', 'denied', 'unreadable');
    return ((mayBeGit && (await explainUnusableGit(new git_git/* Git */.TU({ env })))) || error).message;
}

;// CONCATENATED MODULE: ./src/index.ts

void runAction(process.env, async () => (await Promise.all(/* import() */[__nccwpck_require__.e(962), __nccwpck_require__.e(383), __nccwpck_require__.e(880)]).then(__nccwpck_require__.bind(__nccwpck_require__, 880))).runBot);

module.exports = __webpack_exports__;
/******/ })()
;