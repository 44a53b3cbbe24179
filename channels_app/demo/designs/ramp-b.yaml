# A stone-lined ditch at the toe of an interchange ramp.
format: thalweg/1
name: Ramp B toe ditch
units: US
criteria: fhwa-hec15
storms:
- {name: 2-year, return_period: 2}
- {name: 10-year, return_period: 10}
reaches:
- name: Toe ditch
  length: 380
  slope: 1.5%
  downstream_invert: 806
  flows: {2-year: 29.9, 10-year: 44}
  section: {shape: trapezoid, bottom_width: 4, side_slope: 3, depth: 3}
  lining: {kind: riprap, d50: 6 in}
outfall: {boundary: normal}
