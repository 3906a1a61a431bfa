from django.conf import settings
from django.db import migrations, models

from omii.operations import AddField


class Migration(migrations.Migration):
    dependencies = [
        ("courses", "0003_archived_at"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        AddField(
            model_name="course",
            name="former_students",
            field=models.ManyToManyField(editable=False, related_name="courses_left", to=settings.AUTH_USER_MODEL),
        ),
    ]
