# 恰在界線上或緊鄰界線的案例。預期值由模型依條文及規則所載之解釋標註。
# Cases on or beside a boundary. The expected values are model-labelled from the text and the stated readings.

- name: 2fp 略小於 2M + 2DK 時取後者
  name_en: 2M + 2DK is taken where 2fp is slightly smaller
  decision: necessary-bandwidth
  facts: {emission_kind: fm_fdm_relay, k_factor: 1, has_pilot: true, max_modulation_frequency: 300 kHz, channel_count: 60, channel_deviation: 200 kHz, pilot_frequency: 1820 kHz, pilot_deviation: 100 kHz}
  expect: {status: answered, values: {bandwidth: ≈3640032 Hz}, cites: [annex1.sec3.p3]}
- name: 2fp 略大於 2M + 2DK 時取前者
  name_en: 2fp is taken where it is slightly larger than 2M + 2DK
  decision: necessary-bandwidth
  facts: {emission_kind: fm_fdm_relay, k_factor: 1, has_pilot: true, max_modulation_frequency: 300 kHz, channel_count: 60, channel_deviation: 200 kHz, pilot_frequency: 1821 kHz, pilot_deviation: 100 kHz}
  expect: {status: answered, values: {bandwidth: 3642 kHz}, cites: [annex1.sec3.p3]}
- name: 2fp 等於 2M + 2DK 時仍用一般公式
  name_en: the general formula stays where 2fp equals it
  decision: necessary-bandwidth
  facts: {emission_kind: fm_fdm_relay, k_factor: 1, has_pilot: true, max_modulation_frequency: 53 kHz, channel_count: 6, stated_loading: 0 dB, channel_deviation: 100 kHz, pilot_frequency: 500 kHz, pilot_deviation: 10 kHz}
  expect: {status: answered, values: {bandwidth: 1 MHz}, cites: [annex1.row32]}
- name: 引示頻率等於最高調變頻率，不算高於
  name_en: a pilot at the highest modulation frequency is not above it
  decision: necessary-bandwidth
  facts: {emission_kind: fm_fdm_relay, k_factor: 1, has_pilot: true, max_modulation_frequency: 300 kHz, channel_count: 60, channel_deviation: 200 kHz, pilot_frequency: 300 kHz, pilot_deviation: 150 kHz}
  expect: {status: answered, values: {bandwidth: ≈3640032 Hz}, cites: [annex1.row32], not_cites: [annex1.row31]}
- name: 三個頻路者，指明倍乘因數表就此未規定
  name_en: with three channels, the note says that the table gives no multiplying factor
  decision: necessary-bandwidth
  facts: {emission_kind: fm_fdm_relay, k_factor: 1, has_pilot: false, max_modulation_frequency: 53 kHz, channel_count: 3, channel_deviation: 100 kHz}
  expect: {status: not_covered, cites: [annex1.sec3.p4], says: [倍乘因數：未規定]}
