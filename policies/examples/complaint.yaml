# 民用電臺申訴來自國外之干擾。 A civilian station complains of interference from abroad.
complaint_stage: filing
complaint_kind: interference
complaint_documents: [complaint_form, supporting_information]
interference_source: abroad
military_victim: false
victim_frequency_assigned: true
