# 恰在界線上或緊鄰界線的案例。預期值由模型依條文及規則所載之解釋標註。
# Cases on or beside a boundary. The expected values are model-labelled from the text and the stated readings.

- name: 9 kHz 之海岸電臺，表中未定容許差度
  name_en: a coast station at 9 kHz has no figure in the table
  decision: tolerance
  facts: {frequency: 9 kHz, station: coast}
  expect: {status: not_covered, cites: [annex2]}
- name: 100.001 MHz 之基地電臺為 15 ppm
  name_en: a base station at 100.001 MHz is allowed 15 ppm
  decision: tolerance
  facts: {frequency: 100.001 MHz, station: base, channel_spacing: 25 kHz}
  expect: {status: answered, values: {tolerance: 1500.015 Hz}, cites: [annex2.band6]}
- name: 470 MHz 之基地電臺為 5 ppm
  name_en: a base station at 470 MHz is allowed 5 ppm
  decision: tolerance
  facts: {frequency: 470 MHz, station: base, channel_spacing: 25 kHz}
  expect: {status: answered, values: {tolerance: 2350 Hz}, cites: [annex2.band6]}
- name: 100.001 MHz 之陸地行動電臺為 15 ppm
  name_en: a land mobile station at 100.001 MHz is allowed 15 ppm
  decision: tolerance
  facts: {frequency: 100.001 MHz, station: land_mobile, channel_spacing: 25 kHz}
  expect: {status: answered, values: {tolerance: 1500.015 Hz}, cites: [annex2.band6]}
- name: 註7自剛逾 1606.5 kHz 起適用
  name_en: note 7 applies from just above 1606.5 kHz
  decision: tolerance
  facts: {frequency: 1606.501 kHz, station: base, emission: J3E, peak_power: 200 W}
  expect: {status: answered, values: {tolerance: 50 Hz}, cites: [annex2.note7]}
- name: 註7適用至 29.7 MHz（含）
  name_en: note 7 applies up to and including 29.7 MHz
  decision: tolerance
  facts: {frequency: 29.7 MHz, station: base, emission: J3E, peak_power: 500 W}
  expect: {status: answered, values: {tolerance: 50 Hz}, cites: [annex2.note7]}
- name: 註14在剛逾 1.6065 MHz 為 20 ppm
  name_en: note 14 gives 20 ppm just above 1.6065 MHz
  decision: tolerance
  facts: {frequency: 1.60655 MHz, station: sound_broadcast, emission: A3E, carrier_power: 10 kW}
  expect: {status: answered, values: {tolerance: 32.131 Hz}, cites: [annex2.note14]}
- name: 註14在剛逾 4 MHz 為 15 ppm
  name_en: note 14 gives 15 ppm just above 4 MHz
  decision: tolerance
  facts: {frequency: 4.001 MHz, station: sound_broadcast, emission: A3E, carrier_power: 10 kW}
  expect: {status: answered, values: {tolerance: 60.015 Hz}, cites: [annex2.note14]}
- name: 剛逾 100 MHz 之 1 W 電視轉播臺為 5 kHz
  name_en: a 1 W television relay just above 100 MHz is allowed 5 kHz
  decision: tolerance
  facts: {frequency: 100.001 MHz, peak_power: 1 W, station: tv_broadcast, tv_relay: true, cannot_hold_tolerance: true}
  expect: {status: answered, values: {tolerance: 5 kHz}, cites: [annex2.note21]}
- name: 600 MHz 之電視轉播臺剛逾 1 W 為 2 kHz
  name_en: a television relay at 600 MHz and just over 1 W is allowed 2 kHz
  decision: tolerance
  facts: {frequency: 600 MHz, peak_power: 1.001 W, station: tv_broadcast, tv_relay: true, cannot_hold_tolerance: true}
  expect: {status: answered, values: {tolerance: 2 kHz}, cites: [annex2.note21]}
- name: 註21自剛逾 29.7 MHz 起適用
  name_en: note 21 applies from just above 29.7 MHz
  decision: tolerance
  facts: {frequency: 29.701 MHz, peak_power: 50 W, station: tv_broadcast, tv_relay: true, cannot_hold_tolerance: true}
  expect: {status: answered, values: {tolerance: 2 kHz}, cites: [annex2.note21]}
- name: 1991-12-31 安裝者為舊機，無須解釋
  name_en: a transmitter installed on 1991-12-31 is old on any reading
  decision: tolerance
  facts: {frequency: 8.5 MHz, station: ship, emission: F1B, direct_printing: true, installed_on: 1991-12-31}
  expect: {status: answered, values: {tolerance: 40 Hz}, cites: [annex2.note3], not_cites: [annex2.note1], not_readings: [installed_boundary]}
- name: 1992-01-01 安裝者依解釋為舊機
  name_en: a transmitter installed on 1992-01-01 is old, by a reading
  decision: tolerance
  facts: {frequency: 8.5 MHz, station: ship, emission: F1B, direct_printing: true, installed_on: 1992-01-01}
  expect: {status: answered, values: {tolerance: 40 Hz}, cites: [annex2.note3], readings: [installed_boundary]}
- name: 1992-01-02 安裝者依解釋為新機
  name_en: a transmitter installed on 1992-01-02 is new, by a reading
  decision: tolerance
  facts: {frequency: 8.5 MHz, station: ship, emission: F1B, direct_printing: true, installed_on: 1992-01-02}
  expect: {status: answered, values: {tolerance: 10 Hz}, cites: [annex2.note3], readings: [installed_boundary]}
- name: 1992-01-03 安裝者為新機，無須解釋
  name_en: a transmitter installed on 1992-01-03 is new on any reading
  decision: tolerance
  facts: {frequency: 8.5 MHz, station: ship, emission: F1B, direct_printing: true, installed_on: 1992-01-03}
  expect: {status: answered, values: {tolerance: 10 Hz}, cites: [annex2.note3], not_cites: [annex2.note1], not_readings: [installed_boundary]}
- name: 七個字元之標識，發射類別是末三個符號
  name_en: the class in a seven-character designator is its last three symbols
  decision: tolerance
  facts: {frequency: 8 MHz, station: fixed, emission: 304HF1B, power: 100 W}
  expect: {status: answered, values: {tolerance: 10 Hz}, cites: [annex2.band4]}

# 註21以影像功率為準 Note 21 goes by the vision power
- name: 聲音載波之功率不是影像功率，須另外提供
  name_en: a sound carrier's power is not the vision power, which is asked for
  decision: tolerance
  facts: {frequency: 500 MHz, station: tv_broadcast, emission: F3E, peak_power: 20 W, tv_relay: true, cannot_hold_tolerance: true, measured_frequency: 500.0015 MHz}
  expect: {status: needs_facts, missing: [vision_peak_power], cites: [annex2.band7]}
- name: 只說明是電視之聲音者亦同
  name_en: the same holds where only the kind shows television sound
  decision: tolerance
  facts: {frequency: 500 MHz, station: tv_broadcast, emission_kind: tv_sound, peak_power: 1 W, tv_relay: true, cannot_hold_tolerance: true}
  expect: {status: needs_facts, missing: [vision_peak_power], cites: [annex2.band7]}
- name: 影像功率 200 W 之電臺，其 20 W 聲音載波仍為 500 Hz
  name_en: a 20 W sound carrier beside 200 W of vision keeps 500 Hz
  decision: tolerance
  facts: {frequency: 500 MHz, station: tv_broadcast, emission: F3E, peak_power: 20 W, vision_peak_power: 200 W, tv_relay: true, cannot_hold_tolerance: true, measured_frequency: 500.0015 MHz}
  expect: {status: fail, values: {tolerance: 500 Hz}, cites: [annex2.band7], not_cites: [annex2.note21]}
- name: 影像功率 100 W 之轉播臺為 2 kHz，不論本身之功率
  name_en: a relay with 100 W of vision is allowed 2 kHz, whatever this carrier's power
  decision: tolerance
  facts: {frequency: 500 MHz, station: tv_broadcast, peak_power: 1 W, vision_peak_power: 100 W, tv_relay: true, cannot_hold_tolerance: true}
  expect: {status: answered, values: {tolerance: 2 kHz}, cites: [annex2.note21]}
- name: 影像載波之尖峰波封功率就是影像功率
  name_en: a vision carrier's peak envelope power is the vision power
  decision: tolerance
  facts: {frequency: 500 MHz, station: tv_broadcast, emission: C3F, peak_power: 100 W, tv_relay: true, cannot_hold_tolerance: true}
  expect: {status: answered, values: {tolerance: 2 kHz}, cites: [annex2.note21]}

# 註1之窄帶移相鍵控 Narrow-band phase-shift keying under note 1
- name: 移相鍵控之海岸電臺偏差 5.1 Hz，用作直接印字即不合格，故先詢問
  name_en: a PSK coast station 5.1 Hz off fails if it is a printer, so the use is asked for
  decision: tolerance
  facts: {frequency: 8 MHz, station: coast, emission: G1B, measured_frequency: 8.0000051 MHz}
  expect: {status: needs_facts, missing: [direct_printing], cites: [annex2.band4]}

# 註1至註4可能比表列數值寬 Notes 1 to 4 can be looser than their row
- name: 100 kHz 之海岸電臺偏差 12 Hz，舊的印字機可合格，故先詢問
  name_en: a coast station 12 Hz off at 100 kHz passes if it is an older printer, so the use is asked for
  decision: tolerance
  facts: {frequency: 100 kHz, station: coast, emission: F1B, measured_frequency: 100.012 kHz}
  expect: {status: needs_facts, cites: [annex2.band1]}
- name: 100 kHz 之舊印字機偏差 12 Hz，依註1合格
  name_en: an older printer 12 Hz off at 100 kHz passes under note 1
  decision: tolerance
  facts: {frequency: 100 kHz, station: coast, emission: F1B, direct_printing: true, installed_on: 1990-01-01, measured_frequency: 100.012 kHz}
  expect: {status: pass, values: {tolerance: 15 Hz}, cites: [annex2.note1]}
- name: 199 kHz 之船舶電臺偏差 40 Hz，逾表列之 39.8 Hz，但註3可容許
  name_en: a ship 40 Hz off at 199 kHz is outside the row's 39.8 Hz, but note 3 may allow it
  decision: tolerance
  facts: {frequency: 199 kHz, station: ship, emission: F1B, measured_frequency: 199.04 kHz}
  expect: {status: needs_facts, cites: [annex2.band1]}
- name: 199.9 kHz 之船舶電臺偏差 40 Hz，逾表列之 39.98 Hz，但註3可容許
  name_en: a ship 40 Hz off at 199.9 kHz is outside the row's 39.98 Hz, but note 3 may allow it
  decision: tolerance
  facts: {frequency: 199.9 kHz, station: ship, emission: F1B, measured_frequency: 199.94 kHz}
  expect: {status: needs_facts, cites: [annex2.band1]}
- name: 恰為 200 kHz 者仍先詢問用途，不先給表列之 40 Hz
  name_en: at exactly 200 kHz the use is still asked for before the row's 40 Hz is given
  decision: tolerance
  facts: {frequency: 200 kHz, station: ship, emission: F1B, measured_frequency: 200.02 kHz}
  expect: {status: needs_facts, values: {tolerance: null}, cites: [annex2.band1]}
- name: 200.1 kHz 之船舶電臺偏差 5 Hz，表列與各註都容許，不必再問
  name_en: a ship 5 Hz off at 200.1 kHz is within the row and every note, so nothing is asked
  decision: tolerance
  facts: {frequency: 200.1 kHz, station: ship, emission: F1B, measured_frequency: 200.105 kHz}
  expect: {status: pass, values: {tolerance: 40.02 Hz}, cites: [annex2.band1]}
- name: 偏差逾 40 Hz 者，任何註都不容許，不必再問
  name_en: no note allows over 40 Hz, so nothing is asked
  decision: tolerance
  facts: {frequency: 150 kHz, station: ship, emission: F1B, measured_frequency: 150.040001 kHz}
  expect: {status: fail, cites: [art33.p1, annex2.band1]}

# 類別未表明鍵控方式 The class leaves the keying open
- name: 用作數據傳輸之 J2W 須說明鍵控方式
  name_en: the keying is asked for where J2W carries data
  decision: tolerance
  facts: {frequency: 8 MHz, station: coast, emission: J2W, direct_printing: true, measured_frequency: 8.000018 MHz}
  expect: {status: needs_facts, cites: [annex2.band4]}
- name: J1D 須說明鍵控方式
  name_en: the keying is asked for with J1D
  decision: tolerance
  facts: {frequency: 8 MHz, station: coast, emission: J1D, measured_frequency: 8.000018 MHz}
  expect: {status: needs_facts, cites: [annex2.band4]}
