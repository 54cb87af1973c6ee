"""What generated code calls, and the record that it leaves of one decision.

Terms used throughout this package:

- A **mark** is something that a value may rest on: a provision, a reading, a table row or another
  rule, or a presumption. Each is one bit, and `Catalogue.marks` says what each bit stands for.
- A **trace** is a set of marks, held as an integer. A generated function that gives a value
  returns it with the trace of what it went through. Code skips `|=` for an empty trace where
  it can, since that would copy a long integer.
- A **step** is a statement that a decision carries out: a test, a result, a notice and so on.
- A **gate** is the condition under which steps are applied: `True`, or an unknown that they wait
  on. Their **route** is the trace of that condition and of the `apply` statements above them.
"""
