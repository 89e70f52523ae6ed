// Each case gives rows of the table: what was measured, against what, and whether the target holds.
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { dirname, join, relative } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { measureGrowth } from './growth.js'
import { measureLanguageServer } from './language-server.js'
import { expectFiles, filesIn, inTurns, median, timed } from './measure.js'
import { tenfoldCorpus, tenfoldModel } from './models.js'
import { compareValidators } from './validator.js'

const repository = fileURLToPath(new URL('../..', import.meta.url))
const SAMMC = [process.execPath, join(repository, 'bin/sammc.js')]
const NINE_ARTIFACTS = 'types,validator,schema,sample,openapi,asyncapi,docs,diagram,aas'
const TYPES_AND_SCHEMA = ['.ts', '.schema.json']

export function casesFor({ corpus, scratch, esmf, earlier, runs, only }) {
  const inCorpus = (file) => join(corpus.folder, file)
  const idOf = (file) => file.replace('.ttl', '')

  function newProject(files = {}) {
    const cwd = mkdtempSync(join(scratch, 'project-'))
    mkdirSync(join(cwd, 'node_modules'))
    symlinkSync(repository, join(cwd, 'node_modules/unplugin-samm'))
    for (const [name, text] of Object.entries({ 'package.json': '{ "type": "module" }', ...files }))
      writeFileSync(join(cwd, name), text)
    return cwd
  }

  async function build(args, suffixes, count, cwd = newProject(), sammc = SAMMC) {
    const run = await timed([...sammc, 'build', ...args, '--out', 'out'], { cwd })
    expectFiles(join(cwd, 'out'), suffixes, count)
    return run
  }

  const cold = (args, suffixes, count) => () => build([...args, '--no-cache'], suffixes, count)
  const coldCorpus = cold([corpus.folder], TYPES_AND_SCHEMA, corpus.aspects)

  /** Nothing, without the peer. */
  const byEsmf = (kinds, files) =>
    esmf &&
    (async () => {
      const out = mkdtempSync(join(scratch, 'esmf-'))
      const run = await timed([esmf, out, kinds, ...files.map(inCorpus)])
      const reports = run.stdout
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line))
      if (reports.length !== files.length) throw new Error('ESMF did not get through all files.')
      const [kind] = kinds.split(',')
      const written = new Set(
        reports.flatMap(({ aspects = [], failed = {} }) => (kind in failed ? [] : aspects)),
      )
      if (!written.size) throw new Error(`ESMF wrote nothing: ${run.stdout.slice(0, 500)}`)
      expectFiles(out, [`.${kind}`], written.size)
      return run
    })

  const longRuns = Math.min(runs, 3)
  const faster = async (work, ours, other, fasterBy) => ({
    work,
    ...(await inTurns(other ? longRuns : runs, { ours, other })),
    against: 'ESMF',
    fasterBy,
  })

  /** The files that an Aspect needs, in a folder of their own that can be written. */
  async function copyInputs(file, target) {
    const { createCompiler } = await import(pathToFileURL(join(repository, 'dist/index.js')))
    const compiler = (
      await createCompiler(
        { models: [corpus.folder], cache: false, dts: false },
        { root: newProject() },
      )
    ).unwrap()
    for (const input of (await compiler.module(`aspect:${idOf(file)}`)).inputs) {
      const path = join(target, relative(realpathSync(corpus.folder), input))
      mkdirSync(dirname(path), { recursive: true })
      writeFileSync(path, readFileSync(input), { flag: 'wx' })
    }
    return target
  }

  return {
    one: async () => [
      await faster(
        'One small model: validate, types, schema',
        cold([inCorpus(corpus.small)], TYPES_AND_SCHEMA, 1),
        byEsmf('schema.json,java', [corpus.small]),
        20,
      ),
    ],

    all: async () => [
      {
        ...(await faster(
          `All of ${corpus.name}, likewise`,
          coldCorpus,
          byEsmf('schema.json,java', filesIn(corpus.folder, '.ttl')),
          50,
        )),
        megabytes: 400,
      },
    ],

    async validate() {
      async function ours() {
        const run = await timed([...SAMMC, 'validate', corpus.folder, '--format', 'json'], {
          cwd: newProject(),
        })
        if (JSON.parse(run.stdout).files.length !== filesIn(corpus.folder, '.ttl').length)
          throw new Error('Not every file was validated.')
        return run
      }
      const other = () =>
        timed([process.execPath, join(repository, 'scripts/benchmark/floor.js'), corpus.folder])
      return [
        {
          work: `All of ${corpus.name}, validate`,
          ...(await inTurns(runs, { ours, other })),
          against: 'parsing with n3',
          atMost: 4,
        },
      ]
    },

    async warm() {
      const inProject = (cwd) => build([corpus.folder], TYPES_AND_SCHEMA, corpus.aspects, cwd)
      let cwd
      const sides = { other: () => inProject((cwd = newProject())), ours: () => inProject(cwd) }
      return [
        {
          work: `All of ${corpus.name}, nothing changed`,
          ...(await inTurns(runs, sides)),
          against: 'the first build',
          atMost: 0.1,
        },
      ]
    },

    async sync() {
      const cwd = newProject({
        'samm.config.json': JSON.stringify({ models: corpus.folder, modules: '.samm' }),
        'app.ts': [corpus.small, corpus.largest]
          .map((file) => `import 'aspect:${idOf(file)}'\n`)
          .join(''),
      })
      async function ours() {
        const run = await timed([...SAMMC, 'sync'], { cwd })
        if (!readFileSync(join(cwd, 'aspects.d.ts'), 'utf8').includes(idOf(corpus.largest)))
          throw new Error('The imports were not declared.')
        return run
      }
      const other = () => build([], TYPES_AND_SCHEMA, corpus.aspects, cwd)
      // The first run fills the cache.
      await other()
      await ours()
      return [
        {
          work: `Sync with all of ${corpus.name}, nothing changed`,
          ...(await inTurns(runs, { ours, other })),
          against: 'a build with nothing changed',
          atMost: 1,
        },
      ]
    },

    async artifacts() {
      const rows = []
      for (const [emit, suffix, kind] of [
        ['docs', '.html', 'html'],
        ['diagram', '.svg', 'svg'],
        ['openapi', '.openapi.yaml', 'openapi.json'],
        ['aas', '.aas.json', 'aas.json'],
      ]) {
        const ours = cold(
          [...corpus.varied.map(inCorpus), '--emit', emit],
          [suffix],
          corpus.varied.length,
        )
        rows.push(await faster(`20 varied models: ${emit}`, ours, byEsmf(kind, corpus.varied), 5))
      }
      return rows
    },

    async nine() {
      const args = [corpus.folder, '--emit', NINE_ARTIFACTS, '--no-cache']
      const builtBy = (sammc) => async () => {
        const cwd = newProject()
        const run = await build(args, ['.schema.json', '.aas.json'], corpus.aspects, cwd, sammc)
        rmSync(cwd, { recursive: true })
        return run
      }
      const other = earlier && builtBy([process.execPath, join(earlier, 'bin/sammc.js')])
      return [
        {
          work: `Nine artifacts for all of ${corpus.name}`,
          ...(await inTurns(longRuns, { ours: builtBy(SAMMC), other })),
          against: 'the earlier release',
          atMost: 0.5,
        },
      ]
    },

    async watch() {
      const cwd = newProject()
      cpSync(
        await copyInputs(corpus.largest, join(scratch, 'watched')),
        join(cwd, 'aspect-models'),
        { recursive: true },
      )
      const { stdout, megabytes } = await timed(
        [process.execPath, join(repository, 'scripts/benchmark/watch.js'), corpus.largest],
        { cwd },
      )
      const copies = (count) => byEsmf('schema.json,java', Array(count).fill(corpus.largest))
      const { few, more } = await inTurns(longRuns, { few: copies(2), more: copies(6) })
      const other = esmf && { seconds: (more.seconds - few.seconds) / 4, megabytes: more.megabytes }
      const ours = { seconds: median(JSON.parse(stdout)), megabytes }
      return [
        {
          work: 'Save the largest model, until Vite has its module',
          ours,
          other,
          against: 'ESMF, warm',
          fasterBy: 10,
        },
      ]
    },

    async vite() {
      const bundle = (models) => async () => {
        const cwd = newProject({
          'vite.config.js': `import samm from 'unplugin-samm/vite'\nexport default { plugins: [samm({ models: [${JSON.stringify(models)}] })] }`,
          'index.html': '<script type="module" src="main.js"></script>',
          'main.js': `import Aspect from 'aspect:${idOf(corpus.small)}'\nconsole.log(Aspect)`,
        })
        const run = await timed(
          [process.execPath, join(repository, 'node_modules/vite/bin/vite.js'), 'build'],
          { cwd },
        )
        expectFiles(join(cwd, 'dist'), ['.js'], 1)
        return run
      }
      const sides = {
        ours: bundle(corpus.folder),
        other: bundle(await copyInputs(corpus.small, join(scratch, 'alone'))),
      }
      return [
        {
          work: `A Vite build with one Aspect of ${corpus.name}`,
          ...(await inTurns(runs, sides)),
          against: 'its files alone',
          atMost: 1.3,
        },
      ]
    },

    validator: () => compareValidators({ corpus, scratch, runs }),

    lsp: () => measureLanguageServer({ sammc: SAMMC, corpus, runs }),

    growth: () => measureGrowth({ sammc: SAMMC[1], scratch, only }),

    async scale() {
      const many = tenfoldCorpus(corpus, join(scratch, 'tenfold'))
      const ofCorpus = await inTurns(longRuns, {
        ours: cold([many], TYPES_AND_SCHEMA, corpus.aspects * 10),
        other: coldCorpus,
      })
      rmSync(many, { recursive: true })
      const folder = await copyInputs(corpus.largest, join(scratch, 'large'))
      const large = tenfoldModel(
        folder,
        corpus.largest,
        join(folder, 'com.example.large/1.0.0/Large.ttl'),
      )
      const ofModel = await inTurns(runs, {
        ours: cold([large], TYPES_AND_SCHEMA, 1),
        other: cold([join(folder, corpus.largest)], TYPES_AND_SCHEMA, 1),
      })
      return [
        {
          work: `Ten times ${corpus.name}`,
          ...ofCorpus,
          against: 'once',
          atMost: 12,
          memoryAtMost: 3,
        },
        {
          work: 'One model, ten times the largest',
          ...ofModel,
          against: 'the largest',
          atMost: 12,
        },
      ]
    },
  }
}
