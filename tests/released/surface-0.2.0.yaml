# Written by surface.py at a release. Never edit it.
python:
  radiolaw: Bundle Error InputError Language Quantity Result ResultData RuleError Status __version__ decide
    load
  decide(): 1:name name= 2:facts facts= 3:edition edition=None as_of=None required:name,facts
  load(): '1:path path=None edition=None as_of=None required:'
  Quantity(): 1:value value= 2:unit unit= required:value,unit
  Bundle: decide decide_many schema decisions edition
  Bundle.decide(): 1:name name= 2:facts facts= required:name,facts
  Bundle.decide_many(): 1:name name= 2:rows rows= required:name,rows
  Bundle.schema(): 1:name name= required:name
  Result: status values citations missing assumed readings to_dict explain
  Result.to_dict(): 'required:'
  Result.explain(): '1:lang lang=''zh'' brief=False required:'
  Quantity: value unit is:tuple
  Error: message is:Exception
  Error.message(): '1:lang lang=None required:'
  InputError: message problems is:Error
  InputError.message(): '1:lang lang=None required:'
  RuleError: message is:Error
  RuleError.message(): '1:lang lang=None required:'
  problem: path
commands:
  radiolaw: '--version -h --help required: arguments:0'
  decide: '--full --strict --format=text --format=json --lang=zh --lang=en --policies=VALUE --edition=VALUE
    --as-of=VALUE -h --help required: arguments:2 arguments:many'
  batch: '-o=VALUE --output=VALUE --format=csv --format=jsonl --format=xlsx --sheet=VALUE --all-sheets
    --header-row=VALUE --rows-key=VALUE --map=VALUE... --unit-column=VALUE... --set=VALUE... --default=VALUE...
    --value=VALUE... --empty=VALUE... --profile=VALUE --save-profile=VALUE --strict --lang=zh --lang=en
    --policies=VALUE --edition=VALUE --as-of=VALUE -h --help required: arguments:2'
  list: '--format=text --format=json --lang=zh --lang=en --policies=VALUE --edition=VALUE --as-of=VALUE
    -h --help required: arguments:0'
  example: '-o=VALUE --output=VALUE --format=text --format=json --format=xlsx --lang=zh --lang=en --policies=VALUE
    --edition=VALUE --as-of=VALUE -h --help required: arguments:1'
  schema: '--result --file=cases --file=charts --file=edition --file=law --file=profile --file=wording
    --format=text --format=json --lang=zh --lang=en --policies=VALUE --edition=VALUE --as-of=VALUE -h
    --help required: arguments:0 arguments:1'
  show: '--text=VALUE --format=text --format=json --lang=zh --lang=en --policies=VALUE --edition=VALUE
    --as-of=VALUE -h --help required: arguments:1'
  diff: '--decision=VALUE --format=text --format=json --format=markdown --format=html --format=odt -o=VALUE
    --output=VALUE --text=VALUE... --sheet=VALUE --all-sheets --header-row=VALUE --rows-key=VALUE --map=VALUE...
    --unit-column=VALUE... --set=VALUE... --default=VALUE... --value=VALUE... --empty=VALUE... --profile=VALUE
    --save-profile=VALUE --policies=VALUE --edition=VALUE --lang=zh --lang=en -h --help required: arguments:2
    arguments:3'
  docs: '-o=VALUE --out=VALUE --no-engine --text=VALUE... --lang=zh --lang=en --policies=VALUE --edition=VALUE
    --as-of=VALUE -h --help required: arguments:0'
  serve: '--host=VALUE --port=VALUE --cors-origin=VALUE... --allow-host=VALUE... --no-access-log --text=VALUE...
    --lang=zh --lang=en --policies=VALUE --edition=VALUE -h --help required: arguments:0'
  init: '--empty --policies=VALUE --edition=VALUE --lang=zh --lang=en --format=text --format=json -h --help
    required: arguments:1'
  amend: '--edition=VALUE --text=VALUE --add=VALUE... --delete=VALUE... --renumber=VALUE... --lang=zh
    --lang=en --format=text --format=json -h --help required: arguments:1 arguments:2 arguments:many'
  check: '--watch --text=VALUE --policies=VALUE --edition=VALUE --lang=zh --lang=en --format=text --format=json
    -h --help required: arguments:0'
  test: '--coverage --mutate --only=VALUE... --policies=VALUE --edition=VALUE --lang=zh --lang=en --format=text
    --format=json -h --help required: arguments:0 arguments:1 arguments:many'
  fmt: '--check --lang=zh --lang=en --format=text --format=json --policies=VALUE --edition=VALUE -h --help
    required: arguments:0'
  digest: '--lang=zh --lang=en -h --help required: arguments:3'
  compile: '--policies=VALUE --edition=VALUE --lang=zh --lang=en -h --help required: arguments:0 arguments:1'
routes:
  GET /api/decisions: 200 edition bundle decisions
  GET /api/decisions/{name}/schema: 200 $schema title description type properties additionalProperties
    patternProperties
  POST /api/decisions/{name}: 200 decision edition bundle status verdict verdict_en summary summary_en
    values findings citations missing optional assumed discretion referrals notices readings unused gaps
    unencoded_changes edition_notice edition_notice_en
  POST /api/decisions/{name}/batch: 200 decision edition bundle status verdict verdict_en summary summary_en
    values findings citations missing optional assumed discretion referrals notices readings unused gaps
    unencoded_changes edition_notice edition_notice_en message message_en problems
  POST /api/decisions/{name}/note: 200 result title title_en verdict verdict_en on_presumptions brief
    parts findings drawings given provisions facts values
  GET /api/editions: 200 edition editions latest
  GET /api/provisions/{id}: 200 id edition label label_en title title_en text text_en link explanation
    parts readings translation_notice translation_notice_en edition_notice edition_notice_en
  GET /openapi.json: 200 openapi info paths components
result:
  status: pass fail answered discretion needs_facts not_covered
  result: decision edition bundle status verdict verdict_en warning warning_en summary summary_en values
    findings citations missing optional assumed discretion referrals notices readings unused gaps unencoded_changes
    changed_later changed_later_en edition_notice edition_notice_en
  result.findings: cite label label_en text text_en kind holds actual limit item lifted_by basis
  result.discretion: key cite label label_en text text_en holder holder_en factors
  result.discretion.factors: key cite label label_en text text_en facts factors
  result.referrals: cite label label_en text text_en
  result.notices: cite label label_en text text_en
  result.gaps: cite label label_en text text_en
  result.unencoded_changes: cite label label_en amended_on in_force
batch:
  csv zh: 1:列號 2:判斷結果 3:結果值 4:理由 5:依據條文 6:尚缺事實 7:審查所見 8:推定事項
  csv en: 1:row 2:status 3:values 4:reason 5:citations 6:missing 7:findings 8:presumed
  jsonl: row decision edition bundle status verdict verdict_en summary summary_en values findings citations
    missing optional assumed discretion referrals notices readings unused gaps unencoded_changes changed_later
    changed_later_en edition_notice edition_notice_en columns message
draft:
  decisions: allocation application assignment-route bandwidth-cap certificate compensation complaint
    designator interference necessary-bandwidth new-station operator-procedure priority renewal revocation
    shared-access shared-database sharing spurious tolerance transmitter
  facts: modulation_rate facsimile_elements max_modulation_frequency lowest_modulation_frequency subcarrier_frequency
    peak_deviation pulse_duration k_factor channel_count pilot_frequency emission_kind emission_symbols
    fading_circuit highest_central_frequency sideband_maxima stated_bandwidth synchronised_channels channel_deviation
    has_pilot pilot_deviation stated_loading range_resolution stated_tolerance stated_relative_tolerance
    direct_printing phase_shift_keying frequency_shift_keying installed_on selective_calling reserve_transmitter
    narba_country route_band international_service radio_beacon small_craft coastal_waters tv_relay isolated_community
    cannot_hold_tolerance vision_peak_power ntsc multi_hop_relay on_board unassigned_radar occupied_range
    allocated_range cabinet_spurs locator_or_lifeboat emergency_use combined_equipment radar_type radar_pulse_length
    radar_chip_length radar_sweep radar_observed_bandwidth short_range_device max_output_power amateur_satellite
    deep_space beacon_or_transponder applicant other_applicant_law common_use_band already_transmitting
    frequency_assigned certificate_issued certificate_matter reissue_evidence_supplied in_effect_on requested_ranges
    allocated_ranges announced_use_ranges assignment_purpose application_documents application_contents
    application_documents_designated assignment_review supply_plan_entry nearby_assigned_ranges nearby_itu_ranges
    radio_technology secondary_use filed_on usage_record misuse_record interference_count unremedied_deficiencies
    released other_cap_law holdings waiver_granted qualified_for_assignment approval_letter_held network_plan_approved
    operating_plan_approved documents_announced shared_ranges provider_ranges sharing_documents joint_application
    provider_has_obligations sharing_matters_designated agreement_contents sharing_papers_faulty provider_violations
    lessee_violations sharing_purpose market_share_before market_share_after sharing_approved plan_changes_approved
    reassigned_ranges reassignment_approved original_expires_on shared_access_range announced_shared_ranges
    shared_access_stage shared_access_documents shared_access_permit administrator_recognised shared_access_assigned
    database_ranges database_max_power shared_access_power departs_from_database shared_access_innovation
    shared_access_area shared_access_treatment administrator_approved database_passed_review database_information
    database_matters_designated non_interference_basis claims_protection harms_safety_frequencies harms_distress_frequencies
    other_distress_frequencies occupied_bandwidth measured_frequency spurs damped_waves other_harm lapses
    assigned_frequency assigned_power assigned_power_is_mean breaches_specifications other_harmful_factor
    interferer perceptible measurable broadcast_readings monitoring_readings other_interference_law improvement_plan
    effective_remedy_applied suspension_necessary interference_irremediable interfering_equipment complaint_documents
    station_details_known first_party second_party mobilization equal_importance other_frequency_requested
    interference_description frequency_usage assigned_on last_used_on unused_through good_cause_for_non_use
    usage_fee_unpaid fee_notice_given fee_due_on fee_unpaid_through undertakings_unperformed non_performance_serious
    undertaking_remedy revoked_licences used_by_another use_by_another_approved loss_from_supply_plan
    relocation_cost upgrade_cost repurchase_cost other_direct_losses frequency_range service released_basis
    as_of expires_on operator_certificate complaint_stage complaint_kind interference_source military_victim
    victim_frequency_assigned measurement_disputed interference_unavoidable cross_border_interference
    interference_at_home victim_unlawful cure_notified cure_deadline cure_submitted cure_date operator_step
    operator_documents frequency station power peak_power carrier_power emission channel_spacing handheld
  readings: class_fits_kind misprinted_2100 misprinted_2850 rounded_as_printed h3e_single_sideband dash_is_minus
    misprinted_625 misprinted_exponent both_pilot_conditions peak_modulation_index misprinted_antilog
    pulse_from_resolution bare_figures power_boundary tolerance_stated_elsewhere sub_band_edges band1_cell
    band3_cell empty_power_rows independent_sideband_power shifted_cells use_notes_first keying_classes
    installed_boundary station_notes_first misplaced_decimal one_watt_clause narrow_handheld on_board_channels
    range_follows_measurement cap_after_choice measured_harmonic outside_not_counted reference_band_edges
    unmodulated_radar pulse_length_is_duration radar_bandwidth_cap looser_level band_names below_peak_power
    other_sound_broadcasting mf_hf_before_fm amateur_not_mobile low_power_first pulsed_carrier dbc_sign
    independent_not_ssb in_band_not_spurious spurious_domain emergency_use_scope act_77_scope agency_as_legal_person
    penalty_without_certificate expiry_does_not_roll may_decline service_in_table band_edge application_cure_rolls
    counting_the_window window_rolls counting_bandwidth holdings_outside_release caps_on_approval_letter
    announced_documents_meaning wholly_within_band sharing_cure_rolls caps_on_lessee preceding_paragraph_only
    shared_access_applicants who_weighs_shared_access distress_coverage occupied_within_designated designated_is_necessary
    off_assigned_channel pulsed_assigned_power conforming_to_assignment five_places at_174_mhz outside_monitored_range
    whoever_the_source ceasing_suffices complainant_ascertains military_from_abroad next_rank_on_tie ship_safety_unranked
    both_users_lawful six_months_counting exactly_six_months six_months_rolled six_months_monday_morning
    six_months_calendar fee_deadline_rolled fee_calendar notice_before_irremediable supplied_designator_rules
  options of emission_kind: continuous_wave cw_telegraphy tone_telegraphy ssb_selective_calling ssb_direct_printing
    multichannel_telegraphy dsb_telephony full_carrier_telephony ssb_telephony lincompex_telephony privacy_telephony
    isb_telephony dsb_broadcast reduced_carrier_broadcast ssb_broadcast tv_vision tv_sound reduced_carrier_facsimile
    ssb_facsimile dsb_tv_relay dsb_radio_relay vor isb_composite fm_telegraphy narrow_band_printing fm_selective_calling
    four_frequency_telegraphy fm_telephony fm_sound_broadcast fm_facsimile fm_analogue_facsimile fm_fdm_relay
    stereo_broadcast radar_pulse pulse_relay unlisted_emission
  fields of cabinet_spurs: frequency level
  options of radar_type: uncoded_pulse phase_coded swept multiple_waveforms not_pulsed
  options of applicant: national domestic_legal_person government_agency foreign_individual foreign_body
    unincorporated_body
  options of certificate_matter: validity transfer lease pledge mortgage other_disposal lost damaged particulars_changed
    reassigned
  options of assignment_purpose: emergency_relief dedicated_network public_use public_interest experimental
    academic aircraft ship taxi amateur broadcasting school_broadcasting microwave_link satellite_link
    network_testing other operator_release military
  options of application_documents: application_form supporting_documents designated
  options of application_contents: purpose_and_necessity coverage_area frequencies bandwidth power map
    station_plan station_list interference_plan
  options of assignment_review: pending passed refused
  fields of holdings: range via
  options of holdings.via: reassignment tender auction lease sharing
  options of sharing_documents: application_form agreement use_plans plan_changes obligations_report factors_statement
    interference_assessment designated
  options of agreement_contents: band bandwidth area term consumer_protection interference_procedure
  options of shared_access_stage: permit assignment use
  options of shared_access_documents: application_form supporting_documents
  options of shared_access_treatment: none under_act under_permit other
  options of database_information: available_ranges max_power operating_policies working_procedures device_identities
    device_locations designated_matters
  fields of spurs: frequency level
  options of lapses: unnecessary_signals careless_siting directivity_unused excess_bandwidth receiver_too_close
    poor_receiver_design poor_earthing electrical_equipment_unprotected filter_missing
  options of interferer: illegal lawful
  fields of broadcast_readings: location channel field_strength
  options of broadcast_readings.channel: co adjacent_1 adjacent_2 adjacent_3
  fields of monitoring_readings: frequency field_strength
  options of improvement_plan: pending submitted not_submitted
  options of interfering_equipment: transmitting suspended ceased
  options of complaint_documents: complaint_form supporting_information
  options of station_details_known: location frequency
  fields of first_party: military mission assigned_on
  options of first_party.mission: flight_safety ship_safety disaster_relief other
  fields of second_party: military mission assigned_on
  options of second_party.mission: flight_safety ship_safety disaster_relief other
  options of frequency_usage: in_use not_started stopped
  options of undertaking_remedy: no_notice under_way remedied not_remedied irremediable
  options of revoked_licences: telecom_registration radio_permit television_permit
  fields of other_direct_losses: description amount evidence
  options of service: fixed mobile land_mobile maritime_mobile port_operations ship_movement aeronautical_mobile
    aeronautical_mobile_r aeronautical_mobile_or broadcasting amateur radiodetermination radiolocation
    radionavigation maritime_radionavigation aeronautical_radionavigation meteorological_aids standard_frequency_and_time_signal
    radio_astronomy fixed_satellite mobile_satellite land_mobile_satellite maritime_mobile_satellite aeronautical_mobile_satellite
    aeronautical_mobile_satellite_r aeronautical_mobile_satellite_or broadcasting_satellite amateur_satellite
    radiodetermination_satellite radiolocation_satellite radionavigation_satellite maritime_radionavigation_satellite
    aeronautical_radionavigation_satellite earth_exploration_satellite meteorological_satellite standard_frequency_and_time_signal_satellite
    inter_satellite space_operation space_research not_allocated
  options of released_basis: sold offered
  options of complaint_stage: filing coordinating unresolved remedy_notice
  options of complaint_kind: interference illegal_station
  options of interference_source: military civilian abroad unascertained
  options of operator_step: approval_letter certificate after_sharing early_termination reassignment after_reassignment
  options of operator_documents: application_form use_plan qualification_proof announced_documents plans_approval
    amended_plans_approval
  options of station: fixed coast aeronautical base ship ship_emergency survival_craft epirb aircraft
    land_mobile radiodetermination sound_broadcast tv_broadcast space earth amateur
  values of allocation: service_recorded services designated_uses distress_frequencies sharing_bands ask_next
    bands
  fields of allocation.services: band service status qualifiers
  options of allocation.services.service: fixed mobile land_mobile maritime_mobile port_operations ship_movement
    aeronautical_mobile aeronautical_mobile_r aeronautical_mobile_or broadcasting amateur radiodetermination
    radiolocation radionavigation maritime_radionavigation aeronautical_radionavigation meteorological_aids
    standard_frequency_and_time_signal radio_astronomy fixed_satellite mobile_satellite land_mobile_satellite
    maritime_mobile_satellite aeronautical_mobile_satellite aeronautical_mobile_satellite_r aeronautical_mobile_satellite_or
    broadcasting_satellite amateur_satellite radiodetermination_satellite radiolocation_satellite radionavigation_satellite
    maritime_radionavigation_satellite aeronautical_radionavigation_satellite earth_exploration_satellite
    meteorological_satellite standard_frequency_and_time_signal_satellite inter_satellite space_operation
    space_research not_allocated
  options of allocation.services.status: primary secondary unmarked
  options of allocation.services.qualifiers: earth_to_space space_to_earth space_to_space deep_space active
    passive satellite_identification radiobeacons distress_and_calling via_dsc except_aeronautical_mobile
    except_aeronautical_mobile_r except_maritime_mobile_satellite at_20_khz at_2500_khz at_5000_khz at_10000_khz
    at_15000_khz at_20000_khz at_25000_khz at_400100_khz
  fields of allocation.designated_uses: band use secondary must_accept_interference power_limit note note_en
  options of allocation.designated_uses.use: am_broadcasting fm_broadcasting hf_broadcasting digital_broadcasting
    terrestrial_television satellite_sound_broadcasting satellite_television outside_broadcast programme_relay
    amateur_radio citizens_band cordless_phone mobile_communications private_mobile_network imt haps fixed_and_mobile
    fixed_communications high_density_fixed public_relay_network high_speed_links taxi_radio smart_metering
    toll_collection ship_communications maritime_priority aviation distress_and_safety satellite_communications
    mobile_satellite_communications imt_satellite fixed_satellite_communications high_density_fixed_satellite
    earth_stations_on_board space_research_use earth_exploration_use ism low_power_devices licence_exempt_devices
    radio_lan ultra_wideband wireless_microphones low_power_walkie_talkies surface_model_control aircraft_model_control
    industrial_remote_control low_power_data low_power_iot rfid medradio marine_activity_beacons ground_and_wall_radar
    vehicle_radar tank_level_radar guard_band_only held_in_reserve to_be_vacated
  options of allocation.ask_next: assignment_route application transmitter interference sharing
  values of application: assignment_required missing_documents missing_contents cure_last_day domestic_applicant
    within_table_or_announcement allocation_table route
  options of application.missing_documents: application_form supporting_documents designated
  options of application.missing_contents: purpose_and_necessity coverage_area frequencies bandwidth power
    map station_plan station_list interference_plan
  options of application.allocation_table: september_2020
  options of application.route: dedicated_network_regulations experimental_network_regulations aircraft_station_regulations
    ship_station_regulations amateur_regulations broadcasting_act school_station_regulations microwave_station_regulations
    earth_station_regulations special_approval
  values of assignment-route: assignment_required domestic_applicant within_table_or_announcement allocation_table
    route
  options of assignment-route.allocation_table: september_2020
  options of assignment-route.route: dedicated_network_regulations experimental_network_regulations aircraft_station_regulations
    ship_station_regulations amateur_regulations broadcasting_act school_station_regulations microwave_station_regulations
    earth_station_regulations special_approval
  values of bandwidth-cap: released_basis_used auctioned_ranges
  options of bandwidth-cap.released_basis_used: sold offered
  values of certificate: valid_until
  values of complaint: missing_documents complaint_receiver
  options of complaint.missing_documents: complaint_form supporting_information
  options of complaint.complaint_receiver: competent_authority defense_ministry
  values of designator: modulation signal information signal_detail multiplexing bandwidth multiplex_formula
    multiplying_factor multiplex_deviation computed_bandwidth
  options of designator.modulation: unmodulated double_sideband ssb_full_carrier ssb_reduced_carrier ssb_suppressed_carrier
    independent_sideband vestigial_sideband frequency_modulation phase_modulation amplitude_and_angle
    unmodulated_pulses pulse_amplitude pulse_width pulse_position pulse_angle pulse_combined combined_modulation
    other_modulation
  options of designator.signal: no_signal digital digital_subcarrier analogue multi_digital multi_analogue
    composite other_signal
  options of designator.information: no_information aural_telegraphy automatic_telegraphy facsimile data
    telephone television mixed_information other_information
  options of designator.signal_detail: two_state_unequal two_state_equal two_state_corrected four_state
    multi_state multi_state_characters mono_sound stereo_sound commercial_sound inverted_sound level_controlled_sound
    monochrome colour mixed_detail other_detail detail_unstated
  options of designator.multiplexing: no_multiplex code_division frequency_division time_division frequency_and_time
    other_multiplex multiplexing_unstated
  options of designator.multiplex_formula: general_formula pilot_and_deviation_formula pilot_formula
  values of necessary-bandwidth: multiplex_formula multiplying_factor multiplex_deviation bandwidth designator
  options of necessary-bandwidth.multiplex_formula: general_formula pilot_and_deviation_formula pilot_formula
  values of operator-procedure: missing_documents released_basis_used auctioned_ranges valid_until
  options of operator-procedure.missing_documents: application_form use_plan qualification_proof announced_documents
    plans_approval amended_plans_approval
  options of operator-procedure.released_basis_used: sold offered
  values of priority: prevails
  options of priority.prevails: first second
  values of renewal: within_table_or_announcement allocation_table cure_last_day window_opens window_closes
  options of renewal.allocation_table: september_2020
  values of shared-access: missing_documents
  options of shared-access.missing_documents: application_form supporting_documents
  values of shared-database: missing_information
  options of shared-database.missing_information: available_ranges max_power operating_policies working_procedures
    device_identities device_locations designated_matters
  values of sharing: missing_documents missing_contents cure_last_day released_basis_used auctioned_ranges
  options of sharing.missing_documents: application_form agreement use_plans plan_changes obligations_report
    factors_statement interference_assessment designated
  options of sharing.missing_contents: band bandwidth area term consumer_protection interference_procedure
  options of sharing.released_basis_used: sold offered
  values of spurious: service_category attenuation limit reference_bandwidth reference_bandwidths scan_range
    scan_bandwidths spurious_domain_offset
  options of spurious.service_category: other_services space_earth space_space radiodetermination_service
    television fm_broadcasting mf_hf_broadcasting ssb_mobile amateur_to_30_mhz other_to_30_mhz low_power
  values of tolerance: tolerance
  values of transmitter: tolerance service_category attenuation limit reference_bandwidth reference_bandwidths
    distress_frequencies modulation signal information signal_detail multiplexing bandwidth multiplex_formula
    multiplying_factor multiplex_deviation computed_bandwidth
  options of transmitter.service_category: other_services space_earth space_space radiodetermination_service
    television fm_broadcasting mf_hf_broadcasting ssb_mobile amateur_to_30_mhz other_to_30_mhz low_power
  options of transmitter.modulation: unmodulated double_sideband ssb_full_carrier ssb_reduced_carrier
    ssb_suppressed_carrier independent_sideband vestigial_sideband frequency_modulation phase_modulation
    amplitude_and_angle unmodulated_pulses pulse_amplitude pulse_width pulse_position pulse_angle pulse_combined
    combined_modulation other_modulation
  options of transmitter.signal: no_signal digital digital_subcarrier analogue multi_digital multi_analogue
    composite other_signal
  options of transmitter.information: no_information aural_telegraphy automatic_telegraphy facsimile data
    telephone television mixed_information other_information
  options of transmitter.signal_detail: two_state_unequal two_state_equal two_state_corrected four_state
    multi_state multi_state_characters mono_sound stereo_sound commercial_sound inverted_sound level_controlled_sound
    monochrome colour mixed_detail other_detail detail_unstated
  options of transmitter.multiplexing: no_multiplex code_division frequency_division time_division frequency_and_time
    other_multiplex multiplexing_unstated
  options of transmitter.multiplex_formula: general_formula pilot_and_deviation_formula pilot_formula
  provisions: preface ch1 ch2 ch3 ch4 ch5 ch6 art1 art2 art3 art4 art5 art6 art7 art8 art9 art10 art11
    art12 art13 art14 art15 art16 art17 art18 art19 art20 art21 art22 art23 art24 art25 art26 art27 art28
    art29 art30 art31 art32 art33 art34 art35 art36 art37 art38 art39 art40 art41 art42 art43 art44 art45
    art46 art47 art48 art49 art50 art51 annex1 annex2 annex3
  parts of ch3: sec1 sec2
  parts of ch4: sec1 sec2
  parts of art1: p1
  parts of art2: p1 p1.i1 p1.i2 p1.i3 p1.i4 p1.i5 p1.i6 p1.i7 p1.i8 p1.i9 p1.i10 p1.i11 p1.i12
  parts of art3: p1
  parts of art4: p1
  parts of art5: p1
  parts of art6: p1 p2 p3
  parts of art7: p1
  parts of art8: p1 p1.i1 p1.i2 p1.i3 p1.i4 p1.i5 p1.i6 p1.i7 p1.i8 p1.i9 p1.i10 p1.i11 p1.i12
  parts of art9: p1 p2 p2.i1 p2.i2 p2.i3 p2.i4 p2.i5 p3 p4
  parts of art10: p1 p1.i1 p1.i2 p1.i3 p1.i4 p1.i5 p1.i6 p1.i7 p2
  parts of art11: p1 p2 p2.i1 p2.i2 p2.i3 p2.i4
  parts of art12: p1 p1.i1 p1.i2 p1.i3 p1.i4 p1.i5 p2 p3 p3.i1 p3.i2 p3.i3
  parts of art13: p1 p1.i1 p1.i2
  parts of art14: p1
  parts of art15: p1 p1.i1 p1.i2
  parts of art16: p1
  parts of art17: p1 p1.i1 p1.i2
  parts of art18: p1 p1.i1 p1.i2 p1.i3 p1.i4 p1.i5 p1.i6 p1.i7 p1.i8 p2 p2.i1 p2.i2 p2.i3 p3
  parts of art19: p1 p1.i1 p1.i2 p1.i3 p1.i4 p1.i5 p1.i6 p1.i7 p1.i8
  parts of art20: p1 p1.i1 p1.i2 p1.i3 p1.i4 p1.i5 p2 p2.i1 p2.i2 p2.i3 p2.i4 p3
  parts of art21: p1 p1.i1 p1.i2
  parts of art22: p1 p1.i1 p1.i2
  parts of art23: p1 p2 p2.i1 p2.i2 p3
  parts of art24: p1
  parts of art25: p1 p2
  parts of art26: p1 p2
  parts of art27: p1
  parts of art28: p1 p2 p2.i1 p2.i2 p2.i3 p2.i4
  parts of art29: p1
  parts of art30: p1
  parts of art31: p1 p2
  parts of art32: p1
  parts of art33: p1
  parts of art34: p1
  parts of art35: p1
  parts of art36: p1
  parts of art37: p1 p1.i1 p1.i2 p1.i3 p1.i4 p1.i5 p1.i6 p1.i7 p1.i8 p1.i9
  parts of art38: p1 p1.i1 p1.i2 p1.i3 p1.i4
  parts of art39: p1 p1.i1 p1.i2 p1.i3 p1.i4
  parts of art40: p1 p2 p3 p4
  parts of art41: p1
  parts of art42: p1 p1.i1 p1.i2
  parts of art43: p1 p1.i1 p1.i2 p1.i3 p1.i4 p1.i5 p2
  parts of art44: p1 p1.i1 p1.i2 p1.i3 p1.i4 p1.i5
  parts of art45: p1 p2
  parts of art46: p1 p1.i1 p1.i2 p1.i3 p1.i4 p1.i5
  parts of art47: p1 p1.i1 p1.i2
  parts of art48: p1
  parts of art49: p1
  parts of art50: p1
  parts of art51: p1
  parts of annex1: sec1 sec1.p1 sec1.p2 sec1.p3 sec1.p4 sec2 table1 row1 row2 row3 row4 row5 row6 row7
    row8 row9 row10 row11 row12 row13 row14 row15 row16 row17 row18 row19 row20 row21 row22 row23 row24
    row25 row26 row27 row28 row29 row30 row31 row32 row33 row34 sec3 sec3.p1 sec3.p2 sec3.p3 sec3.p4 row35
    row36
  parts of annex2: p1 p2 p3 table1 band1 band2 band3 band4 band5 band6 band7 band8 band9 sec1 note1 note2
    note3 note4 note5 note6 note7 note8 note9 note10 note11 note12 note13 note14 note15 note16 note17
    note18 note19 note20 note21 note22 note23 note24 note25 note26 note27 note28 note29
  parts of annex3: p1 p2 p3 p4 p5 p6 p7 p8 p9 p9.i1 p9.i2 p9.i3 p9.i4 p9.i5 table1 row1 row2 row3 row4
    row5 row6 row7 row8 row9 row10 row11 row12 sec1 sec1.p1 sec1.p2 sec1.p3 note1 note2 note3 note4 note5
    note6 note7 note8 note9
'2020-07-02':
  facts: announced_sharing_ranges security_plan_changed
  readings: draft_figures_designators draft_figures_tolerances draft_figures_spurious academic_use_unlisted
    no_announcement_presumed -preceding_paragraph_only -ship_safety_unranked
  options of sharing_documents: security_plan_changes
  options of application.route: taxi_network_regulations -aircraft_station_regulations -ship_station_regulations
    -amateur_regulations
  options of assignment-route.route: taxi_network_regulations -aircraft_station_regulations -ship_station_regulations
    -amateur_regulations
  options of complaint.complaint_receiver: ncc moda -competent_authority
  values of renewal: exempt_purpose
  options of sharing.missing_documents: security_plan_changes
  provisions: -preface
  parts of art8: -p1.i9 -p1.i10 -p1.i11 -p1.i12
  parts of art17: p1.i3
  parts of art18: p1.i9
  parts of art20: -p3
  parts of art43: p1.i6 -p2
'2021-09-17':
  facts: assignment_rules_differ assignment_rules_ranges circuit_switched_voice_only sharing_ends_on ending_filed_on
    plan_changes_filed plan_changes_filed_on plan_changes_joint
  readings: reach_of_other_rules counting_sharing_window two_applications
  options of operator_step: sharing_expiry
  values of bandwidth-cap: other_cap
  values of operator-procedure: ending_window_opens ending_window_closes
  parts of art12: p4 p4.i1 p4.i2 p4.i3 -p3.i1 -p3.i2 -p3.i3
  parts of art17: p1.i4
  parts of art21: -p1.i1 -p1.i2
  parts of art22: p2 -p1.i1 -p1.i2
  parts of art51: p2
'2022-09-26':
  facts: plan_change_only use_plan_supplied change_comparison_supplied
  readings: article_9_fills_in -academic_use_unlisted
  options of application.route: annex_1 -dedicated_network_regulations -experimental_network_regulations
    -taxi_network_regulations -broadcasting_act -school_station_regulations -microwave_station_regulations
    -earth_station_regulations -special_approval
  options of assignment-route.route: annex_1 -dedicated_network_regulations -experimental_network_regulations
    -taxi_network_regulations -broadcasting_act -school_station_regulations -microwave_station_regulations
    -earth_station_regulations -special_approval
  provisions: annex4
  parts of art8: p2 p3 -p1.i1 -p1.i2 -p1.i3 -p1.i4 -p1.i5 -p1.i6 -p1.i7 -p1.i8
  parts of art23: -p2.i1 -p2.i2
  parts of annex2: sec1.p1 sec1.p2 sec1.p3 sec1.p4 sec2 row1 row2 row3 row4 row5 row6 row7 row8 row9 row10
    row11 row12 row13 row14 row15 row16 row17 row18 row19 row20 row21 row22 row23 row24 row25 row26 row27
    row28 row29 row30 row31 row32 row33 row34 sec3 sec3.p1 sec3.p2 sec3.p3 sec3.p4 row35 row36 -p1 -p2
    -p3 -band1 -band2 -band3 -band4 -band5 -band6 -band7 -band8 -band9 -note1 -note2 -note3 -note4 -note5
    -note6 -note7 -note8 -note9 -note10 -note11 -note12 -note13 -note14 -note15 -note16 -note17 -note18
    -note19 -note20 -note21 -note22 -note23 -note24 -note25 -note26 -note27 -note28 -note29
  parts of annex3: band1 band2 band3 band4 band5 band6 band7 band8 band9 note10 note11 note12 note13 note14
    note15 note16 note17 note18 note19 note20 note21 note22 note23 note24 note25 note26 note27 note28
    note29 -p4 -p5 -p6 -p7 -p8 -p9 -p9.i1 -p9.i2 -p9.i3 -p9.i4 -p9.i5 -row1 -row2 -row3 -row4 -row5 -row6
    -row7 -row8 -row9 -row10 -row11 -row12 -sec1.p1 -sec1.p2 -sec1.p3
  parts of annex4: p1 p2 p3 p4 p5 p6 p7 p8 p9 p9.i1 p9.i2 p9.i3 p9.i4 p9.i5 table1 row1 row2 row3 row4
    row5 row6 row7 row8 row9 row10 row11 row12 sec1 sec1.p1 sec1.p2 sec1.p3 note1 note2 note3 note4 note5
    note6 note7 note8 note9
  parts of annex1: -sec1 -sec1.p1 -sec1.p2 -sec1.p3 -sec1.p4 -sec2 -table1 -row1 -row2 -row3 -row4 -row5
    -row6 -row7 -row8 -row9 -row10 -row11 -row12 -row13 -row14 -row15 -row16 -row17 -row18 -row19 -row20
    -row21 -row22 -row23 -row24 -row25 -row26 -row27 -row28 -row29 -row30 -row31 -row32 -row33 -row34
    -sec3 -sec3.p1 -sec3.p2 -sec3.p3 -sec3.p4 -row35 -row36
'2023-07-27':
  readings: cannot_be_eliminated
  provisions: art22-1 art43-1
  parts of art22: -p2
  parts of art22-1: p1
  parts of art43: p2 p3 -p1.i1 -p1.i2 -p1.i3 -p1.i4 -p1.i5 -p1.i6
  parts of art43-1: p1 p1.i1 p1.i2 p1.i3
'2024-06-27':
  facts: approved_controlled_device assignment_applied_for still_deficient
  readings: assignment_otherwise_needed device_exemption_scope -article_9_fills_in
  values of application: -missing_documents -missing_contents
  parts of art5: p1.i1 p1.i2 p1.i3
  parts of art9: -p2 -p2.i1 -p2.i2 -p2.i3 -p2.i4 -p2.i5 -p3 -p4
  options of application.missing_documents: -application_form -supporting_documents -designated
  options of application.missing_contents: -purpose_and_necessity -coverage_area -frequencies -bandwidth
    -power -map -station_plan -station_list -interference_plan
