// Jest fails a file that has no tests.
