#include <gtk/gtk.h>

G_DECLARE_FINAL_TYPE (OwnBadge, own_badge, OWN, BADGE, GtkButton)
G_DECLARE_FINAL_TYPE (OwnViewer, own_viewer, OWN, VIEWER, GtkWidget)
