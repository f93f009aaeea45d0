// An eslint rule. Those of the usual plugins pass over imports of types, which make a circle for a
// reader all the same.
import { existsSync, readFileSync } from 'node:fs'
import { dirname, relative, resolve } from 'node:path'
import ts from 'typescript'

const importsByFile = new Map()

/** The project's own files that a text imports, each with the place of its name. */
function importsIn(file, text) {
  return ts
    .preProcessFile(text)
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName, pos }) => ({
      pos,
      path: resolve(dirname(file), fileName.replace(/\.js$/, '.ts')),
    }))
    .filter(({ path }) => existsSync(path))
}

function importsOf(file) {
  if (!importsByFile.has(file)) importsByFile.set(file, importsIn(file, readFileSync(file, 'utf8')))
  return importsByFile.get(file)
}

/** The shortest chain of imports from one file to another, if there is one. */
function chainBetween(start, end) {
  const chains = new Map([[start, [start]]])
  for (const [file, chain] of chains) {
    if (file === end) return chain
    for (const { path } of importsOf(file))
      if (!chains.has(path)) chains.set(path, [...chain, path])
  }
  return undefined
}

export const noImportCircle = {
  meta: { type: 'problem' },
  create: (context) => ({
    Program() {
      const { filename, sourceCode, cwd } = context
      for (const { path, pos } of importsIn(filename, sourceCode.text)) {
        const chain = chainBetween(path, filename)
        if (!chain) continue
        const names = chain.map((file) => relative(cwd, file)).join(' → ')
        context.report({
          loc: sourceCode.getLocFromIndex(pos),
          message: `This import leads back here: ${names}.`,
        })
      }
    },
  }),
}
