# 預期值由模型依條文標註，事實均屬虛構。
# The expected values are model-labelled from the text, and the facts are invented.

- name: 業務重要性仍由通傳會認定
  name_en: the Commission still ranks the services
  decision: priority
  facts:
    mobilization: false
    first_party: {military: false, mission: other}
    second_party: {military: false, mission: other}
    as_of: '2022-08-27'
  expect:
    status: discretion
    discretion: [art44.p1.i4]
    summary: 國家通訊傳播委員會
