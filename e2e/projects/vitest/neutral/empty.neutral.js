// A file with no tests fails.
