import { merge } from '../../src/commands/merge.js'
import { remove } from '../../src/commands/remove.js'
import { show } from '../../src/commands/show.js'
import { write } from '../../src/commands/write.js'
import { separatorBytes } from '../../src/notes/text.js'
import { MemoryProject } from './memory-project.js'
import { fakeId } from './setup.js'

/** One object's note in several refs in memory. Refs go by their short names. */
export class MemoryNotes {
  readonly project = new MemoryProject()
  readonly object = fakeId('annotated')
  separator = separatorBytes('')

  async append(ref: string, ...texts: string[]): Promise<void> {
    for (const text of texts) await this.write(ref, 'append', text)
  }

  write(ref: string, verb: 'add' | 'append' | 'edit', text: string, strategy?) {
    return write(this.project, {
      verb,
      ref: `refs/notes/${ref}`,
      objects: [this.object],
      content: Buffer.from(`${text}\n`),
      strategy: strategy ?? (verb === 'append' ? 'union' : 'ours'),
      separator: this.separator,
      allowEmpty: false,
    })
  }

  remove(ref: string) {
    const request = { ref: `refs/notes/${ref}`, objects: [this.object], ignoreMissing: false }
    return remove(this.project, request)
  }

  branch(from: string, ...names: string[]): void {
    const { refs } = this.project
    for (const name of names) refs.set(`refs/notes/${name}`, refs.get(`refs/notes/${from}`))
  }

  /** Returns the merged note. */
  async merge(into: string, from: string, strategy = 'combine'): Promise<string | undefined> {
    const refs = { ref: `refs/notes/${into}`, from: [`refs/notes/${from}`] }
    await merge(this.project, { ...refs, strategy, separator: this.separator })
    return this.note(into)
  }

  async note(ref: string): Promise<string | undefined> {
    const { notes } = await show(this.project, { ref: `refs/notes/${ref}`, objects: [this.object] })
    return notes[0]?.content.toString()
  }
}
