# 恰在界線上或緊鄰界線的案例。預期值由模型依條文及規則所載之解釋標註。
# Cases on or beside a boundary. The expected values are model-labelled from the text and the stated readings.

- name: 階度恰為 1 mW 者，未動用絕對上限
  name_en: a level of exactly 1 mW does not call on the cap
  decision: spurious
  facts: {station: sound_broadcast, emission: F3E, frequency: 100 MHz, power: 10 kW}
  expect: {status: answered, cites: [art34, annex3], values: {attenuation: 70 dB, limit: 0 dBm}, reading: false}
- name: 測值都在範圍內且無機體發射者，不另告知
  name_en: nothing is added where all spurs are in range and none is from the cabinet
  decision: spurious
  facts: {station: fixed, frequency: 450 MHz, power: 10 W, spurs: [{frequency: 900 MHz, level: -13 dBm}]}
  expect: {status: pass, cites: [art34, annex3], notices: [], not_cites: [annex3.p2]}
- name: 有一筆測值在範圍外即告知
  name_en: one spur outside the range brings a notice
  decision: spurious
  facts: {station: fixed, frequency: 450 MHz, power: 10 W, spurs: [{frequency: 8 kHz, level: 0 dBm}, {frequency: 900 MHz, level: -13 dBm}]}
  expect: {status: pass, cites: [art34, annex3], notices: [annex3.p6]}
- name: 脈衝長度 1.024 µs 之雷達，基準頻寬為其倒數
  name_en: a radar with 1.024 µs pulses takes the reciprocal
  decision: spurious
  facts: {station: radiodetermination, frequency: 3 GHz, peak_power: 1 kW, radar_type: uncoded_pulse, radar_pulse_length: 1.024 us}
  expect: {status: answered, cites: [art34, annex3], values: {reference_bandwidth: 976562.5 Hz}}
- name: 兩個衰減相等時，無須解釋何者寬鬆
  name_en: equal attenuations need no reading of which is more lenient
  decision: spurious
  facts: {station: fixed, frequency: 450 MHz, power: 57 dBm}
  expect: {status: answered, cites: [art34, annex3], values: {attenuation: ≈70.000 dB, limit: ≈-13.000 dBm}, reading: false}
- name: 剛逾 30 MHz 之電視電臺以 1 mW 為限
  name_en: television just above 30 MHz is capped at 1 mW
  decision: spurious
  facts: {station: tv_broadcast, frequency: 30.001 MHz, power: 10 kW}
  expect: {status: answered, cites: [art34, annex3], values: {limit: 0 dBm}}
- name: 剛逾 300 MHz 之電視電臺以 12 mW 為限
  name_en: television just above 300 MHz is capped at 12 mW
  decision: spurious
  facts: {station: tv_broadcast, frequency: 300.001 MHz, power: 100 kW}
  expect: {status: answered, cites: [art34, annex3], values: {limit: ≈10.792 dBm}}
- name: 剛逾 300 kHz 之聲音廣播屬 MF/HF 廣播
  name_en: sound broadcasting just above 300 kHz is MF/HF
  decision: spurious
  facts: {station: sound_broadcast, emission: A3E, frequency: 300.001 kHz, power: 1 kW}
  expect: {status: answered, values: {attenuation: 50 dB, limit: 10 dBm}, cites: [annex3.row7]}
- name: 剛逾 30 MHz 之調幅廣播不屬 MF/HF 廣播
  name_en: AM broadcasting just above 30 MHz is not MF/HF
  decision: spurious
  facts: {station: sound_broadcast, emission: A3E, frequency: 30.001 MHz, power: 1 kW}
  expect: {status: answered, values: {attenuation: 70 dB, limit: -10 dBm}, cites: [annex3.row1]}
- name: 2 W 之業餘電臺依公式衰減
  name_en: a 2 W amateur station takes the formula
  decision: spurious
  facts: {station: amateur, frequency: 7 MHz, peak_power: 2 W}
  expect: {status: answered, values: {attenuation: ≈46.010 dB}, cites: [annex3.row9]}
- name: 剛逾 30 MHz 之衛星業餘地球電臺屬太空業務
  name_en: an amateur-satellite earth station just above 30 MHz is a space service
  decision: spurious
  facts: {station: earth, amateur_satellite: true, frequency: 30.001 MHz, power: 100 W}
  expect: {status: answered, cites: [art34, annex3], values: {attenuation: 60 dB, limit: -10 dBm}}
- name: 算得頻寬恰為 1 MHz 之雷達，不算大於 1 MHz
  name_en: a radar whose bandwidth comes to exactly 1 MHz is not capped
  decision: spurious
  facts: {station: radiodetermination, frequency: 3 GHz, peak_power: 1 kW, radar_type: uncoded_pulse, radar_pulse_length: 1 us}
  expect: {status: answered, cites: [art34, annex3], values: {reference_bandwidth: 1 MHz}, not_readings: [radar_bandwidth_cap]}
