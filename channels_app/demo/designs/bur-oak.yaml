# A channel that has to turn more tightly than the manual allows, to stay in its easement.
format: thalweg/1
name: Bur Oak industrial park
units: US
criteria: iowa-swmm
storms:
- {name: 10-year, return_period: 10}
- {name: 100-year, return_period: 100}
reaches:
- name: North channel
  length: 720
  slope: 0.6%
  downstream_invert: 884
  flows: {10-year: 36, 100-year: 54.7}
  section: {shape: trapezoid, bottom_width: 8, side_slope: 4, depth: 3}
  lining: {kind: grass, cover: smooth-brome, retardance: {stability: D, capacity: C}}
  soil: {erodibility: erodible}
  bends:
  - {station: 2+40, length: 180, radius: 450}
outfall: {boundary: normal}
