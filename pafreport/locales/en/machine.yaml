doctor:
  versions: pafreport {version}, Python {python}, {system}
  works: works
  broken: DOES NOT WORK
  absent: not available
  ready: Reports can be made here in every format.
  not-ready: Some formats cannot be made here. The advice is above.
  part:
    html: HTML reports
    typst: PDF by Typst
    weasyprint: PDF by WeasyPrint
    docx: Word reports
    xlsx: Excel files
    statistical: Stata, SPSS and SAS files
    parquet: Parquet files
    git: Git
    folder: Writing to this folder
  reinstall: Check that the disk has room, and then install pafreport again in a new environment, as its README says.
  no-weasyprint: "PDFs are set with Typst instead, so this matters only for your own CSS. {advice}"
  pango:
    linux: "To mend it, install Pango. On Debian or Ubuntu: `apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0`."
    macos: "To mend it, run `brew install pango`, and then `export DYLD_FALLBACK_LIBRARY_PATH=$(brew --prefix)/lib` before pafreport."
    windows: To mend it, install Pango with MSYS2, as “First Steps” in WeasyPrint's manual says, and name the folder of its libraries in the variable WEASYPRINT_DLL_DIRECTORIES.
  no-git: Without it, reports name no commit and `diff` cannot read earlier versions. Install it if you keep your specs in git.
  not-on-path: there is no `git` command
  no-folder: Choose another folder for reports with -o.

preview:
  broken: "{name} has no report yet"
  advice: Mend these and save the file. This page then shows the report again.
  serving: Showing the report at {address}
  one-spec: --open shows one report. Name a single spec.
  nothing-to-open: --open shows an HTML or PDF report. Add html or pdf to --format.
  no-browser: No browser could be started. Open {address} yourself.
  no-server: "The report cannot be shown in the browser: {reason}. Leave out --open, and reload the HTML file after each save."

formulas:
  others: {one: "One other formula was considered: --verbose says why it was not used.", other: "{count} other formulas were considered: --verbose says why they were not used."}
workers:
  stopped: A worker process was stopped from outside, most likely for want of memory. Close other programs and run the command again.
