# 第三十三條及附件二頻率容許差度表：逐列、功率界線與頻帶邊界。預期值由模型僅依條文標註。
# Article 33 and the annex 2 table: each row, power threshold and band edge.
# The expected values are model-labelled from the text alone.

# 第1頻帶 Band 1: 9 kHz – 535 kHz
- name: 9 kHz 之固定電臺，表中未定容許差度
  name_en: a fixed station at 9 kHz has no figure in the table
  decision: tolerance
  facts: {frequency: 9 kHz, station: fixed}
  expect: {status: not_covered, cites: [annex2]}
- name: 9.001 kHz 之固定電臺，容許差度為 100 ppm
  name_en: a fixed station at 9.001 kHz is allowed 100 ppm
  decision: tolerance
  facts: {frequency: 9.001 kHz, station: fixed}
  expect: {status: answered, values: {tolerance: 0.9001 Hz}, cites: [annex2.band1]}
- name: 50 kHz 之固定電臺，容許差度為 100 ppm
  name_en: a fixed station at 50 kHz is allowed 100 ppm
  decision: tolerance
  facts: {frequency: 50 kHz, station: fixed}
  expect: {status: answered, values: {tolerance: 5 Hz}, cites: [annex2.band1]}
- name: 50.001 kHz 之固定電臺，容許差度為 50 ppm
  name_en: a fixed station at 50.001 kHz is allowed 50 ppm
  decision: tolerance
  facts: {frequency: 50.001 kHz, station: fixed}
  expect: {status: answered, values: {tolerance: 2.50005 Hz}, cites: [annex2.band1]}
- name: 535 kHz 之固定電臺，容許差度為 50 ppm
  name_en: a fixed station at 535 kHz is allowed 50 ppm
  decision: tolerance
  facts: {frequency: 535 kHz, station: fixed}
  expect:
    status: answered
    values: {tolerance: 26.75 Hz}
    cites: [annex2.band1]
    not_cites: [annex2.band2]
- name: 490 kHz 之海岸電臺，容許差度為 100 ppm
  name_en: a coast station at 490 kHz is allowed 100 ppm
  decision: tolerance
  facts: {frequency: 490 kHz, station: coast}
  expect:
    status: answered
    values: {tolerance: 49 Hz}
    cites: [annex2.band1]
    not_cites: [annex2.note1, annex2.note2]
- name: 350 kHz 之航空電臺，容許差度為 100 ppm
  name_en: an aeronautical station at 350 kHz is allowed 100 ppm
  decision: tolerance
  facts: {frequency: 350 kHz, station: aeronautical}
  expect: {status: answered, values: {tolerance: 35 Hz}, cites: [annex2.band1]}
- name: 425 kHz 之船舶電臺，容許差度為 200 ppm
  name_en: a ship station at 425 kHz is allowed 200 ppm
  decision: tolerance
  facts: {frequency: 425 kHz, station: ship}
  expect:
    status: answered
    values: {tolerance: 85 Hz}
    cites: [annex2.band1]
    not_cites: [annex2.note3, annex2.note4]
- name: 500 kHz 之船舶緊急發射機，容許差度為 500 ppm
  name_en: a ship's emergency transmitter at 500 kHz is allowed 500 ppm
  decision: tolerance
  facts: {frequency: 500 kHz, station: ship_emergency}
  expect:
    status: answered
    values: {tolerance: 250 Hz}
    cites: [annex2.band1]
    not_cites: [annex2.note5]
- name: 500 kHz 之營救器電臺，容許差度為 500 ppm
  name_en: a survival craft station at 500 kHz is allowed 500 ppm
  decision: tolerance
  facts: {frequency: 500 kHz, station: survival_craft}
  expect: {status: answered, values: {tolerance: 250 Hz}, cites: [annex2.band1]}
- name: 410 kHz 之航空器電臺，容許差度為 100 ppm
  name_en: an aircraft station at 410 kHz is allowed 100 ppm
  decision: tolerance
  facts: {frequency: 410 kHz, station: aircraft}
  expect: {status: answered, values: {tolerance: 41 Hz}, cites: [annex2.band1]}
- name: 300 kHz 之無線電測定電臺，容許差度為 100 ppm
  name_en: a radiodetermination station at 300 kHz is allowed 100 ppm
  decision: tolerance
  facts: {frequency: 300 kHz, station: radiodetermination}
  expect: {status: answered, values: {tolerance: 30 Hz}, cites: [annex2.band1]}
- name: 535 kHz 之聲音廣播電臺，容許差度為 10 Hz
  name_en: a sound broadcasting station at 535 kHz is allowed 10 Hz
  decision: tolerance
  facts: {frequency: 535 kHz, station: sound_broadcast}
  expect:
    status: answered
    values: {tolerance: 10 Hz}
    cites: [annex2.band1]
    not_cites: [annex2.band2]
- name: 400 kHz 之基地電臺，表中未定容許差度
  name_en: a base station at 400 kHz has no figure in the table
  decision: tolerance
  facts: {frequency: 400 kHz, station: base}
  expect: {status: not_covered, cites: [annex2]}
- name: 400 kHz 之陸地行動電臺，表中未定容許差度
  name_en: a land mobile station at 400 kHz has no figure in the table
  decision: tolerance
  facts: {frequency: 400 kHz, station: land_mobile}
  expect: {status: not_covered, cites: [annex2]}

# 第2頻帶 Band 2: 535 kHz – 1606.5 kHz
- name: 535.001 kHz 之聲音廣播電臺，容許差度為 10 Hz
  name_en: a sound broadcasting station at 535.001 kHz is allowed 10 Hz
  decision: tolerance
  facts: {frequency: 535.001 kHz, station: sound_broadcast}
  expect:
    status: answered
    values: {tolerance: 10 Hz}
    cites: [annex2.band2]
    not_cites: [annex2.band1, annex2.note6]
- name: 1606.5 kHz 之聲音廣播電臺（A3E 類發射、平均功率 1 kW），容許差度為 10 Hz
  name_en: a sound broadcasting station at 1606.5 kHz (A3E, 1 kW mean) is allowed 10 Hz
  decision: tolerance
  facts: {frequency: 1606.5 kHz, station: sound_broadcast, emission: A3E, power: 1 kW}
  expect:
    status: answered
    values: {tolerance: 10 Hz}
    cites: [annex2.band2]
    not_cites: [annex2.band3, annex2.note14]
- name: 1000 kHz 之電視電臺，容許差度為 10 Hz
  name_en: a television station at 1000 kHz is allowed 10 Hz
  decision: tolerance
  facts: {frequency: 1000 kHz, station: tv_broadcast}
  expect: {status: answered, values: {tolerance: 10 Hz}, cites: [annex2.band2]}
- name: 535.001 kHz 之固定電臺，表中未定容許差度
  name_en: a fixed station at 535.001 kHz has no figure in the table
  decision: tolerance
  facts: {frequency: 535.001 kHz, station: fixed}
  expect: {status: not_covered, cites: [annex2]}
- name: 1606.5 kHz 之固定電臺（A3E 類發射、平均功率 200 W），表中未定容許差度
  name_en: a fixed station at 1606.5 kHz (A3E, 200 W mean) has no figure in the table
  decision: tolerance
  facts: {frequency: 1606.5 kHz, station: fixed, emission: A3E, power: 200 W}
  expect: {status: not_covered, cites: [annex2]}

# 第3頻帶 Band 3: 1.6065 MHz – 4 MHz
- name: 1606.501 kHz 之固定電臺（A3E 類發射、平均功率 200 W），容許差度為 100 ppm
  name_en: a fixed station at 1606.501 kHz (A3E, 200 W mean) is allowed 100 ppm
  decision: tolerance
  facts: {frequency: 1606.501 kHz, station: fixed, emission: A3E, power: 200 W}
  expect:
    status: answered
    values: {tolerance: 160.6501 Hz}
    cites: [annex2.band3]
    not_cites: [annex2.band2, annex2.note7, annex2.note8]
- name: 3 MHz 之固定電臺（A3E 類發射、平均功率 200.001 W），容許差度為 50 ppm
  name_en: a fixed station at 3 MHz (A3E, 200.001 W mean) is allowed 50 ppm
  decision: tolerance
  facts: {frequency: 3 MHz, station: fixed, emission: A3E, power: 200.001 W}
  expect: {status: answered, values: {tolerance: 150 Hz}, cites: [annex2.band3]}
- name: 4 MHz 之固定電臺（A3E 類發射、平均功率 200 W），容許差度為 100 ppm
  name_en: a fixed station at 4 MHz (A3E, 200 W mean) is allowed 100 ppm
  decision: tolerance
  facts: {frequency: 4 MHz, station: fixed, emission: A3E, power: 200 W}
  expect:
    status: answered
    values: {tolerance: 400 Hz}
    cites: [annex2.band3]
    not_cites: [annex2.band4]
- name: 2.5 MHz 之海岸電臺（A3E 類發射、平均功率 200 W），容許差度為 100 ppm
  name_en: a coast station at 2.5 MHz (A3E, 200 W mean) is allowed 100 ppm
  decision: tolerance
  facts: {frequency: 2.5 MHz, station: coast, emission: A3E, power: 200 W}
  expect:
    status: answered
    values: {tolerance: 250 Hz}
    cites: [annex2.band3]
    not_cites: [annex2.note7, annex2.note9]
- name: 2.5 MHz 之海岸電臺（A3E 類發射、平均功率 200.001 W），容許差度為 50 ppm
  name_en: a coast station at 2.5 MHz (A3E, 200.001 W mean) is allowed 50 ppm
  decision: tolerance
  facts: {frequency: 2.5 MHz, station: coast, emission: A3E, power: 200.001 W}
  expect: {status: answered, values: {tolerance: 125 Hz}, cites: [annex2.band3]}
- name: 3 MHz 之航空電臺（A3E 類發射、平均功率 200 W），容許差度為 100 ppm
  name_en: an aeronautical station at 3 MHz (A3E, 200 W mean) is allowed 100 ppm
  decision: tolerance
  facts: {frequency: 3 MHz, station: aeronautical, emission: A3E, power: 200 W}
  expect:
    status: answered
    values: {tolerance: 300 Hz}
    cites: [annex2.band3]
    not_cites: [annex2.note10]
- name: 3 MHz 之基地電臺（A3E 類發射、平均功率 200.001 W），容許差度為 50 ppm
  name_en: a base station at 3 MHz (A3E, 200.001 W mean) is allowed 50 ppm
  decision: tolerance
  facts: {frequency: 3 MHz, station: base, emission: A3E, power: 200.001 W}
  expect: {status: answered, values: {tolerance: 150 Hz}, cites: [annex2.band3]}
- name: 2182 kHz 之船舶電臺（J3E 類發射），容許差度為 40 Hz
  name_en: a ship station at 2182 kHz (J3E) is allowed 40 Hz
  decision: tolerance
  facts: {frequency: 2182 kHz, station: ship, emission: J3E}
  expect:
    status: answered
    values: {tolerance: 40 Hz}
    cites: [annex2.band3]
    not_cites: [annex2.note11]
- name: 2182 kHz 之營救器電臺，容許差度為 100 ppm
  name_en: a survival craft station at 2182 kHz is allowed 100 ppm
  decision: tolerance
  facts: {frequency: 2182 kHz, station: survival_craft}
  expect: {status: answered, values: {tolerance: 218.2 Hz}, cites: [annex2.band3]}
- name: 2182 kHz 之緊急指位無線電示標，容許差度為 100 ppm
  name_en: an EPIRB at 2182 kHz is allowed 100 ppm
  decision: tolerance
  facts: {frequency: 2182 kHz, station: epirb}
  expect: {status: answered, values: {tolerance: 218.2 Hz}, cites: [annex2.band3]}
- name: 3023 kHz 之航空器電臺（A3E 類發射），容許差度為 100 ppm
  name_en: an aircraft station at 3023 kHz (A3E) is allowed 100 ppm
  decision: tolerance
  facts: {frequency: 3023 kHz, station: aircraft, emission: A3E}
  expect:
    status: answered
    values: {tolerance: 302.3 Hz}
    cites: [annex2.band3]
    not_cites: [annex2.note10]
- name: 3.5 MHz 之陸地行動電臺（A3E 類發射），容許差度為 50 ppm
  name_en: a land mobile station at 3.5 MHz (A3E) is allowed 50 ppm
  decision: tolerance
  facts: {frequency: 3.5 MHz, station: land_mobile, emission: A3E}
  expect:
    status: answered
    values: {tolerance: 175 Hz}
    cites: [annex2.band3]
    not_cites: [annex2.note12]
- name: 1.9 MHz 之無線電測定電臺（平均功率 200 W），容許差度為 20 ppm
  name_en: a radiodetermination station at 1.9 MHz (200 W mean) is allowed 20 ppm
  decision: tolerance
  facts: {frequency: 1.9 MHz, station: radiodetermination, power: 200 W}
  expect: {status: answered, values: {tolerance: 38 Hz}, cites: [annex2.band3]}
- name: 1.9 MHz 之無線電測定電臺（平均功率 200.001 W），容許差度為 10 ppm
  name_en: a radiodetermination station at 1.9 MHz (200.001 W mean) is allowed 10 ppm
  decision: tolerance
  facts: {frequency: 1.9 MHz, station: radiodetermination, power: 200.001 W}
  expect: {status: answered, values: {tolerance: 19 Hz}, cites: [annex2.band3]}
- name: 3.3 MHz 之聲音廣播電臺（A3E 類發射、平均功率 50 kW），容許差度為 10 Hz
  name_en: a sound broadcasting station at 3.3 MHz (A3E, 50 kW mean) is allowed 10 Hz
  decision: tolerance
  facts: {frequency: 3.3 MHz, station: sound_broadcast, emission: A3E, power: 50 kW}
  expect: {status: answered, values: {tolerance: 10 Hz}, cites: [annex2.band3]}
- name: 2182 kHz 之船舶緊急發射機，表中未定容許差度
  name_en: a ship's emergency transmitter at 2182 kHz has no figure in the table
  decision: tolerance
  facts: {frequency: 2182 kHz, station: ship_emergency}
  expect: {status: not_covered, cites: [annex2]}
- name: 3 MHz 之太空電臺，表中未定容許差度
  name_en: a space station at 3 MHz has no figure in the table
  decision: tolerance
  facts: {frequency: 3 MHz, station: space}
  expect: {status: not_covered, cites: [annex2]}

# 第4頻帶 Band 4: 4 MHz – 29.7 MHz
- name: 10 MHz 之固定電臺（J3E 類發射、尖峰波封功率 500 W），容許差度為 50 Hz
  name_en: a fixed station at 10 MHz (J3E, 500 W peak) is allowed 50 Hz
  decision: tolerance
  facts: {frequency: 10 MHz, station: fixed, emission: J3E, peak_power: 500 W}
  expect: {status: answered, values: {tolerance: 50 Hz}, cites: [annex2.band4]}
- name: 10 MHz 之固定電臺（J3E 類發射、尖峰波封功率 500.001 W），容許差度為 20 Hz
  name_en: a fixed station at 10 MHz (J3E, 500.001 W peak) is allowed 20 Hz
  decision: tolerance
  facts: {frequency: 10 MHz, station: fixed, emission: J3E, peak_power: 500.001 W}
  expect: {status: answered, values: {tolerance: 20 Hz}, cites: [annex2.band4]}
- name: 10 MHz 之固定電臺（B8E 類發射、平均功率 500 W、尖峰波封功率 2 kW），容許差度為 50 Hz
  name_en: a fixed station at 10 MHz (B8E, 500 W mean, 2 kW peak) is allowed 50 Hz
  decision: tolerance
  facts: {frequency: 10 MHz, station: fixed, emission: B8E, power: 500 W, peak_power: 2 kW}
  expect: {status: answered, values: {tolerance: 50 Hz}, cites: [annex2.band4]}
- name: 10 MHz 之固定電臺（B8E 類發射、平均功率 500.001 W），容許差度為 20 Hz
  name_en: a fixed station at 10 MHz (B8E, 500.001 W mean) is allowed 20 Hz
  decision: tolerance
  facts: {frequency: 10 MHz, station: fixed, emission: B8E, power: 500.001 W}
  expect: {status: answered, values: {tolerance: 20 Hz}, cites: [annex2.band4]}
- name: 10 MHz 之固定電臺（F1B 類發射），容許差度為 10 Hz
  name_en: a fixed station at 10 MHz (F1B) is allowed 10 Hz
  decision: tolerance
  facts: {frequency: 10 MHz, station: fixed, emission: F1B}
  expect:
    status: answered
    values: {tolerance: 10 Hz}
    cites: [annex2.band4]
    not_cites: [annex2.note8]
- name: 4.000001 MHz 之固定電臺（A3E 類發射、平均功率 500 W），容許差度為 20 ppm
  name_en: a fixed station at 4.000001 MHz (A3E, 500 W mean) is allowed 20 ppm
  decision: tolerance
  facts: {frequency: 4.000001 MHz, station: fixed, emission: A3E, power: 500 W}
  expect:
    status: answered
    values: {tolerance: 80.00002 Hz}
    cites: [annex2.band4]
    not_cites: [annex2.band3]
- name: 10 MHz 之固定電臺（A3E 類發射、平均功率 500.001 W），容許差度為 10 ppm
  name_en: a fixed station at 10 MHz (A3E, 500.001 W mean) is allowed 10 ppm
  decision: tolerance
  facts: {frequency: 10 MHz, station: fixed, emission: A3E, power: 500.001 W}
  expect: {status: answered, values: {tolerance: 100 Hz}, cites: [annex2.band4]}
- name: 29.7 MHz 之固定電臺（A3E 類發射、平均功率 50 W），容許差度為 20 ppm
  name_en: a fixed station at 29.7 MHz (A3E, 50 W mean) is allowed 20 ppm
  decision: tolerance
  facts: {frequency: 29.7 MHz, station: fixed, emission: A3E, power: 50 W}
  expect:
    status: answered
    values: {tolerance: 594 Hz}
    cites: [annex2.band4]
    not_cites: [annex2.band5]
- name: 8.5 MHz 之海岸電臺（J3E 類發射），容許差度為 20 Hz
  name_en: a coast station at 8.5 MHz (J3E) is allowed 20 Hz
  decision: tolerance
  facts: {frequency: 8.5 MHz, station: coast, emission: J3E}
  expect:
    status: answered
    values: {tolerance: 20 Hz}
    cites: [annex2.band4]
    not_cites: [annex2.note9, annex2.note15]
- name: 9 MHz 之航空電臺（A3E 類發射、平均功率 500 W），容許差度為 100 ppm
  name_en: an aeronautical station at 9 MHz (A3E, 500 W mean) is allowed 100 ppm
  decision: tolerance
  facts: {frequency: 9 MHz, station: aeronautical, emission: A3E, power: 500 W}
  expect: {status: answered, values: {tolerance: 900 Hz}, cites: [annex2.band4]}
- name: 9 MHz 之航空電臺（A3E 類發射、平均功率 500.001 W），容許差度為 50 ppm
  name_en: an aeronautical station at 9 MHz (A3E, 500.001 W mean) is allowed 50 ppm
  decision: tolerance
  facts: {frequency: 9 MHz, station: aeronautical, emission: A3E, power: 500.001 W}
  expect: {status: answered, values: {tolerance: 450 Hz}, cites: [annex2.band4]}
- name: 12 MHz 之基地電臺（A3E 類發射、平均功率 500 W），容許差度為 20 ppm
  name_en: a base station at 12 MHz (A3E, 500 W mean) is allowed 20 ppm
  decision: tolerance
  facts: {frequency: 12 MHz, station: base, emission: A3E, power: 500 W}
  expect: {status: answered, values: {tolerance: 240 Hz}, cites: [annex2.band4], reading: true}
- name: 12 MHz 之基地電臺（A3E 類發射、平均功率 500.001 W），容許差度為 20 ppm
  name_en: a base station at 12 MHz (A3E, 500.001 W mean) is allowed 20 ppm
  decision: tolerance
  facts: {frequency: 12 MHz, station: base, emission: A3E, power: 500.001 W}
  expect: {status: answered, values: {tolerance: 240 Hz}, cites: [annex2.band4], reading: true}
- name: 8.4 MHz 之船舶電臺（A1A 類發射），容許差度為 10 ppm
  name_en: a ship station at 8.4 MHz (A1A) is allowed 10 ppm
  decision: tolerance
  facts: {frequency: 8.4 MHz, station: ship, emission: A1A}
  expect:
    status: answered
    values: {tolerance: 84 Hz}
    cites: [annex2.band4]
    not_cites: [annex2.note11, annex2.note15]
- name: 8.4 MHz 之船舶電臺（J3E 類發射），容許差度為 50 Hz
  name_en: a ship station at 8.4 MHz (J3E) is allowed 50 Hz
  decision: tolerance
  facts: {frequency: 8.4 MHz, station: ship, emission: J3E}
  expect: {status: answered, values: {tolerance: 50 Hz}, cites: [annex2.band4]}
- name: 8364 kHz 之營救器電臺，容許差度為 50 ppm
  name_en: a survival craft station at 8364 kHz is allowed 50 ppm
  decision: tolerance
  facts: {frequency: 8364 kHz, station: survival_craft}
  expect: {status: answered, values: {tolerance: 418.2 Hz}, cites: [annex2.band4]}
- name: 9 MHz 之航空器電臺（A3E 類發射），容許差度為 100 ppm
  name_en: an aircraft station at 9 MHz (A3E) is allowed 100 ppm
  decision: tolerance
  facts: {frequency: 9 MHz, station: aircraft, emission: A3E}
  expect: {status: answered, values: {tolerance: 900 Hz}, cites: [annex2.band4]}
- name: 12 MHz 之陸地行動電臺（A3E 類發射），容許差度為 40 ppm
  name_en: a land mobile station at 12 MHz (A3E) is allowed 40 ppm
  decision: tolerance
  facts: {frequency: 12 MHz, station: land_mobile, emission: A3E}
  expect:
    status: answered
    values: {tolerance: 480 Hz}
    cites: [annex2.band4]
    not_cites: [annex2.note17]
- name: 9.6 MHz 之聲音廣播電臺（A3E 類發射、平均功率 100 kW），容許差度為 10 Hz
  name_en: a sound broadcasting station at 9.6 MHz (A3E, 100 kW mean) is allowed 10 Hz
  decision: tolerance
  facts: {frequency: 9.6 MHz, station: sound_broadcast, emission: A3E, power: 100 kW}
  expect: {status: answered, values: {tolerance: 10 Hz}, cites: [annex2.band4]}
- name: 20 MHz 之太空電臺，容許差度為 20 ppm
  name_en: a space station at 20 MHz is allowed 20 ppm
  decision: tolerance
  facts: {frequency: 20 MHz, station: space}
  expect: {status: answered, values: {tolerance: 400 Hz}, cites: [annex2.band4]}
- name: 20 MHz 之地球電臺，容許差度為 20 ppm
  name_en: an earth station at 20 MHz is allowed 20 ppm
  decision: tolerance
  facts: {frequency: 20 MHz, station: earth}
  expect: {status: answered, values: {tolerance: 400 Hz}, cites: [annex2.band4]}
- name: 13.5 MHz 之無線電測定電臺，表中未定容許差度
  name_en: a radiodetermination station at 13.5 MHz has no figure in the table
  decision: tolerance
  facts: {frequency: 13.5 MHz, station: radiodetermination}
  expect: {status: not_covered, cites: [annex2]}
- name: 8364 kHz 之緊急指位無線電示標，表中未定容許差度
  name_en: an EPIRB at 8364 kHz has no figure in the table
  decision: tolerance
  facts: {frequency: 8364 kHz, station: epirb}
  expect: {status: not_covered, cites: [annex2]}
- name: 14.2 MHz 之業餘電臺，表中未定容許差度
  name_en: an amateur station at 14.2 MHz has no figure in the table
  decision: tolerance
  facts: {frequency: 14.2 MHz, station: amateur}
  expect: {status: not_covered, cites: [annex2]}

# 第5頻帶 Band 5: 29.7 MHz – 100 MHz
- name: 29.700001 MHz 之固定電臺（平均功率 50 W），容許差度為 30 ppm
  name_en: a fixed station at 29.700001 MHz (50 W mean) is allowed 30 ppm
  decision: tolerance
  facts: {frequency: 29.700001 MHz, station: fixed, power: 50 W}
  expect:
    status: answered
    values: {tolerance: 891.00003 Hz}
    cites: [annex2.band5]
    not_cites: [annex2.band4]
- name: 60 MHz 之固定電臺（平均功率 50.001 W），容許差度為 20 ppm
  name_en: a fixed station at 60 MHz (50.001 W mean) is allowed 20 ppm
  decision: tolerance
  facts: {frequency: 60 MHz, station: fixed, power: 50.001 W}
  expect: {status: answered, values: {tolerance: 1200 Hz}, cites: [annex2.band5]}
- name: 100 MHz 之固定電臺（平均功率 50 W），容許差度為 30 ppm
  name_en: a fixed station at 100 MHz (50 W mean) is allowed 30 ppm
  decision: tolerance
  facts: {frequency: 100 MHz, station: fixed, power: 50 W}
  expect:
    status: answered
    values: {tolerance: 3000 Hz}
    cites: [annex2.band5]
    not_cites: [annex2.band6]
- name: 45 MHz 之基地電臺，容許差度為 20 ppm
  name_en: a base station at 45 MHz is allowed 20 ppm
  decision: tolerance
  facts: {frequency: 45 MHz, station: base}
  expect: {status: answered, values: {tolerance: 900 Hz}, cites: [annex2.band5]}
- name: 45 MHz 之海岸電臺，容許差度為 20 ppm
  name_en: a coast station at 45 MHz is allowed 20 ppm
  decision: tolerance
  facts: {frequency: 45 MHz, station: coast}
  expect: {status: answered, values: {tolerance: 900 Hz}, cites: [annex2.band5]}
- name: 45 MHz 之陸地行動電臺，容許差度為 20 ppm
  name_en: a land mobile station at 45 MHz is allowed 20 ppm
  decision: tolerance
  facts: {frequency: 45 MHz, station: land_mobile}
  expect: {status: answered, values: {tolerance: 900 Hz}, cites: [annex2.band5]}
- name: 45 MHz 之船舶緊急發射機，容許差度為 20 ppm
  name_en: a ship's emergency transmitter at 45 MHz is allowed 20 ppm
  decision: tolerance
  facts: {frequency: 45 MHz, station: ship_emergency}
  expect: {status: answered, values: {tolerance: 900 Hz}, cites: [annex2.band5]}
- name: 75 MHz 之無線電測定電臺，容許差度為 50 ppm
  name_en: a radiodetermination station at 75 MHz is allowed 50 ppm
  decision: tolerance
  facts: {frequency: 75 MHz, station: radiodetermination}
  expect: {status: answered, values: {tolerance: 3750 Hz}, cites: [annex2.band5]}
- name: 96.3 MHz 之聲音廣播電臺（平均功率 3 kW），容許差度為 2000 Hz
  name_en: a sound broadcasting station at 96.3 MHz (3 kW mean) is allowed 2000 Hz
  decision: tolerance
  facts: {frequency: 96.3 MHz, station: sound_broadcast, power: 3 kW}
  expect: {status: answered, values: {tolerance: 2000 Hz}, cites: [annex2.band5]}
- name: 77.25 MHz 之電視電臺，容許差度為 500 Hz
  name_en: a television station at 77.25 MHz is allowed 500 Hz
  decision: tolerance
  facts: {frequency: 77.25 MHz, station: tv_broadcast}
  expect:
    status: answered
    values: {tolerance: 500 Hz}
    cites: [annex2.band5]
    not_cites: [annex2.note21, annex2.note22]
- name: 40 MHz 之太空電臺，容許差度為 20 ppm
  name_en: a space station at 40 MHz is allowed 20 ppm
  decision: tolerance
  facts: {frequency: 40 MHz, station: space}
  expect: {status: answered, values: {tolerance: 800 Hz}, cites: [annex2.band5]}
- name: 40 MHz 之地球電臺，容許差度為 20 ppm
  name_en: an earth station at 40 MHz is allowed 20 ppm
  decision: tolerance
  facts: {frequency: 40 MHz, station: earth}
  expect: {status: answered, values: {tolerance: 800 Hz}, cites: [annex2.band5]}

# 第6頻帶 Band 6: 100 MHz – 470 MHz
- name: 100.000001 MHz 之固定電臺（平均功率 50 W），容許差度為 20 ppm
  name_en: a fixed station at 100.000001 MHz (50 W mean) is allowed 20 ppm
  decision: tolerance
  facts: {frequency: 100.000001 MHz, station: fixed, power: 50 W}
  expect:
    status: answered
    values: {tolerance: 2000.00002 Hz}
    cites: [annex2.band6]
    not_cites: [annex2.band5, annex2.note23]
- name: 300 MHz 之固定電臺（平均功率 50.001 W），容許差度為 10 ppm
  name_en: a fixed station at 300 MHz (50.001 W mean) is allowed 10 ppm
  decision: tolerance
  facts: {frequency: 300 MHz, station: fixed, power: 50.001 W}
  expect: {status: answered, values: {tolerance: 3000 Hz}, cites: [annex2.band6]}
- name: 470 MHz 之固定電臺（平均功率 50 W），容許差度為 20 ppm
  name_en: a fixed station at 470 MHz (50 W mean) is allowed 20 ppm
  decision: tolerance
  facts: {frequency: 470 MHz, station: fixed, power: 50 W}
  expect:
    status: answered
    values: {tolerance: 9400 Hz}
    cites: [annex2.band6]
    not_cites: [annex2.band7]
- name: 156.8 MHz 之海岸電臺，容許差度為 10 ppm
  name_en: a coast station at 156.8 MHz is allowed 10 ppm
  decision: tolerance
  facts: {frequency: 156.8 MHz, station: coast}
  expect: {status: answered, values: {tolerance: 1568 Hz}, cites: [annex2.band6]}
- name: 118.1 MHz 之航空電臺（頻路間隔 25 kHz），容許差度為 20 ppm
  name_en: an aeronautical station at 118.1 MHz (25 kHz spacing) is allowed 20 ppm
  decision: tolerance
  facts: {frequency: 118.1 MHz, station: aeronautical, channel_spacing: 25 kHz}
  expect: {status: answered, values: {tolerance: 2362 Hz}, cites: [annex2.band6]}
- name: 235 MHz 之基地電臺（頻路間隔 25 kHz），容許差度為 15 ppm
  name_en: a base station at 235 MHz (25 kHz spacing) is allowed 15 ppm
  decision: tolerance
  facts: {frequency: 235 MHz, station: base, channel_spacing: 25 kHz}
  expect: {status: answered, values: {tolerance: 3525 Hz}, cites: [annex2.band6]}
- name: 235.000001 MHz 之基地電臺（頻路間隔 25 kHz），容許差度為 7 ppm
  name_en: a base station at 235.000001 MHz (25 kHz spacing) is allowed 7 ppm
  decision: tolerance
  facts: {frequency: 235.000001 MHz, station: base, channel_spacing: 25 kHz}
  expect: {status: answered, values: {tolerance: 1645.000007 Hz}, cites: [annex2.band6]}
- name: 401 MHz 之基地電臺（頻路間隔 25 kHz），容許差度為 7 ppm
  name_en: a base station at 401 MHz (25 kHz spacing) is allowed 7 ppm
  decision: tolerance
  facts: {frequency: 401 MHz, station: base, channel_spacing: 25 kHz}
  expect: {status: answered, values: {tolerance: 2807 Hz}, cites: [annex2.band6]}
- name: 401.000001 MHz 之基地電臺（頻路間隔 25 kHz），容許差度為 5 ppm
  name_en: a base station at 401.000001 MHz (25 kHz spacing) is allowed 5 ppm
  decision: tolerance
  facts: {frequency: 401.000001 MHz, station: base, channel_spacing: 25 kHz}
  expect: {status: answered, values: {tolerance: 2005.000005 Hz}, cites: [annex2.band6]}
- name: 156 MHz 之船舶電臺，容許差度為 50 ppm
  name_en: a ship station at 156 MHz is allowed 50 ppm
  decision: tolerance
  facts: {frequency: 156 MHz, station: ship}
  expect: {status: answered, values: {tolerance: 7800 Hz}, cites: [annex2.band6]}
- name: 156.000001 MHz 之船舶電臺，容許差度為 10 ppm
  name_en: a ship station at 156.000001 MHz is allowed 10 ppm
  decision: tolerance
  facts: {frequency: 156.000001 MHz, station: ship}
  expect: {status: answered, values: {tolerance: 1560.00001 Hz}, cites: [annex2.band6]}
- name: 174 MHz 之船舶電臺，容許差度為 10 ppm
  name_en: a ship station at 174 MHz is allowed 10 ppm
  decision: tolerance
  facts: {frequency: 174 MHz, station: ship}
  expect: {status: answered, values: {tolerance: 1740 Hz}, cites: [annex2.band6]}
- name: 174.000001 MHz 之船舶電臺，容許差度為 50 ppm
  name_en: a ship station at 174.000001 MHz is allowed 50 ppm
  decision: tolerance
  facts: {frequency: 174.000001 MHz, station: ship}
  expect: {status: answered, values: {tolerance: 8700.00005 Hz}, cites: [annex2.band6]}
- name: 156.8 MHz 之營救器電臺，容許差度為 10 ppm
  name_en: a survival craft station at 156.8 MHz is allowed 10 ppm
  decision: tolerance
  facts: {frequency: 156.8 MHz, station: survival_craft}
  expect: {status: answered, values: {tolerance: 1568 Hz}, cites: [annex2.band6]}
- name: 243 MHz 之營救器電臺，容許差度為 50 ppm
  name_en: a survival craft station at 243 MHz is allowed 50 ppm
  decision: tolerance
  facts: {frequency: 243 MHz, station: survival_craft}
  expect: {status: answered, values: {tolerance: 12150 Hz}, cites: [annex2.band6]}
- name: 118.1 MHz 之航空器電臺（頻路間隔 25 kHz），容許差度為 30 ppm
  name_en: an aircraft station at 118.1 MHz (25 kHz spacing) is allowed 30 ppm
  decision: tolerance
  facts: {frequency: 118.1 MHz, station: aircraft, channel_spacing: 25 kHz}
  expect: {status: answered, values: {tolerance: 3543 Hz}, cites: [annex2.band6]}
- name: 235 MHz 之陸地行動電臺（頻路間隔 25 kHz），容許差度為 15 ppm
  name_en: a land mobile station at 235 MHz (25 kHz spacing) is allowed 15 ppm
  decision: tolerance
  facts: {frequency: 235 MHz, station: land_mobile, channel_spacing: 25 kHz}
  expect: {status: answered, values: {tolerance: 3525 Hz}, cites: [annex2.band6]}
- name: 235.000001 MHz 之陸地行動電臺（頻路間隔 25 kHz），容許差度為 7 ppm
  name_en: a land mobile station at 235.000001 MHz (25 kHz spacing) is allowed 7 ppm
  decision: tolerance
  facts: {frequency: 235.000001 MHz, station: land_mobile, channel_spacing: 25 kHz}
  expect: {status: answered, values: {tolerance: 1645.000007 Hz}, cites: [annex2.band6]}
- name: 401 MHz 之陸地行動電臺（頻路間隔 25 kHz），容許差度為 7 ppm
  name_en: a land mobile station at 401 MHz (25 kHz spacing) is allowed 7 ppm
  decision: tolerance
  facts: {frequency: 401 MHz, station: land_mobile, channel_spacing: 25 kHz}
  expect: {status: answered, values: {tolerance: 2807 Hz}, cites: [annex2.band6]}
- name: 401.000001 MHz 之陸地行動電臺（頻路間隔 25 kHz），容許差度為 5 ppm
  name_en: a land mobile station at 401.000001 MHz (25 kHz spacing) is allowed 5 ppm
  decision: tolerance
  facts: {frequency: 401.000001 MHz, station: land_mobile, channel_spacing: 25 kHz}
  expect: {status: answered, values: {tolerance: 2005.000005 Hz}, cites: [annex2.band6]}
- name: 430 MHz 之無線電測定電臺，容許差度為 50 ppm
  name_en: a radiodetermination station at 430 MHz is allowed 50 ppm
  decision: tolerance
  facts: {frequency: 430 MHz, station: radiodetermination}
  expect:
    status: answered
    values: {tolerance: 21500 Hz}
    cites: [annex2.band6]
    not_cites: [annex2.note28]
- name: 104.9 MHz 之聲音廣播電臺（平均功率 3 kW），容許差度為 2000 Hz
  name_en: a sound broadcasting station at 104.9 MHz (3 kW mean) is allowed 2000 Hz
  decision: tolerance
  facts: {frequency: 104.9 MHz, station: sound_broadcast, power: 3 kW}
  expect: {status: answered, values: {tolerance: 2000 Hz}, cites: [annex2.band6]}
- name: 175.25 MHz 之電視電臺，容許差度為 500 Hz
  name_en: a television station at 175.25 MHz is allowed 500 Hz
  decision: tolerance
  facts: {frequency: 175.25 MHz, station: tv_broadcast}
  expect: {status: answered, values: {tolerance: 500 Hz}, cites: [annex2.band6]}
- name: 137 MHz 之太空電臺，容許差度為 20 ppm
  name_en: a space station at 137 MHz is allowed 20 ppm
  decision: tolerance
  facts: {frequency: 137 MHz, station: space}
  expect: {status: answered, values: {tolerance: 2740 Hz}, cites: [annex2.band6]}
- name: 149 MHz 之地球電臺，容許差度為 20 ppm
  name_en: an earth station at 149 MHz is allowed 20 ppm
  decision: tolerance
  facts: {frequency: 149 MHz, station: earth}
  expect: {status: answered, values: {tolerance: 2980 Hz}, cites: [annex2.band6]}
- name: 406 MHz 之緊急指位無線電示標，表中未定容許差度
  name_en: an EPIRB at 406 MHz has no figure in the table
  decision: tolerance
  facts: {frequency: 406 MHz, station: epirb}
  expect: {status: not_covered, cites: [annex2]}
- name: 156.8 MHz 之船舶緊急發射機，表中未定容許差度
  name_en: a ship's emergency transmitter at 156.8 MHz has no figure in the table
  decision: tolerance
  facts: {frequency: 156.8 MHz, station: ship_emergency}
  expect: {status: not_covered, cites: [annex2]}
- name: 145 MHz 之業餘電臺，表中未定容許差度
  name_en: an amateur station at 145 MHz has no figure in the table
  decision: tolerance
  facts: {frequency: 145 MHz, station: amateur}
  expect: {status: not_covered, cites: [annex2]}

# 第7頻帶 Band 7: 470 MHz – 2.45 GHz
- name: 470.000001 MHz 之固定電臺（平均功率 100 W），容許差度為 100 ppm
  name_en: a fixed station at 470.000001 MHz (100 W mean) is allowed 100 ppm
  decision: tolerance
  facts: {frequency: 470.000001 MHz, station: fixed, power: 100 W}
  expect:
    status: answered
    values: {tolerance: 47000.0001 Hz}
    cites: [annex2.band7]
    not_cites: [annex2.band6]
- name: 1.5 GHz 之固定電臺（平均功率 100.001 W），容許差度為 50 ppm
  name_en: a fixed station at 1.5 GHz (100.001 W mean) is allowed 50 ppm
  decision: tolerance
  facts: {frequency: 1.5 GHz, station: fixed, power: 100.001 W}
  expect: {status: answered, values: {tolerance: 75000 Hz}, cites: [annex2.band7]}
- name: 2.45 GHz 之固定電臺（平均功率 100 W），容許差度為 100 ppm
  name_en: a fixed station at 2.45 GHz (100 W mean) is allowed 100 ppm
  decision: tolerance
  facts: {frequency: 2.45 GHz, station: fixed, power: 100 W}
  expect:
    status: answered
    values: {tolerance: 245000 Hz}
    cites: [annex2.band7]
    not_cites: [annex2.band8]
- name: 1850 MHz 之基地電臺，容許差度為 20 ppm
  name_en: a base station at 1850 MHz is allowed 20 ppm
  decision: tolerance
  facts: {frequency: 1850 MHz, station: base}
  expect: {status: answered, values: {tolerance: 37000 Hz}, cites: [annex2.band7]}
- name: 1030 MHz 之航空電臺，容許差度為 20 ppm
  name_en: an aeronautical station at 1030 MHz is allowed 20 ppm
  decision: tolerance
  facts: {frequency: 1030 MHz, station: aeronautical}
  expect: {status: answered, values: {tolerance: 20600 Hz}, cites: [annex2.band7]}
- name: 1750 MHz 之陸地行動電臺，容許差度為 20 ppm
  name_en: a land mobile station at 1750 MHz is allowed 20 ppm
  decision: tolerance
  facts: {frequency: 1750 MHz, station: land_mobile}
  expect: {status: answered, values: {tolerance: 35000 Hz}, cites: [annex2.band7]}
- name: 1645.5 MHz 之緊急指位無線電示標，容許差度為 20 ppm
  name_en: an EPIRB at 1645.5 MHz is allowed 20 ppm
  decision: tolerance
  facts: {frequency: 1645.5 MHz, station: epirb}
  expect: {status: answered, values: {tolerance: 32910 Hz}, cites: [annex2.band7]}
- name: 1.3 GHz 之無線電測定電臺，容許差度為 500 ppm
  name_en: a radiodetermination station at 1.3 GHz is allowed 500 ppm
  decision: tolerance
  facts: {frequency: 1.3 GHz, station: radiodetermination}
  expect: {status: answered, values: {tolerance: 650000 Hz}, cites: [annex2.band7]}
- name: 1470 MHz 之聲音廣播電臺，容許差度為 100 ppm
  name_en: a sound broadcasting station at 1470 MHz is allowed 100 ppm
  decision: tolerance
  facts: {frequency: 1470 MHz, station: sound_broadcast}
  expect: {status: answered, values: {tolerance: 147000 Hz}, cites: [annex2.band7]}
- name: 960 MHz 之電視電臺，容許差度為 500 Hz
  name_en: a television station at 960 MHz is allowed 500 Hz
  decision: tolerance
  facts: {frequency: 960 MHz, station: tv_broadcast}
  expect: {status: answered, values: {tolerance: 500 Hz}, cites: [annex2.band7]}
- name: 960.000001 MHz 之電視電臺，表中未定容許差度
  name_en: a television station at 960.000001 MHz has no figure in the table
  decision: tolerance
  facts: {frequency: 960.000001 MHz, station: tv_broadcast}
  expect: {status: not_covered, cites: [annex2]}
- name: 2.2 GHz 之太空電臺，容許差度為 20 ppm
  name_en: a space station at 2.2 GHz is allowed 20 ppm
  decision: tolerance
  facts: {frequency: 2.2 GHz, station: space}
  expect: {status: answered, values: {tolerance: 44000 Hz}, cites: [annex2.band7]}
- name: 2.05 GHz 之地球電臺，容許差度為 20 ppm
  name_en: an earth station at 2.05 GHz is allowed 20 ppm
  decision: tolerance
  facts: {frequency: 2.05 GHz, station: earth}
  expect: {status: answered, values: {tolerance: 41000 Hz}, cites: [annex2.band7], reading: true}

# 第8頻帶 Band 8: 2.45 GHz – 10.5 GHz
- name: 2450.000001 MHz 之固定電臺（平均功率 100 W），容許差度為 200 ppm
  name_en: a fixed station at 2450.000001 MHz (100 W mean) is allowed 200 ppm
  decision: tolerance
  facts: {frequency: 2450.000001 MHz, station: fixed, power: 100 W}
  expect:
    status: answered
    values: {tolerance: 490000.0002 Hz}
    cites: [annex2.band8]
    not_cites: [annex2.band7]
- name: 7 GHz 之固定電臺（平均功率 100.001 W），容許差度為 50 ppm
  name_en: a fixed station at 7 GHz (100.001 W mean) is allowed 50 ppm
  decision: tolerance
  facts: {frequency: 7 GHz, station: fixed, power: 100.001 W}
  expect: {status: answered, values: {tolerance: 350000 Hz}, cites: [annex2.band8]}
- name: 10.5 GHz 之固定電臺（平均功率 100 W），容許差度為 200 ppm
  name_en: a fixed station at 10.5 GHz (100 W mean) is allowed 200 ppm
  decision: tolerance
  facts: {frequency: 10.5 GHz, station: fixed, power: 100 W}
  expect:
    status: answered
    values: {tolerance: 2100000 Hz}
    cites: [annex2.band8]
    not_cites: [annex2.band9]
- name: 3.5 GHz 之基地電臺，容許差度為 100 ppm
  name_en: a base station at 3.5 GHz is allowed 100 ppm
  decision: tolerance
  facts: {frequency: 3.5 GHz, station: base}
  expect:
    status: answered
    values: {tolerance: 350000 Hz}
    cites: [annex2.band8]
    not_cites: [annex2.note29]
- name: 10.5 GHz 之陸地行動電臺，容許差度為 100 ppm
  name_en: a land mobile station at 10.5 GHz is allowed 100 ppm
  decision: tolerance
  facts: {frequency: 10.5 GHz, station: land_mobile}
  expect:
    status: answered
    values: {tolerance: 1050000 Hz}
    cites: [annex2.band8]
    not_cites: [annex2.note29]
- name: 9.4 GHz 之無線電測定電臺，容許差度為 1250 ppm
  name_en: a radiodetermination station at 9.4 GHz is allowed 1250 ppm
  decision: tolerance
  facts: {frequency: 9.4 GHz, station: radiodetermination}
  expect: {status: answered, values: {tolerance: 11750000 Hz}, cites: [annex2.band8]}
- name: 4 GHz 之太空電臺，容許差度為 50 ppm
  name_en: a space station at 4 GHz is allowed 50 ppm
  decision: tolerance
  facts: {frequency: 4 GHz, station: space}
  expect: {status: answered, values: {tolerance: 200000 Hz}, cites: [annex2.band8]}
- name: 6 GHz 之地球電臺，容許差度為 50 ppm
  name_en: an earth station at 6 GHz is allowed 50 ppm
  decision: tolerance
  facts: {frequency: 6 GHz, station: earth}
  expect: {status: answered, values: {tolerance: 300000 Hz}, cites: [annex2.band8]}
- name: 2.6 GHz 之聲音廣播電臺，表中未定容許差度
  name_en: a sound broadcasting station at 2.6 GHz has no figure in the table
  decision: tolerance
  facts: {frequency: 2.6 GHz, station: sound_broadcast}
  expect: {status: not_covered, cites: [annex2]}

# 第9頻帶 Band 9: 10.5 GHz – 40 GHz
- name: 10500.000001 MHz 之固定電臺，容許差度為 300 ppm
  name_en: a fixed station at 10500.000001 MHz is allowed 300 ppm
  decision: tolerance
  facts: {frequency: 10500.000001 MHz, station: fixed}
  expect:
    status: answered
    values: {tolerance: 3150000.0003 Hz}
    cites: [annex2.band9]
    not_cites: [annex2.band8]
- name: 40 GHz 之固定電臺，容許差度為 300 ppm
  name_en: a fixed station at 40 GHz is allowed 300 ppm
  decision: tolerance
  facts: {frequency: 40 GHz, station: fixed}
  expect: {status: answered, values: {tolerance: 12000000 Hz}, cites: [annex2.band9]}
- name: 40000.000001 MHz 之固定電臺，表中未定容許差度
  name_en: a fixed station at 40000.000001 MHz has no figure in the table
  decision: tolerance
  facts: {frequency: 40000.000001 MHz, station: fixed}
  expect: {status: not_covered, cites: [annex2]}
- name: 24 GHz 之無線電測定電臺，容許差度為 5000 ppm
  name_en: a radiodetermination station at 24 GHz is allowed 5000 ppm
  decision: tolerance
  facts: {frequency: 24 GHz, station: radiodetermination}
  expect: {status: answered, values: {tolerance: 120000000 Hz}, cites: [annex2.band9]}
- name: 12 GHz 之聲音廣播電臺，容許差度為 100 ppm
  name_en: a sound broadcasting station at 12 GHz is allowed 100 ppm
  decision: tolerance
  facts: {frequency: 12 GHz, station: sound_broadcast}
  expect: {status: answered, values: {tolerance: 1200000 Hz}, cites: [annex2.band9]}
- name: 12 GHz 之電視電臺，容許差度為 100 ppm
  name_en: a television station at 12 GHz is allowed 100 ppm
  decision: tolerance
  facts: {frequency: 12 GHz, station: tv_broadcast}
  expect: {status: answered, values: {tolerance: 1200000 Hz}, cites: [annex2.band9]}
- name: 20 GHz 之太空電臺，容許差度為 100 ppm
  name_en: a space station at 20 GHz is allowed 100 ppm
  decision: tolerance
  facts: {frequency: 20 GHz, station: space}
  expect: {status: answered, values: {tolerance: 2000000 Hz}, cites: [annex2.band9]}
- name: 30 GHz 之地球電臺，容許差度為 100 ppm
  name_en: an earth station at 30 GHz is allowed 100 ppm
  decision: tolerance
  facts: {frequency: 30 GHz, station: earth}
  expect: {status: answered, values: {tolerance: 3000000 Hz}, cites: [annex2.band9]}
- name: 28 GHz 之基地電臺，表中未定容許差度
  name_en: a base station at 28 GHz has no figure in the table
  decision: tolerance
  facts: {frequency: 28 GHz, station: base}
  expect: {status: not_covered, cites: [annex2]}
- name: 10500.000001 MHz 之陸地行動電臺，表中未定容許差度
  name_en: a land mobile station at 10500.000001 MHz has no figure in the table
  decision: tolerance
  facts: {frequency: 10500.000001 MHz, station: land_mobile}
  expect: {status: not_covered, cites: [annex2]}

# 以何種功率為準 Which power counts
- name: 單邊帶以尖峰波封功率為準
  name_en: single sideband is judged on peak power
  decision: tolerance
  facts: {frequency: 60 MHz, station: fixed, emission: J3E, power: 20 W, peak_power: 80 W}
  expect: {status: answered, values: {tolerance: 1200 Hz}, cites: [annex2.band5, annex2.p2]}
- name: 全載波單邊帶亦以尖峰波封功率為準
  name_en: full-carrier single sideband is judged on peak power too
  decision: tolerance
  facts: {frequency: 60 MHz, station: fixed, emission: H3E, power: 20 W, peak_power: 80 W}
  expect: {status: answered, values: {tolerance: 1200 Hz}, cites: [annex2.band5, annex2.p2]}
- name: 雙邊帶以平均功率為準
  name_en: double sideband is judged on mean power
  decision: tolerance
  facts: {frequency: 60 MHz, station: fixed, emission: A3E, power: 20 W, peak_power: 80 W}
  expect: {status: answered, values: {tolerance: 1800 Hz}, cites: [annex2.band5]}
- name: 未載發射標識時以平均功率為準
  name_en: with no emission given, mean power is used
  decision: tolerance
  facts: {frequency: 60 MHz, station: fixed, power: 20 W, peak_power: 80 W}
  expect: {status: answered, values: {tolerance: 1800 Hz}, cites: [annex2.band5]}
- name: 發射類別可由完整之發射標識得知
  name_en: the class is taken from a full designator
  decision: tolerance
  facts: {frequency: 10 MHz, station: fixed, emission: 2K70J3EJN, power: 200 W, peak_power: 800 W}
  expect: {status: answered, values: {tolerance: 20 Hz}, cites: [annex2.band4]}

# 實測頻率 Measurements
- name: 偏高恰達容許差度，合格
  name_en: a carrier high by exactly the tolerance passes
  decision: tolerance
  facts:
    frequency: 460.125 MHz
    station: base
    channel_spacing: 25 kHz
    measured_frequency: 460127300.625 Hz
  expect: {status: pass, values: {tolerance: 2300.625 Hz}, cites: [art33, annex2.band6]}
- name: 偏高再多千分之一赫，不合格
  name_en: a millihertz higher fails
  decision: tolerance
  facts:
    frequency: 460.125 MHz
    station: base
    channel_spacing: 25 kHz
    measured_frequency: 460127300.626 Hz
  expect:
    status: fail
    values: {tolerance: 2300.625 Hz}
    cites: [art33, annex2.band6]
    missing: []
- name: 偏低恰達容許差度，合格
  name_en: a carrier low by exactly the tolerance passes
  decision: tolerance
  facts:
    frequency: 460.125 MHz
    station: base
    channel_spacing: 25 kHz
    measured_frequency: 460122699.375 Hz
  expect: {status: pass, values: {tolerance: 2300.625 Hz}, cites: [art33, annex2.band6]}
- name: 偏低再多千分之一赫，不合格
  name_en: a millihertz lower fails
  decision: tolerance
  facts:
    frequency: 460.125 MHz
    station: base
    channel_spacing: 25 kHz
    measured_frequency: 460122699.374 Hz
  expect:
    status: fail
    values: {tolerance: 2300.625 Hz}
    cites: [art33, annex2.band6]
    missing: []
- name: 中波廣播偏差 10 Hz，合格
  name_en: a medium-wave broadcaster 10 Hz off passes
  decision: tolerance
  facts: {frequency: 657 kHz, station: sound_broadcast, measured_frequency: 657.01 kHz}
  expect: {status: pass, values: {tolerance: 10 Hz}, cites: [art33, annex2.band2]}
- name: 中波廣播偏差 10.1 Hz，不合格
  name_en: a medium-wave broadcaster 10.1 Hz off fails
  decision: tolerance
  facts: {frequency: 657 kHz, station: sound_broadcast, measured_frequency: 657.0101 kHz}
  expect: {status: fail, values: {tolerance: 10 Hz}, cites: [art33, annex2.band2]}
- name: 頻帶依核配頻率而定，不因實測頻率越界而改變
  name_en: the assigned frequency picks the band, not the measured one
  decision: tolerance
  facts: {frequency: 100 MHz, station: fixed, power: 10 W, measured_frequency: 100.003 MHz}
  expect:
    status: pass
    values: {tolerance: 3000 Hz}
    cites: [art33, annex2.band5]
    not_cites: [annex2.band6]
- name: 表中未定容許差度者，有實測頻率亦不作判定
  name_en: a measurement decides nothing where the table has no figure
  decision: tolerance
  facts: {frequency: 28 GHz, station: base, measured_frequency: 28.1 GHz}
  expect: {status: not_covered, cites: [annex2]}

# 尚缺事實 Facts still needed
- name: 未載頻率者須補頻率
  name_en: the frequency is asked for
  decision: tolerance
  facts: {station: earth}
  expect: {status: needs_facts, cites: [annex2], missing: [frequency]}
- name: 未載電臺種類者須補電臺種類
  name_en: the kind of station is asked for
  decision: tolerance
  facts: {frequency: 20 GHz}
  expect: {status: needs_facts, cites: [annex2], missing: [station]}
- name: 依功率分列者須補平均功率
  name_en: a row split by power asks for mean power
  decision: tolerance
  facts: {frequency: 7 GHz, station: fixed}
  expect: {status: needs_facts, cites: [annex2], missing: [power]}
- name: 單邊帶僅載平均功率者須補尖峰波封功率
  name_en: single sideband with only mean power asks for peak power
  decision: tolerance
  facts: {frequency: 10 MHz, station: fixed, emission: J3E, power: 100 W}
  expect: {status: needs_facts, cites: [annex2], missing: [peak_power]}
- name: 依發射類別分列者須補發射標識
  name_en: a row split by class asks for the emission
  decision: tolerance
  facts: {frequency: 8.4 MHz, station: ship, power: 100 W}
  expect: {status: needs_facts, cites: [annex2], missing: [emission]}
- name: 未依功率分列者不問功率
  name_en: a row with one figure asks for nothing more
  decision: tolerance
  facts: {frequency: 14 GHz, station: earth}
  expect: {status: answered, values: {tolerance: 1400000 Hz}, cites: [annex2.band9], missing: []}

# 輸入有誤 Bad input
- name: 頻率以瓦為單位者不予接受
  name_en: a frequency in watts is refused
  decision: tolerance
  facts: {frequency: 150 W, station: fixed, power: 5 W}
  expect: {error: frequency}
- name: 功率未附單位者不予接受
  name_en: a power without a unit is refused
  decision: tolerance
  facts: {frequency: 150 MHz, station: fixed, power: 50}
  expect: {error: power}
- name: 電臺種類不在選項內者不予接受
  name_en: an unknown kind of station is refused
  decision: tolerance
  facts: {frequency: 150 MHz, station: lighthouse}
  expect: {error: station}
