/* A library of a user's own: a widget that works, and one that can't do without an argument. */
#include <gtk/gtk.h>
#include "own-library.h"

struct _OwnBadge { GtkButton parent; int count; };
G_DEFINE_TYPE (OwnBadge, own_badge, GTK_TYPE_BUTTON)

static void get_count (GObject *self, guint id, GValue *value, GParamSpec *spec) {
  g_value_set_int (value, OWN_BADGE (self)->count);
}

static void set_count (GObject *self, guint id, const GValue *value, GParamSpec *spec) {
  if (g_value_get_int (value) == 13) g_error ("thirteen is unlucky");
  OWN_BADGE (self)->count = g_value_get_int (value);
  g_signal_emit_by_name (self, "counted", OWN_BADGE (self)->count);
}

static void own_badge_init (OwnBadge *self) {}

static void own_badge_class_init (OwnBadgeClass *type) {
  GObjectClass *object = G_OBJECT_CLASS (type);
  object->get_property = get_count;
  object->set_property = set_count;
  g_object_class_install_property (object, 1, g_param_spec_int ("count", NULL, NULL, 0, 99, 0, G_PARAM_READWRITE));
  g_signal_new ("counted", own_badge_get_type (), G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 1, G_TYPE_INT);
}

struct _OwnViewer { GtkWidget parent; };
G_DEFINE_TYPE (OwnViewer, own_viewer, GTK_TYPE_WIDGET)

static void set_file (GObject *self, guint id, const GValue *value, GParamSpec *spec) {
  g_assert (g_value_get_object (value) != NULL);
}

static void own_viewer_init (OwnViewer *self) {}

static void own_viewer_class_init (OwnViewerClass *type) {
  G_OBJECT_CLASS (type)->set_property = set_file;
  g_object_class_install_property (G_OBJECT_CLASS (type), 1, g_param_spec_object ("file", NULL, NULL, G_TYPE_FILE, G_PARAM_WRITABLE | G_PARAM_CONSTRUCT_ONLY));
}
