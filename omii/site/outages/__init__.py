"""Noticing, recording and reporting the times in which the site cannot save; see docs/outages.md."""
