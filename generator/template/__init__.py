"""From a template's YAML to a checked problem."""
