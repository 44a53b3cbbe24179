# A detention pond's outlet channel, with one long bend. It passes.
format: thalweg/1
name: Prairie View pond outlet
units: US
criteria: iowa-swmm
storms:
- {name: 10-year, return_period: 10}
- {name: 100-year, return_period: 100}
reaches:
- name: Outlet channel
  length: 850
  slope: 0.5%
  downstream_invert: 912.5
  flows: {10-year: 42, 100-year: 78}
  section: {shape: trapezoid, bottom_width: 8, side_slope: 4, depth: 3}
  lining: {kind: grass, cover: smooth-brome, retardance: {stability: D, capacity: C}}
  soil: {erodibility: erodible}
  bends:
  - {station: 3+00, length: 220, radius: 650}
outfall: {boundary: normal}
