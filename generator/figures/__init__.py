"""The figure kit: drawings declared in a template and made from a variant's numbers."""
