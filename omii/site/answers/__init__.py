"""Showing a problem with its answer fields, and saving what is typed in them."""
