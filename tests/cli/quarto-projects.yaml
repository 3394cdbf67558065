# What `quarto render` 1.9.38 published of each project. Every file under `published` and `withheld`
# ended with a word of its own, and is published if that word was in the output.
- name: names that are never rendered
  files:
    _quarto.yml: |
      project:
        type: website
  published: [index.qmd, a_b.md, y/readme.md, LICENSE.md, m.markdown]
  withheld:
    [
      _a.qmd,
      .b.qmd,
      _w/a.qmd,
      x/_y/a.md,
      README.md,
      README.qmd,
      x/README.md,
      CLAUDE.md,
      x/AGENTS.md,
      AGENTS.local.md,
      a.llms.md,
      renv/a.md,
      x/venv/a.md,
      env/a.md,
      packrat/a.md,
      rsconnect/a.md,
    ]
- name: a render list with a glob and a negation
  files:
    _quarto.yml: |
      project:
        type: website
        render: ["*.qmd", "!old.qmd", "!gone/", "!/top.qmd", "!x/t*"]
  published: [index.qmd, x/a.qmd, y/top.qmd, x/tmp/a.qmd]
  # Quarto negates the folder that this glob matches, but not the files in it.
  weWithhold: [x/tmp/a.qmd]
  withheld: [a.md, old.qmd, x/old.qmd, gone/a.qmd, x/gone/a.qmd, top.qmd, _a.qmd, README.qmd]
- name: a render list of names and folders
  files:
    _quarto.yml: |
      project:
        type: website
        render: [index.qmd, posts, ./b.md, talks/, _a.qmd, README.md, _w/a.qmd]
  published: [index.qmd, posts/a.md, posts/y/c.qmd, b.md, talks/a.qmd, _a.qmd, README.md, _w/a.qmd]
  withheld: [x/index.qmd, posts/_b.md, x/posts/a.md, x/b.md, x/talks/a.qmd]
- name: a render list of paths with globs
  files:
    _quarto.yml: |
      project:
        type: website
        render: ["/*.qmd", "posts/*.md", "./t/*", "c{1,2}.md", "d/**/k.md", "!**/no-*"]
  published: [index.qmd, posts/a.md, x/posts/a.md, t/a.md, t/u/a.md, c1.md, d/k.md, d/e/k.md]
  withheld: [x/a.qmd, posts/y/a.md, x/t/a.md, c3.md, no-a.qmd, Posts/b.md]
- name: a render list with only a negation
  files:
    _quarto.yml: |
      project:
        type: website
        render: ["!old.qmd"]
  published: []
  withheld: [index.qmd, old.qmd]
- name: drafts of a website
  files:
    _quarto.yml: |
      project:
        type: website
      website:
        drafts: [posts/soon.qmd, b.md]
    later/_metadata.yml: |
      draft: true
    _draft.yml: |
      draft: true
    later/ready.qmd: |
      ---
      draft: false
      ---
    blank.qmd: |

      ---
      draft: true
      ---
    second.qmd: |
      ---
      title: A
      ---

      Text

      ---
      draft: true
      ---
    format.qmd: |
      ---
      format:
        html:
          draft: true
      ---
    included.qmd: |
      ---
      metadata-files: [_draft.yml]
      ---
    comment.qmd: |
      <!-- a -->

      ---
      draft: true
      ---
    tag.qmd: |
      ---
      draft: !!bool true
      ---
    code.qmd: |
      ```yaml
      ---
      draft: true
      ---
      ```
  published: [index.qmd, posts/a.qmd, x/b.md, later/ready.qmd, code.qmd]
  withheld:
    [
      posts/soon.qmd,
      b.md,
      later/a.qmd,
      blank.qmd,
      second.qmd,
      format.qmd,
      included.qmd,
      comment.qmd,
      tag.qmd,
    ]
- name: lists from metadata-files and the default profile
  files:
    _quarto.yml: |
      project:
        type: website
        render: ["*.qmd"]
      metadata-files: [_more.yml]
      profile:
        default: student
    _more.yml: |
      website:
        drafts: [a.qmd]
    _quarto-student.yml: |
      project:
        render: ["!answers.qmd"]
      website:
        drafts: [b.qmd]
    _quarto-staff.yml: |
      project:
        render: ["*.md"]
  published: [index.qmd, c.qmd]
  withheld: [a.qmd, b.qmd, answers.qmd, staff.md]
- name: a book
  files:
    _quarto.yml: |
      project:
        type: book
      book:
        title: B
        chapters:
          - index.qmd
          - part: p.qmd
            chapters: [a.qmd, {href: b.qmd, text: B}]
          - part: Two
            chapters: [{file: x/c.qmd}]
        appendices: [z.qmd]
        page-footer:
          left: [{href: terms.qmd, text: Terms}]
      format: html
  published: [index.qmd, p.qmd, a.qmd, b.qmd, x/c.qmd, z.qmd, terms.qmd, 404.qmd]
  withheld: [cut.qmd, x/a.qmd]
- name: a manuscript that names its notebooks
  files:
    _quarto.yml: |
      project:
        type: manuscript
      manuscript:
        article: paper.qmd
        notebooks: [{notebook: a.qmd}]
      format: html
  published: [paper.qmd, a.qmd]
  withheld: [reviews.qmd]
- name: the output folder
  files:
    _quarto.yml: |
      project:
        type: website
        output-dir: docs
  published: [index.qmd, x/docs/a.md]
  withheld: [docs/a.md]
- name: a project of no type
  files:
    _quarto.yml: |
      project:
        output-dir: _site
  published: [a.qmd]
  withheld: [_b.qmd, README.md]
- name: files that a page uses
  files:
    _quarto.yml: |
      project:
        type: website
    index.qmd: |+
      ![](_img/a.png) [b](_b.pdf) [c](_part.qmd)

  published: [_img/a.png, _b.pdf, index.qmd]
  withheld: [_part.qmd, _img/unused.png]
- name: projects inside a project
  files:
    _quarto.yml: |
      project:
        type: website
      website:
        drafts: [x/b.qmd]
    _demo/_quarto.yml: |
      project:
        type: default
    x/_quarto.yml: |
      project:
        type: default
  published: [index.qmd, x/a.qmd]
  withheld: [_demo/a.qmd, x/b.qmd]
