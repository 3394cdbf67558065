const element = (hName, hProperties, children) => ({
  type: 'paragraph',
  data: {hName, hProperties},
  children
})

function render({name, children}, collection) {
  if (name !== 'note') return element('div', {}, [...children])
  return element('aside', {className: ['admonition'], dataCollection: collection}, [
    element('p', {className: ['admonition-title']}, [{type: 'text', value: 'Theme'}]),
    element('div', {className: ['admonition-content']}, [...children])
  ])
}

function remarkTheme() {
  return function transform(parent) {
    parent.children?.forEach((node, index) => {
      transform(node)
      if (node.type === 'containerDirective') parent.children[index] = render(node)
    })
  }
}

/** `processor` is `satteri`, `unified`, or `none` for an Astro that has no such option. */
export async function markdownFor(processor) {
  if (processor === 'satteri') {
    const {satteri} = await import('@astrojs/markdown-satteri')
    const theme = {
      name: 'theme',
      containerDirective: (node, {data}) => render(node, data.astro.collection)
    }
    return {processor: satteri({features: {directive: true}, mdastPlugins: [theme]})}
  }
  const {default: remarkDirective} = await import('remark-directive')
  const plugins = {remarkPlugins: [remarkDirective, remarkTheme]}
  if (processor === 'none') return {...plugins, gfm: true}
  const {unified} = await import('@astrojs/markdown-remark')
  return {processor: unified(plugins)}
}
