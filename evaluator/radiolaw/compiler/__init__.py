"""A checked program to a Python module and its catalogue.

In the generated code, `c` is the `Context`, `v1`, `v2`… are intermediate values, `t1`, `t2`… are
traces, and `item` is the list entry in scope (`item2` in a loop inside its loop). Names in capitals
are constants, marks among them. Other names come from the rules. The terms are those of
`radiolaw.runtime`. `radiolaw compile` prints the code.
"""
