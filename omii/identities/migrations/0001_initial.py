import django.db.models.deletion
import django.utils.timezone
from django.conf import settings
from django.db import migrations, models

from omii.operations import CreateModel


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        CreateModel(
            name="Provider",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("name", models.CharField(max_length=100, verbose_name="name on the sign-in button")),
                ("issuer", models.CharField(max_length=500, verbose_name="issuer")),
                ("client_id", models.CharField(max_length=255, verbose_name="client ID")),
                ("client_password", models.CharField(max_length=500, verbose_name="client secret")),
                ("domains", models.CharField(blank=True, max_length=500, verbose_name="e-mail domains")),
                (
                    "number_claim",
                    models.CharField(blank=True, max_length=200, verbose_name="claim with the student number"),
                ),
                ("is_on", models.BooleanField(default=True, verbose_name="turned on")),
                ("authorization_url", models.CharField(editable=False, max_length=500)),
                ("token_url", models.CharField(editable=False, max_length=500)),
                ("keys_url", models.CharField(editable=False, max_length=500)),
                ("takes_secret_in_body", models.BooleanField(default=False, editable=False)),
            ],
        ),
        CreateModel(
            name="Identity",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("source", models.CharField(choices=[("lti", "Lti"), ("sso", "Sso")], max_length=3)),
                ("issuer", models.CharField(max_length=500)),
                ("subject", models.CharField(max_length=255)),
                ("label", models.CharField(max_length=100)),
                ("last_name", models.CharField(blank=True, max_length=150)),
                ("first_name", models.CharField(blank=True, max_length=150)),
                ("email", models.CharField(blank=True, db_index=True, max_length=254)),
                ("number", models.CharField(blank=True, db_index=True, max_length=40)),
                ("linked_at", models.DateTimeField(default=django.utils.timezone.now)),
                (
                    "user",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="identities",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
            options={
                "ordering": ["pk"],
                "constraints": [
                    models.UniqueConstraint(fields=("source", "issuer", "subject"), name="one_account_per_identity")
                ],
            },
        ),
    ]
