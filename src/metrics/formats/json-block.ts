import { detached, fieldsOf, ReportProblem, type Block, type BulkyList } from './format.js'

/** The most characters of JSON that we parse in one piece. That takes about 250 MB of memory. */
const MAX_HELD_LENGTH = 30_000_000
/**
 * Recognises a top-level JSON member that may hold one source file's coverage in Istanbul's format.
 * Only such members are parsed while the file is still being read. Any other member is parsed at
 * the end, with the whole document, so parsing it early would double the work.
 */
const MAY_BE_TAKEN = /"(?:statementMap|covered)"/
const KEY = /^\{?\s*"([^"]*)"/

/**
 * Collects the text of one JSON value, up to its closing bracket. To save memory, it drops each
 * top-level member that a format's parser has already read through the `take` callback. It also
 * empties the unneeded arrays that a `BulkyList` describes.
 */
export class JsonBlock implements Block {
  /** True if some top-level members are missing from `text`, because `take` has consumed them. */
  isTaken = false
  private readonly kept: string[] = []
  /** The text of the current member, since the last comma of the outermost object. */
  private member: string[] = []
  private heldLength = 0
  private depth = 0
  private isInString = false
  private isEscaped = false
  private isInBulkyList = false
  /** The nesting depth of the JSON array whose items are being skipped to save memory, if any. */
  private emptiedDepth: number | undefined

  constructor(
    readonly firstLine: number,
    private readonly take: (key: string, value: unknown) => boolean,
    private readonly bulkyLists: readonly BulkyList[],
  ) {}

  get text(): string {
    if (this.heldLength <= MAX_HELD_LENGTH) return this.kept.join('')
    throw new ReportProblem(
      'is JSON of more than 30 MB, which has to be held whole. Have the tool write lcov or a summary, or pick out its numbers first',
    )
  }

  write(text: string): string | undefined {
    let from = 0
    for (let at = 0; at < text.length; at++) {
      const character = text[at]
      if (this.isEscaped) this.isEscaped = false
      else if (this.isInString) {
        this.isEscaped = character === '\\'
        this.isInString = character !== '"' && character !== '\n'
      } else if (character === '"') this.isInString = true
      else if (character === '{') this.depth++
      else if (character === '[') {
        this.depth++
        if (this.depth === 2 || this.isInBulkyList) {
          this.hold(text.slice(from, (from = at + 1)))
          if (this.depth === 2) this.isInBulkyList = this.opensBulkyList()
          else this.emptiedDepth ??= this.depth
        }
      } else if (character === ']' && this.depth === this.emptiedDepth) {
        this.depth--
        this.emptiedDepth = undefined
        from = at
      } else if (
        character === ','
          ? this.depth === 1
          : (character === '}' || character === ']') && --this.depth === 0
      ) {
        this.hold(text.slice(from, (from = at + 1)))
        this.endMember()
        if (this.depth === 0) return text.slice(from)
      }
    }
    this.hold(text.slice(from))
    return undefined
  }

  private hold(text: string): void {
    if (this.emptiedDepth !== undefined || (this.heldLength += text.length) > MAX_HELD_LENGTH)
      return
    this.member.push(this.isInBulkyList ? detached(text) : text)
  }

  private opensBulkyList(): boolean {
    const first = KEY.exec(this.kept[0] ?? '')?.[1]
    return this.bulkyLists.some(
      ({ firstKey, listKey }) =>
        firstKey === first && listKey === KEY.exec(this.member.join(''))?.[1],
    )
  }

  private endMember(): void {
    this.isInBulkyList = false
    if (this.heldLength > MAX_HELD_LENGTH) return
    const text = this.member.join('')
    this.member = []
    if (!MAY_BE_TAKEN.test(text) || !this.offer(text)) this.kept.push(text)
    else {
      this.isTaken = true
      this.heldLength -= text.length
    }
  }

  private offer(text: string): boolean {
    let members: [string, unknown][]
    try {
      members = Object.entries(
        fieldsOf(JSON.parse(`{${text.slice(text.startsWith('{') ? 1 : 0, -1)}}`)),
      )
    } catch {
      return false
    }
    return members.some(([key, value]) => this.take(key, value))
  }

  /**
   * Throws if a member looks like a source file's coverage, but no parser has accepted it. That
   * file would otherwise be missing from the totals.
   */
  checkTakenWhole(): void {
    if (MAY_BE_TAKEN.test(this.text))
      throw new ReportProblem(
        'has an entry that is not the coverage of a source file. Check that it is whole',
      )
  }
}
