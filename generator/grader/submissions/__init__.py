"""Reading what students handed in."""
