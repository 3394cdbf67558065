import {chromium} from 'playwright-core'
import {deadProxy} from './dead-proxy.js'
import {onPath} from './on-path.js'

export async function launch() {
  return chromium.launch({
    executablePath: onPath('chromium', 'chromium-browser', 'google-chrome'),
    // Loopback addresses, where the tests serve sites, bypass the proxy.
    args: ['--disable-background-networking', `--proxy-server=${(await deadProxy()).url}`]
  })
}
