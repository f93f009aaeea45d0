export const id = 706;
export const ids = [706];
export const modules = {

/***/ 7706:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runBot: () => (/* binding */ runBot)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: ./src/store/authoring.ts
var authoring = __webpack_require__(6960);
// EXTERNAL MODULE: ./src/store/change-job.ts
var change_job = __webpack_require__(9723);
// EXTERNAL MODULE: ./src/commands/read.ts
var read = __webpack_require__(5348);
;// CONCATENATED MODULE: ./src/commands/comment.ts




/** Allows for a runner whose clock is behind GitHub's. */
const CLOCK_SLACK_SECONDS = 3600;
/** Applies all of one comment's changes in one push. The result is empty if that was done before. */
function applyComment(store, request) {
    const { changesByRef, url } = request;
    const id = (0,external_node_crypto_.createHash)('sha256').update(url).digest('hex').slice(0, 32);
    const adds = [...changesByRef.values()].flat().some(({ kind }) => kind === 'write');
    const subject = adds ? "Notes added by 'git notes append'" : "Notes removed by 'git notes remove'";
    const job = (0,change_job/* changeJob */.i)(changesByRef, { subject });
    return store.update({
        ...job,
        id,
        plan: async (draft) => (await wasApplied(draft, id, request))
            ? { updates: new Map(), subject, result: [] }
            : job.plan(draft),
    });
}
async function wasApplied(draft, id, request) {
    const notes = await (0,read/* withContents */.xT)(draft, await (0,read/* findNotesAt */.y5)(draft, draft.tips, request.pullCommits));
    if (notes.some(({ content }) => request.isFromComment(content)))
        return true;
    // A removal leaves no such line, and a force-push takes the annotated commit out of sight.
    const since = Math.min(request.time, Date.now() / 1000) - CLOCK_SLACK_SECONDS;
    for (const tip of draft.tips.values()) {
        if ((await draft.history.since(since, tip)).some((commit) => (0,authoring/* changeIdOf */.r3)(commit) === id))
            return true;
    }
    return false;
}

// EXTERNAL MODULE: ./src/notes/commit-format.ts
var commit_format = __webpack_require__(5282);
;// CONCATENATED MODULE: ./src/github/pull-commits.ts

const API_LIMIT = 250;
/** A pull request's commits, oldest first. Git knows those that the API's list leaves out. */
async function commitsOf(pull, api, history) {
    const listed = await api.pullRequestCommits(pull.number);
    if (listed.length < API_LIMIT || !pull.base) {
        return listed.map(({ sha, commit }) => ({ id: sha, subject: (0,commit_format/* subjectOf */.et)(commit) }));
    }
    const base = await history.get(pull.base.sha);
    const commits = await history.range(base.id, pull.head.sha);
    return commits.reverse().map((commit) => ({ id: commit.id, subject: (0,commit_format/* subjectOf */.et)(commit) }));
}

// EXTERNAL MODULE: ./src/github/roles.ts
var roles = __webpack_require__(4778);
// EXTERNAL MODULE: ./src/notes/errors.ts
var errors = __webpack_require__(5902);
// EXTERNAL MODULE: ./src/notes/json-format.ts
var json_format = __webpack_require__(5163);
// EXTERNAL MODULE: ./src/notes/text.ts
var notes_text = __webpack_require__(6502);
;// CONCATENATED MODULE: ./src/bot/attribution.ts



const KEY = 'Noted-by';
/** The key in any spelling, or a line of its shape whose key only looks the same. */
const IMITATION = /^noted\W?by\W?:|^[^:]{6,10}:@[\w-]+<?https?:/;
function credit({ author, url }) {
    return `@${author.login} ${url}`;
}
/** The text as typed, then the `Noted-by` line. A line that imitates it is turned into a quote. */
function attributedText(text, source) {
    // Control characters could make a terminal show other lines than the note holds.
    const printable = text
        .replace(/[\v\f\u0085\u2028\u2029]/g, '\n')
        .replace(/[^\P{Cc}\t\n]/gu, '\uFFFD');
    const lines = printable.split('\n').map((line) => (imitates(line) ? `> ${line}` : line));
    return Buffer.from(`${lines.join('\n')}\n\n${KEY}: ${credit(source)}\n`);
}
/** Under the `json` strategy the line becomes a key. */
function attributedJson(text, source) {
    const value = (0,json_format/* parseJson */.qF)(Buffer.from(text), 'This ref holds JSON, and the text');
    if (!(value instanceof Map))
        throw new errors/* NotesError */.uG('bad-input', 'This ref holds JSON objects. Write {"key": "value"}.');
    const own = [...value].filter(([key]) => !imitates(`${key}:`));
    return (0,json_format/* formatJson */.IB)(new Map([...own, [KEY, credit(source)]]));
}
function isAttributedTo(source, note) {
    return (0,notes_text/* holdsLines */.SA)(note, Buffer.from(`${KEY}: ${credit(source)}`));
}
function imitates(line) {
    return IMITATION.test(line
        .normalize('NFKC')
        .replace(/[\s\p{Cf}\p{Mn}]/gu, '')
        .toLowerCase());
}

;// CONCATENATED MODULE: ./src/bot/comment-event.ts

const CREATED_BY_EVENT = new Map([
    ['issue_comment', 'created'],
    ['pull_request_review_comment', 'created'],
    ['pull_request_review', 'submitted'],
]);
/** The new comment on a pull request that started this run, or why there is none. */
function newComment({ name, payload }) {
    const creation = CREATED_BY_EVENT.get(name);
    if (creation === undefined) {
        const events = [...CREATED_BY_EVENT.keys()].join(', ');
        throw new errors/* NotesError */.uG('bad-input', `The bot has no comment to read in a ${name} event. Run it on: ${events}.`);
    }
    const isReview = name === 'pull_request_review';
    const isInReview = name === 'pull_request_review_comment';
    const comment = isReview ? payload.review : payload.comment;
    const pullRequest = payload.issue?.pull_request
        ? payload.issue.number
        : payload.pull_request?.number;
    // Anyone with write access can edit a comment, and the note would still name its first author.
    if (!comment || payload.action !== creation)
        return 'Only new comments count.';
    if (pullRequest === undefined)
        return 'The comment is not on a pull request.';
    if (comment.user?.type !== 'User')
        return 'The comment was not written by a person.';
    return {
        body: comment.body ?? '',
        url: comment.html_url,
        author: comment.user,
        time: (Date.parse(comment.created_at ?? comment.submitted_at ?? '') || 0) / 1000,
        place: { pullRequest, thread: isInReview ? (comment.in_reply_to_id ?? comment.id) : undefined },
        reactable: isReview ? undefined : { id: comment.id, isInReview },
        reviewed: name === 'issue_comment' ? undefined : comment.commit_id,
        key: `${name}-${comment.id}`,
    };
}

;// CONCATENATED MODULE: ./src/bot/feedback.ts

const DEFAULT_IDENTITY = 'github-actions[bot]';
/** Reactions and replies. A note that has landed matters more, so their failures only warn. */
class Feedback {
    run;
    comment;
    identity;
    constructor(run, comment) {
        this.run = run;
        this.comment = comment;
    }
    react(reaction) {
        const { reactable } = this.comment;
        return this.attempt(async () => {
            const user = reactable && (await this.run.api.react(reactable, reaction));
            this.identity ??= user?.login;
        });
    }
    reply(body) {
        return this.attempt(() => this.post(`reply-to-${this.comment.key}`, body, this.comment.place.thread));
    }
    /** One comment for each pull request, updated in place. It is the command's whole work, so it throws. */
    async show(body) {
        if (!this.run.dryRun)
            await this.post('show', body, undefined);
    }
    async post(name, body, thread) {
        const { api } = this.run;
        this.identity ??= (await api.tokenUser()) ?? DEFAULT_IDENTITY;
        const own = { marker: `<!-- git-notes-action:${name} -->`, body, author: this.identity };
        await api.upsertComment({ ...this.comment.place, thread }, own);
    }
    async attempt(give) {
        if (this.run.dryRun)
            return;
        try {
            await give();
        }
        catch (error) {
            this.run.warn(`No feedback was given, which needs "pull-requests: write". ${(0,errors/* messageOf */.bD)(error)}`);
        }
    }
}

// EXTERNAL MODULE: ./node_modules/commonmark/lib/index.js + 8 modules
var lib = __webpack_require__(962);
;// CONCATENATED MODULE: ./src/bot/prose-lines.ts

/** Far more than any block's opening needs. */
const MAX_LINE = 200;
const BLOCK_ENDINGS = /-->|<\/(?:pre|script|style|textarea)>|\?>|\]\]>|`/gi;
const HIDING_HTML = /<(?:!|\?|(?:pre|code|blockquote|script|style|textarea)\b)/i;
/** For each line, whether it starts outside every quote, code block, code span and HTML comment. */
function proseLines(lines) {
    const isProse = lines.map(() => false);
    // Only blocks matter here, and inline parsing is where the quadratic cases are.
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
/** Keeps what decides a line's block, so that a huge or deeply nested line costs no more than another. */
function abridge(line) {
    if (line.length <= MAX_LINE)
        return line;
    const rest = line.slice(MAX_LINE);
    const endings = new Set(line
        .slice(MAX_LINE - 12)
        .replace(/^`+/, '')
        .toLowerCase()
        .match(BLOCK_ENDINGS));
    const isUniform = rest.trim().replaceAll(line[MAX_LINE - 1] ?? '', '') === '';
    return line.slice(0, MAX_LINE) + (isUniform ? '' : ['…', ...endings].join(' '));
}
/** A code span or an HTML comment can open in the middle of a paragraph and run over lines. */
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
const VERBS = ['replace', 'remove', 'show', 'help'];
/** Phones turn two hyphens into one long dash. */
const OPTION = /^(?:--|[—–]-?)([^\s=]*)(=?)/;
const COMMIT = /^(?:https?:\/\/\S+\/(?:commits?|changes|files)\/)?([0-9a-f]{4,64})(?:[/?#]\S*)?$/i;
/** Finds the commands in a comment. It never throws, whatever people type. */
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
    const starts = [...lines.keys()].filter((index) => afterTrigger[index] !== undefined && isProse[index]);
    if (starts.length > MAX_COMMANDS) {
        return {
            commands: [],
            problem: `The comment has ${starts.length} commands, and may have ${MAX_COMMANDS}.`,
        };
    }
    const commands = [];
    for (const [position, start] of starts.entries()) {
        const command = parseCommand(afterTrigger[start] ?? '', lines.slice(start + 1, starts[position + 1]));
        if (typeof command === 'string')
            return { commands: [], problem: `Line ${start + 1}: ${command}` };
        commands.push(command);
    }
    return { commands };
}
/** Returns the command, or what is wrong with it. Options stand first, on the command's own line. */
function parseCommand(firstLine, laterLines) {
    const command = { verb: 'append', text: '' };
    let rest = firstLine.trimStart();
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
            const [word = ''] = rest.split(/\s/, 1);
            rest = rest.slice(word.length).trimStart();
            const value = word.replace(/^[`"'“‘<]|[`"'”’>]$/g, '');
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
        else if (!verb)
            break;
        else if (command.verb !== 'append')
            return `--${command.verb} and --${verb} cannot stand together.`;
        else
            command.verb = verb;
    }
    if (command.verb !== 'append' && command.verb !== 'replace') {
        return rest === ''
            ? command
            : `--${command.verb} takes no text, and ${(0,errors/* quoted */.TL)(rest)} follows it.`;
    }
    const lines = [rest, ...laterLines];
    const firstText = lines.findIndex((line) => line.trim() !== '');
    if (firstText < 0)
        return 'The note has no text.';
    return { ...command, text: lines.slice(firstText).join('\n').trimEnd() };
}
function unknownOption(rest) {
    return `${(0,errors/* quoted */.TL)(rest.split(/\s/, 1).join(''))} is no option. Put -- before text that starts with a dash.`;
}

// EXTERNAL MODULE: ./src/render/markup.ts
var markup = __webpack_require__(5130);
;// CONCATENATED MODULE: ./src/bot/replies.ts

/** GitHub refuses a comment of more than 65,536 characters. */
const MAX_REPLY_BYTES = 60_000;
const MAX_PROBLEM_LENGTH = 4000;
function usage(trigger) {
    const forms = [
        ['<text>', "add to the note on the pull request's head"],
        ['--commit <sha> --ref <name> <text>', 'on another commit of it, or in another ref'],
        ['--replace <text>', 'overwrite the note'],
        ['--remove', 'remove the note'],
        ['--show', "list the notes on the pull request's commits"],
        ['--help', 'show this'],
    ];
    const rows = forms.map(([form, meaning]) => `<tr><td>${(0,markup/* code */.aY)(`${trigger} ${form}`)}</td><td>${meaning}</td></tr>`);
    const dash = (0,markup/* paragraph */.FY)(`Put ${(0,markup/* code */.aY)('--')} before text that starts with a dash.`);
    return `${(0,markup/* paragraph */.FY)('Usage:')}\n\n<table>\n${rows.join('\n')}\n</table>\n\n${dash}`;
}
function failure(problem) {
    const isCut = problem.length > MAX_PROBLEM_LENGTH;
    const text = isCut
        ? `${problem.slice(0, MAX_PROBLEM_LENGTH)}\n(The rest is in the job's log.)`
        : problem;
    return `${(0,markup/* paragraph */.FY)('That did not work:')}\n\n${(0,markup/* pre */.AS)(text)}`;
}
function confirmation(outcomes, { repositoryUrl, notesRemote }) {
    const lines = outcomes.map(({ object, ref, before, after }) => {
        const deed = after === undefined
            ? before
                ? 'Removed the note on'
                : 'There was no note on'
            : before === after
                ? 'Kept the note on'
                : 'Noted on';
        return (0,markup/* paragraph */.FY)(`${deed} ${(0,markup/* commitLink */.wn)(repositoryUrl, object)} in ${(0,markup/* code */.aY)(ref)}.`);
    });
    const fetches = new Map(outcomes.map(({ ref, object }) => [
        ref,
        `${fetchCommand(notesRemote, ref)}\ngit log -1 --notes=${shellWord(ref)} ${object}`,
    ]));
    return (0,markup/* joinWithin */.Uo)([...new Set(lines), (0,markup/* pre */.AS)([...fetches.values()].join('\n'))], MAX_REPLY_BYTES / 2, (count) => (0,markup/* paragraph */.FY)(`<em>${count} more did not fit here.</em>`));
}
function listing(notes, commits, { repositoryUrl, notesRemote }) {
    if (notes.length === 0)
        return (0,markup/* paragraph */.FY)("This pull request's commits have no notes.");
    const subjects = new Map(commits.map(({ id, subject }) => [id, subject]));
    const blocks = notes.map(({ object, ref, content }) => {
        const heading = `${(0,markup/* commitLink */.wn)(repositoryUrl, object)} ${(0,markup/* code */.aY)(subjects.get(object) ?? '')} in ${(0,markup/* code */.aY)(ref)}`;
        return `${(0,markup/* paragraph */.FY)(heading)}\n\n${(0,markup/* renderNote */.NS)(content)}`;
    });
    const fetches = [...new Set(notes.map(({ ref }) => fetchCommand(notesRemote, ref)))].join('\n');
    return (0,markup/* joinWithin */.Uo)(blocks, MAX_REPLY_BYTES, (count) => `${(0,markup/* paragraph */.FY)(`<em>Notes left out, as they do not fit in a comment: ${count}. Fetch them all with:</em>`)}\n\n${(0,markup/* pre */.AS)(fetches)}`);
}
function fetchCommand(remote, ref) {
    return `git fetch ${shellWord(remote)} ${shellWord(`${ref}:${ref}`)}`;
}
/** People paste these commands, and a ref name may hold `$(...)`. */
function shellWord(text) {
    return /^[\w./:-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

// EXTERNAL MODULE: ./src/notes/ref-names.ts
var ref_names = __webpack_require__(8825);
;// CONCATENATED MODULE: ./src/bot/targets.ts


// These limits keep a comment from forging or reading, say, the deployment record of main.
function allowedRef({ ref: name }, run) {
    if (name === undefined)
        return run.ref;
    const allowed = [...new Set([run.ref, ...run.allowedRefs])];
    const ref = (0,ref_names/* checkNotesRef */.HB)((0,ref_names/* expandNotesRef */.JV)(name));
    if ((0,ref_names/* refMatcher */.kz)(allowed)(ref))
        return ref;
    throw new errors/* NotesError */.uG('bad-input', `${(0,errors/* quoted */.TL)(ref)} is not among the "allowed-refs". Use one of: ${allowed.join(', ')}.`);
}
/** Undefined if the command names none. */
function namedCommit({ commit }, commits) {
    if (commit === undefined)
        return undefined;
    const [match, ...others] = commits.filter(({ id }) => id.startsWith(commit));
    if (match && others.length === 0)
        return match.id;
    const cause = match
        ? 'fits several commits of this pull request. Give more digits.'
        : 'is not a commit of this pull request. Take an id from its list of commits.';
    throw new errors/* NotesError */.uG('bad-input', `${commit} ${cause}`);
}

;// CONCATENATED MODULE: ./src/bot/bot.ts











/** Reads the comment, checks its author's role, applies all of its commands or none, and answers. */
async function runBot(run) {
    const comment = newComment(run.event);
    if (typeof comment === 'string')
        return { headline: `Nothing to do. ${comment}` };
    const { commands, problem } = parseComment(comment.body, run.trigger);
    if (commands.length === 0 && problem === undefined)
        return { headline: 'Nothing to do. The comment holds no command.' };
    const feedback = new Feedback(run, comment);
    const needed = roleNeeded(commands, run);
    const role = await run.api
        .permissionOf(comment.author.login)
        .then(roles/* roleOf */.kp, async (error) => {
        await feedback.react('-1');
        throw (0,errors/* withRemark */.xK)(error, "The command was refused, as its author's role is unknown.");
    });
    if (!(0,roles/* isAtLeast */.du)(role, needed)) {
        await feedback.react('-1');
        const headline = `Refused: this needs the role "${needed}", which "${comment.author.login}" does not have.`;
        run.warn(headline);
        return { headline };
    }
    await feedback.react('eyes');
    try {
        if (problem !== undefined)
            throw new errors/* NotesError */.uG('bad-input', problem);
        const result = await carryOut(commands, { run, comment, feedback });
        await feedback.react('rocket');
        return result;
    }
    catch (error) {
        await feedback.react('confused');
        const help = (0,errors/* hasCode */.up)(error, 'bad-input') ? [usage(run.trigger)] : [];
        await feedback.reply([failure((0,errors/* messageOf */.bD)(error)), ...help].join('\n\n'));
        throw error;
    }
}
/** Destroying what others wrote always needs write, also where the strategy does the destroying. */
function roleNeeded(commands, { permission, strategy }) {
    const overwrites = strategy === 'ours' || strategy === 'json';
    const destroys = commands.some(({ verb }) => verb === 'replace' || verb === 'remove' || (verb === 'append' && overwrites));
    return destroys && !(0,roles/* isAtLeast */.du)(permission, 'write') ? 'write' : permission;
}
async function carryOut(commands, conversation) {
    const { run, comment, feedback } = conversation;
    const help = commands.some(({ verb }) => verb === 'help') ? [usage(run.trigger)] : [];
    const { head, commits } = help.length === commands.length
        ? { head: '', commits: [] }
        : await readPullRequest(conversation);
    const targeted = commands.map((command) => ({
        ...command,
        ref: allowedRef(command, run),
        commit: namedCommit(command, commits),
    }));
    const changesByRef = new Map();
    for (const command of targeted) {
        const change = changeFor(command, command.commit ?? comment.reviewed ?? head, conversation);
        if (change)
            changesByRef.set(command.ref, [...(changesByRef.get(command.ref) ?? []), change]);
    }
    const store = run.storeFor(comment.author);
    const applied = changesByRef.size === 0
        ? undefined
        : await applyComment(store, {
            ...comment,
            changesByRef,
            pullCommits: commits.map(({ id }) => id),
            isFromComment: (note) => isAttributedTo(comment, note),
        });
    const done = applied?.result.length ? [confirmation(applied.result, run)] : [];
    if (done.length + help.length > 0)
        await feedback.reply([...done, ...help].join('\n\n'));
    const shows = targeted.filter(({ verb }) => verb === 'show');
    const headline = applied
        ? 'Nothing to change: an earlier run applied this comment.'
        : 'Answered the comment.';
    if (shows.length === 0)
        return { headline, applied };
    try {
        const objects = new Set(shows.flatMap(({ commit }) => commit ?? commits.map(({ id }) => id)));
        const found = await (0,read/* findNotes */.JF)(store, shows.map(({ ref }) => ref), [...objects]);
        const shown = await (0,read/* withContents */.xT)(store, found.notes);
        await feedback.show(listing(shown, commits, run));
        return { headline, applied, shown };
    }
    catch (error) {
        if (!applied)
            throw error;
        run.warn(`The notes are written, but could not be shown. ${(0,errors/* messageOf */.bD)(error)}`);
        return { headline, applied };
    }
}
async function readPullRequest({ run, comment, }) {
    const pull = await run.api.pullRequest(comment.place.pullRequest);
    return { head: pull.head.sha, commits: await commitsOf(pull, run.api, run.history) };
}
function changeFor({ verb, text }, object, { run, comment }) {
    if (verb === 'remove')
        return { kind: 'remove', object, ignoreMissing: true };
    if (verb !== 'append' && verb !== 'replace')
        return undefined;
    const content = (run.strategy === 'json' ? attributedJson : attributedText)(text, comment);
    const strategy = verb === 'replace' ? 'ours' : run.strategy;
    return { kind: 'write', object, content, strategy, separator: run.separator, allowEmpty: false };
}


/***/ })

};
