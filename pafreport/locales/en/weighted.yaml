quantities:
  weighted_paf: Weighted PAF
methods:
  weighted:
    title: Weighted PAFs
    legend: J is the joint PAF, and W_i the part of it that goes to exposure i.
    explanation: Shares out the joint PAF in proportion to the single PAFs, as studies of dementia do. The parts add up, but none is the effect of removing its exposure.
choice:
  weighted:
    shown: Studies that use communalities print them.
    in-cells: Studies that use communalities print them. They are worked out in each cell and then added up.
    signs: They are shares of the sum of the PAFs, which needs every exposure to add {noun}.
report:
  several:
    weighted: Weighted PAFs share out the joint PAF in proportion to the single PAFs. That is a convention, and none of them is the effect of removing its exposure.
