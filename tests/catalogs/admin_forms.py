from django.urls import reverse


def admin_url(model, view, *args):
    return reverse(f"admin:{model._meta.app_label}_{model._meta.model_name}_{view}", args=args)


def edit(client, row, **changes):
    """Opens a row in the admin, and saves the form as it came but for `changes`."""
    url = admin_url(type(row), "change", row.pk)
    context = client.get(url).context
    forms = [context["adminform"].form]
    for inline in context["inline_admin_formsets"]:
        forms += [inline.formset.management_form, *inline.formset.forms]
    shown = {field.html_name: field.value() for form in forms for field in form}
    sent = {name: text for name, text in (shown | changes).items() if text is not None and text is not False}
    return client.post(url, sent, follow=True)
