/* Prints the child and style properties of every GTK 3 widget class, one on each line. */
#include <gtk/gtk.h>

static void
print_default (GParamSpec *spec)
{
  const GValue *value = g_param_spec_get_default_value (spec);
  g_autofree char *text =
    G_IS_PARAM_SPEC_ENUM (spec) ? g_enum_to_string (spec->value_type, g_value_get_enum (value))
    : G_IS_PARAM_SPEC_FLAGS (spec) ? g_flags_to_string (spec->value_type, g_value_get_flags (value))
    : g_strdup_value_contents (value);
  g_print ("\t%s", text);
}

#define PRINT_RANGE(KIND) \
  if (G_IS_PARAM_SPEC_##KIND (spec)) \
    g_print ("\t%.10g\t%.10g", (double) G_PARAM_SPEC_##KIND (spec)->minimum, \
             (double) G_PARAM_SPEC_##KIND (spec)->maximum)

static void
print_own (GType type, const char *role, GParamSpec **specs, guint count)
{
  for (guint i = 0; i < count; i++)
    {
      GParamSpec *spec = specs[i];
      if (spec->owner_type != type)
        continue;
      g_print ("%s:%s:%s\t%s\t%s%s%s", g_type_name (type), role, spec->name,
               G_IS_PARAM_SPEC_UNICHAR (spec) ? "gunichar" : g_type_name (spec->value_type),
               spec->flags & G_PARAM_READABLE ? "r" : "", spec->flags & G_PARAM_WRITABLE ? "w" : "",
               spec->flags & G_PARAM_DEPRECATED ? "d" : "");
      print_default (spec);
      PRINT_RANGE (INT);
      PRINT_RANGE (UINT);
      PRINT_RANGE (UCHAR);
      PRINT_RANGE (FLOAT);
      g_print ("\n");
    }
}

int
main (void)
{
  guint type_count, count;
  gtk_init (NULL, NULL);
  gtk_test_register_all_types ();
  const GType *types = gtk_test_list_all_types (&type_count);
  for (guint i = 0; i < type_count; i++)
    {
      if (!G_TYPE_IS_CLASSED (types[i]) || !g_type_is_a (types[i], GTK_TYPE_WIDGET))
        continue;
      gpointer class = g_type_class_ref (types[i]);
      GParamSpec **specs = gtk_widget_class_list_style_properties (class, &count);
      print_own (types[i], "style", specs, count);
      if (!g_type_is_a (types[i], GTK_TYPE_CONTAINER))
        continue;
      specs = gtk_container_class_list_child_properties (class, &count);
      print_own (types[i], "child", specs, count);
    }
  return 0;
}
