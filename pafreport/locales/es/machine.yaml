doctor:
  versions: pafreport {version}, Python {python}, {system}
  works: funciona
  broken: NO FUNCIONA
  absent: no disponible
  ready: Aquí se pueden hacer informes en todos los formatos.
  not-ready: Aquí no se pueden hacer algunos formatos. Los consejos están arriba.
  part:
    html: Informes HTML
    typst: PDF con Typst
    weasyprint: PDF con WeasyPrint
    docx: Informes de Word
    xlsx: Archivos de Excel
    statistical: Archivos de Stata, SPSS y SAS
    parquet: Archivos Parquet
    git: Git
    folder: Escritura en esta carpeta
  reinstall: Compruebe que haya espacio en el disco y vuelva a instalar pafreport en un entorno nuevo, como indica su README.
  no-weasyprint: "Los PDF se componen con Typst, así que esto solo importa si usa CSS propio. {advice}"
  pango:
    linux: "Para repararlo, instale Pango. En Debian o Ubuntu: `apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0`."
    macos: "Para repararlo, ejecute `brew install pango` y después `export DYLD_FALLBACK_LIBRARY_PATH=$(brew --prefix)/lib` antes de pafreport."
    windows: Para repararlo, instale Pango con MSYS2, como indica «First Steps» en el manual de WeasyPrint, y ponga la carpeta de sus bibliotecas en la variable WEASYPRINT_DLL_DIRECTORIES.
  no-git: Sin él, los informes no citan ningún commit y `diff` no puede leer versiones anteriores. Instálelo si guarda sus especificaciones en git.
  not-on-path: no existe el comando `git`
  no-folder: Elija otra carpeta para los informes con -o.

preview:
  broken: "{name} aún no tiene informe"
  advice: Corrija esto y guarde el archivo. Esta página volverá a mostrar el informe.
  serving: El informe se muestra en {address}
  one-spec: --open muestra un solo informe. Indique una sola especificación.
  nothing-to-open: --open muestra un informe HTML o PDF. Añada html o pdf a --format.
  no-browser: No se pudo iniciar ningún navegador. Abra {address} usted mismo.
  no-server: "No se puede mostrar el informe en el navegador: {reason}. Omita --open y recargue el archivo HTML después de guardar."

formulas:
  others: {one: "Se consideró otra fórmula: --verbose explica por qué no se usó.", other: "Se consideraron otras {count} fórmulas: --verbose explica por qué no se usaron."}
workers:
  stopped: Un proceso de cálculo fue detenido desde fuera, probablemente por falta de memoria. Cierre otros programas y repita la orden.
