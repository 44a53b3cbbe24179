# A ditch down a highway cut, whose stone is too small for its grade.
format: thalweg/1
name: County Road 14 cut ditch
units: US
criteria: fhwa-hec15
storms:
- {name: 2-year, return_period: 2}
- {name: 10-year, return_period: 10}
reaches:
- name: Cut ditch
  length: 450
  slope: 3%
  downstream_invert: 1130
  flows: {2-year: 24.5, 10-year: 36}
  section: {shape: trapezoid, bottom_width: 3, side_slope: 3, depth: 2.75}
  lining: {kind: riprap, d50: 5 in}
outfall: {boundary: normal}
