# A 64-lot subdivision: street and rear-lot swales feed a trunk channel, which ends in riprap.
format: thalweg/1
name: Heron Ridge subdivision
units: US
criteria: charlotte-mecklenburg
storms:
- {name: 2-year, return_period: 2}
- {name: 10-year, return_period: 10}
- {name: 100-year, return_period: 100}
reaches:
- name: Ridge Drive north
  length: 340
  slope: 1.8%
  downstream_invert: 663.34
  drains_to: Trunk 1
  flows: {2-year: 3.7, 10-year: 5.4, 100-year: 8.2}
  section: {shape: trapezoid, bottom_width: 3, side_slope: 3, depth: 2.25}
  lining: {kind: grass, cover: tall-fescue, retardance: {stability: D, capacity: B}}
  soil: {erodibility: erodible}
  temporary_liner: straw-matting
  transition: {length: 20}
- name: Ridge Drive south
  length: 310
  slope: 2%
  downstream_invert: 663.34
  drains_to: Trunk 1
  flows: {2-year: 3.1, 10-year: 4.6, 100-year: 7}
  section: {shape: trapezoid, bottom_width: 3, side_slope: 3, depth: 2.25}
  lining: {kind: grass, cover: tall-fescue, retardance: {stability: D, capacity: B}}
  soil: {erodibility: erodible}
  temporary_liner: straw-matting
  transition: {length: 20}
- name: Trunk 1
  length: 280
  slope: 1.6%
  downstream_invert: 658.86
  drains_to: Trunk 2
  flows: {2-year: 7.6, 10-year: 11.2, 100-year: 17}
  section: {shape: trapezoid, bottom_width: 4, side_slope: 3, depth: 2.5}
  lining: {kind: grass, cover: tall-fescue, retardance: {stability: D, capacity: B}}
  soil: {erodibility: erodible}
  temporary_liner: straw-matting
- name: Egret Court
  length: 220
  slope: 2.2%
  downstream_invert: 658.86
  drains_to: Trunk 2
  flows: {2-year: 2.6, 10-year: 3.8, 100-year: 5.8}
  section: {shape: trapezoid, bottom_width: 3, side_slope: 3, depth: 2.5}
  lining: {kind: grass, cover: tall-fescue, retardance: {stability: D, capacity: B}}
  soil: {erodibility: erodible}
  temporary_liner: straw-matting
  transition: {length: 20}
- name: Trunk 2
  length: 320
  slope: 1.5%
  downstream_invert: 654.06
  drains_to: Trunk 3
  flows: {2-year: 11.2, 10-year: 16.4, 100-year: 24.9}
  section: {shape: trapezoid, bottom_width: 4, side_slope: 3, depth: 2.5}
  lining: {kind: grass, cover: tall-fescue, retardance: {stability: D, capacity: B}}
  soil: {erodibility: erodible}
  temporary_liner: straw-matting
  transition: {length: 20}
- name: Rear lots 12-19
  length: 380
  slope: 2%
  downstream_invert: 658.48
  drains_to: Bittern Lane
  flows: {2-year: 2.1, 10-year: 3.1, 100-year: 4.7}
  section: {shape: trapezoid, bottom_width: 3, side_slope: 3, depth: 2}
  lining: {kind: grass, cover: tall-fescue, retardance: {stability: D, capacity: B}}
  soil: {erodibility: erodible}
  temporary_liner: straw-matting
- name: Bittern Lane
  length: 260
  slope: 1.7%
  downstream_invert: 654.06
  drains_to: Trunk 3
  flows: {2-year: 4.4, 10-year: 6.5, 100-year: 9.9}
  section: {shape: trapezoid, bottom_width: 3, side_slope: 3, depth: 2.5}
  lining: {kind: grass, cover: tall-fescue, retardance: {stability: D, capacity: B}}
  soil: {erodibility: erodible}
  temporary_liner: straw-matting
  transition: {length: 20}
- name: Trunk 3
  length: 300
  slope: 1.4%
  downstream_invert: 649.86
  drains_to: Trunk 4
  flows: {2-year: 16.5, 10-year: 24.3, 100-year: 36.9}
  section: {shape: trapezoid, bottom_width: 6, side_slope: 3, depth: 2.75}
  lining: {kind: grass, cover: tall-fescue, retardance: {stability: D, capacity: B}}
  soil: {erodibility: erodible}
  temporary_liner: straw-matting
  bends:
  - {station: 1+10, length: 80, radius: 250}
- name: Rear lots 40-52
  length: 420
  slope: 1.6%
  downstream_invert: 653.1
  drains_to: Amenity swale
  flows: {2-year: 2.4, 10-year: 3.6, 100-year: 5.5}
  section: {shape: trapezoid, bottom_width: 3, side_slope: 3, depth: 2}
  lining: {kind: grass, cover: tall-fescue, retardance: {stability: D, capacity: B}}
  soil: {erodibility: erodible}
  temporary_liner: straw-matting
- name: Amenity swale
  length: 180
  slope: 1.8%
  downstream_invert: 649.86
  drains_to: Trunk 4
  flows: {2-year: 4, 10-year: 5.9, 100-year: 9}
  section: {shape: trapezoid, bottom_width: 3, side_slope: 3, depth: 2.75}
  lining: {kind: grass, cover: tall-fescue, retardance: {stability: D, capacity: B}}
  soil: {erodibility: erodible}
  temporary_liner: straw-matting
  transition: {length: 20}
- name: Trunk 4
  length: 240
  slope: 1.4%
  downstream_invert: 646.5
  drains_to: Outfall channel
  flows: {2-year: 21.1, 10-year: 31, 100-year: 47.1}
  section: {shape: trapezoid, bottom_width: 6, side_slope: 3, depth: 2.75}
  lining: {kind: grass, cover: tall-fescue, retardance: {stability: D, capacity: B}}
  soil: {erodibility: erodible}
  temporary_liner: straw-matting
- name: Outfall channel
  length: 90
  slope: 5%
  downstream_invert: 642
  flows: {2-year: 21.6, 10-year: 31.8, 100-year: 48.3}
  section: {shape: trapezoid, bottom_width: 6, side_slope: 3, depth: 2.75}
  lining: {kind: riprap, d50: 12 in, d30: 9 in, d100: 18 in, thickness: 24 in}
outfall: {boundary: normal, receiving_soil: ordinary-firm-loam, protected: true}
