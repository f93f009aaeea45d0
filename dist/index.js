import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
import * as __WEBPACK_EXTERNAL_MODULE_node_os_e12349cb__ from "node:os";
/******/ var __webpack_modules__ = ({

/***/ 2075:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ NOT_WRITTEN),
/* harmony export */   k: () => (/* binding */ failuresOfDenial)
/* harmony export */ });
/* harmony import */ var _github_event_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5015);

const NOT_WRITTEN = 'Nothing was written, as the token may not push.';
/** Warns of a push that was denied, or returns the failure, as `on-denied` says. */
function failuresOfDenial({ message }, { inputs, event, log }) {
    const reason = (0,_github_event_js__WEBPACK_IMPORTED_MODULE_0__/* .readOnlyReason */ .Lw)(event);
    const explained = reason ? `${message}\nGitHub makes the token read-only for ${reason}.` : message;
    if (inputs.onDenied === 'fail' || (inputs.onDenied === 'auto' && !reason))
        return [explained];
    log.warn(`Nothing was written. ${explained}`);
    return [];
}


/***/ }),

/***/ 8149:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  C: () => (/* binding */ runAction)
});

// EXTERNAL MODULE: ./src/commands/files.ts
var files = __nccwpck_require__(2729);
// EXTERNAL MODULE: ./src/commands/merge.ts
var merge = __nccwpck_require__(5286);
// EXTERNAL MODULE: ./src/git/git.ts + 3 modules
var git_git = __nccwpck_require__(4066);
// EXTERNAL MODULE: ./src/notes/errors.ts
var errors = __nccwpck_require__(5902);
// EXTERNAL MODULE: ./src/git/programs.ts
var programs = __nccwpck_require__(2359);
;// CONCATENATED MODULE: ./src/git/version.ts


/**
 * An older git ignores settings in the environment, and then fails in ways that mislead. So this is
 * asked only once something has failed, and costs a working run nothing.
 */
async function explainUnusableGit(git) {
    const { getExecOutput } = await Promise.resolve(/* import() */).then(__nccwpck_require__.bind(__nccwpck_require__, 2876));
    let version;
    try {
        version = (await getExecOutput(`"${(0,programs/* gitPath */.C8)(git.env)}"`, ['version'], { env: git.env, silent: true })).stdout.trim();
    }
    catch (error) {
        return error instanceof errors/* NotesError */.uG ? error : (0,programs/* cannotRunGit */.Ze)((0,errors/* messageOf */.bD)(error));
    }
    const [, major, minor] = (/(\d+)\.(\d+)/.exec(version) ?? []).map(Number);
    const isTooOld = major === 1 || (major === 2 && minor !== undefined && minor < 31);
    return isTooOld
        ? new errors/* NotesError */.uG('git', `This is ${version}, which is too old. Install git 2.31 or later.`)
        : undefined;
}

// EXTERNAL MODULE: ./src/github/event.ts
var github_event = __nccwpck_require__(5015);
// EXTERNAL MODULE: ./src/notes/text.ts
var notes_text = __nccwpck_require__(6502);
// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __nccwpck_require__(8474);
;// CONCATENATED MODULE: external "node:timers/promises"
const promises_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:timers/promises");
;// CONCATENATED MODULE: ./src/store/clock.ts



const DEFAULT_TIMEOUT_SECONDS = 300;
const LONGEST_TIMER = 2 ** 31 - 1;
const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];
/** The end of a run's time. Its signal also fires when the process is asked to stop. */
class Deadline {
    seconds;
    controller = new AbortController();
    signal = this.controller.signal;
    /** The signal that asked the process to stop. */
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
    /** Time that a person takes does not count, and the clock starts anew after it. */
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
    /** Stops the timer, and whatever is still running under the signal. */
    dispose() {
        clearTimeout(this.timer);
        for (const name of STOP_SIGNALS)
            process.off(name, this.interrupt);
        this.controller.abort(new errors/* NotesError */.uG('interrupted', 'The run has ended.'));
    }
    start() {
        const milliseconds = Math.min(this.seconds * 1000, LONGEST_TIMER);
        const advice = 'Raise "timeout" if the server is only slow or busy.';
        this.end = Date.now() + milliseconds;
        this.timer = setTimeout(() => {
            this.controller.abort(new errors/* NotesError */.uG('timeout', `Timed out after ${this.seconds} s. ${advice}`));
        }, milliseconds);
    }
    interrupt = (name) => {
        this.stoppedBy = name;
        this.controller.abort(new errors/* NotesError */.uG('interrupted', `Stopped by ${name}.`));
    };
}
/** Waits out a server's bad moment, longer after each failure in a row. */
function backOff(clock, failures) {
    const ceiling = Math.min(200 * 2 ** failures, 15_000, Math.max(clock.remaining() / 3, 200));
    return clock.sleep(ceiling * (0.5 + clock.random() / 2));
}
/** A token that was minted a moment ago may be refused for some seconds. GitHub advises ten. */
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
    /** Waits before another try. False once that is over, or the refusal would end as a timeout. */
    async wait() {
        const { clock } = this;
        this.end ??= clock.now() + 10_000;
        if (clock.now() >= this.end || clock.remaining() < 1500)
            return false;
        await backOff(clock, Math.min(++this.waits, 4));
        return true;
    }
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
;// CONCATENATED MODULE: ./src/git/config.ts


/** Git's configuration, read with one process. */
class GitConfig {
    settings;
    constructor(settings) {
        this.settings = settings;
    }
    static async read(git) {
        // GIT_CONFIG would narrow this one command to a single file.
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
    /** Without the settings of any repository. */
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
    /** The settings `<section>.<subsection>.<name>`, in order. Give both in lower case. */
    subsections(section, name) {
        return this.settings.flatMap(({ key, value = 'true' }) => {
            const [, first, subsection = '', last] = /^([^.]*)\.(.*)\.([^.]*)$/s.exec(key) ?? [];
            return first === section && last === name ? [{ subsection, value }] : [];
        });
    }
}

;// CONCATENATED MODULE: ./src/git/hooks.ts

/** The settings that turn off hooks, both those in a folder and those that settings define. */
function noHooks(config) {
    const names = new Set(config.subsections('hook', 'event').map(({ subsection }) => subsection));
    return [
        ['core.hooksPath', (0,programs/* nowhere */.jx)()],
        ...[...names].map((name) => [`hook.${name}.enabled`, 'false']),
    ];
}

// EXTERNAL MODULE: ./src/notes/objects.ts
var notes_objects = __nccwpck_require__(117);
// EXTERNAL MODULE: ./src/notes/ref-names.ts
var ref_names = __nccwpck_require__(8825);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __nccwpck_require__(7598);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __nccwpck_require__(8522);
;// CONCATENATED MODULE: ./src/git/pack.ts


const TYPE_CODES = { commit: 1, tree: 2, blob: 3, tag: 4 };
/** A version 2 pack without deltas, which lets one git process take any number of objects. */
function formatPack(objects, format) {
    const header = Buffer.from('PACK\0\0\0\x02\0\0\0\0');
    header.writeUInt32BE(objects.length, 8);
    const entries = objects.flatMap((object) => [entryHeader(object), compress(object.content)]);
    const body = Buffer.concat([header, ...entries]);
    return Buffer.concat([body, (0,external_node_crypto_.createHash)(format).update(body).digest()]);
}
function compress(content) {
    // zlib's default of 16 kB for each result would dwarf thousands of small objects.
    return (0,external_node_zlib_.deflateSync)(content, { level: 1, chunkSize: content.length + 128 });
}
function entryHeader({ type, content }) {
    const bytes = [];
    let byte = (TYPE_CODES[type] << 4) | (content.length & 0x0f);
    for (let size = content.length >>> 4; size > 0; size >>>= 7) {
        bytes.push(byte | 0x80);
        byte = size & 0x7f;
    }
    return Buffer.from([...bytes, byte]);
}

;// CONCATENATED MODULE: ./src/git/object-database.ts



/** From here on, a git that may buffer its output beats the one that is already running. */
const BULK_READ = 1000;
const MAX_READ_AHEAD = 50_000;
/** Git's own `transfer.unpackLimit`. */
const UNPACK_LIMIT = 100;
const FEW_BLOBS = 2;
/** By default git maps whole packs into memory, and keeps 96 MB of what it has unpacked. */
const SMALL_CACHES = [
    ['core.packedGitWindowSize', '4m'],
    ['core.packedGitLimit', '16m'],
    ['core.deltaBaseCacheLimit', '32m'],
];
/** A repository's objects: read through one `git cat-file`, and written in one batch by `flush`. */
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
    /** Objects of any type. */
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
            reader.endInput((0,git_git/* asLines */.Ih)(ids));
            for (let left = ids.length; left > 0; left--)
                yield (await readReply(reader))?.content;
        }
        finally {
            await reader.stop();
        }
    }
    /** The running reader answers by sending each object, so that does not suit many large ones. */
    async existing(ids, { mayBeLarge = false } = {}) {
        if (ids.length <= (mayBeLarge ? FEW_BLOBS : BULK_READ)) {
            const objects = await this.lookUp(ids);
            return new Set(ids.filter((_, index) => objects[index]));
        }
        const args = ['cat-file', '--buffer', '--batch-check=%(objectname)'];
        const lines = await this.git.lines(args, (0,git_git/* asLines */.Ih)(ids));
        return new Set(ids.filter((id, index) => lines[index] === id || this.unflushed.has(id)));
    }
    async visitFiles(tree, visit) {
        const args = ['ls-tree', '-r', '-z', '--full-tree', tree];
        const child = this.git.start(args);
        let unfinished = '';
        // Parsed as it comes, so that git and we work side by side.
        for (let chunk = await child.stdout.some(); chunk; chunk = await child.stdout.some()) {
            const entries = (unfinished + chunk.toString('latin1')).split('\0');
            unfinished = entries.pop() ?? '';
            for (const entry of entries) {
                const tab = entry.indexOf('\t');
                if (entry.startsWith('10'))
                    visit(entry.slice(tab + 1), entry.slice('100644 blob '.length, tab));
            }
        }
        const exit = await child.finish();
        if (exit.code !== 0)
            throw new git_git/* GitError */.XS(args, exit);
    }
    write(type, content) {
        const id = (0,notes_objects/* hashObject */.wM)(this.format, type, content);
        this.known.set(id, { type, content });
        this.unflushed.set(id, { type, content });
        return id;
    }
    /** Makes what was written visible to git. */
    async flush() {
        const objects = new Map(this.unflushed);
        this.unflushed.clear();
        if (objects.size > 0)
            await this.store(objects);
    }
    /** Starts the reader ahead of the first read, while there is a server to wait for. */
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
        await this.git.output(args, formatPack([...objects.values()], this.format));
    }
    remember(ids, objects) {
        ids.forEach((id, index) => {
            const object = objects[index];
            if (object)
                this.known.set(id, object);
        });
    }
    /** Saves a long walk one round trip to git for each commit. */
    async readAhead(ids, count) {
        const starts = ids.filter((id) => !this.known.has(id));
        if (starts.length === 0)
            return;
        // It fails where the fetched history ends, having listed all before that.
        const { stdout } = await this.git.run(['rev-list', `--max-count=${count}`, '--stdin'], (0,git_git/* asLines */.Ih)(starts));
        const ahead = stdout.toString().split('\n').slice(0, -1);
        if (ahead.length > 0)
            this.remember(ahead, await this.catFile(ahead));
    }
    catFile(ids) {
        if (ids.length > BULK_READ)
            return this.catFileOnce(ids);
        const result = this.lastRead.then(() => {
            const reader = this.warmUp();
            reader.write((0,git_git/* asLines */.Ih)(ids));
            return readReplies(reader, ids.length);
        });
        this.lastRead = result.catch(() => (this.reader = undefined));
        return result;
    }
    async catFileOnce(ids) {
        const output = await this.git.output(['cat-file', '--batch', '--buffer'], (0,git_git/* asLines */.Ih)(ids));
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
        throw new git_git/* GitError */.XS(['cat-file'], await reader.finish());
    };
    const header = parseHeader((await reader.stdout.line()) ?? (await died()));
    const body = header && ((await reader.stdout.bytes(header.size + 1)) ?? (await died()));
    return header && body && { type: header.type, content: body.subarray(0, -1) };
}
/** `<id> <type> <size>`, or `<id> missing`. */
function parseHeader(line) {
    const [, type, size] = line.split(' ');
    return size === undefined ? undefined : { type: type, size: Number(size) };
}

;// CONCATENATED MODULE: ./src/git/transport/transport.ts
function refspec({ ref, to }) {
    return `${to ?? ''}:${ref}`;
}
/** The leases of the deletions. Other updates are plain fast-forwards, and are never forced. */
function leases(updates) {
    return updates.filter(({ to }) => to === undefined).map(({ ref, from }) => `${ref}:${from ?? ''}`);
}
/** Reads lines of `<id> <ref>`, keeping the refs that match. */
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

;// CONCATENATED MODULE: ./src/git/repository.ts








/** A repository on this machine: the Action's checkout, or where `gnotes` is run. */
class Repository {
    git;
    config;
    objects;
    constructor(git, config) {
        this.git = git;
        this.config = config;
        const format = config.get('extensions.objectFormat') === 'sha256' ? 'sha256' : 'sha1';
        this.objects = new ObjectDatabase(git, format);
    }
    /** Throws git's own complaint where there is no repository. */
    static async open(git) {
        const repository = new Repository(git, await GitConfig.read(git));
        // Local settings prove a repository, which saves every run a process.
        if (!repository.config.settings.some(({ scope }) => scope === 'local'))
            await repository.gitDir();
        return repository;
    }
    /** This worktree's own folder, as git names it: often relative. */
    gitDir() {
        return this.git.line(['rev-parse', '--git-dir']);
    }
    /** The same repository, reached with other settings. */
    through(git) {
        return new Repository(git, this.config);
    }
    /** Where its objects are, and the commits at which a shallow clone's history ends. */
    async storage() {
        const paths = ['--git-path', 'objects', '--git-path', 'shallow'];
        const [objectFolder = '', shallow = ''] = await this.git.lines([
            'rev-parse',
            '--path-format=absolute',
            ...paths,
        ]);
        const edge = (0,external_node_fs_.existsSync)(shallow) ? (0,external_node_fs_.readFileSync)(shallow, 'utf8').split('\n').filter(notes_objects/* isOid */.dH) : [];
        return { objectFolder, edge };
    }
    async isShallow() {
        return (await this.git.line(['rev-parse', '--is-shallow-repository'])) === 'true';
    }
    /** The id of each revision; undefined where git knows none. */
    async resolve(revisions, onDeath) {
        const names = revisions.map((name) => (/[\n\r\0]/.test(name) ? '' : name));
        if (names.length === 0)
            return [];
        const { stdout, stderr } = await this.git.run(['cat-file', '--batch-check=%(objectname)'], (0,git_git/* asLines */.Ih)(names));
        const lines = stdout.toString().split('\n').slice(0, -1);
        const ids = lines.map((line) => ((0,notes_objects/* isOid */.dH)(line) ? line : undefined));
        // Git dies on some names, such as an upstream that is not set. The rest still get an answer.
        if (ids.length >= names.length)
            return ids;
        onDeath?.(stderr);
        return [...ids, undefined, ...(await this.resolve(names.slice(ids.length + 1)))];
    }
    async refs(patterns) {
        // for-each-ref matches whole path components, and its `*` stops at a slash.
        const folders = patterns.map((pattern) => (0,ref_names/* literalPrefix */.Qz)(pattern).replace(/[^/]*$/, ''));
        const args = ['for-each-ref', '--format=%(objectname) %(refname)', '--', ...new Set(folders)];
        return parseRefs(await this.git.lines(args.filter((arg) => arg !== '')), (0,ref_names/* refMatcher */.kz)(patterns));
    }
    /** Moves all of the refs or none. False if one no longer holds what it held. */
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

;// CONCATENATED MODULE: ./src/git/transport/urls.ts
function remoteNames(config) {
    return [...new Set(config.subsections('remote', 'url').map(({ subsection }) => subsection))];
}
/** Where git would fetch and push for this name or URL, after `insteadOf` and `pushInsteadOf`. */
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
/** The rule with the longest match wins. */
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
/** How closely the URL in an `http.<url>.*` key fits, by git's rules; undefined if it does not. */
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
    // The host counts first, then the path, then the user.
    return fits
        ? labels.join('.').length * 2 ** 20 + folder.length * 2 + Number(!!username)
        : undefined;
}
/** Where a browser would probably find this repository. It never holds credentials. */
function webUrl(url) {
    const [, host, path] = /^(?:(?:ssh|git):\/\/)?(?:[^@/]+@)?([\w-]+(?:\.[\w-]+)+)(?::\d+\/|[:/])(.+)/.exec(url) ?? [];
    const isNetwork = host !== undefined && path !== undefined && url.includes(':');
    const address = isHttp(url) ? url : isNetwork ? `https://${host}/${path}` : '';
    if (!isHttp(address))
        return undefined;
    const { origin, pathname } = new URL(address);
    return origin + pathname.replace(/\/+/g, '/').replace(/(?:\.git)?\/?$/, '');
}

// EXTERNAL MODULE: ./src/git/transport/wording.ts
var wording = __nccwpck_require__(342);
;// CONCATENATED MODULE: ./src/action/checkout.ts









/** Traces that would write settings, and with them the token, to a file or the log. */
const LEAKY_TRACES = /^GIT_TRACE(?:_REDACT|2_ENV_VARS|2_CONFIG_PARAMS)$/;
/** The runner's git: no prompts, English messages, and none of the inputs. */
function runnerGit(env, signal) {
    const inherited = Object.entries(env).filter(([name]) => !name.startsWith('INPUT_') && !LEAKY_TRACES.test(name));
    const own = {
        LC_ALL: 'C',
        GIT_TERMINAL_PROMPT: '0',
        GCM_INTERACTIVE: 'never',
        // Windows would look in the checkout first for what git starts.
        NoDefaultCurrentDirectoryInExePath: '1',
    };
    return new git_git/* Git */.TU({ env: { ...Object.fromEntries(inherited), ...git_git/* NO_REPOSITORY */.NZ, ...own }, signal });
}
/** Opens the checkout at `path`, or else in the workspace if there is one. */
async function openWorkspace(runner, workspace, path) {
    const folder = (0,external_node_path_.resolve)(workspace, path ?? '.');
    if (!(0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, '.git'))) {
        if (folder === (0,external_node_path_.resolve)(workspace))
            return { git: runner, config: await GitConfig.readGlobal(runner) };
        throw new errors/* NotesError */.uG('bad-input', `The input "path" is ${(0,errors/* quoted */.TL)(path ?? '')}, and there is no checkout in ${folder}. Give the "path" of actions/checkout, or leave it unset.`);
    }
    // Named outright, it may belong to another user, as it often does in a container.
    const git = runner.with({ cwd: folder, env: { GIT_DIR: (0,external_node_path_.join)(folder, '.git') } });
    try {
        const opened = await Repository.open(git);
        const { config } = opened;
        // Looking for an object must not make a partial clone fetch it.
        const env = { GIT_NO_LAZY_FETCH: '1', GIT_ALLOW_PROTOCOL: 'none' };
        return { git, config, checkout: opened.through(git.with({ env, config: noHooks(config) })) };
    }
    catch (error) {
        if (!(error instanceof git_git/* GitError */.XS))
            throw error;
        const problem = `The checkout in ${folder} cannot be used: ${error.exit.stderr.trim()}`;
        return { git: runner, config: await GitConfig.readGlobal(runner), problem };
    }
}
/** The checkout's remote for this `owner/name`, on whatever server or mirror. */
function remoteFor(config, repository) {
    const names = (url) => `/${url.replace(/[:\\]/g, '/').replace(/(?:\/?\.git)?\/*$/, '')}`
        .toLowerCase()
        .endsWith(`/${repository.toLowerCase()}`);
    return remoteNames(config).find((name) => [...config.all(`remote.${name}.url`), remoteUrls(config, name).fetch].some(names));
}
/** The URL of the checkout's remote, if it is of none of these repositories. */
async function foreignOrigin(checkout, repositories, eventCommit) {
    const { config } = checkout;
    const [first] = remoteNames(config);
    if (first === undefined || repositories.some((name) => remoteFor(config, name)))
        return undefined;
    const url = remoteUrls(config, first).fetch;
    // A folder's name says little: it may be a runner's cache of this very repository.
    const isFolder = url.startsWith('file://') || (0,external_node_fs_.existsSync)(url);
    const [commit] = isFolder && eventCommit ? await checkout.resolve([`${eventCommit}^{commit}`]) : [];
    return commit === undefined ? (0,wording/* withoutCredentials */.ri)(url) : undefined;
}

// EXTERNAL MODULE: ./src/action/denial.ts
var denial = __nccwpck_require__(2075);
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
const external_crypto_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("crypto");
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
;// CONCATENATED MODULE: external "node:os"
var x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var y = (x) => (() => (x))
const external_node_os_namespaceObject = x({  });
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
// EXTERNAL MODULE: ./node_modules/@actions/exec/lib/exec.js + 5 modules
var lib_exec = __nccwpck_require__(2876);
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/platform.js
var platform_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};


const getWindowsInfo = () => platform_awaiter(void 0, void 0, void 0, function* () {
    const { stdout: version } = yield exec.getExecOutput('powershell -command "(Get-CimInstance -ClassName Win32_OperatingSystem).Version"', undefined, {
        silent: true
    });
    const { stdout: name } = yield exec.getExecOutput('powershell -command "(Get-CimInstance -ClassName Win32_OperatingSystem).Caption"', undefined, {
        silent: true
    });
    return {
        name: name.trim(),
        version: version.trim()
    };
});
const getMacOsInfo = () => platform_awaiter(void 0, void 0, void 0, function* () {
    var _a, _b, _c, _d;
    const { stdout } = yield exec.getExecOutput('sw_vers', undefined, {
        silent: true
    });
    const version = (_b = (_a = stdout.match(/ProductVersion:\s*(.+)/)) === null || _a === void 0 ? void 0 : _a[1]) !== null && _b !== void 0 ? _b : '';
    const name = (_d = (_c = stdout.match(/ProductName:\s*(.+)/)) === null || _c === void 0 ? void 0 : _c[1]) !== null && _d !== void 0 ? _d : '';
    return {
        name,
        version
    };
});
const getLinuxInfo = () => platform_awaiter(void 0, void 0, void 0, function* () {
    const { stdout } = yield exec.getExecOutput('lsb_release', ['-i', '-r', '-s'], {
        silent: true
    });
    const [name, version] = stdout.trim().split('\n');
    return {
        name,
        version
    };
});
const platform = external_os_.platform();
const arch = external_os_.arch();
const isWindows = platform === 'win32';
const isMacOS = platform === 'darwin';
const isLinux = platform === 'linux';
function getDetails() {
    return platform_awaiter(this, void 0, void 0, function* () {
        return Object.assign(Object.assign({}, (yield (isWindows
            ? getWindowsInfo()
            : isMacOS
                ? getMacOsInfo()
                : getLinuxInfo()))), { platform,
            arch,
            isWindows,
            isMacOS,
            isLinux });
    });
}
//# sourceMappingURL=platform.js.map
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
// EXTERNAL MODULE: ./src/git/identity.ts
var identity = __nccwpck_require__(9232);
// EXTERNAL MODULE: ./src/github/roles.ts
var roles = __nccwpck_require__(4778);
// EXTERNAL MODULE: ./src/notes/limits.ts
var limits = __nccwpck_require__(7049);
// EXTERNAL MODULE: ./src/notes/strategies.ts + 1 modules
var strategies = __nccwpck_require__(7036);
;// CONCATENATED MODULE: ./src/action/inputs.ts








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
const ACTIONS_BOT = {
    name: 'github-actions[bot]',
    email: '41898282+github-actions[bot]@users.noreply.github.com',
};
/** Elsewhere, a check or a condition that is silently ignored would pass for one that holds. */
const ONLY_FOR = {
    size: ['track', 'compare'],
    checks: ['track', 'compare'],
    baseline: ['track', 'compare'],
    comment: ['track', 'compare', 'log'],
    where: ['show', 'list', 'log'],
};
const DEFAULT_WALKS = {
    track: limits/* DEFAULT_WALK */._X,
    compare: limits/* DEFAULT_WALK */._X,
    report: limits/* DEFAULT_REPORT_WALK */.bA,
};
function isAboutMetrics(command) {
    return command in DEFAULT_WALKS;
}
/** An empty input counts as unset, because an expression that gives '' beats the default. */
function readInputs() {
    const author = inputs_text('author');
    const { command, strategy } = commandAndStrategy();
    refuseMisplaced(command);
    return {
        command,
        strategy,
        message: verbatim('message'),
        files: lines('file'),
        data: verbatim('data'),
        buildInfo: flag('build-info', false),
        key: inputs_text('key'),
        separator: separator(),
        stripspace: flag('stripspace', true),
        allowEmpty: flag('allow-empty', false),
        ignoreMissing: flag('ignore-missing', false),
        encoding: inputs_text('encoding') ?? 'utf-8',
        refs: lines('ref'),
        objects: lines('object'),
        from: lines('from'),
        walk: Number(matching('walk', (value) => /^\d+$/.test(value) && Number(value) <= limits/* MAX_OBJECTS */.w2, 'a whole number from 0 to 100000') ??
            DEFAULT_WALKS[command] ??
            0),
        range: inputs_text('range'),
        outputFile: inputs_text('output-file'),
        token: token('token'),
        githubToken: token('github-token'),
        repository: matching('repository', (value) => /^[\w.-]+\/[\w.-]+$/.test(value) && !/(^|\/)\.\.?($|\/)/.test(value), '"owner/name"'),
        path: inputs_text('path'),
        author: author === undefined ? ACTIONS_BOT : (0,identity/* parsePerson */.JC)(author),
        commitMessage: inputs_text('commit-message'),
        sign: flag('sign', false),
        dryRun: flag('dry-run', false),
        timeout: Number(matching('timeout', (value) => /^\d+(\.\d+)?$/.test(value) && Number(value) > 0, 'a number of seconds above 0') ?? DEFAULT_TIMEOUT_SECONDS),
        onDenied: choice('on-denied', ['auto', 'fail', 'warn']) ?? 'auto',
        queue: flag('queue', true),
        trigger: matching('trigger', (value) => /^\S+$/.test(value), 'one word, such as "/note"') ?? '/note',
        permission: choice('permission', roles/* ROLES */.gg) ?? 'write',
        allowedRefs: lines('allowed-refs').flatMap((line) => line.split(/[\s,]+/).filter(Boolean)),
        sizes: lines('size'),
        checks: lines('checks'),
        onFailedCheck: choice('on-failed-check', ['fail', 'warn']) ?? 'fail',
        baseline: inputs_text('baseline'),
        comment: flag('comment', false),
        where: lines('where'),
    };
}
function refuseMisplaced(command) {
    for (const [name, commands] of Object.entries(ONLY_FOR)) {
        const isSet = name === 'comment' ? flag(name, false) : inputs_text(name) !== undefined;
        if (!isSet || commands.includes(command))
            continue;
        throw new errors/* NotesError */.uG('bad-input', `The input "${name}" means nothing to "${command}". Remove it, or set "command" to one of: ${commands.join(', ')}.`);
    }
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
function separator() {
    const given = verbatim('separator');
    if (!flag('no-separator', false))
        return (0,notes_text/* separatorBytes */.Bd)(given);
    if (given === '')
        return (0,notes_text/* separatorBytes */.Bd)(false);
    throw contradiction('no-separator: true', `separator: ${(0,errors/* quoted */.TL)(given)}`, 'only one can hold');
}
function token(name) {
    const value = inputs_text(name) ?? '';
    if (!/\s/.test(value))
        return value;
    throw new errors/* NotesError */.uG('bad-input', `The input "${name}" holds a space or a line break. Give the token alone.`);
}
function contradiction(first, second, reason) {
    return new errors/* NotesError */.uG('bad-input', `"${first}" contradicts "${second}": ${reason}. Remove one of them.`);
}
function verbatim(name) {
    return getInput(name, { trimWhitespace: false });
}
function inputs_text(name) {
    return getInput(name) || undefined;
}
function lines(name) {
    return verbatim(name)
        .split(/[\r\n]+/)
        .map((line) => line.trim())
        .filter(Boolean);
}
function matching(name, isValid, expected) {
    const value = inputs_text(name);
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

;// CONCATENATED MODULE: ./src/action/log.ts


/** The job's log. Whatever a message quotes, the runner reads no command in it and sees no token. */
class Log {
    secrets;
    constructor(secrets) {
        this.secrets = secrets;
    }
    info = (message) => {
        const text = this.masked(message);
        if (!/::|##\[/.test(text)) {
            info(text);
            return;
        }
        const resume = (0,external_node_crypto_.randomUUID)();
        info(`::stop-commands::${resume}\n${text}\n::${resume}::`);
    };
    notice = (message) => {
        notice(this.annotation(message));
    };
    warn = (message) => {
        warning(this.annotation(message));
    };
    fail = (message) => {
        setFailed(this.annotation(message));
    };
    /** An annotation is one line, in which only the runner's older syntax could start a command. */
    annotation(message) {
        return this.masked(message).replaceAll('##[', '## [');
    }
    masked(message) {
        return this.secrets.reduce((text, secret) => text.replaceAll(secret, '***'), message);
    }
}

// EXTERNAL MODULE: ./src/render/note-json.ts + 1 modules
var note_json = __nccwpck_require__(9791);
;// CONCATENATED MODULE: ./src/action/outputs.ts




/** GitHub allows 1 MB, counted as UTF-16. */
const MAX_OUTPUT_CHARACTERS = 500_000;
function setOutputs(report, log, { hasOutputFile }) {
    const { notes = [], conflicts = [], comparison } = report;
    const first = notes[0]?.content;
    const note = first && first.length <= 3 * MAX_OUTPUT_CHARACTERS ? (0,notes_text/* textOf */.b6)(first) : undefined;
    const outputs = {
        object: report.objects?.join('\n') ?? '',
        ref: report.refs?.join('\n') ?? '',
        commit: report.commit ?? '',
        changed: String(report.changed ?? false),
        attempts: String(report.attempts ?? 0),
        found: String(report.found ?? notes.length > 0),
        note: first ? note : '',
        notes: !report.unread && totalBytes(notes) <= 3 * MAX_OUTPUT_CHARACTERS
            ? (0,note_json/* notesJson */.kZ)(notes)
            : undefined,
        conflicts: JSON.stringify([...new Set(conflicts.map(({ object }) => object))]),
        passed: comparison ? String(comparison.passed) : '',
        baseline: comparison?.baseline ?? '',
        metrics: comparison?.metrics ?? '',
    };
    const left = [];
    for (const [name, value] of Object.entries(outputs)) {
        const fits = value !== undefined && value.length <= MAX_OUTPUT_CHARACTERS;
        set(name, fits ? value : '');
        if (!fits)
            left.push(`"${name}"`);
    }
    if (left.length === 0)
        return;
    const message = `Left empty, as too large for an output or not text: ${left.join(', ')}.`;
    if (hasOutputFile)
        log.info(`${message} The output-file holds the whole result.`);
    else
        log.warn(`${message} Set "output-file" to get the whole result.`);
}
function set(name, value) {
    try {
        setOutput(name, value);
    }
    catch (error) {
        throw new errors/* NotesError */.uG('bad-input', `Cannot set the outputs: ${(0,errors/* messageOf */.bD)(error)}. Check that this user may write to GITHUB_OUTPUT.`);
    }
}
/** What `output-file` gets; undefined if there is no note. */
function fileContent({ notes = [], isList, file }) {
    return file ?? (isList ? (0,note_json/* notesJsonPieces */.Dq)(notes) : notes[0] && [notes[0].content]);
}
function totalBytes(notes) {
    return notes.reduce((sum, { object, content }) => sum + object.length + content.length, 0);
}

// EXTERNAL MODULE: ./src/notes/notes-tree.ts + 1 modules
var notes_tree = __nccwpck_require__(8940);
;// CONCATENATED MODULE: ./src/notes/listing.ts


const NOTE_PATH = /^(?:[0-9a-f]{2}\/)*[0-9a-f]+$/i;
/** All notes of a tree, sorted by object. `withNotes` fetches small notes along with the trees. */
async function listNotes(objects, root, withNotes) {
    const quick = await listSorted(objects, root);
    if (quick)
        return quick;
    const tree = new notes_tree/* NotesTree */.C(objects, root);
    await tree.openAll(withNotes ? 'subtrees-and-notes' : 'subtrees');
    return tree.annotated().map((object) => ({ object, blob: tree.get(object) ?? '' }));
}
/** Serves the usual tree, whose paths are in the order of their objects and so hold no duplicate. */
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
// EXTERNAL MODULE: ./src/commands/read.ts
var commands_read = __nccwpck_require__(5348);
;// CONCATENATED MODULE: ./src/commands/list.ts



async function list(store, { ref, forReading, where }) {
    const tips = await store.list([ref]);
    const root = await (0,store_store/* rootOf */.I5)(store, tips.get(ref));
    const all = root === undefined ? [] : await listNotes(store.objects, root, forReading || !!where);
    return {
        notes: await (0,commands_read/* matching */.wC)(store, all.map(({ object, blob }) => ({ object, ref, blob })), where),
        tips,
    };
}

// EXTERNAL MODULE: ./src/commands/log.ts
var log = __nccwpck_require__(9424);
;// CONCATENATED MODULE: ./src/commands/show.ts

/** The object and ten ancestors. A longer walk that ends among them costs no more. */
const FIRST_STEP = 11;
async function show(store, { ref, objects, walk, where }) {
    const tips = await store.list([ref]);
    /** The first note of each line that will do. Without conditions, no other is read. */
    const nearest = async (lines) => {
        const found = new Map((await (0,commands_read/* findNotesAt */.y5)(store, tips, lines.flat())).map((note) => [note.object, note]));
        const candidates = lines.map((line) => line.flatMap((id) => found.get(id) ?? []).slice(0, where ? undefined : 1));
        const read = new Map((await (0,commands_read/* withContents */.xT)(store, candidates.flat())).map((note) => [note.object, note]));
        return candidates.map((line) => line
            .map(({ object }) => read.get(object))
            .find((note) => note && (where?.(note.content) ?? true)));
    };
    if (!walk || tips.size === 0)
        return {
            notes: (await nearest(objects.map((id) => [id]))).filter((note) => note !== undefined),
            tips,
        };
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

;// CONCATENATED MODULE: ./src/git/notes-settings.ts



class BadStrategySetting extends errors/* NotesError */.uG {
    key;
    constructor(key, value) {
        super('bad-input', `Git's ${key} is ${(0,errors/* quoted */.TL)(value)}. Set it to one of: ${strategies/* STRATEGIES */.YL.join(', ')}.`);
        this.key = key;
    }
}
/** The ref in use when none is named, unabbreviated as git reads it. */
function defaultNotesRef(config, env) {
    return env.GIT_NOTES_REF ?? config.get('core.notesRef') ?? ref_names/* DEFAULT_NOTES_REF */.wm;
}
/** The names and globs that a log shows beside the ref in use. */
function displayRefs(config, env) {
    const refs = env.GIT_NOTES_DISPLAY_REF?.split(':') ?? config.all('notes.displayRef');
    return refs.filter((ref) => ref !== '');
}
/** The strategy that is configured for merges into this ref. */
function mergeStrategy(config, ref) {
    const keys = [`notes.${(0,ref_names/* shortNotesRef */.Py)(ref)}.mergeStrategy`, 'notes.mergeStrategy'];
    const key = keys.find((candidate) => config.get(candidate) !== undefined);
    if (key === undefined)
        return undefined;
    const value = config.get(key) ?? '';
    const strategy = strategies/* STRATEGIES */.YL.find((name) => name === value);
    if (strategy)
        return strategy;
    throw new BadStrategySetting(key, value);
}
/** The names and globs of the refs that stay on this machine, unless one is asked for by its name. */
function privateRefs(config) {
    return config.all('gnotes.private').map(expandNotesRef);
}

// EXTERNAL MODULE: ./src/notes/commit-format.ts
var commit_format = __nccwpck_require__(5282);
// EXTERNAL MODULE: ./src/notes/history.ts
var notes_history = __nccwpck_require__(6977);
// EXTERNAL MODULE: ./src/render/markup.ts
var markup = __nccwpck_require__(5130);
// EXTERNAL MODULE: ./src/render/numbers.ts
var numbers = __nccwpck_require__(5714);
// EXTERNAL MODULE: ./src/action/pull-comment.ts
var pull_comment = __nccwpck_require__(1051);
;// CONCATENATED MODULE: ./src/action/summary.ts




const MAX_NOTE_BYTES = 100_000;
/** GitHub shows notes nowhere else, so this is where people read them. */
async function writeSummary(report, repositoryUrl, log) {
    try {
        await summary
            .addRaw(report.markup ?? notesMarkup(report, repositoryUrl, markup/* MAX_SUMMARY_BYTES */.Q0))
            .write();
    }
    catch (error) {
        log.warn(`Cannot write the job summary: ${(0,errors/* messageOf */.bD)(error)}`);
    }
}
function notesMarkup(report, repositoryUrl, maxBytes) {
    const omission = (count) => (0,markup/* paragraph */.FY)(`<em>${(0,numbers/* counted */.hS)(count, 'more item')} did not fit here. Set ${(0,markup/* code */.aY)('output-file')} to get all.</em>`);
    return (0,markup/* joinWithin */.Uo)(blocks(report, repositoryUrl), maxBytes, omission, report.unread);
}
function* blocks(report, repositoryUrl) {
    yield `<h3>Git notes</h3>\n${(0,markup/* paragraph */.FY)(prose(report.headline))}`;
    for (const detail of report.details ?? [])
        yield (0,markup/* paragraph */.FY)(prose(detail));
    const heading = (object) => {
        const subject = report.subjects?.get(object);
        return `<h4>${(0,markup/* commitLink */.wn)(repositoryUrl, object)}${subject ? ` ${(0,markup/* code */.aY)(subject)}` : ''}</h4>`;
    };
    let previous;
    for (const { object, ref, content } of report.notes ?? []) {
        const label = (report.refs?.length ?? 0) > 1 ? [(0,markup/* paragraph */.FY)((0,markup/* code */.aY)(ref))] : [];
        yield [...(object === previous ? [] : [heading(object)]), ...label, note(content)].join('\n\n');
        previous = object;
    }
    for (const { object, target, source, ours, theirs } of report.conflicts ?? []) {
        const side = (ref, text) => `${(0,markup/* paragraph */.FY)((0,markup/* code */.aY)(ref))}\n\n${text ? note(text) : (0,markup/* paragraph */.FY)('<em>Removed.</em>')}`;
        yield [
            heading(object),
            (0,markup/* paragraph */.FY)(`Conflict on ${(0,markup/* code */.aY)(object)}:`),
            side(target, ours),
            side(source, theirs),
        ].join('\n\n');
    }
}
function note(content) {
    if (content.length <= MAX_NOTE_BYTES || content.includes(0))
        return (0,markup/* renderNote */.NS)(content);
    return (0,markup/* paragraph */.FY)(`<em>${content.length} bytes, too large to show here. Set ${(0,markup/* code */.aY)('output-file')} to get it.</em>`);
}
/** Our own sentences, with the names in them set as code so that they stay inert. */
function prose(text) {
    const parts = text.replace(/\s+/g, ' ').split(/(refs\/\S*[^\s.,:]|\b[0-9a-f]{40,64}\b|"[^"]*")/);
    return parts.map((part, index) => (index % 2 === 1 ? (0,markup/* code */.aY)(part) : (0,markup/* escapeHtml */.ZD)(part))).join('');
}

;// CONCATENATED MODULE: ./src/action/read-commands.ts














/** A long list is read through its JSON, and more subjects would not fit the summary. */
const MAX_SUBJECTS = 1000;
/** More than an output or the summary can take. */
const MAX_HELD_BYTES = 4_000_000;
async function runShow({ inputs, targets, store, revisions }) {
    const ref = targets.ref();
    const where = await (0,commands_read/* noteFilter */.zE)(inputs.where);
    let objects = await targets.objects({ mustExist: false });
    const walk = inputs.walk > 0 ? { generations: inputs.walk, history: revisions.history } : undefined;
    if (walk) {
        const commits = [];
        for (const object of objects)
            commits.push(await revisions.resolveCommit(object));
        objects = commits;
    }
    const { notes, tips } = await show(store, { ref, objects, walk, where });
    const annotated = notes.map(({ object }) => object);
    const searched = `${objects.length === 1 ? objects.join('') : (0,numbers/* counted */.hS)(objects.length, 'object')}${walk ? ` or ${(0,numbers/* counted */.hS)(inputs.walk, 'ancestor')}` : ''}`;
    return {
        headline: notes.length > 0
            ? `Found ${(0,numbers/* counted */.hS)(notes.length, 'note')} in ${ref}.`
            : `No ${where ? 'matching ' : ''}note on ${searched} in ${ref}.`,
        objects: walk && notes.length > 0 ? annotated : objects,
        refs: [ref],
        commit: tips.get(ref),
        notes,
        subjects: subjects(await revisions.commitsAtHand(annotated.slice(0, MAX_SUBJECTS))),
    };
}
async function runList({ inputs, targets, store }) {
    const ref = targets.ref();
    const where = await (0,commands_read/* noteFilter */.zE)(inputs.where);
    const { notes, tips } = await list(store, { ref, forReading: true, where });
    return {
        headline: `${ref} holds ${(0,numbers/* counted */.hS)(notes.length, where ? 'matching note' : 'note')}.`,
        refs: [ref],
        commit: tips.get(ref),
        ...(await listing(store, notes)),
    };
}
/** Holds as many as the outputs and the summary can show, and streams all to the file. */
async function listing(store, ids) {
    const notes = [];
    let room = MAX_HELD_BYTES;
    for await (const note of (0,commands_read/* eachWithContent */.nJ)(store, ids)) {
        notes.push(note);
        if ((room -= note.content.length + note.object.length) < 0)
            break;
    }
    const unread = ids.length - notes.length;
    return { notes, unread, file: (0,note_json/* notesJsonPieces */.Dq)(unread > 0 ? (0,commands_read/* eachWithContent */.nJ)(store, ids) : notes) };
}
async function runLog(run) {
    const { inputs, env, config, targets, store, revisions, projectUrl } = run;
    const displayed = displayRefs(config, env).map(ref_names/* expandNotesRef */.JV).map(ref_names/* checkNotesPattern */.cS);
    const patterns = [...targets.refPatterns(), ...displayed];
    const where = await (0,commands_read/* noteFilter */.zE)(inputs.where);
    const { range } = inputs;
    const commits = range === undefined ? await eventCommits(run) : await revisions.commitsIn(range);
    const { notes, tips } = await (0,log/* log */.R)(store, { refs: patterns, commits, where });
    const report = {
        headline: `${(0,numbers/* counted */.hS)(notes.length, 'note')} on ${(0,numbers/* counted */.hS)(commits.length, 'commit')}, in ${patterns.join(', ')}.`,
        refs: tips.size > 0 ? [...tips.keys()] : patterns,
        commit: tips.size === 1 ? [...tips.values()][0] : undefined,
        subjects: subjects(commits),
        ...(await listing(store, notes)),
    };
    if (inputs.comment) {
        const body = notesMarkup(report, projectUrl, markup/* MAX_COMMENT_BYTES */.pJ);
        await (0,pull_comment/* keepComment */.X)({ identity: ['log', ...patterns, inputs.key], body }, run);
    }
    return report;
}
async function eventCommits({ event, targets, revisions: { history }, }) {
    const pull = event.name === 'issue_comment' ? await targets.pullRequest() : undefined;
    const range = (0,github_event/* isDeletion */.zo)(event)
        ? undefined
        : (0,github_event/* rangeOf */.be)(pull ? { ...event, payload: { pull_request: pull } } : event);
    if (range?.base !== undefined &&
        (await history.load([range.base, range.head], notes_history/* FIRST_LOOKAHEAD */.G)).length === 2) {
        return history.range(range.base, range.head);
    }
    // A new branch has no base, and a force-push may have lost it; the payload still names commits.
    const named = event.payload.commits?.map(({ id }) => id).reverse() ?? [];
    return history.load(named.length > 0 ? named : await targets.objects({ mustExist: false }));
}
function subjects(commits) {
    return new Map(commits.map((commit) => [commit.id, (0,commit_format/* subjectOf */.et)(commit)]));
}

// EXTERNAL MODULE: ./src/notes/documents.ts
var documents = __nccwpck_require__(6271);
// EXTERNAL MODULE: ./src/notes/json-format.ts
var json_format = __nccwpck_require__(5163);
// EXTERNAL MODULE: ./src/notes/json-merge.ts
var json_merge = __nccwpck_require__(4782);
;// CONCATENATED MODULE: ./src/notes/carry.ts





/**
 * The note of a commit that stands for several annotated ones, oldest first. Carrying them again
 * changes nothing. Undefined where JSON meets what it cannot be merged with.
 */
function carryOnto(own, sources, carrying) {
    const { strategy, separator } = carrying;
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
            return own?.equals(joined) ? own : (0,strategies/* writeOnto */.WY)(own, joined, { ...carrying, strategy });
        }
        case 'json':
            return all.every(documents/* structureOf */.pH)
                ? overlay(own, sources)
                : all.reduce((note, next) => (0,strategies/* writeOnto */.WY)(note, next, { ...carrying, strategy }), notes_text/* EMPTY */.wg);
        case 'union':
            return appendMissing(own, sources, separator);
        case 'cat_sort_uniq':
            // A lone document meets nothing, so there is no cause to sort its lines.
            if (all.length === 1 && (0,documents/* isDocument */.wz)(sources[0]))
                return sources[0];
            return missingFrom(own, sources).reduce((note, source) => (0,strategies/* writeOnto */.WY)(note, source, { ...carrying, strategy }), own ?? notes_text/* EMPTY */.wg);
        case 'combine': {
            let note = own ?? notes_text/* EMPTY */.wg;
            for (const source of sources) {
                const combined = (0,strategies/* combineOnto */.CD)(note, source, separator);
                // Half of the notes would pass for all of them.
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
    // An array has no keys, so it would replace another note whole, or be replaced.
    const losesNote = values.some(Array.isArray) && values.some((value) => !(0,json_merge/* isSameJson */.TL)(value, values[0]));
    return losesNote ? undefined : overlay(own, sources);
}
/** The commit's own keys win: they describe it, and the carried ones only its forerunners. */
function overlay(own, sources) {
    const ownValue = (0,documents/* structureOf */.pH)(own);
    if (!ownValue && sources.length === 1)
        return sources[0];
    const values = [...sources.map(documents/* structureOf */.pH), ownValue].filter((value) => value !== undefined);
    const merged = values.reduce(json_merge/* overlayJson */.bB);
    return own && (0,json_merge/* isSameJson */.TL)(merged, ownValue) ? own : (0,json_format/* formatJson */.IB)(merged);
}
function appendMissing(own, sources, separator) {
    return missingFrom(own, sources).reduce((note, source) => (0,notes_text/* appendText */.IM)((0,notes_text/* endLine */.Sk)(note), source, separator), own ?? notes_text/* EMPTY */.wg);
}
function missingFrom(own, sources) {
    return sources.filter((source) => !own || !(0,notes_text/* holdsLines */.SA)(own, source));
}

// EXTERNAL MODULE: ./src/store/change-job.ts
var change_job = __nccwpck_require__(9723);
// EXTERNAL MODULE: ./src/commands/copy.ts
var copy = __nccwpck_require__(7725);
;// CONCATENATED MODULE: ./src/commands/carry.ts





/** Copies notes from rewritten commits to their successors. The originals stay. */
function carry(store, request) {
    const { refs, rewrites, strategy, separator } = request;
    const involved = [...new Set(rewrites.flatMap(({ from, to }) => (to ? [from, to] : [from])))];
    return store.update({
        refs,
        isDivisible: true,
        target: refs.length === 1 && !refs.some(ref_names/* isGlob */.fg) ? refs[0] : undefined,
        async plan(draft) {
            const notes = await (0,commands_read/* withContents */.xT)(draft, await (0,commands_read/* findNotesAt */.y5)(draft, draft.tips, involved));
            const result = { carried: [], leftBehind: [] };
            const updates = new Map();
            for (const [ref, tip] of draft.tips) {
                const noteOf = new Map(notes.filter((note) => note.ref === ref).map((note) => [note.object, note]));
                const changes = [];
                for (const [object, sources] of bySuccessor(rewrites, noteOf)) {
                    const texts = sources.map(({ content }) => content);
                    const content = object && carryOnto(noteOf.get(object)?.content, texts, { object, strategy, separator });
                    if (object && content) {
                        changes.push({
                            kind: 'write',
                            object,
                            content,
                            strategy: 'ours',
                            separator,
                            allowEmpty: true,
                        });
                        result.carried.push({ object, ref, content });
                    }
                    else {
                        const reason = object
                            ? `the notes that meet on ${object} hold JSON, and do not merge by key; another "strategy" can settle that`
                            : 'no new commit is certainly its twin';
                        result.leftBehind.push(...sources.map((note) => ({ ...note, reason })));
                    }
                }
                const { commit } = await (0,change_job/* commitChanges */.P)(draft, tip, changes, { subject: copy/* COPY_SUBJECT */.V });
                if (commit !== undefined)
                    updates.set(ref, commit);
            }
            return { updates, subject: copy/* COPY_SUBJECT */.V, result };
        },
    });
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

// EXTERNAL MODULE: ./src/notes/merge.ts
var notes_merge = __nccwpck_require__(5557);
;// CONCATENATED MODULE: ./src/store/lookout.ts

/** Follows the refs of one job on a remote, fetching only what is new since the last look. */
class lookout_Lookout {
    remote;
    endpoint;
    isOurs;
    fetchedTips = [];
    constructor(remote, endpoint, patterns) {
        this.remote = remote;
        this.endpoint = endpoint;
        this.isOurs = (0,ref_names/* refMatcher */.kz)(patterns);
    }
    tipsIn(refs) {
        return new Map([...refs].filter(([ref]) => this.isOurs(ref)));
    }
    hasMoved(before, now) {
        const names = [...before.keys(), ...now.keys()].filter(this.isOurs);
        return names.some((ref) => before.get(ref) !== now.get(ref));
    }
    /** Fetches the tips, and returns them with those of the other commits that were to be had. */
    async fetch(refs, others = []) {
        const tips = [...this.tipsIn(refs).values()];
        let fetched = new Set();
        await this.endpoint.untilServed(async () => {
            fetched = await this.remote.gather([...tips, ...others], this.fetchedTips);
            return tips.find((id) => !fetched.has(id));
        });
        this.fetchedTips = tips;
        return fetched;
    }
}

;// CONCATENATED MODULE: ./src/commands/fetch.ts






/** Merges the remote's notes into the local repository, which never loses a note of its own. */
async function fetch(remote, request) {
    const remoteTips = await remote.list(request.refs);
    await new lookout_Lookout(remote, remote.endpoint, request.refs).fetch(remoteTips);
    return mergeIntoLocal(remote, remoteTips, request);
}
function mergeIntoLocal({ local }, remoteTips, { refs, except = [], strategy, separator, dryRun }) {
    const isLeftOut = (0,ref_names/* refMatcher */.kz)(except);
    const taken = (tips) => [...tips].filter(([ref]) => !isLeftOut(ref));
    return local.update({
        refs,
        async plan(draft) {
            const merges = [];
            for (const [target, tip] of taken(remoteTips)) {
                const options = {
                    separator,
                    strategy: strategy ?? mergeStrategy(local.repository.config, target) ?? 'combine',
                };
                const ours = { name: target, tip: draft.tips.get(target) };
                merges.push({
                    ...(await (0,merge/* mergeTips */.L5)(draft, ours, { name: `the remote's ${target}`, tip }, options)),
                    target,
                });
            }
            (0,merge/* throwOnConflicts */.tG)(merges);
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
                received,
                isAnyThere: merges.length > 0,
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
async function between(store, before, after) {
    return (0,notes_merge/* difference */.iv)(store.objects, await (0,store_store/* rootOf */.I5)(store, before), await (0,store_store/* rootOf */.I5)(store, after));
}

;// CONCATENATED MODULE: ./src/git/transport/failures.ts

const PASSING = new Set(['race', 'transient', 'unreachable', 'unknown']);
function isPermanent({ kind }) {
    return !PASSING.has(kind);
}
/** Whether a push that failed so is known not to have landed. */
function isRefusal(failure) {
    return failure.isAnswer === true || failure.kind === 'race' || isPermanent(failure);
}
class TransportError extends errors/* NotesError */.uG {
    failure;
    constructor(failure) {
        super('remote', failure.detail);
        this.failure = failure;
    }
}
function failedWith(error, kind) {
    return error instanceof TransportError && error.failure.kind === kind;
}

;// CONCATENATED MODULE: ./src/store/remote-objects.ts






const SMALL_NOTES = 'blob:limit=16384';
/** Any ref will do as proof that the server answers; notes are the cheapest to fetch. */
const SOME_REFS = ['refs/notes/*', 'HEAD'];
/** Pull refs can outnumber all others, so they come last. */
const EVER_MORE_REFS = [['refs/heads/*', 'refs/tags/*'], ['refs/*']];
/** An object without what it leads to. */
const BARE = { filter: 'tree:0', depth: 1 };
/** A remote's objects, fetched into the scratch repository as they are read. */
class RemoteObjects {
    scratch;
    transport;
    endpoint;
    /** The notes refs in use, which are fetched whole from a server that refuses wants by id. */
    watched = new Set();
    /** The tips that the remote has listed, and so has to serve. */
    owed = new Set();
    isServedById;
    acceptsFilters = true;
    constructor(scratch, transport, endpoint) {
        this.scratch = scratch;
        this.transport = transport;
        this.endpoint = endpoint;
    }
    get format() {
        return this.scratch.format;
    }
    /** Takes note of a listing. Queue entries come and go, so they are not owed. */
    listed(patterns, refs) {
        for (const pattern of patterns)
            if (pattern.startsWith(ref_names/* NOTES_PREFIX */.Lg))
                this.watched.add(pattern);
        for (const [ref, id] of refs)
            if (!ref.startsWith('refs/notes-queue/'))
                this.owed.add(id);
    }
    write(type, content) {
        return this.scratch.write(type, content);
    }
    async read(ids, expected) {
        const contents = await this.scratch.read(ids, expected);
        const wants = await this.lacking(ids.filter((_, index) => contents[index] === undefined));
        if (wants.length === 0)
            return contents;
        // Trees and notes are only ever read because something that the server sent names them.
        await this.obtain({ wants, ...narrowing(expected) }, expected.type !== 'commit');
        return this.scratch.read(ids, expected);
    }
    /** All come in one request, to the disk. */
    async *stream(ids) {
        const wants = await this.lacking(ids, { mayBeLarge: true });
        if (wants.length > 0)
            await this.obtain({ wants }, true);
        yield* this.scratch.stream(ids);
    }
    /** An object of any type. */
    async lookUp(id) {
        const wants = await this.lacking([id]);
        if (wants.length > 0)
            await this.obtain({ wants, ...BARE }, false);
        return (await this.scratch.lookUp([id]))[0];
    }
    async gather(commits, earlier) {
        let wants = await this.lacking(commits);
        if (wants.length > 0 && earlier.length > 0 && this.transport.fetchSince) {
            const request = this.filtered({ wants, filter: SMALL_NOTES });
            await this.refusalOf(async () => this.transport.fetchSince?.(request, earlier));
            wants = await this.lacking(wants);
        }
        // With several tips, their recent history is read next.
        const depth = commits.length > 1 ? notes_history/* FIRST_LOOKAHEAD */.G : 1;
        if (!(await this.fetchById({ wants, filter: 'tree:0', depth })))
            await this.fetchThroughRefs(wants.filter((id) => this.owed.has(id)), []);
        const gone = new Set(await this.lacking(wants));
        return new Set(commits.filter((id) => !gone.has(id)));
    }
    /** Asks once for these objects, without their trees, and returns those that are then at hand. */
    async offered(ids) {
        const wants = await this.lacking(ids);
        if (wants.length > 0)
            await this.refusalOf(() => this.fetch({ wants, ...BARE }));
        return this.scratch.existing(ids);
    }
    /** Undefined if the server cannot be asked without sending the objects. */
    async acknowledge(ids, witnesses = []) {
        if (!this.transport.acknowledge || !this.acceptsFilters)
            return undefined;
        const [tip] = this.owed.size > 0 ? this.owed : (await this.list(SOME_REFS)).values();
        let answer;
        await this.refusalOf(async () => {
            if (tip !== undefined)
                answer = await this.transport.acknowledge?.(ids, tip, witnesses);
        });
        return answer;
    }
    /** Fetches all or none. Returns those that the server names as refused, or all if it names none. */
    async refusedOf(request) {
        const refusal = await this.refusalOf(() => this.fetch(request));
        if (refusal === undefined)
            return [];
        const named = request.wants.filter((id) => refusal.includes(id));
        return named.length > 0 ? named : request.wants;
    }
    /** A refusal means "no such object" only from a server that serves one that is not a tip. */
    async servesById() {
        return (this.isServedById ??= await this.probe());
    }
    async fetchRefs(patterns, limits) {
        if (patterns.length === 0)
            return;
        await this.endpoint.untilServed(async () => {
            const wants = [...new Set((await this.list(patterns)).values())];
            // A ref may have moved since it was listed.
            return wants.length > 0 ? (await this.refusedOf({ ...limits, wants }))[0] : undefined;
        });
    }
    async lacking(ids, options) {
        const unique = [...new Set(ids)];
        const present = await this.scratch.existing(unique, options);
        return unique.filter((id) => !present.has(id));
    }
    /** Fetches by id, or else through refs, and waits for a server that lags behind its own listing. */
    obtain(request, areAllOwed) {
        let { wants } = request;
        return this.endpoint.untilServed(async () => {
            if (!(await this.fetchById({ ...request, wants })))
                await this.fetchThroughRefs(wants, EVER_MORE_REFS);
            const lacking = await this.lacking(wants, { mayBeLarge: request.filter === undefined });
            wants = lacking.filter((id) => areAllOwed || this.owed.has(id));
            return wants[0];
        });
    }
    /** Fetches ever more of the notes refs, then `others`, until the objects are among what came. */
    async fetchThroughRefs(wants, others) {
        const watched = [...this.watched];
        const steps = [
            ...[1, notes_history/* FIRST_LOOKAHEAD */.G, undefined].map((depth) => ({ patterns: watched, depth })),
            ...others.map((patterns) => ({ patterns, depth: undefined })),
        ];
        for (const { patterns, depth } of steps) {
            if ((await this.lacking(wants)).length === 0)
                return;
            await this.fetchRefs(patterns, { depth });
        }
    }
    /** Fetches those that the server has. False if it does not serve objects by id. */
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
        // Git takes the empty tree for granted, and would not ask for it.
        const emptyTree = (0,notes_objects/* hashObject */.wM)(this.format, 'tree', notes_text/* EMPTY */.wg);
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
        return this.endpoint.read(() => this.transport.list(patterns));
    }
    /** Some servers filter out the very objects that are wanted, so the next wider filter is tried. */
    async fetch(given) {
        const request = this.filtered(given);
        try {
            await this.transport.fetch(request);
        }
        catch (error) {
            if (!failedWith(error, 'filter-refused'))
                throw error;
            if (request.filter === undefined)
                throw new TransportError({ ...error.failure, kind: 'unknown' });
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
    /** Runs a fetch, with retries. Returns the server's words if it refuses what is asked for. */
    async refusalOf(fetch) {
        try {
            await this.endpoint.read(fetch);
            return undefined;
        }
        catch (error) {
            if (error instanceof TransportError)
                return error.failure.detail;
            throw error;
        }
    }
}
function narrowing(expected) {
    if (expected.type === 'blob')
        return {};
    if (expected.type === 'commit')
        return { filter: 'tree:0', depth: expected.generations };
    if (expected.ahead === undefined)
        return { filter: 'tree:0' };
    return { filter: expected.ahead === 'subtrees' ? 'blob:none' : SMALL_NOTES };
}

// EXTERNAL MODULE: ./src/notes/tree-format.ts
var tree_format = __nccwpck_require__(1313);
;// CONCATENATED MODULE: ./src/store/witness.ts



/** Beside the queues, so that a server's rules need only one namespace of ours. */
const REF = 'refs/notes-queue/prune-witness';
/**
 * Puts a new object of each type on the remote, and takes away the ref that leads to them. A server
 * that admits to these would admit to any object that it has. Undefined if it does not take them.
 */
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
    // One that a killed run has left would stand in the way of every later run.
    const left = (await remote.list([REF])).get(REF);
    if (left !== undefined)
        await push(left, undefined);
    return undefined;
}

;// CONCATENATED MODULE: ./src/store/absence.ts


/** Where nothing is at stake, only this many are worth a request each. */
const MOST_TO_CONFIRM = 20;
/** Which of these objects all of the remotes lack. */
async function absentFrom(remotes, ids, { proveOn } = {}) {
    let open = [...ids];
    const answering = new Set();
    for (const remote of remotes) {
        await remote.objectFormat();
        open = await remote.objects.lacking(open);
        const heard = open.length > 0 ? await remote.objects.acknowledge(open) : undefined;
        if (heard)
            answering.add(remote);
        open = open.filter((id) => !heard?.ids.has(id));
    }
    const doubtful = new Set();
    for (const remote of remotes) {
        const answers = answering.has(remote);
        if (open.length === 0 || (answers && !proveOn && open.length > MOST_TO_CONFIRM))
            continue;
        const { missing, undecided } = await absence_confirm(remote, open, {
            answers,
            proves: remote === proveOn,
        });
        open = [...missing, ...undecided].sort();
        for (const id of undecided)
            doubtful.add(id);
    }
    return {
        missing: open.filter((id) => !doubtful.has(id)),
        undecided: open.filter((id) => doubtful.has(id)),
    };
}
async function absence_confirm(remote, ids, { answers, proves }) {
    const { objects } = remote;
    let open = ids;
    const cannotSay = async () => {
        await objects.fetchRefs(EVER_MORE_REFS[1], {});
        return { missing: [], undecided: await objects.lacking(open) };
    };
    if (!answers) {
        await objects.fetchRefs(EVER_MORE_REFS[1], { filter: 'tree:0' });
        open = await objects.lacking(ids);
        if (open.length === 0)
            return { missing: [], undecided: [] };
        if (!(await objects.servesById()))
            return cannotSay();
    }
    const witnesses = proves ? await plantWitnesses(remote) : undefined;
    if (witnesses) {
        const heard = await objects.acknowledge(open, witnesses);
        if (heard?.isWitnessed)
            return { missing: open.filter((id) => !heard.ids.has(id)), undecided: [] };
        const refused = await objects.refusedOf({ wants: witnesses });
        if (refused.length > 0)
            return { missing: [], undecided: [...open] };
    }
    else if (!(await objects.servesById()))
        return cannotSay();
    return wantEach(remote, open);
}
/** A server names one missing object in each answer. Half of the time is left for what follows. */
async function wantEach({ objects, clock }, ids) {
    const missing = [];
    const reserve = clock.remaining() / 2;
    let wants = [...ids];
    while (wants.length > 0 && clock.remaining() > reserve) {
        const refused = await objects.refusedOf({ wants, ...BARE });
        if (refused.length === 0)
            return { missing, undecided: [] };
        // A refusal that names none of several says nothing about any of them.
        if (refused.length > 1)
            break;
        missing.push(...refused);
        wants = wants.filter((id) => id !== refused[0]);
    }
    return { missing, undecided: wants };
}

// EXTERNAL MODULE: ./src/notes/changes.ts
var notes_changes = __nccwpck_require__(7344);
// EXTERNAL MODULE: ./src/store/authoring.ts
var authoring = __nccwpck_require__(6960);
;// CONCATENATED MODULE: ./src/store/queue/parked-format.ts



/** The format is described in docs/queue-format.md. Every version that was released stays readable. */
const VERSION = 1;
const SUBJECT = 'Parked notes change';
const MAX_CHANGES = 1000;
const MAX_CONTENT_BYTES = 256 * 1024;
/** A change that depends on a check has to be there to hear the answer. */
function isParkable(changes) {
    const dependsOnCheck = (change) => (change.kind !== 'remove' && change.strategy === 'manual') ||
        (change.kind !== 'write' && !change.ignoreMissing);
    const bytes = changes.reduce((sum, change) => sum + (change.kind === 'write' ? change.content.length : 0), 0);
    return (changes.length <= MAX_CHANGES && bytes <= MAX_CONTENT_BYTES && !changes.some(dependsOnCheck));
}
/** The message of the commit that a queue ref points to. */
function formatParked({ id, ref, base, message, changes }) {
    const encoded = changes.map((change) => {
        const { kind, object } = change;
        if (kind === 'remove')
            return { kind, object };
        const meeting = { strategy: change.strategy, separator: change.separator.toString('base64') };
        return kind === 'copy'
            ? { kind, object, ...meeting, from: change.from }
            : {
                kind,
                object,
                ...meeting,
                content: change.content.toString('base64'),
                allowEmpty: change.allowEmpty,
            };
    });
    const body = { version: VERSION, id, ref, base: base ?? null, message, changes: encoded };
    return `${SUBJECT}\n\n${JSON.stringify(body)}\n`;
}
/** Anyone who may push can park anything, so nothing in it is trusted. */
function parseParked(commit, ref) {
    const oid = (value) => parked_format_text(value, (id) => (0,notes_objects/* isOid */.dH)(id) && id.length === commit.id.length);
    try {
        const body = record(JSON.parse(commit.message.slice(commit.message.indexOf('\n\n'))));
        if (typeof body.version === 'number' && body.version > VERSION)
            return 'unknown-version';
        insist(body.version === VERSION && body.ref === ref && Array.isArray(body.changes));
        for (const who of [commit.author, commit.committer]) {
            insist((0,commit_format/* isValidPerson */.ig)(who) && /^\d{1,11} [+-]\d{4}$/.test(`${who.time} ${who.zone}`));
        }
        const changes = body.changes.map((change) => parseChange(record(change), oid));
        insist(isParkable(changes));
        return {
            id: parked_format_text(body.id, (id) => /^[0-9a-f]{16,64}$/.test(id)),
            ref,
            base: body.base === null ? undefined : oid(body.base),
            message: parked_format_text(body.message, (message) => message.trim() !== '' && !message.includes('\0')),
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
    const strategy = strategies/* STRATEGIES */.YL.find((name) => name === fields.strategy);
    insist(strategy !== undefined);
    const meeting = { object, strategy, separator: bytes(fields.separator) };
    if (kind === 'copy')
        return { kind, ...meeting, from: oid(fields.from), ignoreMissing: true };
    insist(kind === 'write' && typeof allowEmpty === 'boolean');
    return { kind, ...meeting, content: bytes(fields.content), allowEmpty };
}
function insist(condition) {
    if (!condition)
        throw new Error('not a parked change');
}
function record(value) {
    insist(typeof value === 'object' && value !== null);
    return value;
}
function parked_format_text(value, isValid) {
    insist(typeof value === 'string' && isValid(value));
    return value;
}
function bytes(value) {
    const isBase64 = (encoded) => Buffer.from(encoded, 'base64').toString('base64') === encoded;
    return Buffer.from(parked_format_text(value, isBase64), 'base64');
}

;// CONCATENATED MODULE: ./src/store/queue/drain.ts








/** Keeps a push's list of refs within what any platform passes to a process. */
const MAX_DELETIONS = 128;
function queuePrefix(notesRef) {
    return `refs/notes-queue/${(0,ref_names/* shortNotesRef */.Py)(notesRef)}/`;
}
function queueGlob(notesRef) {
    return `${queuePrefix(notesRef)}*`;
}
/** Oldest first, as names begin with the time. Deeper refs belong to another notes ref. */
function entriesOf(refs, notesRef) {
    const prefix = queuePrefix(notesRef);
    return [...refs]
        .filter(([ref]) => ref.startsWith(prefix) && !ref.includes('/', prefix.length))
        .map(([ref, id]) => ({ ref, id }))
        .sort((a, b) => (a.ref < b.ref ? -1 : 1));
}
function deletionOf({ ref, id }) {
    return { ref, from: id, to: undefined };
}
/** Applies parked changes on top of a tip, each as a commit of its own. */
async function drain(remote, target, entries, most = MAX_DELETIONS) {
    const drained = {
        tip: target.tip,
        deletions: [],
        skipped: [],
        hasMore: false,
        hadSpent: false,
    };
    const readable = [];
    for (const entry of entries) {
        const [commit] = await remote.history.load([entry.id]);
        const parked = commit ? parseParked(commit, target.ref) : 'broken';
        if (commit && typeof parked !== 'string')
            readable.push({ entry, commit, parked });
        else if (parked === 'broken')
            drained.skipped.push({ ...entry, reason: 'it is not a parked change' });
        else
            drained.skipped.push({
                ...entry,
                reason: 'its format is newer than ours',
                newerSince: (commit?.committer.time ?? 0) * 1000,
            });
    }
    if (readable.length === 0)
        return drained;
    const changes = readable.flatMap(({ parked }) => parked.changes);
    await (0,notes_changes/* prepareChanges */.bz)(remote.objects, await (0,store_store/* notesAt */.x5)(remote, target.tip), changes);
    for (const { entry, commit, parked } of readable) {
        drained.hasMore = drained.deletions.length >= Math.min(most, MAX_DELETIONS);
        if (drained.hasMore)
            break;
        try {
            const tip = await applyOnce(remote, drained.tip, parked, commit);
            drained.hadSpent ||= tip === drained.tip;
            drained.tip = tip;
            drained.deletions.push(deletionOf(entry));
        }
        catch (error) {
            if (!(0,errors/* hasCode */.up)(error, 'bad-json', 'too-large'))
                throw error;
            drained.skipped.push({ ...entry, reason: error.message });
        }
    }
    return drained;
}
async function applyOnce({ objects, history }, tip, parked, { author, committer }) {
    const commit = (tree, parents, subject) => {
        const message = (0,authoring/* withChangeId */.Q$)(subject, parked.id);
        const fields = { tree, parents, author, committer, message };
        return Promise.resolve(objects.write('commit', (0,commit_format/* formatCommit */.Hs)(fields)));
    };
    const applied = await (0,change_job/* commitChanges */.P)({ objects, history, commit }, tip, parked.changes, {
        subject: parked.message,
    });
    if (applied.commit === undefined)
        return tip;
    // A delayed request can park a change after its owner has pushed it.
    const since = tip === undefined ? [] : await history.addedSince(parked.base, tip);
    return since.some((earlier) => (0,authoring/* changeIdOf */.r3)(earlier) === parked.id) ? tip : applied.commit;
}

;// CONCATENATED MODULE: ./src/store/endpoint.ts




/** How often a failure is retried that git words in a way we do not know. */
const MAX_UNKNOWN_FAILURES = 4;
/** How long the servers that we read from may be behind the one that took a push. */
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
    unwritable: git_git/* UNWRITABLE */.qd,
};
/** One remote's failures: which are retried, and how the others are told. */
class Endpoint {
    options;
    clock;
    newToken;
    hasAnswered = false;
    logged = new Set();
    constructor(options) {
        this.options = options;
        this.clock = options.clock;
        this.newToken = new NewTokenGrace(options.clock);
    }
    /** Says each thing once, however many retries there are. */
    log(line) {
        const gist = line.replace(/\d+ ms|port \d+/g, '');
        if (!this.logged.has(gist))
            this.options.log(line);
        this.logged.add(gist);
    }
    /** Retries until the time is up. Refusals that have a fallback are left to the caller. */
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
                    if (!(error instanceof TransportError) || error.failure.kind.endsWith('-refused'))
                        throw error;
                    last = error.failure;
                }
                this.hasAnswered ||= last.status !== undefined;
                if (await this.waitForToken(last, 'read'))
                    continue;
                if (!this.hasAnswered && !isPermanent(last) && this.clock.now() >= giveUpAt) {
                    const remedy = 'Check its address and your network, or give --timeout to wait for it.';
                    throw new errors/* NotesError */.uG('remote', `Cannot reach ${name}. ${remedy}\n${last.detail}`);
                }
                if (isPermanent(last) || (last.kind === 'unknown' && ++unknown >= MAX_UNKNOWN_FAILURES))
                    throw this.explain(last, 'read', `read from ${name}`);
                this.log(`Reading from ${name} failed and will be retried: ${last.detail}`);
                await backOff(this.clock, failures);
            }
        }
        catch (error) {
            if (!(0,errors/* hasCode */.up)(error, 'timeout'))
                throw error;
            throw (0,errors/* withRemark */.xK)(error, last ? `${name} last said: ${last.detail}` : `${name} did not answer.`);
        }
    }
    /** Repeats a fetch while it returns an object that has to exist, and has not come. */
    async untilServed(fetch) {
        const { name } = this.options;
        let end;
        for (let failures = 1;; failures++) {
            const owed = await fetch();
            if (owed === undefined)
                return;
            end ??= this.clock.now() + LONGEST_LAG;
            if (this.clock.now() >= end) {
                throw new errors/* NotesError */.uG('remote', `Cannot read from ${name}: its refs lead to ${owed}, which it does not serve. ` +
                    'Try again later, or check the server with "git fsck".');
            }
            this.log(`${name} does not serve all that it lists yet, and will be asked again.`);
            await backOff(this.clock, Math.min(failures, 4));
        }
    }
    /** Waits a little, and returns true, if this refusal may be that of a token that is too new. */
    async waitForToken({ kind, status }, access) {
        const { name, mayBeRefusedAtFirst } = this.options;
        const isRefused = kind !== 'transient' && NewTokenGrace.covers(status);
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
        return new errors/* NotesError */.uG(isUnreadable ? 'unreadable' : kind === 'denied' ? 'denied' : 'remote', `Cannot ${action}: ${cause ?? 'git keeps failing.'}\n${detail}`);
    }
}

;// CONCATENATED MODULE: ./src/store/queue/cleanup.ts





/** How long an entry in a newer format is left for a newer release to pick up. */
const NEWER_FORMAT_GRACE = 24 * 3600 * 1000;
/** Deletes the entries that no write will ever apply, and returns them. */
async function clearDeadEntries(remote, ref, { endpoint, dryRun }) {
    const lookout = new lookout_Lookout(remote, endpoint, [ref]);
    const cleared = new Map();
    for (let failures = 0, most = MAX_DELETIONS;;) {
        const refs = await remote.list([ref, queueGlob(ref)], !dryRun);
        const entries = entriesOf(refs, ref);
        const ids = entries.map(({ id }) => id);
        const available = ids.length > 0 ? await lookout.fetch(refs, ids) : new Set();
        const present = entries.filter(({ id }) => available.has(id));
        const { skipped } = await drain(remote, { ref, tip: refs.get(ref) }, present);
        const dead = skipped.filter(({ newerSince }) => newerSince === undefined || endpoint.clock.now() - newerSince > NEWER_FORMAT_GRACE);
        for (const entry of dead)
            cleared.set(entry.ref, entry);
        if (dead.length === 0 || dryRun)
            return [...cleared.values()];
        const updates = dead.slice(0, most).map(deletionOf);
        const failure = await remote.push({ updates, atomic: false });
        if (!failure && dead.length <= most)
            return [...cleared.values()];
        if (!failure)
            continue;
        if (failure.kind === 'too-many-refs' && updates.length > 1)
            most = updates.length >> 1;
        else if (isPermanent(failure) || ++failures >= MAX_UNKNOWN_FAILURES) {
            throw endpoint.cannotPush([queueGlob(ref)], failure);
        }
        await backOff(endpoint.clock, failures);
    }
}

;// CONCATENATED MODULE: ./src/commands/prune.ts





const prune_SUBJECT = "Notes removed by 'git notes prune'\n";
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
            const { commit } = await (0,change_job/* commitChanges */.P)(draft, tip, changes, { subject: prune_SUBJECT });
            return {
                updates: new Map(commit === undefined ? [] : [[ref, commit]]),
                subject: prune_SUBJECT,
                result,
            };
        },
    });
}
/** Asks the remote itself, never a checkout, and clears its queue of what can never land. */
async function pruneRemote(store, { ref, dryRun, others = [], warn }) {
    const proveOn = dryRun ? undefined : store;
    const absent = (ids) => absentFrom([...others, store], ids, { proveOn });
    const applied = await prune(store, { ref, dryRun, absent });
    const clearing = applied.isQueueClear
        ? []
        : clearDeadEntries(store, ref, { ...store.options, dryRun });
    const deadEntries = await Promise.resolve(clearing).catch((error) => {
        if (!applied.changed)
            throw error;
        warn(`The notes are pruned, but the queue is not cleared. ${(0,errors/* messageOf */.bD)(error)}`);
        return [];
    });
    return { ...applied, deadEntries };
}

;// CONCATENATED MODULE: ./src/store/ledger.ts

/** Finds a run's change on the remote, whichever push or writer put it there. */
class Ledger {
    remote;
    id;
    replay;
    sent = new Map();
    /** For each ref that the change may have reached, a tip known to be without it. */
    cleared = new Map();
    constructor(remote, id, 
    /** Works out the outcome of a commit that another writer made for us. */
    replay) {
        this.remote = remote;
        this.id = id;
        this.replay = replay;
    }
    /** Call it before each push, with the tips that the push builds on. */
    record(tips, updates, outcome) {
        for (const [ref, commit] of updates) {
            this.sent.set(commit, outcome);
            this.cleared.set(ref, tips.get(ref));
        }
    }
    async find(tips) {
        for (const [ref, base] of this.cleared) {
            const tip = tips.get(ref);
            if (tip === undefined || tip === base)
                continue;
            for (const commit of await this.remote.history.addedSince(base, tip)) {
                if (this.sent.has(commit.id))
                    return this.sent.get(commit.id);
                if ((0,authoring/* changeIdOf */.r3)(commit) === this.id)
                    return this.replay(commit, ref);
            }
            this.cleared.set(ref, tip);
        }
        return undefined;
    }
}

;// CONCATENATED MODULE: ./src/store/pace.ts



const SHORTEST_ROUND = 50;
const MAX_DOUBLINGS = 4;
/** How long to wait between pushes, how many refs to put in one, and when to stop trying. */
class Pace {
    clock;
    /** How long the last look, plan and push took. All waits scale with it. */
    round = SHORTEST_ROUND;
    mostRefs = Infinity;
    pushes = 0;
    lastFailure;
    losses = 0;
    /** Failures in a row while nobody else moved the refs. */
    stalls = 0;
    constructor(clock) {
        this.clock = clock;
    }
    count(answer) {
        this.pushes++;
        this.lastFailure = answer;
    }
    /** Waits after a failed push. A loser that may park has no need to get out of the way. */
    async afterFailure(failure, roundStart, mayPark) {
        const { clock } = this;
        this.round = Math.max(clock.now() - roundStart, SHORTEST_ROUND);
        if (isPermanent(failure))
            return;
        if (failure.kind !== 'race' || this.stalls > 0)
            return backOff(clock, this.stalls);
        if (mayPark())
            return;
        const window = this.round * 2 ** Math.min(this.losses, MAX_DOUBLINGS);
        await clock.sleep(Math.min(window, clock.remaining() / 4) * clock.random());
    }
    /** Counts a failure, once the remote has shown whether it was a lost race. */
    outlook(failure, lostRace) {
        this.losses += lostRace ? 1 : 0;
        this.stalls = lostRace ? 0 : this.stalls + 1;
        const isStuck = failure.kind !== 'race' && this.stalls >= MAX_UNKNOWN_FAILURES;
        if (isPermanent(failure) || (isStuck && failure.kind === 'unknown'))
            return 'hopeless';
        return isStuck ? 'stuck' : 'passing';
    }
    /** A hook may word a lost race as a refusal. On a busy ref, so would every true refusal. */
    deservesSecondChance({ kind }, lostRace) {
        return kind === 'rule' && lostRace && this.losses <= 2;
    }
    /** Makes the next pushes smaller than one of `size` refs. False if that is the `least`. */
    shrink(failure, size, least) {
        if (size <= least)
            return false;
        // Any other refusal is seldom about the size, and one more try will tell.
        const isGradual = failure.kind === 'too-many-refs' || !isPermanent(failure);
        this.mostRefs = isGradual ? Math.max(Math.floor(size / 2), least) : least;
        this.stalls = 0;
        return true;
    }
}

;// CONCATENATED MODULE: ./src/store/queue/ticket.ts








/** After this many other pushes without our change, we see for ourselves what is wrong with it. */
const MAX_PASSED_OVER = 3;
/** Where pushes are slower than this, polls start at this pace and slow down. */
const MIN_POLL_INTERVAL = 2000;
/** For each waiter, so that all together stay near the 15 reads a second that GitHub advises. */
const POLL_SHARE = 66;
/** A longer round was a busy moment. Waiting that long behind killed writers would use up the time. */
const LONGEST_USUAL_ROUND = 15_000;
/** A run's own place in the queue: parking its change, waiting there, and taking it back. */
class Ticket {
    remote;
    clock;
    change;
    authoring;
    whereabouts;
    constructor(remote, clock, change, authoring, whereabouts) {
        this.remote = remote;
        this.clock = clock;
        this.change = change;
        this.authoring = authoring;
        this.whereabouts = whereabouts;
    }
    /** False if the server will not have it. `refs` are known to be without the change. */
    async park(refs) {
        const entry = this.whereabouts.entry ?? (await this.write(refs));
        const updates = [{ ref: entry.ref, from: undefined, to: entry.id }];
        const onRefusal = this.whereabouts.parking(entry);
        let isSent = false;
        const onSend = () => void (isSent = true);
        // Atomic, so that a server that could not drain the queue refuses to start one.
        const failure = await this.remote.push({ updates, atomic: true, onSend });
        if (!failure)
            this.whereabouts.confirmParked();
        else if (!isSent || isRefusal(failure))
            onRefusal();
        return !failure || !(isPermanent(failure) || failure.kind === 'unknown');
    }
    /**
     * Waits until the entry is gone, or it is our turn to drain. The oldest entry's owner goes first;
     * the others step in, one after another, only if nothing moves. `round` is how long a push takes.
     */
    async wait(round) {
        const { clock } = this;
        const target = this.change.ref;
        const tipsSeen = new Set();
        let movedAt = clock.now();
        let length = 1;
        for (let polls = 0;; polls++) {
            if (clock.remaining() < timeToWithdraw(round)) {
                throw new errors/* NotesError */.uG('timeout', `Timed out in the queue of ${target}. Raise "timeout".`);
            }
            const interval = Math.min(round, Math.max(MIN_POLL_INTERVAL * 1.3 ** polls, length * POLL_SHARE));
            const pause = interval * (polls === 0 ? 0.5 : 1) * (0.5 + clock.random());
            await clock.sleep(Math.min(pause, clock.remaining() - timeToWithdraw(round)));
            const refs = await this.look(false);
            const entry = this.whereabouts.listed(refs);
            if (!entry)
                return refs;
            if (!tipsSeen.has(refs.get(target)))
                movedAt = clock.now();
            tipsSeen.add(refs.get(target));
            const entries = entriesOf(refs, target);
            length = entries.length;
            const place = entries.findIndex(({ ref }) => ref === entry.ref);
            const patience = Math.min(round, LONGEST_USUAL_ROUND) * 2 * Math.log2(place + 1);
            if (tipsSeen.size > MAX_PASSED_OVER || clock.now() - movedAt >= patience)
                return refs;
        }
    }
    /** Deletes the entry if it is still there, and returns the refs as they then stand. */
    async withdraw() {
        for (let failures = 0;; failures++) {
            const refs = await this.look(true);
            const entry = this.whereabouts.listed(refs);
            if (!entry || failures >= MAX_UNKNOWN_FAILURES)
                return refs;
            const failure = await this.remote.push({ updates: [deletionOf(entry)], atomic: false });
            if (failure && isPermanent(failure))
                return refs;
            if (failure)
                await backOff(this.clock, failures);
        }
    }
    look(beforePush) {
        const { ref } = this.change;
        return this.remote.list([ref, queueGlob(ref)], beforePush);
    }
    async write(refs) {
        const { objects } = this.remote;
        const { ref } = this.change;
        const message = formatParked({ ...this.change, base: refs.get(ref) });
        const fields = { tree: objects.write('tree', notes_text/* EMPTY */.wg), parents: [], message };
        const id = objects.write('commit', (0,commit_format/* formatCommit */.Hs)({ ...fields, ...(await this.authoring.identity()) }));
        const time = Math.floor(this.clock.now()).toString(16).padStart(12, '0');
        return { ref: `${queuePrefix(ref)}${time}-${id.slice(0, 16)}`, id };
    }
}
/** A look, a push and another look, with room for one of them to fail. */
function timeToWithdraw(round) {
    return Math.min(4 * round, 30_000);
}

;// CONCATENATED MODULE: ./src/store/queue/queue.ts



/** One run's use of a notes ref's queue: draining others' changes, and parking its own. */
class Queue {
    remote;
    options;
    ticket;
    /** Unset once the server has refused the queue. */
    ref;
    drained;
    /** What was parked when pushes had to shrink. Later entries would keep our change waiting for ever. */
    backlog;
    parkings = 0;
    constructor(remote, options) {
        this.remote = remote;
        this.options = options;
        const { ref, id, parcel, authoring, endpoint, whereabouts } = options;
        this.ref = ref;
        if (ref !== undefined && parcel && isParkable(parcel.changes) && !authoring.sign) {
            const change = {
                id,
                ref,
                message: authoring.message ?? parcel.subject,
                changes: parcel.changes,
            };
            this.ticket = new Ticket(remote, endpoint.clock, change, authoring, whereabouts);
        }
    }
    /** What to list along with the notes ref. */
    get patterns() {
        return this.options.ref === undefined ? [] : [queueGlob(this.options.ref)];
    }
    get parkedAt() {
        return this.options.whereabouts.entry?.ref;
    }
    /** Takes note of whether our entry is still there, and returns the commits of all entries. */
    observe(refs) {
        this.options.whereabouts.listed(refs);
        return this.ref === undefined ? [] : entriesOf(refs, this.ref).map(({ id }) => id);
    }
    /** Whether the last drain left nothing behind. */
    get isClear() {
        return this.ref !== undefined && this.drained?.skipped.length === 0;
    }
    mayPark(round) {
        const hasTime = this.options.endpoint.clock.remaining() > 2 * timeToWithdraw(round);
        return this.ticket !== undefined && this.ref !== undefined && hasTime && !this.drained?.hadSpent;
    }
    /** Applies others' changes, as far as `most` deletions allow. */
    async drain(refs, fetched, most) {
        const { ref } = this;
        if (ref === undefined)
            return { tips: new Map(), deletions: [], goesAlone: false };
        const own = this.options.whereabouts.listed(refs);
        const entries = entriesOf(refs, ref);
        if (most < Infinity)
            this.backlog ??= new Set(entries.map((entry) => entry.ref));
        const others = entries.filter((entry) => fetched.has(entry.id) && entry.ref !== own?.ref && (this.backlog?.has(entry.ref) ?? true));
        this.drained = await drain(this.remote, { ref, tip: refs.get(ref) }, others, most);
        const { tip, deletions, skipped, hasMore } = this.drained;
        for (const entry of skipped)
            this.options.endpoint.log(`Leaving ${entry.ref} in the queue: ${entry.reason}`);
        const goesAlone = most < Infinity && (hasMore || (!!own && deletions.length >= most));
        return {
            tips: new Map(tip === undefined ? [] : [[ref, tip]]),
            deletions: own && !goesAlone ? [...deletions, deletionOf(own)] : deletions,
            goesAlone,
        };
    }
    /** Whether a run whose push has failed should wait here, rather than push again at once. */
    isPlaceToWait(lostRace, round) {
        return (this.ref !== undefined && (this.parkedAt !== undefined || (lostRace && this.mayPark(round))));
    }
    /** Parks our change and waits. Returns the refs if it has left the queue, and nothing if it is our turn. */
    async wait(refs, round) {
        const { ticket } = this;
        if (!ticket)
            return undefined;
        if (!this.options.whereabouts.listed(refs) && this.mayPark(round)) {
            this.parkings++;
            if (!(await ticket.park(refs))) {
                await this.leave('the server does not take the parked change');
                return undefined;
            }
            this.options.endpoint.log('The change is in the queue.');
        }
        const last = await ticket.wait(round);
        return this.parkedAt === undefined ? last : undefined;
    }
    /** Falls back to plain retries, after the server has refused the smallest push that drains. */
    leaveUndrained(said) {
        const lastWords = said.split('\n').at(-1) ?? '';
        return this.leave(`the server refused to have it drained (${lastWords}). Allow deleting refs/notes-queue/* ` +
            '(RW+ in gitolite), or turn "queue" off.');
    }
    /** Returns the refs as they then stand, if there may have been an entry to take back. */
    async withdraw() {
        return this.options.whereabouts.mayBeParked ? this.ticket?.withdraw() : undefined;
    }
    async leave(reason) {
        this.options.endpoint.log(`Going on without the queue: ${reason}`);
        this.ref = undefined;
        await this.withdraw();
    }
}

;// CONCATENATED MODULE: ./src/store/whereabouts.ts
/** Where a run's change may be. Anywhere but at `home`, it can land without another push of ours. */
class Whereabouts {
    place = { at: 'home' };
    /** A server that lags can show an entry again that it had left out. */
    lastEntry;
    get at() {
        return this.place.at;
    }
    /** Whether an entry of ours could be in the queue, whatever a server that lags has shown. */
    get mayBeParked() {
        return this.place.at === 'queue' || this.place.at === 'dequeued';
    }
    /** Our entry, while another writer could still apply it. */
    get entry() {
        return this.place.at === 'queue' ? this.place.entry : undefined;
    }
    /** A push of the change has left. Returns what to call if the server refuses it. */
    sent(sentOn) {
        const { place } = this;
        return this.moveTo(place.at === 'queue' ? { ...place, sentOn } : { at: 'in-flight', sentOn });
    }
    /** A push of this entry has left. Returns what to call if the server refuses it. */
    parking(entry) {
        this.lastEntry = entry;
        return this.moveTo({ at: 'queue', entry, isConfirmed: false, sentOn: this.place.sentOn });
    }
    confirmParked() {
        if (this.place.at === 'queue')
            this.moveTo({ ...this.place, isConfirmed: true });
    }
    /** Takes note of whether these refs show our entry, and returns it if so. */
    listed(refs) {
        const { place, lastEntry: entry } = this;
        if (entry && refs.has(entry.ref)) {
            this.moveTo({ at: 'queue', entry, isConfirmed: true, sentOn: place.sentOn });
            return entry;
        }
        if (place.at === 'queue' && place.isConfirmed)
            this.moveTo({ at: 'dequeued', sentOn: place.sentOn });
        return undefined;
    }
    /** The notes refs have been searched, and lack the change. */
    searched(hasMovedFrom) {
        const { place } = this;
        const sentOn = place.sentOn && hasMovedFrom(place.sentOn) ? undefined : place.sentOn;
        if (place.at === 'queue')
            this.moveTo({ ...place, sentOn });
        else
            this.moveTo(sentOn ? { at: 'in-flight', sentOn } : { at: 'home' });
    }
    /** What a run that fails now has to tell. */
    get warning() {
        const { place } = this;
        if (place.at === 'home')
            return undefined;
        return place.at === 'queue'
            ? `The change is parked at ${place.entry.ref} and will land with the next write, if it has not yet.`
            : 'The change may have landed all the same. Look at the note before you write it again.';
    }
    moveTo(place) {
        const before = this.place;
        this.place = place;
        return () => (this.place = before);
    }
}

;// CONCATENATED MODULE: ./src/store/publish.ts










/** Lands a job on the remote exactly once, or throws. */
function publish(remote, job, options) {
    return new Publication(remote, job, options).run();
}
class Publication {
    remote;
    job;
    options;
    id;
    whereabouts = new Whereabouts();
    lookout;
    ledger;
    queue;
    pace;
    constructor(remote, job, options) {
        this.remote = remote;
        this.job = job;
        this.options = options;
        const { whereabouts } = this;
        this.id = job.id ?? (0,external_node_crypto_.randomBytes)(16).toString('hex');
        this.lookout = new lookout_Lookout(remote, options.endpoint, job.refs);
        this.ledger = new Ledger(remote, this.id, (commit, ref) => this.replay(commit, ref));
        const ref = options.queue && !options.dryRun ? job.target : undefined;
        const { parcel } = job;
        this.queue = new Queue(remote, { ...options, ref, id: this.id, parcel, whereabouts });
        this.pace = new Pace(options.endpoint.clock);
    }
    async run() {
        const outcome = await this.pushUntilLanded().catch((error) => this.retreat(error));
        const { pace, queue } = this;
        return { ...outcome, attempts: pace.pushes + queue.parkings, isQueueClear: queue.isClear };
    }
    async pushUntilLanded() {
        for (let last = {};;) {
            const view = await this.look(last);
            if (view.landed)
                return view.landed;
            const next = await this.act(this.decide(view, last), view, last);
            if ('result' in next)
                return next;
            last = next;
        }
    }
    async look({ rejected, seen }) {
        const { remote, job, queue, options, whereabouts } = this;
        // A poll may come from a server that lags, so it can only prove that the change has landed.
        const polled = seen && (await this.search(seen));
        if (polled?.landed)
            return polled;
        const time = options.endpoint.clock.now();
        const refs = await remote.list([...job.refs, ...queue.patterns], !options.dryRun);
        // A plain loser parks without fetching first. Its entry names the last tip that it searched.
        if (rejected && this.isPlainLoss(rejected, refs))
            return { time, refs, fetched: new Set(), searched: rejected.refs };
        const view = { ...(await this.search(refs)), time };
        if (!view.landed)
            whereabouts.searched((tips) => this.lookout.hasMoved(tips, refs));
        return view;
    }
    /** Decides by what the remote shows now, and throws if trying again cannot help. */
    decide({ refs, searched }, { rejected }) {
        if (!rejected)
            return 'push';
        const { pace, queue, options } = this;
        const { failure, updates } = rejected;
        const lostRace = this.lookout.hasMoved(rejected.refs, refs);
        const outlook = pace.outlook(failure, lostRace);
        // The server may object only to the size of the push, the queue, or another writer's change.
        if (outlook !== 'passing' && updates.some(({ to }) => to === undefined))
            return pace.shrink(failure, updates.length, 2) ? 'push' : 'leave-queue';
        if (outlook === 'hopeless') {
            const divides = this.job.isDivisible && ['too-many-refs', 'not-atomic'].includes(failure.kind);
            if (divides && pace.shrink(failure, updates.length, 1))
                return 'push';
            if (pace.deservesSecondChance(failure, lostRace))
                return 'push';
            throw options.endpoint.cannotPush(updates.map(({ ref }) => ref), failure);
        }
        options.endpoint.log(lostRace ? 'Another writer got there first.' : `The push will be retried: ${failure.detail}`);
        return searched !== refs || queue.isPlaceToWait(lostRace, pace.round) ? 'wait-in-queue' : 'push';
    }
    async act(step, view, last) {
        const { queue, pace, options } = this;
        if (step === 'wait-in-queue')
            return { seen: await queue.wait(view.searched, pace.round) };
        if (step === 'leave-queue') {
            await queue.leaveUndrained(last.rejected?.failure.detail ?? '');
            return {};
        }
        const { refs } = view;
        const { outcome, updates } = await this.plan(view);
        if (outcome && options.dryRun)
            return { ...outcome, tips: refs, changed: false };
        const failure = updates.length > 0 ? await this.push(refs, { updates, outcome }) : undefined;
        if (!failure)
            return outcome ?? {};
        if (await options.endpoint.waitForToken(failure, 'write'))
            return {};
        await pace.afterFailure(failure, view.time, () => queue.mayPark(pace.round));
        return { rejected: { failure, updates, refs } };
    }
    /** Fetches what is new, and looks for our change in it. */
    async search(refs) {
        const time = this.options.endpoint.clock.now();
        const fetched = await this.lookout.fetch(refs, this.queue.observe(refs));
        const landed = await this.ledger.find(refs);
        // Nobody would apply the entry again, but it is ours to clear away.
        if (landed && this.whereabouts.entry)
            await this.queue.withdraw().catch(() => undefined);
        return { time, refs, searched: refs, fetched, landed };
    }
    isPlainLoss({ failure, refs }, now) {
        const isClear = failure.kind === 'race' && this.whereabouts.at === 'home';
        return isClear && this.lookout.hasMoved(refs, now) && this.queue.mayPark(this.pace.round);
    }
    /** What is parked goes first, then our own change. */
    async plan({ refs, fetched }) {
        const { objects, history } = this.remote;
        const { mostRefs } = this.pace;
        const movesTo = (tips) => [...tips]
            .map(([ref, to]) => ({ ref, from: refs.get(ref), to }))
            .filter(({ from, to }) => from !== to);
        const drained = await this.queue.drain(refs, fetched, mostRefs - 1);
        if (drained.goesAlone)
            return { updates: [...movesTo(drained.tips), ...drained.deletions] };
        const tips = new Map([...this.lookout.tipsIn(refs), ...drained.tips]);
        const commit = (0,authoring/* commitMaker */._q)(objects, this.options.authoring, this.id);
        const plan = await this.job.plan({ objects, history, tips, commit });
        const outcome = (0,store_store/* settle */.G9)(tips, plan);
        const moves = movesTo(outcome.tips);
        if (moves.length > mostRefs)
            return { updates: moves.slice(0, mostRefs) };
        this.ledger.record(refs, plan.updates, outcome);
        return { outcome, updates: [...moves, ...drained.deletions] };
    }
    async push(refs, { updates, outcome }) {
        let onRefusal;
        const onSend = () => {
            if (outcome)
                onRefusal ??= this.whereabouts.sent(refs);
        };
        const failure = await this.remote.push({ updates, atomic: updates.length > 1, onSend });
        this.pace.count(failure);
        if (failure && isRefusal(failure))
            onRefusal?.();
        if (failure || !outcome?.changed)
            return failure;
        // A look that fails refutes nothing.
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
        await this.lookout.fetch(refs);
        return !(await this.ledger.find(refs));
    }
    /** The outcome of our change as another writer committed it. */
    async replay({ id, parents: [parent] }, ref) {
        const { objects, history } = this.remote;
        const tips = new Map(parent === undefined ? [] : [[ref, parent]]);
        const commit = () => Promise.resolve(id);
        return (0,store_store/* settle */.G9)(tips, await this.job.plan({ objects, history, tips, commit }));
    }
    /** Before failing, takes the change out of the queue, or says that it could still land. */
    async retreat(cause) {
        try {
            const refs = await this.queue.withdraw();
            const landed = refs && (await this.search(refs)).landed;
            if (landed)
                return landed;
            if (refs)
                this.whereabouts.searched((tips) => this.lookout.hasMoved(tips, refs));
        }
        catch {
            // The first failure is the one to report.
        }
        const last = (0,errors/* hasCode */.up)(cause, 'timeout') ? this.pace.lastFailure : undefined;
        const remarks = [last && `The last push said: ${last.detail}`, this.whereabouts.warning];
        throw remarks.some(Boolean) ? (0,errors/* withRemark */.xK)(cause, remarks.filter(Boolean).join('\n')) : cause;
    }
}

;// CONCATENATED MODULE: ./src/commands/sync.ts




/** `fetch`, then one atomic push of whatever the remote lacks, for each of its push URLs. */
async function sync({ source, targets }, request) {
    const fetches = targets.includes(source) ? [] : [await fetch(source, request)];
    const sent = new Map();
    const pushes = [];
    // What a later one brings has to reach those before it.
    const again = request.dryRun ? [] : targets.slice(0, -1);
    for (const target of [...targets, ...again])
        pushes.push(await exchange(target, request, { fetches, sent }));
    // A dry run changes nothing, so each of its rounds finds the same news again.
    const received = fetches.flatMap(({ result }) => result.received);
    return {
        result: {
            received: request.dryRun
                ? [...new Map(received.map((one) => [one.ref, one])).values()]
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
/** A lost race merges and pushes again. Each round is added to `record`. */
function exchange(remote, request, record) {
    const { endpoint, local } = remote;
    return publish(remote, {
        refs: request.refs,
        isDivisible: true,
        async plan({ tips }) {
            const fetched = await mergeIntoLocal(remote, tips, request);
            record.fetches.push(fetched);
            const ahead = [...fetched.result.merged].filter(([ref, tip]) => tips.get(ref) !== tip);
            for (const [ref, tip] of ahead)
                record.sent.set(ref, { ref, ...(await between(local, tips.get(ref), tip)) });
            return { updates: new Map(ahead), subject: 'sync', result: undefined };
        },
    }, { endpoint, authoring: local.authoring, queue: false, dryRun: request.dryRun });
}
/** The local notes refs, apart from these, that have something which the remote lacks. */
async function unpushedRefs(remote, apartFrom) {
    const isLeftOut = refMatcher(apartFrom);
    const local = [...(await remote.local.list([ALL_NOTES_REFS]))].filter(([ref]) => !isLeftOut(ref));
    if (local.length === 0)
        return [];
    const names = local.map(([ref]) => ref);
    const tips = await remote.list(names);
    const differing = local.filter(([ref, tip]) => tips.get(ref) !== tip);
    await new Lookout(remote, remote.endpoint, differing.map(([ref]) => ref)).fetch(tips);
    const unpushed = [];
    for (const [ref, tip] of differing) {
        const theirs = tips.get(ref);
        if (theirs === undefined || (await remote.history.mergeBase(tip, theirs)) !== tip)
            unpushed.push(ref);
    }
    return unpushed;
}

// EXTERNAL MODULE: ./src/github/pull-landing.ts
var pull_landing = __nccwpck_require__(3086);
// EXTERNAL MODULE: ./src/github/twins.ts + 1 modules
var github_twins = __nccwpck_require__(871);
;// CONCATENATED MODULE: ./src/github/landings.ts





/** Just after a merge, the API may not know yet which pull request a commit belongs to. */
const SHORT_WAITS = [500, 1000, 2000];
const LONG_WAITS = [4000, 8000, 15_000];
const GITHUB_COMMITTER = 'noreply@github.com';
/** A quarter of the hourly allowance of GITHUB_TOKEN. */
const MAX_LOOKUPS = 250;
/** Which commits this event has replaced, and by which. */
async function findLandings(event, sources) {
    const { action, pull_request: pull, ref = '', repository } = event.payload;
    const before = (0,github_event/* realId */.e2)(event.payload.before);
    const after = (0,github_event/* realId */.e2)(event.payload.after) ?? pull?.head.sha ?? event.sha;
    const trunk = repository?.default_branch;
    const branch = pull ? pull.base?.ref : ref.replace(/^refs\/heads\//, '');
    const finder = new Finder(sources, branch === trunk ? undefined : trunk);
    if (pull && action === 'closed' && pull.merged) {
        const tip = pull.merge_commit_sha ?? (await sources.api.pullRequest(pull.number)).merge_commit_sha;
        if (tip)
            await finder.followClosed(pull, await sources.history.get(tip));
    }
    else if (pull && action === 'synchronize' && before && after) {
        await finder.followForcePush(before, after, pull.base?.sha);
    }
    else if (pull) {
        finder.remarks.push(`Pull request ${pull.number} was neither merged nor pushed to.`);
    }
    else if (event.name !== 'push') {
        throw new errors/* NotesError */.uG('bad-input', `"carry" cannot tell what moved in a ${event.name} event. Run it on push or pull_request.`);
    }
    else if ((0,github_event/* isDeletion */.zo)(event) || !before || !after || ref.startsWith('refs/tags/')) {
        finder.remarks.push(`${ref} is new, deleted or a tag, so nothing has landed on it.`);
    }
    else if (event.payload.forced) {
        await finder.followForcePush(before, after, await finder.trunkTip());
    }
    else {
        await finder.followPush(before, after);
    }
    return { rewrites: finder.rewrites, remarks: finder.remarks };
}
class Finder {
    sources;
    trunk;
    rewrites = [];
    remarks = [];
    pulls = new Map();
    followed = new Set();
    waits = 0;
    constructor(sources, 
    /** The default branch, if the event is about another. What landed there was carried then. */
    trunk) {
        this.sources = sources;
        this.trunk = trunk;
    }
    async trunkTip() {
        return this.trunk ? this.sources.branchTip(this.trunk) : undefined;
    }
    /** A merge queue lands several pull requests in one push. */
    async followPush(before, after) {
        const pushed = await this.gained(before, after, undefined);
        await this.followSides(await this.followLine(after, pushed, before), before, after);
        if (this.remarks.length === 0)
            this.remarks.push('No squashed or rebased pull request landed in this push.');
    }
    async followClosed(pull, tip) {
        await this.followMerge(pull, tip, pull.base?.sha);
        const [before, ...sides] = tip.parents;
        if (before !== undefined)
            await this.followSides(sides, before, tip.id);
    }
    async followForcePush(before, after, base) {
        const { history } = this.sources;
        if ((await history.load([before], notes_history/* FIRST_LOOKAHEAD */.G)).length === 0) {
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
    /** `before..after` without what `base` has, newest first. */
    async gained(before, after, base) {
        const { history } = this.sources;
        const commits = await history.range(before, after);
        const offBase = new Set(base && commits.length > 0 ? await history.range(base, after) : commits);
        return new Map(commits.filter((one) => offBase.has(one)).map((one) => [one.id, one]));
    }
    /** A merge commit brings the pull requests that were merged into its side. */
    async followSides(sides, before, after) {
        if (sides.length === 0)
            return;
        const gained = await this.gained(before, after, await this.trunkTip());
        for (const side of sides)
            sides.push(...(await this.followLine(side, gained, undefined)));
    }
    /** Goes down first parents, and returns the other parents. `floor` is undefined on a side. */
    async followLine(start, gained, floor) {
        const sides = [];
        for (let commit = gained.get(start); commit; commit = gained.get(commit.parents[0] ?? '')) {
            const tip = commit;
            if (this.pulls.size >= MAX_LOOKUPS) {
                this.remarks.push(`Stopped looking for pull requests at ${tip.id}, after ${MAX_LOOKUPS} commits.`);
                gained.clear();
                return [];
            }
            if (this.followed.has(tip.id))
                break;
            this.followed.add(tip.id);
            sides.push(...tip.parents.slice(1));
            // What a side holds was merged earlier, so the API has had its time.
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
    /** Returns the oldest commit that the pull request landed. None can be at or below `floor`. */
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
        return landed.at(-1);
    }
    async pullsEndingAt(commit, { mayWait }) {
        const { clock } = this.sources;
        const waits = commit.committer.email === GITHUB_COMMITTER ? [...SHORT_WAITS, ...LONG_WAITS] : SHORT_WAITS;
        for (;;) {
            const merged = await this.mergedPullsOf(commit.id);
            const wait = mayWait ? waits[this.waits] : undefined;
            if (merged.length > 0 || wait === undefined || wait > clock.remaining() / 3) {
                return merged.filter(({ merge_commit_sha }) => merge_commit_sha === commit.id);
            }
            this.waits++;
            this.pulls.delete(commit.id);
            await clock.sleep(wait);
        }
    }
    async mergedPullsOf(commit) {
        const pulls = this.pulls.get(commit) ?? (await this.sources.api.pullRequestsOf(commit));
        this.pulls.set(commit, pulls);
        return pulls.filter(({ merged_at }) => merged_at);
    }
}

// EXTERNAL MODULE: ./src/render/transfers.ts
var transfers = __nccwpck_require__(2000);
;// CONCATENATED MODULE: ./src/action/ref-commands.ts












async function runMerge({ inputs, config, log, targets, store }) {
    const ref = targets.ref();
    const from = inputs.from.map(ref_names/* expandNotesRef */.JV).map(ref_names/* checkNotesPattern */.cS);
    if (from.length === 0) {
        throw new errors/* NotesError */.uG('bad-input', 'The input "from" is unset. Give the notes refs to merge, such as "team/*".');
    }
    const strategy = inputs.strategy ?? mergeStrategy(config, ref) ?? 'combine';
    const applied = await (0,merge/* merge */.h1)(store, { ref, from, strategy, separator: inputs.separator });
    const { merges, emptyGlobs } = applied.result;
    for (const glob of emptyGlobs)
        log.notice(`No notes ref matches ${glob}.`);
    const news = merges.filter(({ kind }) => kind !== 'up-to-date');
    return {
        ...common(inputs, applied, [ref], `${(0,numbers/* counted */.hS)(news.length, 'ref')} with news for ${ref}, under "${strategy}".`),
        details: merges.map((merged) => (0,transfers/* describeMerge */.ak)(merged, ref, inputs.dryRun)),
    };
}
/** `fetch` and `sync`. */
async function runExchange({ inputs, log, targets, cloneRemotes }) {
    const refs = targets.refPatterns();
    const remotes = await cloneRemotes();
    const request = { ...inputs, refs };
    const applied = await (inputs.command === 'sync'
        ? sync(remotes, request)
        : fetch(remotes.source, request));
    const { received, sent = [], merged, isAnyThere } = applied.result;
    if (!isAnyThere && sent.length === 0)
        log.notice(`The remote has no ${refs.join(', ')} yet.`);
    const headline = `${(0,numbers/* counted */.hS)(new Set(received.map(({ ref }) => ref)).size, 'ref')} with news fetched, ${sent.length} pushed.`;
    return {
        ...common(inputs, applied, merged.size > 0 ? [...merged.keys()] : refs, headline),
        details: (0,transfers/* describeTransfers */.YP)(applied.result, { dryRun: inputs.dryRun, remote: 'the remote' }),
    };
}
async function runCarry({ inputs, event, log, deadline, api, targets, store, project, }) {
    const refs = targets.refPatterns();
    await project.objectFormat();
    const { rewrites, remarks } = await findLandings(event, {
        api,
        clock: deadline,
        objects: project.objects,
        history: new notes_history/* History */.B(project.objects),
        git: project.git,
        branchTip: (name) => project.branchTip(name),
    });
    if (rewrites.length === 0)
        return { headline: 'Nothing to carry.', details: remarks, refs, isList: true };
    const applied = await carry(store, {
        refs,
        rewrites,
        strategy: inputs.strategy,
        separator: inputs.separator,
    });
    const { carried, leftBehind } = applied.result;
    const left = leftBehind.map(({ object, ref, reason }) => `Left the note on ${object} in ${ref} alone: ${reason}.`);
    if (left.length > 0)
        log.warn(left.join('\n'));
    const headline = `${(0,numbers/* counted */.hS)(carried.length, 'note')} carried, ${left.length} left alone.`;
    return {
        ...common(inputs, applied, applied.tips.size > 0 ? [...applied.tips.keys()] : refs, headline),
        details: [...remarks, ...left],
        objects: [...new Set(carried.map(({ object }) => object))],
        notes: carried,
        isList: true,
    };
}
async function runPrune({ inputs, log, targets, store, project }) {
    const ref = targets.ref();
    const applied = await pruneRemote(store, {
        ref,
        dryRun: inputs.dryRun,
        others: project === store ? [] : [project],
        warn: log.warn,
    });
    const { missing, undecided } = applied.result;
    if (undecided.length > 0) {
        log.warn(`Kept the notes of ${(0,numbers/* counted */.hS)(undecided.length, 'object')} that no ref leads to: the server cannot say whether it has them, or there was no time to ask.`);
    }
    return {
        ...common(inputs, applied, [ref], `${(0,numbers/* counted */.hS)(missing.length, 'note')} pruned from ${ref}.`),
        details: [
            ...applied.deadEntries.map((entry) => `Cleared ${entry.ref} from the queue: ${entry.reason}`),
            ...missing.map((object) => `The remote has no object ${object}.`),
        ],
        objects: missing,
    };
}
function common(inputs, { tips, changed, attempts }, refs, headline) {
    const commit = refs.length === 1 ? tips.get(refs[0] ?? '') : undefined;
    return {
        headline: inputs.dryRun ? `Dry run, so nothing is changed: ${headline}` : headline,
        refs,
        commit,
        changed,
        attempts,
    };
}

;// CONCATENATED MODULE: ./src/git/signing.ts

/** Has git make and sign commits, with the GPG or SSH key that it is configured with. */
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

;// CONCATENATED MODULE: ./src/github/api.ts


/** Later versions drop `merge_commit_sha`. */
const API_VERSION = '2022-11-28';
const MAX_SERVER_ERRORS = 5;
const DEFAULT_USER = 'github-actions[bot]';
const PAGE = { per_page: 100 };
/** The REST calls that we make. The client is loaded by the first of them. */
class GitHubApi {
    options;
    repo;
    newToken;
    client;
    constructor(options) {
        this.options = options;
        const [owner = '', repo = ''] = options.repository.split('/');
        this.repo = { owner, repo };
        this.newToken = new NewTokenGrace(options.clock);
    }
    pullRequest(number) {
        return this.call(`read pull request ${number}`, 'pull-requests: read', async ({ rest }) => {
            return (await rest.pulls.get({ ...this.repo, pull_number: number })).data;
        });
    }
    /** Oldest first. GitHub stops at 250. */
    pullRequestCommits(number) {
        return this.call(`list the commits of pull request ${number}`, 'pull-requests: read', (client) => client.paginate(client.rest.pulls.listCommits, {
            ...this.repo,
            ...PAGE,
            pull_number: number,
        }));
    }
    pullRequestsOf(commit) {
        return this.call(`find the pull request of ${commit}`, 'pull-requests: read', async (client) => {
            const route = client.rest.repos.listPullRequestsAssociatedWithCommit;
            try {
                return await client.paginate(route, { ...this.repo, ...PAGE, commit_sha: commit });
            }
            catch (error) {
                // The API has not heard of the commit yet.
                if (error.status === 422)
                    return [];
                throw error;
            }
        });
    }
    /** The open ones from this `owner:branch`. */
    pullRequestsFrom(head) {
        return this.call(`find the pull request from ${head}`, 'pull-requests: read', async ({ rest }) => {
            return (await rest.pulls.list({ ...this.repo, ...PAGE, head, state: 'open' })).data;
        });
    }
    permissionOf(username) {
        return this.call(`read the role of ${username}`, 'contents: write', async ({ rest }) => {
            return (await rest.repos.getCollaboratorPermissionLevel({ ...this.repo, username })).data;
        });
    }
    /** Returns whose reaction it is, which tells whose token this is. */
    react(comment, content) {
        return this.call('react to the comment', 'pull-requests: write', async ({ rest: { reactions } }) => {
            const create = comment.isInReview
                ? reactions.createForPullRequestReviewComment
                : reactions.createForIssueComment;
            return (await create({ ...this.repo, comment_id: comment.id, content })).data
                .user;
        });
    }
    /** Whose name comments get. REST knows that only of a person's token, and GraphQL of an app's. */
    tokenUser() {
        const ask = async (client) => {
            try {
                return (await client.rest.users.getAuthenticated()).data.login;
            }
            catch (error) {
                if (error.status !== 403)
                    throw error;
                const query = client.graphql('{ viewer { login } }');
                return query
                    .then(({ viewer }) => viewer.login.replace(/(?:\[bot\])?$/, '[bot]'))
                    .catch(() => DEFAULT_USER);
            }
        };
        return this.call('identify the token', '', ask).catch(() => DEFAULT_USER);
    }
    /** Looks before it posts, so that neither a retry nor a re-run makes a second comment. */
    upsertComment({ pullRequest, thread }, { marker, body, author }) {
        return this.call('comment', 'pull-requests: write', async (client) => {
            const { issues, pulls } = client.rest;
            const issue = { ...this.repo, issue_number: pullRequest };
            const pull = { ...this.repo, pull_number: pullRequest };
            const comments = thread === undefined
                ? await client.paginate(issues.listComments, { ...issue, ...PAGE })
                : await client.paginate(pulls.listReviewComments, { ...pull, ...PAGE });
            const own = comments.find((comment) => comment.user?.login === author && comment.body?.startsWith(marker));
            const text = { body: `${marker}\n${body}` };
            if (own?.body === text.body)
                return;
            if (own) {
                const update = thread === undefined ? issues.updateComment : pulls.updateReviewComment;
                await update({ ...this.repo, ...text, comment_id: own.id });
            }
            else if (thread === undefined)
                await issues.createComment({ ...issue, ...text });
            else
                await pulls.createReplyForReviewComment({ ...pull, ...text, comment_id: thread });
        });
    }
    async call(action, permission, request) {
        const { signal, repository } = this.options;
        const client = await (this.client ??= this.connect());
        for (let failures = 1;; failures++) {
            try {
                return await request(client);
            }
            catch (error) {
                signal.throwIfAborted();
                if (error instanceof errors/* NotesError */.uG)
                    throw error;
                const cause = await this.waitOrExplain(error, failures, permission);
                if (cause !== undefined)
                    throw new errors/* NotesError */.uG('remote', `Cannot ${action} in ${repository}: ${cause}`);
            }
        }
    }
    /** Server errors are retried a few times, and rate limits for as long as there is time. */
    async waitOrExplain(error, failures, permission) {
        const { clock, url, isReadOnly } = this.options;
        // The client reports a request without an answer as a 500.
        const { status = 500, response } = error;
        const said = response
            ? `HTTP ${status}, ${(0,errors/* messageOf */.bD)(error)}.`
            : `${url} did not answer: ${(0,errors/* messageOf */.bD)(error)}.`;
        const wait = rateLimitWait(error, clock.now());
        if (wait !== undefined) {
            if (wait >= clock.remaining())
                return `${said} The rate limit ends in ${Math.ceil(wait / 1000)} s. Run the job again then.`;
            await clock.sleep(wait);
        }
        else if (isUntrusted(error)) {
            return (`Node does not trust the certificate of ${url}: ${(0,errors/* messageOf */.bD)(error)}. It does not read ` +
                "git's settings; name the file of your certificate authority in NODE_EXTRA_CA_CERTS.");
        }
        else if (status >= 500) {
            if (failures >= MAX_SERVER_ERRORS)
                return `${said} ${response ? 'Run the job again later.' : 'Check GITHUB_API_URL, and https_proxy.'}`;
            await backOff(clock, failures);
        }
        else {
            const mayPass = NewTokenGrace.covers(status) && !(isReadOnly && status === 403);
            if (!mayPass || !(await this.newToken.wait()))
                return `${said} Check that the job's permissions include "${permission}".`;
        }
        return undefined;
    }
    async connect() {
        const { url, token, signal } = this.options;
        if (token === '')
            throw new errors/* NotesError */.uG('bad-input', 'This needs GitHub\'s API. Set the "token" input.');
        const client = (await __nccwpck_require__.e(/* import() */ 413).then(__nccwpck_require__.bind(__nccwpck_require__, 2413))).getOctokit(token, { baseUrl: url });
        client.hook.before('request', (request) => {
            // The address of a next page comes from the server.
            if (new URL(request.url, url).origin !== new URL(url).origin) {
                throw new errors/* NotesError */.uG('remote', `The API points to ${request.url}, where the token may not go. Check GITHUB_API_URL.`);
            }
            request.headers['x-github-api-version'] = API_VERSION;
            request.request = { ...request.request, signal };
        });
        return client;
    }
}
/** Undefined unless the failure is a rate limit. */
function rateLimitWait(error, now) {
    const { status, response } = error;
    if (status !== 403 && status !== 429)
        return undefined;
    const { 'retry-after': after, 'x-ratelimit-remaining': left, 'x-ratelimit-reset': reset, } = response?.headers ?? {};
    if (after !== undefined)
        return Math.max(Number(after) || 0, 1) * 1000;
    if (left === '0' && reset !== undefined)
        return Math.max(Number(reset) * 1000 - now, 1000);
    // GitHub asks for a minute where it names no time.
    return status === 429 || /rate limit/i.test((0,errors/* messageOf */.bD)(error)) ? 60_000 : undefined;
}
function isUntrusted(error) {
    const { code, cause } = error;
    if (typeof code === 'string' && /CERT|UNABLE_TO_VERIFY/.test(code))
        return true;
    return typeof cause === 'object' && cause !== null && isUntrusted(cause);
}

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __nccwpck_require__(8161);
// EXTERNAL MODULE: ./src/git/transport/auth.ts
var auth = __nccwpck_require__(1570);
;// CONCATENATED MODULE: ./src/git/transport/route.ts





/** The name under which git knows the remote. A user's own might be a mirror, or have two URLs. */
const REMOTE = 'git-notes-remote';
/** Git rewrites a URL once. Reached through this, ours is not rewritten again. */
const ALIAS = `${REMOTE}:`;
/** How a remote is reached and how commits are signed. */
const PORTABLE = /^(?:http|credential|ssh|protocol|gpg)\.|^(?:core\.(?:sshcommand|askpass|gitproxy)|user\.signingkey)$/;
const OF_THE_REMOTE = ['proxy', 'proxyAuthMethod', 'uploadpack', 'receivepack', 'vcs'];
/** A stalled transfer is given up and retried, rather than left to use up all of the time. */
const DEFAULTS = [
    ['http.lowSpeedLimit', '1'],
    ['http.lowSpeedTime', '120'],
];
/** A transfer changes only what it names, means what we mean, and is told in plain text. */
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
/**
 * A scratch repository has neither a repository's own settings nor those of a conditional include,
 * so all that the user's git would use are given again, in their order.
 */
function routeTo(git, { url, name, token, config }) {
    const isLocal = url.startsWith('file://') || (0,external_node_fs_.existsSync)((0,external_node_path_.resolve)(git.options.cwd ?? '', url));
    const own = new Map(OF_THE_REMOTE.flatMap((key) => {
        const value = name === undefined ? undefined : config.get(`remote.${name}.${key}`);
        return value === undefined ? [] : [[key, value]];
    }));
    // The server is our own git, so we may turn its filters on.
    if (isLocal && !own.has('uploadpack'))
        own.set('uploadpack', 'git -c uploadpack.allowFilter upload-pack');
    const portable = config.settings
        .filter(({ key }) => PORTABLE.test(key) && !key.endsWith('.extraheader'))
        .map(({ key, value = 'true' }) => [key, value]);
    const settings = [
        ...DEFAULTS,
        ['credential.helper', ''],
        ...portable,
        ...PINNED,
        ...noHooks(config),
        [`remote.${REMOTE}.url`, ALIAS],
        [`url.${url}.insteadOf`, ALIAS],
        ...[...own].map(([key, value]) => [`remote.${REMOTE}.${key}`, value]),
        ...(isHttp(url) ? httpSettings(config, new URL(url), token) : []),
    ];
    const env = token === undefined ? {} : { GIT_ASKPASS: '', SSH_ASKPASS: undefined };
    return { url, git: git.with({ env, config: settings }), isHttp: isHttp(url) && !own.has('vcs') };
}
/** With a token: it alone authorizes, and goes to this repository and nowhere else. */
function httpSettings(config, url, token) {
    const inherited = extraHeaders(config, url);
    // The whole URL is the closest key, so its empty value clears every header that git has read.
    const headers = (address, values) => ['', ...values].map((value) => [`http.${address}.extraheader`, value]);
    const address = url.origin + url.pathname;
    if (token === undefined)
        return headers(address, inherited);
    const values = [
        ...inherited.filter((header) => !/^\s*authorization\s*[:;]/i.test(header)),
        `AUTHORIZATION: basic ${(0,auth/* basicCredential */.gp)(token)}`,
    ];
    // A partial clone asks its own origin for what it lacks, under either spelling.
    return [address, `${address}.git`].flatMap((spelling) => [
        ...headers(spelling, values),
        // Git would send the header on to the host that a redirect names.
        [`http.${spelling}.followRedirects`, 'false'],
        [`credential.${url.origin}.helper`, ''],
    ]);
}
/** Git passes over a key that fits less closely than one before it. */
function extraHeaders(config, url) {
    let headers = [];
    let closest = 0;
    for (const { key, value = '' } of config.settings) {
        const [isHeader, pattern] = /^http\.(?:(.*)\.)?extraheader$/.exec(key) ?? [];
        const fit = isHeader && (pattern === undefined ? 0 : closeness(pattern, url));
        if (typeof fit !== 'number' || fit < closest)
            continue;
        closest = fit;
        headers = value === '' ? [] : [...headers, value];
    }
    return headers;
}

;// CONCATENATED MODULE: ./src/git/transport/remote-commands.ts






/** Git has named the refs to the server by the time it starts on the pack. */
const PACKING = /(?:Enumerating|Counting|Writing) objects|Total \d/;
/** Plain `git ls-remote`, `git fetch` and `git push`, from any repository. */
class RemoteCommands {
    git;
    url;
    constructor({ git, url }) {
        this.git = git;
        this.url = url;
    }
    async list(patterns) {
        const fitsArguments = patterns.length <= 200;
        const stdout = await this.read(['ls-remote', '--', REMOTE, ...(fitsArguments ? patterns : [])]);
        return parseRefs(stdout.toString().split('\n'), (0,ref_names/* refMatcher */.kz)(patterns));
    }
    /** Fetches objects and writes no ref. Only refs that match `offer` are offered in negotiation. */
    async fetch({ wants, filter, depth }, offer) {
        await this.read([
            ...['fetch', '--no-tags', '--no-write-fetch-head', '--no-recurse-submodules', '--refmap='],
            ...(this.git.options.onStderr ? ['--progress'] : []),
            filter === undefined ? '--no-filter' : `--filter=${filter}`,
            ...(depth === undefined ? [] : [`--depth=${depth}`]),
            ...(offer === undefined ? [] : [`--negotiation-tip=${offer}`]),
            ...['--stdin', '--', REMOTE],
        ], (0,git_git/* asLines */.Ih)(wants));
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
            ...['push', '--porcelain', '--no-verify', '--no-thin', '--no-follow-tags', '--no-signed'],
            ...['--recurse-submodules=no', '--progress'],
            ...(atomic ? ['--atomic'] : []),
            ...leases(updates).map((lease) => `--force-with-lease=${lease}`),
            ...['--', REMOTE, ...updates.map(refspec)],
        ]);
        if (code === 0) {
            onSend?.();
            return undefined;
        }
        const rejections = [...stdout.toString().matchAll(/^!\t[^:]*:(\S+)\t\[.*?\] \((.*)\)$/gm)].map(([, ref = '', reason = '']) => ({ ref, reason }));
        return (0,wording/* classify */.L8)({ stderr, rejections, url: this.url });
    }
    async read(args, input) {
        const { code, stdout, stderr } = await this.git.run(args, input);
        if (code !== 0)
            throw new TransportError((0,wording/* classify */.L8)({ stderr, url: this.url }));
        return stdout;
    }
}

;// CONCATENATED MODULE: ./src/store/clone-remote.ts




/**
 * A remote as a local repository reaches it, for `fetch` and `sync`. Notes come with their whole
 * history, since a depth or a filter would make the user's clone shallow or partial.
 */
class CloneRemote {
    local;
    open;
    objects;
    history;
    listed = [];
    constructor(local, open) {
        this.local = local;
        this.open = open;
        this.objects = local.objects;
        this.history = local.history;
    }
    get endpoint() {
        return this.open().options.endpoint;
    }
    list(patterns, beforePush = false) {
        this.listed = patterns;
        return this.open().list(patterns, beforePush);
    }
    async gather(commits) {
        // Git itself skips what is complete here; merely having a tip does not prove that.
        if (await this.fetch(commits))
            return new Set(commits);
        // An old server serves only tips, and one has moved. Its successor brings it along.
        const isFetched = await this.fetch([...(await this.list(this.listed)).values()]);
        return isFetched ? this.local.repository.objects.existing(commits) : new Set();
    }
    async push(request) {
        await this.local.repository.objects.flush();
        return this.open().pushFrom(this.local.repository, request);
    }
    isOkFinal() {
        return this.open().isOkFinal();
    }
    /** False if the server refuses one of them. */
    async fetch(wants) {
        const { git, url } = this.open().options.route;
        let tries = 0;
        const attempt = () => {
            // Some servers fail on hearing that a clone is shallow, which seldom concerns its notes.
            const env = tries++ % 2 === 0 ? {} : { GIT_SHALLOW_FILE: (0,programs/* nowhere */.jx)() };
            // Offering branches would cost a request for every few hundred commits that the remote lacks.
            return new RemoteCommands({ git: git.with({ env }), url }).fetch({ wants }, ref_names/* ALL_NOTES_REFS */.zL);
        };
        try {
            if (wants.length > 0)
                await this.endpoint.read(attempt);
            return true;
        }
        catch (error) {
            if (failedWith(error, 'want-refused'))
                return false;
            throw error;
        }
    }
}

// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __nccwpck_require__(1455);
;// CONCATENATED MODULE: ./src/git/scratch.ts








const MAX_LOOSE_OBJECTS = 500;
const EDGE_REFS = 'refs/edge/';
const SETTINGS = [
    // These walks overlook that a note is on the server, and we may not have its blob.
    ['pack.useSparse', 'false'],
    ['pack.usePathWalk', 'false'],
    ['core.fsync', 'none'],
    ['core.commitGraph', 'false'],
    ['core.useReplaceRefs', 'true'],
    ['pack.writeReverseIndex', 'false'],
    // Keep a fetched pack, so that two files move instead of every object.
    ['fetch.unpackLimit', '1'],
    ['fetch.fsckObjects', 'false'],
];
/** Lays out an empty bare repository. Three files cost less than starting `git init`. */
function createBareRepository(path, format) {
    (0,external_node_fs_.mkdirSync)((0,external_node_path_.join)(path, 'objects', 'pack'), { recursive: true });
    (0,external_node_fs_.mkdirSync)((0,external_node_path_.join)(path, 'refs'), { recursive: true });
    (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(path, 'HEAD'), 'ref: refs/heads/unborn\n');
    const extensions = format === 'sha1' ? '' : `[extensions]\nobjectformat = ${format}\n`;
    const core = '[core]\nrepositoryformatversion = 1\nbare = true\nlongpaths = true\n';
    (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(path, 'config'), core + extensions);
}
/** A temporary bare repository that holds the few objects of the remote that one run needs. */
class Scratch extends ObjectDatabase {
    path;
    constructor(git, parentFolder) {
        const path = createFolder(parentFolder);
        createBareRepository(path, 'sha1');
        super(git.with({ env: { ...git_git/* NO_REPOSITORY */.NZ, GIT_DIR: path }, config: SETTINGS }), 'sha1');
        this.path = path;
    }
    /** Call it before the first object is read or written. */
    useFormat(format) {
        if (format === this.format)
            return;
        void this.close();
        createBareRepository(this.path, format);
        this.format = format;
    }
    /** The git that pushes, which alone sees where `setEdge` has cut the history. */
    get pusher() {
        return this.git.with({
            env: { GIT_REPLACE_REF_BASE: EDGE_REFS, GIT_NO_REPLACE_OBJECTS: undefined },
        });
    }
    /**
     * Tells git where the history at hand ends, so that a push does not look further. A `shallow` file
     * would do that too, but git would send it to the server, and not all servers take that.
     */
    async setEdge(commits) {
        const refs = commits.map((commit) => {
            const parentless = this.write('commit', (0,commit_format/* formatCommit */.Hs)({ ...commit, parents: [] }));
            return `${parentless} ${EDGE_REFS}${commit.id}`;
        });
        await this.flush();
        (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(this.path, 'packed-refs'), (0,git_git/* asLines */.Ih)(refs));
    }
    /** Lets a push send the objects of another repository. */
    borrow(objectFolder) {
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.join)(this.path, 'objects', 'info'), { recursive: true });
        (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(this.path, 'objects', 'info', 'alternates'), `${objectFolder}\n`);
    }
    async remove() {
        await this.close();
        await removeQuietly(this.path);
    }
    /** Nobody else uses this repository, so a few objects are written without starting git. */
    async store(objects) {
        if (objects.size > MAX_LOOSE_OBJECTS)
            return super.store(objects);
        for (const [id, { type, content }] of objects) {
            const folder = (0,external_node_path_.join)(this.path, 'objects', id.slice(0, 2));
            const header = Buffer.from(`${type} ${content.length}\0`);
            (0,external_node_fs_.mkdirSync)(folder, { recursive: true });
            (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(folder, id.slice(2)), compress(Buffer.concat([header, content])));
        }
    }
}
/** On Windows a killed process holds its files for a moment, and `rmSync` does not wait for that. */
async function removeQuietly(path) {
    // A folder that is left behind is no reason to fail a run whose note has landed.
    await (0,promises_.rm)(path, { recursive: true, force: true, maxRetries: 5 }).catch(() => undefined);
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

;// CONCATENATED MODULE: ./src/git/transport/fetch-connection.ts



const FLUSH = 0;
const RESPONSE_END = 2;
const PACK_BAND = 1;
const PROGRESS_BAND = 2;
/**
 * Protocol version 2 through one `git remote-http` that stays open. Git keeps doing the HTTP, with
 * the user's proxies, certificates and credentials; discovery and TLS happen once.
 */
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
            .start(['remote-http', REMOTE], { isPaced: true });
        this.helper.write('stateless-connect git-upload-pack\n');
    }
    /** False if the server speaks an older protocol. */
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
    /** Sends one request, and returns the lines of the reply. A pack in it goes to `onPack`. */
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
        // A list that was cut short must not pass for a list without our ref.
        if (!isComplete)
            await this.fail();
        return lines;
    }
    close() {
        return this.helper.stop();
    }
    /** A packet's data, or the number of a special packet. */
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
        throw new TransportError((0,wording/* classify */.L8)({ stderr: said, url: this.url }));
    }
}
function fetch_connection_frame(line) {
    return `${(Buffer.byteLength(line) + 5).toString(16).padStart(4, '0')}${line}\n`;
}

;// CONCATENATED MODULE: ./src/git/transport/plain-transport.ts





/** Works for every URL that git knows, at the price of a process and a handshake for each step. */
class PlainTransport {
    scratch;
    url;
    format;
    constructor(scratch, url) {
        this.scratch = scratch;
        this.url = url;
    }
    async list(patterns) {
        const refs = await this.commands(this.scratch.git).list([...patterns, 'HEAD']);
        const [anyId] = refs.values();
        if (anyId !== undefined)
            this.format = (0,notes_objects/* formatOf */.be)(anyId);
        if (!patterns.includes('HEAD'))
            refs.delete('HEAD');
        return refs;
    }
    async objectFormat() {
        if (this.format === undefined)
            await this.list(['refs/*']);
        return this.format;
    }
    /**
     * Each fetch runs in an empty repository of its own. In the scratch repository, git would skip a
     * commit whose trees we lack, and would later fetch missing objects one by one.
     */
    async fetch(request) {
        const inbox = (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)(this.scratch.path, 'inbox-'));
        createBareRepository(inbox, this.scratch.format);
        await this.commands(this.scratch.git.with({ env: { GIT_DIR: inbox } })).fetch(request);
        const packs = (0,external_node_path_.join)('objects', 'pack');
        const files = (0,external_node_fs_.readdirSync)((0,external_node_path_.join)(inbox, packs));
        // Git finds a pack by its index, so the index goes last.
        for (const ending of ['.pack', '.idx']) {
            for (const file of files.filter((name) => name.endsWith(ending))) {
                const target = (0,external_node_path_.join)(this.scratch.path, packs, file);
                if (!(0,external_node_fs_.existsSync)(target))
                    (0,external_node_fs_.renameSync)((0,external_node_path_.join)(inbox, packs, file), target);
            }
        }
        await removeQuietly(inbox);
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
    commands(git) {
        return new RemoteCommands({ git, url: this.url });
    }
}

;// CONCATENATED MODULE: ./src/git/transport/push-connection.ts





/**
 * One push through `git remote-http`. The server has to list its refs before a push in any case;
 * asking for that list first lets it serve as the run's view of the remote too.
 */
class PushConnection {
    git;
    url;
    helper;
    advertisement;
    constructor(git, url) {
        this.git = git;
        this.url = url;
        this.helper = git.start(['remote-http', REMOTE]);
        this.helper.write('list for-push\n');
    }
    /** Lines of `<id> <ref>`. */
    refs() {
        return (this.advertisement ??= this.readAdvertisement());
    }
    async push({ updates, atomic, onSend }) {
        await this.refs();
        const commands = [
            `option progress ${this.git.options.onStderr ? 'true' : 'false'}`,
            ...(atomic ? ['option atomic true'] : []),
            ...leases(updates).map((lease) => `option cas ${lease}`),
            ...updates.map((update) => `push ${refspec(update)}`),
        ];
        onSend?.();
        const { code, stderr } = await this.helper.finish((0,git_git/* asLines */.Ih)([...commands, '', '']));
        const replies = (await this.helper.stdout.rest()).toString().split('\n');
        const accepted = new Set(replies.map((line) => /^ok (\S+)/.exec(line)?.[1]));
        if (code === 0 && updates.every(({ ref }) => accepted.has(ref)))
            return undefined;
        // Every ref that the server has and we did not push is reported too, as "no match".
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
                throw new TransportError((0,wording/* classify */.L8)({ ...(await this.helper.finish()), url: this.url }));
            lines.push(line);
        }
    }
}

;// CONCATENATED MODULE: ./src/git/transport/http-transport.ts







/** One request for each step, on servers that speak protocol version 2; else plain git commands. */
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
        return lines ? parseRefs(lines, (0,ref_names/* refMatcher */.kz)(patterns)) : this.plain.list(patterns);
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
            // Asked to deepen from an id that it lacks, JGit crashes. Asked for nothing new, it names the id.
            const mayBeUnknownId = error instanceof TransportError && error.failure.status === 500;
            if (mayBeUnknownId && request.depth !== undefined)
                await this.fetchSince({ ...request, depth: undefined }, request.wants);
            throw error;
        }
    }
    async fetchSince(request, haves) {
        await this.using((connection) => this.fetchPack(connection, request, haves));
    }
    /** A server may skip the parents of a `have`, so only a round with no news is final. */
    acknowledge(ids, tip, witnesses) {
        return this.using(async (connection) => {
            if (!connection.canFetchWith('filter'))
                return undefined;
            const found = new Set();
            for (let open = ids;; open = open.filter((id) => !found.has(id))) {
                // With the tip among them, a pack that the server cares to send is empty.
                const haves = [...open, ...witnesses, tip].map((id) => `have ${id}`);
                const reply = await connection.request('fetch', [`want ${tip}`, 'filter tree:0', ...haves]);
                const heard = new Set(reply.map((line) => line.replace(/^ACK /, '')));
                const news = open.filter((id) => heard.has(id));
                for (const id of news)
                    found.add(id);
                if (news.length === 0 || news.length === open.length)
                    return { ids: found, isWitnessed: witnesses.every((id) => heard.has(id)) };
            }
        });
    }
    async push(request) {
        this.pusher ??= new PushConnection(this.scratch.pusher, this.url);
        try {
            return await this.pusher.push(request);
        }
        catch (error) {
            if (error instanceof TransportError)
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
    /** Undefined if we may not push: the run may yet turn out to have nothing to push. */
    async advertisement() {
        // Both connections open side by side, unless each might ask for a password.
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
            // The push that may follow gets the same refusal from this connection, and asks nobody again.
            if (error instanceof TransportError && isPermanent(error.failure))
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
        // It starts while the request is on its way.
        const indexer = git.with({ onStderr: undefined }).start(['index-pack', '--stdin']);
        try {
            const reply = await replied;
            const { code, stderr } = await indexer.finish();
            if (code !== 0)
                throw new TransportError((0,wording/* classify */.L8)({ stderr }));
            return reply;
        }
        finally {
            await indexer.stop();
        }
    }
    /** Undefined if the server is too old. A connection that fails is opened anew the next time. */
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

;// CONCATENATED MODULE: ./src/store/remote-store.ts








/** Notes refs on a remote, worked on in a scratch repository that `close` removes. */
class RemoteStore {
    options;
    objects;
    history;
    clock;
    hasPushed = false;
    scratch;
    transport;
    isFormatKnown = false;
    constructor(options) {
        this.options = options;
        const { route, endpoint } = options;
        this.scratch = new Scratch(route.git, options.tempFolder);
        this.scratch.useFormat(options.format);
        this.transport = new (route.isHttp ? HttpTransport : PlainTransport)(this.scratch, route.url);
        this.objects = new RemoteObjects(this.scratch, this.transport, endpoint);
        this.history = new notes_history/* History */.B(this.objects);
        this.clock = endpoint.clock;
    }
    async list(patterns, beforePush = false) {
        const refs = await this.options.endpoint.read(() => this.transport.list(patterns, beforePush));
        this.objects.listed(patterns, refs);
        const [anyId] = refs.values();
        if (anyId !== undefined)
            this.useFormat((0,notes_objects/* formatOf */.be)(anyId));
        else
            await this.objectFormat();
        return refs;
    }
    async branchTip(name) {
        return (await this.list([`refs/heads/${name}`])).get(`refs/heads/${name}`);
    }
    /** Has to be called before an object is read, unless refs have been listed. */
    async objectFormat() {
        if (!this.isFormatKnown) {
            const format = await this.options.endpoint.read(() => this.transport.objectFormat());
            this.useFormat(format ?? this.scratch.format);
        }
        return this.scratch.format;
    }
    update(job, authoring = this.options.authoring) {
        const sign = this.options.sign ? commitSigner(this.scratch.git, this.scratch) : undefined;
        return publish(this, job, { ...this.options, authoring: { ...authoring, sign } });
    }
    /** The same remote, with commits that are made in another name. */
    withAuthoring(authoring) {
        const { objects, history } = this;
        return {
            objects,
            history,
            list: (patterns) => this.list(patterns),
            update: (job) => this.update(job, authoring),
        };
    }
    gather(commits, earlier) {
        return this.objects.gather(commits, earlier);
    }
    push(request) {
        return this.send(request, this.history.boundary());
    }
    isOkFinal() {
        return this.transport.isOkFinal();
    }
    /** Pushes a local repository's objects, untouched by its settings and hooks. */
    async pushFrom(repository, request) {
        const { objectFolder, edge } = await repository.storage();
        this.scratch.borrow(objectFolder);
        return this.send(request, await new notes_history/* History */.B(repository.objects).load(edge));
    }
    /** The one commit or tag whose id starts with these digits. It costs the commit graph. */
    async expandId(digits) {
        await this.objectFormat();
        for (const patterns of EVER_MORE_REFS) {
            await this.objects.fetchRefs(patterns, { filter: 'tree:0' });
            const matches = await this.scratch.git.lines(['rev-parse', `--disambiguate=${digits}`]);
            if (matches.length > 0)
                return matches.length === 1 ? matches[0] : undefined;
        }
        return undefined;
    }
    /** Git, in the repository that holds all that has been fetched. */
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

;// CONCATENATED MODULE: ./src/store/connection.ts







/** Wires up one remote, for every front door. Nothing is started until it is needed. */
class Connection {
    options;
    urls;
    stores = new Map();
    constructor(options) {
        this.options = options;
        this.urls = options.urls ?? remoteUrls(options.config, options.remote);
    }
    /** The remote's notes, worked on without a local repository. A write reads where it pushes. */
    get store() {
        if (this.options.readsOnly)
            return this.storeAt(this.urls.fetch);
        const [url = '', ...others] = this.urls.push;
        const store = this.storeAt(url);
        if (others.length > 0) {
            const names = (0,wording/* withoutCredentials */.ri)(`${url}, and not ${others.join(', ')}`);
            store.options.endpoint.log(`Only ${names}, is written. "gnotes sync" serves every push URL.`);
        }
        return store;
    }
    /** A git that may fetch from the remote, as a partial clone does for what it lacks. */
    get git() {
        return this.routeTo(this.urls.fetch).git;
    }
    get hasPushed() {
        return [...this.stores.values()].some(({ hasPushed }) => hasPushed);
    }
    from(local) {
        const at = (url) => new CloneRemote(local, () => this.storeAt(url));
        const source = at(this.urls.fetch);
        return {
            source,
            targets: this.urls.push.map((url) => (url === this.urls.fetch ? source : at(url))),
        };
    }
    async close() {
        await Promise.all([...this.stores.values()].map((store) => store.close()));
        await this.options.login?.close();
    }
    storeAt(url) {
        const { options, urls } = this;
        const isOneOfSeveral = urls.push.some((other) => other !== urls.fetch);
        const name = isOneOfSeveral ? `${options.name} (${(0,wording/* withoutCredentials */.ri)(url)})` : options.name;
        const known = this.stores.get(url);
        if (known)
            return known;
        const route = this.routeTo(url);
        const store = new RemoteStore({
            ...options,
            route: options.login?.share(route) ?? route,
            tempFolder: options.git.env.RUNNER_TEMP || (0,external_node_os_.tmpdir)(),
            endpoint: new Endpoint({ ...options, name }),
        });
        this.stores.set(url, store);
        return store;
    }
    routeTo(url) {
        const { git, config, remote, knownAs = remote, token } = this.options;
        // A rewrite may lead to another server, which is not the token's.
        const isHome = isHttp(url) && isHttp(remote) && new URL(url).origin === new URL(remote).origin;
        return routeTo(git, { url, config, name: knownAs, token: isHome && token ? token : undefined });
    }
}

;// CONCATENATED MODULE: ./src/store/local-store.ts




/** Notes refs in a repository on this machine, updated by compare-and-swap. */
class LocalStore {
    repository;
    authoring;
    objects;
    history;
    constructor(repository, authoring) {
        this.repository = repository;
        this.authoring = authoring;
        this.objects = repository.objects;
        this.history = new notes_history/* History */.B(this.objects);
    }
    /** For reading, a name may be any tree-ish, such as `refs/notes/commits~1`. */
    async list(patterns) {
        if (patterns.some(ref_names/* isGlob */.fg))
            return this.repository.refs(patterns);
        const ids = await this.repository.resolve(patterns.map((name) => (name.includes(':') ? name : `${name}^{}`)));
        return new Map(patterns.flatMap((name, index) => (ids[index] ? [[name, ids[index]]] : [])));
    }
    async update(job) {
        const { objects, history } = this;
        const commit = (0,authoring/* commitMaker */._q)(objects, this.authoring);
        // Each lost round is another writer's success, so this ends.
        for (;;) {
            const tips = await this.repository.refs(job.refs);
            const plan = await job.plan({ objects, history, tips, commit });
            const updates = [...plan.updates].map(([ref, to]) => ({ ref, from: tips.get(ref), to }));
            if (updates.length === 0 ||
                (await this.repository.compareAndSwap(updates, `notes: ${plan.subject}`))) {
                return { ...(0,store_store/* settle */.G9)(tips, plan), attempts: 0 };
            }
        }
    }
}

;// CONCATENATED MODULE: ./src/store/revisions.ts






const STEP = /~\d*|\^\{(?:commit|tree)?\}|\^\d*/g;
const STEPS = new RegExp(`^(?:${STEP.source})*$`);
/** Turns what users type into object ids: in the checkout if there is one, else on the remote. */
class Revisions {
    sources;
    /** The project's own commits, as opposed to notes commits. */
    history = new notes_history/* History */.B({ read: (ids, expected) => this.read(ids, expected) });
    vouched;
    remotes;
    constructor(sources) {
        this.sources = sources;
        this.vouched = new Set(sources.vouched);
        this.remotes = sources.remotes;
    }
    /** With `mustExist`, a full id that is nowhere to be found is an error, as a typo should be. */
    async resolve(revisions, { mustExist }) {
        (0,limits/* checkObjectCount */.$Q)(revisions.length);
        const optionLike = revisions.find((revision) => revision.startsWith('-'));
        if (optionLike !== undefined)
            throw unknown(optionLike, 'a revision cannot start with "-"');
        const unique = [...new Set(revisions)].filter((revision) => !this.vouched.has(revision));
        const ids = await this.inCheckout(unique);
        const rest = unique.filter((revision) => !ids.has(revision));
        const fullIds = rest.map((revision) => revision.toLowerCase()).filter(notes_objects/* isOid */.dH);
        await this.checkFullIds(fullIds, mustExist);
        const named = rest.filter((revision) => !(0,notes_objects/* isOid */.dH)(revision.toLowerCase())).map(splitRevision);
        const starts = await this.resolveNames([...new Set(named.map(({ name }) => name))]);
        for (const { revision, name, steps } of named) {
            let id = starts.get(name);
            for (const step of steps)
                id &&= await this.follow(id, step);
            if (id === undefined)
                throw unknown(revision, `it names nothing in ${this.places()}`);
            ids.set(revision, id);
        }
        return revisions.map((revision) => ids.get(revision) ?? revision.toLowerCase());
    }
    async resolveCommit(revision) {
        const [id = ''] = await this.resolve([revision], { mustExist: false });
        const commit = await this.follow(id, '^{commit}');
        if (commit === undefined)
            throw unknown(revision, `it is no commit in ${this.places()}`);
        return commit;
    }
    /** The commits of `A..B`, or of `B` and all before it, newest first. */
    async commitsIn(range, most) {
        const ends = range.split('..');
        if (ends.length > 2 || range.includes('...'))
            throw unknown(range, 'a range is "A..B", with two dots');
        const ids = [];
        for (const end of ends)
            ids.unshift(await this.resolveCommit(end || 'HEAD'));
        const [tip = '', base] = ids;
        const commits = await this.history.range(base, tip, most);
        (0,limits/* checkObjectCount */.$Q)(commits.length);
        return commits;
    }
    /** Those of a range's commits that its tip reaches by first parents. */
    async firstParentsIn(range) {
        const commits = await this.commitsIn(range);
        const byId = new Map(commits.map((commit) => [commit.id, commit]));
        const line = [];
        for (let commit = commits[0]; commit; commit = byId.get(commit.parents[0] ?? ''))
            line.push(commit);
        return line;
    }
    /** Those of the objects that are commits, for a caption. It costs a remote one request. */
    async commitsAtHand(ids) {
        const local = (await this.sources.checkout?.objects.existing(ids).catch(unlessPartialClone)) ?? new Set();
        const rest = ids.filter((id) => !local.has(id));
        const lacking = new Set(await this.notOffered(rest));
        return this.history.load(ids.filter((id) => !lacking.has(id)));
    }
    /** An object of any type. */
    async lookUp(id) {
        let [object] = (await this.sources.checkout?.objects.lookUp([id]).catch(unlessPartialClone)) ?? [];
        for (const remote of this.remotes)
            object ??= await this.ask(remote, () => remote.objects.lookUp(id));
        return object;
    }
    async inCheckout(revisions) {
        const ids = (await this.sources.checkout?.resolve(revisions)) ?? [];
        return new Map(revisions.flatMap((revision, index) => (ids[index] ? [[revision, ids[index]]] : [])));
    }
    async checkFullIds(ids, mustExist) {
        const unvouched = ids.filter((id) => !this.vouched.has(id));
        if (unvouched.length === 0)
            return;
        const format = (await this.remotes.at(-1)?.objectFormat()) ?? this.sources.checkout?.objects.format;
        const length = (0,notes_objects/* idLength */.aM)(format ?? 'sha1');
        const misfit = unvouched.find((id) => id.length !== length);
        if (misfit)
            throw unknown(misfit, `the ids of this repository have ${length} digits`);
        if (!mustExist)
            return;
        const doubtful = await this.notOffered(unvouched);
        const { missing, undecided } = await absentFrom(this.remotes, doubtful);
        const [absent] = [...missing, ...undecided];
        if (absent)
            throw unknown(absent, `there is no such object in ${this.places()}`);
    }
    async notOffered(ids) {
        let rest = ids;
        for (const remote of this.remotes) {
            if (rest.length === 0)
                break;
            const offered = await this.ask(remote, () => remote.objects.offered(rest));
            rest = rest.filter((id) => !offered?.has(id));
        }
        return rest;
    }
    /** One listing serves all names. */
    async resolveNames(names) {
        const { checkoutProblem } = this.sources;
        // The remote has a HEAD too, but it is not the one that was meant.
        if (checkoutProblem !== undefined && names.includes('HEAD'))
            throw new errors/* NotesError */.uG('bad-input', `Cannot resolve "HEAD". Name the commit. ${checkoutProblem}`);
        const ids = await this.inCheckout(names);
        for (const name of names)
            if ((0,notes_objects/* isOid */.dH)(name.toLowerCase()))
                ids.set(name, name.toLowerCase());
        for (const remote of this.remotes) {
            const rest = names.filter((name) => !ids.has(name));
            if (rest.length === 0)
                break;
            await this.ask(remote, async () => {
                const refs = await remote.list(rest.flatMap(refCandidates));
                for (const name of rest) {
                    const listed = refCandidates(name).find((ref) => refs.has(ref));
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
    /** Undefined if this remote may not be read, and another is left to ask. */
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
    async read(ids, expected) {
        const { checkout } = this.sources;
        let found = (await checkout?.objects.read(ids, expected).catch(unlessPartialClone)) ?? [];
        for (const remote of this.remotes) {
            const rest = ids.filter((_, index) => !found[index]);
            if (rest.length === 0)
                break;
            const fetched = await this.ask(remote, () => remote.objects.read(rest, expected));
            let next = 0;
            found = ids.map((_, index) => found[index] ?? fetched?.[next++]);
        }
        return ids.map((_, index) => found[index]);
    }
    places() {
        const places = [
            this.sources.checkout && 'the checkout',
            this.remotes.length > 0 && 'the remote',
        ];
        return places.filter(Boolean).join(' or ');
    }
}
function splitRevision(revision) {
    const name = revision.replace(/[~^].*/s, '');
    const steps = revision.slice(name.length);
    if (!STEPS.test(steps) || !(0,ref_names/* isValidRefName */.h8)(name)) {
        throw unknown(revision, 'outside a checkout, only ids and ref names with ~ and ^ are understood');
    }
    return { revision, name, steps: steps.match(STEP) ?? [] };
}
/** Git's order, and `origin/x` for the remote's own branch. */
function refCandidates(name) {
    if (name === 'HEAD' || name.startsWith('refs/'))
        return [name];
    const branches = [name, name.replace(/^origin\//, '')].map((branch) => `refs/heads/${branch}`);
    return [`refs/${name}`, `refs/tags/${name}`, ...new Set(branches)];
}
/** Git dies when a partial clone lacks an object that it may not fetch. The remote has it. */
function unlessPartialClone(error) {
    if (!(0,errors/* hasCode */.up)(error, 'git'))
        throw error;
    return undefined;
}
function unknown(revision, cause) {
    return new errors/* NotesError */.uG('unknown-object', `Cannot resolve ${(0,errors/* quoted */.TL)(revision)}: ${cause}. Check the spelling, and that it has been pushed.`);
}

;// CONCATENATED MODULE: ./src/github/pull-of-event.ts
/** The pull request that an event is about, if it is about one. */
async function pullOfEvent({ name, payload }, api) {
    if (payload.pull_request)
        return payload.pull_request;
    if (name === 'issue_comment' && payload.issue?.pull_request)
        return api.pullRequest(payload.issue.number);
    const run = payload.workflow_run;
    const isOfPull = run && (run.event?.startsWith('pull_request') ?? true);
    if (!isOfPull)
        return undefined;
    const own = payload.repository?.id;
    const named = run.pull_requests?.filter((pull) => !!pull && (pull.base?.repo?.id ?? own) === own) ?? [];
    const [owner] = run.head_repository?.full_name?.split('/') ?? [];
    const isFromFork = named.length === 0 && owner && run.head_branch;
    const pulls = isFromFork ? await api.pullRequestsFrom(`${owner}:${run.head_branch ?? ''}`) : named;
    return pulls.find(({ head }) => head.sha === run.head_sha) ?? pulls[0];
}

;// CONCATENATED MODULE: ./src/action/targets.ts







/** The event has no commit to work on, which is nobody's fault. */
class NothingToDo extends Error {
}
/** The refs and objects that a run works on. */
class Targets {
    sources;
    pull;
    constructor(sources) {
        this.sources = sources;
    }
    /** The `ref` input as full names and globs. */
    refPatterns() {
        const { inputs, config, env } = this.sources;
        const named = inputs.refs.map(ref_names/* expandNotesRef */.JV);
        const fallback = isAboutMetrics(inputs.command)
            ? ref_names/* METRICS_REF */.wr
            : defaultNotesRef(config, { GIT_NOTES_REF: env.GIT_NOTES_REF || undefined });
        return (named.length > 0 ? named : [fallback]).map(ref_names/* checkNotesPattern */.cS);
    }
    /** The `ref` input, for commands that take one. */
    ref() {
        const [ref = '', ...others] = this.refPatterns();
        if (others.length === 0)
            return (0,ref_names/* checkNotesRef */.HB)(ref);
        throw new errors/* NotesError */.uG('bad-input', `The input "ref" has ${others.length + 1} lines, and "${this.sources.inputs.command}" takes one ref.`);
    }
    /** The `object` input, or else the commit that the event is about. */
    async objects(options) {
        const { inputs, event, revisions } = this.sources;
        if (inputs.objects.length > 0)
            return this.namedObjects(options);
        const subject = (0,github_event/* eventSubject */.r5)(event);
        if ('none' in subject)
            throw new NothingToDo(subject.none);
        if ('revision' in subject)
            return revisions.resolve([subject.revision], options);
        const pull = await this.pullRequest();
        return pull ? [pull.head.sha] : [];
    }
    /** The same, for commands that take one commit. */
    async commit() {
        const { inputs, revisions } = this.sources;
        const [object = '', ...others] = await this.objects({ mustExist: true });
        if (others.length === 0)
            return inputs.objects.length > 0 ? revisions.resolveCommit(object) : object;
        throw new errors/* NotesError */.uG('bad-input', `The input "object" names ${others.length + 1} objects, and "${inputs.command}" takes one commit.`);
    }
    /** The event's pull request, as it stood when it was first asked for. */
    pullRequest() {
        return (this.pull ??= pullOfEvent(this.sources.event, this.sources.api));
    }
    /** Ranges matter because an input can hold only about 3,000 ids. */
    async namedObjects(options) {
        const isRange = (line) => /^[^:]*\.\./.test(line);
        const { inputs, revisions } = this.sources;
        const { objects } = inputs;
        const single = objects.filter((line) => !isRange(line));
        const ids = new Set(await revisions.resolve(single, options));
        for (const range of objects.filter(isRange)) {
            for (const { id } of await revisions.commitsIn(range))
                ids.add(id);
        }
        (0,limits/* checkObjectCount */.$Q)(ids.size);
        if (ids.size > 0)
            return [...ids];
        throw new errors/* NotesError */.uG('bad-input', `The input "object" is ${(0,errors/* quoted */.TL)(objects.join(' '))}, which holds no commit. Check the order of its ends.`);
    }
}

;// CONCATENATED MODULE: ./src/action/run.ts











const READERS = ['show', 'list', 'log', 'fetch', 'compare', 'report'];
async function openRun(setting, git) {
    const { env, inputs, event, log, deadline } = setting;
    const workspace = await openWorkspace(git, setting.workspace, inputs.path);
    const { checkout, config, problem } = workspace;
    if (problem !== undefined)
        log.notice(`${problem}\nGoing on without it, and without its settings.`);
    const [notes, project] = repositoriesOf(setting);
    const toNotes = connect(notes, READERS.includes(inputs.command), setting, workspace);
    const toProject = project === notes ? toNotes : connect(project, true, setting, workspace);
    const revisions = new Revisions({
        checkout,
        checkoutProblem: problem,
        remotes: [...new Set([toProject.store, toNotes.store])],
        vouched: (0,github_event/* idsIn */.Sd)(event),
        warn: log.warn,
    });
    const api = new GitHubApi({
        url: env.GITHUB_API_URL || 'https://api.github.com',
        token: project.token,
        repository: project.name,
        clock: deadline,
        signal: deadline.signal,
        isReadOnly: (0,github_event/* readOnlyReason */.Lw)(event) !== undefined,
    });
    let written;
    return {
        ...{ ...setting, config, checkout, revisions, api },
        ...{
            store: toNotes.store,
            storeUrl: notes.url,
            project: toProject.store,
            projectUrl: project.url,
        },
        targets: new Targets({ inputs, env, config, event, revisions, api }),
        async cloneRemotes() {
            // A partial clone may lack the very notes that it is to merge.
            written = (await ownCheckout(workspace, [notes, project], setting)).through(toNotes.git);
            const sign = inputs.sign ? commitSigner(written.git, written.objects) : undefined;
            return toNotes.from(new LocalStore(written, { ...toNotes.store.options.authoring, sign }));
        },
        async close() {
            const open = new Set([toNotes, toProject, checkout, written]);
            await Promise.all([...open].map(async (part) => part?.close()));
        },
    };
}
/** The repository of the notes and that of the event: one object, unless `repository` differs. */
function repositoriesOf({ env, inputs, event }) {
    const name = inputs.repository ?? event.repository;
    if (!name)
        throw new errors/* NotesError */.uG('bad-input', 'The input "repository" is unset. Give "owner/name".');
    const server = (env.GITHUB_SERVER_URL || 'https://github.com').replace(/\/+$/, '');
    const notes = { name, url: `${server}/${name}`, token: inputs.token, tokenInput: 'token' };
    const own = event.repository;
    if (!own || own.toLowerCase() === name.toLowerCase())
        return [notes, notes];
    const token = inputs.githubToken || inputs.token;
    return [notes, { name: own, url: `${server}/${own}`, token, tokenInput: 'github-token' }];
}
function connect(hosted, readsOnly, { inputs, event, log, deadline }, { git, config, checkout }) {
    const { name, url, token } = hosted;
    const expected = (0,github_event/* readOnlyReason */.Lw)(event) === undefined ? ['read', 'write'] : ['read'];
    return new Connection({
        ...{ name, remote: url, token, git, config, readsOnly },
        knownAs: remoteFor(config, name),
        accessRemedy: accessRemedy(hosted),
        mayBeRefusedAtFirst: token === '' ? [] : expected,
        clock: deadline,
        log: log.info,
        format: checkout?.objects.format ?? (0,notes_objects/* formatOf */.be)((0,github_event/* idsIn */.Sd)(event)[0] ?? ''),
        authoring: { identity: (0,identity/* fixedIdentity */.jY)(inputs.author), message: inputs.commitMessage },
        sign: inputs.sign,
        queue: inputs.queue,
        dryRun: inputs.dryRun,
    });
}
/** The checkout, once it is known that `sync` would not publish another repository's notes. */
async function ownCheckout({ checkout, problem }, [notes, project], { inputs, event, workspace }) {
    if (!checkout) {
        const cause = problem ?? `${workspace} is none. Run actions/checkout first, or set "path".`;
        throw new errors/* NotesError */.uG('bad-input', `"${inputs.command}" needs a checkout. ${cause}`);
    }
    const foreign = inputs.command === 'sync' &&
        (await foreignOrigin(checkout, [notes.name, project.name], event.sha));
    if (!foreign)
        return checkout;
    throw new errors/* NotesError */.uG('bad-input', `The checkout is of ${foreign}, and "sync" would publish its notes in ${notes.name}. ` +
        'Set "repository" to the one that is checked out, or "path" to another checkout.');
}
function accessRemedy({ name, token, tokenInput }) {
    const noToken = `the input "${tokenInput}" is empty. Check that its secret exists, or leave the input out.`;
    if (token === '')
        return { read: noToken, write: noToken };
    return {
        read: `the token may not read ${name}. Check "${tokenInput}", and give the job "permissions: contents: write", or "read" if it only reads.`,
        write: `the token may not write to ${name}. Add "permissions: contents: write" to the job.`,
    };
}

// EXTERNAL MODULE: ./src/action/tokens.ts
var tokens = __nccwpck_require__(3874);
// EXTERNAL MODULE: ./src/action/write-commands.ts + 4 modules
var write_commands = __nccwpck_require__(2677);
;// CONCATENATED MODULE: ./src/action/main.ts




















const MAX_LOGGED_LINES = 200;
const MAX_LOGGED_NOTE_BYTES = 16_384;
/** Other commands load nothing of the metrics. */
const runMetrics = async (run) => (await Promise.all(/* import() */[__nccwpck_require__.e(800), __nccwpck_require__.e(915)]).then(__nccwpck_require__.bind(__nccwpck_require__, 8915))).runMetrics(run);
const main_COMMANDS = {
    append: write_commands/* runWrite */.L3,
    add: write_commands/* runWrite */.L3,
    copy: write_commands/* runCopy */.PQ,
    remove: write_commands/* runRemove */.mL,
    show: runShow,
    list: runList,
    log: runLog,
    merge: runMerge,
    fetch: runExchange,
    sync: runExchange,
    carry: runCarry,
    prune: runPrune,
    track: runMetrics,
    compare: runMetrics,
    report: async (run) => (await __nccwpck_require__.e(/* import() */ 743).then(__nccwpck_require__.bind(__nccwpck_require__, 743))).runReport(run),
};
/** Reads the inputs, runs the command, and reports in the outputs, the log and the job summary. */
async function runAction(env, loadBot) {
    const log = new Log((0,tokens/* secretsOf */.F)(env));
    // A log that nobody reads any more is no reason to stop halfway.
    process.stdout.on('error', () => undefined);
    let deadline;
    let run;
    try {
        (0,tokens/* refuseTokensInInputs */.Z)(env);
        const inputs = readInputs();
        const workspace = env.GITHUB_WORKSPACE || process.cwd();
        const writeOutputFile = inputs.outputFile === undefined ? undefined : (0,files/* prepareOutputFile */.$O)(workspace, inputs.outputFile);
        deadline = new Deadline(inputs.timeout);
        const git = runnerGit(env, deadline.signal);
        run = await openRun({ env, inputs, event: (0,github_event/* readEvent */.j_)(env), workspace, log, deadline }, git);
        const report = await runCommand(run, loadBot);
        logReport(report, run);
        // A step that fails is run again, so nothing may fail it once its note has landed.
        const onProblem = report.changed ? log.warn : log.fail;
        await attempt(onProblem, async () => {
            const content = writeOutputFile && fileContent(report);
            if (content)
                await writeOutputFile(content);
        });
        await attempt(onProblem, () => {
            setOutputs(report, log, { hasOutputFile: writeOutputFile !== undefined });
        });
        if (env.GITHUB_STEP_SUMMARY)
            await writeSummary(report, run.projectUrl, log);
        report.failures?.forEach(log.fail);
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
async function attempt(onProblem, step) {
    try {
        await step();
    }
    catch (error) {
        onProblem((0,errors/* messageOf */.bD)(error));
    }
}
/** Some endings are no crash, and still have something to report. */
async function runCommand(run, loadBot) {
    const { inputs, log } = run;
    try {
        return await (inputs.command === 'bot'
            ? (0,write_commands/* runBot */.lv)(run, await loadBot())
            : main_COMMANDS[inputs.command](run));
    }
    catch (error) {
        const refs = error instanceof NothingToDo || (0,errors/* hasCode */.up)(error, 'denied', 'conflict')
            ? run.targets.refPatterns()
            : [];
        if (error instanceof NothingToDo) {
            log.notice(`Nothing was done: ${error.message}. Set "object" to name one.`);
            return { headline: 'Skipped: this event has no commit.', refs };
        }
        if (error instanceof merge/* ConflictError */.fK) {
            log.fail(error.message);
            return {
                headline: 'Nothing was merged, as both sides changed these notes.',
                refs,
                conflicts: error.conflicts,
            };
        }
        if (!(0,errors/* hasCode */.up)(error, 'denied'))
            throw error;
        return { headline: denial/* NOT_WRITTEN */.O, refs, failures: (0,denial/* failuresOfDenial */.k)(error, run) };
    }
}
function logReport({ headline, details = [], notes = [] }, { log, inputs }) {
    const lines = [headline, ...details.slice(0, MAX_LOGGED_LINES)];
    if (details.length > MAX_LOGGED_LINES)
        lines.push(`And ${details.length - MAX_LOGGED_LINES} more.`);
    const note = inputs.command === 'show' ? notes[0]?.content : undefined;
    const text = note && note.length <= MAX_LOGGED_NOTE_BYTES ? (0,notes_text/* textOf */.b6)(note) : undefined;
    log.info([...lines, ...(text ? [text.trimEnd()] : [])].join('\n'));
}
async function explain(error, env) {
    if (!(error instanceof errors/* NotesError */.uG))
        return (error instanceof Error && error.stack) || (0,errors/* messageOf */.bD)(error);
    const mayBeGit = (0,errors/* hasCode */.up)(error, 'git', 'remote', 'denied', 'unreadable');
    return ((mayBeGit && (await explainUnusableGit(new git_git/* Git */.TU({ env })))) || error).message;
}


/***/ }),

/***/ 1051:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ keepComment)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _notes_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(5902);


/** Keeps one comment up to date. The job summary says the same, so a failure only warns. */
async function keepComment({ identity, body }, { inputs, event, api, log, targets }) {
    if (!inputs.comment || inputs.dryRun)
        return;
    try {
        const pull = await targets.pullRequest();
        if (!pull) {
            log.info('No comment is made, as this run is for no pull request.');
            return;
        }
        const built = event.payload.workflow_run?.head_sha ?? pull.head.sha;
        const [now, author] = await Promise.all([api.pullRequest(pull.number), api.tokenUser()]);
        if (now.head.sha !== built) {
            log.info(`The comment is left alone, as the pull request has moved on to ${now.head.sha}.`);
            return;
        }
        const id = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(JSON.stringify(identity)).digest('hex').slice(0, 16);
        await api.upsertComment({ pullRequest: pull.number }, { marker: `<!-- git-notes-action:${id} -->`, body, author });
    }
    catch (error) {
        log.warn(`No comment was made; the job summary has the same. ${(0,_notes_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)}`);
    }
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
/** The job's tokens, in every form that must reach neither the log nor a note. */
function secretsOf(env) {
    return (0,_git_transport_auth_js__WEBPACK_IMPORTED_MODULE_0__/* .tokenForms */ .py)(TOKEN_INPUTS.map((name) => env[name]?.trim()));
}
/** It comes before any other check, whose message might quote a part of the token. */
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

/***/ 2677:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  wr: () => (/* binding */ reportChanges),
  lv: () => (/* binding */ runBot),
  PQ: () => (/* binding */ runCopy),
  mL: () => (/* binding */ runRemove),
  L3: () => (/* binding */ runWrite)
});

// EXTERNAL MODULE: ./src/commands/copy.ts
var copy = __nccwpck_require__(7725);
// EXTERNAL MODULE: ./src/commands/read.ts
var read = __nccwpck_require__(5348);
// EXTERNAL MODULE: ./src/store/change-job.ts
var change_job = __nccwpck_require__(9723);
;// CONCATENATED MODULE: ./src/commands/remove.ts

/** If one object has no note, none is removed. */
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

// EXTERNAL MODULE: ./src/commands/write.ts
var write = __nccwpck_require__(437);
// EXTERNAL MODULE: ./src/git/identity.ts
var identity = __nccwpck_require__(9232);
// EXTERNAL MODULE: ./src/notes/errors.ts
var errors = __nccwpck_require__(5902);
// EXTERNAL MODULE: ./src/notes/ref-names.ts
var ref_names = __nccwpck_require__(8825);
// EXTERNAL MODULE: ./src/render/numbers.ts
var numbers = __nccwpck_require__(5714);
// EXTERNAL MODULE: ./src/render/transfers.ts
var transfers = __nccwpck_require__(2000);
// EXTERNAL MODULE: ./src/commands/files.ts
var files = __nccwpck_require__(2729);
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
// EXTERNAL MODULE: ./src/notes/text.ts
var notes_text = __nccwpck_require__(6502);
;// CONCATENATED MODULE: ./src/notes/content.ts





function isBlank(text) {
    return (0,notes_text/* stripspace */.TP)(text).length === 0;
}
/** What one run has to say: its messages and fields, as text with trailers or as one JSON value. */
function buildContent(request) {
    const { messages, fields, key } = request;
    if (!request.asJson) {
        if (key !== undefined) {
            throw new errors/* NotesError */.uG('bad-input', `The key ${(0,errors/* quoted */.TL)(key)} needs the "json" strategy. Set it, or drop the key.`);
        }
        const text = (0,notes_text/* composeMessages */.lX)(messages, request);
        // Git finds trailers only after a blank line, whatever separates the messages.
        return fields.length === 0
            ? text
            : (0,notes_text/* appendText */.IM)((0,notes_text/* endLine */.Sk)(text), (0,notes_fields/* formatTrailers */.mb)(fields), notes_text/* DEFAULT_SEPARATOR */.W3);
    }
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

// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __nccwpck_require__(4573);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
// EXTERNAL MODULE: ./src/notes/encoding.ts
var encoding = __nccwpck_require__(8876);
// EXTERNAL MODULE: ./src/notes/limits.ts
var limits = __nccwpck_require__(7049);
;// CONCATENATED MODULE: ./src/action/files.ts







function readUserFile(workspace, path) {
    const file = (0,external_node_path_.resolve)(workspace, path);
    try {
        (0,limits/* checkNoteSize */.i7)((0,external_node_fs_.statSync)(file).size, `The file ${(0,errors/* quoted */.TL)(path)}`);
        return (0,external_node_fs_.readFileSync)(file);
    }
    catch (error) {
        throw (0,files/* unreadable */.O$)(path, error);
    }
}
/** A text file as UTF-8, by its byte-order mark or else by the input `encoding`. */
function decodeText(bytes, file, warn) {
    const name = `The file ${(0,errors/* quoted */.TL)(file.path)}`;
    const text = (0,encoding/* toUtf8 */.P)(bytes, {
        name,
        encoding: file.encoding,
        remedy: 'Correct "encoding", or set "stripspace: false" to store its bytes.',
    });
    const isUnconverted = bytes.subarray(bytes.length - text.length).equals(text);
    if (isUnconverted && (!(0,external_node_buffer_.isUtf8)(text) || text.includes(0))) {
        warn(`${name} is not UTF-8 text, so its bytes are kept unconverted. Set "encoding" if it is ` +
            'text, such as windows-1252 or utf-16le, or "stripspace: false" if it is binary.');
    }
    return text;
}

// EXTERNAL MODULE: ./src/action/tokens.ts
var tokens = __nccwpck_require__(3874);
;// CONCATENATED MODULE: ./src/action/note-content.ts








/** The bytes that `message`, `file`, `data` and `build-info` come to. */
async function noteContent({ inputs, env, workspace, log, }) {
    const asJson = inputs.strategy === 'json';
    const paths = await (0,files/* findFiles */.lY)(workspace, inputs.files);
    const messages = paths.map((path) => {
        const bytes = readUserFile(workspace, path);
        (0,auth/* refuseTokens */.PW)(bytes, (0,tokens/* secretsOf */.F)(env), `The file "${path}"`);
        const isText = inputs.stripspace || asJson;
        const content = isText
            ? decodeText(bytes, { path, encoding: inputs.encoding }, log.warn)
            : bytes;
        return { name: `The file "${path}"`, content };
    });
    if (inputs.message !== '')
        messages.unshift({ name: 'The input "message"', content: Buffer.from(inputs.message) });
    const fields = [
        ...(inputs.buildInfo ? (0,build_info/* buildInfo */.N)(env, { asJson }) : []),
        ...(0,notes_fields/* parseFields */.L5)(inputs.data, 'The input "data"'),
    ];
    const hasText = fields.length > 0 || messages.some(({ content }) => !isBlank(content));
    if (!hasText && !inputs.allowEmpty) {
        throw new errors/* NotesError */.uG('bad-input', 'There is no text to write: "message", "file" and "data" are all unset or blank. ' +
            'Set one of them, or "allow-empty: true" for an empty note.');
    }
    // Blank messages would otherwise leave their separators behind.
    return buildContent({
        ...inputs,
        messages: hasText || messages.length === 1 ? messages : [],
        fields,
        asJson,
    });
}

;// CONCATENATED MODULE: ./src/action/write-commands.ts










async function runWrite({ inputs, env, workspace, log, targets, store, }) {
    const verb = inputs.command === 'add' ? 'add' : 'append';
    const strategy = inputs.strategy ?? (verb === 'add' ? 'manual' : 'union');
    const ref = targets.ref();
    const content = await noteContent({ inputs, env, workspace, log });
    const objects = await targets.objects({ mustExist: true });
    return reportChanges({ inputs, log, store }, await (0,write/* write */.M)(store, { ...inputs, verb, ref, objects, content, strategy }));
}
async function runCopy({ inputs, log, targets, store, revisions }) {
    const ref = targets.ref();
    if (inputs.from.length !== 1) {
        throw new errors/* NotesError */.uG('bad-input', `The input "from" has ${(0,numbers/* counted */.hS)(inputs.from.length, 'line')}. Give the one revision whose note is to be copied.`);
    }
    const [from = ''] = await revisions.resolve(inputs.from, { mustExist: false });
    const objects = await targets.objects({ mustExist: true });
    const strategy = inputs.strategy ?? 'manual';
    return reportChanges({ inputs, log, store }, await (0,copy/* copy */.C)(store, { ...inputs, ref, from, objects, strategy }));
}
async function runRemove({ inputs, log, targets, store }) {
    const ref = targets.ref();
    // A note may outlive its object.
    const objects = await targets.objects({ mustExist: false });
    return reportChanges({ inputs, log, store }, await remove(store, { ref, objects, ignoreMissing: inputs.ignoreMissing }));
}
async function runBot({ inputs, event, log, api, targets, store, revisions, project, projectUrl, storeUrl }, bot) {
    const storeFor = ({ login, id }) => {
        const author = {
            name: login,
            email: `${id}+${login}@users.noreply.${new URL(projectUrl).hostname || 'localhost'}`,
        };
        return store.withAuthoring({
            identity: (0,identity/* fixedIdentity */.jY)(author, inputs.author),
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
        ref,
        allowedRefs: inputs.allowedRefs.map(ref_names/* expandNotesRef */.JV).map(ref_names/* checkNotesPattern */.cS),
        strategy: inputs.strategy ?? 'union',
        warn: log.warn,
    });
    return applied?.result.length
        ? reportChanges({ inputs, log, store }, applied)
        : { headline, refs: [ref], notes: shown ?? [] };
}
async function reportChanges({ inputs, log, store }, applied) {
    const { result: outcomes, changed, attempts } = applied;
    const last = [
        ...new Map(outcomes.map((outcome) => [`${outcome.ref} ${outcome.object}`, outcome])).values(),
    ];
    const objects = [...new Set(last.map(({ object }) => object))];
    const refs = [...new Set(last.map(({ ref }) => ref))];
    const kept = last.flatMap(({ object, ref, after }) => after === undefined ? [] : [{ object, ref, blob: after }]);
    return {
        headline: (0,transfers/* describeChanges */.DT)(outcomes, inputs.dryRun),
        objects,
        refs,
        commit: applied.tips.get(refs[0] ?? ''),
        changed,
        attempts,
        notes: await (0,read/* withContents */.xT)(store, kept).catch((error) => {
            // The write has landed, so failing now would invite a second one.
            if (!changed)
                throw error;
            log.warn('The note is written, but it could not be read back for the outputs.');
            return [];
        }),
    };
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

/***/ 2729:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $O: () => (/* binding */ prepareOutputFile),
/* harmony export */   O$: () => (/* binding */ unreadable),
/* harmony export */   lY: () => (/* binding */ findFiles),
/* harmony export */   xo: () => (/* binding */ matchFiles)
/* harmony export */ });
/* unused harmony export joined */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _notes_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(5902);




/** The files that a glob, or a folder, stands for: sorted, and relative to `folder`. */
async function matchFiles(folder, pattern) {
    const { glob } = await __nccwpck_require__.e(/* import() */ 382).then(__nccwpck_require__.bind(__nccwpck_require__, 3382));
    const slashed = process.platform === 'win32' ? pattern.replaceAll('\\', '/') : pattern;
    const paths = await glob(slashed, { cwd: folder, dot: true, ignore: ['**/.git/**'] });
    if (paths.length > 0)
        return paths.sort();
    throw new _notes_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .NotesError */ .uG('bad-input', `No file matches ${(0,_notes_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .quoted */ .TL)(pattern)} in ${folder}. Check the pattern, and that an earlier step made the files.`);
}
/** A line that names no file is tried as a glob. */
async function findFiles(folder, lines) {
    const paths = [];
    for (const line of lines) {
        const isGlob = /[*?[{(]/.test(line) && !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(folder, line));
        paths.push(isGlob ? await matchFiles(folder, line) : [line]);
    }
    return paths.flat();
}
function unreadable(path, error) {
    if (error instanceof _notes_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .NotesError */ .uG)
        return error;
    return new _notes_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .NotesError */ .uG('bad-input', `Cannot read the file ${(0,_notes_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .quoted */ .TL)(path)}: ${(0,_notes_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}. ` +
        'Give the path of a file that an earlier step made, relative to the workspace.');
}
/** Checks the path at once, so that it cannot fail the run after the push, and returns its writer. */
function prepareOutputFile(folder, path) {
    const file = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(folder, path);
    const explain = (error) => error instanceof _notes_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .NotesError */ .uG
        ? error
        : new _notes_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .NotesError */ .uG('bad-input', `Cannot write the output-file ${(0,_notes_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .quoted */ .TL)(path)}: ${(0,_notes_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}. Choose another path.`);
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
/** A failure halfway leaves the old file. A link, a pipe or a file in a locked folder is written in place. */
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
/** Small pieces would each cost a system call. */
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

/***/ 9424:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ log)
/* harmony export */ });
/* harmony import */ var _read_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5348);

/** Finds the notes. They are left to be read one by one, as together they may be huge. */
async function log(store, { refs, commits, where }) {
    const { notes, tips } = await (0,_read_js__WEBPACK_IMPORTED_MODULE_0__/* .findNotes */ .JF)(store, refs, commits.map(({ id }) => id));
    return { notes: await (0,_read_js__WEBPACK_IMPORTED_MODULE_0__/* .matching */ .wC)(store, notes, where), tips };
}


/***/ }),

/***/ 5286:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   L5: () => (/* binding */ mergeTips),
/* harmony export */   LV: () => (/* binding */ mergeSubject),
/* harmony export */   fK: () => (/* binding */ ConflictError),
/* harmony export */   h1: () => (/* binding */ merge),
/* harmony export */   tG: () => (/* binding */ throwOnConflicts)
/* harmony export */ });
/* harmony import */ var _notes_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5902);
/* harmony import */ var _notes_merge_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(5557);
/* harmony import */ var _notes_ref_names_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(8825);



class ConflictError extends _notes_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .NotesError */ .uG {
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
    // Only `manual` leaves text unsettled.
    return conflicts.every(({ strategy }) => strategy === 'manual')
        ? `Choose a strategy that settles them, such as "combine", ${byHand}`
        : `JSON merges by key, and here one value changed two ways, or JSON met text. Keep one side with the strategy "ours" or "theirs", ${byHand}`;
}
function mergeSubject(source, target) {
    return `Merged notes from ${source} into ${target}`;
}
/** Merges one tip into another, by fast-forward where it can. */
async function mergeTips(draft, ours, theirs, options) {
    const { history } = draft;
    const theirTree = (await history.get(theirs.tip)).tree;
    const plain = { source: theirs.name, strategy: options.strategy, incoming: [], conflicts: [] };
    if (ours.tip === undefined)
        return { ...plain, kind: 'fast-forward', tip: theirs.tip };
    const ourTree = (await history.get(ours.tip)).tree;
    const base = await history.mergeBase(ours.tip, theirs.tip);
    if (base === theirs.tip)
        return { ...plain, base, kind: 'up-to-date', tip: ours.tip };
    if (base === ours.tip)
        return { ...plain, base, kind: 'fast-forward', tip: theirs.tip };
    const baseTree = base === undefined ? undefined : (await history.get(base)).tree;
    const merged = await (0,_notes_merge_js__WEBPACK_IMPORTED_MODULE_1__/* .mergeTrees */ .Md)(draft.objects, { base: baseTree, ours: ourTree, theirs: theirTree }, options);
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
/** Folds refs of the same store into one, with a single update. */
function merge(store, request) {
    const { ref, from } = request;
    return store.update({
        refs: [ref, ...from],
        target: ref,
        async plan(draft) {
            const absent = from.find((name) => !(0,_notes_ref_names_js__WEBPACK_IMPORTED_MODULE_2__/* .isGlob */ .fg)(name) && !draft.tips.has(name));
            if (absent !== undefined) {
                throw new _notes_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .NotesError */ .uG('bad-input', `Cannot merge ${absent}: there is no such ref. Check its name, or use a glob, which may match nothing.`);
            }
            const others = [...draft.tips]
                .filter(([name]) => name !== ref)
                .sort(([a], [b]) => (a < b ? -1 : 1));
            const matches = from.map((pattern) => others.filter(([name]) => (0,_notes_ref_names_js__WEBPACK_IMPORTED_MODULE_2__/* .refMatcher */ .kz)([pattern])(name)));
            const merges = [];
            let tip = draft.tips.get(ref);
            for (const [name, sourceTip] of new Set(matches.flat())) {
                const merged = await mergeTips(draft, { name: ref, tip }, { name, tip: sourceTip }, request);
                merges.push(merged);
                tip = merged.tip;
            }
            throwOnConflicts(merges.map((merged) => ({ ...merged, target: ref })));
            const emptyGlobs = from.filter((pattern, index) => (0,_notes_ref_names_js__WEBPACK_IMPORTED_MODULE_2__/* .isGlob */ .fg)(pattern) && matches[index]?.length === 0);
            const updates = new Map(tip === undefined || tip === draft.tips.get(ref) ? [] : [[ref, tip]]);
            return {
                updates,
                subject: mergeSubject(from.join(', '), ref),
                result: { merges, emptyGlobs },
            };
        },
    });
}


/***/ }),

/***/ 5348:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   JF: () => (/* binding */ findNotes),
/* harmony export */   nJ: () => (/* binding */ eachWithContent),
/* harmony export */   wC: () => (/* binding */ matching),
/* harmony export */   xT: () => (/* binding */ withContents),
/* harmony export */   y5: () => (/* binding */ findNotesAt),
/* harmony export */   zE: () => (/* binding */ noteFilter)
/* harmony export */ });
/* harmony import */ var _notes_notes_tree_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8940);
/* harmony import */ var _notes_objects_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(117);
/* harmony import */ var _notes_ref_names_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(8825);
/* harmony import */ var _store_store_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(1644);




/** Undefined without conditions, and then nothing of the metrics code is loaded. */
async function noteFilter(where) {
    if (where.length === 0)
        return undefined;
    return (await __nccwpck_require__.e(/* import() */ 587).then(__nccwpck_require__.bind(__nccwpck_require__, 587))).parseConditions(where);
}
/** The notes of these objects in all matching refs: by object, then in the order of the patterns. */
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
    await store.history.load([...tips.values()].filter((tip) => tip !== undefined));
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
/** As `withContents`, one note at a time, for any number of them. */
async function* eachWithContent(store, notes) {
    const contents = store.objects.stream?.(notes.map(({ blob }) => blob));
    if (!contents)
        return yield* await withContents(store, notes);
    let index = 0;
    for await (const content of contents) {
        const note = notes[index++];
        if (!content)
            throw (0,_notes_objects_js__WEBPACK_IMPORTED_MODULE_1__/* .missingObject */ .Ku)('blob', note.blob);
        yield { ...note, content };
    }
}
/** Those that meet the conditions, found without holding more than one. */
async function matching(store, notes, where) {
    if (!where)
        return [...notes];
    const kept = [];
    for await (const { content, ...note } of eachWithContent(store, notes))
        if (where(content))
            kept.push(note);
    return kept;
}


/***/ }),

/***/ 437:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ write)
/* harmony export */ });
/* harmony import */ var _notes_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7049);
/* harmony import */ var _store_change_job_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9723);


/** `add` and `append`. */
function write(store, request) {
    const { verb, ref, content, strategy, separator, allowEmpty } = request;
    (0,_notes_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .checkNoteSize */ .i7)(content.length, 'The text');
    const changes = [...new Set(request.objects)].map((object) => ({
        kind: 'write',
        object,
        content,
        strategy,
        separator,
        allowEmpty,
    }));
    const removes = content.length === 0 && !allowEmpty && (verb !== 'append' || strategy === 'ours');
    const subject = `Notes ${removes ? 'removed' : 'added'} by 'git notes ${verb}'\n`;
    return store.update((0,_store_change_job_js__WEBPACK_IMPORTED_MODULE_1__/* .changeJob */ .i)(new Map([[ref, changes]]), { ...request, subject }));
}


/***/ }),

/***/ 4066:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  TU: () => (/* binding */ Git),
  XS: () => (/* binding */ GitError),
  NZ: () => (/* binding */ NO_REPOSITORY),
  qd: () => (/* binding */ UNWRITABLE),
  Ih: () => (/* binding */ asLines)
});

// EXTERNAL MODULE: ./src/notes/errors.ts
var errors = __nccwpck_require__(5902);
;// CONCATENATED MODULE: external "node:child_process"
const external_node_child_process_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:child_process");
;// CONCATENATED MODULE: ./src/git/byte-reader.ts
/** A writer that is this far ahead has to wait, so that a slow reader holds little. */
const MOST_UNREAD = 1 << 20;
/** Reads lines and counted bytes from a stream. Each read gives undefined once it has ended. */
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
    /** Whatever has arrived, at least one byte. */
    async some() {
        return (await this.atLeast(1)) ? this.take(this.buffer.length) : undefined;
    }
    async rest() {
        await this.atLeast(Infinity);
        return this.take(this.buffer.length);
    }
    /** Waits for this many bytes and joins the chunks once, so that large reads stay linear. */
    async atLeast(count) {
        if (this.buffer.length >= count)
            return true;
        while (this.buffer.length + this.arrivedBytes < count && !this.hasEnded) {
            this.stream.resume();
            await new Promise((resolve) => (this.wake = resolve));
        }
        this.buffer = Buffer.concat([this.buffer, ...this.arrived]);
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




/** One running git, which can be streamed to and killed. */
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
        // Hidden, git and ssh would have no console to ask on.
        const windowsHide = !interactive;
        this.child = (0,external_node_child_process_namespaceObject.spawn)((0,programs/* gitPath */.C8)(env), args, { cwd, env, detached: this.ownsGroup, windowsHide });
        this.stdout = new ByteReader(this.child.stdout, { isPaced });
        // A git that exits early closes its input; its exit code tells the story.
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
    /** As `write`, but waits while git is behind. */
    async feed(data) {
        const { stdin } = this.child;
        if (stdin && !stdin.write(data))
            await new Promise((resolve) => stdin.write('', resolve));
    }
    endInput(lastInput) {
        this.child.stdin?.end(lastInput);
    }
    /** Closes the input and waits for the exit. */
    async finish(lastInput) {
        this.endInput(lastInput);
        const exit = await this.closed;
        this.launch.signal?.throwIfAborted();
        if (this.launchError)
            throw (0,programs/* cannotRunGit */.Ze)((0,errors/* messageOf */.bD)(this.launchError));
        return exit;
    }
    /** Ends the process without asking, and waits until it is gone. */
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
            else if (process.platform === 'win32')
                (0,external_node_child_process_namespaceObject.spawnSync)((0,programs/* taskkillPath */.v6)(), ['/T', '/F', '/PID', `${pid}`]);
            else
                this.child.kill();
        }
        catch {
            // It has exited in the meantime.
        }
        // A grandchild outside the group could hold the pipes open for ever.
        for (const stream of this.child.stdio)
            stream?.destroy();
    }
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
/** The variables that tie git to one repository. */
const NO_REPOSITORY = Object.fromEntries([
    'GIT_ALTERNATE_OBJECT_DIRECTORIES',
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
/** The one gateway to the machine's git. It never uses a shell. */
class Git {
    options;
    constructor(options) {
        this.options = options;
    }
    /** Settings travel in the environment, which keeps a token out of argument lists and files. */
    with({ config = [], ...changes }) {
        const env = { ...this.options.env, ...changes.env };
        let count = Number(env.GIT_CONFIG_COUNT) || 0;
        for (const [key, value] of config) {
            env[`GIT_CONFIG_KEY_${count}`] = key;
            env[`GIT_CONFIG_VALUE_${count}`] = value;
            env.GIT_CONFIG_COUNT = `${++count}`;
        }
        return new Git({ ...this.options, ...changes, env });
    }
    get env() {
        const entries = Object.entries(this.options.env);
        return Object.fromEntries(entries.filter((entry) => entry[1] !== undefined));
    }
    start(args, { isPaced = false } = {}) {
        return new GitProcess(args, { ...this.options, env: this.env, isPaced });
    }
    /** Runs git to its end, whatever its exit code. */
    async run(args, input) {
        const child = this.start(args);
        const exit = await child.finish(input);
        return { ...exit, stdout: await child.stdout.rest() };
    }
    /** The output of a git that has to succeed. */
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
/** A list as git reads it from standard input. */
function asLines(items) {
    return items.map((item) => `${item}\n`).join('');
}


/***/ }),

/***/ 9232:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   JC: () => (/* binding */ parsePerson),
/* harmony export */   jY: () => (/* binding */ fixedIdentity)
/* harmony export */ });
/* unused harmony export configuredIdentity */
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _notes_commit_format_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(5282);
/* harmony import */ var _notes_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5902);



function parsePerson(text) {
    const [, name = '', email = ''] = /^([^<>]*)<([^<>]*)>$/.exec(text.trim()) ?? [];
    const person = { name: name.trim(), email: email.trim() };
    if ((0,_notes_commit_format_js__WEBPACK_IMPORTED_MODULE_1__/* .isValidPerson */ .ig)(person))
        return person;
    throw new _notes_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .NotesError */ .uG('bad-input', `${(0,_notes_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .quoted */ .TL)(text)} is not an author. Write "Name <email>".`);
}
function now(person) {
    return { ...person, time: Math.floor(Date.now() / 1000), zone: '+0000' };
}
function fixedIdentity(author, committer = author) {
    return () => Promise.resolve({ author: now(author), committer: now(committer) });
}
/** Git's own choice of name and date. Where git has none, the login name does. */
function configuredIdentity(git) {
    const ask = async (variable) => {
        const { code, stdout, stderr } = await git.run(['var', variable]);
        if (code === 0)
            return parseSignature(stdout.toString());
        if (stderr.includes('date'))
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
        // Containers often run under an id that has no name.
        return 'gnotes';
    }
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
/* harmony import */ var _notes_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(5902);





const IS_WINDOWS = process.platform === 'win32';
const found = new Map();
function cannotRunGit(cause) {
    return new _notes_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .NotesError */ .uG('git', `Cannot run git: ${cause}. Install git 2.31 or later and put it on the PATH.`);
}
/**
 * Windows looks for a program in the working folder first, and so does any system with `.` in its
 * PATH. A checkout's own `git` would then run with the token in its environment.
 */
function gitPath(env) {
    const name = IS_WINDOWS ? Object.keys(env).find((key) => /^path$/i.test(key)) : 'PATH';
    const searched = env[name ?? ''] ?? '/usr/bin:/bin';
    const path = found.get(searched) ??
        searched
            .split(node_path__WEBPACK_IMPORTED_MODULE_3__.delimiter)
            .map((folder) => (0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(folder.replace(/^"(.*)"$/, '$1'), IS_WINDOWS ? 'git.exe' : 'git'))
            .find((candidate) => (0,node_path__WEBPACK_IMPORTED_MODULE_3__.isAbsolute)(candidate) && isProgram(candidate));
    if (path === undefined)
        throw cannotRunGit('no folder of the PATH holds it');
    found.set(searched, path);
    return path;
}
function taskkillPath() {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(process.env.SystemRoot ?? 'C:\\Windows', 'System32', 'taskkill.exe');
}
/** A path at which there is nothing. Git for Windows dies on the null device as a folder. */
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
/* harmony import */ var _notes_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5902);

/** A shorter "token" would also match ordinary words. */
const SHORTEST_TOKEN = 8;
/** The value of the Authorization header. */
function basicCredential(token) {
    return Buffer.from(`x-access-token:${token}`).toString('base64');
}
/** The forms in which these tokens turn up in a log: plain, and inside any base64 text. */
function tokenForms(tokens) {
    return [...new Set(tokens)].flatMap((token = '') => {
        if (token.length < SHORTEST_TOKEN)
            return [];
        // The digits at both ends depend on what stands beside the token.
        const encoded = [0, 1, 2].map((skip) => {
            const bytes = Buffer.from(token).subarray(skip);
            return bytes.subarray(0, bytes.length - (bytes.length % 3)).toString('base64');
        });
        return [token, basicCredential(token), ...encoded];
    });
}
/** `what` names the text in the error, which shows none of it. */
function refuseTokens(text, forms, what) {
    // Without its last zero, UTF-16 is found in either byte order.
    const isIn = (form) => text.includes(form) || text.includes(Buffer.from(form, 'utf16le').subarray(0, -1));
    if (!forms.some(isIn))
        return;
    throw new _notes_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .NotesError */ .uG('bad-input', `${what} holds the job's token, which a note would publish. Take it out; a traced log often has it.`);
}


/***/ }),

/***/ 342:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   L8: () => (/* binding */ classify),
/* harmony export */   Q0: () => (/* binding */ isUnwritable),
/* harmony export */   ri: () => (/* binding */ withoutCredentials)
/* harmony export */ });
// Names are taken out before these are tried, and each is a phrase, which no single name can be.
// The first match wins, so look-alikes stand before what they resemble.
/** Only the server's own lines tell these from a plain refusal, or from a lost race. */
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
/** This machine's own trouble, which git prints without `remote:`. */
const UNWRITABLE = /^(?:error|fatal): (?!remote |unable to access|.*unable to update url).*(?:insufficient permission|: (?:Permission denied|Read-only file system|No space left on device|Disk quota exceeded)$)/m;
const LINES = [
    ['want-refused', /not our ref|unadvertised object|\bwant \w+ not valid/],
    [
        'filter-refused',
        /filter <name> not supported|tree filter allows|not send all necessary objects/,
    ],
    ['not-atomic', /does not support --atomic/],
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
    // Our own side could not make the pack, and the server only hung up on that.
    ['unknown', /^fatal: (?:bad (?:tree )?object|unable to read) [0-9a-f]{40}/m],
    ['unreachable', /(?:Failed|unable|n't) (?:to )?connect to|Connection refused|No route to host/],
    ['unreachable', /Could not resolve (?:host|proxy)|unable to look up|wrong version number/],
    ['transient', /Internal Server Error|error in commit_refs|secondary rate limit/],
    ['transient', /failed to report status|expecting report|hung up|unexpected disconnect|early EOF/],
    ['transient', /RPC failed|Empty reply|connection (?:reset|closed|was|died)|timed out|too slow/i],
    ['transient', /transfer closed|Recv failure|Send failure|Broken pipe|Unable to create <name>/],
    ['transient', /TLS connect|TLS packet|OpenSSL SSL_|handshake\(\) failed|not closed cleanly/],
    ['transient', /bytes of (?:body|length header)|expected response end|expected flush/],
];
/** A ref that went down with the others, or that the server said nothing about. */
const NO_REASON = /^atomic push fail\w+$/;
const NO_REPORT = /failed to report status|expecting report/;
const NOISE = /^(?:$|remote:$|hint:|To |From |Done$|error: failed to push some|\d\d:\d\d:\d\d\.\d{6} )/;
const PROGRESS = /\d+% \(\d|^(?:remote: )?(?:Enumerating objects|Total \d|Delta compression)/;
const MOST_LINES = 30;
function classify({ stderr, rejections = [], url }) {
    const lines = tidy(stderr);
    const said = withoutNames(lines.join('\n'), url);
    const told = rejections.filter(({ reason }) => !NO_REASON.test(reason));
    const reasons = withoutNames(told.map(({ reason }) => reason).join('\n'), url);
    const status = httpStatus(said);
    const kind = firstMatch(PARTICULARS, `${reasons}\n${said}`) ??
        firstMatch(REASONS, reasons) ??
        (status === undefined ? firstMatch(LINES, said) : kindOfStatus(status, said)) ??
        'unknown';
    // Git names a filter even to a server that offers none, and some choke on that.
    const mayBeFilter = kind === 'transient' && said.includes('filtering not recognized');
    const shown = (told.length > 0 ? told : rejections).map(({ ref, reason }) => `${ref}: ${reason}`);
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
    const isUnauthorized = /^fatal: (?:could not read (?:Username|Password)|Authentication failed)/m;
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
    // Only a path can hold spaces, and a server repeats it without its host.
    const path = /\/[^/]*\s.*/.exec(url)?.[0];
    return (path === undefined ? text : text.replaceAll(path, '/'))
        .replace(/\S*refs\/\S*?(?=:?(?:\s|$))/g, '<name>')
        .replace(/(?<=^|[\s(=])'.*?'(?=$|[\s:,.;)])/gm, '<name>')
        .replace(/[^\s:]*[/\\][^\s:]*/g, '<name>');
}
/** Drops progress, advice, traces and any credentials in a URL. */
function tidy(output) {
    const lines = output.split(/[\r\n]+/).map((line) => withoutCredentials(line.trim()));
    return [...new Set(lines.filter((line) => !NOISE.test(line) && !PROGRESS.test(line)))];
}
/** A hook may give its reason first or last. */
function abridged(lines) {
    const half = MOST_LINES / 2;
    return lines.length > MOST_LINES + 1
        ? [...lines.slice(0, half), `(${lines.length - MOST_LINES} more lines)`, ...lines.slice(-half)]
        : lines;
}


/***/ }),

/***/ 1260:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ buildInfo)
/* harmony export */ });
/** A fixed list, since the environment also holds secrets. JSON has the keys in lower case. */
function buildInfo(env, { asJson }) {
    const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: repository, GITHUB_RUN_ID: run } = env;
    const fields = {
        Workflow: env.GITHUB_WORKFLOW,
        Job: env.GITHUB_JOB,
        'Run-URL': server && repository && run && `${server}/${repository}/actions/runs/${run}`,
        'Run-Attempt': env.GITHUB_RUN_ATTEMPT,
        Event: env.GITHUB_EVENT_NAME,
        Ref: env.GITHUB_REF,
        Actor: env.GITHUB_ACTOR,
        'Runner-OS': env.RUNNER_OS,
        'Runner-Arch': env.RUNNER_ARCH,
    };
    return Object.entries(fields).flatMap(([key, value]) => value ? [[asJson ? key.toLowerCase() : key, value]] : []);
}


/***/ }),

/***/ 5015:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Lw: () => (/* binding */ readOnlyReason),
/* harmony export */   Sd: () => (/* binding */ idsIn),
/* harmony export */   be: () => (/* binding */ rangeOf),
/* harmony export */   e2: () => (/* binding */ realId),
/* harmony export */   j_: () => (/* binding */ readEvent),
/* harmony export */   r5: () => (/* binding */ eventSubject),
/* harmony export */   zo: () => (/* binding */ isDeletion)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _notes_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(5902);
/* harmony import */ var _notes_objects_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(117);



function readEvent(env) {
    const path = env.GITHUB_EVENT_PATH;
    let payload = null;
    try {
        if (path && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path))
            payload = JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path, 'utf8'));
    }
    catch (error) {
        throw new _notes_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .NotesError */ .uG('bad-input', `Cannot read the event in GITHUB_EVENT_PATH (${path ?? ''}): ${(0,_notes_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)}`);
    }
    return {
        name: env.GITHUB_EVENT_NAME ?? '',
        payload: payload ?? {},
        sha: env.GITHUB_SHA || undefined,
        repository: env.GITHUB_REPOSITORY,
        actor: env.GITHUB_ACTOR,
    };
}
function isDeletion({ name, payload }) {
    return (name === 'delete' ||
        (name === 'push' && (payload.deleted === true || (0,_notes_objects_js__WEBPACK_IMPORTED_MODULE_2__/* .isZeroOid */ .t0)(payload.after ?? ''))));
}
/** The commit that the event is about, the pull request to ask for it, or why there is none. */
function eventSubject(event) {
    const { name, payload, sha } = event;
    if (isDeletion(event))
        return { none: `${payload.ref ?? 'The ref'} was deleted, so this event has no commit` };
    if (name === 'issue_comment' && payload.issue?.pull_request)
        return { pullRequest: payload.issue.number };
    const pull = payload.pull_request;
    if (pull && payload.action === 'closed' && pull.merged) {
        return {
            revision: pull.merge_commit_sha ?? (name === 'pull_request' ? sha : undefined) ?? pull.head.sha,
        };
    }
    // After an annotated tag is pushed, `after` is the tag and not its commit.
    const isTag = name === 'push' && payload.ref?.startsWith('refs/tags/') && sha === payload.after;
    const { workflow_run, merge_group, check_run, check_suite } = payload;
    const revision = pull?.head.sha ??
        (workflow_run ?? merge_group ?? check_run ?? check_suite)?.head_sha ??
        (name === 'status' ? payload.sha : undefined) ??
        (isTag ? payload.head_commit?.id : undefined);
    return { revision: revision ?? sha ?? 'HEAD' };
}
/** The ends of the commits that a pull request, push or merge group brings. */
function rangeOf({ name, payload, sha, }) {
    const { pull_request: pull, merge_group: group } = payload;
    if (pull)
        return { base: pull.base?.sha, head: pull.head.sha };
    if (group)
        return { base: group.base_sha, head: group.head_sha };
    const head = payload.ref?.startsWith('refs/tags/') ? undefined : (payload.after ?? sha);
    return name === 'push' && head ? { base: realId(payload.before), head } : undefined;
}
/** The objects that the event shows to exist. */
function idsIn(event) {
    const { payload, sha } = event;
    const subject = eventSubject(event);
    const range = rangeOf(event);
    return [
        'revision' in subject ? subject.revision : undefined,
        ...[sha, range?.base, range?.head, payload.before, payload.after, payload.head_commit?.id],
        ...[
            payload.pull_request?.merge_commit_sha,
            payload.comment?.commit_id,
            payload.review?.commit_id,
        ],
        ...(payload.commits ?? []).map(({ id }) => id),
    ].flatMap((id) => realId(id) ?? []);
}
function realId(id) {
    return id && (0,_notes_objects_js__WEBPACK_IMPORTED_MODULE_2__/* .isOid */ .dH)(id) && !(0,_notes_objects_js__WEBPACK_IMPORTED_MODULE_2__/* .isZeroOid */ .t0)(id) ? id : undefined;
}
/** Why GitHub gives this run a read-only token, if it does, and what to do about it. */
function readOnlyReason({ name, payload, repository, actor, }) {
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

/***/ 3086:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ landingOf)
/* harmony export */ });
/* harmony import */ var _notes_commit_format_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5282);
/* harmony import */ var _notes_history_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6977);
/* harmony import */ var _twins_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(871);



/** What became of the commits of a pull request that was merged as `tip`, above `floor`. */
async function landingOf(pull, { tip, floor }, sources) {
    const { history } = sources;
    const head = pull.head.sha;
    const nothing = { rewrites: [], landed: [] };
    // Two parents alone prove nothing: the second may be a squash of the head.
    if (tip.parents.includes(head))
        return { kind: 'kept', ...nothing };
    if ((await history.load([head], _notes_history_js__WEBPACK_IMPORTED_MODULE_1__/* .FIRST_LOOKAHEAD */ .G)).length === 0)
        return { kind: 'lost', ...nothing };
    const olds = (await history.range(tip.id, head)).reverse();
    const isMerge = tip.parents.length > 1;
    const side = isMerge ? await history.range(tip.parents[0], tip.id) : [];
    // Where clocks were wrong, `olds` can hold ancestors of the tip.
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
/** The pull request's part of what a merge commit brings, newest first; none if that is not certain. */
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
/** Undefined for a squash. `candidates` is newest first, and may reach into other people's commits. */
async function rebasedTwins(pull, { olds, candidates }, sources) {
    const [tip] = candidates;
    const keptAuthorship = olds.some((old) => tip && (0,_twins_js__WEBPACK_IMPORTED_MODULE_2__/* .authorship */ .w)(old) === (0,_twins_js__WEBPACK_IMPORTED_MODULE_2__/* .authorship */ .w)(tip));
    if (!keptAuthorship && candidates.length < 2)
        return undefined;
    const twins = await (0,_twins_js__WEBPACK_IMPORTED_MODULE_2__/* .findTwins */ .h)(sources, olds, candidates);
    const originOf = new Map([...twins].map(([from, to]) => [to, from]));
    // A commit that the rebase dropped, because the base had it already, has a twin that is not ours.
    for (const { id } of candidates.slice(1).reverse()) {
        const origin = originOf.get(id);
        if (origin === undefined)
            continue;
        const merged = await sources.mergedPullsOf(id);
        if (merged.length === 0 || merged.some(({ number }) => number === pull.number))
            break;
        twins.delete(origin);
    }
    // A squash can have the patch of one of its commits, but not of two.
    const isRebase = keptAuthorship || (twins.size > 1 && originOf.has(tip?.id ?? ''));
    return isRebase ? twins : undefined;
}


/***/ }),

/***/ 4778:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   du: () => (/* binding */ isAtLeast),
/* harmony export */   gg: () => (/* binding */ ROLES),
/* harmony export */   kp: () => (/* binding */ roleOf)
/* harmony export */ });
/** Lowest first. */
const ROLES = ['read', 'triage', 'write', 'maintain', 'admin'];
const FLAGS = {
    read: 'pull',
    triage: 'triage',
    write: 'push',
    maintain: 'maintain',
    admin: 'admin',
};
/** `permission` folds triage into read and maintain into write. */
const FOLDED = {
    read: ['read', 'triage'],
    write: ['write', 'maintain'],
    admin: ['admin'],
};
/** The role that the API's answer proves. A custom role counts as the role it is built on. */
function roleOf({ permission, role_name, user }) {
    const possible = Object.hasOwn(FOLDED, permission)
        ? FOLDED[permission]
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

/***/ 871:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  w: () => (/* binding */ authorship),
  h: () => (/* binding */ findTwins)
});

// EXTERNAL MODULE: ./src/notes/objects.ts
var notes_objects = __nccwpck_require__(117);
// EXTERNAL MODULE: ./src/notes/tree-format.ts
var tree_format = __nccwpck_require__(1313);
// EXTERNAL MODULE: ./src/git/git.ts + 3 modules
var git = __nccwpck_require__(4066);
;// CONCATENATED MODULE: ./src/git/patch-id.ts



const SUBMODULE_MODE = '160000';
/**
 * Git's patch ids, for those commits that touch the same files as one of the other group. No other
 * could be its twin, so no other's files are downloaded.
 */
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
/** Compares each commit with its parent, with one read for each level of folders. */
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
var commit_format = __nccwpck_require__(5282);
;// CONCATENATED MODULE: ./src/github/twins.ts


/** A rebase keeps the author, the author's date and the message. */
function authorship({ author, message }) {
    return `${(0,commit_format/* formatSignature */.i4)({ ...author, zone: '' })}\n${message.trim()}`;
}
/**
 * Pairs old commits with new ones by authorship, then by patch id. Positions are never used:
 * counting back puts notes on strangers' commits as soon as a rebase drops one.
 */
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
/** Only a key that stands once on each side makes a certain pair. */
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

/***/ 9407:
/***/ ((module, __unused_webpack___webpack_exports__, __nccwpck_require__) => {

__nccwpck_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony import */ var _action_main_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8149);

// Front doors do not import each other, so they meet here. Only a bot run loads the bot.
await (0,_action_main_js__WEBPACK_IMPORTED_MODULE_0__/* .runAction */ .C)(process.env, async () => (await Promise.all(/* import() */[__nccwpck_require__.e(962), __nccwpck_require__.e(612)]).then(__nccwpck_require__.bind(__nccwpck_require__, 612))).runBot);

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } }, 1);

/***/ }),

/***/ 7694:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   H$: () => (/* binding */ converted),
/* harmony export */   _K: () => (/* binding */ scaleOf),
/* harmony export */   d9: () => (/* binding */ limitIn)
/* harmony export */ });
/** Powers of ten of a second. */
const TIME = {
    ...{ ns: -9, us: -6, µs: -6, μs: -6, ms: -3 },
    ...{ s: 0, sec: 0, second: 0, seconds: 0 },
};
const SIZE = {
    B: 0,
    byte: 0,
    bytes: 0,
    kB: 3,
    KB: 3,
    MB: 6,
    GB: 9,
};
function scaleOf(unit) {
    const [base = '', per = ''] = unit?.split(/(\/.*)/s) ?? [];
    const [time, size] = [TIME, SIZE].map((table) => Object.hasOwn(table, base) ? table[base] : undefined);
    if (time !== undefined)
        return { kind: 'time', power: time, per };
    return size === undefined ? undefined : { kind: 'size', power: size, per };
}
/** A stored value in another unit. Only times convert: a tool's "kB" may be 1,000 or 1,024 bytes. */
function converted(value, from, to) {
    if (from === to)
        return value;
    const [old, now] = [scaleOf(from), scaleOf(to)];
    const fits = old?.kind === 'time' && now?.kind === 'time' && old.per === now.per;
    return fits ? value.shifted(old.power - now.power) : undefined;
}
/** A limit such as `5 ms` or `100 kB`, in the unit of the metric that it is checked against. */
function limitIn(limit, given, unit) {
    if (given === undefined || given === unit || (given === '%' && unit === undefined))
        return limit;
    const [typed, own] = [scaleOf(given), scaleOf(unit)];
    const fits = typed && own && typed.kind === own.kind && ['', own.per].includes(typed.per);
    return fits ? limit.shifted(typed.power - own.power) : undefined;
}


/***/ }),

/***/ 7344:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   YF: () => (/* binding */ applyChanges),
/* harmony export */   bz: () => (/* binding */ prepareChanges),
/* harmony export */   u1: () => (/* binding */ hasEffect)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5902);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7049);
/* harmony import */ var _objects_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(117);
/* harmony import */ var _strategies_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(7036);




/** Reads, in a few batches, all that applying these changes to this tree will need. */
async function prepareChanges(objects, tree, changes) {
    await tree.open(changes.flatMap(touchedBy));
    const joined = changes.filter((change) => change.kind !== 'remove' && !(0,_strategies_js__WEBPACK_IMPORTED_MODULE_3__/* .picksOneText */ .Mf)(change.strategy));
    // A copy can pass its source's note on to a later change that joins texts.
    const sources = joined.length > 0 ? changes.filter(({ kind }) => kind === 'copy') : [];
    const blobs = [...joined, ...sources]
        .flatMap(touchedBy)
        .flatMap((object) => tree.get(object) ?? []);
    return (0,_objects_js__WEBPACK_IMPORTED_MODULE_2__/* .readAll */ .yw)(objects, blobs, { type: 'blob' });
}
/** Applies the changes in order. If it throws, the tree must not be written. */
async function applyChanges(objects, tree, changes) {
    const storedContent = await prepareChanges(objects, tree, changes);
    const written = new Map();
    const contentOf = (blob) => written.get(blob) ?? storedContent(blob);
    // Annotating thousands of objects with one text should hash it once.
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
        // Picking one text needs to know only that the old one exists, so it is not downloaded.
        return (0,_strategies_js__WEBPACK_IMPORTED_MODULE_3__/* .picksOneText */ .Mf)(strategy) ? Buffer.alloc(0) : contentOf(blob);
    };
    return changes.map((change) => {
        const before = tree.get(change.object);
        const after = noteAfter(change, before);
        tree.set(change.object, after);
        return { object: change.object, before, after };
    });
}
/** Whether the tree differs after all of these, where later ones may undo earlier ones. */
function hasEffect(outcomes) {
    const first = new Map(outcomes.toReversed().map(({ object, before }) => [object, before]));
    const last = new Map(outcomes.map(({ object, after }) => [object, after]));
    return [...last].some(([object, after]) => after !== first.get(object));
}
function touchedBy(change) {
    return change.kind === 'copy' ? [change.object, change.from] : [change.object];
}
function noNote(object) {
    return new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .NotesError */ .uG('no-note', `Object ${object} has no note. Check the object and the ref, or use "ignore-missing".`);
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
/* unused harmony export parseSignature */
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5902);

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
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .NotesError */ .uG('corrupt', `Commit ${id} has no tree. Check it with "git fsck".`);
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


/***/ }),

/***/ 6271:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   JP: () => (/* binding */ mergeDocuments),
/* harmony export */   pH: () => (/* binding */ structureOf),
/* harmony export */   wz: () => (/* binding */ isDocument)
/* harmony export */ });
/* harmony import */ var _json_format_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5163);
/* harmony import */ var _json_merge_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4782);


/** One JSON value over several lines, which a merge by line would spoil. A record a line is text. */
function isDocument(note) {
    // Trimming drops a byte-order mark too.
    const text = note.toString().trim();
    if (!/^[[{]/.test(text) || !text.includes('\n'))
        return false;
    try {
        // Laxer than our parser, so that a document too deep for it, or not in UTF-8, is not spoiled.
        JSON.parse(text);
        return true;
    }
    catch {
        return false;
    }
}
/** The object or array that the note is; a note such as `42` is text. */
function structureOf(note) {
    // Most notes are plainly no JSON, and an error costs far more than this look.
    if (!note?.includes('{') && !note?.includes('['))
        return undefined;
    try {
        const value = (0,_json_format_js__WEBPACK_IMPORTED_MODULE_0__/* .parseJson */ .qF)(note, 'The note');
        return value instanceof Map || Array.isArray(value) ? value : undefined;
    }
    catch {
        return undefined;
    }
}
/** Three-way by key, where at least one side is a document. A side that holds it all keeps its bytes. */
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
    return (0,_json_merge_js__WEBPACK_IMPORTED_MODULE_1__/* .isSameJson */ .TL)(merged, theirs) ? notes.theirs : (0,_json_format_js__WEBPACK_IMPORTED_MODULE_0__/* .formatJson */ .IB)(merged);
}


/***/ }),

/***/ 8876:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ toUtf8),
/* harmony export */   S: () => (/* binding */ checkEncoding)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5902);

const BYTE_ORDER_MARKS = [
    ['efbbbf', 'utf-8'],
    ['fffe0000', 'utf-32'],
    ['0000feff', 'utf-32'],
    ['fffe', 'utf-16le'],
    ['feff', 'utf-16be'],
];
/**
 * Text as UTF-8 without a byte-order mark, so that what PowerShell saves gives the same note as what
 * bash saves. Bytes that are taken for UTF-8 are not checked.
 */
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
        // Without streaming, some releases of Node read windows-1252 as Latin-1.
        return Buffer.from(decoder.decode(body, { stream: true }) + decoder.decode());
    }
    catch {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .NotesError */ .uG('bad-input', `${name} is not valid ${decoder.encoding}. ${remedy}`);
    }
}
/** Returns the standard's name for it. */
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
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .NotesError */ .uG('bad-input', `The input "encoding" is ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(encoding)}. Give a name such as utf-8, utf-16le, windows-1252 or shift_jis.`);
    }
}


/***/ }),

/***/ 5902:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   TL: () => (/* binding */ quoted),
/* harmony export */   bD: () => (/* binding */ messageOf),
/* harmony export */   uG: () => (/* binding */ NotesError),
/* harmony export */   up: () => (/* binding */ hasCode),
/* harmony export */   xK: () => (/* binding */ withRemark)
/* harmony export */ });
/** A failure that users can act on: the message names the value, the cause and the remedy. */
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
/** The same failure, with one more thing to know about it. */
function withRemark(error, remark) {
    const code = error instanceof NotesError ? error.code : 'remote';
    return new NotesError(code, `${messageOf(error)}\n${remark}`);
}
function messageOf(error) {
    const hasMessage = typeof error === 'object' && error !== null && 'message' in error;
    return String(hasMessage ? error.message : error);
}
/** A user's value as it appears in a message: on one line, and short enough to read. */
function quoted(value) {
    return JSON.stringify(value.length > 200 ? `${value.slice(0, 200)}…` : value);
}


/***/ }),

/***/ 4364:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   L5: () => (/* binding */ parseFields),
/* harmony export */   dl: () => (/* binding */ flatFields),
/* harmony export */   iA: () => (/* binding */ trailersOf),
/* harmony export */   lv: () => (/* binding */ fieldsToJson),
/* harmony export */   mb: () => (/* binding */ formatTrailers),
/* harmony export */   yX: () => (/* binding */ jsonFields)
/* harmony export */ });
/* harmony import */ var _documents_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6271);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(5902);
/* harmony import */ var _json_format_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5163);



/** What `git interpret-trailers` accepts before the colon. */
const TRAILER_KEY = /^[A-Za-z0-9][A-Za-z0-9-]*$/;
/** Reads `key: value` or `key=value` lines, or a JSON object. `what` names the text in errors. */
function parseFields(text, what) {
    if (/^\s*[{[]/.test(text)) {
        const value = (0,_json_format_js__WEBPACK_IMPORTED_MODULE_2__/* .parseJson */ .qF)(Buffer.from(text), what);
        if (value instanceof Map)
            return [...value];
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .NotesError */ .uG('bad-input', `${what} is a JSON array. Give an object: {"key": [...]}.`);
    }
    return text.split(/\r\n|\r|\n/).flatMap((line, index) => {
        if (line.trim() === '')
            return [];
        const split = line.search(/[:=]/);
        const key = line.slice(0, Math.max(split, 0)).trim();
        const isBareUrl = line.startsWith('://', split);
        if (key !== '' && !isBareUrl)
            return [[key, line.slice(split + 1).trim()]];
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .NotesError */ .uG('bad-input', `${what} has no pair on line ${index + 1}: ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quoted */ .TL)(line)}. Write "key: value" or "key=value".`);
    });
}
function fieldsToJson(fields) {
    return new Map(fields);
}
/** Trailer lines. The later lines of a value are indented, so that none can pass for a key. */
function formatTrailers(fields) {
    const lines = fields.map(([key, value]) => {
        const token = key.replace(/[\s_.]+/g, '-');
        if (!TRAILER_KEY.test(token)) {
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .NotesError */ .uG('bad-input', `${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quoted */ .TL)(key)} cannot be the key of a trailer: git reads only ASCII letters, digits ` +
                'and "-" there. Rename it, or use the "json" strategy.');
        }
        const text = typeof value === 'string' ? value : (0,_json_format_js__WEBPACK_IMPORTED_MODULE_2__/* .compactJson */ .Ar)(value);
        const parts = text.split(/[\r\n\0\v\f\u0085\u2028\u2029]/).map((part) => part.trim());
        return `${token}: ${parts.filter((part) => part !== '').join('\n ')}`.trimEnd();
    });
    return Buffer.from(lines.map((line) => `${line}\n`).join(''));
}
/** The keys and values of a text that is nothing but trailers. */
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
/** The names and values of a note that is a JSON object, at any depth, or nothing but trailers. */
function flatFields(note) {
    if (!note.trimStart().startsWith('{'))
        return trailersOf(note);
    const object = (0,_documents_js__WEBPACK_IMPORTED_MODULE_0__/* .structureOf */ .pH)(Buffer.from(note));
    return object instanceof Map && object.size > 0 ? jsonFields(object) : undefined;
}
function jsonFields(object) {
    return [...object].flatMap((entry) => flatten(...entry));
}
function flatten(name, value) {
    if (!(value instanceof Map) || value.size === 0)
        return [[name, typeof value === 'string' ? value : (0,_json_format_js__WEBPACK_IMPORTED_MODULE_2__/* .compactJson */ .Ar)(value)]];
    const [number, unit] = [value.get('value'), value.get('unit')];
    if (value.size === 2 && number instanceof _json_format_js__WEBPACK_IMPORTED_MODULE_2__/* .JsonNumber */ .WP && typeof unit === 'string')
        return [[name, `${number.digits} ${unit}`]];
    return [...value].flatMap(([key, item]) => flatten(`${name}.${key}`, item));
}


/***/ }),

/***/ 6977:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ History),
/* harmony export */   G: () => (/* binding */ FIRST_LOOKAHEAD)
/* harmony export */ });
/* harmony import */ var _commit_format_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5282);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(5902);


const FIRST_LOOKAHEAD = 128;
const LOOKAHEAD_GROWTH = 16;
const STEP_GROWTH = 8;
const LEFT = 1;
const RIGHT = 2;
const SHARED = LEFT | RIGHT;
/**
 * Walks commits, reading as little as it can. A parent that the store lacks ends the walk there,
 * as the edge of a shallow clone does.
 */
class History {
    objects;
    commits = new Map();
    constructor(objects) {
        this.objects = objects;
    }
    /** Those of the commits that exist, in the order asked for. */
    async load(ids, generations = 1) {
        const unread = [...new Set(ids)].filter((id) => !this.commits.has(id));
        if (unread.length > 0) {
            const contents = await this.objects.read(unread, { type: 'commit', generations });
            unread.forEach((id, index) => {
                const content = contents[index];
                if (content)
                    this.commits.set(id, (0,_commit_format_js__WEBPACK_IMPORTED_MODULE_0__/* .parseCommit */ .L5)(id, content));
            });
        }
        return ids.flatMap((id) => this.commits.get(id) ?? []);
    }
    async get(id, generations = 1) {
        const [commit] = await this.load([id], generations);
        if (commit)
            return commit;
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .NotesError */ .uG('unknown-object', `${id} is not a commit of this repository.`);
    }
    /** The commits read so far whose parents were not. */
    boundary() {
        return [...this.commits.values()].filter(({ parents }) => parents.some((parent) => !this.commits.has(parent)));
    }
    /** A commit and up to `count` of its first-parent ancestors, nearest first. */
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
    /** The first `count` commits of that line in ever larger steps, for a walk that may stop early. */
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
    /**
     * Git's `base..tip`, newest first. Where clocks were wrong it may hold ancestors of `base` too;
     * it never misses a commit.
     */
    async range(base, tip, most = Infinity) {
        // With a base, a commit is known to be in the range only at the end of the walk.
        const { leftOnly } = await this.compare(tip, base, base === undefined ? most : Infinity);
        return leftOnly.slice(0, most);
    }
    /** As `range`, for a ref that has moved forward from `base`. It reads nothing below `base`. */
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
    /** The commits below `tip` that were made at or after `time`. */
    async since(time, tip) {
        const recent = [];
        const seen = new Set([tip]);
        for (let level = [tip]; level.length > 0;) {
            const commits = await this.load(level, lookahead(recent.length));
            const kept = commits.filter((commit) => commit.committer.time >= time);
            recent.push(...kept);
            level = [...new Set(kept.flatMap(({ parents }) => parents))].filter((id) => !seen.has(id));
            for (const id of level)
                seen.add(id);
        }
        return recent;
    }
    async mergeBase(left, right) {
        return (await this.compare(left, right)).mergeBase;
    }
    /** Walks down from both sides, newest first, until only shared history is left. */
    async compare(left, right, most = Infinity) {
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
                // News of the other side catches up at once with what has been walked already.
                if (visited.has(commit))
                    reached.push(...(await this.load(commit.parents)));
                if (before !== 0)
                    continue;
                const older = queue.findIndex((other) => other.committer.time < commit.committer.time);
                queue.splice(older < 0 ? queue.length : older, 0, commit);
            }
        };
        const rights = right === undefined ? [] : [right];
        await this.load([left, ...rights], FIRST_LOOKAHEAD);
        await reach([left], LEFT);
        await reach(rights, RIGHT);
        while (visited.size < most && queue.some(({ id }) => sides.get(id) !== SHARED)) {
            const commit = queue.shift();
            visited.add(commit);
            await reach(commit.parents, sides.get(commit.id) ?? 0);
        }
        // A shared commit that is the parent of another is not the best base, whatever its date says.
        const shared = [...visited, ...queue].filter(({ id }) => sides.get(id) === SHARED);
        const below = new Set(shared.flatMap(({ parents }) => parents));
        const tips = shared.filter(({ id }) => id === left || id === right);
        const [best] = tips.length > 0 ? tips : shared.filter(({ id }) => !below.has(id));
        return {
            leftOnly: [...visited].filter(({ id }) => sides.get(id) === LEFT),
            mergeBase: best?.id,
        };
    }
}
/** Grows with the walk, so that a long one costs a remote store few requests. */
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
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5902);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7049);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6502);



/** A number as it was written: a double would round 64-bit ids. */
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
/** `what` names the text in errors. */
function parseJson(content, what) {
    const text = (0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .textOf */ .b6)(content);
    if (text === undefined) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .NotesError */ .uG('bad-json', `${what} is not JSON: it is not UTF-8 text.`);
    }
    return new Parser(text.replace(/^\uFEFF/, ''), what).document();
}
/** Sorted keys and two-space indents, so that equal values are equal bytes. */
function formatJson(value) {
    return Buffer.from(`${print(value, '\n', 0)}\n`);
}
function compactJson(value) {
    return print(value, '', 0);
}
function print(value, newline, depth) {
    if (value instanceof JsonNumber)
        return value.digits;
    if (value === null || typeof value !== 'object')
        return JSON.stringify(value);
    if (depth >= _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_JSON_DEPTH */ .KX)
        throw tooDeep('The note');
    const inner = newline && `${newline}  `;
    const items = Array.isArray(value)
        ? value.map((item) => print(item, inner, depth + 1))
        : [...value]
            .sort(([a], [b]) => (a < b ? -1 : 1))
            .map(([key, item]) => `${JSON.stringify(key)}:${newline && ' '}${print(item, inner, depth + 1)}`);
    const body = items.length === 0 ? '' : inner + items.join(`,${inner}`) + newline;
    return Array.isArray(value) ? `[${body}]` : `{${body}}`;
}
function tooDeep(what) {
    return new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .NotesError */ .uG('bad-json', `${what} is nested more than ${_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_JSON_DEPTH */ .KX} levels deep. Flatten it.`);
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
        const [rest = ''] = this.text.slice(this.at, this.at + 40).split(/[\r\n]/, 1);
        const found = rest === '' ? 'nothing' : (0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(rest);
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .NotesError */ .uG('bad-json', `${this.what} is not JSON: line ${line} has ${found} where ${expected} belongs.`);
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
/** Objects merge key by key at every depth; any other value is replaced. */
function overlayJson(old, added) {
    if (!(old instanceof Map) || !(added instanceof Map))
        return added;
    const merged = new Map(old);
    for (const [key, value] of added)
        merged.set(key, overlayJson(old.get(key), value));
    return merged;
}
/** Three-way by key. One key changed two ways is a conflict, and deleting is a change. */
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

/***/ 7049:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $Q: () => (/* binding */ checkObjectCount),
/* harmony export */   KX: () => (/* binding */ MAX_JSON_DEPTH),
/* harmony export */   _X: () => (/* binding */ DEFAULT_WALK),
/* harmony export */   bA: () => (/* binding */ DEFAULT_REPORT_WALK),
/* harmony export */   i7: () => (/* binding */ checkNoteSize),
/* harmony export */   w2: () => (/* binding */ MAX_OBJECTS)
/* harmony export */ });
/* unused harmony export MAX_NOTE_BYTES */
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5902);

const MAX_NOTE_BYTES = 50 * 1024 * 1024;
const MAX_OBJECTS = 100_000;
const MAX_JSON_DEPTH = 200;
/** How many commits are searched for a baseline, unless told. */
const DEFAULT_WALK = 100;
const DEFAULT_REPORT_WALK = 1000;
function checkNoteSize(bytes, what) {
    if (bytes <= MAX_NOTE_BYTES)
        return;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .NotesError */ .uG('too-large', `${what} is ${bytes} bytes, and a note may hold 50 MiB. ` +
        'Store the data elsewhere and put its address in the note.');
}
function checkObjectCount(count) {
    if (count <= MAX_OBJECTS)
        return;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .NotesError */ .uG('too-large', `${count} objects were named, and one run may take 100,000. Split them over several runs.`);
}


/***/ }),

/***/ 5557:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Md: () => (/* binding */ mergeTrees),
/* harmony export */   iv: () => (/* binding */ difference)
/* harmony export */ });
/* unused harmony export changedOnBothSides */
/* harmony import */ var _json_merge_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4782);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7049);
/* harmony import */ var _notes_tree_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(8940);
/* harmony import */ var _objects_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(117);
/* harmony import */ var _strategies_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(7036);





function changedOnBothSides({ base, ours, theirs }) {
    return ours !== base && ours !== theirs;
}
/** Merges three notes trees, whatever their fanouts. As in git, the non-notes of ours stay. */
async function mergeTrees(objects, roots, { strategy, separator }) {
    const ours = new _notes_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .NotesTree */ .C(objects, roots.ours);
    const incoming = await findIncoming(objects, roots, ours);
    const contested = incoming.filter(changedOnBothSides);
    const picksSide = strategy === 'ours' || strategy === 'theirs';
    const blobs = picksSide ? [] : contested.flatMap((note) => [note.base, note.ours, note.theirs]);
    const contentOf = await (0,_objects_js__WEBPACK_IMPORTED_MODULE_3__/* .readAll */ .yw)(objects, blobs.filter((blob) => blob !== undefined), { type: 'blob' });
    const textOf = (blob) => blob === undefined ? undefined : contentOf(blob);
    const conflicts = [];
    for (const note of incoming) {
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
            const merged = (0,_strategies_js__WEBPACK_IMPORTED_MODULE_4__/* .mergeNotes */ .Qp)(texts, { object, strategy, separator });
            if (merged === _json_merge_js__WEBPACK_IMPORTED_MODULE_0__/* .CONFLICT */ .p9)
                conflicts.push({ object, ...texts });
            const kept = merged === _json_merge_js__WEBPACK_IMPORTED_MODULE_0__/* .CONFLICT */ .p9 ? undefined : merged;
            if (kept)
                (0,_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .checkNoteSize */ .i7)(kept.length, `The merged note for ${object}`);
            ours.set(object, kept && objects.write('blob', kept));
        }
    }
    return { tree: await ours.write(), incoming, conflicts };
}
/** How many notes one tree has that another lacks or has otherwise, and the reverse. */
async function difference(objects, before, after) {
    const changed = await findIncoming(objects, { base: before, ours: undefined, theirs: after }, new _notes_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .NotesTree */ .C(objects, undefined));
    const removed = changed.filter(({ theirs }) => theirs === undefined).length;
    return { written: changed.length - removed, removed };
}
/** A directory that theirs shares with the base or with ours brings nothing, and stays unopened. */
async function findIncoming(objects, roots, ours) {
    const base = new _notes_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .NotesTree */ .C(objects, roots.base);
    const theirs = new _notes_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .NotesTree */ .C(objects, roots.theirs);
    const trees = [base, ours, theirs];
    await _notes_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .NotesTree */ .C.openTogether(trees, (prefix, tree) => {
        const id = theirs.unopenedId(prefix);
        const isShared = id !== undefined && [base, ours].some((other) => other.unopenedId(prefix) === id);
        const isOnlyOurs = tree === ours && id === undefined && base.unopenedId(prefix) === undefined;
        return !isShared && !isOnlyOurs;
    });
    const candidates = [...new Set([...base.annotated(), ...theirs.annotated()])]
        .filter((object) => base.get(object) !== theirs.get(object))
        .sort();
    // Where fanouts differ, a note may lie in a directory that the other tree left unopened.
    await _notes_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .NotesTree */ .C.openPaths(trees, candidates);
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

// EXTERNAL MODULE: ./src/notes/tree-format.ts
var tree_format = __nccwpck_require__(1313);
;// CONCATENATED MODULE: ./src/notes/fanout.ts

/** Decides git's fanout for these notes and unopened directories. */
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
        const byDigit = [...groupBy(keys, prefix.length + 1).values()];
        const isCrowded = (group) => group.length >= 2 || group.some((key) => isUnopened.has(key));
        if (byDigit.length < 16 || !byDigit.every(isCrowded))
            return;
        layout.split.add(prefix);
        for (const [child, group] of groupBy(keys, prefix.length + 2))
            visit(child, group);
    };
    visit('', [...notes, ...unopened]);
    return layout;
}
function groupBy(keys, digits) {
    const groups = new Map();
    for (const key of keys) {
        const group = groups.get(key.slice(0, digits));
        if (group)
            group.push(key);
        else
            groups.set(key.slice(0, digits), [key]);
    }
    return groups;
}
class Folder {
    entries = new Map();
    folders = new Map();
    folder(name) {
        const folder = this.folders.get(name) ?? new Folder();
        this.folders.set(name, folder);
        return folder;
    }
    add(entry) {
        this.entries.set(entry.name, entry);
    }
    write(objects) {
        for (const [name, folder] of this.folders) {
            this.add({ mode: tree_format/* DIRECTORY_MODE */.sg, name, id: folder.write(objects) });
        }
        return objects.write('tree', (0,tree_format/* formatTree */.qV)([...this.entries.values()]));
    }
}
function writeLayout(objects, { split }, contents) {
    const root = new Folder();
    for (const { directory, ...entry } of contents.nonNotes) {
        const names = directory.split('/').slice(0, -1);
        const mode = (0,tree_format/* isDirectory */.wd)(entry) ? tree_format/* DIRECTORY_MODE */.sg : entry.mode;
        names.reduce((folder, name) => folder.folder(name), root).add({ ...entry, mode });
    }
    const place = (key, mode, id) => {
        let folder = root;
        let depth = 0;
        const nextName = () => key.slice(depth, depth + 2);
        // A non-note may hold the name that a directory or a note needs. It stays, and the note goes
        // one level up or down, where git reads it just as well.
        const mayDescend = () => key.length - depth > 2 && !folder.entries.has(nextName());
        while (mayDescend() &&
            (split.has(key.slice(0, depth)) || folder.entries.has(key.slice(depth)))) {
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
;// CONCATENATED MODULE: ./src/notes/notes-tree.ts




const HEX = /^[0-9a-f]+$/i;
const FULL_DIRECTORY = 256;
/** The notes of one tree. Directories are opened only when something below them is asked for. */
class NotesTree {
    objects;
    notes = new Map();
    /** By the hex digits that lead to them; the root is ''. */
    unopened = new Map();
    nonNotes = [];
    duplicates = [];
    /** The directories that could hold a second note for an object that was met above them. */
    shadowed = new Set();
    constructor(objects, root) {
        this.objects = objects;
        if (root !== undefined)
            this.unopened.set('', { id: root, path: '', isSmall: false });
    }
    /** Opens the directories that `wanted` picks in several trees, with one read for each level. */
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
                tree.absorb(prefix, directory, contentOf(directory.id));
            }
        }
        for (const tree of trees)
            await tree.joinDuplicates();
    }
    /** Opens the way to these objects in several trees, so that `get` and `set` can be used. */
    static async openPaths(trees, objects) {
        const all = [...objects];
        const byLength = new Map();
        await NotesTree.openTogether(trees, (prefix) => {
            const prefixes = byLength.get(prefix.length) ?? new Set(all.map((id) => id.slice(0, prefix.length)));
            byLength.set(prefix.length, prefixes);
            return prefixes.has(prefix);
        });
    }
    open(objects) {
        return NotesTree.openPaths([this], objects);
    }
    openAll(ahead = 'subtrees') {
        return NotesTree.openTogether([this], () => true, ahead);
    }
    /** The id of a directory that has not been opened. */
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
    /** The annotated objects in the directories opened so far, sorted. */
    annotated() {
        return [...this.notes.keys()].sort();
    }
    /** Writes the tree with git's fanout and returns its id. */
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
    absorb(prefix, { path }, content) {
        this.unopened.delete(prefix);
        const { format } = this.objects;
        const nameLength = (0,objects/* idLength */.aM)(format) - prefix.length;
        const entries = (0,tree_format/* parseTree */.cZ)(content, format);
        const isSmall = entries.length < FULL_DIRECTORY;
        const found = [];
        let hasSubdirectories = false;
        for (const entry of entries) {
            const key = prefix + entry.name.toLowerCase();
            const isHex = HEX.test(entry.name);
            if (isHex && entry.name.length === nameLength && (0,tree_format/* isRegularFile */.Ze)(entry)) {
                this.meet(key, entry.id);
                found.push(key);
            }
            else if (isHex &&
                entry.name.length === 2 &&
                nameLength > 2 &&
                (0,tree_format/* isDirectory */.wd)(entry) &&
                !this.unopened.has(key)) {
                this.unopened.set(key, { id: entry.id, path: `${path}${entry.name}/`, isSmall });
                hasSubdirectories = true;
            }
            else {
                this.nonNotes.push({ ...entry, directory: path });
            }
        }
        if (hasSubdirectories)
            for (const object of found)
                this.shadow(object, prefix.length);
    }
    meet(object, blob) {
        if (this.notes.has(object))
            this.duplicates.push({ object, blob });
        else
            this.notes.set(object, blob);
    }
    shadow(object, depth) {
        if (!this.unopened.has(object.slice(0, depth + 2)))
            return;
        for (let end = depth + 2; end < object.length; end += 2)
            this.shadowed.add(object.slice(0, end));
    }
    /** Git reads them as one note, the deepest first. */
    async joinDuplicates() {
        const duplicates = this.duplicates;
        this.duplicates = [];
        const blobs = duplicates.flatMap(({ object, blob }) => [blob, this.notes.get(object) ?? blob]);
        const contentOf = await (0,objects/* readAll */.yw)(this.objects, blobs, { type: 'blob' });
        const joined = new Map();
        for (const { object, blob } of duplicates) {
            const known = joined.get(object) ?? contentOf(this.notes.get(object) ?? blob);
            const met = contentOf(blob);
            if (!known.equals(met))
                joined.set(object, (0,notes_text/* concatenate */.u1)(met, known));
        }
        for (const [object, note] of joined)
            this.notes.set(object, this.objects.write('blob', note));
    }
}


/***/ }),

/***/ 117:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Ku: () => (/* binding */ missingObject),
/* harmony export */   aM: () => (/* binding */ idLength),
/* harmony export */   be: () => (/* binding */ formatOf),
/* harmony export */   dH: () => (/* binding */ isOid),
/* harmony export */   t0: () => (/* binding */ isZeroOid),
/* harmony export */   wM: () => (/* binding */ hashObject),
/* harmony export */   yw: () => (/* binding */ readAll)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(5902);


/** Reads objects that have to exist. */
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
function missingObject(type, id) {
    return new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .NotesError */ .uG('corrupt', `The ${type} ${id} is missing. Check the repository with "git fsck".`);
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
/* harmony export */   HB: () => (/* binding */ checkNotesRef),
/* harmony export */   JV: () => (/* binding */ expandNotesRef),
/* harmony export */   Lg: () => (/* binding */ NOTES_PREFIX),
/* harmony export */   Py: () => (/* binding */ shortNotesRef),
/* harmony export */   Qz: () => (/* binding */ literalPrefix),
/* harmony export */   cS: () => (/* binding */ checkNotesPattern),
/* harmony export */   fg: () => (/* binding */ isGlob),
/* harmony export */   h8: () => (/* binding */ isValidRefName),
/* harmony export */   kz: () => (/* binding */ refMatcher),
/* harmony export */   wm: () => (/* binding */ DEFAULT_NOTES_REF),
/* harmony export */   wr: () => (/* binding */ METRICS_REF),
/* harmony export */   zL: () => (/* binding */ ALL_NOTES_REFS)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5902);

const NOTES_PREFIX = 'refs/notes/';
const ALL_NOTES_REFS = 'refs/notes/*';
const DEFAULT_NOTES_REF = 'refs/notes/commits';
const METRICS_REF = 'refs/notes/metrics';
/** What git makes of `--ref <name>`. */
function expandNotesRef(name) {
    if (name.startsWith(NOTES_PREFIX))
        return name;
    return name.startsWith('notes/') ? `refs/${name}` : NOTES_PREFIX + name;
}
function shortNotesRef(ref) {
    return ref.startsWith(NOTES_PREFIX) ? ref.slice(NOTES_PREFIX.length) : ref;
}
/** The rules of `git check-ref-format`. */
function isValidRefName(ref) {
    // eslint-disable-next-line no-control-regex -- git forbids control characters
    if (/[\x00-\x20\x7f~^:?*[\\]|\.\.|@\{|\.$/.test(ref))
        return false;
    return ref.split('/').every((part) => part !== '' && !/^\.|\.lock$/.test(part));
}
function isGlob(pattern) {
    return /[*?[]/.test(pattern);
}
/** The part of a name or glob that every match starts with. */
function literalPrefix(pattern) {
    return pattern.replace(/[*?[].*/s, '');
}
/** Matches names and globs as git does for refs: `*` crosses slashes. */
function refMatcher(patterns) {
    const sources = patterns.map((pattern) => pattern.replace(/\[[!^]?[^\]\\]+\]|\*+|[?.+^${}()|[\]\\]/g, (token) => {
        if (token.startsWith('*'))
            return '.*';
        if (token === '?')
            return '.';
        return token.length > 1 ? token.replace(/^\[!/, '[^') : `\\${token}`;
    }));
    try {
        const expression = new RegExp(`^(?:${sources.join('|')})$`);
        return (ref) => expression.test(ref);
    }
    catch {
        const given = (0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(patterns.join(' '));
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .NotesError */ .uG('bad-input', `${given} has a range in [] that is out of order.`);
    }
}
/** Returns a full ref name or glob once it is known to be well formed and below refs/notes/. */
function checkNotesPattern(pattern) {
    const fail = (cause) => {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .NotesError */ .uG('bad-input', `${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(pattern)} cannot be a notes ref: ${cause}. Use a name such as "ci" or "refs/notes/ci".`);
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
/** As `checkNotesPattern`, for commands that work on exactly one ref. */
function checkNotesRef(ref) {
    if (!isGlob(checkNotesPattern(ref)))
        return ref;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .NotesError */ .uG('bad-input', `${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(ref)} is a glob, and this command takes one ref.`);
}


/***/ }),

/***/ 7036:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  _A: () => (/* binding */ REWRITE_MODES),
  YL: () => (/* binding */ STRATEGIES),
  CD: () => (/* binding */ combineOnto),
  Qp: () => (/* binding */ mergeNotes),
  Mf: () => (/* binding */ picksOneText),
  WY: () => (/* binding */ writeOnto)
});

;// CONCATENATED MODULE: ./src/notes/combine.ts
const RULE = /^([-=*_#~+])\1{2,}$/;
/**
 * The `combine` merge of two changed notes: what both share stands once, then what ours added,
 * then what theirs added. Added text is compared by paragraph, not by line, so that two records
 * which both say `status: ok` stay whole.
 */
function combineNotes(notes, separator) {
    const gap = separator.toString('latin1');
    const separatorLines = new Set(splitLines(separator).map(({ text }) => text));
    const isRule = ({ text }) => separatorLines.has(text) || RULE.test(text);
    const ours = splitLines(notes.ours);
    const theirs = splitLines(notes.theirs);
    const base = notes.base.length > 0 ? splitLines(notes.base) : sharedStart(ours, theirs, isRule);
    const ourOrigins = originsIn(base, ours, isRule);
    const theirOrigins = originsIn(base, theirs, isRule);
    const added = (side, origins) => blocksOf(side, isRule, (line) => !origins.has(line));
    const bodyOf = (block) => textOf(block.every(isRule) ? block : block.filter((line) => !isRule(line)));
    const ourBodies = added(ours, ourOrigins).map(bodyOf);
    const unmatchedBodies = pool(ourBodies, (body) => body);
    const holdsWithin = containment(ourBodies);
    const keptByThem = new Set(theirOrigins.values());
    const kept = without(ours, (line) => ourOrigins.has(line) && !keptByThem.has(ourOrigins.get(line) ?? line));
    const parts = kept.map(({ lead, text }) => `${lead}${text}\n`);
    for (const block of added(theirs, theirOrigins)) {
        const body = bodyOf(block);
        if (unmatchedBodies(body) !== undefined || holdsWithin(body))
            continue;
        if (block[0] === theirs[0] && parts.length > 0)
            parts.push(gap);
        for (const { lead, text } of block)
            parts.push(`${parts.length > 0 ? lead : ''}${text}\n`);
    }
    const isUnchanged = kept.length === ours.length && parts.length === ours.length;
    return isUnchanged ? notes.ours : Buffer.from(parts.join(''), 'latin1');
}
function splitLines(note) {
    const lines = [];
    let lead = '';
    for (const text of note.toString('latin1').split('\n')) {
        if (text === '' || text === '\r') {
            lead += `${text}\n`;
        }
        else {
            lines.push({ lead, text });
            lead = '';
        }
    }
    return lines;
}
/** Stands in for the base of notes that have none: the opening lines of their first paragraph. */
function sharedStart(ours, theirs, isRule) {
    const end = ours.findIndex((line, index) => line.text !== theirs[index]?.text || line.lead !== '' || isRule(line));
    return end < 0 ? ours : ours.slice(0, end);
}
function textOf(lines) {
    return lines.map(({ text }) => text).join('\n');
}
/** Returns a function that hands out each item once, by its key and in order. */
function pool(items, keyOf) {
    const byKey = new Map();
    for (const item of items.toReversed()) {
        const key = keyOf(item);
        if (!byKey.get(key)?.push(item))
            byKey.set(key, [item]);
    }
    return (key) => byKey.get(key)?.pop();
}
/** Returns a function that tells whether a text is a proper part of one of these, by whole lines. */
function containment(bodies) {
    const whole = new Set(bodies);
    const lines = new Set(bodies.flatMap((body) => body.split('\n')));
    const all = `\n${bodies.join('\n')}\n`;
    return (body) => !whole.has(body) &&
        body.split('\n').every((line) => lines.has(line)) &&
        all.includes(`\n${body}\n`);
}
/** Runs of wanted lines. A blank line or a rule starts a new one, as it does between two appends. */
function blocksOf(lines, isRule, isWanted = () => true) {
    const blocks = [];
    let open = [];
    for (const line of lines) {
        const startsText = (line.lead !== '' || isRule(line)) && !open.every(isRule);
        if (startsText || !isWanted(line))
            open = [];
        if (isWanted(line) && open.push(line) === 1)
            blocks.push(open);
    }
    return blocks;
}
/** Whole paragraphs are matched first, so that a common line is not credited to the wrong one. */
function originsIn(base, side, isRule) {
    const origins = new Map();
    const takeBlock = pool(blocksOf(base, isRule), textOf);
    for (const block of blocksOf(side, isRule)) {
        takeBlock(textOf(block))?.forEach((origin, index) => origins.set(block[index] ?? origin, origin));
    }
    const matched = new Set(origins.values());
    const takeLine = pool(base.filter((line) => !matched.has(line)), ({ text }) => text);
    for (const line of side) {
        const origin = origins.has(line) ? undefined : takeLine(line.text);
        if (origin)
            origins.set(line, origin);
    }
    return origins;
}
/** A dropped line hands its blank lines on, so that paragraphs do not run together. */
function without(lines, isDropped) {
    const kept = [];
    let droppedLead;
    for (const line of lines) {
        if (isDropped(line)) {
            droppedLead ||= line.lead;
            continue;
        }
        const becameFirst = kept.length === 0 && droppedLead !== undefined;
        kept.push({ lead: becameFirst ? '' : line.lead || (droppedLead ?? ''), text: line.text });
        droppedLead = undefined;
    }
    return kept;
}

// EXTERNAL MODULE: ./src/notes/documents.ts
var documents = __nccwpck_require__(6271);
// EXTERNAL MODULE: ./src/notes/errors.ts
var errors = __nccwpck_require__(5902);
// EXTERNAL MODULE: ./src/notes/json-format.ts
var json_format = __nccwpck_require__(5163);
// EXTERNAL MODULE: ./src/notes/json-merge.ts
var json_merge = __nccwpck_require__(4782);
// EXTERNAL MODULE: ./src/notes/text.ts
var notes_text = __nccwpck_require__(6502);
;// CONCATENATED MODULE: ./src/notes/strategies.ts






const STRATEGIES = [
    'union',
    'combine',
    'cat_sort_uniq',
    'json',
    'ours',
    'theirs',
    'manual',
];
/** The names that git's `notes.rewriteMode` has for strategies. */
const REWRITE_MODES = new Map([
    ['concatenate', 'union'],
    ['overwrite', 'ours'],
    ['ignore', 'theirs'],
    ['cat_sort_uniq', 'cat_sort_uniq'],
]);
/** Whether the strategy picks one of two texts, as `add` does, rather than joining them. */
function picksOneText(strategy) {
    return strategy === 'ours' || strategy === 'theirs' || strategy === 'manual';
}
/** The note that results from writing `added` to an object whose note is `old`. */
function writeOnto(old, added, meeting) {
    const { object, strategy, separator } = meeting;
    if (strategy === 'json')
        return writeJson(old ?? notes_text/* EMPTY */.wg, added, object);
    if (old === undefined)
        return strategy === 'cat_sort_uniq' ? (0,notes_text/* sortedUniqueLines */.Y6)(added) : added;
    switch (strategy) {
        case 'union':
            return (0,notes_text/* appendText */.IM)(old, added, separator);
        case 'combine': {
            const combined = combineOnto(old, added, separator);
            if (combined !== json_merge/* CONFLICT */.p9)
                return combined;
            throw new errors/* NotesError */.uG('bad-json', `Cannot combine the new text with the note on ${object}: one is a JSON document, and the other ` +
                'is text or gives a key another value. Nothing was changed. Use the strategy "json" to ' +
                'replace values, "union" to append all the same, or a ref of its own for JSON.');
        }
        case 'cat_sort_uniq':
            return (0,notes_text/* sortedUniqueLines */.Y6)(old, added);
        case 'ours':
            return added;
        case 'theirs':
            return old;
        case 'manual':
            throw new errors/* NotesError */.uG('note-exists', `Object ${object} already has a note. Use "force" to replace it, or "append" to add to it.`);
    }
}
/** What writing under `combine` gives. Doing it again adds nothing. */
function combineOnto(old, added, separator) {
    const isHeld = added.length === 0 || (0,notes_text/* holdsLines */.SA)(old, added);
    if ((0,documents/* isDocument */.wz)(old) || (!isHeld && (0,documents/* isDocument */.wz)(added)))
        return (0,documents/* mergeDocuments */.JP)({ base: undefined, ours: old, theirs: added });
    // The new text has to start a line, or a re-run would not find it.
    return isHeld ? old : (0,notes_text/* appendText */.IM)((0,notes_text/* endLine */.Sk)(old), added, separator);
}
function writeJson(old, added, object) {
    if (added.length === 0)
        return old;
    const value = (0,json_format/* parseJson */.qF)(added, `The new note for ${object}`);
    return (0,json_format/* formatJson */.IB)((0,json_merge/* overlayJson */.bB)(storedJson(old, `The existing note on ${object}`), value));
}
function storedJson(note, what) {
    if (note === undefined || note.length === 0)
        return undefined;
    try {
        return (0,json_format/* parseJson */.qF)(note, what);
    }
    catch (error) {
        if (!(error instanceof errors/* NotesError */.uG))
            throw error;
        const remedy = 'Nothing was changed. Replace that note, or keep JSON in a ref of its own.';
        throw new errors/* NotesError */.uG(error.code, `${error.message} ${remedy}`);
    }
}
/** The note that results where two refs changed it differently; undefined removes it. */
function mergeNotes({ base, ours, theirs }, { object, strategy, separator }) {
    if (strategy === 'manual')
        return json_merge/* CONFLICT */.p9;
    if (strategy === 'ours')
        return ours;
    if (strategy === 'theirs')
        return theirs;
    if (strategy === 'json') {
        const merged = (0,json_merge/* mergeJson */.l_)(jsonOrNothing(base), storedJson(ours, `The target's note on ${object}`), storedJson(theirs, `The source's note on ${object}`));
        return merged === json_merge/* CONFLICT */.p9 || merged === undefined ? merged : (0,json_format/* formatJson */.IB)(merged);
    }
    if (ours === undefined)
        return theirs;
    if (strategy === 'cat_sort_uniq')
        return (0,notes_text/* sortedUniqueLines */.Y6)(ours, theirs ?? notes_text/* EMPTY */.wg);
    if (theirs === undefined)
        return ours;
    if (strategy === 'union')
        return (0,notes_text/* concatenate */.u1)(ours, theirs);
    if ((0,documents/* isDocument */.wz)(ours) || (0,documents/* isDocument */.wz)(theirs))
        return (0,documents/* mergeDocuments */.JP)({ base, ours, theirs });
    const isBinary = ours.includes(0) || theirs.includes(0);
    if (!isBinary)
        return combineNotes({ base: base ?? notes_text/* EMPTY */.wg, ours, theirs }, separator);
    // Binary notes have no lines to share, so each is kept whole.
    if (ours.includes(theirs))
        return ours;
    return theirs.includes(ours) ? theirs : (0,notes_text/* concatenate */.u1)(ours, theirs);
}
/** A base that both sides replaced with JSON need not be JSON itself. */
function jsonOrNothing(note) {
    try {
        return storedJson(note, 'The base');
    }
    catch {
        return undefined;
    }
}


/***/ }),

/***/ 6502:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Bd: () => (/* binding */ separatorBytes),
/* harmony export */   IM: () => (/* binding */ appendText),
/* harmony export */   SA: () => (/* binding */ holdsLines),
/* harmony export */   Sk: () => (/* binding */ endLine),
/* harmony export */   TP: () => (/* binding */ stripspace),
/* harmony export */   W3: () => (/* binding */ DEFAULT_SEPARATOR),
/* harmony export */   Y6: () => (/* binding */ sortedUniqueLines),
/* harmony export */   b6: () => (/* binding */ textOf),
/* harmony export */   lX: () => (/* binding */ composeMessages),
/* harmony export */   u1: () => (/* binding */ concatenate),
/* harmony export */   wg: () => (/* binding */ EMPTY)
/* harmony export */ });
const LF = 0x0a;
const NEWLINE = Buffer.from('\n');
const EMPTY = Buffer.alloc(0);
/** Between two texts that end in a newline, this makes a blank line. */
const DEFAULT_SEPARATOR = NEWLINE;
/** The bytes that `--separator=<given>` inserts; `false` is `--no-separator`. */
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
/** `continues` says that text stands before this, so that leading blank lines separate the two. */
function stripLines(text, continues) {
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
            if (afterBlank && (length > 0 || continues))
                result[length++] = LF;
            length += text.copy(result, length, start, end);
            result[length++] = LF;
        }
        afterBlank = end === start;
        start = lineEnd + 1;
    }
    return result.subarray(0, length);
}
/** Joins several messages as git does. Text that is already clean is not read again. */
function composeMessages(messages, options) {
    const clean = [];
    let raw = [];
    for (const { content, reused = false } of messages) {
        if (clean.length > 0 || raw.length > 0)
            raw.push(options.separator);
        if (content.length > 0)
            raw.push(content);
        if (options.stripspace ?? !reused) {
            const stripped = stripLines(Buffer.concat(raw), clean.length > 0);
            if (stripped.length > 0)
                clean.push(stripped);
            raw = [];
        }
    }
    return Buffer.concat([...clean, ...raw]);
}
function appendText(old, added, separator) {
    return Buffer.concat(old.length > 0 && added.length > 0 ? [old, separator, added] : [old, added]);
}
/** Git's `union`: a blank line between two notes, whether or not the first ends in a newline. */
function concatenate(first, second) {
    return appendText(first, second, Buffer.from(first.at(-1) === LF ? '\n' : '\n\n'));
}
function endLine(text) {
    return text.length === 0 || text.at(-1) === LF ? text : Buffer.concat([text, NEWLINE]);
}
/** Whether `note` holds the whole lines of `text`, in a row. */
function holdsLines(note, text) {
    return Buffer.concat([NEWLINE, endLine(note)]).includes(Buffer.concat([NEWLINE, endLine(text)]));
}
function sortedUniqueLines(...texts) {
    const lines = new Set(texts.flatMap((text) => text.toString('latin1').split('\n')));
    lines.delete('');
    const sorted = [...lines].sort().map((line) => `${line}\n`);
    return Buffer.from(sorted.join(''), 'latin1');
}
/** The note as a string, unless it is binary. */
function textOf(note) {
    const text = note.toString();
    return note.includes(0) || !Buffer.from(text).equals(note) ? undefined : text;
}


/***/ }),

/***/ 1313:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Ze: () => (/* binding */ isRegularFile),
/* harmony export */   cZ: () => (/* binding */ parseTree),
/* harmony export */   qV: () => (/* binding */ formatTree),
/* harmony export */   rE: () => (/* binding */ FILE_MODE),
/* harmony export */   sg: () => (/* binding */ DIRECTORY_MODE),
/* harmony export */   wd: () => (/* binding */ isDirectory)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5902);
/* harmony import */ var _objects_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(117);


const DIRECTORY_MODE = '40000';
const FILE_MODE = '100644';
function isDirectory(entry) {
    return entry.mode === DIRECTORY_MODE || entry.mode === `0${DIRECTORY_MODE}`;
}
function isRegularFile(entry) {
    return entry.mode.length === 6 && entry.mode.startsWith('10');
}
function parseTree(content, format) {
    const idBytes = (0,_objects_js__WEBPACK_IMPORTED_MODULE_1__/* .idLength */ .aM)(format) / 2;
    const text = content.toString('latin1');
    const entries = [];
    for (let at = 0; at < text.length;) {
        const space = text.indexOf(' ', at);
        const nul = text.indexOf('\0', space);
        const end = nul + 1 + idBytes;
        if (space < 0 || nul < 0 || end > text.length) {
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .NotesError */ .uG('corrupt', 'A notes tree is malformed. Check it with "git fsck".');
        }
        const id = content.toString('hex', nul + 1, end);
        entries.push({ mode: text.slice(at, space), name: text.slice(space + 1, nul), id });
        at = end;
    }
    return entries;
}
function formatTree(entries) {
    const sortKey = (entry) => (isDirectory(entry) ? `${entry.name}/` : entry.name);
    const sorted = entries.toSorted((a, b) => (sortKey(a) < sortKey(b) ? -1 : 1));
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

/***/ 5130:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   AS: () => (/* binding */ pre),
/* harmony export */   FY: () => (/* binding */ paragraph),
/* harmony export */   NS: () => (/* binding */ renderNote),
/* harmony export */   Q0: () => (/* binding */ MAX_SUMMARY_BYTES),
/* harmony export */   Uo: () => (/* binding */ joinWithin),
/* harmony export */   ZD: () => (/* binding */ escapeHtml),
/* harmony export */   aY: () => (/* binding */ code),
/* harmony export */   pJ: () => (/* binding */ MAX_COMMENT_BYTES),
/* harmony export */   wn: () => (/* binding */ commitLink)
/* harmony export */ });
/* harmony import */ var _notes_fields_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4364);
/* harmony import */ var _notes_text_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6502);


// Summaries and replies are made of HTML blocks, in which GitHub reads no Markdown. Users' text
// stands escaped inside <code> or <pre>, where it finds no mention, link or emoji either.
/** GitHub refuses a comment of more than 65,536 characters. */
const MAX_COMMENT_BYTES = 60_000;
/** GitHub drops a step's whole summary above 1 MiB. */
const MAX_SUMMARY_BYTES = 1_000_000;
function escapeHtml(text) {
    // A slash that opens a line could be taken for a command, by this bot or another.
    return text.replace(/[&<>"@`\r]|^\//gm, (character) => {
        const named = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' }[character];
        return named ?? `&#${character.charCodeAt(0)};`;
    });
}
function code(text) {
    // A blank line would end the HTML block.
    return `<code>${escapeHtml(text).replace(/\n/g, '<br>')}</code>`;
}
function pre(text) {
    return `<pre>${escapeHtml(text.replace(/\n$/, ''))}</pre>`;
}
function paragraph(html) {
    return `<p>${html}</p>`;
}
function commitLink(repositoryUrl, commit) {
    return `<a href="${escapeHtml(`${repositoryUrl}/commit/${commit}`)}">${code(commit.slice(0, 12))}</a>`;
}
/** JSON objects and trailers become a table, a binary note its size, and all else stays as typed. */
function renderNote(content) {
    const text = (0,_notes_text_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(content);
    if (text === undefined)
        return paragraph(`<em>Binary note, ${content.length} bytes.</em>`);
    if (text === '')
        return paragraph('<em>Empty note.</em>');
    const table = fieldTable(text);
    if (table)
        return table;
    const lastParagraph = text.lastIndexOf('\n\n');
    const trailers = lastParagraph < 0 ? undefined : fieldTable(text.slice(lastParagraph));
    return trailers ? `${pre(text.slice(0, lastParagraph))}\n\n${trailers}` : pre(text);
}
function fieldTable(text) {
    const rows = (0,_notes_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .flatFields */ .dl)(text)?.map(([key, value]) => `<tr><td>${code(key)}</td><td>${code(value)}</td></tr>`);
    return rows && `<table>\n${rows.join('\n')}\n</table>`;
}
/** Joins as many whole blocks as fit, and has `omission` say how many did not. */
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

// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __nccwpck_require__(4573);
;// CONCATENATED MODULE: external "node:string_decoder"
const external_node_string_decoder_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:string_decoder");
;// CONCATENATED MODULE: ./src/render/note-json.ts


/** A multiple of three, so that pieces of base64 join. */
const SLICE = 3 << 18;
/** `"note":"…"`, or for a binary one `"note":null,"base64":"…"`. In pieces, as a note can have 50 MiB. */
function* noteMembers(content) {
    const isText = (0,external_node_buffer_.isUtf8)(content) && !content.includes(0);
    const decoder = new external_node_string_decoder_namespaceObject.StringDecoder(isText ? 'utf8' : 'base64');
    yield isText ? '"note":"' : '"note":null,"base64":"';
    for (let at = 0; at < content.length; at += SLICE)
        yield JSON.stringify(decoder.write(content.subarray(at, at + SLICE))).slice(1, -1);
    yield `${decoder.end()}"`;
}
/** The `notes` output, where it is known to be small. */
function notesJson(notes) {
    return `[${notes.map((note) => [...item(note)].join('')).join(',')}]`;
}
/** The same for any number of notes. */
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

/***/ 5714:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   KM: () => (/* binding */ sparkline),
/* harmony export */   ZV: () => (/* binding */ formatNumber),
/* harmony export */   eD: () => (/* binding */ formatChange),
/* harmony export */   hS: () => (/* binding */ counted)
/* harmony export */ });
/* harmony import */ var _metrics_units_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7694);

// The history page's script uses this file too, so it may not import anything of Node's.
const STEPS = {
    time: [
        [0, 's'],
        [-3, 'ms'],
        [-6, 'µs'],
        [-9, 'ns'],
    ],
    size: [
        [9, 'GB'],
        [6, 'MB'],
        [3, 'kB'],
        [0, 'B'],
    ],
};
const BLOCKS = '▁▂▃▄▅▆▇█';
/** As people write it: 12.4 kB, 1.2 ms, 91.53%, 12,400. `more` digits tell close values apart. */
function formatNumber(value, unit, more = 0) {
    if (unit === '%')
        return `${digits(value, 4 + more)}%`;
    const scale = (0,_metrics_units_js__WEBPACK_IMPORTED_MODULE_0__/* .scaleOf */ ._K)(unit);
    if (!scale || value === 0)
        return unit ? `${digits(value, 4 + more)} ${unit}` : digits(value, 4 + more);
    const steps = STEPS[scale.kind];
    const size = Math.abs(Number(value.toPrecision(3))) * 10 ** scale.power;
    const [power, name] = steps.find(([step]) => size * (1 + 1e-9) >= 10 ** step) ??
        steps.at(-1) ?? [0, ''];
    return `${digits(value * 10 ** (scale.power - power), 3 + more)} ${name}${scale.per}`;
}
/** A share of a percentage would mislead, so those change in points. */
function formatChange(change, baseline, unit) {
    if (change === 0)
        return '±0';
    const sign = change > 0 ? '+' : '−';
    const size = Math.abs(change);
    if (unit === '%')
        return `${sign}${digits(size, 4)} pt`;
    const share = baseline === 0 ? '' : ` (${sign}${digits((100 * size) / Math.abs(baseline), 2)}%)`;
    return `${sign}${formatNumber(size, unit)}${share}`;
}
function counted(count, noun) {
    return `${count.toLocaleString('en-US')} ${noun}${count === 1 ? '' : 's'}`;
}
function sparkline(values) {
    if (values.length < 2)
        return '';
    const [low, high] = [Math.min(...values), Math.max(...values)];
    const level = (value) => high === low ? 3 : Math.round((7 * (value / 2 - low / 2)) / (high / 2 - low / 2));
    return values.map((value) => BLOCKS.charAt(level(value))).join('');
}
/** Whole digits are never rounded away. */
function digits(value, significant) {
    const size = Math.abs(value);
    if (size >= 1e15 || (size < 1e-6 && size > 0))
        return value.toExponential(2);
    const rounded = size >= 10 ** significant ? Math.round(value) : Number(value.toPrecision(significant));
    const [whole = '', fraction] = `${Math.abs(rounded)}`.split('.');
    return `${value < 0 ? '−' : ''}${whole.replace(/\B(?=(?:\d{3})+$)/g, ',')}${fraction ? `.${fraction}` : ''}`;
}


/***/ }),

/***/ 2000:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   DT: () => (/* binding */ describeChanges),
/* harmony export */   YP: () => (/* binding */ describeTransfers),
/* harmony export */   ak: () => (/* binding */ describeMerge)
/* harmony export */ });
/* harmony import */ var _commands_merge_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5286);
/* harmony import */ var _notes_changes_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7344);
/* harmony import */ var _numbers_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5714);



/** A line for each ref and direction in which something moved. */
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
    return `${dryRun ? merged.replace('Merged', 'Would merge') : merged}: ${(0,_numbers_js__WEBPACK_IMPORTED_MODULE_2__/* .counted */ .hS)(incoming.length, 'note')} changed there.`;
}
/** Of a write, copy or removal. */
function describeChanges(outcomes, dryRun) {
    const objects = [...new Set(outcomes.map(({ object }) => object))];
    const refs = [...new Set(outcomes.map(({ ref }) => ref))].join(', ');
    const what = `${objects.length === 1 ? `the note on ${objects.join('')}` : `the notes on ${objects.length} objects`} in ${refs}`;
    const last = new Map(outcomes.map(({ ref, object, after }) => [`${ref} ${object}`, after]));
    const [did, would] = [...last.values()].some(Boolean) ? ['Wrote', 'write'] : ['Removed', 'remove'];
    const isChanged = (0,_notes_changes_js__WEBPACK_IMPORTED_MODULE_1__/* .hasEffect */ .u1)(outcomes.map((outcome) => ({ ...outcome, object: `${outcome.ref} ${outcome.object}` })));
    if (!isChanged)
        return `${dryRun ? 'Dry run: ' : ''}Nothing to change: left ${what} alone.`;
    return dryRun ? `Dry run: would ${would} ${what}.` : `${did} ${what}.`;
}
function amount({ written, removed }) {
    const parts = [
        written > 0 && (0,_numbers_js__WEBPACK_IMPORTED_MODULE_2__/* .counted */ .hS)(written, 'note'),
        removed > 0 && `the removal of ${(0,_numbers_js__WEBPACK_IMPORTED_MODULE_2__/* .counted */ .hS)(removed, 'note')}`,
    ];
    return parts.filter(Boolean).join(' and ') || 'history, but no change to a note,';
}


/***/ }),

/***/ 6960:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Q$: () => (/* binding */ withChangeId),
/* harmony export */   _q: () => (/* binding */ commitMaker),
/* harmony export */   r3: () => (/* binding */ changeIdOf)
/* harmony export */ });
/* harmony import */ var _notes_commit_format_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5282);

/**
 * A remote write ends its message with its id. Without it, two jobs that write the same text in the
 * same second would make the same commit, and one would take the other's for its own.
 */
function withChangeId(message, id) {
    return `${message.trim()}\n\nNotes-Change-Id: ${id}\n`;
}
function changeIdOf({ message }) {
    return /\nNotes-Change-Id: ([0-9a-f]+)\n$/.exec(message)?.[1];
}
function commitMaker(objects, authoring, id) {
    return async (tree, parents, subject) => {
        const text = authoring.message ?? subject;
        const message = id === undefined ? text : withChangeId(text, id);
        const fields = { tree, parents, message, ...(await authoring.identity()) };
        return authoring.sign?.(fields) ?? objects.write('commit', (0,_notes_commit_format_js__WEBPACK_IMPORTED_MODULE_0__/* .formatCommit */ .Hs)(fields));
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


/** Applies changes on top of one tip. `commit` is undefined if they changed nothing. */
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
/** One commit for each ref, and all of them in one push. */
function changeJob(changesByRef, options) {
    const { subject } = options;
    const [target, changes] = (changesByRef.size === 1 ? [...changesByRef][0] : undefined) ?? [];
    const parcel = changes && !options.check ? { changes, subject } : undefined;
    return {
        refs: [...changesByRef.keys()],
        target,
        parcel,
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

/***/ 1644:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   G9: () => (/* binding */ settle),
/* harmony export */   I5: () => (/* binding */ rootOf),
/* harmony export */   x5: () => (/* binding */ notesAt)
/* harmony export */ });
/* harmony import */ var _notes_notes_tree_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8940);

function settle(tips, plan) {
    const { result, updates } = plan;
    return { result, tips: new Map([...tips, ...updates]), changed: updates.size > 0 };
}
/** The tree of a tip, which for reading may itself be a tree. */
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

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("assert");

/***/ }),

/***/ 4434:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("events");

/***/ }),

/***/ 9896:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("fs");

/***/ }),

/***/ 8611:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("http");

/***/ }),

/***/ 5692:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("https");

/***/ }),

/***/ 3339:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("module");

/***/ }),

/***/ 9278:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("net");

/***/ }),

/***/ 4589:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:assert");

/***/ }),

/***/ 6698:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:async_hooks");

/***/ }),

/***/ 4573:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:buffer");

/***/ }),

/***/ 7540:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:console");

/***/ }),

/***/ 7598:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:crypto");

/***/ }),

/***/ 3053:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:diagnostics_channel");

/***/ }),

/***/ 610:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:dns");

/***/ }),

/***/ 8474:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:events");

/***/ }),

/***/ 3024:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");

/***/ }),

/***/ 1455:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs/promises");

/***/ }),

/***/ 7067:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:http");

/***/ }),

/***/ 2467:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:http2");

/***/ }),

/***/ 7030:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:net");

/***/ }),

/***/ 8161:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:os");

/***/ }),

/***/ 6760:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");

/***/ }),

/***/ 643:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:perf_hooks");

/***/ }),

/***/ 1792:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:querystring");

/***/ }),

/***/ 7075:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:stream");

/***/ }),

/***/ 6466:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:stream/promises");

/***/ }),

/***/ 1692:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:tls");

/***/ }),

/***/ 3136:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:url");

/***/ }),

/***/ 7975:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:util");

/***/ }),

/***/ 3429:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:util/types");

/***/ }),

/***/ 5919:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:worker_threads");

/***/ }),

/***/ 8522:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:zlib");

/***/ }),

/***/ 857:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("os");

/***/ }),

/***/ 6928:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("path");

/***/ }),

/***/ 3193:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("string_decoder");

/***/ }),

/***/ 4756:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("tls");

/***/ }),

/***/ 7016:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("url");

/***/ }),

/***/ 9023:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("util");

/***/ }),

/***/ 2876:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  getExecOutput: () => (/* binding */ getExecOutput)
});

// UNUSED EXPORTS: exec

// EXTERNAL MODULE: external "string_decoder"
var external_string_decoder_ = __nccwpck_require__(3193);
// EXTERNAL MODULE: external "os"
var external_os_ = __nccwpck_require__(857);
// EXTERNAL MODULE: external "events"
var external_events_ = __nccwpck_require__(4434);
;// CONCATENATED MODULE: external "child_process"
const external_child_process_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("child_process");
// EXTERNAL MODULE: external "path"
var external_path_ = __nccwpck_require__(6928);
// EXTERNAL MODULE: external "assert"
var external_assert_ = __nccwpck_require__(2613);
// EXTERNAL MODULE: external "fs"
var external_fs_ = __nccwpck_require__(9896);
;// CONCATENATED MODULE: ./node_modules/@actions/io/lib/io-util.js
var __awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};


const { chmod, copyFile, lstat, mkdir, open: io_util_open, readdir, rename, rm, rmdir, stat, symlink, unlink } = external_fs_.promises;
// export const {open} = 'fs'
const IS_WINDOWS = process.platform === 'win32';
/**
 * Custom implementation of readlink to ensure Windows junctions
 * maintain trailing backslash for backward compatibility with Node.js < 24
 *
 * In Node.js 20, Windows junctions (directory symlinks) always returned paths
 * with trailing backslashes. Node.js 24 removed this behavior, which breaks
 * code that relied on this format for path operations.
 *
 * This implementation restores the Node 20 behavior by adding a trailing
 * backslash to all junction results on Windows.
 */
function readlink(fsPath) {
    return __awaiter(this, void 0, void 0, function* () {
        const result = yield fs.promises.readlink(fsPath);
        // On Windows, restore Node 20 behavior: add trailing backslash to all results
        // since junctions on Windows are always directory links
        if (IS_WINDOWS && !result.endsWith('\\')) {
            return `${result}\\`;
        }
        return result;
    });
}
// See https://github.com/nodejs/node/blob/d0153aee367422d0858105abec186da4dff0a0c5/deps/uv/include/uv/win.h#L691
const UV_FS_O_EXLOCK = 0x10000000;
const READONLY = external_fs_.constants.O_RDONLY;
function exists(fsPath) {
    return __awaiter(this, void 0, void 0, function* () {
        try {
            yield stat(fsPath);
        }
        catch (err) {
            if (err.code === 'ENOENT') {
                return false;
            }
            throw err;
        }
        return true;
    });
}
function isDirectory(fsPath_1) {
    return __awaiter(this, arguments, void 0, function* (fsPath, useStat = false) {
        const stats = useStat ? yield stat(fsPath) : yield lstat(fsPath);
        return stats.isDirectory();
    });
}
/**
 * On OSX/Linux, true if path starts with '/'. On Windows, true for paths like:
 * \, \hello, \\hello\share, C:, and C:\hello (and corresponding alternate separator cases).
 */
function isRooted(p) {
    p = normalizeSeparators(p);
    if (!p) {
        throw new Error('isRooted() parameter "p" cannot be empty');
    }
    if (IS_WINDOWS) {
        return (p.startsWith('\\') || /^[A-Z]:/i.test(p) // e.g. \ or \hello or \\hello
        ); // e.g. C: or C:\hello
    }
    return p.startsWith('/');
}
/**
 * Best effort attempt to determine whether a file exists and is executable.
 * @param filePath    file path to check
 * @param extensions  additional file extensions to try
 * @return if file exists and is executable, returns the file path. otherwise empty string.
 */
function tryGetExecutablePath(filePath, extensions) {
    return __awaiter(this, void 0, void 0, function* () {
        let stats = undefined;
        try {
            // test file exists
            stats = yield stat(filePath);
        }
        catch (err) {
            if (err.code !== 'ENOENT') {
                // eslint-disable-next-line no-console
                console.log(`Unexpected error attempting to determine if executable file exists '${filePath}': ${err}`);
            }
        }
        if (stats && stats.isFile()) {
            if (IS_WINDOWS) {
                // on Windows, test for valid extension
                const upperExt = external_path_.extname(filePath).toUpperCase();
                if (extensions.some(validExt => validExt.toUpperCase() === upperExt)) {
                    return filePath;
                }
            }
            else {
                if (isUnixExecutable(stats)) {
                    return filePath;
                }
            }
        }
        // try each extension
        const originalFilePath = filePath;
        for (const extension of extensions) {
            filePath = originalFilePath + extension;
            stats = undefined;
            try {
                stats = yield stat(filePath);
            }
            catch (err) {
                if (err.code !== 'ENOENT') {
                    // eslint-disable-next-line no-console
                    console.log(`Unexpected error attempting to determine if executable file exists '${filePath}': ${err}`);
                }
            }
            if (stats && stats.isFile()) {
                if (IS_WINDOWS) {
                    // preserve the case of the actual file (since an extension was appended)
                    try {
                        const directory = external_path_.dirname(filePath);
                        const upperName = external_path_.basename(filePath).toUpperCase();
                        for (const actualName of yield readdir(directory)) {
                            if (upperName === actualName.toUpperCase()) {
                                filePath = external_path_.join(directory, actualName);
                                break;
                            }
                        }
                    }
                    catch (err) {
                        // eslint-disable-next-line no-console
                        console.log(`Unexpected error attempting to determine the actual case of the file '${filePath}': ${err}`);
                    }
                    return filePath;
                }
                else {
                    if (isUnixExecutable(stats)) {
                        return filePath;
                    }
                }
            }
        }
        return '';
    });
}
function normalizeSeparators(p) {
    p = p || '';
    if (IS_WINDOWS) {
        // convert slashes on Windows
        p = p.replace(/\//g, '\\');
        // remove redundant slashes
        return p.replace(/\\\\+/g, '\\');
    }
    // remove redundant slashes
    return p.replace(/\/\/+/g, '/');
}
// on Mac/Linux, test the execute bit
//     R   W  X  R  W X R W X
//   256 128 64 32 16 8 4 2 1
function isUnixExecutable(stats) {
    return ((stats.mode & 1) > 0 ||
        ((stats.mode & 8) > 0 &&
            process.getgid !== undefined &&
            stats.gid === process.getgid()) ||
        ((stats.mode & 64) > 0 &&
            process.getuid !== undefined &&
            stats.uid === process.getuid()));
}
// Get the path of cmd.exe in windows
function getCmdPath() {
    var _a;
    return (_a = process.env['COMSPEC']) !== null && _a !== void 0 ? _a : `cmd.exe`;
}
//# sourceMappingURL=io-util.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/io/lib/io.js
var io_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};



/**
 * Copies a file or folder.
 * Based off of shelljs - https://github.com/shelljs/shelljs/blob/9237f66c52e5daa40458f94f9565e18e8132f5a6/src/cp.js
 *
 * @param     source    source path
 * @param     dest      destination path
 * @param     options   optional. See CopyOptions.
 */
function cp(source_1, dest_1) {
    return io_awaiter(this, arguments, void 0, function* (source, dest, options = {}) {
        const { force, recursive, copySourceDirectory } = readCopyOptions(options);
        const destStat = (yield ioUtil.exists(dest)) ? yield ioUtil.stat(dest) : null;
        // Dest is an existing file, but not forcing
        if (destStat && destStat.isFile() && !force) {
            return;
        }
        // If dest is an existing directory, should copy inside.
        const newDest = destStat && destStat.isDirectory() && copySourceDirectory
            ? path.join(dest, path.basename(source))
            : dest;
        if (!(yield ioUtil.exists(source))) {
            throw new Error(`no such file or directory: ${source}`);
        }
        const sourceStat = yield ioUtil.stat(source);
        if (sourceStat.isDirectory()) {
            if (!recursive) {
                throw new Error(`Failed to copy. ${source} is a directory, but tried to copy without recursive flag.`);
            }
            else {
                yield cpDirRecursive(source, newDest, 0, force);
            }
        }
        else {
            if (path.relative(source, newDest) === '') {
                // a file cannot be copied to itself
                throw new Error(`'${newDest}' and '${source}' are the same file`);
            }
            yield io_copyFile(source, newDest, force);
        }
    });
}
/**
 * Moves a path.
 *
 * @param     source    source path
 * @param     dest      destination path
 * @param     options   optional. See MoveOptions.
 */
function mv(source_1, dest_1) {
    return io_awaiter(this, arguments, void 0, function* (source, dest, options = {}) {
        if (yield ioUtil.exists(dest)) {
            let destExists = true;
            if (yield ioUtil.isDirectory(dest)) {
                // If dest is directory copy src into dest
                dest = path.join(dest, path.basename(source));
                destExists = yield ioUtil.exists(dest);
            }
            if (destExists) {
                if (options.force == null || options.force) {
                    yield rmRF(dest);
                }
                else {
                    throw new Error('Destination already exists');
                }
            }
        }
        yield mkdirP(path.dirname(dest));
        yield ioUtil.rename(source, dest);
    });
}
/**
 * Remove a path recursively with force
 *
 * @param inputPath path to remove
 */
function rmRF(inputPath) {
    return io_awaiter(this, void 0, void 0, function* () {
        if (ioUtil.IS_WINDOWS) {
            // Check for invalid characters
            // https://docs.microsoft.com/en-us/windows/win32/fileio/naming-a-file
            if (/[*"<>|]/.test(inputPath)) {
                throw new Error('File path must not contain `*`, `"`, `<`, `>` or `|` on Windows');
            }
        }
        try {
            // note if path does not exist, error is silent
            yield ioUtil.rm(inputPath, {
                force: true,
                maxRetries: 3,
                recursive: true,
                retryDelay: 300
            });
        }
        catch (err) {
            throw new Error(`File was unable to be removed ${err}`);
        }
    });
}
/**
 * Make a directory.  Creates the full path with folders in between
 * Will throw if it fails
 *
 * @param   fsPath        path to create
 * @returns Promise<void>
 */
function mkdirP(fsPath) {
    return io_awaiter(this, void 0, void 0, function* () {
        ok(fsPath, 'a path argument must be provided');
        yield ioUtil.mkdir(fsPath, { recursive: true });
    });
}
/**
 * Returns path of a tool had the tool actually been invoked.  Resolves via paths.
 * If you check and the tool does not exist, it will throw.
 *
 * @param     tool              name of the tool
 * @param     check             whether to check if tool exists
 * @returns   Promise<string>   path to tool
 */
function which(tool, check) {
    return io_awaiter(this, void 0, void 0, function* () {
        if (!tool) {
            throw new Error("parameter 'tool' is required");
        }
        // recursive when check=true
        if (check) {
            const result = yield which(tool, false);
            if (!result) {
                if (IS_WINDOWS) {
                    throw new Error(`Unable to locate executable file: ${tool}. Please verify either the file path exists or the file can be found within a directory specified by the PATH environment variable. Also verify the file has a valid extension for an executable file.`);
                }
                else {
                    throw new Error(`Unable to locate executable file: ${tool}. Please verify either the file path exists or the file can be found within a directory specified by the PATH environment variable. Also check the file mode to verify the file is executable.`);
                }
            }
            return result;
        }
        const matches = yield findInPath(tool);
        if (matches && matches.length > 0) {
            return matches[0];
        }
        return '';
    });
}
/**
 * Returns a list of all occurrences of the given tool on the system path.
 *
 * @returns   Promise<string[]>  the paths of the tool
 */
function findInPath(tool) {
    return io_awaiter(this, void 0, void 0, function* () {
        if (!tool) {
            throw new Error("parameter 'tool' is required");
        }
        // build the list of extensions to try
        const extensions = [];
        if (IS_WINDOWS && process.env['PATHEXT']) {
            for (const extension of process.env['PATHEXT'].split(external_path_.delimiter)) {
                if (extension) {
                    extensions.push(extension);
                }
            }
        }
        // if it's rooted, return it if exists. otherwise return empty.
        if (isRooted(tool)) {
            const filePath = yield tryGetExecutablePath(tool, extensions);
            if (filePath) {
                return [filePath];
            }
            return [];
        }
        // if any path separators, return empty
        if (tool.includes(external_path_.sep)) {
            return [];
        }
        // build the list of directories
        //
        // Note, technically "where" checks the current directory on Windows. From a toolkit perspective,
        // it feels like we should not do this. Checking the current directory seems like more of a use
        // case of a shell, and the which() function exposed by the toolkit should strive for consistency
        // across platforms.
        const directories = [];
        if (process.env.PATH) {
            for (const p of process.env.PATH.split(external_path_.delimiter)) {
                if (p) {
                    directories.push(p);
                }
            }
        }
        // find all matches
        const matches = [];
        for (const directory of directories) {
            const filePath = yield tryGetExecutablePath(external_path_.join(directory, tool), extensions);
            if (filePath) {
                matches.push(filePath);
            }
        }
        return matches;
    });
}
function readCopyOptions(options) {
    const force = options.force == null ? true : options.force;
    const recursive = Boolean(options.recursive);
    const copySourceDirectory = options.copySourceDirectory == null
        ? true
        : Boolean(options.copySourceDirectory);
    return { force, recursive, copySourceDirectory };
}
function cpDirRecursive(sourceDir, destDir, currentDepth, force) {
    return io_awaiter(this, void 0, void 0, function* () {
        // Ensure there is not a run away recursive copy
        if (currentDepth >= 255)
            return;
        currentDepth++;
        yield mkdirP(destDir);
        const files = yield ioUtil.readdir(sourceDir);
        for (const fileName of files) {
            const srcFile = `${sourceDir}/${fileName}`;
            const destFile = `${destDir}/${fileName}`;
            const srcFileStat = yield ioUtil.lstat(srcFile);
            if (srcFileStat.isDirectory()) {
                // Recurse
                yield cpDirRecursive(srcFile, destFile, currentDepth, force);
            }
            else {
                yield io_copyFile(srcFile, destFile, force);
            }
        }
        // Change the mode for the newly created directory
        yield ioUtil.chmod(destDir, (yield ioUtil.stat(sourceDir)).mode);
    });
}
// Buffered file copy
function io_copyFile(srcFile, destFile, force) {
    return io_awaiter(this, void 0, void 0, function* () {
        if ((yield ioUtil.lstat(srcFile)).isSymbolicLink()) {
            // unlink/re-link it
            try {
                yield ioUtil.lstat(destFile);
                yield ioUtil.unlink(destFile);
            }
            catch (e) {
                // Try to override file permission
                if (e.code === 'EPERM') {
                    yield ioUtil.chmod(destFile, '0666');
                    yield ioUtil.unlink(destFile);
                }
                // other errors = it doesn't exist, no work to do
            }
            // Copy over symlink
            const symlinkFull = yield ioUtil.readlink(srcFile);
            yield ioUtil.symlink(symlinkFull, destFile, ioUtil.IS_WINDOWS ? 'junction' : null);
        }
        else if (!(yield ioUtil.exists(destFile)) || force) {
            yield ioUtil.copyFile(srcFile, destFile);
        }
    });
}
//# sourceMappingURL=io.js.map
;// CONCATENATED MODULE: external "timers"
const external_timers_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("timers");
;// CONCATENATED MODULE: ./node_modules/@actions/exec/lib/toolrunner.js
var toolrunner_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};







/* eslint-disable @typescript-eslint/unbound-method */
const toolrunner_IS_WINDOWS = process.platform === 'win32';
/*
 * Class for running command line tools. Handles quoting and arg parsing in a platform agnostic way.
 */
class ToolRunner extends external_events_.EventEmitter {
    constructor(toolPath, args, options) {
        super();
        if (!toolPath) {
            throw new Error("Parameter 'toolPath' cannot be null or empty.");
        }
        this.toolPath = toolPath;
        this.args = args || [];
        this.options = options || {};
    }
    _debug(message) {
        if (this.options.listeners && this.options.listeners.debug) {
            this.options.listeners.debug(message);
        }
    }
    _getCommandString(options, noPrefix) {
        const toolPath = this._getSpawnFileName();
        const args = this._getSpawnArgs(options);
        let cmd = noPrefix ? '' : '[command]'; // omit prefix when piped to a second tool
        if (toolrunner_IS_WINDOWS) {
            // Windows + cmd file
            if (this._isCmdFile()) {
                cmd += toolPath;
                for (const a of args) {
                    cmd += ` ${a}`;
                }
            }
            // Windows + verbatim
            else if (options.windowsVerbatimArguments) {
                cmd += `"${toolPath}"`;
                for (const a of args) {
                    cmd += ` ${a}`;
                }
            }
            // Windows (regular)
            else {
                cmd += this._windowsQuoteCmdArg(toolPath);
                for (const a of args) {
                    cmd += ` ${this._windowsQuoteCmdArg(a)}`;
                }
            }
        }
        else {
            // OSX/Linux - this can likely be improved with some form of quoting.
            // creating processes on Unix is fundamentally different than Windows.
            // on Unix, execvp() takes an arg array.
            cmd += toolPath;
            for (const a of args) {
                cmd += ` ${a}`;
            }
        }
        return cmd;
    }
    _processLineBuffer(data, strBuffer, onLine) {
        try {
            let s = strBuffer + data.toString();
            let n = s.indexOf(external_os_.EOL);
            while (n > -1) {
                const line = s.substring(0, n);
                onLine(line);
                // the rest of the string ...
                s = s.substring(n + external_os_.EOL.length);
                n = s.indexOf(external_os_.EOL);
            }
            return s;
        }
        catch (err) {
            // streaming lines to console is best effort.  Don't fail a build.
            this._debug(`error processing line. Failed with error ${err}`);
            return '';
        }
    }
    _getSpawnFileName() {
        if (toolrunner_IS_WINDOWS) {
            if (this._isCmdFile()) {
                return process.env['COMSPEC'] || 'cmd.exe';
            }
        }
        return this.toolPath;
    }
    _getSpawnArgs(options) {
        if (toolrunner_IS_WINDOWS) {
            if (this._isCmdFile()) {
                let argline = `/D /S /C "${this._windowsQuoteCmdArg(this.toolPath)}`;
                for (const a of this.args) {
                    argline += ' ';
                    argline += options.windowsVerbatimArguments
                        ? a
                        : this._windowsQuoteCmdArg(a);
                }
                argline += '"';
                return [argline];
            }
        }
        return this.args;
    }
    _endsWith(str, end) {
        return str.endsWith(end);
    }
    _isCmdFile() {
        const upperToolPath = this.toolPath.toUpperCase();
        return (this._endsWith(upperToolPath, '.CMD') ||
            this._endsWith(upperToolPath, '.BAT'));
    }
    _windowsQuoteCmdArg(arg) {
        // for .exe, apply the normal quoting rules that libuv applies
        if (!this._isCmdFile()) {
            return this._uvQuoteCmdArg(arg);
        }
        // otherwise apply quoting rules specific to the cmd.exe command line parser.
        // the libuv rules are generic and are not designed specifically for cmd.exe
        // command line parser.
        //
        // for a detailed description of the cmd.exe command line parser, refer to
        // http://stackoverflow.com/questions/4094699/how-does-the-windows-command-interpreter-cmd-exe-parse-scripts/7970912#7970912
        // need quotes for empty arg
        if (!arg) {
            return '""';
        }
        // determine whether the arg needs to be quoted
        const cmdSpecialChars = [
            ' ',
            '\t',
            '&',
            '(',
            ')',
            '[',
            ']',
            '{',
            '}',
            '^',
            '=',
            ';',
            '!',
            "'",
            '+',
            ',',
            '`',
            '~',
            '|',
            '<',
            '>',
            '"'
        ];
        let needsQuotes = false;
        for (const char of arg) {
            if (cmdSpecialChars.some(x => x === char)) {
                needsQuotes = true;
                break;
            }
        }
        // short-circuit if quotes not needed
        if (!needsQuotes) {
            return arg;
        }
        // the following quoting rules are very similar to the rules that by libuv applies.
        //
        // 1) wrap the string in quotes
        //
        // 2) double-up quotes - i.e. " => ""
        //
        //    this is different from the libuv quoting rules. libuv replaces " with \", which unfortunately
        //    doesn't work well with a cmd.exe command line.
        //
        //    note, replacing " with "" also works well if the arg is passed to a downstream .NET console app.
        //    for example, the command line:
        //          foo.exe "myarg:""my val"""
        //    is parsed by a .NET console app into an arg array:
        //          [ "myarg:\"my val\"" ]
        //    which is the same end result when applying libuv quoting rules. although the actual
        //    command line from libuv quoting rules would look like:
        //          foo.exe "myarg:\"my val\""
        //
        // 3) double-up slashes that precede a quote,
        //    e.g.  hello \world    => "hello \world"
        //          hello\"world    => "hello\\""world"
        //          hello\\"world   => "hello\\\\""world"
        //          hello world\    => "hello world\\"
        //
        //    technically this is not required for a cmd.exe command line, or the batch argument parser.
        //    the reasons for including this as a .cmd quoting rule are:
        //
        //    a) this is optimized for the scenario where the argument is passed from the .cmd file to an
        //       external program. many programs (e.g. .NET console apps) rely on the slash-doubling rule.
        //
        //    b) it's what we've been doing previously (by deferring to node default behavior) and we
        //       haven't heard any complaints about that aspect.
        //
        // note, a weakness of the quoting rules chosen here, is that % is not escaped. in fact, % cannot be
        // escaped when used on the command line directly - even though within a .cmd file % can be escaped
        // by using %%.
        //
        // the saving grace is, on the command line, %var% is left as-is if var is not defined. this contrasts
        // the line parsing rules within a .cmd file, where if var is not defined it is replaced with nothing.
        //
        // one option that was explored was replacing % with ^% - i.e. %var% => ^%var^%. this hack would
        // often work, since it is unlikely that var^ would exist, and the ^ character is removed when the
        // variable is used. the problem, however, is that ^ is not removed when %* is used to pass the args
        // to an external program.
        //
        // an unexplored potential solution for the % escaping problem, is to create a wrapper .cmd file.
        // % can be escaped within a .cmd file.
        let reverse = '"';
        let quoteHit = true;
        for (let i = arg.length; i > 0; i--) {
            // walk the string in reverse
            reverse += arg[i - 1];
            if (quoteHit && arg[i - 1] === '\\') {
                reverse += '\\'; // double the slash
            }
            else if (arg[i - 1] === '"') {
                quoteHit = true;
                reverse += '"'; // double the quote
            }
            else {
                quoteHit = false;
            }
        }
        reverse += '"';
        return reverse.split('').reverse().join('');
    }
    _uvQuoteCmdArg(arg) {
        // Tool runner wraps child_process.spawn() and needs to apply the same quoting as
        // Node in certain cases where the undocumented spawn option windowsVerbatimArguments
        // is used.
        //
        // Since this function is a port of quote_cmd_arg from Node 4.x (technically, lib UV,
        // see https://github.com/nodejs/node/blob/v4.x/deps/uv/src/win/process.c for details),
        // pasting copyright notice from Node within this function:
        //
        //      Copyright Joyent, Inc. and other Node contributors. All rights reserved.
        //
        //      Permission is hereby granted, free of charge, to any person obtaining a copy
        //      of this software and associated documentation files (the "Software"), to
        //      deal in the Software without restriction, including without limitation the
        //      rights to use, copy, modify, merge, publish, distribute, sublicense, and/or
        //      sell copies of the Software, and to permit persons to whom the Software is
        //      furnished to do so, subject to the following conditions:
        //
        //      The above copyright notice and this permission notice shall be included in
        //      all copies or substantial portions of the Software.
        //
        //      THE SOFTWARE IS PROVIDED "AS IS", WITHOUT WARRANTY OF ANY KIND, EXPRESS OR
        //      IMPLIED, INCLUDING BUT NOT LIMITED TO THE WARRANTIES OF MERCHANTABILITY,
        //      FITNESS FOR A PARTICULAR PURPOSE AND NONINFRINGEMENT. IN NO EVENT SHALL THE
        //      AUTHORS OR COPYRIGHT HOLDERS BE LIABLE FOR ANY CLAIM, DAMAGES OR OTHER
        //      LIABILITY, WHETHER IN AN ACTION OF CONTRACT, TORT OR OTHERWISE, ARISING
        //      FROM, OUT OF OR IN CONNECTION WITH THE SOFTWARE OR THE USE OR OTHER DEALINGS
        //      IN THE SOFTWARE.
        if (!arg) {
            // Need double quotation for empty argument
            return '""';
        }
        if (!arg.includes(' ') && !arg.includes('\t') && !arg.includes('"')) {
            // No quotation needed
            return arg;
        }
        if (!arg.includes('"') && !arg.includes('\\')) {
            // No embedded double quotes or backslashes, so I can just wrap
            // quote marks around the whole thing.
            return `"${arg}"`;
        }
        // Expected input/output:
        //   input : hello"world
        //   output: "hello\"world"
        //   input : hello""world
        //   output: "hello\"\"world"
        //   input : hello\world
        //   output: hello\world
        //   input : hello\\world
        //   output: hello\\world
        //   input : hello\"world
        //   output: "hello\\\"world"
        //   input : hello\\"world
        //   output: "hello\\\\\"world"
        //   input : hello world\
        //   output: "hello world\\" - note the comment in libuv actually reads "hello world\"
        //                             but it appears the comment is wrong, it should be "hello world\\"
        let reverse = '"';
        let quoteHit = true;
        for (let i = arg.length; i > 0; i--) {
            // walk the string in reverse
            reverse += arg[i - 1];
            if (quoteHit && arg[i - 1] === '\\') {
                reverse += '\\';
            }
            else if (arg[i - 1] === '"') {
                quoteHit = true;
                reverse += '\\';
            }
            else {
                quoteHit = false;
            }
        }
        reverse += '"';
        return reverse.split('').reverse().join('');
    }
    _cloneExecOptions(options) {
        options = options || {};
        const result = {
            cwd: options.cwd || process.cwd(),
            env: options.env || process.env,
            silent: options.silent || false,
            windowsVerbatimArguments: options.windowsVerbatimArguments || false,
            failOnStdErr: options.failOnStdErr || false,
            ignoreReturnCode: options.ignoreReturnCode || false,
            delay: options.delay || 10000
        };
        result.outStream = options.outStream || process.stdout;
        result.errStream = options.errStream || process.stderr;
        return result;
    }
    _getSpawnOptions(options, toolPath) {
        options = options || {};
        const result = {};
        result.cwd = options.cwd;
        result.env = options.env;
        result['windowsVerbatimArguments'] =
            options.windowsVerbatimArguments || this._isCmdFile();
        if (options.windowsVerbatimArguments) {
            result.argv0 = `"${toolPath}"`;
        }
        return result;
    }
    /**
     * Exec a tool.
     * Output will be streamed to the live console.
     * Returns promise with return code
     *
     * @param     tool     path to tool to exec
     * @param     options  optional exec options.  See ExecOptions
     * @returns   number
     */
    exec() {
        return toolrunner_awaiter(this, void 0, void 0, function* () {
            // root the tool path if it is unrooted and contains relative pathing
            if (!isRooted(this.toolPath) &&
                (this.toolPath.includes('/') ||
                    (toolrunner_IS_WINDOWS && this.toolPath.includes('\\')))) {
                // prefer options.cwd if it is specified, however options.cwd may also need to be rooted
                this.toolPath = external_path_.resolve(process.cwd(), this.options.cwd || process.cwd(), this.toolPath);
            }
            // if the tool is only a file name, then resolve it from the PATH
            // otherwise verify it exists (add extension on Windows if necessary)
            this.toolPath = yield which(this.toolPath, true);
            return new Promise((resolve, reject) => toolrunner_awaiter(this, void 0, void 0, function* () {
                this._debug(`exec tool: ${this.toolPath}`);
                this._debug('arguments:');
                for (const arg of this.args) {
                    this._debug(`   ${arg}`);
                }
                const optionsNonNull = this._cloneExecOptions(this.options);
                if (!optionsNonNull.silent && optionsNonNull.outStream) {
                    optionsNonNull.outStream.write(this._getCommandString(optionsNonNull) + external_os_.EOL);
                }
                const state = new ExecState(optionsNonNull, this.toolPath);
                state.on('debug', (message) => {
                    this._debug(message);
                });
                if (this.options.cwd && !(yield exists(this.options.cwd))) {
                    return reject(new Error(`The cwd: ${this.options.cwd} does not exist!`));
                }
                const fileName = this._getSpawnFileName();
                const cp = external_child_process_namespaceObject.spawn(fileName, this._getSpawnArgs(optionsNonNull), this._getSpawnOptions(this.options, fileName));
                let stdbuffer = '';
                if (cp.stdout) {
                    cp.stdout.on('data', (data) => {
                        if (this.options.listeners && this.options.listeners.stdout) {
                            this.options.listeners.stdout(data);
                        }
                        if (!optionsNonNull.silent && optionsNonNull.outStream) {
                            optionsNonNull.outStream.write(data);
                        }
                        stdbuffer = this._processLineBuffer(data, stdbuffer, (line) => {
                            if (this.options.listeners && this.options.listeners.stdline) {
                                this.options.listeners.stdline(line);
                            }
                        });
                    });
                }
                let errbuffer = '';
                if (cp.stderr) {
                    cp.stderr.on('data', (data) => {
                        state.processStderr = true;
                        if (this.options.listeners && this.options.listeners.stderr) {
                            this.options.listeners.stderr(data);
                        }
                        if (!optionsNonNull.silent &&
                            optionsNonNull.errStream &&
                            optionsNonNull.outStream) {
                            const s = optionsNonNull.failOnStdErr
                                ? optionsNonNull.errStream
                                : optionsNonNull.outStream;
                            s.write(data);
                        }
                        errbuffer = this._processLineBuffer(data, errbuffer, (line) => {
                            if (this.options.listeners && this.options.listeners.errline) {
                                this.options.listeners.errline(line);
                            }
                        });
                    });
                }
                cp.on('error', (err) => {
                    state.processError = err.message;
                    state.processExited = true;
                    state.processClosed = true;
                    state.CheckComplete();
                });
                cp.on('exit', (code) => {
                    state.processExitCode = code;
                    state.processExited = true;
                    this._debug(`Exit code ${code} received from tool '${this.toolPath}'`);
                    state.CheckComplete();
                });
                cp.on('close', (code) => {
                    state.processExitCode = code;
                    state.processExited = true;
                    state.processClosed = true;
                    this._debug(`STDIO streams have closed for tool '${this.toolPath}'`);
                    state.CheckComplete();
                });
                state.on('done', (error, exitCode) => {
                    if (stdbuffer.length > 0) {
                        this.emit('stdline', stdbuffer);
                    }
                    if (errbuffer.length > 0) {
                        this.emit('errline', errbuffer);
                    }
                    cp.removeAllListeners();
                    if (error) {
                        reject(error);
                    }
                    else {
                        resolve(exitCode);
                    }
                });
                if (this.options.input) {
                    if (!cp.stdin) {
                        throw new Error('child process missing stdin');
                    }
                    cp.stdin.end(this.options.input);
                }
            }));
        });
    }
}
/**
 * Convert an arg string to an array of args. Handles escaping
 *
 * @param    argString   string of arguments
 * @returns  string[]    array of arguments
 */
function argStringToArray(argString) {
    const args = [];
    let inQuotes = false;
    let escaped = false;
    let arg = '';
    function append(c) {
        // we only escape double quotes.
        if (escaped && c !== '"') {
            arg += '\\';
        }
        arg += c;
        escaped = false;
    }
    for (let i = 0; i < argString.length; i++) {
        const c = argString.charAt(i);
        if (c === '"') {
            if (!escaped) {
                inQuotes = !inQuotes;
            }
            else {
                append(c);
            }
            continue;
        }
        if (c === '\\' && escaped) {
            append(c);
            continue;
        }
        if (c === '\\' && inQuotes) {
            escaped = true;
            continue;
        }
        if (c === ' ' && !inQuotes) {
            if (arg.length > 0) {
                args.push(arg);
                arg = '';
            }
            continue;
        }
        append(c);
    }
    if (arg.length > 0) {
        args.push(arg.trim());
    }
    return args;
}
class ExecState extends external_events_.EventEmitter {
    constructor(options, toolPath) {
        super();
        this.processClosed = false; // tracks whether the process has exited and stdio is closed
        this.processError = '';
        this.processExitCode = 0;
        this.processExited = false; // tracks whether the process has exited
        this.processStderr = false; // tracks whether stderr was written to
        this.delay = 10000; // 10 seconds
        this.done = false;
        this.timeout = null;
        if (!toolPath) {
            throw new Error('toolPath must not be empty');
        }
        this.options = options;
        this.toolPath = toolPath;
        if (options.delay) {
            this.delay = options.delay;
        }
    }
    CheckComplete() {
        if (this.done) {
            return;
        }
        if (this.processClosed) {
            this._setResult();
        }
        else if (this.processExited) {
            this.timeout = (0,external_timers_namespaceObject.setTimeout)(ExecState.HandleTimeout, this.delay, this);
        }
    }
    _debug(message) {
        this.emit('debug', message);
    }
    _setResult() {
        // determine whether there is an error
        let error;
        if (this.processExited) {
            if (this.processError) {
                error = new Error(`There was an error when attempting to execute the process '${this.toolPath}'. This may indicate the process failed to start. Error: ${this.processError}`);
            }
            else if (this.processExitCode !== 0 && !this.options.ignoreReturnCode) {
                error = new Error(`The process '${this.toolPath}' failed with exit code ${this.processExitCode}`);
            }
            else if (this.processStderr && this.options.failOnStdErr) {
                error = new Error(`The process '${this.toolPath}' failed because one or more lines were written to the STDERR stream`);
            }
        }
        // clear the timeout
        if (this.timeout) {
            clearTimeout(this.timeout);
            this.timeout = null;
        }
        this.done = true;
        this.emit('done', error, this.processExitCode);
    }
    static HandleTimeout(state) {
        if (state.done) {
            return;
        }
        if (!state.processClosed && state.processExited) {
            const message = `The STDIO streams did not close within ${state.delay / 1000} seconds of the exit event from process '${state.toolPath}'. This may indicate a child process inherited the STDIO streams and has not yet exited.`;
            state._debug(message);
        }
        state._setResult();
    }
}
//# sourceMappingURL=toolrunner.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/exec/lib/exec.js
var exec_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};


/**
 * Exec a command.
 * Output will be streamed to the live console.
 * Returns promise with return code
 *
 * @param     commandLine        command to execute (can include additional args). Must be correctly escaped.
 * @param     args               optional arguments for tool. Escaping is handled by the lib.
 * @param     options            optional exec options.  See ExecOptions
 * @returns   Promise<number>    exit code
 */
function exec(commandLine, args, options) {
    return exec_awaiter(this, void 0, void 0, function* () {
        const commandArgs = argStringToArray(commandLine);
        if (commandArgs.length === 0) {
            throw new Error(`Parameter 'commandLine' cannot be null or empty.`);
        }
        // Path to tool to execute should be first arg
        const toolPath = commandArgs[0];
        args = commandArgs.slice(1).concat(args || []);
        const runner = new ToolRunner(toolPath, args, options);
        return runner.exec();
    });
}
/**
 * Exec a command and get the output.
 * Output will be streamed to the live console.
 * Returns promise with the exit code and collected stdout and stderr
 *
 * @param     commandLine           command to execute (can include additional args). Must be correctly escaped.
 * @param     args                  optional arguments for tool. Escaping is handled by the lib.
 * @param     options               optional exec options.  See ExecOptions
 * @returns   Promise<ExecOutput>   exit code, stdout, and stderr
 */
function getExecOutput(commandLine, args, options) {
    return exec_awaiter(this, void 0, void 0, function* () {
        var _a, _b;
        let stdout = '';
        let stderr = '';
        //Using string decoder covers the case where a mult-byte character is split
        const stdoutDecoder = new external_string_decoder_.StringDecoder('utf8');
        const stderrDecoder = new external_string_decoder_.StringDecoder('utf8');
        const originalStdoutListener = (_a = options === null || options === void 0 ? void 0 : options.listeners) === null || _a === void 0 ? void 0 : _a.stdout;
        const originalStdErrListener = (_b = options === null || options === void 0 ? void 0 : options.listeners) === null || _b === void 0 ? void 0 : _b.stderr;
        const stdErrListener = (data) => {
            stderr += stderrDecoder.write(data);
            if (originalStdErrListener) {
                originalStdErrListener(data);
            }
        };
        const stdOutListener = (data) => {
            stdout += stdoutDecoder.write(data);
            if (originalStdoutListener) {
                originalStdoutListener(data);
            }
        };
        const listeners = Object.assign(Object.assign({}, options === null || options === void 0 ? void 0 : options.listeners), { stdout: stdOutListener, stderr: stdErrListener });
        const exitCode = yield exec(commandLine, args, Object.assign(Object.assign({}, options), { listeners }));
        //flush any remaining characters
        stdout += stdoutDecoder.end();
        stderr += stderrDecoder.end();
        return {
            exitCode,
            stdout,
            stderr
        };
    });
}
//# sourceMappingURL=exec.js.map

/***/ })

/******/ });
/************************************************************************/
/******/ // The module cache
/******/ var __webpack_module_cache__ = {};
/******/ 
/******/ // The require function
/******/ function __nccwpck_require__(moduleId) {
/******/ 	// Check if module is in cache
/******/ 	var cachedModule = __webpack_module_cache__[moduleId];
/******/ 	if (cachedModule !== undefined) {
/******/ 		return cachedModule.exports;
/******/ 	}
/******/ 	// Create a new module (and put it into the cache)
/******/ 	var module = __webpack_module_cache__[moduleId] = {
/******/ 		// no module.id needed
/******/ 		// no module.loaded needed
/******/ 		exports: {}
/******/ 	};
/******/ 
/******/ 	// Execute the module function
/******/ 	var threw = true;
/******/ 	try {
/******/ 		__webpack_modules__[moduleId].call(module.exports, module, module.exports, __nccwpck_require__);
/******/ 		threw = false;
/******/ 	} finally {
/******/ 		if(threw) delete __webpack_module_cache__[moduleId];
/******/ 	}
/******/ 
/******/ 	// Return the exports of the module
/******/ 	return module.exports;
/******/ }
/******/ 
/******/ // expose the modules object (__webpack_modules__)
/******/ __nccwpck_require__.m = __webpack_modules__;
/******/ 
/************************************************************************/
/******/ /* webpack/runtime/asset-relocator-loader */
/******/ if (typeof __nccwpck_require__ !== 'undefined') __nccwpck_require__.ab = decodeURIComponent(new URL('.', import.meta.url).pathname).slice(import.meta.url.match(/^file:\/\/\/\w:/) ? 1 : 0, -1) + "/";
/******/ 
/******/ /* webpack/runtime/async module */
/******/ (() => {
/******/ 	var webpackQueues = typeof Symbol === "function" ? Symbol("webpack queues") : "__webpack_queues__";
/******/ 	var webpackExports = typeof Symbol === "function" ? Symbol("webpack exports") : "__webpack_exports__";
/******/ 	var webpackError = typeof Symbol === "function" ? Symbol("webpack error") : "__webpack_error__";
/******/ 	var resolveQueue = (queue) => {
/******/ 		if(queue && queue.d < 1) {
/******/ 			queue.d = 1;
/******/ 			queue.forEach((fn) => (fn.r--));
/******/ 			queue.forEach((fn) => (fn.r-- ? fn.r++ : fn()));
/******/ 		}
/******/ 	}
/******/ 	var wrapDeps = (deps) => (deps.map((dep) => {
/******/ 		if(dep !== null && typeof dep === "object") {
/******/ 			if(dep[webpackQueues]) return dep;
/******/ 			if(dep.then) {
/******/ 				var queue = [];
/******/ 				queue.d = 0;
/******/ 				dep.then((r) => {
/******/ 					obj[webpackExports] = r;
/******/ 					resolveQueue(queue);
/******/ 				}, (e) => {
/******/ 					obj[webpackError] = e;
/******/ 					resolveQueue(queue);
/******/ 				});
/******/ 				var obj = {};
/******/ 				obj[webpackQueues] = (fn) => (fn(queue));
/******/ 				return obj;
/******/ 			}
/******/ 		}
/******/ 		var ret = {};
/******/ 		ret[webpackQueues] = x => {};
/******/ 		ret[webpackExports] = dep;
/******/ 		return ret;
/******/ 	}));
/******/ 	__nccwpck_require__.a = (module, body, hasAwait) => {
/******/ 		var queue;
/******/ 		hasAwait && ((queue = []).d = -1);
/******/ 		var depQueues = new Set();
/******/ 		var exports = module.exports;
/******/ 		var currentDeps;
/******/ 		var outerResolve;
/******/ 		var reject;
/******/ 		var promise = new Promise((resolve, rej) => {
/******/ 			reject = rej;
/******/ 			outerResolve = resolve;
/******/ 		});
/******/ 		promise[webpackExports] = exports;
/******/ 		promise[webpackQueues] = (fn) => (queue && fn(queue), depQueues.forEach(fn), promise["catch"](x => {}));
/******/ 		module.exports = promise;
/******/ 		body((deps) => {
/******/ 			currentDeps = wrapDeps(deps);
/******/ 			var fn;
/******/ 			var getResult = () => (currentDeps.map((d) => {
/******/ 				if(d[webpackError]) throw d[webpackError];
/******/ 				return d[webpackExports];
/******/ 			}))
/******/ 			var promise = new Promise((resolve) => {
/******/ 				fn = () => (resolve(getResult));
/******/ 				fn.r = 0;
/******/ 				var fnQueue = (q) => (q !== queue && !depQueues.has(q) && (depQueues.add(q), q && !q.d && (fn.r++, q.push(fn))));
/******/ 				currentDeps.map((dep) => (dep[webpackQueues](fnQueue)));
/******/ 			});
/******/ 			return fn.r ? promise : getResult();
/******/ 		}, (err) => ((err ? reject(promise[webpackError] = err) : outerResolve(exports)), resolveQueue(queue)));
/******/ 		queue && queue.d < 0 && (queue.d = 0);
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/compat get default export */
/******/ (() => {
/******/ 	// getDefaultExport function for compatibility with non-harmony modules
/******/ 	__nccwpck_require__.n = (module) => {
/******/ 		var getter = module && module.__esModule ?
/******/ 			() => (module['default']) :
/******/ 			() => (module);
/******/ 		__nccwpck_require__.d(getter, { a: getter });
/******/ 		return getter;
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/create fake namespace object */
/******/ (() => {
/******/ 	var getProto = Object.getPrototypeOf ? (obj) => (Object.getPrototypeOf(obj)) : (obj) => (obj.__proto__);
/******/ 	var leafPrototypes;
/******/ 	// create a fake namespace object
/******/ 	// mode & 1: value is a module id, require it
/******/ 	// mode & 2: merge all properties of value into the ns
/******/ 	// mode & 4: return value when already ns object
/******/ 	// mode & 16: return value when it's Promise-like
/******/ 	// mode & 8|1: behave like require
/******/ 	__nccwpck_require__.t = function(value, mode) {
/******/ 		if(mode & 1) value = this(value);
/******/ 		if(mode & 8) return value;
/******/ 		if(typeof value === 'object' && value) {
/******/ 			if((mode & 4) && value.__esModule) return value;
/******/ 			if((mode & 16) && typeof value.then === 'function') return value;
/******/ 		}
/******/ 		var ns = Object.create(null);
/******/ 		__nccwpck_require__.r(ns);
/******/ 		var def = {};
/******/ 		leafPrototypes = leafPrototypes || [null, getProto({}), getProto([]), getProto(getProto)];
/******/ 		for(var current = mode & 2 && value; typeof current == 'object' && !~leafPrototypes.indexOf(current); current = getProto(current)) {
/******/ 			Object.getOwnPropertyNames(current).forEach((key) => (def[key] = () => (value[key])));
/******/ 		}
/******/ 		def['default'] = () => (value);
/******/ 		__nccwpck_require__.d(ns, def);
/******/ 		return ns;
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/define property getters */
/******/ (() => {
/******/ 	// define getter functions for harmony exports
/******/ 	__nccwpck_require__.d = (exports, definition) => {
/******/ 		for(var key in definition) {
/******/ 			if(__nccwpck_require__.o(definition, key) && !__nccwpck_require__.o(exports, key)) {
/******/ 				Object.defineProperty(exports, key, { enumerable: true, get: definition[key] });
/******/ 			}
/******/ 		}
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/ensure chunk */
/******/ (() => {
/******/ 	__nccwpck_require__.f = {};
/******/ 	// This file contains only the entry chunk.
/******/ 	// The chunk loading function for additional chunks
/******/ 	__nccwpck_require__.e = (chunkId) => {
/******/ 		return Promise.all(Object.keys(__nccwpck_require__.f).reduce((promises, key) => {
/******/ 			__nccwpck_require__.f[key](chunkId, promises);
/******/ 			return promises;
/******/ 		}, []));
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/get javascript chunk filename */
/******/ (() => {
/******/ 	// This function allow to reference async chunks
/******/ 	__nccwpck_require__.u = (chunkId) => {
/******/ 		// return url for filenames based on template
/******/ 		return "" + chunkId + ".index.js";
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/hasOwnProperty shorthand */
/******/ (() => {
/******/ 	__nccwpck_require__.o = (obj, prop) => (Object.prototype.hasOwnProperty.call(obj, prop))
/******/ })();
/******/ 
/******/ /* webpack/runtime/make namespace object */
/******/ (() => {
/******/ 	// define __esModule on exports
/******/ 	__nccwpck_require__.r = (exports) => {
/******/ 		if(typeof Symbol !== 'undefined' && Symbol.toStringTag) {
/******/ 			Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });
/******/ 		}
/******/ 		Object.defineProperty(exports, '__esModule', { value: true });
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/import chunk loading */
/******/ (() => {
/******/ 	// no baseURI
/******/ 	
/******/ 	// object to store loaded and loading chunks
/******/ 	// undefined = chunk not loaded, null = chunk preloaded/prefetched
/******/ 	// [resolve, Promise] = chunk loading, 0 = chunk loaded
/******/ 	var installedChunks = {
/******/ 		792: 0
/******/ 	};
/******/ 	
/******/ 	var installChunk = (data) => {
/******/ 		var {ids, modules, runtime} = data;
/******/ 		// add "modules" to the modules object,
/******/ 		// then flag all "ids" as loaded and fire callback
/******/ 		var moduleId, chunkId, i = 0;
/******/ 		for(moduleId in modules) {
/******/ 			if(__nccwpck_require__.o(modules, moduleId)) {
/******/ 				__nccwpck_require__.m[moduleId] = modules[moduleId];
/******/ 			}
/******/ 		}
/******/ 		if(runtime) runtime(__nccwpck_require__);
/******/ 		for(;i < ids.length; i++) {
/******/ 			chunkId = ids[i];
/******/ 			if(__nccwpck_require__.o(installedChunks, chunkId) && installedChunks[chunkId]) {
/******/ 				installedChunks[chunkId][0]();
/******/ 			}
/******/ 			installedChunks[ids[i]] = 0;
/******/ 		}
/******/ 	
/******/ 	}
/******/ 	
/******/ 	__nccwpck_require__.f.j = (chunkId, promises) => {
/******/ 			// import() chunk loading for javascript
/******/ 			var installedChunkData = __nccwpck_require__.o(installedChunks, chunkId) ? installedChunks[chunkId] : undefined;
/******/ 			if(installedChunkData !== 0) { // 0 means "already installed".
/******/ 	
/******/ 				// a Promise means "currently loading".
/******/ 				if(installedChunkData) {
/******/ 					promises.push(installedChunkData[1]);
/******/ 				} else {
/******/ 					if(true) { // all chunks have JS
/******/ 						// setup Promise in chunk cache
/******/ 						var promise = import("./" + __nccwpck_require__.u(chunkId)).then(installChunk, (e) => {
/******/ 							if(installedChunks[chunkId] !== 0) installedChunks[chunkId] = undefined;
/******/ 							throw e;
/******/ 						});
/******/ 						var promise = Promise.race([promise, new Promise((resolve) => (installedChunkData = installedChunks[chunkId] = [resolve]))])
/******/ 						promises.push(installedChunkData[1] = promise);
/******/ 					}
/******/ 				}
/******/ 			}
/******/ 	};
/******/ 	
/******/ 	// no prefetching
/******/ 	
/******/ 	// no preloaded
/******/ 	
/******/ 	// no external install chunk
/******/ 	
/******/ 	// no on chunks loaded
/******/ })();
/******/ 
/************************************************************************/
/******/ 
/******/ // startup
/******/ // Load entry module and return exports
/******/ // This entry module used 'module' so it can't be inlined
/******/ var __webpack_exports__ = __nccwpck_require__(9407);
/******/ __webpack_exports__ = await __webpack_exports__;
/******/ 
