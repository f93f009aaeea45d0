import { join } from 'node:path'
import type { World } from '../world.js'
import { folderFor, runProgram } from './server.js'

/** The files of a new CA, and of a certificate for 127.0.0.1 that it has signed. Needs `openssl`. */
export function issueCertificate(world: World): { ca: string; cert: string; key: string } {
  const folder = folderFor(world, 'tls')
  const issue = (name: string, ...options: string[]) => {
    const [cert, key] = [join(folder, `${name}.pem`), join(folder, `${name}.key`)]
    const request = 'req -x509 -nodes -days 2 -newkey ec -pkeyopt ec_paramgen_curve:P-256'
    const files = ['-subj', `/CN=${name}`, '-out', cert, '-keyout', key]
    runProgram(['openssl', ...request.split(' '), ...files, ...options], world.env)
    return { cert, key }
  }
  const ca = issue('ca')
  const server = issue(
    'server',
    ...['-CA', ca.cert, '-CAkey', ca.key],
    ...['-addext', 'subjectAltName=IP:127.0.0.1', '-addext', 'basicConstraints=CA:FALSE'],
  )
  return { ca: ca.cert, ...server }
}
