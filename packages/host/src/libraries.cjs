// Libraries that a synchronous function loads on first use. A `require` with a fixed name is the
// one way to do that which both Node and the bundlers follow, so this file is shipped as it is.

// The main entry of n3 takes ten times as long to load as these two parts. They are not its public
// API, and nor are the positions on the lexer's tokens, which is why package.json pins its version.
exports.loadN3Lexer = () => require('n3/lib/N3Lexer.js').default
exports.loadDataFactory = () => require('n3/lib/N3DataFactory.js').default

exports.loadCodeFrame = () => require('@babel/code-frame')
exports.loadPicomatch = () => require('picomatch')
exports.loadRegexpp = () => require('@eslint-community/regexpp')

exports.loadSubtags = () => ({
  language: require('language-subtag-registry/data/json/language.json'),
  extlang: require('language-subtag-registry/data/json/extlang.json'),
  script: require('language-subtag-registry/data/json/script.json'),
  region: require('language-subtag-registry/data/json/region.json'),
  variant: require('language-subtag-registry/data/json/variant.json'),
  grandfathered: require('language-subtag-registry/data/json/grandfathered.json'),
})
