import type { Check } from '@samm/core/diagnostics/option-checks.ts'
import { sqlChecks, type SqlOptions } from '@samm/core/emit/sql/options.ts'
import { tableChecks } from '@samm/core/emit/table/options.ts'
import { UsageError } from '../command.ts'
import type { Flag } from '../esmf-flags.ts'
import { defineAction, languageFlag, outputFlag } from './action.ts'
import { isStandardOutput, readFlagFile } from './files.ts'
import { generate } from './generate.ts'

const recursionFlag = {
  names: ['--recursion-depth'],
  value: 'N',
  help: 'How many times an Entity is unfolded inside itself. Default: 0',
} as const satisfies Flag

function readNumber(flag: string, text: string | undefined, check: Check): number | undefined {
  if (text === undefined) return undefined
  if (/^\d+$/.test(text) && check.test(Number(text))) return Number(text)
  throw new UsageError(`${flag} must be ${check.expects}, but is "${text}".`)
}

/** ESMF takes such words in capitals too. */
function readChoice<const Choice extends string>(
  flag: string,
  text: string | undefined,
  choices: readonly Choice[],
): Choice | undefined {
  const choice = choices.find((each) => each === text?.toLowerCase())
  if (choice || text === undefined) return choice
  throw new UsageError(`${flag} must be ${choices.join(' or ')}, but is "${text}".`)
}

const readRecursionDepth = (text: string | undefined): number | undefined =>
  readNumber('--recursion-depth', text, tableChecks.recursionDepth)

function checkCustomColumns(columns: readonly string[]): readonly string[] {
  const wrong = columns.find((column) => !sqlChecks.customColumns.test([column]))
  if (wrong === undefined) return columns
  throw new UsageError(
    `--custom-column must be "name TYPE [NOT NULL] [COMMENT 'text']", but is "${wrong}".`,
  )
}

export const toSql = defineAction({
  summary: 'A script that creates one flat table',
  flags: {
    output: outputFlag,
    language: languageFlag,
    dialect: {
      names: ['--dialect', '-d'],
      value: 'NAME',
      help: 'databricks (the default) or postgresql',
    },
    strategy: {
      names: ['--mapping-strategy', '-s'],
      value: 'NAME',
      help: 'denormalized, which is the only one',
    },
    layout: {
      names: ['--layout'],
      value: 'NAME',
      help: 'Of the columns: esmf (the default for Databricks) or paths',
    },
    tableComment: {
      names: ['--include-table-comment', '-tc'],
      isOn: true,
      help: 'On by default. -tc=false leaves the comment out',
    },
    columnComments: {
      names: ['--include-column-comments', '-cc'],
      isOn: true,
      help: 'On by default. -cc=false leaves the comments out',
    },
    commandPrefix: {
      names: ['--table-command-prefix', '-tcp'],
      value: 'SQL',
      help: 'Default: CREATE TABLE IF NOT EXISTS',
    },
    precision: {
      names: ['--decimal-precision', '-dp'],
      value: 'N',
      help: 'The digits of a decimal. Default in Databricks: 10',
    },
    scale: {
      names: ['--decimal-scale', '-ds'],
      value: 'N',
      help: 'Those after its point. Default in Databricks: 0',
    },
    customColumns: {
      names: ['--custom-column', '-col'],
      value: 'COLUMN',
      several: true,
      help: `Add a column: "name TYPE [NOT NULL] [COMMENT 'text']"`,
    },
    recursionDepth: recursionFlag,
  },
  async run(model, flags) {
    readChoice('--mapping-strategy', flags.strategy, ['denormalized'])
    const options: SqlOptions = {
      dialect: readChoice('--dialect', flags.dialect, ['databricks', 'postgresql']),
      layout: readChoice('--layout', flags.layout, ['esmf', 'paths']),
      tableComment: flags.tableComment,
      columnComments: flags.columnComments,
      commandPrefix: flags.commandPrefix,
      decimalPrecision: readNumber(
        '--decimal-precision',
        flags.precision,
        sqlChecks.decimalPrecision,
      ),
      decimalScale: readNumber('--decimal-scale', flags.scale, sqlChecks.decimalScale),
      customColumns: checkCustomColumns(flags.customColumns),
      recursionDepth: readRecursionDepth(flags.recursionDepth),
    }
    const { emitSql } = await import('@samm/core/emit/sql/index.ts')
    return generate(model, flags, (aspect, common) => emitSql(aspect, { ...common, ...options }))
  },
})

export const toParquet = defineAction({
  summary: 'A Parquet file with a sample, or with your payloads',
  flags: {
    output: outputFlag,
    data: {
      names: ['--data'],
      value: 'FILE',
      several: true,
      help: 'Payloads in place of the sample, as JSON or JSON Lines',
    },
    nullable: { names: ['--nullable'], help: 'An optional Property in these may also be null' },
    fixedLength: {
      names: ['--fixed-length'],
      isOn: true,
      help: 'Pad strings to their maximum length. On by default: =false turns it off',
    },
    recursionDepth: recursionFlag,
    typeAttribute: { names: ['--add-type-attribute', '-ta'], help: 'Changes nothing, as in ESMF' },
  },
  async run(model, flags) {
    if (isStandardOutput(flags.output) && process.stdout.isTTY)
      throw new UsageError('Parquet is binary: name a file with --output, or use a pipe.')
    const { nullable, fixedLength, data } = flags
    const recursionDepth = readRecursionDepth(flags.recursionDepth)
    const options = { nullable, fixedLength, recursionDepth }
    const files = await Promise.all(
      data.map(async (path) => ({ path, content: (await readFlagFile('--data', path)) ?? '' })),
    )
    const { emitFromFiles, emitFromOptions } = await import('@samm/core/emit/parquet/emit.ts')
    return generate(model, { ...flags, inputs: data }, (aspect) =>
      files.length ? emitFromFiles(aspect, files, options) : emitFromOptions(aspect, options),
    )
  },
})
