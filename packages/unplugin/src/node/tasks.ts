// What the compiler's thread can be asked.
import { writeDeclarations, writeModuleFile } from '../jest/module-files.ts'
import { compileForNode, compileToCommonJs } from './compile.ts'

export const tasks = { compileForNode, compileToCommonJs, writeDeclarations, writeModuleFile }
