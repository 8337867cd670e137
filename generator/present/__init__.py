"""From a variant to its presented form: text, maths, figures and parts that belong to no output format."""
