# 恰在界線上或緊鄰界線的案例。預期值由模型依條文及規則所載之解釋標註。
# Cases on or beside a boundary. The expected values are model-labelled from the text and the stated readings.

- name: 實測頻寬再小也予比對
  name_en: a measured bandwidth is compared however small it is
  decision: transmitter
  facts: {station: fixed, frequency: 450 MHz, power: 10 W, emission: 16K0F3EJN, measured_frequency: 450 MHz, spurs: [], occupied_bandwidth: 0.01 Hz}
  expect: {status: pass, cites: [art32], findings: {art32.p1: {holds: true, actual: 0.01 Hz, limit: 16 kHz}}}
- name: 核配頻率再低也予比對
  name_en: an assigned frequency is compared however low it is
  decision: transmitter
  facts: {station: fixed, frequency: 450 MHz, power: 10 W, emission: 16K0F3EJN, measured_frequency: 450 MHz, spurs: [], assigned_frequency: 0.01 Hz}
  expect: {status: fail, cites: [art38.p1.i1]}
- name: 核配功率 10 mW 而以 10 W 發射，不符核配
  name_en: 10 W on an assignment of 10 mW does not conform
  decision: transmitter
  facts: {station: fixed, frequency: 450 MHz, power: 10 W, emission: 16K0F3EJN, measured_frequency: 450 MHz, spurs: [], assigned_power: 10 mW}
  expect: {status: fail, cites: [art38.p1.i1]}
- name: 頻率與核配只差 0.01 Hz 仍屬不符
  name_en: a frequency set 0.01 Hz off the assignment does not conform
  decision: transmitter
  facts: {station: fixed, frequency: 450 MHz, power: 10 W, emission: 16K0F3EJN, measured_frequency: 450 MHz, spurs: [], assigned_frequency: 450000000.01 Hz}
  expect: {status: fail, cites: [art38.p1.i1]}
