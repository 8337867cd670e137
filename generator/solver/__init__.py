"""From a template to fair variants, their answers and their tolerances, over whole arrays at once."""
