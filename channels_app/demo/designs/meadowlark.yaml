# A greenway channel through a second phase of housing.
format: thalweg/1
name: Meadowlark Estates, plat 2
units: US
criteria: iowa-swmm
storms:
- {name: 10-year, return_period: 10}
- {name: 100-year, return_period: 100}
reaches:
- name: Upper greenway
  length: 540
  slope: 0.9%
  downstream_invert: 955.27
  drains_to: Lower greenway
  flows: {10-year: 22, 100-year: 33.4}
  section: {shape: trapezoid, bottom_width: 6, side_slope: 4, depth: 2.5}
  lining: {kind: grass, cover: smooth-brome, retardance: {stability: D, capacity: C}}
  soil: {erodibility: erodible}
- name: Lower greenway
  length: 610
  slope: 0.7%
  downstream_invert: 951
  flows: {10-year: 34, 100-year: 51.7}
  section: {shape: trapezoid, bottom_width: 6, side_slope: 4, depth: 2.5}
  lining: {kind: grass, cover: smooth-brome, retardance: {stability: D, capacity: C}}
  soil: {erodibility: erodible}
outfall: {boundary: normal}
