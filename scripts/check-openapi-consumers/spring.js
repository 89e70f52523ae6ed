import { readdirSync, readFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { run, writeFiles } from '../check-package/shell.js'
import { failAll } from './cases.js'
import { installOnce } from './tools.js'

const pom = readFileSync(join(import.meta.dirname, 'pom.xml'), 'utf8')

async function copyLibraries(folder) {
  writeFiles(folder, { 'pom.xml': pom })
  await run('mvn', ['--batch-mode', 'dependency:copy-dependencies', '-DoutputDirectory=.'], folder)
}

function sourcesOf(id, folder) {
  return readdirSync(join(folder, id), { recursive: true })
    .filter((path) => path.endsWith('.java'))
    .map((path) => join(id, path))
}

/** Compiles all cases at once. Gives the errors of those that fail, by id, and compiles the rest. */
async function compile(ids, classPath, folder) {
  const driver = join(import.meta.dirname, 'RoundTrip.java')
  const sources = [driver, ...ids.flatMap((id) => sourcesOf(id, folder))]
  writeFiles(folder, { 'sources.txt': sources.join('\n') })
  const flags = ['-J-XX:TieredStopAtLevel=1', '-encoding', 'UTF-8', '-proc:none', '-nowarn']
  try {
    await run('javac', [...flags, '-cp', classPath, '-d', 'classes', '@sources.txt'], folder)
    return {}
  } catch (error) {
    const lines = error.message.matchAll(/^(api\d+)\/.*: error: .*/gm)
    const errors = Object.fromEntries([...lines].map(([line, id]) => [id, line]))
    const others = ids.filter((id) => !errors[id])
    if (others.length === ids.length) throw error
    return { ...errors, ...(await compile(others, classPath, folder)) }
  }
}

export const spring = {
  name: 'spring',
  generator: 'spring',
  options: { subtypes: 'merged', schemaNames: { Operation: 'RpcRequest' } },
  settings: (id) => ({
    useSpringBoot3: true,
    interfaceOnly: true,
    containerDefaultToNull: true,
    apiPackage: `${id}.api`,
    configPackage: `${id}.configuration`,
    modelPackage: `${id}.model`,
  }),
  async roundTrip(cases, folder) {
    const classPath = ['classes', join(await installOnce(pom, copyLibraries), '*')].join(delimiter)
    const ids = cases.map(({ id }) => id)
    const errors = await compile(ids, classPath, folder)
    const compiled = ids.filter((id) => !errors[id])
    await run('java', ['-cp', classPath, 'RoundTrip', ...compiled], folder)
    const outcomes = JSON.parse(readFileSync(join(folder, 'outcomes.json'), 'utf8'))
    for (const each of cases) outcomes[each.id] ??= failAll(each, errors[each.id])
    return outcomes
  },
}
