# A collector laid at the fall of the land, which is too steep for its soil.
format: thalweg/1
name: Block C collector drain
units: SI
criteria: ilri-drainage
storms:
- {name: 5-year, return_period: 5}
reaches:
- name: Collector
  length: 750
  slope: 0.2%
  downstream_invert: 23.5
  flows: {5-year: 1.4}
  section: {shape: trapezoid, bottom_width: 1.5, side_slope: 1.5, depth: 1.2}
  lining: {kind: earth, n: 0.03, permissible_velocity: 0.75, source: Soil survey of the scheme}
outfall: {boundary: normal}
