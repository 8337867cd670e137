"""From an assignment and its roster to the record of what each student was issued."""
