// Follows a page of the manual in an empty repository on a real Gitea, with act as the runner.
// With UPDATE_GUIDES=1 it writes what it sees into the page, instead of comparing.

import { expect } from '@jest/globals'
import { delimiter, join } from 'node:path'
import { setTimeout as delay } from 'node:timers/promises'
import { download } from '../act.js'
import { WorkflowProject, type RunOptions } from '../gitea-workflows.js'
import { testWith } from '../programs.js'
import { Repo, type Env } from '../repo.js'
import { execute } from '../runner.js'
import { gitea, type GiteaUser } from '../servers/gitea.js'
import { world } from '../setup.js'
import { asOnGitHub, comparableForm, PAGE_URL, printedIn, statusLine } from './outputs.js'
import { Page, type Block } from './page.js'

const IS_UPDATING = process.env.UPDATE_GUIDES === '1'
const INSTALL_SOURCE = /github:OWNER\/git-notes-action(?:#v1)?/g

/** A test that follows a page. It fails if it has left out one of the page's blocks. */
export function follow(path: string, steps: (reader: Reader) => Promise<void>): void {
  testWith(['act', 'gitea'])(`${path} works as it is written`, async () => {
    const page = new Page(path)
    await steps(new Reader(page, await WorkflowProject.empty()))
    if (IS_UPDATING) page.save()
    expect(page.untaken).toEqual([])
  })
}

/** The clone as its owner uses it: under their name, and with the real time. */
function ownedBy({ login }: GiteaUser, path: string): Repo {
  const programs = join(world.folder, 'programs')
  const identity = ['AUTHOR', 'COMMITTER'].flatMap((role) => [
    [`GIT_${role}_NAME`, login],
    [`GIT_${role}_EMAIL`, `${login}@example.com`],
    [`GIT_${role}_DATE`, undefined],
  ])
  return new Repo(path, {
    ...world.env,
    ...Object.fromEntries(identity),
    PATH: [join(programs, 'bin'), process.env.PATH].join(delimiter),
    npm_config_prefix: programs,
    npm_config_offline: 'true',
    npm_config_update_notifier: 'false',
  })
}

export class Reader {
  /** The clone of ada, who owns the repository. */
  readonly clone: Repo
  private readonly comparable = { page: comparableForm(), run: comparableForm() }

  constructor(
    readonly page: Page,
    readonly project: WorkflowProject,
  ) {
    this.clone = ownedBy(gitea.admin, project.work.path)
  }

  cloneAs(user: GiteaUser): Repo {
    const path = join(world.folder, user.login)
    this.clone.git('clone', '-q', this.project.repository.cloneUrl(user), path)
    return ownedBy(user, path)
  }

  /** Saves the page's workflows of these names, and pushes them in one commit. */
  addWorkflows(...names: string[]): string {
    for (const name of names) this.project.stage(name, this.page.take('workflow', name).text)
    return this.push(names.length > 1 ? 'Add the workflows' : 'Add the workflow')
  }

  /** Pushes a workflow with one job, whose steps are the page's next ones. */
  addSteps(name: string, event: string): string {
    const steps = this.page.take('steps').text.replace(/^(?=.)/gm, '      ')
    const job = `  job:\n    runs-on: ubuntu-latest\n    steps:\n${steps}`
    this.project.stage(name, `on: ${event}\njobs:\n${job}`)
    return this.push(`Add ${name}.yml`)
  }

  push(subject: string, files: Record<string, string> = {}): string {
    for (const [name, content] of Object.entries(files)) this.clone.write(name, content)
    this.clone.git('add', '--all')
    this.clone.git('commit', '-q', '--allow-empty', '-m', subject)
    this.clone.git('push', '-q', '--set-upstream', 'origin', 'HEAD')
    return this.clone.git('rev-parse', 'HEAD')
  }

  /** Opens a pull request by ada, with one commit. Its branch stays checked out. */
  async openPull(title: string): Promise<{ pull: number; head: string }> {
    const branch = title.toLowerCase().replaceAll(' ', '-')
    this.clone.git('checkout', '-q', '-b', branch)
    const head = this.push(title, { 'app.js': title })
    const { number } = await this.project.api('POST', '/pulls', {
      title,
      head: branch,
      base: 'main',
    })
    return { pull: number, head }
  }

  /** Posts a comment, and carries out its run. On Gitea the bot needs an admin's token. */
  async comment(workflow: string, { pull, body, user }): Promise<void> {
    // The server's times are whole seconds, and the bot refuses a comment from the second of a push.
    await delay(1100)
    const { id } = await this.project.api('POST', `/issues/${pull}/comments`, { body }, user)
    await this.project.pass(workflow, 'issue_comment', { token: gitea.admin.token, comment: id })
  }

  async lastComment(pull: number): Promise<string> {
    return (await this.project.api('GET', `/issues/${pull}/comments`)).at(-1).body
  }

  async status(commit: string, context: string): Promise<string> {
    const { statuses } = await this.project.api('GET', `/commits/${commit}/status`)
    return statusLine(statuses.find((status) => status.context === context))
  }

  /** Carries out a run that has to succeed. What its steps print is the page's next output. */
  async seesRun(workflow: string, eventName: string, options?: RunOptions): Promise<void> {
    this.sees(printedIn(await this.project.pass(workflow, eventName, options)))
  }

  async seesFailedRun(workflow: string, eventName: string, options?: RunOptions): Promise<void> {
    const { code, log } = await this.project.run(workflow, eventName, options)
    this.sees(printedIn(log))
    expect(code).toBe(1)
  }

  /** Compares this with the page's next output. */
  sees(text: string): void {
    this.compare(this.page.take('output'), text)
  }

  /**
   * Types the page's next commands, which have to succeed, and returns what they print. In a
   * `console` block, each has to print the lines that stand below it.
   */
  async types(clone = this.clone, env: Env = {}): Promise<string> {
    const block = this.page.take('commands')
    if (block.language === 'sh') return this.runScript(block.text, clone, env)
    let session = ''
    for (const [line, command] of block.text.matchAll(/^\$ (.*)$/gm))
      session += `${line}\n${await this.runScript(command, clone, env)}`
    this.compare(block, session)
    return session
  }

  async runScript(script: string, clone = this.clone, env: Env = {}): Promise<string> {
    const local = script
      .replaceAll(`${PAGE_URL}.git`, this.project.repository.cloneUrl())
      .replace(INSTALL_SOURCE, () => download(world.folder))
    if (/github(?:\.com|:)/.test(local)) throw new Error(`This would reach GitHub:\n${script}`)
    const { code, stdout } = await execute(['sh', '-ec', `exec 2>&1\n${local}`], {
      cwd: clone.path,
      env: { ...clone.env, ...env },
    })
    if (code !== 0) throw new Error(`${script}\nfailed:\n${stdout}`)
    return stdout
  }

  private compare(block: Block, text: string): void {
    const atHome = text.replaceAll(this.clone.path, '/home/ada/app')
    const seen = asOnGitHub(atHome, this.project.repository.url)
    if (IS_UPDATING) block.text = seen
    else expect(this.comparable.run(seen)).toBe(this.comparable.page(block.text))
  }
}
