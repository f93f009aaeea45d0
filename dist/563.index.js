"use strict";
exports.id = 563;
exports.ids = [563];
exports.modules = {

/***/ 7563:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  ApiClient: () => (/* binding */ ApiClient)
});

// EXTERNAL MODULE: ./node_modules/@actions/github/lib/github.js + 21 modules
var github = __webpack_require__(157);
// EXTERNAL MODULE: ./src/base/clock.ts + 1 modules
var base_clock = __webpack_require__(8158);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(4758);
// EXTERNAL MODULE: ./src/github/api-error.ts
var api_error = __webpack_require__(3660);
// EXTERNAL MODULE: ./src/github/api-failures.ts
var api_failures = __webpack_require__(2587);
// EXTERNAL MODULE: ./src/github/gitea/detect.ts
var detect = __webpack_require__(9015);
;// CONCATENATED MODULE: ./src/github/gitea/translation.ts

const PAGE_SIZE = '50';
const TRANSLATIONS = [
    [/\/commits\/\w+\/pulls$/, pullsOfCommit],
    [/\/commits\/\w+\/statuses$/, statuses],
    [/\/pulls\/\d+\/commits$/, commitsOfPull],
    [/\/pulls\/\d+$/, async (url, get) => withLastHead(await read(url, get), url, get)],
    [/\/repos\/[^/]+\/[^/]+\/pulls$/, pulls],
    [/\/collaborators\/[^/]+\/permission$/, permission],
];
class Refusal extends Error {
    response;
    constructor(response) {
        super(`HTTP ${response.status}`);
        this.response = response;
    }
}
function translated(send) {
    return async (address, init) => {
        const url = new URL(address instanceof Request ? address.url : address);
        const [, translation] = TRANSLATIONS.find(([path]) => path.test(url.pathname)) ?? [];
        if (init?.method !== 'GET' || !translation)
            return send(address, init);
        try {
            return Response.json(await translation(url, (other) => send(other.href, init)));
        }
        catch (error) {
            if (error instanceof Refusal)
                return error.response;
            throw error;
        }
    };
}
function refuseWhatGiteaLacks(route) {
    if (/\/commits\/[^/]+\/comments(?:\?|$)/.test(route)) {
        throw new errors/* NotesError */.uG('remote', "This server has no comments on commits. It shows the notes of refs/notes/commits on the commit's page.");
    }
}
async function pullsOfCommit(url, get) {
    const response = await get(new URL('pull', url));
    if (response.status === 404)
        return [];
    return [await withLastHead(await bodyOf(response), url, get)];
}
async function statuses(url, get) {
    url.searchParams.set('sort', 'highestindex');
    const listed = await readPages(url, get, perPage(url));
    return listed.map((one) => ({ ...one, state: one.status }));
}
async function commitsOfPull(url, get) {
    for (const costly of ['files', 'stat', 'verification'])
        url.searchParams.set(costly, 'false');
    return (await readPages(url, get)).reverse();
}
async function pulls(url, get) {
    const query = url.searchParams;
    const [head, base] = [query.get('head'), query.get('base')];
    if (query.get('sort') === 'updated')
        query.set('sort', 'recentupdate');
    const most = query.get('state') === 'open' ? Infinity : perPage(url);
    const found = [];
    for (const pull of await readPages(url, get, most)) {
        const [owner = ''] = pull.head.repo?.full_name?.split('/') ?? [];
        const isFromHead = head === null || head === `${owner}:${pull.head.ref ?? ''}`;
        if (isFromHead && (base === null || base === pull.base?.ref))
            found.push(await withLastHead(pull, url, get));
    }
    return found;
}
async function permission(url, get) {
    const { permission } = await read(url, get);
    return { permission: permission === 'owner' ? 'admin' : permission };
}
async function withLastHead(pull, url, get) {
    if (!pull.closed_at)
        return pull;
    const [repository = ''] = /^.*?\/api\/v1\/repos\/[^/]+\/[^/]+/.exec(url.href) ?? [];
    const response = await get(new URL(`${repository}/git/refs/pull/${pull.number}/head`));
    if (response.status === 403 || response.status === 404)
        return pull;
    const [ref] = await bodyOf(response);
    return { ...pull, head: { ...pull.head, sha: ref?.object.sha ?? pull.head.sha } };
}
function perPage(url) {
    return Number(url.searchParams.get('per_page') ?? PAGE_SIZE);
}
async function readPages(url, get, most = Infinity) {
    const items = [];
    url.searchParams.set('limit', PAGE_SIZE);
    for (let page = 1; items.length < most; page++) {
        url.searchParams.set('page', String(page));
        const response = await get(url);
        items.push(...(await bodyOf(response)));
        if (!response.headers.get('link')?.includes('rel="next"'))
            break;
    }
    return items;
}
async function read(url, get) {
    return bodyOf(await get(url));
}
async function bodyOf(response) {
    if (!response.ok)
        throw new Refusal(response);
    return (await response.json());
}

;// CONCATENATED MODULE: ./src/github/api-client.ts







const API_VERSION = '2022-11-28';
const PATIENCE = {
    full: { requestLimit: 15_000, mostFailures: 5, mostStalls: 3, longestWait: Infinity },
    brief: { requestLimit: 5000, mostFailures: 3, mostStalls: 1, longestWait: 60_000 },
};
class ApiClient {
    options;
    newToken;
    constructor(options) {
        this.options = options;
        if (options.token === '')
            throw new errors/* NotesError */.uG('bad-input', 'This needs GitHub\'s API. Set the "token" input.');
        this.newToken = new base_clock/* NewTokenGrace */.id(options.clock);
    }
    async call(call, requests) {
        const { clock, signal, repository, url } = this.options;
        const { requestLimit, mostFailures, mostStalls, longestWait } = PATIENCE[call.patience ?? 'full'];
        let failures = 0;
        let stalls = 0;
        const client = this.connect(requestLimit, () => stalls++);
        const waitOut = async (failure) => {
            if (failure.kind === 'rate-limit') {
                if (failure.wait >= clock.remaining() || failure.wait > longestWait)
                    return false;
                await clock.sleep(failure.wait);
                return true;
            }
            if (failure.kind !== 'no-answer' && failure.kind !== 'server-error')
                return this.mayBeNewToken(failure, call) && this.newToken.wait();
            if (++failures >= mostFailures || stalls >= mostStalls)
                return false;
            await (0,base_clock/* backOff */.fu)(clock, failures);
            return true;
        };
        for (let isRetry = false;; isRetry = true) {
            try {
                return await requests(client, { isRetry });
            }
            catch (error) {
                signal.throwIfAborted();
                if (error instanceof errors/* NotesError */.uG)
                    throw error;
                const failure = (0,api_failures/* failureOf */.g5)(error, clock.now());
                if (await waitOut(failure))
                    continue;
                const cause = (0,api_failures/* explainFailure */.SP)(failure, { url, permission: call.permission });
                throw new api_error/* ApiError */.h(`Cannot ${call.action} in ${repository}: ${cause}`, failure);
            }
        }
    }
    mayBeNewToken({ kind }, { mayBeRefused }) {
        if (mayBeRefused)
            return false;
        if (kind === 'no-permission' || kind === 'forbidden')
            return !this.options.isReadOnly;
        return kind === 'bad-token' || kind === 'not-found';
    }
    connect(requestLimit, onStall) {
        const { url, token } = this.options;
        const client = (0,github/* getOctokit */.Q)(token, { baseUrl: url });
        const isGitea = (0,detect/* isGiteaApi */.N)(url);
        client.hook.before('request', (request) => {
            if (new URL(request.url, url).origin !== new URL(url).origin) {
                throw new errors/* NotesError */.uG('remote', `The API points to ${request.url}, where the token may not go. Check GITHUB_API_URL.`);
            }
            request.headers['x-github-api-version'] = API_VERSION;
            const send = (request.request.fetch ?? fetch);
            const limited = this.withTimeLimit(send, requestLimit, onStall);
            if (isGitea)
                refuseWhatGiteaLacks(request.url);
            request.request = { ...request.request, fetch: isGitea ? translated(limited) : limited };
        });
        return client;
    }
    withTimeLimit(send, limit, onStall) {
        const { clock, signal } = this.options;
        return async (address, init) => {
            const stall = new AbortController();
            const cancel = clock.after(limit, () => {
                onStall();
                stall.abort(new Error(`it took more than ${limit / 1000} s`));
            });
            try {
                const response = await send(address, {
                    ...init,
                    signal: AbortSignal.any([signal, stall.signal]),
                });
                const body = await response.arrayBuffer();
                const { status, statusText, headers } = response;
                if (response.ok && headers.get('content-type')?.startsWith('text/html'))
                    throw new Error('a web page came in place of JSON');
                return new Response(body.byteLength > 0 ? body : null, {
                    status,
                    statusText,
                    headers: [...headers],
                });
            }
            finally {
                cancel();
            }
        };
    }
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


/***/ })

};
;