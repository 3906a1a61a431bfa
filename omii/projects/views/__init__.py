"""The pages of a project: `working` is for students, and `teaching` for the staff."""
