"""From submitted answers to marks, feedback and gradebooks."""
