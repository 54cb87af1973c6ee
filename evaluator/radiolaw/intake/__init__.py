"""Files and human spellings to canonical, schema-checked facts."""
