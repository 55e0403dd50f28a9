"""Results recomputed from the rules, with none of the product's code or figures. Units are kN and cm."""
