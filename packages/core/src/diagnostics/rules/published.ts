import { rule } from '../rule.ts'
import { didYouMean } from '../suggest.ts'

const SOURCES =
  'catena-x, idta, battery-pass, github:owner/repo, a git URL, a zip by URL or path, or a folder'

const TO_GET_IT_BACK = 'Undo the change, or move the file out of the models folder and try again.'

export const publishedRules = {
  'unreadable-lock': rule({
    code: 'ERR_LOCK',
    severity: 'error',
    blocks: true,
    summary: '`samm.lock.json` cannot be read, or does not have the form of a lock.',
    message: ({ reason }: { reason: string }) => `The lock cannot be read: ${reason}.`,
    hint: () => 'Get it back from version control.',
  }),
  'lock-conflict': rule({
    code: 'ERR_LOCK',
    severity: 'error',
    blocks: true,
    summary: '`samm.lock.json` has the markers of a merge conflict.',
    message: (_: object) => 'The lock has a merge conflict.',
    hint: () => 'Take the lock of one side, and run "sammc add" with the models of the other.',
  }),
  'newer-lock': rule({
    code: 'ERR_LOCK',
    severity: 'error',
    blocks: true,
    summary: '`samm.lock.json` has a newer format than this version of unplugin-samm reads.',
    message: ({ version, known }: { version: number; known: number }) =>
      `The lock has the format version ${version}, which is newer than the known one, ${known}.`,
    hint: () => 'Update unplugin-samm.',
  }),
  'invalid-source': rule({
    code: 'ERR_SOURCE',
    severity: 'error',
    summary: 'A source of models has none of the known forms.',
    message: ({ source, reason }: { source: string; reason: string }) =>
      `"${source}" is no source of models: ${reason}.`,
    hint: ({ suggestion }: { source: string; reason: string; suggestion?: string }) =>
      didYouMean(suggestion) ?? `A source is ${SOURCES}.`,
  }),
  'no-source': rule({
    code: 'ERR_SOURCE',
    severity: 'error',
    summary: '`sammc add` has no `--from`, and the lock names no source.',
    message: (_: object) => 'The project has no source of models yet.',
    hint: () => `Name one with --from: ${SOURCES}.`,
  }),
  'unused-source': rule({
    code: 'ERR_SOURCE',
    severity: 'error',
    summary: 'A call names no model, and its `--from` names a source that the lock does not have.',
    message: ({ source }: { source: string }) => `The lock has no model from ${source}.`,
    hint: () => 'To add one, name it, as in "sammc add SerialPart --from catena-x".',
  }),
  'unreachable-source': rule({
    code: 'ERR_SOURCE',
    severity: 'error',
    blocks: true,
    summary: 'A source of models does not answer, refuses, or gives something else than models.',
    message: ({ source, reason }: { source: string; reason: string }) =>
      `The source ${source} cannot be fetched: ${reason}.`,
  }),
  'unknown-ref': rule({
    code: 'ERR_SOURCE',
    severity: 'error',
    blocks: true,
    summary: 'A git repository does not have the branch, tag or commit that is asked for.',
    message: ({ source, ref }: { source: string; ref: string }) =>
      `The source ${source} has no branch, tag or commit ${ref}.`,
  }),
  'source-too-large': rule({
    code: 'ERR_LIMIT',
    severity: 'error',
    blocks: true,
    summary: 'A download, or what it unpacks to, is larger than its limit.',
    message: ({ source, limit }: { source: string; limit: number }) =>
      `${source} is larger than the limit of ${limit / 2 ** 20} MiB.`,
  }),
  'unsafe-path': rule({
    code: 'ERR_UNSAFE_PATH',
    severity: 'error',
    blocks: true,
    summary: 'A link or a path, in a source or in the models folder, may lead out of its folder.',
    message: ({ entry, reason }: { entry: string; reason: string }) =>
      `${entry} is refused, since ${reason}.`,
  }),
  'changed-source': rule({
    code: 'ERR_HASH',
    severity: 'error',
    summary: 'A source no longer has a file with the hash that the lock records.',
    message: ({ source, file }: { source: string; file: string; model: string }) =>
      `The source ${source} no longer has ${file} with the hash that the lock records.`,
    hint: ({ model }) => `If you trust the change, take it with "sammc add ${model}".`,
  }),
  'edited-model': rule({
    code: 'ERR_HASH',
    severity: 'error',
    summary: 'An added file was edited, so it is neither replaced nor removed.',
    message: (_: object) => 'This added file was edited: its hash differs from that in the lock.',
    hint: () => TO_GET_IT_BACK,
  }),
  'missing-model': rule({
    code: 'ERR_HASH',
    severity: 'error',
    summary: '`sammc add --check` does not find a file that the lock names.',
    message: (_: object) => 'This file is in the lock, but is missing.',
    hint: () => 'Run "sammc add" to restore it.',
  }),
  'unrestored-models': rule({
    code: 'WARN_MISSING_MODEL',
    severity: 'warning',
    summary: 'Files that `samm.lock.json` names are missing. In a failed import, it is an error.',
    message: ({ first, count }: { first: string; count: number }) =>
      count > 1
        ? `${count} files of the lock are missing, such as ${first}.`
        : `The file ${first} of the lock is missing.`,
    hint: () => 'Run "sammc add" to restore what is missing.',
  }),
  'model-in-the-way': rule({
    code: 'ERR_WRITE',
    severity: 'error',
    summary: 'A file of your own lies where an added one would go.',
    message: (_: object) => 'This file differs from the published one, and is not replaced.',
    hint: () => 'Move it out of the models folder, and try again.',
  }),
  'no-models-folder': rule({
    code: 'ERR_CONFIG',
    severity: 'error',
    summary: 'The first entry of `models` is no folder, so added models have no place.',
    message: (_: object) =>
      'Added models go into the first entry of the option "models", which must be a folder.',
    hint: () => 'Put a folder first, such as "aspect-models".',
  }),
  'invalid-model-name': rule({
    code: 'ERR_SPECIFIER',
    severity: 'error',
    summary: 'The name of a model to add or remove has none of the known forms.',
    message: ({ name }: { name: string }) => `"${name}" does not name a model.`,
    hint: () => 'Write SerialPart, SerialPart@3.0.0, io.catenax.serial_part@3.0.0, or a URN.',
  }),
  'unknown-model': rule({
    code: 'ERR_UNKNOWN_MODEL',
    severity: 'error',
    summary: 'The source, or for `sammc remove` the lock, does not have the model that is named.',
    message: ({ name, place }: { name: string; place: string; suggestions: string[] }) =>
      `Found no ${name} in ${place}.`,
    hint: ({ suggestions }) => didYouMean(suggestions.join(' or ')),
  }),
  'ambiguous-model': rule({
    code: 'ERR_AMBIGUOUS_MODEL',
    severity: 'error',
    summary: 'The name of a model fits several namespaces, sources or added versions.',
    message: ({ name, choices }: { name: string; choices: string[] }) =>
      `${name} can mean several models: ${choices.join(', ')}.`,
    hint: () => 'Name one of these.',
  }),
  'needed-model': rule({
    code: 'ERR_NEEDED_MODEL',
    severity: 'error',
    summary: 'The model to remove is only there because another one refers to it.',
    message: ({ model, neededBy }: { model: string; neededBy: string }) =>
      `${model} cannot be removed, since ${neededBy} refers to it.`,
  }),
  'unreleased-model': rule({
    code: 'WARN_MODEL_STATUS',
    severity: 'warning',
    summary: 'An added model, or one that it refers to, is deprecated, a draft, or the like.',
    message: ({ model, status, neededBy }: { model: string; status: string; neededBy?: string }) =>
      `${model}${neededBy ? `, which ${neededBy} needs,` : ''} has the status "${status}".`,
  }),
  'missing-dependency': rule({
    code: 'WARN_MISSING_DEPENDENCY',
    severity: 'warning',
    summary: 'An added model refers to one that neither its source nor the project has.',
    message: ({ model, neededBy }: { model: string; neededBy: string }) =>
      `${neededBy} refers to ${model}, which neither its source nor the project has.`,
    hint: ({ model }) => `If another source has it, run "sammc add ${model} --from <source>".`,
  }),
  'credentials-left-out': rule({
    code: 'WARN_SOURCE',
    severity: 'warning',
    summary: 'The URL of a source has credentials or a query, which the lock leaves out.',
    message: ({ source }: { source: string }) =>
      `The lock records the source as ${source}, without credentials or a query.`,
    hint: () => 'Where they are needed to fetch it again, give the full URL with --from.',
  }),
}
