import base from './base.css'
import box from './box.css'
import content from './content.css'
import flow from './flow.css'
import header from './header.css'
import line from './line.css'
import wide from './wide.css'

/** The parts that columns use outside a reflow, in the order of the full sheet. */
export const liteSheet = {base, box, content, flow, header, line, wide}
