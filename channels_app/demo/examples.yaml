# Each names a file of designs/. The sites are made up. Those with an `offer` lead the home page.
examples:
- design: depot-street
  verdict: fail
  offer:
    stage: A draft that fails
    text: Too shallow and too fast for grass. Each finding has its limit, its citation and a fix to apply.
    role: engineer

- design: heron-ridge
  verdict: pass
  offer:
    stage: A draft that passes
    text: Twelve reaches in three storms. Follow the profile, print the calculation package, and submit it.
    role: engineer

- design: ashgrove-commons
  verdict: pass
  offer:
    stage: Waiting for review
    text: It passes every rule that can be computed. Tick the checklist and approve it.
    role: reviewer
  steps:
  - {days_ago: 6, do: submit, text: For the grading permit.}

- design: millrace
  verdict: fail
  offer:
    stage: Changes requested
    text: Sent back with three comments, two of them pinned to findings. Answer them and resubmit.
    role: engineer
  steps:
  - {days_ago: 15, do: submit, text: First submittal. The outlet is being coordinated with the neighbouring owner.}
  - {days_ago: 4, do: start_review}
  - {days_ago: 3, do: comment, rule: 3.2.1-3, text: The main channel runs beside the loading docks. Provide the full 6 in of freeboard.}
  - {days_ago: 3, do: comment, rule: 3.4.6-11, text: The receiving ditch is already eroding. Slow the discharge or protect the outlet.}
  - {days_ago: 3, do: comment, text: Show the drainage easement over the main channel on the grading plan.}
  - {days_ago: 3, do: request_changes, text: Please answer the three comments and resubmit.}

- design: laurel-bend
  verdict: pass
  offer:
    stage: Resubmitted
    text: A second round. See what changed since the first, and the answer to the comment.
    role: reviewer
  steps:
  - {days_ago: 27, do: submit, text: For the grading permit.}
  - {days_ago: 19, do: start_review}
  - {days_ago: 18, do: comment, rule: 3.2.1-3, text: The lower swale backs onto patios and lacks freeboard in tall grass. Deepen it.}
  - {days_ago: 18, do: request_changes}
  - {days_ago: 2, do: revise, changes: {/reaches/1/section/depth: 2.25}}
  - {days_ago: 2, do: reply, text: Deepened by 3 in. The top of bank stays inside the easement.}
  - {days_ago: 2, do: submit, text: Second submittal. Only the lower swale has changed.}

- design: old-quarry-road
  verdict: fail
  offer:
    stage: Variance granted
    text: An inch short of its freeboard, over a gas main. The finding still fails, but no longer bars approval.
    role: reviewer
  steps:
  - {days_ago: 11, do: submit, text: We ask for one variance on freeboard.}
  - days_ago: 11
    do: request_variance
    rule: 3.2.1-3
    text: The cover over a gas main fixes the invert, and the right-of-way fixes the back slope. The land behind is pasture.
  - {days_ago: 5, do: start_review}
  - {days_ago: 1, do: grant_variance, text: Granted. No building or travel lane is at risk.}

- design: cedar-hollow
  verdict: pass
  offer:
    stage: Approved
    text: Its approval letter carries a code by which anyone can verify what was approved.
    role: engineer
  steps:
  - {days_ago: 38, do: submit, text: For the grading permit. Work has to start in the summer recess.}
  - {days_ago: 30, do: start_review}
  - {days_ago: 29, do: approve}

- design: sycamore-flats
  verdict: incomplete
  steps:
  - {days_ago: 1, do: submit, text: The soils report will follow.}

- design: prairie-view
  verdict: pass

- design: bur-oak
  verdict: fail
  steps:
  - {days_ago: 9, do: submit, text: The alignment follows the platted easement.}
  - days_ago: 9
    do: request_variance
    rule: S1-B-radius
    text: A wider bend would leave the easement. The velocity is well under the limit for the grass.

- design: meadowlark
  verdict: pass
  steps:
  - {days_ago: 33, do: submit, text: For the final plat.}

- design: county-road-14
  verdict: fail
  steps:
  - {days_ago: 13, do: submit, text: Plans at 60%. The stone is the class that the county stocks.}

- design: airport-parkway
  verdict: pass
  steps:
  - {days_ago: 24, do: submit, text: Final plans.}
  - {days_ago: 17, do: start_review}
  - {days_ago: 16, do: approve, text: Sod the median before the road is opened to traffic.}

- design: ramp-b
  verdict: pass
  steps:
  - {days_ago: 8, do: submit, text: Final plans.}
  - {days_ago: 1, do: start_review}

- design: east-polder
  verdict: pass
  steps:
  - {days_ago: 4, do: submit, text: The permissible velocity is from the scheme's soil survey.}

- design: block-c
  verdict: fail

- design: willow-creek
  verdict: pass
  steps:
  - {days_ago: 12, do: submit, text: The tailwater is the normal depth of the floodway below.}

- design: sand-branch
  verdict: fail
