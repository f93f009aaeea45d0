import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import type { World } from '../world.js'
import { issueCertificate } from './certificate.js'
import { folderFor, rootOf, startDaemon, writeLines, type Server } from './server.js'

const BACKEND = join(execFileSync('git', ['--exec-path']).toString().trim(), 'git-http-backend')
/** The proxy connects from here, which tells its requests from direct ones. */
const PROXY_ADDRESS = '127.0.0.2'

export const PROXIED_HTTPS_PROGRAMS = [
  'lighttpd',
  '/usr/lib/lighttpd/mod_openssl.so',
  'tinyproxy',
  'openssl',
]

export interface ProxiedHttps extends Server {
  /** How many connections the proxy has been asked for. */
  tunnels(): number
}

/** `git http-backend` in lighttpd, with a private CA. It refuses all that bypasses tinyproxy. */
export async function startProxiedHttps(world: World): Promise<ProxiedHttps> {
  const folder = folderFor(world, 'https')
  const { ca, cert, key } = issueCertificate(world)
  const variables = Object.entries({
    PATH: world.env.PATH,
    GIT_PROJECT_ROOT: rootOf(world),
    GIT_HTTP_EXPORT_ALL: '1',
    GIT_CONFIG_NOSYSTEM: '1',
    // The backend takes pushes from whoever the web server says has logged in.
    REMOTE_USER: 'dev',
  }).map(([name, value]) => `"${name}" => "${value}"`)
  const lighttpd = (port: number) => [
    'server.modules = ("mod_access", "mod_alias", "mod_setenv", "mod_cgi", "mod_openssl")',
    'server.bind = "127.0.0.1"',
    `server.port = ${port}`,
    `server.document-root = "${folder}"`,
    `server.upload-dirs = ("${folder}")`,
    'ssl.engine = "enable"',
    `ssl.pemfile = "${cert}"`,
    `ssl.privkey = "${key}"`,
    `alias.url = ("" => "${BACKEND}")`,
    'cgi.assign = ("" => "")',
    `setenv.set-environment = (${variables.join(', ')})`,
    `$HTTP["remoteip"] != "${PROXY_ADDRESS}" { url.access-deny = ("") }`,
  ]
  const web = await startDaemon(world, {
    command: (port) => ['lighttpd', '-D', '-f', writeLines(join(folder, 'web'), lighttpd(port))],
    ready: /server started/,
  })

  const tinyproxy = (port: number) => [
    'Listen 127.0.0.1',
    `Port ${port}`,
    `Bind ${PROXY_ADDRESS}`,
    `ConnectPort ${web.port}`,
    'Timeout 600',
    'LogLevel Info',
  ]
  const proxy = await startDaemon(world, {
    command: (port) => [
      'tinyproxy',
      '-d',
      '-c',
      writeLines(join(folder, 'proxy'), tinyproxy(port)),
    ],
    ready: /Accepting connections/,
  }).catch(async (error) => {
    await web.stop()
    throw error
  })
  return {
    url: `https://127.0.0.1:${web.port}/octo/app`,
    env: { GIT_SSL_CAINFO: ca, https_proxy: `http://127.0.0.1:${proxy.port}` },
    tunnels: () => proxy.count(new RegExp(`CONNECT 127.0.0.1:${web.port} `)),
    stop: async () => void (await Promise.all([proxy.stop(), web.stop()])),
  }
}
