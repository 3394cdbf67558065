import puppeteer from 'puppeteer-core'
import {deadProxy} from './dead-proxy.js'
import {framedBrowser, windowSize} from './framed-browser.js'
import {onPath} from './on-path.js'

const noBackgroundTraffic = {
  'app.normandy.enabled': false,
  'app.update.disabledForTesting': true,
  'browser.region.network.url': '',
  'browser.safebrowsing.blockedURIs.enabled': false,
  'browser.safebrowsing.downloads.enabled': false,
  'browser.safebrowsing.malware.enabled': false,
  'browser.safebrowsing.phishing.enabled': false,
  'datareporting.healthreport.uploadEnabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'dom.push.connection.enabled': false,
  'extensions.systemAddon.update.enabled': false,
  'extensions.update.enabled': false,
  'media.gmp-manager.updateEnabled': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'network.dns.disabled': true,
  'network.trr.mode': 5,
  'services.settings.server': 'data:,#remote-settings-dummy/v1',
  'toolkit.telemetry.enabled': false
}

const proxyPreferences = ({host, port}) => ({
  'network.proxy.type': 1,
  'network.proxy.http': host,
  'network.proxy.http_port': port,
  'network.proxy.ssl': host,
  'network.proxy.ssl_port': port,
  // Firefox would go round a proxy that fails.
  'network.proxy.allow_bypass': false,
  'network.proxy.failover_direct': false
})

/** A stock Firefox, driven over WebDriver BiDi. */
export async function launch() {
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: onPath('firefox-esr', 'firefox'),
    defaultViewport: windowSize,
    // Without this, a release build ignores `services.settings.server`.
    env: {...process.env, MOZ_REMOTE_SETTINGS_DEVTOOLS: '1'},
    extraPrefsFirefox: {...noBackgroundTraffic, ...proxyPreferences(await deadProxy())}
  })
  const tab = await browser.newPage()
  return framedBrowser({
    evaluate: (expression) => tab.evaluate(expression),
    click: (x, y) => tab.mouse.click(x, y),
    async press(keys) {
      const names = keys.map((key) => (key === 'Space' ? ' ' : key))
      for (const name of names) await tab.keyboard.down(name)
      for (const name of names.toReversed()) await tab.keyboard.up(name)
    },
    close: () => browser.close()
  })
}
