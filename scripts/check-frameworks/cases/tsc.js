import { READING, readingTs } from '../sources.js'

const VARIANTS = [
  { module: 'commonjs', type: 'commonjs' },
  { module: 'node16', type: 'commonjs' },
  { module: 'nodenext', type: 'module' },
]

export default {
  create: (app) =>
    app.write({
      'package.json': {
        scripts: { build: 'tsc', start: 'node dist/main.js' },
        devDependencies: { typescript: '6.0.3' },
      },
      'tsconfig.json': {
        compilerOptions: {
          strict: true,
          rootDir: 'src',
          outDir: 'dist',
          skipDefaultLibCheck: true,
        },
        include: ['src'],
      },
      '.gitignore': 'dist\n',
      'src/main.ts': "import { describe } from './reading.js'\n\nconsole.log(describe())\n",
    }),
  use: (app) => app.write({ 'src/reading.ts': readingTs }),
  async check(app, step) {
    for (const { module, type } of VARIANTS) {
      const build = `npm run build -- --module ${module}`
      await step(`${module} builds on a fresh clone, and runs`, async () => {
        app.editManifest((manifest) => Object.assign(manifest, { type }))
        await app.makeFreshClone()
        await app.run(build)
        await app.run('npm start', READING)
      })
      await step(`${module} fails after a rename`, () => app.failAfterRename(build))
    }
    await step('subpath imports run without the loader', async () => {
      const imports = { '#aspect/*': { require: './.samm/*.cjs', default: './.samm/*.js' } }
      app.editManifest((manifest) => Object.assign(manifest, { type: 'commonjs', imports }))
      app.write({ 'samm.config.json': { modules: '.samm' } })
      app.replace('src/reading.ts', "'aspect:", "'#aspect/")
      await app.run('npm run build -- --module node16')
      await app.run('node dist/main.js', READING)
    })
  },
}
