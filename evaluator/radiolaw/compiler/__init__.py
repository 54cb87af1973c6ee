"""A checked program to a Python module, JSON Schemas and a catalogue of what it declares."""
