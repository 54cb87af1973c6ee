# 預期值由模型依條文標註，事實均屬虛構。
# The expected values are model-labelled from the text, and the facts are invented.

- name: 船舶航行安全先於災害防救
  name_en: ship safety goes before disaster relief
  decision: priority
  facts:
    mobilization: false
    first_party: {military: false, mission: ship_safety}
    second_party: {military: false, mission: disaster_relief}
  expect:
    status: answered
    values: {prevails: first}
    cites: [art44.p1.i2]
    reading: false

- name: 乙方之船舶航行安全先於其他任務
  name_en: the second party's ship safety goes before another mission
  decision: priority
  facts:
    mobilization: false
    first_party: {military: false, mission: other}
    second_party: {military: false, mission: ship_safety}
  expect:
    status: answered
    values: {prevails: second}
    cites: [art44.p1.i2]

- name: 飛航安全仍先於災害防救
  name_en: flight safety still goes before disaster relief
  decision: priority
  facts:
    mobilization: false
    first_party: {military: false, mission: flight_safety}
    second_party: {military: false, mission: disaster_relief}
  expect:
    status: answered
    values: {prevails: first}
    cites: [art44.p1.i2]

- name: 飛航與船舶航行安全同順位
  name_en: flight and ship safety rank together
  decision: priority
  facts:
    mobilization: false
    first_party: {military: false, mission: flight_safety}
    second_party: {military: false, mission: ship_safety}
  expect:
    status: discretion
    discretion: [art44.p1.i4]
    readings: [next_rank_on_tie]
    summary: 國家通訊傳播委員會
