"""A second, specialised rendering of the same checked program, for cases with nothing unknown.

It is plain two-valued Python that finds the status, the values and the citations. On meeting
anything else (an absent fact that is needed, a gap in the text, two clauses at once, bad input)
it raises, and the general evaluator takes the case from the start. It never has an answer of its
own: tests hold it to the general evaluator's.

In the generated code `F` holds the facts and `S` the state: `S[0]` is a bit mask of the provisions
cited so far, and the other slots keep values already worked out. What only the citations need
stands under `if __debug__`, so that the one source also compiles, optimised, to a quicker function
that gives just the status.
"""
