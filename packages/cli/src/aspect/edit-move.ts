import { readUrn, type ModelUrn } from '@samm/core/urn/urn.ts'
import { isBuiltIn } from '@samm/core/vocabulary/namespaces.ts'
import { isModelFileName } from '@samm/node/model-lock.ts'
import { UsageError } from '../command.ts'
import { writeFlags } from '../edit/flags.ts'
import { defineAction } from './action.ts'

function readNamespace(text: string): ModelUrn {
  const urn = readUrn(text)
  const start = `${text} is no URN of a model's namespace`
  if (typeof urn === 'string') throw new UsageError(`${start}: ${urn}.`)
  if (urn.part || isBuiltIn(urn.prefix)) throw new UsageError(`${start}: it belongs to SAMM.`)
  if (urn.name) throw new UsageError(`${start}: leave out the name after "#".`)
  return urn
}

export const editMove = defineAction({
  summary: 'Move an element: ELEMENT FILE [NAMESPACE]',
  flags: {
    copyHeader: {
      names: ['--copy-file-header'],
      help: 'Start a new file with the comments at the top of the old',
    },
    dryRun: writeFlags.dryRun,
    force: { ...writeFlags.force, help: 'Without effect: a move never replaces a file' },
  },
  takesWords: true,
  async run(model, flags, [element, fileName, namespaceUrn, ...surplus]) {
    if (!element || !fileName || surplus.length) {
      const example = 'edit move speed Shared.ttl [urn:samm:com.example.shared:1.0.0]'
      throw new UsageError(`Name an element, a file and maybe a namespace, as in "${example}".`)
    }
    if (!isModelFileName(fileName))
      throw new UsageError(`The target must be a name such as Shared.ttl, with no folder.`)
    const namespace = namespaceUrn === undefined ? undefined : readNamespace(namespaceUrn)
    const { moveElement } = await import('../edit/move.ts')
    return moveElement(model, { element, fileName, namespace, copyHeader: flags.copyHeader }, flags)
  },
})
