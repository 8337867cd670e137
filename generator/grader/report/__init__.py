"""The class report: statistics, keys in doubt and borrowed answers, as one HTML page."""
