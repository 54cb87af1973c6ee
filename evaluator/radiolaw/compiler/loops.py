"""Functions over a list, as `for` loops over the items of it that are known."""

from radiolaw.compiler.code import Code, call
from radiolaw.compiler.guards import TRUE, conjunction, guard, truth_test
from radiolaw.compiler.reference_data import indexed_test
from radiolaw.compiler.writer import Writer
from radiolaw.syntax import nodes as s


def select(writer: Writer, expr: s.Select) -> Code:
    """Write `items 當 keep：value`. An item whose 當 is unknown contributes that unknown."""
    body, items = writer.body, _items(writer, expr)
    chosen = body.assign("[]")
    with body.loop(items), guard(writer, expr.keep) as kept:
        with body.when(truth_test(kept)):
            body.line(f"{chosen}.append({writer.write(expr.value) if expr.value else body.item})")
        if kept != TRUE:
            with body.block("else"):
                body.line(f"{chosen}.append({kept})")
    return body.assign(call("lists.selected", chosen, items))


def search(writer: Writer, over: s.Expr, wanted: bool) -> Code:
    """Write 任一, which looks for an item that passes, or 全部, for one that does not."""
    expr = over if isinstance(over, s.Select) else s.Select(over, None, None, at=over.at)
    body, items = writer.body, _items(writer, expr)
    test = expr.value or s.Item(at=over.at, type=expr.items.type.inner)
    test = test if wanted else s.Not(test, at=test.at, type=test.type)
    found, unknowns = body.variable(), body.assign("[]")
    with body.loop(items), guard(writer, expr.keep) as kept, guard(writer, test) as passes:
        counts = body.named(conjunction(kept, passes))
        with body.when(truth_test(counts)):
            body.line(f"{found} = {wanted}")
            body.line("break")
        if counts != TRUE:
            body.line(f"{unknowns}.append({counts})")
    with body.block("else"):  # of the `for`: no item was found
        body.line(f"{found} = {call('lists.searched', unknowns, items, not wanted)}")
    return found


def _items(writer: Writer, expr: s.Select) -> Code:
    """Write the list to go through. Reference data is first narrowed down by its index."""
    body = writer.body
    items = body.named(writer.write(expr.items))
    if indexed := indexed_test(expr, writer.program):
        field, value = indexed
        items = body.assign(call("reference.narrowed", items, field, writer.write(value)))
    if body.is_repeated:
        body.line(f"c.visit({items})")
    return items
