import { join } from 'node:path'
import { run, writeFiles } from '../check-package/shell.js'
import { installOnce } from './tools.js'

const GENERATOR = 'org.openapitools:openapi-generator-cli:7.14.0'

const copyGenerator = (folder) =>
  run('mvn', [
    '--batch-mode',
    'dependency:copy',
    `-Dartifact=${GENERATOR}`,
    `-DoutputDirectory=${folder}`,
    '-Dmdep.stripVersion',
  ])

/** Writes the code of each consumer's cases to `<folder>/<consumer>/<id>`, all in one JVM. */
export async function generate(casesByConsumer, folder) {
  const jar = join(await installOnce(GENERATOR, copyGenerator), 'openapi-generator-cli.jar')
  const jobs = {}
  for (const [{ name, generator, settings }, cases] of casesByConsumer) {
    for (const { id, document, examples } of cases) {
      writeFiles(join(folder, name), {
        [`${id}.json`]: document,
        [`${id}.examples.json`]: JSON.stringify(examples),
      })
      jobs[`${name}-${id}.json`] = JSON.stringify({
        generatorName: generator,
        inputSpec: join(folder, name, `${id}.json`),
        outputDir: join(folder, name, id),
        globalProperties: { apiDocs: false, apiTests: false, modelDocs: false, modelTests: false },
        additionalProperties: settings(id),
      })
    }
  }
  writeFiles(folder, jobs)
  const java = ['-XX:TieredStopAtLevel=1', '-Dlog.level=error', '-jar', jar]
  await run('java', [...java, 'batch', '--fail-fast', ...Object.keys(jobs)], folder)
}
