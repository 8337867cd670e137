"""From the marks of parts to final marks, and the files that carry them."""
