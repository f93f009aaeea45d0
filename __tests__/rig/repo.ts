import { spawnSync } from 'node:child_process'
import { appendFileSync, chmodSync, mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'

export type Env = Record<string, string | undefined>

export interface GitOptions {
  input?: string | Buffer
  env?: Env
}

/** An environment that has nothing of this machine's git settings, credentials or CI. */
export function isolatedEnv(home: string): Env {
  // Windows spells it "Path", and tests that extend it need one name.
  const passed = /^(?:PATHEXT|SystemRoot|ComSpec|WINDIR)$/i
  return {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => passed.test(name))),
    PATH: process.env.PATH,
    HOME: home,
    TMPDIR: home,
    TEMP: home,
    GIT_CONFIG_NOSYSTEM: '1',
    GIT_TERMINAL_PROMPT: '0',
    LC_ALL: 'C',
  }
}

/** With fixed dates, equal work gives equal ids. */
export function identity(time = 1_700_000_000): Env {
  const variables = ['AUTHOR', 'COMMITTER'].flatMap((role) => [
    [`GIT_${role}_NAME`, 'Test'],
    [`GIT_${role}_EMAIL`, 'test@example.com'],
    [`GIT_${role}_DATE`, `${time} +0000`],
  ])
  return Object.fromEntries(variables)
}

/** A real repository, driven by stock git. */
export class Repo {
  private static clock = 1_700_000_000

  constructor(
    readonly path: string,
    readonly env: Env,
  ) {}

  static init(path: string, env: Env, ...options: string[]): Repo {
    mkdirSync(path, { recursive: true })
    const repo = new Repo(path, env)
    repo.git('init', '-q', '--template=', '-b', 'main', ...options)
    // Each commit, fetch and push would start another process only to ask whether to tidy up.
    const untidy = '[gc]\n\tauto = 0\n[maintenance]\n\tauto = false\n[receive]\n\tautogc = false\n'
    appendFileSync(join(path, options.includes('--bare') ? '' : '.git', 'config'), untidy)
    return repo
  }

  attempt(args: string[], { input, env }: GitOptions = {}) {
    return spawnSync('git', args, {
      cwd: this.path,
      env: { ...identity(), ...this.env, ...env },
      input,
      maxBuffer: 1 << 30,
    })
  }

  bytes(args: string[], options?: GitOptions): Buffer {
    const { status, stdout, stderr } = this.attempt(args, options)
    if (status !== 0) throw new Error(`git ${args.join(' ')}: ${stderr}`)
    return stdout
  }

  run(args: string[], options?: GitOptions): string {
    return this.bytes(args, options).toString().trim()
  }

  git(...args: string[]): string {
    return this.run(args)
  }

  lines(...args: string[]): string[] {
    return this.git(...args)
      .split('\n')
      .filter(Boolean)
  }

  tip(ref: string): string | undefined {
    return this.attempt(['rev-parse', '-q', '--verify', ref]).stdout.toString().trim() || undefined
  }

  refs(prefix: string): string[] {
    return this.lines('for-each-ref', '--format=%(refname)', prefix)
  }

  write(name: string, content: string | Buffer): void {
    mkdirSync(dirname(join(this.path, name)), { recursive: true })
    writeFileSync(join(this.path, name), content)
  }

  /** A shell script that can be run, such as a hook. */
  script(name: string, body: string): string {
    this.write(name, `#!/bin/sh\n${body}\n`)
    chmodSync(join(this.path, name), 0o755)
    return join(this.path, name)
  }

  /** Runs git a minute later than the time before. */
  later(...args: string[]): string {
    return this.run(args, { env: identity((Repo.clock += 60)) })
  }

  commit(subject: string, files: Record<string, string> = {}): string {
    for (const [name, content] of Object.entries(files)) this.write(name, content)
    if (Object.keys(files).length > 0) this.git('add', '--', ...Object.keys(files))
    const summary = this.later('-c', 'core.abbrev=no', 'commit', '--allow-empty', '-m', subject)
    const [, id] = /^\[.* ([0-9a-f]{40,})\] /m.exec(summary) ?? []
    return id ?? this.git('rev-parse', 'HEAD')
  }

  blob(content: string | Buffer): string {
    return this.run(['hash-object', '-w', '--stdin'], { input: content })
  }

  /** As stock git reads it. */
  note(object: string, ref = 'commits'): string | undefined {
    return this.noteBytes(object, ref)?.toString()
  }

  noteBytes(object: string, ref = 'commits'): Buffer | undefined {
    const { status, stdout } = this.attempt(['notes', '--ref', ref, 'show', object])
    return status === 0 ? stdout : undefined
  }

  /** Sets a note to these exact bytes. */
  setNote(object: string, content: string | Buffer, ref = 'commits'): void {
    this.git('notes', '--ref', ref, 'add', '-f', '--allow-empty', '-C', this.blob(content), object)
  }

  appendNote(object: string, text: string, ref = 'commits'): void {
    this.git('notes', '--ref', ref, 'append', '-m', text, object)
  }

  /** One commit on `ref` that sets these notes, in git's own fanout. The objects need not exist. */
  importNotes(ref: string, notes: Iterable<[object: string, text: string]>): void {
    const parent = this.tip(ref)
    const lines = [
      `commit ${ref}`,
      `committer Test <test@example.com> ${(Repo.clock += 60)} +0000`,
      'data 7',
      'Import\n',
    ]
    const entries = [...notes]
    if (parent) lines.push(`from ${parent}`)
    for (const [object, text] of entries) {
      const path = entries.length > 100 ? `${object.slice(0, 2)}/${object.slice(2)}` : object
      lines.push(`M 100644 inline ${path}`, `data ${Buffer.byteLength(text)}`, text)
    }
    this.run(['fast-import', '--quiet'], {
      input: `${lines.join('\n').replace('Import\n\n', 'Import\n')}\n`,
    })
  }

  /** A straight line of empty commits on a branch, oldest first. */
  importCommits(branch: string, count: number): string[] {
    const parent = this.tip(`refs/heads/${branch}`)
    const commits = Array.from({ length: count }, (_, index) => {
      const from = index === 0 && parent ? `from ${parent}\n` : ''
      const committer = `committer Test <test@example.com> ${(Repo.clock += 60)} +0000`
      return `commit refs/heads/${branch}\n${committer}\ndata <<END\nStep ${index}\nEND\n${from}\n`
    })
    this.run(['fast-import', '--quiet'], { input: commits.join('') })
    return this.lines('rev-list', '--reverse', `--max-count=${count}`, branch)
  }

  /** Throws unless the repository is sound. */
  fsck(): string {
    return this.git('fsck', '--strict', '--no-dangling')
  }
}
