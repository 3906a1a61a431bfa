"""The pages of the gradebook, the statistics, the exports and the admins' logs."""
