"use strict";
exports.id = 567;
exports.ids = [567];
exports.modules = {

/***/ 6567:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   nearestTag: () => (/* binding */ nearestTag)
/* harmony export */ });
async function nearestTag(history, end, tags) {
    const byName = tags.toSorted((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }));
    const tagOn = new Map(byName.map((tag) => [tag.commit, tag]));
    tagOn.delete(end);
    let nearest = await newestTag(history, end, tagOn);
    if (!nearest)
        return undefined;
    const since = await history.range(nearest.commit, end);
    let fewest = since.length;
    for (const candidate of since.flatMap(({ id }) => tagOn.get(id) ?? [])) {
        const { length } = await history.range(candidate.commit, end);
        if (length < fewest)
            [nearest, fewest] = [candidate, length];
    }
    return nearest;
}
async function newestTag(history, end, tagOn) {
    if (tagOn.size === 0)
        return undefined;
    for await (const { id } of history.newestFirst([end]))
        if (tagOn.has(id))
            return tagOn.get(id);
    return undefined;
}


/***/ })

};
;