// Follows a page as its reader would. What a code block means is told by its language:
//
//   sh         Commands, which must succeed. With `sh fails`, the last one must fail.
//   text       A part of what the commands before it have printed.
//   diff       An edit to the file that the paragraph before it names.
//   any other  A file, if the paragraph before it says "Save ... as `path`".
//
// `sh install` and `sh clone` need the network, so the project has links to the packages instead.
import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { repository, tempProject, writeFiles } from '../../../scripts/test-support/project.ts'
import { codeBlocksOf, WALKTHROUGHS, type CodeBlock } from './support/pages.ts'

const PROGRAMS = new Map([
  ['sammc', join(repository, 'bin/sammc.js')],
  ['tsc', join(repository, 'node_modules/typescript/bin/tsc')],
])

function nodeArgumentsFor(command: string): string[] {
  const [launcher, program, ...rest] = command.split(' ')
  if (launcher === 'node') return [program, ...rest]
  const script = PROGRAMS.get(program)
  if (launcher !== 'npx' || !script) throw new Error(`This test cannot run: ${command}`)
  return [script, ...rest]
}

function runCommands(root: string, { info, code }: CodeBlock): string {
  const commands = code.trim().split('\n')
  const outputs = commands.map((command, index) => {
    const { status, stdout, stderr } = spawnSync(process.execPath, nodeArgumentsFor(command), {
      cwd: root,
      encoding: 'utf8',
      env: { ...process.env, FORCE_COLOR: undefined },
    })
    const mustFail = info === 'sh fails' && index === commands.length - 1
    expect(status !== 0, `${command}\n${stdout}${stderr}`).toBe(mustFail)
    return stdout + stderr
  })
  return outputs.join('')
}

function editFile(root: string, { code, introduction }: CodeBlock): void {
  const [, path] = / in\s`(.+?)`/.exec(introduction) ?? []
  const linesAfter = (sign: string) =>
    code
      .split('\n')
      .filter((line) => line.startsWith(sign))
      .map((line) => line.slice(1))
      .join('\n')
  const text = readFileSync(join(root, path), 'utf8')
  expect(text).toContain(linesAfter('-'))
  writeFiles(root, { [path]: text.replace(linesAfter('-'), () => linesAfter('+')) })
}

test.each(WALKTHROUGHS)('%s works as it is written', (page) => {
  // `npm init -y` makes a CommonJS package.
  const root = tempProject({ 'package.json': '{}' })
  let output = ''
  for (const block of codeBlocksOf(page)) {
    const [, path] = /Save .*? as\s`(.+?)`:$/s.exec(block.introduction) ?? []
    if (path) writeFiles(root, { [path]: block.code })
    else if (block.info === 'diff') editFile(root, block)
    else if (block.info === 'text') expect(output).toContain(block.code.trim())
    else if (['sh', 'sh fails'].includes(block.info)) output = runCommands(root, block)
  }
  expect.hasAssertions()
})
