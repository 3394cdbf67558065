import {spawn} from 'node:child_process'
import {once} from 'node:events'
import {mkdtempSync, rmSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {Key, WebDriver} from 'selenium-webdriver'
import {Executor, HttpClient} from 'selenium-webdriver/http/index.js'
import {findFreePort} from 'selenium-webdriver/net/portprober.js'
import {DriverService} from 'selenium-webdriver/remote/index.js'
import {deadProxy} from './dead-proxy.js'
import {framedBrowser, windowSize} from './framed-browser.js'
import {onPath} from './on-path.js'

/** WebKitGTK's MiniBrowser, driven over classic WebDriver. */
export async function launch() {
  const driverPath = onPath('WebKitWebDriver')
  const {host, port} = await deadProxy()
  const display = await startDisplay()
  const home = mkdtempSync(join(tmpdir(), 'webkit-'))
  const service = new DriverService(driverPath, {
    loopback: true,
    ...(await freePortOptions()),
    env: {
      PATH: process.env.PATH,
      HOME: home,
      DISPLAY: display.name,
      // GTK would start a message bus, which outlives the browser.
      DBUS_SESSION_BUS_ADDRESS: 'disabled:',
      NO_AT_BRIDGE: '1',
      // There is no GPU, and emulating one is slow.
      WEBKIT_DISABLE_COMPOSITING_MODE: '1'
    }
  })

  async function stop() {
    await service.kill()
    await display.stop()
    rmSync(home, {recursive: true, force: true, maxRetries: 3})
  }

  try {
    const proxy = `${host}:${port}`
    const driver = WebDriver.createSession(new Executor(new HttpClient(await service.start())), {
      proxy: {proxyType: 'manual', httpProxy: proxy, sslProxy: proxy}
    })
    await driver.manage().window().setRect(windowSize)
    await driver.get('about:blank')
    return framedBrowser({
      evaluate: (expression) => driver.executeScript(`return ${expression}`),
      click: (x, y) => driver.actions().move({x, y, duration: 0}).click().perform(),
      press: (keys) => press(driver, keys),
      close: () => driver.quit().finally(stop)
    })
  } catch (error) {
    await stop()
    throw error
  }
}

async function freePortOptions() {
  const port = await findFreePort('127.0.0.1')
  return {port, args: [`--port=${port}`]}
}

function press(driver, keys) {
  // Selenium calls `ArrowRight` `ARROW_RIGHT`.
  const codes = keys.map((key) => Key[key.replace(/\B[A-Z]/g, '_$&').toUpperCase()] ?? key)
  const actions = driver.actions()
  for (const code of codes) actions.keyDown(code)
  for (const code of codes.toReversed()) actions.keyUp(code)
  return actions.perform()
}

/** WebKitGTK has no headless mode. Xvfb picks a free display, and ends with its last client. */
async function startDisplay() {
  const screen = `${windowSize.width}x${windowSize.height}x24`
  const options = ['-displayfd', '1', '-screen', '0', screen, '-nolisten', 'tcp', '-terminate', '5']
  const server = spawn(onPath('Xvfb'), options, {stdio: ['ignore', 'pipe', 'ignore']})
  const exit = once(server, 'exit')
  const [number] = await Promise.race([once(server.stdout, 'data'), exit])
  if (!Buffer.isBuffer(number)) throw new Error(`Xvfb ended with status ${number}`)
  return {
    name: `:${Number(number)}`,
    async stop() {
      server.kill()
      await exit
    }
  }
}
