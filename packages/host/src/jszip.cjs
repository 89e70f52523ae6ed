// As in libraries.cjs. It stands apart so that a bundle which reads no zips can leave it out.
const { withCommonJsGlobals } = require('./commonjs-globals.cjs')

exports.loadJsZip = () => withCommonJsGlobals(() => require('jszip'))
