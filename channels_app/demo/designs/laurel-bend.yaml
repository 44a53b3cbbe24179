# The swale behind a row of townhomes. As first drawn, its lower reach lacks freeboard.
format: thalweg/1
name: Laurel Bend townhomes
units: US
criteria: charlotte-mecklenburg
storms:
- {name: 2-year, return_period: 2}
- {name: 10-year, return_period: 10}
- {name: 100-year, return_period: 100}
reaches:
- name: Upper swale
  length: 260
  slope: 2%
  downstream_invert: 671.72
  drains_to: Lower swale
  flows: {2-year: 4.9, 10-year: 7.2, 100-year: 10.9}
  section: {shape: trapezoid, bottom_width: 4, side_slope: 3, depth: 2.25}
  lining: {kind: grass, cover: tall-fescue, retardance: {stability: D, capacity: B}}
  soil: {erodibility: erodible}
  temporary_liner: straw-matting
- name: Lower swale
  length: 310
  slope: 1.2%
  downstream_invert: 668
  flows: {2-year: 10.5, 10-year: 15.5, 100-year: 23.6}
  section: {shape: trapezoid, bottom_width: 4, side_slope: 3, depth: 2}
  lining: {kind: grass, cover: tall-fescue, retardance: {stability: D, capacity: B}}
  soil: {erodibility: erodible}
  temporary_liner: straw-matting
outfall: {boundary: normal, receiving_soil: ordinary-firm-loam}
