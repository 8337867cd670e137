"""From the presented form to pages."""
