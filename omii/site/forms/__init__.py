"""What every form shares: its layout, its fields, and its safety from double clicks and old tabs; see docs/forms.md."""

from django.forms.renderers import TemplatesSetting


class Renderer(TemplatesSetting):
    form_template_name = "site/form.html"
    field_template_name = "site/field.html"
