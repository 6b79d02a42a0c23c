quantities:
  weighted_paf: FAP ponderada
methods:
  weighted:
    title: FAP ponderadas
    legend: J es la FAP conjunta, y W_i, la parte que corresponde a la exposición i.
    explanation: Reparte la FAP conjunta en proporción a las FAP individuales, como en los estudios de demencia. Las partes suman el total, pero ninguna es el efecto de eliminar su exposición.
choice:
  weighted:
    shown: Los estudios que usan comunalidades las publican.
    in-cells: Los estudios que usan comunalidades las publican. Se calculan en cada celda y después se suman.
    signs: Son partes de la suma de las FAP, lo que exige que todas las exposiciones añadan {noun}.
report:
  several:
    weighted: Las FAP ponderadas reparten la FAP conjunta en proporción a las FAP individuales. Es una convención, y ninguna es el efecto de eliminar su exposición.
