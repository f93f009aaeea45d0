/** Repeated, each of these makes some Markdown parser quadratic. */
export const AWKWARD_MARKDOWN = [
  '- ',
  '> ',
  '`',
  ' ',
  '[',
  '<!--',
  '`a``',
  '# ',
  '*a ',
  '\n',
  '- a\n',
  '[a]: b\n',
  '<a ',
  '`\n',
  '> a\n',
]
