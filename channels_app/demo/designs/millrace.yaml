# Two parking lots drain to one channel, which is drawn too shallow and discharges onto bare soil.
format: thalweg/1
name: Millrace business park
units: US
criteria: charlotte-mecklenburg
storms:
- {name: 2-year, return_period: 2}
- {name: 10-year, return_period: 10}
- {name: 100-year, return_period: 100}
reaches:
- name: West lot swale
  length: 240
  slope: 1.5%
  downstream_invert: 712.2
  drains_to: Main channel
  flows: {2-year: 6.5, 10-year: 9.5, 100-year: 14.4}
  section: {shape: trapezoid, bottom_width: 4, side_slope: 3, depth: 2.5}
  lining: {kind: grass, cover: tall-fescue, retardance: {stability: D, capacity: B}}
  soil: {erodibility: erodible}
  temporary_liner: straw-matting
- name: Truck court swale
  length: 190
  slope: 1.8%
  downstream_invert: 712.2
  drains_to: Main channel
  flows: {2-year: 8.2, 10-year: 12, 100-year: 18.2}
  section: {shape: trapezoid, bottom_width: 4, side_slope: 3, depth: 2.5}
  lining: {kind: grass, cover: tall-fescue, retardance: {stability: D, capacity: B}}
  soil: {erodibility: erodible}
  temporary_liner: straw-matting
- name: Main channel
  length: 360
  slope: 2%
  downstream_invert: 705
  flows: {2-year: 16.3, 10-year: 24, 100-year: 36.5}
  section: {shape: trapezoid, bottom_width: 4, side_slope: 3, depth: 1.9}
  lining: {kind: grass, cover: tall-fescue, retardance: {stability: D, capacity: B}}
  soil: {erodibility: erodible}
  temporary_liner: straw-matting
outfall: {boundary: normal, receiving_soil: ordinary-firm-loam}
