"""The admin's page of how the site is doing."""
