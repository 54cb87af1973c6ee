# 第四十條第一項。預期值由模型僅依條文標註，事實均屬虛構。
# Article 40, paragraph 1.
# The expected values are model-labelled from the text alone, and the facts are invented.

- name: 法規另有規定時，不準用前條第一款至第三款
  name_en: where other regulations govern, items 1 to 3 of article 39 are not applied
  decision: interference
  facts:
    interferer: lawful
    other_interference_law: true
    perceptible: true
    monitoring_readings: []
  expect:
    status: not_covered
    findings:
      art40.p1: {holds: null}
    cites: [art40.p1]
    not_cites: [art39.p1.i1, art39.p1.i2, art39.p1.i3]

- name: 第一項之除外規定不及於第二項
  name_en: the saving for other regulations in paragraph 1 does not reach paragraph 2
  decision: interference
  facts:
    interferer: lawful
    other_interference_law: true
    monitoring_readings: [{frequency: 100 MHz, field_strength: 81 dBuV/m}]
  expect:
    status: fail
    findings:
      art40.p2: {holds: true, actual: 81 dBuV/m, limit: 80 dBuV/m}
    cites: [art40.p2]
