# `published` lists the marked words that are in the page of Quarto 1.9.38 with knitr 1.52, as
# scripts/record-quarto.js found them. Our page has the same, except for those in `stricter`.

- name: option lines
  files:
    note.qmd: |
      ```{r}
      #| echo: false # or echo: true
      x <- "w1w"
      ```

      ```{r}
      #| echo: true # or echo: false
      x <- "w2w"
      ```

      ```{r}
      #| "echo": false
      x <- "w3w"
      ```

      ```{r}
      #| echo:
      #|   false
      x <- "w4w"
      ```

      ```{r}
      #| fig-cap: |
      #|   echo: false
      x <- "w5w"
      ```

      ```{r}
      #| fig-cap: >
      #|   echo: true
      #| echo: false
      x <- "w6w"
      ```

      ```{r}
      #| echo = FALSE, fig.width = 3
      x <- "w7w"
      ```

      ```{r}
      #| fig.cap = "echo = FALSE",
      #| include = TRUE
      x <- "w8w"
      ```

      ```{r}
      #| echo: !expr FALSE
      x <- "w9w"
      ```

      ```{r}
      #| echo: fenced
      x <- "w10w"
      ```

      ```{r}
      #| echo: False
      x <- "w11w"
      ```

      ```{r, echo=FALSE}
      #| echo: true
      x <- "w12w"
      ```

      ```{r, echo=TRUE}
      #| echo: false
      x <- "w13w"
      ```

      ```{r}
      #| include: false
      #| echo: true
      x <- "w14w"
      ```
  published: [w10w, w12w, w2w, w5w, w8w]

- name: headers
  files:
    note.qmd: |
      ```{r a b, echo=FALSE}
      x <- "w1w"
      ```

      ```{r, fig.cap="a, echo=TRUE", echo=FALSE}
      x <- "w2w"
      ```

      ```{r, fig.cap="a \" echo=FALSE"}
      x <- "w3w"
      ```

      ```{r, fig.dim=c(3, max(2, 1)), "echo"=F}
      x <- "w4w"
      ```

      ```{r, engine.opts=list(echo=FALSE)}
      x <- "w5w"
      ```

      ```{r echo = FALSE}
      x <- "w6w"
      ```

      ```{r, fig.cap="{`a`}", include=FALSE}
      x <- "w7w"
      ```

      ```{r a-b,echo=T}
      x <- "w8w"
      ```

      ```{r, echo=FALSE, engine.opts=list(echo=TRUE)}
      x <- "w9w"
      ```
  published: [w3w, w5w, w8w]

- name: other languages
  files:
    note.qmd: |
      ```{bash, eval=FALSE}
      #| echo: false
      w1w
      ```

      ```{sql, eval=FALSE}
      --| echo: false
      w2w
      ```

      ```{c, eval=FALSE}
      /*| echo: false */
      w3w
      ```

      ```{sas, eval=FALSE}
      *| echo: false;
      w4w
      ```

      ```{js, eval=FALSE}
      //| include: false
      w5w
      ```

      ```{comment}
      w6w
      ```

      ```{cat, engine.opts=list(file="a.txt")}
      w7w
      ```

      ```{asis, eval=FALSE}
      w8w
      ```

      ```{asis}
      w9w
      ```

      ````{verbatim}
      ```{r, echo=FALSE}
      w10w
      ```
      ````

      ```{r}
      x <- "w11w"
      ```
  published: [w10w, w11w, w8w, w9w]

- name: calls that set chunk options, in order
  files:
    note.Rmd: |
      ```{r, include=FALSE}
      knitr::opts_chunk$set(fig.path = paste0(basename(getwd()), ")/"))
      knitr::opts_chunk$set(
        fig.width = 6, # echo = TRUE )
        comment = "#>",
        echo = FALSE
      )
      ```

      ```{r}
      x <- "w1w"
      ```

      ```{r, echo=TRUE}
      x <- "w2w"
      ```

      ```{r, include=FALSE}
      x <- 1 # knitr::opts_chunk$set(echo = TRUE)
      y <- "opts_chunk$set(echo = TRUE)"
      ```

      ```{r}
      x <- "w3w"
      ```

      ```{r, include=FALSE}
      knitr::opts_chunk$set(echo = FALSE); knitr::opts_chunk$set(echo = TRUE)
      ```

      ```{r}
      x <- "w4w"
      ```

      ```{r, include=FALSE}
      knitr::opts_chunk$set(list(echo = FALSE))
      ```

      ```{r}
      x <- "w5w"
      ```

      ```{r, eval=FALSE, echo=FALSE}
      knitr::opts_chunk$set(echo = TRUE)
      ```

      ```{r}
      x <- "w6w"
      ```

      ```{r, include=FALSE}
      knitr::opts_chunk$set(echo = TRUE)
      ```

      ```{r, include=FALSE}
      knitr::opts_chunk $ set (`include` = F)
      ```

      ```{r, echo=TRUE}
      x <- "w7w"
      ```

      ```{r, include=TRUE}
      x <- "w8w"
      ```
  published: [w2w, w4w, w8w]

- name: calls that only R can work out
  files:
    note.qmd: |
      ```{r, include=FALSE}
      if (FALSE)
        knitr::opts_chunk$set(echo = TRUE)
      ```

      ```{r}
      x <- "w1w"
      ```

      ```{r, include=FALSE}
      knitr::opts_chunk$set(echo = FALSE)
      ```

      ```{r, include=FALSE}
      f <- function() {
        knitr::opts_chunk$set(echo = TRUE)
      }
      ```

      ```{r}
      x <- "w2w"
      ```

      ```{r, include=FALSE}
      knitr::opts_chunk$set(echo = TRUE)
      ```

      ```{r, include=FALSE}
      o <- list(echo = FALSE)
      knitr::opts_chunk$set(o)
      ```

      ```{r}
      x <- "w3w"
      ```

      ```{r, echo=TRUE, include=TRUE}
      x <- "w4w"
      ```

      ```{r, include=FALSE}
      do.call(knitr::opts_chunk$set, list(echo = FALSE))
      ```

      ```{r}
      x <- "w5w"
      ```
  published: [w1w, w4w]
  warns: [16, 30, 42]

- name: values that only R can work out
  files:
    note.qmd: |
      ```{r, echo=1 > 2}
      x <- "w1w"
      ```

      ```{r, echo=-1}
      x <- "w2w"
      x <- "w3w"
      ```

      ```{r}
      #| echo: !expr 1 > 2
      x <- "w4w"
      ```

      ```{r}
      x <- "w5w"
      ```
  published: [w3w, w5w]
  stricter: [w3w]
  warns: [1, 5, 10]

- name: templates and hooks
  files:
    note.qmd: |
      ```{r, include=FALSE}
      knitr::opts_template$set(quiet = list(echo = FALSE), wide = list(fig.width = 9))
      ```

      ```{r, opts.label="quiet"}
      x <- "w1w"
      ```

      ```{r, opts.label="wide"}
      x <- "w2w"
      ```

      ```{r}
      #| opts.label: quiet
      x <- "w3w"
      ```

      ```{r, include=FALSE}
      knitr::opts_hooks$set(fig.width = function(options) options)
      ```

      ```{r}
      x <- "w4w"
      ```

      ```{r, include=FALSE}
      knitr::opts_hooks$set(answer = function(options) { options$echo <- FALSE; options })
      ```

      ```{r, answer=TRUE, echo=TRUE}
      x <- "w5w"
      ```
  published: [w2w, w4w]
  warns: [27]

- name: options that other files set
  files:
    note.qmd: |
      ```{r}
      x <- "w1w"
      ```

      ```{r, include=FALSE}
      source("setup.R")
      ```

      ```{r}
      x <- "w2w"
      ```

      ```{r, include=FALSE}
      knitr::opts_chunk$set(echo = TRUE)
      ```

      ```{r}
      x <- "w3w"
      ```

      {{< include _off.qmd >}}

      ```{r}
      x <- "w4w"
      ```

      ```{r, include=FALSE}
      knitr::opts_chunk$set(echo = TRUE)
      ```

      ```{r, child="_off.qmd"}
      ```

      ```{r}
      x <- "w5w"
      ```

      ```{r, include=FALSE}
      knitr::opts_chunk$set(echo = TRUE)
      ```

      ```{r, file="setup.R", include=FALSE}
      ```

      ```{r}
      x <- "w6w"
      ```
    setup.R: |
      knitr::opts_chunk$set(echo = FALSE)
    _off.qmd: |
      ```{r, include=FALSE}
      knitr::opts_chunk$set(echo = FALSE)
      ```
  published: [w1w, w3w]

- name: chunks wherever they stand
  files:
    note.qmd: |
      <center>
      ```{r, echo=FALSE}
      x <- "w1w"

      x <- "w2w"
      ```
      </center>

      w3w

      <!--
      ```{r, echo=FALSE}
      x <- "w4w"
      ```

      -->

      <details>
      <summary>w5w</summary>
      ```{r}
      #| label: a
      x <- "w6w"

      x <- "w7w"
      ```
      </details>

      ::: content-hidden
      w8w
      :::

      - w9w

              ```{r, echo=FALSE}
              x <- "w10w"
              ```

      > ```{r}
      > #| echo: false
      > x <- "w11w"
      > ```

      ````md
      ```{r, echo=FALSE}
      x <- "w12w"
      ```

      ````

      ```{r}
      x <- "w13w"
      ```{r, echo=FALSE}
      x <- "w14w"
      ```

      ```{r, echo=FALSE}
      x <- "w15w"
      ```{r}
      x <- "w16w"
      ```

      <!--
      ```{r, include=FALSE}
      knitr::opts_chunk$set(echo = FALSE)
      ```

      -->

      ```{r}
      x <- "w17w"
      ```

      w18w
  published: [w13w, w16w, w18w, w3w, w5w, w6w, w7w, w9w]

- name: knitr options in front matter win over execute
  files:
    note.qmd: |
      ---
      execute:
        echo: true
      knitr:
        opts_chunk:
          echo: false
      ---

      ```{r}
      x <- "w1w"
      ```

      ```{r}
      #| echo: true
      x <- "w2w"
      ```
  published: [w2w]

- name: knitr options of the project win over execute in the note
  files:
    note.qmd: |
      ---
      execute:
        echo: true
      ---

      ```{r}
      x <- "w1w"
      ```

      w2w
    _quarto.yml: |
      knitr:
        opts_chunk:
          echo: false
  published: [w2w]

- name: the note wins over the project's format
  files:
    note.qmd: |
      ---
      execute:
        echo: false
      ---

      ```{r}
      x <- "w1w"
      ```

      w2w
    _quarto.yml: |
      format:
        html:
          echo: true
  published: [w2w]

- name: the note shows what the project's format hides
  files:
    note.qmd: |
      ---
      echo: true
      ---

      ```{r}
      x <- "w1w"
      ```
    _quarto.yml: |
      format:
        html:
          execute:
            echo: false
  published: [w1w]

- name: a format's options win in their file
  files:
    note.qmd: |
      ---
      execute:
        echo: true
      format:
        html:
          execute:
            echo: false
      ---

      ```{r}
      x <- "w1w"
      ```

      w2w
  published: [w2w]

- name: a folder wins over the project, and the nearest over the others
  files:
    a/b/note.qmd: |
      ```{r}
      x <- "w1w"
      ```

      w2w
    _quarto.yml: |
      format:
        html:
          echo: true
    a/_metadata.yml: |
      execute:
        echo: true
    a/b/_metadata.yaml: |
      execute:
        echo: false
  published: [w2w]

- name: a _metadata.yml beside _quarto.yml, for a note in a folder
  files:
    a/note.qmd: |
      ```{r}
      x <- "w1w"
      ```

      w2w
    _quarto.yml: |
      execute:
        echo: false
    _metadata.yml: |
      execute:
        echo: true
  published: [w2w]

- name: slides
  files:
    note.qmd: |
      ---
      format: revealjs
      ---

      ```{r}
      x <- "w1w"
      ```

      ```{r}
      #| echo: true
      x <- "w2w"
      ```

      ```{mermaid}
      graph LR
        w3w
      ```

      ::: {.content-hidden when-format="revealjs"}
      w4w
      :::

      ::: {.content-visible unless-format="revealjs"}
      w5w
      :::

      ::: {.content-visible when-format="html"}
      w6w
      :::

      ## w7w {visibility="hidden"}

      w8w

      ## w9w {data-visibility="hidden"}

      w10w

      ## w11w
  published: [w11w, w2w, w3w, w6w]

- name: slides that ask for code
  files:
    note.qmd: |
      ---
      format:
        revealjs:
          echo: true
      ---

      ```{r}
      x <- "w1w"
      ```
    _quarto.yml: |
      execute:
        echo: false
  published: [w1w]

- name: slides by the project's format
  files:
    note.qmd: |
      ```{r}
      x <- "w1w"
      ```

      w2w
    _quarto.yml: |
      format:
        revealjs: default
  published: [w2w]

- name: an extension's slides
  files:
    note.qmd: |
      ---
      format: neat-revealjs
      ---

      ```{r}
      x <- "w1w"
      ```

      w2w
    _extensions/me/neat/_extension.yml: |
      title: Neat
      contributes:
        formats:
          revealjs:
            center: true
  published: [w2w]

- name: an extension's format that hides code
  files:
    note.qmd: |
      ---
      format: neat-html
      ---

      ```{r}
      x <- "w1w"
      ```

      w2w
    _extensions/neat/_extension.yml: |
      title: Neat
      contributes:
        formats:
          common:
            execute:
              echo: false
          html:
            toc: true
  published: [w2w]

- name: a dashboard
  files:
    note.qmd: |
      ---
      format: dashboard
      ---

      ```{r}
      x <- "w1w"
      ```

      w2w
  published: [w2w]

- name: front matter under a blank line, and further down
  files:
    note.qmd: |

      ---
      params:
        token: w1w
      ---

      w2w

      ---
      key: w3w
      execute:
        echo: false
      ---

      ```{r}
      x <- "w4w"
      ```

      ---

      w5w: a

      ---

      ```yaml
      ---
      key: w6w
      ---
      ```
  published: [w2w, w5w, w6w]

- name: the note's metadata-files
  files:
    note.qmd: |
      ---
      execute:
        echo: true
      metadata-files: [_a.yml, _b.yml]
      ---

      ```{r}
      x <- "w1w"
      ```

      ::: {.content-hidden when-meta="exam"}
      w2w
      :::

      w3w
    _a.yml: |
      exam: false
      execute:
        echo: true
    _b.yml: |
      exam: true
      execute:
        echo: false
  published: [w3w]

- name: the project's metadata-files
  files:
    note.qmd: |
      ```{r}
      x <- "w1w"
      ```

      w2w
    _quarto.yaml: |
      execute:
        echo: true
      metadata-files:
        - conf/a.yml
    conf/a.yml: |
      execute:
        echo: false
  published: [w2w]

- name: the default profile and a group
  files:
    note.qmd: |
      ::: {.content-hidden when-profile="student"}
      w1w
      :::

      ::: {.content-visible when-profile="student"}
      w2w
      :::

      ::: {.content-visible unless-profile="student"}
      w3w
      :::

      ::: {.content-hidden unless-profile="staff"}
      w4w
      :::

      ::: {.content-hidden when-profile="web"}
      w5w
      :::

      ::: {.content-hidden when-profile="print"}
      w6w
      :::

      ```{r}
      x <- "w7w"
      ```
    _quarto.yml: |
      profile:
        default: student
        group:
          - [student, staff]
          - [web, print]
    _quarto-student.yml: |
      execute:
        echo: false
    _quarto-web.yml: |
      execute:
        echo: true
  published: [w2w, w6w]

- name: QUARTO_PROFILE
  env: {"QUARTO_PROFILE": "staff,print"}
  files:
    note.qmd: |
      ::: {.content-hidden when-profile="student"}
      w1w
      :::

      ::: {.content-visible when-profile="student"}
      w2w
      :::

      ::: {.content-visible unless-profile="student"}
      w3w
      :::

      ::: {.content-hidden unless-profile="staff"}
      w4w
      :::

      ::: {.content-hidden when-profile="web"}
      w5w
      :::

      ::: {.content-hidden when-profile="print"}
      w6w
      :::
    _quarto.yml: |
      profile:
        default: student
        group: [web, print]
  published: [w1w, w3w, w4w, w5w]

- name: a profile in _environment
  files:
    note.qmd: |
      ::: {.content-hidden when-profile="student"}
      w1w
      :::

      ::: {.content-visible when-profile="student"}
      w2w
      :::

      ::: {.content-visible unless-profile="student"}
      w3w
      :::

      ::: {.content-hidden unless-profile="staff"}
      w4w
      :::

      ::: {.content-hidden when-profile="web"}
      w5w
      :::

      ::: {.content-hidden when-profile="print"}
      w6w
      :::
    _quarto.yml: |
      profile:
        default: staff
    _environment: |
      QUARTO_PROFILE="student"
  published: [w2w, w5w, w6w]

- name: a local default profile
  files:
    note.qmd: |
      ::: {.content-hidden when-profile="student"}
      w1w
      :::

      ::: {.content-visible when-profile="student"}
      w2w
      :::

      ::: {.content-visible unless-profile="student"}
      w3w
      :::

      ::: {.content-hidden unless-profile="staff"}
      w4w
      :::

      ::: {.content-hidden when-profile="web"}
      w5w
      :::

      ::: {.content-hidden when-profile="print"}
      w6w
      :::
    _quarto.yml: |
      profile:
        default: staff
    _quarto.yml.local: |
      profile:
        default: [student, web]
  published: [w2w, w6w]

- name: conditions
  files:
    note.qmd: |
      ---
      a:
        b: true
      nope: false
      word: "true"
      yep: yes
      format:
        html:
          inner: true
      ---

      ::: {.content-visible when-meta="a.b"}
      w1w
      :::

      ::: {.content-hidden when-meta="a.b"}
      w2w
      :::

      ::: {.content-visible unless-meta="nope"}
      w3w
      :::

      ::: {.content-visible when-meta="word"}
      w4w
      :::

      ::: {.content-visible when-meta="yep"}
      w5w
      :::

      ::: {.content-hidden when-meta="yep"}
      w6w
      :::

      ::: {.content-hidden when-meta="inner"}
      w7w
      :::

      ::: {.content-hidden when-meta="shared"}
      w8w
      :::

      ::: {.content-visible when-meta="none"}
      w9w
      :::

      ::: {.content-hidden when-meta="none"}
      w10w
      :::

      ::: {.content-hidden when-meta="none" when-format="pdf"}
      w11w
      :::

      ::: {.content-visible when-format="html5"}
      w12w
      :::

      ::: {.content-visible when-format="html:js"}
      w13w
      :::

      ::: {.content-hidden when-format="html" when-format="pdf"}
      w14w
      :::

      ::: {.content-visible unless-format="html" unless-format="pdf"}
      w15w
      :::

      ::: {.content-visible when-format="html" when-format="pdf"}
      w16w
      :::

      ::: {.content-visible when-format="markdown"}
      w17w
      :::

      ::: {.content-hidden data-when-format="pdf"}
      w18w
      :::

      ::: {.a
        .content-hidden}
      w19w
      :::

      ::: {.content-visible
        when-format="pdf"}
      w20w
      :::

      [w21w]{.content-hidden when-format="html" when-format="pdf"} [w22w]{.content-visible when-format="pdf" when-format="html"}
    _quarto.yml: |
      shared: true
  published: [w10w, w11w, w13w, w16w, w1w, w3w, w6w]
  stricter: [w6w, w10w]
  warns: [24, 28, 32, 48]

- name: spans in titles, alt texts and HTML
  files:
    note.qmd: |
      ---
      title: "w1w [w2w *w3w*]{.content-hidden} <span class='content-hidden'>w4w</span> [w5w]{.content-visible when-format=html}"
      ---

      ## w6w [w7w]{.content-hidden}

      ## w8w <span class="content-hidden">w9w</span>

      ![w10w [w11w [w12w](a) \[ `]` w13w]{.content-hidden} <span class="content-hidden">w14w</span>](a.png)

      ![w15w [w16w]{.content-hidden}][a]

      [a]: a.png

      <div>
      w17w [w18w [1]]{.content-hidden} `w19w`{=latex}
      ```{.r .content-hidden}
      w20w

      w21w
      ```
      </div>

      [https://example.com/w22w]{.content-hidden} [www.example.com/w23w w24w]{.content-hidden} [[w25w]]{.content-hidden} [w26w [[a]] $a]$ w27w]{.content-hidden}

      ::: {.callout-note title="w28w [w29w]{.content-hidden}"}
      w30w
      :::

      ::: callout-tip
      ## w31w [w32w]{.content-hidden}
      w33w
      :::

      ::: panel-tabset
      ## w34w [w35w]{.content-hidden}
      w36w
      :::

      | w37w [w38w]{.content-hidden} |
      |-|
      | <span class="content-hidden">w39w</span> |

      [w40w [w41w]{.content-hidden}](a) w42w^[w43w [w44w]{.content-hidden}]
  published:
    [
      w10w,
      w15w,
      w17w,
      w1w,
      w28w,
      w29w,
      w30w,
      w31w,
      w33w,
      w34w,
      w36w,
      w37w,
      w40w,
      w42w,
      w43w,
      w5w,
      w6w,
      w7w,
      w8w,
      w9w,
    ]
  # Quarto has the first two in the headings' ids. The third is in a title, as `convert` writes a label.
  stricter: [w7w, w9w, w29w]

- name: elements of raw HTML
  files:
    note.qmd: |
      <div class="a content-hidden">
      w1w
      </div>

      w2w

      <div title="a > b" class=content-hidden>

      <div>
      w3w
      </div>

      <!-- </div> -->

      - w4w

      `</div>` w5w

      </div>

      w6w <span class="content-visible" when-format="pdf">w7w *w8w*</span> w9w

      <DIV CLASS="content-visible" when-format="html">
      w10w
      </DIV>

      <!-- <div class="content-hidden"> -->

      w11w

      <script>const a = '<div class="content-hidden">'</script>

      w12w

      <div data-class="content-hidden">w13w</div>

      <div class="content-hidden">

      ```{r}
      x <- "w14w"
      ```

      </div>

      w15w
  published: [w10w, w11w, w12w, w13w, w15w, w2w, w6w, w9w]
- name: spans that hold or touch other markup
  files:
    note.qmd: |
      [w1w `a]` w2w]{.content-hidden} w3w [w4w <a title="]">w5w</a> w6w]{.content-hidden} w7w

      [w8w [^n] w9w]{.content-hidden} [w10w "w11w" $x$]{.content-hidden} **[w12w]{.content-hidden}** [[w13w] w14w [w15w]]{.content-hidden} [w16w
      w17w]{.content-hidden}

      [^n]: w18w

      | a | b |
      |-|-|
      | [w19w \| w20w]{.content-hidden} | w21w |

      : w22w [w23w]{.content-hidden}

      ![w24w](a.png){.content-hidden}

      [w25w]{#a .b .content-hidden style="color: red"} [w26w]{ .content-hidden } [w27w]{class="content-hidden"} [w28w]{.content-visible when-format='pdf'}

      Term
      :   w29w [w30w]{.content-hidden}

      w31w

          [w32w]{.content-hidden}

      [w33w https://example.com/w34w]{.content-hidden} w35w [w36w a]{.content-hidden}
  published: [w21w, w22w, w24w, w29w, w31w, w32w, w35w, w3w, w7w]
  stricter: [w24w]

- name: fences in odd places
  files:
    note.qmd: |
      :::{.content-hidden}
      w1w
      :::

      :::content-hidden
      w2w
      :::

      ::: {class="content-hidden"}
      w3w
      :::

      ::::: {.content-hidden} :::::
      w4w
      :::::

      - ::: content-hidden
        w5w
        :::
      - w6w

      > ::: content-hidden
      > w7w
      > :::

      w8w[^a]

      [^a]: w9w

          ::: content-hidden
          w10w
          :::

      Term

      :   w11w

          ::: content-hidden
          w12w
          :::

      ::: content-hidden
      ```
      :::
      ```
      w13w

      <!--
      :::
      -->
      w14w

      <div>
      ```
      :::
      ```
      </div>
      w15w
      :::

      <!-- a -->
      ::: content-hidden
      w16w
      :::

      ::: {.panel-tabset .content-hidden}
      ## w17w
      w18w
      :::

      ::: {.grid .content-visible when-format=pdf}
      ::: g-col-6
      w19w
      :::
      :::

      ::: grid
      ::: {.g-col-6 .content-hidden}
      w20w
      :::
      ::: g-col-6
      w21w
      :::
      :::

      ::: {layout-ncol=2 .content-hidden}
      w22w

      w23w
      :::

      ::: {.columns .content-hidden}
      ::: column
      w24w
      :::
      :::

      ::: {.callout-note
        .content-hidden}
      w25w
      :::

      ::: {.column-margin .content-hidden}
      w26w
      :::

      ::: {#fig-a .content-hidden}
      w27w

      w28w
      :::

      w29w
  published: [w11w, w17w, w18w, w21w, w25w, w29w, w6w, w8w, w9w]
  stricter: [w17w, w18w, w25w]

- name: sections and raw code
  files:
    note.qmd: |
      ## w1w {.content-hidden}

      w2w

      ### w3w

      ## w4w

      ```{=latex}
      w5w
      ```

      ``` {=openxml}
      w6w
      ```

      ```{=comment}
      w7w
      ```

      ```{=ms-word}
      w8w
      ```

      `w9w`{=typst} w10w

      ```{.python .content-visible when-format="pdf"}
      w11w
      ```

      ```python {.content-hidden}
      w12w
      ```

      w13w
  published: [w10w, w13w, w1w, w2w, w3w, w4w]
  stricter: [w1w, w2w, w3w]

- name: raw TeX
  files:
    note.qmd: |
      w1w

      \begin{comment}
      w2w
      \end{comment}

      \iffalse
      w3w
      \fi

      w4w
  published: [w1w, w3w, w4w]

- name: chunks whose code is replaced, or has a class that hides
  files:
    note.qmd: |
      ```{r a, eval=FALSE, echo=FALSE}
      1
      ```

      ```{r, code="2"}
      x <- "w1w"
      ```

      ```{r, class.source="content-hidden"}
      x <- "w2w"
      ```

      ```{r}
      #| classes: content-hidden
      x <- "w3w"
      ```

      ```{r, attr.source='.content-visible when-format="pdf"'}
      x <- "w4w"
      ```

      ```{r, engine="comment"}
      x <- "w5w"
      ```

      ```{r}
      x <- "w6w"
      ```
  published: [w6w]
