"""From what a student typed to the verdict and the marks of each part."""
