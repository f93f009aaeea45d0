import { readFileSync } from 'node:fs'
import * as http from 'node:http'
import * as https from 'node:https'
import type { AddressInfo } from 'node:net'
import type { Server } from './server.js'

export interface RelayOptions {
  /** Files that make it speak HTTPS. */
  tls?: { cert: string; key: string }
  /** Runs before a request is passed on. */
  before?: (request: http.IncomingMessage) => void
}

/** Passes requests on to a plain HTTP server. Its URL has the same path as `target`. */
export async function startRelay(target: string, { tls, before }: RelayOptions): Promise<Server> {
  const { hostname, port, pathname } = new URL(target)
  const relay: http.RequestListener = (request, response) => {
    before?.(request)
    const { method, url: path, headers } = request
    const onward = http.request({ hostname, port, method, path, headers, agent: false }, (reply) =>
      reply.pipe(response.writeHead(reply.statusCode ?? 502, reply.headers)),
    )
    request.pipe(onward).on('error', () => response.destroy())
  }
  const server = tls
    ? https.createServer({ cert: readFileSync(tls.cert), key: readFileSync(tls.key) }, relay)
    : http.createServer(relay)
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve))
  const address = `127.0.0.1:${(server.address() as AddressInfo).port}`
  return {
    url: `${tls ? 'https' : 'http'}://${address}${pathname}`,
    env: {},
    async stop() {
      server.closeAllConnections()
      await new Promise((resolve) => server.close(resolve))
    },
  }
}
