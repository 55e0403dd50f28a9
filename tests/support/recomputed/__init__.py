"""For figures that a model recomputed from the rules, with none of the product's code. In kN and cm."""
