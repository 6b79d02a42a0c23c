quantities:
  weighted_paf: FAP ponderada
methods:
  weighted:
    title: FAP ponderadas
    legend: J é a FAP agregada, e W_i, a parte que cabe à exposição i.
    explanation: Reparte a FAP agregada em proporção às FAP individuais, como nos estudos de demência. As partes somam o total, mas nenhuma é o efeito de eliminar sua exposição.
choice:
  weighted:
    shown: Os estudos que usam comunalidades as publicam.
    in-cells: Os estudos que usam comunalidades as publicam. São calculadas em cada célula e depois somadas.
    signs: São partes da soma das FAP, o que exige que todas as exposições acrescentem {noun}.
report:
  several:
    weighted: As FAP ponderadas repartem a FAP agregada em proporção às FAP individuais. É uma convenção, e nenhuma é o efeito de eliminar sua exposição.
