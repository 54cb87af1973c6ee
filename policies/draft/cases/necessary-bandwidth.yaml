# 預期值取自附件一所印的計算例，或由模型依條文算得。
# Expected values are the examples printed in annex 1, or model-labelled from its text.
- name: 等幅波電報的標識是 100HA1AAN
  name_en: continuous-wave telegraphy (Morse) is designated 100HA1AAN
  decision: necessary-bandwidth
  facts: {emission_kind: cw_telegraphy, modulation_rate: 20 Bd, fading_circuit: true}
  expect: {status: answered, values: {bandwidth: 100 Hz, designator: 100HA1AAN}, cites: [annex1.row2]}
- name: 音頻調變電報的標識是 2K10A2AAN
  name_en: tone-modulated telegraphy (Morse) is designated 2K10A2AAN
  decision: necessary-bandwidth
  facts: {emission_kind: tone_telegraphy, modulation_rate: 20 Bd, max_modulation_frequency: 1000 Hz, fading_circuit: true}
  expect: {status: answered, values: {bandwidth: 2100 Hz, designator: 2K10A2AAN}, cites: [annex1.row3]}
- name: 單邊帶選擇性呼叫的標識是 2K11H2BFN
  name_en: single-sideband selective calling is designated 2K11H2BFN
  decision: necessary-bandwidth
  facts: {emission_kind: ssb_selective_calling, max_modulation_frequency: 2110 Hz}
  expect: {status: answered, values: {bandwidth: 2110 Hz, designator: 2K11H2BFN}, cites: [annex1.row4], readings: [misprinted_2100]}
- name: 單邊帶直接印字電報的標識是 134HJ2BCN
  name_en: single-sideband direct printing is designated 134HJ2BCN
  decision: necessary-bandwidth
  facts: {emission_kind: ssb_direct_printing, modulation_rate: 50 Bd, peak_deviation: 35 Hz, k_factor: 1.2}
  expect: {status: answered, values: {bandwidth: 134 Hz, designator: 134HJ2BCN}, cites: [annex1.row5]}
- name: 多路音頻電報的標識是 2K88R7BCW
  name_en: multichannel voice-frequency telegraphy is designated 2K88R7BCW
  decision: necessary-bandwidth
  facts: {emission_kind: multichannel_telegraphy, highest_central_frequency: 2805 Hz, modulation_rate: 100 Bd, peak_deviation: 42.5 Hz, k_factor: 0.7}
  expect: {status: answered, values: {bandwidth: 2884.75 Hz, designator: 2K88R7BCW}, cites: [annex1.row6], readings: [misprinted_2850]}
- name: 雙邊帶電話的標識是 6K00A3EJN
  name_en: double-sideband telephony is designated 6K00A3EJN
  decision: necessary-bandwidth
  facts: {emission_kind: dsb_telephony, max_modulation_frequency: 3000 Hz}
  expect: {status: answered, values: {bandwidth: 6 kHz, designator: 6K00A3EJN}, cites: [annex1.row7]}
- name: 全載波電話的標識是 3K00H3EJN
  name_en: single-sideband telephony, full carrier is designated 3K00H3EJN
  decision: necessary-bandwidth
  facts: {emission_kind: full_carrier_telephony, max_modulation_frequency: 3000 Hz}
  expect: {status: answered, values: {bandwidth: 3 kHz, designator: 3K00H3EJN}, cites: [annex1.row8], readings: [h3e_single_sideband]}
- name: 遏止載波電話的標識是 2K70J3EJN
  name_en: single-sideband telephony, suppressed carrier is designated 2K70J3EJN
  decision: necessary-bandwidth
  facts: {emission_kind: ssb_telephony, max_modulation_frequency: 3000 Hz, lowest_modulation_frequency: 300 Hz}
  expect: {status: answered, values: {bandwidth: 2700 Hz, designator: 2K70J3EJN}, cites: [annex1.row9]}
- name: 壓縮伸輻器電話的標識是 2K99R3ELN
  name_en: telephony with a linked compressor and expander is designated 2K99R3ELN
  decision: necessary-bandwidth
  facts: {emission_kind: lincompex_telephony, max_modulation_frequency: 2990 Hz}
  expect: {status: answered, values: {bandwidth: 2990 Hz, designator: 2K99R3ELN}, cites: [annex1.row10]}
- name: 保密電話的標識是 5K75J8EKF
  name_en: multichannel telephony with privacy is designated 5K75J8EKF
  decision: necessary-bandwidth
  facts: {emission_kind: privacy_telephony, channel_count: 2, max_modulation_frequency: 3000 Hz, lowest_modulation_frequency: 250 Hz}
  expect: {status: answered, values: {bandwidth: 5750 Hz, designator: 5K75J8EKF}, cites: [annex1.row11], readings: [dash_is_minus]}
- name: 獨立邊帶電話的標識是 6K00B8EJN
  name_en: independent-sideband telephony is designated 6K00B8EJN
  decision: necessary-bandwidth
  facts: {emission_kind: isb_telephony, sideband_maxima: [3000 Hz, 3000 Hz]}
  expect: {status: answered, values: {bandwidth: 6 kHz, designator: 6K00B8EJN}, cites: [annex1.row12]}
- name: 雙邊帶聲音廣播的標識是 8K00A3EGN
  name_en: double-sideband sound broadcasting is designated 8K00A3EGN
  decision: necessary-bandwidth
  facts: {emission_kind: dsb_broadcast, max_modulation_frequency: 4000 Hz}
  expect: {status: answered, values: {bandwidth: 8 kHz, designator: 8K00A3EGN}, cites: [annex1.row13]}
- name: 減載波聲音廣播的標識是 4K00R3EGN
  name_en: sound broadcasting, reduced carrier is designated 4K00R3EGN
  decision: necessary-bandwidth
  facts: {emission_kind: reduced_carrier_broadcast, max_modulation_frequency: 4000 Hz}
  expect: {status: answered, values: {bandwidth: 4 kHz, designator: 4K00R3EGN}, cites: [annex1.row14]}
- name: 遏止載波聲音廣播的標識是 4K45J3EGN
  name_en: sound broadcasting, suppressed carrier is designated 4K45J3EGN
  decision: necessary-bandwidth
  facts: {emission_kind: ssb_broadcast, max_modulation_frequency: 4500 Hz, lowest_modulation_frequency: 50 Hz}
  expect: {status: answered, values: {bandwidth: 4450 Hz, designator: 4K45J3EGN}, cites: [annex1.row15], readings: [dash_is_minus]}
- name: 電視之影像的標識是 6M25C3F--
  name_en: television, vision is designated 6M25C3F--
  decision: necessary-bandwidth
  facts: {emission_kind: tv_vision, stated_bandwidth: 6.25 MHz}
  expect: {status: answered, values: {bandwidth: 6.25 MHz, designator: 6M25C3F--}, cites: [annex1.row16], readings: [misprinted_625]}
- name: 電視之聲音的標識是 750KF3EGN
  name_en: television, sound is designated 750KF3EGN
  decision: necessary-bandwidth
  facts: {emission_kind: tv_sound, stated_bandwidth: 750 kHz}
  expect: {status: answered, values: {bandwidth: 750 kHz, designator: 750KF3EGN}, cites: [annex1.row16]}
- name: 減載波類比傳真的標識是 2K89R3CMN
  name_en: analogue facsimile, reduced carrier is designated 2K89R3CMN
  decision: necessary-bandwidth
  facts: {emission_kind: reduced_carrier_facsimile, subcarrier_frequency: 1900 Hz, facsimile_elements: 1100, peak_deviation: 400 Hz, k_factor: 1.1}
  expect: {status: answered, values: {bandwidth: 2890 Hz, designator: 2K89R3CMN}, cites: [annex1.row17]}
- name: 遏止載波類比傳真的標識是 1K98J3C--
  name_en: analogue facsimile, suppressed carrier is designated 1K98J3C--
  decision: necessary-bandwidth
  facts: {emission_kind: ssb_facsimile, facsimile_elements: 1100, peak_deviation: 400 Hz, k_factor: 1.1}
  expect: {status: answered, values: {bandwidth: 1980 Hz, designator: 1K98J3C--}, cites: [annex1.row18]}
- name: 雙邊帶電視中繼的標識是 13M1A8W--
  name_en: double-sideband television relay is designated 13M1A8W--
  decision: necessary-bandwidth
  facts: {emission_kind: dsb_tv_relay, subcarrier_frequency: 6.5 MHz, max_modulation_frequency: 15000 Hz, peak_deviation: 50 kHz}
  expect: {status: answered, values: {bandwidth: 13.13 MHz, designator: 13M1A8W--}, cites: [annex1.row19]}
- name: 雙邊帶無線電中繼的標識是 328KA8E--
  name_en: double-sideband radio relay is designated 328KA8E--
  decision: necessary-bandwidth
  facts: {emission_kind: dsb_radio_relay, max_modulation_frequency: 164000 Hz}
  expect: {status: answered, values: {bandwidth: 328 kHz, designator: 328KA8E--}, cites: [annex1.row20]}
- name: 全方向性無線電射程的標識是 20K9A9WWF
  name_en: VHF omnidirectional radio range with voice is designated 20K9A9WWF
  decision: necessary-bandwidth
  facts: {emission_kind: vor, subcarrier_frequency: 9960 Hz, max_modulation_frequency: 30 Hz, peak_deviation: 480 Hz, k_factor: 1}
  expect: {status: answered, values: {bandwidth: 20940 Hz, designator: 20K9A9WWF}, cites: [annex1.row21]}
- name: 獨立邊帶複合發射的標識是 12K0B9WWF
  name_en: independent-sideband composite emission is designated 12K0B9WWF
  decision: necessary-bandwidth
  facts: {emission_kind: isb_composite, sideband_maxima: [6000 Hz, 6000 Hz]}
  expect: {status: answered, values: {bandwidth: 12 kHz, designator: 12K0B9WWF}, cites: [annex1.row22]}
- name: 調頻電報的標識是 304HF1BBN
  name_en: FM telegraphy without error correction is designated 304HF1BBN
  decision: necessary-bandwidth
  facts: {emission_kind: fm_telegraphy, modulation_rate: 100 Bd, peak_deviation: 85 Hz, k_factor: 1.2}
  expect: {status: answered, values: {bandwidth: 304 Hz, designator: 304HF1BBN}, cites: [annex1.row23]}
- name: 狹頻帶直接印字電報的標識是 304HF1BCN
  name_en: narrow-band direct printing is designated 304HF1BCN
  decision: necessary-bandwidth
  facts: {emission_kind: narrow_band_printing, modulation_rate: 100 Bd, peak_deviation: 85 Hz, k_factor: 1.2}
  expect: {status: answered, values: {bandwidth: 304 Hz, designator: 304HF1BCN}, cites: [annex1.row24]}
- name: 調頻選擇性呼叫的標識是 304HF1BCN
  name_en: FM selective calling is designated 304HF1BCN
  decision: necessary-bandwidth
  facts: {emission_kind: fm_selective_calling, modulation_rate: 100 Bd, peak_deviation: 85 Hz, k_factor: 1.2}
  expect: {status: answered, values: {bandwidth: 304 Hz, designator: 304HF1BCN}, cites: [annex1.row25]}
- name: 四頻雙訊電報的標識是 1K42F7BDX
  name_en: four-frequency duplex telegraphy is designated 1K42F7BDX
  decision: necessary-bandwidth
  facts: {emission_kind: four_frequency_telegraphy, modulation_rate: 100 Bd, synchronised_channels: true, peak_deviation: 600 Hz, k_factor: 1.1}
  expect: {status: answered, values: {bandwidth: 1420 Hz, designator: 1K42F7BDX}, cites: [annex1.row26]}
- name: 調頻商用電話的標識是 16K0F3EJN
  name_en: FM commercial telephony is designated 16K0F3EJN
  decision: necessary-bandwidth
  facts: {emission_kind: fm_telephony, max_modulation_frequency: 3000 Hz, peak_deviation: 5000 Hz, k_factor: 1}
  expect: {status: answered, values: {bandwidth: 16 kHz, designator: 16K0F3EJN}, cites: [annex1.row27], not_cites: [annex1.row31, annex1.sec3]}
- name: 調頻聲音廣播的標識是 180KF3EGN
  name_en: FM sound broadcasting is designated 180KF3EGN
  decision: necessary-bandwidth
  facts: {emission_kind: fm_sound_broadcast, max_modulation_frequency: 15000 Hz, peak_deviation: 75000 Hz, k_factor: 1}
  expect: {status: answered, values: {bandwidth: 180 kHz, designator: 180KF3EGN}, cites: [annex1.row28]}
- name: 調頻黑白傳真的標識是 1K98F1C--
  name_en: FM black-and-white facsimile is designated 1K98F1C--
  decision: necessary-bandwidth
  facts: {emission_kind: fm_facsimile, facsimile_elements: 1100, peak_deviation: 400 Hz, k_factor: 1.1}
  expect: {status: answered, values: {bandwidth: 1980 Hz, designator: 1K98F1C--}, cites: [annex1.row29]}
- name: 調頻類比傳真的標識是 1K98F3C--
  name_en: FM analogue facsimile is designated 1K98F3C--
  decision: necessary-bandwidth
  facts: {emission_kind: fm_analogue_facsimile, facsimile_elements: 1100, peak_deviation: 400 Hz, k_factor: 1.1}
  expect: {status: answered, values: {bandwidth: 1980 Hz, designator: 1K98F3C--}, cites: [annex1.row30]}
- name: 分頻多工無線電中繼的標識是 3M70F8EJF
  name_en: FM radio relay with frequency-division multiplex is designated 3M70F8EJF
  decision: necessary-bandwidth
  facts: {emission_kind: fm_fdm_relay, max_modulation_frequency: 300 kHz, channel_count: 60, channel_deviation: 200 kHz, k_factor: 1, has_pilot: true, pilot_frequency: 331 kHz, pilot_deviation: 100 kHz}
  expect: {status: answered, values: {bandwidth: ≈3.702 MHz, designator: 3M70F8EJF}, cites: [annex1.row31], readings: [both_pilot_conditions]}
- name: 分頻多工無線電中繼的標識是 16M3F8EJF
  name_en: FM radio relay with frequency-division multiplex is designated 16M3F8EJF
  decision: necessary-bandwidth
  facts: {emission_kind: fm_fdm_relay, max_modulation_frequency: 4028 kHz, channel_count: 960, channel_deviation: 200 kHz, k_factor: 1, has_pilot: true, pilot_frequency: 4715 kHz, pilot_deviation: 140 kHz}
  expect: {status: answered, values: {bandwidth: ≈16.3 MHz, designator: 16M3F8EJF}, cites: [annex1.row32]}
- name: 分頻多工無線電中繼的標識是 17M0F8EJF
  name_en: FM radio relay with frequency-division multiplex is designated 17M0F8EJF
  decision: necessary-bandwidth
  facts: {emission_kind: fm_fdm_relay, max_modulation_frequency: 2540 kHz, channel_count: 600, channel_deviation: 200 kHz, k_factor: 1, has_pilot: true, pilot_frequency: 8500 kHz, pilot_deviation: 140 kHz}
  expect: {status: answered, values: {bandwidth: 17 MHz, designator: 17M0F8EJF}, cites: [annex1.row33], readings: [misprinted_exponent]}
- name: 身歷聲聲音廣播的標識是 300KF8EHF
  name_en: stereophonic sound broadcasting is designated 300KF8EHF
  decision: necessary-bandwidth
  facts: {emission_kind: stereo_broadcast, max_modulation_frequency: 75000 Hz, peak_deviation: 75000 Hz, k_factor: 1}
  expect: {status: answered, values: {bandwidth: 300 kHz, designator: 300KF8EHF}, cites: [annex1.row34]}
- name: 雷達電搏的標識是 3M00P0NAN
  name_en: unmodulated radar pulses is designated 3M00P0NAN
  decision: necessary-bandwidth
  facts: {emission_kind: radar_pulse, range_resolution: 150 m, k_factor: 1.5}
  expect: {status: answered, values: {bandwidth: 3 MHz, designator: 3M00P0NAN}, cites: [annex1.row35], readings: [pulse_from_resolution]}
- name: 電搏調變中繼的標識是 8M00M7EJT
  name_en: pulse-modulated radio relay is designated 8M00M7EJT
  decision: necessary-bandwidth
  facts: {emission_kind: pulse_relay, pulse_duration: 0.4 us}
  expect: {status: answered, values: {bandwidth: 8 MHz, designator: 8M00M7EJT}, cites: [annex1.row36]}
- name: 無衰落之電路 K 為 3
  name_en: K is 3 on a circuit that does not fade
  decision: necessary-bandwidth
  facts: {emission_kind: cw_telegraphy, modulation_rate: 20 Bd, fading_circuit: false}
  expect: {status: answered, values: {bandwidth: 60 Hz, designator: 60H0A1AAN}, cites: [annex1.row2]}
- name: 非同步頻路 M 為 2B
  name_en: M is 2B where the channels are not synchronised
  decision: necessary-bandwidth
  facts: {emission_kind: four_frequency_telegraphy, modulation_rate: 100 Bd, synchronised_channels: false, peak_deviation: 600 Hz, k_factor: 1.1}
  expect: {status: answered, values: {bandwidth: 1720 Hz, designator: 1K72F7BDX}, cites: [annex1.row26]}
- name: 給了電搏歷時即直接使用
  name_en: a pulse duration that is given is used
  decision: necessary-bandwidth
  facts: {emission_kind: radar_pulse, pulse_duration: 2 us, k_factor: 6}
  expect: {status: answered, values: {bandwidth: 6 MHz, designator: 6M00P0NAN}, cites: [annex1.row35]}
- name: 符號可以自行指定
  name_en: the symbols may be given
  decision: necessary-bandwidth
  facts: {emission_kind: fm_telephony, max_modulation_frequency: 3000 Hz, peak_deviation: 2500 Hz, k_factor: 1, emission_symbols: F3E}
  expect: {status: answered, values: {bandwidth: 11 kHz, designator: 11K0F3E}, cites: [annex1.row27]}
- name: 0.001 Hz 的代碼是 H001
  name_en: 0.001 Hz is coded H001
  decision: necessary-bandwidth
  facts: {emission_kind: tv_sound, stated_bandwidth: 0.001 Hz}
  expect: {status: answered, values: {bandwidth: 0.001 Hz, designator: H001F3EGN}, cites: [annex1.row16, art49]}
- name: 0.002 Hz 的代碼是 H002
  name_en: 0.002 Hz is coded H002
  decision: necessary-bandwidth
  facts: {emission_kind: tv_sound, stated_bandwidth: 0.002 Hz}
  expect: {status: answered, values: {bandwidth: 0.002 Hz, designator: H002F3EGN}, cites: [annex1.row16, art49]}
- name: 0.9994 Hz 的代碼是 H999
  name_en: 0.9994 Hz is coded H999
  decision: necessary-bandwidth
  facts: {emission_kind: tv_sound, stated_bandwidth: 0.9994 Hz}
  expect: {status: answered, values: {bandwidth: 0.9994 Hz, designator: H999F3EGN}, cites: [annex1.row16, art49]}
- name: 0.9995 Hz 的代碼是 1H00
  name_en: 0.9995 Hz is coded 1H00
  decision: necessary-bandwidth
  facts: {emission_kind: tv_sound, stated_bandwidth: 0.9995 Hz}
  expect: {status: answered, values: {bandwidth: 0.9995 Hz, designator: 1H00F3EGN}, cites: [annex1.row16, art49]}
- name: 1.005 Hz 的代碼是 1H01
  name_en: 1.005 Hz is coded 1H01
  decision: necessary-bandwidth
  facts: {emission_kind: tv_sound, stated_bandwidth: 1.005 Hz}
  expect: {status: answered, values: {bandwidth: 1.005 Hz, designator: 1H01F3EGN}, cites: [annex1.row16, art49]}
- name: 9.99 Hz 的代碼是 9H99
  name_en: 9.99 Hz is coded 9H99
  decision: necessary-bandwidth
  facts: {emission_kind: tv_sound, stated_bandwidth: 9.99 Hz}
  expect: {status: answered, values: {bandwidth: 9.99 Hz, designator: 9H99F3EGN}, cites: [annex1.row16, art49]}
- name: 10 Hz 的代碼是 10H0
  name_en: 10 Hz is coded 10H0
  decision: necessary-bandwidth
  facts: {emission_kind: tv_sound, stated_bandwidth: 10 Hz}
  expect: {status: answered, values: {bandwidth: 10 Hz, designator: 10H0F3EGN}, cites: [annex1.row16, art49]}
- name: 25.3 Hz 的代碼是 25H3
  name_en: 25.3 Hz is coded 25H3
  decision: necessary-bandwidth
  facts: {emission_kind: tv_sound, stated_bandwidth: 25.3 Hz}
  expect: {status: answered, values: {bandwidth: 25.3 Hz, designator: 25H3F3EGN}, cites: [annex1.row16, art49]}
- name: 99.9 Hz 的代碼是 99H9
  name_en: 99.9 Hz is coded 99H9
  decision: necessary-bandwidth
  facts: {emission_kind: tv_sound, stated_bandwidth: 99.9 Hz}
  expect: {status: answered, values: {bandwidth: 99.9 Hz, designator: 99H9F3EGN}, cites: [annex1.row16, art49]}
- name: 999.4 Hz 的代碼是 999H
  name_en: 999.4 Hz is coded 999H
  decision: necessary-bandwidth
  facts: {emission_kind: tv_sound, stated_bandwidth: 999.4 Hz}
  expect: {status: answered, values: {bandwidth: 999.4 Hz, designator: 999HF3EGN}, cites: [annex1.row16, art49]}
- name: 999.5 Hz 的代碼是 1K00
  name_en: 999.5 Hz is coded 1K00
  decision: necessary-bandwidth
  facts: {emission_kind: tv_sound, stated_bandwidth: 999.5 Hz}
  expect: {status: answered, values: {bandwidth: 999.5 Hz, designator: 1K00F3EGN}, cites: [annex1.row16, art49]}
- name: 180.4 kHz 的代碼是 180K
  name_en: 180.4 kHz is coded 180K
  decision: necessary-bandwidth
  facts: {emission_kind: tv_sound, stated_bandwidth: 180.4 kHz}
  expect: {status: answered, values: {bandwidth: 180.4 kHz, designator: 180KF3EGN}, cites: [annex1.row16, art49]}
- name: 180.5 kHz 的代碼是 181K
  name_en: 180.5 kHz is coded 181K
  decision: necessary-bandwidth
  facts: {emission_kind: tv_sound, stated_bandwidth: 180.5 kHz}
  expect: {status: answered, values: {bandwidth: 180.5 kHz, designator: 181KF3EGN}, cites: [annex1.row16, art49]}
- name: 999 kHz 的代碼是 999K
  name_en: 999 kHz is coded 999K
  decision: necessary-bandwidth
  facts: {emission_kind: tv_sound, stated_bandwidth: 999 kHz}
  expect: {status: answered, values: {bandwidth: 999 kHz, designator: 999KF3EGN}, cites: [annex1.row16, art49]}
- name: 1 MHz 的代碼是 1M00
  name_en: 1 MHz is coded 1M00
  decision: necessary-bandwidth
  facts: {emission_kind: tv_sound, stated_bandwidth: 1 MHz}
  expect: {status: answered, values: {bandwidth: 1 MHz, designator: 1M00F3EGN}, cites: [annex1.row16, art49]}
- name: 999 MHz 的代碼是 999M
  name_en: 999 MHz is coded 999M
  decision: necessary-bandwidth
  facts: {emission_kind: tv_sound, stated_bandwidth: 999 MHz}
  expect: {status: answered, values: {bandwidth: 999 MHz, designator: 999MF3EGN}, cites: [annex1.row16, art49]}
- name: 1 GHz 的代碼是 1G00
  name_en: 1 GHz is coded 1G00
  decision: necessary-bandwidth
  facts: {emission_kind: tv_sound, stated_bandwidth: 1 GHz}
  expect: {status: answered, values: {bandwidth: 1 GHz, designator: 1G00F3EGN}, cites: [annex1.row16, art49]}
- name: 5.65 GHz 的代碼是 5G65
  name_en: 5.65 GHz is coded 5G65
  decision: necessary-bandwidth
  facts: {emission_kind: tv_sound, stated_bandwidth: 5.65 GHz}
  expect: {status: answered, values: {bandwidth: 5.65 GHz, designator: 5G65F3EGN}, cites: [annex1.row16, art49]}
- name: 999 GHz 的代碼是 999G
  name_en: 999 GHz is coded 999G
  decision: necessary-bandwidth
  facts: {emission_kind: tv_sound, stated_bandwidth: 999 GHz}
  expect: {status: answered, values: {bandwidth: 999 GHz, designator: 999GF3EGN}, cites: [annex1.row16, art49]}
- name: 4 頻路的倍乘因數
  name_en: the multiplying factor for 4 channels
  decision: necessary-bandwidth
  facts: {emission_kind: fm_fdm_relay, max_modulation_frequency: 300 kHz, channel_count: 4, channel_deviation: 200 kHz, k_factor: 1, has_pilot: false, stated_loading: 2 dB}
  expect: {status: answered, values: {bandwidth: ≈2850959 Hz, designator: 2M85F8EJF}, cites: [annex1.row32, annex1.sec3.p1, annex1.sec3.p4], readings: [misprinted_antilog]}
- name: 11 頻路的倍乘因數
  name_en: the multiplying factor for 11 channels
  decision: necessary-bandwidth
  facts: {emission_kind: fm_fdm_relay, max_modulation_frequency: 300 kHz, channel_count: 11, channel_deviation: 200 kHz, k_factor: 1, has_pilot: false, stated_loading: 2 dB}
  expect: {status: answered, values: {bandwidth: ≈2850959 Hz, designator: 2M85F8EJF}, cites: [annex1.row32, annex1.sec3.p1, annex1.sec3.p4], readings: [misprinted_antilog]}
- name: 12 頻路的倍乘因數
  name_en: the multiplying factor for 12 channels
  decision: necessary-bandwidth
  facts: {emission_kind: fm_fdm_relay, max_modulation_frequency: 300 kHz, channel_count: 12, channel_deviation: 200 kHz, k_factor: 1, has_pilot: false}
  expect: {status: answered, values: {bandwidth: ≈3201153 Hz, designator: 3M20F8EJF}, cites: [annex1.row32, annex1.sec3.p1, annex1.sec3.p4], readings: [misprinted_antilog]}
- name: 59 頻路的倍乘因數
  name_en: the multiplying factor for 59 channels
  decision: necessary-bandwidth
  facts: {emission_kind: fm_fdm_relay, max_modulation_frequency: 300 kHz, channel_count: 59, channel_deviation: 200 kHz, k_factor: 1, has_pilot: false}
  expect: {status: answered, values: {bandwidth: ≈3650233 Hz, designator: 3M65F8EJF}, cites: [annex1.row32, annex1.sec3.p1, annex1.sec3.p4], readings: [misprinted_antilog]}
- name: 60 頻路的倍乘因數
  name_en: the multiplying factor for 60 channels
  decision: necessary-bandwidth
  facts: {emission_kind: fm_fdm_relay, max_modulation_frequency: 300 kHz, channel_count: 60, channel_deviation: 200 kHz, k_factor: 1, has_pilot: false}
  expect: {status: answered, values: {bandwidth: ≈3640032 Hz, designator: 3M64F8EJF}, cites: [annex1.row32, annex1.sec3.p1, annex1.sec3.p4]}
- name: 239 頻路的倍乘因數
  name_en: the multiplying factor for 239 channels
  decision: necessary-bandwidth
  facts: {emission_kind: fm_fdm_relay, max_modulation_frequency: 300 kHz, channel_count: 239, channel_deviation: 200 kHz, k_factor: 1, has_pilot: false}
  expect: {status: answered, values: {bandwidth: ≈4607997 Hz, designator: 4M61F8EJF}, cites: [annex1.row32, annex1.sec3.p1, annex1.sec3.p4]}
- name: 240 頻路的倍乘因數
  name_en: the multiplying factor for 240 channels
  decision: necessary-bandwidth
  facts: {emission_kind: fm_fdm_relay, max_modulation_frequency: 300 kHz, channel_count: 240, channel_deviation: 200 kHz, k_factor: 1, has_pilot: false}
  expect: {status: answered, values: {bandwidth: ≈4743368 Hz, designator: 4M74F8EJF}, cites: [annex1.row32, annex1.sec3.p1, annex1.sec3.p4]}
- name: 引示頻率等於最大調變頻率時用一般公式
  name_en: a pilot at the maximum modulation frequency leaves the general formula
  decision: necessary-bandwidth
  facts: {emission_kind: fm_fdm_relay, max_modulation_frequency: 300 kHz, channel_count: 60, channel_deviation: 200 kHz, k_factor: 1, has_pilot: true, pilot_frequency: 300 kHz, pilot_deviation: 10 kHz}
  expect: {status: answered, values: {bandwidth: ≈3640032 Hz, designator: 3M64F8EJF}, cites: [annex1.row32, annex1.sec3.p1]}
- name: 引示偏移恰為百分之七十且指數小
  name_en: a pilot deviation of exactly 70 % with a small index
  decision: necessary-bandwidth
  facts: {emission_kind: fm_fdm_relay, max_modulation_frequency: 300 kHz, channel_count: 60, channel_deviation: 200 kHz, k_factor: 1, has_pilot: true, pilot_frequency: 1 MHz, pilot_deviation: 140 kHz}
  expect: {status: answered, values: {bandwidth: ≈3640032 Hz, designator: 3M64F8EJF}, cites: [annex1.row32, annex1.sec3.p3]}
- name: 引示偏移略逾百分之七十
  name_en: a pilot deviation just over 70 %
  decision: necessary-bandwidth
  facts: {emission_kind: fm_fdm_relay, max_modulation_frequency: 300 kHz, channel_count: 60, channel_deviation: 200 kHz, k_factor: 1, has_pilot: true, pilot_frequency: 1 MHz, pilot_deviation: 140.001 kHz}
  expect: {status: answered, values: {bandwidth: ≈5040032 Hz, designator: 5M04F8EJF}, cites: [annex1.row31, annex1.sec3.p2], readings: [both_pilot_conditions]}
- name: 調變指數略小於 0.25
  name_en: a modulation index just under 0.25
  decision: necessary-bandwidth
  facts: {emission_kind: fm_fdm_relay, max_modulation_frequency: 300 kHz, channel_count: 60, channel_deviation: 200 kHz, k_factor: 1, has_pilot: true, pilot_frequency: 566 kHz, pilot_deviation: 100 kHz}
  expect: {status: answered, values: {bandwidth: ≈3640032 Hz, designator: 3M64F8EJF}, cites: [annex1.row32, annex1.sec3.p3]}
- name: 調變指數略大於 0.25
  name_en: a modulation index just over 0.25
  decision: necessary-bandwidth
  facts: {emission_kind: fm_fdm_relay, max_modulation_frequency: 300 kHz, channel_count: 60, channel_deviation: 200 kHz, k_factor: 1, has_pilot: true, pilot_frequency: 565 kHz, pilot_deviation: 100 kHz}
  expect: {status: answered, values: {bandwidth: ≈4170032 Hz, designator: 4M17F8EJF}, cites: [annex1.row31, annex1.sec3.p2], readings: [peak_modulation_index]}
- name: 三頻路以下沒有倍乘因數
  name_en: there is no factor for three channels
  decision: necessary-bandwidth
  facts: {emission_kind: fm_fdm_relay, channel_count: 3}
  expect: {status: not_covered, cites: [annex1.sec3.p4]}
- name: 等幅波發射沒有公式
  name_en: a continuous wave has no formula
  decision: necessary-bandwidth
  facts: {emission_kind: continuous_wave}
  expect: {status: not_covered, cites: [annex1.row1]}
- name: 表未列 OFDM
  name_en: the table has nothing for OFDM
  decision: necessary-bandwidth
  facts: {emission_kind: unlisted_emission}
  expect: {status: not_covered, cites: [annex1]}
- name: 0.0004 Hz 無法編碼
  name_en: 0.0004 Hz has no code
  decision: necessary-bandwidth
  facts: {emission_kind: tv_sound, stated_bandwidth: 0.0004 Hz}
  expect: {status: not_covered, cites: [art49], referrals: [annex1.row16]}
- name: 999.5 GHz 無法編碼
  name_en: 999.5 GHz has no code
  decision: necessary-bandwidth
  facts: {emission_kind: tv_sound, stated_bandwidth: 999.5 GHz}
  expect: {status: not_covered, cites: [art49], referrals: [annex1.row16]}
- name: 只問該種發射的公式所需的事實
  name_en: only the facts in that kind's formula are asked for
  decision: necessary-bandwidth
  facts: {emission_kind: fm_telephony, max_modulation_frequency: 3 kHz}
  expect: {status: needs_facts, missing: [peak_deviation, k_factor], cites: [annex1.row27]}
- name: 先問發射種類
  name_en: the kind of emission is asked first
  decision: necessary-bandwidth
  facts: {}
  expect: {status: needs_facts, missing: [emission_kind], cites: [annex1]}
- name: 最低調變頻率不得達最大調變頻率
  name_en: the lowest modulation frequency must be below the maximum
  decision: necessary-bandwidth
  facts: {emission_kind: ssb_telephony, max_modulation_frequency: 300 Hz, lowest_modulation_frequency: 300 Hz}
  expect: {error: lowest_modulation_frequency}
- name: 符號有誤即拒收
  name_en: bad symbols are refused
  decision: necessary-bandwidth
  facts: {emission_kind: dsb_telephony, emission_symbols: Z3E, max_modulation_frequency: 300 Hz}
  expect: {error: emission_symbols}
- name: 只給一個邊帶即拒收
  name_en: a single sideband is refused
  decision: necessary-bandwidth
  facts: {emission_kind: isb_telephony, sideband_maxima: [3 kHz]}
  expect: {error: sideband_maxima}
- name: 照所印的 2850 Hz 算不出所印的標識
  name_en: the printed 2850 Hz does not give the printed designator
  decision: necessary-bandwidth
  facts: {emission_kind: multichannel_telegraphy, highest_central_frequency: 2850 Hz, modulation_rate: 100 Bd, peak_deviation: 42.5 Hz, k_factor: 0.7}
  expect: {status: answered, values: {bandwidth: 2929.75 Hz, designator: 2K93R7BCW}, cites: [annex1.row6], readings: [misprinted_2850]}
- name: 保密電話只有一路時沒有公式
  name_en: there is no formula for privacy telephony on one channel
  decision: necessary-bandwidth
  facts: {emission_kind: privacy_telephony, channel_count: 1, max_modulation_frequency: 3 kHz, lowest_modulation_frequency: 250 Hz}
  expect: {status: not_covered, summary: 沒有公式, cites: [annex1]}
- name: 雙邊帶廣播的 M 為 3999 Hz，在表列範圍之外
  name_en: M of 3999 Hz is outside the range for double-sideband broadcasting
  decision: necessary-bandwidth
  facts: {emission_kind: dsb_broadcast, max_modulation_frequency: 3999 Hz}
  expect: {status: answered, values: {bandwidth: 7998 Hz}, notices: [annex1.row13], cites: [annex1.row13]}
- name: 雙邊帶廣播的 M 為 4000 Hz，在表列範圍之內
  name_en: M of 4000 Hz is within the range for double-sideband broadcasting
  decision: necessary-bandwidth
  facts: {emission_kind: dsb_broadcast, max_modulation_frequency: 4000 Hz}
  expect: {status: answered, values: {bandwidth: 8000 Hz}, notices: [], cites: [annex1.row13]}
- name: 雙邊帶廣播的 M 為 10000 Hz，在表列範圍之內
  name_en: M of 10000 Hz is within the range for double-sideband broadcasting
  decision: necessary-bandwidth
  facts: {emission_kind: dsb_broadcast, max_modulation_frequency: 10000 Hz}
  expect: {status: answered, values: {bandwidth: 20000 Hz}, notices: [], cites: [annex1.row13]}
- name: 雙邊帶廣播的 M 為 10001 Hz，在表列範圍之外
  name_en: M of 10001 Hz is outside the range for double-sideband broadcasting
  decision: necessary-bandwidth
  facts: {emission_kind: dsb_broadcast, max_modulation_frequency: 10001 Hz}
  expect: {status: answered, values: {bandwidth: 20002 Hz}, notices: [annex1.row13], cites: [annex1.row13]}
- name: 減載波廣播的 M 為 3999 Hz，在表列範圍之外
  name_en: M of 3999 Hz is outside the range for reduced-carrier broadcasting
  decision: necessary-bandwidth
  facts: {emission_kind: reduced_carrier_broadcast, max_modulation_frequency: 3999 Hz}
  expect: {status: answered, values: {bandwidth: 3999 Hz}, notices: [annex1.row14], cites: [annex1.row14]}
- name: 減載波廣播的 M 為 4000 Hz，在表列範圍之內
  name_en: M of 4000 Hz is within the range for reduced-carrier broadcasting
  decision: necessary-bandwidth
  facts: {emission_kind: reduced_carrier_broadcast, max_modulation_frequency: 4000 Hz}
  expect: {status: answered, values: {bandwidth: 4000 Hz}, notices: [], cites: [annex1.row14]}
- name: 減載波廣播的 M 為 10000 Hz，在表列範圍之內
  name_en: M of 10000 Hz is within the range for reduced-carrier broadcasting
  decision: necessary-bandwidth
  facts: {emission_kind: reduced_carrier_broadcast, max_modulation_frequency: 10000 Hz}
  expect: {status: answered, values: {bandwidth: 10000 Hz}, notices: [], cites: [annex1.row14]}
- name: 減載波廣播的 M 為 10001 Hz，在表列範圍之外
  name_en: M of 10001 Hz is outside the range for reduced-carrier broadcasting
  decision: necessary-bandwidth
  facts: {emission_kind: reduced_carrier_broadcast, max_modulation_frequency: 10001 Hz}
  expect: {status: answered, values: {bandwidth: 10001 Hz}, notices: [annex1.row14], cites: [annex1.row14]}
- name: 雷達的 K 為 0.99，在表列範圍之外
  name_en: K of 0.99 is outside the range for radar
  decision: necessary-bandwidth
  facts: {emission_kind: radar_pulse, pulse_duration: 1 us, k_factor: 0.99}
  expect: {status: answered, values: {bandwidth: 1.98 MHz}, notices: [annex1.row35], cites: [annex1.row35]}
- name: 雷達的 K 為 1，在表列範圍之內
  name_en: K of 1 is within the range for radar
  decision: necessary-bandwidth
  facts: {emission_kind: radar_pulse, pulse_duration: 1 us, k_factor: 1}
  expect: {status: answered, values: {bandwidth: 2 MHz}, notices: [], cites: [annex1.row35]}
- name: 雷達的 K 為 10，在表列範圍之內
  name_en: K of 10 is within the range for radar
  decision: necessary-bandwidth
  facts: {emission_kind: radar_pulse, pulse_duration: 1 us, k_factor: 10}
  expect: {status: answered, values: {bandwidth: 20 MHz}, notices: [], cites: [annex1.row35]}
- name: 雷達的 K 為 10.01，在表列範圍之外
  name_en: K of 10.01 is outside the range for radar
  decision: necessary-bandwidth
  facts: {emission_kind: radar_pulse, pulse_duration: 1 us, k_factor: 10.01}
  expect: {status: answered, values: {bandwidth: 20.02 MHz}, notices: [annex1.row35], cites: [annex1.row35]}
- name: 三頻路以下縱有引示頻率也沒有公式
  name_en: three channels have no formula even with a pilot
  decision: necessary-bandwidth
  facts: {emission_kind: fm_fdm_relay, max_modulation_frequency: 12 kHz, channel_count: 3, channel_deviation: 35 kHz, k_factor: 1, has_pilot: true, pilot_frequency: 1 MHz, pilot_deviation: 10 kHz}
  expect: {status: not_covered, summary: 沒有公式, cites: [annex1.sec3.p4]}
