# A ditch over a gas main, which keeps it an inch short of its freeboard.
format: thalweg/1
name: Old Quarry Road widening
units: US
criteria: charlotte-mecklenburg
storms:
- {name: 2-year, return_period: 2}
- {name: 10-year, return_period: 10}
- {name: 100-year, return_period: 100}
reaches:
- name: East ditch
  length: 520
  slope: 1.5%
  downstream_invert: 754
  flows: {2-year: 7.5, 10-year: 11, 100-year: 16.7}
  section: {shape: trapezoid, bottom_width: 3, side_slope: 3, depth: 1.9}
  lining: {kind: grass, cover: tall-fescue, retardance: {stability: D, capacity: B}}
  soil: {erodibility: erodible}
  temporary_liner: straw-matting
outfall: {boundary: normal, receiving_soil: ordinary-firm-loam}
