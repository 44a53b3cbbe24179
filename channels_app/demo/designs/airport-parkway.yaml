# The median of a divided road.
format: thalweg/1
name: Airport Parkway median
units: US
criteria: fhwa-hec15
storms:
- {name: 2-year, return_period: 2}
- {name: 10-year, return_period: 10}
reaches:
- name: Median, west
  length: 600
  slope: 0.6%
  downstream_invert: 515.3
  drains_to: Median, east
  flows: {2-year: 4.1, 10-year: 6}
  section: {shape: trapezoid, bottom_width: 4, side_slope: 6, depth: 2.5}
  lining: {kind: grass, cover: tall-fescue, retardance: {stability: C, capacity: B}}
- name: Median, east
  length: 550
  slope: 0.6%
  downstream_invert: 512
  flows: {2-year: 7.5, 10-year: 11}
  section: {shape: trapezoid, bottom_width: 4, side_slope: 6, depth: 2.5}
  lining: {kind: grass, cover: tall-fescue, retardance: {stability: C, capacity: B}}
outfall: {boundary: normal}
