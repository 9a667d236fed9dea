export const id = 704;
export const ids = [704];
export const modules = {

/***/ 83704:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   workbenchPage: () => (/* binding */ workbenchPage)
/* harmony export */ });
/* harmony import */ var _report_escape_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43046);
/* harmony import */ var _own_bundle_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44440);


const POLICY = "connect-src 'none'; img-src data: blob:; base-uri 'none'; form-action 'none'";
/** One file that needs no network. */
function workbenchPage(data) {
    const [page, worker] = ["workbench.js", "workbench-worker.js"].map(_own_bundle_js__WEBPACK_IMPORTED_MODULE_1__/* .bundledText */ .Q);
    return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>${(0,_report_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .htmlText */ .js)(data.title)}</title>
</head>
<body>
<noscript>The workbench needs JavaScript. Open this file in a browser, from your own computer.</noscript>
<script type="application/json" id="data">${(0,_report_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .htmlJson */ .o8)(data)}</script>
<script type="application/json" id="worker">${(0,_report_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .htmlJson */ .o8)(worker)}</script>
<script>${(0,_report_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .htmlScript */ .b0)(page)}</script>
</body>
</html>
`;
}


/***/ })

};
