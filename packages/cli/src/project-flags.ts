import { Option } from '@commander-js/extra-typings'
import { repeatable } from './define-command.ts'

// The flags with which several commands choose their project and its models.

export const configFlag = new Option(
  '--config <file>',
  'Default: samm.config.{ts,js,mjs,json}, if there is one',
)

export const includeFlag = new Option(
  '--include <pattern>',
  "Only these models, such as 'com.example.fleet'. Can be repeated",
).argParser(repeatable)

export const excludeFlag = new Option(
  '--exclude <pattern>',
  'Not these models. Can be repeated',
).argParser(repeatable)

export const modelsFlag = new Option(
  '--models <path>',
  'Where the models are. Can be repeated. Default: the option "models", or aspect-models',
).argParser(repeatable)

/** For the help of a command that takes `[models...]`. */
export const MODELS_HELP =
  'The models are folders, files, namespace zips or npm packages. ' +
  'Default: the option "models", or aspect-models.'
