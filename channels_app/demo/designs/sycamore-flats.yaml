# An apartment site's swale, sent in before its soil was known.
format: thalweg/1
name: Sycamore Flats apartments
units: US
criteria: charlotte-mecklenburg
storms:
- {name: 2-year, return_period: 2}
- {name: 10-year, return_period: 10}
- {name: 100-year, return_period: 100}
reaches:
- name: Perimeter swale
  length: 470
  slope: 1.4%
  downstream_invert: 690
  flows: {2-year: 9.5, 10-year: 14, 100-year: 21.3}
  section: {shape: trapezoid, bottom_width: 4, side_slope: 3, depth: 2.5}
  lining: {kind: grass, cover: tall-fescue, retardance: {stability: D, capacity: B}}
  temporary_liner: straw-matting
outfall: {boundary: normal, receiving_soil: ordinary-firm-loam}
