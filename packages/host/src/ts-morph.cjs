// As in libraries.cjs. It stands apart so that a bundle which emits no types can leave it out.
const { withCommonJsGlobals } = require('./commonjs-globals.cjs')

let tsMorph

exports.loadTsMorph = () => (tsMorph ??= withCommonJsGlobals(() => require('ts-morph')))
