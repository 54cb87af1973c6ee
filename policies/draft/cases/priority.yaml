# 第四十四條。預期值由模型僅依條文標註，事實均屬虛構。
# Article 44.
# The expected values are model-labelled from the text alone, and the facts are invented.

- name: 動員時軍用先於飛航安全
  name_en: in mobilisation military use goes before flight safety
  decision: priority
  facts:
    mobilization: true
    first_party: {military: true}
    second_party: {military: false, mission: flight_safety}
  expect:
    status: answered
    values: {prevails: first}
    not_cites: [art44.p1.i2, art44.p1.i3, art44.p1.i4, art44.p1.i5]
    discretion: []
    assumed: []
    reading: false
    cites: [art44.p1.i1]

- name: 動員時軍用先於飛航安全（雙方對調）
  name_en: in mobilisation military use goes before flight safety (parties swapped)
  decision: priority
  facts:
    mobilization: true
    first_party: {military: false, mission: flight_safety}
    second_party: {military: true}
  expect:
    status: answered
    values: {prevails: second}
    not_cites: [art44.p1.i2, art44.p1.i3, art44.p1.i4, art44.p1.i5]
    discretion: []
    assumed: []
    reading: false
    cites: [art44.p1.i1]

- name: 平時飛航安全先於軍方救災
  name_en: otherwise flight safety goes before military relief
  decision: priority
  facts:
    mobilization: false
    first_party: {military: false, mission: flight_safety}
    second_party: {military: true, mission: disaster_relief}
  expect:
    status: answered
    values: {prevails: first}
    not_cites: [art44.p1.i1, art44.p1.i3, art44.p1.i4, art44.p1.i5]
    discretion: []
    assumed: []
    reading: false
    cites: [art44.p1.i2]

- name: 平時飛航安全先於軍方救災（雙方對調）
  name_en: otherwise flight safety goes before military relief (parties swapped)
  decision: priority
  facts:
    mobilization: false
    first_party: {military: true, mission: disaster_relief}
    second_party: {military: false, mission: flight_safety}
  expect:
    status: answered
    values: {prevails: second}
    not_cites: [art44.p1.i1, art44.p1.i3, art44.p1.i4, art44.p1.i5]
    discretion: []
    assumed: []
    reading: false
    cites: [art44.p1.i2]

- name: 動員時雙方均軍用則比任務
  name_en: two military users in mobilisation go by mission
  decision: priority
  facts:
    mobilization: true
    first_party: {military: true, mission: disaster_relief}
    second_party: {military: true, mission: other}
  expect:
    status: answered
    values: {prevails: first}
    not_cites: [art44.p1.i1, art44.p1.i2, art44.p1.i4, art44.p1.i5]
    discretion: []
    assumed: []
    readings: [next_rank_on_tie]
    cites: [art44.p1.i3]

- name: 動員時雙方均軍用則比任務（雙方對調）
  name_en: two military users in mobilisation go by mission (parties swapped)
  decision: priority
  facts:
    mobilization: true
    first_party: {military: true, mission: other}
    second_party: {military: true, mission: disaster_relief}
  expect:
    status: answered
    values: {prevails: second}
    not_cites: [art44.p1.i1, art44.p1.i2, art44.p1.i4, art44.p1.i5]
    discretion: []
    assumed: []
    readings: [next_rank_on_tie]
    cites: [art44.p1.i3]

- name: 災害防救先於船舶航行安全
  name_en: disaster relief goes before ship safety
  decision: priority
  facts:
    mobilization: false
    first_party: {mission: disaster_relief}
    second_party: {mission: ship_safety}
  expect:
    status: answered
    values: {prevails: first}
    not_cites: [art44.p1.i1, art44.p1.i2, art44.p1.i4, art44.p1.i5]
    discretion: []
    assumed: []
    readings: [ship_safety_unranked]
    cites: [art44.p1.i3]

- name: 災害防救先於船舶航行安全（雙方對調）
  name_en: disaster relief goes before ship safety (parties swapped)
  decision: priority
  facts:
    mobilization: false
    first_party: {mission: ship_safety}
    second_party: {mission: disaster_relief}
  expect:
    status: answered
    values: {prevails: second}
    not_cites: [art44.p1.i1, art44.p1.i2, art44.p1.i4, art44.p1.i5]
    discretion: []
    assumed: []
    readings: [ship_safety_unranked]
    cites: [art44.p1.i3]

- name: 動員與否不影響結果則不問
  name_en: mobilisation is not asked where it cannot matter
  decision: priority
  facts:
    first_party: {military: true, mission: flight_safety}
    second_party: {military: false, mission: other}
  expect:
    status: answered
    values: {prevails: first}
    not_cites: [art44.p1.i1, art44.p1.i3, art44.p1.i4, art44.p1.i5]
    discretion: []
    assumed: []
    cites: [art44.p1.i2]

- name: 動員與否不影響結果則不問（雙方對調）
  name_en: mobilisation is not asked where it cannot matter (parties swapped)
  decision: priority
  facts:
    first_party: {military: false, mission: other}
    second_party: {military: true, mission: flight_safety}
  expect:
    status: answered
    values: {prevails: second}
    not_cites: [art44.p1.i1, art44.p1.i3, art44.p1.i4, art44.p1.i5]
    discretion: []
    assumed: []
    cites: [art44.p1.i2]

- name: 同等重要則先核配者優先
  name_en: at equal importance one day of seniority decides
  decision: priority
  facts:
    mobilization: false
    first_party: {military: false, mission: other, assigned_on: '2019-01-01'}
    second_party: {military: false, mission: other, assigned_on: '2019-01-02'}
    equal_importance: true
  expect:
    status: answered
    values: {prevails: first}
    not_cites: [art44.p1.i1, art44.p1.i2, art44.p1.i3, art44.p1.i4]
    discretion: []
    assumed: []
    cites: [art44.p1.i5]

- name: 同等重要則先核配者優先（雙方對調）
  name_en: at equal importance one day of seniority decides (parties swapped)
  decision: priority
  facts:
    mobilization: false
    first_party: {military: false, mission: other, assigned_on: '2019-01-02'}
    second_party: {military: false, mission: other, assigned_on: '2019-01-01'}
    equal_importance: true
  expect:
    status: answered
    values: {prevails: second}
    not_cites: [art44.p1.i1, art44.p1.i2, art44.p1.i3, art44.p1.i4]
    discretion: []
    assumed: []
    cites: [art44.p1.i5]

- name: 重要性先於核配先後
  name_en: importance comes before seniority
  decision: priority
  facts:
    mobilization: false
    first_party: {military: false, mission: other, assigned_on: '2001-01-01'}
    second_party: {military: false, mission: other, assigned_on: '2019-01-01'}
  expect:
    status: discretion
    discretion: [art44.p1.i4]
    values: {prevails: null}
    not_cites: [art44.p1.i1, art44.p1.i2, art44.p1.i3, art44.p1.i5]
    assumed: [equal_importance]
    cites: [art44.p1.i4]

- name: 雙方均為飛航安全
  name_en: both are flight safety
  decision: priority
  facts:
    first_party: {military: false, mission: flight_safety}
    second_party: {military: false, mission: flight_safety}
    equal_importance: false
  expect:
    status: discretion
    discretion: [art44.p1.i4]
    reading: true
    cites: [art44.p1.i4]

- name: 雙方均為災害防救
  name_en: both are disaster relief
  decision: priority
  facts:
    first_party: {military: false, mission: disaster_relief}
    second_party: {military: false, mission: disaster_relief}
    equal_importance: false
  expect:
    status: discretion
    discretion: [art44.p1.i4]
    reading: true
    cites: [art44.p1.i4]

- name: 船舶航行安全與其他任務同
  name_en: ship safety stands with any other mission
  decision: priority
  facts:
    first_party: {military: false, mission: ship_safety}
    second_party: {military: false, mission: other}
    equal_importance: false
  expect:
    status: discretion
    discretion: [art44.p1.i4]
    reading: true
    cites: [art44.p1.i4]

- name: 同日核配
  name_en: assigned on the same day
  decision: priority
  facts:
    mobilization: false
    first_party: {military: false, mission: other, assigned_on: '2019-01-01'}
    second_party: {military: false, mission: other, assigned_on: '2019-01-01'}
    equal_importance: true
  expect:
    status: not_covered
    summary: 同日
    values: {prevails: null}
    cites: [art44.p1.i5]

- name: 到第五款才問核配日
  name_en: the dates are asked only at item 5
  decision: priority
  facts:
    mobilization: false
    first_party: {military: false, mission: other}
    second_party: {military: false, mission: other}
    equal_importance: true
  expect:
    status: needs_facts
    missing: [first_party.assigned_on, second_party.assigned_on]
    cites: [art44.p1.i5]

- name: 動員與否影響結果則問
  name_en: mobilisation is asked where it matters
  decision: priority
  facts:
    first_party: {military: true, mission: other}
    second_party: {military: false, mission: other}
    equal_importance: true
  expect:
    status: needs_facts
    missing: [mobilization]
    cites: [art44]

- name: 缺一方任務
  name_en: a mission is asked
  decision: priority
  facts:
    mobilization: false
    first_party: {military: false, mission: flight_safety}
    second_party: {military: false}
  expect:
    status: needs_facts
    missing: [second_party.mission]
    cites: [art44]
