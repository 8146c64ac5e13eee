"""A checked method as plain data: all that evaluation needs, free of sympy, pint and networkx."""
