- name: convert keeps a condition, or refuses
  files:
    note.qmd: |
      :::: columns
      ::: column
      Shown
      :::
      ::: {.column .content-visible when-profile="staff"}
      private
      :::
      ::::
  before:
    - run: [convert, in, --to, directive, --write]
  shows: [Shown]
  absent: [private]

- name: convert does not end a comment that holds a region
  files:
    note.md: |
      Shown %%private one
      ::: columns
      private two
      ::column-break
      private three
      :::
      private four%%
  before:
    - run: [convert, in, --to, advanced, --write]
  shows: [Shown]
  absent: [private]

- name: a percentage further down does not open a comment
  files:
    note.md: |
      Shown %% private one

      private two %%

      Sure at 100%% today
  shows: [Shown, today]
  absent: [private]
