import {createReadStream} from 'node:fs'
import type {IncomingMessage, RequestListener, ServerResponse} from 'node:http'
import {basename, dirname, join, resolve} from 'node:path'
import {pipeline} from 'node:stream/promises'
import type {Root} from 'hast'
import {h} from 'hastscript'
import mime from 'mime'
import {EXIT, visit} from 'unist-util-visit'
import {reporter} from 'vfile-reporter'
import {Failure} from '../failure.js'
import {noteExtension} from '../files/find.js'
import {isServable} from '../files/paths.js'
import {readNote} from '../files/read.js'
import {Vault} from '../files/vault.js'
import {attempt, printMessages} from '../messages.js'
import {isOurPage} from '../output/authorship.js'
import {toDocument} from '../page/document.js'
import {renderPage, stringify} from '../page/render-page.js'
import {decode, noteOfPage, relink} from './links.js'

// No file is served under a name that starts with a dot.
const eventsPath = '/.reload'
const reloadScript = `new EventSource('${eventsPath}').onmessage = () => location.reload()`

interface Preview {
  respond: RequestListener
  /** The files that the pages have shown so far. */
  served: Set<string>
  reload(): void
}

/** Serves a note at `/`, and the notes and files in its folder under their names. */
export function previewOf(note: string): Preview {
  const root = dirname(resolve(note))
  const listeners = new Set<ServerResponse>()
  const served = new Set([resolve(note)])

  return {
    served,
    respond(request, response) {
      route(request, response).catch((error: unknown) => {
        if (!response.headersSent) send(response, 500, String(error))
      })
    },
    reload() {
      for (const listener of listeners) listener.write('data: reload\n\n')
    }
  }

  async function route(
    {url = '/', headers}: IncomingMessage,
    response: ServerResponse
  ): Promise<void> {
    // Another site could point a name of its own at this address, and read the notes.
    if (!/^(?:127\.0\.0\.1|localhost)(?::\d+)?$/i.test(headers.host ?? ''))
      return send(response, 403, 'Forbidden')
    response.setHeader('cache-control', 'no-store')
    const name = decode(url.replace(/[?#].*/, ''))
    if (name === eventsPath) {
      response.writeHead(200, {'content-type': 'text/event-stream'}).flushHeaders()
      listeners.add(response.on('close', () => listeners.delete(response)))
      return
    }

    const path = join(root, name)
    const source = name === '/' ? resolve(note) : noteAt(path)
    if (!source && !isServable(path, root)) return send(response, 404, 'Not found')
    served.add(source ?? path)
    if (source) return send(response, 200, await pageOf(source), 'text/html')
    response.setHeader('content-type', mime.getType(path) ?? 'application/octet-stream')
    await pipeline(createReadStream(path), response)
  }

  /** A note is served as `a.html`, and as `a.md.html` for when another file has that name. */
  function noteAt(path: string): string | undefined {
    const named = path.replace(/\.html$/, '')
    const source =
      named !== path && noteExtension.test(named) && isServable(named, root)
        ? named
        : noteOfPage(path, isOurPage)
    return source && isServable(source, root) ? source : undefined
  }

  function placeOf(source: string): string | undefined {
    if (!isServable(source, root)) return
    if (!noteExtension.test(source)) return source
    const page = source.replace(noteExtension, '.html')
    return noteAt(page) === source ? page : `${source}.html`
  }

  async function pageOf(path: string): Promise<string> {
    const vault = Vault.around(root).afresh()
    let problem: string
    try {
      const {file} = await readNote(path)
      const finish = (tree: Root): void => {
        relink(tree, path, {root, vault, isOutput: () => false, placeOf})
        addReload(tree)
      }
      const html = attempt(file, () =>
        renderPage(file, {vault, pathFor: (linked) => linked, finish})
      )
      printMessages(file)
      if (html !== undefined) return html
      problem = reporter(file, {color: false})
    } catch (error) {
      if (!(error instanceof Failure)) throw error
      problem = error.message
    }
    // This page reloads too, once the note is mended.
    const tree = toDocument({type: 'root', children: [h('pre', problem)]}, {}, basename(path))
    addReload(tree)
    return stringify(tree)
  }
}

function addReload(tree: Root): void {
  visit(tree, {type: 'element', tagName: 'head'}, (head) => {
    head.children.push(h('script', reloadScript))
    return EXIT
  })
}

function send(response: ServerResponse, status: number, body: string, type = 'text/plain'): void {
  response.writeHead(status, {'content-type': `${type}; charset=utf-8`}).end(body)
}
