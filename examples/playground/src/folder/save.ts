import {create, say} from '../dom.js'
import {type Draft, type FileForm, type Home, isUnsaved} from '../editor/file-form.js'
import type {Desk} from './desk.js'
import {ask} from './dialog.js'
import {digestOf} from './digest.js'
import {forgetUnsaved} from './drafts.js'
import {encode} from './encoding.js'
import {type Folder, reasonOf} from './folder.js'
import {folderById} from './known.js'
import {baseOf, isNote} from './names.js'
import {place} from './place.js'

/** Writes the open note back to its folder. With no folder, it is a download. */
export async function save(desk: Desk): Promise<void> {
  const {draft} = desk
  const {home, name} = draft.form
  const folder = home ? await folderById(home.folderId) : desk.folder
  if (!folder) {
    download(desk, draft)
    if (home) say(`The browser no longer knows the folder of ${name}, so it was downloaded.`)
    return
  }
  try {
    await folder.permit('readwrite')
    // After a reload, the browser may only now have allowed a look.
    if (!place.folder) await desk.enter(folder)
    if (home) return await writeBack(desk, draft, folder, home)
    const field = pathField(name)
    const choice = await ask(
      'Save the note',
      `Its name in ${folder.handle.name}`,
      ['Save in the folder', 'Download'],
      field
    )
    if (choice === 'Download') download(desk, draft)
    else if (choice)
      await writeBack(desk, draft, folder, {folderId: folder.id, path: pathIn(field)})
  } catch (error) {
    const text = `${name} was not saved: ${reasonOf(error)}.`
    say(text)
    if (await ask('The note is not saved', text, ['Download a copy'])) download(desk, draft)
  }
}

/** A field for the path of a new note, which stays in the folder and out of hidden ones. */
export function pathField(value: string): HTMLInputElement {
  const field = create('input', {type: 'text', value, spellcheck: false, autofocus: true})
  field.oninput = () => {
    const isPart = (part: string): boolean => /^(?!\.|node_modules$)[^\\:*?"<>|]+$/.test(part)
    const isPath = field.value.trim().split('/').every(isPart)
    field.setCustomValidity(
      isPath
        ? ''
        : 'Give a name such as Trips/Rome. No part may start with a dot or hold \\ : * ? " < > |'
    )
  }
  field.dispatchEvent(new Event('input'))
  return field
}

export function pathIn({value}: HTMLInputElement): string {
  return isNote(value.trim()) ? value.trim() : `${value.trim()}.md`
}

async function writeBack(desk: Desk, draft: Draft, folder: Folder, home: Home): Promise<void> {
  const {path} = home
  let expected = home.onDisk
  // The file is looked at again after each answer, as it can change while the question is open.
  for (;;) {
    let found: string | undefined
    let onDisk: string | undefined
    await folder.update(path, (bytes) => {
      const content = encode(draft, bytes)
      found = bytes && digestOf(bytes)
      const isThere = found === digestOf(content)
      if (isThere || found === expected) onDisk = digestOf(content)
      return onDisk && !isThere ? content : undefined
    })
    if (onDisk) {
      markSaved(desk, draft, {name: baseOf(path), home: {...home, onDisk}})
      return say(`Saved ${path}.`)
    }
    const choice = await askAbout(draft.form, home, found)
    if (choice === 'Download mine') return download(desk, draft)
    if (choice === 'Discard mine') return await revert(desk, folder, path)
    if (!choice) return say(`${path} was not saved.`)
    expected = found
  }
}

function askAbout(
  form: FileForm,
  {path, onDisk}: Home,
  found: string | undefined
): Promise<'Overwrite' | 'Save it again' | 'Discard mine' | 'Download mine' | undefined> {
  if (!found)
    return ask('The file is gone', `${path} was deleted or moved since it was opened.`, [
      'Save it again',
      'Download mine'
    ])
  if (!onDisk || !form.home)
    return ask(
      'The file exists',
      `There is already a file ${path}. Saving would replace its text.`,
      ['Overwrite', 'Download mine']
    )
  return ask(
    'The file changed on disk',
    `${path} was changed by another program or tab. Saving would replace those changes with your text.`,
    ['Overwrite', 'Discard mine', 'Download mine']
  )
}

/** Puts the file's text in the place of the open note's, as one undo step. */
export async function revert(desk: Desk, folder: Folder, path: string): Promise<void> {
  const {id} = desk.draft.form
  const {text, form} = await desk.read(folder, path)
  if (desk.draft.form.id !== id) return
  desk.source.open({text, form: {...form, id}})
  say(`${path} is now as it is on disk. Undo brings your text back.`)
}

function download(desk: Desk, draft: Draft): void {
  const href = URL.createObjectURL(new Blob([encode(draft)], {type: 'text/markdown'}))
  create('a', {href, download: draft.form.name}).click()
  setTimeout(() => URL.revokeObjectURL(href), 60_000)
  // For a note of a folder it is only a copy.
  if (!draft.form.home && isUnsaved(draft)) markSaved(desk, draft, {})
}

/** The author may have typed on, or opened another note, while the file was written. */
function markSaved({source}: Desk, draft: Draft, change: Partial<FileForm>): void {
  if (source.form.id === draft.form.id)
    source.markSaved({...draft.form, ...change, saved: digestOf(draft.text)})
  else forgetUnsaved(draft)
}
