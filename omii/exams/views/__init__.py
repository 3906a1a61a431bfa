"""The pages of a test. Those in `taking` are for students, and all the others are for its staff."""
