doctor:
  versions: pafreport {version}, Python {python}, {system}
  works: funciona
  broken: NÃO FUNCIONA
  absent: indisponível
  ready: Aqui é possível gerar relatórios em todos os formatos.
  not-ready: Alguns formatos não podem ser gerados aqui. As orientações estão acima.
  part:
    html: Relatórios HTML
    typst: PDF com Typst
    weasyprint: PDF com WeasyPrint
    docx: Relatórios do Word
    xlsx: Arquivos do Excel
    statistical: Arquivos do Stata, SPSS e SAS
    parquet: Arquivos Parquet
    git: Git
    folder: Gravação nesta pasta
  reinstall: Verifique se há espaço no disco e instale o pafreport de novo em um ambiente novo, como indica o README.
  no-weasyprint: "Os PDFs são compostos com o Typst, então isto só importa se você usa CSS próprio. {advice}"
  pango:
    linux: "Para reparar, instale o Pango. No Debian ou Ubuntu: `apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0`."
    macos: "Para reparar, execute `brew install pango` e depois `export DYLD_FALLBACK_LIBRARY_PATH=$(brew --prefix)/lib` antes do pafreport."
    windows: Para reparar, instale o Pango com o MSYS2, como indica “First Steps” no manual do WeasyPrint, e informe a pasta das bibliotecas na variável WEASYPRINT_DLL_DIRECTORIES.
  no-git: Sem ele, os relatórios não citam nenhum commit e `diff` não lê versões anteriores. Instale-o se você guarda suas especificações no git.
  not-on-path: não há o comando `git`
  no-folder: Escolha outra pasta para os relatórios com -o.

preview:
  broken: "{name} ainda não tem relatório"
  advice: Corrija isto e salve o arquivo. Esta página voltará a mostrar o relatório.
  serving: O relatório é exibido em {address}
  one-spec: --open exibe um só relatório. Indique uma única especificação.
  nothing-to-open: --open exibe um relatório HTML ou PDF. Acrescente html ou pdf a --format.
  no-browser: Não foi possível iniciar um navegador. Abra {address} você mesmo.
  no-server: "Não é possível exibir o relatório no navegador: {reason}. Omita --open e recarregue o arquivo HTML depois de salvar."

formulas:
  others: {one: "Outra fórmula foi considerada: --verbose explica por que não foi usada.", other: "Outras {count} fórmulas foram consideradas: --verbose explica por que não foram usadas."}
workers:
  stopped: Um processo de cálculo foi interrompido de fora, provavelmente por falta de memória. Feche outros programas e repita o comando.
