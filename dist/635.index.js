"use strict";
exports.id = 635;
exports.ids = [635];
exports.modules = {

/***/ 5635:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ApiClient: () => (/* binding */ ApiClient)
/* harmony export */ });
/* harmony import */ var _actions_github__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(157);
/* harmony import */ var _notes_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5902);
/* harmony import */ var _store_clock_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(26);
/* harmony import */ var _api_error_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3660);
/* harmony import */ var _api_failures_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2587);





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
            throw new _notes_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .NotesError */ .uG('bad-input', 'This needs GitHub\'s API. Set the "token" input.');
        this.newToken = new _store_clock_js__WEBPACK_IMPORTED_MODULE_2__/* .NewTokenGrace */ .id(options.clock);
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
            await (0,_store_clock_js__WEBPACK_IMPORTED_MODULE_2__/* .backOff */ .fu)(clock, failures);
            return true;
        };
        for (let isRetry = false;; isRetry = true) {
            try {
                return await requests(client, { isRetry });
            }
            catch (error) {
                signal.throwIfAborted();
                if (error instanceof _notes_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .NotesError */ .uG)
                    throw error;
                const failure = (0,_api_failures_js__WEBPACK_IMPORTED_MODULE_4__/* .failureOf */ .g5)(error, clock.now());
                if (await waitOut(failure))
                    continue;
                const cause = (0,_api_failures_js__WEBPACK_IMPORTED_MODULE_4__/* .explainFailure */ .SP)(failure, { url, permission: call.permission });
                throw new _api_error_js__WEBPACK_IMPORTED_MODULE_3__/* .ApiError */ .h(`Cannot ${call.action} in ${repository}: ${cause}`, failure);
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
        const client = (0,_actions_github__WEBPACK_IMPORTED_MODULE_0__/* .getOctokit */ .Q)(token, { baseUrl: url });
        client.hook.before('request', (request) => {
            if (new URL(request.url, url).origin !== new URL(url).origin) {
                throw new _notes_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .NotesError */ .uG('remote', `The API points to ${request.url}, where the token may not go. Check GITHUB_API_URL.`);
            }
            request.headers['x-github-api-version'] = API_VERSION;
            const send = (request.request.fetch ?? fetch);
            request.request = { ...request.request, fetch: this.limited(send, requestLimit, onStall) };
        });
        return client;
    }
    limited(send, limit, onStall) {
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
/* harmony import */ var _notes_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5902);

const UNNAMED_WAIT = 60_000;
const LONGEST_REASON = 300;
const MISSING_PERMISSION = /not accessible by|permission|scope|(?:push|write) access|^forbidden$|^$/i;
function failureOf(error, now) {
    const { status = 200, response, errors, headers = response?.headers ?? {} } = error;
    const reason = (0,_notes_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error).replace(/\s+/g, ' ').trim().slice(0, LONGEST_REASON);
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
    return status === 429 || /rate limit|abuse detection/i.test(reason) ? UNNAMED_WAIT : undefined;
}
function retryAfter(header, now) {
    const wait = /^[\d.\s]*$/.test(header) ? Number(header) * 1000 : Date.parse(header) - now;
    return Number.isNaN(wait) ? UNNAMED_WAIT : wait;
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