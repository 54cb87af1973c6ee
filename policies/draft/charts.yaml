# 網站上的圖。這裡只寫要畫什麼；數值都由規則算出，改了規則，圖就跟著改。
# The site's pictures. This file says what to draw; every figure comes from the rules.
#
# 頻譜圖 A spectrum strip
#   provisions  畫出這些條文的規則所寫的頻段（a 至 b、a 以下）與頻率清單（{a, b}）；單獨的數值可能是頻寬，不畫。
#               Draws the ranges and the lists of frequencies in their rules. A lone figure may be a
#               width, and is left out.
# 曲線圖 A plot
#   decision, value  哪一項判斷的哪一個結果。 Which result of which decision.
#   axis        橫軸：隨之變動的事實及其範圍。 The facts that vary along the axis, and its ends.
#   facts       固定的事實（選填）。 Facts held fixed (optional).
#   series      每項一張小圖，各有 facts，也可改寫 axis。 A panel each, with its facts and any change to the axis.
#   named_by    以這個結果為小圖命名；未填則用其第一項事實。 The result that names a panel; otherwise its first fact.
#   unit: ppm   畫成橫軸數值的百萬分之幾（選填）。 Draws the value as a share of the axis (optional).

spectrum:
  title: {zh: 條文所列的頻段與遇險頻率, en: Bands and distress frequencies that the articles name}
  provisions: [art12, art17, art31, art39]

tolerance:
  title: {zh: 各類電臺的頻率容許差度, en: Frequency tolerance by kind of station}
  decision: tolerance
  value: tolerance
  unit: ppm
  axis: {facts: [frequency], from: 9 kHz, to: 40 GHz}
  facts: {power: 100 W, emission: F3E, channel_spacing: 25 kHz}
  series:
    - facts: {station: fixed}
    - facts: {station: coast}
    - facts: {station: aeronautical, emission: A3E}
    - facts: {station: base}
    - facts: {station: ship}
    - facts: {station: ship_emergency}
    - facts: {station: survival_craft}
    - facts: {station: epirb}
    - facts: {station: aircraft, emission: A3E}
    - facts: {station: land_mobile}
    - facts: {station: radiodetermination, emission: P0N}
    - facts: {station: sound_broadcast}
    - facts: {station: tv_broadcast, emission: C3F, peak_power: 200 W}
    - facts: {station: space}
    - facts: {station: earth}

spurious:
  title: {zh: 各類業務的混附發射限值, en: Spurious emission limit by service}
  decision: spurious
  value: limit
  named_by: service_category
  axis: {facts: [power], from: 1 mW, to: 1 MW}
  facts: {emission: F3E}
  series:
    - facts: {station: fixed, frequency: 450 MHz}
    - facts: {station: earth, frequency: 14 GHz}
    - facts: {station: space, frequency: 12 GHz}
    - facts: {station: radiodetermination, frequency: 9.4 GHz, emission: P0N}
      axis: {facts: [peak_power]}
    - facts: {station: tv_broadcast, frequency: 200 MHz, emission: C3F}
    - facts: {station: tv_broadcast, frequency: 600 MHz, emission: C3F}
    - facts: {station: sound_broadcast, frequency: 100 MHz}
    - facts: {station: sound_broadcast, frequency: 1 MHz, emission: A3E}
    - facts: {station: ship, frequency: 8 MHz, emission: J3E}
      axis: {facts: [peak_power]}
    - facts: {station: amateur, frequency: 14.2 MHz, emission: J3E}
      axis: {facts: [peak_power]}
    - facts: {station: fixed, frequency: 10 MHz}
    - facts: {station: land_mobile, frequency: 433 MHz, short_range_device: true}
      axis: {facts: [power, max_output_power], to: 99 mW}
