import {expect} from 'vitest'
import {open} from './playground-user.js'

/** Opens the playground on a folder with real handles: the origin's private file system, behind the picker. */
export async function openFolder(files, note, options) {
  const user = await open('', options)
  const {page, click} = user
  await page.context().addInitScript(stubPicker)
  await page.evaluate(stubPicker)

  const write = (contents) =>
    page.evaluate(
      async (entries) => {
        for (const [path, bytes] of entries) {
          const [folder, name] = await window.placeOf(path)
          const stream = await (await folder.getFileHandle(name, {create: true})).createWritable()
          await stream.write(new Uint8Array(bytes))
          await stream.close()
        }
      },
      Object.entries(contents).map(([path, content]) => [path, [...Buffer.from(content)]])
    )
  const bytesOf = async (path) => {
    const bytes = await page.evaluate(async (path) => {
      const [folder, name] = await window.placeOf(path)
      const file = await folder.getFileHandle(name).catch(() => undefined)
      return file && [...new Uint8Array(await (await file.getFile()).arrayBuffer())]
    }, path)
    return bytes && Buffer.from(bytes)
  }
  const read = async (path) => (await bytesOf(path))?.toString()
  const remove = (path) =>
    page.evaluate(async (path) => {
      const [folder, name] = await window.placeOf(path)
      await folder.removeEntry(name)
    }, path)
  const choose = async (path) => {
    if ((await page.getByRole('dialog').count()) === 0) await page.click('#notes')
    await page.getByRole('dialog').getByRole('button', {name: path, exact: true}).click()
    await expect.poll(() => page.innerText('#notes')).toBe(path)
  }
  const type = async (text) => {
    await page.getByRole('textbox', {name: 'Markdown', exact: true}).click()
    await page.keyboard.press('Control+End')
    await page.keyboard.type(text)
  }
  const hears = (words) => expect.poll(() => page.innerText('#status')).toContain(words)

  await write(files)
  await click('Open folder')
  await page.getByRole('dialog').waitFor()
  if (note) await choose(note)
  return {...user, write, read, bytesOf, remove, choose, type, hears}
}

function stubPicker() {
  window.showDirectoryPicker = async () =>
    (await navigator.storage.getDirectory()).getDirectoryHandle(window.picked ?? 'Vault', {
      create: true
    })
  window.placeOf = async (path) => {
    const names = path.split('/')
    let folder = await window.showDirectoryPicker()
    for (const name of names.slice(0, -1))
      folder = await folder.getDirectoryHandle(name, {create: true})
    return [folder, names.at(-1)]
  }
}
