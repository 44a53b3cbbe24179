"""The notes that mark a result as resting on an equation where the manual has a chart.

Stored reports hold these sentences, so one that is reworded has to stay in `STAND_INS` as it was.
"""

GRASS_N = "Grass takes its n from Temple's fit of the n-VR curves (USDA Handbook 667), in place of the manual's figure."
BEND_SHEAR = (
    "The bend factor is FHWA HEC-15's, by radius over the width of the water surface, in place of the manual's figure."
)
BEND_VELOCITY = "The bend's factor is USACE EM 1110-2-1601's, in place of the manual's figure."
STONE_WEIGHT = "The weight's factor follows from Maynord's equation, in place of the manual's figure."
FITTED_SIDE_STRESS = (
    "The ratio of side stress to γ d S is a fit to the manual's worked examples, in place of the charts."
)
UNCHARTED_SIDE_STRESS = "The ratio of side stress to γ d S is FHWA HEC-15's, in place of the charts."

STAND_INS = frozenset({GRASS_N, BEND_SHEAR, BEND_VELOCITY, STONE_WEIGHT, FITTED_SIDE_STRESS, UNCHARTED_SIDE_STRESS})
