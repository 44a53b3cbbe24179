# Two roadside swales join a collector behind a subdivision. It passes.
format: thalweg/1
name: Ashgrove Commons swales
units: US
criteria: charlotte-mecklenburg
storms:
- {name: 2-year, return_period: 2}
- {name: 10-year, return_period: 10}
- {name: 100-year, return_period: 100}
reaches:
- name: North swale
  length: 320
  slope: 1.5%
  downstream_invert: 686.75
  drains_to: Collector
  flows: {2-year: 5.2, 10-year: 7.8, 100-year: 12.1}
  section: {shape: trapezoid, bottom_width: 4, side_slope: 3, depth: 2}
  lining: {kind: grass, cover: tall-fescue, retardance: {stability: D, capacity: B}}
  soil: {erodibility: erodible}
  temporary_liner: straw-matting
- name: East swale
  length: 260
  slope: 1.8%
  downstream_invert: 686.75
  drains_to: Collector
  flows: {2-year: 4.1, 10-year: 6.2, 100-year: 9.7}
  section: {shape: trapezoid, bottom_width: 4, side_slope: 3, depth: 2}
  lining: {kind: grass, cover: tall-fescue, retardance: {stability: D, capacity: B}}
  soil: {erodibility: erodible}
  temporary_liner: straw-matting
- name: Collector
  length: 450
  slope: 1.5%
  downstream_invert: 680
  flows: {2-year: 10.4, 10-year: 15.5, 100-year: 24.3}
  section: {shape: trapezoid, bottom_width: 4, side_slope: 3, depth: 2.25}
  lining: {kind: grass, cover: tall-fescue, retardance: {stability: D, capacity: B}}
  soil: {erodibility: erodible}
  temporary_liner: straw-matting
outfall: {boundary: normal, receiving_soil: ordinary-firm-loam}
