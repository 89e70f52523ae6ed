/**
 * Loads a library that requires modules of Node. When esbuild bundles one into an ES module, it
 * leaves those calls to a global `require`, which does not exist. There, it is lent for the load.
 */
exports.withCommonJsGlobals = (load) => {
  const { process } = globalThis
  const isBundledForNode = typeof __filename === 'undefined' && process?.getBuiltinModule
  if (!isBundledForNode) return load()

  const globals = {
    require: (name) => process.getBuiltinModule(name),
    __filename: process.execPath,
    __dirname: process.cwd(),
  }
  const lent = Object.keys(globals).filter((name) => !(name in globalThis))
  const takeBack = () => lent.forEach((name) => delete globalThis[name])
  for (const name of lent) globalThis[name] = globals[name]
  let library
  try {
    library = load()
    return library
  } finally {
    if (library instanceof Promise) library.then(takeBack, takeBack)
    else takeBack()
  }
}
