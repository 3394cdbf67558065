/** Opens a popover for a right click. The release of the button would dismiss one that is open. */
export function afterRightClick({buttons}: MouseEvent, open: () => void): void {
  if (buttons === 0) open()
  else addEventListener('pointerup', () => setTimeout(open), {once: true})
}
