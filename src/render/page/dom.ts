import { grouped } from '../counts.js'

type Child = Node | string | false | undefined

/**
 * Creates an element. Children that are strings become text nodes, so a note's text is never read
 * as HTML.
 */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const created = document.createElement(tag)
  for (const [name, value] of Object.entries(attributes)) created.setAttribute(name, value)
  fill(created, ...children)
  return created
}

export function fill(parent: Element, ...children: Child[]): void {
  parent.replaceChildren(...children.filter((child) => child !== false && child !== undefined))
}

export function button(label: string, onClick: () => void): HTMLButtonElement {
  const created = element('button', { type: 'button' }, label)
  created.addEventListener('click', onClick)
  return created
}

/**
 * Shows the first items, and a button that doubles their number. Rendering thousands at once would
 * freeze the page.
 */
export function showSome<Item>(
  container: HTMLElement,
  items: readonly Item[],
  { first, render }: { first: number; render: (items: readonly Item[]) => HTMLElement[] },
): void {
  const show = (start: number): HTMLElement | undefined => {
    const end = Math.max(first, 2 * start)
    const added = render(items.slice(start, end))
    container.append(...added)
    if (end >= items.length) return added[0]
    const more = button(`Show more (${grouped(items.length - end)} left)`, () => {
      more.remove()
      show(end)?.querySelector<HTMLElement>('a, [tabindex]')?.focus()
    })
    more.className = 'more'
    container.append(more)
    return added[0]
  }
  container.replaceChildren()
  show(0)
}
