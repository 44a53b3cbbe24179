# An old ditch asked to carry a new parking lot's runoff. It fails: it is too shallow and too steep for grass.
format: thalweg/1
name: Depot Street ditch
units: US
criteria: charlotte-mecklenburg
storms:
- {name: 2-year, return_period: 2}
- {name: 10-year, return_period: 10}
- {name: 100-year, return_period: 100}
reaches:
- name: Roadside ditch
  length: 280
  slope: 4.5%
  downstream_invert: 731.4
  flows: {2-year: 15, 10-year: 23, 100-year: 36}
  section: {shape: triangle, side_slope: 3, depth: 2}
  lining: {kind: grass, cover: tall-fescue, retardance: {stability: D, capacity: B}}
  soil: {erodibility: erodible}
  temporary_liner: coconut-matting
outfall: {boundary: normal, receiving_soil: ordinary-firm-loam, protected: true}
