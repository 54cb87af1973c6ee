# 恰在界線上或緊鄰界線的案例。預期值由模型依條文及規則所載之解釋標註。
# Cases on or beside a boundary. The expected values are model-labelled from the text and the stated readings.

- name: 電場強度恰在門檻上，不算超過
  name_en: a field strength exactly on the threshold does not exceed it
  decision: new-station
  facts: {monitoring_readings: [{frequency: 100 MHz, field_strength: 80 dBuV/m}]}
  expect: {status: pass, cites: [art40.p3], findings: {art40.p3: {holds: false, actual: 80 dBuV/m, limit: 80 dBuV/m}}}
