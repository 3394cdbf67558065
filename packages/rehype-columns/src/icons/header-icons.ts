import {Info, Lightbulb, Pencil, TriangleAlert, Zap} from 'lucide'

/** The icons of the built-in header types: all that the lite entry bundles. */
export const headerIcons = {Info, Lightbulb, Pencil, TriangleAlert, Zap}
