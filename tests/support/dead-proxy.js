import {once} from 'node:events'
import {createServer} from 'node:net'

/** A proxy that hangs up on everyone, so that no browser calls home. It ends with this process. */
export async function deadProxy() {
  const host = '127.0.0.1'
  const server = createServer((socket) => socket.destroy())
  await once(server.listen(0, host).unref(), 'listening')
  const {port} = server.address()
  return {host, port, url: `http://${host}:${port}`}
}
