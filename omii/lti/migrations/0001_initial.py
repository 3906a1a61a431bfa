import django.db.models.deletion
import django.utils.timezone
from django.db import migrations, models

import omii.lti.models
from omii.operations import AddConstraint, AddField, CreateModel


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("courses", "0008_platform_name"),
        ("exams", "0011_one_model_of_time"),
        ("identities", "0001_initial"),
    ]

    operations = [
        CreateModel(
            name="Invitation",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("secret", models.CharField(default=omii.lti.models.new_secret, max_length=40, unique=True)),
                ("expires_at", models.DateTimeField()),
            ],
        ),
        CreateModel(
            name="ToolKey",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("name", models.CharField(default=omii.lti.models.new_secret, max_length=40, unique=True)),
                ("pem", models.TextField()),
                ("made_at", models.DateTimeField(default=django.utils.timezone.now)),
            ],
            options={
                "ordering": ["-pk"],
            },
        ),
        CreateModel(
            name="CopiedTest",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("original", models.BigIntegerField(db_index=True)),
                (
                    "copy",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.CASCADE, related_name="+", to="exams.exam"
                    ),
                ),
            ],
        ),
        CreateModel(
            name="LinkedCourse",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("deployment", models.CharField(max_length=255)),
                ("context", models.CharField(max_length=255)),
                ("title", models.CharField(blank=True, max_length=200)),
                ("members_url", models.CharField(blank=True, max_length=500)),
                ("line_items_url", models.CharField(blank=True, max_length=500)),
                ("refresh_at", models.DateTimeField(default=django.utils.timezone.now)),
                ("listed_at", models.DateTimeField(blank=True, null=True)),
                ("list_failure", models.JSONField(blank=True, default=list)),
                ("undecided", models.PositiveIntegerField(default=0)),
                ("releases", models.JSONField(blank=True, default=dict)),
                (
                    "course",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.CASCADE, related_name="linked", to="courses.course"
                    ),
                ),
            ],
            options={
                "ordering": ["pk"],
            },
        ),
        CreateModel(
            name="Link",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("resource", models.CharField(max_length=255)),
                ("title", models.CharField(blank=True, max_length=200)),
                ("asked", models.CharField(blank=True, max_length=100)),
                ("page", models.CharField(blank=True, max_length=100)),
                ("line_item_url", models.CharField(blank=True, max_length=500)),
                (
                    "exam",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="+",
                        to="exams.exam",
                    ),
                ),
                (
                    "linked",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="links", to="lti.linkedcourse"
                    ),
                ),
            ],
            options={
                "ordering": ["pk"],
            },
        ),
        CreateModel(
            name="Change",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                (
                    "linked",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="changes", to="lti.linkedcourse"
                    ),
                ),
            ],
        ),
        CreateModel(
            name="Member",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                (
                    "role",
                    models.CharField(
                        choices=[
                            ("teacher", "Teacher"),
                            ("assistant", "Assistant"),
                            ("student", "Student"),
                            ("none", "None"),
                        ],
                        max_length=10,
                    ),
                ),
                ("gave_post", models.BooleanField(default=False)),
                (
                    "identity",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="+", to="identities.identity"
                    ),
                ),
                (
                    "linked",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="members", to="lti.linkedcourse"
                    ),
                ),
            ],
        ),
        CreateModel(
            name="Platform",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("name", models.CharField(max_length=100, verbose_name="name")),
                ("issuer", models.CharField(max_length=500, verbose_name="platform ID")),
                ("client_id", models.CharField(max_length=255, verbose_name="client ID")),
                ("deployments", models.TextField(blank=True, max_length=10000, verbose_name="deployment IDs")),
                ("authorization_url", models.CharField(max_length=500, verbose_name="authentication request address")),
                ("token_url", models.CharField(max_length=500, verbose_name="access token address")),
                ("keys_url", models.CharField(max_length=500, verbose_name="public keyset address")),
                (
                    "token_audience",
                    models.CharField(blank=True, max_length=500, verbose_name="audience of token requests"),
                ),
                (
                    "other_origins",
                    models.TextField(blank=True, max_length=2000, verbose_name="other addresses of the platform"),
                ),
                (
                    "trusts_emails",
                    models.BooleanField(default=False, verbose_name="its users cannot change their e-mail addresses"),
                ),
                (
                    "trusts_numbers",
                    models.BooleanField(default=False, verbose_name="its users cannot change their student numbers"),
                ),
                ("is_on", models.BooleanField(default=True, verbose_name="turned on")),
            ],
            options={
                "ordering": ["pk"],
                "constraints": [
                    models.UniqueConstraint(fields=("issuer", "client_id"), name="one_platform_per_client")
                ],
            },
        ),
        AddField(
            model_name="linkedcourse",
            name="platform",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="courses", to="lti.platform"
            ),
        ),
        CreateModel(
            name="Launch",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("nonce", models.CharField(max_length=40, unique=True)),
                ("message", models.JSONField()),
                ("is_framed", models.BooleanField()),
                ("has_signed_in", models.BooleanField(default=False)),
                ("expires_at", models.DateTimeField(db_index=True)),
                (
                    "identity",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="identities.identity",
                    ),
                ),
                (
                    "platform",
                    models.ForeignKey(on_delete=django.db.models.deletion.CASCADE, related_name="+", to="lti.platform"),
                ),
            ],
        ),
        CreateModel(
            name="Score",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("grade", models.FloatField(blank=True, null=True)),
                ("maximum", models.FloatField(blank=True, null=True)),
                (
                    "state",
                    models.CharField(
                        choices=[("waiting", "Waiting"), ("sent", "Sent"), ("refused", "Refused")],
                        default="waiting",
                        max_length=10,
                    ),
                ),
                ("failure", models.JSONField(blank=True, default=list)),
                ("may_have_arrived", models.BooleanField(default=False)),
                ("offered_at", models.DateTimeField(blank=True, null=True)),
                (
                    "link",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="scores", to="lti.link"
                    ),
                ),
                (
                    "member",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="scores", to="lti.member"
                    ),
                ),
            ],
        ),
        AddConstraint(
            model_name="link",
            constraint=models.UniqueConstraint(fields=("linked", "resource"), name="one_link_per_resource"),
        ),
        AddConstraint(
            model_name="member",
            constraint=models.UniqueConstraint(fields=("linked", "identity"), name="one_member_per_identity"),
        ),
        AddConstraint(
            model_name="linkedcourse",
            constraint=models.UniqueConstraint(
                fields=("platform", "deployment", "context"), name="one_course_per_context"
            ),
        ),
        AddConstraint(
            model_name="score",
            constraint=models.UniqueConstraint(fields=("link", "member"), name="one_score_per_member"),
        ),
    ]
