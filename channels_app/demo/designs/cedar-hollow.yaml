# Swales around a school's playing fields.
format: thalweg/1
name: Cedar Hollow school fields
units: US
criteria: charlotte-mecklenburg
storms:
- {name: 2-year, return_period: 2}
- {name: 10-year, return_period: 10}
- {name: 100-year, return_period: 100}
reaches:
- name: Field swale
  length: 430
  slope: 1.2%
  downstream_invert: 725.48
  drains_to: Bus loop swale
  flows: {2-year: 4.4, 10-year: 6.4, 100-year: 9.7}
  section: {shape: trapezoid, bottom_width: 4, side_slope: 3, depth: 2.25}
  lining: {kind: grass, cover: tall-fescue, retardance: {stability: D, capacity: B}}
  soil: {erodibility: erodible}
  temporary_liner: straw-matting
- name: Bus loop swale
  length: 280
  slope: 1.6%
  downstream_invert: 721
  flows: {2-year: 8.7, 10-year: 12.8, 100-year: 19.5}
  section: {shape: trapezoid, bottom_width: 4, side_slope: 3, depth: 2.25}
  lining: {kind: grass, cover: tall-fescue, retardance: {stability: D, capacity: B}}
  soil: {erodibility: erodible}
  temporary_liner: straw-matting
outfall: {boundary: normal, receiving_soil: ordinary-firm-loam}
