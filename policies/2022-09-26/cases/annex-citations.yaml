# 預期值由模型依條文標註，事實均屬虛構。
# The expected values are model-labelled from the text, and the facts are invented.

- name: 發射標識引附件二，採草案數值
  name_en: the designator decision cites annex 2 and uses the draft's figures
  decision: designator
  facts: {emission: 16K0F3EJN}
  expect:
    status: pass
    cites: [art32, annex2]
    readings: [draft_figures_designators]

- name: 容許差度引附件三，採草案數值
  name_en: the tolerance decision cites annex 3 and uses the draft's figures
  decision: tolerance
  facts: {frequency: 450 MHz, station: land_mobile, power: 5 W, channel_spacing: 25 kHz, handheld: true, measured_frequency: 450.004
      MHz}
  expect:
    status: pass
    cites: [art33, annex3]
    readings: [draft_figures_tolerances]
    not_cites: [annex2]

- name: 混附發射引附件四，採草案數值
  name_en: the spurious decision cites annex 4 and uses the draft's figures
  decision: spurious
  facts:
    frequency: 450 MHz
    station: land_mobile
    emission: F3E
    power: 25 W
    spurs:
    - {frequency: 900 MHz, level: -20 dBm}
    - {frequency: 1350 MHz, level: -65 dBc}
  expect:
    status: pass
    cites: [art34, annex4]
    readings: [draft_figures_spurious]
