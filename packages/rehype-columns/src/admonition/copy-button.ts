/// <reference lib="dom" />

// The script for the copy buttons of admonitions. On a server it does nothing.
if (typeof document !== 'undefined' && navigator.clipboard) {
  // A sheet of its own changes no element that a framework is about to hydrate.
  const sheet = new CSSStyleSheet()
  sheet.replaceSync(':root{--mdc-copy:block}')
  document.adoptedStyleSheets.push(sheet)

  document.addEventListener('click', async ({target}) => {
    const button = target instanceof Element ? target.closest('[data-mdc-copy]') : null
    if (!button) return
    await navigator.clipboard.writeText(button.getAttribute('data-mdc-copy') ?? '')
    button.animate({scale: [1.4, 1]}, 300)
  })
}

export {}
