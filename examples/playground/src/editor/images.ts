import {StateField, type Text} from '@codemirror/state'
import {Decoration, type DecorationSet, EditorView, WidgetType} from '@codemirror/view'
import {create, say} from '../dom.js'
import {reasonOf} from '../folder/folder.js'
import {dataUrlOf, saveImage} from '../folder/images.js'
import {folderById} from '../folder/known.js'
import {place} from '../folder/place.js'

class Ellipsis extends WidgetType {
  toDOM(): HTMLElement {
    return create('span', {className: 'app-image', title: 'The data of an embedded image'}, '…')
  }
}

const folded = Decoration.replace({widget: new Ellipsis()})

const foldedData = StateField.define<DecorationSet>({
  create: ({doc}) => dataIn(doc),
  update: (value, {docChanged, newDoc}) => (docChanged ? dataIn(newDoc) : value),
  provide: (field) => [
    EditorView.decorations.from(field),
    EditorView.atomicRanges.of(({state}) => state.field(field))
  ]
})

/** A pasted image is saved beside a note of a folder. In any other it goes into the text, folded. */
export const embeddedImages = [foldedData, EditorView.domEventHandlers({paste: pasteImages})]

function dataIn(text: Text): DecorationSet {
  const runs = String(text).matchAll(/(?<=;base64,)[\w+/=]+/g)
  return Decoration.set(
    Array.from(runs, ({0: run, index}) => folded.range(index, index + run.length))
  )
}

function pasteImages(event: ClipboardEvent, view: EditorView): boolean {
  const images = [...(event.clipboardData?.files ?? [])].filter(({type}) =>
    type.startsWith('image/')
  )
  if (images.length > 0) void insertImages(images, view)
  return images.length > 0
}

async function insertImages(images: File[], view: EditorView): Promise<void> {
  const {form} = place
  const folder = form.home && (place.folder ?? (await folderById(form.home.folderId)))
  for (const image of images) {
    try {
      const markdown =
        folder && form.home
          ? `![[${await saveImage(folder, form.home.path, image)}]]`
          : `![${image.name.replace(/\.\w+$|[[\]\\]/g, '')}](${await dataUrlOf(image)})`
      // Writing takes a moment, in which the author may have gone elsewhere.
      if (view.dom.isConnected && place.form.id === form.id)
        view.dispatch(view.state.replaceSelection(markdown))
      else say(form.home ? `The image is saved. To show it, write ${markdown}` : 'Paste it again.')
    } catch (error) {
      say(`The image was not saved: ${reasonOf(error)}.`)
    }
  }
}
