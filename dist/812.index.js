"use strict";
exports.id = 812;
exports.ids = [812];
exports.modules = {

/***/ 4812:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   StaleNames: () => (/* binding */ StaleNames)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4758);
/* harmony import */ var _store_revisions_syntax_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(953);


const REMEDY = 'Run actions/checkout in this job, or give a full id, as in "object".';
class StaleNames {
    sources;
    checked = new Set();
    replacements = new Map();
    constructor(sources) {
        this.sources = sources;
    }
    async check(names) {
        const { checkout, event } = this.sources;
        const unchecked = [...new Set(names)].filter((name) => !this.checked.has(name));
        if (unchecked.length === 0 || event.sha === undefined)
            return this.replacements;
        for (const name of unchecked)
            this.checked.add(name);
        const ofRun = [event.sha, event.commit ?? event.sha].map((id) => `${id}^{commit}`);
        const [head, sha, commit, ...ids] = await checkout.resolve(['HEAD', ...ofRun, ...unchecked]);
        if (head === event.sha)
            return this.replacements;
        const knowsThisRun = (sha ?? commit) !== undefined;
        const others = new Map();
        for (const [index, name] of unchecked.entries()) {
            const local = ids[index];
            if (local === undefined)
                continue;
            if (await this.isBranchOfRun(name))
                await this.compareWithRun({ name, local, current: event.sha }, knowsThisRun);
            else if (!knowsThisRun && name !== 'HEAD')
                others.set(name, local);
        }
        await this.compareWithRemote(others);
        return this.replacements;
    }
    async isBranchOfRun(name) {
        const { checkout, event } = this.sources;
        if (event.branchOfRun === undefined)
            return false;
        const branch = `refs/heads/${event.branchOfRun}`;
        if (name !== 'HEAD')
            return (0,_store_revisions_syntax_js__WEBPACK_IMPORTED_MODULE_1__/* .refCandidates */ .s9)(name).includes(branch);
        const { stdout } = await checkout.git.run(['symbolic-ref', '--quiet', 'HEAD']);
        return stdout.toString().trim() === branch;
    }
    async compareWithRun({ name, local, current }, knowsThisRun) {
        const { history, warn } = this.sources;
        const shared = await history.mergeBase(local, current);
        const isBehind = shared === local;
        if (shared === current || (knowsThisRun && !isBehind))
            return;
        const fact = `The checkout has ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(name)} at ${local}, and this run is for ${current}.`;
        if (isBehind && !knowsThisRun) {
            this.replacements.set(name, current);
            warn(`${fact} The checkout is left from an earlier job, so the run's commit is used. ${REMEDY}`);
        }
        else {
            warn(`${fact} The checkout's is used, though it may be left from an earlier job. ${REMEDY}`);
        }
    }
    async compareWithRemote(locals) {
        const { project, history, warn } = this.sources;
        if (locals.size === 0)
            return;
        const refs = await project
            .list([...locals.keys()].flatMap(_store_revisions_syntax_js__WEBPACK_IMPORTED_MODULE_1__/* .refCandidates */ .s9))
            .catch((error) => {
            if (!(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .hasCode */ .up)(error, 'unreadable'))
                throw error;
            return undefined;
        });
        for (const [name, local] of locals) {
            const ref = (0,_store_revisions_syntax_js__WEBPACK_IMPORTED_MODULE_1__/* .refCandidates */ .s9)(name).find((candidate) => refs?.has(candidate)) ?? '';
            const remote = refs?.get(ref);
            if (remote === undefined || remote === local)
                continue;
            if (ref.startsWith('refs/heads/') && (await history.contains(local, remote)))
                continue;
            warn(`The checkout has ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(name)} at ${local}, and the remote at ${remote}. ` +
                `The checkout's is used, though it may be left from an earlier job. ${REMEDY}`);
        }
    }
}


/***/ })

};
;