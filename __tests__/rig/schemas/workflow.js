import { readFileSync } from 'node:fs'

export default JSON.parse(
  readFileSync('node_modules/@actions/workflow-parser/dist/workflow-v1.0.min.json', 'utf8'),
)
