"""What the apps need of the database beyond Django's ORM."""
