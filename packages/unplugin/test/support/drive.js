// Runs a bundler on the configuration file in the working directory: `node drive.js <bundler>
// <file> build|watch|serve [overrides as JSON]`. After each build it sends `{ errors, warnings }`,
// as that bundler's API reported them. Vite's dev server sends its `{ url }`.
import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'

const [bundler, file, mode, overrides = '{}'] = process.argv.slice(2)
const isWatching = mode === 'watch'
const config = {
  ...(await import(pathToFileURL(resolve(file)).href)).default,
  ...JSON.parse(overrides),
}

let warnings = []

// Rolldown also warns of slow plugins, which on a busy machine is every plugin.
function onwarn({ code, message }) {
  if (!/_TIMINGS$/.test(code)) warnings.push(message)
}

function report(errors) {
  process.send({ errors, warnings })
  warnings = []
}

const failed = (error) => report([error.message])

function follow(watcher) {
  watcher.on('event', (event) => {
    if (event.code === 'BUNDLE_END') report([])
    if (event.code === 'ERROR') failed(event.error)
    return event.result?.close()
  })
}

async function rollupLike(build, watch) {
  if (isWatching) return follow(watch({ ...config, onwarn }))
  await build({ ...config, onwarn })
    .then((bundle) => bundle.write(config.output))
    .then(() => report([]), failed)
}

function webpackLike(create) {
  const compiler = create({ ...config, optimization: { minimize: false } })
  const done = (error, stats) => {
    if (error) return failed(error)
    const json = stats.toJson({ all: false, errors: true, warnings: true })
    json.warnings.forEach(onwarn)
    report(json.errors.map(({ message }) => message))
  }
  if (isWatching) compiler.watch({}, done)
  else compiler.run((error, stats) => compiler.close(() => done(error, stats)))
}

const drivers = {
  async vite() {
    const { build, rolldownVersion } = await import('vite')
    const options = {
      [rolldownVersion ? 'rolldownOptions' : 'rollupOptions']: {
        input: 'src/main.js',
        output: { entryFileNames: 'main.js' },
        onwarn,
      },
      minify: false,
      ...config.build,
    }
    const started = build({
      ...config,
      configFile: false,
      logLevel: 'silent',
      build: { ...options, watch: isWatching ? {} : null },
    })
    await (isWatching ? started.then(follow) : started.then(() => report([]), failed))
  },
  rollup: () => import('rollup').then(({ rollup, watch }) => rollupLike(rollup, watch)),
  rolldown: () => import('rolldown').then(({ rolldown, watch }) => rollupLike(rolldown, watch)),
  webpack: () => import('webpack').then((module) => webpackLike(module.default)),
  rspack: () => import('@rspack/core').then((module) => webpackLike(module.rspack)),
  async esbuild() {
    const { context, formatMessages } = await import('esbuild')
    const reporter = {
      name: 'report',
      setup: (build) =>
        build.onEnd(async (result) => {
          warnings = await formatMessages(result.warnings, { kind: 'warning' })
          report(await formatMessages(result.errors, { kind: 'error' }))
        }),
    }
    const build = await context({
      ...config,
      logLevel: 'silent',
      plugins: [...config.plugins, reporter],
    })
    if (isWatching) await build.watch()
    else
      await build
        .rebuild()
        .catch(() => {})
        .finally(() => build.dispose())
  },
}

async function serve() {
  const { createServer } = await import('vite')
  const server = await createServer({
    ...config,
    configFile: false,
    logLevel: 'silent',
    server: { ...config.server, host: '127.0.0.1', port: 0 },
  })
  await server.listen()
  process.send({ url: server.resolvedUrls.local[0] })
}

if (mode !== 'build') process.on('disconnect', () => process.exit())
await (mode === 'serve' ? serve() : drivers[bundler]())
