// As in libraries.cjs. It stands apart so that a bundle which emits no types can leave it out.
exports.loadTsMorph = () => require('ts-morph')
