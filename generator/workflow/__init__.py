"""The jobs that an instructor runs, from files to files. The public API and the command line both call these."""
