/** The index of the element that a point is in or closest to. One in a flow has several boxes. */
export function nearestTo(x: number, y: number, elements: Element[]): number {
  const distanceTo = ({left, right, top, bottom}: DOMRect): number =>
    Math.hypot(Math.max(left - x, 0, x - right), Math.max(top - y, 0, y - bottom))
  const distances = elements.map((element) =>
    Math.min(...Array.from(element.getClientRects(), distanceTo))
  )
  return distances.indexOf(Math.min(...distances))
}
